//! The tree of blocks on a branch, without the formulas: enough to number nodes as a certificate
//! does.

use fik_certs::{BlockKind, NodeId, Rule, Sequent, Step};

pub struct Shape {
    parents: Vec<Option<(NodeId, BlockKind)>>,
    modal_blocks: Vec<Vec<NodeId>>,
}

impl Shape {
    pub fn of(sequent: &Sequent) -> Self {
        let mut shape = Self { parents: vec![None], modal_blocks: vec![Vec::new()] };
        for (parent, kind) in sequent.nodes.iter().filter_map(|node| node.parent) {
            shape.open(parent, kind);
        }
        shape
    }

    /// The number that the next block will get.
    pub fn fresh(&self) -> NodeId {
        NodeId::new(self.parents.len())
    }

    pub fn parent(&self, node: NodeId) -> Option<(NodeId, BlockKind)> {
        self.parents[node.index()]
    }

    pub fn open(&mut self, parent: NodeId, kind: BlockKind) -> NodeId {
        let block = self.fresh();
        self.parents.push(Some((parent, kind)));
        self.modal_blocks.push(Vec::new());
        if kind == BlockKind::Modal {
            self.modal_blocks[parent.index()].push(block);
        }
        block
    }

    /// Goes back to when `fresh` was the next number.
    pub fn rewind(&mut self, fresh: NodeId) {
        while self.parents.len() > fresh.index() {
            self.modal_blocks.pop();
            if let Some(Some((parent, BlockKind::Modal))) = self.parents.pop() {
                self.modal_blocks[parent.index()].pop();
            }
        }
    }

    /// Opens the blocks that a step makes. For (inter), returns each original with its copy.
    pub fn apply(&mut self, step: &Step) -> Vec<(NodeId, NodeId)> {
        let mut copies = Vec::new();
        match step.rule {
            Rule::ImpR(_) => _ = self.open(step.node, BlockKind::Implication),
            Rule::DiaL(_) => _ = self.open(step.node, BlockKind::Modal),
            Rule::BoxR(_) => {
                let upper = self.open(step.node, BlockKind::Implication);
                self.open(upper, BlockKind::Modal);
            }
            Rule::Inter(block, upper) => {
                let mut stack = vec![(block, upper)];
                while let Some((original, parent)) = stack.pop() {
                    let copy = self.open(parent, BlockKind::Modal);
                    copies.push((original, copy));
                    let inner = &self.modal_blocks[original.index()];
                    stack.extend(inner.iter().rev().map(|&inner| (inner, copy)));
                }
            }
            _ => {}
        }
        copies
    }
}
