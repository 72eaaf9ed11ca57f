//! A stock SAT solver, with its work counted against a budget.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub use batsat::Lit;
use batsat::{
    Callbacks, ClauseKind, Solver, SolverInterface, SolverOpts, Theory, TheoryArg, lbool,
};

use crate::budget::{Budget, Limited};

/// The work for each literal that the solver assigns, and for each jump back, which also pays
/// for the analysis. With these, a unit takes about as long as one of the learning engine.
const WORK_PER_ASSIGNMENT: u64 = 6;
const WORK_PER_CONFLICT: u64 = 300;

/// Between two conflicts it also reads a part of all that it has learned.
const LEARNED_PER_WORK: u64 = 64;

/// About so many learned clauses make up the average of their lengths, which swing widely.
const SMOOTHING: u64 = 64;

/// The solver would forget too much of what it learns about a question of few clauses.
const LEAST_LEARNED: i32 = 4000;

pub struct Sat {
    solver: Solver<Observer>,
    buffer: Vec<Lit>,
    /// A literal that always holds.
    pub truth: Lit,
}

impl Sat {
    pub fn new() -> Self {
        let options = SolverOpts { min_learnts_lim: LEAST_LEARNED, ..SolverOpts::default() };
        let mut solver = Solver::new(options, Observer::default());
        let truth = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![truth]);
        Self { solver, buffer: Vec::new(), truth }
    }

    /// A new literal, which the solver will first try to leave false.
    pub fn literal(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    pub fn clause(&mut self, literals: impl IntoIterator<Item = Lit>) {
        self.buffer.clear();
        self.buffer.extend(literals);
        if !self.buffer.contains(&self.truth) {
            self.solver.add_clause_reuse(&mut self.buffer);
        }
    }

    /// A literal that implies both of two.
    pub fn both(&mut self, a: Lit, b: Lit) -> Lit {
        if self.is_settled(a) || self.is_settled(!b) {
            return b;
        } else if self.is_settled(b) || self.is_settled(!a) {
            return a;
        }
        let both = self.literal();
        self.clause([!both, a]);
        self.clause([!both, b]);
        both
    }

    /// Whether a literal is known to follow from the clauses.
    pub fn is_settled(&self, literal: Lit) -> bool {
        self.solver.value_lvl_0(literal) == lbool::TRUE
    }

    /// Whether the clauses can hold with the assumptions. After a limit, it may be asked again.
    pub fn solve(&mut self, assumptions: &[Lit], budget: &Budget) -> Limited<bool> {
        let Observer { learned, is_interrupted, .. } = self.solver.cb();
        let (conflict, interrupt) =
            (WORK_PER_CONFLICT + learned / LEARNED_PER_WORK, is_interrupted.clone());
        interrupt.store(false, Relaxed);
        let trail = self.solver.proved_at_lvl_0().len();
        let mut meter =
            Meter { budget, conflict, interrupt, outcome: Ok(()), trail, levels: Vec::new() };
        let result = self.solver.solve_limited_th(&mut meter, assumptions);
        if result == lbool::UNDEF {
            meter.outcome?;
        }
        Ok(result == lbool::TRUE)
    }

    /// How many literals the clauses have that it has learned lately.
    pub fn learned_length(&self) -> u64 {
        self.solver.cb().length / SMOOTHING
    }

    /// Whether a literal holds in the last solution.
    pub fn holds(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }
}

#[derive(Default)]
struct Observer {
    /// About how many literals the learned clauses have.
    learned: u64,
    /// The length of the latest learned clauses, as a moving average in units of `1 / SMOOTHING`.
    length: u64,
    is_interrupted: Arc<AtomicBool>,
}

impl Callbacks for Observer {
    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.learned += clause.len() as u64;
            self.length = self.length - self.length / SMOOTHING + clause.len() as u64;
        }
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        self.learned = self.learned.saturating_sub(clause.len() as u64);
    }

    fn stop(&self) -> bool {
        self.is_interrupted.load(Relaxed)
    }
}

/// A theory that says nothing. It is how the solver lets its trail be watched.
struct Meter<'a> {
    budget: &'a Budget,
    /// The work for a jump back.
    conflict: u64,
    interrupt: Arc<AtomicBool>,
    outcome: Limited<()>,
    /// The length of the trail now, and where each level began.
    trail: usize,
    levels: Vec<usize>,
}

impl Meter<'_> {
    fn spend(&mut self, work: u64) {
        if let Err(limit) = self.budget.charge(work) {
            self.outcome = Err(limit);
            self.interrupt.store(true, Relaxed);
        }
    }
}

impl Theory for Meter<'_> {
    fn partial_check(&mut self, state: &mut TheoryArg) {
        let before = std::mem::replace(&mut self.trail, state.model().len());
        self.spend(self.trail.saturating_sub(before) as u64 * WORK_PER_ASSIGNMENT);
    }

    fn final_check(&mut self, _: &mut TheoryArg) {}

    fn create_level(&mut self) {
        self.levels.push(self.trail);
    }

    fn pop_levels(&mut self, count: usize) {
        let level = self.levels.len() - count;
        self.trail = self.levels.drain(level..).next().unwrap_or(self.trail);
        self.spend(self.conflict);
    }

    fn n_levels(&self) -> usize {
        self.levels.len()
    }

    fn explain_propagation(&mut self, _: Lit) -> &[Lit] {
        &[]
    }
}
