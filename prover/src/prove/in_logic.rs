//! Finding evidence in any logic. What FIK's engines find is used where it carries over.

use std::num::NonZeroUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use fik_certs::logics::{Condition, Evidence, Logic};
use fik_certs::{Claim, Model};

use super::in_fik::find_evidence;
use crate::answer::{ProveError, Undecided};
use crate::budget::{Budget, Limit, Limited};
use crate::evidence::derivation::from_nogoods::from_nogoods;
use crate::evidence::labelled::{self, in_fik::derive_in_fik};
use crate::evidence::model::{adapt::adapt, borrowed, polish::polish};
use crate::logic::fallible;
use crate::logic::frames::Frames;
use crate::logic::labelled::Rules;
use crate::options::Options;
use crate::search::learning::Decision;
use crate::search::portfolio;
use crate::search::rivals::{Finding, Rivals};

/// A search for a countermodel of FIK. It gets a turn after each round, until it has ended.
type Lender = fn(&Claim, NonZeroUsize, &Budget) -> Limited<Option<Model>>;

/// What a search in a logic has ruled out so far. Another thread may read it at a limit.
pub struct Progress {
    pub logic: Logic,
    fails_in_fik: AtomicBool,
    worlds: AtomicUsize,
}

impl Progress {
    pub fn new(logic: Logic) -> Self {
        Self { logic, fails_in_fik: false.into(), worlds: 0.into() }
    }

    /// Why there is no answer, if the search ends now.
    pub fn at(&self, limit: Limit) -> ProveError {
        let (fails_in_fik, worlds) = (self.fails_in_fik.load(Relaxed), self.worlds.load(Relaxed));
        match self.logic {
            Logic::FIK => limit.into(),
            logic => ProveError::Undecided(Undecided { limit, logic, fails_in_fik, worlds }),
        }
    }

    fn rule_out_fewer_than(&self, least: usize) {
        self.worlds.fetch_max(least - 1, Relaxed);
    }
}

/// The evidence as the prover made it, before the checker has seen it.
pub fn find_evidence_in(
    claim: &Claim,
    options: &Options,
    progress: &Progress,
    budget: &Budget,
) -> Limited<Evidence> {
    let (logic, frames) = (progress.logic, Frames::of(progress.logic));
    if logic == Logic::FIK {
        return Ok(find_evidence(claim, options, budget)?.0.into());
    }
    let countermodel = |model, least| {
        let model = polish(claim, frames, model, least, budget)?;
        Ok(Evidence::Countermodel(fallible::set_apart(claim, model)))
    };
    let adapted = |model| {
        progress.fails_in_fik.store(true, Relaxed);
        adapt(claim, frames, model, budget)
    };

    let (mut least, mut lenders) = (1, Vec::<Lender>::new());
    // The paper's calculus is the better evidence, so above FIK its verdict comes first.
    if logic.includes(Logic::FIK) {
        let outcome = portfolio::decide(claim, options.jobs, budget)?;
        least = outcome.least;
        match outcome.decision {
            Decision::Valid(known, root) => {
                return from_nogoods(claim, *known, root, options.calculus, budget)
                    .map(Evidence::Nested);
            }
            Decision::Invalid(model) => {
                if let Some(model) = adapted(model)? {
                    return countermodel(model, least);
                }
            }
        }
    } else {
        lenders.push(borrowed::of_fik);
    }
    if !logic.has(Condition::Classical) {
        lenders.push(borrowed::with_loops_alone);
    }

    let rules = Rules::new(claim.formulas(), logic);
    let expert = |facts: &[_], budget: &_| derive_in_fik(facts, rules, budget);
    let mut rivals = Rivals::new(claim, frames, least, &expert, budget);
    loop {
        progress.rule_out_fewer_than(rivals.least());
        match rivals.round(options.jobs, budget)? {
            Some(Finding::Valid(draft)) => {
                return labelled::polish::polish(claim, rules, draft, budget)
                    .map(Evidence::Labelled);
            }
            Some(Finding::Invalid(model)) => return countermodel(model, rivals.least()),
            None => {}
        }
        for lender in std::mem::take(&mut lenders) {
            match budget.within(rivals.allowance(), || lender(claim, options.jobs, budget))? {
                None => lenders.push(lender),
                Some(model) => {
                    if let Some(model) = model.map(adapted).transpose()?.flatten() {
                        return countermodel(model, rivals.least());
                    }
                }
            }
        }
    }
}
