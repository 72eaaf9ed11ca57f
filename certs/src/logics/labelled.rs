//! Derivations in the labelled calculus, as plain data. Nothing here is checked.
//!
//! The order of fields and variants is the file format.

use std::fmt;

use serde::Serialize;

use crate::evidence::Count;
use crate::{FormulaId, LabelId, LemmaId};

/// A member of a labelled sequent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[non_exhaustive]
pub enum Fact {
    /// `x ≤ y`
    Order(LabelId, LabelId),
    /// `x R y`
    Access(LabelId, LabelId),
    /// `x: A ⇒`
    Left(LabelId, FormulaId),
    /// `⇒ x: A`
    Right(LabelId, FormulaId),
    /// `⇒ x: ◆A`, with the id of A. `x: ◆A` says that a successor of x itself forces A.
    Successor(LabelId, FormulaId),
}

/// A derivation of the claim, whose nodes are the first labels.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Derivation {
    /// Shared sub-derivations. Each may cite those before it.
    pub lemmas: Vec<Lemma>,
    /// The steps from the claim upward, depth first, first premise first.
    pub steps: Vec<Step>,
}

/// A labelled sequent with a derivation of its own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Lemma {
    /// The sequent's labels are those before this one.
    pub first_fresh: LabelId,
    /// The sequent.
    pub facts: Vec<Fact>,
    /// The steps, as in [`Derivation::steps`].
    pub steps: Vec<Step>,
}

/// One rule application, with the labels that the rule's figure calls x, y and z, and the principal
/// formula. A fresh label is not named: it is the next free number on its branch.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub enum Step {
    /// (id)
    Id(LabelId, FormulaId),
    /// (⊤R)
    TopR(LabelId),
    /// (⊥L), in an infallible logic.
    BotL(LabelId),
    /// (⊥id), which is (⊥L) with a formula on the right of that label.
    BotId(LabelId, FormulaId),
    /// (mon), from x up to y.
    Mon(LabelId, LabelId, FormulaId),
    /// (∧L)
    AndL(LabelId, FormulaId),
    /// (∧R)
    AndR(LabelId, FormulaId),
    /// (∨L)
    OrL(LabelId, FormulaId),
    /// (∨R)
    OrR(LabelId, FormulaId),
    /// (⊃L)
    ImpL(LabelId, FormulaId),
    /// (⊃R), with a fresh label above.
    ImpR(LabelId, FormulaId),
    /// (⊃R1), at the label itself.
    ImpR1(LabelId, FormulaId),
    /// (□L), from x to its successor y.
    BoxL(LabelId, LabelId, FormulaId),
    /// (□R), with a fresh label above and a fresh successor of that.
    BoxR(LabelId, FormulaId),
    /// (□R1), with a fresh successor of the label itself.
    BoxR1(LabelId, FormulaId),
    /// (◇L)
    DiaL(LabelId, FormulaId),
    /// (◇R), with `◆A` at a fresh label above.
    DiaR(LabelId, FormulaId),
    /// (◇R1), from x to its successor y.
    DiaR1(LabelId, LabelId, FormulaId),
    /// (◆R), from x to its successor y, with the id of A.
    SuccR(LabelId, LabelId, FormulaId),
    /// (⊥ along R), from x to its successor y.
    BotAlong(LabelId, LabelId),
    /// A fallible label gets a successor.
    BotSerial(LabelId),
    /// From `x ≤ y` and `x R z`.
    Forward(LabelId, LabelId, LabelId),
    /// From `x R y` and `y ≤ z`.
    Backward(LabelId, LabelId, LabelId),
    /// From `x ≤ y` and `y R z`.
    Downward(LabelId, LabelId, LabelId),
    /// From `x ≤ y`.
    Classical(LabelId, LabelId),
    /// A label gets a successor.
    Serial(LabelId),
    /// A label becomes its own successor.
    Reflexive(LabelId),
    /// From `x R y`.
    Symmetric(LabelId, LabelId),
    /// From `x R y` and `y R z`.
    Transitive(LabelId, LabelId, LabelId),
    /// From `x R y` and `x R z`.
    Euclidean(LabelId, LabelId, LabelId),
    /// Cut on a formula of the table.
    Cut(LabelId, FormulaId),
    /// Cites a lemma. Its labels go, in order, to these.
    Lemma(LemmaId, Box<[LabelId]>),
}

impl Derivation {
    /// A derivation with these parts.
    pub fn new(lemmas: Vec<Lemma>, steps: Vec<Step>) -> Self {
        Self { lemmas, steps }
    }

    /// The steps of the lemmas, and then those of the claim.
    pub fn all_steps(&self) -> impl Iterator<Item = &Step> {
        self.lemmas.iter().flat_map(|lemma| &lemma.steps).chain(&self.steps)
    }
}

impl Lemma {
    /// A lemma with these parts.
    pub fn new(first_fresh: LabelId, facts: Vec<Fact>, steps: Vec<Step>) -> Self {
        Self { first_fresh, facts, steps }
    }
}

impl Step {
    /// The rule's name in messages and in JSON.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Id(..) => "id",
            Self::TopR(_) => "topR",
            Self::BotL(_) => "botL",
            Self::BotId(..) => "botId",
            Self::Mon(..) => "mon",
            Self::AndL(..) => "andL",
            Self::AndR(..) => "andR",
            Self::OrL(..) => "orL",
            Self::OrR(..) => "orR",
            Self::ImpL(..) => "impL",
            Self::ImpR(..) => "impR",
            Self::ImpR1(..) => "impR1",
            Self::BoxL(..) => "boxL",
            Self::BoxR(..) => "boxR",
            Self::BoxR1(..) => "boxR1",
            Self::DiaL(..) => "diaL",
            Self::DiaR(..) => "diaR",
            Self::DiaR1(..) => "diaR1",
            Self::SuccR(..) => "succR",
            Self::BotAlong(..) => "botAlong",
            Self::BotSerial(_) => "botSerial",
            Self::Forward(..) => "forward",
            Self::Backward(..) => "backward",
            Self::Downward(..) => "downward",
            Self::Classical(..) => "classical",
            Self::Serial(_) => "serial",
            Self::Reflexive(_) => "reflexive",
            Self::Symmetric(..) => "symmetric",
            Self::Transitive(..) => "transitive",
            Self::Euclidean(..) => "euclidean",
            Self::Cut(..) => "cut",
            Self::Lemma(..) => "lemma",
        }
    }
}

/// A summary, such as `labelled derivation, 13 steps`.
impl fmt::Display for Derivation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "labelled derivation, {}", Count(self.all_steps().count(), "step"))?;
        if !self.lemmas.is_empty() {
            write!(out, ", {}", Count(self.lemmas.len(), "lemma"))?;
        }
        let has_cut = self.all_steps().any(|step| matches!(step, Step::Cut(..)));
        out.write_str(if has_cut { ", with cut" } else { "" })
    }
}
