//! From a countermodel to one on other frames, by changes that the claim often does not notice.
//! The model may be too large for the finder ever to make.

use fik_certs::{Claim, Model, WorldId};

use super::layered::layered;
use super::polish::condensed;
use crate::budget::{Budget, Limited};
use crate::logic::forcing::{self, Forcing};
use crate::logic::frames::Frames;

/// The most work for each way to adapt the model: that of some millions of worlds.
const ADAPTING: u64 = 1 << 27;

/// To test a condition, each pair is followed by others.
const WORK_PER_PAIR: u64 = 16;

pub fn adapt(
    claim: &Claim,
    frames: Frames,
    model: Model,
    budget: &Budget,
) -> Limited<Option<Model>> {
    if let Some(adapted) = adapt_as_it_is(claim, frames, &model, budget)? {
        return Ok(Some(adapted));
    }
    if !Frames::FIK.admit(claim, &model) {
        return Ok(None);
    }
    // What the claim does not need may be all that breaks a condition.
    match condensed(claim, Frames::FIK, model.clone(), budget)? {
        smaller if smaller != model => adapt_as_it_is(claim, frames, &smaller, budget),
        _ => Ok(None),
    }
}

fn adapt_as_it_is(
    claim: &Claim,
    frames: Frames,
    model: &Model,
    budget: &Budget,
) -> Limited<Option<Model>> {
    let ways: [&dyn Fn() -> Limited<Option<Model>>; 4] = [
        &|| Ok(Some(model.clone())),
        &|| frames.is_acyclic.then(|| layered(claim, model, budget)).transpose(),
        &|| Ok(Some(with_loops(model, Vec::is_empty))),
        &|| Ok(Some(with_loops(model, |_| true))),
    ];
    for way in ways {
        let attempt = || {
            let Some(model) = way()? else { return Ok(None) };
            budget.charge(
                Forcing::work(claim, &model) + WORK_PER_PAIR * forcing::size(&model) as u64,
            )?;
            let refutes =
                || !Forcing::in_logic(claim, &model, frames.logic).forces_claim(model.root);
            Ok((frames.admit(claim, &model) && refutes()).then_some(model))
        };
        if let Some(Some(adapted)) = budget.within(ADAPTING, attempt)? {
            return Ok(Some(adapted));
        }
    }
    Ok(None)
}

/// The model with a loop at each world whose successors pass a test.
fn with_loops(model: &Model, gets_one: fn(&Vec<WorldId>) -> bool) -> Model {
    let mut model = model.clone();
    for (id, world) in forcing::worlds(&model).zip(&mut model.worlds) {
        world.successors.extend(gets_one(&world.successors).then_some(id));
    }
    forcing::normalise(&mut model);
    model
}
