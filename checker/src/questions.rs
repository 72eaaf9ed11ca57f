//! Where each formula and node of a claim must be evaluated.
//!
//! The claim is *asked* at the root. What is asked at a world asks its parts wherever its definition
//! looks from there. No other world bears on the verdict.

use std::mem;

use fik_certs::memory::{self, Grow};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, NodeId, WorldId};

use crate::survey::{SetId, Sets, Survey};
use crate::{Limit, forcing::Semantics, frame::Frame, work::Work, worlds::Worlds};

pub struct Questions {
    sets: Sets,
    formulas: Vec<SetId>,
    nodes: Vec<SetId>,
}

impl Questions {
    /// Asks the claim at `root`. This pays for all the work of forcing, in advance.
    pub fn ask(
        semantics: &impl Semantics,
        claim: &Claim,
        root: WorldId,
        frame: &Frame,
    ) -> Result<Self, Limit> {
        let table = claim.formulas().entries();
        let mut survey = Survey::new(frame, allowance(claim, frame))?;
        // For each formula, where it is asked by each node or formula that it is a part of.
        let mut asked: Vec<Vec<SetId>> = memory::defaults(table.len())?;

        // Each node comes after its parent.
        let mut nodes: Vec<SetId> = Vec::new();
        for node in &claim.sequent().nodes {
            let here = match node.parent {
                None => survey.only(root)?,
                Some((parent, BlockKind::Modal)) => survey.successors(nodes[parent.index()])?,
                Some((parent, BlockKind::Implication)) => {
                    survey.above(memory::collect([nodes[parent.index()]])?)?
                }
            };
            node.formulas().try_for_each(|(_, a)| asked[a.index()].try_push(here))?;
            nodes.try_push(here)?;
        }

        // We go from the last formula, so all that ask for one are done before it.
        let mut formulas: Vec<SetId> = memory::defaults(table.len())?;
        for (index, formula) in table.iter().enumerate().rev() {
            let sets = mem::take(&mut asked[index]);
            let here = if semantics.looks_up(formula) {
                survey.above(sets)?
            } else {
                survey.union(sets)?
            };
            let there = match formula {
                Formula::Box(_) | Formula::Dia(_) => survey.successors(here)?,
                _ => here,
            };
            formula.parts().try_for_each(|a| asked[a.index()].try_push(there))?;
            formulas[index] = here;
        }
        Ok(Self { sets: survey.into_sets(), formulas, nodes })
    }

    /// Where a formula is asked. If its clause looks up, these worlds are closed upward.
    pub fn of_formula(&self, id: FormulaId) -> &Worlds {
        &self.sets[self.formulas[id.index()]]
    }

    /// Where a node is asked. For an implication block, these worlds are closed upward.
    pub fn of_node(&self, id: NodeId) -> &Worlds {
        &self.sets[self.nodes[id.index()]]
    }
}

fn allowance(claim: &Claim, frame: &Frame) -> Work {
    let nodes = &claim.sequent().nodes;
    let members: usize = nodes.iter().map(|node| node.left.len() + node.right.len()).sum();
    let claim_size = claim.formulas().entries().len() + nodes.len() + members;
    let model_size = frame.access.worlds().len() + frame.access.count() + frame.above.count();
    Work::for_forcing(claim_size, model_size)
}
