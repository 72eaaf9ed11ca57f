//! The nogoods that a solver propagates: two watched variables each, and deletion of idle ones.

use super::{Conflict, Local, Reason, Solver, Value};
use crate::search::learning::nogood::NogoodId;

/// Learned clauses that may be added before the first deletion, and the growth of that allowance.
const FIRST_ALLOWANCE: usize = 4000;
const ALLOWANCE_GROWTH: usize = 500;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ClauseId(u32);

#[derive(Clone, Copy)]
pub struct Watch {
    clause: ClauseId,
    /// Another variable of the clause. While it is forbidden, the clause need not be read.
    blocker: Local,
}

struct Clause {
    /// The first two are watched. A deleted clause has none.
    vars: Box<[Local]>,
    /// Where the last search for a new watch ended, so that the next does not read all again.
    searched: u32,
    /// During one call to the solver, only so many need be read: the rest follow from its
    /// assumptions.
    unsettled: u32,
    call: u64,
    nogood: NogoodId,
    /// The number of levels that it spanned when learned. `None` if it may never be deleted.
    glue: Option<u32>,
    used: bool,
}

impl Clause {
    /// Moves to the end the variables that hold throughout a call.
    fn settle(&mut self, call: u64, is_settled: impl Fn(Local) -> bool) {
        let mut unsettled = 2;
        for place in 2..self.vars.len() {
            if !is_settled(self.vars[place]) {
                self.vars.swap(unsettled, place);
                unsettled += 1;
            }
        }
        (self.call, self.unsettled, self.searched) = (call, unsettled as u32, 2);
    }
}

#[derive(Default)]
pub struct Clauses {
    clauses: Vec<Clause>,
    learned: usize,
    reductions: usize,
}

impl Clauses {
    pub fn is_learned(&self, id: ClauseId) -> bool {
        self.clauses[id.0 as usize].glue.is_some()
    }

    /// The variables and the nogood of a clause that takes part in a conflict.
    pub fn take_part(&mut self, id: ClauseId) -> (&[Local], NogoodId) {
        let clause = &mut self.clauses[id.0 as usize];
        clause.used = true;
        (&clause.vars, clause.nogood)
    }
}

impl Solver {
    pub(super) fn attach(&mut self, vars: &[Local], id: NogoodId, glue: Option<u32>) -> ClauseId {
        let clause = ClauseId(self.clauses.clauses.len() as u32);
        if let [a, b, ..] = *vars {
            self.watches[a].push(Watch { clause, blocker: b });
            self.watches[b].push(Watch { clause, blocker: a });
        }
        self.clauses.learned += usize::from(glue.is_some());
        let (vars, unsettled, call) = (vars.into(), vars.len() as u32, 0);
        self.clauses.clauses.push(Clause {
            vars,
            searched: 2,
            unsettled,
            call,
            nogood: id,
            glue,
            used: true,
        });
        clause
    }

    /// The same, for variables that are sorted from the latest level to the earliest.
    pub(super) fn attach_learned(&mut self, vars: &[Local], id: NogoodId) -> ClauseId {
        let level = |var: &Local| self.origins[*var].0;
        let decided = &vars[..vars.partition_point(|var| level(var) > 1)];
        self.attach(vars, id, Some(decided.chunk_by(|a, b| level(a) == level(b)).count() as u32))
    }

    /// Propagates the clauses that watch a variable which has come to hold.
    pub(super) fn visit_watches(&mut self, var: Local) -> Result<(), Conflict> {
        if self.watches[var].is_empty() {
            return Ok(());
        }
        let mut watches = std::mem::take(&mut self.watches[var]);
        self.work += watches.len();
        let mut result = Ok(());
        watches.retain_mut(|watch| {
            if result.is_err() || self.values[watch.blocker] == Value::Forbidden {
                return true;
            }
            let clause = &mut self.clauses.clauses[watch.clause.0 as usize];
            if clause.call != self.calls && self.levels.len() > 1 {
                clause.settle(self.calls, |var| {
                    self.values[var] == Value::Holds && self.origins[var].0 == 1
                });
            }
            let length = if clause.call == self.calls {
                clause.unsettled as usize
            } else {
                clause.vars.len()
            };
            let vars = &mut clause.vars[..length];
            if vars[0] == var {
                vars.swap(0, 1);
            }
            watch.blocker = vars[0];
            if self.values[vars[0]] == Value::Forbidden {
                return true;
            }
            let start = clause.searched as usize;
            let spare = |range: std::ops::Range<usize>| {
                let found =
                    vars[range.clone()].iter().position(|&v| self.values[v] != Value::Holds);
                found.map(|offset| range.start + offset)
            };
            if let Some(index) = spare(start..vars.len()).or_else(|| spare(2..start)) {
                clause.searched = index as u32;
                vars.swap(1, index);
                self.watches[vars[1]].push(*watch);
                return false;
            }
            result = self.forbid(watch.blocker, Reason::Clause(watch.clause));
            true
        });
        self.watches[var] = watches;
        result
    }

    /// Now and then, deletes the worse half of the learned clauses that have lately been idle.
    /// Their nogoods stay on record, since derivations may need them. Under a fixed order nothing
    /// is deleted, as old nogoods keep recurring.
    pub(super) fn reduce_if_due(&mut self) {
        let Clauses { clauses, learned, reductions } = &mut self.clauses;
        if !self.strategy.by_activity || *learned < FIRST_ALLOWANCE + ALLOWANCE_GROWTH * *reductions
        {
            return;
        }
        (*learned, *reductions) = (0, *reductions + 1);
        for &var in &self.trail {
            if let Reason::Clause(id) = self.origins[var].1 {
                clauses[id.0 as usize].used = true;
            }
        }
        let mut idle: Vec<&mut Clause> = clauses
            .iter_mut()
            .filter_map(|clause| {
                let was_used = std::mem::take(&mut clause.used);
                (!was_used && clause.glue > Some(2) && clause.vars.len() > 2).then_some(clause)
            })
            .collect();
        idle.sort_by_key(|clause| (clause.glue, clause.vars.len()));
        let kept = idle.len() / 2;
        idle.drain(kept..).for_each(|clause| clause.vars = Box::default());
        for watches in &mut self.watches.0 {
            watches.retain(|watch| !clauses[watch.clause.0 as usize].vars.is_empty());
        }
    }
}
