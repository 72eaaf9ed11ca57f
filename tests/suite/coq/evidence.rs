//! Certificates that are written out, where their size or shape must not depend on the search.

use fik_certs::logics::{self, Logic};
use fik_certs::{Calculus, Certificate, Derivation, Evidence, Formula, FormulaId, Model};
use fik_certs::{NodeId, Rule, Step, World, WorldId};
use sha2::{Digest, Sha256};

pub fn at(node: u32, rule: Rule) -> Step {
    Step { node: NodeId(node), rule }
}

pub fn derivation(claim: &str, steps: impl IntoIterator<Item = Step>) -> Vec<u8> {
    let steps = steps.into_iter().collect();
    let derivation = Derivation { calculus: Calculus::C, lemmas: Vec::new(), steps };
    Certificate { claim: claim.parse().unwrap(), evidence: Evidence::Derivation(derivation) }
        .to_bytes()
}

/// `A |- true` by one step, whatever A is.
pub fn trivial(formula: &str) -> Vec<u8> {
    derivation(&format!("{formula} |- true"), [at(0, Rule::TopR)])
}

/// A derivation of `2 * count + 1` steps, with as many branches waiting at once as `count`.
pub fn branching(count: usize) -> Vec<u8> {
    let claim: fik_certs::Claim = "true -> true |- true".parse().unwrap();
    let principal = claim.formulas().find(&Formula::Imp(FormulaId(0), FormulaId(0))).unwrap();
    let splits = std::iter::repeat_n(at(0, Rule::ImpL(principal)), count);
    derivation(&claim.to_string(), splits.chain(std::iter::repeat_n(at(0, Rule::TopR), count + 1)))
}

/// A model with no true atom, from each world's upper worlds and successors.
pub fn model(claim: &str, worlds: impl IntoIterator<Item = (Vec<u32>, Vec<u32>)>) -> Vec<u8> {
    let ids = |list: Vec<u32>| list.into_iter().map(WorldId).collect();
    let world = |(above, successors)| World {
        atoms: Vec::new(),
        above: ids(above),
        successors: ids(successors),
    };
    let model = Model { root: WorldId(0), worlds: worlds.into_iter().map(world).collect() };
    Certificate { claim: claim.parse().unwrap(), evidence: Evidence::Countermodel(model) }
        .to_bytes()
}

pub fn in_logic(logic: Logic, claim: &str, evidence: logics::Evidence) -> Vec<u8> {
    logics::Certificate::new(logic, claim.parse().unwrap(), evidence).to_bytes()
}

pub fn labelled(logic: Logic, claim: &str, derivation: logics::labelled::Derivation) -> Vec<u8> {
    in_logic(logic, claim, logics::Evidence::Labelled(derivation))
}

/// A file of version 1 with this payload, and the right digest.
pub fn sealed(payload: &[u8]) -> Vec<u8> {
    resealed(1, payload)
}

pub fn resealed(version: u8, payload: &[u8]) -> Vec<u8> {
    let body = [b"\x89FIKC\r\n", &[version][..], payload].concat();
    [&body[..], &Sha256::digest(&body)].concat()
}

pub fn payload(file: &[u8]) -> &[u8] {
    &file[8..file.len() - 32]
}
