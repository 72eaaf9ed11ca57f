//! Making evidence from a decided claim, and making it small.

pub mod derivation;
pub mod labelled;
pub mod model;

pub use derivation::{inline, step_count};
use fik_certs::logics::Evidence;
use fik_certs::{Calculus, Derivation};

pub fn is_cumulative(evidence: &Evidence) -> bool {
    matches!(evidence, Evidence::Nested(Derivation { calculus: Calculus::Cc, .. }))
}

/// The steps of a derivation, or the worlds of a model.
pub fn size(evidence: &Evidence) -> usize {
    match evidence {
        Evidence::Nested(derivation) => step_count(derivation),
        Evidence::Labelled(derivation) => derivation.all_steps().count(),
        Evidence::Countermodel(countermodel) => countermodel.model.worlds.len(),
        _ => 0,
    }
}
