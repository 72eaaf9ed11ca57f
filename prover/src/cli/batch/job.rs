//! One problem of a batch, and what becomes of the certificate that an earlier run left for it.

use std::path::PathBuf;
use std::time::Instant;

use fik_certs::Claim;

use super::earlier::Earlier;
use super::names;
use super::problems::Problem;
use super::report::{Finding, Row};
use super::worker::{self, Orders};
use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::{files, output};
use crate::input::Macros;

/// What all the problems share.
pub struct Settings {
    pub out: Option<PathBuf>,
    pub orders: Orders,
    pub macros: Macros,
}

struct Job<'a> {
    settings: &'a Settings,
    path: Option<PathBuf>,
    notes: Vec<String>,
}

pub fn run(problem: Problem, settings: &Settings) -> Row {
    let start = Instant::now();
    let path = settings.out.as_ref().map(|out| out.join(&problem.file_name));
    let mut job = Job { settings, path, notes: Vec::new() };
    let finding = match problem.read(&settings.macros) {
        Ok((claim, notes)) => {
            job.notes = notes;
            job.decide(&problem.name, &claim)
        }
        // A problem that there was no memory to read may be as it was.
        Err(failure) if failure.status == Status::Unknown => Err(failure),
        Err(failure) => job.set_aside().and(Err(failure)),
    };
    let (finding, seconds) =
        (finding.unwrap_or_else(Finding::failed), start.elapsed().as_secs_f64());
    Row { name: problem.name, path: job.path, seconds, finding, notes: job.notes }
}

impl Job<'_> {
    fn decide(&mut self, name: &str, claim: &Claim) -> Outcome<Finding> {
        let orders = &self.settings.orders;
        let earlier = self.earlier(name, claim)?;
        let is_same = earlier.as_ref().map(|earlier| earlier.is_for(claim));
        let calculus = orders.method.calculus.calculus();
        let usable = earlier.filter(|earlier| is_same == Some(true) && earlier.suits(calculus));
        // A certificate does not show whether it is the smallest.
        if let Some(earlier) = usable.as_ref().filter(|_| !orders.method.smallest) {
            return Ok(Finding { skipped: true, ..earlier.finding() });
        }
        output::check(self.path.as_deref(), [])?;
        let (finding, bytes) = worker::solve(claim, orders)
            .unwrap_or_else(|failure| (Finding::failed(failure), Vec::new()));
        let Some(path) = &self.path else { return Ok(finding) };
        let file = files::name(path);
        match (usable, finding.is_decided()) {
            (Some(earlier), _) if !finding.is_internal_error && earlier.is_smaller_than(&bytes) => {
                return Ok(Finding { peak_memory: finding.peak_memory, ..earlier.finding() });
            }
            (_, true) => {
                output::write(path, &bytes)?;
                let note =
                    || format!("{file} held a certificate for another claim, and is replaced");
                self.notes.extend((is_same == Some(false)).then(note));
            }
            (_, false) if is_same == Some(true) => {
                self.notes.push(format!("{file} is an earlier run's, made with other options"));
            }
            (_, false) => self.set_aside()?,
        }
        Ok(finding)
    }

    fn earlier(&self, name: &str, claim: &Claim) -> Outcome<Option<Earlier>> {
        let Some(path) = self.path.as_deref() else { return Ok(None) };
        let frame = &self.settings.orders.frame.conditions;
        let Some(old_name) = names::without_digest(name).filter(|_| !path.exists()) else {
            return Earlier::at(path, frame);
        };
        // Other names share that file, so it is only ever read.
        let earlier = Earlier::at(&path.with_file_name(old_name), frame)?;
        Ok(earlier
            .filter(|earlier| earlier.is_for(claim) && output::write(path, &earlier.bytes).is_ok()))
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
