//! Checks a countermodel: that it is a model, on the frames asked for, and refutes the claim.

use fik_certs::{Claim, Formula, FormulaId, Model, World, WorldId, text};

use crate::{Condition, ModelFault, forcing, frame::Frame, work::Work};

type Outcome = Result<(), ModelFault>;

/// Checks a countermodel to the claim, under the limits for a file of so many bytes.
pub fn check(claim: &Claim, model: &Model, conditions: &[Condition], bytes: usize) -> Outcome {
    well_formed(claim.formulas().entries(), model)?;
    let frame = Frame::new(model)?;
    let mut work = Work::for_file(bytes);
    hereditary(claim, model, &frame, &mut work)?;
    if let Some(&[upper, lower, successor]) = frame.forward_confluence(&mut work)?.as_deref() {
        return Err(ModelFault::Confluence { lower, upper, successor });
    }
    if forcing::root_forces(claim, model, &frame)? {
        return Err(ModelFault::RootForces(model.root));
    }
    for &condition in conditions {
        if let Some(worlds) = frame.failure(condition, &mut Work::for_file(bytes))? {
            return Err(ModelFault::Frame { condition, worlds });
        }
    }
    Ok(())
}

/// If `x ≤ y`, then `V(x) ⊆ V(y)`.
fn hereditary(claim: &Claim, model: &Model, frame: &Frame, work: &mut Work) -> Outcome {
    let v = |world: WorldId| &model.worlds[world.index()].atoms;
    for [x, y] in frame.above.pairs() {
        work.spend(v(x).len())?;
        if let Some(&lost) = v(x).iter().find(|atom| v(y).binary_search(atom).is_err()) {
            let atom = text::formula_excerpt(claim.formulas(), lost)?;
            return Err(ModelFault::Heredity { atom, lower: x, upper: y });
        }
    }
    Ok(())
}

/// Each id names a world or an atom, and each list is strictly increasing.
fn well_formed(table: &[Formula], model: &Model) -> Outcome {
    let named = model.worlds.iter().flat_map(|world| world.above.iter().chain(&world.successors));
    if let Some(&id) = named.chain([&model.root]).find(|id| id.index() >= model.worlds.len()) {
        return Err(ModelFault::NoSuchWorld(id));
    }
    let is_atom = |id: FormulaId| matches!(table.get(id.index()), Some(Formula::Atom(_)));
    for (World { atoms, above, successors }, world) in model.worlds.iter().zip((0..).map(WorldId)) {
        if let Some(&id) = atoms.iter().find(|&&id| !is_atom(id)) {
            return Err(ModelFault::NotAnAtom(world, id));
        } else if !(increasing(atoms) && increasing(above) && increasing(successors)) {
            return Err(ModelFault::Unsorted(world));
        }
    }
    Ok(())
}

fn increasing<T: Ord>(list: &[T]) -> bool {
    list.is_sorted_by(|a, b| a < b)
}
