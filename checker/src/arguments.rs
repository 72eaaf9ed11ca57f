//! The command line of `fik-check`. It is in the library only for `fik completions` to read.

use std::path::PathBuf;

/// Check FIK certificates: every step of a derivation, or every condition on a countermodel
#[derive(clap::Parser)]
#[command(name = "fik-check", version, after_help = include_str!("help.txt").trim_end())]
pub struct Arguments {
    /// The certificates; `-` is standard input
    #[arg(required = true, value_name = "CERT")]
    pub certificates: Vec<PathBuf>,
    /// Accept only a certificate for this claim, in canonical or Unicode syntax
    #[arg(long, conflicts_with = "claim_file")]
    pub claim: Option<String>,
    /// The same, with the claim in a file
    #[arg(long, value_name = "FILE")]
    pub claim_file: Option<PathBuf>,
    /// Accept only this result
    #[arg(long, value_parser = ["proved", "refuted"])]
    pub expect: Option<String>,
    /// Reject a derivation that is not in C_FIK
    #[arg(long, value_parser = ["c"])]
    pub calculus: Option<String>,
    /// Reject a countermodel whose frame does not meet these conditions
    #[arg(long, value_name = "CONDITION,...", value_delimiter = ',')]
    pub frame: Vec<crate::Condition>,
}
