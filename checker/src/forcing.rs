//! Forcing of formulas and sequents, from the paper's definitions, in a well-formed model.
//!
//! Each formula, and then each block, gets the set of all worlds that force it.

use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, Side, WorldId};

use crate::{Limit, work};

/// Whether the model's root forces the claim.
pub fn root_forces(claim: &Claim, model: &Model) -> Result<bool, Limit> {
    let (formulas, nodes) = (claim.formulas().entries(), &claim.sequent().nodes);
    let frame = Frame::new(model);
    let members: usize = nodes.iter().map(|node| 1 + node.formulas().count()).sum();
    let size = model.worlds.len() + frame.order.len() + frame.access.len();
    if (formulas.len() + members) as u64 * size as u64 > work::FORCING {
        return Err(Limit::Forcing);
    }

    let mut forced = vec![frame.nowhere.clone(); formulas.len()];
    for (index, world) in model.worlds.iter().enumerate() {
        world.atoms.iter().for_each(|atom| forced[atom.index()].insert(WorldId::new(index)));
    }
    for (index, formula) in formulas.iter().enumerate() {
        let at = |part: FormulaId| &forced[part.index()];
        forced[index] = match *formula {
            Formula::Atom(_) | Formula::False => continue,
            Formula::True => frame.nowhere.not(),
            Formula::And(a, b) => at(a).and(at(b)),
            Formula::Or(a, b) => at(a).or(at(b)),
            Formula::Imp(a, b) => frame.all_above(&at(a).not().or(at(b))),
            Formula::Box(a) => frame.all_above(&frame.all_successors(at(a))),
            Formula::Dia(a) => frame.some_successor(at(a)),
        };
    }

    // A world forces Γ ⇒ Δ if it fails to force a member of Γ, or forces a member of Δ.
    let mut sequents = vec![frame.nowhere.clone(); nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        for (side, formula) in node.formulas() {
            sequents[index] = match side {
                Side::Left => sequents[index].or(&forced[formula.index()].not()),
                Side::Right => sequents[index].or(&forced[formula.index()]),
            };
        }
        if let Some((parent, kind)) = node.parent {
            let block = match kind {
                BlockKind::Modal => frame.all_successors(&sequents[index]),
                BlockKind::Implication => frame.all_above(&sequents[index]),
            };
            sequents[parent.index()] = sequents[parent.index()].or(&block);
        }
    }
    Ok(sequents[0].contains(model.root))
}

struct Frame {
    nowhere: Worlds,
    /// The generating pairs of `≤`, lower world first.
    order: Vec<(WorldId, WorldId)>,
    /// For each world, those that a generating pair puts below it.
    below: Vec<Vec<WorldId>>,
    /// The pairs of R.
    access: Vec<(WorldId, WorldId)>,
}

impl Frame {
    fn new(model: &Model) -> Self {
        let (mut order, mut access) = (Vec::new(), Vec::new());
        let mut below = vec![Vec::new(); model.worlds.len()];
        for (world, id) in model.worlds.iter().zip((0..).map(WorldId)) {
            order.extend(world.above.iter().map(|&upper| (id, upper)));
            access.extend(world.successors.iter().map(|&successor| (id, successor)));
            world.above.iter().for_each(|upper| below[upper.index()].push(id));
        }
        Self { nowhere: Worlds(vec![0; model.worlds.len().div_ceil(64)]), order, below, access }
    }

    /// The worlds `w` with `v` in `set` for some `R w v`.
    fn some_successor(&self, set: &Worlds) -> Worlds {
        let mut result = self.nowhere.clone();
        self.access.iter().filter(|(_, v)| set.contains(*v)).for_each(|&(w, _)| result.insert(w));
        result
    }

    /// The worlds `w` with `v` in `set` for all `R w v`.
    fn all_successors(&self, set: &Worlds) -> Worlds {
        self.some_successor(&set.not()).not()
    }

    /// The worlds `w` with `w'` in `set` for all `w ≤ w'`. Failure spreads downward.
    fn all_above(&self, set: &Worlds) -> Worlds {
        let mut failing = set.not();
        let first = self.order.iter().filter(|(_, upper)| failing.contains(*upper));
        let mut spreading: Vec<WorldId> = first.map(|&(lower, _)| lower).collect();
        while let Some(world) = spreading.pop() {
            if !failing.contains(world) {
                failing.insert(world);
                spreading.extend(&self.below[world.index()]);
            }
        }
        failing.not()
    }
}

/// A set of worlds, one bit each. The bits past the last world mean nothing, and are never read.
#[derive(Clone)]
struct Worlds(Vec<u64>);

impl Worlds {
    fn contains(&self, world: WorldId) -> bool {
        (self.0[world.index() / 64] >> (world.0 % 64)) & 1 == 1
    }

    fn insert(&mut self, world: WorldId) {
        self.0[world.index() / 64] |= 1 << (world.0 % 64);
    }

    fn not(&self) -> Self {
        Self(self.0.iter().map(|bits| !bits).collect())
    }

    fn and(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(a, b)| a & b).collect())
    }

    fn or(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(a, b)| a | b).collect())
    }
}
