//! Whether a FIK certificate is right. With `fik-certs`, this crate is all that must be trusted.
//!
//! It does no search. `rules` has one function for each rule of the paper's Figure 1, `forcing`
//! has the paper's definition of forcing, and the other modules lead a certificate to them. The
//! folder `logics` does the same for the logics around FIK.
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
mod logics;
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
use fik_certs::logics::{Certificate as InLogic, Logic};
use fik_certs::{Certificate, Evidence, FileError, memory::Failure};
pub use logics::Flaw;
pub use rejection::{Fault, Limit, ModelFault, Part, Rejection};

/// Decodes a certificate and checks its evidence.
///
/// If it returns a certificate with a derivation, the claim is valid in FIK. If it returns one with
/// a countermodel, the claim is not. If memory runs out, it returns [`Rejection::OutOfMemory`].
/// A certificate for any other logic is rejected.
pub fn check(bytes: &[u8]) -> Result<Certificate, Rejection> {
    check_on(bytes, &[])
}

/// As [`check`], but a countermodel's frame must also meet every condition in `frame`.
///
/// The verdict then holds on the class of such frames, since what is valid in FIK is valid there.
pub fn check_on(bytes: &[u8], frame: &[Condition]) -> Result<Certificate, Rejection> {
    let certificate = Certificate::try_from_bytes(bytes).map_err(|failure| match failure {
        Failure::Invalid(FileError::Version(2)) => logics::not_fik(bytes),
        other => other.into(),
    })?;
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

/// As [`check_on`], for a certificate in this logic. `None` takes the certificate's own, and then
/// the verdict means nothing until its field `logic` has been read.
///
/// ```
/// use fik_certs::logics::labelled::{Derivation, Step};
/// use fik_certs::logics::{Certificate, Evidence};
/// use fik_certs::{FormulaId, LabelId};
///
/// let (x, p, box_p) = (LabelId(0), FormulaId(0), FormulaId(1));
/// let steps = vec![Step::Reflexive(x), Step::BoxL(x, x, box_p), Step::Id(x, p)];
/// let evidence = Evidence::Labelled(Derivation::new(vec![], steps));
/// let bytes = Certificate::new("IT".parse()?, "[]p |- p".parse()?, evidence).to_bytes();
///
/// assert!(fik_check::check_in(&bytes, Some("IT".parse()?), &[]).is_ok());
/// assert_eq!(fik_check::check_in(&bytes, None, &[])?.logic.to_string(), "IT");
/// assert!(fik_check::check(&bytes).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn check_in(
    bytes: &[u8],
    logic: Option<Logic>,
    frame: &[Condition],
) -> Result<InLogic, Rejection> {
    match logic {
        Some(Logic::FIK) => check_on(bytes, frame).map(InLogic::from),
        _ => logics::check(bytes, logic, frame).map_err(Rejection::without_place_of_memory),
    }
}
