//! A file that may hold one claim or a list. It is read in the one way that makes sense.

use super::edges::Edges;
use super::entry::{Entry, List};
use super::kind::refuse_intohylo;
use super::lines::content_lines;
use super::list;
use crate::input::diagnostic::{InputError, Note};
use crate::input::hint::LIST_HELP;
use crate::input::macros::Macros;
use crate::input::reader::{Origin, Reading, claim_in};

/// A text that makes sense as a list.
struct Apart {
    list: List,
    /// How many of its entries are no claims.
    faults: usize,
}

/// Its list, or `None` if it is one claim.
pub fn list(text: &str, macros: &Macros) -> Result<Option<List>, InputError> {
    let Some(mut apart) = Apart::of(text, macros) else { return Ok(None) };
    if together(text, macros).is_ok() {
        return apart.second_claim().map_or(Ok(None), |_| {
            Err(InputError::new(
                "each line is a claim, and so are all together; end the file's name in `.fik` for \
                 a list, or put one claim on one line",
            ))
        });
    }
    if apart.faults > 0 {
        refuse_intohylo(text)?;
        let message = "this is not one claim, so it is read as a list, as a `.fik` file is";
        apart.list.notes.push(Note::new(message).on_line(1));
    }
    Ok(Some(apart.list))
}

/// Reads it as one claim.
pub fn whole(text: &str, macros: &Macros) -> Result<Reading, InputError> {
    let mut reading = together(text, macros).or_else(|error| {
        refuse_intohylo(text)?;
        Err(if content_lines(text).nth(1).is_some() { error.and_help(LIST_HELP) } else { error })
    })?;
    if let Some(line) = Apart::of(text, macros).and_then(|apart| apart.second_claim()) {
        let message = "the lines are read as one claim, although each is a claim too; \
                       `fik batch` decides a `.fik` list line by line";
        reading.notes.push(Note::new(message).on_line(line));
    }
    Ok(reading)
}

fn together(text: &str, macros: &Macros) -> Result<Reading, InputError> {
    claim_in(text, 0..text.len(), Origin::File, macros)
}

impl Apart {
    /// A display of several claims makes a list. Otherwise some line must be a claim, and none
    /// plainly a part of one.
    fn of(text: &str, macros: &Macros) -> Option<Self> {
        if content_lines(text).nth(1).is_none() && !text.contains(r"\\") {
            return None;
        }
        let (list, mut faults) = (list::list(text, macros), 0);
        let rows = list.entries.iter().filter(|entry| entry.origin == Origin::Display).count();
        for entry in list.entries.iter().filter(|entry| entry.read(macros).is_err()) {
            if rows < 2
                && entry.origin == Origin::File
                && !Edges::of(&entry.text, macros).are_closed()
            {
                return None;
            }
            faults += 1;
        }
        let apart = Self { list, faults };
        let has_claim = faults < apart.list.entries.len().max(1) || apart.second_claim().is_some();
        (has_claim || rows > 1).then_some(apart)
    }

    /// The line from which it could be several claims and nothing else.
    fn second_claim(&self) -> Option<usize> {
        let is_doubtful = |entry: &&Entry| entry.claim.is_err();
        let second = self.list.entries.get(1).filter(|_| self.faults == 0);
        second.or(self.list.entries.iter().find(is_doubtful)).map(|entry| entry.line)
    }
}
