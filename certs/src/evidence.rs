//! Derivations and countermodels as plain data. Nothing here is checked: any id may be wrong.
//!
//! The order of fields and variants is that of the file format.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{FormulaId, LemmaId, NodeId, Sequent, WorldId};

/// What is offered for or against a claim.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Evidence {
    /// The claim is valid.
    Derivation(Derivation),
    /// The claim is not valid.
    Countermodel(Model),
}

/// The paper's two calculi.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Calculus {
    /// C_FIK: Figure 1, on multisets.
    C,
    /// CC_FIK: the cumulative variant, on sets.
    Cc,
}

/// A derivation of the claim.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Derivation {
    /// The calculus of every step.
    pub calculus: Calculus,
    /// Shared sub-derivations. Each may cite those before it.
    pub lemmas: Vec<Lemma>,
    /// The steps from the claim upward, depth first, first premise first.
    pub steps: Vec<Step>,
}

/// A sequent with a derivation of its own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lemma {
    /// What is derived.
    pub sequent: Sequent,
    /// The steps, as in [`Derivation::steps`].
    pub steps: Vec<Step>,
}

/// One rule application. A block that a rule makes gets the next free node number on its branch.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    /// The node that fills the context `G{ }`.
    pub node: NodeId,
    /// The rule and its operands.
    pub rule: Rule,
}

/// A rule with its operands. A single formula is the principal one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    /// (⊥L)
    BotL,
    /// (⊤R)
    TopR,
    /// (id)
    Id(FormulaId),
    /// (∧L)
    AndL(FormulaId),
    /// (∧R)
    AndR(FormulaId),
    /// (∨L)
    OrL(FormulaId),
    /// (∨R)
    OrR(FormulaId),
    /// (⊃L)
    ImpL(FormulaId),
    /// (⊃R)
    ImpR(FormulaId),
    /// (□L), into a modal block.
    BoxL(FormulaId, NodeId),
    /// (□R)
    BoxR(FormulaId),
    /// (◇L)
    DiaL(FormulaId),
    /// (◇R), into a modal block.
    DiaR(FormulaId, NodeId),
    /// (trans): copies these left formulas into an implication block.
    Trans(Box<[FormulaId]>, NodeId),
    /// (inter): copies a modal block into an implication block.
    Inter(NodeId, NodeId),
    /// (⊃R1'), in CC_FIK only.
    ImpR1(FormulaId),
    /// Cites a lemma. Its root goes to the step's node, and its blocks, in order, to these nodes.
    Lemma(LemmaId, Box<[NodeId]>),
}

impl Rule {
    /// The rule's name in messages and in JSON.
    pub fn name(&self) -> &'static str {
        match self {
            Self::BotL => "botL",
            Self::TopR => "topR",
            Self::Id(_) => "id",
            Self::AndL(_) => "andL",
            Self::AndR(_) => "andR",
            Self::OrL(_) => "orL",
            Self::OrR(_) => "orR",
            Self::ImpL(_) => "impL",
            Self::ImpR(_) => "impR",
            Self::BoxL(..) => "boxL",
            Self::BoxR(_) => "boxR",
            Self::DiaL(_) => "diaL",
            Self::DiaR(..) => "diaR",
            Self::Trans(..) => "trans",
            Self::Inter(..) => "inter",
            Self::ImpR1(_) => "impR1",
            Self::Lemma(..) => "lemma",
        }
    }
}

/// A finite bi-relational model, with the world at which the claim is to fail.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Model {
    /// The world that does not force the claim.
    pub root: WorldId,
    /// All worlds.
    pub worlds: Vec<World>,
}

/// A world. Each list is strictly increasing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct World {
    /// The atoms that are true here.
    pub atoms: Vec<FormulaId>,
    /// Worlds above this one. `≤` is the reflexive and transitive closure of these pairs.
    pub above: Vec<WorldId>,
    /// The R-successors.
    pub successors: Vec<WorldId>,
}

impl fmt::Display for Calculus {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::C => "C_FIK",
            Self::Cc => "CC_FIK",
        })
    }
}

/// A summary, such as `C_FIK derivation, 13 steps`.
impl fmt::Display for Evidence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Derivation(derivation) => derivation.summary(out),
            Self::Countermodel(model) => model.summary(out),
        }
    }
}

impl Derivation {
    pub(crate) fn summary(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { calculus, lemmas, steps } = self;
        let in_lemmas: usize = lemmas.iter().map(|lemma| lemma.steps.len()).sum();
        write!(out, "{calculus} derivation, {}", Count(steps.len() + in_lemmas, "step"))?;
        match lemmas.len() {
            0 => Ok(()),
            lemmas => write!(out, ", {}", Count(lemmas, "lemma")),
        }
    }
}

impl Model {
    pub(crate) fn summary(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "countermodel, {}", Count(self.worlds.len(), "world"))
    }
}

/// A number and its noun: `1 step`, `2 steps`.
pub(crate) struct Count(pub usize, pub &'static str);

impl fmt::Display for Count {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self(number, noun) = *self;
        write!(out, "{number} {noun}{}", if number == 1 { "" } else { "s" })
    }
}
