//! Relations on the worlds of a model, and paths along them. `≤` is the paths of listed pairs.

use std::{collections::HashSet, iter, mem, ops::Index};

use fik_certs::WorldId;
use fik_certs::memory::{self, Grow, OutOfMemory};
use foldhash::fast::RandomState;

use crate::{Limit, work::Work};

/// A set of pairs. `relation[x]` is the increasing list of all `y` with a pair `(x, y)`.
pub struct Relation {
    /// Where each world's list begins in `lists`, and then where the last one ends.
    starts: Vec<usize>,
    lists: Vec<WorldId>,
}

/// What a walk has yet to do.
enum Move {
    Enter(WorldId),
    Leave(WorldId),
}

impl Relation {
    /// The pairs may name only worlds below `size`.
    pub fn new(
        size: usize,
        pairs: impl Iterator<Item = [WorldId; 2]> + Clone,
    ) -> Result<Self, OutOfMemory> {
        // First find where each list ends. Filling it from there backward leaves where it begins.
        let mut starts: Vec<usize> = memory::defaults(size + 1)?;
        pairs.clone().for_each(|[x, _]| starts[x.index()] += 1);
        for x in 0..size {
            starts[x + 1] += starts[x];
        }
        let mut lists = memory::collect(iter::repeat_n(WorldId(0), starts[size]))?;
        for [x, y] in pairs {
            starts[x.index()] -= 1;
            lists[starts[x.index()]] = y;
        }
        for x in 0..size {
            lists[starts[x]..starts[x + 1]].sort_unstable();
        }
        Ok(Self { starts, lists })
    }

    pub fn worlds(&self) -> impl ExactSizeIterator<Item = WorldId> + Clone + use<> {
        (0..self.starts.len() - 1).map(WorldId::new)
    }

    pub fn pairs(&self) -> impl Iterator<Item = [WorldId; 2]> + Clone {
        self.worlds().flat_map(move |x| self[x].iter().map(move |&y| [x, y]))
    }

    /// How many pairs there are.
    pub fn count(&self) -> usize {
        self.lists.len()
    }

    pub fn has(&self, x: WorldId, y: WorldId) -> bool {
        self[x].binary_search(&y).is_ok()
    }

    pub fn converse(&self) -> Result<Self, OutOfMemory> {
        Self::new(self.worlds().len(), self.pairs().map(|[x, y]| [y, x]))
    }

    /// Whether a path of no or more pairs leads from `x` into the increasing list `goals`.
    /// Nearest worlds come first, as a witness is mostly near.
    pub fn reaches_one_of(
        &self,
        x: WorldId,
        goals: &[WorldId],
        work: &mut Work,
    ) -> Result<bool, Limit> {
        if goals.binary_search(&x).is_ok() {
            return Ok(true);
        }
        // The worlds other than `x` that have been met, as a set and in order.
        let mut seen: HashSet<WorldId, RandomState> = HashSet::default();
        let mut queue = Vec::new();
        let mut world = x;
        for turn in 0.. {
            let next = &self[world];
            if meet(next, goals, work)? {
                return Ok(true);
            }
            work.spend(next.len())?;
            for &y in next {
                seen.try_reserve(1).map_err(OutOfMemory::from)?;
                if y != x && seen.insert(y) {
                    queue.try_push(y)?;
                }
            }
            let Some(&waiting) = queue.get(turn) else { break };
            world = waiting;
        }
        Ok(false)
    }

    /// Walks depth first from each world of `from`, through those that `enter` lets in. It must
    /// let in none twice. Returns them in the order in which the walk leaves them.
    pub fn walk(
        &self,
        from: impl IntoIterator<Item = WorldId>,
        mut enter: impl FnMut(WorldId) -> bool,
    ) -> Result<Vec<WorldId>, OutOfMemory> {
        let (mut stack, mut left) = (Vec::new(), Vec::new());
        from.into_iter().try_for_each(|start| {
            stack.try_push(Move::Enter(start))?;
            while let Some(next) = stack.pop() {
                match next {
                    Move::Enter(world) if enter(world) => {
                        stack.try_push(Move::Leave(world))?;
                        stack.try_extend(self[world].iter().copied().map(Move::Enter))?;
                    }
                    Move::Enter(_) => {}
                    Move::Leave(world) => left.try_push(world)?,
                }
            }
            Ok::<(), OutOfMemory>(())
        })?;
        Ok(left)
    }

    /// Labels the worlds, two alike just if paths lead from each to the other (Kosaraju's method).
    pub fn components(&self) -> Result<Vec<Option<WorldId>>, OutOfMemory> {
        let mut seen: Vec<bool> = memory::defaults(self.worlds().len())?;
        let order = self.walk(self.worlds(), |w| !mem::replace(&mut seen[w.index()], true))?;
        let converse = self.converse()?;
        let mut labels: Vec<Option<WorldId>> = memory::defaults(self.worlds().len())?;
        for label in order.into_iter().rev() {
            converse.walk([label], |w| {
                let is_new = labels[w.index()].is_none();
                labels[w.index()].get_or_insert(label);
                is_new
            })?;
        }
        Ok(labels)
    }
}

/// Whether two increasing lists share a world. It pays for each of the shorter that it looks up.
fn meet(first: &[WorldId], second: &[WorldId], work: &mut Work) -> Result<bool, Limit> {
    let [few, many] = if second.len() < first.len() { [second, first] } else { [first, second] };
    for world in few {
        work.spend(1)?;
        if many.binary_search(world).is_ok() {
            return Ok(true);
        }
    }
    Ok(false)
}

impl Index<WorldId> for Relation {
    type Output = [WorldId];

    fn index(&self, x: WorldId) -> &[WorldId] {
        &self.lists[self.starts[x.index()]..self.starts[x.index() + 1]]
    }
}
