//! A set-based sequent, and the paper's operations and relations on its components.

use std::collections::{BTreeMap, BTreeSet};

use fik_certs::BlockKind::{self, Implication, Modal};
use fik_certs::{Formula, FormulaId, Formulas, Node, NodeId, Rule, Sequent, Side, Step};

use crate::budget::deep;

/// A component `Γ ⇒ Δ`. Components are numbered as a certificate numbers its nodes.
#[derive(Clone, Default)]
pub struct Component {
    pub gamma: BTreeSet<FormulaId>,
    /// The formulas of `Δ`.
    pub delta: BTreeSet<FormulaId>,
    pub parent: Option<(NodeId, BlockKind)>,
    blocks: Vec<(BlockKind, NodeId)>,
}

#[derive(Clone)]
pub struct Leaf<'a> {
    pub table: &'a Formulas,
    components: Vec<Component>,
    axiom: Option<Step>,
}

impl<'a> Leaf<'a> {
    pub fn new(table: &'a Formulas, sequent: &Sequent) -> Self {
        let mut leaf = Self { table, components: vec![Component::default()], axiom: None };
        leaf.fill(NodeId(0), sequent);
        leaf
    }

    /// Every `T ∈⁺ S`.
    pub fn components(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (0..self.components.len()).map(NodeId::new)
    }

    pub fn blocks(&self, t: NodeId, kind: BlockKind) -> impl DoubleEndedIterator<Item = NodeId> {
        self[t].blocks.iter().filter(move |block| block.0 == kind).map(|block| block.1)
    }

    pub fn size_of(&self, t: NodeId) -> usize {
        (1 + self[t].gamma.len() + self[t].delta.len()) * (1 + self[t].blocks.len())
    }

    /// The first and the last immediate subformula.
    pub fn parts(&self, f: FormulaId) -> [FormulaId; 2] {
        [self.table[f].parts().next(), self.table[f].parts().last()].map(|part| part.unwrap_or(f))
    }

    /// The step that closes this leaf, if it is an axiom.
    pub fn axiom(&self) -> Option<Step> {
        self.axiom.clone()
    }

    pub fn add(&mut self, t: NodeId, side: Side, formula: FormulaId) {
        let Component { gamma, delta, .. } = &mut self.components[t.index()];
        if side == Side::Left { &mut *gamma } else { &mut *delta }.insert(formula);
        let rule = match (side, &self.table[formula]) {
            (Side::Left, Formula::False) => Rule::BotL,
            (Side::Right, Formula::True) => Rule::TopR,
            _ if gamma.contains(&formula) && delta.contains(&formula) => Rule::Id(formula),
            _ => return,
        };
        self.axiom.get_or_insert(Step { node: t, rule });
    }

    /// Adds an empty block to `t`.
    pub fn open(&mut self, t: NodeId, kind: BlockKind) -> NodeId {
        let block = NodeId::new(self.components.len());
        self.components.push(Component { parent: Some((t, kind)), ..Component::default() });
        self.components[t.index()].blocks.push((kind, block));
        block
    }

    /// Adds a block with a sequent in it to `t`.
    pub fn insert(&mut self, t: NodeId, kind: BlockKind, sequent: &Sequent) {
        let block = self.open(t, kind);
        self.fill(block, sequent);
    }

    fn fill(&mut self, root: NodeId, sequent: &Sequent) {
        let mut images: Vec<NodeId> = Vec::new();
        for node in &sequent.nodes {
            let t =
                node.parent.map_or(root, |(parent, kind)| self.open(images[parent.index()], kind));
            node.formulas().for_each(|(side, formula)| self.add(t, side, formula));
            images.push(t);
        }
    }

    /// `Λ ⇒ Θ♯`, where T is `Λ ⇒ Θ`: all but the implication blocks, at every depth.
    pub fn sharp(&self, t: NodeId) -> Sequent {
        let mut nodes = Vec::new();
        let mut stack = vec![(t, None)];
        while let Some((t, parent)) = stack.pop() {
            let inside = Some((NodeId::new(nodes.len()), Modal));
            let [left, right] =
                [&self[t].gamma, &self[t].delta].map(|set| set.iter().copied().collect());
            nodes.push(Node { parent, left, right });
            stack.extend(self.blocks(t, Modal).rev().map(|block| (block, inside)));
        }
        Sequent { nodes }
    }

    /// `Λ ⇒ Θ*`: the same without the formulas on the right.
    pub fn star(&self, t: NodeId) -> Sequent {
        let mut sequent = self.sharp(t);
        sequent.nodes.iter_mut().for_each(|node| node.right.clear());
        sequent
    }

    /// `S1 ⊆^S S2`
    pub fn structurally_included(&self, s1: NodeId, s2: NodeId) -> bool {
        let has_image = |b1| self.blocks(s2, Modal).any(|b2| self.structurally_included(b1, b2));
        self[s1].gamma.is_subset(&self[s2].gamma) && deep(|| self.blocks(s1, Modal).all(has_image))
    }

    /// `S1 ≃ S2`: `Γ1 = Γ2` and `Δ1♯ = Δ2♯`.
    pub fn block_equivalent(&self, s1: NodeId, s2: NodeId) -> bool {
        let mut sets = Sets::default();
        let mut sharp = |s| sets.numbers(&Leaf::new(self.table, &self.sharp(s)))[0];
        self[s1].gamma == self[s2].gamma
            && self[s1].delta == self[s2].delta
            && sharp(s1) == sharp(s2)
    }

    /// Every S1 with `S2 ∈⟨·⟩ S1`.
    pub fn below(&self, s2: NodeId) -> impl Iterator<Item = NodeId> {
        let down = |&t: &NodeId| self[t].parent.filter(|p| p.1 == Implication).map(|p| p.0);
        std::iter::successors(down(&s2), down)
    }
}

impl std::ops::Index<NodeId> for Leaf<'_> {
    type Output = Component;

    fn index(&self, t: NodeId) -> &Component {
        &self.components[t.index()]
    }
}

type Members = (BTreeSet<FormulaId>, BTreeSet<FormulaId>, BTreeSet<(BlockKind, usize)>);

/// Gives two components the same number just when they are equal as sets.
#[derive(Default)]
pub struct Sets(BTreeMap<Members, usize>);

impl Sets {
    pub fn numbers(&mut self, leaf: &Leaf) -> Vec<usize> {
        let mut numbers = vec![0; leaf.components.len()];
        for (index, t) in leaf.components.iter().enumerate().rev() {
            let blocks = t.blocks.iter().map(|&(kind, block)| (kind, numbers[block.index()]));
            let (members, fresh) =
                ((t.gamma.clone(), t.delta.clone(), blocks.collect()), self.0.len());
            numbers[index] = *self.0.entry(members).or_insert(fresh);
        }
        numbers
    }
}
