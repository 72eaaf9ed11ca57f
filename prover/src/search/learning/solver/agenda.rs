//! The variables that may need a decision, in generations: first all that the assumptions gave, then
//! all that came of deciding those, and so on. Each generation is taken by rank.

use super::{Local, PerVar};
use crate::search::learning::order::Rank;

#[derive(Default)]
pub struct Agenda {
    /// In the order in which they came to hold. Those before `sorted` are in some generation.
    items: Vec<Local>,
    sorted: usize,
    /// The generations, one after another. Those before `next` need nothing more.
    queue: Vec<Local>,
    next: usize,
}

/// A state of an agenda to go back to. No list of a solver is longer than a `u32` can count.
#[derive(Clone, Copy)]
pub struct Mark {
    items: u32,
    sorted: u32,
    queue: u32,
    next: u32,
}

impl Agenda {
    #[inline]
    pub fn push(&mut self, var: Local) {
        self.items.push(var);
    }

    pub fn items(&self) -> &[Local] {
        &self.items
    }

    /// Makes one generation of all items again.
    #[inline]
    pub fn unsort(&mut self) {
        self.queue.clear();
        (self.sorted, self.next) = (0, 0);
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        let (items, queue) = (self.items.len() as u32, self.queue.len() as u32);
        Mark { items, sorted: self.sorted as u32, queue, next: self.next as u32 }
    }

    #[inline]
    pub fn rewind(&mut self, mark: Mark) {
        self.items.truncate(mark.items as usize);
        self.queue.truncate(mark.queue as usize);
        (self.sorted, self.next) = (mark.sorted as usize, mark.next as usize);
    }

    /// What the first item that needs something needs.
    pub fn first<T>(
        &mut self,
        ranks: &PerVar<Rank>,
        need: impl Fn(Local) -> Option<T>,
    ) -> Option<T> {
        loop {
            if self.next == self.queue.len() {
                let new = self.items[self.sorted..].iter().copied();
                self.queue.extend(new.filter(|&item| need(item).is_some()));
                self.queue[self.next..].sort_unstable_by_key(|&item| (ranks[item], item));
                self.sorted = self.items.len();
            }
            if let Some(need) = need(*self.queue.get(self.next)?) {
                return Some(need);
            }
            self.next += 1;
        }
    }
}
