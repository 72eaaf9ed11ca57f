//! Labels before and after a claim: `(T)`, `Axiom K:`, `1.`, a bullet, `MP 1, 2`.
//!
//! A label holds no formula, and the more it looks like an atom, the more must set it apart. A note
//! says what was dropped, since a missing connective looks much the same.

use std::ops::Range;

use fik_certs::text::Symbol;

use super::cells;
use super::look::{Label, Look, Side};
use super::words::{Atoms, is_connective, is_name, is_prose};
use crate::input::pieces::{Kind, Passage, Piece, Spacing};

/// The most pieces in a label, and in one that has a cell to itself.
const LONGEST: usize = 24;
const LONGEST_CELL: usize = 200;
/// The most labels of one claim.
const MOST: usize = 24;

/// What stands between a label and the claim.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Apart {
    Nothing,
    Space,
    Gap,
    /// A `&`, `|` or `\\`.
    Cell,
    /// `&&` or `& &`, which in an alignment begins the column of annotations.
    Column,
}

/// A place where a label may meet the claim.
struct Cut<'a> {
    label: Label<'a>,
    claim: Range<usize>,
    apart: Apart,
    /// The `&` between them may also be a conjunction.
    may_conjoin: bool,
}

pub fn trim(passage: &mut Passage) {
    let whole = without_marks(&passage.pieces, 0..passage.pieces.len());
    let mut claim = whole.clone();
    for _ in 0..MOST {
        let shortest = |side| {
            let lengths = 1..claim.len().min(LONGEST_CELL);
            let mut cuts = lengths.map_while(|length| Cut::new(passage, &claim, side, length));
            cuts.find_map(|cut| Some((cut.judge()?, cut)))
        };
        // Where either end may be the label, it is the one in brackets, or else the last cell.
        let rank = |(look, Cut { label, apart, .. }): &(Look, Cut)| {
            let is_usual = (label.side == Side::After) == (*apart >= Apart::Cell);
            (*look == Look::Remark, label.is_bracketed, *look, is_usual)
        };
        let best = [Side::Before, Side::After].into_iter().filter_map(shortest).max_by_key(rank);
        let Some((_, Cut { claim: rest, may_conjoin, .. })) = best else { break };
        claim = rest;
        if may_conjoin && passage.is_latex {
            cells::mark_ampersands(passage);
        }
    }
    for label in [whole.start..claim.start, claim.end..whole.end] {
        let label = match &passage.pieces[without_marks(&passage.pieces, label)] {
            [sign, label @ ..] | [label @ .., sign] if sign.kind == Kind::Ampersand => label,
            label => label,
        };
        if let Some(&first) = label.first() {
            let label = passage.quote(label);
            passage
                .note(first, format!("{label} is taken as a label, and is not part of the claim"));
        }
    }
    passage.pieces.truncate(claim.end);
    passage.pieces.drain(..claim.start);
}

fn without_marks(pieces: &[Piece], range: Range<usize>) -> Range<usize> {
    let start = range.clone().find(|&at| !pieces[at].is_mark()).unwrap_or(range.end);
    start..(start..range.end).rfind(|&at| !pieces[at].is_mark()).map_or(start, |last| last + 1)
}

impl<'a> Cut<'a> {
    /// Cuts so many pieces off one end of a text, as long as they stand in one cell.
    fn new(passage: &'a Passage, text: &Range<usize>, side: Side, length: usize) -> Option<Self> {
        let pieces = &passage.pieces;
        let at = if side == Side::Before { text.start + length } else { text.end - length };
        let (label, mut rest, inner, outer) = match side {
            Side::Before => (text.start..at, at..text.end, pieces[at - 1], pieces[at]),
            Side::After => (at..text.end, text.start..at, pieces[at], pieces[at - 1]),
        };
        let is_double = passage.written(outer) == "&&" && !passage.is_ascii;
        let may_conjoin = outer.kind == Kind::Ampersand
            && (passage.is_latex || passage.has_delimiters || is_double);
        if may_conjoin {
            _ = if side == Side::Before { rest.next() } else { rest.next_back() };
        }
        let claim = without_marks(pieces, rest);
        let between = if side == Side::Before { at..claim.start } else { claim.end.min(at)..at };
        let columns = pieces[between].iter().flat_map(|&it| passage.written(it).matches('&'));
        let apart = match pieces[at].before {
            _ if inner.is_mark() => return None,
            _ if columns.take(2).count() == 2 => Apart::Column,
            _ if outer.is_mark() || may_conjoin => Apart::Cell,
            _ if side == Side::After && passage.written(outer) == ";" => Apart::Gap,
            Spacing::Gap | Spacing::Delimiter => Apart::Gap,
            Spacing::Space => Apart::Space,
            Spacing::None => Apart::Nothing,
        };
        Some(Self { label: Label::new(passage, &pieces[label], side), claim, apart, may_conjoin })
    }

    fn claim(&self) -> &'a [Piece] {
        &self.label.passage.pieces[self.claim.clone()]
    }

    fn claim_has(&self, test: impl Fn(Piece) -> bool) -> bool {
        self.claim().iter().copied().any(test)
    }

    /// Whether the claim is in math mode, and the label is not.
    fn is_text(&self) -> bool {
        !self.label.pieces.iter().any(|it| it.in_math || it.is_logical())
            && self.claim_has(|it| it.in_math)
    }

    /// How the label looks, if it is one.
    fn judge(&self) -> Option<Look> {
        let (label, claim, in_cell) = (&self.label, self.claim(), self.apart >= Apart::Cell);
        let edge = *if label.side == Side::Before { claim.first()? } else { claim.last()? };
        let is_short = in_cell || label.pieces.len() <= LONGEST;
        if !(is_short && self.is_edge(edge) && self.is_set_apart(edge) && self.is_on_its_line()) {
            return None;
        }
        let atoms = Atoms::of(label.passage, claim);
        let look = self
            .look_of_reason(&atoms)
            .unwrap_or_else(|| label.look(&atoms, in_cell, self.is_text()));
        let is_sequent = || self.claim_has(|it| it.is(Symbol::Turnstile));
        let is_label = match label.ending {
            _ if look == Look::Formula => false,
            _ if label.pieces[0].in_math && !self.claim_has(|it| it.in_math || it.is_logical()) => {
                false
            }
            // In `a: p  b: q`, the `p` is a claim and no part of a second label.
            Some(Kind::Colon) => label.is_bullet() || !self.claim_has(|it| it.kind == Kind::Colon),
            None if edge.is(Symbol::Turnstile) || (edge.is(Symbol::Comma) && is_sequent()) => {
                self.is_no_member(look)
            }
            _ if self.may_conjoin => self.is_no_conjunct(look, &atoms),
            _ => self.is_no_slip(look),
        };
        is_label.then_some(look)
    }

    /// Beside a turnstile or a comma, a label must be what nobody would write in a sequent.
    fn is_no_member(&self, look: Look) -> bool {
        let (label, is_text) = (&self.label, self.is_text());
        let is_set_off = is_text || (label.has_font() && label.side == Side::After);
        match (look, self.apart) {
            (Look::Remark, _) => {
                label.is_bracketed
                    || is_text
                    || !label.begins_in_lower_case()
                    || label.is_introduced()
            }
            (Look::Name, Apart::Cell | Apart::Column) => label.is_bracketed || is_text,
            (Look::Name, Apart::Gap) => label.is_bracketed && is_set_off,
            _ => false,
        }
    }

    /// Beside a `&`, it must be what nobody would write as a conjunct.
    fn is_no_conjunct(&self, look: Look, atoms: &Atoms) -> bool {
        let (label, in_column) = (&self.label, self.apart == Apart::Column);
        let has_own_font = label.has_font() && !atoms.have_font;
        let is_annotation = label.side == Side::After || !label.begins_in_lower_case();
        let is_tag = label.is_bracketed && !label.begins_in_lower_case();
        match look {
            Look::Remark => true,
            _ if label.is_bracketed && label.has_font() => true,
            Look::Name => {
                (in_column && is_annotation) || (atoms.are_letters() && (is_tag || has_own_font))
            }
            _ => in_column && has_own_font,
        }
    }

    /// Elsewhere the text is no claim with its label, but a connective may be missing.
    fn is_no_slip(&self, look: Look) -> bool {
        let (label, is_far) = (&self.label, self.apart >= Apart::Gap);
        let has_form = label.is_bracketed || self.is_text();
        let is_reason =
            label.side == Side::After && (self.is_numbered() || !label.begins_in_lower_case());
        match look {
            Look::Atom => is_far && label.is_bracketed,
            _ if label.ending.is_some() || self.claim_has(Piece::is_logical) => true,
            // Without a sign, it is less sure which end is the claim.
            Look::Name => is_far && (has_form || is_reason),
            _ => is_far || has_form || !label.begins_in_lower_case(),
        }
    }

    /// The reason for a line of a proof may have signs, where it cannot be the end of the formula.
    fn look_of_reason(&self, atoms: &Atoms) -> Option<Look> {
        let label = &self.label;
        let is_last = label.side == Side::After && self.apart >= Apart::Gap;
        let Some(word) = label.rule().filter(|word| !atoms.has(word)) else {
            return (is_last && label.is_citation()).then_some(Look::Remark);
        };
        let in_proof = self.is_numbered() || self.apart == Apart::Column;
        let stands_out = atoms.are_letters() && !atoms.admit(word);
        match label.is_bracketed {
            true if label.core[0].is_prefix() && label.core.len() == 2 => Some(Look::Atom),
            true => Some(Look::Remark),
            false => (is_last && (label.has(Kind::Number) || (in_proof && stands_out)))
                .then_some(Look::Remark),
        }
    }

    /// Whether a claim can begin or end with a piece. Beside a cell, it may be another label's.
    fn is_edge(&self, edge: Piece) -> bool {
        let is_comma = edge.is(Symbol::Comma);
        match (self.label.side, self.apart) {
            (Side::Before, Apart::Cell | Apart::Column) => {
                !(edge.is_binary() || edge.closes() || is_comma)
            }
            (Side::After, Apart::Cell | Apart::Column) => {
                !(edge.is_binary() || edge.opens() || edge.is_prefix())
            }
            _ if edge.kind == Kind::Word && is_connective(self.label.passage.name(edge)) => false,
            _ if matches!(edge.kind, Kind::Quote | Kind::Empty) => true,
            (Side::Before, _) => edge.begins_operand() || edge.is(Symbol::Turnstile),
            (Side::After, _) => match *self.claim() {
                [.., last, _] if is_comma || edge.kind == Kind::Stop => {
                    last.ends_operand() || last.is(Symbol::Turnstile) || last.kind == Kind::Quote
                }
                // The `by` of `p |- p, by T` is no member.
                [.., comma, _] if comma.is(Symbol::Comma) && self.apart == Apart::Space => {
                    edge.ends_operand() && !is_prose(self.label.passage, edge, self.label.pieces[0])
                }
                _ => edge.ends_operand(),
            },
        }
    }

    /// Where there is no gap, the label's own form must part it from the claim.
    fn is_set_apart(&self, edge: Piece) -> bool {
        let (label, passage) = (&self.label, self.label.passage);
        let (first, last) = (label.pieces[0], label.pieces[label.pieces.len() - 1]);
        let is_spaced = self.apart == Apart::Space;
        match label.side {
            // In Markdown, `- [ ]` is a box to tick.
            _ if label.is_bullet() => {
                self.apart > Apart::Nothing && !passage.text[edge.start()..].starts_with("[ ] ")
            }
            _ if self.apart >= Apart::Gap => true,
            // A PDF gives `2` for a box and `3` for a diamond, and `1` may be truth.
            Side::Before if last.kind == Kind::Number && label.pieces.len() == 1 => {
                let is_modal = |it: &Piece| it.is(Symbol::Box) || it.is(Symbol::Dia);
                let is_sign = ["2", "3"].contains(&passage.written(last))
                    && !self.claim().iter().any(is_modal);
                is_spaced
                    && edge.begins_operand()
                    && !is_sign
                    && !passage.written(last).contains(char::is_alphabetic)
            }
            // `Lemma 3`. But the number in `K 1 p` may be an agent's.
            Side::Before if last.kind == Kind::Number => {
                let has_stop = label.pieces.iter().any(|piece| piece.kind == Kind::Stop);
                has_stop || (is_spaced && first.kind == Kind::Word && first.span().len() > 1)
            }
            // In `a . b` and `a.b`, the dot may be a conjunction.
            Side::Before if last.kind == Kind::Stop && first.kind == Kind::Word => {
                let ends_item = is_spaced && last.before == Spacing::None;
                label.ending.is_some() && (ends_item || is_name(passage.name(first)))
            }
            Side::Before => label.ending.is_some() || last.is(Symbol::Close),
            Side::After => {
                let has_word = || label.pieces.iter().any(|piece| piece.kind == Kind::Word);
                is_spaced
                    && (label.is_bracketed
                        || label.is_introduced()
                        || (has_word() && self.is_numbered()))
            }
        }
    }

    /// What looks like labels on other lines is a list of claims.
    fn is_on_its_line(&self) -> bool {
        let (label, Passage { pieces, text, .. }) = (&self.label, self.label.passage);
        let from = match label.side {
            _ if self.apart >= Apart::Cell || pieces[0].is_mark() => return true,
            Side::After if label.is_bracketed => return true,
            Side::After => pieces[self.claim.end - 1],
            Side::Before => pieces[0],
        };
        !text[from.start()..label.pieces[label.pieces.len() - 1].start()].contains('\n')
    }

    fn is_numbered(&self) -> bool {
        let mut pieces = self.label.passage.pieces.iter().take(LONGEST);
        pieces.find(|it| !it.is_mark() && !it.opens()).is_some_and(|it| it.kind == Kind::Number)
    }
}
