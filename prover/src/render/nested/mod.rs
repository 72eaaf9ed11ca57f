//! The paper's bi-nested sequents and its rules, as the views and trees that the formats draw.

mod derivation;
mod rules;
mod sequent;

pub use derivation::{NestedTree, draft, trees};
pub use rules::justification;
pub use sequent::{Spot, members_at, view_of};
