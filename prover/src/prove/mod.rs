//! From a claim to a checked certificate: the stages in their order.

mod carry;
mod in_fik;
mod in_logic;
mod refine;

use std::time::Instant;

pub use carry::carry;
use fik_certs::Claim;
use fik_certs::logics::Logic;
pub use in_fik::find_evidence;
pub use in_logic::{Progress, find_evidence_in};
pub use refine::refine;

use crate::answer::seal_in;
pub use crate::answer::{Answer, AnswerIn, ProveError, seal};
use crate::budget::Budget;
pub use crate::options::{Engine, Options};

/// Decides a claim in FIK, and certifies the result. The same claim and options give the same bytes.
pub fn prove(claim: &Claim, options: &Options) -> Result<Answer, ProveError> {
    prove_in(claim, Logic::FIK, options)?.in_fik()
}

/// As [`prove`], in any logic. Some logics may have claims that no search decides, so set a
/// [`timeout`](Options::timeout).
///
/// ```
/// let claim = fik::read_claim("(<>p -> []q) -> [](p -> q)")?;
/// for (logic, is_valid) in [("CK", false), ("FIK", false), ("IK", true)] {
///     let answer = fik::prove_in(&claim, logic.parse()?, &fik::Options::default())?;
///     assert_eq!(answer.certificate.evidence.is_proof(), is_valid);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove_in(claim: &Claim, logic: Logic, options: &Options) -> Result<AnswerIn, ProveError> {
    // A browser has no clock that `Instant` can read.
    let budget = match options.timeout {
        Some(_) => budget(options, Instant::now()),
        None => Budget::new(None, options.memory),
    };
    let answer = first_answer_in(claim, options, &Progress::new(logic), &budget)?;
    refine(answer, options, &budget)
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
    first_answer_in(claim, options, &Progress::new(Logic::FIK), budget)?.in_fik()
}

/// The verdict in the logic of `progress`.
pub fn first_answer_in(
    claim: &Claim,
    options: &Options,
    progress: &Progress,
    budget: &Budget,
) -> Result<AnswerIn, ProveError> {
    check_method(progress.logic, options)?;
    let evidence = find_evidence_in(claim, options, progress, budget);
    seal_in(progress.logic, claim.clone(), evidence.map_err(|limit| progress.at(limit))?, &[])
}

/// Refuses options that do not go together.
pub fn check_method(logic: Logic, options: &Options) -> Result<(), ProveError> {
    match (options.engine, options.calculus) {
        (Engine::Paper, _) if logic != Logic::FIK => Err(ProveError::PaperNeedsFik),
        (Engine::Paper, Some(fik_certs::Calculus::C)) => Err(ProveError::PaperNeedsCc),
        _ => Ok(()),
    }
}
