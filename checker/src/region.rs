//! The words in which forcing is defined: "and", "or", "if", "for all", "for some".
//!
//! Each says of which worlds `w` of a region it is true, given the sets where its operands are.

use std::borrow::Cow;

use fik_certs::memory::OutOfMemory;

use crate::{frame::Frame, worlds::Worlds};

pub type Truth = Result<Worlds, OutOfMemory>;

/// Some worlds of a frame.
#[derive(Clone, Copy)]
pub struct Region<'a> {
    pub frame: &'a Frame,
    pub worlds: &'a Worlds,
}

impl<'a> Region<'a> {
    pub fn nowhere(self) -> Truth {
        Ok(Worlds::default())
    }

    pub fn everywhere(self) -> Truth {
        self.worlds.try_clone()
    }

    /// `w` is in `a` and in `b`.
    pub fn and(self, a: &Worlds, b: &Worlds) -> Truth {
        self.worlds.select([a, b], |[a, b]| a & b)
    }

    /// `w` is in `a` or in `b`.
    pub fn or(self, a: &Worlds, b: &Worlds) -> Truth {
        self.worlds.select([a, b], |[a, b]| a | b)
    }

    /// If `w` is in `a`, then it is in `b`.
    pub fn if_then(self, a: &Worlds, b: &Worlds) -> Truth {
        self.worlds.select([a, b], |[a, b]| !a | b)
    }

    /// Some `v` with `R w v` is in `a`.
    pub fn some_successor(self, a: &Worlds) -> Truth {
        self.worlds.filter(|w| self.frame.access[w].iter().any(|&v| a.contains(v)))
    }

    /// Each `v` with `R w v` is in `a`.
    pub fn all_successors(self, a: &Worlds) -> Truth {
        self.worlds.filter(|w| self.frame.access[w].iter().all(|&v| a.contains(v)))
    }

    /// Each `w'` with `w ≤ w'` is in `a`. The region must be closed upward, and include `a`.
    pub fn all_above(self, mut a: Worlds) -> Truth {
        // Remove from `a` all that lies below a failing world. The walk stops at what is not in `a`:
        // a path down that leaves the region never returns, as the region is closed upward.
        let below = &self.frame.below;
        let failing = self.worlds.select([&a], |[a]| !a)?;
        below.walk(failing.iter().flat_map(|w| &below[w]).copied(), |lower| a.remove(lower))?;
        // This only drops the runs of worlds that became empty.
        self.worlds.select([&a], |[a]| a)
    }

    /// A set in a form to keep. Many are the whole region, and those take no room of their own.
    pub fn keep(self, set: Worlds) -> Result<Cow<'a, Worlds>, OutOfMemory> {
        if set == *self.worlds {
            return Ok(Cow::Borrowed(self.worlds));
        }
        set.try_clone().map(Cow::Owned)
    }
}
