//! Fallible worlds. Inside the prover, a model lists `⊥` among the atoms of each, so that heredity,
//! forcing and renumbering need no case for them. A claim without `⊥` never needs one.

use fik_certs::logics::Countermodel;
use fik_certs::{Claim, Formula, Model, WorldId};

use super::forcing::worlds;

/// The fallible worlds, in order.
pub fn worlds_of(claim: &Claim, model: &Model) -> Vec<WorldId> {
    let Some(bottom) = claim.formulas().find(&Formula::False) else { return Vec::new() };
    let lists_it = |world: &WorldId| model.worlds[world.index()].atoms.binary_search(&bottom);
    worlds(model).filter(|world| lists_it(world).is_ok()).collect()
}

/// The model as a certificate has it.
pub fn set_apart(claim: &Claim, mut model: Model) -> Countermodel {
    let fallible = worlds_of(claim, &model);
    for world in &fallible {
        let atoms = &mut model.worlds[world.index()].atoms;
        atoms.retain(|&atom| claim.formulas()[atom] != Formula::False);
    }
    Countermodel::new(model, fallible)
}

/// The model as the prover has it.
pub fn as_atoms(claim: &Claim, countermodel: &Countermodel) -> Model {
    let mut model = countermodel.model.clone();
    for world in &countermodel.fallible {
        let atoms = &mut model.worlds[world.index()].atoms;
        atoms.extend(claim.formulas().find(&Formula::False));
        atoms.sort_unstable();
    }
    model
}
