//! Forcing and the frame conditions, for shrinking, explaining and importing countermodels.

use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, NodeId, Side, WorldId};

/// Which world forces which subformula and which node of a claim.
pub struct Forcing {
    worlds: usize,
    formulas: usize,
    /// A row for each formula, then one for each node.
    table: Vec<bool>,
}

impl Forcing {
    /// The work of [`Forcing::new`], which also bounds its memory in bytes.
    pub fn cost(claim: &Claim, model: &Model) -> usize {
        let rows = claim.formulas().entries().len() + super::goal::size(claim.sequent());
        rows.saturating_mul(size(model))
    }

    pub fn new(claim: &Claim, model: &Model) -> Self {
        let (formulas, nodes) = (claim.formulas().entries(), &claim.sequent().nodes);
        let n = model.worlds.len();
        let below = below(model);
        let mut table = vec![false; (formulas.len() + nodes.len()) * n];
        for (w, world) in model.worlds.iter().enumerate() {
            world.atoms.iter().for_each(|atom| table[atom.index() * n + w] = true);
        }
        let mut stack = Vec::new();
        for (index, formula) in formulas.iter().enumerate() {
            let (done, rest) = table.split_at_mut(index * n);
            let at = |f: FormulaId, w: usize| done[f.index() * n + w];
            for (w, (cell, world)) in rest.iter_mut().zip(&model.worlds).enumerate() {
                *cell = match *formula {
                    Formula::False | Formula::Atom(_) => *cell,
                    Formula::True => true,
                    Formula::And(a, b) => at(a, w) && at(b, w),
                    Formula::Or(a, b) => at(a, w) || at(b, w),
                    Formula::Imp(a, b) => !at(a, w) || at(b, w),
                    Formula::Box(a) => world.successors.iter().all(|v| at(a, v.index())),
                    Formula::Dia(a) => world.successors.iter().any(|v| at(a, v.index())),
                };
            }
            if let Formula::Imp(..) | Formula::Box(_) = formula {
                keep_hereditary(&mut rest[..n], &below, &mut stack);
            }
        }
        for (index, node) in nodes.iter().enumerate().rev() {
            let row = (formulas.len() + index) * n;
            for (side, f) in node.formulas() {
                for w in 0..n {
                    table[row + w] |= table[f.index() * n + w] == (side == Side::Right);
                }
            }
            let Some((parent, kind)) = node.parent else { continue };
            let mut block = table[row..row + n].to_vec();
            if kind == BlockKind::Implication {
                keep_hereditary(&mut block, &below, &mut stack);
            }
            for (w, world) in model.worlds.iter().enumerate() {
                table[(formulas.len() + parent.index()) * n + w] |= match kind {
                    BlockKind::Modal => world.successors.iter().all(|v| block[v.index()]),
                    BlockKind::Implication => block[w],
                };
            }
        }
        Self { worlds: n, formulas: formulas.len(), table }
    }

    pub fn forces(&self, world: WorldId, formula: FormulaId) -> bool {
        self.table[formula.index() * self.worlds + world.index()]
    }

    pub fn forces_claim(&self, world: WorldId) -> bool {
        self.forces_node(world, NodeId(0))
    }

    /// Whether a world forces the sequent at a node of the claim.
    pub fn forces_node(&self, world: WorldId, node: NodeId) -> bool {
        self.table[(self.formulas + node.index()) * self.worlds + world.index()]
    }
}

/// Leaves true only the worlds at which, and above which, all is true.
fn keep_hereditary(row: &mut [bool], below: &[Vec<usize>], stack: &mut Vec<usize>) {
    stack.extend((0..row.len()).filter(|&w| !row[w] && !below[w].is_empty()));
    while let Some(w) = stack.pop() {
        stack.extend(below[w].iter().filter(|&&lower| std::mem::take(&mut row[lower])));
    }
}

fn below(model: &Model) -> Vec<Vec<usize>> {
    let mut below = vec![Vec::new(); model.worlds.len()];
    for (lower, upper) in order(model) {
        below[upper.index()].push(lower.index());
    }
    below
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
