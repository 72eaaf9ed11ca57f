//! A model's frame, and the test of each condition on it.
//!
//! A premise `x ≤ y` is tried on the listed pairs only. That is enough, by induction on a chain of
//! them, since each witness is sought in the whole preorder.

use fik_certs::memory::{self, OutOfMemory};
use fik_certs::{Model, World, WorldId};

use crate::Condition::{self, *};
use crate::{Limit, relation::Relation, work::Work};

/// The worlds at which a condition fails, if there are any: its x, y and z, as far as it has them.
type Counterexample = Result<Option<Vec<WorldId>>, Limit>;

pub struct Frame {
    /// The listed pairs of `≤`.
    pub above: Relation,
    /// Their converse.
    pub below: Relation,
    /// R
    pub access: Relation,
}

impl Frame {
    /// The frame of a well-formed model.
    pub fn new(model: &Model) -> Result<Self, OutOfMemory> {
        let above = relation(model, |world| &world.above)?;
        let access = relation(model, |world| &world.successors)?;
        Ok(Self { below: above.converse()?, above, access })
    }

    /// (FC): if a world has a successor, then each world above it has a successor above that one.
    /// It fails at the upper world, the lower one, and its successor.
    pub fn forward_confluence(&self, work: &mut Work) -> Counterexample {
        let Self { above, below, access: r } = self;
        all_paths(below, r, work, |[upper, _lower, successor], work| {
            above.reaches_one_of(successor, &r[upper], work)
        })
    }

    /// Tests a condition, as [`Condition`] defines it.
    pub fn failure(&self, condition: Condition, work: &mut Work) -> Counterexample {
        let Self { above, below, access: r } = self;
        match condition {
            // If x R y ≤ z, some t has x ≤ t R z.
            BackwardConfluent => {
                let predecessors = r.converse()?;
                all_paths(r, above, work, |[x, _, z], work| {
                    above.reaches_one_of(x, &predecessors[z], work)
                })
            }
            // If x ≤ y R z, some t has x R t ≤ z.
            DownwardConfluent => {
                all_paths(above, r, work, |[x, _, z], work| below.reaches_one_of(z, &r[x], work))
            }
            Serial => all(r.worlds().map(|x| [x]), |[x]| !r[x].is_empty()),
            Reflexive => all(r.worlds().map(|x| [x]), |[x]| r.has(x, x)),
            Symmetric => all(r.pairs(), |[x, y]| r.has(y, x)),
            Transitive => all_paths(r, r, work, |[x, _, z], _| Ok(r.has(x, z))),
            // If y R x and y R z, then x R z.
            Euclidean => all_paths(&r.converse()?, r, work, |[x, _, z], _| Ok(r.has(x, z))),
            // If x R y, no path of R and ≤ leads from y back to x.
            Acyclic => {
                let both = Relation::new(r.worlds().len(), r.pairs().chain(above.pairs()))?;
                let component = both.components()?;
                all(r.pairs(), |[x, y]| component[x.index()] != component[y.index()])
            }
        }
    }
}

/// The pairs `(x, y)` with `y` in the list of world `x`.
fn relation(model: &Model, list: fn(&World) -> &[WorldId]) -> Result<Relation, OutOfMemory> {
    let worlds = model.worlds.iter().zip((0..).map(WorldId));
    let pairs = worlds.flat_map(|(world, x)| list(world).iter().map(move |&y| [x, y]));
    Relation::new(model.worlds.len(), pairs)
}

/// Tests all of these cases.
fn all<const N: usize>(
    mut cases: impl Iterator<Item = [WorldId; N]>,
    holds: impl Fn([WorldId; N]) -> bool,
) -> Counterexample {
    match cases.find(|&case| !holds(case)) {
        Some(case) => Ok(Some(memory::collect(case)?)),
        None => Ok(None),
    }
}

/// Tests all `x`, `y` and `z` with `(x, y)` in `first` and `(y, z)` in `second`.
fn all_paths(
    first: &Relation,
    second: &Relation,
    work: &mut Work,
    holds: impl Fn([WorldId; 3], &mut Work) -> Result<bool, Limit>,
) -> Counterexample {
    for [x, y] in first.pairs() {
        work.spend(second[y].len())?;
        for &z in &second[y] {
            if !holds([x, y, z], work)? {
                return Ok(Some(memory::collect([x, y, z])?));
            }
        }
    }
    Ok(None)
}
