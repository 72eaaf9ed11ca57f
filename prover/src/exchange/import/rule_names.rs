//! The names of rules, as JSON has them and as papers print them.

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

/// What is written for each part of a name, once in lower case. Longer spellings come first.
const SPELLINGS: [(&str, &str); 11] = [
    ("", r"\textrm \textsf \textsc \textit \text \mathrm \mathsf \rm \,"),
    ("top", r"\top ⊤"),
    ("bot", r"\bot \perp ⊥"),
    ("and", r"\wedge \land ∧ /\ &"),
    ("or", r"\vee \lor ∨ \/ |"),
    ("imp", r"\supset \rightarrow \to ⊃ → ->"),
    ("box", r"\box \square □ ◻ ☐ []"),
    ("dia", r"\diamond \lozenge diamond ◇ ◊ ♢ ⋄ <>"),
    ("1", "₁"),
    ("2", "₂"),
    ("", "$ ( ) { } _ - ' ′ ’ ^"),
];

/// The rule that a name such as `impL`, `⊃L`, `L→` or `$(\supset_L')$` means.
pub fn rule(written: &str) -> Option<(&'static str, usize)> {
    let mut name = written.to_lowercase();
    for (meaning, spellings) in SPELLINGS {
        name = spellings.split(' ').fold(name, |name, spelling| name.replace(spelling, meaning));
    }
    name.retain(|c| !c.is_whitespace());
    let side_last = name.strip_prefix(['l', 'r']).map(|rest| format!("{rest}{}", &name[..1]));
    let name = side_last.unwrap_or(name).replace("impr2", "impr");
    RULES.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(&name))
}
