//! The conflict-driven solver for one modal depth. It saturates a set of variables under the rules
//! that work within one world, or finds a nogood among them.
//!
//! It differs from a SAT solver in two ways. It only ever decides that a variable *holds*, and its
//! analysis resolves away every *forbidden* variable. So all that it learns are nogoods, and each
//! resolution is one rule of the calculus, never a cut.

mod agenda;
mod analysis;
mod assumptions;
mod clauses;
mod decide;
mod rules;

use std::ops::{Index, IndexMut};

use analysis::Analysis;
use assumptions::Assumptions;
use clauses::{ClauseId, Clauses, Watch};
use decide::Decider;
pub use decide::Strategy;
pub use rules::Asks;
use rules::Rules;

use super::nogood::{NogoodId, Nogoods};
use super::order::Rank;
use super::var::Var;
use crate::budget::{Budget, Limited};

/// A variable's number in one solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Local(u32);

impl Local {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A table with an entry for each variable of a solver.
pub struct PerVar<T>(Vec<T>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    Free,
    Holds,
    Forbidden,
}

#[derive(Clone, Copy)]
enum Reason {
    /// Assumed or decided.
    Chosen,
    /// It holds by the rule of this variable.
    RuleOf(Local),
    /// It is forbidden, as it would complete this clause.
    Clause(ClauseId),
    /// It is forbidden, as its rule gives this forbidden part.
    Part(Local),
    /// It is forbidden, as all premises of its rule are.
    Parts,
}

/// A variable that holds, with a reason to forbid it.
type Conflict = (Local, Reason);

/// When and why a variable got its value.
#[derive(Clone, Copy)]
struct Assignment {
    level: u32,
    /// Its place on the trail.
    place: u32,
    reason: Reason,
}

/// A state to go back to, in which all was propagated.
#[derive(Clone, Copy)]
struct Checkpoint {
    trail: usize,
    shown: usize,
    agenda: decide::Mark,
}

#[derive(Default)]
pub struct Solver {
    names: PerVar<Var>,
    rules: Rules,
    watches: PerVar<Vec<Watch>>,
    values: PerVar<Value>,
    origins: PerVar<Assignment>,
    seen: PerVar<bool>,
    trail: Vec<Local>,
    is_shown: PerVar<bool>,
    /// The variables that hold and are of use outside the solver, oldest first.
    shown: Vec<Local>,
    propagated: usize,
    /// Where each level begins. Level 0 has no assumptions, and level 1 has them all.
    levels: Vec<Checkpoint>,
    assumptions: Assumptions,
    clauses: Clauses,
    decider: Decider,
    /// The lists of the last analysis, which are kept for their memory.
    spare: Analysis,
    strategy: Strategy,
    /// How often an assumption was taken back.
    epoch: u32,
    pub conflicts: u64,
    /// Work not yet counted in the budget.
    work: usize,
}

impl Solver {
    pub fn add_var(&mut self, name: Var, is_shown: bool, rank: Rank) -> Local {
        self.is_shown.0.push(is_shown);
        self.names.0.push(name);
        self.rules.add_var();
        self.watches.0.push(Vec::new());
        self.values.0.push(Value::Free);
        self.origins.0.push(Assignment { level: 0, place: 0, reason: Reason::Chosen });
        self.assumptions.add_var();
        self.seen.0.push(false);
        self.decider.add_var(rank);
        Local(self.names.0.len() as u32 - 1)
    }

    /// Says that where `goal` holds, it is worth trying to have these two hold as well.
    pub fn set_guess(&mut self, goal: Local, antecedent: Local, consequent: Local) {
        self.decider.set_guess(goal, antecedent, consequent);
    }

    pub fn has_guessed(&self) -> bool {
        self.decider.has_guessed()
    }

    /// Adds a nogood for good.
    pub fn add_nogood(&mut self, vars: &[Local], nogood: NogoodId) {
        self.attach_anywhere(vars.to_vec(), nogood, None);
    }

    pub fn name(&self, var: Local) -> Var {
        self.names[var]
    }

    pub fn holds(&self, var: Local) -> bool {
        self.values[var] == Value::Holds
    }

    /// Whether a variable is forbidden under no assumption.
    pub fn is_impossible(&mut self, var: Local) -> bool {
        self.backtrack(0);
        // Nothing holds at level 0, so there is no conflict.
        _ = self.propagate();
        self.values[var] == Value::Forbidden
    }

    /// The nogood that has just a variable which was found to be impossible.
    pub fn why_impossible(&mut self, var: Local, nogoods: &mut Nogoods) -> NogoodId {
        self.learn_core((var, self.origins[var].reason), nogoods)
    }

    pub fn shown(&self) -> &[Local] {
        &self.shown
    }

    /// Saturates the assumptions, or returns a nogood among them. It keeps what it can of the last
    /// saturation.
    pub fn solve(
        &mut self,
        assumptions: &[Local],
        strategy: Strategy,
        nogoods: &mut Nogoods,
        budget: &Budget,
    ) -> Limited<Option<NogoodId>> {
        if std::mem::replace(&mut self.strategy, strategy) != strategy {
            self.backtrack(1);
        }
        self.assume(assumptions);
        self.decider.begin();
        let conflict = loop {
            budget.spend(std::mem::take(&mut self.work))?;
            let conflict = self.propagate().err();
            match conflict {
                Some(conflict) if self.levels.len() == 1 => break conflict,
                Some(conflict) => {
                    self.learn(conflict, nogoods);
                    self.conflicts += 1;
                    if strategy.by_activity && self.decider.restart_is_due() {
                        self.backtrack(1);
                    }
                }
                None if self.levels.is_empty() => self.levels.push(self.checkpoint()),
                None if self.assumptions.is_waiting() => {
                    if let Err(conflict) = self.take_assumption() {
                        break conflict;
                    }
                }
                None => {
                    self.reduce_if_due();
                    match self.decider.next(strategy, &self.values, &self.rules, &mut self.work) {
                        Some(var) => self.choose(var),
                        None => return Ok(None),
                    }
                }
            }
        };
        let core = self.learn_core(conflict, nogoods);
        Ok(Some(self.with_wholes(core, nogoods)))
    }

    /// Opens a level on which a free variable holds.
    fn choose(&mut self, var: Local) {
        self.levels.push(self.checkpoint());
        self.assign(var, Value::Holds, Reason::Chosen);
    }

    #[inline]
    fn checkpoint(&self) -> Checkpoint {
        Checkpoint { trail: self.trail.len(), shown: self.shown.len(), agenda: self.decider.mark() }
    }

    #[inline(always)]
    fn assign(&mut self, var: Local, value: Value, reason: Reason) {
        self.values[var] = value;
        self.origins[var] =
            Assignment { level: self.levels.len() as u32, place: self.trail.len() as u32, reason };
        self.trail.push(var);
    }

    #[inline]
    fn forbid(&mut self, var: Local, reason: Reason) -> Result<(), Conflict> {
        match self.values[var] {
            Value::Holds => return Err((var, reason)),
            Value::Free => self.assign(var, Value::Forbidden, reason),
            Value::Forbidden => {}
        }
        Ok(())
    }

    fn backtrack(&mut self, level: usize) {
        let Some(&checkpoint) = self.levels.get(level) else { return };
        self.levels.truncate(level);
        if level == 0 {
            self.take_back_from(0);
        }
        self.restore(checkpoint);
    }

    fn restore(&mut self, Checkpoint { trail, shown, agenda }: Checkpoint) {
        for var in self.trail.drain(trail..) {
            self.values[var] = Value::Free;
        }
        self.propagated = trail;
        self.shown.truncate(shown);
        self.decider.rewind(agenda);
    }

    fn propagate(&mut self) -> Result<(), Conflict> {
        while let Some(&var) = self.trail.get(self.propagated) {
            self.propagated += 1;
            self.work += 1;
            if self.holds(var) {
                if !self.watches[var].is_empty() {
                    self.visit_watches(var)?;
                }
                self.apply_rule(var)?;
                if self.is_shown[var] {
                    self.shown.push(var);
                }
                self.decider.note(var, &self.values, &self.rules);
            } else {
                self.tell_wholes(var)?;
            }
        }
        Ok(())
    }
}

impl<T> PerVar<T> {
    pub fn push(&mut self, entry: T) {
        self.0.push(entry);
    }
}

impl<T> Default for PerVar<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Index<Local> for PerVar<T> {
    type Output = T;

    #[inline]
    fn index(&self, var: Local) -> &T {
        &self.0[var.0 as usize]
    }
}

impl<T> IndexMut<Local> for PerVar<T> {
    #[inline]
    fn index_mut(&mut self, var: Local) -> &mut T {
        &mut self.0[var.0 as usize]
    }
}
