//! The problems of a batch, in order, each with a name for its certificate.

use std::path::{Path, PathBuf};

use fik_certs::Claim;

use super::folder;
use super::names::FileNames;
use crate::cli::console;
use crate::cli::failure::{Failure, Outcome};
use crate::cli::files::{self, stem};
use crate::input::file::{self, Entry};
use crate::input::{Macros, Reading};

pub struct Problem {
    pub name: String,
    pub file_name: String,
    path: PathBuf,
    source: Source,
}

enum Source {
    Entry(Entry),
    /// A file that is read again when its turn comes, so that a large folder is not all in memory.
    File,
    /// The text of something that cannot be read twice.
    Stream(String),
    Unreadable(Failure),
}

impl Problem {
    /// The claim, and the notes on how it was read.
    pub fn read(&self, macros: &Macros) -> Outcome<(Claim, Vec<String>)> {
        let whole = |text: &str| file::read_one(text, &files::extension(&self.path), macros);
        let reading = match &self.source {
            Source::Entry(entry) => entry.read(macros),
            Source::File => whole(&files::read_text(&self.path)?),
            Source::Stream(text) => whole(text),
            Source::Unreadable(failure) => return Err(failure.clone()),
        };
        let source = files::name(&self.path);
        let Reading { claim, notes } = reading.map_err(|error| error.in_source(&source))?;
        Ok((claim, notes.iter().map(|note| note.in_named_source(&source)).collect()))
    }
}

pub fn gather(inputs: &[PathBuf], macros: &Macros) -> Outcome<Vec<Problem>> {
    let mut batch = Gathering { macros, problems: Vec::new(), names: FileNames::default() };
    for input in inputs {
        // A name that is wrong on the command line stops the batch before it begins.
        if let (false, Err(error)) = (files::is_standard(input), input.metadata()) {
            return Err(Failure::unusable(format!("cannot read {}: {error}", files::name(input))));
        }
        let before = batch.problems.len();
        if input.is_dir() && !files::is_standard(input) {
            batch.add_folder(input);
        } else {
            batch.add_file(input);
        }
        if batch.problems.len() == before {
            console::remark("note", &format!("no problem was found in {}", files::name(input)));
        }
    }
    Ok(batch.problems)
}

struct Gathering<'a> {
    macros: &'a Macros,
    problems: Vec<Problem>,
    names: FileNames,
}

impl Gathering<'_> {
    fn add_folder(&mut self, folder: &Path) {
        for found in folder::files(folder) {
            match found {
                Ok(path) => self.add_file(&path),
                Err(error) => {
                    let path = error.path().unwrap_or(folder);
                    self.add(stem(path), path, Source::Unreadable(Failure::unusable(&error)));
                }
            }
        }
    }

    fn add_file(&mut self, path: &Path) {
        if let Err(failure) = self.add_contents(path) {
            self.add(stem(path), path, Source::Unreadable(failure));
        }
    }

    fn add_contents(&mut self, path: &Path) -> Outcome<()> {
        let (text, source) = (files::read_text(path)?, files::name(path));
        let is_stream = files::is_standard(path) || !path.is_file();
        let list = file::split(&text, &files::extension(path), is_stream, self.macros);
        let Some(list) = list.map_err(|error| error.in_source(&source))? else {
            self.add(stem(path), path, if is_stream { Source::Stream(text) } else { Source::File });
            return Ok(());
        };
        console::notes(list.notes.iter().map(|note| note.in_source(&source)));
        for mut entry in list.entries {
            let name =
                entry.name.take().unwrap_or_else(|| format!("{}-{}", stem(path), entry.line));
            self.add(name, path, Source::Entry(entry));
        }
        Ok(())
    }

    fn add(&mut self, name: String, path: &Path, source: Source) {
        let file_name = self.names.fresh(&name);
        self.problems.push(Problem { name, file_name, path: path.into(), source });
    }
}
