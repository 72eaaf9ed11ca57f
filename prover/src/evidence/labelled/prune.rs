//! Dropping the steps and the facts that no axiom needs.

use fik_certs::logics::labelled::{Fact, Step};
use rustc_hash::FxHashSet;

use crate::budget::{Budget, Limited};
use crate::logic::draft::{Line, Part};
use crate::logic::labelled::{Rules, premise_count};

/// A line's facts are hashed, and the line is moved.
const WORK_PER_LINE: usize = 6;

/// The derivation that begins at some line.
struct Above {
    needed: FxHashSet<Fact>,
    /// The line after its last.
    end: usize,
}

/// Prunes a part that may cite the earlier ones. Its labels stay, though they may lose all their
/// facts.
pub fn prune(part: &mut Part, earlier: &[Part], rules: Rules, budget: &Budget) -> Limited<()> {
    // For a line that goes, the first after it that may stay.
    let mut skips = vec![0; part.lines.len()];
    let mut stack: Vec<Above> = Vec::new();
    for (index, Line { step, fresh }) in part.lines.iter().enumerate().rev() {
        budget.spend(WORK_PER_LINE)?;
        let mut premise = |number| {
            let mut above = stack.pop().expect("a draft derives each premise");
            let gains = rules.adds(step, number, *fresh);
            let is_used = gains.iter().filter(|fact| above.needed.remove(fact)).count() > 0;
            (above, is_used)
        };
        let (mut above, is_kept) = match premise_count(step) {
            0 => (Above { needed: FxHashSet::default(), end: index + 1 }, true),
            1 => premise(0),
            _ => match (premise(0), premise(1)) {
                ((first, false), (second, _)) => {
                    skips[first.end] = second.end;
                    (Above { end: second.end, ..first }, false)
                }
                ((first, true), (second, false)) => {
                    skips[index + 1] = first.end;
                    (second, false)
                }
                ((first, true), (second, true)) => (joined(first, second), true),
            },
        };
        match step {
            _ if !is_kept => skips[index] = index + 1,
            Step::Lemma(id, images) => {
                budget.spend(earlier[id.index()].facts.len())?;
                above.needed.extend(earlier[id.index()].cited(images));
            }
            _ => above.needed.extend(rules.needs(step)),
        }
        stack.push(above);
    }
    part.facts = stack.into_iter().flat_map(|above| above.needed).collect();
    part.facts.sort_unstable();
    let (mut skips, mut resume) = (skips.into_iter().enumerate(), 0);
    part.lines.retain(|_| {
        skips.next().is_some_and(|(index, skip)| {
            resume = resume.max(skip);
            index >= resume
        })
    });
    Ok(())
}

fn joined(first: Above, second: Above) -> Above {
    let (mut larger, mut smaller) = (first.needed, second.needed);
    if larger.len() < smaller.len() {
        std::mem::swap(&mut larger, &mut smaller);
    }
    larger.extend(smaller);
    Above { needed: larger, end: second.end }
}
