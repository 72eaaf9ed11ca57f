//! Why the root forces the claim or does not, from the root down, with a witness for each
//! implication, box, diamond and block.

use std::collections::BTreeSet;

use fik_certs::logics::{Condition, Countermodel, Logic};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, NodeId, WorldId};
use rustc_hash::FxHashSet;

use super::is_fallible;
use crate::logic::forcing::{self, Forcing};
use crate::render::nested::view_of;
use crate::render::tokens::{self, Speller, Token};
use crate::report::Exhibit;

/// Past any of these, the reason is cut short.
const MOST_LINES: usize = 400;
const MOST_CHARACTERS: usize = 200_000;
const MOST_FORCING: usize = 1 << 28;

/// The most worlds that a line lists.
const MOST_LISTED: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Subject {
    Formula(FormulaId),
    /// The sequent at a node of the claim.
    Sequent(NodeId),
    /// The same, as a block.
    Block(BlockKind, NodeId),
}

#[derive(Clone, Copy)]
pub enum Phrase {
    Words(&'static str),
    World(WorldId),
    /// `≤`
    Below,
    /// R
    Sees,
}
use Phrase::{Below, Sees, Words, World};

/// "This world forces the subject (or does not), because ...". Deeper lines that follow support it.
pub struct Line {
    pub depth: usize,
    pub world: WorldId,
    pub forced: bool,
    pub subject: Subject,
    pub because: Vec<Phrase>,
}

#[derive(Default)]
pub struct Reason {
    pub lines: Vec<Line>,
    pub is_cut_short: bool,
}

type Fact = (WorldId, Subject);
type Support = (Vec<Phrase>, Vec<Fact>);

impl Reason {
    /// Why the claim fails in a model, unless the model was rejected.
    pub fn shown(exhibit: &Exhibit, model: &Countermodel) -> Self {
        let Exhibit { claim, logic, .. } = exhibit;
        if exhibit.rejection.is_none() { Self::of(claim, model, *logic) } else { Self::default() }
    }

    pub fn of(claim: &Claim, countermodel: &Countermodel, logic: Logic) -> Self {
        let model = &countermodel.model;
        if Forcing::cost(claim, model) > MOST_FORCING {
            return Self { lines: Vec::new(), is_cut_short: true };
        }
        let explainer = Explainer {
            claim,
            model,
            countermodel,
            logic,
            forcing: Forcing::of(claim, countermodel, logic),
            blocks: claim.sequent().blocks(),
        };
        let (lengths, claim_length) = (tokens::lengths(claim.formulas()), claim.to_string().len());
        let whole =
            claim.sequent().as_formula().map_or(Subject::Sequent(NodeId(0)), Subject::Formula);
        let (mut lines, mut characters, mut told) = (Vec::new(), 0, FxHashSet::default());
        let mut stack = vec![(0, (model.root, whole))];
        while let Some((depth, fact @ (world, subject))) = stack.pop() {
            characters +=
                if let Subject::Formula(f) = subject { lengths[f.index()] } else { claim_length };
            if lines.len() == MOST_LINES || characters > MOST_CHARACTERS {
                return Self { lines, is_cut_short: true };
            }
            let (mut because, support) = explainer.support(fact);
            if told.insert(fact) || support.is_empty() {
                stack.extend(support.into_iter().rev().map(|fact| (depth + 1, fact)));
            } else {
                because = vec![Words(", as shown above")];
            }
            lines.push(Line { depth, world, forced: explainer.holds(fact), subject, because });
        }
        Self { lines, is_cut_short: false }
    }
}

impl Subject {
    pub fn tokens<'a>(self, claim: &Claim, speller: &Speller<'a>) -> Vec<Token<'a>> {
        use fik_certs::text::Symbol::{Close, CloseBlock, Open, OpenBlock};
        let (open, node, close) = match self {
            Self::Formula(formula) => return speller.definition(formula),
            Self::Sequent(node) => (Open, node, Close),
            Self::Block(kind, node) => (OpenBlock(kind), node, CloseBlock(kind)),
        };
        let mut tokens = vec![Token::Symbol(open)];
        view_of(claim.sequent()).node(node, speller, &mut tokens);
        tokens.push(Token::Symbol(close));
        tokens
    }
}

struct Explainer<'a> {
    claim: &'a Claim,
    model: &'a Model,
    countermodel: &'a Countermodel,
    logic: Logic,
    forcing: Forcing,
    blocks: Vec<Vec<(BlockKind, NodeId)>>,
}

impl Explainer<'_> {
    fn holds(&self, (world, subject): Fact) -> bool {
        match subject {
            Subject::Formula(formula) => self.forcing.forces(world, formula),
            Subject::Sequent(node) => self.forcing.forces_node(world, node),
            Subject::Block(kind, node) => {
                self.reach(world, kind).into_iter().all(|v| self.forcing.forces_node(v, node))
            }
        }
    }

    fn reach(&self, world: WorldId, kind: BlockKind) -> Vec<WorldId> {
        match kind {
            BlockKind::Modal => self.model.worlds[world.index()].successors.clone(),
            BlockKind::Implication => forcing::upward(self.model, world).collect(),
        }
    }

    fn support(&self, fact @ (w, subject): Fact) -> Support {
        if is_fallible(self.countermodel, w) {
            return (vec![Words(", as it is fallible")], Vec::new());
        }
        let holds = self.holds(fact);
        match subject {
            Subject::Formula(f) => match self.claim.formulas()[f] {
                Formula::False | Formula::True | Formula::Atom(_) => Support::default(),
                Formula::And(..) => (Vec::new(), self.operands(w, f, holds)),
                Formula::Or(..) => (Vec::new(), self.operands(w, f, !holds)),
                Formula::Imp(a, b) => self.implication(w, a, b, holds),
                Formula::Box(a) => self.necessity(w, a),
                Formula::Dia(a) if self.logic.has(Condition::ForwardConfluent) => {
                    self.neighbours(w, BlockKind::Modal, Subject::Formula(a), true)
                }
                Formula::Dia(a) => self.possibility(w, a),
            },
            Subject::Block(kind, node) => self.neighbours(w, kind, Subject::Sequent(node), false),
            Subject::Sequent(node) => {
                let members = &self.claim.sequent().nodes[node.index()];
                let formulas = members.formulas().map(|(_, f)| Subject::Formula(f));
                let blocks = self.blocks[node.index()]
                    .iter()
                    .map(|&(kind, block)| Subject::Block(kind, block));
                let facts: Vec<Fact> = formulas.chain(blocks).map(|member| (w, member)).collect();
                let decisive = |&(index, &fact): &(usize, &Fact)| {
                    self.holds(fact) == (index >= members.left.len())
                };
                match facts.iter().enumerate().find(decisive) {
                    Some((_, &fact)) => (Vec::new(), vec![fact]),
                    None => (
                        vec![Words(", as all on the left holds and all on the right fails")],
                        facts,
                    ),
                }
            }
        }
    }

    /// The operands of a chain of `∧` or of `∨`: all, or the first that settles it.
    fn operands(&self, w: WorldId, chain: FormulaId, all: bool) -> Vec<Fact> {
        let table = self.claim.formulas();
        let (mut facts, mut stack) = (Vec::new(), vec![chain]);
        while let Some(f) = stack.pop().filter(|_| facts.len() < if all { MOST_LINES } else { 1 }) {
            if std::mem::discriminant(&table[f]) == std::mem::discriminant(&table[chain]) {
                let agrees = |&part: &FormulaId| {
                    self.forcing.forces(w, part) == self.forcing.forces(w, chain)
                };
                stack.extend(table[f].parts().rev().filter(agrees));
            } else {
                facts.push((w, Subject::Formula(f)));
            }
        }
        facts
    }

    fn implication(&self, w: WorldId, a: FormulaId, b: FormulaId, holds: bool) -> Support {
        let forces = |v, f| self.forcing.forces(v, f);
        let upward = self.reach(w, BlockKind::Implication);
        if let Some(&v) = upward.iter().find(|&&v| !holds && forces(v, a) && !forces(v, b)) {
            let parts =
                [a].into_iter().chain((self.claim.formulas()[b] != Formula::False).then_some(b));
            return (
                witness(w, &[(Below, v)]),
                parts.map(|part| (v, Subject::Formula(part))).collect(),
            );
        }
        if forces(w, b) {
            return (vec![Words(", as its consequent holds")], vec![(w, Subject::Formula(b))]);
        }
        let facts = upward.iter().map(|&v| (v, Subject::Formula(if forces(v, b) { b } else { a })));
        (every("each world from there up", &upward), facts.collect())
    }

    fn necessity(&self, w: WorldId, a: FormulaId) -> Support {
        let mut seen = Vec::new();
        for v in self.reach(w, BlockKind::Implication) {
            for &u in &self.model.worlds[v.index()].successors {
                if !self.forcing.forces(u, a) {
                    return (witness(w, &[(Below, v), (Sees, u)]), vec![(u, Subject::Formula(a))]);
                }
                seen.push(u);
            }
        }
        seen.sort_unstable();
        seen.dedup();
        if seen.is_empty() {
            return (vec![Words(", as no world from there up has a successor")], Vec::new());
        }
        let facts = seen.iter().map(|&u| (u, Subject::Formula(a))).collect();
        (every("each successor of a world from there up", &seen), facts)
    }

    /// Without forward confluence, each world from there up needs a successor of its own.
    fn possibility(&self, w: WorldId, a: FormulaId) -> Support {
        let at = |&u: &WorldId| (u, Subject::Formula(a));
        let mut pairs = Vec::new();
        for v in self.reach(w, BlockKind::Implication) {
            let successors = &self.model.worlds[v.index()].successors;
            let Some(&u) = successors.iter().find(|&&u| self.forcing.forces(u, a)) else {
                let rest = match successors[..] {
                    [] => vec![Words(", which has no successor")],
                    _ => every("each of its successors", successors),
                };
                let because = [witness(w, &[(Below, v)]), rest].concat();
                return (because, successors.iter().map(at).collect());
            };
            pairs.push((v, u));
        }
        let listed = pairs.iter().map(|&(v, u)| vec![World(v), Sees, World(u)]);
        let because = checking("a successor of each world from there up", listed);
        let witnesses: BTreeSet<WorldId> = pairs.iter().map(|&(_, u)| u).collect();
        (because, witnesses.iter().map(at).collect())
    }

    /// A successor or upper world at which the subject has the `decisive` value, or else all.
    fn neighbours(&self, w: WorldId, kind: BlockKind, subject: Subject, decisive: bool) -> Support {
        let worlds = self.reach(w, kind);
        let (relation, all) = match kind {
            BlockKind::Modal => (Sees, "each successor"),
            BlockKind::Implication => (Below, "each world from there up"),
        };
        match worlds.iter().find(|&&v| self.holds((v, subject)) == decisive) {
            Some(&v) => (witness(w, &[(relation, v)]), vec![(v, subject)]),
            None if worlds.is_empty() => (vec![Words(", as it has no successor")], Vec::new()),
            None => (every(all, &worlds), worlds.iter().map(|&v| (v, subject)).collect()),
        }
    }
}

fn witness(from: WorldId, path: &[(Phrase, WorldId)]) -> Vec<Phrase> {
    let moves = path.iter().filter(|&&(relation, to)| !matches!(relation, Below) || to != from);
    let moves: Vec<Phrase> = moves.flat_map(|&(relation, to)| [relation, World(to)]).collect();
    let end = if moves.is_empty() { vec![Words(" itself")] } else { moves };
    [vec![Words(", witnessed by "), World(from)], end].concat()
}

fn every(description: &'static str, worlds: &[WorldId]) -> Vec<Phrase> {
    checking(description, worlds.iter().map(|&world| vec![World(world)]))
}

fn checking(
    description: &'static str,
    items: impl ExactSizeIterator<Item = Vec<Phrase>>,
) -> Vec<Phrase> {
    let mut phrases = vec![Words(", checking "), Words(description)];
    if items.len() <= MOST_LISTED {
        for (index, item) in items.enumerate() {
            phrases.push(Words(if index == 0 { " (" } else { ", " }));
            phrases.extend(item);
        }
        phrases.push(Words(")"));
    }
    phrases
}
