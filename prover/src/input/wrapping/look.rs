//! What some pieces beside a claim look like: a formula, an atom, a name, or a remark.

use fik_certs::BlockKind::Modal;
use fik_certs::text::Symbol;

use super::words::{Atoms, is_connective, is_name, is_prose, looks_like_atom, stem};
use crate::input::pieces::{Kind, Passage, Piece, Spacing, latex};

/// Signs that labels have, and claims do not.
const MARKS: &str = r#"_ - – — + * ∗ / † × § \ast \star \dagger \times \checkmark \S \""#;
const BULLETS: [&str; 9] = ["*", "+", ">", ":", "·", "◦", "●", "▪", "‣"];
const DASHES: [&str; 3] = ["-", "–", "—"];
/// Words that begin the reason for a line of a proof.
const REASONS: [&str; 5] = ["by", "from", "since", "using", "via"];
/// What stands beside the connective in the name of a rule.
const RULES: [&str; 8] = ["I", "E", "L", "R", "i", "e", "intro", "elim"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Before,
    After,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Look {
    /// A formula, or a part of one.
    Formula,
    /// What could well be a member of the claim: `p`, `(□K)`.
    Atom,
    /// What would be an odd one: `T`, `valid`.
    Name,
    /// No formula at all: `1`, `K□`, `MP 1, 2`.
    Remark,
}

/// Pieces that may be a label.
pub struct Label<'a> {
    pub passage: &'a Passage<'a>,
    pub pieces: &'a [Piece],
    pub side: Side,
    /// The pieces without the brackets, quotation marks and punctuation around them.
    pub core: &'a [Piece],
    pub is_bracketed: bool,
    /// What ends it, as only a label before a claim is ended: `K:`, `1.`, `ii)`.
    pub ending: Option<Kind>,
}

impl<'a> Label<'a> {
    pub fn new(passage: &'a Passage, pieces: &'a [Piece], side: Side) -> Self {
        let (mut core, mut is_bracketed, mut ending) = (pieces, false, None);
        let ends = |last: Piece, rest: &[Piece]| match side {
            Side::Before if last.is(Symbol::Close) => !rest.iter().any(|it| it.opens()),
            Side::Before => last.kind == Kind::Colon || passage.written(last) == ".",
            Side::After => last.kind == Kind::Stop || last.is(Symbol::Comma),
        };
        loop {
            core = match *core {
                [mark, ref rest @ ..] | [ref rest @ .., mark] if mark.kind == Kind::Quote => rest,
                [ref rest @ .., last] if ends(last, rest) && !is_bracketed => {
                    ending = ending.or(Some(last.kind)).filter(|_| side == Side::Before);
                    rest
                }
                [open, ref inside @ .., close] if are_partners(open, inside, close) => {
                    is_bracketed = true;
                    inside
                }
                _ => return Self { passage, pieces, side, core, is_bracketed, ending },
            }
        }
    }

    /// `atoms` are the claim's. `is_text` says that the claim is in math mode, and this is not.
    pub fn look(&self, atoms: &Atoms, in_cell: bool, is_text: bool) -> Look {
        let has_sign = self.core.iter().any(|piece| piece.is_logical());
        match *self.core {
            _ if self.is_bullet() => Look::Remark,
            [] => Look::Formula,
            [word] if self.is_bracketed && is_roman(self.passage.written(word)) => Look::Remark,
            [word] if word.kind == Kind::Word => {
                self.of_word(self.passage.name(word), atoms, in_cell && is_text)
            }
            _ if in_cell && (is_text || self.is_set_as_text(atoms)) => Look::Remark,
            _ if !self.has_pieces_of_label() => Look::Formula,
            _ if self.is_bracketed && self.core.iter().all(|it| it.is_prefix()) => Look::Atom,
            _ if !is_well_formed(self.core) && self.holds_formula(atoms, in_cell) => Look::Formula,
            _ if !is_well_formed(self.core) => Look::Remark,
            _ if self.has(Kind::Caret) => Look::Atom,
            _ if self.words().any(|word| atoms.admit(word)) => Look::Formula,
            _ if !has_sign => Look::Name,
            _ if self.words().any(is_name) => Look::Atom,
            _ => Look::Formula,
        }
    }

    fn of_word(&self, word: &str, atoms: &Atoms, is_text_cell: bool) -> Look {
        let is_atom = if is_connective(word) {
            return Look::Formula;
        } else if self.side == Side::Before && (self.is_bracketed || self.ending.is_some()) {
            // Items are counted by letters, and axioms have such names as `k1`.
            let mut usual = "p q r s x P Q R X Y".split(' ').chain(latex::GREEK);
            !matches!(word.as_bytes(), [b'a'..=b'i' | b'A'..=b'I'])
                && (atoms.has(word) || usual.any(|it| it == stem(word)))
        } else if is_text_cell {
            atoms.has(word) || (looks_like_atom(word) && word.starts_with(char::is_lowercase))
        } else {
            atoms.admit(word)
        };
        if is_atom { Look::Atom } else { Look::Name }
    }

    /// Such as `\text{if $R$ is reflexive}`.
    fn is_set_as_text(&self, atoms: &Atoms) -> bool {
        let [first, next, ..] = *self.core else { return false };
        self.passage.has_font(first)
            && !atoms.admit(self.passage.name(first))
            && matches!(next.kind, Kind::Word | Kind::Number | Kind::Stop)
    }

    fn has_pieces_of_label(&self) -> bool {
        let fits = |&piece: &Piece| match piece.kind {
            Kind::Word | Kind::Number | Kind::Stop | Kind::Quote | Kind::Subscript => true,
            Kind::Symbol(Symbol::Box | Symbol::Dia | Symbol::True | Symbol::False) => true,
            Kind::Caret | Kind::Symbol(Symbol::Comma | Symbol::Open | Symbol::Close) => true,
            Kind::Colon => self.side == Side::After,
            Kind::Unknown => {
                let written = self.passage.written(piece);
                MARKS.split(' ').any(|it| it == written)
                    || written.starts_with(|c: char| c.is_alphabetic() || matches!(c, '✅'..='❌'))
            }
            _ => false,
        };
        self.core.iter().all(fits) && is_balanced(self.core)
    }

    /// Pieces that are no formula may still be a part of one, or one in a notation that is not read.
    fn holds_formula(&self, atoms: &Atoms, in_cell: bool) -> bool {
        let (first, last) = (self.core[0], self.core[self.core.len() - 1]);
        let is_enclosed = self.is_bracketed || self.ending == Some(Kind::Colon);
        let has_atom = self.words().any(|word| atoms.admit(word));
        let applies = |pair: &[Piece]| {
            let is_atom = pair[1].kind == Kind::Word && atoms.admit(self.passage.name(pair[1]));
            let is_call = pair[0].kind == Kind::Word && pair[1].opens();
            (pair[0].is_prefix() && is_atom)
                || (is_call && pair[1].before == Spacing::None && !is_enclosed && !in_cell)
        };
        let dangles = first.is_logical()
            || last.is_binary()
            || (last.is_prefix() && last.before > Spacing::None)
            || [first, last].iter().any(|edge| edge.is(Symbol::Comma))
            || self.passage.written(last) == "of";
        let has_math = self.passage.has_delimiters && self.core.iter().any(|it| it.in_math);
        let is_sentence =
            !has_math && self.core.windows(2).any(|it| is_prose(self.passage, it[0], it[1]));
        self.core.windows(2).any(applies)
            || (dangles && !self.is_bracketed)
            || (has_atom && !is_sentence && (!is_enclosed || first.kind == Kind::Unknown))
            || (self.words().any(is_connective) && (has_atom || !(is_enclosed || in_cell)))
    }

    /// Some provers write a dash for negation, but not beside the signs of Unicode or LaTeX.
    pub fn is_bullet(&self) -> bool {
        let Passage { text, is_latex, is_ascii, .. } = *self.passage;
        let is_bullet = |&piece: &Piece| match self.passage.written(piece) {
            sign if sign == "#" || DASHES.contains(&sign) => {
                is_latex || !is_ascii || text.contains('`')
            }
            other => BULLETS.contains(&other),
        };
        self.side == Side::Before && self.pieces.iter().all(is_bullet)
    }

    /// Whether it begins as only a remark after a claim does: `by T`, `— reflexivity`.
    pub fn is_introduced(&self) -> bool {
        let [first, next, ..] = *self.core else { return false };
        let written = self.passage.written(first);
        let introduces = DASHES.iter().chain(&REASONS).any(|it| it.eq_ignore_ascii_case(written));
        introduces && next.before > Spacing::None && !next.is_binary()
    }

    /// Whether it cites something, and may then have signs in brackets: `by K and 2`, `K, a/p`,
    /// `Ax1 (A := p → q)`.
    pub fn is_citation(&self) -> bool {
        let [first, next, ..] = *self.core else { return false };
        let name = self.passage.name(first);
        let cites =
            self.is_introduced() || (is_name(name) && (name.len() > 1 || !next.is_operand()));
        let is_outside = |at: usize| self.core[at].is_logical() && is_balanced(&self.core[..at]);
        let has_sign = (0..self.core.len()).any(is_outside);
        first.kind == Kind::Word && cites && !has_sign && !is_well_formed(self.core)
    }

    /// The word in the name of a rule: `→I`, `(L∧)`, `∨E 1, 2`.
    pub fn rule(&self) -> Option<&'a str> {
        let is_filler = |piece: &&Piece| {
            let written = self.passage.written(**piece);
            piece.kind == Kind::Number || ["_", "-", "–", ",", "by"].contains(&written)
        };
        let mut parts = self.core.iter().filter(|piece| !is_filler(piece));
        let has_sign = parts.clone().any(|piece| piece.is_binary() || piece.is_prefix());
        let word = self.words().find(|word| RULES.contains(&stem(word)));
        word.filter(|_| has_sign && parts.nth(2).is_none())
    }

    pub fn has_font(&self) -> bool {
        self.core.iter().any(|&piece| self.passage.has_font(piece))
    }

    pub fn begins_in_lower_case(&self) -> bool {
        self.core.first().is_some_and(|&it| self.passage.name(it).starts_with(char::is_lowercase))
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.core.iter().any(|piece| piece.kind == kind)
    }

    /// Without the ends of words whose letters no atom has, such as the `b` of `Löb`.
    fn words(&self) -> impl Iterator<Item = &'a str> {
        let passage = self.passage;
        let is_whole = move |it: &&Piece| {
            !passage.text[..it.start()].ends_with(|c: char| c.is_alphabetic() && !c.is_ascii())
        };
        let words = self.core.iter().filter(|piece| piece.kind == Kind::Word).filter(is_whole);
        words.map(|&word| passage.name(word))
    }
}

fn is_roman(word: &str) -> bool {
    word.len() > 1 && word.chars().all(|c| "ivx".contains(c))
}

fn is_well_formed(pieces: &[Piece]) -> bool {
    pieces.first().is_some_and(|first| first.begins_operand())
        && pieces.last().is_some_and(|last| last.ends_operand())
        && pieces.windows(2).all(|pair| pair[0].may_precede(pair[1]))
}

fn is_balanced(pieces: &[Piece]) -> bool {
    let step = |depth: usize, it: &Piece| {
        (depth + usize::from(it.opens())).checked_sub(it.closes().into())
    };
    pieces.iter().try_fold(0, step) == Some(0)
}

fn are_partners(open: Piece, inside: &[Piece], close: Piece) -> bool {
    let are = |first, last| open.kind == Kind::Symbol(first) && close.kind == Kind::Symbol(last);
    (are(Symbol::Open, Symbol::Close) || are(Symbol::OpenBlock(Modal), Symbol::CloseBlock(Modal)))
        && is_balanced(inside)
}
