//! What a user probably meant, where a claim could not be read.

use fik_certs::text::SyntaxError;

use super::pieces::{is_qmf_operator, latex, leading_sign};
use super::wrapping::is_connective;

pub const MACROS_HELP: &str =
    "if it is an author's macro, give the file that defines it with `--macros`";
pub const LIST_HELP: &str =
    "for one claim a line, use `fik batch` on a file whose name ends in `.fik`";
const NEGATED: &str = "give the claim with `|-`; `--expect refuted` then requires that it fails";
const FORCING: &str = "a claim names no model and no world; give its formula alone";
/// The turnstiles that may say that a model makes a formula true.
pub const TRUTH_SIGNS: [&str; 7] = ["|=", "⊨", "⊧", "⊩", r"\models", r"\vDash", r"\Vdash"];
const QUANTIFIER: &str = "FIK is propositional, and has no quantifiers";

pub fn likely_fix(text: &str, error: &SyntaxError) -> Option<String> {
    let (before, rest) = text.split_at_checked(error.offset)?;
    match latex::name(rest).filter(|name| latex::command(name).is_none()) {
        Some("not" | "nvdash" | "nvDash" | "nRightarrow") => Some(NEGATED.into()),
        Some("Vdash") => Some(FORCING.into()),
        Some("forall" | "exists") => Some(QUANTIFIER.into()),
        Some(_) => Some(match latex::known_prefix(rest).filter(|_| leading_sign(rest).is_some()) {
            Some(sign) => format!("is a space missing after `{sign}`? Or {MACROS_HELP}"),
            None => MACROS_HELP.into(),
        }),
        None => misplaced(before, rest, &error.message).map(String::from),
    }
}

fn misplaced(before: &str, rest: &str, message: &str) -> Option<&'static str> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let word = rest.split(|c| !is_letter(c)).next()?.to_ascii_lowercase();
    let last_word = before.trim_end().rsplit(|c| !is_letter(c)).next()?.to_ascii_lowercase();
    let lacks_connective = message.starts_with("expected a connective");
    let is_sign = ["->", "<->", "[]", "<>", "=>", "<=>"].iter().any(|sign| rest.starts_with(sign));
    let begins_line = before.rsplit_once('\n').is_some_and(|(_, start)| start.trim().is_empty());
    Some(match rest.chars().next() {
        _ if is_connective(&word) || is_connective(&last_word) => {
            "connectives are signs: `~`, `&`, `|`, `->` and `<->`"
        }
        Some('⊬' | '⊭' | '⇏') => NEGATED,
        Some('⊩') => FORCING,
        Some(',') if TRUTH_SIGNS.iter().any(|sign| rest.contains(sign)) => FORCING,
        Some('-') if !is_sign && before.trim().is_empty() && rest.starts_with("- ") => {
            "if this is a bullet, leave it out; negation is `~`"
        }
        Some('-' | '−' | '–') if !is_sign => "negation is `~`, and implication is `->`",
        Some('=') if !is_sign => {
            "implication is `->`, equivalence is `<->`, and the sequent arrow is `|-`"
        }
        Some('∀' | '∃') => QUANTIFIER,
        Some('_' | '₀'..='₉') => {
            "FIK has one box and one diamond, and only atoms take subscripts"
        }
        Some('?') => {
            "a `?` is also what is left of a symbol that the file's encoding could not hold"
        }
        Some('[' | '<') if !is_sign && !before.trim_end().ends_with(',') => {
            "box and diamond are `[]` and `<>`, with nothing inside; a block stands right of `|-`"
        }
        Some(':') => "a list has a `name: claim` on each line, and `fik batch` reads it",
        Some('%' | '#') if !is_qmf_operator(rest) => "comments are read only in files",
        Some('0' | '1') => "an atom begins with a letter, and the constants are `false` and `true`",
        Some('"') if before.trim_start().starts_with('{') => "`fik import` reads JSON",
        Some(')') if lacks_connective => "this `)` closes nothing",
        Some(_) if lacks_connective && begins_line => LIST_HELP,
        Some(next) if lacks_connective && next != ',' && ["l", "m"].contains(&&*last_word) => {
            "for the operators L and M, write `[]` and `<>`"
        }
        Some('(') if lacks_connective => "an atom takes no arguments; is a connective missing?",
        None if lacks_connective => "a sequent needs `|-`; `=>` is implication",
        _ => return None,
    })
}
