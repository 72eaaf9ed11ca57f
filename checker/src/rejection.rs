//! The reasons for which a certificate is rejected.
#![allow(missing_docs, reason = "each message is the documentation")]

use fik_certs::logics::{self, Logic};
use fik_certs::memory::{Failure, OutOfMemory};
use fik_certs::{BlockKind, FileError, Malformed, Side};
use fik_certs::{FormulaId, LabelId, LemmaId, NodeId, WorldId};
use thiserror::Error;

use crate::{Condition, Flaw};

/// Why a certificate is rejected. Steps, nodes, labels, lemmas and worlds are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum Rejection {
    #[error(transparent)]
    File(#[from] FileError),
    #[error("step {step} ({rule}) of {part}: {fault}")]
    Step { part: Part, step: usize, rule: &'static str, fault: Fault },
    #[error("{0}: {1}")]
    Part(Part, Fault),
    #[error(transparent)]
    Model(#[from] ModelFault),
    #[error("out of memory; the evidence may be right")]
    OutOfMemory,
    #[error("the certificate is for the logic {found}, but {expected} was expected")]
    OtherLogic { found: Logic, expected: Logic },
    #[error("a derivation in FIK shows nothing in {0}, which lacks one of FIK's conditions")]
    NotAboveFik(Logic),
}

/// A list of steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum Part {
    #[error("the derivation")]
    Main,
    #[error("lemma {0}")]
    Lemma(LemmaId),
}

/// What is wrong with a step, or with a list of steps.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum Fault {
    #[error("there is no node {0} on this branch")]
    NoSuchNode(NodeId),
    #[error("`{formula}` is not on the {side} of node {node}{}", copies(*.needed))]
    Absent { formula: String, side: &'static str, node: NodeId, needed: usize },
    #[error("the principal formula has another connective")]
    Connective,
    #[error("node {block} is not {kind} block directly inside node {node}")]
    NotABlock { block: NodeId, kind: &'static str, node: NodeId },
    #[error("this rule is not in C_FIK")]
    NotInFigure1,
    #[error("there is no lemma {0} before this point")]
    NoSuchLemma(LemmaId),
    #[error("the map must name one node for each block of the lemma")]
    MapLength,
    #[error("two blocks of the lemma go to one node, which C_FIK does not allow")]
    NotInjective,
    #[error("every branch is closed before this step")]
    Surplus,
    #[error("a branch is still open after the last step")]
    Open,
    #[error("it is never cited")]
    Uncited,
    #[error(transparent)]
    Malformed(#[from] Malformed),
    #[error(transparent)]
    Limit(#[from] Limit),

    // The rest are of the labelled calculus.
    #[error("there is no label {0} on this branch")]
    NoSuchLabel(LabelId),
    #[error("`{formula}` is not on the {side} of label {label}")]
    NotAtLabel { formula: String, side: &'static str, label: LabelId },
    #[error("the pair {from} {relation} {to} is not on this branch")]
    NoPair { from: LabelId, relation: &'static str, to: LabelId },
    #[error("`{0}` does not occur in the claim")]
    NotInClaim(&'static str),
    #[error("this rule needs `{condition}`, which is not among the conditions of {logic}")]
    NotInLogic { condition: logics::Condition, logic: Logic },
    #[error("the map must name one label for each label of the lemma")]
    ImageCount,
}

/// What is wrong with a countermodel.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ModelFault {
    #[error("there is no world {0}")]
    NoSuchWorld(WorldId),
    #[error("world {0} lists formula {1}, which is not an atom")]
    NotAnAtom(WorldId, FormulaId),
    #[error("a list of world {0} is not strictly increasing")]
    Unsorted(WorldId),
    #[error("heredity fails: `{atom}` is true at world {lower}, but not at world {upper} above it")]
    Heredity { atom: String, lower: WorldId, upper: WorldId },
    #[error(
        "forward confluence fails: world {lower} is below world {upper} and has the successor \
         {successor}, but no successor of {upper} is at or above {successor}"
    )]
    Confluence { lower: WorldId, upper: WorldId, successor: WorldId },
    #[error("the root, world {0}, forces the claim")]
    RootForces(WorldId),
    #[error("{}", .condition.failure(.worlds))]
    Frame { condition: Condition, worlds: Vec<WorldId> },
    #[error(transparent)]
    Limit(#[from] Limit),
    #[error(transparent)]
    Flaw(#[from] Flaw),
}

/// A limit that stopped the check. The evidence may be right or wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum Limit {
    #[error("past the limit on the checker's work for a file of this size")]
    Work,
    #[error("past the limit on the size of a branch for a file of this size")]
    Branch,
    #[error("past the limit on the size of the claim times the size of the model")]
    Forcing,
    /// [`check`](crate::check) reports this as [`Rejection::OutOfMemory`].
    #[error("out of memory")]
    Memory,
    /// Only a later `fik-certs` can decode such a thing.
    #[error("a kind of evidence, rule, fact or condition that this checker does not know")]
    Unknown,
}

impl Rejection {
    /// Where memory runs out depends on the machine, so that is reported without a place.
    pub(crate) fn without_place_of_memory(self) -> Self {
        match self {
            Self::Step { fault: Fault::Limit(Limit::Memory), .. }
            | Self::Part(_, Fault::Limit(Limit::Memory))
            | Self::Model(ModelFault::Limit(Limit::Memory)) => Self::OutOfMemory,
            other => other,
        }
    }
}

impl Fault {
    pub(crate) fn absent(formula: String, side: Side, node: NodeId, needed: usize) -> Self {
        let side = if side == Side::Left { "left" } else { "right" };
        Self::Absent { formula, side, node, needed }
    }

    pub(crate) fn not_a_block(block: NodeId, kind: BlockKind, node: NodeId) -> Self {
        let kind = if kind == BlockKind::Modal { "a modal" } else { "an implication" };
        Self::NotABlock { block, kind, node }
    }
}

fn copies(needed: usize) -> String {
    if needed > 1 { format!(" in {needed} copies") } else { String::new() }
}

impl From<Failure<FileError>> for Rejection {
    fn from(failure: Failure<FileError>) -> Self {
        match failure {
            Failure::Invalid(error) => Self::File(error),
            Failure::Memory(lack) => lack.into(),
        }
    }
}

impl From<OutOfMemory> for Rejection {
    fn from(_: OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}

impl From<OutOfMemory> for Fault {
    fn from(_: OutOfMemory) -> Self {
        Self::Limit(Limit::Memory)
    }
}

impl From<OutOfMemory> for ModelFault {
    fn from(_: OutOfMemory) -> Self {
        Self::Limit(Limit::Memory)
    }
}

impl From<OutOfMemory> for Limit {
    fn from(_: OutOfMemory) -> Self {
        Self::Memory
    }
}
