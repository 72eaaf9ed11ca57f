//! `fik-check`: reads files, calls the checker, and prints its verdicts.

use std::io::{self, ErrorKind, Read, Write};
use std::{fs::File, path::Path, process::ExitCode};

use clap::Parser;
use fik_certs::logics::{Certificate, Evidence, Logic};
use fik_certs::memory::{Failure, OutOfMemory};
use fik_certs::{Calculus, Claim, FileError, limits, sha256_hex};
use fik_check::{Rejection, arguments::Arguments};

/// Exit statuses. That of a run is the greatest of its files'.
const ACCEPTED: u8 = 0;
const REJECTED: u8 = 1;
const UNUSABLE: u8 = 2;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The most characters of a claim that a reason quotes.
const QUOTED: usize = 1000;

const HOW_TO_MAKE_ONE: &str = "To make one from JSON, run `fik import FILE -o CERT`; from a claim, \
    `fik prove -f FILE -o CERT`; from a D_FIK derivation, `fik hilbert FILE -o CERT`";
const HOW_TO_SPELL: &str = "fik-check reads canonical and Unicode syntax in UTF-8; `fik claim` \
    converts other spellings and files";

/// Something that was read, unless there was no memory for it. That rejects a certificate, where
/// any other failure to read is the user's to mend.
type Held<T> = Result<T, OutOfMemory>;

enum Verdict {
    Accepted { certificate: Certificate, sha256: String },
    Rejected { reason: String },
}

fn main() -> ExitCode {
    ExitCode::from(run(&Arguments::parse()).unwrap_or_else(|message| complain(&message)))
}

fn run(arguments: &Arguments) -> Result<u8, String> {
    // These allocate their buffers, so they come before anything large.
    let _ = io::stdin();
    let mut out = io::stdout().lock();
    let expected = expected_claim(arguments)?;
    let paths = &arguments.certificates;
    let mut status = ACCEPTED;
    for (index, path) in paths.iter().enumerate() {
        let verdict = match read(path, limits::FILE_BYTES) {
            Ok(bytes) => judge(bytes, &expected, arguments),
            Err(message) => {
                status = complain(&message);
                continue;
            }
        };
        if let Verdict::Rejected { .. } = verdict {
            status = status.max(REJECTED);
        }
        let mut written = print(&mut out, verdict);
        if paths.len() > 1 {
            let gap = if index + 1 < paths.len() { "\n" } else { "" };
            written = written.and_then(|()| write!(out, "file: {}\n{gap}", name(path)));
        }
        // A reader that has seen enough does not change the verdict.
        if let Err(error) = written
            && error.kind() != ErrorKind::BrokenPipe
        {
            return Err(format!("cannot write: {error}"));
        }
    }
    Ok(status)
}

fn judge(bytes: Held<Vec<u8>>, expected: &Held<Option<Claim>>, arguments: &Arguments) -> Verdict {
    let (Ok(bytes), Ok(expected)) = (bytes, expected) else {
        return Verdict::Rejected { reason: Rejection::OutOfMemory.to_string() };
    };
    let reason = match fik_check::check_in(&bytes, arguments.logic.0, &arguments.frame) {
        Ok(certificate) => match as_required(&certificate, expected.as_ref(), arguments) {
            Ok(()) => return Verdict::Accepted { certificate, sha256: sha256_hex(&bytes) },
            Err(reason) => reason,
        },
        Err(rejection @ Rejection::File(FileError::NotACertificate)) => {
            format!("{rejection}. {HOW_TO_MAKE_ONE}")
        }
        Err(rejection @ Rejection::OtherLogic { found, .. }) => {
            format!("{rejection}. To check it in its own logic, give `--logic {found}`")
        }
        Err(rejection) => rejection.to_string(),
    };
    Verdict::Rejected { reason }
}

/// Holds a right certificate against `--claim`, `--expect` and `--calculus`.
fn as_required(
    Certificate { claim, evidence, .. }: &Certificate,
    expected: Option<&Claim>,
    arguments: &Arguments,
) -> Result<(), String> {
    if let Some(expected) = expected
        && !expected.try_same_as(claim).map_err(|lack| Rejection::from(lack).to_string())?
    {
        let is_cut = format!("{claim:.*}", QUOTED + 1).len() > QUOTED;
        let more = if is_cut { "..." } else { "" };
        return Err(format!("the certificate is for another claim: {claim:.QUOTED$}{more}"));
    }
    if let Some(expected) = &arguments.expect
        && expected != result(evidence)
    {
        return Err(format!("the claim is {}, but {expected} was expected", result(evidence)));
    }
    if arguments.calculus.is_none() {
        return Ok(());
    }
    match evidence {
        Evidence::Countermodel(_) => Ok(()),
        Evidence::Nested(derivation) if derivation.calculus == Calculus::C => Ok(()),
        Evidence::Nested(_) => Err("the derivation is in CC_FIK, but C_FIK was required".into()),
        _ => Err("the derivation is labelled, but C_FIK was required".into()),
    }
}

fn result(evidence: &Evidence) -> &'static str {
    if evidence.is_proof() { "proved" } else { "refuted" }
}

fn print(out: &mut impl Write, verdict: Verdict) -> io::Result<()> {
    match verdict {
        Verdict::Accepted { certificate: Certificate { logic, claim, evidence, .. }, sha256 } => {
            writeln!(out, "ACCEPTED\nresult: {}\nclaim: {claim}", result(&evidence))?;
            if logic != Logic::FIK {
                writeln!(out, "logic: {logic}")?;
            }
            writeln!(out, "evidence: {evidence}\nsha256: {sha256}")
        }
        Verdict::Rejected { reason } => writeln!(out, "REJECTED\nreason: {reason}"),
    }
}

/// The claim of `--claim` or `--claim-file`, if there is one.
fn expected_claim(arguments: &Arguments) -> Result<Held<Option<Claim>>, String> {
    let file;
    let text = match (&arguments.claim, &arguments.claim_file) {
        (None, None) => return Ok(Ok(None)),
        (Some(text), _) => text,
        (None, Some(path)) => {
            file = read(path, BYTE_ORDER_MARK.len() + limits::TEXT_BYTES)?;
            let Ok(bytes) = &file else { return Ok(Err(OutOfMemory)) };
            let complaint = |_| format!("{} is not in UTF-8\n{HOW_TO_SPELL}", name(path));
            str::from_utf8(bytes).map_err(complaint)?
        }
    };
    let text = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
    match Claim::try_parse(text) {
        Ok(claim) => Ok(Ok(Some(claim))),
        Err(Failure::Memory(lack)) => Ok(Err(lack)),
        Err(Failure::Invalid(error)) => {
            let before = text.get(..error.offset).unwrap_or_default();
            let line = before.matches('\n').count() + 1;
            let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
            let place = format!("the expected claim, line {line}, column {column}");
            Err(format!("{place}: {error}\n{HOW_TO_SPELL}"))
        }
    }
}

/// Reads a file, or `-`, to at most one byte past `limit`, which is enough for it to be refused.
fn read(path: &Path, limit: usize) -> Result<Held<Vec<u8>>, String> {
    let most = limit as u64 + 1;
    let mut bytes = Vec::new();
    let outcome = match path.to_str() {
        Some("-") => io::stdin().take(most).read_to_end(&mut bytes),
        _ => File::open(path).and_then(|file| {
            // A list that grows as it is filled may take twice the room.
            bytes.try_reserve_exact(file.metadata()?.len().min(most) as usize)?;
            file.take(most).read_to_end(&mut bytes)
        }),
    };
    match outcome {
        Ok(_) => Ok(Ok(bytes)),
        Err(error) if error.kind() == ErrorKind::OutOfMemory => Ok(Err(OutOfMemory)),
        Err(error) => Err(format!("cannot read {}: {error}", name(path))),
    }
}

/// A file's name, unable to pass for further lines of the verdict.
fn name(path: &Path) -> String {
    let name = path.to_string_lossy();
    let breaks = |c: char| c.is_control() || (c.is_whitespace() && c != ' ');
    if name.contains(breaks) { format!("{name:?}") } else { name.into_owned() }
}

fn complain(message: &str) -> u8 {
    // If standard error is gone too, the exit status is all that can be said.
    let _ = writeln!(io::stderr(), "error: {message}");
    UNUSABLE
}
