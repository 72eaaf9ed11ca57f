//! Evidence that other people make or read: JSON in both directions, and D_FIK derivations.

pub mod export;
pub mod hilbert;
pub mod import;
mod names;

use crate::input::InputError;
use crate::prove::ProveError;

/// Why someone's evidence was not taken.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error(transparent)]
    Unreadable(#[from] InputError),
    /// It was read, and is not evidence for its claim.
    #[error("{0}")]
    Wrong(String),
    #[error(transparent)]
    Unfinished(#[from] ProveError),
}

impl From<crate::budget::Limit> for Refusal {
    fn from(limit: crate::budget::Limit) -> Self {
        Self::Unfinished(limit.into())
    }
}

/// The most characters of a formula or sequent in a message.
const EXCERPT: usize = 2000;

fn excerpt(text: &str) -> String {
    crate::report::abridged(text, EXCERPT)
}
