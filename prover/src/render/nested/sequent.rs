//! A bi-nested sequent as a view, with a role for each member.

use fik_certs::{FormulaId, NodeId, Sequent, Side};
use rustc_hash::FxHashSet;

use crate::render::tokens::{Speller, Token};
use crate::render::view::{Content, Member, Role, View};

/// A member of a sequent.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Spot {
    Formula(NodeId, Side, FormulaId),
    Block(NodeId),
}

/// Each node has its formulas, and then on the right its blocks. All are idle.
pub fn view_of(sequent: &Sequent) -> View<'static> {
    let sides = sequent.nodes.iter().zip(sequent.blocks()).map(|(node, blocks)| {
        let [left, mut right] = [&node.left, &node.right]
            .map(|side| side.iter().map(|&f| Content::formula(f).idle()).collect::<Vec<_>>());
        right.extend(blocks.into_iter().map(|(kind, block)| Content::Block(kind, block).idle()));
        [left, right]
    });
    View::whole(sides.collect())
}

/// Some members of a sequent, as a list.
pub fn members_at<'a>(sequent: &Sequent, spots: &[Spot], speller: &Speller<'a>) -> Vec<Token<'a>> {
    let contents = spots.iter().filter_map(|&spot| match spot {
        Spot::Formula(_, _, formula) => Some(Content::formula(formula)),
        Spot::Block(block) => {
            sequent.nodes[block.index()].parent.map(|(_, kind)| Content::Block(kind, block))
        }
    });
    let members: Vec<Member> = contents.map(Content::idle).collect();
    let mut tokens = Vec::new();
    view_of(sequent).members(&members, speller, &mut tokens);
    tokens
}

/// Gives a role to one member for each spot, and a lesser one to the blocks around it.
pub fn assign(view: &mut View, spots: &[Spot], role: Role) {
    let mut spots: FxHashSet<Spot> = spots.iter().copied().collect();
    let mut encloses = vec![false; view.sides.len()];
    for (index, sides) in view.sides.iter_mut().enumerate().rev() {
        for (side, members) in [Side::Left, Side::Right].into_iter().zip(sides) {
            for member in members {
                let at = |formula| Spot::Formula(NodeId::new(index), side, formula);
                let own = match member.content {
                    Content::Block(_, block) if spots.remove(&Spot::Block(block)) => role,
                    Content::Block(_, block) if encloses[block.index()] => role.min(Role::Needed),
                    _ if member.formulas().any(|formula| spots.remove(&at(formula))) => role,
                    _ => continue,
                };
                member.role = member.role.max(own);
                encloses[index] = true;
            }
        }
    }
}
