//! Asking the model finder for a better countermodel: one with fewer worlds, or a plainer one.

use fik_certs::{Claim, Model};

use super::renumber::generated;
use super::shrink::shrink;
use crate::budget::{Budget, Limited};
use crate::logic::frames::{self, Frames};
use crate::search::finder::Finder;

/// The work for dropping what the finder put in for no reason. Its models are small.
const TRIMMING: u64 = 1 << 22;

/// The work for each kind of plainer model, once the size is known to be the least. The user
/// has asked for the best, and can wait a fraction of a second.
const PREFERRING: u64 = 1 << 25;

/// Improves `best` for as long as the budget lasts, and says whether it then has the fewest worlds.
pub fn fewest_worlds(
    claim: &Claim,
    frames: Frames,
    best: &mut Model,
    budget: &Budget,
) -> Limited<bool> {
    let (mut finder, before) = (Finder::new(claim, frames, 1), best.clone());
    let outcome = fewer_worlds(&mut finder, best, usize::MAX, budget);
    let is_fewest = finder.least() >= best.worlds.len();
    if is_fewest {
        // To run out of time here takes nothing from the answer.
        _ = plainer(claim, frames, best, PREFERRING, budget);
    }
    if *best != before {
        *best = shrink(claim, frames, best.clone(), TRIMMING, &Budget::default())?;
    }
    outcome.map(|()| is_fewest)
}

/// Improves `best` until no model of at most `most` worlds is better, or the budget ends.
pub fn fewer_worlds(
    finder: &mut Finder,
    best: &mut Model,
    most: usize,
    budget: &Budget,
) -> Limited<()> {
    while let Some(model) = finder.search(most.min(best.worlds.len() - 1), budget)? {
        *best = generated(&model);
    }
    Ok(())
}

/// Looks for a model that is no larger and has no cycle, or failing that nothing below its root.
pub fn plainer(
    claim: &Claim,
    frames: Frames,
    best: &mut Model,
    allowance: u64,
    budget: &Budget,
) -> Limited<()> {
    let size = best.worlds.len();
    if frames::is_grounded(best) && frames::is_acyclic(best) {
        return Ok(());
    }
    let acyclic = Frames { is_acyclic: true, ..frames };
    for frames in [acyclic, frames].into_iter().take(2 - usize::from(frames::is_grounded(best))) {
        if let Some(model) = Finder::new(claim, frames, size).grounded(size, allowance, budget)? {
            *best = generated(&model);
            break;
        }
    }
    Ok(())
}
