//! Leads a claim through the clauses of `forcing`, in a well-formed model: each formula after its
//! parts, and then each node after its blocks. `questions` says where each is evaluated.
//!
//! By induction, `forces[A]` is right at each world where A is asked, and means nothing elsewhere.
//! ∧ and ∨ ask their parts where they are asked. A clause that looks up is itself asked on a set that
//! is closed upward. ⊃ asks its parts there, and □ and ◇ at the successors. Blocks do likewise. So no
//! clause reads a world that was not asked.

use std::{borrow::Cow, mem, ops::Index};

use fik_certs::memory::{self, Grow, OutOfMemory};
use fik_certs::{Claim, FormulaId, Model, NodeId, WorldId};

use crate::forcing::{self, Semantics};
use crate::{Limit, frame::Frame, questions::Questions, region::Region, worlds::Worlds};

/// For each formula so far, the worlds that force it. That is right wherever it is asked.
pub struct Forcers<'a>(Vec<Cow<'a, Worlds>>);

impl Index<FormulaId> for Forcers<'_> {
    type Output = Worlds;

    fn index(&self, formula: FormulaId) -> &Worlds {
        &self.0[formula.index()]
    }
}

/// Whether the model's root forces the claim.
pub fn root_forces(
    semantics: &impl Semantics,
    claim: &Claim,
    model: &Model,
    frame: &Frame,
) -> Result<bool, Limit> {
    let (table, nodes) = (claim.formulas().entries(), &claim.sequent().nodes);
    let questions = Questions::ask(semantics, claim, model.root, frame)?;

    let valuation = valuation(model, table.len())?;
    let mut forces = Forcers(memory::with_capacity(table.len())?);
    for ((formula, listed), id) in table.iter().zip(valuation).zip((0..).map(FormulaId)) {
        let here = Region { frame, worlds: questions.of_formula(id) };
        let worlds = semantics.formula(here, formula, listed, &forces)?;
        forces.0.try_push(here.keep(worlds)?)?;
    }

    // For each node, the worlds that force one of its blocks. We go from the last node, so a node's
    // blocks are done before it.
    let mut by_a_block: Vec<Cow<Worlds>> = memory::defaults(nodes.len())?;
    let region = |node| Region { frame, worlds: questions.of_node(node) };
    for (index, node) in nodes.iter().enumerate().rev() {
        let Some((parent, kind)) = node.parent else { break };
        let (outside, inside) = (region(parent), region(NodeId::new(index)));
        let by_its_blocks = mem::take(&mut by_a_block[index]);
        let sequent = semantics.node(inside, node, &by_its_blocks, &forces)?;
        let block = forcing::block(kind, outside, inside, sequent)?;
        let so_far = &mut by_a_block[parent.index()];
        *so_far = outside.keep(outside.or(so_far, &block)?)?;
    }
    let whole = semantics.node(region(NodeId(0)), &nodes[0], &by_a_block[0], &forces)?;
    Ok(whole.contains(model.root))
}

/// For each formula of a table of this length, the worlds that list it as a true atom.
fn valuation(model: &Model, length: usize) -> Result<Vec<Worlds>, OutOfMemory> {
    let mut listing: Vec<Worlds> = memory::defaults(length)?;
    for (world, id) in model.worlds.iter().zip((0..).map(WorldId)) {
        world.atoms.iter().try_for_each(|atom| listing[atom.index()].push(id))?;
    }
    Ok(listing)
}
