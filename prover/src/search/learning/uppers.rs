//! Finding the worlds above a saturated one: a witness for each right implication and box.
//!
//! An unfinished world lower in the chain may be the witness, which is the paper's blocking.
//! Worlds that lean on it stay tentative until it finishes, as in Tarjan's strong components.

use fik_certs::{Formula, Side};

use super::layer::Knowledge;
use super::nogood::{NogoodId, Origin};
use super::pattern;
use super::var::{Meaning, PatternId, Var};
use super::worlds::{Status, WorldRef, Worlds};
use super::{Answer, Depth, Search};
use crate::budget::Limited;

impl Knowledge<'_> {
    /// What needs a witness above a world.
    fn goals(&self, world: PatternId) -> Vec<Var> {
        let is_goal = |var: &Var| match var.as_formula(self.table) {
            Some((_, formula)) => matches!(formula, Formula::Imp(..) | Formula::Box(_)),
            None => true,
        };
        let others = self.patterns.facts(world).iter().rev().take_while(|var| !var.is_left());
        let mut goals: Vec<Var> = others.copied().filter(is_goal).collect();
        self.outline.order.sort_goals(&mut goals);
        goals
    }

    /// The sorted set that a witness for `goal` must match, if `goal` needs one.
    pub fn demands(&mut self, goal: Var) -> Option<Vec<Var>> {
        match (goal.meaning(), goal.as_formula(self.table)) {
            (Meaning::Upper(pattern), _) => Some(self.patterns.vars(pattern).to_vec()),
            (_, Some((Side::Right, &Formula::Imp(a, b)))) => Some(match self.table[b] {
                Formula::False => vec![Var::left(a)],
                _ => vec![Var::left(a), Var::right(b)],
            }),
            (_, Some((Side::Right, &Formula::Box(a)))) => {
                Some(vec![Var::block(self.patterns.intern(vec![Var::right(a)]))])
            }
            _ => None,
        }
    }

    /// The nogood with `goal` in place of what it demands, unless `core` uses none of that.
    pub fn below(&mut self, goal: Var, core: NogoodId) -> Option<NogoodId> {
        let demands = self.demands(goal)?;
        let mut vars = self.nogoods[core].vars.to_vec();
        vars.retain(|&var| !self.patterns.supplies(&demands, var));
        let is_used = vars.len() < self.nogoods[core].vars.len();
        vars.push(goal);
        is_used.then(|| self.nogoods.add(vars, Origin::Upper { goal, core }))
    }
}

impl Search<'_, '_> {
    /// Finds the upper worlds of the newest tentative world, or drops it and learns why.
    pub(super) fn uppers(&mut self, depth: usize, world: WorldRef) -> Limited<bool> {
        let place = self.depths[depth].tentative.len() - 1;
        let pattern = self.worlds[world.0].pattern;
        let goals = self.known.goals(pattern);
        let mut uppers = Worlds::from_elem(world, 1);
        let mut oldest = world;
        for (index, &goal) in goals.iter().enumerate() {
            let Some(demands) = self.known.demands(goal) else { continue };
            self.budget.spend(uppers.len())?;
            let patterns = &mut self.known.patterns;
            if uppers.iter().any(|upper| patterns.matches(self.worlds[upper.0].pattern, &demands)) {
                continue;
            }
            let positive = patterns.positive(pattern);
            let request = pattern::union(patterns.vars(positive).iter().copied(), &demands);
            match self.world(depth, &request, &[])? {
                Answer::World(upper) => {
                    uppers.push(upper);
                    oldest = oldest.min(self.leans_on(depth, upper).unwrap_or(world));
                    self.statistics.blockings += u64::from(oldest == upper);
                }
                Answer::Nogood(core) => {
                    self.settle(depth, place, Status::Dropped);
                    self.learn_from_upper(depth, &goals[index..], core);
                    return Ok(false);
                }
            }
        }
        self.worlds[world.0].uppers = uppers[1..].into();
        self.depths[depth].tentative[place].1 = oldest;
        if oldest == world {
            self.settle(depth, place, Status::Finished);
        }
        Ok(true)
    }

    /// The oldest world that a tentative one is known to lean on.
    fn leans_on(&self, depth: usize, world: WorldRef) -> Option<WorldRef> {
        let tentative = &self.depths[depth].tentative;
        let place = tentative.binary_search_by_key(&world, |&(world, _)| world).ok()?;
        Some(tentative[place].1)
    }

    pub(super) fn settle(&mut self, depth: usize, place: usize, status: Status) {
        let Depth { tentative, index, .. } = &mut self.depths[depth];
        for (world, _) in tentative.drain(place..) {
            self.worlds[world.0].status = status;
            if status == Status::Dropped {
                index.remove(world);
            }
        }
    }

    /// Learns the core, with the first goal in place of what it demanded. If `B` fails so, then so
    /// does a later goal `A ⊃ B`, and so does one whose demands have now become impossible by
    /// themselves. That saves a round for each level of `A ⊃ B ⊃ C ⊃ …` or of `¬¬¬…A`.
    fn learn_from_upper(&mut self, depth: usize, goals: &[Var], core: NogoodId) {
        let (layer, known) = (&mut self.depths[depth].layer, &mut self.known);
        // If the positive part fails by itself, the solver has learned that already.
        let Some(first) = known.below(goals[0], core) else { return };
        layer.learn(first, known);
        let mut failed = (goals[0], first);
        for &goal in &goals[1..] {
            let Some(demands) = known.demands(goal) else { continue };
            let core = if demands.contains(&failed.0) {
                Some(failed.1)
            } else if known.nogoods[failed.1].vars.len() == 1 && !layer.is_impossible(goal) {
                let impossible = demands.into_iter().find(|&demand| layer.is_impossible(demand));
                impossible.map(|demand| layer.why_impossible(demand, known))
            } else {
                None
            };
            if let Some(below) = core.and_then(|core| known.below(goal, core)) {
                layer.learn(below, known);
                failed = (goal, below);
            }
        }
    }
}
