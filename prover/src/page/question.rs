//! What the user typed and chose.

use clap::ValueEnum;
use fik_certs::Claim;
use fik_certs::logics::Logic;
use fik_check::Condition;
use serde::{Deserialize, Serialize};

use super::failure::{Failure, Outcome};
use crate::input::{self, Macros, Reading, file, printable};
use crate::options::{CalculusName, Options, distinct};
use crate::render::html::markup::statement;
use crate::render::tokens::Charset;

/// A longer claim is shown only in part.
const LONGEST_SHOWN: usize = 20_000;

#[derive(Clone, Deserialize)]
pub struct Question {
    pub claim: String,
    macros: String,
    /// It is blank if none is chosen.
    logic: String,
    calculus: CalculusName,
    smallest: bool,
    frame: Vec<String>,
    /// In MiB.
    memory: usize,
}

/// The claim as it was read.
#[derive(Serialize)]
pub struct Echo {
    markup: String,
    notes: Vec<String>,
}

/// A claim, with no more of an author's macros than it needs.
#[derive(Serialize)]
pub struct Link {
    claim: String,
    macros: String,
}

impl Question {
    pub fn chosen_logic(&self) -> Outcome<Option<Logic>> {
        let name = Some(self.logic.trim()).filter(|name| !name.is_empty());
        name.map(input::read_logic).transpose().map_err(Failure::new)
    }

    pub fn logic(&self) -> Outcome<Logic> {
        Ok(self.chosen_logic()?.unwrap_or(Logic::FIK))
    }

    pub fn macros(&self) -> Outcome<Macros> {
        let mut macros = Macros::default();
        macros.read("the macros", &self.macros)?;
        Ok(macros)
    }

    pub fn read(&self) -> Outcome<Reading> {
        Ok(match file::is_tptp(&self.claim, "") {
            true => file::read_one(&self.claim, "", &Macros::default(), Some(self.logic()?))?,
            false => input::read_pasted(&self.claim, &self.macros()?)?,
        })
    }

    pub fn echo(&self) -> Outcome<Echo> {
        self.frame()?;
        self.logic()?;
        let Reading { claim, notes } = self.read()?;
        let notes = notes.into_iter().map(|note| note.message).collect();
        Ok(Echo { markup: claim_markup(&claim), notes })
    }

    /// If the definitions that the claim uses do not read it alike, it is written without macros.
    pub fn link(&self) -> Outcome<Link> {
        let (claim, macros) = (self.read()?.claim, self.macros()?.used_by(&self.claim));
        let shared = Self { macros, ..self.clone() };
        Ok(match shared.read().is_ok_and(|reading| reading.claim == claim) {
            true => Link { claim: shared.claim, macros: shared.macros },
            false => Link { claim: claim.to_string(), macros: String::new() },
        })
    }

    pub fn frame(&self) -> Outcome<Vec<Condition>> {
        let named = |name: &String| {
            let unknown = || format!("`{:.40}` is not a condition on frames", printable(name));
            Condition::from_str(name, false).map_err(|_| Failure::new(unknown()))
        };
        Ok(distinct(&self.frame.iter().map(named).collect::<Outcome<Vec<_>>>()?))
    }

    pub fn options(&self) -> Outcome<Options> {
        let calculus = self.calculus.calculus();
        let (frame, memory) = (self.frame()?, Some(self.memory.saturating_mul(1 << 20)));
        Ok(Options { calculus, smallest: self.smallest, frame, memory, ..Options::default() })
    }
}

pub fn claim_markup(claim: &Claim) -> String {
    match claim.to_string().len() {
        ..=LONGEST_SHOWN => statement(claim, Charset::Unicode),
        length => {
            let start = crate::render::escape::escaped(&format!("{claim:.500}"));
            format!("{start}… ({length} characters)")
        }
    }
}
