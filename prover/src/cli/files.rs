//! Reading files, and naming them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use fik_certs::limits;

use super::failure::{Failure, Outcome};
use crate::input::{decode, printable};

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

/// The ending of a file's name, in lower case.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Reads at most one byte more than `limit`.
pub fn read(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let failed = |error| Failure::cannot(&format!("read {}", name(path)), &error);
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
