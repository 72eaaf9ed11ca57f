//! The faults that a stated step can have in any calculus.

use super::document::StatedStep;
use super::escapes;
use crate::exchange::Refusal;
use crate::input::{Macros, printable};

impl StatedStep {
    pub fn wrong(&self, index: usize, fault: &str) -> Refusal {
        Refusal::Wrong(format!("step {index} ({:.60}): {fault}", printable(&self.rule)))
    }

    pub fn no_such_rule(&self, index: usize, rules: &[&str]) -> Refusal {
        let fault = match escapes::check(&self.rule, &Macros::default()) {
            Err(lost_backslash) => lost_backslash.to_string(),
            Ok(_) => format!("there is no such rule; the rules are {}", rules.join(" ")),
        };
        self.wrong(index, &fault)
    }

    /// That there are `count` premises, all later among the `total` steps.
    pub fn check_premises(&self, index: usize, count: usize, total: usize) -> Result<(), Refusal> {
        let listed = self.premises.len();
        let fault = match self.premises.iter().find(|&&it| it <= index || it >= total) {
            _ if listed != count => {
                let needed = ["no premise", "one premise", "two premises"][count];
                format!("the rule has {needed}, but the step lists {listed}")
            }
            Some(premise) => format!("premise {premise} is not a later step"),
            None => return Ok(()),
        };
        Err(self.wrong(index, &fault))
    }
}
