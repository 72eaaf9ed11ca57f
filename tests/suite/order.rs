//! What the order of a claim's text may change, and what it may not.

use std::collections::BTreeSet;

use fik::Options;
use fik::internals::unchecked_evidence;
use fik_certs::{Calculus, Claim, Evidence};
use fik_tests::families::{join, parity};
use fik_tests::generate::Dice;
use fik_tests::logic_families::seats_and_clash;
use fik_tests::properties::{is_proof, learned};
use fik_tests::shuffle::shuffled;

use crate::support::seeded_bytes;

fn reordered(claim: &Claim, seed: u64) -> Claim {
    shuffled(claim, seed).parse().unwrap()
}

#[test]
fn shuffling_reaches_every_order_and_nothing_else() {
    let claim = "a & (b & c), d <-> e |- [ |- ~(f | g)]".parse().unwrap();
    let texts: BTreeSet<_> = (0..400).map(|seed| reordered(&claim, seed).to_string()).collect();
    assert_eq!(texts.len(), 6 * 2 * 2, "{texts:?}");
    assert!(texts.contains("d <-> e, c & a & b |- [|- ~(g | f)]"), "{texts:?}");
    assert_eq!(shuffled(&claim, 7), shuffled(&claim, 7));
}

#[test]
fn shuffling_keeps_the_verdict() {
    let mut changed = 0;
    for seed in 0..500 {
        let claim = Dice::new(&seeded_bytes(seed)).nested(2).claim();
        let other = reordered(&claim, seed);
        let [before, after] = [&claim, &other].map(|claim| is_proof(&learned(claim, None).0));
        assert_eq!(before, after, "{claim} against {other}");
        changed += usize::from(claim != other);
    }
    assert!(changed > 200, "{changed}");
}

/// Each of these takes exponentially more work if decisions follow the text.
fn is_proved_in_any_order(text: &str, work: u64) {
    let claim = text.parse().unwrap();
    for seed in 0..3 {
        let evidence = unchecked_evidence(&reordered(&claim, seed), &Options::default(), work);
        assert!(matches!(evidence, Some((Evidence::Derivation(_), _))), "seed {seed}");
    }
}

#[test]
fn a_cycle_of_premises_is_followed() {
    let all = join(" & ", (0..71).map(|i| format!("p{i}")));
    let edges = (0..71).map(|i| format!("(p{i} <-> p{}) -> {all}", (i + 1) % 71));
    is_proved_in_any_order(&format!("{} |- {all}", join(", ", edges)), 1 << 23);
}

#[test]
fn the_rules_that_contradict_most_are_decided_first() {
    let (seats, clash) = seats_and_clash(9, 8);
    is_proved_in_any_order(&format!("{} |- {clash}", seats.join(", ")), 1 << 21);
}

#[test]
fn a_problem_is_no_harder_for_the_implications_around_it() {
    let (seats, clash) = seats_and_clash(10, 9);
    let (all, each) = (seats.join(" & "), seats.join(" -> "));
    for claim in [
        format!("~~({all} -> {clash})"),
        format!("[]({each} -> {clash})"),
        format!("{all} |- q -> {clash}, r -> s"),
        format!("q | ({all} -> r | (s -> {clash}))"),
    ] {
        is_proved_in_any_order(&claim, 1 << 24);
    }
}

#[test]
fn a_chain_of_equivalences_is_followed() {
    let claim = parity(10, true).parse().unwrap();
    let answer = fik::prove(&claim, &Options::default()).unwrap();
    let Evidence::Derivation(derivation) = answer.certificate.evidence else { panic!() };
    assert!(derivation.lemmas.len() < 1500, "{}", derivation.lemmas.len());
}

#[test]
fn a_conclusion_waits_for_the_premises() {
    let stage = |i| {
        let step = |atom| format!("(c{i} & ~~<>{atom}{i} -> c{})", i + 1);
        format!("<>(a{i} | b{i}) & {} & {}", step("a"), step("b"))
    };
    is_proved_in_any_order(&format!("c0 & {} -> ~~c20", join(" & ", (0..20).map(stage))), 1 << 22);
}

#[test]
fn a_chain_is_one_rule_at_any_length() {
    // The search takes a chain of more than some hundreds in pieces.
    for length in [2, 3, 5, 511, 512, 513, 1100] {
        for (connective, calculus) in
            [(" & ", Calculus::C), (" | ", Calculus::C), (" | ", Calculus::Cc)]
        {
            let chain = join(connective, (0..length).map(|i| format!("p{i}")));
            let claim = reordered(&format!("{chain} |- {chain}").parse().unwrap(), 1);
            assert!(is_proof(&learned(&claim, Some(calculus)).0), "{length}");
        }
    }
}
