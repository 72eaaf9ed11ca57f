//! The name of a logic, with help where it is none.

use fik_certs::logics::{Condition, Logic, NameError, names};

use super::diagnostic::printable;

/// The most names that are offered in place of an unknown one.
const SUGGESTIONS: usize = 4;

/// A name is compared only as far as this, since the work grows with its length.
const LONGEST: usize = 40;

pub fn read_logic(text: &str) -> Result<Logic, String> {
    text.parse().map_err(|error| match error {
        NameError::Unknown(word) => {
            let known = names().iter().flat_map(|entry| [&[entry.name], entry.aliases].concat());
            let error = unknown("logic", &word, known);
            match Condition::ALL.iter().find(|it| it.name().eq_ignore_ascii_case(&word)) {
                Some(it) => format!("`{it}` is a condition, and follows a name, as in `FIK+{it}`"),
                None => error,
            }
        }
        NameError::UnknownCondition(word) => {
            unknown("condition", &word, Condition::ALL.iter().map(|condition| condition.name()))
        }
        other => other.to_string(),
    })
}

fn unknown<'a>(kind: &str, word: &str, known: impl Iterator<Item = &'a str>) -> String {
    if word.is_empty() {
        return format!("the name of a {kind} is missing");
    }
    let word: String = word.chars().take(LONGEST).collect();
    let distance =
        |name: &str| strsim::damerau_levenshtein(&name.to_lowercase(), &word.to_lowercase());
    // A name that is only cut short is as near as one with a slip.
    let begins = |name: &str| word.len() > 2 && name.starts_with(&word.to_lowercase());
    let ranked: Vec<_> =
        known.map(|name| (if begins(name) { 1 } else { distance(name) }, name)).collect();
    let least = ranked.iter().map(|&(distance, _)| distance).min();
    let nearest = ranked.iter().filter(|&&(distance, _)| Some(distance) == least);
    let nearest: Vec<&str> = nearest.map(|&(_, name)| name).take(SUGGESTIONS).collect();
    format!("no {kind} is called `{}`; nearest: {}", printable(&word), nearest.join(", "))
}
