//! An open sequent as markup, in which each member that has a rule is a button.

use fik_certs::text::{Symbol, sequent_text};
use fik_certs::{BlockKind, FormulaId, NodeId, Rule, Sequent, Side, Step};
use serde::Serialize;

use super::moves::Moves;
use crate::budget::deep;
use crate::logic::rules;
use crate::render::html::markup::markup;
use crate::render::nested::{Spot, justification, members_at};
use crate::render::tokens::{Charset::Unicode, Speller, Token};

#[derive(Serialize)]
pub struct Goal {
    pub line: usize,
    /// In canonical text, for asking whether it is valid.
    sequent: String,
    #[serde(skip)]
    pub markup: String,
    /// What each button offers, by its `data-member`.
    members: Vec<Vec<Choice>>,
}

#[derive(Serialize)]
struct Choice {
    step: Step,
    rule: String,
    /// The markup of each block that the step names, with its `data-block`.
    blocks: Vec<(NodeId, String)>,
    /// For (trans), the markup of each formula.
    copies: Vec<String>,
}

impl Goal {
    pub fn new(line: usize, sequent: &Sequent, speller: &Speller) -> Self {
        let (blocks, moves) = (sequent.blocks(), Moves::of(speller.table, sequent));
        let mut writer = Writer { sequent, speller, blocks: &blocks, moves, members: Vec::new() };
        let inside = writer.node(NodeId(0));
        let markup = format!("<span class=\"goal\" data-line=\"{line}\">{inside}</span>");
        Self {
            line,
            sequent: sequent_text(speller.table, sequent),
            markup,
            members: writer.members,
        }
    }
}

struct Writer<'a> {
    sequent: &'a Sequent,
    speller: &'a Speller<'a>,
    /// Those directly inside each node.
    blocks: &'a [Vec<(BlockKind, NodeId)>],
    moves: Moves<'a>,
    members: Vec<Vec<Choice>>,
}

impl Writer<'_> {
    fn node(&mut self, node: NodeId) -> String {
        let (formulas, blocks) = (&self.sequent.nodes[node.index()], &self.blocks[node.index()]);
        let left: Vec<_> =
            formulas.left.iter().map(|&f| self.member(node, Side::Left, f)).collect();
        let mut right: Vec<_> =
            formulas.right.iter().map(|&f| self.member(node, Side::Right, f)).collect();
        right.extend(blocks.iter().map(|&(kind, block)| self.block(kind, block)));
        let turnstile = Unicode.symbol(Symbol::Turnstile);
        format!("{} {turnstile} {}", left.join(", "), right.join(", ")).trim().into()
    }

    fn member(&mut self, node: NodeId, side: Side, formula: FormulaId) -> String {
        let text = self.formula(formula);
        match self.offer(Spot::Formula(node, side, formula)) {
            Some(offer) => format!("<button {offer}>{text}</button>"),
            None => text,
        }
    }

    /// Buttons cannot be nested, so the first bracket is one, and the rest of the block only takes
    /// clicks.
    fn block(&mut self, kind: BlockKind, block: NodeId) -> String {
        let [open, close] = [Symbol::OpenBlock(kind), Symbol::CloseBlock(kind)]
            .map(|bracket| markup(&[Token::Symbol(bracket)], Unicode));
        let (offer, inside) = (self.offer(Spot::Block(block)), deep(|| self.node(block)));
        let (offer, open) = match offer {
            Some(offer) => {
                let button = format!("<button {offer} aria-label=\"this block\">{open}</button>");
                (offer, button)
            }
            None => (String::new(), open),
        };
        format!("<span data-block=\"{block}\" {offer}>{open}{inside}{close}</span>")
    }

    /// The attributes of a member that has a rule.
    fn offer(&mut self, spot: Spot) -> Option<String> {
        let choices: Vec<Choice> =
            self.moves.at(spot).into_iter().map(|step| self.choice(step)).collect();
        let mut rules: Vec<&str> = choices.iter().map(|choice| choice.rule.as_str()).collect();
        rules.dedup();
        let title = Some(rules.join(" or ")).filter(|title| !title.is_empty())?;
        self.members.push(choices);
        Some(format!("data-member=\"{}\" title=\"{title}\"", self.members.len() - 1))
    }

    fn choice(&self, step: Step) -> Choice {
        let blocks = rules::blocks(&step.rule).into_iter().map(|b| (b, self.plain(b))).collect();
        let copies = match &step.rule {
            Rule::Trans(copied, _) => copied.iter().map(|&f| self.formula(f)).collect(),
            _ => Vec::new(),
        };
        Choice { rule: justification(&step.rule).text(Unicode), step, blocks, copies }
    }

    fn formula(&self, formula: FormulaId) -> String {
        markup(&self.speller.formula(formula), Unicode)
    }

    fn plain(&self, block: NodeId) -> String {
        markup(&members_at(self.sequent, &[Spot::Block(block)], self.speller), Unicode)
    }
}
