//! From a draft to a small labelled derivation.

pub mod fewest_steps;
mod from_nested;
pub mod in_fik;
pub mod polish;
mod prune;
mod rewrite;
mod tidy;
