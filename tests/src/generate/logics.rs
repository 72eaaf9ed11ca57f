//! Random logics, with their theorems and their models.

use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::{Certificate, Countermodel, Evidence, Logic, names};
use fik_certs::{Claim, Formula, FormulaId, Model, WorldId};

use super::near_model::listed;
use super::{ATOMS, Dice};
use crate::kripke::Kripke;
use crate::term::Term;

type Schema = fn(&Term, &Term) -> Term;

/// Axioms, each with conditions that make it valid.
const AXIOMS: [(&[Condition], Schema); 16] = [
    (&[], |a, b| a.imp(b).boxed().imp(&a.boxed().imp(&b.boxed()))),
    (&[], |a, b| a.imp(b).boxed().imp(&a.dia().imp(&b.dia()))),
    (&[], |a, _| Term::False.imp(&a.dia().and(&a.boxed()))),
    (&[Infallible], |a, _| Term::False.dia().imp(a)),
    (&[ForwardConfluent], |a, b| a.or(b).dia().imp(&a.dia().or(&b.dia()))),
    (&[ForwardConfluent, BackwardConfluent], |a, b| a.dia().imp(&b.boxed()).imp(&a.imp(b).boxed())),
    (&[ForwardConfluent, DownwardConfluent], |a, b| a.or(b).boxed().imp(&a.dia().or(&b.boxed()))),
    (&[Classical], |a, b| a.or(&a.imp(b))),
    (&[Serial], |a, _| a.boxed().imp(&a.dia())),
    (&[Reflexive], |a, _| a.boxed().imp(a)),
    (&[Reflexive], |a, _| a.imp(&a.dia())),
    (&[Symmetric], |a, _| a.boxed().dia().imp(a)),
    (&[Symmetric, ForwardConfluent], |a, _| a.imp(&a.dia().boxed())),
    (&[Transitive], |a, _| a.dia().dia().imp(&a.dia())),
    (&[Transitive, BackwardConfluent], |a, _| a.boxed().imp(&a.boxed().boxed())),
    (&[Euclidean, ForwardConfluent, BackwardConfluent], |a, _| a.dia().imp(&a.dia().boxed())),
];

impl Dice<'_> {
    /// Any logic but FIK. Half of them have names.
    pub fn logic(&mut self) -> Logic {
        let logic = match self.one_in(2) {
            true => Condition::ALL.iter().copied().filter(|_| self.one_in(3)).collect(),
            false => self.pick(names()).logic,
        };
        if logic == Logic::FIK { Logic::CK } else { logic }
    }

    /// A theorem of a logic, from its axioms by so many rules.
    pub fn theorem(&mut self, logic: Logic, rules: usize) -> Term {
        let a = self.term(2);
        if rules == 0 {
            let holds = |axiom: &&(&[Condition], Schema)| axiom.0.iter().all(|&it| logic.has(it));
            let schemas = Vec::from_iter(AXIOMS.iter().filter(holds).map(|axiom| axiom.1));
            // The last are those that fewest logics have.
            let place = self.below(schemas.len()).max(self.below(schemas.len()));
            return schemas[place](&a, &self.term(1));
        }
        match (self.below(7), self.theorem(logic, rules - 1)) {
            (0, Term::Imp(b, c)) => b.boxed().imp(&c.boxed()),
            (1, Term::Imp(b, c)) => b.dia().imp(&c.dia()),
            (2, Term::Imp(b, c)) => c.imp(&a).imp(&b.imp(&a)),
            (3, Term::Imp(b, c)) => b.or(&a).imp(&a.or(&c)),
            (4, theorem) => theorem.and(&self.theorem(logic, 0)),
            (5, theorem) => theorem.imp(&a).imp(&a),
            (_, theorem) => theorem.boxed(),
        }
    }

    /// A formula that is a theorem of some logic, is nearly one, or is just random.
    pub fn disputed(&mut self, logic: Logic) -> Term {
        let (other, rules) = (self.logic(), self.below(3));
        match self.below(5) {
            0 | 1 => self.theorem(logic, rules),
            2 => self.theorem(other, rules),
            3 => {
                let theorem = self.theorem(logic, rules);
                self.near(&theorem)
            }
            _ => self.term(4),
        }
    }

    /// A model of a logic, of up to four worlds.
    pub fn model_of(&mut self, logic: Logic) -> Kripke {
        let size = 1 + self.below(4);
        let mut pairs = || self.some(size + 1, |dice| (dice.below(size), dice.below(size)));
        let (mut order, access) = (pairs(), pairs());
        // The clauses that look up only show if something is above the root.
        order.extend(self.some(2, |dice| (0, dice.below(size))));
        if logic.has(Classical) {
            order.extend(order.clone().into_iter().map(|(x, y)| (y, x)));
        }
        let mut model = Kripke::new(size, &order, &access);
        for (world, atom) in self.some(6, |dice| (dice.below(size), dice.pick(&ATOMS))) {
            for upper in Vec::from_iter(model.above(world)) {
                model.atoms[upper].insert(atom.into());
            }
        }
        model.fallible[size - 1] = !logic.has(Infallible) && !self.one_in(3);
        while !model.is_model_of(logic) {
            for (x, y) in model.pairs() {
                model.fallible[y] |= model.fallible[x] && (model.order[x][y] || model.access[x][y]);
                model.access[x][x] |= model.fallible[x] && !model.access[x].contains(&true);
            }
            if let Some((x, y)) = logic.conditions().find_map(|it| model.missing_pair(it)) {
                model.access[x][y] = true;
            }
        }
        model
    }

    /// A countermodel in a logic, mostly with one change to the logic, the model or the claim.
    pub fn near_general_model(&mut self) -> Certificate {
        let (change, mut logic) = (self.below(8), self.logic());
        let mut model = self.model_of(logic);
        let (x, y) = self.pick(&model.pairs());
        match change {
            0 | 1 => logic = logic.with(self.pick(Condition::ALL)),
            2 => model.fallible[x] ^= true,
            3 => model.access[x][y] ^= true,
            4 => model.access[x].fill(false),
            _ => {}
        }
        let mut sequent = self.failing_at(&model, 0);
        // Deep in a random formula, a wrong clause seldom changes the verdict.
        let parts = [Term::True, Term::False, Term::Atom(self.pick(&ATOMS).into())];
        for modal in parts.iter().flat_map(|a| [a.dia(), a.boxed()]).filter(|_| self.one_in(3)) {
            let is_forced = model.forcing(&modal)[0];
            if is_forced { &mut sequent.left } else { &mut sequent.right }.push(modal);
        }
        if change == 5 {
            sequent.right.extend(sequent.left.pop());
        }
        let claim = sequent.claim();
        let mut countermodel = general(&claim, &model);
        if change == 6 {
            countermodel.model.worlds[x].atoms.pop();
        }
        let logic = if logic == Logic::FIK { Logic::CK } else { logic };
        Certificate::new(logic, claim, Evidence::Countermodel(countermodel))
    }
}

/// A model as a certificate has it, with its first world as the root.
fn general(claim: &Claim, kripke: &Kripke) -> Countermodel {
    let mut model = Model { root: WorldId(0), worlds: listed(claim, kripke) };
    let fallible =
        Vec::from_iter(kripke.worlds().filter(|&x| kripke.fallible[x]).map(WorldId::new));
    let ids = (0..claim.formulas().entries().len()).map(FormulaId::new);
    let atoms = ids.filter(|&id| matches!(claim.formulas()[id], Formula::Atom(_)));
    fallible.iter().for_each(|x| model.worlds[x.index()].atoms = atoms.clone().collect());
    Countermodel::new(model, fallible)
}
