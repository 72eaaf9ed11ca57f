//! A certificate in the other forms that the page shows or saves.

use fik_certs::logics::Evidence;
use fik_check::Condition;
use serde::Deserialize;

use super::drawing::Drawing;
use super::failure::{Failure, Outcome};
use crate::exchange::export;
use crate::render::coq::{CoqOptions, coq_theorem};
use crate::render::model::{access::Access, picture::Picture, svg};
use crate::render::names::WorldNames;
use crate::render::{self, RenderError, Style};
use crate::report::Exhibit;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// A whole document.
    Latex,
    /// LaTeX to paste into a paper.
    Fragment,
    /// A fragment, for `\input`.
    Tikz,
    Svg,
    Json,
    /// It needs only Coq's standard library.
    Coq,
}

/// The evidence of a rejected certificate goes up to its fault.
pub fn drawing(certificate: &[u8], frame: &[Condition]) -> Outcome<Drawing> {
    let exhibit = Exhibit::checked(certificate, frame).or_else(|fault| {
        Exhibit::rejected(certificate, &fault).ok_or_else(|| Failure::new(fault))
    })?;
    Drawing::of(&exhibit)
}

pub fn text(certificate: &[u8], format: Format, frame: &[Condition]) -> Outcome<String> {
    let exhibit = || Exhibit::checked(certificate, frame).map_err(Failure::new);
    let whole = Style { standalone: true, ..Style::default() };
    Ok(match format {
        Format::Latex => render::render(&exhibit()?, render::Format::Latex, whole)?,
        Format::Tikz => render::render(&exhibit()?, render::Format::Tikz, Style::default())?,
        Format::Fragment => render::render(&exhibit()?, render::Format::Latex, Style::default())?,
        Format::Svg => picture(&exhibit()?)?,
        Format::Json => export::json(&exhibit()?)?,
        Format::Coq => {
            let options =
                CoqOptions { standalone: true, frame: frame.into(), ..CoqOptions::default() };
            coq_theorem(certificate, &options).map_err(Failure::new)?
        }
    })
}

/// A countermodel's picture as a file of its own, which is dark on light in any theme.
fn picture(exhibit: &Exhibit) -> Outcome<String> {
    let Evidence::Countermodel(countermodel) = &exhibit.evidence else {
        return Err(RenderError::NeedsModel.into());
    };
    let (claim, model) = (&exhibit.claim, &countermodel.model);
    let picture = Picture::of(claim, countermodel, &Access::of(exhibit, model))?;
    let drawing = svg::drawing(&picture, model.root, &WorldNames::apart_from(claim));
    let style = format!("<style>\n{}</style>\n</svg>", include_str!("picture.css"));
    Ok(drawing
        .replacen("<svg", r#"<svg xmlns="http://www.w3.org/2000/svg""#, 1)
        .replace("var(--ink)", "#000")
        .replace("</svg>", &style))
}
