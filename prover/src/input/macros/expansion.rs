//! An expanded claim, which remembers where in the user's own text each part of it comes from.

use std::borrow::Cow;
use std::ops::Range;

use super::Macros;
use super::meaning::{Binding, Entry, Meaning};
use super::stream::{self, Fault, Kind, Source, Token};
use crate::input::diagnostic::Remark;
use crate::input::pieces::Comments;

/// The most macros within macros, and the most bytes that all expansions in one claim may give.
pub const DEPTH: u32 = 100;
pub const SIZE: usize = 4 << 20;

pub struct Expansion<'a> {
    pub text: Cow<'a, str>,
    /// The parts of `text` that a macro or an argument gave. They nest.
    pub units: Vec<Range<usize>>,
    /// On the user's own text.
    pub notes: Vec<Remark>,
    claim: &'a str,
    pub macros: &'a Macros,
    /// Where in `text` each run of one origin begins.
    runs: Vec<(usize, Origin)>,
    /// The starts of the units that are open.
    open: Vec<usize>,
    is_after_command: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Origin {
    /// A byte of the user's text.
    offset: usize,
    /// Whether this is from the expansion of the macro that stands there.
    is_inside: bool,
}

impl<'a> Expansion<'a> {
    pub fn new(claim: &'a str, macros: &'a Macros) -> Self {
        let (units, notes, runs, open) = Default::default();
        Self { text: "".into(), units, notes, claim, macros, runs, open, is_after_command: false }
    }

    pub fn write(&mut self, token: &Token) {
        let end = self.text.len();
        let text = match (token.kind, &*token.text) {
            (Kind::BeginUnit, _) => return self.open.push(end),
            (Kind::EndUnit, _) => {
                return self.units.extend(self.open.pop().map(|start| start..end));
            }
            // In a claim's file, a bare `#` would begin a comment.
            (_, "#") if token.depth > 0 => r"\#",
            (_, text) => text,
        };
        let is_letter = |c: char| c.is_ascii_alphabetic();
        if self.is_after_command && self.text.ends_with(is_letter) && text.starts_with(is_letter) {
            self.text.to_mut().push(' ');
            self.open.iter_mut().rev().take_while(|at| **at == end).for_each(|at| *at += 1);
        }
        let origin = Origin { offset: token.offset, is_inside: token.depth > 0 };
        if self.runs.is_empty() || self.origin(self.text.len()) != origin {
            self.runs.push((self.text.len(), origin));
        }
        self.text.to_mut().push_str(text);
        self.is_after_command = token.is_command();
    }

    fn origin(&self, offset: usize) -> Origin {
        match self.runs[..self.runs.partition_point(|&(start, _)| start <= offset)].last() {
            Some(&(_, origin)) if origin.is_inside => origin,
            Some(&(start, origin)) => Origin { offset: origin.offset + offset - start, ..origin },
            None => Origin { offset, is_inside: false },
        }
    }

    /// Moves a remark from the expanded text to the user's own.
    pub fn trace(&self, mut remark: Remark) -> Remark {
        let Origin { offset, is_inside } = self.origin(remark.offset);
        let name = token_at(&self.text, remark.offset);
        if let Some(Entry { bindings, doubt: Some(place) }) = self.entry(name)
            && let [Binding { place: None, .. }] = bindings[..]
            && remark.help.is_some()
        {
            let place = self.macros.cite(place);
            remark.help =
                Some(format!("its definition ({place}) ends with the group that it is in"));
        }
        if is_inside {
            let name = self.named(token_at(self.claim, offset));
            remark.message = format!("in the expansion of {name}: {}", remark.message);
        }
        Remark { offset, ..remark }
    }

    /// Its own notes, and then those on the expanded text, all on the user's own.
    pub fn into_notes(mut self, others: Vec<Remark>) -> impl Iterator<Item = Remark> {
        let own = std::mem::take(&mut self.notes).into_iter();
        own.chain(others.into_iter().map(move |remark| self.trace(remark)))
    }

    fn entry(&self, name: &str) -> Option<&'a Entry> {
        self.macros.scopes.get(name).map(|entry| &**entry)
    }

    /// A name, with the places where it is defined.
    fn named(&self, name: &str) -> String {
        let bindings = self.entry(name).into_iter().flat_map(|entry| &entry.bindings);
        let places = bindings.filter(|binding| binding.is_authors()).flat_map(|b| &b.place);
        let mut places: Vec<String> = places.map(|place| self.macros.cite(place)).collect();
        places.dedup();
        match places.is_empty() {
            true => format!("`{name:.40}`"),
            false => format!("`{name:.40}` ({})", places.join("; ")),
        }
    }

    /// With no fault, it is for a name whose meanings differ.
    pub fn refusal(&self, token: &Token, fault: Option<Fault>) -> Remark {
        let outer = token_at(self.claim, token.offset);
        let mut subject = self.named(&token.text);
        if !token.is(outer) {
            subject += &format!(", within {},", self.named(outer));
        }
        let entry = self.entry(&token.text);
        let flaw = entry.into_iter().flat_map(|e| &e.bindings).find_map(|b| match &b.meaning {
            Meaning::Macro(definition) => definition.flaw.map(Fault::Flaw),
            Meaning::Own(_) => None,
        });
        let Some(fault) = fault.or(flaw) else {
            let doubt = entry.and_then(|entry| entry.doubt.as_ref());
            let doubt = doubt.map_or(String::new(), |place| self.macros.cite(place));
            let message =
                format!("the macro {subject} is ambiguous: the outcome of {doubt} is not known");
            let help = "define it at the end of the file, or in a later one, to say what it means";
            return Remark::new(token.offset, message).with_help(help);
        };
        let fault = match fault {
            Fault::LacksArgument => "lacks an argument".into(),
            Fault::Flaw(flaw) => format!("cannot be expanded, since it {flaw}"),
            Fault::Undecided => "depends on something that the macros do not settle".into(),
            Fault::TooDeep => format!("expands more than {DEPTH} deep, which is the limit"),
            Fault::TooLarge => format!("expands past {} MiB, which is the limit", SIZE >> 20),
        };
        Remark::new(token.offset, format!("the macro {subject} {fault}"))
    }
}

fn token_at(text: &str, offset: usize) -> &str {
    let source = Source::Claim(Comments::Refused);
    text.get(offset..).and_then(|rest| stream::cut(rest, source)).unwrap_or_default()
}
