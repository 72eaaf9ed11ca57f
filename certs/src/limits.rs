//! The limits on claims and files. Past one comes an error that names it.

/// The most bytes of input text, and of a claim in canonical text.
pub const TEXT_BYTES: usize = 64 << 20;

/// The most brackets open at one point of a claim's text, the most blocks, and the most
/// connectives waiting for their last operand. In a chain `A & B & C` only one waits.
pub const NESTING: usize = 100_000;

/// The most bytes of a certificate file.
pub const FILE_BYTES: usize = 128 << 20;

/// The most that a payload may weigh: 8 for a list's length, 4 for a tag, 1 for any other byte.
/// This bounds the memory that a file full of empty lists takes.
pub(crate) const PAYLOAD_WEIGHT: usize = 512 << 20;
