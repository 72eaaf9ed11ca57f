//! Whether a separator has cut a claim short: `,` and `|` part cells, but stand in claims too.
//!
//! A claim without quotes is joined to the cells beside it again, to see whether they go on with it.

use fik_certs::text::Symbol;

use super::rows::{Cell, Row};
use crate::input::macros::Macros;
use crate::input::pieces::{Kind, Passage, Piece, Spacing};
use crate::input::reader::with_pieces;
use crate::input::wrapping::{Atoms, is_connective, looks_like_atom};

/// What a column of results holds.
const VERDICTS: &str =
    "true false yes no valid invalid proved refuted provable unprovable theorem unknown";

/// What the cells after a claim are to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sequel {
    /// They cannot be more of it.
    Apart,
    /// They could be only as atoms that are unlike its own, as in `p |- q,easy`.
    Words,
    /// They could well be more of it.
    More,
}

/// A claim's cell in its row.
pub struct Place<'a> {
    pub row: &'a Row<'a>,
    pub column: usize,
    pub separator: char,
    /// Whether the header has a blank after each separator, if there is a header.
    pub is_spaced: Option<bool>,
    pub macros: &'a Macros,
}

/// Cells as one text.
struct Joined<'a> {
    passage: &'a Passage<'a>,
    first: &'a [Piece],
    /// From the separator after the first cell on.
    later: &'a [Piece],
}

impl Place<'_> {
    pub fn sequel(&self) -> Sequel {
        let cells = self.row.cells.get(self.column..).unwrap_or_default();
        match &cells[..cells.iter().take_while(|cell| !cell.is_quoted).count()] {
            [claim, _, ..] if claim.text.ends_with('\\') => Sequel::More,
            cells @ [claim, next, ..] => {
                // People put a blank after a claim's commas, and a spreadsheet none after its own.
                let is_typed = next.is_spaced && !claim.is_spaced && self.is_spaced != Some(true);
                let joint = if is_typed && self.separator == ';' { ',' } else { self.separator };
                self.rejoin(cells, joint, |it| it.sequel(is_typed)).unwrap_or(Sequel::More)
            }
            _ => Sequel::Apart,
        }
    }

    /// Whether the cell before the claim could be its beginning. A header settles that, unless the
    /// cell has an atom of the claim, and the separator is typed as in a claim.
    pub fn may_begin_earlier(&self) -> bool {
        let Some([.., previous, claim]) = self.row.cells.get(..=self.column) else { return false };
        let is_settled = self.is_spaced.is_some_and(|is_spaced| is_spaced || !claim.is_spaced);
        let begins = |it: &Joined| {
            let atoms = Atoms::of(it.passage, it.later);
            let is_akin = |&piece: &Piece| match (piece.kind, self.is_spaced) {
                (Kind::Word, Some(_)) => atoms.has(it.passage.name(piece)),
                (Kind::Word, None) => self.column == 1 || atoms.admit(it.passage.name(piece)),
                _ => piece.is_logical(),
            };
            let whole = &it.passage.pieces;
            it.first.iter().any(is_akin)
                && it.fitting(whole) > it.first.len()
                && (self.separator == '|' || it.has_arrow(whole))
        };
        let cells = &self.row.cells[self.column - 1..=self.column];
        !(is_settled || previous.is_quoted || claim.is_quoted)
            && self.rejoin(cells, self.separator, begins).unwrap_or(true)
    }

    /// Looks at cells as one text, if it has pieces.
    fn rejoin<T>(&self, cells: &[Cell], joint: char, look: impl Fn(&Joined) -> T) -> Option<T> {
        let mut text = cells[0].text.to_string();
        let length = with_pieces(&text, self.macros, |passage| passage.pieces.len())?;
        for cell in &cells[1..] {
            text.push(joint);
            text.extend([if cell.is_spaced { " " } else { "" }, &cell.text]);
        }
        with_pieces(&text, self.macros, |passage| {
            let (first, later) = passage.pieces.split_at_checked(length)?;
            Some(look(&Joined { passage, first, later }))
        })?
    }
}

impl Joined<'_> {
    fn sequel(&self, is_typed: bool) -> Sequel {
        let (passage, claim, more) = (self.passage, self.first, self.continuation());
        let Some(joint) = more.first() else { return Sequel::Apart };
        // A spreadsheet puts no blank before its `true`, and a claim does.
        let is_verdict = |piece: Piece| {
            VERDICTS.split(' ').any(|it| it.eq_ignore_ascii_case(passage.name(piece)))
                && (piece.kind == Kind::Word || piece.before == Spacing::None)
        };
        let mut added =
            more.iter().copied().filter(|&it| !is_separator(passage, it) && !is_verdict(it));
        // Commas join only the members of a sequent. But one in a name shifts the claim's cell.
        let is_shifted =
            !claim.iter().any(|it| it.is_logical()) && added.clone().any(Piece::is_logical);
        let has_letters = !is_typed && Atoms::of(passage, claim).are_letters();
        let is_odd = |it: Piece| it.kind == Kind::Word && !looks_like_atom(passage.name(it));
        let is_sequent = self.has_arrow(claim) || self.has_arrow(more);
        if joint.is(Symbol::Comma) && !is_sequent && !is_shifted {
            Sequel::Apart
        } else if added.all(|it| has_letters && is_odd(it)) {
            Sequel::Words
        } else {
            Sequel::More
        }
    }

    /// The later pieces that could be more of the claim, up to a cell that holds no formula.
    fn continuation(&self) -> &[Piece] {
        let joins = |it: &Piece| {
            it.is(Symbol::Turnstile)
                || (!self.first.is_empty() && (it.is_binary() || it.is(Symbol::Comma)))
        };
        if !self.later.first().is_some_and(joins) {
            return &[];
        }
        let (more, rest) = self.later.split_at(self.fitting(self.later));
        let start = more.iter().rposition(|&it| is_separator(self.passage, it));
        let Some((start, cell)) = start.map(|start| (start, &more[start + 1..])) else {
            return more;
        };
        // Such as `see p. 3` breaks off before any sign, and with no label or full stop.
        let is_ended = matches!(rest, [] | [Piece { kind: Kind::Stop, .. }]) || rest[0].opens();
        let is_formula = cell.iter().any(|&it| {
            (is_ended && it.is_operand()) || it.is_logical() || self.is_unknown_sign(it)
        });
        if is_formula { more } else { &more[..start] }
    }

    /// How many pieces follow one another as in a claim. A connective that is not read fits too.
    fn fitting(&self, pieces: &[Piece]) -> usize {
        let name = |word| self.passage.name(word);
        let connects = |sign: Piece, other: Piece| {
            self.is_unknown_sign(sign)
                || matches!(sign.kind, Kind::Empty | Kind::Quote)
                || (is_connective(name(sign)) && looks_like_atom(name(other)))
        };
        let fits = |it: &[Piece]| {
            it[0].may_precede(it[1]) || connects(it[0], it[1]) || connects(it[1], it[0])
        };
        pieces.len().min(1) + pieces.windows(2).take_while(|pair| fits(pair)).count()
    }

    fn is_unknown_sign(&self, piece: Piece) -> bool {
        let written = self.passage.written(piece);
        piece.kind == Kind::Unknown && written.starts_with(|c| matches!(c, '\\' | '←'..='⋿'))
    }

    /// Some write `=>` for the sequent arrow, or a sign of their own.
    fn has_arrow(&self, pieces: &[Piece]) -> bool {
        let is_arrow = |&it: &Piece| it.is(Symbol::Turnstile) || it.kind == Kind::LongArrow;
        let may_be_arrow = |it: &[Piece]| {
            let is_later = self.later.first().is_some_and(|joint| joint.start() < it[1].start());
            is_later
                && it[0].ends_operand()
                && (self.is_unknown_sign(it[1]) || self.passage.written(it[1]) == "=>")
        };
        pieces.iter().any(is_arrow) || pieces.windows(2).any(may_be_arrow)
    }
}

fn is_separator(passage: &Passage, piece: Piece) -> bool {
    matches!(passage.written(piece), "," | "|" | "||")
}
