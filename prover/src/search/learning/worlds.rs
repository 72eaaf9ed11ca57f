//! The worlds found so far, and for each depth an index to find one that matches a request.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::solver::Local;
use super::var::PatternId;

/// The worlds of a group: one for each bit of a word.
const GROUP: usize = u64::BITS as usize;

/// How many groups of worlds a look-up reads, newest first. Reuse only saves work, and a full
/// scan would make a large model quadratic.
const WINDOW: usize = 32;

/// After so many look-ups in a row have found nothing, most read just the newest group.
const FRUITLESS: u64 = 1 << 10;

/// One in so many still reads the whole window, in case that has come to pay.
const RETRY_INTERVAL: u64 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WorldRef(pub usize);

pub type Worlds = SmallVec<[WorldRef; 2]>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// Its upper worlds are being found, or it leans on a world whose are.
    Tentative,
    Finished,
    /// It failed, or leaned on a world that did.
    Dropped,
}

pub struct World {
    /// All that holds here, with the pattern of each successor as a block.
    pub pattern: PatternId,
    pub successors: Worlds,
    pub uppers: Worlds,
    pub status: Status,
}

/// Consecutive worlds of an index, and which of them have some fact.
#[derive(Clone, Copy, Default)]
struct Group {
    number: usize,
    members: u64,
}

/// The worlds that have one fact.
#[derive(Clone, Default)]
struct Holders {
    count: usize,
    newest: Group,
    earlier: Vec<Group>,
}

/// Reads the groups of one fact, from the newest back.
struct Cursor<'a> {
    group: Group,
    earlier: &'a [Group],
}

impl Cursor<'_> {
    /// The members of a group that is no newer than the last one asked for.
    #[inline]
    fn members(&mut self, number: usize) -> u64 {
        if self.group.number > number {
            // Numbers fall by at least one with each step, which bounds the way back.
            let start = self.earlier.len().saturating_sub(self.group.number - number);
            let end = start + self.earlier[start..].partition_point(|group| group.number <= number);
            let (&group, earlier) =
                self.earlier[..end].split_last().unwrap_or((&Group { number: 0, members: 0 }, &[]));
            *self = Self { group, earlier };
        }
        if self.group.number == number { self.group.members } else { 0 }
    }
}

#[derive(Default)]
pub struct WorldIndex {
    worlds: Vec<WorldRef>,
    /// For each group, the members that have not been dropped.
    alive: Vec<u64>,
    by_fact: Vec<Holders>,
    /// The world last given for each request, by its digest. This has no window, so the search
    /// ends: a request that recurs above an unfinished world is answered by that world.
    by_request: FxHashMap<u64, WorldRef>,
    /// The look-ups since one last found a world.
    misses: u64,
}

impl WorldIndex {
    pub fn add(&mut self, world: WorldRef, facts: &[Local], request: u64) {
        let (number, bit) = (self.worlds.len() / GROUP, 1 << (self.worlds.len() % GROUP));
        self.worlds.push(world);
        self.alive.resize(number + 1, !0);
        self.remember(request, world);
        for fact in facts {
            if self.by_fact.len() <= fact.index() {
                self.by_fact.resize(fact.index() + 1, Holders::default());
            }
            let Holders { count, newest, earlier } = &mut self.by_fact[fact.index()];
            if newest.number != number {
                earlier.extend((*count > 0).then_some(*newest));
                *newest = Group { number, members: 0 };
            }
            newest.members |= bit;
            *count += 1;
        }
    }

    pub fn remove(&mut self, world: WorldRef) {
        if let Ok(place) = self.worlds.binary_search(&world) {
            self.alive[place / GROUP] &= !(1 << (place % GROUP));
        }
    }

    pub fn remember(&mut self, request: u64, world: WorldRef) {
        self.by_request.insert(request, world);
    }

    pub fn last_for(&self, request: u64) -> Option<WorldRef> {
        self.by_request.get(&request).copied()
    }

    /// A world that has these facts, and that `suits`.
    pub fn find(
        &mut self,
        facts: &[Local],
        suits: impl FnMut(WorldRef) -> bool,
    ) -> Option<WorldRef> {
        let is_hopeful = self.misses < FRUITLESS || self.misses.is_multiple_of(RETRY_INTERVAL);
        let found = self.find_among(if is_hopeful { WINDOW } else { 1 }, facts, suits);
        self.misses = if found.is_some() { 0 } else { self.misses + 1 };
        found
    }

    fn find_among(
        &self,
        groups: usize,
        facts: &[Local],
        mut suits: impl FnMut(WorldRef) -> bool,
    ) -> Option<WorldRef> {
        let mut cursors = Vec::with_capacity(facts.len());
        let mut rarest: Option<&Holders> = None;
        for fact in facts.iter().rev() {
            let holders = self.by_fact.get(fact.index()).filter(|holders| holders.count > 0)?;
            if holders.count < self.worlds.len() {
                cursors.push(Cursor { group: holders.newest, earlier: &holders.earlier });
                rarest = rarest.filter(|rarest| rarest.count <= holders.count).or(Some(holders));
            }
        }
        let Some(rarest) = rarest else {
            return self
                .worlds
                .iter()
                .rev()
                .take(GROUP * groups)
                .copied()
                .find(|&world| suits(world));
        };
        for group in [&rarest.newest].into_iter().chain(rarest.earlier.iter().rev()).take(groups) {
            let mut members = group.members & self.alive[group.number];
            let excluding = cursors.iter_mut().position(|cursor| {
                members &= cursor.members(group.number);
                members == 0
            });
            // What rules out one group is likely to rule out the next.
            excluding.into_iter().for_each(|place| cursors.swap(place, place / 2));
            while let Some(bit) = members.checked_ilog2() {
                let world = self.worlds[group.number * GROUP + bit as usize];
                if suits(world) {
                    return Some(world);
                }
                members ^= 1 << bit;
            }
        }
        None
    }
}
