//! A certificate in the other forms that the page shows or saves.

use fik_check::Condition;
use serde::Deserialize;

use super::failure::{Failure, Outcome};
use crate::exchange::export;
use crate::render::coq::{CoqOptions, coq_theorem};
use crate::render::{self, Style, html};
use crate::report::Exhibit;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A whole document.
    Latex,
    /// A fragment, for `\input`.
    Tikz,
    Json,
    /// It needs only Coq's standard library.
    Coq,
}

/// The markup of the evidence. That of a rejected certificate goes up to its fault.
pub fn drawing(certificate: &[u8], frame: &[Condition]) -> Outcome<String> {
    let exhibit = Exhibit::checked(certificate, frame).or_else(|fault| {
        Exhibit::rejected(certificate, &fault).ok_or_else(|| Failure::new(fault))
    })?;
    Ok(html::evidence(&exhibit, Style::default())?)
}

pub fn text(certificate: &[u8], format: Format, frame: &[Condition]) -> Outcome<String> {
    let exhibit = || Exhibit::checked(certificate, frame).map_err(Failure::new);
    let whole = Style { standalone: true, ..Style::default() };
    Ok(match format {
        Format::Latex => render::render(&exhibit()?, render::Format::Latex, whole)?,
        Format::Tikz => render::render(&exhibit()?, render::Format::Tikz, Style::default())?,
        Format::Json => export::json(&exhibit()?)?,
        Format::Coq => {
            let options =
                CoqOptions { standalone: true, frame: frame.into(), ..CoqOptions::default() };
            coq_theorem(certificate, &options).map_err(Failure::new)?
        }
    })
}
