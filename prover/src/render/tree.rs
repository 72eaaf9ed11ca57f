//! A tree of sequents, which is all that text, LaTeX and HTML know of a derivation.
//!
//! A calculus is drawn by implementing [`Tree`], and giving its trees to `figure`.

use fik_certs::Side;

use super::tokens::{Charset, Token};
use super::view::View;

/// The lines are numbered in depth-first order, from the conclusion at 0.
pub trait Tree {
    fn line_count(&self) -> usize;

    /// There are at most two.
    fn premises(&self, line: usize) -> &[usize];

    fn justification(&self, line: usize) -> Justification;

    /// The line's sequent. It is made on request, as those of a large tree would fill the memory.
    fn view(&self, line: usize) -> View<'_>;
}

/// The tree of the claim, then that of each lemma.
pub type Trees<'a> = Vec<Box<dyn Tree + 'a>>;

/// How much a format can hold.
pub struct Room {
    pub steps: usize,
    /// Of all sequents together, in canonical text.
    pub characters: usize,
}

/// What stands beside the stroke above a sequent.
#[derive(Clone, Copy)]
pub enum Justification {
    /// A branch of a rejected or unfinished derivation ends here.
    Open,
    Lemma(usize),
    /// A rule that is named by a word.
    Word(&'static str),
    /// The rule for a sign on one side, with its name in ASCII.
    Logical {
        sign: Token<'static>,
        side: Side,
        ascii: &'static str,
    },
    /// A rule that brings its name for each format. That for TeX has its brackets, and a width.
    Special {
        unicode: &'static str,
        ascii: &'static str,
        tex: &'static str,
        ems: f64,
    },
}

/// A part of a sentence.
pub enum Span {
    Words(&'static str),
    Math(Vec<Token<'static>>),
}

impl Justification {
    pub fn text(self, charset: Charset) -> String {
        match self {
            Self::Open => "open".into(),
            Self::Lemma(lemma) => format!("lemma {lemma}"),
            Self::Word(name) => name.into(),
            Self::Logical { ascii, .. } if charset == Charset::Ascii => ascii.into(),
            Self::Logical { sign, side, .. } => format!("{}{}", charset.token(sign), initial(side)),
            Self::Special { unicode, ascii, .. } => charset.choose(unicode, ascii).into(),
        }
    }
}

pub fn initial(side: Side) -> char {
    if side == Side::Left { 'L' } else { 'R' }
}
