//! Certificates in the logics around FIK.

mod derivation;
mod model;
pub mod notation;
mod rules;
