//! Which calculus a derivation is written in, and how much work goes into making it short.

use std::sync::Arc;

use fik_certs::{Calculus, Claim, Derivation};

use super::elaborate::elaborate;
use super::fewest_steps::fewest_steps;
use super::size::step_count;
use super::tidy::tidy;
use crate::budget::{Budget, Limited};
use crate::search::learning::nogood::NogoodId;
use crate::search::learning::{Decision, Knowledge, Outline, Search, Strategy};

/// The work for a C_FIK derivation is this, plus `C_FACTOR` times the size of the search's record.
/// Past that, covers have multiplied the lemmas, and CC_FIK is far smaller.
const C_ALLOWANCE: u64 = 1 << 22;
const C_FACTOR: u64 = 4;

/// The work for each way to a shorter derivation is this, a few milliseconds, plus one part in
/// `POLISH_SHARE` of the search's. So polishing never takes long beside the search.
const POLISH_ALLOWANCE: u64 = 1 << 18;
const POLISH_SHARE: u64 = 32;

/// Iterative deepening gets one part in so many of that: it ends at once, or not at all.
const DEEPENING_PART: u64 = 2;

/// Only a derivation that someone might read is searched for again, in the hope of a shorter.
const READABLE_STEPS: usize = 300;

/// A derivation of a claim that includes the nogood `root`.
pub fn from_nogoods(
    claim: &Claim,
    known: Knowledge,
    root: NogoodId,
    calculus: Option<Calculus>,
    budget: &Budget,
) -> Limited<Derivation> {
    let allowance = POLISH_ALLOWANCE + budget.spent() / POLISH_SHARE;
    let outline = known.outline.clone();
    let mut best = derive(claim, known, root, calculus, budget)?;
    if step_count(&best) <= READABLE_STEPS {
        budget.within(allowance, || try_other_strategies(claim, &outline, &mut best, budget))?;
        budget.within(allowance / DEEPENING_PART, || fewest_steps(claim, &mut best, budget))?;
    }
    Ok(best)
}

/// The same, with no search for a shorter one.
pub fn derive(
    claim: &Claim,
    mut known: Knowledge,
    root: NogoodId,
    calculus: Option<Calculus>,
    budget: &Budget,
) -> Limited<Derivation> {
    let nogoods = std::mem::take(&mut known.nogoods);
    let support = nogoods.support(root);
    let mut write = |calculus| elaborate(claim, (&mut known, &nogoods, &support), calculus, budget);
    let derivation = match calculus {
        Some(calculus) => write(calculus)?,
        None => {
            let allowance = C_ALLOWANCE + C_FACTOR * support.weight;
            budget
                .within(allowance, || write(Calculus::C))?
                .map_or_else(|| write(Calculus::Cc), Ok)?
        }
    };
    drop((known, nogoods));
    tidy(claim, derivation, budget)
}

fn try_other_strategies(
    claim: &Claim,
    outline: &Arc<Outline>,
    best: &mut Derivation,
    budget: &Budget,
) -> Limited<()> {
    for &strategy in &Strategy::ALL[1..] {
        let mut search = Search::with(claim.formulas(), outline.clone(), budget);
        if let Some(answer) = search.turn(strategy, u64::MAX)?
            && let (Decision::Valid(known, root), _) = search.conclude(answer)?
        {
            let other = derive(claim, *known, root, Some(best.calculus), budget)?;
            if step_count(&other) < step_count(best) {
                *best = other;
            }
        }
    }
    Ok(())
}
