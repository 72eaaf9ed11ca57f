//! Importing a countermodel, and saying what is wrong with one in its author's names.

use std::collections::BTreeSet;

use fik_certs::logics::{Countermodel, Logic};
use fik_certs::text::formula_text;
use fik_certs::{Claim, Evidence, Formula, FormulaId, Model, World, WorldId};
use fik_check::{Condition, ModelFault, Rejection};

use super::document::StatedModel;
use super::strings::Strings;
use crate::answer::{Answer, ProveError, seal_on};
use crate::exchange::{Refusal, excerpt};
use crate::input::{InputError, printable};
use crate::logic::forcing;
use crate::render::model::{reason::Reason, text};
use crate::render::names::WorldNames;
use crate::render::{Style, tokens::Charset};

pub fn import(
    claim: Claim,
    stated: &StatedModel,
    frame: &[Condition],
    strings: &mut Strings,
) -> Result<(Answer, Vec<String>), Refusal> {
    let name = |world: WorldId| printable(&excerpt(&stated.worlds.entries[world.index()].0));
    let mut model = numbered(stated, strings)?;
    let table = &strings.reader.table;

    // A certificate keeps only the claim's atoms, but the others must be hereditary too.
    for (lower, upper) in forcing::order(&model) {
        if let Some(atom) = forcing::lost_atom(&model, lower, upper) {
            let (atom, lower, upper) = (formula_text(table, atom), name(lower), name(upper));
            return Err(Refusal::Wrong(format!(
                "heredity fails: `{atom}` is true at `{lower}`, but not at `{upper}` above it"
            )));
        }
    }
    let is_foreign = |atom: &mut FormulaId| atom.index() >= claim.formulas().entries().len();
    let foreign: BTreeSet<FormulaId> =
        model.worlds.iter_mut().flat_map(|w| w.atoms.extract_if(.., is_foreign)).collect();
    let note = |&atom| {
        format!(
            "the atom `{}` is not in the claim, so the certificate omits it",
            formula_text(table, atom)
        )
    };

    match seal_on(claim.clone(), Evidence::Countermodel(model.clone()), frame) {
        Err(ProveError::Internal(Rejection::Model(ModelFault::Confluence {
            lower,
            upper,
            successor,
        }))) => {
            let [lower, upper, successor] = [lower, upper, successor].map(name);
            Err(Refusal::Wrong(format!(
                "forward confluence fails: `{lower}` is below `{upper}` and has the successor \
                 `{successor}`, but no successor of `{upper}` is at or above `{successor}`"
            )))
        }
        Err(ProveError::Internal(Rejection::Model(ModelFault::RootForces(root)))) => {
            let style = Style { charset: Charset::Ascii, ..Style::default() };
            let reason = text::reason(
                &claim,
                &Reason::of(&claim, &Countermodel::new(model, Vec::new()), Logic::FIK),
                &name,
                style,
            );
            Err(Refusal::Wrong(format!(
                "the root, `{}`, forces the claim:\n{}",
                name(root),
                reason.trim_end()
            )))
        }
        Err(ProveError::Internal(Rejection::Model(ModelFault::Frame { condition, worlds }))) => {
            let names: Vec<String> = worlds.iter().map(|&w| format!("`{}`", name(w))).collect();
            Err(Refusal::Wrong(condition.failure(&names)))
        }
        answer => {
            let notes = renaming(&claim, &model, name).into_iter();
            Ok((answer?, notes.chain(foreign.iter().map(note)).collect()))
        }
    }
}

/// Says how the certificate shows each world that its author calls otherwise.
fn renaming(claim: &Claim, model: &Model, name: impl Fn(WorldId) -> String) -> Option<String> {
    let shown = WorldNames::apart_from(claim);
    let names = (0..model.worlds.len()).map(WorldId::new).map(|it| (name(it), shown.plain(it)));
    let renamed: Vec<String> = names
        .filter(|(old, new)| old != new)
        .map(|(old, new)| format!("`{old}` is {new}"))
        .collect();
    (!renamed.is_empty()).then(|| format!("in the certificate, {}", renamed.join(", ")))
}

fn numbered(stated: &StatedModel, strings: &mut Strings) -> Result<Model, Refusal> {
    let id = |name: &String, key: &str| match stated.worlds.positions.get(name) {
        Some(&position) => Ok(WorldId::new(position)),
        None => Err(Refusal::Wrong(format!(
            "`{key}` names the world `{}`, which is not in `worlds`",
            printable(&excerpt(name))
        ))),
    };
    let mut worlds = Vec::new();
    for (name, atoms) in &stated.worlds.entries {
        let atoms = atoms.iter().map(|text| atom(strings, text, name)).collect::<Result<_, _>>()?;
        worlds.push(World { atoms, ..World::default() });
    }
    for [lower, upper] in &stated.order {
        worlds[id(lower, "order")?.index()].above.push(id(upper, "order")?);
    }
    for [world, successor] in &stated.access {
        worlds[id(world, "access")?.index()].successors.push(id(successor, "access")?);
    }
    let mut model = Model { root: id(&stated.root, "root")?, worlds };
    forcing::normalise(&mut model);
    Ok(model)
}

fn atom(strings: &mut Strings, text: &str, world: &str) -> Result<FormulaId, InputError> {
    let place = || format!("an atom of the world `{}`", printable(&excerpt(world)));
    let formula = strings.read(text, place)?.as_formula();
    let atom = formula.filter(|&id| matches!(strings.reader.table[id], Formula::Atom(_)));
    atom.ok_or_else(|| {
        InputError::new(format!("`{}` is not an atom", excerpt(text))).in_source(&place())
    })
}
