//! A payload to a claim and its evidence: one function for each table of `docs/format.md`.

use crate::memory::{self, Failure};
use crate::reader::{Decoded, OUT_OF_RANGE, Reader};
use crate::{BlockKind, Calculus, Claim, Derivation, Evidence, Formula, FormulaId, Lemma, LemmaId};
use crate::{Model, Node, NodeId, Rule, Sequent, Step, World, WorldId};

pub fn claim(r: &mut Reader) -> Decoded<Claim> {
    let table = r.list(formula)?;
    let sequent = sequent(r)?;
    Claim::as_printed(table, sequent).map_err(|failure| match failure {
        Failure::Invalid(malformed) => r.fault(malformed),
        Failure::Memory(lack) => lack.into(),
    })
}

fn formula(r: &mut Reader) -> Decoded<Formula> {
    Ok(match r.tag()? {
        0 => Formula::False,
        1 => Formula::True,
        2 => Formula::Atom(name(r)?),
        3 => Formula::And(formula_id(r)?, formula_id(r)?),
        4 => Formula::Or(formula_id(r)?, formula_id(r)?),
        5 => Formula::Imp(formula_id(r)?, formula_id(r)?),
        6 => Formula::Box(formula_id(r)?),
        7 => Formula::Dia(formula_id(r)?),
        tag => return Err(r.no_such_tag(tag, 8)),
    })
}

/// Bytes that are not UTF-8 become a name that no claim can have.
fn name(r: &mut Reader) -> Decoded<Box<str>> {
    match String::from_utf8(r.list(Reader::byte)?) {
        Ok(name) => Ok(name.into_boxed_str()),
        Err(_) => Ok(memory::boxed("\u{fffd}")?),
    }
}

pub fn sequent(r: &mut Reader) -> Decoded<Sequent> {
    Ok(Sequent { nodes: r.list(node)? })
}

fn node(r: &mut Reader) -> Decoded<Node> {
    let parent = match r.byte()? {
        0 => None,
        1 => Some((node_id(r)?, block_kind(r)?)),
        _ => return Err(r.fault(OUT_OF_RANGE)),
    };
    Ok(Node { parent, left: r.list(formula_id)?, right: r.list(formula_id)? })
}

fn block_kind(r: &mut Reader) -> Decoded<BlockKind> {
    match r.tag()? {
        0 => Ok(BlockKind::Modal),
        1 => Ok(BlockKind::Implication),
        tag => Err(r.no_such_tag(tag, 2)),
    }
}

pub fn evidence(r: &mut Reader) -> Decoded<Evidence> {
    match r.tag()? {
        0 => Ok(Evidence::Derivation(derivation(r)?)),
        1 => Ok(Evidence::Countermodel(model(r)?)),
        tag => Err(r.no_such_tag(tag, 2)),
    }
}

pub fn derivation(r: &mut Reader) -> Decoded<Derivation> {
    let calculus = match r.tag()? {
        0 => Calculus::C,
        1 => Calculus::Cc,
        tag => return Err(r.no_such_tag(tag, 2)),
    };
    Ok(Derivation { calculus, lemmas: r.list(lemma)?, steps: r.list(step)? })
}

fn lemma(r: &mut Reader) -> Decoded<Lemma> {
    Ok(Lemma { sequent: sequent(r)?, steps: r.list(step)? })
}

fn step(r: &mut Reader) -> Decoded<Step> {
    let node = node_id(r)?;
    let rule = match r.tag()? {
        0 => Rule::BotL,
        1 => Rule::TopR,
        2 => Rule::Id(formula_id(r)?),
        3 => Rule::AndL(formula_id(r)?),
        4 => Rule::AndR(formula_id(r)?),
        5 => Rule::OrL(formula_id(r)?),
        6 => Rule::OrR(formula_id(r)?),
        7 => Rule::ImpL(formula_id(r)?),
        8 => Rule::ImpR(formula_id(r)?),
        9 => Rule::BoxL(formula_id(r)?, node_id(r)?),
        10 => Rule::BoxR(formula_id(r)?),
        11 => Rule::DiaL(formula_id(r)?),
        12 => Rule::DiaR(formula_id(r)?, node_id(r)?),
        13 => Rule::Trans(r.list(formula_id)?.into(), node_id(r)?),
        14 => Rule::Inter(node_id(r)?, node_id(r)?),
        15 => Rule::ImpR1(formula_id(r)?),
        16 => Rule::Lemma(LemmaId(r.id()?), r.list(node_id)?.into()),
        tag => return Err(r.no_such_tag(tag, 17)),
    };
    Ok(Step { node, rule })
}

pub fn model(r: &mut Reader) -> Decoded<Model> {
    Ok(Model { root: world_id(r)?, worlds: r.list(world)? })
}

fn world(r: &mut Reader) -> Decoded<World> {
    let atoms = r.list(formula_id)?;
    Ok(World { atoms, above: r.list(world_id)?, successors: r.list(world_id)? })
}

pub fn formula_id(r: &mut Reader) -> Decoded<FormulaId> {
    r.id().map(FormulaId)
}

fn node_id(r: &mut Reader) -> Decoded<NodeId> {
    r.id().map(NodeId)
}

pub fn world_id(r: &mut Reader) -> Decoded<WorldId> {
    r.id().map(WorldId)
}
