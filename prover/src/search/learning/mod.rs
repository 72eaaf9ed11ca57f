//! The learning engine: a conflict-driven search, one world at a time, whose learned nogoods are
//! all cut-free lemmas. `docs/architecture.md` explains the method.
//!
//! FIK has no backward confluence. So an upper world depends only on the positive part of the world
//! below it, and sends nothing back but success or failure.

mod chains;
mod layer;
mod memorable;
mod model;
pub mod nogood;
mod order;
mod outline;
pub mod pattern;
mod solver;
mod successors;
mod uppers;
pub mod var;
mod walk;
mod worlds;

use std::sync::Arc;

use fik_certs::{Claim, Formulas, Model};
pub use layer::Knowledge;
use layer::Layer;
use nogood::{GuardId, NogoodId};
pub use outline::Outline;
use solver::Local;
pub use solver::Strategy;
use var::{PatternId, Var};
use worlds::{Status, World, WorldIndex, WorldRef, Worlds};

use super::Statistics;
use crate::budget::{Budget, Limited, deep};

pub enum Decision<'a> {
    /// The claim includes this nogood.
    Valid(Box<Knowledge<'a>>, NogoodId),
    Invalid(Model),
}

/// A search that can be broken off and taken up again, with all that it has learned.
pub struct Search<'a, 'b> {
    known: Knowledge<'a>,
    root: PatternId,
    depths: Vec<Depth>,
    worlds: Vec<World>,
    strategy: Strategy,
    budget: &'b Budget,
    statistics: Statistics,
}

#[derive(Default)]
struct Depth {
    layer: Layer,
    index: WorldIndex,
    /// The tentative worlds, oldest first, each with the oldest one that it leans on.
    tentative: Vec<(WorldRef, WorldRef)>,
}

pub enum Answer {
    World(WorldRef),
    /// A nogood among what was asked for.
    Nogood(NogoodId),
}

impl Knowledge<'_> {
    /// Whether a world may still be used, and matches no guard.
    fn is_free(&self, world: &World, guards: &[GuardId]) -> bool {
        let matches =
            |&guard: &GuardId| self.patterns.includes(world.pattern, self.nogoods[guard].pattern);
        world.status != Status::Dropped && !guards.iter().any(matches)
    }
}

impl<'a, 'b> Search<'a, 'b> {
    pub fn new(claim: &'a Claim, budget: &'b Budget) -> Self {
        Self::with(claim.formulas(), Arc::new(Outline::of(claim)), budget)
    }

    /// Another search on the same claim, which has learned nothing.
    pub fn afresh(&self, budget: &'b Budget) -> Self {
        Self::with(self.known.table, self.known.outline.clone(), budget)
    }

    /// Leaves the premises of equivalences unsorted. Sorting them helps in a random formula, but a
    /// chain of them then takes more than twice the nogoods.
    pub fn sparing_equivalences(mut self) -> Self {
        self.known.spares_equivalences = true;
        self
    }

    /// A search on the claim that has this table and outline.
    pub fn with(table: &'a Formulas, outline: Arc<Outline>, budget: &'b Budget) -> Self {
        let (patterns, nogoods, depths, worlds, strategy, statistics) = Default::default();
        let mut known = Knowledge { table, outline, patterns, nogoods, spares_equivalences: false };
        let root = known.patterns.of_sequent(&known.outline.root)[0];
        Self { known, root, depths, worlds, strategy, budget, statistics }
    }

    /// Searches from the root again. Only the unfinished worlds of the last turn are lost.
    pub fn turn(&mut self, strategy: Strategy, allowance: u64) -> Limited<Option<Answer>> {
        (0..self.depths.len()).for_each(|depth| self.settle(depth, 0, Status::Dropped));
        self.strategy = strategy;
        let (wanted, budget) = (self.known.patterns.vars(self.root).clone(), self.budget);
        budget.within(allowance, || self.world(0, &wanted, &[]))
    }

    pub fn has_guessed(&self) -> bool {
        self.depths.iter().any(|depth| depth.layer.solver.has_guessed())
    }

    pub fn conflicts(&self) -> u64 {
        self.depths.iter().map(|depth| depth.layer.solver.conflicts).sum()
    }

    pub fn conclude(mut self, answer: Answer) -> Limited<(Decision<'a>, Statistics)> {
        let decision = match answer {
            Answer::World(world) => Decision::Invalid(self.model(world)?),
            Answer::Nogood(mut core) => {
                for &goal in self.known.outline.clone().opened.iter().rev() {
                    core = self.known.below(Var::right(goal), core).unwrap_or(core);
                    self.budget.spend(self.known.nogoods[core].vars.len())?;
                }
                Decision::Valid(Box::new(self.known), core)
            }
        };
        Ok((decision, self.statistics))
    }

    /// A world of this depth that matches the sorted set `wanted`, and no guard.
    fn world(&mut self, depth: usize, wanted: &[Var], guards: &[GuardId]) -> Limited<Answer> {
        if depth == self.depths.len() {
            self.depths.push(Depth::default());
        }
        let request = var::digest(wanted);
        self.budget.spend(wanted.len())?;
        let same = self.depths[depth].index.last_for(request);
        let serves = |world: &WorldRef| {
            let world = &self.worlds[world.0];
            self.known.is_free(world, guards) && self.known.patterns.matches(world.pattern, wanted)
        };
        if let Some(world) = same.filter(serves) {
            return Ok(Answer::World(world));
        }
        let (facts, blocks) = pattern::split(wanted);
        let (layer, known) = (&mut self.depths[depth].layer, &mut self.known);
        let facts: Vec<Local> = facts.iter().map(|&var| layer.local(var, known)).collect();
        if let Some(world) = self.reuse(depth, &facts, blocks, guards)? {
            self.depths[depth].index.remember(request, world);
            return Ok(Answer::World(world));
        }
        deep(|| {
            loop {
                if let Some(core) = self.saturate(depth, &facts, blocks, guards)? {
                    return Ok(Answer::Nogood(core));
                }
                // Each of the next two steps succeeds, or learns why this saturation will not do.
                let Some(successors) = self.successors(depth, blocks)? else { continue };
                let world = self.begin_world(depth, request, successors)?;
                if self.uppers(depth, world)? {
                    return Ok(Answer::World(world));
                }
            }
        })
    }

    fn reuse(
        &mut self,
        depth: usize,
        facts: &[Local],
        blocks: &[Var],
        guards: &[GuardId],
    ) -> Limited<Option<WorldRef>> {
        let mut work = 0;
        let found = self.depths[depth].index.find(facts, |world| {
            work += 1;
            let world = &self.worlds[world.0];
            self.known.is_free(world, guards)
                && self.known.patterns.has_blocks(world.pattern, blocks)
        });
        self.budget.spend(work)?;
        Ok(found)
    }

    /// Runs the solver on the wanted facts, the guards, and each known block within a wanted one.
    fn saturate(
        &mut self,
        depth: usize,
        facts: &[Local],
        blocks: &[Var],
        guards: &[GuardId],
    ) -> Limited<Option<NogoodId>> {
        let (layer, known) = (&mut self.depths[depth].layer, &mut self.known);
        let mut assumptions = facts.to_vec();
        for &guard in guards {
            assumptions.push(layer.local(Var::guard(known.nogoods[guard].pattern), known));
        }
        for block in pattern::blocks(blocks) {
            let (within, work) = layer.blocks_within(block, &known.patterns);
            assumptions.extend(within);
            self.budget.spend(work)?;
        }
        layer.solver.solve(&assumptions, self.strategy, &mut known.nogoods, self.budget)
    }

    /// Records the solver's saturation as a tentative world.
    fn begin_world(&mut self, depth: usize, request: u64, successors: Worlds) -> Limited<WorldRef> {
        let Depth { layer, index, tentative } = &mut self.depths[depth];
        let mut facts = layer.solver.shown().to_vec();
        facts.retain(|&local| layer.roles[local].is_memorable);
        let names = facts.iter().map(|&local| layer.solver.name(local));
        let blocks = successors.iter().map(|world| Var::block(self.worlds[world.0].pattern));
        let pattern = self.known.patterns.intern(names.chain(blocks).collect());

        let world = WorldRef(self.worlds.len());
        let uppers = Worlds::new();
        self.worlds.push(World { pattern, successors, uppers, status: Status::Tentative });
        index.add(world, &facts, request);
        tentative.push((world, world));
        self.budget.spend(self.known.patterns.vars(pattern).len())?;
        Ok(world)
    }
}
