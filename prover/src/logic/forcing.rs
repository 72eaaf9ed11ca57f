//! Forcing, heredity and confluence, for shrinking, explaining and importing countermodels.

use fik_certs::logics::{Condition, Countermodel, Logic};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, NodeId, Side, WorldId};

use super::world_sets::{self, WorldSet, WorldSets};

/// To follow a pair is to test one bit, so this many make a unit of work.
const PAIRS_PER_WORK: u64 = 4;

/// Which world forces which subformula and which node of a claim.
pub struct Forcing {
    formulas: usize,
    /// A set for each formula, then one for each node.
    table: WorldSets,
}

impl Forcing {
    /// A bound on the cells that [`Forcing::new`] fills and the pairs that it follows.
    pub fn cost(claim: &Claim, model: &Model) -> usize {
        let rows = claim.formulas().entries().len() + super::goal::size(claim.sequent());
        rows.saturating_mul(size(model))
    }

    /// The work of [`Forcing::new`], which takes 64 worlds at a time where it follows no pair.
    pub fn work(claim: &Claim, model: &Model) -> u64 {
        let (order, access) = (order(model).count() as u64, access(model).count() as u64);
        let words = model.worlds.len().div_ceil(64) as u64;
        let pairs = claim.formulas().entries().iter().map(|formula| match formula {
            Formula::Imp(..) => order,
            Formula::Box(_) => order + access,
            Formula::Dia(_) => access,
            _ => 0,
        });
        let sequent = super::goal::size(claim.sequent()) as u64;
        pairs.map(|pairs| words + pairs / PAIRS_PER_WORK).sum::<u64>()
            + sequent * (words + order + access)
    }

    /// Forcing in a model of FIK.
    pub fn new(claim: &Claim, model: &Model) -> Self {
        Self::general(claim, model, &[], Logic::FIK)
    }

    /// Forcing in a model of any logic, as a certificate has it.
    pub fn of(claim: &Claim, countermodel: &Countermodel, logic: Logic) -> Self {
        Self::general(claim, &countermodel.model, &countermodel.fallible, logic)
    }

    /// The same for a model that lists `⊥` among its atoms.
    pub fn in_logic(claim: &Claim, model: &Model, logic: Logic) -> Self {
        Self::general(claim, model, &super::fallible::worlds_of(claim, model), logic)
    }

    fn general(claim: &Claim, model: &Model, fallible: &[WorldId], logic: Logic) -> Self {
        let add_fallible =
            |row: &mut WorldSet| fallible.iter().for_each(|&w| world_sets::insert(row, w));
        let (formulas, nodes) = (claim.formulas().entries(), &claim.sequent().nodes);
        let mut frame = Frame::of(model);
        let mut table = WorldSets::new(formulas.len() + nodes.len(), model.worlds.len());
        for (world, id) in model.worlds.iter().zip(worlds(model)) {
            world.atoms.iter().for_each(|atom| world_sets::insert(&mut table[atom.index()], id));
        }
        for (index, formula) in formulas.iter().enumerate() {
            let (done, row) = table.split(index);
            let mut combine = |a: FormulaId, b: FormulaId, by: fn(u64, u64) -> u64| {
                let parts = done(a.index()).iter().zip(done(b.index()));
                row.iter_mut().zip(parts).for_each(|(word, (&a, &b))| *word = by(a, b));
            };
            match *formula {
                Formula::Atom(_) => {}
                Formula::False => add_fallible(row),
                Formula::True => row.fill(!0),
                Formula::And(a, b) => combine(a, b, |a, b| a & b),
                Formula::Or(a, b) => combine(a, b, |a, b| a | b),
                Formula::Imp(a, b) => combine(a, b, |a, b| !a | b),
                Formula::Box(a) => frame.all_successors(done(a.index()), row),
                Formula::Dia(a) => frame.some_successor(done(a.index()), row),
            }
            if looks_up(formula, logic) {
                frame.keep_hereditary(row);
            }
        }
        for (index, node) in nodes.iter().enumerate().rev() {
            let (done, row) = table.split(formulas.len() + index);
            add_fallible(row);
            for (side, f) in node.formulas() {
                let flip = if side == Side::Left { !0 } else { 0 };
                row.iter_mut()
                    .zip(done(f.index()))
                    .for_each(|(word, forced)| *word |= forced ^ flip);
            }
            let Some((parent, kind)) = node.parent else { continue };
            let mut block = row.to_vec();
            match kind {
                BlockKind::Modal => frame.all_successors(row, &mut block),
                BlockKind::Implication => frame.keep_hereditary(&mut block),
            }
            let parent = &mut table[formulas.len() + parent.index()];
            parent.iter_mut().zip(block).for_each(|(word, forced)| *word |= forced);
        }
        Self { formulas: formulas.len(), table }
    }

    pub fn forces(&self, world: WorldId, formula: FormulaId) -> bool {
        world_sets::contains(self.worlds_forcing(formula), world)
    }

    /// Past the last world, the set may have any members.
    pub fn worlds_forcing(&self, formula: FormulaId) -> &WorldSet {
        &self.table[formula.index()]
    }

    pub fn forces_claim(&self, world: WorldId) -> bool {
        self.forces_node(world, NodeId(0))
    }

    /// Whether a world forces the sequent at a node of the claim.
    pub fn forces_node(&self, world: WorldId, node: NodeId) -> bool {
        world_sets::contains(&self.table[self.formulas + node.index()], world)
    }
}

/// Whether the clause for a formula speaks of each world above. With forward confluence, that for
/// `◇` need not.
pub fn looks_up(formula: &Formula, logic: Logic) -> bool {
    match formula {
        Formula::Imp(..) | Formula::Box(_) => true,
        Formula::Dia(_) => !logic.has(Condition::ForwardConfluent),
        _ => false,
    }
}

struct Frame {
    access: Vec<(WorldId, WorldId)>,
    below: Vec<Vec<WorldId>>,
    /// The worlds that have any below them.
    uppers: Vec<WorldId>,
    stack: Vec<WorldId>,
}

impl Frame {
    fn of(model: &Model) -> Self {
        let mut below = vec![Vec::new(); model.worlds.len()];
        order(model).for_each(|(lower, upper)| below[upper.index()].push(lower));
        let uppers = worlds(model).filter(|world| !below[world.index()].is_empty()).collect();
        Self { access: access(model).collect(), below, uppers, stack: Vec::new() }
    }

    fn some_successor(&self, targets: &WorldSet, row: &mut WorldSet) {
        for &(x, y) in &self.access {
            row[x.index() / 64] |= u64::from(world_sets::contains(targets, y)) << (x.0 % 64);
        }
    }

    fn all_successors(&self, targets: &WorldSet, row: &mut WorldSet) {
        row.fill(!0);
        for &(x, y) in &self.access {
            row[x.index() / 64] &= !(u64::from(!world_sets::contains(targets, y)) << (x.0 % 64));
        }
    }

    /// Leaves in only the worlds that have all above them in too.
    fn keep_hereditary(&mut self, row: &mut WorldSet) {
        self.stack.extend(self.uppers.iter().filter(|&&world| !world_sets::contains(row, world)));
        while let Some(world) = self.stack.pop() {
            let lower = self.below[world.index()].iter();
            self.stack.extend(lower.filter(|&&lower| world_sets::remove(row, lower)));
        }
    }
}

/// The number of worlds and pairs.
pub fn size(model: &Model) -> usize {
    model.worlds.iter().map(|world| 1 + world.above.len() + world.successors.len()).sum()
}

pub fn worlds(model: &Model) -> impl DoubleEndedIterator<Item = WorldId> + Clone + use<> {
    (0..model.worlds.len()).map(WorldId::new)
}

/// The generating pairs of `≤`.
pub fn order(model: &Model) -> impl Iterator<Item = (WorldId, WorldId)> {
    worlds(model).flat_map(|w| model.worlds[w.index()].above.iter().map(move |&v| (w, v)))
}

/// The pairs of R.
pub fn access(model: &Model) -> impl Iterator<Item = (WorldId, WorldId)> {
    worlds(model).flat_map(|w| model.worlds[w.index()].successors.iter().map(move |&v| (w, v)))
}

/// The worlds at or above one, nearest first.
pub fn upward(model: &Model, from: WorldId) -> impl Iterator<Item = WorldId> {
    let mut seen = rustc_hash::FxHashSet::from_iter([from]);
    let mut queue = std::collections::VecDeque::from([from]);
    std::iter::from_fn(move || {
        let world = queue.pop_front()?;
        queue.extend(model.worlds[world.index()].above.iter().filter(|&&next| seen.insert(next)));
        Some(world)
    })
}

/// An atom that breaks heredity between two worlds.
pub fn lost_atom(model: &Model, lower: WorldId, upper: WorldId) -> Option<FormulaId> {
    let kept = &model.worlds[upper.index()].atoms;
    model.worlds[lower.index()].atoms.iter().copied().find(|p| kept.binary_search(p).is_err())
}

pub fn is_forward_confluent(model: &Model) -> bool {
    order(model).all(|(lower, upper)| {
        let targets = &model.worlds[upper.index()].successors;
        let is_target = |t: WorldId| targets.binary_search(&t).is_ok();
        let answered = |&y| is_target(y) || upward(model, y).any(is_target);
        model.worlds[lower.index()].successors.iter().all(answered)
    })
}

/// Sorts each list of a model and drops repeats, as a certificate requires.
pub fn normalise(model: &mut Model) {
    fn set<T: Ord>(list: &mut Vec<T>) {
        list.sort_unstable();
        list.dedup();
    }
    for world in &mut model.worlds {
        set(&mut world.atoms);
        set(&mut world.above);
        set(&mut world.successors);
    }
}
