//! What to decide next: a premise of an open rule or, when there is none, a guess.

use std::collections::BinaryHeap;

use super::{Local, PerVar, Value};
use crate::search::learning::var::Expansion;

/// Each conflict counts this much more than the last, so that a few dozen settle the order.
const ACTIVITY_GROWTH: f32 = 1.05;

/// Activities are scaled down by this once they near it, well before a float overflows.
const ACTIVITY_CEILING: f32 = 1e30;

/// The conflicts in the shortest run between two restarts: enough to change the order.
const RESTART_INTERVAL: u64 = 50;

/// The choices that shape a search without bearing on its verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Strategy {
    /// Try to refute a right implication in its own world, by having its antecedent hold there.
    pub guess_antecedents: bool,
    /// Try the premises of each rule the other way round.
    pub reverse_premises: bool,
    /// Take open rules by their part in recent conflicts, not in the order in which they arose.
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

/// A stack of variables that hold, of which those before `next` need nothing more.
#[derive(Default)]
struct Agenda {
    items: Vec<Local>,
    next: usize,
}

#[derive(Clone, Copy)]
pub struct Mark([(usize, usize); 2]);

#[derive(Default)]
pub struct Decider {
    guess_of: PerVar<Option<(Local, Local)>>,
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
    pub fn add_var(&mut self) {
        self.guess_of.0.push(None);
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
        if open_parts(var, values, rules).is_some() {
            self.rules.items.push(var);
        } else if self.guess_of[var].is_some() {
            self.guesses.items.push(var);
        }
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        Mark([&self.rules, &self.guesses].map(|agenda| (agenda.items.len(), agenda.next)))
    }

    pub fn rewind(&mut self, mark: Mark) {
        for (agenda, (len, next)) in [&mut self.rules, &mut self.guesses].into_iter().zip(mark.0) {
            agenda.items.truncate(len);
            agenda.next = next;
        }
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
        let open = if strategy.by_activity {
            self.most_active(values, rules, work)
        } else {
            self.rules.first(|var| open_parts(var, values, rules))
        };
        match open {
            Some((a, b)) if strategy.by_activity && self.held[a] != self.held[b] => {
                Some(if self.held[a] { a } else { b })
            }
            Some((a, b)) => Some(if strategy.reverse_premises { b } else { a }),
            None => self.guess(strategy, values),
        }
    }

    fn most_active(
        &mut self,
        values: &PerVar<Value>,
        rules: &Rules,
        work: &mut usize,
    ) -> Option<(Local, Local)> {
        let items = &self.rules.items;
        *work += items.len() - self.queued;
        self.queue.extend((self.queued..items.len()).filter_map(|place| {
            let (a, b) = open_parts(items[place], values, rules)?;
            // The bits of a positive float sort as the float does.
            let activity = self.activity[a].max(self.activity[b]).to_bits();
            Some((activity, std::cmp::Reverse(place as u32)))
        }));
        self.queued = items.len();
        std::iter::from_fn(|| self.queue.pop())
            .find_map(|(_, place)| open_parts(items[place.0 as usize], values, rules))
    }

    fn guess(&mut self, strategy: Strategy, values: &PerVar<Value>) -> Option<Local> {
        self.guesses.first(|goal| {
            let (antecedent, consequent) = self.guess_of[goal]?;
            match (values[antecedent], values[consequent]) {
                (Value::Holds, Value::Free) => Some(consequent),
                (Value::Free, Value::Free | Value::Holds) if strategy.guess_antecedents => {
                    Some(antecedent)
                }
                _ => None,
            }
        })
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

type Rules = PerVar<Expansion<Local>>;

/// The premises of a variable's rule, if there are two and neither holds.
#[inline]
fn open_parts(var: Local, values: &PerVar<Value>, rules: &Rules) -> Option<(Local, Local)> {
    match rules[var] {
        Expansion::Either(a, b) if values[a] != Value::Holds && values[b] != Value::Holds => {
            Some((a, b))
        }
        _ => None,
    }
}

impl Agenda {
    /// What the first item that needs something needs.
    fn first<T>(&mut self, need: impl Fn(Local) -> Option<T>) -> Option<T> {
        while let Some(&item) = self.items.get(self.next) {
            if let Some(need) = need(item) {
                return Some(need);
            }
            self.next += 1;
        }
        None
    }
}
