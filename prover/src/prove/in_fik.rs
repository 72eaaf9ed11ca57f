//! Finding evidence in FIK.

use fik_certs::logics::Logic;
use fik_certs::{Claim, Evidence};

use crate::budget::{Budget, Limited};
use crate::evidence::derivation::{from_nogoods::from_nogoods, tidy};
use crate::evidence::model::polish::polish;
use crate::logic::frames::Frames;
use crate::options::{Engine, Options};
use crate::search::learning::Decision;
use crate::search::{Statistics, paper, portfolio};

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
