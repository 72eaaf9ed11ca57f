//! What a file of many claims is cut into.

use std::ops::Range;

use fik_certs::Formula;

use crate::input::diagnostic::{InputError, Note};
use crate::input::macros::Macros;
use crate::input::reader::{Origin, Reading, claim_in};
use crate::input::wrapping::looks_like_atom;

#[derive(Default)]
pub struct List {
    pub entries: Vec<Entry>,
    /// On the lines that are passed over.
    pub notes: Vec<Note>,
}

/// A line or row that holds a claim, or is meant to.
pub struct Entry {
    /// Counted from 1.
    pub line: usize,
    pub name: Option<String>,
    pub(super) text: String,
    /// Where in the text the claim is, or why that is unclear.
    pub(super) claim: Result<Range<usize>, InputError>,
    pub(super) origin: Origin,
}

impl List {
    pub(super) fn pass_over_heading(&mut self, line: usize, text: &str) {
        let message = format!("`{:.60}` is taken as a heading, not as a claim", text.trim());
        self.notes.push(Note::new(message).on_line(line));
    }
}

impl Entry {
    pub fn read(&self, macros: &Macros) -> Result<Reading, InputError> {
        let reading =
            self.claim.clone().and_then(|part| claim_in(&self.text, part, self.origin, macros));
        let Reading { claim, mut notes } = reading.map_err(|error| error.on_line(self.line))?;
        if let [Formula::Atom(word)] = claim.formulas().entries()
            && claim.sequent().as_formula().is_some()
            && is_word(word)
            && notes.is_empty()
        {
            let message = format!("`{word:.60}` is decided as an atom; begin a heading with `#`");
            notes.push(Note::new(message));
        }
        Ok(Reading {
            claim,
            notes: notes.into_iter().map(|note| note.on_line(self.line)).collect(),
        })
    }
}

fn is_word(name: &str) -> bool {
    name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_alphabetic()) && !looks_like_atom(name)
}
