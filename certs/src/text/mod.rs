//! Claims as text: canonical and Unicode syntax in, canonical syntax out.
//!
//! `claim.to_string()` and `text.parse::<Claim>()` are all that most programs need. The rest lets
//! another notation reuse the grammar, by supplying its own tokens or its own symbols.

mod lex;
mod parse;
mod print;
mod symbol;

pub use lex::{Lexeme, Token, next_token};
pub use parse::parse;
pub(crate) use print::claim_text;
pub use print::{Piece, formula_excerpt, formula_text, sequent_text, spell};
pub use symbol::Symbol;

/// Why text is not a claim.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct SyntaxError {
    /// The byte at which the fault begins.
    pub offset: usize,
    /// What is wrong there.
    pub message: String,
}

impl SyntaxError {
    /// An error at a byte of the text.
    pub fn new(offset: usize, message: impl ToString) -> Self {
        Self { offset, message: message.to_string() }
    }
}
