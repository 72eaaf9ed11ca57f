//! Edits to the structure of a certificate.

use fik::internals::applicable;
use fik_certs::{
    BlockKind, Calculus, Certificate, Claim, Derivation, Evidence, Formula, FormulaId, Formulas,
};
use fik_certs::{LemmaId, Model, NodeId, Rule, Sequent, Step, World, WorldId};

use super::Dice;
use crate::replay::open_after;

impl Dice<'_> {
    pub fn forge(&mut self, Certificate { claim, evidence }: &mut Certificate) {
        match evidence {
            _ if self.one_in(6) => *claim = self.forged_claim(claim),
            Evidence::Derivation(derivation) => self.forge_derivation(claim, derivation),
            Evidence::Countermodel(model) => self.forge_model(claim, model),
        }
    }

    /// A claim with nearly the same table, so that the evidence still means something.
    fn forged_claim(&mut self, claim: &Claim) -> Claim {
        let (mut table, mut sequent) = (Formulas::default(), claim.sequent().clone());
        let changed = self.below(2 * claim.formulas().entries().len());
        if changed >= claim.formulas().entries().len() {
            self.forge_sequent(claim, &mut sequent);
        }
        for (index, formula) in claim.formulas().entries().iter().enumerate() {
            let other = match *formula {
                Formula::And(a, b) => Formula::Or(a, b),
                Formula::Or(a, b) => Formula::Imp(a, b),
                Formula::Imp(a, b) => self.pick(&[Formula::Imp(b, a), Formula::And(a, b)]),
                Formula::Box(a) => Formula::Dia(a),
                Formula::Dia(a) => Formula::Box(a),
                _ => self.pick(&[Formula::False, Formula::True, Formula::Atom("z".into())]),
            };
            let is_new = claim.formulas().find(&other).is_none();
            table.add(if index == changed && is_new { other } else { formula.clone() });
        }
        Claim::new(&table, &sequent).unwrap_or_else(|_| claim.clone())
    }

    fn forge_sequent(&mut self, claim: &Claim, sequent: &mut Sequent) {
        let count = sequent.nodes.len();
        let node = &mut sequent.nodes[self.below(count)];
        match self.below(6) {
            0 => self.remove_one(&mut node.left),
            1 => self.remove_one(&mut node.right),
            2 => std::mem::swap(&mut node.left, &mut node.right),
            3 => node.left.push(self.formula(claim)),
            4 => node.left.extend(node.left.first().copied()),
            _ => {
                node.parent =
                    Some((self.node(count), self.pick(&[BlockKind::Modal, BlockKind::Implication])))
            }
        }
    }

    fn forge_derivation(
        &mut self,
        claim: &Claim,
        Derivation { calculus, lemmas, steps }: &mut Derivation,
    ) {
        let part = self.below(lemmas.len() + 1);
        let (earlier, rest) = lemmas.split_at_mut(part);
        let (mut whole, lemma_count) = (claim.sequent().clone(), earlier.len() + 2);
        let (sequent, steps) = rest
            .first_mut()
            .map_or((&mut whole, steps), |lemma| (&mut lemma.sequent, &mut lemma.steps));
        let place = self.below(steps.len());
        let open = open_after(claim.formulas(), *calculus, earlier, sequent, &steps[..place]);
        let goal =
            open.ok().and_then(|mut open| open.pop()).unwrap_or_else(|| claim.sequent().clone());
        let nodes = goal.nodes.len() + 1;
        match (self.below(10), steps.get_mut(place)) {
            (0, Some(step)) => step.node = self.node(nodes),
            (1, Some(Step { rule: Rule::Lemma(id, blocks), .. })) => {
                match self.below(2 * blocks.len() + 1) {
                    index if index < blocks.len() => blocks[index] = self.node(nodes),
                    _ => *id = LemmaId::new(self.below(lemma_count)),
                }
            }
            (1 | 2, Some(step)) => step.rule = self.rule(claim, nodes),
            (3, Some(_)) => _ = steps.remove(place),
            (4, _) => *calculus = if *calculus == Calculus::C { Calculus::Cc } else { Calculus::C },
            (5, _) => self.forge_sequent(claim, sequent),
            (6, _) => {
                steps.insert(place, Step { node: self.node(nodes), rule: self.rule(claim, nodes) })
            }
            _ => {
                let detour = self.detour(claim, *calculus, goal);
                steps.splice(place..place, detour);
            }
        }
    }

    /// A few right steps, and then one that was right somewhere on the way, or at another node. A
    /// checker that keeps or copies too much lets the last one pass.
    fn detour(&mut self, claim: &Claim, calculus: Calculus, mut goal: Sequent) -> Vec<Step> {
        let (mut steps, mut once_right) = (Vec::new(), Vec::new());
        for _ in 0..=self.below(4) {
            let mut choices = applicable(claim.formulas(), &goal);
            once_right.extend(choices.clone());
            choices.retain(|step| !matches!(step.rule, Rule::BotL | Rule::TopR | Rule::Id(_)));
            let Some(step) = choices.get(self.below(choices.len())) else { break };
            goal = fik::internals::premises(claim.formulas(), calculus, &goal, step).remove(0);
            steps.push(step.clone());
        }
        if let Some(step) = once_right.get(self.below(once_right.len())) {
            let newest = NodeId::new(goal.nodes.len() - 1);
            steps.push(Step { node: self.pick(&[step.node, newest]), rule: step.rule.clone() });
        }
        steps
    }

    fn rule(&mut self, claim: &Claim, nodes: usize) -> Rule {
        let (f, block) = (self.formula(claim), self.node(nodes));
        let local = [
            Rule::Id,
            Rule::AndL,
            Rule::AndR,
            Rule::OrL,
            Rule::OrR,
            Rule::ImpL,
            Rule::ImpR,
            Rule::BoxR,
            Rule::DiaL,
            Rule::ImpR1,
        ];
        match self.below(17) {
            10 => Rule::BotL,
            11 => Rule::TopR,
            12 => Rule::BoxL(f, block),
            13 => Rule::DiaR(f, block),
            14 => Rule::Trans(self.some(2, |dice| dice.formula(claim)).into(), block),
            15 => Rule::Inter(self.node(nodes), block),
            16 => Rule::Lemma(
                LemmaId::new(self.below(3)),
                self.some(2, |dice| dice.node(nodes)).into(),
            ),
            index => local[index](f),
        }
    }

    fn forge_model(&mut self, claim: &Claim, model: &mut Model) {
        let count = model.worlds.len();
        let bound = count + usize::from(self.one_in(16));
        let (other, index) = (WorldId::new(self.below(bound)), self.below(count));
        let atoms = (0..claim.formulas().entries().len()).map(FormulaId::new);
        let mut atoms: Vec<_> =
            atoms.filter(|&id| matches!(claim.formulas()[id], Formula::Atom(_))).collect();
        atoms.push(self.formula(claim));
        match (self.below(9), model.worlds.get_mut(index)) {
            (0 | 1, Some(world)) => toggle(&mut world.above, other),
            (2 | 3, Some(world)) => toggle(&mut world.successors, other),
            (4 | 5, Some(world)) => toggle(&mut world.atoms, self.pick(&atoms)),
            (6, Some(World { above, successors, .. })) => std::mem::swap(above, successors),
            (7, Some(world)) => {
                let copy = world.clone();
                model.worlds.push(copy);
            }
            _ => model.root = other,
        }
    }

    /// Now and then, one that is out of range.
    fn formula(&mut self, claim: &Claim) -> FormulaId {
        FormulaId::new(self.below(claim.formulas().entries().len() + 1))
    }

    fn node(&mut self, count: usize) -> NodeId {
        NodeId::new(self.below(count))
    }

    fn remove_one<T>(&mut self, list: &mut Vec<T>) {
        if !list.is_empty() {
            list.remove(self.below(list.len()));
        }
    }
}

fn toggle<T: Ord>(list: &mut Vec<T>, item: T) {
    match list.binary_search(&item) {
        Ok(place) => _ = list.remove(place),
        Err(place) => list.insert(place, item),
    }
}
