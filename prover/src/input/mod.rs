//! From the bytes that users saved to claims, in stages:
//!
//! 1. `decode` makes text of the bytes.
//! 2. `file` tells the kind of file, and cuts out each claim. TPTP has a reader of its own.
//! 3. `macros` expands an author's macros.
//! 4. `pieces` cuts the text into signs, words and marks.
//! 5. `wrapping` takes off tables, labels and punctuation.
//! 6. `tokens` settles the signs that have two meanings, for the grammar of `fik-certs`.
//!
//! `reader` leads one claim through the last four. Text with one sensible reading gets it, and text
//! with two is refused. `slips` makes notes on what was read, and `hint` help for what was not.

mod decode;
mod diagnostic;
pub mod file;
mod hint;
mod logic;
mod macros;
mod pieces;
mod reader;
mod slips;
mod tokens;
mod tptp;
mod wrapping;

pub use decode::{decode, is_certificate};
pub use diagnostic::{InputError, Note, Remark, printable};
use fik_certs::Claim;
pub use hint::MACROS_HELP;
pub use logic::read_logic;
pub use macros::Macros;
pub use pieces::{latex, leading_sign};
pub use reader::{Reader, Reading};
pub use tokens::Expected;

/// Reads a claim in any spelling: canonical, Unicode, LaTeX, or the ASCII of other provers.
///
/// ```
/// let claim = fik::read_claim(r"\Box (p \vee q) => <>p")?;
/// assert_eq!(claim.to_string(), "[](p | q) -> <>p");
/// # Ok::<(), fik::InputError>(())
/// ```
pub fn read_claim(text: &str) -> Result<Claim, InputError> {
    read_pasted(text, &Macros::default()).map(|reading| reading.claim)
}

/// Reads a claim that is not in a file, and so has no comments.
pub fn read_pasted(text: &str, macros: &Macros) -> Result<Reading, InputError> {
    reader::claim_in(text, 0..text.len(), reader::Origin::Pasted, macros)
}
