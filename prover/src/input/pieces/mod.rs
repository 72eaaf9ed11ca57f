//! A claim's text as a row of pieces: signs, words, and the marks of LaTeX and of prose.

pub mod latex;
mod letters;
mod piece;
mod scan;
mod signs;

pub use piece::{Kind, Passage, Piece, Spacing};
pub use scan::{Comments, scan};
pub use signs::{is_blank, is_qmf_operator, leading_sign};
