//! A sequent as it is displayed: what is principal, what is in play, and what may be hidden.

use fik_certs::text::Symbol;
use fik_certs::{BlockKind, Derivation, FormulaId, Formulas, NodeId, Rule, Sequent, Side, Step};
use rustc_hash::FxHashSet;

use super::tokens::{Speller, Token};
use super::tree::{Line, Spot};
use crate::budget::deep;
use crate::logic::rules;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Idle,
    /// The step below made it, or something inside it.
    New,
    /// This step needs it, or something inside it.
    Needed,
    Principal,
}

#[derive(Clone, Copy)]
pub enum Content {
    Formula(FormulaId),
    Block(BlockKind, NodeId),
    /// What stands for members that are not shown.
    Token(Token<'static>),
}

#[derive(Clone, Copy)]
pub struct Member {
    pub content: Content,
    pub role: Role,
}

#[derive(Clone)]
pub struct View {
    /// The members of each node, left and right.
    pub sides: Vec<[Vec<Member>; 2]>,
    /// The node that is shown, and the context around it if it is not the root.
    pub focus: NodeId,
    pub context: Option<usize>,
    /// The node of the step.
    pub site: NodeId,
}

impl View {
    pub fn of_sequent(sequent: &Sequent) -> Self {
        let idle = |content| Member { content, role: Role::Idle };
        let sides = sequent.nodes.iter().zip(sequent.blocks()).map(|(node, blocks)| {
            let [left, mut right] = [&node.left, &node.right]
                .map(|side| side.iter().map(|&f| idle(Content::Formula(f))).collect::<Vec<_>>());
            right.extend(blocks.into_iter().map(|(kind, block)| idle(Content::Block(kind, block))));
            [left, right]
        });
        Self { sides: sides.collect(), focus: NodeId(0), context: None, site: NodeId(0) }
    }

    pub fn of_line(line: &Line, table: &Formulas, derivation: &Derivation) -> Self {
        let mut view = Self::of_sequent(&line.sequent);
        view.assign(&line.sequent, &line.new, Role::New);
        if let Some(step) = line.step {
            view.site = step.node;
            view.assign(&line.sequent, &needed(step, derivation), Role::Needed);
            view.assign(&line.sequent, &line.principal(table), Role::Principal);
        }
        view
    }

    /// Gives a role to one member for each spot, and a lesser one to the blocks around it.
    fn assign(&mut self, sequent: &Sequent, spots: &[Spot], role: Role) {
        let mut spots: FxHashSet<Spot> = spots.iter().copied().collect();
        let mut encloses = vec![false; self.sides.len()];
        for (index, sides) in self.sides.iter_mut().enumerate().rev() {
            for (side, members) in [Side::Left, Side::Right].into_iter().zip(sides) {
                for member in members {
                    let own = match member.content {
                        Content::Formula(f)
                            if spots.remove(&Spot::Formula(NodeId::new(index), side, f)) =>
                        {
                            role
                        }
                        Content::Block(_, block) if spots.remove(&Spot::Block(block)) => role,
                        Content::Block(_, block) if encloses[block.index()] => {
                            role.min(Role::Needed)
                        }
                        _ => continue,
                    };
                    member.role = member.role.max(own);
                    encloses[index] = sequent.nodes[index].parent.is_some();
                }
            }
        }
    }

    /// The nodes from the focus inward that hold the step's node and all of at least this role.
    pub fn path(&self, least: Role) -> Vec<NodeId> {
        let inward = |&node: &NodeId| {
            let mut members = self.sides[node.index()].iter().flatten().filter(|m| m.role >= least);
            match (members.next()?.content, members.next()) {
                (Content::Block(_, block), None) if node != self.site => Some(block),
                _ => None,
            }
        };
        std::iter::successors(Some(self.focus), inward).collect()
    }

    /// Hides all that neither this step nor the one below touches.
    pub fn compact(mut self) -> Self {
        self.focus = self.path(Role::New).pop().unwrap_or(self.focus);
        for members in self.sides.iter_mut().flatten() {
            let count = members.len();
            members.retain(|member| member.role > Role::Idle);
            if members.len() < count {
                members.insert(
                    0,
                    Member { content: Content::Token(Token::Ellipsis), role: Role::Idle },
                );
            }
        }
        self
    }

    pub fn tokens<'a>(&self, speller: &Speller<'a>) -> Vec<Token<'a>> {
        let mut tokens = Vec::new();
        let has_context = self.focus != NodeId(0);
        tokens.extend(has_context.then_some(Token::OpenContext(self.context)));
        self.node(self.focus, speller, &mut tokens);
        tokens.extend(has_context.then_some(Token::CloseContext));
        tokens
    }

    pub fn node<'a>(&self, node: NodeId, speller: &Speller<'a>, out: &mut Vec<Token<'a>>) {
        let [left, right] = &self.sides[node.index()];
        out.push(Token::Group);
        self.members(left, speller, out);
        out.extend((!left.is_empty()).then_some(Token::Space));
        out.push(Token::Symbol(Symbol::Turnstile));
        out.extend((!right.is_empty()).then_some(Token::Space));
        self.members(right, speller, out);
        out.push(Token::Ungroup);
    }

    pub fn members<'a>(&self, members: &[Member], speller: &Speller<'a>, out: &mut Vec<Token<'a>>) {
        for (index, member) in members.iter().enumerate() {
            if index > 0 {
                out.extend([Token::Symbol(Symbol::Comma), Token::Space]);
            }
            let is_principal = member.role == Role::Principal;
            out.extend(is_principal.then_some(Token::Mark));
            match member.content {
                Content::Formula(formula) => out.extend(speller.formula(formula)),
                Content::Token(token) => out.push(token),
                Content::Block(kind, block) => {
                    out.push(Token::Symbol(Symbol::OpenBlock(kind)));
                    deep(|| self.node(block, speller, out));
                    out.push(Token::Symbol(Symbol::CloseBlock(kind)));
                }
            }
            out.extend(is_principal.then_some(Token::Unmark));
        }
    }
}

/// The blocks that a step names, and all that a lemma matches.
fn needed(step: &Step, derivation: &Derivation) -> Vec<Spot> {
    let blocks = rules::blocks(&step.rule);
    let mut spots: Vec<Spot> = blocks.iter().copied().map(Spot::Block).collect();
    if let Rule::Lemma(lemma, _) = step.rule {
        let nodes = &derivation.lemmas[lemma.index()].sequent.nodes;
        for (node, image) in nodes.iter().zip([step.node].into_iter().chain(blocks)) {
            spots
                .extend(node.formulas().map(|(side, formula)| Spot::Formula(image, side, formula)));
        }
    }
    spots
}

/// The view of one line of a tree.
pub fn line_view(
    tree: &[Line],
    index: usize,
    table: &Formulas,
    derivation: &Derivation,
    compact: bool,
) -> View {
    let view = View::of_line(&tree[index], table, derivation);
    // The first line is what is derived, and the last of a rejected branch is what went wrong.
    if compact && index > 0 && tree[index].step.is_some() { view.compact() } else { view }
}
