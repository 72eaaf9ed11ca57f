//! Canonical names for TPTP atoms that have none, such as `box` and `'a b'`.

use std::borrow::Cow;

use fik_certs::text::{Lexeme, next_token};
use fik_certs::{Formula, Formulas};
use rustc_hash::FxHashMap;

/// The same table, id for id, with such atoms renamed apart, and each old name with its new one.
pub fn canonical_atoms(old: &Formulas) -> (Cow<'_, Formulas>, Vec<(&str, String)>) {
    if !old.entries().iter().any(|it| matches!(it, Formula::Atom(name) if !is_canonical(name))) {
        return (Cow::Borrowed(old), Vec::new());
    }
    let (mut new, mut renamings) = (Formulas::default(), Vec::new());
    let mut last_number: FxHashMap<String, usize> = FxHashMap::default();
    for formula in old.entries() {
        let renamed = match formula {
            Formula::Atom(name) if !is_canonical(name) => {
                let stem = stem(name);
                let number = last_number.entry(stem.clone()).or_default();
                loop {
                    *number += 1;
                    let fresh = format!("{stem}_{number}");
                    let atom = Formula::Atom(fresh.as_str().into());
                    if old.find(&atom).is_none() && new.find(&atom).is_none() {
                        renamings.push((&**name, fresh));
                        break atom;
                    }
                }
            }
            _ => formula.clone(),
        };
        new.add(renamed);
    }
    (Cow::Owned(new), renamings)
}

fn is_canonical(name: &str) -> bool {
    let lexeme = next_token(name, 0).map(|token| token.lexeme);
    matches!(lexeme, Ok(Lexeme::Atom(read, _)) if read == name)
}

fn stem(name: &str) -> String {
    let plain = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if plain.starts_with(|c: char| c.is_ascii_alphabetic()) { plain } else { format!("p{plain}") }
}
