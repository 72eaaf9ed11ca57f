//! The steps that a click on a member of a sequent may mean.

use fik_certs::BlockKind::Implication;
use fik_certs::{FormulaId, Formulas, NodeId, Rule, Sequent, Side, Step};
use rustc_hash::FxHashSet;

use crate::logic::{goal, rules};
use crate::render::nested::Spot;

pub struct Moves<'a> {
    table: &'a Formulas,
    sequent: &'a Sequent,
    steps: Vec<Step>,
}

impl<'a> Moves<'a> {
    pub fn of(table: &'a Formulas, sequent: &'a Sequent) -> Self {
        let mut steps = goal::applicable(table, sequent);
        steps.retain_mut(|step| match &mut step.rule {
            Rule::ImpR1(_) => false,
            Rule::Trans(copied, upper) => {
                // A formula that the block has already would add nothing.
                let mut there = FxHashSet::from_iter(&sequent.nodes[upper.index()].left);
                let new = copied.iter().filter(|&formula| there.insert(formula)).copied().collect();
                *copied = new;
                !copied.is_empty()
            }
            _ => true,
        });
        Self { table, sequent, steps }
    }

    pub fn at(&self, spot: Spot) -> Vec<Step> {
        match spot {
            Spot::Formula(node, side, formula) => self.of_formula(node, side, formula),
            Spot::Block(block) => {
                let on_blocks =
                    |step: &&Step| matches!(step.rule, Rule::Trans(..) | Rule::Inter(..));
                let steps = self.steps.iter().filter(on_blocks);
                steps.filter(|step| rules::blocks(&step.rule).contains(&block)).cloned().collect()
            }
        }
    }

    /// (trans) applies to every formula on the left. So that a click need not always ask, it is
    /// offered here only for a formula with no rule of its own, and otherwise at the block.
    fn of_formula(&self, node: NodeId, side: Side, formula: FormulaId) -> Vec<Step> {
        let is_own = |step: &&Step| {
            step.node == node
                && !matches!(step.rule, Rule::Trans(..))
                && rules::needs(self.table, &step.rule).contains(&(side, formula))
        };
        let own: Vec<Step> = self.steps.iter().filter(is_own).cloned().collect();
        if !own.is_empty() || side == Side::Right {
            return own;
        }
        let nodes = self.sequent.nodes.iter().zip((0..).map(NodeId));
        let uppers = nodes.filter(|(block, _)| {
            block.parent == Some((node, Implication)) && !block.left.contains(&formula)
        });
        uppers.map(|(_, upper)| Step { node, rule: Rule::Trans([formula].into(), upper) }).collect()
    }
}
