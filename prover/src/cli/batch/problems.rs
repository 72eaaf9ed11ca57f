//! The problems of a batch, in order, each with a name for its certificate.

use std::path::{Path, PathBuf};

use fik_certs::Claim;
use rustc_hash::{FxHashMap, FxHashSet};
use walkdir::WalkDir;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::files::{self, stem};
use crate::input::{self, list};

/// In a folder, these are passed over.
const NOT_PROBLEMS: [&str; 9] = ["fikc", "md", "json", "jsonl", "dfik", "html", "pdf", "dot", "ax"];

/// The most characters of a name that go into a file's name.
const STEM_LENGTH: usize = 100;

pub struct Problem {
    pub name: String,
    pub file_name: String,
    source: Source,
}

enum Source {
    /// A line of a list: the list's name, the line's number, and its text.
    Line(String, usize, String),
    /// A file that is read again when its turn comes, so that a large folder is not all in memory.
    File(PathBuf),
    /// The name and the text of something that cannot be read twice.
    Stream(String, String),
    Unreadable(String),
}

impl Problem {
    pub fn claim(&self) -> Outcome<Claim> {
        let whole = |name: &str, text: &str| {
            input::read_problem(text).map(|problem| problem.claim).map_err(|e| e.in_source(name))
        };
        Ok(match &self.source {
            Source::Line(list, number, text) => {
                list::Entry::new(*number, text).claim().map_err(|error| error.in_source(list))?
            }
            Source::File(path) => whole(&files::name(path), &files::read_text(path)?)?,
            Source::Stream(name, text) => whole(name, text)?,
            Source::Unreadable(message) => return Err(Failure::unusable(message)),
        })
    }
}

pub fn gather(inputs: &[PathBuf]) -> Outcome<Vec<Problem>> {
    let mut sources = Vec::new();
    for input in inputs {
        if !input.is_dir() {
            // A name that is wrong on the command line stops the batch before it begins.
            if let (false, Err(error)) = (files::is_standard(input), input.metadata()) {
                return Err(Failure::unusable(format!(
                    "cannot read {}: {error}",
                    files::name(input)
                )));
            }
            add_file(input, &mut sources);
            continue;
        }
        let is_visible = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
        };
        for entry in WalkDir::new(input)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(is_visible)
        {
            match entry {
                Ok(entry)
                    if entry.file_type().is_file()
                        && !has_extension(entry.path(), &NOT_PROBLEMS) =>
                {
                    add_file(entry.path(), &mut sources);
                }
                Ok(_) => {}
                Err(error) => sources.push((
                    stem(error.path().unwrap_or(input)),
                    Source::Unreadable(error.to_string()),
                )),
            }
        }
    }
    let mut names = FileNames::default();
    Ok(sources
        .into_iter()
        .map(|(name, source)| Problem { file_name: names.fresh(&name), name, source })
        .collect())
}

fn add_file(path: &Path, sources: &mut Vec<(String, Source)>) {
    let text = match files::read_text(path) {
        Ok(text) => text,
        Err(failure) => return sources.push((stem(path), Source::Unreadable(failure.message))),
    };
    let is_list = has_extension(path, &["fik"])
        || !path.is_file()
        || list::entries(&text).any(|entry| entry.name.is_some());
    if is_list && !input::is_tptp(&text) {
        sources.extend(list::entries(&text).map(|entry| {
            let name =
                entry.name.map_or_else(|| format!("{}-{}", stem(path), entry.line), String::from);
            (name, Source::Line(files::name(path), entry.line, entry.text.into()))
        }));
    } else if path.is_file() {
        sources.push((stem(path), Source::File(path.into())));
    } else {
        sources.push((stem(path), Source::Stream(files::name(path), text)));
    }
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|own| extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension)))
}

/// Names that are safe on any system, and distinct even where letter case is ignored.
#[derive(Default)]
struct FileNames {
    taken: FxHashSet<String>,
    repeats: FxHashMap<String, usize>,
}

impl FileNames {
    fn fresh(&mut self, name: &str) -> String {
        let safe = |c: char| if c.is_ascii_alphanumeric() || "+-._".contains(c) { c } else { '_' };
        let mut stem: String =
            name.chars().take(STEM_LENGTH).map(safe).collect::<String>().replace("..", "__");
        let first = stem
            .split('.')
            .next()
            .unwrap_or_default()
            .trim_end_matches(|c: char| c.is_ascii_digit());
        let is_device = ["con", "prn", "aux", "nul", "com", "lpt"]
            .iter()
            .any(|device| first.eq_ignore_ascii_case(device));
        if is_device || !stem.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '_') {
            stem.insert(0, '_');
        }
        let repeats = self.repeats.entry(stem.to_lowercase()).or_default();
        loop {
            *repeats += 1;
            let candidate = if *repeats == 1 {
                format!("{stem}.fikc")
            } else {
                format!("{stem}-{repeats}.fikc")
            };
            if self.taken.insert(candidate.to_lowercase()) {
                return candidate;
            }
        }
    }
}
