//! The names of logics, and the bytes of format version 2.

use fik_certs::logics::labelled::{self, Derivation, Fact, Step};
use fik_certs::logics::{Certificate, Condition, Countermodel, Evidence, Logic, names};
use fik_certs::{FileError, FormulaId, LabelId, LemmaId, Model, World, WorldId};
use sha2::{Digest, Sha256};

/// The claim `p`, and a countermodel of one empty world that is not fallible.
const CLAIM: &[u8] = b"\x01\x02\x01p\x01\x00\x00\x01\x00";
const MODEL: &[u8] = b"\x01\x00\x01\x00\x00\x00\x00";

fn logic(name: &str) -> Logic {
    name.parse().unwrap()
}

fn sealed(payload: &[&[u8]]) -> Vec<u8> {
    let body = [&b"\x89FIKC\r\n\x02"[..], &payload.concat()].concat();
    [&body[..], &Sha256::digest(&body)].concat()
}

fn about_p(logic: Logic, evidence: Evidence) -> Certificate {
    Certificate::new(logic, "p".parse().unwrap(), evidence)
}

fn point(fallible: Vec<WorldId>) -> Evidence {
    let model = Model { root: WorldId(0), worlds: vec![World::default()] };
    Evidence::Countermodel(Countermodel::new(model, fallible))
}

#[test]
fn every_set_of_conditions_has_a_name_that_reads_back() {
    for bits in 0..1 << Condition::ALL.len() {
        let chosen = Condition::ALL.iter().enumerate().filter(|(index, _)| bits >> index & 1 == 1);
        let set: Logic = chosen.map(|(_, &condition)| condition).collect();
        assert_eq!(logic(&set.to_string()), set);
    }
    assert_eq!(names().len(), 7 + 2 * 15);
    for entry in names() {
        assert_eq!(entry.logic.to_string(), entry.name);
        assert!(entry.aliases.iter().all(|alias| logic(alias) == entry.logic));
    }
}

#[test]
fn two_names_for_the_same_conditions_are_one_logic() {
    for (given, printed) in [
        ("FIK+backward-confluent", "IK"),
        ("CCDL", "WK"),
        ("CK+forward-confluent+infallible", "FIK"),
        ("kd45", "D45"),
        ("IK + transitive + Reflexive", "IS4"),
        ("IT+reflexive", "IT"),
        ("FIK+transitive+reflexive", "FIK+reflexive+transitive"),
        ("LIK+serial", "LIKD"),
    ] {
        assert_eq!(logic(given).to_string(), printed);
    }
}

#[test]
fn a_name_that_could_mislead_is_refused_with_the_reason() {
    for (given, reason) in [
        ("FIK+4", "4 is an axiom, and a logic is given by conditions on frames"),
        ("iK", "part of CK, or IK;"),
        ("iS4", "part of CS4, or IS4;"),
        ("IK+acyclic", "no condition is called \"acyclic\""),
        ("IK+", "no condition is called \"\""),
        ("GL", "no logic is called \"GL\""),
        ("", "no logic is called \"\""),
    ] {
        let message = given.parse::<Logic>().unwrap_err().to_string();
        assert!(message.contains(reason), "{given}: {message}");
    }
}

#[test]
fn the_logic_decides_the_version() {
    let in_fik = about_p(Logic::FIK, point(Vec::new()));
    let old = fik_certs::Certificate::try_from(in_fik.clone()).unwrap();
    assert_eq!(in_fik.to_bytes(), old.to_bytes());
    assert_eq!(Certificate::from_bytes(&old.to_bytes()), Ok(in_fik));

    let in_wk = about_p(logic("WK"), point(Vec::new()));
    assert_eq!(in_wk.to_bytes(), sealed(&[b"\x01\x00", CLAIM, MODEL]));
    assert_eq!(fik_certs::Certificate::from_bytes(&in_wk.to_bytes()), Err(FileError::Version(2)));
    assert_eq!(fik_certs::Certificate::try_from(in_wk), Err(FileError::Version(2)));
}

#[test]
fn version_1_takes_no_model_with_a_fallible_world() {
    let evidence = point(vec![WorldId(0)]);
    assert_eq!(fik_certs::Evidence::try_from(evidence.clone()), Err(evidence));
}

#[test]
fn a_logic_has_one_encoding() {
    for (conditions, reason) in [
        (&b"\x02\x00\x01"[..], "a certificate for FIK is of format version 1"),
        (b"\x02\x02\x01", "not strictly increasing"),
        (b"\x02\x02\x02", "not strictly increasing"),
        (b"\x01\x0a", "0 <= i < 10"),
    ] {
        let error = Certificate::from_bytes(&sealed(&[conditions, CLAIM, MODEL])).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
    let fallible_in_fik = about_p(Logic::FIK, point(vec![WorldId(0)]));
    assert!(Certificate::from_bytes(&fallible_in_fik.to_bytes()).is_err());
}

#[test]
fn every_rule_and_fact_is_read_as_it_was_written() {
    use Step::*;
    let ([x, y, z], f) = ([1, 200, 70_000].map(LabelId), FormulaId(3));
    let mut steps = vec![Lemma(LemmaId(5), [z, x].into())];
    steps.extend([TopR, BotL, BotSerial, Serial, Reflexive].map(|rule| rule(x)));
    steps.extend([BotAlong, Classical, Symmetric].map(|rule| rule(x, y)));
    steps.extend([Forward, Backward, Downward, Transitive, Euclidean].map(|rule| rule(x, y, z)));
    steps.extend([Mon, BoxL, DiaR1, SuccR].map(|rule| rule(x, y, f)));
    steps.extend([Id, BotId, AndL, AndR, OrL, OrR, ImpL, ImpR, ImpR1].map(|rule| rule(x, f)));
    steps.extend([BoxR, BoxR1, DiaL, DiaR, Cut].map(|rule| rule(x, f)));
    let mut facts = vec![Fact::Order(x, y), Fact::Access(y, z)];
    facts.extend([Fact::Left, Fact::Right, Fact::Successor].map(|fact| fact(x, f)));
    let lemmas = vec![labelled::Lemma::new(y, facts, vec![TopR(x)])];

    let certificate = about_p(Logic::CK, Evidence::Labelled(Derivation::new(lemmas, steps)));
    assert_eq!(
        certificate.evidence.to_string(),
        "labelled derivation, 33 steps, 1 lemma, with cut"
    );
    assert_eq!(Certificate::from_bytes(&certificate.to_bytes()), Ok(certificate));
}
