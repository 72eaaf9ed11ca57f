//! The process that decides one problem, from both sides.
//!
//! It reads a claim on one line, and answers with a finding on one line and then the certificate.
//! Its input stays open, and it ends if that closes, so that it never outlives the batch.

use std::io::{self, BufRead, Write};
use std::num::NonZeroUsize;
use std::process::{ExitStatus, Stdio};

use fik_certs::Claim;
use fik_certs::logics::Logic;

use super::row::Finding;
use crate::budget::Limit;
use crate::cli::arguments::{Frame, Limits, Method, Worker};
use crate::cli::child::{self, End};
use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::{console, process, system};
use crate::input::InputError;
use crate::prove::{self, Progress};

/// How each problem is to be decided.
pub struct Orders {
    pub method: Method,
    pub frame: Frame,
    pub threads: NonZeroUsize,
    pub limits: Limits,
}

/// The finding, and the certificate if there is one.
pub fn solve(claim: &Claim, logic: Logic, orders: &Orders) -> Outcome<(Finding, Vec<u8>)> {
    let output =
        run(claim, logic, orders).map_err(|error| Failure::cannot("run a process", &error))?;
    let mut parts = output.stdout.splitn(2, |&byte| byte == b'\n');
    let finding: Option<Finding> = parts.next().and_then(|line| serde_json::from_slice(line).ok());
    let bytes = parts.next().unwrap_or_default();
    match finding.filter(|finding| finding.bytes == bytes.len()) {
        Some(finding) => Ok((finding, bytes.into())),
        None => Err(early_end(output.status, &String::from_utf8_lossy(&output.stderr))),
    }
}

/// Why a worker gave no answer.
fn early_end(status: ExitStatus, remarks: &str) -> Failure {
    match End::of(status, remarks) {
        End::OutOfMemory => Limit::Memory.into(),
        End::Killed => {
            Failure::new(Status::Unknown, "the system killed its process, most likely for memory")
        }
        End::Exit(_) | End::Signal(_) => {
            let message = format!("its process ended with {status}. {}", remarks.trim());
            Failure::new(Status::Internal, message)
        }
    }
}

fn run(claim: &Claim, logic: Logic, orders: &Orders) -> io::Result<std::process::Output> {
    let Orders { method, frame, threads, limits } = orders;
    let mut command = child::command("worker")?;
    command.arg("batch-worker").arg(serde_json::to_string(method)?);
    command.args([format!("--logic={logic}"), format!("--threads={threads}")]);
    command.args(frame.conditions.iter().map(|condition| format!("--frame={condition}")));
    command.args(
        limits.timeout.map(|timeout| format!("--timeout={}", timeout.as_secs_f64().max(1e-9))),
    );
    command.args(limits.memory.map(|mib| format!("--memory={mib}")));
    // Ctrl-C is for the batch alone, which would otherwise report its workers' ends as errors.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let mut lifeline = child.stdin.take();
    // If the worker has stopped reading, its output says why.
    _ = lifeline.as_mut().map(|input| input.write_all(format!("{claim}\n").as_bytes()));
    child.wait_with_output()
}

pub fn serve(arguments: &Worker) -> Outcome {
    let method: Method = serde_json::from_str(&arguments.method).map_err(Failure::unusable)?;
    let options = method.options(&arguments.frame, arguments.threads, arguments.limits);
    let mut text = String::new();
    io::stdin().lock().read_line(&mut text).map_err(Failure::unusable)?;
    child::end_with(io::stdin());
    let progress = Progress::new(arguments.within.logic);
    let failed = |error| Failure::of_search(error, progress.logic, &options);
    let give_up = |limit| answer(Finding::failed(failed(progress.at(limit))), &[]);
    let (first, budget) = system::watched(&options, give_up, |budget| -> Outcome<_> {
        let claim = text.trim_end().parse().map_err(InputError::new)?;
        prove::first_answer_in(&claim, &options, &progress, budget).map_err(failed)
    });
    let best = first.and_then(|first| prove::refine(first, &options, &budget).map_err(failed));
    Ok(match best {
        Ok(best) => answer(Finding::decided(&best.certificate.evidence, &best.bytes), &best.bytes),
        Err(failure) => answer(Finding::failed(failure), &[]),
    })
}

fn answer(finding: Finding, bytes: &[u8]) -> Status {
    let line = serde_json::json!(Finding { peak_memory: process::peak_memory(), ..finding });
    console::print(format!("{line}\n"))
        .and_then(|()| console::print(bytes))
        .map_or(Status::Unusable, |()| Status::Success)
}
