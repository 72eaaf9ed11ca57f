//! Whether a line or row stands alone, or is a part of a claim that runs over several.

use fik_certs::text::Symbol;

use crate::input::macros::Macros;
use crate::input::pieces::{Kind, Passage, Piece, Spacing};
use crate::input::reader::with_pieces;
use crate::input::wrapping::{is_connective, is_prose};

/// How one end of a text meets what stands beside it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Edge {
    #[default]
    Closed,
    /// A comma or a turnstile, which may be the end of a claim, or its middle.
    Doubtful,
    /// A connective or a bracket, which needs more.
    Open,
}

#[derive(Clone, Copy, Default)]
pub struct Edges {
    pub start: Edge,
    pub end: Edge,
    pub has_turnstile: bool,
}

impl Edges {
    pub fn of(text: &str, macros: &Macros) -> Self {
        with_pieces(text, macros, Self::of_passage).unwrap_or_default()
    }

    fn of_passage(passage: &Passage) -> Self {
        let pieces = &passage.pieces;
        let aligns = passage.is_latex || pieces.iter().any(|piece| piece.is_mark());
        let is_content = |it: &Piece| !(it.is_mark() || (aligns && it.kind == Kind::Ampersand));
        let (Some(first), Some(last)) =
            (pieces.iter().position(is_content), pieces.iter().rposition(is_content))
        else {
            return Self::default();
        };
        let connects = |piece: Piece| piece.is_binary() || is_connective(passage.name(piece));
        let is_sentence =
            |it: &[Piece]| is_prose(passage, it[0], it[1]) && !connects(it[0]) && !connects(it[1]);
        if pieces.windows(2).any(is_sentence) && !pieces.iter().any(|it| it.is_logical()) {
            return Self::default();
        }
        // A macro that is not known may be a connective, unless it is set apart as a label.
        let is_unknown =
            |piece: Piece| piece.kind == Kind::Unknown && passage.written(piece).starts_with('\\');
        let is_apart =
            pieces[last].before >= Spacing::Gap || !pieces[..last].last().is_some_and(is_content);
        let depth: isize =
            pieces.iter().map(|it| isize::from(it.opens()) - isize::from(it.closes())).sum();
        let edge = |piece: Piece, is_open: bool| match piece.symbol() {
            _ if is_open || connects(piece) => Edge::Open,
            Some(Symbol::Comma | Symbol::Turnstile) => Edge::Doubtful,
            _ => Edge::Closed,
        };
        let (first, last) = (pieces[first], pieces[last]);
        let is_counted = pieces.get(1).is_some_and(|second| second.is(Symbol::Close));
        Self {
            start: edge(first, is_unknown(first) || depth + isize::from(is_counted) < 0),
            end: edge(
                last,
                depth > 0
                    || (last.is_prefix()
                        && !passage.text[..last.start()].ends_with(char::is_alphanumeric))
                    || (is_unknown(last) && !is_apart),
            ),
            has_turnstile: pieces.iter().any(|piece| piece.is(Symbol::Turnstile)),
        }
    }

    pub fn are_closed(self) -> bool {
        self.start == Edge::Closed && self.end == Edge::Closed
    }
}
