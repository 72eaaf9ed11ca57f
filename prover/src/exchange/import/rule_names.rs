//! The names of rules, as JSON has them and as papers print them.

use crate::exchange::names;

/// Each rule's name in JSON, and its number of premises.
pub const RULES: [(&str, usize); 16] = [
    ("botL", 0),
    ("topR", 0),
    ("id", 0),
    ("andL", 1),
    ("andR", 2),
    ("orL", 2),
    ("orR", 1),
    ("impL", 2),
    ("impR", 1),
    ("boxL", 1),
    ("boxR", 1),
    ("diaL", 1),
    ("diaR", 1),
    ("trans", 1),
    ("inter", 1),
    ("impR1", 1),
];

/// The rule that a name such as `impL`, `⊃L`, `L→` or `$(\supset_L')$` means.
pub fn rule(written: &str) -> Option<(&'static str, usize)> {
    let name = normal(written);
    RULES.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(&name))
}

/// The name of a sign's rule as JSON has it, but in lower case.
pub fn normal(written: &str) -> String {
    let name = names::plain(written);
    let side_last = name.strip_prefix(['l', 'r']).map(|rest| format!("{rest}{}", &name[..1]));
    let name = side_last.unwrap_or(name).replace("impr2", "impr");
    // `¬A` is an implication, and `A ≡ B` a conjunction. A `^` with no other sign is no superscript.
    match name.as_str() {
        "vl" | "vr" => name.replace('v', "or"),
        "l" | "r" if written.contains('^') => format!("and{name}"),
        _ => name.replace("not", "imp").replace("iff", "and"),
    }
}
