//! Asking a faster engine about the formulas at one label.
//!
//! The question is about the label's *seeds*: the formulas that the rules within a world did not
//! make from others there. So the answer does not rest on the decisions at that label.

use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{LabelId, LemmaId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::nogoods::Nogoods;
use super::trail::{Closer, Reason, Trail};
use crate::budget::{Budget, Limited};
use crate::logic::draft::{self, Part};
use crate::logic::labelled::{label_of, moved_fact};

/// One question gets one part in so many of the work that is left, so a hard one starves no other.
const QUESTION_PART: u64 = 2;

/// With less work than this left, a question is not worth setting up.
const LEAST_WORK: u64 = 1 << 14;

/// Given formulas at label 0, it may find a draft that derives some of them.
pub type Expert<'a> = &'a (dyn Fn(&[Fact], &Budget) -> Limited<Option<Vec<Part>>> + Sync);

pub struct Consultant<'a> {
    expert: Expert<'a>,
    /// The work that it may still do in this turn.
    pub allowance: u64,
    /// The labels whose seeds have not changed since they were last looked at.
    settled: FxHashSet<LabelId>,
    /// Each question that was put, and whether it was answered.
    asked: FxHashMap<Vec<Fact>, bool>,
}

impl<'a> Consultant<'a> {
    pub fn new(expert: Expert<'a>) -> Self {
        Self { expert, allowance: 0, settled: FxHashSet::default(), asked: FxHashMap::default() }
    }

    pub fn begin_turn(&mut self, allowance: u64) {
        self.allowance = allowance;
        self.asked.retain(|_, is_answered| *is_answered);
    }

    /// Takes note that the fact at a place has come onto the trail.
    pub fn notice(&mut self, place: usize, trail: &Trail) {
        if is_seed(&trail.origin(place).reason)
            && let Some(x) = label_of(trail.branch.facts()[place])
        {
            self.settled.remove(&x);
        }
    }

    /// If the expert derives the seeds of a label, they become a conflict.
    pub fn consult(
        &mut self,
        x: LabelId,
        trail: &Trail,
        nogoods: &mut Nogoods,
        budget: &Budget,
    ) -> Limited<()> {
        if self.allowance < LEAST_WORK || !self.settled.insert(x) {
            return Ok(());
        }
        let branch = &trail.branch;
        let is_seed =
            |fact: &Fact| branch.place(*fact).is_some_and(|p| is_seed(&trail.origin(p).reason));
        let seeds = branch.formulas_at(x).filter(is_seed);
        let mut seeds: Vec<Fact> = seeds.map(|fact| moved_fact(fact, |_| LabelId(0))).collect();
        seeds.sort_unstable();
        nogoods.work += 4 * branch.at(x).len();
        if self.asked.contains_key(&seeds) {
            return Ok(());
        }
        let start = budget.spent();
        let answer =
            budget.within(self.allowance / QUESTION_PART, || (self.expert)(&seeds, budget))?;
        self.allowance = self.allowance.saturating_sub(budget.spent() - start);
        let Some(Some(parts)) = answer else {
            self.asked.insert(seeds, answer.is_some());
            return Ok(());
        };
        let used = parts.iter().next_back().into_iter().flat_map(|part| &part.facts);
        let latest =
            used.map(|&fact| moved_fact(fact, |_| x)).max_by_key(|&fact| branch.place(fact));
        draft::append(&mut nogoods.parts, parts);
        if let Some(latest) = latest {
            nogoods.adopt(LemmaId::new(nogoods.parts.len() - 1), latest, branch);
        }
        Ok(())
    }
}

/// A premise that a nogood forces counts, as the nogood may rest on rules that the expert lacks.
fn is_seed(reason: &Reason) -> bool {
    match reason {
        Reason::Given => true,
        Reason::Step(line) => !matches!(line.step, Step::AndL(..) | Step::OrR(..)),
        Reason::Forced { other, .. } => matches!(other, Closer::Nogood(_)),
        Reason::Decision => false,
    }
}
