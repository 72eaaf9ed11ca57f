//! Conditions in words: their names as a list, and what each asks of a model.

use fik_certs::logics::{Condition, Logic};

/// A list with commas, unless it is empty.
pub fn listed(conditions: impl IntoIterator<Item = impl ToString>) -> Option<String> {
    let names: Vec<String> = conditions.into_iter().map(|it| it.to_string()).collect();
    Some(names.join(", ")).filter(|names| !names.is_empty())
}

/// What stands beside a logic's name.
pub fn conditions_of(logic: Logic) -> String {
    listed(logic.conditions()).unwrap_or("no condition".into())
}

pub fn definition(condition: Condition) -> &'static str {
    match condition {
        Condition::Infallible => "no world is fallible",
        Condition::ForwardConfluent => "if x ≤ y and x R z, some t has y R t and z ≤ t",
        Condition::BackwardConfluent => "if x R y ≤ z, some t has x ≤ t R z",
        Condition::DownwardConfluent => "if x ≤ y R z, some t has x R t ≤ z",
        Condition::Classical => "if x ≤ y, then y ≤ x",
        Condition::Serial => "each x has a successor",
        Condition::Reflexive => "each x has x R x",
        Condition::Symmetric => "if x R y, then y R x",
        Condition::Transitive => "if x R y R z, then x R z",
        Condition::Euclidean => "if x R y and x R z, then y R z",
        other => other.name(),
    }
}
