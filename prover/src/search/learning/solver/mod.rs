//! The conflict-driven solver for one modal depth. It saturates a set of variables under the rules
//! that work within one world, or finds a nogood among them.
//!
//! It differs from a SAT solver in two ways. It only ever decides that a variable *holds*, and its
//! analysis resolves away every *forbidden* variable. So all that it learns are nogoods, and each
//! resolution is one rule of the calculus, never a cut.

mod analysis;
mod clauses;
mod decide;

use std::ops::{Index, IndexMut};

use clauses::{ClauseId, Clauses, Watch};
use decide::Decider;
pub use decide::Strategy;

use super::nogood::{NogoodId, Nogoods};
use super::var::{Expansion, Var};
use crate::budget::{Budget, Limited};

/// A variable's number in one solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Local(u32);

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
    /// It is forbidden, as both premises of its rule are.
    Parts,
}

/// A variable that holds, with a reason to forbid it.
type Conflict = (Local, Reason);

/// Where a level begins. Level 0 has no assumptions, and level 1 has them all.
#[derive(Clone, Copy)]
struct Level {
    trail: usize,
    agenda: decide::Mark,
}

#[derive(Default)]
pub struct Solver {
    names: PerVar<Var>,
    rules: PerVar<Expansion<Local>>,
    /// The variables whose rule has this one as a part.
    wholes: PerVar<Vec<Local>>,
    watches: PerVar<Vec<Watch>>,
    values: PerVar<Value>,
    origins: PerVar<(u32, Reason)>,
    seen: PerVar<bool>,
    trail: Vec<Local>,
    propagated: usize,
    levels: Vec<Level>,
    clauses: Clauses,
    decider: Decider,
    strategy: Strategy,
    calls: u64,
    pub conflicts: u64,
    /// Work not yet counted in the budget.
    work: usize,
}

impl Solver {
    pub fn add_var(&mut self, name: Var) -> Local {
        self.names.0.push(name);
        self.rules.0.push(Expansion::None);
        self.wholes.0.push(Vec::new());
        self.watches.0.push(Vec::new());
        self.values.0.push(Value::Free);
        self.origins.0.push((0, Reason::Chosen));
        self.seen.0.push(false);
        self.decider.add_var();
        Local(self.names.0.len() as u32 - 1)
    }

    /// Gives a variable its rule. Of two premises, the first is the one to try first.
    pub fn set_rule(&mut self, whole: Local, rule: Expansion<Local>) {
        self.backtrack(0);
        self.rules[whole] = rule;
        if let Expansion::Both(a, b) | Expansion::Either(a, b) = rule {
            self.wholes[a].push(whole);
            self.wholes[b].push(whole);
        }
        // Nothing holds at level 0, so there is no conflict.
        _ = self.examine(whole);
    }

    /// Says that where `goal` holds, it is worth trying to have these two hold as well.
    pub fn set_guess(&mut self, goal: Local, antecedent: Local, consequent: Local) {
        self.decider.set_guess(goal, antecedent, consequent);
    }

    /// Adds a nogood for good.
    pub fn add_nogood(&mut self, vars: &[Local], nogood: NogoodId) {
        self.backtrack(0);
        let clause = self.attach(vars, nogood, None);
        if let [var] = *vars {
            _ = self.forbid(var, Reason::Clause(clause));
        }
    }

    pub fn name(&self, var: Local) -> Var {
        self.names[var]
    }

    pub fn holds(&self, var: Local) -> bool {
        self.values[var] == Value::Holds
    }

    /// The variables that hold, oldest first.
    pub fn holding(&self) -> impl Iterator<Item = Local> {
        let start = self.levels.first().map_or(self.trail.len(), |level| level.trail);
        self.trail[start..].iter().copied().filter(|&var| self.holds(var))
    }

    /// Saturates the assumptions, or returns a nogood among them.
    pub fn solve(
        &mut self,
        assumptions: &[Local],
        strategy: Strategy,
        nogoods: &mut Nogoods,
        budget: &Budget,
    ) -> Limited<Option<NogoodId>> {
        self.backtrack(0);
        (self.strategy, self.calls) = (strategy, self.calls + 1);
        self.decider.begin();
        loop {
            let conflict = self.propagate().err();
            budget.spend(std::mem::take(&mut self.work))?;
            match conflict {
                Some(conflict) if self.levels.len() == 1 => {
                    return Ok(Some(self.learn_core(conflict, nogoods)));
                }
                Some(conflict) => {
                    self.learn(conflict, nogoods);
                    self.conflicts += 1;
                    if strategy.by_activity && self.decider.restart_is_due() {
                        self.backtrack(1);
                    }
                }
                None if self.levels.is_empty() => {
                    let barred = assumptions.iter().find(|&&a| self.values[a] == Value::Forbidden);
                    if let Some(&var) = barred {
                        return Ok(Some(self.learn_core((var, self.origins[var].1), nogoods)));
                    }
                    self.choose(assumptions);
                }
                None => {
                    self.reduce_if_due();
                    match self.decider.next(strategy, &self.values, &self.rules, &mut self.work) {
                        Some(var) => self.choose(&[var]),
                        None => return Ok(None),
                    }
                }
            }
        }
    }

    /// Opens a level on which these variables hold.
    fn choose(&mut self, vars: &[Local]) {
        self.levels.push(Level { trail: self.trail.len(), agenda: self.decider.mark() });
        for &var in vars {
            if self.values[var] == Value::Free {
                self.assign(var, Value::Holds, Reason::Chosen);
            }
        }
    }

    #[inline]
    fn assign(&mut self, var: Local, value: Value, reason: Reason) {
        self.values[var] = value;
        self.origins[var] = (self.levels.len() as u32, reason);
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
        let Some(&Level { trail, agenda }) = self.levels.get(level) else { return };
        for var in self.trail.drain(trail..) {
            self.values[var] = Value::Free;
        }
        self.propagated = trail;
        self.levels.truncate(level);
        self.decider.rewind(agenda);
    }

    fn propagate(&mut self) -> Result<(), Conflict> {
        while let Some(&var) = self.trail.get(self.propagated) {
            self.propagated += 1;
            self.work += 1;
            if self.holds(var) {
                self.visit_watches(var)?;
                self.examine(var)?;
                self.decider.note(var, &self.values, &self.rules);
            } else {
                self.work += self.wholes[var].len();
                for index in 0..self.wholes[var].len() {
                    self.examine(self.wholes[var][index])?;
                }
            }
        }
        Ok(())
    }

    /// Draws what follows from the rule of one variable, in either direction.
    #[inline]
    fn examine(&mut self, whole: Local) -> Result<(), Conflict> {
        use Value::{Forbidden, Free, Holds};
        match self.rules[whole] {
            Expansion::None => {}
            Expansion::Both(a, b) => {
                for part in [a, b] {
                    match (self.values[whole], self.values[part]) {
                        (_, Forbidden) => self.forbid(whole, Reason::Part(part))?,
                        (Holds, Free) => self.assign(part, Holds, Reason::RuleOf(whole)),
                        _ => {}
                    }
                }
            }
            Expansion::Either(a, b) => match (self.values[whole], self.values[a], self.values[b]) {
                (_, Forbidden, Forbidden) => self.forbid(whole, Reason::Parts)?,
                (Holds, Forbidden, Free) => self.assign(b, Holds, Reason::RuleOf(whole)),
                (Holds, Free, Forbidden) => self.assign(a, Holds, Reason::RuleOf(whole)),
                _ => {}
            },
        }
        Ok(())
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
