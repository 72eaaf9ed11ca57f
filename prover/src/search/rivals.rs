//! Deciding a claim on any frames. The chase seldom ends on a claim that is not valid, and the model
//! finder never does on one that is, so they take turns, in rounds that grow.

use std::num::NonZeroUsize;

use fik_certs::{Claim, Model};

use super::chase::{Chase, Ending, Expert, Style};
use super::finder::Finder;
use super::race::{Turn, race};
use crate::budget::{Budget, Limit, Limited};
use crate::logic::draft::Part;
use crate::logic::frames::Frames;
use crate::logic::labelled::Rules;

/// The work of the first turn: about a millisecond, in which most claims from papers are decided.
const FIRST_TURN: u64 = 1 << 16;

/// No run lasts until so many doublings, and more would overflow.
const MOST_DOUBLINGS: usize = 40;

/// For so many rounds the chase works alone, since its own derivations are the shorter, and a claim
/// is not worth a thread.
const QUICK_ROUNDS: usize = 2;

/// The expert may do so many times the chase's own work, as it starts each question afresh.
const ADVICE_FACTOR: u64 = 6;

pub enum Finding {
    Valid(Vec<Part>),
    Invalid(Model),
}

pub struct Rivals<'a> {
    claim: &'a Claim,
    frames: Frames,
    /// It is gone once it has run out of rules on a branch that is not on the frames.
    chase: Option<Chase<'a>>,
    finder: Finder<'a>,
    budgets: [Budget; 2],
    round: usize,
    least: usize,
}

impl<'a> Rivals<'a> {
    /// No countermodel has fewer than `least` worlds.
    pub fn new(
        claim: &'a Claim,
        frames: Frames,
        least: usize,
        expert: Expert<'a>,
        budget: &Budget,
    ) -> Self {
        let chase = Some(Chase::new(claim, Rules::new(claim.formulas(), frames.logic), expert));
        let (finder, budgets) =
            (Finder::new(claim, frames, least), [(); 2].map(|()| budget.fork()));
        Self { claim, frames, chase, finder, budgets, round: 0, least }
    }

    /// No countermodel has fewer worlds, as far as whole rounds have shown.
    pub fn least(&self) -> usize {
        self.least
    }

    /// The work of each turn in the next round.
    pub fn allowance(&self) -> u64 {
        FIRST_TURN << self.round.min(MOST_DOUBLINGS)
    }

    pub fn round(&mut self, jobs: NonZeroUsize, budget: &Budget) -> Limited<Option<Finding>> {
        let (claim, frames, allowance) = (self.claim, self.frames, self.allowance());
        let is_quick = self.round < QUICK_ROUNDS;
        let advice = if is_quick { 0 } else { ADVICE_FACTOR * allowance };
        let style = Style::ALL[self.round % Style::ALL.len()];
        let Self { chase, finder, budgets: [for_chase, for_finder], .. } = self;
        if chase.is_none() && finder.is_exhausted() {
            return Err(Limit::Work);
        }
        let mut chasing = || {
            let ending =
                chase.as_mut().map(|chase| chase.turn(style, allowance, advice, for_chase));
            Ok(match ending.transpose()?.flatten() {
                Some(Ending::Closed(draft)) => Some(Finding::Valid(draft)),
                Some(Ending::Open(model)) => {
                    *chase = None;
                    frames.admit(claim, &model).then_some(Finding::Invalid(model))
                }
                None => None,
            })
        };
        let mut finding =
            || Ok(finder.turn(usize::MAX, allowance, for_finder)?.map(Finding::Invalid));
        let turns = vec![
            Turn { budget: for_chase, run: &mut chasing },
            Turn { budget: for_finder, run: &mut finding },
        ];
        let found = race(turns, if is_quick { 1 } else { jobs.get() }, budget)?;
        // If the chase wins, the finder is broken off at no fixed point.
        if found.is_none() || matches!(found, Some(Finding::Invalid(_))) && self.chase.is_some() {
            self.least = self.finder.least();
        }
        self.round += 1;
        Ok(found)
    }
}
