//! The sequent at the tip of the current branch, with a trail to undo its changes.
//!
//! This is bookkeeping; what the rules do with it is in `rules`. The two calculi differ only here:
//! in CC_FIK nothing is consumed, and multiplicity does not count.

use std::collections::BTreeMap;

use fik_certs::{BlockKind, Calculus, Formula, FormulaId, Formulas, Malformed};
use fik_certs::{NodeId, Sequent, Side, text::formula_text};

use crate::{Fault, work::Work};

/// Formulas with their multiplicities, none of them 0.
type Multiset = BTreeMap<FormulaId, usize>;

#[derive(Default)]
struct Node {
    parent: Option<(NodeId, BlockKind)>,
    sides: [Multiset; 2],
    modal_blocks: Vec<NodeId>,
}

enum Change {
    Added(NodeId, Side, FormulaId),
    Consumed(NodeId, Side, FormulaId),
    Opened,
}

/// A point on the branch to which it can return.
#[derive(Clone, Copy)]
pub struct Mark(usize);

pub struct Branch<'a> {
    pub formulas: &'a Formulas,
    pub calculus: Calculus,
    pub work: Work,
    nodes: Vec<Node>,
    trail: Vec<Change>,
}

impl<'a> Branch<'a> {
    pub fn new(formulas: &'a Formulas, calculus: Calculus, work: Work) -> Self {
        Self { formulas, calculus, work, nodes: Vec::new(), trail: Vec::new() }
    }

    /// Forgets everything, and begins at `sequent`.
    pub fn start(&mut self, sequent: &Sequent) -> Result<(), Fault> {
        sequent.validate(self.formulas)?;
        self.nodes = vec![Node::default()];
        self.trail.clear();
        for node in &sequent.nodes {
            let id = match node.parent {
                Some((parent, kind)) => self.open(parent, kind)?,
                None => NodeId(0),
            };
            node.formulas().try_for_each(|(side, formula)| self.add(id, side, formula))?;
        }
        Ok(())
    }

    /// Requires that a node has `needed` copies of a formula on one side, and returns the formula.
    fn require(
        &self,
        node: NodeId,
        side: Side,
        id: FormulaId,
        needed: usize,
    ) -> Result<&'a Formula, Fault> {
        let formula =
            self.formulas.entries().get(id.index()).ok_or(Malformed::NoSuchFormula(id))?;
        let needed = if self.calculus == Calculus::C { needed } else { 1 };
        if self.node(node)?.sides[side as usize].get(&id).is_some_and(|&count| count >= needed) {
            return Ok(formula);
        }
        let formula = format!("{:.200}", formula_text(self.formulas, id));
        Err(Fault::absent(formula, side, node, needed))
    }

    /// Requires that a node has this formula on one side, and returns it.
    pub fn has(&self, node: NodeId, side: Side, id: FormulaId) -> Result<&'a Formula, Fault> {
        self.require(node, side, id, 1)
    }

    /// Requires that a side of a node includes this multiset.
    pub fn has_all(&mut self, node: NodeId, side: Side, ids: &[FormulaId]) -> Result<(), Fault> {
        self.work.spend(ids.len())?;
        let mut sorted = ids.to_vec();
        sorted.sort_unstable();
        for copies in sorted.chunk_by(|a, b| a == b) {
            self.require(node, side, copies[0], copies.len())?;
        }
        Ok(())
    }

    /// Requires that `block` is of this kind, and directly inside `node`.
    pub fn has_block(&self, node: NodeId, kind: BlockKind, block: NodeId) -> Result<(), Fault> {
        if self.node(block)?.parent == Some((node, kind)) {
            return Ok(());
        }
        let kind = if kind == BlockKind::Modal { "a modal" } else { "an implication" };
        Err(Fault::NotABlock { block, kind, node })
    }

    /// The left formulas of a node, each as often as it occurs, and its modal blocks.
    pub fn positive_part(&self, node: NodeId) -> Result<(Vec<FormulaId>, Vec<NodeId>), Fault> {
        let node = self.node(node)?;
        let left = node.sides[Side::Left as usize].iter();
        let left = left.flat_map(|(&formula, &count)| std::iter::repeat_n(formula, count));
        Ok((left.collect(), node.modal_blocks.clone()))
    }

    /// Adds a formula to a node that is known to exist.
    pub fn add(&mut self, node: NodeId, side: Side, formula: FormulaId) -> Result<(), Fault> {
        self.increase(node, side, formula);
        self.record(Change::Added(node, side, formula))
    }

    /// In C_FIK, removes one copy of a formula that is known to be there.
    pub fn consume(&mut self, node: NodeId, side: Side, formula: FormulaId) -> Result<(), Fault> {
        if self.calculus == Calculus::Cc {
            return Ok(());
        }
        self.decrease(node, side, formula);
        self.record(Change::Consumed(node, side, formula))
    }

    /// Adds an empty block to a node that is known to exist.
    pub fn open(&mut self, parent: NodeId, kind: BlockKind) -> Result<NodeId, Fault> {
        let block = NodeId::new(self.nodes.len());
        self.nodes.push(Node { parent: Some((parent, kind)), ..Node::default() });
        if kind == BlockKind::Modal {
            self.nodes[parent.index()].modal_blocks.push(block);
        }
        self.record(Change::Opened)?;
        Ok(block)
    }

    pub fn mark(&self) -> Mark {
        Mark(self.trail.len())
    }

    /// Undoes every change since `mark`.
    pub fn undo(&mut self, mark: Mark) {
        for change in self.trail.split_off(mark.0).into_iter().rev() {
            match change {
                Change::Added(node, side, formula) => self.decrease(node, side, formula),
                Change::Consumed(node, side, formula) => self.increase(node, side, formula),
                Change::Opened => {
                    let parent = self.nodes.pop().and_then(|block| block.parent);
                    if let Some((parent, BlockKind::Modal)) = parent {
                        self.nodes[parent.index()].modal_blocks.pop();
                    }
                }
            }
        }
    }

    fn node(&self, id: NodeId) -> Result<&Node, Fault> {
        self.nodes.get(id.index()).ok_or(Fault::NoSuchNode(id))
    }

    fn record(&mut self, change: Change) -> Result<(), Fault> {
        self.work.grow(self.trail.len())?;
        self.trail.push(change);
        Ok(())
    }

    fn increase(&mut self, node: NodeId, side: Side, formula: FormulaId) {
        *self.nodes[node.index()].sides[side as usize].entry(formula).or_default() += 1;
    }

    fn decrease(&mut self, node: NodeId, side: Side, formula: FormulaId) {
        let multiset = &mut self.nodes[node.index()].sides[side as usize];
        if let Some(count @ 2..) = multiset.remove(&formula) {
            multiset.insert(formula, count - 1);
        }
    }
}
