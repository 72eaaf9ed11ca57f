//! Importing a countermodel, and saying what is wrong with one in its author's names.

use std::collections::BTreeSet;

use fik_certs::logics::{self, Countermodel, Evidence, Logic};
use fik_certs::text::formula_text;
use fik_certs::{Claim, Formula, FormulaId, Formulas, Model, World, WorldId};
use fik_check::{Condition, Flaw, ModelFault, Rejection};

use super::LOGIC_HELP;
use super::document::StatedModel;
use super::strings::Strings;
use crate::answer::{AnswerIn, ProveError, seal_in};
use crate::exchange::{Refusal, excerpt};
use crate::input::{InputError, printable};
use crate::logic::forcing;
use crate::render::model::{is_fallible, reason::Reason, text};
use crate::render::names::WorldNames;
use crate::render::{Style, tokens::Charset};

pub fn import(
    claim: Claim,
    logic: Logic,
    stated: &StatedModel,
    frame: &[Condition],
    strings: &mut Strings,
) -> Result<(AnswerIn, Vec<String>), Refusal> {
    let mut countermodel = numbered(stated, strings)?;
    let author = Author { stated, table: &strings.reader.table, logic };
    author.check_what_is_stated(&countermodel).map_err(Refusal::Wrong)?;
    let foreign = keep_the_claims_atoms(&claim, &mut countermodel);
    let note = |&atom| {
        let atom = formula_text(author.table, atom);
        format!("the atom `{atom}` is not in the claim, so the certificate omits it")
    };
    let answer = seal_in(logic, claim.clone(), Evidence::Countermodel(countermodel.clone()), frame);
    if let Err(ProveError::Internal(Rejection::Model(fault))) = &answer
        && let Some(message) = author.explain(fault, &claim, &countermodel)
    {
        return Err(Refusal::Wrong(message));
    }
    let notes = renaming(&claim, &countermodel.model, |world| author.name(world)).into_iter();
    Ok((answer?, notes.chain(foreign.iter().map(note)).collect()))
}

/// Drops the atoms that are not in the claim, and returns them. A fallible world gets all that are.
fn keep_the_claims_atoms(claim: &Claim, countermodel: &mut Countermodel) -> BTreeSet<FormulaId> {
    let (entries, worlds) = (claim.formulas().entries(), &mut countermodel.model.worlds);
    let is_foreign = |atom: &mut FormulaId| atom.index() >= entries.len();
    let foreign = worlds.iter_mut().flat_map(|w| w.atoms.extract_if(.., is_foreign)).collect();
    let atoms = (0..entries.len()).filter(|&index| matches!(entries[index], Formula::Atom(_)));
    let atoms: Vec<FormulaId> = atoms.map(FormulaId::new).collect();
    countermodel.fallible.iter().for_each(|world| worlds[world.index()].atoms.clone_from(&atoms));
    foreign
}

/// What it takes to tell a fault as the author sees the model.
struct Author<'a> {
    stated: &'a StatedModel,
    table: &'a Formulas,
    logic: Logic,
}

impl Author<'_> {
    fn name(&self, world: WorldId) -> String {
        printable(&excerpt(&self.stated.worlds.entries[world.index()].0))
    }

    fn quoted(&self, world: WorldId) -> String {
        format!("`{}`", self.name(world))
    }

    /// Finds the faults that a certificate would hide or disguise: it has only the claim's atoms,
    /// all of them at a fallible world, and in FIK no such world.
    fn check_what_is_stated(&self, countermodel: &Countermodel) -> Result<(), String> {
        let Countermodel { model, fallible, .. } = countermodel;
        let flaw = |flaw: Flaw| flaw.naming(|world| self.quoted(world));
        if let (true, &[world, ..]) = (self.logic.has(logics::Condition::Infallible), &fallible[..])
        {
            let (flaw, logic) = (flaw(Flaw::NotInfallible { world }), self.logic);
            return Err(format!("{flaw}\nhelp: {logic} has no fallible worlds; {LOGIC_HELP}"));
        }
        for (lower, upper) in forcing::order(model).filter(|it| !is_fallible(countermodel, it.1)) {
            if is_fallible(countermodel, lower) {
                return Err(flaw(Flaw::InfallibleAbove { world: lower, upper }));
            } else if let Some(atom) = forcing::lost_atom(model, lower, upper) {
                let atom = formula_text(self.table, atom);
                let [lower, upper] = [lower, upper].map(|world| self.quoted(world));
                return Err(format!(
                    "heredity fails: `{atom}` is true at {lower}, but not at {upper} above it"
                ));
            }
        }
        Ok(())
    }

    /// `None` for a fault that cannot be the author's.
    fn explain(&self, fault: &ModelFault, claim: &Claim, model: &Countermodel) -> Option<String> {
        let quoted = |world| self.quoted(world);
        Some(match *fault {
            ModelFault::Confluence { lower, upper, successor } => {
                let [lower, upper, successor] = [lower, upper, successor].map(quoted);
                format!(
                    "forward confluence fails: {lower} is below {upper} and has the successor \
                     {successor}, but no successor of {upper} is at or above {successor}"
                )
            }
            ModelFault::RootForces(root) => {
                let style = Style { charset: Charset::Ascii, ..Style::default() };
                let reason = Reason::of(claim, model, self.logic);
                let reason = text::reason(claim, &reason, &|world| self.name(world), style);
                format!("the root, {}, forces the claim:\n{}", quoted(root), reason.trim_end())
            }
            ModelFault::Frame { condition, ref worlds } => {
                condition.failure(&worlds.iter().copied().map(quoted).collect::<Vec<_>>())
            }
            ModelFault::Flaw(ref flaw) => flaw.naming(quoted),
            _ => return None,
        })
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

fn numbered(stated: &StatedModel, strings: &mut Strings) -> Result<Countermodel, Refusal> {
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
    let fallible = stated.fallible.iter().map(|name| id(name, "fallible"));
    let fallible = fallible.collect::<Result<BTreeSet<_>, _>>()?;
    Ok(Countermodel::new(model, fallible.into_iter().collect()))
}

fn atom(strings: &mut Strings, text: &str, world: &str) -> Result<FormulaId, InputError> {
    let place = || format!("an atom of the world `{}`", printable(&excerpt(world)));
    let formula = strings.read(text, place)?.as_formula();
    let atom = formula.filter(|&id| matches!(strings.reader.table[id], Formula::Atom(_)));
    let is_bottom = formula.is_some_and(|id| strings.reader.table[id] == Formula::False);
    let help = is_bottom.then_some("a world that forces ⊥ goes in the list `fallible`");
    atom.ok_or_else(|| {
        let error = InputError::new(format!("`{}` is not an atom", excerpt(text)));
        error.with_help(help).in_source(&place())
    })
}
