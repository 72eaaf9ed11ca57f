//! Reading a D_FIK derivation: `NUMBER. FORMULA ; REASON`, one step a line.

use fik_certs::FormulaId;
use fik_certs::text::SyntaxError;

use super::AXIOMS;
use crate::input::{Comments, InputError, Reader, list};

pub struct Line {
    /// The author's number for the step.
    pub number: u64,
    pub formula: FormulaId,
    pub reason: Reason,
}

#[derive(Clone, Copy)]
pub enum Reason {
    Ipl,
    /// A position in `AXIOMS`.
    Axiom(usize),
    ModusPonens(u64, u64),
    Necessitation(u64),
}

const FORM: &str = "a line is `NUMBER. FORMULA ; REASON`, as in `1. p & q -> p ; IPL`";
const REASONS: &str = "the reasons are IPL, Kbox, Kdia, N, DP, wCD, `MP i j` and `NEC i`";

pub fn read(text: &str, reader: &mut Reader) -> Result<Vec<Line>, InputError> {
    list::content_lines(text)
        .map(|(place, text)| line(text, reader).map_err(|error| error.on_line(place)))
        .collect()
}

fn line(whole: &str, reader: &mut Reader) -> Result<Line, InputError> {
    let fault = |offset, message: &str, help| {
        InputError::at(whole, &SyntaxError::new(offset, message)).with_help(Some(help))
    };
    let text = whole.split(['%', '#']).next().unwrap_or_default().trim_end();
    let numbered = text
        .split_once('.')
        .and_then(|(number, _)| Some((number.trim().parse().ok()?, number.len() + 1)));
    let (number, start) =
        numbered.ok_or_else(|| fault(0, "expected a number and a full stop", FORM))?;
    let end = text.match_indices(';').map(|(at, _)| at).find(|&at| !text[..at].ends_with('\\'));
    let end = end.ok_or_else(|| fault(text.len(), "expected `;` and a reason", FORM))?;
    let formula = reader.sequent(whole, start..end, Comments::Refused)?.as_formula();
    let formula =
        formula.ok_or_else(|| fault(start, "expected a formula, found a sequent", FORM))?;
    let written = text[end + 1..].trim_start();
    let reason = reason(written)
        .ok_or_else(|| fault(text.len() - written.len(), "expected a reason", REASONS))?;
    Ok(Line { number, formula, reason })
}

fn reason(text: &str) -> Option<Reason> {
    let text = text.to_lowercase().replace('□', "box").replace('◇', "dia").replace('_', "");
    let mut words = text
        .split(|c: char| c.is_whitespace() || ",()".contains(c))
        .filter(|word| !word.is_empty());
    let name = words.next()?;
    let numbers: Vec<u64> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    match (name, &numbers[..]) {
        ("ipl", []) => Some(Reason::Ipl),
        ("mp", &[first, second]) => Some(Reason::ModusPonens(first, second)),
        ("nec", &[premise]) => Some(Reason::Necessitation(premise)),
        (_, []) => {
            AXIOMS.iter().position(|(axiom, _)| axiom.eq_ignore_ascii_case(name)).map(Reason::Axiom)
        }
        _ => None,
    }
}
