//! Evidence in LaTeX, in the paper's notation, as a fragment or a whole document.
//!
//! Lengths are in ems, and are worked out from the metrics of Computer Modern. If the document has
//! other fonts or narrower lines, `\fikfit` scales a figure down rather than let it overrun.

pub mod comparison;
mod contexts;
mod derivation;
mod math;
mod model;
mod pieces;
mod plan;

use fik_certs::Claim;
use math::Math;

use super::figure::Figure;
use super::nested::view_of;
use super::{Rendered, Style, at_most};
use crate::report::Exhibit;

/// The package that sets a derivation. A document can load only one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Package {
    Bussproofs,
    Ebproof,
}

/// A claim is set in full up to this many characters, and with abbreviations past it.
const FULL_CLAIM: usize = 600;
const LONGEST_CLAIM: usize = 100_000;

/// The size of type in figures, and the line's length in its ems and in points.
struct Measure {
    size: &'static str,
    ems: f64,
    points: f64,
}

/// The `article` class, which is as narrow as those of most journals.
const FRAGMENT: Measure = Measure { size: r"\footnotesize", ems: 40.5, points: 345.0 };
/// A4, with margins of 2 cm.
const STANDALONE: Measure = Measure { size: r"\small", ems: 52.0, points: 483.0 };

/// The body of a beamer frame is itself a definition, where a `#1` stops the build. So `\fikfit`
/// takes its argument as a box, and places that when the box ends.
const MACROS: &str = r"\providecommand{\fikprincipal}{}
\providecommand{\fikfit}{\par\medskip\begingroup\centering\leavevmode
  \afterassignment\fikafterbox\setbox0\hbox}
\providecommand{\fikafterbox}{\aftergroup\fikplacebox}
\providecommand{\fikplacebox}{\ifdefined\resizebox
  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{\box0}\else\box0\fi\par
  \endgroup\medskip}
";

/// Switches off babel's shorthands, which would respace punctuation, and the active `=` of Turkish,
/// which TikZ cannot read.
const NO_SHORTHANDS: &str =
    r"\ifdefined\languageshorthands\languageshorthands{none}\fi\catcode61 12";

pub fn document(exhibit: &Exhibit, style: Style) -> Rendered {
    at_most(exhibit.claim.to_string().len(), LONGEST_CLAIM, "characters of the claim")?;
    let figure = Figure::of(exhibit, &derivation::ROOM, style)?;
    let Exhibit { claim, summary, sha256, .. } = exhibit;
    let measure = if style.standalone { STANDALONE } else { FRAGMENT };
    let mut math = Math::new(claim.formulas(), 0.38 * measure.ems);
    let statement = style.standalone.then(|| statement(claim, &mut math));
    let (package, mut body) = match &figure {
        Figure::Trees { trees, key } => (
            if style.package == Package::Bussproofs { "bussproofs" } else { "ebproof" },
            derivation::key(key, &mut math)
                + &derivation::figures(trees, &mut math, &measure, style.package),
        ),
        Figure::Model(model) => {
            ("tikz", model::figure(exhibit, model, &mut math, &measure, style)?)
        }
    };
    let logic = exhibit.logic_in_words();
    if let Some(words) = logic.as_ref().filter(|_| !style.standalone) {
        let verdict = exhibit.verdict_before_logic();
        body = format!("\\noindent {verdict} {words}.\\par\\nobreak\n{body}");
    }
    if let Some(reason) = &exhibit.rejection {
        body = format!("\\textbf{{REJECTED:}} \\texttt{{{}}}\\par\n{body}", math::verbatim(reason));
    }
    let packages = format!(r"\usepackage{{amssymb,graphicx,{package}}}");
    let body = format!(
        "{MACROS}\\begingroup{NO_SHORTHANDS}\n{}\\raggedright\n{body}{}\\par\\endgroup\n",
        measure.size,
        math.legend()
    );
    let Some(statement) = statement else {
        return Ok(format!(
            "% Needs {packages}\n% {}: {claim:.200}\n% {summary}, SHA-256 {sha256}\n{body}",
            exhibit.verdict_in_logic()
        ));
    };
    let title = exhibit.title();
    let logic = logic.map(|words| format!("\\textbf{{Logic:}} {words}\\par\n")).unwrap_or_default();
    let summary = summary
        .replace("CC_FIK", r"$\mathbf{CC}_{\mathbf{FIK}}$")
        .replace("C_FIK", r"$\mathbf{C}_{\mathbf{FIK}}$");
    Ok(format!(
        r"\documentclass[a4paper]{{article}}
\usepackage[margin=2cm]{{geometry}}
{packages}
\begin{{document}}
\raggedright
\section*{{{title}}}
\textbf{{Claim:}} ${statement}$\par
{logic}\textbf{{Evidence:}} {summary}\par
\textbf{{SHA-256:}} \texttt{{{sha256}}}\par
\bigskip
{body}\end{{document}}
"
    ))
}

fn statement(claim: &Claim, math: &mut Math) -> String {
    let whole = super::tokens::Speller::new(claim.formulas());
    let speller = if claim.to_string().len() <= FULL_CLAIM { &whole } else { &math.speller };
    let tokens = match claim.sequent().as_formula() {
        Some(formula) => speller.definition(formula),
        None => view_of(claim.sequent()).tokens(speller),
    };
    math.breakable(&tokens)
}
