//! What a countermodel must do, as demands on its worlds that do not depend on how many there are.
//!
//! A subformula gets demands only for the sides on which it can come to stand: on the left it must
//! be forced, and on the right it must not be.

use std::ops::Not;

use fik_certs::logics::{Condition, Logic};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, Formulas, Sequent, Side};

use crate::logic::forcing::looks_up;
use crate::logic::goal::with_root_moved_up;

/// Something that each world has or lacks, or its negation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Property {
    pub number: u32,
    pub is_negated: bool,
}

impl Property {
    pub const TRUE: Self = Self { number: 0, is_negated: false };
}

impl Not for Property {
    type Output = Self;

    fn not(self) -> Self {
        Self { is_negated: !self.is_negated, ..self }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// `≤`
    Order,
    /// R
    Access,
}

/// What a property asks of a world that has it.
pub enum Demand {
    All(Vec<Property>),
    Any(Vec<Property>),
    /// Each world that it is related to has this property.
    Each(Relation, Property),
    /// Some world that it is related to has this property.
    Witness(Relation, Property),
}

pub struct Demands {
    pub properties: u32,
    pub list: Vec<(Property, Demand)>,
    /// The atoms, with `⊥` among them if a world may have to be fallible.
    pub atoms: Vec<(FormulaId, Property)>,
    /// The property of refuting the claim.
    pub goal: Property,
    /// Whether anything asks for an upper world. If not, `≤` may as well be equality.
    pub needs_order: bool,
    /// Whether anything asks for a successor.
    pub needs_access: bool,
    logic: Logic,
    fallible: Property,
}

/// The sides on which a formula can stand, by `Side as usize`.
type Sides = [bool; 2];

impl Demands {
    pub fn of(claim: &Claim, logic: Logic) -> Self {
        let table = claim.formulas();
        let sequent = with_root_moved_up(claim).0;
        let occurrences = occurrences(table, &sequent);
        let is_asked = |side: Side, kind: &dyn Fn(&Formula) -> bool| {
            let mut all = table.entries().iter().zip(&occurrences);
            all.any(|(formula, (sides, _))| sides[side as usize] && kind(formula))
        };
        let has_block = |kind| sequent.nodes.iter().any(|n| n.parent.is_some_and(|p| p.1 == kind));
        // There, worlds that `≤` relates force the same, and so do their successors.
        let is_flat = logic.has(Condition::Classical) && logic.has(Condition::ForwardConfluent);
        let mut this = Self {
            properties: 1,
            list: Vec::new(),
            atoms: Vec::new(),
            goal: Property::TRUE,
            needs_order: !is_flat
                && (has_block(BlockKind::Implication)
                    || is_asked(Side::Right, &|f| looks_up(f, logic))),
            needs_access: has_block(BlockKind::Modal)
                || is_asked(Side::Right, &|f| matches!(f, Formula::Box(_)))
                || is_asked(Side::Left, &|f| matches!(f, Formula::Dia(_))),
            logic,
            fallible: !Property::TRUE,
        };
        let mut forced: Vec<Property> = Vec::new();
        for (id, (sides, operands)) in (0..).map(FormulaId).zip(&occurrences) {
            let parts = operands.iter().map(|part| forced[part.index()]).collect();
            forced.push(match sides {
                [false, false] => Property::TRUE,
                &sides => this.formula((id, &table[id]), sides, parts),
            });
        }
        this.demand_of_fallible();
        this.goal = this.sequent(&sequent, &forced);
        this
    }

    /// The property of forcing a formula.
    fn formula(
        &mut self,
        (id, formula): (FormulaId, &Formula),
        [left, right]: Sides,
        parts: Vec<Property>,
    ) -> Property {
        use Demand::{All, Any, Each, Witness};
        use Relation::{Access, Order};
        match formula {
            Formula::True => return Property::TRUE,
            Formula::False if !left || self.logic.has(Condition::Infallible) => {
                return !Property::TRUE;
            }
            Formula::Imp(..) if !self.needs_order && parts[1] == !Property::TRUE => {
                return !parts[0];
            }
            _ => {}
        }
        // The solver leaves a new property false, and so it should be the one that asks for things.
        let forced = if left || parts.is_empty() { self.fresh() } else { !self.fresh() };
        let negated = || parts.iter().map(|&part| !part).collect();
        let (if_forced, if_not) = match formula {
            Formula::And(..) => (All(parts.clone()), Any(negated())),
            Formula::Or(..) => (Any(parts.clone()), All(negated())),
            Formula::Imp(..) => (Any(vec![!parts[0], parts[1]]), All(vec![parts[0], !parts[1]])),
            Formula::Box(_) => (Each(Access, parts[0]), Witness(Access, !parts[0])),
            Formula::Dia(_) => (Witness(Access, parts[0]), Each(Access, !parts[0])),
            Formula::Atom(_) | Formula::True | Formula::False => {
                self.atoms.push((id, forced));
                self.persist(forced);
                if *formula == Formula::False {
                    self.fallible = forced;
                }
                return forced;
            }
        };
        let looks_up = self.needs_order && looks_up(formula, self.logic);
        if looks_up && left {
            self.persist(forced);
        }
        self.list.extend(left.then_some((forced, if_forced)));
        if right {
            let demand = if looks_up { Witness(Order, self.asking(if_not)) } else { if_not };
            self.list.push((!forced, demand));
        }
        forced
    }

    fn demand_of_fallible(&mut self) {
        let fallible = self.fallible;
        if fallible != !Property::TRUE {
            let demands = [
                Demand::All(self.atoms.iter().map(|atom| atom.1).collect()),
                Demand::Each(Relation::Access, fallible),
                Demand::Witness(Relation::Access, Property::TRUE),
            ];
            self.list.extend(demands.map(|demand| (fallible, demand)));
        }
    }

    /// The property of refuting a sequent.
    fn sequent(&mut self, sequent: &Sequent, forced: &[Property]) -> Property {
        let mut blocks = vec![Vec::new(); sequent.nodes.len()];
        let mut refutes = Property::TRUE;
        for node in sequent.nodes.iter().rev() {
            let mut all = blocks.pop().unwrap_or_default();
            all.extend(node.left.iter().map(|formula| forced[formula.index()]));
            all.extend(node.right.iter().map(|formula| !forced[formula.index()]));
            all.extend(Some(!self.fallible).filter(|&sound| sound != Property::TRUE));
            refutes = self.asking(Demand::All(all));
            if let Some((parent, kind)) = node.parent {
                let relation = match kind {
                    BlockKind::Modal => Relation::Access,
                    BlockKind::Implication => Relation::Order,
                };
                blocks[parent.index()].push(self.asking(Demand::Witness(relation, refutes)));
            }
        }
        refutes
    }

    fn persist(&mut self, property: Property) {
        if self.needs_order {
            self.list.push((property, Demand::Each(Relation::Order, property)));
        }
    }

    /// A property that makes this demand.
    fn asking(&mut self, demand: Demand) -> Property {
        if let Demand::All(all) = &demand
            && let [only] | [only, Property::TRUE] = all[..]
        {
            return only;
        }
        let property = self.fresh();
        self.list.push((property, demand));
        property
    }

    fn fresh(&mut self) -> Property {
        self.properties += 1;
        Property { number: self.properties - 1, is_negated: false }
    }
}

/// The sides and the operands of each formula. A chain of `∧` or of `∨` is one formula with many
/// operands, and its inner links are on no side.
fn occurrences(table: &Formulas, sequent: &Sequent) -> Vec<(Sides, Vec<FormulaId>)> {
    let mut all = vec![(Sides::default(), Vec::new()); table.entries().len()];
    let mut uses = vec![0_u32; all.len()];
    table.entries().iter().flat_map(Formula::parts).for_each(|part| uses[part.index()] += 1);
    for (side, formula) in sequent.nodes.iter().flat_map(|node| node.formulas()) {
        all[formula.index()].0[side as usize] = true;
        uses[formula.index()] += 1;
    }
    let mut stack = Vec::new();
    for (index, whole) in table.entries().iter().enumerate().rev() {
        let sides = all[index].0;
        stack.extend(whole.parts().rev().filter(|_| sides.contains(&true)));
        while let Some(part) = stack.pop() {
            if let (Formula::And(..), link @ Formula::And(..))
            | (Formula::Or(..), link @ Formula::Or(..)) = (whole, &table[part])
                && uses[part.index()] == 1
            {
                stack.extend(link.parts().rev());
                continue;
            }
            let is_antecedent = matches!(whole, Formula::Imp(..)) && all[index].1.is_empty();
            for side in [0, 1] {
                all[part.index()].0[side ^ usize::from(is_antecedent)] |= sides[side];
            }
            all[index].1.push(part);
        }
    }
    all
}
