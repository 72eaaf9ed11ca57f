//! Writing a draft anew, with some parts replayed in place of their citations, and with the labels
//! numbered as in a certificate. Steps that add nothing go, and a branch ends at its first axiom.

use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{LabelId, LemmaId};
use rustc_hash::FxHashMap;

use crate::budget::{Budget, Limited, deep};
use crate::logic::branch::Branch;
use crate::logic::draft::{Line, Part};
use crate::logic::labelled::{Rules, fresh_count, labels_of, moved, moved_fact, premise_count};

/// A line's labels are looked up, and its facts are put on the branch and taken off again.
const WORK_PER_LINE: usize = 12;

/// The new number of each label of the part that is replayed.
type Names = FxHashMap<LabelId, LabelId>;

/// The parts to `keep` stay, and so does the last, which keeps its labels too.
pub fn rewrite(parts: &[Part], keep: &[bool], rules: Rules, budget: &Budget) -> Limited<Vec<Part>> {
    let mut writer = Writer {
        parts,
        new_ids: vec![None; parts.len()],
        budget,
        branch: Branch::new(rules),
        fresh: LabelId(0),
        witnesses: FxHashMap::default(),
        lines: Vec::new(),
    };
    let mut written = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let is_last = index + 1 == parts.len();
        if is_last || keep[index] {
            let labels = if is_last { part.labels.clone() } else { labels_of(&part.facts) };
            writer.new_ids[index] = Some(LemmaId::new(written.len()));
            written.push(writer.write(part, &labels)?);
        }
    }
    Ok(written)
}

struct Writer<'a> {
    parts: &'a [Part],
    /// The new number of each part that stays.
    new_ids: Vec<Option<LemmaId>>,
    budget: &'a Budget,
    branch: Branch<'a>,
    fresh: LabelId,
    /// The label that a step last made. If that is still on the branch, it serves again.
    witnesses: FxHashMap<Step, LabelId>,
    lines: Vec<Line>,
}

/// A second premise that waits for the first to be written.
struct Waiting {
    line: usize,
    facts: usize,
    fresh: LabelId,
    gain: Option<Fact>,
}

impl Writer<'_> {
    fn write(&mut self, part: &Part, labels: &[LabelId]) -> Limited<Part> {
        let new_labels: Vec<LabelId> = (0..labels.len()).map(LabelId::new).collect();
        let names: Names = labels.iter().copied().zip(new_labels.iter().copied()).collect();
        let facts: Vec<Fact> = part.facts.iter().map(|&f| moved_fact(f, |x| names[&x])).collect();
        self.budget.spend(facts.len() * WORK_PER_LINE)?;
        self.branch.truncate(0);
        self.fresh = LabelId::new(labels.len());
        if !self.gain(&facts) {
            self.replay(&part.lines, names)?;
        }
        Ok(Part { labels: new_labels, facts, lines: std::mem::take(&mut self.lines) })
    }

    /// Adds facts to the branch, and says whether an axiom has closed it.
    fn gain(&mut self, facts: &[Fact]) -> bool {
        facts.iter().for_each(|&fact| _ = self.branch.push(fact));
        let axiom = facts.iter().find_map(|&fact| self.branch.axiom(fact));
        axiom.map(|axiom| self.lines.push(axiom.into())).is_some()
    }

    fn replay(&mut self, lines: &[Line], mut names: Names) -> Limited<()> {
        let second = second_premises(lines);
        let facts = self.branch.facts().len();
        let mut waiting = vec![Waiting { line: 0, facts, fresh: self.fresh, gain: None }];
        while let Some(Waiting { line: mut index, facts, fresh, gain }) = waiting.pop() {
            self.branch.truncate(facts);
            self.fresh = fresh;
            let mut is_closed = self.gain(gain.as_slice());
            while !is_closed {
                self.budget.spend(WORK_PER_LINE)?;
                let (line, other) = (&lines[index], second[index]);
                index += 1;
                // A citation may name labels that its part has lost, and those may have no name.
                let step = moved(&line.step, |x| names.get(&x).copied().unwrap_or(LabelId(0)));
                match premise_count(&step) {
                    0 => is_closed = self.close(step).map(|()| true)?,
                    1 => is_closed = self.extend(step, line.fresh, &mut names),
                    _ => match [0, 1].map(|n| self.branch.rules.adds(&step, n, self.fresh)[0]) {
                        [first, _] if self.branch.has(first) => {}
                        [_, last] if self.branch.has(last) => index = other,
                        [first, last] => {
                            let (facts, fresh) = (self.branch.facts().len(), self.fresh);
                            waiting.push(Waiting { line: other, facts, fresh, gain: Some(last) });
                            self.lines.push(step.into());
                            is_closed = self.gain(&[first]);
                        }
                    },
                }
            }
        }
        Ok(())
    }

    /// Writes a step with one premise if it adds something, and says whether that closed the branch.
    fn extend(&mut self, step: Step, old_fresh: LabelId, names: &mut Names) -> bool {
        let (rules, count) = (self.branch.rules, fresh_count(&step));
        let is_there = |&t: &LabelId| rules.adds(&step, 0, t).iter().all(|&f| self.branch.has(f));
        let earlier = if count > 0 { self.witnesses.get(&step).copied() } else { Some(self.fresh) };
        let witness = earlier.filter(is_there);
        let fresh = witness.unwrap_or(self.fresh);
        names.extend((0..count).map(|n| (LabelId(old_fresh.0 + n), LabelId(fresh.0 + n))));
        if witness.is_some() {
            return false;
        }
        if count > 0 {
            self.witnesses.insert(step.clone(), fresh);
            self.fresh.0 += count;
        }
        let facts = rules.adds(&step, 0, fresh);
        self.lines.push(Line { step, fresh });
        self.gain(&facts)
    }

    fn close(&mut self, step: Step) -> Limited<()> {
        let Step::Lemma(id, images) = step else {
            self.lines.push(step.into());
            return Ok(());
        };
        let part = &self.parts[id.index()];
        self.budget.spend(part.facts.len())?;
        let Some(new_id) = self.new_ids[id.index()] else {
            let names = part.labels.iter().copied().zip(images).collect();
            return deep(|| self.replay(&part.lines, names));
        };
        let images = labels_of(&part.facts).into_iter().map(|x| part.image(x, &images));
        self.lines.push(Step::Lemma(new_id, images.collect()).into());
        Ok(())
    }
}

/// For each line with two premises, where the derivation of the second begins.
fn second_premises(lines: &[Line]) -> Vec<usize> {
    let (mut second, mut forks) = (vec![0; lines.len()], Vec::new());
    for (index, line) in lines.iter().enumerate() {
        match premise_count(&line.step) {
            0 => forks.pop().into_iter().for_each(|fork: usize| second[fork] = index + 1),
            2 => forks.push(index),
            _ => {}
        }
    }
    second
}
