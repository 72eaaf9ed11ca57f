//! The first word of an answer.

use std::fmt;

use fik_certs::logics::Evidence;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    Refuted,
    Unknown,
    Rejected,
}

impl Verdict {
    /// For evidence that the checker has accepted.
    pub fn of(evidence: &Evidence) -> Self {
        if evidence.is_proof() { Self::Proved } else { Self::Refuted }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Proved => "PROVED",
            Self::Refuted => "REFUTED",
            Self::Unknown => "UNKNOWN",
            Self::Rejected => "REJECTED",
        })
    }
}
