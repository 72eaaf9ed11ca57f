//! What a line of a file is: a comment, a heading, mere layout, or a claim with a name.

use fik_certs::text::Symbol;

use crate::input::pieces::{Comments, Kind, Piece, is_blank, scan};
use crate::input::wrapping::{is_connective, looks_like_atom};

/// A longer line is no heading, and no mere layout.
const SHORT: usize = 200;
/// How the lines begin that make a document of LaTeX's displays.
const DOCUMENT: [&str; 5] =
    [r"\documentclass", r"\usepackage", r"\begin{document}", r"\end{document}", r"\section"];

/// The lines that are neither blank nor comments, with their numbers.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines())
        .filter(|(_, line)| line.trim_start_matches(is_blank).starts_with(|c| c != '#' && c != '%'))
}

/// The colon after a name. One in a comment, in `\:`, in `\label{a:b}` or in a remark after a claim
/// ends none.
pub fn end_of_name(line: &str) -> Option<usize> {
    let (name, claim) = line.split_once(':')?;
    let in_argument = name
        .rsplit_once('{')
        .is_some_and(|(command, argument)| command.contains('\\') && !argument.contains('}'));
    let is_comment = name.find(['#', '%']).is_some_and(|mark| begins_comment(name, mark, claim));
    let is_remark = name.trim().contains(is_blank) && has_sign(name) && !has_sign(claim);
    (!name.ends_with('\\') && !in_argument && !is_comment && !is_remark).then_some(name.len())
}

/// Whether the first `#` or `%` of what may be a name begins a comment on a claim, as in
/// `p | q # note: valid`, or is part of the name, as in `Lemma #2: p | q`.
fn begins_comment(name: &str, mark: usize, after_colon: &str) -> bool {
    let (before, after) = (&name[..mark], &name[mark + 1..]);
    let stands_apart = before.ends_with(is_blank);
    let is_numbered = after.trim_start().starts_with(|c: char| c.is_ascii_digit());
    let pieces = pieces_of(before);
    if pieces.iter().any(|piece| piece.is_binary() || piece.is(Symbol::Turnstile)) {
        return stands_apart || !is_numbered;
    }
    let mut operands =
        pieces.iter().skip_while(|p| p.is_prefix() || p.opens()).filter(|p| !p.closes());
    match (operands.next(), operands.next()) {
        (Some(word), None) if word.kind == Kind::Word && pieces.len() == 1 => {
            let is_atom = looks_like_atom(before.trim()) || !has_sign(after_colon);
            stands_apart && !is_numbered && is_atom
        }
        (Some(operand), None) => operand.is_operand() && (stands_apart || !is_numbered),
        _ => false,
    }
}

fn pieces_of(text: &str) -> Vec<Piece> {
    scan(text, Comments::Skipped).map(|passage| passage.pieces).unwrap_or_default()
}

/// Whether a text has a connective, a constant or a turnstile.
pub fn has_sign(text: &str) -> bool {
    pieces_of(text).iter().any(|piece| piece.is_logical())
}

/// `begin`, `end`, or words with a capital first: `Exercises`, `Chapter 2`, `Modal axioms:`.
pub fn is_heading(line: &str) -> bool {
    let names_claim = end_of_name(line).is_some_and(|colon| !line[colon + 1..].trim().is_empty());
    if line.len() > SHORT || names_claim {
        return false;
    }
    let line = line.split(['#', '%']).next().unwrap_or_default();
    let words: Vec<&str> = line
        .split(|c| is_blank(c) || ".:-=*".contains(c))
        .filter(|word| !word.is_empty())
        .collect();
    let is_plain = |word: &&str| word.chars().all(char::is_alphanumeric) && !is_connective(word);
    match words[..] {
        ["begin" | "end"] => true,
        [first, ..] => {
            first.len() > if words.len() > 2 { 1 } else { 3 }
                && first.starts_with(char::is_uppercase)
                && first.chars().all(char::is_alphabetic)
                && !looks_like_atom(first)
                && words.iter().all(is_plain)
                && !has_sign(line)
        }
        [] => false,
    }
}

/// The line under a heading, or under the header of a table in Markdown.
pub fn is_rule(line: &str) -> bool {
    let is_drawn = |c: char| "-=_*|:+ ".contains(c);
    line.trim().len() > 2 && line.trim().chars().all(is_drawn)
}

/// A rule, Markdown's fence around code, or such as `\begin{itemize}`.
pub fn is_layout(line: &str) -> bool {
    let line = line.trim();
    let is_fence = line.strip_prefix("```").is_some_and(|it| it.chars().all(char::is_alphabetic));
    let is_empty =
        || scan(line, Comments::Skipped).is_ok_and(|it| it.pieces.iter().all(|it| it.is_mark()));
    is_rule(line)
        || is_fence
        || DOCUMENT.iter().any(|start| line.starts_with(start) && !has_sign(line))
        || (line.len() < SHORT && line.starts_with(['\\', '$']) && is_empty())
}
