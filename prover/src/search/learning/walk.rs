//! A walk through a claim's subformulas, on which atoms that share small formulas are met together.
//!
//! It goes from a formula to its parts and to what it is part of, always on to the smallest within
//! reach. So it follows a path or a cycle of constraints, however those were listed. The text only
//! gives the start, and breaks ties.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use fik_certs::{Formula, FormulaId};
use smallvec::SmallVec;

use super::chains::is_same_chain;

/// For each formula, its place in the order of the walk: after its parts, and as soon as all its
/// atoms have been met.
pub fn places(entries: &[Formula]) -> Vec<u32> {
    let sizes = sizes(entries);
    let mut times = times_of_atoms(entries, &sizes);
    for (index, formula) in entries.iter().enumerate() {
        times[index] = formula.parts().map(|part| times[part.index()]).fold(times[index], u32::max);
    }
    let mut sorted: Vec<(u32, u32, u32)> =
        times.into_iter().zip(sizes).zip(0..).map(|((time, size), id)| (time, size, id)).collect();
    sorted.sort_unstable();
    let mut places = vec![0; entries.len()];
    for ((.., id), place) in sorted.into_iter().zip(0..) {
        places[id as usize] = place;
    }
    places
}

/// How many symbols each formula has, not counting `□` and `◇`, which join nothing.
fn sizes(entries: &[Formula]) -> Vec<u32> {
    let mut sizes: Vec<u32> = Vec::with_capacity(entries.len());
    for formula in entries {
        let own = u32::from(!matches!(formula, Formula::Box(_) | Formula::Dia(_)));
        sizes.push(formula.parts().map(|part| sizes[part.index()]).fold(own, u32::saturating_add));
    }
    sizes
}

/// When the walk meets each atom, counted from 1. Other formulas have 0.
fn times_of_atoms(entries: &[Formula], sizes: &[u32]) -> Vec<u32> {
    let mut wholes = vec![SmallVec::<[FormulaId; 4]>::new(); entries.len()];
    for (formula, id) in entries.iter().zip((0..).map(FormulaId)) {
        formula.parts().for_each(|part| wholes[part.index()].push(id));
    }
    let spans = spans(entries, sizes, &wholes);
    // Formulas that share a constant have nothing to do with each other.
    let mut is_met: Vec<bool> =
        entries.iter().map(|formula| matches!(formula, Formula::True | Formula::False)).collect();
    let mut times = vec![0; entries.len()];
    // Among equals, the one that came within reach last.
    let mut within_reach = BinaryHeap::new();
    let (mut reached, mut time) = (0_u32, 0);
    for start in (0..).map(FormulaId).take(entries.len()) {
        within_reach.push((Reverse(0), reached, start));
        while let Some((.., id)) = within_reach.pop() {
            let formula = &entries[id.index()];
            if std::mem::replace(&mut is_met[id.index()], true) {
                continue;
            }
            if let Formula::Atom(_) = formula {
                time += 1;
                times[id.index()] = time;
            }
            let neighbours = formula.parts().chain(wholes[id.index()].iter().copied());
            for next in neighbours.rev().filter(|next| !is_met[next.index()]) {
                reached += 1;
                within_reach.push((Reverse(spans[next.index()]), reached, next));
            }
        }
    }
    times
}

/// The sizes, except that the inside of a chain is as large as the chain. Its first two members are
/// no closer than any others.
fn spans(entries: &[Formula], sizes: &[u32], wholes: &[SmallVec<[FormulaId; 4]>]) -> Vec<u32> {
    let mut spans = sizes.to_vec();
    for (index, formula) in entries.iter().enumerate().rev() {
        let within = |whole: &FormulaId| match is_same_chain(&entries[whole.index()], formula) {
            true => spans[whole.index()],
            false => sizes[index],
        };
        spans[index] = wholes[index].iter().map(within).min().unwrap_or(sizes[index]);
    }
    spans
}
