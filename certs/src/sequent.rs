//! Bi-nested sequents, kept flat: a list of nodes, each of which names its parent.

use serde::{Deserialize, Serialize};

use crate::memory::{self, Grow, OutOfMemory};
use crate::{FormulaId, Formulas, Malformed, NodeId};

/// A side of `⇒`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The antecedent.
    Left,
    /// The succedent.
    Right,
}

/// The two kinds of block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum BlockKind {
    /// `[ ]`, an R-successor.
    Modal,
    /// `⟨ ⟩`, an upper world.
    Implication,
}

/// The root of a sequent or one of its blocks, without the blocks inside it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Node {
    /// The node that holds this block, and the block's kind. The root has none.
    pub parent: Option<(NodeId, BlockKind)>,
    /// The multiset of formulas left of `⇒`.
    pub left: Vec<FormulaId>,
    /// The multiset of formulas right of `⇒`.
    pub right: Vec<FormulaId>,
}

impl Node {
    /// The formulas of both sides.
    pub fn formulas(&self) -> impl Iterator<Item = (Side, FormulaId)> {
        let left = self.left.iter().map(|&formula| (Side::Left, formula));
        left.chain(self.right.iter().map(|&formula| (Side::Right, formula)))
    }
}

/// A bi-nested sequent.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Sequent {
    /// The root, then the blocks, each after its parent.
    pub nodes: Vec<Node>,
}

impl Sequent {
    /// The sequent `⇒ A`, which is the same claim as `A`.
    pub fn of(formula: FormulaId) -> Self {
        Self { nodes: vec![Node { right: vec![formula], ..Node::default() }] }
    }

    /// `A`, if this sequent is `⇒ A`.
    pub fn as_formula(&self) -> Option<FormulaId> {
        let [Node { parent: None, left, right }] = &self.nodes[..] else { return None };
        if let ([], &[formula]) = (&left[..], &right[..]) { Some(formula) } else { None }
    }

    /// Checks that the nodes form a tree and that the table has every formula.
    pub fn validate(&self, formulas: &Formulas) -> Result<(), Malformed> {
        let in_place = |(index, node): (usize, &Node)| match node.parent {
            None => index == 0,
            Some((parent, _)) => parent.index() < index,
        };
        if self.nodes.is_empty() || !self.nodes.iter().enumerate().all(in_place) {
            return Err(Malformed::NotATree);
        }
        let mut used = self.nodes.iter().flat_map(Node::formulas);
        match used.find(|&(_, id)| id.index() >= formulas.entries().len()) {
            Some((_, id)) => Err(Malformed::NoSuchFormula(id)),
            None => Ok(()),
        }
    }

    /// For each node of a valid sequent, the blocks directly inside it.
    pub fn blocks(&self) -> Vec<Vec<(BlockKind, NodeId)>> {
        self.try_blocks().unwrap_or_else(OutOfMemory::abort)
    }

    pub(crate) fn try_blocks(&self) -> Result<Vec<Vec<(BlockKind, NodeId)>>, OutOfMemory> {
        let mut blocks: Vec<Vec<_>> = memory::defaults(self.nodes.len())?;
        for (index, node) in self.nodes.iter().enumerate() {
            if let Some((parent, kind)) = node.parent {
                blocks[parent.index()].try_push((kind, NodeId::new(index)))?;
            }
        }
        Ok(blocks)
    }
}
