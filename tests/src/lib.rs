//! Generators, oracles and properties. `cargo test` runs the properties on seeded bytes, and the
//! targets in `fuzz/` run them on a fuzzer's.

pub mod binaries;
pub mod classical;
pub mod families;
pub mod generate;
pub mod ipl;
pub mod kripke;
pub mod labelled;
pub mod logic_families;
pub mod properties;
pub mod replay;
pub mod shuffle;
pub mod term;
pub mod translations;
pub mod verifier;
