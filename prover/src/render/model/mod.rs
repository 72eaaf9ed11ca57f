//! Countermodels: their order without the pairs that go without saying, their layout, and the
//! reason why the claim fails.

pub mod access;
pub mod dot;
pub mod edge;
pub mod grid;
pub mod hasse;
pub mod picture;
pub mod reason;
pub mod svg;
pub mod text;

use fik_certs::logics::Countermodel;
use fik_certs::{Claim, Formula, FormulaId, World, WorldId};

use super::{Rendered, at_most};
use crate::logic::forcing::{self, Forcing};
use crate::report::Exhibit;

/// The most cells in a table of forcing.
const TABLE_CELLS: usize = 200_000;

pub fn atom_names<'a>(claim: &'a Claim, world: &World) -> Vec<&'a str> {
    let name = |&id: &FormulaId| match &claim.formulas()[id] {
        Formula::Atom(name) => Some(&**name),
        _ => None,
    };
    world.atoms.iter().filter_map(name).collect()
}

pub fn is_fallible(countermodel: &Countermodel, world: WorldId) -> bool {
    countermodel.fallible.binary_search(&world).is_ok()
}

/// The sentence on fallible worlds in a picture's caption, after a space, if there are any.
pub fn fallible_caption(countermodel: &Countermodel, bottom: &str) -> String {
    match countermodel.fallible[..] {
        [] => String::new(),
        _ => format!(" A shaded world is fallible: it forces {bottom}, and so every formula."),
    }
}

/// Each subformula, parts first, and whether each world forces it.
pub fn forcing_table(
    exhibit: &Exhibit,
    countermodel: &Countermodel,
) -> Rendered<Vec<(FormulaId, Vec<bool>)>> {
    let (table, model) = (exhibit.claim.formulas(), &countermodel.model);
    at_most(
        table.entries().len() * model.worlds.len(),
        TABLE_CELLS,
        "cells in a table of forcing",
    )?;
    let characters = super::tokens::lengths(table).into_iter().fold(0, usize::saturating_add);
    at_most(characters, 4 << 20, "characters of subformulas")?;
    let forcing = Forcing::of(&exhibit.claim, countermodel, exhibit.logic);
    let has_row = |&f: &FormulaId| table[f] != Formula::False || !countermodel.fallible.is_empty();
    let formulas = (0..table.entries().len()).map(FormulaId::new).filter(has_row);
    Ok(formulas
        .map(|f| (f, forcing::worlds(model).map(|w| forcing.forces(w, f)).collect()))
        .collect())
}
