//! The sequent at the tip of the current branch, and the premises that are still open.
//!
//! This is what the rules may ask of a sequent and do to it. But for (⊃R1') and the map of a lemma,
//! the two calculi differ only here: in CC_FIK nothing is consumed, and multiplicity does not count.

use fik_certs::memory::{self, Grow, OutOfMemory};
use fik_certs::{BlockKind, Calculus, Formula, FormulaId, Formulas, Malformed, NodeId, Sequent};
use fik_certs::{Side, text};

use crate::contents::{Contents, Member};
use crate::work::{self, Work};
use crate::{Fault, Limit};

pub type Outcome = Result<(), Fault>;

pub struct Branch<'a> {
    pub formulas: &'a Formulas,
    pub calculus: Calculus,
    sequent: Contents,
    /// Whether anything is left to derive.
    is_open: bool,
    /// The second premises that are yet to be derived, the next one last.
    waiting: Vec<Premise>,
    work: Work,
    most_changes: usize,
}

/// An earlier sequent of this branch, with `principal` consumed and `part` added in its place.
struct Premise {
    /// How many changes had made that sequent.
    changes: usize,
    node: NodeId,
    side: Side,
    principal: FormulaId,
    part: FormulaId,
}

impl<'a> Branch<'a> {
    /// A branch with nothing to derive, under the limits for a file of so many bytes.
    pub fn new(table: &'a Formulas, calculus: Calculus, bytes: usize) -> Result<Self, OutOfMemory> {
        Ok(Self {
            formulas: table,
            calculus,
            sequent: Contents::new()?,
            is_open: false,
            waiting: Vec::new(),
            work: Work::for_file(bytes),
            most_changes: work::most_changes(bytes),
        })
    }

    /// Once nothing is left to derive, begins with this sequent. Its nodes keep their numbers.
    pub fn begin(&mut self, goal: &Sequent) -> Outcome {
        goal.validate(self.formulas)?;
        self.sequent.undo_to(0);
        self.is_open = true;
        for node in &goal.nodes {
            let id = match node.parent {
                None => NodeId(0),
                Some((parent, kind)) => self.add_block(parent, kind)?,
            };
            node.formulas().try_for_each(|(side, a)| self.add(id, side, a))?;
        }
        Ok(())
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// Requires that a node has this formula on one side, and returns it.
    pub fn has(&self, node: NodeId, side: Side, a: FormulaId) -> Result<&'a Formula, Fault> {
        self.has_copies(node, side, a, 1)?;
        Ok(&self.formulas[a])
    }

    /// Requires that a node has `⊥` or `⊤` on one side. The table may lack it, and so its name.
    pub fn has_constant(&self, node: NodeId, side: Side, constant: Formula, name: &str) -> Outcome {
        match self.formulas.find(&constant) {
            Some(a) => self.has_copies(node, side, a, 1),
            None => Err(Fault::absent(memory::to_string(name)?, side, node, 1)),
        }
    }

    /// Requires that a side of a node includes this multiset.
    pub fn has_all(&mut self, node: NodeId, side: Side, multiset: &[FormulaId]) -> Outcome {
        self.work.spend(multiset.len())?;
        let mut sorted = memory::collect(multiset.iter().copied())?;
        sorted.sort_unstable();
        for copies in sorted.chunk_by(|a, b| a == b) {
            let needed = if self.calculus == Calculus::C { copies.len() } else { 1 };
            self.has_copies(node, side, copies[0], needed)?;
        }
        Ok(())
    }

    /// Requires that `block` is of this kind, and directly inside `node`.
    pub fn has_block(&self, node: NodeId, kind: BlockKind, block: NodeId) -> Outcome {
        if self.sequent.copies(node, Member::Block(kind, block)) > 0 {
            return Ok(());
        }
        self.has_node(block)?;
        Err(Fault::not_a_block(block, kind, node))
    }

    /// The left formulas of a node, each as often as it occurs, and its modal blocks, in order.
    pub fn left_and_modal(&self, node: NodeId) -> Result<Vec<Member>, OutOfMemory> {
        let mut members = memory::collect(self.sequent.left_and_modal(node))?;
        members.sort_unstable();
        Ok(members)
    }

    /// Adds a formula to a node that is known to exist.
    pub fn add(&mut self, node: NodeId, side: Side, a: FormulaId) -> Outcome {
        self.pay_for_a_change()?;
        Ok(self.sequent.add(node, side, a)?)
    }

    /// In C_FIK, removes one copy of a formula that is known to be there.
    pub fn consume(&mut self, node: NodeId, side: Side, a: FormulaId) -> Outcome {
        if self.calculus == Calculus::C {
            self.pay_for_a_change()?;
            self.sequent.remove(node, side, a)?;
        }
        Ok(())
    }

    /// Adds an empty block to a node that is known to exist.
    pub fn add_block(&mut self, parent: NodeId, kind: BlockKind) -> Result<NodeId, Fault> {
        self.pay_for_a_change()?;
        Ok(self.sequent.add_block(parent, kind)?)
    }

    /// Leaves for later the present sequent, with `principal` consumed and `part` added.
    pub fn second_premise_replaces(
        &mut self,
        node: NodeId,
        side: Side,
        principal: FormulaId,
        part: FormulaId,
    ) -> Outcome {
        let changes = self.sequent.changes();
        Ok(self.waiting.try_push(Premise { changes, node, side, principal, part })?)
    }

    /// Closes this branch, and moves to the latest second premise, if one is left.
    pub fn close(&mut self) -> Outcome {
        let Some(Premise { changes, node, side, principal, part }) = self.waiting.pop() else {
            self.is_open = false;
            return Ok(());
        };
        self.sequent.undo_to(changes);
        self.consume(node, side, principal)?;
        self.add(node, side, part)
    }

    fn has_copies(&self, node: NodeId, side: Side, a: FormulaId, needed: usize) -> Outcome {
        if self.sequent.copies(node, Member::Formula(side, a)) >= needed {
            return Ok(());
        }
        self.formulas.entries().get(a.index()).ok_or(Malformed::NoSuchFormula(a))?;
        self.has_node(node)?;
        Err(Fault::absent(text::formula_excerpt(self.formulas, a)?, side, node, needed))
    }

    fn has_node(&self, id: NodeId) -> Outcome {
        if id.index() < self.sequent.nodes() { Ok(()) } else { Err(Fault::NoSuchNode(id)) }
    }

    fn pay_for_a_change(&mut self) -> Result<(), Limit> {
        if self.sequent.changes() >= self.most_changes {
            return Err(Limit::Branch);
        }
        self.work.spend(1)
    }
}
