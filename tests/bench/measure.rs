//! Runs the release binaries, as whole processes, and records what they took.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use fik::internals::step_count;
use fik_certs::Calculus;
use fik_certs::logics::{Certificate, Evidence, Logic};
use fik_tests::binaries::BINARIES;
use serde::Deserialize;

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

pub struct Problem {
    /// `None` for a problem that stands alone.
    pub family: Option<String>,
    pub solved: Option<Solved>,
    /// The seconds that the paper's procedure took, if it finished.
    pub baseline: Option<f64>,
}

pub struct Solved {
    pub prove_seconds: f64,
    pub check_seconds: f64,
    pub peak_memory: usize,
    pub bytes: usize,
    /// A derivation's calculus, unless it is labelled, and its steps.
    pub derivation: Option<(Option<Calculus>, usize)>,
    /// The worlds of a countermodel.
    pub worlds: Option<usize>,
}

/// A line of `fik batch --format jsonl --stats`.
#[derive(Deserialize)]
struct Row {
    name: String,
    result: String,
    seconds: f64,
    certificate: Option<PathBuf>,
    message: Option<String>,
    peak_memory: Option<usize>,
}

pub struct Batch {
    pub inputs: Vec<PathBuf>,
    pub logic: Logic,
    pub timeout: f64,
}

impl Batch {
    pub fn prove_and_check(&self, out: &Path) -> Outcome<Vec<Problem>> {
        let rows = rows(self.command().arg("--out").arg(out))?;
        let mut sizes = HashMap::new();
        rows.iter().for_each(|row| *sizes.entry(family(&row.name)).or_insert(0) += 1);
        let problem = |row: &Row| {
            let family = Some(family(&row.name)).filter(|name| sizes[name] > 1).map(String::from);
            let solved =
                row.certificate.as_deref().map(|path| check(row, path, self.logic)).transpose()?;
            Ok(Problem { family, solved, baseline: None })
        };
        rows.iter().map(problem).collect()
    }

    /// Most problems would take the whole limit, so a family is given up at its first miss.
    pub fn add_baseline(&self, problems: &mut [Problem]) -> Outcome<()> {
        let (count, mut given_up) = (problems.len(), HashSet::new());
        for (problem, number) in problems.iter_mut().zip(1..) {
            if problem.family.as_ref().is_some_and(|family| given_up.contains(family)) {
                continue;
            }
            let shard = format!("--shard={number}/{count}");
            let rows = rows(self.command().args(["--engine=paper", &shard]).stderr(Stdio::null()))?;
            match rows.first().filter(|row| row.result != "unknown") {
                Some(row) => problem.baseline = Some(row.seconds),
                None => given_up.extend(problem.family.clone()),
            }
        }
        Ok(())
    }

    fn command(&self) -> Command {
        let mut command = Command::new(BINARIES.join("fik"));
        command.args(["batch", "--jobs=1", "--format=jsonl", "--stats"]).args(&self.inputs);
        command.arg(format!("--logic={}", self.logic));
        command.arg(format!("--timeout={}", self.timeout)).stderr(Stdio::inherit());
        command
    }
}

fn rows(batch: &mut Command) -> Outcome<Vec<Row>> {
    let output = batch.output()?;
    let rows = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let rows: Vec<Row> = rows.collect::<Result<_, _>>()?;
    if let Some(Row { name, message, .. }) = rows.iter().find(|row| row.result == "error") {
        return Err(format!("{name}: {}", message.as_deref().unwrap_or_default()).into());
    }
    if output.status.success() { Ok(rows) } else { Err("`fik batch` failed".into()) }
}

fn check(row: &Row, path: &Path, logic: Logic) -> Outcome<Solved> {
    let mut checker = Command::new(BINARIES.join("fik-check"));
    checker
        .arg(path)
        .args(["--expect", &row.result, "--logic", &logic.to_string()])
        .stdout(Stdio::null());
    let start = Instant::now();
    if !checker.status()?.success() {
        return Err(format!("the certificate for {} was rejected", row.name).into());
    }
    let check_seconds = start.elapsed().as_secs_f64();
    let bytes = std::fs::read(path)?;
    let (derivation, worlds) = match Certificate::from_bytes(&bytes)?.evidence {
        Evidence::Nested(it) => (Some((Some(it.calculus), step_count(&it))), None),
        Evidence::Labelled(it) => (Some((None, it.all_steps().count())), None),
        Evidence::Countermodel(it) => (None, Some(it.model.worlds.len())),
        _ => (None, None),
    };
    let (prove_seconds, peak_memory) = (row.seconds, row.peak_memory.unwrap_or(0));
    Ok(Solved { prove_seconds, check_seconds, peak_memory, bytes: bytes.len(), derivation, worlds })
}

/// A name without the size at its end.
fn family(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['_', '.', '-'])
}
