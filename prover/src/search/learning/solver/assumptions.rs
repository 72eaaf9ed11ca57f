//! Keeping the trail from one call to the next.
//!
//! Neighbouring worlds are asked for much the same. So assumptions are taken one at a time, with
//! the longest lived first, and a call takes back only those from the first that it does not share.
//! The parts of a short conjunction are assumed ahead of it, as they often outlive it.

use rustc_hash::FxHashSet;

use super::{Checkpoint, Conflict, Local, PerVar, Reason, Solver, Value};
use crate::search::learning::nogood::{NogoodId, Nogoods, Origin, Script, Why};

/// The parts of a longer conjunction would cost each call more than they save.
const FEW_PARTS: usize = 4;

#[derive(Default)]
pub struct Assumptions {
    order: Vec<Local>,
    /// Each that is assumed only as a part of another, after that other.
    parts: Vec<(Local, Local)>,
    /// The state before each one that has been taken.
    taken: Vec<Checkpoint>,
    /// The assumptions of this call have `stamp`.
    stamps: PerVar<u64>,
    stamp: u64,
}

impl Assumptions {
    pub fn add_var(&mut self) {
        self.stamps.push(0);
    }

    pub fn is_waiting(&self) -> bool {
        self.taken.len() < self.order.len()
    }

    pub fn has(&self, var: Local) -> bool {
        self.stamps[var] == self.stamp
    }
}

impl Solver {
    /// Puts these in place of the last call's assumptions.
    pub(super) fn assume(&mut self, vars: &[Local]) {
        let Assumptions { order, parts, stamps, stamp, .. } = &mut self.assumptions;
        let wanted = *stamp + 1;
        *stamp += 2;
        vars.iter().for_each(|&var| stamps[var] = wanted);
        parts.clear();
        for &whole in vars {
            for &part in self.rules.all_parts(whole, FEW_PARTS) {
                // A diamond's blocks must keep their order, or the empty one gets a successor.
                let is_formula = self.names[part].as_block().is_none();
                if is_formula && std::mem::replace(&mut stamps[part], wanted) != wanted {
                    parts.push((whole, part));
                }
            }
        }
        let shared = order.iter().take_while(|&&var| stamps[var] == wanted).count();
        let before = order.len();
        let mut place = |&var: &Local| {
            let is_new = stamps[var] == wanted;
            stamps[var] += u64::from(is_new);
            is_new
        };
        order.retain(&mut place);
        order.extend(parts.iter().map(|&(_, part)| part).chain(vars.iter().copied()).filter(place));
        if shared < before || shared < order.len() {
            self.backtrack(1);
            self.take_back_from(shared);
        }
    }

    /// A nogood among what the caller assumed, from one that may have parts of that.
    pub(super) fn with_wholes(&self, core: NogoodId, nogoods: &mut Nogoods) -> NogoodId {
        if self.assumptions.parts.is_empty() {
            return core;
        }
        let mut vars = nogoods[core].vars.to_vec();
        vars.sort_unstable();
        let named = |&(whole, part): &(Local, Local)| (self.names[whole], self.names[part]);
        let parts = self.assumptions.parts.iter().map(named);
        let derived: Box<[_]> =
            parts.filter(|(_, part)| vars.binary_search(part).is_ok()).collect();
        let Some(&(_, conflict)) = derived.first() else { return core };
        let parts: FxHashSet<_> = derived.iter().map(|&(_, part)| part).collect();
        vars.retain(|var| !parts.contains(var));
        vars.extend(derived.iter().map(|&(whole, _)| whole));
        vars.sort_unstable();
        vars.dedup();
        let forbidden = [(conflict, Why::Nogood(core))].into();
        nogoods.add(vars, Origin::Conflict(Script { derived, conflict, forbidden }))
    }

    pub(super) fn take_assumption(&mut self) -> Result<(), Conflict> {
        let var = self.assumptions.order[self.assumptions.taken.len()];
        self.decider.unsort();
        self.assumptions.taken.push(self.checkpoint());
        match self.values[var] {
            Value::Free => self.assign(var, Value::Holds, Reason::Chosen),
            Value::Forbidden => return Err((var, self.origins[var].reason)),
            Value::Holds => {}
        }
        Ok(())
    }

    /// Takes back all but so many assumptions. No decision may stand on them.
    pub(super) fn take_back_from(&mut self, count: usize) {
        if let Some(&checkpoint) = self.assumptions.taken.get(count) {
            self.assumptions.taken.truncate(count);
            self.restore(checkpoint);
            self.epoch = self.epoch.wrapping_add(1);
        }
    }

    /// Takes back each decision and assumption that came after a variable got its value.
    pub(super) fn rewind_to(&mut self, var: Local) {
        let origin = self.origins[var];
        self.backtrack(origin.level as usize);
        if origin.level == 1 {
            let taken = &self.assumptions.taken;
            self.take_back_from(
                taken.partition_point(|before| before.trail <= origin.place as usize),
            );
        }
    }

    /// Takes back the last decision or, if there is none, the last assumption.
    pub(super) fn take_back_last(&mut self) {
        match self.levels.len() {
            0 | 1 => self.take_back_from(self.assumptions.taken.len().saturating_sub(1)),
            levels => self.backtrack(levels - 1),
        }
    }
}
