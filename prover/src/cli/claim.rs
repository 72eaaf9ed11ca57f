//! `fik claim`, and the reading of the claim that a command is given.

use std::path::Path;

use fik_certs::Claim;
use fik_certs::logics::Logic;

use super::arguments::{Limits, Notation, Read, Source};
use super::failure::{Failure, Outcome, Status};
use super::{console, files, supervisor, system};
use crate::budget::Limit;
use crate::input::{self, Macros, Reading, file, printable};

pub fn run(Read { source, within }: &Read) -> Outcome {
    let options = Limits { timeout: None, memory: None }.options(1);
    // On standard output, `UNKNOWN` would pass for a claim.
    let too_large = |limit| Failure::unusable(format!("cannot read the claim: {limit}"));
    supervisor::leave_last_words(&too_large(Limit::Memory));
    let give_up = |limit| console::report(too_large(limit));
    let claim = match system::watched(&options, give_up, |_| read(source, within.logic, || ())).0 {
        Err(Failure { status: Status::Unknown, .. }) => Err(too_large(Limit::Memory)),
        other => other,
    };
    console::print(format!("{}\n", claim?))?;
    Ok(Status::Success)
}

/// Reads a claim, and prints the notes on it. `on_tptp` is called as soon as the file is known to
/// be a TPTP problem, whether or not it can be read.
pub fn read(source: &Source, logic: Logic, on_tptp: impl Fn()) -> Outcome<Claim> {
    let macros = source.notation.read()?;
    let Some(path) = &source.file else {
        return pasted(source.claim.as_deref().unwrap_or_default(), &macros);
    };
    let (name, extension) = (files::name(path), files::extension(path));
    let note_tptp = |is_tptp: bool| _ = is_tptp.then(&on_tptp);
    let reading = files::read_text(path).and_then(|text| {
        note_tptp(file::is_tptp(&text, &extension));
        Ok(file::read_one(&text, &extension, &macros, Some(logic))
            .map_err(|error| error.in_source(&name))?)
    });
    let Reading { claim, notes } =
        reading.inspect_err(|_| note_tptp(file::is_called_tptp(&extension)))?;
    console::notes(notes.iter().map(|note| note.in_source(&name)));
    Ok(claim)
}

pub fn pasted(text: &str, macros: &Macros) -> Outcome<Claim> {
    const FILE: &str = "to read a file, put `-f` before its name";
    let is_file = text.len() < 4096 && Path::new(text).is_file();
    let Reading { claim, notes } = input::read_pasted(text, macros)
        .map_err(|error| error.with_help(is_file.then_some(FILE)))?;
    let file = is_file.then(|| format!("`{}` is read as a claim; {FILE}", printable(text)));
    console::notes(file.into_iter().chain(notes.into_iter().map(|note| note.message)));
    Ok(claim)
}

impl Notation {
    pub fn read(&self) -> Outcome<Macros> {
        let mut macros = Macros::default();
        for path in &self.macros {
            macros.read(&files::name(path), &files::read_text(path)?)?;
        }
        Ok(macros)
    }
}
