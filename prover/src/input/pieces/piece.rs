//! A claim's text, cut into pieces. Later stages drop pieces and settle what the others mean.

use std::ops::Range;

use fik_certs::BlockKind::Modal;
use fik_certs::text::Symbol;
use rustc_hash::FxHashMap;

use crate::input::diagnostic::Remark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A sign with one meaning.
    Symbol(Symbol),
    /// An atom, or a word of a label.
    Word,
    /// `⇒`: the sequent arrow, or implication.
    Arrow,
    /// `⟹`: implication, or the sequent arrow.
    LongArrow,
    /// `⇔`, whose partner for implication is `⇒`.
    DoubleIff,
    /// `⭤`, which in Lean's libraries binds tighter than implication.
    TightIff,
    /// `&` or `&&`: conjunction, or the end of a table's cell.
    Ampersand,
    /// `~`: negation, or a space.
    Tilde,
    /// `^`: conjunction, or a superscript.
    Caret,
    /// `\{` and `\}`: brackets, or a set of formulas.
    OpenSet,
    CloseSet,
    /// `∅`, for an empty side.
    Empty,
    /// A `&` or `|` that is known to part two cells.
    CellEnd,
    /// `\\`.
    RowEnd,
    /// `\hline`.
    Rule,
    /// Punctuation that may end a sentence.
    Stop,
    Colon,
    Quote,
    Number,
    /// A subscript in braces that no atom can have.
    Subscript,
    Unknown,
}

/// What stands between a piece and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spacing {
    None,
    Space,
    /// Such as sets a label apart: a tab, or `\quad`.
    Gap,
    /// Math mode begins or ends.
    Delimiter,
}

#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub kind: Kind,
    pub before: Spacing,
    /// False only where the text has math delimiters, and this is outside them.
    pub in_math: bool,
    // The limit on text fits 32 bits, and a large claim has millions of pieces.
    pub(super) start: u32,
    pub(super) end: u32,
}

/// An atom's canonical name, and a spelling that differs just when the print does.
#[derive(Clone, Default)]
pub struct Atom {
    pub name: String,
    pub spelling: String,
}

#[derive(Default)]
pub struct Passage<'a> {
    pub text: &'a str,
    pub pieces: Vec<Piece>,
    /// The words that are not their own names, by their starts.
    pub(super) atoms: FxHashMap<u32, Atom>,
    /// What stands in braces.
    pub groups: Vec<Range<usize>>,
    pub is_ascii: bool,
    /// It has a command of letters.
    pub is_latex: bool,
    pub has_delimiters: bool,
    /// It has an environment in which `&` aligns.
    pub is_aligned: bool,
    /// Where the first `$` or math environment is. From there on, it is surely TeX that is read.
    pub tex_from: Option<usize>,
    pub notes: Vec<Remark>,
}

impl Kind {
    /// What it means, unless a stage finds otherwise.
    pub fn symbol(self) -> Option<Symbol> {
        Some(match self {
            Self::Symbol(symbol) => symbol,
            Self::Arrow => Symbol::Turnstile,
            Self::LongArrow => Symbol::Imp,
            Self::DoubleIff | Self::TightIff => Symbol::Iff,
            Self::Ampersand | Self::Caret => Symbol::And,
            Self::Tilde => Symbol::Not,
            Self::OpenSet => Symbol::Open,
            Self::CloseSet => Symbol::Close,
            _ => return None,
        })
    }
}

impl Piece {
    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn span(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn symbol(self) -> Option<Symbol> {
        self.kind.symbol()
    }

    pub fn is(self, symbol: Symbol) -> bool {
        self.symbol() == Some(symbol)
    }

    pub fn is_operand(self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Symbol(Symbol::True | Symbol::False))
    }

    pub fn is_prefix(self) -> bool {
        matches!(self.symbol(), Some(Symbol::Not | Symbol::Box | Symbol::Dia))
    }

    pub fn is_binary(self) -> bool {
        matches!(self.symbol(), Some(Symbol::And | Symbol::Or | Symbol::Imp | Symbol::Iff))
    }

    /// Whether it shows that a text is a claim, and not a name.
    pub fn is_logical(self) -> bool {
        self.is_prefix()
            || self.is_binary()
            || matches!(self.symbol(), Some(Symbol::Turnstile | Symbol::True | Symbol::False))
    }

    /// Whether it parts the cells or rows of a table.
    pub fn is_mark(self) -> bool {
        matches!(self.kind, Kind::CellEnd | Kind::RowEnd | Kind::Rule)
    }

    pub fn opens(self) -> bool {
        matches!(self.symbol(), Some(Symbol::Open | Symbol::OpenBlock(_)))
    }

    pub fn closes(self) -> bool {
        matches!(self.symbol(), Some(Symbol::Close | Symbol::CloseBlock(_)))
    }

    pub fn begins_operand(self) -> bool {
        self.is_operand()
            || self.is_prefix()
            || matches!(self.symbol(), Some(Symbol::Open | Symbol::OpenBlock(Modal)))
    }

    pub fn ends_operand(self) -> bool {
        self.is_operand() || self.closes()
    }

    /// Whether a claim can have another piece right after this one.
    pub fn may_precede(self, next: Self) -> bool {
        let is_turnstile = |piece: Self| piece.is(Symbol::Turnstile);
        if self.ends_operand() {
            next.is_binary() || next.closes() || next.is(Symbol::Comma) || is_turnstile(next)
        } else {
            let is_empty_side =
                (self.opens() && is_turnstile(next)) || (is_turnstile(self) && next.closes());
            self.symbol().is_some() && (next.begins_operand() || next.opens() || is_empty_side)
        }
    }
}

impl<'a> Passage<'a> {
    /// A piece as it was written.
    pub fn written(&self, piece: Piece) -> &'a str {
        &self.text[piece.span()]
    }

    /// The beginning of some pieces as they were written, for a message.
    pub fn quote(&self, pieces: &[Piece]) -> String {
        let (start, end) = match pieces {
            [] => (0, 0),
            [first, .., last] | [first @ last] => (first.start(), last.span().end),
        };
        // The first and the last piece may stand in braces that reach beyond them.
        let (mut text, mut open) = (String::new(), 0);
        for character in self.text[start..end].chars() {
            match character {
                '{' => open += 1,
                '}' if open == 0 => continue,
                '}' => open -= 1,
                _ => {}
            }
            text.push(character);
        }
        format!("`{:.60}`", text + &"}".repeat(open))
    }

    /// The name and the spelling of a word.
    pub fn atom(&self, word: Piece) -> (&str, &str) {
        match self.atoms.get(&word.start) {
            Some(atom) => (&atom.name, &atom.spelling),
            None => (self.written(word), self.written(word)),
        }
    }

    pub fn name(&self, word: Piece) -> &str {
        self.atom(word).0
    }

    /// Whether a word is set in another font than that of letters in math.
    pub fn has_font(&self, word: Piece) -> bool {
        self.atom(word).1.ends_with('}')
    }

    /// Takes so many primes off the last word, if it has them.
    pub fn drop_primes(&mut self, count: usize) -> bool {
        let Some(&last) = self.pieces.last().filter(|_| count > 0) else { return true };
        let (primes, (name, spelling)) = ("'".repeat(count), self.atom(last));
        let Some(name) = name.strip_suffix(&primes).filter(|_| last.kind == Kind::Word) else {
            return false;
        };
        let atom = Atom { name: name.into(), spelling: spelling.replacen('\'', "", count) };
        let kind = reserved(name).map_or(Kind::Word, Kind::Symbol);
        self.atoms.insert(last.start, atom);
        self.pieces.pop();
        self.pieces.push(Piece { kind, ..last });
        true
    }

    pub fn note(&mut self, piece: Piece, message: String) {
        self.notes.push(Remark::new(piece.start(), message));
    }
}

/// The symbol that a word stands for, in any letter case.
pub fn reserved(word: &str) -> Option<Symbol> {
    use Symbol::{Box, Dia, False, True};
    let words = [("true", True), ("false", False), ("box", Box), ("dia", Dia)];
    words.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, symbol)| symbol)
}
