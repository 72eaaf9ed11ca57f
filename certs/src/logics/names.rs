//! The names of logics: `NAME`, or `NAME+CONDITION+...`.

use std::{fmt, str::FromStr};

use super::Condition::{self, *};
use super::Logic;

/// A logic that has a name of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name {
    /// The name that is printed.
    pub name: &'static str,
    /// Other names that are read.
    pub aliases: &'static [&'static str],
    /// What they stand for.
    pub logic: Logic,
}

const LIK: Logic = Logic::FIK.with(DownwardConfluent);
const IK: Logic = Logic::FIK.with(BackwardConfluent);
const K: Logic = Logic::FIK.with(Classical);

const NAMES: &[Name] = &[
    name("CK", &[], Logic::CK),
    name("CS4", &[], Logic::CK.with(BackwardConfluent).with(Reflexive).with(Transitive)),
    name("WK", &["CCDL"], Logic::CK.with(Infallible)),
    name("FIK", &[], Logic::FIK),
    name("LIK", &[], LIK),
    name("LIKD", &[], LIK.with(Serial)),
    name("LIKT", &[], LIK.with(Reflexive)),
    // The cube over IK.
    name("IK", &[], IK),
    name("ID", &["IKD"], IK.with(Serial)),
    name("IT", &["IKT"], IK.with(Reflexive)),
    name("IKB", &[], IK.with(Symmetric)),
    name("IDB", &["IKDB"], IK.with(Serial).with(Symmetric)),
    name("ITB", &["IKTB"], IK.with(Reflexive).with(Symmetric)),
    name("IK4", &[], IK.with(Transitive)),
    name("ID4", &["IKD4"], IK.with(Serial).with(Transitive)),
    name("IS4", &["IKT4"], IK.with(Reflexive).with(Transitive)),
    name("IK5", &[], IK.with(Euclidean)),
    name("ID5", &["IKD5"], IK.with(Serial).with(Euclidean)),
    name("IK45", &[], IK.with(Transitive).with(Euclidean)),
    name("ID45", &["IKD45"], IK.with(Serial).with(Transitive).with(Euclidean)),
    name("IKB5", &["IKB4", "IKB45"], IK.with(Symmetric).with(Euclidean)),
    name("IS5", &["IKT5"], IK.with(Reflexive).with(Euclidean)),
    // The cube over K.
    name("K", &[], K),
    name("D", &["KD"], K.with(Serial)),
    name("T", &["KT", "M"], K.with(Reflexive)),
    name("KB", &[], K.with(Symmetric)),
    name("DB", &["KDB"], K.with(Serial).with(Symmetric)),
    name("TB", &["KTB", "B"], K.with(Reflexive).with(Symmetric)),
    name("K4", &[], K.with(Transitive)),
    name("D4", &["KD4"], K.with(Serial).with(Transitive)),
    name("S4", &["KT4"], K.with(Reflexive).with(Transitive)),
    name("K5", &[], K.with(Euclidean)),
    name("D5", &["KD5"], K.with(Serial).with(Euclidean)),
    name("K45", &[], K.with(Transitive).with(Euclidean)),
    name("D45", &["KD45"], K.with(Serial).with(Transitive).with(Euclidean)),
    name("KB5", &["KB4", "KB45"], K.with(Symmetric).with(Euclidean)),
    name("S5", &["KT5"], K.with(Reflexive).with(Euclidean)),
];

const fn name(name: &'static str, aliases: &'static [&'static str], logic: Logic) -> Name {
    Name { name, aliases, logic }
}

/// Every logic that has a name of its own.
pub fn names() -> &'static [Name] {
    NAMES
}

/// Why a text names no logic.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is the documentation")]
pub enum NameError {
    #[error("no logic is called {0:?}")]
    Unknown(String),
    #[error("no condition is called {0:?}")]
    UnknownCondition(String),
    #[error(
        "{axiom} is an axiom, and a logic is given by conditions on frames; the usual one is \
         `{condition}`, but over weak logics it need not make the axiom valid"
    )]
    Axiom { axiom: &'static str, condition: Condition },
    #[error(
        "with a small i, the name has two readings: the logic without ◇ of type theory, which is \
         part of {constructive}, or {intuitionistic}; give one of those"
    )]
    SmallI { constructive: Logic, intuitionistic: Logic },
}

impl FromStr for Logic {
    type Err = NameError;

    fn from_str(text: &str) -> Result<Self, NameError> {
        let mut words = text.split('+').map(str::trim);
        let named = read_name(words.next().unwrap_or_default())?;
        words.try_fold(named, |logic, word| Ok(logic.with(read_condition(word)?)))
    }
}

fn read_name(word: &str) -> Result<Logic, NameError> {
    let is_it = |name: &&str| name.eq_ignore_ascii_case(word);
    let named = NAMES.iter().find(|entry| is_it(&entry.name) || entry.aliases.iter().any(is_it));
    let logic = named.ok_or_else(|| NameError::Unknown(word.into()))?.logic;
    if !word.starts_with('i') {
        return Ok(logic);
    }
    // Axioms beyond K need backward confluence to hold on their frames.
    let beyond_fik = logic.conditions().filter(|&condition| !Logic::FIK.has(condition));
    let constructive = if logic == IK { Logic::CK } else { beyond_fik.collect() };
    Err(NameError::SmallI { constructive, intuitionistic: logic })
}

fn read_condition(word: &str) -> Result<Condition, NameError> {
    let axioms =
        [("D", Serial), ("T", Reflexive), ("B", Symmetric), ("4", Transitive), ("5", Euclidean)];
    let is_it = |name: &str| name.eq_ignore_ascii_case(word);
    if let Some((axiom, condition)) = axioms.into_iter().find(|(axiom, _)| is_it(axiom)) {
        return Err(NameError::Axiom { axiom, condition });
    }
    let condition = Condition::ALL.iter().find(|condition| is_it(condition.name()));
    condition.copied().ok_or_else(|| NameError::UnknownCondition(word.into()))
}

/// The first name that stands for the most of its conditions, and then the others.
impl fmt::Display for Logic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let others = |named: Logic| self.conditions().filter(move |&other| !named.has(other));
        let included = NAMES.iter().filter(|entry| self.includes(entry.logic));
        // Every logic includes CK.
        let nearest = included.min_by_key(|entry| others(entry.logic).count()).unwrap_or(&NAMES[0]);
        out.write_str(nearest.name)?;
        others(nearest.logic).try_for_each(|condition| write!(out, "+{condition}"))
    }
}
