//! What kind of file a text is, by its content and the ending of its name.

use super::lines::{content_lines, end_of_name};
use super::table::Layout;
use crate::input::diagnostic::{InputError, boundary};
use crate::input::tptp;

/// The first line of a list of the Logics Workbench.
const LWB_TITLE: &str = "benchmark formulas";

pub enum Kind {
    Tptp,
    Lwb,
    Table(Layout),
    /// Some line has a `name:`.
    Named,
    /// One claim, or one a line.
    Plain,
}

/// `extension` is in lower case.
pub fn kind(text: &str, extension: &str) -> Result<Kind, InputError> {
    let is_called_table = ["csv", "tsv", "tab"].contains(&extension);
    let mut lines = content_lines(text).map(|(_, line)| line.trim());
    if is_tptp(text, extension) {
        return Ok(Kind::Tptp);
    } else if is_dimacs(text) {
        let help = "write its clauses as a formula, with `|`, `&` and `~`";
        return Err(
            InputError::new("this is a DIMACS file, which is not read").with_help(Some(help))
        );
    } else if lines.next().is_some_and(|line| line.starts_with(LWB_TITLE))
        && lines.next() == Some("begin")
    {
        return Ok(Kind::Lwb);
    }
    // A header is short, and a claim may be very long.
    let top = &text[..boundary(text, 1 << 16)];
    Ok(match Layout::of_header(top, is_called_table).filter(|_| extension != "fik") {
        Some(layout) => Kind::Table(layout),
        None if is_named(text, is_called_table) => Kind::Named,
        None if is_called_table => Kind::Table(Layout::of_rows(text)?),
        None => Kind::Plain,
    })
}

/// A file that is called TPTP is taken as such even if it begins with something else.
pub fn is_tptp(text: &str, extension: &str) -> bool {
    tptp::begins(text) || (is_called_tptp(extension) && text.lines().any(tptp::begins))
}

pub fn is_called_tptp(extension: &str) -> bool {
    ["p", "tptp"].contains(&extension)
}

/// In a table, a colon may also stand in a cell, or after a separator.
fn is_named(text: &str, is_called_table: bool) -> bool {
    content_lines(text).any(|(_, line)| {
        end_of_name(line).is_some_and(|colon| {
            let name = line[..colon].trim();
            let is_row = is_called_table && name.contains([',', ';', '\t', '"']);
            !name.is_empty() && !is_row
        })
    })
}

fn is_dimacs(text: &str) -> bool {
    let mut lines = content_lines(text).map(|(_, line)| line.split_whitespace());
    let header = lines.find(|words| words.clone().next() != Some("c"));
    let words: Vec<&str> = header.into_iter().flatten().take(2).collect();
    matches!(words[..], ["p", "cnf" | "wcnf" | "dnf" | "sat"])
}

/// InToHyLo's formulas stand between `begin` and `end`. So may a list's, which can be read.
pub fn refuse_intohylo(text: &str) -> Result<(), InputError> {
    let mut words = content_lines(text).flat_map(|(_, line)| line.split_whitespace());
    if words.next() == Some("begin") && words.last() == Some("end") {
        let help = "leave out `begin` and `end`, and write `[]` for `[r1]` and `<>` for `<r1>`";
        return Err(
            InputError::new("this is an InToHyLo file, which is not read").with_help(Some(help))
        );
    }
    Ok(())
}
