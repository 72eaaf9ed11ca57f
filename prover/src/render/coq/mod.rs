//! A certificate as a theorem in Coq: the claim written out, the evidence as data, and one
//! computation of the checker in `coq/`.

mod data;
mod library;
mod lines;
mod name;
mod proof;
mod statement;
mod writer;

use fik_certs::{logics::Certificate, sha256_hex};
use fik_check::{Condition, Rejection};

/// The most numbers in a certificate and characters in its claim, together. Coq's time goes into
/// reading them.
const MOST_SIZE: usize = 300_000;

/// The deepest claim. Coq reads a term by recursion, on a stack that is usually 8 MiB.
const MOST_DEPTH: usize = 12_000;

/// What [`coq_theorem`] writes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CoqOptions {
    /// The theorem's name; `claim` by default.
    pub name: String,
    /// Include the checker and its proofs, so that the file needs only Coq's standard library.
    pub standalone: bool,
    /// Say that a refuted claim fails on the frames that meet these conditions.
    pub frame: Vec<Condition>,
}

impl Default for CoqOptions {
    fn default() -> Self {
        Self { name: "claim".into(), standalone: false, frame: Vec::new() }
    }
}

/// Why there is no theorem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is the documentation")]
pub enum CoqError {
    #[error("{name:?} cannot be a theorem's name: {reason}")]
    Name { name: String, reason: &'static str },
    #[error("the certificate is REJECTED: {0}")]
    Rejected(#[from] Rejection),
    #[error(
        "the certificate is too large for a theorem: it has {0} numbers and characters, and the \
         limit is {MOST_SIZE}; `fik-verify` checks it with the same checker"
    )]
    TooLarge(usize),
    #[error(
        "the claim is too deep for a theorem: it has {0} levels, and the limit is {MOST_DEPTH}; \
         `fik-verify` checks it with the same checker"
    )]
    TooDeep(usize),
    #[error("the library in Coq has no checker for this kind of evidence")]
    UnknownKind,
}

/// Checks a certificate, and returns a Coq file that proves its claim valid, or not valid, in the
/// certificate's own logic.
///
/// ```
/// let answer = fik::prove(&fik::read_claim("~<>false")?, &fik::Options::default())?;
/// let file = fik::coq_theorem(&answer.bytes, &fik::CoqOptions::default())?;
/// assert!(file.contains("Theorem claim : valid (¬◇⊥)."));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn coq_theorem(certificate: &[u8], options: &CoqOptions) -> Result<String, CoqError> {
    let name = &options.name;
    if let Some(reason) = name::fault(name) {
        return Err(CoqError::Name { name: name.clone(), reason });
    }
    let checked = fik_check::check_in(certificate, None, &options.frame)?;
    within_limits(&checked)?;
    let Certificate { claim, evidence, .. } = &checked;
    let proof::Proof { predicate, lemma, more_data, side_goals, imports, data_theory } =
        proof::choose(&checked, &options.frame).ok_or(CoqError::UnknownKind)?;

    let theories = [&[lemma.0][..], &imports].concat();
    let qualified: Vec<_> = theories.iter().map(|theory| format!("FIK.{theory}")).collect();
    let preamble = match options.standalone {
        true => library::with_all_they_need(&theories),
        false => format!("Require {}.\n", qualified.join(" ")),
    };

    let (digest, imports) = (sha256_hex(certificate), qualified[1..].join(" "));
    let data = data::definitions(&checked);
    let data_theory = data_theory.map_or(String::new(), |theory| format!(" FIK.{theory}"));
    let more_data = more_data.map_or(String::new(), |data| format!("\n    {name}_evidence.{data}"));
    let lemma = format!("{}.{}", qualified[0], lemma.1);
    let theorem = format!("Theorem {name} : {predicate} ({}).", statement::claim(claim));
    let theorem = lines::fill(&theorem, "");
    Ok(format!(
        "(* Written by fik from a certificate: {evidence}.
   sha256: {digest} *)

From Coq Require String List NArith.
{preamble}
Module {name}_evidence.
  Import String List ListNotations NArith FIK.Certificate{data_theory}.
  Local Open Scope string_scope.
  Local Open Scope N_scope.
{data}End {name}_evidence.

Import String List ListNotations {imports}.
Local Open Scope string_scope.

{theorem}Proof.
  apply ({lemma} {name}_evidence.table {name}_evidence.evidence{more_data}).{side_goals}
  FIK.Spelling.compute_answer.
Qed.
"
    ))
}

fn within_limits(certificate: &Certificate) -> Result<(), CoqError> {
    let size = certificate.claim.to_string().len() + data::numbers(certificate);
    if size > MOST_SIZE {
        return Err(CoqError::TooLarge(size));
    }
    match statement::depth(&certificate.claim) {
        depth if depth > MOST_DEPTH => Err(CoqError::TooDeep(depth)),
        _ => Ok(()),
    }
}
