//! Formulas as tokens, which each format spells in its own way.

use fik_certs::BlockKind::Implication;
use fik_certs::text::{Piece, Symbol, spell};
use fik_certs::{Formula, FormulaId, Formulas};

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    Symbol(Symbol),
    Sign(&'static Sign),
    Atom(&'a str),
    /// A place where a line may break.
    Space,
    Name(Name),
    /// `G{`, for a context that has a number or is just hidden.
    OpenContext(Option<usize>),
    CloseContext,
    /// The start and the end of what is principal.
    Mark,
    Unmark,
    /// The start and the end of what is best kept on one line.
    Group,
    Ungroup,
    /// The start and the end of what moves to the next line whole, if one can hold it.
    Keep,
    Unkeep,
}

/// A sign that is in no claim, and so brings its own spellings.
#[derive(PartialEq)]
pub struct Sign {
    pub unicode: &'static str,
    pub ascii: &'static str,
    pub tex: &'static str,
    /// Its width in TeX, with the space around it.
    pub ems: f64,
}

/// Members that are hidden.
pub const ELLIPSIS: Token =
    Token::Sign(&Sign { unicode: "…", ascii: "...", tex: r"\ldots ", ems: 1.35 });

/// An abbreviation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Name {
    Formula(FormulaId),
    Antecedent(usize),
    Succedent(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Charset {
    Unicode,
    Ascii,
}

impl Charset {
    pub fn choose(self, unicode: &'static str, ascii: &'static str) -> &'static str {
        if self == Self::Unicode { unicode } else { ascii }
    }

    pub fn symbol(self, symbol: Symbol) -> &'static str {
        match symbol {
            _ if self == Self::Ascii => symbol.canonical(),
            Symbol::True => "⊤",
            Symbol::False => "⊥",
            Symbol::Not => "¬",
            Symbol::Box => "□",
            Symbol::Dia => "◇",
            Symbol::And => "∧",
            Symbol::Or => "∨",
            Symbol::Imp => "⊃",
            Symbol::Iff => "≡",
            Symbol::Turnstile => "⇒",
            Symbol::OpenBlock(Implication) => "⟨",
            Symbol::CloseBlock(Implication) => "⟩",
            _ => symbol.canonical(),
        }
    }

    /// A token in plain text, which has no abbreviations.
    pub fn token(self, token: Token<'_>) -> &str {
        match token {
            Token::Symbol(symbol) => self.symbol(symbol),
            Token::Atom(name) => name,
            Token::Space => " ",
            Token::Sign(sign) => self.choose(sign.unicode, sign.ascii),
            Token::OpenContext(_) => "G{",
            Token::CloseContext => "}",
            Token::Mark => self.choose("«", "*"),
            Token::Unmark => self.choose("»", "*"),
            Token::Name(_) | Token::Group | Token::Ungroup | Token::Keep | Token::Unkeep => "",
        }
    }
}

/// Spells the formulas of a table, some of them by name.
pub struct Speller<'a> {
    pub table: &'a Formulas,
    named: Vec<bool>,
}

impl<'a> Speller<'a> {
    pub fn new(table: &'a Formulas) -> Self {
        Self { table, named: vec![false; table.entries().len()] }
    }

    /// Names each formula that is wider than `most`, once its parts have their names.
    pub fn abbreviating(table: &'a Formulas, most: f64, width: impl Fn(Token) -> f64) -> Self {
        let mut speller = Self::new(table);
        for id in (0..table.entries().len()).map(FormulaId::new) {
            speller.named[id.index()] =
                speller.definition(id).into_iter().map(&width).sum::<f64>() > most;
        }
        speller
    }

    /// A formula, or its name if it has one.
    pub fn formula(&self, id: FormulaId) -> Vec<Token<'a>> {
        if self.named[id.index()] {
            vec![Token::Name(Name::Formula(id))]
        } else {
            self.definition(id)
        }
    }

    /// The same after a prefix, which binds tighter than any binary connective.
    pub fn operand(&self, id: FormulaId) -> Vec<Token<'a>> {
        let is_binary = match self.table[id] {
            Formula::Imp(_, consequent) => self.table[consequent] != Formula::False,
            Formula::And(..) | Formula::Or(..) => true,
            _ => false,
        };
        let mut tokens = self.formula(id);
        if is_binary && !self.named[id.index()] {
            tokens.insert(0, Token::Symbol(Symbol::Open));
            tokens.push(Token::Symbol(Symbol::Close));
        }
        tokens
    }

    /// A formula, with names only for its parts.
    pub fn definition(&self, id: FormulaId) -> Vec<Token<'a>> {
        let (mut tokens, mut stack) = (Vec::new(), vec![Some(Piece::Formula(id))]);
        let mut pieces = Vec::new();
        while let Some(piece) = stack.pop() {
            let token = match piece {
                None => Token::Ungroup,
                Some(Piece::Formula(part)) if part != id && self.named[part.index()] => {
                    // A name needs no brackets.
                    if stack.pop_if(|next| *next == Some(Piece::Symbol(Symbol::Close))).is_some() {
                        tokens.pop();
                    }
                    Token::Name(Name::Formula(part))
                }
                Some(Piece::Formula(part)) => {
                    let atom = spell(self.table, part, &mut pieces);
                    stack.push(None);
                    stack.extend(pieces.drain(..).rev().map(Some));
                    tokens.extend([Token::Group].into_iter().chain(atom.map(Token::Atom)));
                    continue;
                }
                Some(Piece::Symbol(symbol)) => Token::Symbol(symbol),
                Some(Piece::Space | Piece::Node(_)) => Token::Space,
            };
            tokens.push(token);
        }
        tokens
    }
}

/// The length of each formula's canonical text.
pub fn lengths(table: &Formulas) -> Vec<usize> {
    let (mut lengths, mut pieces) = (Vec::<usize>::new(), Vec::new());
    for id in (0..table.entries().len()).map(FormulaId::new) {
        let atom = spell(table, id, &mut pieces).unwrap_or_default();
        let each = pieces.drain(..).map(|piece| match piece {
            Piece::Symbol(symbol) => symbol.canonical().len(),
            Piece::Formula(part) => lengths[part.index()],
            Piece::Space | Piece::Node(_) => 1,
        });
        lengths.push(each.fold(atom.len(), usize::saturating_add));
    }
    lengths
}
