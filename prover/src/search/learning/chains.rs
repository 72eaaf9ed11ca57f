//! A chain of `∧` or of `∨` as one rule with many parts, so that the search does not depend on how
//! it was bracketed, and spends nothing on the formulas in between.

use fik_certs::{Formula, FormulaId, Formulas, Sequent};
use smallvec::SmallVec;

use super::var::{Expansion, Var};

/// A longer chain is taken in pieces, since a decision reads all the parts of its rule.
const LONGEST: u32 = 512;

/// Which formulas are *links*: those that occur just once, under their own connective.
pub struct Chains {
    is_link: Vec<bool>,
}

impl Chains {
    pub fn of(table: &Formulas, sequent: &Sequent) -> Self {
        let entries = table.entries();
        let mut uses = vec![0_u8; entries.len()];
        let roots = sequent.nodes.iter().flat_map(|node| node.formulas()).map(|(_, id)| id);
        for id in entries.iter().flat_map(Formula::parts).chain(roots) {
            uses[id.index()] = uses[id.index()].saturating_add(1);
        }
        let (mut is_link, mut lengths) = (vec![false; entries.len()], Vec::<u32>::new());
        for whole in entries {
            let mut length = 2;
            for part in whole.parts().map(FormulaId::index) {
                if uses[part] == 1
                    && is_same_chain(whole, &entries[part])
                    && length + lengths[part] - 1 <= LONGEST
                {
                    is_link[part] = true;
                    length += lengths[part] - 1;
                }
            }
            lengths.push(length);
        }
        Self { is_link }
    }

    pub fn is_link(&self, var: Var) -> bool {
        var.formula().is_some_and(|(_, id)| self.is_link[id.index()])
    }

    /// Each link and part of a variable's rule, in the order of the text, after what holds it.
    pub fn edges(&self, whole: Var, table: &Formulas) -> impl Iterator<Item = (Var, Var)> {
        let below = |holder: Var| match holder.expansion(table) {
            Expansion::Both(a, b) | Expansion::Either(a, b) => Some([(holder, b), (holder, a)]),
            Expansion::None => None,
        };
        let mut stack: SmallVec<[_; 8]> = below(whole).into_iter().flatten().collect();
        std::iter::from_fn(move || {
            let (holder, part) = stack.pop()?;
            if self.is_link(part) {
                stack.extend(below(part).into_iter().flatten());
            }
            Some((holder, part))
        })
    }

    /// The parts of a variable's rule, in the order of the text.
    pub fn parts(&self, whole: Var, table: &Formulas) -> impl Iterator<Item = Var> {
        self.edges(whole, table).map(|(_, part)| part).filter(|&part| !self.is_link(part))
    }
}

/// Whether two formulas are both conjunctions, or both disjunctions.
pub fn is_same_chain(whole: &Formula, part: &Formula) -> bool {
    matches!(
        (whole, part),
        (Formula::And(..), Formula::And(..)) | (Formula::Or(..), Formula::Or(..))
    )
}
