//! Countermodels that FIK's engines find for other logics. They may be far larger than any that the
//! finder could make.

use std::num::NonZeroUsize;

use fik_certs::{Claim, Model};

use crate::budget::{Budget, Limited};
use crate::logic::excerpt::{self, Modalities, excerpt, original};
use crate::logic::forcing;
use crate::search::learning::Decision;
use crate::search::portfolio;

/// A countermodel in FIK, unless the claim is valid there.
pub fn of_fik(claim: &Claim, jobs: NonZeroUsize, budget: &Budget) -> Limited<Option<Model>> {
    Ok(match portfolio::decide(claim, jobs, budget)?.decision {
        Decision::Valid(..) => None,
        Decision::Invalid(model) => Some(model),
    })
}

/// A countermodel in which each world is its own only successor, if a claim without blocks has one.
/// That meets every condition on R, and every confluence.
pub fn with_loops_alone(
    claim: &Claim,
    jobs: NonZeroUsize,
    budget: &Budget,
) -> Limited<Option<Model>> {
    let [root] = &claim.sequent().nodes[..] else { return Ok(None) };
    let Some(erased) = excerpt(root, claim.formulas(), Modalities::Erased) else { return Ok(None) };
    budget.spend(excerpt::work(&erased))?;
    let Some(mut model) = of_fik(&erased, jobs, budget)? else { return Ok(None) };
    for (id, world) in forcing::worlds(&model).zip(&mut model.worlds) {
        world.atoms = world.atoms.iter().filter_map(|&p| original(&erased.formulas()[p])).collect();
        world.successors = vec![id];
    }
    forcing::normalise(&mut model);
    Ok(Some(model))
}
