//! What the operating system has a say in: limits, and stopping work that overruns.

use std::num::NonZeroUsize;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::arguments::{CalculusName, EngineName, Frame, Limits, Method};
use super::failure::Status;
use super::{memory, process};
use crate::budget::{Budget, Limit};
use crate::prove::{Engine, Options};

const MIB: usize = 1 << 20;

const WATCH_INTERVAL: Duration = Duration::from_millis(10);

pub fn cores() -> NonZeroUsize {
    thread::available_parallelism().unwrap_or(NonZeroUsize::MIN)
}

impl Limits {
    /// The limits of one of `jobs` processes that share the machine.
    pub fn options(self, jobs: usize) -> Options {
        let memory = self
            .memory
            .map_or_else(|| memory::default_limit(jobs), |mib| mib.get().saturating_mul(MIB));
        Options { timeout: self.timeout, memory: Some(memory), ..Options::default() }
    }
}

impl Method {
    pub fn options(self, frame: &Frame, jobs: NonZeroUsize, limits: Limits) -> Options {
        let engine =
            if self.engine == EngineName::Paper { Engine::Paper } else { Engine::Learning };
        let calculus = match self.calculus {
            CalculusName::Auto => None,
            CalculusName::C => Some(fik_certs::Calculus::C),
            CalculusName::Cc => Some(fik_certs::Calculus::Cc),
        };
        let frame = frame.distinct();
        Options { engine, calculus, smallest: self.smallest, frame, jobs, ..limits.options(1) }
    }
}

/// Runs a task that writes no file. If it passes a limit in a phase that does not look at the
/// budget, such as reading or checking, `give_up` reports that and the process ends.
pub fn watched<T>(
    options: &Options,
    give_up: impl FnOnce(Limit) -> Status + Send,
    task: impl FnOnce(&Budget) -> T,
) -> (T, Budget) {
    let start = Instant::now();
    let (running, stopped) = mpsc::channel::<()>();
    let budget = crate::prove::budget(options, start);
    let result = thread::scope(|scope| {
        // If the system refuses a thread, the task still heeds its budget.
        _ = process::waiting_thread().spawn_scoped(scope, move || {
            let budget = crate::prove::budget(options, start);
            while stopped.recv_timeout(WATCH_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                if let Err(limit) = budget.poll() {
                    std::process::exit(give_up(limit) as i32);
                }
            }
        });
        let _running = running;
        task(&budget)
    });
    (result, budget)
}
