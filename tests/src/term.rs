//! Formulas and sequents as plain trees, which share nothing with the product's tables.

use std::fmt;
use std::rc::Rc;

use fik_certs::{BlockKind, Claim, Formula, FormulaId, Formulas, Sequent};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    False,
    True,
    Atom(String),
    And(Rc<Term>, Rc<Term>),
    Or(Rc<Term>, Rc<Term>),
    Imp(Rc<Term>, Rc<Term>),
    Box(Rc<Term>),
    Dia(Rc<Term>),
}

#[derive(Clone, Debug, Default)]
pub struct Nested {
    pub left: Vec<Term>,
    pub right: Vec<Term>,
    pub blocks: Vec<(BlockKind, Nested)>,
}

impl Term {
    pub fn and(&self, other: &Self) -> Self {
        Self::And(self.clone().into(), other.clone().into())
    }

    pub fn or(&self, other: &Self) -> Self {
        Self::Or(self.clone().into(), other.clone().into())
    }

    pub fn imp(&self, other: &Self) -> Self {
        Self::Imp(self.clone().into(), other.clone().into())
    }

    pub fn negated(&self) -> Self {
        self.imp(&Self::False)
    }

    pub fn boxed(&self) -> Self {
        Self::Box(self.clone().into())
    }

    pub fn dia(&self) -> Self {
        Self::Dia(self.clone().into())
    }

    pub fn of(table: &Formulas, id: FormulaId) -> Self {
        let part = |id| Rc::new(Self::of(table, id));
        match table[id] {
            Formula::False => Self::False,
            Formula::True => Self::True,
            Formula::Atom(ref name) => Self::Atom(name.to_string()),
            Formula::And(a, b) => Self::And(part(a), part(b)),
            Formula::Or(a, b) => Self::Or(part(a), part(b)),
            Formula::Imp(a, b) => Self::Imp(part(a), part(b)),
            Formula::Box(a) => Self::Box(part(a)),
            Formula::Dia(a) => Self::Dia(part(a)),
        }
    }

    pub fn claim(&self) -> Claim {
        self.to_string().parse().unwrap()
    }
}

impl Nested {
    pub fn of(table: &Formulas, sequent: &Sequent) -> Self {
        let terms = |ids: &[FormulaId]| ids.iter().map(|&id| Term::of(table, id)).collect();
        let node = |node: &fik_certs::Node| Self {
            left: terms(&node.left),
            right: terms(&node.right),
            blocks: vec![],
        };
        let mut nodes: Vec<Self> = sequent.nodes.iter().map(node).collect();
        for (parent, kind) in sequent.nodes.iter().rev().filter_map(|node| node.parent) {
            let block = nodes.pop().unwrap();
            nodes[parent.index()].blocks.insert(0, (kind, block));
        }
        nodes.remove(0)
    }

    pub fn claim(&self) -> Claim {
        self.to_string().parse().unwrap()
    }
}

impl From<Term> for Nested {
    fn from(term: Term) -> Self {
        Self { right: vec![term], ..Self::default() }
    }
}

/// With every bracket, so that no rule of precedence is relied on.
impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::False => write!(out, "false"),
            Self::True => write!(out, "true"),
            Self::Atom(name) => write!(out, "{name}"),
            Self::And(a, b) => write!(out, "( {a} & {b} )"),
            Self::Or(a, b) => write!(out, "( {a} | {b} )"),
            Self::Imp(a, b) if **b == Self::False => write!(out, "( ~ {a} )"),
            Self::Imp(a, b) => write!(out, "( {a} -> {b} )"),
            Self::Box(a) => write!(out, "( [] {a} )"),
            Self::Dia(a) => write!(out, "( <> {a} )"),
        }
    }
}

impl fmt::Display for Nested {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let blocks = self.blocks.iter().map(|(kind, inner)| match kind {
            BlockKind::Modal => format!("[ {inner} ]"),
            BlockKind::Implication => format!("< {inner} >"),
        });
        let left: Vec<String> = self.left.iter().map(Term::to_string).collect();
        let right: Vec<String> = self.right.iter().map(Term::to_string).chain(blocks).collect();
        write!(out, "{} |- {}", left.join(" , "), right.join(" , "))
    }
}
