//! The labelled sequent at the tip of the current branch, and the premises that are still open.
//!
//! Each of its facts names only labels of the branch, and formulas of the table. So a label is
//! fresh if it is new to the branch, and a rule that finds a fact knows that its labels exist.

use std::collections::HashSet;

use fik_certs::logics::labelled::Fact::{self, Access, Left, Order, Right, Successor};
use fik_certs::logics::{Condition, Logic};
use fik_certs::memory::{self, Grow, OutOfMemory};
use fik_certs::{Formula, FormulaId, Formulas, LabelId, Malformed, text};
use foldhash::quality::RandomState;

use crate::{Fault, Limit, work::Work};

pub type Outcome = Result<(), Fault>;

pub struct Branch<'a> {
    pub logic: Logic,
    /// Only citations are paid for. Any other step adds at most a fact for each of its bytes.
    pub work: Work,
    formulas: &'a Formulas,
    /// The labels are those before this one.
    first_fresh: LabelId,
    facts: HashSet<Fact, RandomState>,
    /// The same facts, oldest first.
    trail: Vec<Fact>,
    /// Whether anything is left to derive.
    is_open: bool,
    /// The second premises that are yet to be derived, the next one last.
    waiting: Vec<Premise>,
}

/// An earlier sequent of this branch, with one fact added.
struct Premise {
    /// How many facts that sequent had.
    facts: usize,
    first_fresh: LabelId,
    added: Fact,
}

impl<'a> Branch<'a> {
    /// A branch with nothing to derive, under the limits for a file of so many bytes.
    pub fn new(logic: Logic, formulas: &'a Formulas, bytes: usize) -> Self {
        Self {
            logic,
            work: Work::for_file(bytes),
            formulas,
            first_fresh: LabelId(0),
            facts: HashSet::default(),
            trail: Vec::new(),
            is_open: false,
            waiting: Vec::new(),
        }
    }

    /// Once nothing is left to derive, begins with these facts about the labels before `first_fresh`.
    pub fn begin(&mut self, first_fresh: LabelId, facts: &[Fact]) -> Outcome {
        self.go_back(0, first_fresh);
        self.is_open = true;
        for &fact in facts {
            self.is_in_range(fact)?;
            self.add(fact)?;
        }
        Ok(())
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// Requires that the logic has this condition.
    pub fn needs(&self, condition: Condition) -> Outcome {
        let logic = self.logic;
        if logic.has(condition) { Ok(()) } else { Err(Fault::NotInLogic { condition, logic }) }
    }

    /// Requires that this fact is on the branch.
    pub fn has(&self, fact: Fact) -> Outcome {
        if self.facts.contains(&fact) { Ok(()) } else { self.report_absent(fact) }
    }

    /// Requires `x: A ⇒`, and returns A.
    pub fn has_left(&self, x: LabelId, a: FormulaId) -> Result<&'a Formula, Fault> {
        self.has(Left(x, a))?;
        Ok(&self.formulas[a])
    }

    /// Requires `⇒ x: A`, and returns A.
    pub fn has_right(&self, x: LabelId, a: FormulaId) -> Result<&'a Formula, Fault> {
        self.has(Right(x, a))?;
        Ok(&self.formulas[a])
    }

    pub fn has_label(&self, x: LabelId) -> Outcome {
        if x < self.first_fresh { Ok(()) } else { Err(Fault::NoSuchLabel(x)) }
    }

    /// Requires that a fact's labels are on the branch, and its formula in the table.
    pub fn is_in_range(&self, fact: Fact) -> Outcome {
        match fact {
            Order(x, y) | Access(x, y) => {
                self.has_label(x)?;
                self.has_label(y)
            }
            Left(x, a) | Right(x, a) | Successor(x, a) => {
                self.formulas.entries().get(a.index()).ok_or(Malformed::NoSuchFormula(a))?;
                self.has_label(x)
            }
            _ => Err(Limit::Unknown.into()),
        }
    }

    /// The id of `⊥`, if the claim has it.
    pub fn falsum(&self) -> Result<FormulaId, Fault> {
        self.formulas.find(&Formula::False).ok_or(Fault::NotInClaim("false"))
    }

    /// The id of `⊤`, if the claim has it.
    pub fn verum(&self) -> Result<FormulaId, Fault> {
        self.formulas.find(&Formula::True).ok_or(Fault::NotInClaim("true"))
    }

    /// Adds a label, which is in no fact yet.
    pub fn fresh(&mut self) -> Result<LabelId, Fault> {
        let label = self.first_fresh;
        self.first_fresh = LabelId(label.0.checked_add(1).ok_or(Limit::Branch)?);
        Ok(label)
    }

    /// Adds a fact whose labels and formula are known to exist.
    pub fn add(&mut self, fact: Fact) -> Outcome {
        self.facts.try_reserve(1).map_err(OutOfMemory::from)?;
        if self.facts.insert(fact) {
            self.trail.try_push(fact)?;
        }
        Ok(())
    }

    /// Leaves for later the present sequent, with one such fact added.
    pub fn second_premise(&mut self, added: Fact) -> Outcome {
        let premise = Premise { facts: self.trail.len(), first_fresh: self.first_fresh, added };
        Ok(self.waiting.try_push(premise)?)
    }

    /// Closes this branch, and moves to the latest second premise, if one is left.
    pub fn close(&mut self) -> Outcome {
        let Some(Premise { facts, first_fresh, added }) = self.waiting.pop() else {
            self.is_open = false;
            return Ok(());
        };
        self.go_back(facts, first_fresh);
        self.add(added)
    }

    /// Keeps just the oldest so many facts, and the labels before `first_fresh`.
    fn go_back(&mut self, facts: usize, first_fresh: LabelId) {
        for fact in self.trail.drain(facts..) {
            self.facts.remove(&fact);
        }
        self.first_fresh = first_fresh;
    }

    /// Always fails, and says why this fact is not on the branch.
    #[cold]
    fn report_absent(&self, fact: Fact) -> Outcome {
        self.is_in_range(fact)?;
        let text = |a| text::formula_excerpt(self.formulas, a);
        Err(match fact {
            Order(from, to) => Fault::NoPair { from, relation: "≤", to },
            Access(from, to) => Fault::NoPair { from, relation: "R", to },
            Left(label, a) => Fault::NotAtLabel { formula: text(a)?, side: "left", label },
            Right(label, a) => Fault::NotAtLabel { formula: text(a)?, side: "right", label },
            Successor(label, a) => {
                let formula = memory::to_string(format_args!("◆({})", text(a)?))?;
                Fault::NotAtLabel { formula, side: "right", label }
            }
            _ => Limit::Unknown.into(),
        })
    }
}
