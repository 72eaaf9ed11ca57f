//! Making evidence from a decided claim, and making it small.

pub mod derivation;
pub mod labelled;
pub mod model;

pub use derivation::{inline, step_count};
use fik_certs::{Calculus, Derivation, Evidence};

pub fn is_cumulative(evidence: &Evidence) -> bool {
    matches!(evidence, Evidence::Derivation(Derivation { calculus: Calculus::Cc, .. }))
}

/// The steps of a derivation, or the worlds of a model.
pub fn size(evidence: &Evidence) -> usize {
    match evidence {
        Evidence::Derivation(derivation) => step_count(derivation),
        Evidence::Countermodel(model) => model.worlds.len(),
    }
}
