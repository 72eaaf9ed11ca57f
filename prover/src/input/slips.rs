//! Notes on a claim that was read as it stands, but was probably meant otherwise: an atom is spelt
//! like something else, such as a formula, a set of formulas, a label, a logic or a world.

use fik_certs::text::Symbol;
use fik_certs::{Formula, Formulas};
use rustc_hash::FxHashSet;

use super::hint::TRUTH_SIGNS;
use super::pieces::{Kind, Passage, Piece};
use super::wrapping::{Atoms, is_name, looks_like_atom, stem};

/// Each word with the sign that it is for.
const CONSTANTS: [(&str, &str); 6] = [
    ("top", "true"),
    ("verum", "true"),
    ("bot", "false"),
    ("bottom", "false"),
    ("perp", "false"),
    ("falsum", "false"),
];
const PREFIXES: [(&str, &str); 8] = [
    ("box", "[]"),
    ("square", "[]"),
    ("diamond", "<>"),
    ("dia", "<>"),
    ("lozenge", "<>"),
    ("neg", "~"),
    ("lnot", "~"),
    ("not", "~"),
];
/// The operators of older books and of other logics, which are capitals.
const LETTERS: [(char, &str); 6] =
    [('L', "[]"), ('K', "[]"), ('O', "[]"), ('G', "[]"), ('M', "<>"), ('N', "~")];
const CONTEXTS: [&str; 7] = ["Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma"];
const WORLDS: [&str; 7] = ["w", "u", "v", "x", "y", "s", "t"];
const INFIXES: [(&str, &str); 9] = [
    ("wedge", " & "),
    ("land", " & "),
    ("vee", " | "),
    ("lor", " | "),
    ("v", " | "),
    ("supset", " -> "),
    ("rightarrow", " -> "),
    ("to", " -> "),
    ("equiv", " <-> "),
];

/// Longer atoms are not taken apart.
const LONGEST: usize = 32;
const MOST_NOTES: usize = 5;

/// `table` has the claim's atoms.
pub fn note(passage: &mut Passage, table: &Formulas) {
    let (mut seen, mut notes) = (FxHashSet::default(), Vec::new());
    for &word in passage.pieces.iter().filter(|piece| piece.kind == Kind::Word) {
        let name = passage.name(word);
        // Most atoms are a letter and a number.
        if name.bytes().skip(1).any(|byte| byte.is_ascii_alphabetic())
            && name.len() <= LONGEST
            && seen.insert(name)
            && let Some(doubt) = doubt(name, table)
        {
            notes.push((word, format!("`{name}` is read as one atom{doubt}")));
        }
        if notes.len() == MOST_NOTES {
            break;
        }
    }
    notes.extend(label_as_atom(passage));
    notes.extend(setting_as_premise(passage));
    notes.extend(letter_as_constant(passage).filter(|_| notes.is_empty()));
    notes.extend(cell_as_atom(passage));
    notes.into_iter().for_each(|(piece, message)| passage.note(piece, message));
}

fn doubt(name: &str, table: &Formulas) -> Option<String> {
    if CONTEXTS.contains(&stem(name)) {
        Some(", and not as any set of formulas; leave it out, or list the formulas".into())
    } else if is_polish(name) {
        Some("; Polish notation is not read".into())
    } else {
        run_together(name, table).map(|meant| format!("; is `{meant}` meant?"))
    }
}

/// Such as `CLpp`.
fn is_polish(name: &str) -> bool {
    let still_wanted = |wanted: usize, letter| match letter {
        _ if wanted == 0 => None,
        'C' | 'K' | 'A' | 'E' => Some(wanted + 1),
        'N' | 'L' | 'M' => Some(wanted),
        _ => ('p'..='s').contains(&letter).then(|| wanted - 1),
    };
    name.contains(['C', 'K', 'A', 'E']) && name.chars().try_fold(1, still_wanted) == Some(0)
}

/// The formula that an atom would be, with the backslashes and spaces that it may have lost.
fn run_together(name: &str, table: &Formulas) -> Option<String> {
    let infix = || {
        INFIXES.iter().find_map(|(word, sign)| {
            let (first, second) = name.split_once(word)?;
            Some(format!("{}{sign}{}", operand(first, table)?, operand(second, table)?))
        })
    };
    constant_or_prefixed(name, table).or_else(infix)
}

fn constant_or_prefixed(name: &str, table: &Formulas) -> Option<String> {
    if let Some((_, sign)) = CONSTANTS.iter().find(|(word, _)| word.eq_ignore_ascii_case(name)) {
        return Some((*sign).into());
    }
    let word = PREFIXES.iter().find_map(|&(word, sign)| {
        let (start, rest) = name.split_at_checked(word.len())?;
        start.eq_ignore_ascii_case(word).then(|| Some((sign, operand(rest, table)?)))?
    });
    let letter = || {
        LETTERS
            .iter()
            .find_map(|&(letter, sign)| Some((sign, operand(name.strip_prefix(letter)?, table)?)))
    };
    word.or_else(letter).map(|(sign, operand)| format!("{sign}{operand}"))
}

fn operand(word: &str, table: &Formulas) -> Option<String> {
    // Other letters end too many words: `dial`, `note`, `boxy`.
    let is_usual = word.starts_with(|c: char| "abcpqrsx".contains(c) || c.is_ascii_uppercase());
    let is_operand = (is_usual && looks_like_atom(word))
        || ["true", "false"].contains(&word)
        || table.find(&Formula::Atom(word.into())).is_some();
    constant_or_prefixed(word, table).or_else(|| is_operand.then(|| word.into()))
}

/// A `T` or an `F` among atoms in lower case.
fn letter_as_constant(passage: &Passage) -> Option<(Piece, String)> {
    let words = passage.pieces.iter().filter(|piece| piece.kind == Kind::Word);
    let mut capitals =
        words.clone().filter(|&&it| passage.name(it).starts_with(char::is_uppercase));
    let &first = capitals.clone().next().filter(|_| capitals.clone().count() < words.count())?;
    let (name, sign) = if passage.name(first) == "T" { ("T", "true") } else { ("F", "false") };
    capitals
        .all(|&it| ["T", "F"].contains(&passage.name(it)))
        .then(|| (first, format!("`{name}` is read as an atom; is `{sign}` meant?")))
}

/// The `(N)` of `(N) & p`, `(T) |- p` or `|- p, (T)`.
fn label_as_atom(passage: &Passage) -> Option<(Piece, String)> {
    let pieces = &passage.pieces[..];
    let parts = |sign: Piece| {
        sign.kind == Kind::Ampersand || sign.is(Symbol::Turnstile) || sign.is(Symbol::Comma)
    };
    let first = pieces.get(..4).map(|edge| (&edge[..3], edge[3]));
    let last = pieces.last_chunk::<4>().map(|edge| (&edge[1..], edge[0]));
    first.into_iter().chain(last).filter(|&(_, sign)| parts(sign)).find_map(|(label, sign)| {
        let is_label = label[0].is(Symbol::Open)
            && label[2].is(Symbol::Close)
            && (is_name(passage.name(label[1])) || sign.is(Symbol::Turnstile))
            && is_lone(passage, label[1]);
        let message =
            format!("{} is read as an atom; if it is a label, leave it out", passage.quote(label));
        is_label.then_some((label[0], message))
    })
}

/// The `T` or the `reflexive` of `T | []p -> p | reflexive`, which is unlike the atoms between.
fn cell_as_atom(passage: &Passage) -> Option<(Piece, String)> {
    let pieces = &passage.pieces[..];
    let is_cell = |&(word, sign): &(Piece, Piece)| {
        ["|", "&"].contains(&passage.written(sign)) && is_lone(passage, word)
    };
    let first = pieces.first_chunk().map(|&[word, sign]| (word, sign)).filter(is_cell);
    let last = pieces.last_chunk().map(|&[sign, word]| (word, sign)).filter(is_cell);
    // Most claims have no such cell, and a claim may be very long.
    first.or(last)?;
    let length = |cell: Option<_>| cell.map_or(0, |_| 2);
    let between = pieces.get(length(first)..pieces.len() - length(last))?;
    let atoms = Atoms::of(passage, between);
    if !between.iter().any(|piece| piece.is_logical()) || !atoms.are_letters() {
        return None;
    }
    let is_odd = |&(word, _): &(Piece, Piece)| !atoms.admit(passage.name(word));
    let (word, sign) = first.into_iter().chain(last).find(is_odd)?;
    let (name, sign) = (passage.quote(&[word]), passage.quote(&[sign]));
    let advice = "if it parts the cells of a table, give the formula alone, or the table a header";
    Some((word, format!("{name} is read as an atom, and {sign} as a connective; {advice}")))
}

/// The `FIK` of `FIK |- p`, or the `M, w` of `M, w |= p`.
fn setting_as_premise(passage: &Passage) -> Option<(Piece, String)> {
    let end = passage.pieces.iter().take(6).position(|piece| piece.is(Symbol::Turnstile))?;
    let (left, [turnstile, _, ..]) = passage.pieces.split_at(end) else { return None };
    let (&first, sign) = (left.first()?, passage.written(*turnstile));
    let name = passage.name(first);
    let is_truth = TRUTH_SIGNS.contains(&sign);
    let has_world = WORLDS.contains(&stem(passage.name(left[end - 1])));
    let is_setting = match left.len() {
        _ if is_truth => is_name(name) || has_world || passage.has_font(first),
        1 => is_name(name) && turnstile.kind != Kind::Arrow,
        _ => is_name(name) && has_world,
    };
    let is_unused = is_lone(passage, first) || (has_world && is_lone(passage, left[end - 1]));
    let is_list = left.iter().all(|piece| piece.kind == Kind::Word || piece.is(Symbol::Comma));
    (is_setting && is_list && is_unused).then(|| {
        let (left, what) = (passage.quote(left), if end == 1 { "a premise" } else { "premises" });
        let message = format!(
            "{left} is read as {what}, and not as a logic, a model or a world; a claim is about all worlds of all models"
        );
        (first, message)
    })
}

/// Whether a piece is an atom that occurs nowhere else.
fn is_lone(passage: &Passage, word: Piece) -> bool {
    let name = passage.name(word);
    let is_same = |other: &&Piece| other.kind == Kind::Word && passage.name(**other) == name;
    word.kind == Kind::Word && passage.pieces.iter().filter(is_same).count() == 1
}
