//! Countermodels that are right but for one condition, or just meet it. No search is needed.

use fik_certs::{Certificate, Claim, Evidence, Formula, Model, World, WorldId};

use super::{ATOMS, Dice};
use crate::kripke::Kripke;
use crate::term::Nested;

impl Dice<'_> {
    /// A sequent that fails at a world of a model: each formula goes to the side on which it counts
    /// against the sequent.
    pub fn failing_at(&mut self, model: &Kripke, world: usize) -> Nested {
        let terms = self.some(6, |dice| dice.term(3));
        let (left, right) = terms.into_iter().partition(|term| model.forcing(term)[world]);
        let mut blocks = self.nested(2).blocks;
        blocks.retain(|block| {
            !model.forces(world, &Nested { blocks: vec![block.clone()], ..Nested::default() })
        });
        Nested { left, right, blocks }
    }

    /// A model and a claim that fails in it, mostly with one change to either.
    pub fn near_model(&mut self) -> Certificate {
        let (change, mut model) = (self.below(8), self.model());
        let root = self.below(model.order.len());
        let mut rising = model.pairs();
        rising.retain(|&(x, y)| x != y && model.order[x][y]);
        let (lower, upper) = rising.get(self.below(rising.len())).copied().unwrap_or_default();
        match change {
            // A witness for forward confluence sinks, or goes.
            0 | 1 => {
                for row in model.access.iter_mut().filter(|_| self.one_in(2)) {
                    row[lower] |= row[upper] && change == 0;
                    row[upper] = false;
                }
            }
            2 => _ = model.atoms[lower].insert(self.pick(&ATOMS).into()),
            _ => {}
        }
        let mut sequent = self.failing_at(&model, root);
        match change {
            3 => sequent.right.extend(sequent.left.pop()),
            4 => sequent.left.extend(sequent.right.pop()),
            5 => sequent.blocks.extend(self.nested(2).blocks.pop()),
            _ => {}
        }
        let claim = sequent.claim();
        let worlds = listed(&claim, &model);
        Certificate {
            claim,
            evidence: Evidence::Countermodel(Model { root: WorldId::new(root), worlds }),
        }
    }

    /// The same model with its worlds far apart in number, and lone worlds between them.
    pub fn scattered(&mut self, model: &Model) -> Model {
        let (gap, first) = (self.pick(&[1, 21, 63, 64, 65]), self.below(64) as u32);
        let moved = |world: &WorldId| WorldId(first + gap * world.0);
        let mut worlds = vec![World::default(); 64 + gap as usize * model.worlds.len()];
        for (world, id) in model.worlds.iter().zip((0..).map(WorldId)) {
            worlds[moved(&id).index()] = World {
                atoms: world.atoms.clone(),
                above: world.above.iter().map(moved).collect(),
                successors: world.successors.iter().map(moved).collect(),
            };
        }
        Model { root: moved(&model.root), worlds }
    }
}

/// A model's worlds as a certificate lists them. A pair of the order is left out if a chain of two
/// strict ones gives it, so that the checker must follow chains.
pub fn listed(claim: &Claim, model: &Kripke) -> Vec<World> {
    let less = |x: usize, y: usize| model.order[x][y] && !model.order[y][x];
    let is_needed = |x, y| x != y && !model.worlds().any(|via| less(x, via) && less(via, y));
    let id = |name: &String| claim.formulas().find(&Formula::Atom(name.as_str().into()));
    let world = |x: usize| {
        let mut atoms: Vec<_> = model.atoms[x].iter().filter_map(id).collect();
        atoms.sort_unstable();
        World {
            atoms,
            above: model.above(x).filter(|&y| is_needed(x, y)).map(WorldId::new).collect(),
            successors: model.successors(x).map(WorldId::new).collect(),
        }
    };
    model.worlds().map(world).collect()
}
