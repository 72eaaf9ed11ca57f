//! From a conflict to a nogood, with the script that derives it.

use super::{Assignment, Conflict, Local, Reason, Solver, Value};
use crate::search::learning::nogood::{NogoodId, Nogoods, Origin, Script, Why};
use crate::search::learning::var::Var;

#[derive(Default)]
pub struct Analysis {
    /// Every variable met so far.
    met: Vec<Local>,
    /// Those that hold and stay in the nogood.
    kept: Vec<Local>,
    /// How many hold on the current level by a rule or a decision, and are not yet resolved.
    unresolved: usize,
    derived: Vec<(Var, Var)>,
    forbidden: Vec<(Var, Why)>,
    unexplained: Vec<Conflict>,
    causes: Vec<Local>,
}

impl Analysis {
    fn begin(&mut self, conflict: Conflict) {
        self.met.clear();
        self.kept.clear();
        self.derived.clear();
        self.forbidden.clear();
        self.unexplained.push(conflict);
    }
}

impl Solver {
    /// Learns from a conflict under decisions, and jumps back to where the nogood propagates.
    pub(super) fn learn(&mut self, mut conflict: Conflict, nogoods: &mut Nogoods) {
        let mut floors = if self.strategy.by_activity { Vec::new() } else { self.waves() };
        loop {
            let mut analysis = self.analyse(conflict, 1, floors.pop().unwrap_or(0));
            let vars = &mut analysis.kept;
            let level = |var: &Local| self.origins[*var].level as usize;
            // The order of the assumptions does not matter, and they are most.
            let mut decided = 0;
            for place in 0..vars.len() {
                if level(&vars[place]) > 1 {
                    vars.swap(decided, place);
                    decided += 1;
                }
            }
            vars[..decided].sort_by_key(|var| std::cmp::Reverse(level(var)));
            let (first, back) = (vars[0], vars.get(1).map_or(0, level));

            self.decider.reward(&analysis.met, &self.values);
            let nogood = self.record(&analysis, conflict.0, nogoods);
            conflict = (first, Reason::Clause(self.attach_learned(&analysis.kept, nogood)));
            self.spare = analysis;
            if back < self.levels.len() {
                self.backtrack(back);
                self.assign(first, Value::Forbidden, conflict.1);
                return self.learn_from_guess(first, nogood, nogoods);
            }
        }
    }

    /// If the last analysis refuted a guess by left formulas alone, then its goal fails in every
    /// upper world. A visit there would show that for this world's choices, and again for all others.
    fn learn_from_guess(&mut self, half: Local, core: NogoodId, nogoods: &mut Nogoods) {
        let Some((goal, halves)) = self.decider.guess_with(half) else { return };
        let others = self.spare.kept.iter().copied().filter(|var| !halves.contains(var));
        if others.clone().all(|var| self.names[var].is_left()) {
            let vars: Vec<Local> = others.chain([goal]).collect();
            let names: Box<[Var]> = vars.iter().map(|&var| self.names[var]).collect();
            let nogood = nogoods.add(names, Origin::Upper { goal: self.names[goal], core });
            self.attach_anywhere(vars, nogood, None);
        }
    }

    /// The places on this level at which learned clauses began to propagate.
    ///
    /// What held before such a place was enough for the conflict, and under a fixed order other
    /// decisions often bring about the same. So a nogood is learned at each on the way back.
    fn waves(&self) -> Vec<usize> {
        let mut waves = Vec::new();
        let mut is_calm = true;
        for place in self.levels.last().map_or(0, |level| level.trail)..self.trail.len() {
            match self.origins[self.trail[place]].reason {
                Reason::Clause(id) if self.clauses.is_learned(id) => {
                    waves.extend(std::mem::take(&mut is_calm).then_some(place));
                }
                _ => is_calm |= self.holds(self.trail[place]),
            }
        }
        waves
    }

    /// The nogood among the assumptions that a conflict without decisions shows.
    pub(super) fn learn_core(&mut self, conflict: Conflict, nogoods: &mut Nogoods) -> NogoodId {
        let analysis = self.analyse(conflict, 0, 0);
        self.take_back_last();
        let nogood = match (&analysis.derived[..], &analysis.forbidden[..]) {
            ([], &[(_, Why::Nogood(known))]) => known,
            _ => {
                let nogood = self.record(&analysis, conflict.0, nogoods);
                self.attach_anywhere(analysis.kept.clone(), nogood, Some(0));
                nogood
            }
        };
        self.spare = analysis;
        nogood
    }

    fn record(&self, analysis: &Analysis, conflict: Local, nogoods: &mut Nogoods) -> NogoodId {
        let script = Script {
            derived: analysis.derived.iter().rev().copied().collect(),
            conflict: self.names[conflict],
            forbidden: analysis.forbidden[..].into(),
        };
        let names: Box<[Var]> = analysis.kept.iter().map(|&var| self.names[var]).collect();
        nogoods.add(names, Origin::Conflict(script))
    }

    /// Walks the trail backward, until just `left` variables of this level are unresolved. Those
    /// before `floor` on the trail stay as they are.
    fn analyse(&mut self, conflict: Conflict, left: usize, floor: usize) -> Analysis {
        let mut analysis = std::mem::take(&mut self.spare);
        analysis.begin(conflict);
        if self.holds(conflict.0) {
            self.meet(conflict.0, &mut analysis);
        } else {
            analysis.kept.push(conflict.0);
        }
        self.explain(&mut analysis);
        let mut place = self.trail.len();
        while analysis.unresolved > 0 {
            place -= 1;
            let var = self.trail[place];
            if !self.seen[var] || !self.holds(var) {
                continue;
            }
            analysis.unresolved -= 1;
            match self.origins[var].reason {
                Reason::RuleOf(whole)
                    if analysis.unresolved >= left
                        && place >= floor
                        && !self.assumptions.has(var) =>
                {
                    analysis.derived.push((self.names[whole], self.names[var]));
                    self.meet(whole, &mut analysis);
                    for place in 0..self.rules.premises(whole).len() {
                        self.meet(self.rules.premises(whole)[place], &mut analysis);
                    }
                    self.explain(&mut analysis);
                }
                _ => analysis.kept.push(var),
            }
        }
        self.work += analysis.met.len();
        analysis.met.iter().for_each(|&var| self.seen[var] = false);
        analysis
    }

    #[inline]
    fn meet(&mut self, var: Local, analysis: &mut Analysis) {
        if std::mem::replace(&mut self.seen[var], true) {
            return;
        }
        analysis.met.push(var);
        let Assignment { level, reason, .. } = self.origins[var];
        if !self.holds(var) {
            analysis.unexplained.push((var, reason));
        } else if level as usize == self.levels.len() {
            analysis.unresolved += 1;
        } else {
            analysis.kept.push(var);
        }
    }

    /// Replaces each forbidden variable by its reason, whatever its level.
    fn explain(&mut self, analysis: &mut Analysis) {
        let mut causes = std::mem::take(&mut analysis.causes);
        while let Some((var, reason)) = analysis.unexplained.pop() {
            let why = match reason {
                Reason::Clause(clause) => {
                    let (vars, nogood) = self.clauses.take_part(clause);
                    self.work += vars.len();
                    causes.extend(vars.filter(|&other| other != var && !self.seen[other]));
                    Why::Nogood(nogood)
                }
                Reason::Part(part) => {
                    causes.push(part);
                    Why::Part(self.names[part])
                }
                Reason::Parts => {
                    causes.extend(self.rules.premises(var));
                    Why::Parts
                }
                _ => unreachable!("a forbidden variable has a reason to be forbidden"),
            };
            analysis.forbidden.push((self.names[var], why));
            causes.drain(..).for_each(|cause| self.meet(cause, analysis));
        }
        analysis.causes = causes;
    }
}
