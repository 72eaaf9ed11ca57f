//! Sets of worlds, whose cost follows their own size and not the model's. There is no logic here.

use std::iter;

use fik_certs::WorldId;
use fik_certs::memory::{self, Grow, OutOfMemory};

/// How many worlds a run has room for.
const RUN: u32 = u64::BITS;

/// The runs that have a member, by increasing number. Only `remove` leaves an empty one.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Worlds(Vec<Run>);

/// World `w` is bit `w % 64` of the run with the number `w / 64`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Run {
    number: u32,
    bits: u64,
}

impl Run {
    fn of(world: WorldId) -> Self {
        Self { number: world.0 / RUN, bits: 1 << (world.0 % RUN) }
    }

    fn worlds(mut self) -> impl Iterator<Item = WorldId> {
        iter::from_fn(move || {
            let lowest = self.bits.trailing_zeros();
            // This clears the lowest bit, or ends the run if there is none.
            self.bits &= self.bits.checked_sub(1)?;
            Some(WorldId(RUN * self.number + lowest))
        })
    }
}

impl Worlds {
    /// These worlds, which may come in any order and more than once.
    pub fn of(worlds: impl IntoIterator<Item = WorldId>) -> Result<Self, OutOfMemory> {
        Self::of_runs(worlds.into_iter().map(Run::of))
    }

    pub fn union<'a>(sets: impl Iterator<Item = &'a Self>) -> Result<Self, OutOfMemory> {
        Self::of_runs(sets.flat_map(|set| set.0.iter().copied()))
    }

    /// A copy, with no room to spare.
    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        memory::collect(self.0.iter().copied()).map(Self)
    }

    /// How many members there are.
    pub fn count(&self) -> usize {
        self.0.iter().map(|run| run.bits.count_ones() as usize).sum()
    }

    /// How many members its runs have room for.
    pub fn weight(&self) -> usize {
        RUN as usize * self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = WorldId> {
        self.0.iter().flat_map(|run| run.worlds())
    }

    pub fn contains(&self, world: WorldId) -> bool {
        let Run { number, bits } = Run::of(world);
        self.bits(number) & bits != 0
    }

    /// Adds a world that is greater than every member.
    pub fn push(&mut self, world: WorldId) -> Result<(), OutOfMemory> {
        self.append(Run::of(world))
    }

    /// Removes a world, and says whether it was there.
    pub fn remove(&mut self, world: WorldId) -> bool {
        let Run { number, bits } = Run::of(world);
        let Some(position) = self.position(number) else { return false };
        let was_there = self.0[position].bits & bits != 0;
        self.0[position].bits &= !bits;
        was_there
    }

    /// The members that pass a test.
    pub fn filter(&self, test: impl Fn(WorldId) -> bool) -> Result<Self, OutOfMemory> {
        self.keep(|run| run.worlds().filter(|&w| test(w)).fold(0, |bits, w| bits | Run::of(w).bits))
    }

    /// The members that pass a bitwise test of whether they are in each of `sets`, 64 at a time.
    pub fn select<const N: usize>(
        &self,
        sets: [&Self; N],
        test: impl Fn([u64; N]) -> u64,
    ) -> Result<Self, OutOfMemory> {
        self.keep(|run| test(sets.map(|set| set.bits(run.number))))
    }

    /// Keeps of each run the bits that `mask` gives for it.
    fn keep(&self, mask: impl Fn(Run) -> u64) -> Result<Self, OutOfMemory> {
        let runs = self.0.iter().map(|&run| Run { bits: run.bits & mask(run), ..run });
        memory::collect(runs.filter(|run| run.bits != 0)).map(Self)
    }

    fn of_runs(mut runs: impl Iterator<Item = Run>) -> Result<Self, OutOfMemory> {
        let (mut unsorted, mut sorted) = (Self::default(), Self::default());
        runs.try_for_each(|run| unsorted.append(run))?;
        unsorted.0.sort_unstable_by_key(|run| run.number);
        unsorted.0.into_iter().try_for_each(|run| sorted.append(run))?;
        Ok(sorted)
    }

    /// Puts a run at the end, or merges it into the last one if that has its number.
    fn append(&mut self, run: Run) -> Result<(), OutOfMemory> {
        match self.0.last_mut() {
            Some(last) if last.number == run.number => last.bits |= run.bits,
            _ => self.0.try_push(run)?,
        }
        Ok(())
    }

    fn bits(&self, number: u32) -> u64 {
        self.position(number).map_or(0, |position| self.0[position].bits)
    }

    fn position(&self, number: u32) -> Option<usize> {
        // Most sets have no gap, and then a run's number tells where it is.
        let guess = number.checked_sub(self.0.first()?.number)? as usize;
        if self.0.get(guess).is_some_and(|run| run.number == number) {
            return Some(guess);
        }
        self.0.binary_search_by_key(&number, |run| run.number).ok()
    }
}
