//! Formulas and sequents as canonical text, with no more brackets than the grammar needs.

use super::Symbol;
use crate::memory::{self, OutOfMemory};
use crate::{BlockKind, Formula, FormulaId, Formulas, Node, NodeId, Sequent, limits};

/// A piece of printed text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    /// A symbol.
    Symbol(Symbol),
    /// One space.
    Space,
    /// A subformula, to be spelt in its turn.
    Formula(FormulaId),
    /// The inside of a block, to be spelt in its turn.
    Node(NodeId),
}

/// A formula that is printed with a connective.
struct Compound {
    /// The first operand, if there are two.
    first: Option<FormulaId>,
    connective: Symbol,
    last: FormulaId,
}

/// The most pieces of one compound: two operands in brackets, and a connective between spaces.
const COMPOUND_PIECES: usize = 9;

/// The most pieces of one member of a node: a space, a block in its brackets, and a comma.
const MEMBER_PIECES: usize = 5;

/// A formula as it is printed, with `~` and `<->` folded.
fn compound(table: &Formulas, id: FormulaId) -> Option<Compound> {
    let prefix = |connective, last| Compound { first: None, connective, last };
    let infix = |first, connective, last| Compound { first: Some(first), connective, last };
    Some(match table[id] {
        Formula::False | Formula::True | Formula::Atom(_) => return None,
        Formula::And(a, b) => match table[a] {
            Formula::Imp(c, d) if table[b] == Formula::Imp(d, c) => infix(c, Symbol::Iff, d),
            _ => infix(a, Symbol::And, b),
        },
        Formula::Or(a, b) => infix(a, Symbol::Or, b),
        Formula::Imp(a, b) if table[b] == Formula::False => prefix(Symbol::Not, a),
        Formula::Imp(a, b) => infix(a, Symbol::Imp, b),
        Formula::Box(a) => prefix(Symbol::Box, a),
        Formula::Dia(a) => prefix(Symbol::Dia, a),
    })
}

/// Appends the pieces of a formula's outermost level, with the brackets that its operands need.
/// An atom has no pieces, and its name is returned.
pub fn spell<'a>(table: &'a Formulas, id: FormulaId, out: &mut Vec<Piece>) -> Option<&'a str> {
    match &table[id] {
        Formula::Atom(name) => return Some(name),
        Formula::True => out.push(Piece::Symbol(Symbol::True)),
        Formula::False => out.push(Piece::Symbol(Symbol::False)),
        _ => spell_compound(table, compound(table, id)?, out),
    }
    None
}

fn spell_compound(table: &Formulas, whole: Compound, out: &mut Vec<Piece>) {
    let Compound { first, connective, last } = whole;
    let (same, tighter) = (connective.binding(), connective.binding() + 1);
    let (first_needs, last_needs) = match connective {
        Symbol::And | Symbol::Or => (same, tighter),
        Symbol::Iff => (tighter, tighter),
        _ => (tighter, same),
    };
    if let Some(first) = first {
        spell_operand(table, first, first_needs, out);
        out.extend([Piece::Space, Piece::Symbol(connective), Piece::Space]);
    } else {
        out.push(Piece::Symbol(connective));
    }
    spell_operand(table, last, last_needs, out);
}

/// An operand stands in brackets if it binds less tightly than its place needs.
fn spell_operand(table: &Formulas, id: FormulaId, needed: usize, out: &mut Vec<Piece>) {
    if compound(table, id).is_some_and(|operand| operand.connective.binding() < needed) {
        out.extend([Piece::Symbol(Symbol::Open), Piece::Formula(id), Piece::Symbol(Symbol::Close)]);
    } else {
        out.push(Piece::Formula(id));
    }
}

/// The canonical text of a formula.
pub fn formula_text(table: &Formulas, id: FormulaId) -> String {
    print(table, None, Piece::Formula(id), limits::TEXT_BYTES).unwrap_or_else(OutOfMemory::abort)
}

/// The canonical text of a valid sequent.
pub fn sequent_text(table: &Formulas, sequent: &Sequent) -> String {
    let text = print(table, Some(sequent), Piece::Node(NodeId(0)), limits::TEXT_BYTES);
    text.unwrap_or_else(OutOfMemory::abort)
}

/// The first 200 characters of a formula's canonical text, for a message.
pub fn formula_excerpt(table: &Formulas, id: FormulaId) -> Result<String, OutOfMemory> {
    const LENGTH: usize = 200;
    let start = print(table, None, Piece::Formula(id), LENGTH * size_of::<char>())?;
    memory::to_string(format_args!("{start:.LENGTH$}"))
}

/// The canonical text of a valid sequent as a claim, in which `|- A` is just `A`.
pub(crate) fn claim_text(table: &Formulas, sequent: &Sequent) -> Result<String, OutOfMemory> {
    let whole = sequent.as_formula().map_or(Piece::Node(NodeId(0)), Piece::Formula);
    print(table, Some(sequent), whole, limits::TEXT_BYTES)
}

/// Sharing lets a small table stand for a huge text, so this stops just past `most` bytes.
fn print(
    table: &Formulas,
    sequent: Option<&Sequent>,
    whole: Piece,
    most: usize,
) -> Result<String, OutOfMemory> {
    let (nodes, blocks) = match sequent {
        Some(sequent) => (&sequent.nodes[..], sequent.try_blocks()?),
        None => Default::default(),
    };
    let mut text = String::new();
    // What is still to be printed, the next piece last.
    let mut stack = memory::collect([whole])?;
    while text.len() <= most
        && let Some(piece) = stack.pop()
    {
        let below = stack.len();
        match piece {
            Piece::Symbol(symbol) => memory::append(&mut text, symbol.canonical())?,
            Piece::Space => memory::append(&mut text, " ")?,
            Piece::Formula(id) => {
                stack.try_reserve(COMPOUND_PIECES)?;
                if let Some(name) = spell(table, id, &mut stack) {
                    memory::append(&mut text, name)?;
                }
            }
            Piece::Node(id) => {
                let (node, blocks) = (&nodes[id.index()], &blocks[id.index()]);
                let members = node.left.len() + node.right.len() + blocks.len();
                stack.try_reserve(MEMBER_PIECES * members + 1)?;
                spell_node(node, blocks, &mut stack);
            }
        }
        stack[below..].reverse();
    }
    Ok(text)
}

fn spell_node(node: &Node, blocks: &[(BlockKind, NodeId)], out: &mut Vec<Piece>) {
    let comma = Piece::Symbol(Symbol::Comma);
    for (index, &formula) in node.left.iter().enumerate() {
        out.push(Piece::Formula(formula));
        if index + 1 < node.left.len() {
            out.push(comma);
        }
        out.push(Piece::Space);
    }
    out.push(Piece::Symbol(Symbol::Turnstile));
    for &formula in &node.right {
        out.extend([Piece::Space, Piece::Formula(formula), comma]);
    }
    for &(kind, block) in blocks {
        let [open, close] = [Symbol::OpenBlock(kind), Symbol::CloseBlock(kind)].map(Piece::Symbol);
        out.extend([Piece::Space, open, Piece::Node(block), close, comma]);
    }
    out.pop_if(|last| *last == comma);
}
