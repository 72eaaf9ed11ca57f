//! Checks a countermodel: that it is a model, on the frames asked for, and refutes the claim.

use fik_certs::{Claim, Formula, FormulaId, Model, World, WorldId, text};

use crate::forcing::{Paper, Semantics};
use crate::{Condition, ModelFault, evaluation, frame::Frame, work::Work};

pub type Outcome = Result<(), ModelFault>;

/// Checks a countermodel to the claim, under the limits for a file of so many bytes.
pub fn check(claim: &Claim, model: &Model, conditions: &[Condition], bytes: usize) -> Outcome {
    well_formed(claim.formulas().entries(), model)?;
    let frame = Frame::new(model)?;
    let mut work = Work::for_file(bytes);
    hereditary(claim, model, &frame, &mut work)?;
    forward_confluent(&frame, &mut work)?;
    refutes(&Paper, claim, model, &frame)?;
    conditions.iter().try_for_each(|&condition| meets(&frame, condition, bytes))
}

/// If `x ≤ y`, then `V(x) ⊆ V(y)`.
pub fn hereditary(claim: &Claim, model: &Model, frame: &Frame, work: &mut Work) -> Outcome {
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

pub fn forward_confluent(frame: &Frame, work: &mut Work) -> Outcome {
    match frame.forward_confluence(work)? {
        Some(at) => Err(ModelFault::Confluence { upper: at[0], lower: at[1], successor: at[2] }),
        None => Ok(()),
    }
}

/// The root does not force the claim.
pub fn refutes(semantics: &impl Semantics, claim: &Claim, model: &Model, frame: &Frame) -> Outcome {
    if evaluation::root_forces(semantics, claim, model, frame)? {
        return Err(ModelFault::RootForces(model.root));
    }
    Ok(())
}

/// The frame meets a further condition, whose test has an allowance of work to itself.
pub fn meets(frame: &Frame, condition: Condition, bytes: usize) -> Outcome {
    match frame.failure(condition, &mut Work::for_file(bytes))? {
        Some(worlds) => Err(ModelFault::Frame { condition, worlds }),
        None => Ok(()),
    }
}

/// Each id names a world or an atom, and each list is strictly increasing.
pub fn well_formed(table: &[Formula], model: &Model) -> Outcome {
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

pub fn increasing<T: Ord>(list: &[T]) -> bool {
    list.is_sorted_by(|a, b| a < b)
}
