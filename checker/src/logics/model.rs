//! Checks a countermodel in any logic: that it is a model, of that logic, and refutes the claim.

use fik_certs::logics::{Condition, Countermodel, Logic};
use fik_certs::{Claim, Formula, FormulaId, Model, WorldId, memory, text};

use super::{Flaw, forcing::General};
use crate::model::{self, Outcome};
use crate::{Condition as OnFrame, Limit, ModelFault};
use crate::{forcing::Paper, frame::Frame, work::Work, worlds::Worlds};

/// Checks a countermodel to the claim, under the limits for a file of so many bytes. It must also
/// meet the `further` conditions.
pub fn check(
    logic: Logic,
    claim: &Claim,
    Countermodel { model, fallible, .. }: &Countermodel,
    further: &[OnFrame],
    bytes: usize,
) -> Outcome {
    model::well_formed(claim.formulas().entries(), model)?;
    let fallible = set_of_worlds(model, fallible)?;
    let frame = &Frame::new(model)?;
    let mut work = Work::for_file(bytes);
    model::hereditary(claim, model, frame, &mut work)?;
    fallibility_spreads(frame, &fallible)?;
    has_every_atom(claim, model, &fallible)?;

    let meets = |condition| model::meets(frame, condition, bytes);
    for condition in logic.conditions() {
        match condition {
            Condition::Infallible => infallible(&fallible),
            Condition::ForwardConfluent => model::forward_confluent(frame, &mut work),
            Condition::BackwardConfluent => meets(OnFrame::BackwardConfluent),
            Condition::DownwardConfluent => meets(OnFrame::DownwardConfluent),
            Condition::Classical => classical(frame),
            Condition::Serial => meets(OnFrame::Serial),
            Condition::Reflexive => meets(OnFrame::Reflexive),
            Condition::Symmetric => meets(OnFrame::Symmetric),
            Condition::Transitive => meets(OnFrame::Transitive),
            Condition::Euclidean => meets(OnFrame::Euclidean),
            _ => Err(Limit::Unknown.into()),
        }?;
    }

    // There the model has just been found infallible and forward confluent. So a successor that forces
    // A gives one to each world above, and the paper's cheaper clause for ◇ agrees.
    if logic.includes(Logic::FIK) {
        model::refutes(&Paper, claim, model, frame)?;
    } else {
        model::refutes(&General { fallible }, claim, model, frame)?;
    }
    further.iter().copied().try_for_each(meets)
}

/// The fallible worlds, if they exist and their list is strictly increasing.
fn set_of_worlds(model: &Model, fallible: &[WorldId]) -> Result<Worlds, ModelFault> {
    if let Some(&id) = fallible.iter().find(|id| id.index() >= model.worlds.len()) {
        return Err(ModelFault::NoSuchWorld(id));
    }
    if !model::increasing(fallible) {
        return Err(Flaw::Unsorted.into());
    }
    Ok(Worlds::of(fallible.iter().copied())?)
}

/// A fallible world has a successor. Its successors, and the worlds above it, are fallible.
fn fallibility_spreads(frame: &Frame, fallible: &Worlds) -> Result<(), Flaw> {
    let first_infallible =
        |worlds: &[WorldId]| worlds.iter().copied().find(|&w| !fallible.contains(w));
    for world in fallible.iter() {
        if let Some(upper) = first_infallible(&frame.above[world]) {
            return Err(Flaw::InfallibleAbove { world, upper });
        }
        if let Some(successor) = first_infallible(&frame.access[world]) {
            return Err(Flaw::InfallibleSuccessor { world, successor });
        }
        if frame.access[world].is_empty() {
            return Err(Flaw::NoSuccessor { world });
        }
    }
    Ok(())
}

/// Every atom of the claim is true at each of these worlds.
fn has_every_atom(claim: &Claim, model: &Model, worlds: &Worlds) -> Outcome {
    let table = claim.formulas();
    let ids = (0..table.entries().len()).map(FormulaId::new);
    let atoms = memory::collect(ids.filter(|&id| matches!(table[id], Formula::Atom(_))))?;
    for world in worlds.iter() {
        let listed = &model.worlds[world.index()].atoms;
        if let Some(&atom) = atoms.iter().find(|atom| listed.binary_search(atom).is_err()) {
            let atom = text::formula_excerpt(table, atom)?;
            return Err(Flaw::FalseAtom { world, atom }.into());
        }
    }
    Ok(())
}

/// No world is fallible.
fn infallible(fallible: &Worlds) -> Outcome {
    match fallible.iter().next() {
        Some(world) => Err(Flaw::NotInfallible { world }.into()),
        None => Ok(()),
    }
}

/// If `x ≤ y`, then `y ≤ x`: each listed pair lies within a cycle of them.
fn classical(frame: &Frame) -> Outcome {
    let component = frame.above.components()?;
    match frame.above.pairs().find(|[x, y]| component[x.index()] != component[y.index()]) {
        Some([lower, upper]) => Err(Flaw::NotClassical { lower, upper }.into()),
        None => Ok(()),
    }
}
