//! From a countermodel in FIK to one whose frame meets some conditions.

use fik_certs::{Claim, Model, WorldId};

use super::layered::layered;
use super::polish::polish;
use super::renumber::generated;
use crate::budget::{Budget, Limit, Limited};
use crate::logic::forcing::{self, Forcing};
use crate::logic::frames::Frames;
use crate::search::finder::Finder;

/// The most work for each way to adapt the model in hand: that of some millions of worlds.
const ADAPTING: u64 = 1 << 27;

/// Puts such a model in place of this one. Any failure is a [`Limit::Frame`].
pub fn on_frame(
    claim: &Claim,
    frames: Frames,
    model: &mut Model,
    patience: u64,
    budget: &Budget,
) -> Limited<()> {
    if frames.admit_from_fik(model) {
        return Ok(());
    }
    let mut finder = Finder::new(claim, frames, 1);
    let search = || {
        if frames.is_acyclic
            && let Some(layers) = budget.within(ADAPTING, || layered(claim, model, budget))?
            && frames.admit_from_fik(&layers)
        {
            return Ok(Some(layers));
        }
        for looped in [with_loops(model, Vec::is_empty), with_loops(model, |_| true)] {
            if budget.within(ADAPTING, || budget.charge(Forcing::work(claim, &looped)))?.is_some()
                && frames.admit(claim, &looped)
                && !Forcing::new(claim, &looped).forces_claim(looped.root)
            {
                return Ok(Some(looped));
            }
        }
        finder.search(usize::MAX, budget)
    };
    let Ok(Some(Some(found))) = budget.within(patience, search) else {
        return Err(Limit::Frame { worlds: finder.least() - 1 });
    };
    *model = generated(&found);
    // If time runs out now, the model as it was found is still an answer.
    if let Ok(polished) = polish(claim, frames, model.clone(), finder.least(), budget) {
        *model = polished;
    }
    Ok(())
}

/// The model with a loop at each world whose successors pass a test. Often the claim does not
/// notice, and the model may be too large for the finder.
fn with_loops(model: &Model, gets_one: fn(&Vec<WorldId>) -> bool) -> Model {
    let mut model = model.clone();
    for (id, world) in forcing::worlds(&model).zip(&mut model.worlds) {
        world.successors.extend(gets_one(&world.successors).then_some(id));
    }
    forcing::normalise(&mut model);
    model
}
