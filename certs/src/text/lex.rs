//! Text to tokens, for the canonical and the Unicode spellings.

use std::{borrow::Cow, ops::Range};

use super::Symbol;
use crate::error::{Parsed, SyntaxError};
use crate::memory::{self, OutOfMemory};

/// What a token means.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lexeme {
    /// A symbol or a reserved word.
    Symbol(Symbol),
    /// An atom's name, and how it was spelt. One input may spell an atom in only one way.
    Atom(String, String),
    /// The end of the text.
    End,
}

/// A lexeme and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// What it means.
    pub lexeme: Lexeme,
    /// Its bytes in the text.
    pub span: Range<usize>,
}

/// A [`Lexeme`] that need not copy a name out of the text.
pub(super) enum Word<'t> {
    Symbol(Symbol),
    Atom { name: Cow<'t, str>, spelling: Cow<'t, str> },
    End,
}

/// A word, and its bytes in the text.
pub(super) type Placed<'t> = (Word<'t>, Range<usize>);

impl From<Lexeme> for Word<'_> {
    fn from(lexeme: Lexeme) -> Self {
        match lexeme {
            Lexeme::Symbol(symbol) => Self::Symbol(symbol),
            Lexeme::Atom(name, spelling) => {
                Self::Atom { name: name.into(), spelling: spelling.into() }
            }
            Lexeme::End => Self::End,
        }
    }
}

/// The first token of `text` from byte `offset` on.
pub fn next_token(text: &str, offset: usize) -> Result<Token, SyntaxError> {
    let (word, span) = next_word(text, offset)?;
    let lexeme = match word {
        Word::Symbol(symbol) => Lexeme::Symbol(symbol),
        Word::Atom { name, spelling } => Lexeme::Atom(name.into(), spelling.into()),
        Word::End => Lexeme::End,
    };
    Ok(Token { lexeme, span })
}

/// The first word of `text` from byte `offset` on.
#[inline]
pub(super) fn next_word(text: &str, offset: usize) -> Parsed<Placed<'_>> {
    let rest = text.get(offset..).unwrap_or_default().trim_start();
    let start = text.len() - rest.len();
    let (word, length) = match rest.chars().next() {
        None => (Word::End, 0),
        Some(first) if first.is_ascii_alphabetic() || greek(first).is_some() => {
            let tail = rest[first.len_utf8()..].trim_start_matches(continues_name);
            let spelling = &rest[..rest.len() - tail.len()];
            (named(spelling)?, spelling.len())
        }
        Some(first) => match Symbol::leading(rest) {
            Some((symbol, length)) => (Word::Symbol(symbol), length),
            None => {
                return Err(SyntaxError::at(start, format_args!("unexpected character {first:?}")));
            }
        },
    };
    Ok((word, start..start + length))
}

/// Whether a canonical name may have this character after its first.
pub(crate) fn is_in_names(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '\''
}

fn continues_name(c: char) -> bool {
    is_in_names(c) || subscript(c).is_some()
}

/// The atom or the reserved word that is spelt so.
fn named(spelling: &str) -> Result<Word<'_>, OutOfMemory> {
    if let Some(symbol) = Symbol::reserved(spelling) {
        return Ok(Word::Symbol(symbol));
    }
    let name = if spelling.is_ascii() { spelling.into() } else { in_ascii(spelling)?.into() };
    Ok(Word::Atom { name, spelling: spelling.into() })
}

/// Spells out a Greek letter, and puts `_` before each run of subscripts: `φ₁₀` is `phi_10`.
fn in_ascii(spelling: &str) -> Result<String, OutOfMemory> {
    let mut name = String::new();
    let mut in_subscript = false;
    for c in spelling.chars() {
        let digit = subscript(c);
        if digit.is_some() && !in_subscript {
            memory::append(&mut name, "_")?;
        }
        in_subscript = digit.is_some();
        match greek(c) {
            Some(letter) => memory::append(&mut name, letter)?,
            None => memory::append(&mut name, digit.unwrap_or(c).encode_utf8(&mut [0; 4]))?,
        }
    }
    Ok(name)
}

/// The digit that one of `₀` to `₉` stands for.
fn subscript(c: char) -> Option<char> {
    char::from_digit(u32::from(c).checked_sub('₀'.into())?, 10)
}

/// The names of `α` to `ω` and of `Α` to `Ω`, in Unicode's order, which has two sigmas.
const SMALL_GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu \
                           xi omicron pi rho sigma sigma tau upsilon phi chi psi omega";
const CAPITAL_GREEK: &str = "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu \
                             Nu Xi Omicron Pi Rho Sigma Sigma Tau Upsilon Phi Chi Psi Omega";

fn greek(letter: char) -> Option<&'static str> {
    match letter {
        'ϕ' => Some("phi"),
        'ϵ' => Some("epsilon"),
        'ϑ' => Some("theta"),
        'α'..='ω' => SMALL_GREEK.split(' ').nth(letter as usize - 'α' as usize),
        'Α'..='Ω' => CAPITAL_GREEK.split(' ').nth(letter as usize - 'Α' as usize),
        _ => None,
    }
}
