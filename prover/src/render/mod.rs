//! From a certificate to something that people read.

pub mod coq;
pub mod escape;
mod figure;
pub mod html;
mod latex;
pub mod model;
pub mod nested;
#[cfg(test)]
mod tests;
pub mod text;
pub mod tokens;
pub mod tree;
pub mod view;
mod wrap;

use fik_certs::Evidence;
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
    /// Add a table of which world forces which subformula.
    pub table: bool,
    pub standalone: bool,
    pub package: Package,
}

impl Default for Style {
    fn default() -> Self {
        let (charset, package) = (Charset::Unicode, Package::Bussproofs);
        Self { charset, width: 100, compact: false, table: false, standalone: false, package }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum RenderError {
    #[error("the evidence is too large to show in this format: the limit is {0} {1}")]
    TooLarge(usize, &'static str),
    #[error("this format draws countermodels; for a derivation, use text, latex or html")]
    NeedsModel,
}

pub type Rendered<T = String> = Result<T, RenderError>;

pub fn at_most(count: usize, limit: usize, unit: &'static str) -> Rendered<()> {
    if count > limit { Err(RenderError::TooLarge(limit, unit)) } else { Ok(()) }
}

pub fn render(exhibit: &Exhibit, format: Format, style: Style) -> Rendered {
    match (format, &exhibit.evidence) {
        (Format::Text, _) => {
            Ok(format!("{}\n{}", exhibit.heading(), text::evidence(exhibit, style)?))
        }
        (Format::Tikz | Format::Dot, Evidence::Derivation(_)) => Err(RenderError::NeedsModel),
        (Format::Latex | Format::Tikz, _) => latex::document(exhibit, style),
        (Format::Dot, Evidence::Countermodel(model)) => model::dot::graph(exhibit, model, style),
        (Format::Html, _) => html::page(exhibit, style),
    }
}
