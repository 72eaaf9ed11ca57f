//! What a batch prints: a row for each problem in input order, a progress bar, and a summary.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::mpsc::Receiver;
use std::time::Instant;

use fik_certs::Evidence;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish};
use serde::{Deserialize, Serialize};
use unicode_width::UnicodeWidthStr;

use super::problems::Problem;
use crate::cli::arguments::{Batch, ReportFormat};
use crate::cli::console;
use crate::cli::failure::{Failure, Outcome, Status};
use crate::input::printable;
use crate::report;

const WIDEST_NAME: usize = 40;
const DRAWS_A_SECOND: u8 = 20;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Proved,
    Refuted,
    Unknown,
    Error,
}

#[derive(Serialize, Deserialize)]
pub struct Finding {
    pub result: Verdict,
    /// The summary of the evidence, or why there is none.
    pub message: String,
    /// The size of the certificate.
    pub bytes: usize,
    pub peak_memory: Option<u64>,
    /// An earlier run's certificate was used.
    pub skipped: bool,
    pub is_internal_error: bool,
}

impl Finding {
    pub fn decided(evidence: &Evidence, bytes: &[u8]) -> Self {
        let is_proved = report::Verdict::of(evidence) == report::Verdict::Proved;
        let result = if is_proved { Verdict::Proved } else { Verdict::Refuted };
        Self { bytes: bytes.len(), ..Self::new(result, evidence.to_string()) }
    }

    pub fn failed(Failure { status, message }: Failure) -> Self {
        let result = if status == Status::Unknown { Verdict::Unknown } else { Verdict::Error };
        let message = message.strip_prefix("reason: ").unwrap_or(&message).into();
        Self { is_internal_error: status == Status::Internal, ..Self::new(result, message) }
    }

    pub fn is_decided(&self) -> bool {
        matches!(self.result, Verdict::Proved | Verdict::Refuted)
    }

    fn new(result: Verdict, message: String) -> Self {
        Self {
            result,
            message,
            bytes: 0,
            peak_memory: None,
            skipped: false,
            is_internal_error: false,
        }
    }
}

pub struct Row {
    pub name: String,
    pub path: Option<PathBuf>,
    pub seconds: f64,
    pub finding: Finding,
    pub notes: Vec<String>,
}

#[derive(Serialize)]
struct JsonRow<'a> {
    name: &'a str,
    result: Verdict,
    seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<&'a str>,
    #[serde(flatten)]
    stats: Option<Stats<'a>>,
}

#[derive(Serialize)]
struct Stats<'a> {
    evidence: Option<&'a str>,
    bytes: usize,
    peak_memory: Option<u64>,
    skipped: bool,
}

pub struct Report<'a> {
    arguments: &'a Batch,
    name_width: usize,
    /// It draws only on a terminal.
    bar: ProgressBar,
    start: Instant,
    problems: usize,
    /// The rows so far, by `Verdict`.
    counts: [usize; 4],
    skipped: usize,
    has_internal_error: bool,
}

impl<'a> Report<'a> {
    pub fn begin(arguments: &'a Batch, problems: &[Problem]) -> Outcome<Self> {
        let widths = problems.iter().map(|problem| printable(&problem.name).width());
        let name_width = widths.max().unwrap_or(0).clamp("name".len(), WIDEST_NAME);
        if arguments.format == ReportFormat::Table {
            console::print(format!("{:name_width$}  result    seconds  evidence\n", "name"))?;
        }
        let terminal = ProgressDrawTarget::term(console::errors().clone(), DRAWS_A_SECOND);
        let bar = ProgressBar::with_draw_target(Some(problems.len() as u64), terminal)
            .with_finish(ProgressFinish::AndClear);
        Ok(Self {
            arguments,
            name_width,
            bar,
            start: Instant::now(),
            problems: problems.len(),
            counts: [0; 4],
            skipped: 0,
            has_internal_error: false,
        })
    }

    /// Prints each row once all before it are in, and then the summary.
    pub fn follow(&mut self, rows: Receiver<(usize, Row)>) -> Outcome {
        let (mut early, mut next) = (BTreeMap::new(), 0);
        self.bar.tick();
        for (index, row) in rows {
            self.bar.inc(1);
            early.insert(index, row);
            while let Some(row) = early.remove(&next) {
                let text = self.row(&row);
                let print = || {
                    console::notes(row.notes);
                    console::print_to_reader(text)
                };
                if !self.bar.suspend(print)? {
                    return Ok(self.status());
                }
                next += 1;
            }
        }
        self.bar.finish_and_clear();
        let [proved, refuted, unknown, errors] = self.counts;
        let skipped = if self.skipped > 0 {
            format!("; {} skipped as already certified", self.skipped)
        } else {
            String::new()
        };
        let plural = |count| if count == 1 { "" } else { "s" };
        let summary = format!(
            "{next} problem{} in {:.2} s: {proved} proved, {refuted} refuted, \
             {unknown} unknown, {errors} error{}{skipped}",
            plural(next),
            self.start.elapsed().as_secs_f64(),
            plural(errors),
        );
        match self.arguments.format {
            ReportFormat::Table => console::print(format!("\n{summary}\n"))?,
            ReportFormat::Jsonl => console::remark("summary", &summary),
        }
        Ok(self.status())
    }

    /// A problem that has no row, because the reader has left, is as undecided as an unknown one.
    fn status(&self) -> Status {
        let [proved, refuted, _, errors] = self.counts;
        if self.has_internal_error {
            Status::Internal
        } else if errors > 0 {
            Status::Unusable
        } else if self.arguments.strict && proved + refuted < self.problems {
            Status::Unknown
        } else {
            Status::Success
        }
    }

    fn row(&mut self, Row { name, path, seconds, finding, .. }: &Row) -> String {
        self.counts[finding.result as usize] += 1;
        self.skipped += usize::from(finding.skipped);
        self.has_internal_error |= finding.is_internal_error;
        if self.arguments.format == ReportFormat::Table {
            let (name, result) = (printable(name), serde_json::json!(finding.result));
            let padding = " ".repeat(self.name_width.saturating_sub(name.width()));
            let message = printable(finding.message.lines().next().unwrap_or_default());
            let note = if finding.skipped { " (skipped)" } else { "" };
            return format!(
                "{name}{padding}  {:7}  {seconds:8.3}  {message}{note}\n",
                result.as_str().unwrap_or_default()
            );
        }
        let is_decided = finding.is_decided();
        let certificate =
            path.as_ref().filter(|_| is_decided).map(|path| path.to_string_lossy().into());
        let &Finding { bytes, peak_memory, skipped, .. } = finding;
        let evidence = is_decided.then_some(&*finding.message);
        let stats = self.arguments.stats.then_some(Stats { evidence, bytes, peak_memory, skipped });
        let message = certificate.is_none().then_some(&*finding.message);
        let row = JsonRow {
            name,
            result: finding.result,
            seconds: (seconds * 1e4).round() / 1e4,
            certificate,
            message,
            stats,
        };
        serde_json::to_string(&row).unwrap_or_default() + "\n"
    }
}
