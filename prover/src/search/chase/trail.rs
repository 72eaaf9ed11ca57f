//! The branch that the chase is on, with the reason for each of its facts.

use fik_certs::logics::labelled::{Fact, Step};

use super::nogoods::NogoodId;
use crate::logic::branch::Branch;
use crate::logic::draft::Line;
use crate::logic::labelled::Rules;

/// What closes a branch.
#[derive(Clone)]
pub enum Closer {
    Axiom(Step),
    Nogood(NogoodId),
}

#[derive(Clone)]
pub enum Reason {
    /// It is in the claim.
    Given,
    /// A step with one premise added it.
    Step(Line),
    /// It is this premise of a fork, whose other premise is closed.
    Forced { fork: Step, premise: usize, other: Closer },
    /// It is a premise of a fork, and was chosen freely.
    Decision,
}

pub struct Origin {
    pub reason: Reason,
    /// The place of the first fact that was added for this reason.
    pub start: usize,
}

pub struct Trail<'a> {
    pub branch: Branch<'a>,
    origins: Vec<Origin>,
}

impl<'a> Trail<'a> {
    pub fn new(rules: Rules<'a>) -> Self {
        Self { branch: Branch::new(rules), origins: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.origins.len()
    }

    pub fn origin(&self, place: usize) -> &Origin {
        &self.origins[place]
    }

    /// The step with one premise that added a fact, if one did.
    pub fn step_for(&self, fact: Fact) -> Option<&Step> {
        match &self.origins[self.branch.place(fact)?].reason {
            Reason::Step(line) => Some(&line.step),
            _ => None,
        }
    }

    /// Adds those of some facts that are new.
    pub fn add(&mut self, facts: &[Fact], reason: &Reason) {
        let start = self.len();
        for &fact in facts {
            if self.branch.push(fact) {
                self.origins.push(Origin { reason: reason.clone(), start });
            }
        }
    }

    pub fn truncate(&mut self, length: usize) {
        self.branch.truncate(length);
        self.origins.truncate(length);
    }
}
