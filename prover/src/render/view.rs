//! A sequent as it is displayed: what is principal, what is in play, and what may be hidden.

use std::borrow::Cow;
use std::rc::Rc;

use fik_certs::text::Symbol;
use fik_certs::{BlockKind, FormulaId, NodeId};

use super::tokens::{Sign, Speller, Token};
use crate::budget::deep;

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
pub enum Word<'a> {
    /// A format may put names in place of its long parts.
    Formula(FormulaId),
    /// A formula after a prefix, in brackets if it needs them.
    Operand(FormulaId),
    Token(Token<'a>),
}

#[derive(Clone)]
pub enum Content<'a> {
    /// A formula, alone or among other signs; or signs alone, such as stand for hidden members.
    Words(Rc<[Word<'a>]>),
    /// Another node, in brackets.
    Block(BlockKind, NodeId),
}

#[derive(Clone)]
pub struct Member<'a> {
    pub content: Content<'a>,
    pub role: Role,
}

#[derive(Clone)]
pub struct View<'a> {
    /// The members of each node, left and right. A sequent without blocks is one node.
    pub sides: Vec<[Vec<Member<'a>>; 2]>,
    /// The node that is shown, and the context around it if it is not the root.
    pub focus: NodeId,
    pub context: Option<usize>,
    /// The node of the step.
    pub site: NodeId,
    /// What is hidden is then lost, and so cannot be named in a legend.
    pub is_compact: bool,
    /// A sign that begins each side of the root, and stands for members that the view lacks.
    pub rest: [Option<Token<'a>>; 2],
}

/// After the comma before a member with a colon of its own, TeX's thin space is too little.
const GAP: Token = Token::Sign(&Sign { unicode: "", ascii: "", tex: r"\;", ems: 0.28 });

impl<'a> Content<'a> {
    pub fn formula(formula: FormulaId) -> Self {
        Self::Words([Word::Formula(formula)].into())
    }

    pub fn token(token: Token<'a>) -> Self {
        Self::Words([Word::Token(token)].into())
    }

    pub fn idle(self) -> Member<'a> {
        Member { content: self, role: Role::Idle }
    }
}

impl Member<'_> {
    /// Not those inside a block.
    pub fn formulas(&self) -> impl Iterator<Item = FormulaId> {
        let words = if let Content::Words(words) = &self.content { &words[..] } else { &[] };
        words.iter().filter_map(|&word| match word {
            Word::Formula(id) | Word::Operand(id) => Some(id),
            Word::Token(_) => None,
        })
    }
}

impl<'a> View<'a> {
    pub fn whole(sides: Vec<[Vec<Member<'a>>; 2]>) -> Self {
        Self {
            sides,
            focus: NodeId(0),
            context: None,
            site: NodeId(0),
            is_compact: false,
            rest: [None; 2],
        }
    }

    /// The members of all nodes.
    pub fn all_members(&self) -> impl Iterator<Item = &Member<'a>> {
        self.sides.iter().flatten().flatten()
    }

    /// The nodes from the focus inward that hold the step's node and all of at least this role.
    pub fn path(&self, least: Role) -> Vec<NodeId> {
        let inward = |&node: &NodeId| {
            let mut members = self.sides[node.index()].iter().flatten().filter(|m| m.role >= least);
            match (&members.next()?.content, members.next()) {
                (&Content::Block(_, block), None) if node != self.site => Some(block),
                _ => None,
            }
        };
        std::iter::successors(Some(self.focus), inward).collect()
    }

    /// Hides all that neither this step nor the one below touches, behind a sign for each side.
    pub fn compact(mut self, rest: [Token<'a>; 2]) -> Self {
        self.focus = self.path(Role::New).pop().unwrap_or(self.focus);
        for (members, rest) in self.sides.iter_mut().flat_map(|node| node.iter_mut().zip(rest)) {
            let count = members.len();
            members.retain(|member| member.role > Role::Idle);
            if members.len() < count {
                members.insert(0, Content::token(rest).idle());
            }
        }
        Self { is_compact: true, ..self }
    }

    pub fn tokens(&self, speller: &Speller<'a>) -> Vec<Token<'a>> {
        let mut tokens = Vec::new();
        let has_context = self.focus != NodeId(0);
        tokens.extend(has_context.then_some(Token::OpenContext(self.context)));
        self.node(self.focus, speller, &mut tokens);
        tokens.extend(has_context.then_some(Token::CloseContext));
        tokens
    }

    pub fn node(&self, node: NodeId, speller: &Speller<'a>, out: &mut Vec<Token<'a>>) {
        let [left, right] = [0, 1].map(|side| {
            let members = &self.sides[node.index()][side][..];
            match self.rest[side].filter(|_| node == NodeId(0)) {
                Some(rest) => Cow::Owned([&[Content::token(rest).idle()], members].concat()),
                None => Cow::Borrowed(members),
            }
        });
        out.push(Token::Group);
        self.members(&left, speller, out);
        out.extend((!left.is_empty()).then_some(Token::Space));
        out.push(Token::Symbol(Symbol::Turnstile));
        out.extend((!right.is_empty()).then_some(Token::Space));
        self.members(&right, speller, out);
        out.push(Token::Ungroup);
    }

    pub fn members(&self, members: &[Member<'a>], speller: &Speller<'a>, out: &mut Vec<Token<'a>>) {
        for (index, member) in members.iter().enumerate() {
            let is_compound = matches!(&member.content, Content::Words(words) if words.len() > 1);
            if index > 0 {
                out.extend([Token::Symbol(Symbol::Comma), Token::Space]);
                out.extend(is_compound.then_some(GAP));
            }
            let is_principal = member.role == Role::Principal;
            out.extend(is_principal.then_some(Token::Mark));
            match member.content {
                Content::Words(ref words) => {
                    out.extend(is_compound.then_some(Token::Keep));
                    for &word in words.iter() {
                        match word {
                            Word::Formula(formula) => out.extend(speller.formula(formula)),
                            Word::Operand(formula) => out.extend(speller.operand(formula)),
                            Word::Token(token) => out.push(token),
                        }
                    }
                    out.extend(is_compound.then_some(Token::Unkeep));
                }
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
