//! Whether two sequents, each over its own table, are equal as nested multisets.

use std::{collections::HashMap, mem};

use crate::memory::{self, Grow, OutOfMemory};
use crate::{BlockKind, Formula, FormulaId, Formulas, Sequent, Side};

/// What a node holds. A block is given by its number in a [`Numbering`].
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Member {
    Formula(Side, FormulaId),
    Block(BlockKind, usize),
}

/// Numbers nodes, so that two get one number just if they have the same members.
#[derive(Default)]
pub struct Numbering(HashMap<Vec<Member>, usize>);

impl Numbering {
    /// The number of a valid sequent's root. `id` gives each formula's id in a common table.
    pub fn root(
        &mut self,
        sequent: &Sequent,
        id: impl Fn(FormulaId) -> FormulaId,
    ) -> Result<usize, OutOfMemory> {
        let mut blocks: Vec<Vec<Member>> = memory::defaults(sequent.nodes.len())?;
        let mut number = 0;
        // Each block comes before its parent, and the root last.
        for (index, node) in sequent.nodes.iter().enumerate().rev() {
            let mut members = mem::take(&mut blocks[index]);
            members.try_extend(node.formulas().map(|(side, a)| Member::Formula(side, id(a))))?;
            number = self.number(members)?;
            if let Some((parent, kind)) = node.parent {
                blocks[parent.index()].try_push(Member::Block(kind, number))?;
            }
        }
        Ok(number)
    }

    fn number(&mut self, mut members: Vec<Member>) -> Result<usize, OutOfMemory> {
        members.sort_unstable();
        let fresh = self.0.len();
        self.0.try_reserve(1)?;
        Ok(*self.0.entry(members).or_insert(fresh))
    }
}

/// For each formula of `from`, its id in `to`, unless `to` lacks one.
pub fn translation(from: &Formulas, to: &Formulas) -> Result<Option<Vec<FormulaId>>, OutOfMemory> {
    let mut ids: Vec<FormulaId> = Vec::new();
    for formula in from.entries() {
        let id = |part: FormulaId| ids[part.index()];
        let found = match *formula {
            Formula::False | Formula::True | Formula::Atom(_) => to.find(formula),
            Formula::And(a, b) => to.find(&Formula::And(id(a), id(b))),
            Formula::Or(a, b) => to.find(&Formula::Or(id(a), id(b))),
            Formula::Imp(a, b) => to.find(&Formula::Imp(id(a), id(b))),
            Formula::Box(a) => to.find(&Formula::Box(id(a))),
            Formula::Dia(a) => to.find(&Formula::Dia(id(a))),
        };
        let Some(found) = found else { return Ok(None) };
        ids.try_push(found)?;
    }
    Ok(Some(ids))
}
