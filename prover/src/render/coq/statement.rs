//! A claim in the notation of `Semantics.v` and `SequentNotation.v`, and a logic in that of
//! `Logics.v`.

use fik_certs::logics::Logic;
use fik_certs::text::{Lexeme, Piece, Symbol, next_token, spell};
use fik_certs::{Claim, FormulaId};
use fik_check::Condition;

use super::lines::GAP;
use crate::render::tokens::Charset;

/// How many levels of depth a pair of brackets costs Coq's parser.
const BRACKETS: usize = 3;

/// The notation binds as the canonical text does, so that text is respelt token by token. An atom
/// is a string, which no word of Coq can be mistaken for, and a canonical name holds no quote.
pub fn claim(claim: &Claim) -> String {
    let (canonical, mut offset, mut text) = (claim.to_string(), 0, String::new());
    while let Ok(token) = next_token(&canonical, offset) {
        text += if token.span.start > offset { GAP } else { "" };
        match token.lexeme {
            Lexeme::Symbol(symbol) => text += Charset::Unicode.symbol(symbol),
            Lexeme::Atom(name, _) => text += &format!("\"{name}\""),
            Lexeme::End => break,
        }
        offset = token.span.end;
    }
    if claim.sequent().as_formula().is_some() { text } else { format!("⟪ {text} ⟫") }
}

/// The conditions as a list of those in `Frames.v`.
pub fn conditions(frame: &[Condition]) -> String {
    let names: Vec<_> = frame.iter().map(|each| each.to_string().replace('-', "_")).collect();
    format!("[{}]", names.join(&format!(";{GAP}")))
}

/// The logic by its name, with the conditions of the frame added.
pub fn logic(logic: Logic, frame: &[Condition]) -> String {
    let name = frame.iter().fold(logic.to_string(), |name, each| format!("{name}+{each}"));
    let term = name.replace('-', "_").replace('+', &format!(" +{GAP}"));
    if name.contains('+') { format!("({term})") } else { term }
}

/// How deep the claim is as a term, in which each side of a sequent and each name is a list.
pub fn depth(claim: &Claim) -> usize {
    let (table, mut formulas, mut pieces) = (claim.formulas(), Vec::<usize>::new(), Vec::new());
    for id in (0..table.entries().len()).map(FormulaId::new) {
        let mut deepest = spell(table, id, &mut pieces).map_or(0, str::len);
        let mut brackets = 0;
        for piece in pieces.drain(..) {
            match piece {
                Piece::Symbol(Symbol::Open) => brackets = BRACKETS,
                Piece::Symbol(Symbol::Close) => brackets = 0,
                Piece::Formula(part) => deepest = deepest.max(brackets + formulas[part.index()]),
                _ => {}
            }
        }
        formulas.push(1 + deepest);
    }
    let (nodes, blocks) = (&claim.sequent().nodes, claim.sequent().blocks());
    let mut sequents = vec![0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let left = node.left.iter().map(|id| formulas[id.index()]);
        let right = node.right.iter().map(|id| formulas[id.index()]);
        let inner = blocks[index].iter().map(|(_, id)| BRACKETS + sequents[id.index()]);
        sequents[index] = list_depth(left).max(list_depth(right.chain(inner)));
    }
    sequents[0]
}

fn list_depth(members: impl Iterator<Item = usize>) -> usize {
    members.zip(1..).map(|(depth, position)| depth + position).max().unwrap_or(0)
}
