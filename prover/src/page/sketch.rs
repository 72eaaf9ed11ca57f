//! A model that the user edits and asks about. The page keeps it, and hands it back each time.

use fik_certs::logics::{Certificate, Condition, Countermodel, Evidence, Logic};
use fik_certs::{Claim, Formula, FormulaId, Model, World, WorldId};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::card::Card;
use super::failure::{Failure, Outcome};
use super::question::Question;
use crate::budget::Budget;
use crate::exchange::{Refusal, import};
use crate::input::Macros;
use crate::logic::forcing::{self, Forcing};
use crate::render::model::{atom_names, is_fallible};
use crate::render::names::WorldNames;
use crate::render::{Style, html};
use crate::report::{Exhibit, Verdict};

/// It need not meet any condition.
#[derive(Serialize, Deserialize)]
pub struct Sketch {
    root: usize,
    worlds: Vec<Sketched>,
}

#[derive(Serialize, Deserialize)]
struct Sketched {
    atoms: Vec<String>,
    fallible: bool,
    above: Vec<usize>,
    successors: Vec<usize>,
}

/// A sketch, and what may go into it.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Board {
    sketch: Sketch,
    atoms: Vec<String>,
    /// What stands before a world's number in its name.
    stem: String,
    may_be_fallible: bool,
}

/// What the checker makes of a sketch.
#[derive(Serialize)]
pub struct Judgement {
    verdict: Card,
    /// Whether the root fails to force the claim, whatever else is wrong.
    refutes: bool,
    markup: String,
}

impl Board {
    pub fn of(exhibit: &Exhibit, countermodel: &Countermodel) -> Self {
        let (claim, model) = (&exhibit.claim, &countermodel.model);
        let sketched = |(world, id): (&World, WorldId)| Sketched {
            atoms: atom_names(claim, world).into_iter().map(String::from).collect(),
            fallible: is_fallible(countermodel, id),
            above: world.above.iter().map(|it| it.index()).collect(),
            successors: world.successors.iter().map(|it| it.index()).collect(),
        };
        let worlds = model.worlds.iter().zip(forcing::worlds(model)).map(sketched).collect();
        Self {
            sketch: Sketch { root: model.root.index(), worlds },
            atoms: atoms(claim).map(|(_, name)| name.into()).collect(),
            stem: WorldNames::apart_from(claim).plain(""),
            may_be_fallible: !exhibit.logic.has(Condition::Infallible),
        }
    }
}

impl Sketch {
    /// The worlds that force the question's claim. ◇ has the clause that needs no condition.
    pub fn worlds_forcing(&self, question: &Question) -> Outcome<Vec<usize>> {
        let claim = question.read()?.claim;
        let model = self.model(&claim)?;
        let forcing = Forcing::of(&claim, &model, Logic::CK);
        let worlds = forcing::worlds(&model.model).filter(|&world| forcing.forces_claim(world));
        Ok(worlds.map(|world| world.index()).collect())
    }

    /// Checks it as a countermodel to the claim of a certificate, in the logic of that.
    pub fn judge(&self, question: &Question, original: &[u8]) -> Outcome<(Judgement, Vec<u8>)> {
        let Certificate { logic, claim, .. } =
            Certificate::from_bytes(original).map_err(Failure::new)?;
        let (model, options) = (self.model(&claim)?, question.options()?);
        let refutes = !Forcing::of(&claim, &model, logic).forces_claim(model.model.root);
        let certificate = Certificate::new(logic, claim, Evidence::Countermodel(model));
        let mut exhibit = Exhibit::accepted(certificate, String::new());
        // An import tells a fault in the names of the worlds.
        let (text, macros) = (self.document(&exhibit), Macros::default());
        let imported = import::import(&text, &macros, None, &options.frame, &Budget::default());
        let (verdict, bytes) = match imported {
            Ok((answer, _)) => Card::accepted(answer, &options, Vec::new()),
            Err(Refusal::Wrong(fault)) => {
                exhibit.rejection = Some(fault.clone());
                Card::bare(Verdict::Rejected, fault)
            }
            Err(other) => return Err(Failure::new(other)),
        };
        let markup = html::evidence(&exhibit, Style::default())?;
        Ok((Judgement { verdict, refutes, markup }, bytes))
    }

    /// As JSON to import, with the names that the picture has.
    fn document(&self, Exhibit { claim, logic, .. }: &Exhibit) -> String {
        let (names, worlds) = (WorldNames::apart_from(claim), || self.worlds.iter().enumerate());
        let pairs = |others: fn(&Sketched) -> &[usize]| {
            let pairs = worlds().flat_map(|(x, it)| others(it).iter().map(move |&y| [x, y]));
            json!(pairs.map(|pair| pair.map(|it| names.plain(it))).collect::<Vec<_>>())
        };
        let fallible = worlds().filter(|(_, it)| it.fallible).map(|(x, _)| names.plain(x));
        // A map of `json!` would put the worlds in the order of their names.
        let atoms =
            worlds().map(|(x, it)| format!("{}: {}", json!(names.plain(x)), json!(it.atoms)));
        format!(
            r#"{{"claim": {}, "logic": "{logic}", "countermodel": {{"root": {}, "worlds": {{{}}},
                "fallible": {}, "order": {}, "access": {}}}}}"#,
            json!(claim.to_string()),
            json!(names.plain(self.root)),
            atoms.collect::<Vec<_>>().join(", "),
            json!(fallible.collect::<Vec<_>>()),
            pairs(|it| &it.above),
            pairs(|it| &it.successors),
        )
    }

    /// It has those atoms that the claim has.
    fn model(&self, claim: &Claim) -> Outcome<Countermodel> {
        let id = |&index: &usize| match index < self.worlds.len() {
            true => Ok(WorldId::new(index)),
            false => Err(Failure::new(format!("the model has no world {index}"))),
        };
        let world = |world: &Sketched| {
            let is_true = |name: &str| world.fallible || world.atoms.iter().any(|it| it == name);
            Ok(World {
                atoms: atoms(claim).filter(|(_, name)| is_true(name)).map(|(id, _)| id).collect(),
                above: world.above.iter().map(id).collect::<Outcome<_>>()?,
                successors: world.successors.iter().map(id).collect::<Outcome<_>>()?,
            })
        };
        let worlds = self.worlds.iter().map(world).collect::<Outcome<_>>()?;
        let mut model = Model { root: id(&self.root)?, worlds };
        forcing::normalise(&mut model);
        let fallible = forcing::worlds(&model).filter(|id| self.worlds[id.index()].fallible);
        Ok(Countermodel::new(model, fallible.collect()))
    }
}

fn atoms(claim: &Claim) -> impl Iterator<Item = (FormulaId, &str)> {
    claim.formulas().entries().iter().enumerate().filter_map(|(index, formula)| match formula {
        Formula::Atom(name) => Some((FormulaId::new(index), &**name)),
        _ => None,
    })
}
