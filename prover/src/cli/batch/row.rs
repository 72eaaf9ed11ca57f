//! What became of one problem in one logic.

use std::fmt;
use std::path::PathBuf;

use fik_certs::logics::{Evidence, Logic};
use serde::{Deserialize, Serialize};

use crate::cli::failure::{Failure, Status};
use crate::input::printable;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Proved,
    Refuted,
    Unknown,
    Error,
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(match self {
            Self::Proved => "proved",
            Self::Refuted => "refuted",
            Self::Unknown => "unknown",
            Self::Error => "error",
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Finding {
    pub result: Verdict,
    /// The summary of the evidence, or why there is none.
    pub message: String,
    /// The size of the certificate.
    pub bytes: usize,
    pub peak_memory: Option<u64>,
    /// An earlier run's certificate was used.
    pub skipped: bool,
    pub is_internal_error: bool,
}

impl Finding {
    pub fn decided(evidence: &Evidence, bytes: &[u8]) -> Self {
        let result = if evidence.is_proof() { Verdict::Proved } else { Verdict::Refuted };
        Self { bytes: bytes.len(), ..Self::new(result, evidence.to_string()) }
    }

    pub fn failed(Failure { status, message }: Failure) -> Self {
        let result = if status == Status::Unknown { Verdict::Unknown } else { Verdict::Error };
        let message = message.strip_prefix("reason: ").unwrap_or(&message).into();
        Self { is_internal_error: status == Status::Internal, ..Self::new(result, message) }
    }

    pub fn is_decided(&self) -> bool {
        matches!(self.result, Verdict::Proved | Verdict::Refuted)
    }

    /// The message, for one line of a table.
    pub fn summary(&self) -> String {
        let note = if self.skipped { " (skipped)" } else { "" };
        printable(self.message.lines().next().unwrap_or_default()) + note
    }

    fn new(result: Verdict, message: String) -> Self {
        Self {
            result,
            message,
            bytes: 0,
            peak_memory: None,
            skipped: false,
            is_internal_error: false,
        }
    }
}

pub struct Row {
    pub name: String,
    pub path: Option<PathBuf>,
    pub seconds: f64,
    pub finding: Finding,
    pub notes: Vec<String>,
}

#[derive(Serialize)]
struct JsonRow<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    logic: Option<String>,
    result: Verdict,
    seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<&'a str>,
    #[serde(flatten)]
    stats: Option<Stats<'a>>,
}

#[derive(Serialize)]
struct Stats<'a> {
    evidence: Option<&'a str>,
    bytes: usize,
    peak_memory: Option<u64>,
    skipped: bool,
}

impl Row {
    /// One line of JSON.
    pub fn json(&self, logic: Option<Logic>, with_stats: bool) -> String {
        let Self { name, path, seconds, finding, .. } = self;
        let is_decided = finding.is_decided();
        let certificate =
            path.as_ref().filter(|_| is_decided).map(|path| path.to_string_lossy().into());
        let &Finding { bytes, peak_memory, skipped, .. } = finding;
        let evidence = is_decided.then_some(&*finding.message);
        let row = JsonRow {
            name,
            logic: logic.map(|logic| logic.to_string()),
            result: finding.result,
            seconds: (seconds * 1e4).round() / 1e4,
            message: certificate.is_none().then_some(&*finding.message),
            certificate,
            stats: with_stats.then_some(Stats { evidence, bytes, peak_memory, skipped }),
        };
        serde_json::to_string(&row).unwrap_or_default() + "\n"
    }
}
