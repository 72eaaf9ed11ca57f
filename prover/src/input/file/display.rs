//! LaTeX's displays and tables in a list. Each row is a claim, unless it runs on into the next.

use std::ops::Range;

use super::edges::{Edge, Edges};
use super::entry::{Entry, List};
use super::lines::{end_of_name, is_heading};
use crate::input::diagnostic::InputError;
use crate::input::macros::Macros;
use crate::input::pieces::{Comments, Kind, Passage, Piece, latex, scan};
use crate::input::reader::{Origin, claim_in};

/// A display has at most so many lines.
const LONGEST: usize = 100_000;

struct Row {
    span: Range<usize>,
    line: usize,
    edges: Edges,
}

/// How many of these lines belong to a display that the first begins.
pub fn length(lines: &[(usize, &str)]) -> Option<usize> {
    let first = lines.first()?.1.trim();
    let mut lines = lines.iter().take(LONGEST).map(|(_, line)| line.trim_end());
    let mut names =
        first.split(r"\begin{").skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    let is_display =
        |name: &&str| latex::environment(name).is_some_and(|it| it.is_math || it.aligns);
    let end = match names.find(is_display).map(|name| format!(r"\end{{{name}}}")) {
        // After a name, one line is one claim.
        Some(end) if end_of_name(first).is_some() && first.contains(&end) => return None,
        Some(end) => end,
        _ if first.starts_with(r"\[") && !first.contains(r"\]") => r"\]".into(),
        _ if first == "$$" => {
            return lines.skip(1).position(|line| line.contains("$$")).map(|at| at + 2);
        }
        // Rows that were copied without their environment.
        _ if first.contains(r"\\") && end_of_name(first).is_none() => {
            let rows = lines.clone().take_while(|line| line.ends_with(r"\\")).count();
            return Some(
                rows + usize::from(lines.nth(rows).is_some_and(|line| end_of_name(line).is_none())),
            );
        }
        _ => return None,
    };
    // With no end, it takes all that is left.
    Some(lines.clone().position(|line| line.contains(&end)).map_or(lines.count(), |at| at + 1))
}

/// Adds the claims of a display, given its lines and their numbers.
pub fn add_rows(lines: &[(usize, &str)], macros: &Macros, list: &mut List) {
    let (mut text, first_line) = (String::new(), lines[0].0);
    for (index, (line, written)) in lines.iter().enumerate() {
        text += &"\n".repeat(line - lines[index.saturating_sub(1)].0);
        text += written;
    }
    let entry = |line, span: Range<usize>| {
        let (text, claim) = (text[span.clone()].into(), Ok(0..span.len()));
        Entry { line, name: None, text, claim, origin: Origin::Display }
    };
    let Ok(passage) = scan(&text, Comments::Skipped) else {
        return list.entries.push(entry(first_line, 0..text.len()));
    };
    let rows = rows(&passage, first_line, macros, list);
    let joint = |first: &Row, second: &Row| first.edges.end.max(second.edges.start);
    let span = |rows: &[Row]| rows[0].span.start..rows[rows.len() - 1].span.end;
    let is_claim = |rows: &&[Row]| {
        claim_in(&text[span(rows)], 0..span(rows).len(), Origin::Display, macros).is_ok()
    };
    for run in rows.chunk_by(|first, second| joint(first, second) > Edge::Closed) {
        let parts: Vec<&[Row]> =
            run.chunk_by(|first, second| joint(first, second) == Edge::Open).collect();
        // Formulas with commas after them are no sequent, and nor are several sequents.
        let sequents =
            parts.iter().filter(|part| part.iter().any(|row| row.edges.has_turnstile)).count();
        if sequents == 0 || sequents == parts.len() {
            list.entries.extend(parts.iter().map(|part| entry(part[0].line, span(part))));
        } else if parts.iter().all(is_claim) {
            let message = "these rows may be one sequent, or each a claim; put a sequent on one \
                           row, and no comma after a claim";
            list.entries.push(Entry {
                claim: Err(InputError::new(message)),
                ..entry(run[0].line, span(run))
            });
        } else {
            list.entries.push(entry(run[0].line, span(run)));
        }
    }
}

/// The rows that are neither empty nor headings. Each has its `\\`, which shows that `&` aligns.
fn rows(passage: &Passage, mut line: usize, macros: &Macros, list: &mut List) -> Vec<Row> {
    let (text, mut rows, mut counted, mut end) = (passage.text, Vec::new(), 0, 0);
    for pieces in passage.pieces.split_inclusive(|piece| piece.is_mark()) {
        let (first, last) = (pieces[0], pieces[pieces.len() - 1]);
        let start = end + text[end..first.start()].rfind('\n').map_or(0, |at| at + 1);
        end = if last.is_mark() { last.span().end } else { text.len() };
        line += text[counted..start].matches('\n').count();
        counted = start;
        let is_content = |piece: &&Piece| !piece.is_mark() && piece.kind != Kind::Ampersand;
        let content: Vec<&str> =
            pieces.iter().filter(is_content).map(|&it| passage.written(it)).collect();
        if is_heading(&content.join(" ")) {
            list.pass_over_heading(line, &content.join(" "));
        } else if !content.is_empty() {
            rows.push(Row { span: start..end, line, edges: Edges::of(&text[start..end], macros) });
        }
    }
    rows
}
