//! Standard output, which is for results, and standard error, which is for notes and errors.

use std::io::{self, ErrorKind, Write};
use std::sync::OnceLock;

use ::console::Term;

use super::failure::{Failure, Outcome, Status};
use crate::report::Verdict;

/// The most notes that are printed at once.
const NOTES: usize = 100;

static ERRORS: OnceLock<Term> = OnceLock::new();

/// The user's standard error, which under a supervisor is not this process's own.
pub fn errors() -> &'static Term {
    ERRORS.get_or_init(Term::stderr)
}

#[cfg(unix)]
pub fn send_errors_to(stream: filedescriptor::FileDescriptor) {
    _ = ERRORS.set(Term::read_write_pair(io::stdin(), stream));
}

/// Writes to standard output. A reader that has seen enough is no failure.
pub fn print(text: impl AsRef<[u8]>) -> Outcome<()> {
    print_to_reader(text).map(drop)
}

/// The same, and says whether the reader is still there.
pub fn print_to_reader(text: impl AsRef<[u8]>) -> Outcome<bool> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_ref()).and_then(|()| out.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Failure::unusable(format!("cannot write to standard output: {error}"))),
    }
}

/// Writes to standard error. If that is gone too, the exit status is all that can be said.
pub fn remark(kind: &str, message: &str) {
    _ = errors().write_line(&format!("{kind}: {message}"));
}

pub fn notes(notes: impl IntoIterator<Item = String>) {
    let mut notes = notes.into_iter();
    notes.by_ref().take(NOTES).for_each(|note| remark("note", &note));
    if let more @ 1.. = notes.count() {
        remark("note", &format!("and {more} more of the same kind"));
    }
}

/// To have reached a limit is a result, so it goes to standard output.
pub fn report(failure: Failure) -> Status {
    match failure.status {
        Status::Unknown => _ = print(format!("{}\n{}\n", Verdict::Unknown, failure.message)),
        _ => remark("error", &failure.message),
    }
    failure.status
}
