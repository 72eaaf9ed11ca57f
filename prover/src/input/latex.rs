//! The LaTeX commands that may stand in a claim.

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::text::Symbol;

pub enum Command {
    Symbol(Symbol),
    /// A Greek letter, by its name as an atom.
    Letter(&'static str),
    /// Spacing or sizing, which means nothing.
    Blank,
    /// The same, with an argument in braces.
    BlankWithArgument,
}

pub const GREEK: [&str; 33] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi",
    "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega",
];

/// The name of the command at the start of `text`, without its backslash.
pub fn name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    Some(&rest[..letters.max(rest.chars().next()?.len_utf8())])
}

pub fn command(name: &str) -> Option<Command> {
    Some(Command::Symbol(match name {
        "neg" | "lnot" => Symbol::Not,
        "Box" | "square" => Symbol::Box,
        "Diamond" | "lozenge" | "diamond" => Symbol::Dia,
        "wedge" | "land" | "&" => Symbol::And,
        "vee" | "lor" => Symbol::Or,
        "supset" | "to" | "rightarrow" | "longrightarrow" | "implies" => Symbol::Imp,
        "equiv" | "leftrightarrow" | "longleftrightarrow" | "Leftrightarrow" | "iff" => Symbol::Iff,
        "top" => Symbol::True,
        "bot" | "perp" => Symbol::False,
        "vdash" | "Rightarrow" | "models" | "vDash" => Symbol::Turnstile,
        "langle" => Symbol::OpenBlock(Implication),
        "rangle" => Symbol::CloseBlock(Implication),
        "lbrack" => Symbol::OpenBlock(Modal),
        "rbrack" => Symbol::CloseBlock(Modal),
        "," | ";" | ":" | "!" | ">" | " " | "\t" | "\n" | "\\" | "(" | ")" | "[" | "]" | "quad"
        | "qquad" | "enspace" | "thinspace" | "medspace" | "thickspace" | "negthinspace"
        | "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg"
        | "biggl" | "biggr" | "Bigg" | "Biggl" | "Biggr" | "displaystyle" | "allowbreak" => {
            return Some(Command::Blank);
        }
        "hspace" | "mspace" => return Some(Command::BlankWithArgument),
        _ => {
            let letter = name.strip_prefix("var").unwrap_or(name);
            return GREEK.into_iter().find(|&greek| greek == letter).map(Command::Letter);
        }
    }))
}

/// Whether a text has a command of letters. The backslash of `/\` begins none.
pub fn occurs_in(text: &str) -> bool {
    text.match_indices('\\').any(|(at, _)| {
        !text[..at].ends_with('/') && text[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic())
    })
}
