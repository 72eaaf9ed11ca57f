//! The stages that the text of one claim goes through.

use std::ops::Range;

use fik_certs::{Claim, Formulas, Sequent};
use rustc_hash::FxHashMap;

use super::diagnostic::{InputError, Note, Read, Remark};
use super::macros::{self, Macros};
use super::pieces::{self, Comments, Kind, Passage};
use super::tokens::{self, Expected};
use super::{hint, slips, wrapping};

/// The most notes on one claim.
pub const NOTES: usize = 10;

/// A claim, and what its author should know about how it was read.
pub struct Reading {
    pub claim: Claim,
    pub notes: Vec<Note>,
}

/// Where the text of a claim stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// By itself, or in a table's cell.
    Pasted,
    /// In a file, which may have comments.
    File,
    /// In a file's LaTeX display, whose beginning it may lack.
    Display,
}

impl Origin {
    fn comments(self) -> Comments {
        if self == Self::Pasted { Comments::Refused } else { Comments::Skipped }
    }
}

/// Looks at the pieces of a part of a file, if it has any.
pub fn with_pieces<T>(text: &str, macros: &Macros, look: impl Fn(&Passage) -> T) -> Option<T> {
    let expansion = macros::expand(text, macros, Comments::Skipped).ok()?;
    pieces::scan(&expansion.text, Comments::Skipped).ok().map(|passage| look(&passage))
}

/// Reads the claim in a part of a text. An error has its place in the whole.
pub fn claim_in(
    text: &str,
    part: Range<usize>,
    origin: Origin,
    macros: &Macros,
) -> Result<Reading, InputError> {
    let mut reader = Reader { origin, spellings: None, ..Reader::new(macros, Expected::Claim) };
    let (sequent, notes) = reader.sequent(text, part)?;
    Ok(Reading { claim: Claim::new(&reader.table, &sequent).map_err(InputError::new)?, notes })
}

/// Reads sequents into one table. Throughout them, an atom may be spelt in only one way.
pub struct Reader<'a> {
    pub table: Formulas,
    pub macros: &'a Macros,
    expected: Expected,
    origin: Origin,
    /// How each atom was first spelt. Within one sequent, the grammar sees to that.
    spellings: Option<FxHashMap<String, String>>,
}

impl<'a> Reader<'a> {
    pub fn new(macros: &'a Macros, expected: Expected) -> Self {
        let (table, spellings) = (Formulas::default(), Some(FxHashMap::default()));
        Self { table, macros, expected, origin: Origin::Pasted, spellings }
    }

    pub fn sequent(
        &mut self,
        text: &str,
        part: Range<usize>,
    ) -> Result<(Sequent, Vec<Note>), InputError> {
        let in_whole = |remark: Remark| Remark { offset: part.start + remark.offset, ..remark };
        let failed = |remark| InputError::at(text, in_whole(remark));
        let expansion = macros::expand(&text[part.clone()], self.macros, self.origin.comments())
            .map_err(failed)?;
        let (sequent, notes) = self
            .expanded(&expansion.text, &expansion.units)
            .map_err(|remark| failed(expansion.trace(remark)))?;
        let note = |remark| Note::at(text, in_whole(remark));
        Ok((sequent, expansion.into_notes(notes).take(NOTES).map(note).collect()))
    }

    fn expanded(&mut self, text: &str, units: &[Range<usize>]) -> Read<(Sequent, Vec<Remark>)> {
        let mut passage = pieces::scan(text, self.origin.comments())?;
        if self.origin == Origin::Display && !passage.has_delimiters {
            (passage.is_latex, passage.tex_from) = (true, Some(0));
        }
        wrapping::unwrap(&mut passage)?;
        tokens::settle(&mut passage, self.expected, units)?;
        let sequent = tokens::parse(&passage, &mut self.table)
            .map_err(|error| Remark { help: hint::likely_fix(text, &error), ..error.into() })?;
        self.check_spellings(&passage)?;
        slips::note(&mut passage, &self.table);
        Ok((sequent, passage.notes))
    }

    fn check_spellings(&mut self, passage: &Passage) -> Read {
        let Some(spellings) = &mut self.spellings else { return Ok(()) };
        for &word in passage.pieces.iter().filter(|piece| piece.kind == Kind::Word) {
            let (name, spelling) = passage.atom(word);
            match spellings.get(name) {
                Some(first) if first != spelling => {
                    let message = format!("`{first:.80}` and `{spelling:.80}` would be one atom");
                    return Err(Remark::new(
                        word.start(),
                        message + "; rename one, or spell both alike",
                    ));
                }
                Some(_) => {}
                None => _ = spellings.insert(name.into(), spelling.into()),
            }
        }
        Ok(())
    }
}
