//! How much work goes into making a countermodel small, and in which order.

use fik_certs::logics::Logic;
use fik_certs::{Claim, Model};

use super::fewest_worlds::{fewer_worlds, plainer};
use super::layered::layered;
use super::needed::needed;
use super::quotient::quotient;
use super::shrink::shrink;
use crate::budget::{Budget, Limited};
use crate::logic::frames::Frames;
use crate::search::finder::Finder;

/// The work for each step is this, a few milliseconds, plus one part in `SHARE` of the search's.
/// So polishing never takes long beside the search.
const ALLOWANCE: u64 = 1 << 18;
const SHARE: u64 = 32;

/// So many allowances go to the quotient, which reads the whole of a model as large as the search.
const CONDENSING_ALLOWANCES: u64 = 4;

/// So many go to local changes, each of which evaluates the claim anew.
const SHRINKING_ALLOWANCES: u64 = 2;

/// The further work for the quotient, which can turn thousands of worlds into a dozen.
const CONDENSING: u64 = 1 << 22;

/// The work for asking whether a tiny model exists, if that would be far better than the best.
const RESCUING: u64 = 1 << 24;

/// Up to this size, the finder's question is small even for a large claim.
const TINY_WORLDS: usize = 4;

/// To save fewer worlds than this is not worth the work of rescuing.
const FAR_BETTER: usize = 3;

/// Only a model that someone might read is searched for again, at any size.
const READABLE_WORLDS: usize = 12;

/// A countermodel that is no larger, and is on the frames as this one is. None has fewer than
/// `least` worlds.
pub fn polish(
    claim: &Claim,
    frames: Frames,
    model: Model,
    least: usize,
    budget: &Budget,
) -> Limited<Model> {
    let allowance = ALLOWANCE + budget.spent() / SHARE;
    let shrinking = SHRINKING_ALLOWANCES * allowance;
    let mut best =
        shrink(claim, frames, condensed(claim, frames, model, budget)?, shrinking, budget)?;
    if least > TINY_WORLDS && best.worlds.len() > READABLE_WORLDS {
        return Ok(best);
    }

    let shrunk = best.clone();
    let mut finder = Finder::new(claim, frames, least);
    if best.worlds.len() >= least + FAR_BETTER {
        budget.within(RESCUING, || fewer_worlds(&mut finder, &mut best, TINY_WORLDS, budget))?;
    }
    if best.worlds.len() <= READABLE_WORLDS {
        budget.within(allowance, || fewer_worlds(&mut finder, &mut best, usize::MAX, budget))?;
        plainer(claim, frames, &mut best, allowance, budget)?;
    }
    if best != shrunk {
        best = shrink(claim, frames, best, shrinking, budget)?;
    }
    Ok(best)
}

/// The first step of polishing alone. It applies only to a model of FIK.
pub fn condensed(
    claim: &Claim,
    frames: Frames,
    mut model: Model,
    budget: &Budget,
) -> Limited<Model> {
    let allowance = CONDENSING + CONDENSING_ALLOWANCES * (ALLOWANCE + budget.spent() / SHARE);
    if frames.logic.includes(Logic::FIK) || Frames::FIK.admit(claim, &model) {
        budget.within(allowance, || condense(claim, frames, &mut model, budget))?;
    }
    Ok(model)
}

/// Takes what the root needs of the quotient of a model of FIK, for as long as that has fewer worlds.
fn condense(claim: &Claim, frames: Frames, best: &mut Model, budget: &Budget) -> Limited<()> {
    loop {
        let mut model = needed(claim, &quotient(claim, best, budget)?, budget)?;
        if frames.is_acyclic && !frames.admit_from_fik(&model) {
            model = needed(claim, &layered(claim, &model, budget)?, budget)?;
        }
        if model.worlds.len() > best.worlds.len() || !frames.admit_from_fik(&model) {
            return Ok(());
        }
        if std::mem::replace(best, model).worlds.len() == best.worlds.len() {
            return Ok(());
        }
    }
}
