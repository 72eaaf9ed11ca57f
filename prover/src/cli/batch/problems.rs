//! The problems of a batch, in order, each with a name for its certificate.

use std::path::{Path, PathBuf};

use fik_certs::Claim;
use fik_certs::logics::Logic;
use unicode_width::UnicodeWidthStr;

use super::folder;
use super::names::FileNames;
use crate::cli::console;
use crate::cli::failure::{Failure, Outcome};
use crate::cli::files::{self, stem};
use crate::input::file::{self, Entry};
use crate::input::{Macros, Reading, printable};

pub struct Problem {
    pub name: String,
    /// Whether it is its author who gave it that name.
    pub is_named: bool,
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
    /// A claim on the command line.
    Given(Claim),
    Unreadable(Failure),
}

/// How problems are read.
pub struct Reader {
    pub macros: Macros,
    /// The logic that they are decided in, unless there are several.
    pub logic: Option<Logic>,
}

impl Problem {
    pub fn given(claim: Claim) -> Self {
        let (name, source) = (String::from("claim"), Source::Given(claim));
        Self {
            file_name: FileNames::default().fresh(&name),
            name,
            is_named: false,
            path: PathBuf::new(),
            source,
        }
    }

    /// The claim, and the notes on how it was read.
    pub fn read(&self, reader: &Reader) -> (Outcome<Claim>, Vec<String>) {
        match self.reading(reader) {
            Ok((claim, notes)) => (Ok(claim), notes),
            Err(failure) => (Err(failure), Vec::new()),
        }
    }

    fn reading(&self, Reader { macros, logic }: &Reader) -> Outcome<(Claim, Vec<String>)> {
        let whole =
            |text: &str| file::read_one(text, &files::extension(&self.path), macros, *logic);
        let reading = match &self.source {
            Source::Entry(entry) => entry.read(macros),
            Source::File => whole(&files::read_text(&self.path)?),
            Source::Stream(text) => whole(text),
            Source::Given(claim) => return Ok((claim.clone(), Vec::new())),
            Source::Unreadable(failure) => return Err(failure.clone()),
        };
        let source = files::name(&self.path);
        let Reading { claim, notes } = reading.map_err(|error| error.in_source(&source))?;
        Ok((claim, notes.iter().map(|note| note.in_named_source(&source)).collect()))
    }
}

/// The column of a table that has the problems' names.
pub struct NameColumn {
    width: usize,
}

impl NameColumn {
    const WIDEST: usize = 40;

    pub fn of(problems: &[Problem]) -> Self {
        let widths = problems.iter().map(|problem| printable(&problem.name).width());
        Self { width: widths.max().unwrap_or(0).clamp("name".len(), Self::WIDEST) }
    }

    pub fn cell(&self, name: &str) -> String {
        let name = printable(name);
        let padding = " ".repeat(self.width.saturating_sub(name.width()));
        name + &padding
    }
}

pub fn gather(inputs: &[PathBuf], reader: &Reader) -> Outcome<Vec<Problem>> {
    let mut batch = Gathering { reader, problems: Vec::new(), names: FileNames::default() };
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
    reader: &'a Reader,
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
        let list = file::split(
            &text,
            &files::extension(path),
            is_stream,
            &self.reader.macros,
            self.reader.logic,
        );
        let Some(list) = list.map_err(|error| error.in_source(&source))? else {
            self.add(stem(path), path, if is_stream { Source::Stream(text) } else { Source::File });
            return Ok(());
        };
        console::notes(list.notes.iter().map(|note| note.in_source(&source)));
        for entry in list.entries {
            let name =
                entry.name.clone().unwrap_or_else(|| format!("{}-{}", stem(path), entry.line));
            self.add(name, path, Source::Entry(entry));
        }
        Ok(())
    }

    fn add(&mut self, name: String, path: &Path, source: Source) {
        let file_name = self.names.fresh(&name);
        let is_named = !matches!(&source, Source::Entry(entry) if entry.name.is_none());
        self.problems.push(Problem { name, is_named, file_name, path: path.into(), source });
    }
}
