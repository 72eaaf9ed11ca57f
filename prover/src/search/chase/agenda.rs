//! The steps with fresh labels that wait for their turn, cheapest first.
//!
//! A fresh label is as deep as its step was dear, and a step is dearer than its labels are deep. So
//! only finitely many steps cost less than any one, and none waits for ever.

use std::collections::BTreeMap;

use fik_certs::LabelId;
use fik_certs::logics::labelled::{Fact, Step};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Style;
use super::trail::Trail;
use crate::logic::branch::Branch;
use crate::logic::draft::Line;
use crate::logic::labelled::{fresh_count, labels};

/// What a step adds to the depth of its labels, if a formula asks for it.
const FOR_A_FORMULA: u64 = 2;

/// The same for a successor of a label that has nothing to say about its successors.
const FOR_NOTHING: u64 = 64;

/// A confluence is dearer by this on a pair that a condition on R made, since it mostly follows
/// from those on the pairs that were there first.
const ON_A_DERIVED_PAIR: u64 = 1;

/// Cost, and then age.
type Rank = (u64, usize);

#[derive(Clone)]
struct Demand {
    step: Step,
    /// The depth of its fresh label.
    depth: u64,
    is_delayed: bool,
}

enum Change {
    Added(Rank),
    Taken(Rank, Demand),
    Seen(u64),
}

pub struct Agenda {
    pub work: usize,
    waiting: BTreeMap<Rank, Demand>,
    /// The looks of the steps that were taken.
    seen: FxHashSet<u64>,
    changes: Vec<Change>,
    /// A step makes the same label each time, so that nogoods about that label stay of use.
    made: FxHashMap<Step, LabelId>,
    depths: Vec<u64>,
}

impl Agenda {
    pub fn new(labels: usize) -> Self {
        let (work, waiting, seen, changes, made) = Default::default();
        Self { work, waiting, seen, changes, made, depths: vec![0; labels] }
    }

    pub fn add(&mut self, step: Step, trail: &Trail, style: Style) {
        let maker = |pair| trail.step_for(pair);
        let confluence = |pair| match maker(pair) {
            // Confluence on the two pairs that it came from gives all that it could.
            Some(Step::Transitive(..)) => None,
            Some(Step::Symmetric(..) | Step::Euclidean(..)) => {
                Some(style.confluence + ON_A_DERIVED_PAIR)
            }
            _ => Some(style.confluence),
        };
        let price = match step {
            Step::Forward(x, _, z) => confluence(Fact::Access(x, z)),
            Step::Backward(x, y, _) => confluence(Fact::Access(x, y)),
            Step::Downward(_, y, z) => confluence(Fact::Access(y, z)),
            Step::Serial(x) if trail.branch.at(x).universal.is_empty() => Some(FOR_NOTHING),
            _ => Some(FOR_A_FORMULA),
        };
        if let Some(price) = price {
            let deepest = labels(&step).iter().map(|x| self.depths[x.index()]).max();
            let depth = deepest.unwrap_or(0) + price;
            self.insert(depth, Demand { step, depth, is_delayed: false });
        }
    }

    fn insert(&mut self, cost: u64, demand: Demand) {
        let rank = (cost, self.changes.len());
        self.waiting.insert(rank, demand);
        self.changes.push(Change::Added(rank));
        self.work += 8;
    }

    /// Takes the cheapest step that would add something. One that looks like an earlier one is
    /// likely to repeat what that did, and is put off once.
    pub fn take(&mut self, branch: &Branch, style: Style) -> Option<Line> {
        loop {
            let (rank, demand) = self.waiting.pop_first()?;
            self.changes.push(Change::Taken(rank, demand.clone()));
            self.work +=
                8 + labels(&demand.step).iter().map(|&x| branch.at(x).len()).sum::<usize>();
            if branch.has_witness(&demand.step) {
                continue;
            }
            // The antecedent may have come meanwhile, and then no upper label is needed.
            if let Step::ImpR(x, f) = demand.step
                && let Some(local @ Step::ImpR1(..)) = branch.own_rule(Fact::Right(x, f))
            {
                return Some(local.into());
            }
            let look = look(&demand.step, branch);
            if self.seen.insert(look) {
                self.changes.push(Change::Seen(look));
            } else if !demand.is_delayed {
                self.insert(rank.0 + style.delay, Demand { is_delayed: true, ..demand });
                continue;
            }
            return Some(Line { fresh: self.fresh_label(&demand), step: demand.step });
        }
    }

    fn fresh_label(&mut self, Demand { step, depth, .. }: &Demand) -> LabelId {
        let next = LabelId::new(self.depths.len());
        let first = *self.made.entry(step.clone()).or_insert(next);
        let end = first.index() + fresh_count(step) as usize;
        self.depths.resize(end.max(next.index()), 0);
        self.depths[first.index()..end].fill(*depth);
        first
    }

    pub fn mark(&self) -> usize {
        self.changes.len()
    }

    pub fn rewind(&mut self, mark: usize) {
        for change in self.changes.drain(mark..).rev() {
            match change {
                Change::Added(rank) => _ = self.waiting.remove(&rank),
                Change::Taken(rank, demand) => _ = self.waiting.insert(rank, demand),
                Change::Seen(look) => _ = self.seen.remove(&look),
            }
        }
    }
}

/// A digest of a step's rule and formula, and of the formulas at its labels. It is the same on every
/// machine.
fn look(step: &Step, branch: &Branch) -> u64 {
    let mix = |state: u64, word: u64| {
        let product = (state.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        product ^ product >> 29
    };
    let digest = |fact: Fact| match fact {
        Fact::Left(_, f) => mix(1, f.0.into()),
        Fact::Right(_, f) => mix(2, f.0.into()),
        Fact::Successor(_, a) => mix(3, a.0.into()),
        _ => 0,
    };
    let rule = step.name().bytes().map(u64::from);
    let principal = branch.rules.needs(step).into_iter().map(digest);
    let contents = |x| branch.formulas_at(x).map(digest).fold(0, u64::wrapping_add);
    rule.chain(principal).chain(labels(step).into_iter().map(contents)).fold(0, mix)
}
