//! The command line of `fik-check`. It is in the library only for `fik completions` to read.

use std::{path::PathBuf, str::FromStr};

use fik_certs::logics::Logic;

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
    /// Accept only a certificate for this logic; `any` takes the certificate's own
    #[arg(long, value_name = "NAME[+CONDITION...]", default_value = "FIK")]
    pub logic: Wanted,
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

/// The logic that a certificate must be for, or `None` for `any`.
#[derive(Clone, Copy)]
pub struct Wanted(pub Option<Logic>);

impl FromStr for Wanted {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.eq_ignore_ascii_case("any") {
            return Ok(Self(None));
        }
        match text.parse() {
            Ok(logic) => Ok(Self(Some(logic))),
            Err(error) => Err(format!("{error}. `fik logics` lists the logics and conditions")),
        }
    }
}
