//! Making a countermodel smaller by local changes, each kept only if the model still refutes.

use fik_certs::{Claim, Model, World, WorldId};

use super::renumber::{generated, renumbered};
use crate::budget::{Budget, Limited};
use crate::logic::forcing::{self, Forcing};
use crate::logic::frames::Frames;

/// What building and testing a changed model costs for each world and pair, besides forcing.
const COPYING_COST: u64 = 40;

/// Drops and merges worlds, and drops pairs and atoms, within `allowance` units of work. The model
/// is on the frames before and after.
pub fn shrink(
    claim: &Claim,
    frames: Frames,
    model: Model,
    allowance: u64,
    budget: &Budget,
) -> Limited<Model> {
    let last_work = budget.spent().saturating_add(allowance);
    let mut shrinker =
        Shrinker { claim, frames, cost: cost(claim, &model), model, budget, last_work };
    if !shrinker.can_try() {
        return Ok(shrinker.model);
    }
    loop {
        // Fewer pairs can let more worlds go, but pairs also help worlds to merge.
        while shrinker.drop_worlds()? || shrinker.merge_worlds()? {}
        let dropped = [
            shrinker.drop_from(|world| &mut world.successors)?,
            shrinker.drop_from(|world| &mut world.above)?,
            shrinker.drop_from(|world| &mut world.atoms)?,
        ];
        if !dropped.contains(&true) {
            return Ok(shrinker.model);
        }
    }
}

struct Shrinker<'a> {
    claim: &'a Claim,
    frames: Frames,
    model: Model,
    /// The work of one try.
    cost: u64,
    budget: &'a Budget,
    last_work: u64,
}

impl Shrinker<'_> {
    fn drop_worlds(&mut self) -> Limited<bool> {
        let before = self.model.worlds.len();
        for world in forcing::worlds(&self.model).rev() {
            if 1 < self.model.worlds.len()
                && world.index() < self.model.worlds.len()
                && self.can_try()
            {
                self.try_model(without(&self.model, world))?;
            }
        }
        Ok(self.model.worlds.len() < before)
    }

    fn merge_worlds(&mut self) -> Limited<bool> {
        let before = self.model.worlds.len();
        for world in forcing::worlds(&self.model).rev() {
            for other in (0..world.0).map(WorldId) {
                if !self.can_try() {
                    return Ok(false);
                }
                if world.index() >= self.model.worlds.len()
                    || self.try_model(merged(&self.model, world, other))?
                {
                    break;
                }
            }
        }
        Ok(self.model.worlds.len() < before)
    }

    /// Tries each world without each member of one of its lists, lower worlds first.
    fn drop_from<T>(&mut self, list: fn(&mut World) -> &mut Vec<T>) -> Limited<bool> {
        let mut dropped = false;
        for world in 0..self.model.worlds.len() {
            let mut place = 0;
            while self.model.worlds.get_mut(world).is_some_and(|w| place < list(w).len())
                && self.can_try()
            {
                let mut smaller = self.model.clone();
                list(&mut smaller.worlds[world]).remove(place);
                match is_hereditary(&smaller) && self.try_model(smaller)? {
                    true => dropped = true,
                    false => place += 1,
                }
                self.budget.charge(forcing::size(&self.model) as u64 * COPYING_COST)?;
            }
        }
        Ok(dropped)
    }

    fn can_try(&self) -> bool {
        self.budget.spent().saturating_add(self.cost) <= self.last_work
    }

    /// Takes a hereditary model in place of the present one, if some world of it refutes the claim.
    fn try_model(&mut self, mut model: Model) -> Limited<bool> {
        self.budget.charge(self.cost)?;
        if !self.frames.admit(self.claim, &model) {
            return Ok(false);
        }
        let forcing = Forcing::in_logic(self.claim, &model, self.frames.logic);
        let mut candidates = [model.root].into_iter().chain(forcing::worlds(&model));
        let Some(root) = candidates.find(|&world| !forcing.forces_claim(world)) else {
            return Ok(false);
        };
        model.root = root;
        self.model = generated(&model);
        self.cost = cost(self.claim, &self.model);
        Ok(true)
    }
}

fn cost(claim: &Claim, model: &Model) -> u64 {
    Forcing::work(claim, model) + forcing::size(model) as u64 * COPYING_COST
}

fn is_hereditary(model: &Model) -> bool {
    forcing::order(model).all(|(lower, upper)| forcing::lost_atom(model, lower, upper).is_none())
}

/// The model without a world. What was below it stays below what was above it.
fn without(model: &Model, gone: WorldId) -> Model {
    let mut model = model.clone();
    let above = std::mem::take(&mut model.worlds[gone.index()]).above;
    for world in model.worlds.iter_mut().filter(|world| world.above.contains(&gone)) {
        world.above.extend(&above);
    }
    renumbered(&model, model.worlds.len() - 1, |w| (w != gone).then(|| closing_gap(w, gone)))
}

/// The model with two worlds made one. Atoms then spread upward, for heredity.
fn merged(model: &Model, gone: WorldId, into: WorldId) -> Model {
    let image = |w| Some(if w == gone { into } else { closing_gap(w, gone) });
    let mut model = renumbered(model, model.worlds.len() - 1, image);
    let atoms = model.worlds[into.index()].atoms.clone();
    for upper in forcing::upward(&model, into).collect::<Vec<_>>() {
        model.worlds[upper.index()].atoms.extend(&atoms);
    }
    forcing::normalise(&mut model);
    model
}

fn closing_gap(world: WorldId, gone: WorldId) -> WorldId {
    WorldId(world.0 - u32::from(world > gone))
}
