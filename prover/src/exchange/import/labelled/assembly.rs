//! From checked steps in the author's labels to a derivation, whose labels count up each branch.

use fik_certs::logics::labelled::{Derivation, Fact, Lemma, Step};
use fik_certs::{LabelId, LemmaId};
use rustc_hash::FxHashMap;

use super::inference::Fresh;
use crate::logic::labelled::{fresh_count, labels_of, moved, moved_fact};

/// What a stated step was found to be.
pub enum Reading {
    /// The premises are in the rule's order.
    Rule { step: Step, fresh: Fresh, premises: Vec<usize> },
    /// A label of the lemma that has no image keeps its name.
    Citation { lemma: usize, images: FxHashMap<LabelId, LabelId> },
}

/// A step that is cited, or is a premise twice, becomes a lemma. `root` gives step 0 its numbers.
pub fn derivation(
    sequents: &[Vec<Fact>],
    readings: &[Reading],
    root: Vec<(LabelId, LabelId)>,
    first_fresh: LabelId,
) -> Derivation {
    let mut uses = vec![0_usize; readings.len()];
    for reading in readings {
        match reading {
            Reading::Rule { premises, .. } => premises.iter().for_each(|&it| uses[it] += 1),
            Reading::Citation { lemma, .. } => uses[*lemma] += 2,
        }
    }
    // Lemmas come before their uses, so the last step is the first lemma.
    let shared: Vec<usize> = (0..readings.len()).rev().filter(|&index| uses[index] > 1).collect();
    let statement = |(id, &index): (usize, &usize)| {
        let mut labels = labels_of(&sequents[index]);
        labels.sort_unstable();
        (index, (LemmaId::new(id), labels))
    };
    let writer = Writer { readings, lemmas: shared.iter().enumerate().map(statement).collect() };
    let lemmas = shared.iter().map(|&index| {
        let labels = &writer.lemmas[&index].1;
        let numbers: Numbers = labels.iter().copied().zip((0..).map(LabelId)).collect();
        let facts = sequents[index].iter().map(|&fact| moved_fact(fact, |x| numbers[&x])).collect();
        let first_fresh = LabelId::new(labels.len());
        Lemma::new(first_fresh, facts, writer.steps(index, numbers, first_fresh))
    });
    Derivation::new(lemmas.collect(), writer.steps(0, root.into_iter().collect(), first_fresh))
}

/// The number that each of the author's labels has on a branch.
type Numbers = FxHashMap<LabelId, LabelId>;

struct Writer<'a> {
    readings: &'a [Reading],
    /// For each step that is a lemma, its id and its labels in order.
    lemmas: FxHashMap<usize, (LemmaId, Vec<LabelId>)>,
}

impl Writer<'_> {
    fn steps(&self, first: usize, mut numbers: Numbers, first_fresh: LabelId) -> Vec<Step> {
        // A name may be used again once its label is left out, so each change is kept to be undone.
        let (mut steps, mut changes) = (Vec::new(), Vec::new());
        let mut waiting = vec![(first, first_fresh, 0)];
        while let Some((index, next, changed)) = waiting.pop() {
            numbers.extend(changes.drain(changed..).rev());
            match &self.readings[index] {
                _ if index != first && self.lemmas.contains_key(&index) => {
                    steps.push(self.citation(index, |x| number(&numbers, x)));
                }
                Reading::Citation { lemma, images } => {
                    let image = |x| number(&numbers, images.get(&x).copied().unwrap_or(x));
                    steps.push(self.citation(*lemma, image));
                }
                Reading::Rule { step, fresh, premises } => {
                    steps.push(moved(step, |x| number(&numbers, x)));
                    for (name, label) in fresh.iter().zip(next.0..) {
                        let Some(name) = *name else { continue };
                        changes.push((name, number(&numbers, name)));
                        numbers.insert(name, LabelId(label));
                    }
                    let next = LabelId(next.0 + fresh_count(step));
                    waiting.extend(premises.iter().rev().map(|&it| (it, next, changes.len())));
                }
            }
        }
        steps
    }

    fn citation(&self, index: usize, image: impl Fn(LabelId) -> LabelId) -> Step {
        let (lemma, labels) = &self.lemmas[&index];
        Step::Lemma(*lemma, labels.iter().copied().map(image).collect())
    }
}

/// A rule that needs only a label may name one of which nothing is known. Any other then serves.
fn number(numbers: &Numbers, name: LabelId) -> LabelId {
    numbers.get(&name).copied().unwrap_or(LabelId(0))
}
