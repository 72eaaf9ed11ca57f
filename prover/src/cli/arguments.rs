//! The commands and their options. The comments here are the text of `--help`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use fik_certs::logics::Logic;
use fik_check::Condition;

use crate::options::{self, CalculusName};

/// Prove or refute claims in the intuitionistic modal logic FIK and those around it, with a certificate for each answer
#[derive(Parser)]
#[command(
    name = "fik",
    version,
    after_help = "\
Examples:
  fik prove '[](p | q) -> (<>p -> []q) -> []q' -o wcd.fikc
  fik-check wcd.fikc
  fik show wcd.fikc --format latex --standalone > wcd.tex

Syntax: true false ~A []A <>A  A & B  A | B  A -> B  A <-> B, tightest first, and sequents such as
`A, B |- C, [D |- E], <F |- G>`. Unicode and LaTeX are read too.

Exit status: 0 done, 1 wrong evidence or not the expected result, 2 wrong usage or input,
3 unknown, 4 internal error."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Decide a claim, and give a derivation or a countermodel
    #[command(after_help = "\
Examples:
  fik prove '~~[]~p -> []~p' --smallest -o dm.fikc
  fik prove '<>p -> []q, [](p | q) |- []q' --expect proved
  fik prove '(<>p -> []q) -> [](p -> q)' --frame reflexive,transitive
  fik prove '[]p -> [][]p' --logic IS4
  fik prove -f problem.p --timeout 10")]
    Prove(Prove),
    /// Print a claim as it was read, in canonical syntax
    #[command(after_help = "Example:\n  fik claim '\\Box (p \\vee q) \\supset \\Diamond p'")]
    Claim(Read),
    /// List the logics that have names, each with its conditions
    Logics,
    /// Check a certificate, and display its evidence
    #[command(after_help = "\
Examples:
  fik show wcd.fikc --compact
  fik show wcd.fikc --format latex --package ebproof -o wcd.tex
  fik show wcd.fikc --format coq --standalone --name wCD -o wcd.v
  fik show dm.fikc --format html -o dm.html")]
    Show(Show),
    /// Turn someone else's derivation or countermodel, in JSON, into a certificate
    #[command(
        after_help = "Examples:\n  fik import wcd.json -o wcd.fikc\n  fik import model.json --logic CK"
    )]
    Import(Import),
    /// Check a derivation in the axiom system D_FIK; with -o, certify its last line in C_FIK
    #[command(after_help = "\
Each line is `NUMBER. FORMULA ; REASON`. The reasons are IPL, Kbox, Kdia, N, DP, wCD, `MP i j` and
`NEC i`.

Example:
  fik hilbert monotone.dfik -o monotone.fikc")]
    Hilbert(Foreign),
    /// Decide many claims in parallel
    #[command(after_help = "\
Examples:
  fik batch claims.fik --out out
  fik batch claims.fik --out out --shard 2/4 --timeout 10 --format jsonl")]
    Batch(Batch),
    /// Decide claims in several logics, and show where each starts to hold
    #[command(after_help = "\
Examples:
  fik compare '(<>p -> []q) -> [](p -> q)'
  fik compare '<>[]p -> []p' --cube IK
  fik compare -f axioms.fik --logic CCDL,FIK,IK --format latex --out certificates")]
    Compare(Compare),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:\n  fik completions bash\n  fik completions zsh fik-check")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
        /// The program to complete
        #[arg(default_value = "fik")]
        program: Program,
    },
    /// One problem of a batch
    #[command(hide = true, name = "batch-worker")]
    Worker(Worker),
}

impl Command {
    pub fn limits(&self) -> Option<Limits> {
        match self {
            Self::Prove(Prove { limits, .. })
            | Self::Import(Import { evidence: Foreign { limits, .. }, .. })
            | Self::Hilbert(Foreign { limits, .. })
            | Self::Batch(Batch { limits, .. })
            | Self::Compare(Compare { limits, .. })
            | Self::Worker(Worker { limits, .. }) => Some(*limits),
            Self::Claim(_) | Self::Logics | Self::Show(_) | Self::Completions { .. } => None,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Program {
    Fik,
    FikCheck,
}

#[derive(Args)]
#[group(skip)]
#[command(group = ArgGroup::new("Source").args(["claim", "file"]).required(true))]
pub struct Source {
    /// A formula or a sequent
    pub claim: Option<String>,
    /// A file with one claim, or a TPTP problem; `-` is standard input
    #[arg(short, long)]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub notation: Notation,
}

#[derive(Args)]
pub struct Read {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub within: Within,
}

#[derive(Args, Clone, Copy)]
pub struct Within {
    /// The logic; `fik logics` lists the names and the conditions
    #[arg(long, value_name = "NAME[+CONDITION...]", default_value = "FIK", value_parser = logic)]
    pub logic: Logic,
}

#[derive(Args)]
pub struct Notation {
    /// Expand the macros that this .tex or .sty file defines; may be repeated
    #[arg(long, value_name = "FILE")]
    pub macros: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Prove {
    #[command(flatten)]
    pub source: Source,
    /// Write the certificate here
    #[arg(short, long, value_name = "CERT")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub within: Within,
    #[command(flatten)]
    pub method: Method,
    #[command(flatten)]
    pub frame: Frame,
    /// How many threads to work on; the answer does not depend on it [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    pub limits: Limits,
    /// Exit with 1 if the result is the other one
    #[arg(long)]
    pub expect: Option<Expected>,
    /// Do not print the evidence
    #[arg(short, long)]
    pub quiet: bool,
    #[command(flatten)]
    pub display: Display,
}

#[derive(Args, Clone, Copy, serde::Serialize, serde::Deserialize)]
pub struct Method {
    /// The way to decide
    #[arg(long, default_value = "learning")]
    pub engine: EngineName,
    /// The calculus of a derivation
    #[arg(long, default_value = "auto")]
    pub calculus: CalculusName,
    /// Search for the fewest worlds or steps, and keep the best so far at a limit
    #[arg(long)]
    pub smallest: bool,
}

#[derive(Args, Clone, Default)]
pub struct Frame {
    /// A countermodel's frame must meet these conditions
    #[arg(long = "frame", value_name = "CONDITION,...", value_delimiter = ',')]
    pub conditions: Vec<Condition>,
}

impl Frame {
    pub fn distinct(&self) -> Vec<Condition> {
        options::distinct(&self.conditions)
    }
}

#[derive(Args, Clone, Copy)]
pub struct Limits {
    /// Give up after this long [default: never; in `batch` and `compare`, 60 for each answer]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Give up past this much memory [default: 4096, or less if the machine has less]
    #[arg(long, value_name = "MIB")]
    pub memory: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum, serde::Serialize, serde::Deserialize)]
pub enum EngineName {
    /// A conflict-driven search
    Learning,
    /// The procedure of the paper's section 4, which is slow and works in CC_FIK
    Paper,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Expected {
    Proved,
    Refuted,
}

#[derive(Args)]
#[command(next_help_heading = "Display")]
pub struct Display {
    /// Use ASCII in place of Unicode symbols
    #[arg(long)]
    pub ascii: bool,
    /// Hide what a step does not touch, behind G{...}
    #[arg(long)]
    pub compact: bool,
    /// Show all of each labelled sequent, with no Γ or Δ for what a step does not touch
    #[arg(long, conflicts_with = "compact")]
    pub whole: bool,
    /// Add a table of which world forces which subformula
    #[arg(long)]
    pub table: bool,
    /// Wrap text at this column [default: the terminal's width, or 100]
    #[arg(long, value_name = "COLUMNS", value_parser = clap::value_parser!(u16).range(20..))]
    pub width: Option<u16>,
}

#[derive(Args)]
pub struct Show {
    /// The certificate; `-` is standard input
    #[arg(value_name = "CERT")]
    pub certificate: PathBuf,
    /// What to make
    #[arg(long, default_value = "text")]
    pub format: FormatName,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Make a whole LaTeX document, or a Coq file that needs only Coq's standard library
    #[arg(long)]
    pub standalone: bool,
    /// The name of the theorem in Coq
    #[arg(long, default_value = "claim")]
    pub name: String,
    /// The LaTeX package for derivations
    #[arg(long, default_value = "bussproofs")]
    pub package: PackageName,
    /// Show a rejected certificate too, up to its fault; the exit status is still 1
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub frame: Frame,
    #[command(flatten)]
    pub display: Display,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum FormatName {
    /// For a terminal
    Text,
    /// For exchange; `fik import` reads it
    Json,
    /// Proof trees, or for a countermodel the same as tikz
    Latex,
    /// A countermodel's picture, with the reason why the claim fails
    Tikz,
    /// A countermodel for Graphviz
    Dot,
    /// One interactive page that works offline
    Html,
    /// A theorem that Coq checks
    Coq,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum PackageName {
    Bussproofs,
    Ebproof,
}

#[derive(Args)]
pub struct Foreign {
    /// The evidence; `-` is standard input
    pub file: PathBuf,
    /// Write the certificate here; without this, the evidence is only checked
    #[arg(short, long, value_name = "CERT")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub notation: Notation,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct Import {
    #[command(flatten)]
    pub evidence: Foreign,
    /// The logic that the evidence is for [default: the one that the file names, or FIK]
    #[arg(long, value_name = "NAME[+CONDITION...]", value_parser = logic)]
    pub logic: Option<Logic>,
    #[command(flatten)]
    pub frame: Frame,
}

#[derive(Args)]
pub struct Batch {
    /// Lists (.fik, .csv, .tsv), problem files, and folders of them; `-` is a list on standard input
    #[arg(required = true, value_name = "LIST|FILE|DIR")]
    pub inputs: Vec<PathBuf>,
    /// Write certificates here, and skip problems whose certificates are here already
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// How many problems to work on at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Take only every Nth problem, beginning with the Ith; I runs from 1 to N
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub shard: Option<(usize, usize)>,
    /// The form of the report
    #[arg(long, default_value = "table")]
    pub format: ReportFormat,
    /// In jsonl, add the evidence's summary and size, and the peak memory
    #[arg(long)]
    pub stats: bool,
    /// Exit with 2 if there is no problem, and with 3 if a row is unknown and none is an error
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub notation: Notation,
    #[command(flatten)]
    pub within: Within,
    #[command(flatten)]
    pub method: Method,
    #[command(flatten)]
    pub frame: Frame,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ReportFormat {
    Table,
    Jsonl,
}

#[derive(Args)]
#[command(group = ArgGroup::new("Source").args(["claim", "file"]).required(true))]
pub struct Compare {
    /// A formula or a sequent
    pub claim: Option<String>,
    /// A list, a problem file or a folder, as for `fik batch`; `-` is standard input
    #[arg(short, long)]
    pub file: Option<PathBuf>,
    /// A logic to decide in; may be repeated [default: CK, WK, FIK, LIK, IK and K]
    #[arg(long = "logic", value_name = "NAME[+CONDITION...]", value_delimiter = ',', value_parser = logic)]
    pub logics: Vec<Logic>,
    /// The fifteen logics of the modal cube over IK or K; may be repeated
    #[arg(long = "cube", value_name = "BASE", ignore_case = true)]
    pub cubes: Vec<Cube>,
    /// The form of the report
    #[arg(long, default_value = "table")]
    pub format: ComparisonFormat,
    /// Make a whole LaTeX document
    #[arg(long)]
    pub standalone: bool,
    /// Write a certificate for each claim and logic here, and use those that are here already
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// How many claims to work on at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// In jsonl, add the evidence's summary and size, and the peak memory
    #[arg(long)]
    pub stats: bool,
    /// Exit with 2 if there is no claim, and with 3 if a cell is unknown and none is an error
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub notation: Notation,
    #[command(flatten)]
    pub method: Method,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "UPPER")]
pub enum Cube {
    Ik,
    K,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ComparisonFormat {
    Table,
    Jsonl,
    Csv,
    Latex,
}

#[derive(Args)]
pub struct Worker {
    /// The method, in JSON
    pub method: String,
    #[command(flatten)]
    pub within: Within,
    #[command(flatten)]
    pub frame: Frame,
    #[arg(long)]
    pub threads: NonZeroUsize,
    #[command(flatten)]
    pub limits: Limits,
}

fn logic(text: &str) -> Result<Logic, String> {
    crate::input::read_logic(text).map_err(|error| format!("{error}\n`fik logics` lists them all"))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    // Thirty years is as good as never, and no clock overflows on it.
    seconds
        .map(|seconds| Duration::from_secs_f64(seconds.min(1e9)))
        .ok_or("expected a positive number of seconds")
}

fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    let shard = text
        .split_once('/')
        .and_then(|(index, count)| Some((index.parse().ok()?, count.parse().ok()?)));
    shard
        .filter(|(index, count)| (1..=*count).contains(index))
        .ok_or("expected I/N, with I from 1 to N")
}
