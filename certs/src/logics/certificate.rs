//! A certificate in any logic, and which version of the format it is written in.

use super::{Countermodel, Evidence, Logic, decode};
use crate::file::{self, HEADER_BYTES};
use crate::memory::Failure;
use crate::{Claim, FileError};

const VERSION: u8 = 2;

/// A claim, and the evidence for or against it in a logic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// The logic that the evidence speaks of.
    pub logic: Logic,
    /// What the evidence is about.
    pub claim: Claim,
    /// The evidence, unchecked.
    pub evidence: Evidence,
}

impl Certificate {
    /// A certificate with these parts.
    pub fn new(logic: Logic, claim: Claim, evidence: Evidence) -> Self {
        Self { logic, claim, evidence }
    }

    /// The one encoding of this certificate: version 1 in FIK, and version 2 in any other logic.
    /// In FIK, a labelled derivation or a fallible world gives a file that is not read back.
    pub fn to_bytes(&self) -> Vec<u8> {
        let Self { logic, claim, evidence } = self;
        match (*logic, evidence) {
            // The tag is that of `crate::Evidence`, which is not made, as it would own a copy.
            (Logic::FIK, Evidence::Nested(derivation)) => {
                file::seal(file::VERSION, &(claim, 0_u8, derivation))
            }
            (Logic::FIK, Evidence::Countermodel(Countermodel { model, fallible }))
                if fallible.is_empty() =>
            {
                file::seal(file::VERSION, &(claim, 1_u8, model))
            }
            _ => file::seal(VERSION, &(logic, claim, evidence)),
        }
    }

    /// Decodes a file of either version. The evidence is still unchecked.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, FileError> {
        let reword = |lack| FileError::Payload(HEADER_BYTES, format!("{lack}"));
        Self::try_from_bytes(bytes).map_err(|failure| failure.or_else(reword))
    }

    /// As [`from_bytes`](Self::from_bytes), but tells a lack of memory from a fault in the file.
    pub fn try_from_bytes(bytes: &[u8]) -> Result<Self, Failure<FileError>> {
        if file::stated_version(bytes) != Some(VERSION) {
            return crate::Certificate::try_from_bytes(bytes).map(Self::from);
        }
        let mut payload = file::unseal(VERSION, bytes).map_err(Failure::Invalid)?;
        let logic = decode::logic(&mut payload)?;
        let claim = crate::decode::claim(&mut payload)?;
        let evidence = decode::evidence(&mut payload)?;
        payload.finish()?;
        Ok(Self { logic, claim, evidence })
    }
}

impl From<crate::Certificate> for Certificate {
    fn from(crate::Certificate { claim, evidence }: crate::Certificate) -> Self {
        Self { logic: Logic::FIK, claim, evidence: evidence.into() }
    }
}

/// Only a certificate for FIK becomes one of version 1.
impl TryFrom<Certificate> for crate::Certificate {
    type Error = FileError;

    fn try_from(Certificate { logic, claim, evidence }: Certificate) -> Result<Self, FileError> {
        match (logic, evidence.try_into()) {
            (Logic::FIK, Ok(evidence)) => Ok(Self { claim, evidence }),
            _ => Err(FileError::Version(VERSION)),
        }
    }
}
