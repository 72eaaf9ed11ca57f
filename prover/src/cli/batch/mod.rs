//! `fik batch`. Each problem has a process of its own, so that its limits are its own.

mod problems;
mod report;
pub mod worker;

use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use fik_certs::{Claim, limits};
use problems::Problem;
use rayon::iter::{ParallelBridge, ParallelIterator};
use report::{Finding, Report, Row};

use super::arguments::{Batch, CalculusName, EngineName, Limits};
use super::failure::{Failure, Outcome};
use super::files;
use crate::evidence::is_cumulative;
use crate::prove::ProveError;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);

pub fn run(arguments: &Batch) -> Outcome {
    if arguments.method.engine == EngineName::Paper && arguments.method.calculus == CalculusName::C
    {
        return Err(ProveError::PaperNeedsCc.into());
    }
    let (shard, shards) = arguments.shard.unwrap_or((1, 1));
    let problems: Vec<Problem> =
        problems::gather(&arguments.inputs)?.into_iter().skip(shard - 1).step_by(shards).collect();
    if let Some(out) = &arguments.out {
        std::fs::create_dir_all(out).map_err(|error| {
            Failure::unusable(format!("cannot make {}: {error}", files::name(out)))
        })?;
    }
    let jobs = arguments
        .jobs
        .or(std::thread::available_parallelism().ok())
        .map_or(1, NonZeroUsize::get)
        .min(problems.len().max(1));
    let memory =
        arguments.limits.options(jobs).memory.and_then(|bytes| NonZeroUsize::new(bytes >> 20));
    let limits = Limits { timeout: arguments.limits.timeout.or(Some(DEFAULT_TIMEOUT)), memory };
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(jobs).build().map_err(Failure::unusable)?;

    let mut report = Report::begin(arguments, &problems)?;
    let (sender, rows) = mpsc::channel();
    let (out, method) = (arguments.out.clone(), arguments.method);
    // The pool is not waited for, so that a closed pipe ends the batch at once.
    pool.spawn(move || {
        problems.into_iter().enumerate().par_bridge().for_each(|(index, problem)| {
            let start = Instant::now();
            let path = out.as_ref().map(|out| out.join(&problem.file_name));
            let finding = problem.claim().and_then(|claim| {
                match earlier(path.as_deref(), &claim, method.calculus) {
                    Some(finding) => Ok(finding),
                    None => worker::solve(&claim, method, limits, path.as_deref()),
                }
            });
            let finding = finding.unwrap_or_else(Finding::failed);
            _ = sender.send((
                index,
                Row { name: problem.name, path, seconds: start.elapsed().as_secs_f64(), finding },
            ));
        });
    });
    let outcome = report.follow(rows);
    // No write is cut off by the exit that follows.
    std::mem::forget(files::writing());
    outcome
}

/// The certificate of an earlier run, if it is accepted and is what this run would be asked for.
fn earlier(path: Option<&Path>, claim: &Claim, calculus: CalculusName) -> Option<Finding> {
    let bytes = files::read(path.filter(|path| path.is_file())?, limits::FILE_BYTES).ok()?;
    let certificate =
        fik_check::check(&bytes).ok().filter(|certificate| certificate.claim.same_as(claim))?;
    let finding = Finding { skipped: true, ..Finding::decided(&certificate.evidence, &bytes) };
    (calculus != CalculusName::C || !is_cumulative(&certificate.evidence)).then_some(finding)
}
