//! Reading and writing, so that no failure leaves half a file.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use fik_certs::limits;

use super::failure::{Failure, Outcome};
use crate::input::{decode, printable};

/// Held while a temporary file exists, and by whatever ends the process early.
pub fn writing() -> MutexGuard<'static, ()> {
    static WRITING: Mutex<()> = Mutex::new(());
    WRITING.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn name(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { printable(&path.to_string_lossy()) }
}

/// The name of the problem in a file.
pub fn stem(path: &Path) -> String {
    if is_standard(path) {
        "stdin".into()
    } else {
        path.file_stem().unwrap_or_default().to_string_lossy().into()
    }
}

/// Reads at most one byte more than `limit`.
pub fn read(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let failed = |error| Failure::unusable(format!("cannot read {}: {error}", name(path)));
    let source: Box<dyn Read> = if is_standard(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(failed)?)
    };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    Ok(bytes)
}

pub fn read_text(path: &Path) -> Outcome<String> {
    let bytes = read(path, limits::TEXT_BYTES)?;
    if bytes.len() > limits::TEXT_BYTES {
        let limit = limits::TEXT_BYTES >> 20;
        return Err(Failure::unusable(format!(
            "{} is larger than {limit} MiB, which is the limit on input",
            name(path)
        )));
    }
    Ok(decode(&bytes).map_err(|error| error.in_source(&name(path)))?)
}

/// Refuses, before any long work, an output that cannot be written or would replace the input.
pub fn check_output(output: Option<&Path>, input: Option<&Path>) -> Outcome<()> {
    let Some(path) = output.filter(|path| !is_standard(path)) else { return Ok(()) };
    let fault = if path.is_dir() {
        "it is a folder"
    } else if !folder_of(path).is_dir() {
        "its folder does not exist"
    } else if path.is_file()
        && input.is_some_and(|input| input.canonicalize().ok() == path.canonicalize().ok())
    {
        "it is the input"
    } else {
        return Ok(());
    };
    Err(Failure::unusable(format!("cannot write {}: {fault}", name(path))))
}

/// Replaces a file at one stroke. `-` is standard output.
pub fn write(path: &Path, bytes: &[u8]) -> Outcome<()> {
    if is_standard(path) {
        return print(bytes);
    }
    let written = match fs::metadata(path) {
        // A device or a pipe is not to be replaced.
        Ok(old) if !old.is_file() => fs::write(path, bytes),
        Ok(old) => {
            path.canonicalize().and_then(|target| replace(&target, bytes, Some(old.permissions())))
        }
        Err(_) => replace(path, bytes, None),
    };
    written.map_err(|error| Failure::unusable(format!("cannot write {}: {error}", name(path))))
}

fn replace(path: &Path, bytes: &[u8], permissions: Option<fs::Permissions>) -> io::Result<()> {
    let _writing = writing();
    let create = |path: &Path| File::create_new(path);
    let mut temporary =
        tempfile::Builder::new().prefix(".fik-").make_in(folder_of(path), create)?;
    temporary.as_file_mut().write_all(bytes)?;
    permissions.map_or(Ok(()), |permissions| temporary.as_file().set_permissions(permissions))?;
    temporary.as_file().sync_data()?;
    temporary.persist(path).map(drop).map_err(|failed| failed.error)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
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
    _ = writeln!(io::stderr(), "{kind}: {message}");
}
