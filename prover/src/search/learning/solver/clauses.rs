//! The nogoods that a solver propagates: two watched variables each, and deletion of idle ones.

use std::cmp::Reverse;

use super::{Conflict, Local, Reason, Solver, Value};
use crate::search::learning::nogood::NogoodId;

/// Learned clauses that may be added before the first deletion. So many are still quick to watch.
const FIRST_ALLOWANCE: usize = 4000;

/// Each deletion raises that allowance, so that the search ends.
const ALLOWANCE_GROWTH: usize = 500;

/// A clause that spans no more levels, or has no more variables, propagates too often to delete.
const PRECIOUS: u32 = 2;

/// A clause of no more variables is read faster than it is settled.
const SHORT: usize = 12;

/// Where a clause begins in the arena.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ClauseId(u32);

#[derive(Clone, Copy)]
pub struct Watch {
    clause: ClauseId,
    /// Another variable of the clause. While it is forbidden, the clause need not be read.
    blocker: Local,
}

// The words before a clause's variables, which propagation then finds in the same cache line.
/// Its place among the records.
const RECORD: usize = 0;
const LENGTH: usize = 1;
/// Where the last search for a new watch ended, so that the next does not read all again.
const SEARCHED: usize = 2;
/// During `EPOCH`, only so many variables need be read: the rest follow from the assumptions.
const UNSETTLED: usize = 3;
const EPOCH: usize = 4;
const HEADER: usize = 5;

struct Record {
    clause: ClauseId,
    nogood: NogoodId,
    /// The number of levels that it spanned when learned. `None` if it may never be deleted.
    glue: Option<u32>,
    used: bool,
}

#[derive(Default)]
pub struct Clauses {
    /// Each clause's header and variables. The first two are watched. A deleted clause has none.
    arena: Vec<u32>,
    records: Vec<Record>,
    learned: usize,
    reductions: usize,
}

impl Clauses {
    pub fn is_learned(&self, id: ClauseId) -> bool {
        self.records[self.word(id, RECORD)].glue.is_some()
    }

    /// The variables and the nogood of a clause that takes part in a conflict.
    pub fn take_part(&mut self, id: ClauseId) -> (impl ExactSizeIterator<Item = Local>, NogoodId) {
        let (record, length) = (self.word(id, RECORD), self.word(id, LENGTH));
        self.records[record].used = true;
        let vars = &self.arena[id.0 as usize + HEADER..][..length];
        (vars.iter().copied().map(Local), self.records[record].nogood)
    }

    fn word(&self, id: ClauseId, word: usize) -> usize {
        self.arena[id.0 as usize + word] as usize
    }
}

/// Moves to the end the variables that are settled, and says how many are not.
fn settle(vars: &mut [u32], is_settled: impl Fn(Local) -> bool) -> u32 {
    let mut unsettled = 2;
    for place in 2..vars.len() {
        if !is_settled(Local(vars[place])) {
            vars.swap(unsettled, place);
            unsettled += 1;
        }
    }
    unsettled as u32
}

impl Solver {
    fn attach(&mut self, vars: &[Local], nogood: NogoodId, glue: Option<u32>) -> ClauseId {
        let Clauses { arena, records, learned, .. } = &mut self.clauses;
        let clause = ClauseId(arena.len().try_into().expect("more clauses than memory can hold"));
        if let [a, b, ..] = *vars {
            self.watches[a].push(Watch { clause, blocker: b });
            self.watches[b].push(Watch { clause, blocker: a });
        }
        let mut header = [vars.len() as u32; HEADER];
        (header[RECORD], header[SEARCHED]) = (records.len() as u32, 2);
        header[EPOCH] = self.epoch.wrapping_sub(1);
        arena.extend(header.into_iter().chain(vars.iter().map(|var| var.0)));
        records.push(Record { clause, nogood, glue, used: true });
        *learned += usize::from(glue.is_some());
        clause
    }

    /// Adds a clause in any state, going back no further than to where it would have propagated.
    pub(super) fn attach_anywhere(
        &mut self,
        mut vars: Vec<Local>,
        id: NogoodId,
        glue: Option<u32>,
    ) {
        for watched in 0..vars.len().min(2) {
            let age = |&place: &usize| {
                self.holds(vars[place]).then(|| Reverse(self.origins[vars[place]].place))
            };
            let latest = (watched..vars.len()).min_by_key(age).unwrap_or(watched);
            vars.swap(watched, latest);
        }
        let is_unit = vars.get(1).is_none_or(|&second| self.holds(second));
        match vars.get(1) {
            None => self.backtrack(0),
            Some(&second) if is_unit => self.rewind_to(second),
            Some(_) => {}
        }
        let clause = self.attach(&vars, id, glue);
        if is_unit && self.forbid(vars[0], Reason::Clause(clause)).is_err() {
            self.take_back_last();
        }
    }

    /// Adds a clause whose variables are sorted from the latest level to the earliest.
    pub(super) fn attach_learned(&mut self, vars: &[Local], id: NogoodId) -> ClauseId {
        let level = |var: &Local| self.origins[*var].level;
        let decided = &vars[..vars.partition_point(|var| level(var) > 1)];
        self.attach(vars, id, Some(decided.chunk_by(|a, b| level(a) == level(b)).count() as u32))
    }

    /// Propagates the clauses that watch a variable which has come to hold.
    #[inline(never)]
    pub(super) fn visit_watches(&mut self, var: Local) -> Result<(), Conflict> {
        let mut watches = std::mem::take(&mut self.watches[var]);
        self.work += watches.len();
        let (mut result, mut kept) = (Ok(()), 0);
        for place in 0..watches.len() {
            let mut watch = watches[place];
            if result.is_ok() && self.values[watch.blocker] != Value::Forbidden {
                if let Some(spare) = self.rewatch(var, &mut watch) {
                    self.watches[spare].push(watch);
                    continue;
                }
                result = self.forbid(watch.blocker, Reason::Clause(watch.clause));
            }
            watches[kept] = watch;
            kept += 1;
        }
        watches.truncate(kept);
        self.watches[var] = watches;
        result
    }

    /// A variable to watch in place of `var`, unless the other watched one is forbidden or must be.
    /// That one becomes the blocker.
    #[inline(always)]
    fn rewatch(&mut self, var: Local, watch: &mut Watch) -> Option<Local> {
        let values = &self.values;
        let (header, rest) =
            self.clauses.arena[watch.clause.0 as usize..].split_first_chunk_mut::<HEADER>()?;
        let mut vars = &mut rest[..header[LENGTH] as usize];
        watch.blocker = Local(vars[0] ^ vars[1] ^ var.0);
        if values[watch.blocker] == Value::Forbidden {
            return None;
        }
        if header[EPOCH] != self.epoch && self.levels.len() > 1 && vars.len() > SHORT {
            let is_settled = |var| values[var] == Value::Holds && self.origins[var].level == 1;
            (header[EPOCH], header[UNSETTLED], header[SEARCHED]) =
                (self.epoch, settle(vars, is_settled), 2);
        }
        if header[EPOCH] == self.epoch {
            vars = &mut vars[..header[UNSETTLED] as usize];
        }
        let start = header[SEARCHED] as usize;
        let spare = |first: usize, end: usize| {
            Some(
                first
                    + vars[first..end]
                        .iter()
                        .position(|&var| values[Local(var)] != Value::Holds)?,
            )
        };
        let place = spare(start, vars.len()).or_else(|| spare(2, start))?;
        header[SEARCHED] = place as u32;
        (vars[0], vars[1], vars[place]) = (watch.blocker.0, vars[place], var.0);
        Some(Local(vars[1]))
    }

    /// Now and then, deletes the worse half of the learned clauses that have lately been idle.
    /// Their nogoods stay on record, since derivations may need them. Under a fixed order nothing
    /// is deleted, as old nogoods keep recurring.
    pub(super) fn reduce_if_due(&mut self) {
        let clauses = &mut self.clauses;
        if !self.strategy.by_activity
            || clauses.learned < FIRST_ALLOWANCE + ALLOWANCE_GROWTH * clauses.reductions
        {
            return;
        }
        (clauses.learned, clauses.reductions) = (0, clauses.reductions + 1);
        for &var in &self.trail {
            if let Reason::Clause(id) = self.origins[var].reason {
                _ = clauses.take_part(id);
            }
        }
        let Clauses { arena, records, .. } = clauses;
        let mut idle = Vec::new();
        for Record { clause, glue, used, .. } in records {
            let length = arena[clause.0 as usize + LENGTH];
            if !std::mem::take(used) && *glue > Some(PRECIOUS) && length > PRECIOUS {
                idle.push((*glue, length, clause.0));
            }
        }
        idle.sort_unstable();
        idle[idle.len() / 2..].iter().for_each(|&(.., clause)| arena[clause as usize + LENGTH] = 0);
        for watches in &mut self.watches.0 {
            watches.retain(|watch| arena[watch.clause.0 as usize + LENGTH] > 0);
        }
    }
}
