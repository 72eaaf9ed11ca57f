//! Deciding a claim. The engines share no code, so that each is a check on the others.

pub mod chase;
pub mod finder;
pub mod learning;
pub mod paper;
pub mod portfolio;
mod race;
pub mod rivals;

/// What a search met on its way. The tests count these, to know that their claims reach them.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Statistics {
    /// Times that an unfinished world served for one above it, or that a sequent was blocked.
    pub blockings: u64,
    /// Times that a successor was solved again under a guard.
    pub guards: u64,
}
