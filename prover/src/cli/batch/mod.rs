//! `fik batch`. Each problem has a process of its own, so that its limits are its own.

mod earlier;
mod folder;
mod job;
mod names;
mod problems;
mod report;
pub mod worker;

use std::num::NonZeroUsize;
use std::sync::mpsc;
use std::time::Duration;

use job::Settings;
use problems::Problem;
use rayon::iter::{ParallelBridge, ParallelIterator};
use report::Report;
use worker::Orders;

use super::arguments::{Batch, EngineName, Limits};
use super::failure::{Failure, Outcome, Status};
use super::{console, files, output, system};
use crate::options::CalculusName;
use crate::prove::ProveError;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);

pub fn run(arguments: &Batch) -> Outcome {
    if arguments.method.engine == EngineName::Paper && arguments.method.calculus == CalculusName::C
    {
        return Err(ProveError::PaperNeedsCc.into());
    }
    let (shard, shards) = arguments.shard.unwrap_or((1, 1));
    let macros = arguments.notation.read()?;
    let all = problems::gather(&arguments.inputs, &macros)?;
    if (1..shard).contains(&all.len()) {
        console::remark("note", "this shard has no problem");
    }
    let problems: Vec<Problem> = all.into_iter().skip(shard - 1).step_by(shards).collect();
    if arguments.strict && problems.is_empty() {
        return Err(Failure::unusable("there is no problem to decide, and `--strict` needs one"));
    }
    if let Some(out) = &arguments.out {
        std::fs::create_dir_all(out).map_err(|error| {
            Failure::unusable(format!("cannot make {}: {error}", files::name(out)))
        })?;
    }
    let cores = system::cores();
    let wanted = arguments.jobs.unwrap_or(cores);
    let jobs = wanted.get().min(problems.len().max(1));
    // A problem gets more than one thread only if a core would otherwise be idle.
    let threads = NonZeroUsize::new(wanted.min(cores).get() / jobs).unwrap_or(NonZeroUsize::MIN);
    let memory = arguments.limits.options(jobs).memory;
    let memory = memory.map(|bytes| NonZeroUsize::new(bytes >> 20).unwrap_or(NonZeroUsize::MIN));
    let limits = Limits { timeout: arguments.limits.timeout.or(Some(DEFAULT_TIMEOUT)), memory };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).build().map_err(|_| {
        Failure::new(Status::Unknown, "reason: the system has no room for a thread for each job")
    })?;

    let mut report = Report::begin(arguments, &problems)?;
    let (sender, rows) = mpsc::channel();
    let orders =
        Orders { method: arguments.method, frame: arguments.frame.clone(), threads, limits };
    let settings = Settings { out: arguments.out.clone(), orders, macros };
    // The pool is not waited for, so that a closed pipe ends the batch at once.
    pool.spawn(move || {
        problems.into_iter().enumerate().par_bridge().for_each(|(index, problem)| {
            _ = sender.send((index, job::run(problem, &settings)));
        });
    });
    let outcome = report.follow(rows);
    // No write is cut off by the exit that follows.
    std::mem::forget(output::writing());
    outcome
}
