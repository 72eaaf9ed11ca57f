//! A short notation for evidence.
//!
//! Steps are separated by `;`. Each is a rule, its node, any further numbers, and after `:` any
//! formulas: `boxL 0 1: []p` is (□L) on `[]p` at node 0, into block 1. A citation is
//! `lemma NODE LEMMA BLOCK...`.

use fik_certs::{Calculus, Certificate, Claim, Derivation, Evidence, FormulaId, Lemma, LemmaId};
use fik_certs::{Model, NodeId, Rule, Sequent, Step, World, WorldId, text};

/// A formula that is not in the claim gets an id past its table.
fn sequent(claim: &Claim, source: &str) -> Sequent {
    let lexer = |offset| text::next_token(source, offset);
    text::parse(&mut claim.formulas().clone(), lexer).unwrap()
}

pub fn formulas(claim: &Claim, list: &str) -> Vec<FormulaId> {
    sequent(claim, &format!("{list} |-")).nodes.remove(0).left
}

fn step(claim: &Claim, source: &str) -> Step {
    let (head, list) = source.split_once(':').unwrap_or((source, ""));
    let mut words = head.split_whitespace();
    let name = words.next().unwrap();
    let nodes: Vec<NodeId> = words.map(|word| NodeId(word.parse().unwrap())).collect();
    let rule = match (name, &nodes[1..], &formulas(claim, list)[..]) {
        ("botL", [], []) => Rule::BotL,
        ("topR", [], []) => Rule::TopR,
        ("id", [], &[f]) => Rule::Id(f),
        ("andL", [], &[f]) => Rule::AndL(f),
        ("andR", [], &[f]) => Rule::AndR(f),
        ("orL", [], &[f]) => Rule::OrL(f),
        ("orR", [], &[f]) => Rule::OrR(f),
        ("impL", [], &[f]) => Rule::ImpL(f),
        ("impR", [], &[f]) => Rule::ImpR(f),
        ("impR1", [], &[f]) => Rule::ImpR1(f),
        ("boxL", &[block], &[f]) => Rule::BoxL(f, block),
        ("boxR", [], &[f]) => Rule::BoxR(f),
        ("diaL", [], &[f]) => Rule::DiaL(f),
        ("diaR", &[block], &[f]) => Rule::DiaR(f, block),
        ("trans", &[upper], copied) => Rule::Trans(copied.into(), upper),
        ("inter", &[block, upper], []) => Rule::Inter(block, upper),
        ("lemma", [lemma, blocks @ ..], []) => Rule::Lemma(LemmaId(lemma.0), blocks.into()),
        _ => panic!("no such step: {source}"),
    };
    Step { node: nodes[0], rule }
}

/// Each lemma is a sequent and its steps.
pub fn derivation(
    calculus: Calculus,
    claim: &str,
    lemmas: &[(&str, &str)],
    main: &str,
) -> Certificate {
    let claim: Claim = claim.parse().unwrap();
    let steps = |list: &str| list.split_terminator(';').map(|one| step(&claim, one)).collect();
    let lemma = |&(goal, list)| Lemma { sequent: sequent(&claim, goal), steps: steps(list) };
    let (lemmas, steps) = (lemmas.iter().map(lemma).collect(), steps(main));
    Certificate { claim, evidence: Evidence::Derivation(Derivation { calculus, lemmas, steps }) }
}

/// Each world is its atoms, the worlds above it, and its successors.
pub fn model(claim: &str, root: u32, worlds: &[(&str, &[u32], &[u32])]) -> Certificate {
    let claim: Claim = claim.parse().unwrap();
    let ids = |list: &[u32]| list.iter().copied().map(WorldId).collect();
    let worlds = worlds.iter().map(|&(atoms, above, successors)| World {
        atoms: formulas(&claim, atoms),
        above: ids(above),
        successors: ids(successors),
    });
    let evidence = Evidence::Countermodel(Model { root: WorldId(root), worlds: worlds.collect() });
    Certificate { claim, evidence }
}

/// A model with root 0 and no true atom. Each world is those above it, and its successors.
pub fn bare_model(claim: &str, worlds: impl Iterator<Item = (Vec<u32>, Vec<u32>)>) -> Certificate {
    let ids = |list: Vec<u32>| list.into_iter().map(WorldId).collect();
    let world = |(above, successors)| World {
        atoms: Vec::new(),
        above: ids(above),
        successors: ids(successors),
    };
    let model = Model { root: WorldId(0), worlds: worlds.map(world).collect() };
    Certificate { claim: claim.parse().unwrap(), evidence: Evidence::Countermodel(model) }
}

/// `ok`, or the reason for the rejection.
pub fn verdict(certificate: &Certificate) -> String {
    match fik_check::check(&certificate.to_bytes()) {
        Ok(read) => {
            assert!(read == *certificate);
            "ok".into()
        }
        Err(rejection) => rejection.to_string(),
    }
}

/// Requires of each claim with its steps that the verdict ends in the words given.
#[track_caller]
pub fn table(calculi: &[Calculus], lemmas: &[(&str, &str)], rows: &[(&str, &str, &str)]) {
    for &calculus in calculi {
        for &(claim, steps, expected) in rows {
            let verdict = verdict(&derivation(calculus, claim, lemmas, steps));
            assert!(verdict.ends_with(expected), "{calculus}: {claim} by {steps}: {verdict}");
        }
    }
}

pub const C: &[Calculus] = &[Calculus::C];
pub const CC: &[Calculus] = &[Calculus::Cc];
pub const BOTH: &[Calculus] = &[Calculus::C, Calculus::Cc];
