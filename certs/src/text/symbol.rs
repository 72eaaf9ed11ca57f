//! The symbols of the syntax and their spellings.

use Symbol::*;

use crate::BlockKind::{self, Implication, Modal};

/// Anything in a claim that is not an atom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`canonical` shows each")]
pub enum Symbol {
    True,
    False,
    Not,
    Box,
    Dia,
    And,
    Or,
    Imp,
    Iff,
    Open,
    Close,
    Comma,
    Turnstile,
    OpenBlock(BlockKind),
    CloseBlock(BlockKind),
}

impl Symbol {
    /// The canonical spelling.
    pub fn canonical(self) -> &'static str {
        match self {
            True => "true",
            False => "false",
            Not => "~",
            Box => "[]",
            Dia => "<>",
            And => "&",
            Or => "|",
            Imp => "->",
            Iff => "<->",
            Open => "(",
            Close => ")",
            Comma => ",",
            Turnstile => "|-",
            OpenBlock(Modal) => "[",
            CloseBlock(Modal) => "]",
            OpenBlock(Implication) => "<",
            CloseBlock(Implication) => ">",
        }
    }

    /// The symbol that a reserved word means, in any letter case.
    pub(crate) fn reserved(word: &str) -> Option<Self> {
        let words = [("true", True), ("false", False), ("box", Box), ("dia", Dia)];
        words.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, s)| s)
    }

    /// The symbol at the start of `text`, which is not a word, and its length in bytes.
    pub(super) fn leading(text: &str) -> Option<(Self, usize)> {
        let in_ascii = match text.as_bytes() {
            [b'~', ..] => Not,
            [b'[', b']', ..] => Box,
            [b'<', b'>', ..] => Dia,
            [b'&', ..] => And,
            [b'|', b'-', ..] => Turnstile,
            [b'|', ..] => Or,
            [b'-', b'>', ..] => Imp,
            [b'<', b'-', b'>', ..] => Iff,
            [b'(', ..] => Open,
            [b')', ..] => Close,
            [b',', ..] => Comma,
            [b'[', ..] => OpenBlock(Modal),
            [b']', ..] => CloseBlock(Modal),
            [b'<', ..] => OpenBlock(Implication),
            [b'>', ..] => CloseBlock(Implication),
            _ => {
                let sign = text.chars().next()?;
                return Some((Self::in_unicode(sign)?, sign.len_utf8()));
            }
        };
        Some((in_ascii, in_ascii.canonical().len()))
    }

    fn in_unicode(sign: char) -> Option<Self> {
        Some(match sign {
            '⊤' => True,
            '⊥' => False,
            '¬' => Not,
            '□' | '◻' | '☐' => Box,
            '◇' | '◊' | '♢' | '⋄' => Dia,
            '∧' => And,
            '∨' => Or,
            '⊃' | '→' => Imp,
            '≡' | '↔' => Iff,
            '⊢' | '⇒' => Turnstile,
            '⟨' => OpenBlock(Implication),
            '⟩' => CloseBlock(Implication),
            _ => return None,
        })
    }

    /// How tightly a connective holds its operands: its level in `docs/format.md`.
    pub(super) fn binding(self) -> usize {
        match self {
            Iff => 1,
            Imp => 2,
            Or => 3,
            And => 4,
            _ => 5,
        }
    }
}
