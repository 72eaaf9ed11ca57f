//! Limits on the checker's work. A few bytes can ask for much: (inter) can double a sequent.
//!
//! Those on steps and on size grow with the file, so that time and memory stay linear in it.

use crate::rejection::Limit;

/// The limit on forcing, and the size of a claim times that of a model up to which it has none.
const FORCING: u64 = 1 << 33;

/// What a check may still spend.
pub struct Work {
    /// Formulas, blocks and pairs that may yet be looked at or copied.
    left: u64,
    /// The limit that is passed when they run out.
    limit: Limit,
}

impl Work {
    /// For a derivation, or for conditions on a model, in a file of so many bytes.
    pub fn for_file(bytes: usize) -> Self {
        Self { left: (1 << 26) + 256 * bytes as u64, limit: Limit::Work }
    }

    /// For forcing, with a claim and a model of these sizes. If they are small, everything may be
    /// asked everywhere.
    pub fn for_forcing(claim: usize, model: usize) -> Self {
        let is_small = (claim as u64).saturating_mul(model as u64) <= FORCING;
        Self { left: if is_small { u64::MAX } else { FORCING }, limit: Limit::Forcing }
    }

    pub fn spend(&mut self, units: usize) -> Result<(), Limit> {
        self.left = self.left.checked_sub(units as u64).ok_or(self.limit)?;
        Ok(())
    }
}

/// The most changes on one branch, its first sequent included, in a file of so many bytes.
pub fn most_changes(bytes: usize) -> usize {
    (1 << 21) + bytes
}
