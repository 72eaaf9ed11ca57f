//! From the text of a file to its claims, whatever kind of file it is.
//!
//! `kind` tells which it is. `table` finds the claims among the cells that `rows` cuts out, and
//! `neighbours` sees that none is cut short. `list` takes a claim from each of the `lines`, and from
//! each row of a `display`, unless its `edges` show that it runs on. Where nothing says whether a
//! file is one claim or a list, `plain` finds out.

mod display;
mod edges;
mod entry;
mod kind;
mod lines;
mod list;
mod neighbours;
mod plain;
mod rows;
mod table;

pub use entry::{Entry, List};
use kind::{Kind, kind, refuse_intohylo};
pub use kind::{is_called_tptp, is_tptp};
pub use lines::content_lines;

use fik_certs::logics::{Condition, Logic};

use super::diagnostic::{InputError, Note};
use super::macros::Macros;
use super::reader::Reading;
use super::tptp;

/// Reads a file of one claim. `extension` is the ending of its name, in lower case. `logic` is
/// the one that the claim will be decided in, unless there are several.
pub fn read_one(
    text: &str,
    extension: &str,
    macros: &Macros,
    logic: Option<Logic>,
) -> Result<Reading, InputError> {
    let list = match kind(text, extension)? {
        Kind::Tptp => return tptp::read(text, logic),
        Kind::Lwb => lwb(text, logic),
        Kind::Table(layout) => layout.list(text, macros)?,
        Kind::Named | Kind::Plain => return plain::whole(text, macros),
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
    Ok(match kind(text, extension)? {
        Kind::Tptp => None,
        Kind::Lwb => Some(lwb(text, logic)),
        Kind::Table(layout) => Some(layout.list(text, macros)?),
        Kind::Named => Some(list::list(text, macros)),
        Kind::Plain if is_list && refuse_intohylo(text).is_ok() => Some(list::list(text, macros)),
        Kind::Plain => plain::list(text, macros)?,
    })
}

fn lwb(text: &str, logic: Option<Logic>) -> List {
    let lines = content_lines(text).skip(2).filter(|(_, line)| line.trim() != "end");
    let note = logic.filter(|logic| !logic.has(Condition::Classical)).map(|logic| {
        let statuses = "the statuses of LWB's formulas are for classical K";
        Note::new(format!("{statuses}; they are decided in {logic}, as they stand")).on_line(1)
    });
    List {
        entries: lines.map(|(line, text)| list::entry(line, text, 0)).collect(),
        notes: note.into_iter().collect(),
    }
}
