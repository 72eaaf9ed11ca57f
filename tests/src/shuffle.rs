//! A claim as someone else might have written it, to show what a search owes to the order of a text.

use fastrand::Rng;
use fik_certs::{BlockKind, Claim, Formula, FormulaId, Formulas, NodeId};

/// What is still to be written.
#[derive(Clone, Copy)]
enum Piece {
    Text(&'static str),
    Formula(FormulaId),
    Block(BlockKind, NodeId),
    Node(NodeId),
}

/// The claim with the members of each sequent, conjunction and disjunction in a random order. Each
/// occurrence is shuffled by itself, so formulas that were equal seldom stay so.
pub fn shuffled(claim: &Claim, seed: u64) -> String {
    let (table, blocks) = (claim.formulas(), claim.sequent().blocks());
    let random = &mut Rng::with_seed(seed);
    let (mut text, mut stack) = (String::new(), vec![Piece::Node(NodeId(0))]);
    while let Some(piece) = stack.pop() {
        let pieces = match piece {
            Piece::Text(sign) => {
                text += sign;
                continue;
            }
            Piece::Formula(id) => match &table[id] {
                Formula::Atom(name) => {
                    text += name;
                    continue;
                }
                _ => spelt(table, id, random),
            },
            Piece::Block(BlockKind::Modal, id) => enclosed("[ ", vec![Piece::Node(id)], " ]"),
            Piece::Block(BlockKind::Implication, id) => enclosed("< ", vec![Piece::Node(id)], " >"),
            Piece::Node(id) => {
                let node = &claim.sequent().nodes[id.index()];
                let blocks = blocks[id.index()].iter().map(|&(kind, id)| Piece::Block(kind, id));
                let left = node.left.iter().copied().map(Piece::Formula).collect();
                let right = node.right.iter().copied().map(Piece::Formula).chain(blocks).collect();
                let sides = [left, right].map(|side| in_any_order(side, ", ", random));
                sides.join(&Piece::Text(" |- "))
            }
        };
        stack.extend(pieces.into_iter().rev());
    }
    text
}

fn spelt(table: &Formulas, id: FormulaId, random: &mut Rng) -> Vec<Piece> {
    let prefix = |sign, a| vec![Piece::Text(sign), Piece::Formula(a)];
    let infix = |a, sign, b| vec![Piece::Formula(a), Piece::Text(sign), Piece::Formula(b)];
    let inside = match (&table[id], as_equivalence(table, id)) {
        (_, Some((a, b))) => infix(a, " <-> ", b),
        (Formula::And(..), _) => in_any_order(members(table, id), " & ", random),
        (Formula::Or(..), _) => in_any_order(members(table, id), " | ", random),
        (&Formula::Imp(a, b), _) if table[b] == Formula::False => return prefix("~", a),
        (&Formula::Imp(a, b), _) => infix(a, " -> ", b),
        (&Formula::Box(a), _) => return prefix("[]", a),
        (&Formula::Dia(a), _) => return prefix("<>", a),
        (Formula::True, _) => return vec![Piece::Text("true")],
        (Formula::False, _) => return vec![Piece::Text("false")],
        (Formula::Atom(_), _) => unreachable!("an atom is written as it is"),
    };
    enclosed("(", inside, ")")
}

/// An equivalence stays one, or a nest of them would double in length at each level.
fn as_equivalence(table: &Formulas, id: FormulaId) -> Option<(FormulaId, FormulaId)> {
    let Formula::And(forth, back) = table[id] else { return None };
    let Formula::Imp(a, b) = table[forth] else { return None };
    (table[back] == Formula::Imp(b, a)).then_some((a, b))
}

/// The members of a conjunction or disjunction, however it is bracketed.
fn members(table: &Formulas, whole: FormulaId) -> Vec<Piece> {
    let (mut members, mut stack) = (Vec::new(), vec![whole]);
    while let Some(id) = stack.pop() {
        let is_same = std::mem::discriminant(&table[id]) == std::mem::discriminant(&table[whole]);
        if is_same && as_equivalence(table, id).is_none() {
            stack.extend(table[id].parts());
        } else {
            members.push(Piece::Formula(id));
        }
    }
    members
}

fn in_any_order(mut members: Vec<Piece>, separator: &'static str, random: &mut Rng) -> Vec<Piece> {
    members.sort_by_cached_key(|_| random.u64(..));
    members.into_iter().flat_map(|member| [Piece::Text(separator), member]).skip(1).collect()
}

fn enclosed(open: &'static str, inside: Vec<Piece>, close: &'static str) -> Vec<Piece> {
    [vec![Piece::Text(open)], inside, vec![Piece::Text(close)]].concat()
}
