//! The limits of one run, and a count of its work.
//!
//! Time and memory only ever stop a run. Choices that shape a certificate depend on the count of
//! work alone, so that the same claim gives the same bytes.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Instant;

use fik_certs::limits;

/// Work between two looks at the clock and the memory: about a millisecond.
const POLL_INTERVAL: u64 = 100_000;

/// The limit that ended a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// The time ran out.
    #[error("time limit reached")]
    Time,
    /// The process holds more memory than it may.
    #[error("memory limit reached")]
    Memory,
    /// A part of the run has done the work that it was allowed.
    #[error("work limit reached")]
    Work,
    /// The evidence does not fit in a certificate file.
    #[error("the certificate would pass the size limit of {} MiB", limits::FILE_BYTES >> 20)]
    FileSize,
    /// The evidence would take the checker more work than it allows.
    #[error("the certificate would be {0}")]
    Checker(fik_check::Limit),
    /// The claim is not valid in FIK, but no countermodel was found on the frames asked for.
    #[error("the claim is not valid in FIK, but {}", none_on_frames(*.worlds))]
    Frame {
        /// No such countermodel has this many worlds or fewer. It is `usize::MAX` if the claim was
        /// found to be valid on those frames.
        worlds: usize,
    },
}

impl Limit {
    pub(crate) const EVERY_SIZE: usize = usize::MAX;
}

pub fn none_on_frames(worlds: usize) -> String {
    let none = match worlds {
        Limit::EVERY_SIZE => ", as the claim is valid on them".into(),
        _ => format!(" of up to {}", count_of_worlds(worlds)),
    };
    format!("no countermodel on these frames was found; there is none{none}")
}

pub fn count_of_worlds(count: usize) -> String {
    format!("{count} {}", if count == 1 { "world" } else { "worlds" })
}

pub type Limited<T> = Result<T, Limit>;

/// One thread spends from a budget, and any may stop it. It has its cache lines to itself.
#[repr(align(128))]
pub struct Budget {
    deadline: Option<Instant>,
    memory: Option<usize>,
    last_work: Count,
    work: Count,
    next_poll: Count,
    is_stopped: AtomicBool,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(None, None)
    }
}

impl Budget {
    pub fn new(deadline: Option<Instant>, memory: Option<usize>) -> Self {
        let [last_work, work, next_poll] = [u64::MAX, 0, POLL_INTERVAL].map(|n| Count(n.into()));
        Self { deadline, memory, last_work, work, next_poll, is_stopped: false.into() }
    }

    /// A budget with the same time and memory, and a count of its own.
    pub fn fork(&self) -> Self {
        Self::new(self.deadline, self.memory)
    }

    /// Ends all work on this budget at its next poll.
    pub fn stop(&self) {
        self.is_stopped.store(true, Relaxed);
    }

    /// Runs a task that may do `allowance` units of work. `None` means that it needed more.
    pub fn within<T>(
        &self,
        allowance: u64,
        task: impl FnOnce() -> Limited<T>,
    ) -> Limited<Option<T>> {
        let (outer, own) = (self.last_work.get(), self.spent().saturating_add(allowance));
        self.last_work.set(outer.min(own));
        self.next_poll.set(self.next_poll.get().min(own));
        let result = task();
        self.last_work.set(outer);
        match result {
            Err(Limit::Work) if self.spent() < outer && !self.is_stopped.load(Relaxed) => Ok(None),
            other => other.map(Some),
        }
    }

    /// Counts work, in units of roughly one table look-up.
    #[inline]
    pub fn spend(&self, work: usize) -> Limited<()> {
        self.charge(work as u64)
    }

    /// The same for work that is still to be done, which may be more than any limit or `usize`.
    /// What is past the limit is never done, and so is not counted.
    #[inline]
    pub fn charge(&self, work: u64) -> Limited<()> {
        let total = self.spent().saturating_add(work);
        if total < self.next_poll.get() {
            self.work.set(total);
            return Ok(());
        }
        self.work.set(total.min(self.last_work.get()));
        self.poll()
    }

    #[inline]
    pub fn spent(&self) -> u64 {
        self.work.get()
    }

    #[cold]
    pub fn poll(&self) -> Limited<()> {
        let last_work = self.last_work.get();
        if self.spent() >= last_work || self.is_stopped.load(Relaxed) {
            return Err(Limit::Work);
        }
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Limit::Time);
        }
        if self.memory.is_some_and(|memory| resident_bytes() > memory) {
            return Err(Limit::Memory);
        }
        self.next_poll.set(last_work.min(self.spent() + POLL_INTERVAL));
        Ok(())
    }
}

/// A `Cell` that may be lent to another thread.
struct Count(AtomicU64);

impl Count {
    #[inline]
    fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }

    #[inline]
    fn set(&self, count: u64) {
        self.0.store(count, Relaxed);
    }
}

/// The memory that this process holds, or 0 where the system does not tell.
pub fn resident_bytes() -> usize {
    #[cfg(target_arch = "wasm32")]
    return core::arch::wasm32::memory_size::<0>().saturating_mul(1 << 16);
    #[cfg(not(target_arch = "wasm32"))]
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem)
}

/// Runs one level of a recursion that may go as deep as the input, growing the stack as needed.
#[inline]
pub fn deep<T>(level: impl FnOnce() -> T) -> T {
    // A browser's stack cannot grow.
    #[cfg(target_arch = "wasm32")]
    return level();
    #[cfg(not(target_arch = "wasm32"))]
    stacker::maybe_grow(256 << 10, 8 << 20, level)
}
