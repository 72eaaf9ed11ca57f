//! Whether a FIK certificate is right. With `fik-certs`, this crate is all that must be trusted.
//!
//! It does no search. `rules` has one function for each rule of the paper's Figure 1, `forcing`
//! has the paper's definition of forcing, and the other modules lead a certificate to them.
//!
//! ```
//! use fik_certs::{Calculus, Certificate, Derivation, Evidence, NodeId, Rule, Step};
//!
//! let steps = vec![Step { node: NodeId(0), rule: Rule::BotL }];
//! let derivation = Derivation { calculus: Calculus::C, lemmas: vec![], steps };
//! let evidence = Evidence::Derivation(derivation);
//!
//! let right = Certificate { claim: "false |- p".parse()?, evidence: evidence.clone() };
//! assert_eq!(fik_check::check(&right.to_bytes())?, right);
//!
//! let wrong = Certificate { claim: "q |- p".parse()?, evidence };
//! assert!(fik_check::check(&wrong.to_bytes()).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[doc(hidden)]
pub mod arguments;
mod branch;
mod condition;
mod contents;
mod derivation;
mod evaluation;
mod forcing;
mod frame;
mod model;
mod questions;
mod region;
mod rejection;
mod relation;
mod rules;
mod survey;
mod work;
mod worlds;

pub use condition::Condition;
use fik_certs::{Certificate, Evidence};
pub use rejection::{Fault, Limit, ModelFault, Part, Rejection};

/// Decodes a certificate and checks its evidence.
///
/// If it returns a certificate with a derivation, the claim is valid in FIK. If it returns one with
/// a countermodel, the claim is not. If memory runs out, it returns [`Rejection::OutOfMemory`].
pub fn check(bytes: &[u8]) -> Result<Certificate, Rejection> {
    check_on(bytes, &[])
}

/// As [`check`], but a countermodel's frame must also meet every condition in `frame`.
///
/// The verdict then holds on the class of such frames, since what is valid in FIK is valid there.
pub fn check_on(bytes: &[u8], frame: &[Condition]) -> Result<Certificate, Rejection> {
    let certificate = Certificate::try_from_bytes(bytes)?;
    let Certificate { claim, evidence } = &certificate;
    let outcome = match evidence {
        Evidence::Derivation(derivation) => derivation::check(claim, derivation, bytes.len()),
        Evidence::Countermodel(model) => {
            model::check(claim, model, frame, bytes.len()).map_err(Rejection::Model)
        }
    };
    outcome.map_err(Rejection::without_place_of_memory)?;
    Ok(certificate)
}
