//! A labelled derivation with the fewest steps, by iterative deepening over every rule but cut.

use fik_certs::logics::labelled::{Derivation, Fact, Step};
use fik_certs::{Claim, LabelId};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::{Budget, Limited, deep};
use crate::logic::branch::Branch;
use crate::logic::labelled::{Rules, fresh_count, premise_count};

/// What it costs for each fact of a branch to list the steps, and to remember the branch.
const WORK_PER_FACT: usize = 12;

/// What it costs to try a step.
const WORK_PER_STEP: usize = 8;

/// Puts a shorter derivation in place of `best`, unless none without lemmas and cut is shorter.
pub fn fewest_steps(
    claim: &Claim,
    rules: Rules,
    best: &mut Derivation,
    budget: &Budget,
) -> Limited<()> {
    let mut search = Search { branch: Branch::new(rules), budget, too_few: FxHashMap::default() };
    let fresh = LabelId::new(claim.sequent().nodes.len());
    let most = best.all_steps().count() - 1;
    if let Some(steps) = search.shortest(&rules.sequent(claim.sequent()), fresh, most)? {
        *best = Derivation::new(Vec::new(), steps);
    }
    Ok(())
}

struct Search<'a> {
    branch: Branch<'a>,
    budget: &'a Budget,
    /// For a branch, a number of steps that is known not to suffice.
    too_few: FxHashMap<Vec<Fact>, usize>,
}

type Found = Limited<Option<Vec<Step>>>;

impl Search<'_> {
    fn shortest(&mut self, gains: &[Fact], fresh: LabelId, most: usize) -> Found {
        (1..=most).find_map(|bound| self.within(gains, fresh, bound).transpose()).transpose()
    }

    /// Some derivation of at most `bound` steps, for the branch with some facts more.
    fn within(&mut self, gains: &[Fact], fresh: LabelId, bound: usize) -> Found {
        self.budget.spend(WORK_PER_STEP)?;
        let length = self.branch.facts().len();
        gains.iter().for_each(|&fact| _ = self.branch.push(fact));
        let found = match gains.iter().find_map(|&fact| self.branch.axiom(fact)) {
            Some(axiom) => Some(vec![axiom]),
            None if bound == 1 => None,
            None => deep(|| self.by_a_rule(fresh, bound))?,
        };
        self.branch.truncate(length);
        Ok(found)
    }

    fn by_a_rule(&mut self, fresh: LabelId, bound: usize) -> Found {
        let mut facts = self.branch.facts().to_vec();
        self.budget.spend(facts.len() * WORK_PER_FACT)?;
        facts.sort_unstable();
        if self.too_few.get(&facts) >= Some(&bound) {
            return Ok(None);
        }
        for step in self.useful_steps(fresh) {
            let [first, second] =
                [0, 1].map(|premise| self.branch.rules.adds(&step, premise, fresh));
            let above = match premise_count(&step) {
                1 => self.within(&first, LabelId(fresh.0 + fresh_count(&step)), bound - 1)?,
                _ => self.both_within([&first, &second], fresh, bound - 1)?,
            };
            if let Some(above) = above {
                return Ok(Some([vec![step], above].concat()));
            }
        }
        self.too_few.insert(facts, bound);
        Ok(None)
    }

    fn both_within(&mut self, gains: [&[Fact]; 2], fresh: LabelId, bound: usize) -> Found {
        // One of the two needs at most half, and is the cheaper to find.
        for short in [0, 1] {
            if let Some(found) = self.shortest(gains[short], fresh, bound / 2)? {
                let long = self.within(gains[1 - short], fresh, bound - found.len())?;
                return Ok(long
                    .map(|long| if short == 0 { [found, long] } else { [long, found] }.concat()));
            }
        }
        Ok(None)
    }

    /// The steps whose every premise gains something that the branch lacks.
    fn useful_steps(&self, fresh: LabelId) -> Vec<Step> {
        let (branch, mut steps, mut seen) = (&self.branch, Vec::new(), FxHashSet::default());
        branch.facts().iter().for_each(|&fact| branch.steps_from(fact, &mut steps));
        (0..fresh.0).for_each(|x| branch.steps_at(LabelId(x), &mut steps));
        steps.retain(|step| {
            let gains =
                |premise| branch.rules.adds(step, premise, fresh).iter().any(|&f| !branch.has(f));
            (0..premise_count(step)).all(gains)
                && !branch.has_witness(step)
                && seen.insert(step.clone())
        });
        steps
    }
}
