//! "Some model of at most so many worlds refutes the claim", put to one solver for every size.

use fik_certs::{Claim, Model, World, WorldId};

use super::demands::{Demand, Demands, Relation};
use super::frame::Frame;
use super::worlds::{Line, Worlds};
use crate::budget::{Budget, Limited};
use crate::logic::forcing;
use crate::logic::frames::Frames;

/// The clauses and variables for each pair that may be a witness. An upper world takes fewer, as
/// half of the pairs of `≤` are settled by the numbering of the worlds.
const BULK_OF_UPPER: u64 = 2;
const BULK_OF_SUCCESSOR: u64 = 4;

pub struct Question {
    demands: Demands,
    frame: Frame,
    worlds: Worlds,
    /// About how many clauses there are for each world, and for each pair.
    weights: [u64; 2],
}

impl Question {
    pub fn new(claim: &Claim, frames: Frames) -> Self {
        let demands = Demands::of(claim, frames.logic);
        let mut weights = [u64::from(demands.properties), 0];
        for (_, demand) in &demands.list {
            match demand {
                Demand::All(all) => weights[0] += all.len() as u64,
                Demand::Any(_) => weights[0] += 1,
                Demand::Each(..) => weights[1] += 1,
                Demand::Witness(Relation::Order, _) => weights[1] += BULK_OF_UPPER,
                Demand::Witness(Relation::Access, _) => weights[1] += BULK_OF_SUCCESSOR,
            }
        }
        Self { frame: Frame::new(&demands, frames), demands, worlds: Worlds::new(), weights }
    }

    /// Whether more worlds than one are of no use.
    pub fn is_classical(&self) -> bool {
        self.frame.is_point()
    }

    pub fn learned_length(&self) -> u64 {
        self.worlds.sat.learned_length()
    }

    /// The size that it can be asked for.
    pub fn capacity(&self) -> usize {
        self.worlds.count()
    }

    /// About how many clauses and variables a size takes.
    pub fn bulk(&self, size: usize) -> u64 {
        let weights = [self.frame.weight(), self.weights[1], self.weights[0]];
        weights
            .iter()
            .fold(0, |sum, &weight| weight.saturating_add(sum).saturating_mul(size as u64))
    }

    pub fn grow(&mut self, size: usize) {
        if size > self.capacity() {
            (self.capacity()..size).for_each(|world| self.add_world(world));
            self.worlds.offer_witnesses();
        }
    }

    fn add_world(&mut self, new: usize) {
        let worlds = &mut self.worlds;
        worlds.add(self.demands.properties);
        self.frame.extend(worlds);
        if new == 0 {
            worlds.sat.clause([worlds.has(0, self.demands.goal)]);
        }
        let mut literals = Vec::new();
        // Wholes come first, so that what the root settles makes the clauses for the parts shorter.
        for (property, demand) in self.demands.list.iter().rev() {
            let premise = worlds.has(new, *property);
            match *demand {
                Demand::All(ref all) => {
                    all.iter().for_each(|&p| worlds.sat.clause([!premise, worlds.has(new, p)]));
                }
                Demand::Any(ref any) => {
                    literals.extend(any.iter().map(|&part| worlds.has(new, part)));
                    worlds.sat.clause(literals.drain(..).chain([!premise]));
                }
                Demand::Each(relation, target) => {
                    for (x, y) in worlds.new_pairs() {
                        let pair = worlds.related(relation, x, y);
                        worlds.sat.clause([
                            !worlds.has(x, *property),
                            !pair,
                            worlds.has(y, target),
                        ]);
                    }
                }
                Demand::Witness(relation, target) => {
                    worlds.request(premise, [Line::From(relation, new), Line::Has(target)]);
                }
            }
        }
    }

    /// A model of at most `size` worlds, which must be within the capacity.
    pub fn ask(&mut self, size: usize, budget: &Budget) -> Limited<Option<Model>> {
        let more = self.worlds.exists[size];
        if self.worlds.sat.solve(&[!more], budget)? {
            return Ok(Some(self.model()));
        }
        self.worlds.sat.clause([more]);
        Ok(None)
    }

    /// The same, with no other world at or below the root.
    pub fn ask_grounded(&mut self, size: usize, budget: &Budget) -> Limited<Option<Model>> {
        let mut assumptions = vec![!self.worlds.exists[size]];
        assumptions.extend((1..size).map(|world| !self.worlds.related(Relation::Order, world, 0)));
        Ok(self.worlds.sat.solve(&assumptions, budget)?.then(|| self.model()))
    }

    fn model(&self) -> Model {
        let worlds = &self.worlds;
        let all = || (0..worlds.count()).filter(|&world| worlds.sat.holds(worlds.exists[world]));
        let related =
            |relation, x| all().filter(move |&y| worlds.sat.holds(worlds.related(relation, x, y)));
        let world = |x| {
            let atoms = self.demands.atoms.iter();
            World {
                atoms: atoms
                    .filter(|p| worlds.sat.holds(worlds.has(x, p.1)))
                    .map(|p| p.0)
                    .collect(),
                above: related(Relation::Order, x).filter(|&y| y != x).map(WorldId::new).collect(),
                successors: related(Relation::Access, x).map(WorldId::new).collect(),
            }
        };
        let mut model = Model { root: WorldId(0), worlds: all().map(world).collect() };
        forcing::normalise(&mut model);
        model
    }
}
