//! The engines for FIK as the chase's expert on the formulas at one label.

use std::num::NonZeroUsize;

use fik_certs::logics::labelled::Fact;
use fik_certs::{Calculus, Node};

use super::from_nested::from_nested;
use crate::budget::{Budget, Limited};
use crate::evidence::derivation::from_nogoods::derive;
use crate::logic::draft::Part;
use crate::logic::excerpt::{self, Modalities, excerpt, originals};
use crate::logic::labelled::Rules;
use crate::search::learning::Decision;
use crate::search::portfolio;

/// A draft that derives some of these facts at label 0, if FIK does so by the logic's own rules.
pub fn derive_in_fik(facts: &[Fact], rules: Rules, budget: &Budget) -> Limited<Option<Vec<Part>>> {
    let mut root = Node::default();
    for &fact in facts {
        match fact {
            Fact::Left(_, f) => root.left.push(f),
            Fact::Right(_, f) => root.right.push(f),
            _ => {}
        }
    }
    if root.right.is_empty() && rules.is_fallible() {
        return Ok(None);
    }
    for modalities in [Modalities::Kept, Modalities::AsAtoms] {
        let Some(claim) = excerpt(&root, rules.table, modalities) else { break };
        budget.spend(excerpt::work(&claim))?;
        let outcome = portfolio::decide(&claim, NonZeroUsize::MIN, budget)?;
        let Decision::Valid(known, nogood) = outcome.decision else { break };
        let Some(ids) = originals(&claim, rules.table) else { break };
        let derivation = derive(&claim, *known, nogood, Some(Calculus::Cc), budget)?;
        if let Some(parts) = from_nested(claim.sequent(), &derivation, &ids, rules, budget)? {
            return Ok(Some(parts));
        }
    }
    Ok(None)
}
