//! The checker against forged files in the other logics.

use fik_certs::logics::{Certificate, Condition, Evidence, Logic};
use fik_check::{Fault, ModelFault, Rejection};

use super::checker::sealed;
use super::logics::decide;
use super::{Tally, verified};
use crate::generate::Dice;
use crate::kripke::Kripke;
use crate::labelled::Calculus;
use crate::replay;
use crate::term::Nested;

/// Evidence that misses one side condition, or just meets it, is judged as the oracles judge it.
pub fn near_misses_in_logics(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let certificate = if dice.one_in(3) { dice.near_general_model() } else { dice.near_labelled() };
    let verdict = judged(&certificate);
    let is_proof = certificate.evidence.is_proof();
    tally.note("derivations accepted", verdict.is_ok() && is_proof);
    tally.note("models accepted", verdict.is_ok() && !is_proof);
    match verdict {
        Ok(()) => {}
        Err(Rejection::Step { rule, fault, .. }) => {
            tally.note(rule, true);
            tally.note("a rule of another logic", matches!(fault, Fault::NotInLogic { .. }));
            tally.note("a label too early", matches!(fault, Fault::NoSuchLabel(_)));
        }
        Err(Rejection::Part(..)) => tally.note("a lemma's statement", true),
        Err(Rejection::Model(ModelFault::Flaw(_))) => tally.note("fallible or classical", true),
        Err(Rejection::Model(ModelFault::RootForces(_))) => tally.note("forcing", true),
        Err(Rejection::Model(_)) => tally.note("conditions", true),
        Err(other) => panic!("no near miss: {other}"),
    }
}

/// The prover's file, with its logic or some bytes changed and its checksum made right again, is
/// judged as the oracles judge it.
pub fn forgery_in_logics(bytes: &[u8], tally: &mut Tally) {
    // The edits have bytes of their own, so that a fuzzer can change them and keep the claim.
    let (edits, rest) = bytes.split_at(bytes.len().min(32));
    let (mut edits, mut dice) = (Dice::new(edits), Dice::new(rest));
    let logic = dice.logic();
    let Some(real) = decide(&dice.disputed(logic).claim(), logic) else { return };
    let mut forged = real.clone();
    if edits.one_in(3) {
        let toggled = edits.pick(Condition::ALL);
        let is_had = |&it: &Condition| logic.has(it) != (it == toggled);
        forged.logic = Condition::ALL.iter().copied().filter(is_had).collect();
    }
    let mut body = forged.to_bytes();
    body.truncate(body.len() - 32);
    for _ in 0..edits.below(3) + usize::from(forged == real) {
        // The evidence comes last, and small numbers are what it is made of.
        let place = body.len() - 1 - edits.below(body.len()).min(edits.below(body.len()));
        body[place] = body[place].wrapping_add(edits.pick(&[1, 255, 2, 254]));
    }
    let file = sealed(body);
    let Ok(forged) = Certificate::from_bytes(&file) else {
        return assert!(fik_check::check_in(&file, None, &[]).is_err());
    };
    assert_eq!(forged.to_bytes(), file);
    let is_accepted = judged(&forged).is_ok();
    tally.note("changed and decoded", forged != real);
    tally.note("changed and accepted", forged != real && is_accepted);
    if is_accepted && let Some(own) = decide(&forged.claim, forged.logic) {
        assert_eq!(own.evidence.is_proof(), forged.evidence.is_proof(), "{forged:?}");
    }
}

/// The checker's verdict, which the oracles must share. Only a file for FIK passes as one.
fn judged(certificate: &Certificate) -> Result<(), Rejection> {
    let (Certificate { logic, claim, evidence, .. }, bytes) = (certificate, certificate.to_bytes());
    let verdict = verified::check_in(&bytes, Some(*logic), &[]).map(drop);
    assert_eq!(fik_check::check(&bytes).is_ok(), verdict.is_ok() && *logic == Logic::FIK);
    let fault = || {
        verdict.clone().err().map(|rejection| match rejection {
            Rejection::Step { part, step, .. } => (part, Some(step)),
            Rejection::Part(part, _) => (part, None),
            other => panic!("{other}"),
        })
    };
    let is_agreed = match evidence {
        Evidence::Labelled(it) => fault() == Calculus { claim, logic: *logic }.first_fault(it),
        Evidence::Nested(it) if logic.includes(Logic::FIK) => {
            fault() == replay::first_fault(claim, it)
        }
        Evidence::Countermodel(it) => {
            let sequent = Nested::of(claim.formulas(), claim.sequent());
            let refutes = |model: Kripke| {
                model.is_model_of(*logic) && !model.forces(it.model.root.index(), &sequent)
            };
            verdict.is_ok() == Kripke::general(claim, it).is_some_and(refutes)
        }
        _ => verdict.is_err(),
    };
    assert!(is_agreed, "{verdict:?} in {logic} for {claim}\n{evidence:?}");
    verdict
}
