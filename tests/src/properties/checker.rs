//! The checker against forged and arbitrary files.

use clap::ValueEnum;
use fik::internals;
use fik_certs::{Calculus, Certificate, Evidence};
use fik_check::{Condition, ModelFault, Rejection};
use sha2::{Digest, Sha256};

use super::prover::{is_proof, learned};
use super::{Tally, verified};
use crate::generate::Dice;
use crate::kripke::Kripke;
use crate::replay;
use crate::term::Nested;

/// An edited certificate is judged as the oracles judge it, to the very step.
pub fn forgery(bytes: &[u8], tally: &mut Tally) {
    // The edits have bytes of their own, so that a fuzzer can change them and keep the claim.
    let (edits, rest) = bytes.split_at(bytes.len().min(48));
    let (mut edits, mut dice) = (Dice::new(edits), Dice::new(rest));
    let calculus = dice.pick(&[Calculus::C, Calculus::C, Calculus::Cc]);
    let (real, _) = learned(&dice.claim().claim(), Some(calculus));
    let mut forged = real.clone();
    (0..=edits.below(3)).for_each(|_| edits.forge(&mut forged));
    let bytes = forged.to_bytes();
    let verdict = judged(&forged);
    tally.note("changed", forged != real);
    tally
        .note("changed and decoded", forged != real && !matches!(verdict, Err(Rejection::File(_))));
    tally.note("changed and accepted", forged != real && verdict.is_ok());

    let claim = &forged.claim;
    if verdict.is_ok() && *claim != real.claim {
        assert_eq!(is_proof(&learned(claim, None).0), is_proof(&forged), "{claim}");
    }
    if bytes.len() < 500 && edits.one_in(16) {
        internals::show(&bytes, edits.below(256) as u8);
    }
}

/// Evidence that misses one side condition, or just meets it, is judged as the oracles judge it.
pub fn near_misses(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let mut certificate = if dice.one_in(3) { dice.near_model() } else { dice.near_derivation() };
    let verdict = judged(&certificate);
    tally.note("accepted", verdict.is_ok());
    tally.note("models accepted", verdict.is_ok() && !is_proof(&certificate));
    if let Err(rejection) = &verdict {
        tally.note(missed(rejection), true);
    }
    if let Evidence::Countermodel(model) = &mut certificate.evidence {
        *model = dice.scattered(model);
        let scattered = fik_check::check(&certificate.to_bytes());
        assert_eq!(scattered.is_ok(), verdict.is_ok(), "{certificate:?}");
    }
    if let Some(accepted) = verdict.ok().filter(|accepted| !is_proof(accepted)) {
        let frame = [dice.pick(Condition::value_variants())];
        tally.note("frames accepted", verified::check_on(&accepted.to_bytes(), &frame).is_ok());
    }
}

/// The rule or condition that a near miss fails.
fn missed(rejection: &Rejection) -> &'static str {
    match rejection {
        Rejection::Step { rule, .. } => rule,
        Rejection::Model(ModelFault::Heredity { .. }) => "heredity",
        Rejection::Model(ModelFault::Confluence { .. }) => "confluence",
        Rejection::Model(ModelFault::RootForces(_)) => "forcing",
        other => panic!("no near miss: {other}"),
    }
}

/// The checker's verdict, which the oracles must share.
fn judged(certificate: &Certificate) -> Result<Certificate, Rejection> {
    let verdict = verified::check_on(&certificate.to_bytes(), &[]);
    let Certificate { claim, evidence } = certificate;
    match (evidence, &verdict) {
        (Evidence::Derivation(derivation), _) => {
            let fault = verdict.clone().err().map(|rejection| match rejection {
                Rejection::Step { part, step, .. } => (part, Some(step)),
                Rejection::Part(part, _) => (part, None),
                other => panic!("{other}"),
            });
            assert_eq!(fault, replay::first_fault(claim, derivation), "{claim}\n{derivation:?}");
        }
        (Evidence::Countermodel(model), _) => {
            let refutes = Kripke::of(claim, model).is_some_and(|kripke| {
                let sequent = Nested::of(claim.formulas(), claim.sequent());
                kripke.is_hereditary()
                    && kripke.confluence_gap().is_none()
                    && !kripke.forces(model.root.index(), &sequent)
            });
            assert_eq!(verdict.is_ok(), refutes, "{claim}\n{model:?}");
        }
    }
    verdict
}

/// No bytes make the checker panic, and what decodes has no other encoding.
pub fn raw_bytes(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let file = match dice.below(4) {
        0 => dice.rest().to_vec(),
        1 | 2 => sealed([b"\x89FIKC\r\n\x01", dice.rest()].concat()),
        _ => {
            let edits = dice.some(3, |dice| {
                (dice.below(1 << 16), dice.below(3), dice.some(2, |dice| dice.below(256) as u8))
            });
            let mut body = learned(&dice.nested(1).claim(), None).0.to_bytes();
            body.truncate(body.len() - 32);
            for (place, length, new) in edits {
                let start = place % body.len();
                body.splice(start..(start + length).min(body.len()), new);
            }
            sealed(body)
        }
    };
    let decoded = Certificate::from_bytes(&file);
    tally.note("decoded", decoded.is_ok());
    assert!(decoded.iter().all(|certificate| certificate.to_bytes() == file));
    let accepted = verified::check_on(&file, &[]);
    tally.note("accepted", accepted.is_ok());
    if let Ok(certificate) = accepted {
        assert_eq!(
            is_proof(&learned(&certificate.claim, None).0),
            is_proof(&certificate),
            "{}",
            certificate.claim
        );
    }
}

pub fn sealed(mut body: Vec<u8>) -> Vec<u8> {
    body.extend(Sha256::digest(&body));
    body
}
