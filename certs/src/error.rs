//! What can be wrong with a text, a claim and a file.

use std::fmt::Display;

use crate::memory::{self, Failure};
use crate::{FormulaId, limits};

pub(crate) type Parsed<T> = Result<T, Failure<SyntaxError>>;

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

    /// The same, if there is memory for the message.
    #[cold]
    pub(crate) fn at(offset: usize, message: impl Display) -> Failure<Self> {
        match memory::to_string(message) {
            Ok(message) => Failure::Invalid(Self { offset, message }),
            Err(lack) => lack.into(),
        }
    }
}

impl From<Failure<Self>> for SyntaxError {
    fn from(failure: Failure<Self>) -> Self {
        failure.or_else(|lack| Self::new(0, lack))
    }
}

/// Why a table and a sequent are not a claim.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is the documentation")]
pub enum Malformed {
    #[error("formula {0} repeats an earlier one, or has a part that is not before it")]
    OutOfOrder(FormulaId),
    #[error("formula {0} is not in the table")]
    NoSuchFormula(FormulaId),
    #[error("a sequent must begin with its only root, and have each block after its parent")]
    NotATree,
    #[error("the claim is nested more than {} deep, which is the limit", limits::NESTING)]
    TooDeep,
    #[error("the claim's text is longer than {} MiB, which is the limit", limits::TEXT_BYTES >> 20)]
    TooLong,
    #[error("the claim's text cannot be read back: {0}")]
    Unreadable(SyntaxError),
    #[error("the claim's text reads back as another table or sequent")]
    NotAsPrinted,
}

/// Why bytes are not a certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is the documentation")]
pub enum FileError {
    #[error("the file is larger than {} MiB, which is the limit", limits::FILE_BYTES >> 20)]
    TooLarge,
    #[error("the payload weighs over {} MiB, which is the limit", limits::PAYLOAD_WEIGHT >> 20)]
    TooHeavy,
    #[error("byte 0: the file does not begin as a certificate does")]
    NotACertificate,
    #[error("byte {0}: the file ends too early")]
    Truncated(usize),
    #[error(
        "byte 7: format version {0}, but this program reads 1, and 2 for logics other than FIK"
    )]
    Version(u8),
    #[error("byte {0}: the SHA-256 digest does not match, so the file is damaged or cut short")]
    Damaged(usize),
    #[error("byte {0}: {1}")]
    Payload(usize, String),
    #[error("byte {0}: the certificate has ended, but more bytes follow")]
    Trailing(usize),
    #[error("byte {0}: a number is not in its shortest encoding")]
    NotCanonical(usize),
}
