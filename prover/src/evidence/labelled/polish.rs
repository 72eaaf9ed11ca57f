//! How much work goes into making a labelled derivation short.

use fik_certs::Claim;
use fik_certs::logics::labelled::Derivation;

use super::fewest_steps::fewest_steps;
use super::tidy::tidy;
use crate::budget::{Budget, Limited};
use crate::logic::draft::Part;
use crate::logic::labelled::Rules;
use crate::search::chase::{Chase, Ending, Style};

/// The work for each way to a shorter derivation is this, about a millisecond, plus one part in
/// `SHARE` of the search's. So polishing never takes long beside the search.
const ALLOWANCE: u64 = 1 << 16;
const SHARE: u64 = 32;

/// Only a derivation that someone might read is searched for again, in the hope of a shorter.
const READABLE_STEPS: usize = 300;

pub fn polish(
    claim: &Claim,
    rules: Rules,
    draft: Vec<Part>,
    budget: &Budget,
) -> Limited<Derivation> {
    let allowance = ALLOWANCE + budget.spent() / SHARE;
    let steps = |derivation: &Derivation| derivation.all_steps().count();
    let mut best = tidy(draft, rules, budget)?;
    if steps(&best) > READABLE_STEPS {
        return Ok(best);
    }
    for style in Style::ALL {
        let mut chase = Chase::new(claim, rules, &|_, _| Ok(None));
        if let Some(Ending::Closed(draft)) = chase.turn(style, allowance, 0, budget)? {
            best = std::cmp::min_by_key(best, tidy(draft, rules, budget)?, steps);
        }
    }
    budget.within(2 * allowance, || fewest_steps(claim, rules, &mut best, budget))?;
    Ok(best)
}
