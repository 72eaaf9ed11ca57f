//! Tells a new look for a command of LaTeX's from a new meaning.

use fik_certs::text::Symbol;

use super::meaning::is_sign;
use crate::input::pieces::latex::{self, Command};
use crate::input::pieces::{self, Comments, Kind};

/// Commands that negate a sign, turn it round, or are another logical sign.
const MEANINGFUL: &str = r"\not \centernot \cancel \reflectbox \rotatebox \forall \exists \gets
    \impliedby \subset \dashv \nvdash \nvDash \nrightarrow \nRightarrow \nleftrightarrow \oplus
    \veebar \barwedge \strictif";

/// What the names of other packages' symbols end in, by the sign that they look like.
const LOOKS: [(&str, Option<Symbol>); 10] = [
    ("square", Some(Symbol::Box)),
    ("diamond", Some(Symbol::Dia)),
    ("lozenge", Some(Symbol::Dia)),
    ("wedge", Some(Symbol::And)),
    ("sqcap", Some(Symbol::And)),
    ("vee", Some(Symbol::Or)),
    ("sqcup", Some(Symbol::Or)),
    ("leftrightarrow", Some(Symbol::Iff)),
    ("rightarrow", Some(Symbol::Imp)),
    ("leftarrow", None),
];

/// The sign that an expansion is, if it is nothing more.
pub fn only_sign(expansion: &str) -> Option<Kind> {
    match pieces::scan(expansion, Comments::Refused).ok()?.pieces[..] {
        [piece] if piece.is_logical() => Some(piece.kind),
        _ => None,
    }
}

/// Whether what `name` now expands to is typesetting, and gives no reason to think that it means
/// something new.
pub fn is_new_look(name: &str, expansion: &str) -> bool {
    let commands: Vec<&str> = (expansion.match_indices('\\'))
        .filter_map(|(at, _)| Some(&expansion[at..=at + latex::name(&expansion[at..])?.len()]))
        .collect();
    let symbol = sign(name);
    let is_foreign = |command: &&str| latex::command(&command[1..]).is_none();
    // These may have options and dollars, which would be read as part of the claim.
    let is_boxed = commands.iter().any(|command| command.ends_with("box"))
        && commands.iter().any(|command| sign(command).is_some());
    if !is_boxed && !commands.iter().any(is_foreign) {
        return symbol.is_some_and(|symbol| is_letter_for(symbol, expansion));
    }
    let is_meaningful = |command: &&str| {
        let look = LOOKS.iter().find(|(end, _)| command.to_ascii_lowercase().ends_with(end));
        MEANINGFUL.split_whitespace().any(|listed| listed == *command)
            || is_foreign(command)
                && look.is_some_and(|(_, look)| look.is_none() || *look != symbol)
    };
    let mut signs = commands.iter().filter_map(|command| sign(command));
    let keeps_sign =
        signs.next().is_none_or(|first| Some(first) == symbol) && signs.next().is_none();
    keeps_sign && !commands.iter().any(is_meaningful) && (is_sign(name) || commands.contains(&name))
}

/// The connective, constant or turnstile that a command is.
fn sign(command: &str) -> Option<Symbol> {
    use Symbol::{And, Box, Dia, False, Iff, Imp, Not, Or, True, Turnstile};
    let Command::Sign(kind) = latex::command(&command[1..])? else { return None };
    let is_logical =
        |s: &Symbol| matches!(s, Not | Box | Dia | And | Or | Imp | Iff | True | False | Turnstile);
    kind.symbol().filter(is_logical)
}

/// As `K` is for the box, `-` for negation or `T` for truth. Another letter for a constant is an atom.
fn is_letter_for(symbol: Symbol, expansion: &str) -> bool {
    let Ok(passage) = pieces::scan(expansion, Comments::Refused) else { return false };
    let [piece] = passage.pieces[..] else { return false };
    match symbol {
        Symbol::True => ["T", "tt", "1"].contains(&passage.written(piece)),
        Symbol::False => ["F", "ff", "0"].contains(&passage.written(piece)),
        _ => piece.symbol().is_none(),
    }
}
