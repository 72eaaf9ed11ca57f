//! Tokens to a sequent. Both levels of the grammar keep their own stack, so depth costs no
//! recursion.
//!
//! ```text
//! claim   = formula | sequent
//! sequent = [formula {"," formula}] "|-" [member {"," member}]
//! member  = formula | "[" sequent "]" | "<" sequent ">"
//! ```

use std::{collections::HashMap, fmt::Display, ops::Range};

use foldhash::fast::RandomState;

use super::Symbol::{self, And, Box, Close, Comma, Dia, Iff, Imp, Not, Open, Or, Turnstile};
use super::lex::{Placed, Token, Word, next_word};
use crate::error::{Parsed, SyntaxError};
use crate::memory::{self, Failure, Grow, OutOfMemory};
use crate::{BlockKind, Formula, FormulaId, Formulas, Malformed, Node, NodeId, Sequent, limits};

/// Reads a claim into `table`. `lex` gives the first token from a byte offset on.
pub fn parse(
    table: &mut Formulas,
    mut lex: impl FnMut(usize) -> Result<Token, SyntaxError>,
) -> Result<Sequent, SyntaxError> {
    let words = |offset| {
        let Token { lexeme, span } = lex(offset).map_err(Failure::Invalid)?;
        Ok((lexeme.into(), span))
    };
    let sequent = Parser::new(table, words).and_then(Parser::claim)?;
    Ok(sequent)
}

/// Reads a claim in canonical or Unicode syntax into a table of its own.
pub(crate) fn read(text: &str) -> Parsed<(Formulas, Sequent)> {
    let mut table = Formulas::default();
    let sequent = Parser::new(&mut table, |offset| next_word(text, offset))?.claim()?;
    Ok((table, sequent))
}

struct Parser<'a, 't, L> {
    table: &'a mut Formulas,
    lex: L,
    /// The next word, and its bytes in the text.
    word: Word<'t>,
    span: Range<usize>,
    /// How each atom was first spelt, if not as its name.
    spellings: HashMap<FormulaId, Option<String>, RandomState>,
    /// The connectives of the present formula that lack their last operand, innermost last.
    waiting: Vec<Waiting>,
    /// Its open brackets, innermost last.
    brackets: Vec<Bracket>,
}

#[derive(Clone, Copy)]
struct Waiting {
    connective: Symbol,
    /// The first operand, if the connective has two.
    first: Option<FormulaId>,
}

struct Bracket {
    place: usize,
    /// How many connectives wait outside it.
    outside: usize,
}

impl<'a, 't, L: FnMut(usize) -> Parsed<Placed<'t>>> Parser<'a, 't, L> {
    fn new(table: &'a mut Formulas, mut lex: L) -> Parsed<Self> {
        let (word, span) = lex(0)?;
        let spellings = HashMap::default();
        Ok(Self { table, lex, word, span, spellings, waiting: Vec::new(), brackets: Vec::new() })
    }

    fn claim(mut self) -> Parsed<Sequent> {
        let left = self.antecedent()?;
        if left.len() == 1 && self.is_at_end() {
            let root = Node { parent: None, left: Vec::new(), right: left };
            return Ok(Sequent { nodes: memory::collect([root])? });
        }
        self.expect(Turnstile, "a connective, `,` or `|-`")?;
        self.succedent(Node { parent: None, left, right: Vec::new() })
    }

    fn antecedent(&mut self) -> Parsed<Vec<FormulaId>> {
        let mut left = Vec::new();
        let mut has_more = self.symbol() != Some(Turnstile);
        while has_more {
            left.try_push(self.formula()?)?;
            has_more = self.take(Comma)?;
        }
        Ok(left)
    }

    /// Reads all that follows the root's `|-`.
    fn succedent(&mut self, root: Node) -> Parsed<Sequent> {
        let mut nodes = memory::collect([root])?;
        let (mut current, mut depth, mut side_is_empty) = (NodeId(0), 0, true);
        loop {
            self.limit_nesting(depth)?;
            match nodes[current.index()].parent {
                None if self.is_at_end() => return Ok(Sequent { nodes }),
                Some((parent, kind)) if self.take(Symbol::CloseBlock(kind))? => {
                    (current, depth, side_is_empty) = (parent, depth - 1, false);
                    continue;
                }
                _ if side_is_empty => {}
                None => self.expect(Comma, "a connective, `,` or the end")?,
                Some((_, BlockKind::Modal)) => self.expect(Comma, "`,` or `]`")?,
                Some((_, BlockKind::Implication)) => self.expect(Comma, "`,` or `>`")?,
            }
            if let Some(Symbol::OpenBlock(kind)) = self.symbol() {
                self.advance()?;
                let left = self.antecedent()?;
                self.expect(Turnstile, "the `|-` of this block")?;
                nodes.try_push(Node { parent: Some((current, kind)), left, right: Vec::new() })?;
                (current, depth, side_is_empty) = (NodeId::new(nodes.len() - 1), depth + 1, true);
            } else {
                nodes[current.index()].right.try_push(self.formula()?)?;
                side_is_empty = false;
            }
        }
    }

    /// Begins and ends with no connective waiting and no bracket open.
    fn formula(&mut self) -> Parsed<FormulaId> {
        let mut operand = self.operand()?;
        loop {
            if let Some(connective @ (And | Or | Imp | Iff)) = self.symbol() {
                let first = self.first_operand(operand, connective)?;
                self.waiting.try_push(Waiting { connective, first: Some(first) })?;
                self.advance()?;
                operand = self.operand()?;
                continue;
            }
            while self.innermost().is_some() {
                operand = self.complete(operand)?;
            }
            let Some(bracket) = self.brackets.pop() else { return Ok(operand) };
            if self.is_at_end() {
                return Err(SyntaxError::at(bracket.place, "this `(` is never closed"));
            }
            self.expect(Close, "a connective or `)`")?;
        }
    }

    /// Reads any prefixes and opening brackets, which wait, and then an atom or a constant.
    fn operand(&mut self) -> Parsed<FormulaId> {
        loop {
            self.limit_nesting(self.waiting.len().max(self.brackets.len()))?;
            match self.symbol() {
                Some(Open) => {
                    let bracket = Bracket { place: self.span.start, outside: self.waiting.len() };
                    self.brackets.try_push(bracket)?;
                }
                Some(connective @ (Not | Box | Dia)) => {
                    self.waiting.try_push(Waiting { connective, first: None })?;
                }
                _ => break,
            }
            self.advance()?;
        }
        let primitive = match self.symbol() {
            Some(Symbol::True) => self.table.try_add(Formula::True)?,
            Some(Symbol::False) => self.table.try_add(Formula::False)?,
            _ => self.atom()?,
        };
        self.advance()?;
        Ok(primitive)
    }

    fn atom(&mut self) -> Parsed<FormulaId> {
        let Word::Atom { name, spelling } = &self.word else {
            return Err(self.expected("a formula"));
        };
        let atom = self.table.try_atom(name)?;
        let odd = if spelling == name { None } else { Some(memory::to_string(spelling)?) };
        self.spellings.try_reserve(1).map_err(OutOfMemory::from)?;
        let first = self.spellings.entry(atom).or_insert(odd).as_deref().unwrap_or(name);
        if first != spelling {
            return Err(SyntaxError::at(
                self.span.start,
                format_args!(
                    "`{first:.80}` and `{spelling:.80}` would be one atom; \
                     rename one, or spell both alike"
                ),
            ));
        }
        Ok(atom)
    }

    /// The first operand of `next`: `operand`, under the waiting connectives that hold it tighter.
    /// `&` and `|` group to the left, `->` to the right, and `<->` not at all.
    fn first_operand(&mut self, mut operand: FormulaId, next: Symbol) -> Parsed<FormulaId> {
        while let Some(before) = self.innermost() {
            match (before, next) {
                (Imp, Imp) => break,
                (Iff, Iff) => return Err(self.error("a chain of `<->` needs brackets")),
                _ if before.binding() < next.binding() => break,
                _ => operand = self.complete(operand)?,
            }
        }
        Ok(operand)
    }

    /// The last connective that waits inside the innermost bracket.
    fn innermost(&self) -> Option<Symbol> {
        let outside = self.brackets.last().map_or(0, |bracket| bracket.outside);
        self.waiting[outside..].last().map(|waiting| waiting.connective)
    }

    /// Gives the last waiting connective its last operand.
    fn complete(&mut self, last: FormulaId) -> Result<FormulaId, OutOfMemory> {
        let Some(Waiting { connective, first }) = self.waiting.pop() else { return Ok(last) };
        match (first, connective) {
            (None, Box) => self.table.try_add(Formula::Box(last)),
            (None, Dia) => self.table.try_add(Formula::Dia(last)),
            (None, _) => self.table.try_not(last),
            (Some(first), And) => self.table.try_add(Formula::And(first, last)),
            (Some(first), Or) => self.table.try_add(Formula::Or(first, last)),
            (Some(first), Imp) => self.table.try_add(Formula::Imp(first, last)),
            (Some(first), _) => self.table.try_iff(first, last),
        }
    }

    fn limit_nesting(&self, depth: usize) -> Parsed<()> {
        if depth > limits::NESTING { Err(self.error(Malformed::TooDeep)) } else { Ok(()) }
    }

    fn symbol(&self) -> Option<Symbol> {
        if let Word::Symbol(symbol) = self.word { Some(symbol) } else { None }
    }

    fn is_at_end(&self) -> bool {
        matches!(self.word, Word::End)
    }

    fn advance(&mut self) -> Parsed<()> {
        (self.word, self.span) = (self.lex)(self.span.end)?;
        Ok(())
    }

    fn take(&mut self, symbol: Symbol) -> Parsed<bool> {
        let found = self.symbol() == Some(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn expect(&mut self, symbol: Symbol, wanted: &str) -> Parsed<()> {
        if self.take(symbol)? { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn expected(&self, wanted: &str) -> Failure<SyntaxError> {
        match &self.word {
            Word::Symbol(symbol) => {
                self.error(format_args!("expected {wanted}, found `{}`", symbol.canonical()))
            }
            Word::Atom { spelling, .. } => {
                self.error(format_args!("expected {wanted}, found the atom `{spelling:.80}`"))
            }
            Word::End => self.error(format_args!("expected {wanted}, found the end")),
        }
    }

    fn error(&self, message: impl Display) -> Failure<SyntaxError> {
        SyntaxError::at(self.span.start, message)
    }
}
