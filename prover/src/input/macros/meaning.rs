//! What a name stands for.

use std::ops::Range;
use std::sync::Arc;

use crate::input::pieces::latex::{self, Command};

/// A character, or a command with its backslash.
pub type Text = Arc<str>;

#[derive(Clone, PartialEq, Eq)]
pub enum Meaning {
    /// Whatever this means where no file of macros has been run, which may be nothing.
    Own(Text),
    Macro(Arc<Definition>),
}

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Definition {
    pub parameters: Vec<Parameter>,
    pub body: Vec<Part>,
    /// What keeps it from being expanded, which matters only if it is used.
    pub flaw: Option<&'static str>,
    /// `\edef` leaves it as it is.
    pub is_protected: bool,
    /// It is `\long`, or LaTeX made it. Only `\ifx` can tell.
    pub is_special: bool,
    /// Where LaTeX keeps the body of a robust command, or of one with an optional argument.
    pub inner_name: Option<Text>,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Parameter {
    /// One token, or what stands in braces.
    Plain,
    /// In square brackets, with this default.
    Optional(Arc<[Part]>),
    /// All up to these tokens, as in `\def\sequent#1=>#2.{...}`.
    Until(Vec<Text>),
}

#[derive(Clone, PartialEq, Eq)]
pub enum Part {
    Token(Text),
    /// A command with its own meaning, whatever its name is later made to mean.
    Own(Text),
    /// Counted from 0.
    Argument(usize),
}

/// Some bytes of a file. File 0 is the prelude.
#[derive(Clone)]
pub struct Place {
    pub file: usize,
    pub span: Range<usize>,
}

/// A meaning that a name was given.
#[derive(Clone)]
pub struct Binding {
    pub meaning: Meaning,
    /// The command of LaTeX's that it was first given to, and may just restyle.
    pub replaces: Option<Text>,
    /// The outermost command that gave it, with its arguments.
    pub place: Option<Place>,
}

/// All that a name may mean.
#[derive(Clone)]
pub struct Entry {
    /// There is at least one.
    pub bindings: Vec<Binding>,
    /// What could not be decided, if there are several. For a name that is set in groups alone,
    /// where that last was.
    pub doubt: Option<Place>,
}

/// Whether a claim may hold this command without any macros.
pub fn is_known(name: &str) -> bool {
    name.strip_prefix('\\').and_then(latex::command).is_some()
}

/// Whether it is such a command, and prints a sign or a letter.
pub fn is_sign(name: &str) -> bool {
    let command = name.strip_prefix('\\').and_then(latex::command);
    matches!(command, Some(Command::Sign(_) | Command::Letter(_)))
}

/// Whether it is a name that authors use because nothing defines it.
pub fn is_undefined(name: &str) -> bool {
    name.trim_start_matches(['\\', '@']).eq_ignore_ascii_case("undefined")
}

impl Meaning {
    pub fn flawed(flaw: &'static str) -> Self {
        Self::Macro(Arc::new(Definition { flaw: Some(flaw), ..Definition::default() }))
    }

    /// Whether LaTeX would let `\newcommand` take a name with this meaning.
    pub fn is_free(&self) -> bool {
        matches!(self, Self::Own(name) if is_undefined(name) || &**name == r"\relax")
    }

    /// An equality that takes no time.
    pub fn is_copy_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Own(one), Self::Own(other)) => one == other,
            (Self::Macro(one), Self::Macro(other)) => Arc::ptr_eq(one, other),
            _ => false,
        }
    }
}

impl Binding {
    pub fn is_authors(&self) -> bool {
        self.place.as_ref().is_some_and(|place| place.file > 0)
    }

    /// Whether it leaves a name without any meaning that a claim could use.
    pub fn is_void(&self, name: &str) -> bool {
        match &self.meaning {
            Meaning::Own(own) if **own == *name => !is_known(name) && !name.starts_with(r"\if"),
            Meaning::Own(own) => is_undefined(own) && !is_known(name),
            Meaning::Macro(_) => !self.is_authors(),
        }
    }
}

impl Entry {
    pub fn own(name: &Text) -> Self {
        let meaning = Meaning::Own(name.clone());
        Self { bindings: vec![Binding { meaning, replaces: None, place: None }], doubt: None }
    }

    /// The meanings that a use of the name may have. Where TeX does not stop at it, it is defined.
    pub fn usable(&self, name: &str) -> impl Iterator<Item = &Binding> {
        let all_void = self.bindings.iter().all(|binding| binding.is_void(name));
        let from = if all_void { self.bindings.len() - 1 } else { 0 };
        self.bindings[from..].iter().filter(move |binding| all_void || !binding.is_void(name))
    }
}
