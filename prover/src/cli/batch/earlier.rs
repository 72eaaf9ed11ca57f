//! A certificate that an earlier run left.

use std::path::Path;

use fik_certs::logics::{Certificate, Logic};
use fik_certs::{Calculus, Claim, limits};
use fik_check::{Condition, ModelFault, Rejection};

use super::row::Finding;
use crate::budget::Limit;
use crate::cli::failure::{Outcome, Status};
use crate::cli::files;
use crate::evidence::size;
use crate::report::Mismatch;

/// A file that the checker accepts, or finds no fault with but for the frames asked for.
pub struct Earlier {
    certificate: Certificate,
    pub bytes: Vec<u8>,
    is_accepted: bool,
}

impl Earlier {
    /// It fails only for want of memory, which is no reason to take the file for a bad one.
    pub fn at(path: &Path, frame: &[Condition]) -> Outcome<Option<Self>> {
        let bytes = match path.is_file().then(|| files::read(path, limits::FILE_BYTES)) {
            Some(Ok(bytes)) => bytes,
            Some(Err(failure)) if failure.status == Status::Unknown => return Err(failure),
            Some(Err(_)) | None => return Ok(None),
        };
        let (certificate, is_accepted) = match fik_check::check_in(&bytes, None, frame) {
            Ok(certificate) => (certificate, true),
            // The conditions are tested last, and may take more work than the checker allows.
            Err(Rejection::Model(ModelFault::Frame { .. } | ModelFault::Limit(_)))
                if !frame.is_empty() =>
            {
                // The checker has decoded these bytes, so only memory can be wanting.
                (Certificate::from_bytes(&bytes).map_err(|_| Limit::Memory)?, false)
            }
            Err(Rejection::OutOfMemory) => return Err(Limit::Memory.into()),
            Err(_) => return Ok(None),
        };
        Ok(Some(Self { certificate, bytes, is_accepted }))
    }

    /// What else it is about, if not this claim in this logic.
    pub fn other_subject(&self, claim: &Claim, logic: Logic) -> Option<String> {
        match self.certificate.logic {
            _ if !self.certificate.claim.same_as(claim) => Some("another claim".into()),
            other if other != logic => Some(format!("the logic {other}")),
            _ => None,
        }
    }

    /// Whether it is on the frames and in the calculus that are asked for.
    pub fn suits(&self, calculus: Option<Calculus>) -> bool {
        self.is_accepted && Mismatch::of(&self.certificate, None, calculus).is_none()
    }

    pub fn finding(&self) -> Finding {
        Finding::decided(&self.certificate.evidence, &self.bytes)
    }

    /// Compares it with a new certificate, if these bytes are one.
    pub fn is_smaller_than(&self, bytes: &[u8]) -> bool {
        let new = Certificate::from_bytes(bytes).ok();
        new.is_none_or(|new| size(&self.certificate.evidence) < size(&new.evidence))
    }
}
