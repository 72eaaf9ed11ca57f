//! The model finder: it asks a SAT solver for a countermodel of one world, then of two, and so on.
//!
//! It can never show a claim valid. So it needs no cut-free lemmas, and a stock solver serves.

mod demands;
mod frame;
mod question;
mod sat;
mod worlds;

use fik_certs::{Claim, Model};
use question::Question;

use crate::budget::{Budget, Limited};
use crate::logic::frames::Frames;

/// The work of writing a clause, and of reading a formula of the claim. Each allocates.
const WORK_PER_CLAUSE: u64 = 10;
const WORK_PER_FORMULA: u64 = 10;

/// The work of the first turn of a finder that runs by itself: enough for a claim from a paper.
const FIRST_TURN: u64 = 1 << 19;

/// Each turn is longer by one part in so many. Slow growth lets the sizes alternate often.
const GROWTH_PART: u64 = 2;

/// One size gets one part in so many of the savings, which leaves some for a larger size.
const EFFORT_PART: u64 = 2;

/// At first, no question of more clauses than this is asked. It takes some hundreds of megabytes.
const MOST_CLAUSES: u64 = 1 << 23;

/// One more is allowed for so much work, so that memory grows slowly, but no size is out of reach.
const WORK_PER_FURTHER_CLAUSE: u64 = 1 << 10;

pub struct Finder<'a> {
    claim: &'a Claim,
    frames: Frames,
    question: Option<Question>,
    /// No countermodel has fewer worlds.
    least: usize,
    /// Work that it was allowed and has not used. A question is only written once it is paid for.
    savings: u64,
    /// All the work that it was allowed.
    income: u64,
}

impl<'a> Finder<'a> {
    /// A finder that is told that no countermodel has fewer than `least` worlds.
    pub fn new(claim: &'a Claim, frames: Frames, least: usize) -> Self {
        Self { claim, frames, question: None, least, savings: 0, income: 0 }
    }

    /// No countermodel on its frames has fewer worlds than this.
    pub fn least(&self) -> usize {
        self.least
    }

    /// How long the solver's latest learned clauses are. Long ones show that it gets nowhere.
    pub fn learned_length(&self) -> u64 {
        self.question.as_ref().map_or(0, Question::learned_length)
    }

    /// A model of at most `most` worlds, unless there is none, or the question grows too large.
    pub fn search(&mut self, most: usize, budget: &Budget) -> Limited<Option<Model>> {
        let mut allowance = FIRST_TURN;
        while self.least <= most && self.can_ask(self.least) {
            if let Some(model) = self.turn(most, allowance, budget)? {
                return Ok(Some(model));
            }
            allowance = allowance.saturating_add(allowance / GROWTH_PART);
        }
        Ok(None)
    }

    /// Whether it is known that no size has a model.
    pub fn is_exhausted(&self) -> bool {
        self.least > 1 && self.question.as_ref().is_some_and(Question::is_classical)
    }

    fn can_ask(&self, size: usize) -> bool {
        let most = MOST_CLAUSES + self.income / WORK_PER_FURTHER_CLAUSE;
        self.question.as_ref().is_none_or(|question| {
            (size == 1 || !question.is_classical()) && question.bulk(size) <= most
        })
    }

    /// Goes on looking for a model of at most `most` worlds. Some may be out of the root's reach.
    pub fn turn(&mut self, most: usize, allowance: u64, budget: &Budget) -> Limited<Option<Model>> {
        self.savings = self.savings.saturating_add(allowance);
        self.income = self.income.saturating_add(allowance);
        let mut size = self.least;
        while size <= most && self.prepare(size, budget)? {
            let Some(question) = &mut self.question else { break };
            let start = budget.spent();
            let effort = self.savings / EFFORT_PART;
            let answer = budget.within(effort, || question.ask(size, budget))?;
            self.savings = self.savings.saturating_sub(budget.spent() - start);
            match answer {
                Some(Some(model)) => return Ok(Some(model)),
                Some(None) => (self.least, size) = (size + 1, size + 1),
                // To rule out a size can be far harder than to find a model that is a little larger.
                None if size < most => size = most.min(2 * size + 1 - self.least),
                None => break,
            }
        }
        Ok(None)
    }

    /// A model of at most `size` worlds with nothing below its root, if the allowance finds one.
    pub fn grounded(
        &mut self,
        size: usize,
        allowance: u64,
        budget: &Budget,
    ) -> Limited<Option<Model>> {
        self.savings = allowance;
        match (self.prepare(size, budget)?, &mut self.question) {
            (true, Some(question)) => {
                Ok(budget.within(self.savings, || question.ask_grounded(size, budget))?.flatten())
            }
            _ => Ok(None),
        }
    }

    /// Writes the question for a size, if the savings pay for that.
    fn prepare(&mut self, size: usize, budget: &Budget) -> Limited<bool> {
        if self.question.is_none() {
            let cost = self.claim.formulas().entries().len() as u64 * WORK_PER_FORMULA;
            if !pay(&mut self.savings, cost, budget)? {
                return Ok(false);
            }
            self.question = Some(Question::new(self.claim, self.frames));
        }
        let (true, Some(question)) = (self.can_ask(size), &mut self.question) else {
            return Ok(false);
        };
        let clauses = question.bulk(size).saturating_sub(question.bulk(question.capacity()));
        let is_paid = pay(&mut self.savings, clauses * WORK_PER_CLAUSE, budget)?;
        if is_paid {
            question.grow(size);
        }
        Ok(is_paid)
    }
}

/// Spends out of the savings, if they suffice.
fn pay(savings: &mut u64, cost: u64, budget: &Budget) -> Limited<bool> {
    if cost > *savings {
        return Ok(false);
    }
    *savings -= cost;
    budget.charge(cost).map(|()| true)
}
