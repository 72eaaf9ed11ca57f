//! A copy of this program that works for it: how one is started, and what its end means.
//!
//! A process that is refused memory, or killed for it, can say nothing more. Its parent can.

use std::ffi::OsString;
use std::io::{self, Read};
use std::process::{Command, ExitStatus};

use super::failure::Status;
use super::{memory, output, process};

/// Set for a child, to what its parent has to tell it.
const BRIEF: &str = "FIK_CHILD";

/// Rust's exit status after a panic.
const PANIC: i32 = 101;

/// How a panic tells that memory was refused: `ENOMEM` for a new stack, or an error of that kind.
const NO_MEMORY: [&str; 3] = ["(os error 12)", "OutOfMemory", "out of memory"];

pub fn command(brief: &str) -> io::Result<Command> {
    let mut command = Command::new(std::env::current_exe()?);
    command.env(BRIEF, brief);
    if memory::cap().is_some() {
        // Glibc would reserve 64 MiB of addresses for each thread, and a backtrace needs memory.
        command.env("MALLOC_ARENA_MAX", "1").env_remove("RUST_BACKTRACE");
    }
    Ok(command)
}

/// `None` if this process is no child.
pub fn brief() -> Option<OsString> {
    std::env::var_os(BRIEF)
}

/// An abort for want of memory is no fault to be examined, so it becomes an exit.
pub fn leave_no_core_dump() {
    #[cfg(unix)]
    {
        use signal_hook::{consts::SIGABRT, flag::register_conditional_shutdown};
        _ = register_conditional_shutdown(SIGABRT, 128 + SIGABRT, std::sync::Arc::new(true.into()));
    }
}

/// Has this child end when the parent's end of `lifeline` closes, but not in the midst of a write.
pub fn end_with(mut lifeline: impl Read + Send + 'static) {
    let watcher = process::waiting_thread().spawn(move || {
        _ = io::copy(&mut lifeline, &mut io::sink());
        let _writing = output::writing();
        std::process::exit(Status::Unknown as i32);
    });
    // With no room for that thread there is none for the work.
    if watcher.is_err() && memory::cap().is_some() {
        std::process::abort();
    }
}

pub enum End {
    /// With an exit status of the program's own, or after a fault in it.
    Exit(i32),
    /// By a signal that someone sent.
    Signal(i32),
    /// By the signal that the system sends when memory is short.
    Killed,
    OutOfMemory,
}

impl End {
    /// `remarks` is the child's standard error.
    pub fn of(status: ExitStatus, remarks: &str) -> Self {
        #[cfg(unix)]
        if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
            use signal_hook::consts::{SIGABRT, SIGKILL, SIGSEGV};
            return match signal {
                SIGKILL => Self::Killed,
                // Safe code ends so only if its heap or its stack cannot grow.
                SIGABRT | SIGSEGV => Self::OutOfMemory,
                _ => Self::Signal(signal),
            };
        }
        let is_refused = || NO_MEMORY.iter().any(|words| remarks.contains(words));
        match status.code() {
            Some(code @ 0..=4) => Self::Exit(code),
            Some(PANIC) if !is_refused() => Self::Exit(PANIC),
            // An abort, or the loader's failure to start the program.
            _ => Self::OutOfMemory,
        }
    }
}
