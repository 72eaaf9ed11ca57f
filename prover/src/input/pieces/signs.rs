//! The signs of plain text: ASCII, Unicode, and the notations of proof assistants.

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::text::Symbol;

use super::latex::{self, Command};
use super::piece::Kind;

const DASHES: [char; 9] = ['-', '‐', '‑', '‒', '–', '—', '―', '−', '─'];

/// The sign at the start of `text`, and its length.
pub fn leading(text: &str) -> Option<(Kind, usize)> {
    let first = text.chars().next()?;
    let rest = &text[first.len_utf8()..];
    let (kind, rest) = compound(first, rest).or_else(|| Some((single(first)?, rest)))?;
    Some((kind, text.len() - rest.len()))
}

/// The sign at the start of a rule's name, in any spelling, and its length. There `⇒` is
/// implication, and `^` a superscript.
pub fn leading_sign(text: &str) -> Option<(Symbol, usize)> {
    let command = || {
        let written = latex::known_prefix(text)?;
        let Command::Sign(kind) = latex::command(&written[1..])? else { return None };
        Some((kind, written.len()))
    };
    match leading(text).or_else(command)? {
        (Kind::Arrow, length) => Some((Symbol::Imp, length)),
        (Kind::Caret, _) => None,
        (kind, length) => Some((kind.symbol()?, length)),
    }
}

/// A sign of several characters, and the text after it. A PDF gives long arrows in two halves.
fn compound(first: char, rest: &str) -> Option<(Kind, &str)> {
    let then = |ending: &str, kind| Some((kind, rest.strip_prefix(ending)?));
    let sign = |ending, symbol| then(ending, Kind::Symbol(symbol));
    let after_shaft = |tips: &[char], symbol| {
        let shaft = rest.char_indices().take(3).find(|(_, c)| !DASHES.contains(c))?.0;
        Some((Kind::Symbol(symbol), rest[shaft..].strip_prefix(tips)?))
    };
    match first {
        '[' => sign("]", Symbol::Box).or_else(|| sign(".]", Symbol::Box)),
        '<' => sign(">", Symbol::Dia)
            .or_else(|| after_shaft(&['>'], Symbol::Iff))
            .or_else(|| sign(".>", Symbol::Dia))
            .or_else(|| then("=>", Kind::DoubleIff))
            .or_else(|| then("==>", Kind::DoubleIff)),
        '|' => sign("|", Symbol::Or).or_else(|| sign("=", Symbol::Turnstile)).or_else(|| {
            let rest = rest.strip_prefix(DASHES)?;
            // In `|--p`, the second dash may be a negation.
            let long = rest.strip_prefix(DASHES).filter(|rest| rest.starts_with([' ', '_']));
            Some((Kind::Symbol(Symbol::Turnstile), long.unwrap_or(rest)))
        }),
        '=' => sign(">", Symbol::Imp)
            .or_else(|| then("=>", Kind::LongArrow))
            .or_else(|| then("⇒", Kind::LongArrow)),
        '&' => then("&", Kind::Ampersand),
        '*' => then("*", Kind::Quote),
        '/' => sign("\\", Symbol::And),
        '\\' => sign("/", Symbol::Or),
        ':' => then("=", Kind::Colon),
        '←' => after_shaft(&['→'], Symbol::Iff),
        '⇐' => then("⇒", Kind::DoubleIff),
        _ if DASHES.contains(&first) => after_shaft(&['>', '→'], Symbol::Imp),
        _ => None,
    }
}

pub fn single(sign: char) -> Option<Kind> {
    Some(Kind::Symbol(match sign {
        '(' | '（' => Symbol::Open,
        ')' | '）' => Symbol::Close,
        ',' | '，' => Symbol::Comma,
        '[' => Symbol::OpenBlock(Modal),
        ']' => Symbol::CloseBlock(Modal),
        '<' | '⟨' | '\u{2329}' | '\u{3008}' => Symbol::OpenBlock(Implication),
        '>' | '⟩' | '\u{232a}' | '\u{3009}' => Symbol::CloseBlock(Implication),
        '⊤' | '⟙' => Symbol::True,
        '⊥' | '⟂' | '⟘' => Symbol::False,
        '¬' | '￢' | '∼' | '～' | '˜' => Symbol::Not,
        '□' | '◻' | '☐' | '◽' | '▫' | '⬜' | '▢' => Symbol::Box,
        '◇' | '◊' | '♢' | '⋄' | '⬦' | '⬨' | '⬫' => Symbol::Dia,
        '∧' | '⋀' | '⋏' | '⊓' | '＆' => Symbol::And,
        '|' | '∨' | '⋁' | '⋎' | '⊔' => Symbol::Or,
        '⊃' | '→' | '⟶' | '➝' | '➞' | '➔' | '➜' | '⭢' | '🡒' | '⇾' | '⇨' => {
            Symbol::Imp
        }
        '≡' | '↔' | '⟷' => Symbol::Iff,
        '⊢' | '⊦' | '⊨' | '⊧' => Symbol::Turnstile,
        '⇒' => return Some(Kind::Arrow),
        '⟹' => return Some(Kind::LongArrow),
        '⇔' | '⟺' => return Some(Kind::DoubleIff),
        '⭤' | '🡘' => return Some(Kind::TightIff),
        '&' => return Some(Kind::Ampersand),
        '~' => return Some(Kind::Tilde),
        '^' => return Some(Kind::Caret),
        '∅' | '·' | '⋅' => return Some(Kind::Empty),
        '.' | ';' | '?' | '!' | '。' => return Some(Kind::Stop),
        ':' | '：' | '≔' => return Some(Kind::Colon),
        '"' | '\'' | '`' | '“' | '”' | '„' | '‘' | '’' | '«' | '»' | '⌜' | '⌝' => {
            return Some(Kind::Quote);
        }
        _ => return None,
    }))
}

/// White space, and the invisible characters that come with pasted text.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(
            c,
            '\u{200b}' | '\u{200e}' | '\u{2060}'
                ..='\u{2061}' | '\u{fe0e}' | '\u{fe0f}' | '\u{feff}'
        )
}

pub fn is_qmf_operator(text: &str) -> bool {
    let rest = text.strip_prefix("#box").or(text.strip_prefix("#dia"));
    rest.is_some_and(|rest| rest.trim_start_matches(' ').starts_with([':', '(']))
}

/// The length of an entity such as `&not;`, which is no conjunction with an atom.
pub fn html_entity(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('&')?;
    let name = match rest.strip_prefix('#') {
        Some(number) => 1 + number.bytes().take_while(u8::is_ascii_alphanumeric).count(),
        None => rest.bytes().take_while(u8::is_ascii_alphabetic).count(),
    };
    (name > 1 && rest[name..].starts_with(';')).then_some(name + 2)
}

/// The length of a tag with one of these names, and whether it opens (1) or closes (-1).
pub fn tag(text: &str, names: &[&str]) -> Option<(usize, i32)> {
    let rest = text.strip_prefix('<')?;
    let inside = &rest[..rest.bytes().take(80).position(|byte| byte == b'>')?];
    let words = inside.trim_matches(['/', ' ']);
    let (name, attributes) = words.split_once(' ').unwrap_or((words, ""));
    let has_attribute =
        |(key, _): (&str, &str)| key.len() > 1 && key.bytes().all(|it| it.is_ascii_lowercase());
    let is_tag = names.iter().any(|it| it.eq_ignore_ascii_case(name))
        && (attributes.is_empty() || attributes.split_once('=').is_some_and(has_attribute));
    is_tag.then_some((inside.len() + 2, if inside.starts_with('/') { -1 } else { 1 }))
}
