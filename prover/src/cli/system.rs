//! What the operating system has a say in: limits, and stopping work that overruns.

use std::num::NonZeroUsize;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::arguments::{EngineName, Frame, Limits, Method};
use super::failure::Status;
use super::{memory, process};
use crate::budget::{Budget, Limit};
use crate::prove::{Engine, Options};

const WATCH_INTERVAL: Duration = Duration::from_millis(10);

pub fn cores() -> NonZeroUsize {
    thread::available_parallelism().unwrap_or(NonZeroUsize::MIN)
}

impl Limits {
    /// The limits of one of `jobs` processes that share the machine.
    pub fn options(self, jobs: usize) -> Options {
        let bytes = memory::limit(self.bytes(), jobs).try_into().unwrap_or(usize::MAX);
        Options { timeout: self.timeout, memory: Some(bytes), ..Options::default() }
    }

    pub fn bytes(self) -> Option<u64> {
        self.memory.map(|mib| (mib.get() as u64).saturating_mul(1 << 20))
    }
}

impl Method {
    pub fn options(self, frame: &Frame, jobs: NonZeroUsize, limits: Limits) -> Options {
        let engine =
            if self.engine == EngineName::Paper { Engine::Paper } else { Engine::Learning };
        let (calculus, frame) = (self.calculus.calculus(), frame.distinct());
        Options { engine, calculus, smallest: self.smallest, frame, jobs, ..limits.options(1) }
    }
}

/// Runs a task that writes no file. If it passes a limit in a phase that does not look at the
/// budget, such as reading or checking, `give_up` reports that and the process ends. What is left
/// of the budget is for refining the answer.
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
    (result, crate::prove::budget(&cautious(options), start))
}

/// Refining keeps the best so far at a limit of its own, but not if the system refuses it memory.
/// A growing table briefly takes three times the addresses that it has in use.
fn cautious(options: &Options) -> Options {
    let within_cap = memory::cap().and_then(|cap| (cap / 3).try_into().ok());
    Options { memory: options.memory.into_iter().chain(within_cap).min(), ..options.clone() }
}
