//! Claims as text: canonical and Unicode syntax in, canonical syntax out.
//!
//! `claim.to_string()` and `text.parse::<Claim>()` are all that most programs need. The rest lets
//! another notation reuse the grammar, by supplying its own tokens or its own symbols.

mod lex;
mod parse;
mod print;
mod symbol;

pub(crate) use lex::is_in_names;
pub use lex::{Lexeme, Token, next_token};
pub use parse::parse;
pub(crate) use parse::read;
pub(crate) use print::claim_text;
pub use print::{Piece, formula_excerpt, formula_text, sequent_text, spell};
pub use symbol::Symbol;

pub use crate::error::SyntaxError;
