//! From a claim to a checked certificate: the stages in their order.

use std::time::Instant;

use fik_certs::logics::Logic;
use fik_certs::{Calculus, Claim, Evidence};

use crate::answer::seal_on;
pub use crate::answer::{Answer, ProveError, seal};
use crate::budget::{Budget, Limited};
use crate::evidence::derivation::{fewest_steps::fewest_steps, from_nogoods::from_nogoods, tidy};
use crate::evidence::model::{fewest_worlds::fewest_worlds, on_frame::on_frame, polish::polish};
use crate::logic::frames::Frames;
pub use crate::options::{Engine, Options};
use crate::search::learning::Decision;
use crate::search::{Statistics, paper, portfolio};

/// The work for a model on a frame, or for the smallest evidence, if time is not limited: some
/// seconds.
const PATIENCE: u64 = 1 << 29;

/// Decides a claim, and certifies the result. The same claim and options give the same bytes.
pub fn prove(claim: &Claim, options: &Options) -> Result<Answer, ProveError> {
    // A browser has no clock that `Instant` can read.
    let budget = match options.timeout {
        Some(_) => budget(options, Instant::now()),
        None => Budget::new(None, options.memory),
    };
    refine(first_answer(claim, options, &budget)?, options, &budget)
}

pub fn budget(options: &Options, start: Instant) -> Budget {
    Budget::new(options.timeout.and_then(|timeout| start.checked_add(timeout)), options.memory)
}

/// The verdict in FIK.
pub fn first_answer(
    claim: &Claim,
    options: &Options,
    budget: &Budget,
) -> Result<Answer, ProveError> {
    if options.engine == Engine::Paper && options.calculus == Some(Calculus::C) {
        return Err(ProveError::PaperNeedsCc);
    }
    seal(claim.clone(), find_evidence(claim, options, budget)?.0)
}

/// The evidence as the prover made it, before the checker has seen it.
pub fn find_evidence(
    claim: &Claim,
    options: &Options,
    budget: &Budget,
) -> Limited<(Evidence, Statistics)> {
    if options.engine == Engine::Paper {
        return Ok(match paper::decide(claim, budget)? {
            (Evidence::Derivation(derivation), statistics) => {
                (Evidence::Derivation(tidy(claim, derivation, budget)?), statistics)
            }
            refuted => refuted,
        });
    }
    let outcome = portfolio::decide(claim, options.jobs, budget)?;
    let evidence = match outcome.decision {
        Decision::Valid(known, root) => {
            Evidence::Derivation(from_nogoods(claim, *known, root, options.calculus, budget)?)
        }
        Decision::Invalid(model) => {
            let asked = Frames::new(Logic::FIK, &options.frame);
            let frames = if asked.admit_from_fik(&model) { asked } else { Frames::FIK };
            Evidence::Countermodel(polish(claim, frames, model, outcome.least, budget)?)
        }
    };
    Ok((evidence, outcome.statistics))
}

/// From the verdict in FIK to the answer that the options ask for: on their frames, and smallest.
/// It heeds the budget by itself, and when that runs out it still has something to say.
pub fn refine(answer: Answer, options: &Options, budget: &Budget) -> Result<Answer, ProveError> {
    let (claim, frame) = (&answer.certificate.claim, &options.frame[..]);
    if frame.is_empty() && !options.smallest {
        return Ok(answer);
    }
    let frames = Frames::new(Logic::FIK, frame);
    let patience = if options.timeout.is_some() { u64::MAX } else { PATIENCE };
    let mut evidence = answer.certificate.evidence.clone();
    if let Evidence::Countermodel(model) = &mut evidence {
        on_frame(claim, frames, model, patience, budget)?;
    }
    let improve = || match &mut evidence {
        Evidence::Countermodel(model) => fewest_worlds(claim, frames, model, budget),
        Evidence::Derivation(derivation) => fewest_steps(claim, derivation, budget).map(|()| true),
    };
    let patience = patience.saturating_mul(2);
    let is_smallest = options.smallest && budget.within(patience, improve) == Ok(Some(true));
    let is_checked = evidence == answer.certificate.evidence
        && (frame.is_empty() || matches!(evidence, Evidence::Derivation(_)));
    let best = if is_checked { answer } else { seal_on(claim.clone(), evidence, frame)? };
    Ok(Answer { is_smallest, ..best })
}
