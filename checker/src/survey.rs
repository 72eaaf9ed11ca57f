//! The worlds that are seen from other worlds, and what it costs to look.
//!
//! Most parts of a claim are asked where some other part is. So each set is stored once, and each
//! look along a relation is made once. It is paid for every time, as `docs/format.md` says under
//! "Forcing", since `evaluation` will go over the same worlds and pairs for each part.

use std::{collections::HashMap, hash::BuildHasher, mem, ops::Index};

use fik_certs::WorldId;
use fik_certs::memory::{self, Grow, OutOfMemory};
use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::{Limit, frame::Frame, work::Work, worlds::Worlds};

/// A position in [`Sets`].
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SetId(usize);

/// A table that holds each set once, so that equal sets have equal ids.
#[derive(Default)]
pub struct Sets {
    entries: Vec<Worlds>,
    index: HashTable<SetId>,
    hasher: RandomState,
}

impl Sets {
    fn add(&mut self, set: &Worlds) -> Result<SetId, OutOfMemory> {
        if let Some(&id) = self.index.find(self.hasher.hash_one(set), |&id| self[id] == *set) {
            return Ok(id);
        }
        let id = SetId(self.entries.len());
        self.entries.try_push(set.try_clone()?)?;
        let hash = |id: &SetId| self.hasher.hash_one(&self.entries[id.0]);
        self.index.try_reserve(1, hash).map_err(|_| OutOfMemory)?;
        self.index.insert_unique(hash(&id), id, hash);
        Ok(id)
    }
}

impl Index<SetId> for Sets {
    type Output = Worlds;

    fn index(&self, id: SetId) -> &Worlds {
        &self.entries[id.0]
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Look {
    /// At the worlds themselves.
    Here,
    /// Along `≤`.
    Up,
    /// Along R.
    Across,
}

/// What a look finds.
#[derive(Clone, Copy)]
struct Sight {
    worlds: SetId,
    /// The worlds and pairs that `evaluation` will go over.
    visits: usize,
}

pub struct Survey<'a> {
    frame: &'a Frame,
    work: Work,
    sets: Sets,
    known: HashMap<(SetId, Look), Sight, RandomState>,
    /// The worlds that the present walk has met: none, between two walks.
    is_met: Vec<bool>,
}

impl<'a> Survey<'a> {
    pub fn new(frame: &'a Frame, work: Work) -> Result<Self, OutOfMemory> {
        let is_met = memory::defaults(frame.access.worlds().len())?;
        Ok(Self { frame, work, sets: Sets::default(), known: HashMap::default(), is_met })
    }

    /// Just this world.
    pub fn only(&mut self, world: WorldId) -> Result<SetId, Limit> {
        Ok(self.sets.add(&Worlds::of([world])?)?)
    }

    /// The worlds of any of these sets.
    pub fn union(&mut self, sets: Vec<SetId>) -> Result<SetId, Limit> {
        self.look(sets, Look::Here)
    }

    /// Each `w'` with `w ≤ w'` for some `w` of these sets.
    pub fn above(&mut self, sets: Vec<SetId>) -> Result<SetId, Limit> {
        self.look(sets, Look::Up)
    }

    /// Each `v` with `R w v` for some `w` of this set.
    pub fn successors(&mut self, set: SetId) -> Result<SetId, Limit> {
        self.look(memory::collect([set])?, Look::Across)
    }

    /// The sets that the ids stand for.
    pub fn into_sets(self) -> Sets {
        self.sets
    }

    fn look(&mut self, from: Vec<SetId>, look: Look) -> Result<SetId, Limit> {
        from.iter().try_for_each(|&set| self.work.spend(self.sets[set].weight()))?;
        let from = self.merge(from)?;
        let sight = match self.known.get(&(from, look)) {
            Some(&sight) => sight,
            None => {
                let sight = self.look_anew(from, look)?;
                self.known.try_reserve(1).map_err(OutOfMemory::from)?;
                self.known.insert((from, look), sight);
                sight
            }
        };
        self.work.spend(self.sets[sight.worlds].weight() + sight.visits)?;
        Ok(sight.worlds)
    }

    fn merge(&mut self, mut ids: Vec<SetId>) -> Result<SetId, OutOfMemory> {
        ids.sort_unstable();
        ids.dedup();
        match ids[..] {
            [only] => Ok(only),
            _ => self.sets.add(&Worlds::union(ids.iter().map(|&id| &self.sets[id]))?),
        }
    }

    fn look_anew(&mut self, from: SetId, look: Look) -> Result<Sight, OutOfMemory> {
        let Frame { above, below, access } = self.frame;
        let start = &self.sets[from];
        match look {
            Look::Here => Ok(Sight { worlds: from, visits: start.count() }),
            Look::Up => {
                let is_new = |w: WorldId| !mem::replace(&mut self.is_met[w.index()], true);
                let met = above.walk(start.iter(), is_new)?;
                met.iter().for_each(|w| self.is_met[w.index()] = false);
                // Failure spreads downward from each of them.
                let visits = met.iter().map(|&w| 1 + below[w].len()).sum();
                Ok(Sight { worlds: self.sets.add(&Worlds::of(met)?)?, visits })
            }
            Look::Across => {
                let visits = start.iter().map(|w| access[w].len()).sum();
                let successors = Worlds::of(start.iter().flat_map(|w| &access[w]).copied())?;
                Ok(Sight { worlds: self.sets.add(&successors)?, visits })
            }
        }
    }
}
