//! What a user probably meant, where a claim could not be read.

use fik_certs::text::SyntaxError;

use super::spelling::is_qmf_operator;

pub fn likely_fix(text: &str, error: &SyntaxError) -> Option<&'static str> {
    let (before, rest) = text.split_at_checked(error.offset)?;
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let word = rest.split(|c| !is_letter(c)).next()?.to_ascii_lowercase();
    let last_word = before.trim_end().rsplit(|c| !is_letter(c)).next()?.to_ascii_lowercase();
    let lacks_connective = error.message.starts_with("expected a connective");
    let is_connective =
        ["->", "<->", "[]", "<>", "=>", "<=>"].iter().any(|sign| rest.starts_with(sign));
    let begins_line = before.rsplit_once('\n').is_some_and(|(_, start)| start.trim().is_empty());
    Some(match rest.chars().next() {
        _ if ["and", "or", "implies", "iff"].contains(&&*word) || last_word == "not" => {
            "connectives are signs: `~`, `&`, `|`, `->` and `<->`"
        }
        Some('-' | '−' | '–') if !is_connective => "negation is `~`, and implication is `->`",
        Some('=' | '⟹') if !is_connective => {
            "implication is `->`, equivalence is `<->`, and the sequent arrow is `|-`"
        }
        Some('∀' | '∃') => "FIK is propositional, and has no quantifiers",
        Some('?') => {
            "a `?` is also what is left of a symbol that the file's encoding could not hold"
        }
        Some('[' | '<') if !is_connective && !before.trim_end().ends_with(',') => {
            "box and diamond are `[]` and `<>`, with no space inside; a block stands right of `|-`"
        }
        Some(':') => "`name: claim` is a line of a list, which `fik batch` reads",
        Some('%' | '#') if !is_qmf_operator(rest) => "comments are read only in files",
        Some('0' | '1') => "an atom begins with a letter, and the constants are `false` and `true`",
        Some('"') if text.trim_start().starts_with('{') => "`fik import` reads JSON",
        Some(')') if lacks_connective => "this `)` closes nothing",
        Some(_) if lacks_connective && begins_line => "for one claim a line, use `fik batch`",
        Some('(') if lacks_connective => "an atom takes no arguments; is a connective missing?",
        None if lacks_connective => "a sequent needs `|-`; `=>` is implication",
        _ => return None,
    })
}
