//! Checks that a countermodel is a model at all: heredity and forward confluence.
//!
//! Each is checked on the generating pairs of `≤`, and follows for their closure by induction.

use std::collections::{BTreeSet, VecDeque};

use fik_certs::{Claim, Formula, FormulaId, Formulas, Model, WorldId, text::formula_text};

use crate::{Limit, ModelFault, forcing, work::Work};

pub fn check(claim: &Claim, model: &Model, mut work: Work) -> Result<(), ModelFault> {
    well_formed(claim.formulas(), model)?;
    for (index, world) in model.worlds.iter().enumerate() {
        for &upper in &world.above {
            work.spend(world.atoms.len() + world.successors.len())?;
            hereditary(claim.formulas(), model, WorldId::new(index), upper)?;
            forward_confluent(model, WorldId::new(index), upper, &mut work)?;
        }
    }
    if forcing::root_forces(claim, model)? {
        return Err(ModelFault::RootForces(model.root));
    }
    Ok(())
}

fn well_formed(formulas: &Formulas, model: &Model) -> Result<(), ModelFault> {
    let named = model.worlds.iter().flat_map(|world| world.above.iter().chain(&world.successors));
    if let Some(&id) = named.chain([&model.root]).find(|id| id.index() >= model.worlds.len()) {
        return Err(ModelFault::NoSuchWorld(id));
    }
    for (index, world) in model.worlds.iter().enumerate() {
        let is_atom =
            |id: FormulaId| matches!(formulas.entries().get(id.index()), Some(Formula::Atom(_)));
        if let Some(&id) = world.atoms.iter().find(|&&id| !is_atom(id)) {
            return Err(ModelFault::NotAnAtom(WorldId::new(index), id));
        }
        if !(increasing(&world.atoms) && increasing(&world.above) && increasing(&world.successors))
        {
            return Err(ModelFault::Unsorted(WorldId::new(index)));
        }
    }
    Ok(())
}

fn increasing<T: Ord>(list: &[T]) -> bool {
    list.is_sorted_by(|a, b| a < b)
}

/// If `x ≤ y`, then `V(x) ⊆ V(y)`.
fn hereditary(table: &Formulas, model: &Model, x: WorldId, y: WorldId) -> Result<(), ModelFault> {
    let [below, above] = [x, y].map(|world| &model.worlds[world.index()].atoms);
    match below.iter().find(|atom| above.binary_search(atom).is_err()) {
        Some(&p) => Err(ModelFault::Heredity { atom: formula_text(table, p), lower: x, upper: y }),
        None => Ok(()),
    }
}

/// (FC): if `z ≤ x` and `R z y`, then some `t` has `R x t` and `y ≤ t`.
fn forward_confluent(
    model: &Model,
    z: WorldId,
    x: WorldId,
    work: &mut Work,
) -> Result<(), ModelFault> {
    for &y in &model.worlds[z.index()].successors {
        if !below_one_of(model, y, &model.worlds[x.index()].successors, work)? {
            return Err(ModelFault::Confluence { lower: z, upper: x, successor: y });
        }
    }
    Ok(())
}

/// Whether `y ≤ t` for some `t` in `targets`. Nearest worlds first, as the witness is mostly near.
fn below_one_of(
    model: &Model,
    y: WorldId,
    targets: &[WorldId],
    work: &mut Work,
) -> Result<bool, Limit> {
    if targets.binary_search(&y).is_ok() {
        return Ok(true);
    }
    let mut seen = BTreeSet::from([y]);
    let mut queue = VecDeque::from([y]);
    while let Some(world) = queue.pop_front() {
        let above = &model.worlds[world.index()].above[..];
        let mut lists = [above, targets];
        lists.sort_by_key(|list| list.len());
        for candidate in lists[0] {
            work.spend(1)?;
            if lists[1].binary_search(candidate).is_ok() {
                return Ok(true);
            }
        }
        work.spend(above.len())?;
        queue.extend(above.iter().filter(|&&next| seen.insert(next)));
    }
    Ok(false)
}
