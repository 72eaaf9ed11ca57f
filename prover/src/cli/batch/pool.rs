//! Working on many problems at once, with the results in order and a progress bar.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::mpsc;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish};
use rayon::iter::{ParallelBridge, ParallelIterator};

use super::problems::Problem;
use super::worker::Orders;
use crate::cli::arguments::{Frame, Limits, Method};
use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::{console, files, output, system};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);
const DRAWS_A_SECOND: u8 = 20;

pub struct Pool {
    problems: Vec<Problem>,
    pool: rayon::ThreadPool,
    jobs: usize,
    /// The threads of each problem.
    threads: NonZeroUsize,
}

impl Pool {
    /// Makes the folder for the certificates too.
    pub fn new(
        problems: Vec<Problem>,
        jobs: Option<NonZeroUsize>,
        out: Option<&Path>,
        is_strict: bool,
    ) -> Outcome<Self> {
        if is_strict && problems.is_empty() {
            return Err(Failure::unusable(
                "there is no problem to decide, and `--strict` needs one",
            ));
        }
        if let Some(out) = out {
            std::fs::create_dir_all(out).map_err(|error| {
                Failure::unusable(format!("cannot make {}: {error}", files::name(out)))
            })?;
        }
        let cores = system::cores();
        let wanted = jobs.unwrap_or(cores);
        let jobs = wanted.get().min(problems.len().max(1));
        // A problem gets more than one thread only if a core would otherwise be idle.
        let threads =
            NonZeroUsize::new(wanted.min(cores).get() / jobs).unwrap_or(NonZeroUsize::MIN);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).build().map_err(|_| {
            Failure::new(
                Status::Unknown,
                "reason: the system has no room for a thread for each job",
            )
        })?;
        Ok(Self { problems, pool, jobs, threads })
    }

    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The orders for each problem, which has its share of the machine.
    pub fn orders(&self, method: Method, frame: Frame, limits: Limits) -> Orders {
        let memory = limits.options(self.jobs).memory;
        let memory =
            memory.map(|bytes| NonZeroUsize::new(bytes >> 20).unwrap_or(NonZeroUsize::MIN));
        let limits = Limits { timeout: limits.timeout.or(Some(DEFAULT_TIMEOUT)), memory };
        Orders { method, frame, threads: self.threads, limits }
    }

    /// Hands each result to `report` once all before it are in. That says whether its reader is
    /// still there, and so does this.
    pub fn run<T: Send + 'static>(
        self,
        work: impl Fn(Problem) -> T + Send + Sync + 'static,
        report: impl FnMut(T) -> Outcome<bool>,
    ) -> Outcome<bool> {
        let (sender, results) = mpsc::channel();
        let (Self { problems, pool, .. }, terminal) = (self, console::errors().clone());
        // It draws only on a terminal.
        let target = ProgressDrawTarget::term(terminal, DRAWS_A_SECOND);
        let bar = ProgressBar::with_draw_target(Some(problems.len() as u64), target);
        // The pool is not waited for, so that a closed pipe ends the batch at once.
        pool.spawn(move || {
            problems.into_iter().enumerate().par_bridge().for_each(|(index, problem)| {
                _ = sender.send((index, work(problem)));
            });
        });
        let outcome = in_order(results, &bar.with_finish(ProgressFinish::AndClear), report);
        // No write is cut off by the exit that follows.
        std::mem::forget(output::writing());
        outcome
    }
}

fn in_order<T>(
    results: mpsc::Receiver<(usize, T)>,
    bar: &ProgressBar,
    mut report: impl FnMut(T) -> Outcome<bool>,
) -> Outcome<bool> {
    let (mut early, mut next) = (BTreeMap::new(), 0);
    bar.tick();
    for (index, result) in results {
        bar.inc(1);
        early.insert(index, result);
        while let Some(result) = early.remove(&next) {
            if !bar.suspend(|| report(result))? {
                return Ok(false);
            }
            next += 1;
        }
    }
    Ok(true)
}
