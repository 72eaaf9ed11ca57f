//! Which logics have all the theorems of which.

use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::Logic;

/// Where the first conditions hold, the last adds no theorem.
const CONSEQUENCES: [(&[Condition], Condition); 10] = [
    (&[Reflexive], Serial),
    (&[Reflexive, Euclidean], Symmetric),
    (&[Symmetric, Transitive], Euclidean),
    (&[Symmetric, Euclidean], Transitive),
    (&[Serial, Symmetric, Transitive], Reflexive),
    (&[Symmetric, ForwardConfluent], BackwardConfluent),
    (&[Symmetric, BackwardConfluent], ForwardConfluent),
    (&[Classical, DownwardConfluent], ForwardConfluent),
    (&[Classical, ForwardConfluent], DownwardConfluent),
    // Such a model forces the same with equality as its `≤`, and then has every confluence.
    (&[Classical, ForwardConfluent], BackwardConfluent),
];

/// The logic with each condition that is known to add no theorem to it.
pub fn completed(mut logic: Logic) -> Logic {
    let follows = |logic: Logic, &(given, condition): &(&[Condition], Condition)| {
        !logic.has(condition) && given.iter().all(|&given| logic.has(given))
    };
    while let Some(&(_, condition)) = CONSEQUENCES.iter().find(|rule| follows(logic, rule)) {
        logic = logic.with(condition);
    }
    logic
}

/// Whether the conditions show that all that is valid in `weaker` is valid in `stronger`.
pub fn extends(stronger: Logic, weaker: Logic) -> bool {
    completed(stronger).includes(weaker)
}

/// Those of some logics that extend no other, unless that extends them too.
pub fn weakest(logics: &[Logic]) -> Vec<Logic> {
    let is_least = |&a: &Logic| logics.iter().all(|&b| !extends(a, b) || extends(b, a));
    logics.iter().copied().filter(is_least).collect()
}

/// Those of some logics that no other extends, unless they extend that too.
pub fn strongest(logics: &[Logic]) -> Vec<Logic> {
    let is_greatest = |&a: &Logic| logics.iter().all(|&b| !extends(b, a) || extends(a, b));
    logics.iter().copied().filter(is_greatest).collect()
}
