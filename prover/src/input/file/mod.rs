//! From the text of a file to its claims, whatever kind of file it is.

mod kind;
mod list;
mod table;

use kind::{Kind, kind, refuse_intohylo};
pub use kind::{is_called_tptp, is_tptp};
pub use list::{Entry, List, content_lines};

use fik_certs::logics::{Condition, Logic};

use super::diagnostic::{InputError, Note};
use super::macros::Macros;
use super::pieces::Comments;
use super::reader::{Reading, claim_in};
use super::tptp;

/// Reads a file of one claim. `extension` is the ending of its name, in lower case. `logic` is
/// the one that the claim will be decided in, unless there are several.
pub fn read_one(
    text: &str,
    extension: &str,
    macros: &Macros,
    logic: Option<Logic>,
) -> Result<Reading, InputError> {
    let list = match kind(text, extension, macros)? {
        Kind::Tptp => return tptp::read(text, logic),
        Kind::Lwb => lwb(text, logic),
        Kind::Table(layout) => layout.list(text)?,
        Kind::Named | Kind::Plain => return whole(text, macros),
    };
    let [entry] = &list.entries[..] else {
        let message = format!("this is a list of {} claims, and not one", list.entries.len());
        return Err(InputError::new(message).with_help(Some("`fik batch` decides a list")));
    };
    let Reading { claim, notes } = entry.read(macros)?;
    Ok(Reading { claim, notes: [list.notes, notes].concat() })
}

/// The claims of a file that is a list. `None` is a file for [`read_one`].
pub fn split(
    text: &str,
    extension: &str,
    is_stream: bool,
    macros: &Macros,
    logic: Option<Logic>,
) -> Result<Option<List>, InputError> {
    let is_list = is_stream || extension == "fik";
    Ok(match kind(text, extension, macros)? {
        Kind::Tptp => None,
        Kind::Lwb => Some(lwb(text, logic)),
        Kind::Table(layout) => Some(layout.list(text)?),
        Kind::Named => Some(List::of(text)),
        Kind::Plain if is_list && refuse_intohylo(text).is_ok() => Some(List::of(text)),
        Kind::Plain => match claim_on_each_line(text, macros) {
            Some(_) if !is_list && merged(text, macros).is_ok() => {
                return Err(InputError::new(
                    "each line is a claim, and so are all together; end the file's name in `.fik` \
                     for a list, or put one claim on one line",
                ));
            }
            list => list,
        },
    })
}

fn merged(text: &str, macros: &Macros) -> Result<Reading, InputError> {
    claim_in(text, 0..text.len(), Comments::Skipped, macros)
}

fn whole(text: &str, macros: &Macros) -> Result<Reading, InputError> {
    let mut reading =
        merged(text, macros).or_else(|error| refuse_intohylo(text).and(Err(error)))?;
    if let Some(List { entries, .. }) = claim_on_each_line(text, macros)
        && let [_, second, ..] = &entries[..]
    {
        let message = "the lines are read as one claim, although each is a claim too; \
                       `fik batch` decides a `.fik` list line by line";
        reading.notes.push(Note::new(message).on_line(second.line));
    }
    Ok(reading)
}

/// The list of a text of several lines, if each is a claim or a heading.
fn claim_on_each_line(text: &str, macros: &Macros) -> Option<List> {
    content_lines(text).nth(1)?;
    let list = List::of(text);
    list.entries.iter().all(|entry| entry.read(macros).is_ok()).then_some(list)
}

fn lwb(text: &str, logic: Option<Logic>) -> List {
    let lines = content_lines(text).skip(2).filter(|(_, line)| line.trim() != "end");
    let note = logic.filter(|logic| !logic.has(Condition::Classical)).map(|logic| {
        let statuses = "the statuses of LWB's formulas are for classical K";
        Note::new(format!("{statuses}; they are decided in {logic}, as they stand")).on_line(1)
    });
    List {
        entries: lines.map(|(line, text)| Entry::of_line(line, text)).collect(),
        notes: note.into_iter().collect(),
    }
}
