//! A certificate's bytes: magic, version, payload, digest. `docs/format.md` specifies them.
//!
//! serde and bincode write a payload, and `decode` reads it. Only the reading is trusted.

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::memory::Failure;
use crate::reader::Reader;
use crate::{Claim, Evidence, FileError, decode, limits};

const MAGIC: &[u8] = b"\x89FIKC\r\n";
pub(crate) const VERSION: u8 = 1;
pub(crate) const HEADER_BYTES: usize = MAGIC.len() + 1;
const DIGEST_BYTES: usize = 32;

/// A claim and the evidence for or against it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    /// What the evidence is about.
    pub claim: Claim,
    /// The evidence, unchecked.
    pub evidence: Evidence,
}

impl Certificate {
    /// The one encoding of this certificate.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(VERSION, self)
    }

    /// Decodes a file. The claim is then well formed; the evidence is still unchecked.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, FileError> {
        let reword = |lack| FileError::Payload(HEADER_BYTES, format!("{lack}"));
        Self::try_from_bytes(bytes).map_err(|failure| failure.or_else(reword))
    }

    /// As [`from_bytes`](Self::from_bytes), but tells a lack of memory from a fault in the file.
    pub fn try_from_bytes(bytes: &[u8]) -> Result<Self, Failure<FileError>> {
        let mut payload = unseal(VERSION, bytes).map_err(Failure::Invalid)?;
        let claim = decode::claim(&mut payload)?;
        let evidence = decode::evidence(&mut payload)?;
        payload.finish()?;
        Ok(Self { claim, evidence })
    }
}

/// The file of this version with this payload.
pub(crate) fn seal(version: u8, payload: &impl Serialize) -> Vec<u8> {
    let mut bytes = [MAGIC, &[version]].concat();
    // Writing into memory cannot fail. If it did, no reader would take the part that was written.
    let _ = bincode::serde::encode_into_std_write(payload, &mut bytes, bincode::config::standard());
    bytes.extend(Sha256::digest(&bytes));
    bytes
}

/// The version that a file states, if it is long enough.
pub(crate) fn stated_version(bytes: &[u8]) -> Option<u8> {
    bytes.get(MAGIC.len()).copied()
}

/// The payload of a file, if its size, magic, version and digest are right.
pub(crate) fn unseal(version: u8, bytes: &[u8]) -> Result<Reader<'_>, FileError> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(FileError::TooLarge);
    }
    if !bytes.starts_with(MAGIC) && !MAGIC.starts_with(bytes) {
        return Err(FileError::NotACertificate);
    }
    if let Some(found) = stated_version(bytes)
        && found != version
    {
        return Err(FileError::Version(found));
    }
    if bytes.len() < HEADER_BYTES + DIGEST_BYTES {
        return Err(FileError::Truncated(bytes.len()));
    }
    let (body, digest) = bytes.split_at(bytes.len() - DIGEST_BYTES);
    if Sha256::digest(body)[..] != *digest {
        return Err(FileError::Damaged(body.len()));
    }
    Ok(Reader::new(body, HEADER_BYTES))
}

/// The SHA-256 of some bytes, as `sha256sum` prints it.
pub fn sha256_hex(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}
