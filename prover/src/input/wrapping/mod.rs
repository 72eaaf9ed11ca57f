//! Takes off what was copied with a claim: a table around it, labels, and a sentence's punctuation.
//!
//! `cells` finds the marks of a table. `labels` drops what is set apart at either end and holds no
//! formula, as `look` judges by its pieces and `words` by its words. The cells that are left must be
//! parts of one claim.

mod cells;
mod labels;
mod look;
mod punctuation;
mod words;

pub use words::{Atoms, is_connective, is_name, is_prose, looks_like_atom, stem};

use super::diagnostic::Read;
use super::pieces::Passage;

pub fn unwrap(passage: &mut Passage) -> Read {
    if passage.is_latex {
        punctuation::drop_ties(passage);
    }
    cells::mark(passage);
    // Quotation marks may stand around a claim with its labels, or around the claim alone.
    if punctuation::is_quotation(&passage.pieces) {
        punctuation::trim(passage);
    }
    labels::trim(passage);
    cells::join(passage)?;
    punctuation::trim(passage);
    Ok(())
}
