//! PROCEDURE of the paper's section 4, on one branch at a time. It is the reference for the
//! learning engine, and is written to be read beside the paper, not to be fast.

mod leaf;
mod model;
mod saturation;
#[cfg(test)]
mod tests;

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::Side::{Left, Right};
use fik_certs::{Calculus, Claim, Derivation, Evidence, FormulaId, NodeId, Rule, Side, Step};
use leaf::Leaf;
use saturation::Group;

use super::Statistics;
use crate::budget::{Budget, Limited};

/// A CC_FIK derivation, or the model M_S of the first leaf that is global-saturated.
pub fn decide(claim: &Claim, budget: &Budget) -> Limited<(Evidence, Statistics)> {
    let leaf = Leaf::new(claim.formulas(), claim.sequent());
    let mut procedure = Procedure { leaf, waiting: Vec::new(), steps: Vec::new(), budget };
    loop {
        if let Some(axiom) = procedure.leaf.axiom() {
            procedure.steps.push(axiom);
            match procedure.waiting.pop() {
                Some(next) => procedure.leaf = next,
                None => break,
            }
        } else if !procedure.expand()? {
            let leaf = &procedure.leaf;
            let blockings = leaf.components().filter(|&t| leaf.blocked(t)).count() as u64;
            let statistics = Statistics { blockings, ..Statistics::default() };
            return Ok((Evidence::Countermodel(model::of(leaf, budget)?), statistics));
        }
    }
    let derivation = Derivation { calculus: Calculus::Cc, lemmas: vec![], steps: procedure.steps };
    Ok((Evidence::Derivation(derivation), Statistics::default()))
}

struct Procedure<'a> {
    /// The leaf S that is being expanded.
    leaf: Leaf<'a>,
    /// The other open leaves: second premises, the next one last.
    waiting: Vec<Leaf<'a>>,
    steps: Vec<Step>,
    budget: &'a Budget,
}

impl Procedure<'_> {
    /// The body of the repeat loop. Returns false if the leaf is global-saturated.
    ///
    /// The paper gives EXP3 to the ∈⟨·⟩-minimal components. Here every unsaturated component that
    /// is not blocked gets it: (⊃R1') can leave one unsaturated that has implication blocks
    /// already, and it can block no other until it is R3-saturated.
    fn expand(&mut self) -> Limited<bool> {
        for group in [Group::R1, Group::R2, Group::R3] {
            let mut unsaturated = Vec::new();
            for t in self.leaf.components() {
                self.budget.spend(self.leaf.size_of(t))?;
                let is_blocked = || group == Group::R3 && self.leaf.blocked(t);
                if !self.leaf.satisfies(t, group) && !is_blocked() {
                    unsaturated.push(t);
                }
            }
            if !unsaturated.is_empty() {
                unsaturated.into_iter().try_for_each(|t| self.exp(group, t))?;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// EXP1, EXP2 or EXP3: applies the rules of one group to T, never redundantly and never to an
    /// axiom. EXP1 works throughout T♯.
    fn exp(&mut self, group: Group, t: NodeId) -> Limited<()> {
        let mut components = vec![t];
        while let Some(node) = components.pop() {
            while self.leaf.axiom().is_none()
                && let Some(rule) = self.leaf.unsaturated(node, group)
            {
                self.budget.spend(self.leaf.size_of(node))?;
                self.apply(node, &rule)?;
                self.steps.push(Step { node, rule });
            }
            if group == Group::R1 {
                components.extend(self.leaf.blocks(node, Modal));
            }
        }
        Ok(())
    }

    /// Applies a rule of CC_FIK backward. The leaf becomes the first premise.
    fn apply(&mut self, t: NodeId, rule: &Rule) -> Limited<()> {
        let leaf = &mut self.leaf;
        match *rule {
            Rule::AndL(f) => leaf.parts(f).into_iter().for_each(|part| leaf.add(t, Left, part)),
            Rule::OrR(f) => leaf.parts(f).into_iter().for_each(|part| leaf.add(t, Right, part)),
            Rule::AndR(f) => self.branch(t, f, [Right, Right])?,
            Rule::OrL(f) => self.branch(t, f, [Left, Left])?,
            Rule::ImpL(f) => self.branch(t, f, [Right, Left])?,
            Rule::BoxL(f, block) => leaf.add(block, Left, leaf.parts(f)[0]),
            Rule::DiaR(f, block) => leaf.add(block, Right, leaf.parts(f)[0]),
            Rule::DiaL(f) => {
                let block = leaf.open(t, Modal);
                leaf.add(block, Left, leaf.parts(f)[0]);
            }
            Rule::Trans(ref copied, upper) => copied.iter().for_each(|&f| leaf.add(upper, Left, f)),
            Rule::Inter(block, upper) => leaf.insert(upper, Modal, &leaf.star(block)),
            Rule::ImpR1(f) => leaf.add(t, Right, leaf.parts(f)[1]),
            Rule::ImpR(f) => {
                let ([a, b], upper) = (leaf.parts(f), leaf.open(t, Implication));
                leaf.add(upper, Left, a);
                leaf.add(upper, Right, b);
            }
            Rule::BoxR(f) => {
                let upper = leaf.open(t, Implication);
                let block = leaf.open(upper, Modal);
                leaf.add(block, Right, leaf.parts(f)[0]);
            }
            Rule::BotL | Rule::TopR | Rule::Id(_) | Rule::Lemma(..) => {}
        }
        Ok(())
    }

    /// Each premise gets one part of the formula, on the given side.
    fn branch(&mut self, t: NodeId, formula: FormulaId, sides: [Side; 2]) -> Limited<()> {
        self.budget.spend(self.leaf.components().map(|t| self.leaf.size_of(t)).sum())?;
        let (parts, mut second) = (self.leaf.parts(formula), self.leaf.clone());
        self.leaf.add(t, sides[0], parts[0]);
        second.add(t, sides[1], parts[1]);
        self.waiting.push(second);
        Ok(())
    }
}
