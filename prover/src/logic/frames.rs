//! The models that a user may ask for, and whether a model is one of them.

use fik_certs::logics::{Condition, Logic};
use fik_certs::{Claim, Formula, Model, WorldId};

use super::fallible;
use super::forcing::{access, is_forward_confluent, order, upward, worlds};

/// The models of a logic, or those of them that have no cycle through R.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Frames {
    pub logic: Logic,
    pub is_acyclic: bool,
}

impl Frames {
    pub const FIK: Self = Self::of(Logic::FIK);

    pub const fn of(logic: Logic) -> Self {
        Self { logic, is_acyclic: false }
    }

    /// Those of a logic that also meet the conditions of `--frame`.
    pub fn new(logic: Logic, frame: &[fik_check::Condition]) -> Self {
        use fik_check::Condition as Asked;
        let conditions = frame.iter().filter_map(|asked| match asked {
            Asked::BackwardConfluent => Some(Condition::BackwardConfluent),
            Asked::DownwardConfluent => Some(Condition::DownwardConfluent),
            Asked::Serial => Some(Condition::Serial),
            Asked::Reflexive => Some(Condition::Reflexive),
            Asked::Symmetric => Some(Condition::Symmetric),
            Asked::Transitive => Some(Condition::Transitive),
            Asked::Euclidean => Some(Condition::Euclidean),
            _ => None,
        });
        let is_acyclic = frame.contains(&Asked::Acyclic);
        Self { logic: conditions.fold(logic, Logic::with), is_acyclic }
    }

    pub fn has(self, condition: Condition) -> bool {
        self.logic.has(condition)
    }

    /// The conditions that not every model of FIK meets.
    pub fn beyond_fik(self) -> impl Iterator<Item = Condition> {
        self.logic.conditions().filter(|&condition| !Logic::FIK.has(condition))
    }

    /// Whether a model with heredity is one of these.
    pub fn admit(self, claim: &Claim, model: &Model) -> bool {
        let has_fallible = || !fallible::worlds_of(claim, model).is_empty();
        (!self.has(Condition::ForwardConfluent) || is_forward_confluent(model))
            && self.admit_from_fik(model)
            && (!has_fallible()
                || !self.has(Condition::Infallible) && are_fallible_worlds_right(claim, model))
    }

    /// The same for a model of FIK, which takes less work.
    pub fn admit_from_fik(self, model: &Model) -> bool {
        self.beyond_fik().all(|condition| meets(model, condition))
            && (!self.is_acyclic || is_acyclic(model))
    }
}

fn are_fallible_worlds_right(claim: &Claim, model: &Model) -> bool {
    let fallible = fallible::worlds_of(claim, model);
    let entries = claim.formulas().entries().iter();
    let leaves = entries.filter(|f| matches!(f, Formula::Atom(_) | Formula::False)).count();
    fallible.iter().map(|world| &model.worlds[world.index()]).all(|world| {
        world.atoms.len() == leaves
            && !world.successors.is_empty()
            && world.successors.iter().all(|successor| fallible.binary_search(successor).is_ok())
    })
}

/// A confluence that holds for the listed pairs holds for chains of them.
fn meets(model: &Model, condition: Condition) -> bool {
    let successors = |x: WorldId| model.worlds[x.index()].successors.iter().copied();
    let sees =
        |x: WorldId, y: WorldId| model.worlds[x.index()].successors.binary_search(&y).is_ok();
    let is_below = |x, y| upward(model, x).any(|upper| upper == y);
    match condition {
        Condition::BackwardConfluent => access(model).all(|(x, y)| {
            model.worlds[y.index()].above.iter().all(|&z| upward(model, x).any(|t| sees(t, z)))
        }),
        Condition::DownwardConfluent => order(model).all(|(x, y)| {
            successors(y).all(|z| sees(x, z) || successors(x).any(|t| is_below(t, z)))
        }),
        Condition::Classical => order(model).all(|(x, y)| is_below(y, x)),
        Condition::Serial => worlds(model).all(|x| successors(x).next().is_some()),
        Condition::Reflexive => worlds(model).all(|x| sees(x, x)),
        Condition::Symmetric => access(model).all(|(x, y)| sees(y, x)),
        Condition::Transitive => access(model).all(|(x, y)| successors(y).all(|z| sees(x, z))),
        Condition::Euclidean => access(model).all(|(y, x)| successors(y).all(|z| sees(x, z))),
        _ => false,
    }
}

pub fn is_acyclic(model: &Model) -> bool {
    let components = strong_components(model);
    access(model).all(|(x, y)| components[x.index()] != components[y.index()])
}

/// Whether no other world is at or below the root.
pub fn is_grounded(model: &Model) -> bool {
    order(model).all(|(lower, upper)| upper != model.root || lower == upper)
}

/// For each world, one that stands for all that it reaches and is reached by, through R and `≤`.
/// This is Kosaraju's method.
fn strong_components(model: &Model) -> Vec<Option<WorldId>> {
    let mut sources = vec![Vec::new(); model.worlds.len()];
    order(model).chain(access(model)).for_each(|(x, y)| sources[y.index()].push(x));
    let mut is_seen = vec![false; model.worlds.len()];
    let mut finished = Vec::new();
    let mut stack: Vec<_> = worlds(model).map(|world| (world, false)).collect();
    while let Some((world, is_left)) = stack.pop() {
        if is_left {
            finished.push(world);
        } else if !std::mem::replace(&mut is_seen[world.index()], true) {
            stack.push((world, true));
            stack.extend(sources[world.index()].iter().map(|&source| (source, false)));
        }
    }
    let mut components = vec![None; model.worlds.len()];
    let mut stack: Vec<_> = finished.into_iter().map(|world| (world, world)).collect();
    while let Some((id, leader)) = stack.pop() {
        if components[id.index()].is_none() {
            components[id.index()] = Some(leader);
            let world = &model.worlds[id.index()];
            stack.extend(world.above.iter().chain(&world.successors).map(|&next| (next, leader)));
        }
    }
    components
}
