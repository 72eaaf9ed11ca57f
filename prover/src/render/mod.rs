//! From a certificate to something that people read.

pub mod coq;
pub mod escape;
pub mod figure;
pub mod html;
pub mod labelled;
pub mod latex;
pub mod model;
pub mod names;
pub mod nested;
pub mod text;
pub mod tokens;
pub mod tree;
pub mod view;
mod wrap;

use fik_certs::logics::Evidence;
pub use latex::Package;
use tokens::Charset;

use crate::report::Exhibit;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Latex,
    Tikz,
    Dot,
    Html,
}

#[derive(Clone, Copy)]
pub struct Style {
    pub charset: Charset,
    /// Columns of text.
    pub width: usize,
    /// Hide what a step does not touch.
    pub compact: bool,
    /// Show all of each labelled sequent.
    pub whole: bool,
    /// Add a table of which world forces which subformula.
    pub table: bool,
    pub standalone: bool,
    pub package: Package,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            charset: Charset::Unicode,
            width: 100,
            compact: false,
            whole: false,
            table: false,
            standalone: false,
            package: Package::Bussproofs,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum RenderError {
    #[error("the evidence is too large to show in this format: the limit is {0} {1}")]
    TooLarge(usize, &'static str),
    #[error("this format draws countermodels; for a derivation, use text, latex or html")]
    NeedsModel,
    #[error("this kind of evidence cannot be shown")]
    UnknownKind,
}

pub type Rendered<T = String> = Result<T, RenderError>;

pub fn at_most(count: usize, limit: usize, unit: &'static str) -> Rendered<()> {
    if count > limit { Err(RenderError::TooLarge(limit, unit)) } else { Ok(()) }
}

pub fn render(exhibit: &Exhibit, format: Format, style: Style) -> Rendered {
    match (format, &exhibit.evidence) {
        (Format::Text, _) => {
            Ok(format!("{}\n{}", exhibit.heading_of_document(), text::evidence(exhibit, style)?))
        }
        (Format::Latex, _) | (Format::Tikz, Evidence::Countermodel(_)) => {
            latex::document(exhibit, style)
        }
        (Format::Dot, Evidence::Countermodel(model)) => model::dot::graph(exhibit, model, style),
        (Format::Tikz | Format::Dot, _) => Err(RenderError::NeedsModel),
        (Format::Html, _) => html::page(exhibit, style),
    }
}
