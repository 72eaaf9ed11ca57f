//! Labelled sequents and their rules, as the views and trees that the formats draw.

mod derivation;
mod rules;
mod sequent;

pub use derivation::{key, trees};
pub use sequent::sequent_text;
