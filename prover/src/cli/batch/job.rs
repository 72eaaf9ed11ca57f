//! One problem in one logic, and what becomes of the certificate that an earlier run left for it.

use std::path::PathBuf;
use std::time::Instant;

use fik_certs::Claim;
use fik_certs::logics::{Certificate, Logic};

use super::earlier::Earlier;
use super::row::{Finding, Row};
use super::worker::{self, Orders};
use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::{files, output};
use crate::prove::carry;

pub struct Job<'a> {
    pub orders: &'a Orders,
    pub logic: Logic,
    /// Where its certificate goes.
    pub path: Option<PathBuf>,
    /// Another place where an earlier run may have left it.
    pub old_path: Option<PathBuf>,
    /// Certificates for the same claim in other logics, whose evidence may serve.
    pub known: &'a [Certificate],
    pub notes: Vec<String>,
}

/// A finding, with its certificate if it has one.
type Certified = (Finding, Vec<u8>);

impl Job<'_> {
    /// The row, and the certificate if there is one.
    pub fn run(mut self, name: &str, claim: Result<&Claim, &Failure>) -> (Row, Vec<u8>) {
        let start = Instant::now();
        let outcome = match claim {
            Ok(claim) => self.decide(claim),
            // A problem that there was no memory to read may be as it was.
            Err(failure) if failure.status == Status::Unknown => Err(failure.clone()),
            Err(failure) => self.set_aside().and(Err(failure.clone())),
        };
        let (finding, bytes) = outcome.unwrap_or_else(failed);
        let seconds = start.elapsed().as_secs_f64();
        (Row { name: name.into(), path: self.path, seconds, finding, notes: self.notes }, bytes)
    }

    fn decide(&mut self, claim: &Claim) -> Outcome<Certified> {
        let method = self.orders.method;
        let earlier = self.earlier(claim)?;
        let other_subject = earlier.as_ref().and_then(|it| it.other_subject(claim, self.logic));
        let same = earlier.filter(|_| other_subject.is_none());
        let has_same = same.is_some();
        let usable = match same.filter(|earlier| earlier.suits(method.calculus.calculus())) {
            // A certificate does not show whether it is the smallest.
            Some(earlier) if !method.smallest => {
                return Ok((Finding { skipped: true, ..earlier.finding() }, earlier.bytes));
            }
            usable => usable,
        };
        output::check(self.path.as_deref(), [])?;
        let (finding, bytes) = self.solve(claim).unwrap_or_else(failed);
        let Some(path) = &self.path else { return Ok((finding, bytes)) };
        let file = files::name(path);
        match (usable, finding.is_decided()) {
            (Some(earlier), _) if !finding.is_internal_error && earlier.is_smaller_than(&bytes) => {
                let finding = Finding { peak_memory: finding.peak_memory, ..earlier.finding() };
                return Ok((finding, earlier.bytes));
            }
            (_, true) => {
                output::write(path, &bytes)?;
                let note =
                    |other| format!("{file} held a certificate for {other}, and is replaced");
                self.notes.extend(other_subject.map(note));
            }
            (_, false) if has_same => {
                self.notes.push(format!("{file} is an earlier run's, made with other options"));
            }
            (_, false) => self.set_aside()?,
        }
        Ok((finding, bytes))
    }

    fn solve(&self, claim: &Claim) -> Outcome<Certified> {
        // What is smallest in one logic need not be so in another.
        let known = if self.orders.method.smallest { &[] } else { self.known };
        match carry(known, self.logic) {
            Some(it) => Ok((Finding::decided(&it.certificate.evidence, &it.bytes), it.bytes)),
            None => worker::solve(claim, self.logic, self.orders),
        }
    }

    fn earlier(&self, claim: &Claim) -> Outcome<Option<Earlier>> {
        let Some(path) = self.path.as_deref() else { return Ok(None) };
        let frame = &self.orders.frame.conditions;
        let Some(old_path) = self.old_path.as_deref().filter(|_| !path.exists()) else {
            return Earlier::at(path, frame);
        };
        // Other names share that file, so it is only ever read.
        Ok(Earlier::at(old_path, frame)?.filter(|earlier| {
            earlier.other_subject(claim, self.logic).is_none()
                && output::write(path, &earlier.bytes).is_ok()
        }))
    }

    /// Keeps an earlier file that no longer answers its problem, but not under that name.
    fn set_aside(&mut self) -> Outcome<()> {
        let Some(path) = self.path.as_deref().filter(|path| path.is_file()) else { return Ok(()) };
        let stale = path.with_extension("fikc.stale");
        let [old, new] = [path, &stale].map(files::name);
        std::fs::rename(path, &stale).map_err(|error| {
            Failure::unusable(format!("cannot rename the stale {old}: {error}"))
        })?;
        self.notes.push(format!(
            "the old {old} does not answer the problem as it is now, and is renamed {new}"
        ));
        Ok(())
    }
}

fn failed(failure: Failure) -> Certified {
    (Finding::failed(failure), Vec::new())
}
