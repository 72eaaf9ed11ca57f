//! `fik claim`, and the reading of the claim that a command is given.

use std::path::Path;

use super::arguments::{Limits, Source};
use super::failure::{Failure, Outcome, Status};
use super::{files, system};
use crate::input::{self, Problem, printable};

pub fn run(source: &Source) -> Outcome {
    let options = Limits { timeout: None, memory: None }.options(1);
    let give_up = |limit| Failure::unusable(format!("cannot read the claim: {limit}")).report();
    let (problem, _) = system::watched(&options, give_up, |_| read(source));
    files::print(format!("{}\n", problem?.claim))?;
    Ok(Status::Success)
}

pub fn read(source: &Source) -> Outcome<Problem> {
    let Some(path) = &source.file else {
        let text = source.claim.as_deref().unwrap_or_default();
        let is_file = text.len() < 4096 && Path::new(text).is_file();
        let help = is_file.then_some("to read a file, put `-f` before its name");
        let claim = input::read_claim(text).map_err(|error| error.with_help(help))?;
        return Ok(Problem { claim, is_tptp: false, notes: Vec::new() });
    };
    let problem = input::read_problem(&files::read_text(path)?)
        .map_err(|error| error.in_source(&files::name(path)))?;
    problem.notes.iter().for_each(|note| files::remark("note", &printable(note)));
    Ok(problem)
}
