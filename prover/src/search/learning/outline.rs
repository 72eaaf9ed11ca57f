//! What is worked out from a claim before any search, once for all searches on it.

use fik_certs::{Claim, FormulaId, Sequent};

use super::chains::Chains;
use super::memorable::{Memorable, has_uppers};
use super::order::Order;
use crate::logic::goal::with_root_moved_up;

pub struct Outline {
    /// The claim, or the claim with its root moved up and the implications that this opened.
    pub root: Sequent,
    pub opened: Vec<FormulaId>,
    pub memorable: Memorable,
    pub chains: Chains,
    pub order: Order,
}

impl Outline {
    pub fn of(claim: &Claim) -> Self {
        let table = claim.formulas();
        // With no upper world left, worlds have far less to remember. If some are left, it is
        // better to meet the antecedents one at a time.
        let (root, opened) = Some(with_root_moved_up(claim))
            .filter(|(sequent, opened)| !opened.is_empty() && !has_uppers(table, sequent))
            .unwrap_or_else(|| (claim.sequent().clone(), Vec::new()));
        let (memorable, order) = (Memorable::of(table, &root), Order::of(table, &root));
        Self { root, opened, memorable, chains: Chains::of(table, claim.sequent()), order }
    }
}
