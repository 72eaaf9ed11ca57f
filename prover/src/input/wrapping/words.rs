//! How atoms differ from the words of labels and remarks.

use rustc_hash::FxHashSet;

use crate::input::pieces::{Kind, Passage, Piece, latex};

/// Words that change what the formula beside them says.
const CONNECTIVES: &str = "not non neg and or implies entails iff if unless diamond necessarily \
    possibly always never forall exists";

pub fn is_connective(word: &str) -> bool {
    CONNECTIVES.split(' ').any(|connective| connective.eq_ignore_ascii_case(word))
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Shape {
    /// `p`, `q_1`, `phi`
    Small,
    /// `A`, `P'`
    Capital,
    /// `A1`
    Numbered,
    /// `T`, `Nec`, `wCD`
    Name,
    /// `rain`, `valid`
    Word,
}

fn shape(word: &str) -> Shape {
    match stem(word).as_bytes() {
        [b'a'..=b'z'] => Shape::Small,
        [b'A'..=b'C' | b'P'..=b'R' | b'X'..=b'Z'] if word.contains(char::is_numeric) => {
            Shape::Numbered
        }
        [b'A'..=b'C' | b'P'..=b'R' | b'X'..=b'Z'] => Shape::Capital,
        _ if latex::GREEK.contains(&stem(word)) => Shape::Small,
        _ if word.contains(char::is_uppercase) => Shape::Name,
        _ => Shape::Word,
    }
}

/// A word without its number and primes.
pub fn stem(word: &str) -> &str {
    word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_' || c == '\'')
}

/// Whether a word is one that papers use for atoms and formulas, such as `p_1`, `A` or `phi`.
pub fn looks_like_atom(word: &str) -> bool {
    !matches!(shape(word), Shape::Name | Shape::Word)
}

/// Whether a word is one that papers use for axioms, such as `T`, `Nec` or `wCD`.
pub fn is_name(word: &str) -> bool {
    shape(word) == Shape::Name
}

/// Whether two neighbours are words of a sentence, and not such as the `K p` of another logic.
pub fn is_prose(passage: &Passage, first: Piece, second: Piece) -> bool {
    let is_long = |word: Piece| word.span().len() > 1 && !looks_like_atom(passage.name(word));
    first.kind == Kind::Word && second.kind == Kind::Word && (is_long(first) || is_long(second))
}

/// The words of a text that are surely atoms, since a sign stands beside them.
#[derive(Default)]
pub struct Atoms<'a> {
    words: FxHashSet<&'a str>,
    shapes: FxHashSet<Shape>,
    pub have_font: bool,
}

impl<'a> Atoms<'a> {
    pub fn of(passage: &'a Passage, pieces: &[Piece]) -> Self {
        let mut atoms = Self::default();
        let unbracketed = pieces.iter().filter(|piece| !piece.opens() && !piece.closes());
        for pair in unbracketed.clone().zip(unbracketed.skip(1)) {
            for (&word, sign) in [pair, (pair.1, pair.0)] {
                let may_align = sign.kind == Kind::Ampersand && passage.is_latex;
                if word.kind == Kind::Word && sign.is_logical() && !may_align {
                    atoms.have_font |= passage.has_font(word);
                    atoms.words.insert(passage.name(word));
                }
            }
        }
        atoms.shapes = atoms.words.iter().map(|word| shape(word)).collect();
        atoms
    }

    pub fn has(&self, word: &str) -> bool {
        self.words.contains(word)
    }

    /// Whether a word would not be out of place among them.
    pub fn admit(&self, word: &str) -> bool {
        match shape(word) {
            Shape::Small => true,
            Shape::Name => self.has(word),
            shape => self.shapes.contains(&shape),
        }
    }

    /// Whether they are all the usual letters, beside which any other word stands out.
    pub fn are_letters(&self) -> bool {
        !self.shapes.contains(&Shape::Name) && !self.shapes.contains(&Shape::Word)
    }
}
