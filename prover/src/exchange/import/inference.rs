//! Working out one step from its rule's name, its conclusion and its stated premises.

use std::hash::BuildHasher;

use fik_certs::{Calculus, Formulas, NodeId, Rule, Sequent, Side, Step};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::embedding::{embed, left_out};
use crate::budget::{Budget, Limited};
use crate::logic::goal;
use crate::logic::rules::{self, Edit};
use crate::render::nested::Spot;

/// How many of the likeliest steps are compared, to find the nearest to a wrong one.
const NEAREST_OF: usize = 200;

pub struct Inference<'a> {
    pub table: &'a Formulas,
    pub calculus: Calculus,
    pub conclusion: &'a Sequent,
    pub stated: Vec<&'a Sequent>,
    pub budget: &'a Budget,
}

/// A step, and for each of its premises in the rule's order, the stated one that it holds.
pub struct Reading {
    pub step: Step,
    pub premises: Vec<Premise>,
}

pub struct Premise {
    /// What the rule gives.
    pub sequent: Sequent,
    /// Which of the stated premises is within it, where, and without what.
    pub stated: usize,
    pub images: Vec<NodeId>,
    pub left_out: Vec<Spot>,
}

impl Inference<'_> {
    /// The application of this rule that leaves out least.
    pub fn reading(&self, rule: &str) -> Limited<Option<Reading>> {
        let loss =
            |reading: &Reading| reading.premises.iter().map(|p| p.left_out.len()).sum::<usize>();
        let mut best: Option<Reading> = None;
        for step in self.candidates(rule) {
            for order in self.orders() {
                let Some(reading) = self.attempt(&step, &order)? else { continue };
                if loss(&reading) == 0 {
                    return Ok(Some(reading));
                } else if best.as_ref().is_none_or(|best| loss(&reading) < loss(best)) {
                    best = Some(reading);
                }
            }
        }
        Ok(best)
    }

    /// For each stated premise, that of the application which differs from them least.
    pub fn nearest(&self, rule: &str) -> Option<Vec<Sequent>> {
        let arrangements = self.candidates(rule).into_iter().take(NEAREST_OF).flat_map(|step| {
            let premises = goal::premises(self.table, self.calculus, self.conclusion, &step);
            self.orders()
                .into_iter()
                .map(move |order| order.iter().map(|&which| premises[which].clone()).collect())
        });
        arrangements.min_by_key(|premises: &Vec<Sequent>| {
            let differences =
                premises.iter().zip(&self.stated).flat_map(|(a, b)| difference(a, b).into_values());
            differences.map(isize::unsigned_abs).sum::<usize>()
        })
    }

    fn orders(&self) -> Vec<Vec<usize>> {
        if self.stated.len() == 2 {
            vec![vec![0, 1], vec![1, 0]]
        } else {
            vec![(0..self.stated.len()).collect()]
        }
    }

    /// The applications of a rule, first those that add what is new in the stated premises.
    fn candidates(&self, rule: &str) -> Vec<Step> {
        let mut steps = goal::applicable(self.table, self.conclusion);
        steps.retain(|step| step.rule.name() == rule);
        let gains: Vec<_> =
            self.stated.iter().map(|premise| difference(premise, self.conclusion)).collect();
        let paths = paths(self.conclusion);
        steps.sort_by_cached_key(|step| {
            let edits = (0..gains.len())
                .flat_map(|which| rules::edits(self.table, step, which, NodeId::new(paths.len())));
            let changes = |key, sign: isize| {
                gains.iter().any(|gain| gain.get(&key).is_some_and(|&n| n * sign > 0))
            };
            let seen = edits.filter(|&edit| match edit {
                Edit::Consume(side, f) => changes((paths[step.node.index()], Some((side, f))), -1),
                Edit::Add(node, side, f) => {
                    paths.get(node.index()).is_some_and(|&path| changes((path, Some((side, f))), 1))
                }
                Edit::Open(..) => false,
            });
            std::cmp::Reverse(seen.count())
        });
        steps
    }

    fn attempt(&self, step: &Step, order: &[usize]) -> Limited<Option<Reading>> {
        let (mut step, mut premises) = (step.clone(), Vec::new());
        for (mut sequent, &stated) in
            goal::premises(self.table, self.calculus, self.conclusion, &step).into_iter().zip(order)
        {
            let Some(images) = embed(self.stated[stated], &sequent, self.calculus, self.budget)?
            else {
                return Ok(None);
            };
            if let Rule::Trans(_, upper) = step.rule {
                // Only what the author shows is copied.
                let unshown = left_out(self.stated[stated], &sequent, &images, self.calculus);
                let mut copied = self.conclusion.nodes[step.node.index()].left.clone();
                if self.calculus == Calculus::Cc {
                    copied.sort_unstable();
                    copied.dedup();
                }
                for spot in unshown {
                    let is_it = |&f: &_| spot == Spot::Formula(upper, Side::Left, f);
                    copied.iter().position(is_it).map(|place| copied.remove(place));
                }
                step.rule = Rule::Trans(copied.into(), upper);
                sequent = goal::premises(self.table, self.calculus, self.conclusion, &step)
                    .swap_remove(0);
            }
            let left_out = left_out(self.stated[stated], &sequent, &images, self.calculus);
            premises.push(Premise { sequent, stated, images, left_out });
        }
        Ok(Some(Reading { step, premises }))
    }
}

/// A node or a formula, known only by the kinds of the blocks around it.
type Trace = (u64, Option<(Side, fik_certs::FormulaId)>);

/// How many more of each trace `a` has than `b`.
fn difference(a: &Sequent, b: &Sequent) -> FxHashMap<Trace, isize> {
    let mut counts = FxHashMap::default();
    for (sequent, sign) in [(a, 1), (b, -1)] {
        for (node, path) in sequent.nodes.iter().zip(paths(sequent)) {
            node.formulas()
                .map(Some)
                .chain([None])
                .for_each(|member| *counts.entry((path, member)).or_default() += sign);
        }
    }
    counts
}

fn paths(sequent: &Sequent) -> Vec<u64> {
    let mut paths: Vec<u64> = Vec::new();
    for node in &sequent.nodes {
        paths.push(
            FxBuildHasher.hash_one(node.parent.map(|(parent, kind)| (paths[parent.index()], kind))),
        );
    }
    paths
}
