//! What the prover hands back, and the checker as the last gate before it does.

use std::fmt;

use fik_certs::logics::{self, Logic};
use fik_certs::{Certificate, Claim, Evidence, FileError};
use fik_check::{Condition, Fault, ModelFault, Rejection};

use crate::budget::{Limit, count_of_worlds, none_on_frames};

/// A certificate that the checker has accepted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer {
    /// The claim, with a derivation if it is valid and a countermodel if it is not.
    pub certificate: Certificate,
    /// The certificate as a file.
    pub bytes: Vec<u8>,
    /// Whether [`smallest`](crate::Options::smallest) showed that no countermodel has fewer worlds, or that no
    /// derivation without lemmas has fewer steps.
    pub is_smallest: bool,
}

/// As [`Answer`], in any logic.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AnswerIn {
    /// The logic and the claim, with a derivation if it is valid there and a countermodel if not.
    pub certificate: logics::Certificate,
    /// The certificate as a file.
    pub bytes: Vec<u8>,
    /// As [`Answer::is_smallest`]. A derivation with cut does not count either.
    pub is_smallest: bool,
}

impl AnswerIn {
    pub(crate) fn in_fik(self) -> Result<Answer, ProveError> {
        let Self { certificate, bytes, is_smallest } = self;
        let certificate = certificate.try_into().map_err(Rejection::File);
        Ok(Answer { certificate: certificate.map_err(ProveError::Internal)?, bytes, is_smallest })
    }
}

impl From<Answer> for AnswerIn {
    fn from(Answer { certificate, bytes, is_smallest }: Answer) -> Self {
        Self { certificate: certificate.into(), bytes, is_smallest }
    }
}

/// A search in a logic other than FIK that reached a limit, with what it had ruled out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct Undecided {
    /// The limit.
    pub limit: Limit,
    /// The logic.
    pub logic: Logic,
    /// Whether the claim was found not to be valid in FIK.
    pub fails_in_fik: bool,
    /// No countermodel in the logic has this many worlds or fewer.
    pub worlds: usize,
}

impl fmt::Display for Undecided {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { limit, logic, fails_in_fik, worlds } = *self;
        if let Limit::Frame { worlds } = limit {
            return write!(
                out,
                "the claim is not valid in {logic}, but {}",
                none_on_frames(worlds)
            );
        }
        write!(out, "{limit}")?;
        if fails_in_fik {
            write!(out, "; the claim is not valid in FIK")?;
        }
        if worlds > 0 {
            write!(
                out,
                "; in {logic} there is no countermodel of up to {}",
                count_of_worlds(worlds)
            )?;
        }
        Ok(())
    }
}

/// Why there is no answer.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ProveError {
    /// A limit was reached first.
    #[error(transparent)]
    Unknown(#[from] Limit),
    /// The paper's procedure was asked for a derivation in C_FIK.
    #[error("the paper's procedure works in CC_FIK; for C_FIK, use the learning engine")]
    PaperNeedsCc,
    /// The checker rejected the prover's own evidence, which is a fault in the prover.
    #[error("the checker rejected the prover's evidence: {0}")]
    Internal(Rejection),
    /// As [`Unknown`](Self::Unknown), for a search in a logic other than FIK.
    #[error(transparent)]
    Undecided(Undecided),
    /// The paper's procedure was asked for another logic than FIK.
    #[error("the paper's procedure decides FIK alone; for other logics, use the learning engine")]
    PaperNeedsFik,
}

impl ProveError {
    /// The limit that was reached, if that is why.
    pub fn limit(&self) -> Option<Limit> {
        match *self {
            Self::Unknown(limit) | Self::Undecided(Undecided { limit, .. }) => Some(limit),
            _ => None,
        }
    }
}

/// Writes the bytes, and has the checker read them.
pub fn seal(claim: Claim, evidence: Evidence) -> Result<Answer, ProveError> {
    seal_on(claim, evidence, &[])
}

/// The same, for a countermodel that is to meet some conditions.
pub fn seal_on(
    claim: Claim,
    evidence: Evidence,
    frame: &[Condition],
) -> Result<Answer, ProveError> {
    seal_in(Logic::FIK, claim, evidence.into(), frame)?.in_fik()
}

/// The same in any logic.
pub fn seal_in(
    logic: Logic,
    claim: Claim,
    evidence: logics::Evidence,
    frame: &[Condition],
) -> Result<AnswerIn, ProveError> {
    let bytes = logics::Certificate::new(logic, claim, evidence).to_bytes();
    match fik_check::check_in(&bytes, Some(logic), frame) {
        Ok(certificate) => Ok(AnswerIn { certificate, bytes, is_smallest: false }),
        Err(Rejection::File(FileError::TooLarge | FileError::TooHeavy)) => {
            Err(Limit::FileSize.into())
        }
        Err(
            Rejection::Step { fault: Fault::Limit(limit), .. }
            | Rejection::Part(_, Fault::Limit(limit))
            | Rejection::Model(ModelFault::Limit(limit)),
        ) => Err(Limit::Checker(limit).into()),
        Err(Rejection::OutOfMemory) => Err(Limit::Memory.into()),
        Err(rejection) => Err(ProveError::Internal(rejection)),
    }
}
