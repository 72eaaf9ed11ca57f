//! Evidence written out step by step, and the verdict that each piece must get. No prover is used.

mod command;
mod derivation;
mod frames;
mod lemmas;
mod limits;
mod logics;
#[cfg(target_os = "linux")]
mod memory;
mod model;
mod notation;
mod rules;
