//! What to decide next: a guess or, when there is none, a premise of an open rule.
//!
//! To *guess* is to try to refute a right implication in its own world, by having its antecedent
//! and its consequent hold there. Guesses come first, so that the rules which they bring are ranked
//! together with the others, as they would be in a claim without the implication.

use std::collections::BinaryHeap;

use super::agenda::{self, Agenda};
use super::rules::Rules;
use super::{Local, PerVar, Value};
use crate::search::learning::order::Rank;

/// Each conflict counts this much more than the last, so that a few dozen settle the order.
const ACTIVITY_GROWTH: f32 = 1.05;

/// Activities are scaled down by this once they near it, well before a float overflows.
const ACTIVITY_CEILING: f32 = 1e30;

/// The conflicts in the shortest run between two restarts: enough to change the order.
const RESTART_INTERVAL: u64 = 50;

/// The choices that shape a search without bearing on its verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Strategy {
    /// Guess an implication even if its antecedent does not hold yet.
    pub guess_antecedents: bool,
    /// Try the premises of each rule the other way round.
    pub reverse_premises: bool,
    /// Take open rules by their part in recent conflicts, not by their rank.
    pub by_activity: bool,
}

impl Strategy {
    /// The ways to begin a search. The first is the usual one.
    pub const ALL: [Self; 4] = [
        Self { guess_antecedents: true, reverse_premises: false, by_activity: false },
        Self { guess_antecedents: false, reverse_premises: false, by_activity: false },
        Self { guess_antecedents: true, reverse_premises: true, by_activity: false },
        Self { guess_antecedents: false, reverse_premises: true, by_activity: false },
    ];
}

#[derive(Clone, Copy)]
pub struct Mark([agenda::Mark; 2]);

#[derive(Default)]
pub struct Decider {
    ranks: PerVar<Rank>,
    guess_of: PerVar<Option<(Local, Local)>>,
    /// The goal for which a variable was last guessed.
    guessed_for: PerVar<Option<Local>>,
    rules: Agenda,
    guesses: Agenda,

    activity: PerVar<f32>,
    increment: f32,
    /// Whether a variable held when it last took part in a conflict.
    held: PerVar<bool>,
    /// The open rules by activity, oldest first among equals. It has those before `queued`.
    queue: BinaryHeap<(u32, std::cmp::Reverse<u32>)>,
    queued: usize,

    conflicts: u64,
    restarts: u64,
    next_restart: u64,
}

impl Decider {
    pub fn add_var(&mut self, rank: Rank) {
        self.ranks.push(rank);
        self.guess_of.0.push(None);
        self.guessed_for.0.push(None);
        self.activity.0.push(0.0);
        self.held.0.push(false);
    }

    pub fn set_guess(&mut self, goal: Local, antecedent: Local, consequent: Local) {
        self.guess_of[goal] = Some((antecedent, consequent));
    }

    pub fn begin(&mut self) {
        self.increment = self.increment.max(1.0);
        (self.conflicts, self.restarts, self.next_restart) = (0, 0, RESTART_INTERVAL);
    }

    /// Takes note of a variable that has come to hold.
    #[inline]
    pub(super) fn note(&mut self, var: Local, values: &PerVar<Value>, rules: &Rules) {
        if rules.is_open(var, values) {
            self.rules.push(var);
        } else if self.guess_of[var].is_some() {
            self.guesses.push(var);
        }
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        Mark([&self.rules, &self.guesses].map(Agenda::mark))
    }

    /// Lets what comes to hold from now on be ranked together with what holds already.
    #[inline]
    pub fn unsort(&mut self) {
        self.rules.unsort();
        self.guesses.unsort();
    }

    pub fn rewind(&mut self, Mark([rules, guesses]): Mark) {
        self.rules.rewind(rules);
        self.guesses.rewind(guesses);
        self.queue.clear();
        self.queued = 0;
    }

    pub(super) fn next(
        &mut self,
        strategy: Strategy,
        values: &PerVar<Value>,
        rules: &Rules,
        work: &mut usize,
    ) -> Option<Local> {
        if let Some(half) = self.guess(strategy, values) {
            return Some(half);
        }
        let open = if strategy.by_activity {
            self.most_active(values, rules, work)?
        } else {
            self.rules.first(&self.ranks, |var| rules.is_open(var, values).then_some(var))?
        };
        let free = || rules.premises(open).iter().copied().filter(|&p| values[p] == Value::Free);
        let held = strategy.by_activity.then(|| free().find(|&premise| self.held[premise]));
        match held.flatten() {
            None if strategy.reverse_premises => free().next_back(),
            None => free().next(),
            held => held,
        }
    }

    fn most_active(
        &mut self,
        values: &PerVar<Value>,
        rules: &Rules,
        work: &mut usize,
    ) -> Option<Local> {
        let items = self.rules.items();
        *work += items.len() - self.queued;
        let open = (self.queued..items.len()).filter(|&place| rules.is_open(items[place], values));
        self.queue.extend(open.map(|place| {
            // The bits of a positive float sort as the float does.
            let each = rules.premises(items[place]).iter().map(|&p| self.activity[p].to_bits());
            (each.fold(0, u32::max), std::cmp::Reverse(place as u32))
        }));
        self.queued = items.len();
        std::iter::from_fn(|| self.queue.pop())
            .map(|(_, place)| items[place.0 as usize])
            .find(|&item| rules.is_open(item, values))
    }

    fn guess(&mut self, strategy: Strategy, values: &PerVar<Value>) -> Option<Local> {
        let (goal, half) = self.guesses.first(&self.ranks, |goal| {
            let (antecedent, consequent) = self.guess_of[goal]?;
            match (values[antecedent], values[consequent]) {
                (Value::Holds, Value::Free) => Some((goal, consequent)),
                (Value::Free, Value::Free | Value::Holds) if strategy.guess_antecedents => {
                    Some((goal, antecedent))
                }
                _ => None,
            }
        })?;
        self.guessed_for[half] = Some(goal);
        Some(half)
    }

    pub fn has_guessed(&self) -> bool {
        self.guessed_for.0.iter().any(Option::is_some)
    }

    /// The goal for which a variable was guessed, with that goal's antecedent and consequent.
    pub(super) fn guess_with(&self, half: Local) -> Option<(Local, [Local; 2])> {
        let goal = self.guessed_for[half]?;
        Some((goal, self.guess_of[goal]?.into()))
    }

    /// Raises the activity of the variables that took part in a conflict.
    pub(super) fn reward(&mut self, met: &[Local], values: &PerVar<Value>) {
        for &var in met {
            self.activity[var] += self.increment;
            self.held[var] = values[var] == Value::Holds;
        }
        self.increment *= ACTIVITY_GROWTH;
        if self.increment > ACTIVITY_CEILING {
            self.activity.0.iter_mut().for_each(|activity| *activity *= ACTIVITY_CEILING.recip());
            self.increment *= ACTIVITY_CEILING.recip();
        }
    }

    /// Counts a conflict, and says whether to undo all decisions.
    pub fn restart_is_due(&mut self) -> bool {
        self.conflicts += 1;
        let due = self.conflicts >= self.next_restart;
        if due {
            self.restarts += 1;
            // The ruler sequence 1 2 1 4 1 2 1 8: mostly short runs, and ever longer ones.
            self.next_restart =
                self.conflicts + (RESTART_INTERVAL << self.restarts.trailing_zeros());
        }
        due
    }
}
