//! Certificates in the logics around FIK, whose models and rules are in `docs/logics.md`.
//!
//! Someone who cares only for FIK need not read this folder: when FIK is asked for, nothing here
//! can accept a file. `rules` and `conditional` have one function for each rule of the labelled
//! calculus, `forcing` has the clauses that differ from the paper's, and `model` the conditions.

mod branch;
mod conditional;
mod derivation;
mod flaw;
mod forcing;
mod model;
mod rules;

use fik_certs::logics::{Certificate, Evidence, Logic};
pub use flaw::Flaw;

use crate::{Condition, Limit, Part, Rejection};

/// Decodes a certificate, and checks its evidence in its own logic, which must be `expected` if
/// there is one.
pub fn check(
    bytes: &[u8],
    expected: Option<Logic>,
    frame: &[Condition],
) -> Result<Certificate, Rejection> {
    let certificate = Certificate::try_from_bytes(bytes)?;
    let &Certificate { logic, ref claim, ref evidence, .. } = &certificate;
    if let Some(expected) = expected
        && expected != logic
    {
        return Err(Rejection::OtherLogic { found: logic, expected });
    }
    let size = bytes.len();
    match evidence {
        // The models of such a logic are among those of FIK.
        Evidence::Nested(nested) if logic.includes(Logic::FIK) => {
            crate::derivation::check(claim, nested, size)?;
        }
        Evidence::Nested(_) => return Err(Rejection::NotAboveFik(logic)),
        Evidence::Labelled(labelled) => derivation::check(logic, claim, labelled, size)?,
        Evidence::Countermodel(countermodel) => {
            model::check(logic, claim, countermodel, frame, size)?;
        }
        _ => return Err(Rejection::Part(Part::Main, Limit::Unknown.into())),
    }
    Ok(certificate)
}

/// Why a file of format version 2 is no certificate for FIK.
pub fn not_fik(bytes: &[u8]) -> Rejection {
    match Certificate::try_from_bytes(bytes) {
        Ok(certificate) => Rejection::OtherLogic { found: certificate.logic, expected: Logic::FIK },
        Err(failure) => failure.into(),
    }
}
