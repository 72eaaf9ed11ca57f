//! Forcing in a model that may have fallible worlds, and need not be forward confluent.

use fik_certs::{Formula, Node};

use crate::forcing::{Paper, Semantics};
use crate::region::{Region, Truth};
use crate::{evaluation::Forcers, worlds::Worlds};

/// The paper's semantics, but for the clauses below.
pub struct General {
    pub fallible: Worlds,
}

impl Semantics for General {
    fn looks_up(&self, formula: &Formula) -> bool {
        matches!(formula, Formula::Dia(_)) || Paper.looks_up(formula)
    }

    /// ```text
    /// w ⊩ ⊥       iff  w is fallible
    /// w ⊩ ◇A      iff  for all w' ≥ w, for some v with R w' v, v ⊩ A
    /// ```
    fn formula(&self, here: Region, formula: &Formula, listed: Worlds, forces: &Forcers) -> Truth {
        match *formula {
            Formula::False => self.fallible.try_clone(),
            Formula::Dia(a) => here.all_above(here.some_successor(&forces[a])?),
            _ => Paper.formula(here, formula, listed, forces),
        }
    }

    /// ```text
    /// w ⊩ Γ ⇒ Δ   iff  w is fallible, or the paper's clause holds
    /// ```
    fn node(&self, here: Region, node: &Node, by_a_block: &Worlds, forces: &Forcers) -> Truth {
        here.or(&self.fallible, &Paper.node(here, node, by_a_block, forces)?)
    }
}
