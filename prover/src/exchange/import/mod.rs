//! Someone else's derivation or model, from JSON to a certificate. Nothing is repaired.

mod derivation;
mod document;
mod embedding;
mod inference;
mod model;
mod rule_names;

use document::Document;
use fik_certs::{Claim, Sequent};

use super::Refusal;
use crate::budget::Budget;
use crate::input::{Comments, InputError, Reader};
use crate::prove::Answer;

/// The certificate, and notes on what the author left out.
pub fn import(text: &str, budget: &Budget) -> Result<(Answer, Vec<String>), Refusal> {
    let document = Document::read(text)?;
    let mut reader = Reader::default();
    let sequent = read(&mut reader, &document.claim, || "the claim".into())?;
    let claim = Claim::new(&reader.table, &sequent).map_err(InputError::new)?;
    // All else is read into a copy of the claim's table, so that the ids agree.
    reader.table = claim.formulas().clone();
    match (document.steps, document.countermodel, document.calculus) {
        (Some(steps), None, calculus) => {
            derivation::import(claim, &steps, calculus.unwrap_or_default().into(), reader, budget)
        }
        (None, Some(model), None) => model::import(claim, &model, reader),
        (None, Some(_), Some(_)) => Err(InputError::new("a countermodel has no `calculus`").into()),
        _ => {
            Err(InputError::new("the file must have `steps` or `countermodel`, and not both")
                .into())
        }
    }
}

fn read(
    reader: &mut Reader,
    text: &str,
    place: impl FnOnce() -> String,
) -> Result<Sequent, InputError> {
    // With one backslash, `\neg`, `\to`, `\bot` and `\rangle` begin with JSON's escapes.
    let swallowed = ["\neg", "\to", "\rangle", "\right", "\rho", "\tau", "\theta", "\nu", "\u{8}"];
    let as_word = |lost: &&str| {
        text.match_indices(lost)
            .any(|(at, _)| lost.len() != 2 || !text[at + 2..].starts_with(char::is_alphanumeric))
    };
    if swallowed.iter().any(as_word) {
        let error = InputError::new("a LaTeX command was read as one of JSON's escapes");
        return Err(error.with_help(Some(document::BACKSLASH_HELP)).in_source(&place()));
    }
    reader
        .sequent(text, 0..text.len(), Comments::Refused)
        .map_err(|error| error.in_source(&place()))
}
