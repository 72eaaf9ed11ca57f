//! Writing a file, so that no failure leaves half of one and nothing else is lost.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use super::console;
use super::failure::{Failure, Outcome};
use super::files::{is_standard, name};

/// The most symbolic links that are followed, as in Linux.
const LINKS: usize = 40;

/// Held while a temporary file exists, and by whatever ends the process early.
pub fn writing() -> MutexGuard<'static, ()> {
    static WRITING: Mutex<()> = Mutex::new(());
    WRITING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What a name stands for.
enum Target {
    /// One that the shell has opened, which others may write to before and after.
    Descriptor(i32),
    /// A device or a pipe, which is not to be replaced.
    Special,
    /// A file at the end of any links, with the old one if there is one.
    File(PathBuf, Option<Metadata>),
}

/// Refuses, before any long work, an output that cannot be written or would replace an input.
pub fn check<'a>(
    output: Option<&Path>,
    inputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Outcome<()> {
    let Some(path) = output.filter(|path| !is_standard(path)) else { return Ok(()) };
    let is_input = |input: &PathBuf| input.canonicalize().ok() == path.canonicalize().ok();
    let checked = target(path).and_then(|target| match target {
        _ if path.is_file() && inputs.into_iter().any(is_input) => {
            Err(io::Error::other("it is the input"))
        }
        Target::File(file, _) => {
            let _writing = writing();
            temporary_beside(&file).map(drop)
        }
        _ => Ok(()),
    });
    checked.map_err(|error| failure(path, &error))
}

/// Replaces a file at one stroke. `-` is standard output.
pub fn write(path: &Path, bytes: &[u8]) -> Outcome<()> {
    if is_standard(path) {
        return console::print(bytes);
    }
    let written = target(path).and_then(|target| match target {
        Target::Descriptor(descriptor) => unix::write_through(descriptor, bytes),
        Target::Special => fs::write(path, bytes),
        Target::File(file, old) => {
            replace(&file, bytes, old.as_ref())?;
            if old.is_some_and(|old| unix::has_other_links(&old)) {
                let note = "is now a new file; its other hard links keep the old content";
                console::remark("note", &format!("{} {note}", name(path)));
            }
            Ok(())
        }
    });
    written.map_err(|error| failure(path, &error))
}

fn failure(path: &Path, error: &io::Error) -> Failure {
    Failure::unusable(format!("cannot write {}: {error}", name(path)))
}

fn target(path: &Path) -> io::Result<Target> {
    let mut path = path.to_owned();
    for _ in 0..LINKS {
        if let Some(descriptor) = descriptor(&path) {
            return Ok(Target::Descriptor(descriptor));
        }
        let Ok(link) = fs::read_link(&path) else {
            return match fs::metadata(&path) {
                Ok(old) if old.is_dir() => Err(io::Error::other("it is a folder")),
                Ok(old) if !old.is_file() => Ok(Target::Special),
                Ok(old) => existing(path, old),
                Err(_) if !folder_of(&path).is_dir() => {
                    Err(io::Error::other("its folder does not exist"))
                }
                Err(error) if error.kind() != ErrorKind::NotFound => Err(error),
                Err(_) => Ok(Target::File(path, None)),
            };
        };
        path = folder_of(&path).join(link);
    }
    Err(io::Error::other("its symbolic links go round in a circle"))
}

fn existing(path: PathBuf, old: Metadata) -> io::Result<Target> {
    if let Some(descriptor) = unix::standard_stream(&old) {
        return Ok(Target::Descriptor(descriptor));
    }
    // Replacing a file asks only its folder, so the file is asked here.
    if old.permissions().readonly() || !unix::may_write(&path) {
        return Err(io::Error::other("it is read-only"));
    }
    Ok(Target::File(path, Some(old)))
}

/// The number in a name such as `/dev/fd/3`.
fn descriptor(path: &Path) -> Option<i32> {
    let number = path.file_name()?.to_str()?.parse().ok()?;
    (folder_of(path).canonicalize().ok()? == Path::new("/dev/fd").canonicalize().ok()?)
        .then_some(number)
}

fn replace(path: &Path, bytes: &[u8], old: Option<&Metadata>) -> io::Result<()> {
    let _writing = writing();
    let mut temporary = temporary_beside(path)?;
    temporary.as_file_mut().write_all(bytes)?;
    old.map_or(Ok(()), |old| temporary.as_file().set_permissions(old.permissions()))?;
    temporary.as_file().sync_data()?;
    temporary.persist(path).map(drop).map_err(|failed| failed.error)
}

fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let made = tempfile::Builder::new()
        .prefix(".fik-")
        .make_in(folder_of(path), |path| File::create_new(path));
    made.map_err(|error| {
        io::Error::other(format!("no file can be made in its folder: {}", error.kind()))
    })
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(unix)]
mod unix {
    use std::fs::{File, Metadata};
    use std::io::{self, ErrorKind, Write};
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::MetadataExt;
    use std::path::Path;

    use filedescriptor::FileDescriptor;
    use rustix::fs::Access;

    use crate::cli::console;

    /// A copy of the descriptor that the user knows by this number.
    fn copy_of(descriptor: i32) -> Option<File> {
        let own = if descriptor == 2 { console::errors().as_raw_fd() } else { descriptor };
        FileDescriptor::dup(&own).ok()?.as_file().ok()
    }

    /// To open the descriptor's name again would cut its file short, or lose its position.
    pub fn write_through(descriptor: i32, bytes: &[u8]) -> io::Result<()> {
        let copy = copy_of(descriptor).ok_or_else(|| io::Error::other("it is not open"));
        match copy?.write_all(bytes) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            written => written,
        }
    }

    /// Standard output or error, if it goes to this file.
    pub fn standard_stream(file: &Metadata) -> Option<i32> {
        [1, 2].into_iter().find(|&descriptor| {
            let stream = copy_of(descriptor).and_then(|copy| copy.metadata().ok());
            stream.is_some_and(|stream| (stream.dev(), stream.ino()) == (file.dev(), file.ino()))
        })
    }

    pub fn has_other_links(file: &Metadata) -> bool {
        file.nlink() > 1
    }

    pub fn may_write(path: &Path) -> bool {
        rustix::fs::access(path, Access::WRITE_OK).is_ok()
    }
}

#[cfg(not(unix))]
mod unix {
    use std::fs::Metadata;

    pub fn write_through(_: i32, _: &[u8]) -> std::io::Result<()> {
        Err(std::io::ErrorKind::Unsupported.into())
    }

    pub fn standard_stream(_: &Metadata) -> Option<i32> {
        None
    }

    pub fn has_other_links(_: &Metadata) -> bool {
        false
    }

    pub fn may_write(_: &std::path::Path) -> bool {
        true
    }
}
