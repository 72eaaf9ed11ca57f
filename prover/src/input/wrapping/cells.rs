//! A claim in a row of a table or an aligned display, where `&`, `|` and `\\` part cells and rows.

use fik_certs::text::Symbol;

use super::words::looks_like_atom;
use crate::input::diagnostic::{Read, Remark};
use crate::input::pieces::{Kind, Passage, Piece, Spacing};

/// Finds the signs that end a cell, and are no connectives.
pub fn mark(passage: &mut Passage) {
    let is_markdown = is_markdown(passage);
    if is_markdown {
        bars(passage).into_iter().for_each(|at| passage.pieces[at].kind = Kind::CellEnd);
    }
    sure_ampersands(passage).into_iter().for_each(|at| passage.pieces[at].kind = Kind::CellEnd);
    if passage.is_aligned || (!is_markdown && passage.pieces.iter().any(|piece| piece.is_mark())) {
        mark_ampersands(passage);
    }
}

/// In a table, each `&` ends a cell, except between `$` and `$`.
pub fn mark_ampersands(passage: &mut Passage) {
    if passage.is_aligned || !passage.has_delimiters {
        let ampersands = passage.pieces.iter_mut().filter(|piece| piece.kind == Kind::Ampersand);
        ampersands.for_each(|piece| piece.kind = Kind::CellEnd);
    }
}

/// A row has a bar at both ends, or else one outside math, beside its beginning or beside text.
fn is_markdown(passage: &Passage) -> bool {
    let [first, .., last] = passage.pieces[..] else { return false };
    let is_text =
        |&it: &Piece| !it.in_math && it.kind == Kind::Word && !looks_like_atom(passage.name(it));
    (is_bar(passage, first) && (is_bar(passage, last) || passage.has_delimiters))
        || (passage.pieces.iter().any(is_text)
            && passage.pieces.iter().any(|&it| !it.in_math && is_bar(passage, it)))
}

fn is_bar(passage: &Passage, piece: Piece) -> bool {
    piece.is(Symbol::Or) && passage.written(piece).starts_with('|')
}

/// The bars of a row of Markdown that stand outside math, code and brackets.
fn bars(passage: &Passage) -> Vec<usize> {
    let (mut in_code, mut depth) = (false, 0usize);
    let is_mark = |&at: &usize| {
        let piece = passage.pieces[at];
        in_code ^= passage.written(piece) == "`";
        depth = (depth + usize::from(piece.opens())).saturating_sub(piece.closes().into());
        is_bar(passage, piece)
            && !in_code
            && depth == 0
            && !(passage.has_delimiters && piece.in_math)
    };
    (0..passage.pieces.len()).filter(is_mark).collect()
}

/// Each `&` that cannot be a conjunction. In plain text that is a slip, unless it is one of `& &`.
fn sure_ampersands(passage: &Passage) -> Vec<usize> {
    let pieces = &passage.pieces;
    let has_rows = pieces.iter().any(|piece| piece.is_mark());
    let is_typeset = has_rows || passage.is_latex || passage.has_delimiters;
    let is_sure = |&at: &usize| {
        let (previous, next) = (pieces[..at].last(), pieces.get(at + 1));
        let has_operands = previous.is_some_and(|previous| previous.ends_operand())
            && next.is_some_and(|next| next.begins_operand());
        let at_delimiter = pieces[at..].iter().take(2).any(|it| it.before == Spacing::Delimiter);
        (is_typeset && (!has_operands || at_delimiter || !pieces[at].in_math))
            || next.is_some_and(|next| next.kind == Kind::Ampersand)
    };
    (0..pieces.len()).filter(|&at| pieces[at].kind == Kind::Ampersand).filter(is_sure).collect()
}

/// Takes the marks out from between the cells of one claim.
pub fn join(passage: &mut Passage) -> Read {
    let runs: Vec<&[Piece]> = passage.pieces.chunk_by(|a, b| a.is_mark() == b.is_mark()).collect();
    let mut earlier_arrow = None;
    for joint in runs.windows(3).filter(|joint| joint[1][0].is_mark()) {
        let arrow = joint[2][0].symbol().filter(|it| matches!(it, Symbol::Imp | Symbol::Iff));
        // Rows that each begin with the same arrow are a chain of steps.
        check_joint(
            passage,
            joint[0],
            joint[1],
            joint[2],
            arrow.is_some() && arrow == earlier_arrow,
        )?;
        earlier_arrow = arrow.or(earlier_arrow);
    }
    passage.pieces.retain(|piece| !piece.is_mark());
    Ok(())
}

/// Refuses two cells that may be two claims.
fn check_joint(
    passage: &Passage,
    first: &[Piece],
    marks: &[Piece],
    second: &[Piece],
    is_chain: bool,
) -> Read {
    let (last, next) = (first[first.len() - 1], second[0]);
    let find = |kind| marks.iter().copied().find(|mark| mark.kind == kind);
    // A turnstile or a comma may also be the edge of a claim, unless it has a cell to itself.
    let is_edge = |piece: Piece, cell: &[Piece]| {
        let is_sequent_sign = piece.is(Symbol::Turnstile) || piece.is(Symbol::Comma);
        let is_table = !marks[0].in_math || passage.written(marks[0]).starts_with('|');
        is_sequent_sign && cell.len() > 1 && is_table
    };
    let is_whole = (last.ends_operand() || last.kind == Kind::Stop || is_edge(last, first))
        && (next.begins_operand() || is_edge(next, second));
    let (mark, message, help) = match (find(Kind::Rule), find(Kind::RowEnd)) {
        (Some(rule), _) => (rule, "parts two rows", "give one row at a time"),
        (_, Some(end)) if is_chain => (
            end,
            "parts rows that may be one formula, or a chain of steps",
            "put one formula on one row, or give one step at a time",
        ),
        _ if !is_whole => return Ok(()),
        (_, Some(end)) => (
            end,
            "parts two rows, each with a claim",
            r"`fik batch` decides the rows in a file one by one; or join them with `\land`",
        ),
        _ => (
            marks[0],
            "parts two cells of a table here, each with a claim",
            r"give one cell at a time; for a connective, write `\land` or `\lor`",
        ),
    };
    let message = format!("`{}` {message}", passage.written(mark));
    Err(Remark::new(mark.start(), message).with_help(help))
}
