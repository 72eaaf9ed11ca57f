//! The fuzz targets' properties on seeded bytes, with a floor on what they reach.

use fik_tests::properties::{self, Property, Tally};

use crate::support::seeded_bytes;

/// A failure names its seed, which alone makes the case again.
fn run(property: Property, cases: u64, floors: &[(&str, u64)]) {
    let mut tally = Tally::default();
    for seed in 0..cases {
        let case = std::panic::AssertUnwindSafe(|| tally.run(property, &seeded_bytes(seed)));
        assert!(std::panic::catch_unwind(case).is_ok(), "seed {seed} failed");
    }
    println!("{tally}");
    for &(what, floor) in floors {
        assert!(tally.count(what) >= floor, "too few reached {what}: {tally}");
    }
}

#[test]
fn prover_against_checker() {
    let floors = [
        ("valid", 1500),
        ("(inter)", 200),
        ("lemmas", 200),
        ("blocking", 50),
        ("guards", 200),
        ("with blocks", 200),
        ("paper engine finished", 3000),
        ("paper engine blocking", 50),
        ("shown", 500),
    ];
    run(properties::prover_against_checker, 4000, &floors);
}

#[test]
fn known_answers() {
    run(properties::known_answers, 3000, &[("theorems", 1000), ("false in a model", 1000)]);
}

#[test]
fn finder_against_checker() {
    let conditions = [
        "backward-confluent",
        "downward-confluent",
        "serial",
        "reflexive",
        "symmetric",
        "transitive",
        "euclidean",
        "acyclic",
    ];
    let mut floors = conditions.map(|condition| (condition, 200)).to_vec();
    floors.extend([("three worlds or more", 200), ("larger on the frame", 10)]);
    run(properties::finder_against_checker, 3000, &floors);
}

#[test]
fn forgery() {
    run(properties::forgery, 6000, &[("changed and decoded", 5000), ("changed and accepted", 500)]);
}

#[test]
fn near_misses() {
    let rules = "botL topR id andL andR orL orR impL impR boxL boxR diaL diaR trans inter impR1";
    let mut floors = Vec::from_iter(rules.split(' ').map(|rule| (rule, 10)));
    floors.extend(["heredity", "confluence"].map(|what| (what, 20)));
    floors.extend(["lemma", "forcing", "models accepted", "frames accepted"].map(|it| (it, 300)));
    run(properties::near_misses, 5000, &floors);
}

/// The labelled rules, but for cut and the citation.
const LABELLED_RULES: &str = "id topR botL botId mon andL andR orL orR impL impR impR1 boxL boxR \
    boxR1 diaL diaR diaR1 succR botAlong botSerial forward backward downward classical serial \
    reflexive symmetric transitive euclidean";

#[test]
fn logics_against_checker() {
    let mut floors = Vec::from_iter(LABELLED_RULES.split(' ').map(|rule| (rule, 5)));
    // It takes a claim that is made for it, and has a test of its own.
    floors.retain(|&(rule, _)| rule != "botSerial");
    floors.extend([("decided", 2490), ("labelled", 800), ("nested", 200), ("lemma", 10)]);
    floors.extend([("fallible worlds", 5), ("false in a model", 400), ("shown", 400)]);
    run(properties::logics_against_checker, 2500, &floors);
}

#[test]
fn logics_agree() {
    let mut floors = ["in two logics", "translated", "classical"].map(|it| (it, 600)).to_vec();
    floors.extend([("valid", 1000), ("not valid", 600), ("by an implied condition", 30)]);
    run(properties::logics_agree, 2400, &floors);
}

#[test]
fn near_misses_in_logics() {
    let mut floors = Vec::from_iter(LABELLED_RULES.split(' ').map(|rule| (rule, 20)));
    floors.extend(["cut", "lemma", "a lemma's statement", "forcing"].map(|what| (what, 20)));
    floors.extend(["a rule of another logic", "a label too early"].map(|what| (what, 200)));
    floors.extend(["fallible or classical", "conditions"].map(|what| (what, 100)));
    floors.extend(["derivations accepted", "models accepted"].map(|what| (what, 500)));
    run(properties::near_misses_in_logics, 6000, &floors);
}

#[test]
fn forgery_in_logics() {
    let floors = [("changed and decoded", 800), ("changed and accepted", 150)];
    run(properties::forgery_in_logics, 2500, &floors);
}

#[test]
fn raw_bytes() {
    run(properties::raw_bytes, 10_000, &[("decoded", 500), ("accepted", 500)]);
}

#[test]
fn pasted_claims_are_read_as_themselves_or_refused() {
    let floors = [("read", 15_000), ("read with macros", 2000), ("read with a note", 3000)];
    run(properties::pasted, 20_000, &floors);
}

#[test]
fn claims_in_tables_are_read_as_themselves_or_refused() {
    run(properties::tables, 10_000, &[("table rows", 8000), ("refused rows", 1000)]);
}

#[test]
fn readers() {
    run(
        properties::readers,
        10_000,
        &[("claims", 100), ("D_FIK derivations", 20), ("imports", 20), ("table rows", 500)],
    );
}
