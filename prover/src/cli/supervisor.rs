//! An answer in place of an abort, where the system rations memory.
//!
//! No look at the memory in use can foresee a table that doubles, or a new stack. So the whole
//! command runs in a child, and this process only waits, which takes no more memory.
//!
//! The child's standard error is a socket to the supervisor, which so keeps Rust's own report of an
//! abort from the user. The child's notes and errors go past it, through another descriptor.

use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsFd, AsRawFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::ExitStatus;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use filedescriptor::FileDescriptor;

use super::child::{self, End};
use super::failure::Failure;
use super::{console, signals};
use crate::budget::Limit;

/// Has a child run the command, and ends as that does. It returns only if no child can be had.
pub fn take_over() {
    let (status, said) = match run_child() {
        Ok(ended) => ended,
        Err(error) if error.kind() == ErrorKind::OutOfMemory => give_up(None),
        Err(_) => return,
    };
    let (mut last_words, mut remarks) = (None, String::new());
    for line in String::from_utf8_lossy(&said).split_inclusive('\n') {
        match serde_json::from_str(line) {
            Ok(failure) => last_words = Some(failure),
            Err(_) => remarks += line,
        }
    }
    match End::of(status, &remarks) {
        End::Exit(code) => {
            _ = io::stderr().write_all(remarks.as_bytes());
            std::process::exit(code)
        }
        End::Signal(signal) => signals::end_by(signal),
        End::Killed => {
            console::remark("note", "the system killed the process, most likely for memory");
            give_up(last_words)
        }
        End::OutOfMemory => give_up(last_words),
    }
}

fn give_up(last_words: Option<Failure>) -> ! {
    let failure = last_words.unwrap_or_else(|| Limit::Memory.into());
    std::process::exit(console::report(failure) as i32)
}

/// How the child ended, and what it wrote to the socket.
fn run_child() -> io::Result<(ExitStatus, Vec<u8>)> {
    // Unlike the descriptors that `std` makes, this one is inherited.
    let errors = rustix::io::dup(io::stderr())?;
    let (mut own_end, childs_end) = UnixStream::pair()?;
    // If the caller ignores SIGCHLD, the system keeps no exit status.
    signal_hook::flag::register(signal_hook::consts::SIGCHLD, Arc::new(AtomicBool::default()))?;
    let mut arguments = std::env::args_os();
    let mut child = child::command(&errors.as_raw_fd().to_string())?
        .arg0(arguments.next().unwrap_or_default())
        .args(arguments)
        .stderr(OwnedFd::from(childs_end))
        .spawn()?;
    let mut said = Vec::new();
    _ = own_end.read_to_end(&mut said);
    Ok((child.wait().expect("nothing else waits for the child"), said))
}

/// In a supervised child, takes up the user's standard error, and the socket as a lifeline.
pub fn join() {
    let Some(descriptor) = users_errors() else { return };
    if let Ok(errors) = FileDescriptor::dup(&descriptor) {
        console::send_errors_to(errors);
    }
    if let Ok(socket) = io::stderr().as_fd().try_clone_to_owned() {
        child::end_with(UnixStream::from(socket));
    }
}

/// Tells the supervisor, if there is one, what to report should memory run out from now on.
pub fn leave_last_words(failure: &Failure) {
    if users_errors().is_some() {
        _ = writeln!(io::stderr(), "{}", serde_json::json!(failure));
    }
}

fn users_errors() -> Option<i32> {
    child::brief()?.to_str()?.parse().ok()
}
