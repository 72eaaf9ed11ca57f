//! Forcing of formulas and sequents, as the paper defines it.
//!
//! Each clause gives the worlds that force a thing, from those that force its parts. It need only
//! be right `here`, where the thing is asked. `evaluation` leads a claim through the clauses.

use fik_certs::{BlockKind, Formula, Node};

use crate::region::{Region, Truth};
use crate::{evaluation::Forcers, worlds::Worlds};

/// The clauses of forcing that depend on the logic.
pub trait Semantics {
    /// Whether this formula's clause speaks of the worlds above. If so, `here` is closed upward.
    fn looks_up(&self, formula: &Formula) -> bool;

    /// The worlds that force a formula. If it is an atom, `listed` has those where it is true.
    fn formula(&self, here: Region, formula: &Formula, listed: Worlds, forces: &Forcers) -> Truth;

    /// The worlds that force a node's sequent, given those that force one of its blocks.
    fn node(&self, here: Region, node: &Node, by_a_block: &Worlds, forces: &Forcers) -> Truth;
}

/// The semantics of FIK.
pub struct Paper;

impl Semantics for Paper {
    fn looks_up(&self, formula: &Formula) -> bool {
        matches!(formula, Formula::Imp(..) | Formula::Box(_))
    }

    /// ```text
    /// w ⊩ p       iff  p ∈ V(w)
    /// w ⊩ A ⊃ B   iff  for all w' ≥ w, if w' ⊩ A then w' ⊩ B
    /// w ⊩ □A      iff  for all w' ≥ w, and all v' with R w' v', v' ⊩ A
    /// w ⊩ ◇A      iff  for some v with R w v, v ⊩ A
    /// ```
    fn formula(&self, here: Region, formula: &Formula, listed: Worlds, forces: &Forcers) -> Truth {
        match *formula {
            Formula::Atom(_) => Ok(listed),
            Formula::False => here.nowhere(),
            Formula::True => here.everywhere(),
            Formula::And(a, b) => here.and(&forces[a], &forces[b]),
            Formula::Or(a, b) => here.or(&forces[a], &forces[b]),
            Formula::Imp(a, b) => here.all_above(here.if_then(&forces[a], &forces[b])?),
            Formula::Box(a) => here.all_above(here.all_successors(&forces[a])?),
            Formula::Dia(a) => here.some_successor(&forces[a]),
        }
    }

    /// ```text
    /// w ⊩ Γ ⇒ Δ   iff  w ⊮ A for some A in Γ, or w ⊩ O for some formula or block O in Δ
    /// ```
    fn node(&self, here: Region, node: &Node, by_a_block: &Worlds, forces: &Forcers) -> Truth {
        let mut worlds = by_a_block.try_clone()?;
        for &a in &node.left {
            worlds = here.if_then(&forces[a], &worlds)?;
        }
        for &b in &node.right {
            worlds = here.or(&forces[b], &worlds)?;
        }
        Ok(worlds)
    }
}

/// The worlds `outside` a block that force it, given those `inside` that force its sequent `s`.
///
/// ```text
/// w ⊩ [S]     iff  for all v with R w v, v ⊩ S
/// w ⊩ ⟨S⟩     iff  for all w' ≥ w, w' ⊩ S
/// ```
pub fn block(kind: BlockKind, outside: Region, inside: Region, s: Worlds) -> Truth {
    match kind {
        BlockKind::Modal => outside.all_successors(&s),
        BlockKind::Implication => inside.all_above(s),
    }
}
