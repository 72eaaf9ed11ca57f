//! What the system tells of this process, and the threads that wait beside its work.

use std::{fs, thread};

/// Enough for a thread that waits and then prints a line. A limit on addresses counts all of it.
const WAITING_STACK: usize = 128 << 10;

pub fn waiting_thread() -> thread::Builder {
    thread::Builder::new().stack_size(WAITING_STACK)
}

/// The most bytes that this process has held, where the system tells.
pub fn peak_memory() -> Option<u64> {
    bytes("/proc/self/status", "VmHWM:")
}

pub fn machine_memory() -> Option<u64> {
    bytes("/proc/meminfo", "MemTotal:")
}

/// Those of these signals that the process does not ignore, as far as the system tells.
#[cfg(unix)]
pub fn not_ignored(signals: &[i32]) -> impl Iterator<Item = i32> {
    let mask = field("/proc/self/status", "SigIgn:");
    let ignored = mask.and_then(|mask| u128::from_str_radix(&mask, 16).ok()).unwrap_or(0);
    signals.iter().copied().filter(move |signal| ignored & (1 << (signal - 1)) == 0)
}

fn bytes(path: &str, key: &str) -> Option<u64> {
    field(path, key)?.parse::<u64>().ok()?.checked_mul(1024)
}

fn field(path: &str, key: &str) -> Option<String> {
    let text = fs::read_to_string(path).ok()?;
    text.split_once(key)?.1.split_whitespace().next().map(String::from)
}
