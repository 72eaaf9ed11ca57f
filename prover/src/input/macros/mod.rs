//! An author's LaTeX macros. A file is run in order, as TeX would run it, and a claim is expanded
//! with the meanings that are left at its end.
//!
//! What cannot be known, such as the outcome of `\ifpdf` or whether a package's command runs its
//! argument, is run *perhaps*: a name that is set there keeps its old meaning beside the new one.
//! A claim that uses a name with two meanings is refused.
//!
//! - `stream` gives tokens, and replaces a macro and its arguments by its body.
//! - `expand` and `conditional` do what TeX does by expansion alone, in files and claims alike.
//! - `run` runs a file. `define` has the forms of definition, `scopes` what they set, `nesting` what
//!   is open around them, and `verbatim` the text that is not run.
//! - `claim` makes the `expansion` of a claim, and asks `restyle` whether a sign has just a new look.

mod claim;
mod conditional;
mod define;
mod expand;
mod expansion;
mod meaning;
mod nesting;
mod restyle;
mod run;
mod scopes;
mod stream;
#[cfg(feature = "page")]
mod used;
mod verbatim;

use std::sync::LazyLock;

pub use claim::expand;
use meaning::Place;
use scopes::Scopes;

use super::diagnostic::{InputError, line_of};

/// What can be said of LaTeX's commands in TeX itself. It is run before the first file.
static PRELUDE: LazyLock<Result<Macros, InputError>> = LazyLock::new(|| {
    let mut macros = Macros::default();
    macros.run("LaTeX", include_str!("prelude.tex")).map(|()| macros)
});

/// An author's macros.
#[derive(Clone, Default)]
pub struct Macros {
    scopes: Scopes,
    /// The name and the text of each file that has been run.
    files: Vec<(String, String)>,
}

impl Macros {
    /// Runs a file, after those that were run before.
    pub fn read(&mut self, name: &str, text: &str) -> Result<(), InputError> {
        if text.is_empty() {
            return Ok(());
        } else if self.files.is_empty() {
            *self = PRELUDE.clone()?;
        }
        self.run(name, text)
    }

    fn run(&mut self, name: &str, text: &str) -> Result<(), InputError> {
        let file = self.files.len();
        self.files.push((name.into(), text.into()));
        run::file(&mut self.scopes, file, text)
            .map_err(|remark| InputError::at(text, remark).in_source(name))
    }

    /// Whether there is a macro of this name, given without its backslash.
    pub fn defines(&self, name: &str) -> bool {
        self.scopes.get(&format!("\\{name}")).is_some()
    }

    fn cite(&self, place: &Place) -> String {
        let (name, text) = &self.files[place.file];
        format!("{name}, line {}", line_of(text, place.span.start))
    }
}
