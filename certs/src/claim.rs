//! A claim: a sequent, its table of formulas, and its canonical text.
//!
//! A `Claim` is only ever made by reading its own canonical text. So the text that a user is shown
//! means just the table that is checked, and a claim has one table: no odd names, no formula twice,
//! none unused, and one order.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::memory::{Failure, OutOfMemory};
use crate::sameness::{self, Numbering};
use crate::text::{self, SyntaxError};
use crate::{Formula, FormulaId, Formulas, Malformed, Sequent, limits};

type Made<T> = Result<T, Failure<Malformed>>;

/// What is proved or refuted. It is read with [`str::parse`] and printed with `Display`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "(Vec<Formula>, Sequent)")]
pub struct Claim {
    formulas: Formulas,
    sequent: Sequent,
    #[serde(skip)]
    text: String,
}

impl Claim {
    /// The claim that a sequent prints as. It has a table of its own, so ids may change.
    pub fn new(formulas: &Formulas, sequent: &Sequent) -> Result<Self, Malformed> {
        Self::read_back(formulas, sequent).map_err(|failure| failure.or_else(unreadable))
    }

    /// As [`str::parse`], but tells a lack of memory from a fault in the text.
    pub fn try_parse(text: &str) -> Result<Self, Failure<SyntaxError>> {
        if text.len() > limits::TEXT_BYTES {
            return Err(SyntaxError::at(0, Malformed::TooLong));
        }
        let (formulas, sequent) = text::read(text)?;
        Self::read_back(&formulas, &sequent).map_err(|failure| match failure {
            Failure::Invalid(malformed) => SyntaxError::at(0, malformed),
            Failure::Memory(lack) => lack.into(),
        })
    }

    /// The claim of a file, whose table and sequent must be just what its text reads back as.
    pub(crate) fn as_printed(entries: Vec<Formula>, sequent: Sequent) -> Made<Self> {
        let table = table_of(entries)?;
        sequent.validate(&table).map_err(Failure::Invalid)?;
        refuse_odd_names(&table)?;
        let claim = Self::read_back(&table, &sequent)?;
        if claim.formulas != table || claim.sequent != sequent {
            return Err(Failure::Invalid(Malformed::NotAsPrinted));
        }
        Ok(claim)
    }

    /// Prints a sequent, and reads that text. Every claim is made here.
    fn read_back(formulas: &Formulas, sequent: &Sequent) -> Made<Self> {
        sequent.validate(formulas).map_err(Failure::Invalid)?;
        let text = text::claim_text(formulas, sequent)?;
        if text.len() > limits::TEXT_BYTES {
            return Err(Failure::Invalid(Malformed::TooLong));
        }
        let (formulas, sequent) = read(&text)?;
        Ok(Self { formulas, sequent, text })
    }

    /// The subformulas of the claim.
    pub fn formulas(&self) -> &Formulas {
        &self.formulas
    }

    /// The claim as a sequent.
    pub fn sequent(&self) -> &Sequent {
        &self.sequent
    }

    /// Whether two claims differ at most in the order of formulas and blocks within a node.
    pub fn same_as(&self, other: &Self) -> bool {
        self.try_same_as(other).unwrap_or_else(OutOfMemory::abort)
    }

    /// As [`same_as`](Self::same_as), but a lack of memory does not end the process.
    pub fn try_same_as(&self, other: &Self) -> Result<bool, OutOfMemory> {
        // A claim uses every formula of its table.
        let Some(ids) = sameness::translation(&other.formulas, &self.formulas)? else {
            return Ok(false);
        };
        let mut numbering = Numbering::default();
        let ours = numbering.root(&self.sequent, |id| id)?;
        let theirs = numbering.root(&other.sequent, |id| ids[id.index()])?;
        Ok(ours == theirs)
    }
}

/// The table with just these entries, in this order.
fn table_of(entries: Vec<Formula>) -> Made<Formulas> {
    let mut table = Formulas::with_capacity(entries.len())?;
    for (formula, id) in entries.into_iter().zip((0..).map(FormulaId)) {
        if formula.parts().any(|part| part >= id) || table.try_add(formula)? != id {
            return Err(Failure::Invalid(Malformed::OutOfOrder(id)));
        }
    }
    Ok(table)
}

/// A name with signs in it would be refused anyway, but only after it had been read back as a claim
/// far larger than the file.
fn refuse_odd_names(table: &Formulas) -> Made<()> {
    for formula in table.entries() {
        if let Formula::Atom(name) = formula
            && !name.chars().all(text::is_in_names)
        {
            // Only to give the parser's message, if it has one.
            read(name)?;
            return Err(Failure::Invalid(Malformed::NotAsPrinted));
        }
    }
    Ok(())
}

fn read(text: &str) -> Made<(Formulas, Sequent)> {
    text::read(text).map_err(|failure| failure.map(Malformed::Unreadable))
}

fn unreadable(lack: OutOfMemory) -> Malformed {
    Malformed::Unreadable(SyntaxError::new(0, lack))
}

/// The claim of a file.
impl TryFrom<(Vec<Formula>, Sequent)> for Claim {
    type Error = Malformed;

    fn try_from((entries, sequent): (Vec<Formula>, Sequent)) -> Result<Self, Malformed> {
        Self::as_printed(entries, sequent).map_err(|failure| failure.or_else(unreadable))
    }
}

impl FromStr for Claim {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        Ok(Self::try_parse(text)?)
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&self.text)
    }
}
