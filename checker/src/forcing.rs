//! Forcing of formulas and sequents, from the paper's definitions, in a well-formed model.
//!
//! Each formula, and then each node, gets the set of worlds that force it. That set need only be
//! right `here`, where it is asked, and `questions` asks its parts wherever its definition looks.

use std::{borrow::Cow, mem};

use fik_certs::memory::{self, Grow, OutOfMemory};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, Node, NodeId, Sequent, WorldId};

use crate::region::{Region, Truth};
use crate::{Limit, frame::Frame, questions::Questions, worlds::Worlds};

/// Whether the model's root forces the claim.
pub fn root_forces(claim: &Claim, model: &Model, frame: &Frame) -> Result<bool, Limit> {
    let table = claim.formulas().entries();
    let questions = &Questions::ask(claim, model.root, frame)?;
    let valuation = valuation(model, table.len())?;
    let formulas = memory::with_capacity(table.len())?;
    let mut forcing = Forcing { frame, questions, formulas };
    // Each formula comes after its parts.
    for ((formula, listed), id) in table.iter().zip(valuation).zip((0..).map(FormulaId)) {
        let here = Region { frame, worlds: questions.of_formula(id) };
        let worlds = forcing.formula(here, formula, listed)?;
        forcing.formulas.try_push(here.keep(worlds)?)?;
    }
    Ok(forcing.sequent(claim.sequent())?.contains(model.root))
}

/// For each formula of a table of this length, the worlds that list it as a true atom.
fn valuation(model: &Model, length: usize) -> Result<Vec<Worlds>, OutOfMemory> {
    let mut listing: Vec<Worlds> = memory::defaults(length)?;
    for (world, id) in model.worlds.iter().zip((0..).map(WorldId)) {
        world.atoms.iter().try_for_each(|atom| listing[atom.index()].push(id))?;
    }
    Ok(listing)
}

struct Forcing<'a> {
    frame: &'a Frame,
    questions: &'a Questions,
    /// The worlds that force each formula so far.
    formulas: Vec<Cow<'a, Worlds>>,
}

impl Forcing<'_> {
    /// ```text
    /// w ⊩ p       iff  p ∈ V(w), and so w is `listed`
    /// w ⊩ A ⊃ B   iff  for all w' ≥ w, if w' ⊩ A then w' ⊩ B
    /// w ⊩ □A      iff  for all w' ≥ w, and all v' with R w' v', v' ⊩ A
    /// w ⊩ ◇A      iff  for some v with R w v, v ⊩ A
    /// ```
    fn formula(&self, here: Region, formula: &Formula, listed: Worlds) -> Truth {
        match *formula {
            Formula::Atom(_) => Ok(listed),
            Formula::False => here.nowhere(),
            Formula::True => here.everywhere(),
            Formula::And(a, b) => here.and(self.forces(a), self.forces(b)),
            Formula::Or(a, b) => here.or(self.forces(a), self.forces(b)),
            Formula::Imp(a, b) => here.all_above(here.if_then(self.forces(a), self.forces(b))?),
            Formula::Box(a) => here.all_above(here.all_successors(self.forces(a))?),
            Formula::Dia(a) => here.some_successor(self.forces(a)),
        }
    }

    /// ```text
    /// w ⊩ Γ ⇒ Δ   iff  w ⊮ A for some A in Γ, or w ⊩ O for some formula or block O in Δ
    /// ```
    fn node(&self, here: Region, node: &Node, forcing_a_block: &Worlds) -> Truth {
        let mut worlds = forcing_a_block.try_clone()?;
        for &a in &node.left {
            worlds = here.if_then(self.forces(a), &worlds)?;
        }
        for &b in &node.right {
            worlds = here.or(self.forces(b), &worlds)?;
        }
        Ok(worlds)
    }

    /// ```text
    /// w ⊩ [S]     iff  for all v with R w v, v ⊩ S
    /// w ⊩ ⟨S⟩     iff  for all w' ≥ w, w' ⊩ S
    /// ```
    fn sequent(&self, Sequent { nodes }: &Sequent) -> Truth {
        // For each node, the worlds that force one of its blocks. Backward, those come before it.
        let mut forcing_a_block: Vec<Cow<Worlds>> = memory::defaults(nodes.len())?;
        for (index, node) in nodes.iter().enumerate().rev() {
            let Some((parent, kind)) = node.parent else { break };
            let (inside, outside) = (self.region(NodeId::new(index)), self.region(parent));
            let by_blocks = mem::take(&mut forcing_a_block[index]);
            let s = self.node(inside, node, &by_blocks)?;
            let block = match kind {
                BlockKind::Modal => outside.all_successors(&s)?,
                BlockKind::Implication => inside.all_above(s)?,
            };
            let so_far = &mut forcing_a_block[parent.index()];
            *so_far = outside.keep(outside.or(so_far, &block)?)?;
        }
        self.node(self.region(NodeId(0)), &nodes[0], &forcing_a_block[0])
    }

    fn forces(&self, a: FormulaId) -> &Worlds {
        &self.formulas[a.index()]
    }

    fn region(&self, node: NodeId) -> Region<'_> {
        Region { frame: self.frame, worlds: self.questions.of_node(node) }
    }
}
