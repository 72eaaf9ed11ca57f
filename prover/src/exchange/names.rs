//! The name of a rule or an axiom, apart from how a paper prints it.

use fik_certs::text::Symbol;

use crate::input::{latex, leading_sign};

/// Other words for the signs.
const WORDS: [(&str, &str); 5] =
    [("diamond", "dia"), ("neg", "not"), ("true", "top"), ("false", "bot"), ("implies", "imp")];

/// A name in lower case, with words for its signs, and with no fonts, brackets or spaces. A sign
/// may be spelt in any way that a claim takes.
pub fn plain(written: &str) -> String {
    // The dash of `|-R` is a hyphen.
    let written: String = written.replace("|-", "|").split_whitespace().collect();
    let (mut name, mut rest) = (String::new(), written.as_str());
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        if let Some((symbol, sign)) = leading_sign(rest) {
            name += word(symbol);
            length = sign;
        } else if let Some(layout) = latex::known_prefix(rest) {
            length = layout.len();
        } else if let Some(digit) = ['₁', '₂'].iter().position(|&digit| digit == first) {
            name += ["1", "2"][digit];
        } else if !r"\${}_-'′’^".contains(first) {
            name.extend(first.to_lowercase());
        }
        rest = &rest[length..];
    }
    WORDS.iter().fold(name, |name, (word, usual)| name.replace(word, usual))
}

fn word(symbol: Symbol) -> &'static str {
    match symbol {
        Symbol::True => "top",
        Symbol::False => "bot",
        Symbol::Not => "not",
        Symbol::Box => "box",
        Symbol::Dia => "dia",
        Symbol::And => "and",
        Symbol::Or => "or",
        Symbol::Turnstile => "|-",
        Symbol::Imp => "imp",
        Symbol::Iff => "iff",
        _ => "",
    }
}
