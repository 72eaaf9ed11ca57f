//! Finding the instance of a rule that leads from a stated conclusion to the stated premises.

use fik_certs::LabelId;
use fik_certs::logics::labelled::{Fact, Step};
use rustc_hash::FxHashSet;

use super::rules::{Rule, candidates};
use crate::budget::{Budget, Limited};
use crate::logic::labelled::{Rules, labels, labels_of, moved_fact};

/// The author's labels for the one or two that a rule makes. A premise may leave them out.
pub type Fresh = [Option<LabelId>; 2];

pub struct Instance {
    /// In the author's labels.
    pub step: Step,
    pub fresh: Fresh,
    /// Whether the rule's first premise is stated second.
    pub is_swapped: bool,
}

pub struct Inference<'a> {
    rules: Rules<'a>,
    conclusion: &'a [Fact],
    facts: FxHashSet<Fact>,
    labels: FxHashSet<LabelId>,
    /// What each stated premise has that the conclusion lacks.
    gained: Vec<Vec<Fact>>,
    /// This label and the next are in no stated sequent.
    unused: LabelId,
    budget: &'a Budget,
}

impl<'a> Inference<'a> {
    pub fn new(
        rules: Rules<'a>,
        conclusion: &'a [Fact],
        premises: &[&[Fact]],
        unused: LabelId,
        budget: &'a Budget,
    ) -> Self {
        let facts: FxHashSet<Fact> = conclusion.iter().copied().collect();
        let gained =
            |premise: &&[Fact]| premise.iter().copied().filter(|it| !facts.contains(it)).collect();
        let (gained, labels) = (premises.iter().map(gained).collect(), labels_of(conclusion));
        Self {
            rules,
            conclusion,
            facts,
            labels: labels.into_iter().collect(),
            gained,
            unused,
            budget,
        }
    }

    pub fn instance(&self, rule: Rule) -> Limited<Option<Instance>> {
        for step in candidates(self.rules.table, self.conclusion, &self.gained.concat()) {
            self.budget.charge(1)?;
            if !self.applies(&step, rule) {
                continue;
            }
            let fits = |premise, stated: usize| self.fit(&step, premise, &self.gained[stated]);
            let found = match self.gained.len() {
                0 => Some((Fresh::default(), false)),
                1 => fits(0, 0).map(|fresh| (fresh, false)),
                _ => [false, true].into_iter().find_map(|is_swapped| {
                    let first = usize::from(is_swapped);
                    fits(0, first).and(fits(1, 1 - first)).map(|fresh| (fresh, is_swapped))
                }),
            };
            if let Some((fresh, is_swapped)) = found {
                return Ok(Some(Instance { step, fresh, is_swapped }));
            }
        }
        Ok(None)
    }

    /// The step of this rule that adds the most of what is stated, and its premises.
    pub fn nearest(&self, rule: Rule) -> Limited<Option<(Step, Vec<Vec<Fact>>)>> {
        let (gained, mut best) = (self.gained.concat(), None);
        for step in candidates(self.rules.table, self.conclusion, &gained) {
            self.budget.charge(1)?;
            if self.applies(&step, rule) {
                self.budget.spend(gained.len())?;
                let added =
                    (0..rule.premises).flat_map(|it| self.rules.adds(&step, it, self.unused));
                let alike = added.filter(|&it| gained.iter().any(|&other| self.is_like(it, other)));
                let score = alike.count();
                if best.as_ref().is_none_or(|&(most, _)| score > most) {
                    best = Some((score, step));
                }
            }
        }
        Ok(best.map(|(_, step)| {
            let premises = (0..rule.premises).map(|premise| self.premise(&step, premise)).collect();
            (step, premises)
        }))
    }

    fn applies(&self, step: &Step, rule: Rule) -> bool {
        step.name() == rule.name && self.rules.needs(step).iter().all(|it| self.facts.contains(it))
    }

    /// The labels of some gained facts that can be a step's fresh ones.
    fn new_labels(&self, step: &Step, gained: &[Fact]) -> Vec<LabelId> {
        let (mut new, named) = (labels_of(gained), labels(step));
        new.retain(|label| !self.labels.contains(label) && !named.contains(label));
        new
    }

    /// The names for the fresh labels under which one premise of a step has all that was gained.
    fn fit(&self, step: &Step, premise: usize, gained: &[Fact]) -> Option<Fresh> {
        let added = self.rules.adds(step, premise, self.unused);
        if gained.len() > added.len() {
            return None;
        }
        let new = self.new_labels(step, gained);
        let [first, second] = [0, 1].map(|index| new.get(index).copied());
        [[first, second], [second, first]].into_iter().find(|&fresh| {
            gained.iter().all(|&fact| added.iter().any(|&it| self.named(it, fresh) == fact))
        })
    }

    fn named(&self, fact: Fact, fresh: Fresh) -> Fact {
        moved_fact(fact, |label| match label.index().checked_sub(self.unused.index()) {
            Some(which) => fresh[which].unwrap_or(label),
            None => label,
        })
    }

    /// Whether an added fact is a stated one, whatever its fresh labels are called.
    fn is_like(&self, added: Fact, stated: Fact) -> bool {
        let choices = labels_of(&[stated]);
        let namings =
            choices.iter().flat_map(|&y| choices.iter().map(move |&z| [Some(y), Some(z)]));
        namings.into_iter().any(|fresh| self.named(added, fresh) == stated)
    }

    /// A whole premise of a step, with the author's fresh labels as far as there are any.
    fn premise(&self, step: &Step, premise: usize) -> Vec<Fact> {
        let new = self.new_labels(step, &self.gained[premise]);
        let fresh = [0, 1].map(|index| new.get(index).copied());
        let added = self.rules.adds(step, premise, self.unused).into_iter();
        let added = added.map(|fact| self.named(fact, fresh)).filter(|it| !self.facts.contains(it));
        self.conclusion.iter().copied().chain(added).collect()
    }
}
