//! The paper's theorems, on random cases.

use std::collections::BTreeSet;

use fik::internals::{applicable, premises};
use fik_certs::Calculus;
use fik_tests::generate::Dice;
use fik_tests::ipl;
use fik_tests::kripke::Kripke;
use fik_tests::properties::{is_proof, learned};
use fik_tests::term::{Nested, Term};

use crate::support::seeded_bytes;

fn for_seeds(count: u64, mut case: impl FnMut(&mut Dice)) {
    (0..count).for_each(|seed| case(&mut Dice::new(&seeded_bytes(seed))));
}

fn is_valid(term: &Term) -> bool {
    is_proof(&learned(&term.claim(), None).0)
}

#[test]
fn every_rule_preserves_forcing() {
    let mut tried = BTreeSet::new();
    for_seeds(3000, |dice| {
        let (model, claim) = (dice.model(), dice.nested(2).claim());
        let (table, conclusion) = (claim.formulas(), claim.sequent());
        let failing = model.worlds().filter(|&w| !model.forces(w, &Nested::of(table, conclusion)));
        let failing: Vec<usize> = failing.collect();
        for step in applicable(table, conclusion) {
            tried.insert(step.rule.name());
            let premises =
                premises(table, dice.pick(&[Calculus::C, Calculus::Cc]), conclusion, &step);
            for &world in &failing {
                let fails = |premise| !model.forces(world, &Nested::of(table, premise));
                assert!(premises.iter().any(fails), "{step:?} on {claim} at {world} of {model:?}");
            }
        }
    });
    assert_eq!(tried.len(), 16, "{tried:?}");
}

#[test]
fn forcing_is_hereditary() {
    for_seeds(5000, |dice| {
        let (model, term) = (dice.model(), dice.term(4));
        let forced = model.forcing(&term);
        let is_kept = |(x, y): (usize, usize)| !(model.order[x][y] && forced[x]) || forced[y];
        assert!(model.pairs().into_iter().all(is_kept), "{term} in {model:?}");
    });
}

#[test]
fn a_valid_disjunction_has_a_valid_disjunct() {
    let mut valid = 0;
    for_seeds(2000, |dice| {
        let a = dice.term(3);
        // Classically, the first two choices give a valid disjunction.
        let other = dice.term(3);
        let b = dice.pick(&[a.negated(), a.imp(&other), other]);
        let whole = is_valid(&a.or(&b));
        assert_eq!(whole, is_valid(&a) || is_valid(&b), "{a} | {b}");
        valid += usize::from(whole);
    });
    assert!(valid > 200, "{valid}");
}

#[test]
fn fik_is_conservative_over_ipl() {
    let mut valid = 0;
    for_seeds(3000, |dice| {
        let mut part = || dice.term_where(4, |term| !matches!(term, Term::Box(_) | Term::Dia(_)));
        let term = part().imp(&part().imp(&part()));
        let expected = ipl::is_valid(&term);
        assert_eq!(is_valid(&term), expected, "{term}");
        valid += usize::from(expected);
    });
    assert!((600..2400).contains(&valid), "{valid}");
}

/// In the paper's models, `a ≤ c`, `b ≤ d`, and `p` is true at `d` alone.
fn separates(access: &[(usize, usize)], special: Term, others: fn(&Term) -> bool) {
    let mut model = Kripke::new(4, &[(A, C), (B, D)], access);
    model.atoms[D].insert("p".into());
    assert!(model.is_hereditary() && model.confluence_gap().is_none());
    let agree = |term: &Term| model.forcing(term)[A] == model.forcing(term)[C];
    assert!(!agree(&special));
    for_seeds(5000, |dice| {
        let term = dice.term_where(5, others);
        assert!(agree(&term), "{term}");
    });
}

const A: usize = 0;
const B: usize = 1;
const C: usize = 2;
const D: usize = 3;

#[test]
fn box_cannot_be_defined_from_diamond() {
    let box_p = Term::Atom("p".into()).boxed();
    separates(&[(A, B), (A, D), (C, D)], box_p, |term| !matches!(term, Term::Box(_)));
}

#[test]
fn diamond_cannot_be_defined_from_box() {
    let diamond_p = Term::Atom("p".into()).dia();
    separates(&[(A, B), (C, B), (C, D)], diamond_p, |term| !matches!(term, Term::Dia(_)));
}
