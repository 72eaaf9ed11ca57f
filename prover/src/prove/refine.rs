//! From a verdict to the answer that the options ask for: on their frames, and smallest.

use fik_certs::logics::{Certificate, Evidence, Logic};
use fik_certs::{Claim, Model};

use crate::answer::{AnswerIn, ProveError, Undecided, seal_in};
use crate::budget::{Budget, Limit, Limited};
use crate::evidence::labelled::in_fik::derive_in_fik;
use crate::evidence::model::renumber::generated;
use crate::evidence::model::{adapt::adapt, fewest_worlds::fewest_worlds, polish::polish};
use crate::evidence::{derivation, labelled};
use crate::logic::fallible;
use crate::logic::frames::Frames;
use crate::logic::labelled::Rules;
use crate::options::Options;
use crate::search::rivals::{Finding, Rivals};

/// The work for a model on a frame, or for the smallest evidence, if time is not limited: some
/// seconds.
const PATIENCE: u64 = 1 << 30;

/// It heeds the budget by itself, and when that runs out it still has something to say.
pub fn refine(
    answer: AnswerIn,
    options: &Options,
    budget: &Budget,
) -> Result<AnswerIn, ProveError> {
    let (Certificate { logic, claim, evidence, .. }, frame) = (&answer.certificate, &options.frame);
    if !options.smallest && (frame.is_empty() || evidence.is_proof()) {
        return Ok(answer);
    }
    let patience = if options.timeout.is_some() { u64::MAX } else { PATIENCE };
    let minimise = |search: &mut dyn FnMut() -> Limited<bool>| {
        options.smallest && budget.within(patience, search) == Ok(Some(true))
    };
    let mut best = evidence.clone();
    let is_smallest = match &mut best {
        Evidence::Countermodel(countermodel) => {
            let frames = Frames::new(*logic, frame);
            let model = fallible::as_atoms(claim, countermodel);
            let mut model = on_frames(claim, frames, model, options, patience, budget)
                .map_err(|worlds| none_on_frames(*logic, worlds))?;
            let is_smallest = minimise(&mut || fewest_worlds(claim, frames, &mut model, budget));
            *countermodel = fallible::set_apart(claim, model);
            is_smallest
        }
        Evidence::Nested(best) => minimise(&mut || {
            derivation::fewest_steps::fewest_steps(claim, best, budget).map(|()| true)
        }),
        Evidence::Labelled(best) => {
            let rules = Rules::new(claim.formulas(), *logic);
            minimise(&mut || {
                labelled::fewest_steps::fewest_steps(claim, rules, best, budget).map(|()| true)
            })
        }
        _ => false,
    };
    let is_checked = best == *evidence && (frame.is_empty() || best.is_proof());
    let best = if is_checked { answer } else { seal_in(*logic, claim.clone(), best, frame)? };
    Ok(AnswerIn { is_smallest, ..best })
}

/// A countermodel on the frames, or else a number of worlds up to which there is none.
fn on_frames(
    claim: &Claim,
    frames: Frames,
    model: Model,
    options: &Options,
    patience: u64,
    budget: &Budget,
) -> Result<Model, usize> {
    if frames.admit(claim, &model) {
        return Ok(model);
    }
    let rules = Rules::new(claim.formulas(), frames.logic);
    let expert = |facts: &[_], budget: &_| derive_in_fik(facts, rules, budget);
    let mut rivals = Rivals::new(claim, frames, 1, &expert, budget);
    let search = || {
        let mut finding = adapt(claim, frames, model, budget)?.map(Finding::Invalid);
        while finding.is_none() {
            finding = rivals.round(options.jobs, budget)?;
        }
        Ok(finding)
    };
    match budget.within(patience, search).ok().flatten().flatten() {
        // If time runs out now, the model as it was found is still an answer.
        Some(Finding::Invalid(found)) => {
            Ok(polish(claim, frames, found.clone(), rivals.least(), budget)
                .unwrap_or_else(|_| generated(&found)))
        }
        Some(Finding::Valid(_)) => Err(Limit::EVERY_SIZE),
        None => Err(rivals.least() - 1),
    }
}

fn none_on_frames(logic: Logic, worlds: usize) -> ProveError {
    let limit = Limit::Frame { worlds };
    match logic {
        Logic::FIK => limit.into(),
        _ => ProveError::Undecided(Undecided { limit, logic, fails_in_fik: false, worlds: 0 }),
    }
}
