//! The prover in the other logics: against the checker, against known answers, and each logic
//! against the others.

use fik::{Options, internals};
use fik_certs::Claim;
use fik_certs::logics::{Certificate, Condition, Evidence, Logic, names};

use super::finder::{as_formula, failing_at};
use super::prover::{is_proof, learned};
use super::{Tally, verified};
use crate::classical;
use crate::generate::Dice;
use crate::translations::{TRANSLATED, into_fik};

/// Some logics may not be decidable, so the prover is let off past this. Floors see to the rest.
const WORK: u64 = 1 << 23;

/// The prover's evidence, taken before its own last gate and put through its bytes to the checker.
pub fn decide(claim: &Claim, logic: Logic) -> Option<Certificate> {
    let evidence = internals::unchecked_evidence_in(claim, logic, WORK)?;
    let certificate = Certificate::new(logic, claim.clone(), evidence);
    let verdict = verified::check_in(&certificate.to_bytes(), Some(logic), &[]);
    assert_eq!(verdict.as_ref(), Ok(&certificate), "{claim} in {logic}");
    Some(certificate)
}

fn verdict(claim: &Claim, logic: Logic) -> Option<bool> {
    decide(claim, logic).map(|certificate| certificate.evidence.is_proof())
}

/// What follows from a logic's axioms is proved, what fails in one of its models is refuted, and all
/// evidence is accepted, can be shown, and survives export.
pub fn logics_against_checker(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let (logic, choice, rules) = (dice.logic(), dice.below(256) as u8, dice.below(4));
    let (mut hidden_worlds, kind) = (None, dice.below(4));
    let claim = match kind {
        0 | 1 => dice.theorem(logic, rules).claim(),
        2 => dice.claim().claim(),
        _ => {
            let model = dice.model_of(logic);
            let sequent = failing_at(&mut dice, &model, 0, (2, 2));
            hidden_worlds = (!model.forces(0, &sequent)).then_some(model.order.len());
            if dice.one_in(2) { as_formula(&sequent).claim() } else { sequent.claim() }
        }
    };
    let certificate = decide(&claim, logic);
    tally.note("decided", certificate.is_some());
    let Some(certificate) = certificate else { return };
    let is_valid = certificate.evidence.is_proof();
    assert!(is_valid || kind > 1, "{claim} in {logic}");
    match &certificate.evidence {
        Evidence::Labelled(derivation) => {
            assert!(!logic.includes(Logic::FIK) || !is_proof(&learned(&claim, None).0), "{claim}");
            tally.note("labelled", true);
            derivation.all_steps().for_each(|step| tally.note(step.name(), true));
        }
        Evidence::Countermodel(it) => tally.note("fallible worlds", !it.fallible.is_empty()),
        _ => tally.note("nested", true),
    }
    if let Some(worlds) = hidden_worlds {
        let mut options = Options::default();
        options.smallest = true;
        let answer = fik::prove_in(&claim, logic, &options).unwrap();
        let Evidence::Countermodel(it) = answer.certificate.evidence else {
            panic!("{claim} in {logic}")
        };
        assert!(answer.is_smallest && it.model.worlds.len() <= worlds, "{claim} in {logic}");
        tally.note("false in a model", true);
    }
    let bytes = certificate.to_bytes();
    if bytes.len() < 600 && dice.one_in(4) {
        tally.note("shown", internals::show(&bytes, choice).is_some());
        let json = internals::export(&bytes).unwrap();
        let (imported, _) = internals::import(&json).unwrap_or_else(|why| panic!("{why}\n{json}"));
        let imported = fik_check::check_in(&imported, Some(logic), &[]).unwrap();
        assert_eq!((imported.claim, imported.evidence.is_proof()), (claim, is_valid));
    }
}

/// A theorem of a logic is one of all stronger logics, the translations agree with FIK's engine, and
/// the classical logics with a plain decider.
pub fn logics_agree(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let classical = names().iter().map(|it| it.logic).filter(|it| it.has(Condition::Classical));
    let kind = dice.below(3);
    let logic = match kind {
        0 => dice.logic(),
        1 => dice.pick(&TRANSLATED),
        _ => dice.pick(&Vec::from_iter(classical)),
    };
    let term = dice.disputed(logic);
    let claim = term.claim();
    let Some(is_valid) = verdict(&claim, logic) else { return };
    let (what, expected) = match kind {
        0 => {
            // Validity carries upward, and failure downward.
            let carries = |&other: &Logic| match is_valid {
                true => internals::extends(other, logic),
                false => internals::extends(logic, other),
            };
            let others = Vec::from_iter(std::iter::repeat_with(|| dice.logic()).take(12));
            let other = others
                .into_iter()
                .filter(carries)
                .min_by_key(|it| it.includes(logic) || logic.includes(*it));
            let other = other.unwrap_or(if is_valid {
                logic.with(dice.pick(Condition::ALL))
            } else {
                Logic::CK
            });
            tally.note("by an implied condition", !other.includes(logic) && !logic.includes(other));
            ("in two logics", verdict(&claim, other))
        }
        1 => ("translated", Some(is_proof(&learned(&into_fik(&term, logic).claim(), None).0))),
        _ => ("classical", classical::is_valid(&term, logic)),
    };
    assert!(expected.is_none_or(|expected| expected == is_valid), "{what}: {claim} in {logic}");
    tally.note(what, expected.is_some());
    tally.note("valid", is_valid);
    tally.note("not valid", !is_valid);
}
