//! The state of a derivation that is being written: which variables are covered at which node.
//!
//! Figure 1 has no contraction, so a consumed formula cannot be used again. It stays *covered*,
//! though: what its rule left behind can do all that it could.

use fik_certs::{Claim, FormulaId, Formulas, Node, NodeId, Rule, Sequent, Side, Step};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::logic::goal::side_mut;
use crate::logic::shape::Shape;
use crate::search::learning::Knowledge;
use crate::search::learning::nogood::{GuardId, Nogoods};
use crate::search::learning::var::{Expansion, Meaning, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cover {
    /// The formula is there.
    Present,
    /// It was consumed, and both its parts are covered.
    Parts,
    /// It was consumed, and this part is covered. The part of a diamond is its block.
    Part(Var),
    /// This block covers the variable's pattern.
    Block(NodeId),
    /// The guard's reason is covered at the parent.
    Guard(GuardId),
}

pub type Entry = (NodeId, Var, Cover);

/// All that some variables rest on.
pub struct Footprint {
    /// Each node comes after its parent. A guard's reason makes the first an ancestor.
    pub nodes: Vec<NodeId>,
    pub entries: Vec<Entry>,
}

pub struct Frame {
    pub shape: Shape,
    /// Its own steps are those from `first_step` on. The others are of the frames that wait for it.
    pub steps: Vec<Step>,
    first_step: usize,
    /// Most steps are at one node, whose formulas are looked up in `near`, not in `covers`.
    focus: NodeId,
    /// By formula and side. Frames that wait for this one share it, and `level` tells them apart.
    near: Vec<[Near; 2]>,
    level: u32,
    covers: FxHashMap<(NodeId, Var), Cover>,
    trail: Vec<Change>,
}

/// The level of the frame that wrote a cover, and the cover.
type Near = (u32, Cover);

/// What an entry was before it was set.
enum Change {
    Near(FormulaId, Side, Near),
    Far(NodeId, Var, Option<Cover>),
}

#[derive(Clone, Copy)]
pub struct Mark(usize, NodeId);

impl Frame {
    pub fn first(claim: &Claim, entries: &[Entry]) -> Self {
        let near = vec![[(0, Cover::Present); 2]; claim.formulas().entries().len()];
        Self::new(claim.sequent(), NodeId(0), entries, (near, 1))
    }

    /// A frame for a lemma. This one is of no use until it takes that one back.
    pub fn lend(&mut self, sequent: &Sequent, focus: NodeId, entries: &[Entry]) -> Self {
        let near = std::mem::take(&mut self.near);
        let lent = Self::new(sequent, focus, entries, (near, self.level + 1));
        Self { first_step: self.steps.len(), steps: std::mem::take(&mut self.steps), ..lent }
    }

    /// Returns the steps of the lemma.
    pub fn take_back(&mut self, mut lent: Self) -> Vec<Step> {
        lent.trail.retain(|change| matches!(change, Change::Near(..)));
        lent.rewind(Mark(0, lent.shape.fresh()));
        (self.near, self.steps) = (lent.near, lent.steps);
        self.steps.drain(lent.first_step..).collect()
    }

    fn new(
        sequent: &Sequent,
        focus: NodeId,
        entries: &[Entry],
        (near, level): (Vec<[Near; 2]>, u32),
    ) -> Self {
        let (shape, trail) = (Shape::of(sequent), Vec::with_capacity(2 * entries.len()));
        let (steps, covers) = Default::default();
        let mut this = Self { shape, steps, first_step: 0, focus, near, level, covers, trail };
        entries.iter().for_each(|&(node, var, cover)| this.set(node, var, cover));
        this
    }

    #[inline]
    pub fn cover(&self, node: NodeId, var: Var) -> Option<Cover> {
        match var.meaning() {
            Meaning::Formula(side, formula) if node == self.focus => {
                let (level, cover) = self.near[formula.index()][side as usize];
                (level == self.level).then_some(cover)
            }
            _ => self.covers.get(&(node, var)).copied(),
        }
    }

    pub fn covers(&self, node: NodeId, var: Var) -> bool {
        self.cover(node, var).is_some()
    }

    /// Whether these are all formulas, and all present.
    pub fn has_all(&self, node: NodeId, vars: &[Var]) -> bool {
        vars.iter().all(|&var| matches!(self.cover(node, var), Some(Cover::Present)))
    }

    /// The node that covers a block variable which is known to be covered.
    pub fn block(&self, node: NodeId, var: Var) -> NodeId {
        match self.cover(node, var) {
            Some(Cover::Block(block)) => block,
            _ => unreachable!("a nogood is only used where its blocks are covered"),
        }
    }

    #[inline]
    pub fn set(&mut self, node: NodeId, var: Var, cover: Cover) {
        self.trail.push(match var.meaning() {
            Meaning::Formula(side, formula) if node == self.focus => {
                let slot = &mut self.near[formula.index()][side as usize];
                Change::Near(formula, side, std::mem::replace(slot, (self.level, cover)))
            }
            _ => Change::Far(node, var, self.covers.insert((node, var), cover)),
        });
    }

    /// Writes a step, and returns what it copied, if it is an (inter).
    pub fn write(&mut self, node: NodeId, rule: Rule) -> Vec<(NodeId, NodeId)> {
        let step = Step { node, rule };
        let copies = self.shape.apply(&step);
        self.steps.push(step);
        copies
    }

    pub fn mark(&self) -> Mark {
        Mark(self.trail.len(), self.shape.fresh())
    }

    pub fn rewind(&mut self, Mark(trail, fresh): Mark) {
        for change in self.trail.drain(trail..).rev() {
            match change {
                Change::Near(formula, side, before) => {
                    self.near[formula.index()][side as usize] = before
                }
                Change::Far(node, var, Some(before)) => _ = self.covers.insert((node, var), before),
                Change::Far(node, var, None) => _ = self.covers.remove(&(node, var)),
            }
        }
        self.shape.rewind(fresh);
    }

    /// What covers these variables at a node, down to formulas that are present.
    pub fn footprint(
        &self,
        node: NodeId,
        vars: &[Var],
        known: &Knowledge,
        nogoods: &Nogoods,
    ) -> Footprint {
        let mut ancestors = vec![node];
        let mut others = Vec::new();
        let mut entries = Vec::with_capacity(2 * vars.len());
        let mut seen_nodes = FxHashSet::from_iter([node]);
        let mut seen = FxHashSet::with_capacity_and_hasher(vars.len(), Default::default());
        let mut stack: Vec<(NodeId, Var)> = vars.iter().map(|&var| (node, var)).collect();
        while let Some((node, var)) = stack.pop() {
            let cover = self.cover(node, var).expect("a nogood is only used where it is covered");
            if cover != Cover::Present && !seen.insert((node, var)) {
                continue;
            }
            entries.push((node, var, cover));
            match (cover, var.meaning()) {
                (Cover::Parts, _) => stack.extend(both_parts(var, known.table).map(|p| (node, p))),
                (Cover::Part(part), _) => stack.push((node, part)),
                (Cover::Block(block), Meaning::Block(pattern) | Meaning::Upper(pattern)) => {
                    others.extend(seen_nodes.insert(block).then_some(block));
                    stack.extend(known.patterns.vars(pattern).iter().map(|&var| (block, var)));
                }
                (Cover::Guard(guard), _) => {
                    let (parent, _) = self.shape.parent(node).expect("a guard is in a successor");
                    ancestors.extend(seen_nodes.insert(parent).then_some(parent));
                    stack.extend(nogoods.reason(guard).map(|var| (parent, var)));
                }
                _ => {}
            }
        }
        ancestors.reverse();
        Footprint { nodes: [ancestors, others].concat(), entries }
    }
}

impl Footprint {
    /// The entries with the nodes numbered from 0, sorted, and the sequent that they describe.
    pub fn abstracted(&self, shape: &Shape) -> (Vec<Entry>, Sequent) {
        let numbers: FxHashMap<NodeId, NodeId> =
            self.nodes.iter().copied().zip((0..).map(NodeId)).collect();
        let mut entries: Vec<Entry> = moved(&self.entries, |node| numbers[&node]).collect();
        // A variable has one cover at a node, so one word is key enough.
        let key = |&(node, var, _): &Entry| u64::from(node.0) << 32 | u64::from(var.code());
        entries.sort_unstable_by_key(key);
        entries.dedup_by_key(|entry| key(entry));
        let node = |&id| {
            let parent = shape.parent(id).and_then(|(up, kind)| Some((*numbers.get(&up)?, kind)));
            Node { parent, ..Node::default() }
        };
        (entries, Sequent { nodes: self.nodes.iter().map(node).collect() })
    }
}

/// The same entries at other nodes.
pub fn moved(entries: &[Entry], image: impl Fn(NodeId) -> NodeId) -> impl Iterator<Item = Entry> {
    entries.iter().map(move |&(node, var, cover)| match cover {
        Cover::Block(block) => (image(node), var, Cover::Block(image(block))),
        _ => (image(node), var, cover),
    })
}

/// Puts the formulas that are present into a sequent of the right shape.
pub fn fill(sequent: &mut Sequent, entries: &[Entry]) {
    let place = |&(node, var, _): &Entry| var.formula().map(|(side, _)| (node, side));
    for run in entries.chunk_by(|a, b| place(a) == place(b)) {
        let Some((node, side)) = place(&run[0]) else { continue };
        let formulas = side_mut(&mut sequent.nodes[node.index()], side);
        let present = run.iter().filter(|entry| entry.2 == Cover::Present);
        formulas.reserve_exact(run.len());
        formulas.extend(present.filter_map(|entry| Some(entry.1.formula()?.1)));
    }
}

fn both_parts(var: Var, table: &Formulas) -> [Var; 2] {
    match var.expansion(table) {
        Expansion::Both(a, b) => [a, b],
        _ => unreachable!("only a rule with one premise leaves both parts"),
    }
}
