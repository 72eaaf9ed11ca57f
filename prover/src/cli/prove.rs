//! `fik prove`.

use std::path::Path;
use std::sync::OnceLock;

use super::arguments::{Expected, Prove, Within};
use super::failure::{Failure, Outcome, Status};
use super::{claim, console, files, output, supervisor, system};
use crate::budget::Limit;
use crate::input::printable;
use crate::prove::{self, AnswerIn, Progress, ProveError};
use crate::render;
use crate::report::{Exhibit, Remark, Verdict};

/// Evidence is printed if it takes at most so many lines, which no more steps or worlds could.
const SMALL: usize = 80;
const SHORT_CLAIM: usize = 4000;

pub fn run(arguments: &Prove) -> Outcome {
    let Prove { source, method, within: Within { logic }, .. } = arguments;
    let logic = *logic;
    let output = arguments.output.as_deref();
    output::check(output, source.file.iter().chain(&source.notation.macros))?;
    let jobs = arguments.jobs.unwrap_or_else(system::cores);
    let options = method.options(&arguments.frame, jobs, arguments.limits);
    let tptp_name = OnceLock::new();
    let szs = |status: &str| {
        tptp_name
            .get()
            .map(|name| format!("% SZS status {status} for {name}\n"))
            .unwrap_or_default()
    };
    let failed = |error: ProveError| {
        let status = match error.limit() {
            None => return error.into(),
            Some(Limit::Time) => "Timeout",
            Some(Limit::Memory) => "MemoryOut",
            Some(Limit::Frame { .. }) => "GaveUp",
            Some(_) => "ResourceOut",
        };
        let Failure { message, .. } = Failure::of_search(error, logic, &options);
        Failure::new(Status::Unknown, szs(status) + &message)
    };
    let progress = Progress::new(logic);
    let unknown = |limit| failed(progress.at(limit));
    let (answer, budget) = system::watched(
        &options,
        |limit| console::report(unknown(limit)),
        |budget| {
            let name = || printable(&source.file.as_deref().map(files::stem).unwrap_or_default());
            let on_tptp = || {
                tptp_name.get_or_init(name);
                supervisor::leave_last_words(&unknown(Limit::Memory));
            };
            let claim = claim::read(source, logic, on_tptp).map_err(|failure| {
                if failure.status == Status::Unknown {
                    return unknown(Limit::Memory);
                }
                // With `-o -`, standard output is for the certificate alone.
                if !output.is_some_and(files::is_standard) {
                    _ = console::print(szs("InputError"));
                }
                failure
            })?;
            prove::first_answer_in(&claim, &options, &progress, budget).map_err(failed)
        },
    );
    let answer = prove::refine(answer?, &options, &budget).map_err(failed)?;
    let remarks: String = Remark::all_on(&answer, &options).into_iter().map(remark_line).collect();
    let AnswerIn { certificate, bytes, .. } = answer;

    let exhibit = Exhibit::accepted(certificate, String::new()).on(&options.frame);
    let (result, status) = match exhibit.verdict() {
        Verdict::Proved => (Expected::Proved, "Theorem"),
        _ => (Expected::Refuted, "CounterSatisfiable"),
    };
    let report = exhibit.heading().replacen('\n', &format!("\n{}", szs(status)), 1) + &remarks;
    let evidence = if arguments.quiet {
        String::new()
    } else {
        format!("\n{}", small_evidence(arguments, &exhibit))
    };
    deliver(output, &bytes, &report, &evidence)?;
    if arguments.expect.is_some_and(|expected| expected != result) {
        let verdict = exhibit.verdict().to_string().to_lowercase();
        return Err(Failure::new(
            Status::Wrong,
            format!("the claim is {verdict}, which is not what was expected"),
        ));
    }
    Ok(Status::Success)
}

/// Writes the certificate, and only then the verdict.
pub fn deliver(output: Option<&Path>, bytes: &[u8], heading: &str, rest: &str) -> Outcome<()> {
    let Some(path) = output else { return console::print(format!("{heading}{rest}")) };
    if files::is_standard(path) {
        console::print(bytes)?;
        console::remark("result", heading.trim_end());
        return Ok(());
    }
    // Once the file is written, memory must not run out.
    let report = format!("{heading}certificate: {}\n{rest}", files::name(path));
    output::write(path, bytes)?;
    console::print(report)
}

fn remark_line(remark: Remark) -> String {
    let (key, text) = match remark {
        Remark::Cumulative => (
            "note:",
            "a C_FIK derivation is past the budget of `--calculus auto`; `--calculus c` has none",
        ),
        Remark::Smallest(sense) => ("smallest: proved;", sense),
        Remark::SmallestSoFar => ("smallest: not proved;", "this is the best found before a limit"),
    };
    format!("{key} {text}\n")
}

fn small_evidence(arguments: &Prove, exhibit: &Exhibit) -> String {
    let is_small = exhibit.size() <= SMALL && exhibit.claim.to_string().len() <= SHORT_CLAIM;
    let text =
        is_small.then(|| render::text::evidence(exhibit, arguments.display.style()).ok()).flatten();
    let advice = match arguments.output {
        Some(_) => "`fik show` displays the certificate",
        None => "write it with `-o CERT`, and display it with `fik show CERT`",
    };
    text.filter(|text| arguments.display.table || text.lines().count() <= SMALL)
        .unwrap_or_else(|| format!("The evidence is long; {advice}.\n"))
}
