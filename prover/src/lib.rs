//! A certifying prover for FIK, the intuitionistic modal logic of forward-confluent models.
//!
//! [`prove`] answers a claim with a derivation in the calculus C_FIK or with a finite countermodel,
//! as a certificate that the separate crate `fik-check` has accepted.
//!
//! ```
//! use fik::fik_certs::Evidence;
//!
//! let claim = fik::read_claim("[](p | q) -> (<>p -> []q) -> []q")?;
//! let answer = fik::prove(&claim, &fik::Options::default())?;
//! assert!(matches!(answer.certificate.evidence, Evidence::Derivation(_)));
//!
//! // Anyone can check the bytes again, without the prover.
//! let certificate = fik_check::check(&answer.bytes)?;
//! assert_eq!(certificate.claim, claim);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature `cli` is the command line. Without it, the library has fewer dependencies,
//! and builds for `wasm32-unknown-unknown`, where there is no clock for [`Options::timeout`].

#![cfg_attr(
    not(all(feature = "cli", feature = "page")),
    allow(dead_code, unused_imports, reason = "some of each stage serves only one front end")
)]

// Each stage uses only those before it.
mod budget;
mod logic;

mod input;

mod search;

mod evidence;

mod answer;
mod options;
mod prove;

mod report;

mod render;

mod exchange;

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
#[cfg(feature = "page")]
#[doc(hidden)]
pub mod page;

pub use answer::Undecided;
pub use budget::Limit;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as run_command_line;
pub use fik_certs;
pub use fik_check::Condition;
pub use input::{InputError, read_claim};
pub use prove::{Answer, AnswerIn, Engine, Options, ProveError, prove, prove_in};
pub use render::coq::{CoqError, CoqOptions, coq_theorem};

/// A program that calls this and turns the default features off still builds.
#[cfg(not(feature = "cli"))]
#[doc(hidden)]
pub fn run_command_line() -> std::process::ExitCode {
    eprintln!("error: the command line needs the feature `cli` of the crate `fik`");
    std::process::ExitCode::from(2)
}
