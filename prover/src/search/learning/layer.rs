//! One modal depth: its solver, the variables that the solver has been told of, and an index of
//! the blocks among them.

use std::cell::Cell;
use std::sync::Arc;

use fik_certs::{Formula, Formulas, Side};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::nogood::{NogoodId, Nogoods, Origin};
use super::outline::Outline;
use super::pattern::Patterns;
use super::solver::{Asks, Local, PerVar, Solver};
use super::var::{Expansion, Meaning, PatternId, Var};

/// Testing a block costs about so many look-ups in the index of blocks.
const LOOKUPS_PER_TEST: usize = 2;

/// What all depths share.
pub struct Knowledge<'a> {
    pub table: &'a Formulas,
    pub outline: Arc<Outline>,
    pub patterns: Patterns,
    pub nogoods: Nogoods,
    /// Whether each half of an equivalence keeps its premises in the order of (⊃L).
    pub spares_equivalences: bool,
}

/// What it means for a world that a variable holds.
#[derive(Clone, Copy)]
pub struct Role {
    pub is_memorable: bool,
    /// For a left box or a right diamond, what every successor must have.
    pub passes: Option<Var>,
}

#[derive(Default)]
pub struct Layer {
    pub solver: Solver,
    pub roles: PerVar<Role>,
    /// The blocks that some successor of the world in hand matches.
    pub is_matched: PerVar<bool>,
    locals: FxHashMap<Var, Local>,
    /// For `Left(B)` not yet known here, each `Right(A -> B)` that is.
    awaited: FxHashMap<Var, Vec<Var>>,
    /// Every known block, and the same filed under one of its facts, or under `None`.
    blocks: Vec<(Local, PatternId)>,
    blocks_by_fact: FxHashMap<Option<Var>, Vec<(Local, PatternId)>>,
    /// For each block, the lasting nogoods that have it. All others follow from those.
    occurrences: PerVar<Vec<Occurrence>>,
}

/// A nogood with a block in it.
#[derive(Clone)]
pub struct Occurrence {
    pub nogood: NogoodId,
    pub vars: Arc<[Local]>,
    /// The variable that it last lacked. It is likely to lack it again.
    pub lacked: Cell<Local>,
}

impl Layer {
    /// The solver's number for a variable. A new one brings its parts, rules and axioms with it.
    #[inline]
    pub fn local(&mut self, var: Var, known: &mut Knowledge) -> Local {
        self.locals.get(&var).copied().unwrap_or_else(|| self.introduce(var, known))
    }

    #[cold]
    fn introduce(&mut self, var: Var, known: &mut Knowledge) -> Local {
        let mut new = Vec::new();
        let local = self.reserve(var, known, &mut new);
        let mut next = 0;
        while let Some(&(var, local)) = new.get(next) {
            self.add_rule(var, local, known, &mut new);
            next += 1;
        }
        let first_new = local;
        for (var, _) in new {
            self.add_axioms(var, first_new, known);
        }
        local
    }

    /// Adds a nogood for good.
    pub fn learn(&mut self, nogood: NogoodId, known: &mut Knowledge) {
        let names = known.nogoods[nogood].vars.clone();
        let vars: Arc<[Local]> = names.iter().map(|&var| self.local(var, known)).collect();
        self.solver.add_nogood(&vars, nogood);
        for (name, &local) in names.iter().zip(vars.iter()) {
            if name.as_block().is_some() {
                let occurrence =
                    Occurrence { nogood, vars: vars.clone(), lacked: Cell::new(local) };
                self.occurrences[local].push(occurrence);
            }
        }
    }

    /// Whether a variable is known not to hold, whatever else does.
    pub fn is_impossible(&mut self, var: Var) -> bool {
        self.locals.get(&var).is_some_and(|&local| self.solver.is_impossible(local))
    }

    /// The nogood that has just this impossible variable.
    pub fn why_impossible(&mut self, var: Var, known: &mut Knowledge) -> NogoodId {
        self.solver.why_impossible(self.locals[&var], &mut known.nogoods)
    }

    pub fn occurrences(&self, block: Local) -> &[Occurrence] {
        &self.occurrences[block]
    }

    /// The known blocks that a successor has if it matches `big`. Also returns the work done.
    pub fn blocks_within(&self, big: PatternId, patterns: &Patterns) -> (Vec<Local>, usize) {
        let vars = patterns.vars(big);
        let mut work = vars.len().min(self.blocks.len());
        let mut within = |&(local, small): &(Local, PatternId)| {
            work += 1;
            patterns.includes(big, small).then_some(local)
        };
        let found = if self.blocks.len() <= vars.len() / LOOKUPS_PER_TEST {
            self.blocks.iter().filter_map(within).collect()
        } else {
            let keys = vars.iter().copied().map(Some).chain([None]);
            keys.filter_map(|key| self.blocks_by_fact.get(&key))
                .flatten()
                .filter_map(&mut within)
                .collect()
        };
        (found, work)
    }

    fn reserve(&mut self, var: Var, known: &Knowledge, new: &mut Vec<(Var, Local)>) -> Local {
        *self.locals.entry(var).or_insert_with(|| {
            let passes = match var.as_formula(known.table) {
                Some(
                    (side @ Side::Left, &Formula::Box(a)) | (side @ Side::Right, &Formula::Dia(a)),
                ) => Some(Var::on(side, a)),
                _ => None,
            };
            let is_memorable = known.outline.memorable.has(var);
            self.roles.push(Role { is_memorable, passes });
            self.is_matched.push(false);
            self.occurrences.push(Vec::new());
            let is_shown = is_memorable || passes.is_some() || var.as_block().is_some();
            let local = self.solver.add_var(var, is_shown, known.outline.order.rank(var));
            new.push((var, local));
            local
        })
    }

    fn add_rule(
        &mut self,
        var: Var,
        local: Local,
        known: &mut Knowledge,
        new: &mut Vec<(Var, Local)>,
    ) {
        let (table, Outline { chains, order, .. }) = (known.table, &*known.outline);
        let mut parts: SmallVec<[Var; 8]> = chains.parts(var, table).collect();
        let asks = match (var.as_formula(table), var.expansion(table)) {
            (Some((Side::Left, &Formula::Dia(a))), _) => {
                let patterns = [vec![Var::left(a)], vec![]].map(|v| known.patterns.intern(v));
                parts.extend(patterns.map(Var::block));
                Asks::All
            }
            (Some((Side::Right, &Formula::Imp(a, b))), _) => {
                let [a, b] =
                    [Var::left(a), Var::right(b)].map(|part| self.reserve(part, known, new));
                return self.solver.set_guess(local, a, b);
            }
            (Some((Side::Left, &Formula::Imp(a, b))), _)
                if known.spares_equivalences && table.find(&Formula::Imp(b, a)).is_some() =>
            {
                Asks::Any
            }
            (_, Expansion::Either(..)) => {
                order.sort_premises(&mut parts);
                Asks::Any
            }
            _ => {
                parts.sort_by_key(|&part| order.place(part));
                Asks::All
            }
        };
        if !parts.is_empty() {
            let parts: SmallVec<[Local; 8]> =
                parts.into_iter().map(|part| self.reserve(part, known, new)).collect();
            self.solver.set_rule(local, asks, &parts);
        }
        if let Some(pattern) = var.as_block() {
            let filed = |var: &Var| self.blocks_by_fact.get(&Some(*var)).map_or(0, Vec::len);
            let key = known.patterns.facts(pattern).iter().rev().copied().min_by_key(filed);
            self.blocks_by_fact.entry(key).or_default().push((local, pattern));
            self.blocks.push((local, pattern));
        }
    }

    /// Adds the axioms of a new variable. Variables from `first_new` on are new with it.
    fn add_axioms(&mut self, var: Var, first_new: Local, known: &mut Knowledge) {
        let (side, id) = match var.meaning() {
            Meaning::Formula(side, id) => (side, id),
            Meaning::Guard(pattern) => {
                let vars = [&known.patterns.vars(pattern)[..], &[var]].concat();
                return self.learn(known.nogoods.add(vars, Origin::Guard), known);
            }
            Meaning::Block(_) | Meaning::Upper(_) => return,
        };
        let pair = [Var::left(id), Var::right(id)];
        let other = self.locals.get(&pair[1 - side as usize]);
        match (side, &known.table[id]) {
            (Side::Left, Formula::False) | (Side::Right, Formula::True) => {
                self.learn(known.nogoods.add([var], Origin::Axiom), known);
            }
            (_, Formula::False | Formula::True) => {}
            _ if other.is_some_and(|&other| other < first_new || side == Side::Left) => {
                self.learn(known.nogoods.add(pair, Origin::Axiom), known);
            }
            _ => {}
        }
        match (side, &known.table[id]) {
            (Side::Right, &Formula::Imp(_, b)) if self.locals.contains_key(&Var::left(b)) => {
                self.add_weakening(Var::left(b), var, known);
            }
            (Side::Right, &Formula::Imp(_, b)) => {
                self.awaited.entry(Var::left(b)).or_default().push(var);
            }
            _ => {
                for goal in self.awaited.remove(&var).unwrap_or_default() {
                    self.add_weakening(var, goal, known);
                }
            }
        }
    }

    /// Adds `B ⇒ A ⊃ B`, which would otherwise cost an upper world to find.
    fn add_weakening(&mut self, consequent: Var, goal: Var, known: &mut Knowledge) {
        if let Meaning::Formula(_, b) = consequent.meaning()
            && !matches!(known.table[b], Formula::False | Formula::True)
        {
            let core = known.nogoods.add([consequent, Var::right(b)], Origin::Axiom);
            self.learn(known.nogoods.add([consequent, goal], Origin::Upper { goal, core }), known);
        }
    }
}
