//! What version 2 adds to a payload: one function for each table of `docs/format.md`.

use super::labelled::{Derivation, Fact, Lemma, Step};
use super::{Condition, Countermodel, Evidence, Logic};
use crate::decode::{self, formula_id, world_id};
use crate::reader::{Decoded, Reader};
use crate::{LabelId, LemmaId};

pub fn logic(r: &mut Reader) -> Decoded<Logic> {
    let conditions = r.list(condition)?;
    if !conditions.is_sorted_by(|a, b| a < b) {
        return Err(r.fault("the conditions of the logic are not strictly increasing"));
    }
    match conditions.into_iter().collect() {
        Logic::FIK => Err(r.fault("a certificate for FIK is of format version 1")),
        logic => Ok(logic),
    }
}

fn condition(r: &mut Reader) -> Decoded<Condition> {
    let tag = r.tag()?;
    let condition = Condition::ALL.get(usize::from(tag)).copied();
    condition.ok_or_else(|| r.no_such_tag(tag, Condition::ALL.len() as u8))
}

pub fn evidence(r: &mut Reader) -> Decoded<Evidence> {
    Ok(match r.tag()? {
        0 => Evidence::Nested(decode::derivation(r)?),
        1 => Evidence::Countermodel(countermodel(r)?),
        2 => Evidence::Labelled(derivation(r)?),
        tag => return Err(r.no_such_tag(tag, 3)),
    })
}

fn countermodel(r: &mut Reader) -> Decoded<Countermodel> {
    Ok(Countermodel { model: decode::model(r)?, fallible: r.list(world_id)? })
}

fn derivation(r: &mut Reader) -> Decoded<Derivation> {
    Ok(Derivation { lemmas: r.list(lemma)?, steps: r.list(step)? })
}

fn lemma(r: &mut Reader) -> Decoded<Lemma> {
    Ok(Lemma { first_fresh: label(r)?, facts: r.list(fact)?, steps: r.list(step)? })
}

fn fact(r: &mut Reader) -> Decoded<Fact> {
    Ok(match r.tag()? {
        0 => Fact::Order(label(r)?, label(r)?),
        1 => Fact::Access(label(r)?, label(r)?),
        2 => Fact::Left(label(r)?, formula_id(r)?),
        3 => Fact::Right(label(r)?, formula_id(r)?),
        4 => Fact::Successor(label(r)?, formula_id(r)?),
        tag => return Err(r.no_such_tag(tag, 5)),
    })
}

fn step(r: &mut Reader) -> Decoded<Step> {
    Ok(match r.tag()? {
        0 => Step::Id(label(r)?, formula_id(r)?),
        1 => Step::TopR(label(r)?),
        2 => Step::BotL(label(r)?),
        3 => Step::BotId(label(r)?, formula_id(r)?),
        4 => Step::Mon(label(r)?, label(r)?, formula_id(r)?),
        5 => Step::AndL(label(r)?, formula_id(r)?),
        6 => Step::AndR(label(r)?, formula_id(r)?),
        7 => Step::OrL(label(r)?, formula_id(r)?),
        8 => Step::OrR(label(r)?, formula_id(r)?),
        9 => Step::ImpL(label(r)?, formula_id(r)?),
        10 => Step::ImpR(label(r)?, formula_id(r)?),
        11 => Step::ImpR1(label(r)?, formula_id(r)?),
        12 => Step::BoxL(label(r)?, label(r)?, formula_id(r)?),
        13 => Step::BoxR(label(r)?, formula_id(r)?),
        14 => Step::BoxR1(label(r)?, formula_id(r)?),
        15 => Step::DiaL(label(r)?, formula_id(r)?),
        16 => Step::DiaR(label(r)?, formula_id(r)?),
        17 => Step::DiaR1(label(r)?, label(r)?, formula_id(r)?),
        18 => Step::SuccR(label(r)?, label(r)?, formula_id(r)?),
        19 => Step::BotAlong(label(r)?, label(r)?),
        20 => Step::BotSerial(label(r)?),
        21 => Step::Forward(label(r)?, label(r)?, label(r)?),
        22 => Step::Backward(label(r)?, label(r)?, label(r)?),
        23 => Step::Downward(label(r)?, label(r)?, label(r)?),
        24 => Step::Classical(label(r)?, label(r)?),
        25 => Step::Serial(label(r)?),
        26 => Step::Reflexive(label(r)?),
        27 => Step::Symmetric(label(r)?, label(r)?),
        28 => Step::Transitive(label(r)?, label(r)?, label(r)?),
        29 => Step::Euclidean(label(r)?, label(r)?, label(r)?),
        30 => Step::Cut(label(r)?, formula_id(r)?),
        31 => Step::Lemma(LemmaId(r.id()?), r.list(label)?.into()),
        tag => return Err(r.no_such_tag(tag, 32)),
    })
}

fn label(r: &mut Reader) -> Decoded<LabelId> {
    r.id().map(LabelId)
}
