//! From the bytes that users saved to claims.

mod decode;
mod diagnostic;
mod hint;
mod latex;
pub mod list;
mod spelling;
mod tptp;

use std::ops::Range;

pub use decode::decode;
pub use diagnostic::{InputError, printable};
use fik_certs::text::{self, SyntaxError};
use fik_certs::{Claim, Formulas, Malformed, Sequent, limits};
pub use latex::GREEK;
pub use spelling::Comments;
pub use tptp::is_tptp;

/// The one claim of a file.
pub struct Problem {
    pub claim: Claim,
    pub is_tptp: bool,
    /// What the reader changed, and the user should know.
    pub notes: Vec<String>,
}

/// Reads a claim in any spelling: canonical, Unicode, LaTeX, or the ASCII of other provers.
///
/// ```
/// let claim = fik::read_claim(r"\Box (p \vee q) => <>p")?;
/// assert_eq!(claim.to_string(), "[](p | q) -> <>p");
/// # Ok::<(), fik::InputError>(())
/// ```
pub fn read_claim(text: &str) -> Result<Claim, InputError> {
    claim_in(text, 0..text.len(), Comments::Refused)
}

/// Reads the text of a file: a TPTP problem, or one claim with comments.
pub fn read_problem(text: &str) -> Result<Problem, InputError> {
    if is_tptp(text) {
        let (claim, notes) = tptp::read(text).map_err(|error| InputError::at(text, &error))?;
        return Ok(Problem { claim, is_tptp: true, notes });
    }
    let claim = claim_in(text, 0..text.len(), Comments::Skipped)?;
    Ok(Problem { claim, is_tptp: false, notes: Vec::new() })
}

/// Reads the claim in a part of a text. An error has its place in the whole.
pub fn claim_in(text: &str, part: Range<usize>, comments: Comments) -> Result<Claim, InputError> {
    let mut reader = Reader::default();
    let sequent = reader.sequent(text, part, comments)?;
    Claim::new(&reader.table, &sequent).map_err(InputError::new)
}

/// Reads sequents into one table. Throughout them, an atom may be spelt in only one way.
#[derive(Default)]
pub struct Reader {
    pub table: Formulas,
    spellings: spelling::Spellings,
}

impl Reader {
    pub fn sequent(
        &mut self,
        text: &str,
        part: Range<usize>,
        comments: Comments,
    ) -> Result<Sequent, InputError> {
        if part.len() > limits::TEXT_BYTES {
            return Err(InputError::new(Malformed::TooLong));
        }
        let own = &text[part.clone()];
        let mut lexer = spelling::Lexer::new(own, comments, &mut self.spellings);
        text::parse(&mut self.table, |offset| lexer.token(offset)).map_err(|error| {
            let help = hint::likely_fix(own, &error);
            // The end is shown after the last token, not on a later line.
            let offset = part.start + error.offset.min(own.trim_end().len());
            InputError::at(text, &SyntaxError::new(offset, error.message)).with_help(help)
        })
    }
}
