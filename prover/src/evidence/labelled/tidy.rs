//! Pruning and inlining in turn, until a draft has nothing idle left.

use fik_certs::LabelId;
use fik_certs::logics::labelled::{Derivation, Lemma};

use super::prune::prune;
use super::rewrite::rewrite;
use crate::budget::{Budget, Limited};
use crate::logic::draft::Part;
use crate::logic::labelled::Rules;

/// Up to this many steps, a derivation reads better as one tree than with lemmas.
const PLAIN_STEPS: usize = 60;

/// A draft is also tried as one tree if that has at most so many steps, as many may then be idle.
const UNFOLDED_STEPS: u64 = 2000;

/// The work after which a round is not repeated. A round can lay bare more for the next.
const TIDYING_WORK: u64 = 5_000_000;

/// So many facts in the statement of a lemma take about the room of one step.
const FACTS_PER_STEP: usize = 2;

/// A right derivation without idle steps, and with only the lemmas that pay.
pub fn tidy(parts: Vec<Part>, rules: Rules, budget: &Budget) -> Limited<Derivation> {
    let mut parts = simplify(parts, paying, rules, budget)?;
    if parts.len() > 1 && unfolded_size(&parts) <= UNFOLDED_STEPS {
        let plain = simplify(parts.clone(), |parts| vec![false; parts.len()], rules, budget)?;
        if size(&plain) <= PLAIN_STEPS.max(size(&parts)) {
            parts = plain;
        }
    }
    let lemma = |Part { labels, facts, lines }| {
        let steps = lines.into_iter().map(|line| line.step).collect();
        Lemma::new(LabelId::new(labels.len()), facts, steps)
    };
    let mut lemmas: Vec<Lemma> = parts.into_iter().map(lemma).collect();
    let steps = lemmas.pop().map(|claim| claim.steps).unwrap_or_default();
    Ok(Derivation::new(lemmas, steps))
}

fn simplify(
    mut parts: Vec<Part>,
    keep: fn(&[Part]) -> Vec<bool>,
    rules: Rules,
    budget: &Budget,
) -> Limited<Vec<Part>> {
    let last_work = budget.spent() + TIDYING_WORK;
    let mut before = None;
    while before.replace((size(&parts), parts.len())) != Some((size(&parts), parts.len())) {
        let is_late = budget.spent() > last_work;
        let (is_cited, last) = (cited(&parts), parts.len() - 1);
        let claim = parts[last].facts.clone();
        for index in (0..=last).filter(|&index| is_cited[index]) {
            let (earlier, rest) = parts.split_at_mut(index);
            prune(&mut rest[0], earlier, rules, budget)?;
        }
        parts[last].facts = claim;
        parts = rewrite(&parts, &keep(&parts), rules, budget)?;
        if is_late {
            break;
        }
    }
    Ok(parts)
}

/// The parts that the last rests on.
fn cited(parts: &[Part]) -> Vec<bool> {
    let mut is_cited: Vec<bool> = (1..=parts.len()).map(|count| count == parts.len()).collect();
    for (index, part) in parts.iter().enumerate().rev() {
        if is_cited[index] {
            part.citations().for_each(|earlier| is_cited[earlier] = true);
        }
    }
    is_cited
}

/// The parts that take less room as lemmas than in place of each citation.
fn paying(parts: &[Part]) -> Vec<bool> {
    let mut citations: Vec<usize> =
        (1..=parts.len()).map(|n| usize::from(n == parts.len())).collect();
    let mut keep = vec![false; parts.len()];
    for (index, part) in parts.iter().enumerate().rev() {
        let saved = citations[index].saturating_sub(1).saturating_mul(part.lines.len() - 1);
        keep[index] = saved > 1 + part.facts.len() / FACTS_PER_STEP;
        let copies = if keep[index] { 1 } else { citations[index] };
        part.citations()
            .for_each(|earlier| citations[earlier] = citations[earlier].saturating_add(copies));
    }
    keep
}

fn size(parts: &[Part]) -> usize {
    parts.iter().map(|part| part.lines.len()).sum()
}

/// The number of steps once every part is replayed in place.
fn unfolded_size(parts: &[Part]) -> u64 {
    let mut sizes: Vec<u64> = Vec::new();
    for part in parts {
        let more = part.citations().map(|earlier| sizes[earlier] - 1);
        sizes.push(more.fold(part.lines.len() as u64, u64::saturating_add));
    }
    sizes.pop().unwrap_or(0)
}
