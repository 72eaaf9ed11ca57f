//! The part of a countermodel that its root needs: the worlds, pairs and atoms of one reason why
//! the claim fails there. Where there is a choice of witness, it takes one that it has already.

use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, NodeId, Side, World, WorldId};
use rustc_hash::FxHashSet;

use super::renumber::generated;
use crate::budget::{Budget, Limited};
use crate::logic::forcing::{self, Forcing};

/// A need is hashed, stacked, and compared with its alternatives.
const WORK_PER_NEED: usize = 8;

/// Most candidates for a witness are ruled out by one bit.
const CANDIDATES_PER_WORK: usize = 2;

/// A world on the way up is hashed, and later sorted.
const WORK_PER_UPPER: usize = 2;

pub fn needed(claim: &Claim, model: &Model, budget: &Budget) -> Limited<Model> {
    budget.charge(Forcing::work(claim, model))?;
    let mut part = Part {
        claim,
        model,
        forcing: &Forcing::new(claim, model),
        worlds: model.worlds.iter().map(|_| Kept::default()).collect(),
        met: FxHashSet::default(),
        waiting: Vec::new(),
        work: 0,
    };
    part.sequent();
    while let Some(need) = part.waiting.pop() {
        match need {
            Need::Formula(world, Side::Left, formula) => part.force(world, formula),
            Need::Formula(world, Side::Right, formula) => part.refute(world, formula),
            Need::Above(lower, upper) => part.order(lower, upper),
            Need::Successor(world, successor) => part.access(world, successor),
        }
        budget.spend(std::mem::take(&mut part.work))?;
    }
    let worlds = part.worlds.into_iter().map(|kept| kept.world).collect();
    let mut model = Model { root: model.root, worlds };
    forcing::normalise(&mut model);
    Ok(generated(&model))
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Need {
    /// The world must force the formula if it is on the left, and must not if it is on the right.
    Formula(WorldId, Side, FormulaId),
    Above(WorldId, WorldId),
    Successor(WorldId, WorldId),
}

#[derive(Default)]
struct Kept {
    is_used: bool,
    world: World,
    /// What each world above it must force.
    for_uppers: Vec<FormulaId>,
    for_successors: Vec<(Side, FormulaId)>,
    /// The worlds at or above it in the whole model, in order, once they are asked for.
    upward: Vec<WorldId>,
}

struct Part<'a> {
    claim: &'a Claim,
    model: &'a Model,
    forcing: &'a Forcing,
    worlds: Vec<Kept>,
    met: FxHashSet<Need>,
    waiting: Vec<Need>,
    work: usize,
}

impl Part<'_> {
    fn sequent(&mut self) {
        let mut places: Vec<WorldId> = Vec::new();
        self.worlds[self.model.root.index()].is_used = true;
        for (node, id) in self.claim.sequent().nodes.iter().zip((0..).map(NodeId)) {
            let refutes = |world| !self.forcing.forces_node(world, id);
            let world = match node.parent.map(|(parent, kind)| (places[parent.index()], kind)) {
                None => self.model.root,
                Some((parent, BlockKind::Modal)) => self.successor(parent, refutes),
                Some((parent, BlockKind::Implication)) => self.upper(parent, refutes),
            };
            node.formulas().for_each(|(side, f)| self.need(Need::Formula(world, side, f)));
            places.push(world);
        }
    }

    fn force(&mut self, world: WorldId, formula: FormulaId) {
        let (forcing, left) = (self.forcing, |part| (Side::Left, part));
        match self.claim.formulas()[formula] {
            Formula::True | Formula::False => {}
            Formula::Atom(_) => {
                self.worlds[world.index()].world.atoms.push(formula);
                self.pass_up(world, formula);
            }
            Formula::And(a, b) => self.both(world, [a, b].map(left)),
            Formula::Or(a, b) => _ = self.either(world, [a, b].map(left)),
            Formula::Imp(a, b) => {
                if self.either(world, [(Side::Right, a), left(b)]) == Side::Right {
                    self.pass_up(world, formula);
                }
            }
            Formula::Box(a) => {
                self.pass_on(world, Side::Left, a);
                self.pass_up(world, formula);
            }
            Formula::Dia(a) => {
                let successor = self.successor(world, |y| forcing.forces(y, a));
                self.need(Need::Formula(successor, Side::Left, a));
            }
        }
    }

    fn refute(&mut self, world: WorldId, formula: FormulaId) {
        let (model, forcing, right) = (self.model, self.forcing, |part| (Side::Right, part));
        match self.claim.formulas()[formula] {
            Formula::True | Formula::False | Formula::Atom(_) => {}
            Formula::And(a, b) => _ = self.either(world, [a, b].map(right)),
            Formula::Or(a, b) => self.both(world, [a, b].map(right)),
            Formula::Imp(a, b) => {
                let upper = self.upper(world, |y| forcing.forces(y, a) && !forcing.forces(y, b));
                self.both(upper, [(Side::Left, a), right(b)]);
            }
            Formula::Box(a) => {
                let refutes = |z| !forcing.forces(z, a);
                let sees_one =
                    |y: WorldId| model.worlds[y.index()].successors.iter().copied().any(refutes);
                let upper = self.upper(world, sees_one);
                let successor = self.successor(upper, refutes);
                self.need(Need::Formula(successor, Side::Right, a));
            }
            Formula::Dia(a) => self.pass_on(world, Side::Right, a),
        }
    }

    fn order(&mut self, lower: WorldId, upper: WorldId) {
        self.worlds[lower.index()].world.above.push(upper);
        for formula in self.worlds[lower.index()].for_uppers.clone() {
            self.need(Need::Formula(upper, Side::Left, formula));
        }
        for successor in self.worlds[lower.index()].world.successors.clone() {
            self.complete_square(upper, successor);
        }
    }

    fn access(&mut self, world: WorldId, successor: WorldId) {
        self.worlds[world.index()].world.successors.push(successor);
        for (side, formula) in self.worlds[world.index()].for_successors.clone() {
            self.need(Need::Formula(successor, side, formula));
        }
        for upper in self.worlds[world.index()].world.above.clone() {
            self.complete_square(upper, successor);
        }
    }

    /// Forward confluence, for a world that is below `upper` and has this successor.
    fn complete_square(&mut self, upper: WorldId, successor: WorldId) {
        let above = self.take_upward(successor);
        let corner = self.successor(upper, |world| above.binary_search(&world).is_ok());
        self.worlds[successor.index()].upward = above;
        if corner != successor {
            self.need(Need::Above(successor, corner));
        }
    }

    fn pass_up(&mut self, world: WorldId, formula: FormulaId) {
        self.worlds[world.index()].for_uppers.push(formula);
        for upper in self.worlds[world.index()].world.above.clone() {
            self.need(Need::Formula(upper, Side::Left, formula));
        }
    }

    fn pass_on(&mut self, world: WorldId, side: Side, formula: FormulaId) {
        self.worlds[world.index()].for_successors.push((side, formula));
        for successor in self.worlds[world.index()].world.successors.clone() {
            self.need(Need::Formula(successor, side, formula));
        }
    }

    fn both(&mut self, world: WorldId, parts: [(Side, FormulaId); 2]) {
        parts.into_iter().for_each(|(side, part)| self.need(Need::Formula(world, side, part)));
    }

    /// Takes one that is so: if it can, one that is needed anyway, or else the earlier formula,
    /// which tends to be the smaller. Returns its side.
    fn either(&mut self, world: WorldId, parts: [(Side, FormulaId); 2]) -> Side {
        let rank = |(side, part): (Side, FormulaId)| {
            let is_wrong = self.forcing.forces(world, part) != (side == Side::Left);
            let is_leaf = self.claim.formulas()[part].parts().next().is_none();
            (is_wrong, !self.met.contains(&Need::Formula(world, side, part)), !is_leaf, part)
        };
        let (side, part) = std::cmp::min_by_key(parts[0], parts[1], |&part| rank(part));
        self.need(Need::Formula(world, side, part));
        side
    }

    fn successor(&mut self, world: WorldId, suits: impl Fn(WorldId) -> bool) -> WorldId {
        let candidates = &self.model.worlds[world.index()].successors;
        self.witness(candidates, suits, |successor| Need::Successor(world, successor))
    }

    fn upper(&mut self, world: WorldId, suits: impl Fn(WorldId) -> bool) -> WorldId {
        if suits(world) {
            return world;
        }
        let candidates = self.take_upward(world);
        let upper = self.witness(&candidates, suits, |upper| Need::Above(world, upper));
        self.worlds[world.index()].upward = candidates;
        upper
    }

    /// Of new worlds it takes the last, which in a quotient is one of the highest.
    fn witness(
        &mut self,
        candidates: &[WorldId],
        suits: impl Fn(WorldId) -> bool,
        pair: impl Fn(WorldId) -> Need,
    ) -> WorldId {
        self.work += candidates.len() / CANDIDATES_PER_WORK;
        let rank = |&world: &WorldId| {
            self.worlds[world.index()].is_used.then(|| self.met.contains(&pair(world)))
        };
        let witness = candidates.iter().copied().filter(|&world| suits(world)).max_by_key(rank);
        let witness = witness.expect("what holds in a model has its witness there");
        self.worlds[witness.index()].is_used = true;
        self.need(pair(witness));
        witness
    }

    fn take_upward(&mut self, world: WorldId) -> Vec<WorldId> {
        let mut upward = std::mem::take(&mut self.worlds[world.index()].upward);
        if upward.is_empty() {
            upward.extend(forcing::upward(self.model, world));
            upward.sort_unstable();
            let work = |y: &WorldId| WORK_PER_UPPER + self.model.worlds[y.index()].above.len();
            self.work += upward.iter().map(work).sum::<usize>();
        }
        upward
    }

    fn need(&mut self, need: Need) {
        self.work += WORK_PER_NEED;
        self.waiting.extend(self.met.insert(need).then_some(need));
    }
}
