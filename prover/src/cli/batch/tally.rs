//! The count of a batch's rows, with its summary and its exit status.

use std::time::Instant;

use super::row::Finding;
use crate::cli::failure::Status;

pub struct Tally {
    start: Instant,
    /// The rows that there are to be.
    expected: usize,
    /// The rows so far, by `Verdict`.
    counts: [usize; 4],
    skipped: usize,
    has_internal_error: bool,
}

impl Tally {
    pub fn new(expected: usize) -> Self {
        Self {
            start: Instant::now(),
            expected,
            counts: [0; 4],
            skipped: 0,
            has_internal_error: false,
        }
    }

    pub fn add(&mut self, finding: &Finding) {
        self.counts[finding.result as usize] += 1;
        self.skipped += usize::from(finding.skipped);
        self.has_internal_error |= finding.is_internal_error;
    }

    /// `subject` says what was decided, such as `2 problems`.
    pub fn summary(&self, subject: &str) -> String {
        let [proved, refuted, unknown, errors] = self.counts;
        let skipped = match self.skipped {
            0 => String::new(),
            count => format!("; {count} skipped as already certified"),
        };
        format!(
            "{subject} in {:.2} s: {proved} proved, {refuted} refuted, {unknown} unknown, {}{skipped}",
            self.start.elapsed().as_secs_f64(),
            count(errors, "error"),
        )
    }

    /// A problem that has no row, because the reader has left, is as undecided as an unknown one.
    pub fn status(&self, is_strict: bool) -> Status {
        let [proved, refuted, _, errors] = self.counts;
        if self.has_internal_error {
            Status::Internal
        } else if errors > 0 {
            Status::Unusable
        } else if is_strict && proved + refuted < self.expected {
            Status::Unknown
        } else {
            Status::Success
        }
    }
}

pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
