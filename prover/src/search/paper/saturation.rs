//! The saturation conditions, and blocking.

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::{Formula, FormulaId, NodeId, Rule};

use super::leaf::Leaf;

/// The paper's three groups of rules.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// All propositional and modal rules but (⊃R) and (□R).
    R1,
    /// (trans) and (inter).
    R2,
    /// (⊃R) and (□R).
    R3,
}

impl Leaf<'_> {
    /// A rule of this group whose saturation condition T does not satisfy.
    pub fn unsaturated(&self, t: NodeId, group: Group) -> Option<Rule> {
        let (mut gamma, mut delta) = (self[t].gamma.iter(), self[t].delta.iter());
        match group {
            Group::R1 => gamma
                .find_map(|&f| self.r1_left(t, f))
                .or_else(|| delta.find_map(|&f| self.r1_right(t, f))),
            Group::R2 => self.blocks(t, Implication).find_map(|upper| self.r2(t, upper)),
            Group::R3 => delta.find_map(|&f| self.r3(t, f)),
        }
    }

    pub fn satisfies(&self, t: NodeId, group: Group) -> bool {
        self.unsaturated(t, group).is_none()
    }

    /// Whether some R3-saturated S1 has `S2 ∈⟨·⟩ S1` and `S1 ≃ S2`. This is only asked of a leaf
    /// that is global-R2-saturated.
    pub fn blocked(&self, s2: NodeId) -> bool {
        self.below(s2).any(|s1| self.block_equivalent(s1, s2) && self.satisfies(s1, Group::R3))
    }

    fn r1_left(&self, t: NodeId, f: FormulaId) -> Option<Rule> {
        let mut modal = self.blocks(t, Modal);
        match self.table[f] {
            Formula::And(a, b) => unless(self.left(t, a) && self.left(t, b), Rule::AndL(f)),
            Formula::Or(a, b) => unless(self.left(t, a) || self.left(t, b), Rule::OrL(f)),
            Formula::Imp(a, b) => unless(self.right(t, a) || self.left(t, b), Rule::ImpL(f)),
            Formula::Box(a) => modal.find_map(|m| unless(self.left(m, a), Rule::BoxL(f, m))),
            Formula::Dia(a) => unless(modal.any(|m| self.left(m, a)), Rule::DiaL(f)),
            _ => None,
        }
    }

    fn r1_right(&self, t: NodeId, f: FormulaId) -> Option<Rule> {
        let mut modal = self.blocks(t, Modal);
        match self.table[f] {
            Formula::And(a, b) => unless(self.right(t, a) || self.right(t, b), Rule::AndR(f)),
            Formula::Or(a, b) => unless(self.right(t, a) && self.right(t, b), Rule::OrR(f)),
            Formula::Dia(a) => modal.find_map(|m| unless(self.right(m, a), Rule::DiaR(f, m))),
            _ => None,
        }
    }

    fn r2(&self, t: NodeId, upper: NodeId) -> Option<Rule> {
        let missing: Box<[_]> = self[t].gamma.difference(&self[upper].gamma).copied().collect();
        let has_image = |m| self.blocks(upper, Modal).any(|n| self.structurally_included(m, n));
        unless(missing.is_empty(), Rule::Trans(missing, upper)).or_else(|| {
            self.blocks(t, Modal).find_map(|m| unless(has_image(m), Rule::Inter(m, upper)))
        })
    }

    fn r3(&self, t: NodeId, f: FormulaId) -> Option<Rule> {
        let mut witnesses = std::iter::once(t).chain(self.blocks(t, Implication));
        match self.table[f] {
            Formula::Imp(a, b) => {
                let rule = if self.left(t, a) { Rule::ImpR1(f) } else { Rule::ImpR(f) };
                unless(witnesses.any(|w| self.left(w, a) && self.right(w, b)), rule)
            }
            Formula::Box(a) => {
                let refutes = |w| self.blocks(w, Modal).any(|m| self.right(m, a));
                unless(witnesses.any(refutes), Rule::BoxR(f))
            }
            _ => None,
        }
    }

    fn left(&self, t: NodeId, a: FormulaId) -> bool {
        self[t].gamma.contains(&a)
    }

    fn right(&self, t: NodeId, a: FormulaId) -> bool {
        self[t].delta.contains(&a)
    }
}

fn unless(saturated: bool, rule: Rule) -> Option<Rule> {
    (!saturated).then_some(rule)
}
