//! Checking a file that someone else made: a certificate, JSON, or a derivation in D_FIK.

use fik_certs::limits;
use fik_certs::logics::Logic;

use super::card::{Card, Certified};
use super::failure::{Failure, Outcome};
use super::question::Question;
use crate::budget::Budget;
use crate::exchange::{Refusal, hilbert, import};
use crate::input::{self, InputError, Macros};
use crate::prove::{AnswerIn, Options};
use crate::report::{Exhibit, Mismatch, Verdict};

/// If the question names no logic, the file's own counts.
pub fn referee(question: &Question, name: &str, file: &[u8]) -> Outcome<Certified> {
    let expected = (!question.claim.trim().is_empty()).then(|| question.read()).transpose()?;
    let (options, name) = (question.options()?, name.to_lowercase());
    let logic = question.chosen_logic()?;
    let (answer, notes) = if input::is_certificate(file) || name.ends_with(".fikc") {
        match fik_check::check_in(file, logic, &options.frame) {
            Ok(certificate) => {
                (AnswerIn { certificate, bytes: file.into(), is_smallest: false }, Vec::new())
            }
            Err(rejection) => return Ok(rejected(file, &rejection)),
        }
    } else {
        match written(file, name.ends_with(".json"), &question.macros()?, logic, &options) {
            Ok(checked) => checked,
            Err(Refusal::Wrong(fault)) => return Ok(Card::bare(Verdict::Rejected, fault)),
            Err(Refusal::Unreadable(error)) => return Err(error.into()),
            Err(Refusal::Unfinished(error)) if error.limit().is_some() => {
                return Ok(Card::bare(Verdict::Unknown, error));
            }
            Err(Refusal::Unfinished(error)) => return Err(Failure::new(error)),
        }
    };
    let expected = expected.as_ref().map(|reading| &reading.claim);
    let reason = match Mismatch::of(&answer.certificate, expected, options.calculus) {
        None => return Ok(Card::accepted(answer, &options, notes)),
        Some(Mismatch::OtherClaim(claim)) => format!("the evidence is for another claim: {claim}"),
        Some(Mismatch::Cumulative) => {
            "the derivation is in CC_FIK, and Options asks for C_FIK".into()
        }
    };
    Ok(Card::bare(Verdict::Rejected, reason))
}

/// With the evidence up to its fault, where that can be shown.
fn rejected(file: &[u8], rejection: &fik_check::Rejection) -> Certified {
    match Exhibit::rejected(file, rejection) {
        Some(exhibit) => (Card::of(exhibit, Vec::new(), None), file.into()),
        None => Card::bare(Verdict::Rejected, rejection),
    }
}

/// The certificate for evidence in text, with notes.
fn written(
    file: &[u8],
    is_called_json: bool,
    macros: &Macros,
    logic: Option<Logic>,
    options: &Options,
) -> Result<(AnswerIn, Vec<String>), Refusal> {
    if file.len() > limits::TEXT_BYTES {
        let limit = limits::TEXT_BYTES >> 20;
        return Err(InputError::new(format!("the limit on text is {limit} MiB")).into());
    }
    let (text, budget) = (input::decode(file)?, Budget::new(None, options.memory));
    if is_called_json || text.trim_start().starts_with('{') {
        return import::import(&text, macros, logic, &options.frame, &budget);
    } else if let Some(other) = logic.filter(|&logic| logic != Logic::FIK) {
        let fault = format!("a derivation in D_FIK is for the logic FIK, but {other} was expected");
        return Err(Refusal::Wrong(fault));
    }
    let checked = hilbert::check(&text, macros, &budget).map_err(|refusal| match refusal {
        Refusal::Unreadable(error) => error.in_source("read as D_FIK").into(),
        other => other,
    })?;
    let lines = "every line of the D_FIK derivation is right; the certificate is a new proof of \
                 the last one";
    let notes = checked.notes.iter().map(|note| note.in_source("the file")).chain([lines.into()]);
    Ok((checked.certify(&budget)?.into(), notes.collect()))
}
