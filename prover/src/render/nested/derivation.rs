//! A derivation in C_FIK or CC_FIK with every sequent written out.

use fik_certs::{Calculus, Claim, Derivation, Formulas, Lemma, NodeId, Rule, Sequent, Step};
use smallvec::SmallVec;

use super::rules::justification;
use super::sequent::{Spot, assign, view_of};
use crate::evidence::step_count;
use crate::logic::goal;
use crate::logic::rules::{self, Edit};
use crate::render::tokens::{self, ELLIPSIS};
use crate::render::tree::{Justification, Room, Tree};
use crate::render::view::{Role, View};
use crate::render::{Rendered, at_most};

pub struct NestedTree<'a> {
    /// In depth-first order, so that each has the number of its step.
    pub lines: Vec<Line<'a>>,
    table: &'a Formulas,
    lemmas: &'a [Lemma],
    is_compact: bool,
}

pub struct Line<'a> {
    pub sequent: Sequent,
    /// A branch of a rejected or unfinished derivation may be open.
    pub step: Option<&'a Step>,
    pub premises: SmallVec<[usize; 2]>,
    /// What the step below put here.
    new: Vec<Spot>,
}

/// The tree of the claim, then that of each lemma.
pub fn trees<'a>(
    claim: &'a Claim,
    derivation: &'a Derivation,
    room: &Room,
) -> Rendered<Vec<NestedTree<'a>>> {
    at_most(step_count(derivation), room.steps, "steps")?;
    let mut count = counter(claim, room);
    let lemmas = derivation.lemmas.iter().map(|lemma| (&lemma.sequent, &lemma.steps));
    let parts = [(claim.sequent(), &derivation.steps)].into_iter().chain(lemmas);
    parts
        .map(|(sequent, steps)| {
            let (table, steps) = (claim.formulas(), steps.iter().map(Some));
            let lines = lines(table, derivation.calculus, sequent, steps, &mut count)?;
            Ok(NestedTree { lines, table, lemmas: &derivation.lemmas, is_compact: false })
        })
        .collect()
}

/// The tree of an unfinished derivation in C_FIK, which has `None` for each open branch.
pub fn draft<'a>(
    claim: &'a Claim,
    steps: &'a [Option<Step>],
    room: &Room,
) -> Rendered<NestedTree<'a>> {
    at_most(steps.len(), room.steps, "steps")?;
    let (table, steps) = (claim.formulas(), steps.iter().map(Option::as_ref));
    let lines = lines(table, Calculus::C, claim.sequent(), steps, &mut counter(claim, room))?;
    Ok(NestedTree { lines, table, lemmas: &[], is_compact: false })
}

/// Adds up the lengths of sequents, and fails when there is no more room.
fn counter(claim: &Claim, room: &Room) -> impl FnMut(&Sequent) -> Rendered<()> {
    let lengths = tokens::lengths(claim.formulas());
    let mut characters = 0_usize;
    move |sequent| {
        let formulas = sequent.nodes.iter().flat_map(|node| node.formulas());
        let length = formulas
            .map(|(_, f)| lengths[f.index()].saturating_add(2))
            .fold(0, usize::saturating_add);
        characters = characters.saturating_add(length).saturating_add(6 * sequent.nodes.len());
        at_most(characters, room.characters, "characters of sequents")
    }
}

fn lines<'a>(
    table: &Formulas,
    calculus: Calculus,
    sequent: &Sequent,
    mut steps: impl Iterator<Item = Option<&'a Step>>,
    count: &mut impl FnMut(&Sequent) -> Rendered<()>,
) -> Rendered<Vec<Line<'a>>> {
    let mut tree: Vec<Line> = Vec::new();
    count(sequent)?;
    let mut waiting = vec![(None::<usize>, sequent.clone(), Vec::new())];
    while let Some((below, sequent, new)) = waiting.pop() {
        let (index, step) = (tree.len(), steps.next().flatten());
        below.into_iter().for_each(|below| tree[below].premises.push(index));
        if let Some(step) = step {
            let fresh = NodeId::new(sequent.nodes.len());
            for (which, premise) in
                goal::premises(table, calculus, &sequent, step).into_iter().enumerate().rev()
            {
                count(&premise)?;
                waiting.push((Some(index), premise, made(table, step, which, fresh)));
            }
        }
        tree.push(Line { sequent, step, premises: SmallVec::new(), new });
    }
    Ok(tree)
}

fn made(table: &Formulas, step: &Step, premise: usize, fresh: NodeId) -> Vec<Spot> {
    let added =
        rules::edits(table, step, premise, fresh).into_iter().filter_map(|edit| match edit {
            Edit::Add(node, side, formula) => Some(Spot::Formula(node, side, formula)),
            Edit::Consume(..) | Edit::Open(..) => None,
        });
    added.chain(matches!(step.rule, Rule::Inter(..)).then_some(Spot::Block(fresh))).collect()
}

impl NestedTree<'_> {
    /// If so, a line hides what neither its step nor the one below touches.
    pub fn with_compact_lines(self, is_compact: bool) -> Self {
        Self { is_compact, ..self }
    }

    /// The principal formulas, or the block that (inter) copies.
    fn principal(&self, Step { node, rule }: &Step) -> Vec<Spot> {
        if let Rule::Inter(block, _) = *rule {
            return vec![Spot::Block(block)];
        }
        let needs = rules::needs(self.table, rule).into_iter();
        needs.map(|(side, formula)| Spot::Formula(*node, side, formula)).collect()
    }

    /// The blocks that a step names, and all that a lemma matches.
    fn needed(&self, step: &Step) -> Vec<Spot> {
        let blocks = rules::blocks(&step.rule);
        let mut spots: Vec<Spot> = blocks.iter().copied().map(Spot::Block).collect();
        if let Rule::Lemma(lemma, _) = step.rule {
            let nodes = &self.lemmas[lemma.index()].sequent.nodes;
            for (node, image) in nodes.iter().zip([step.node].into_iter().chain(blocks)) {
                spots.extend(node.formulas().map(|(side, f)| Spot::Formula(image, side, f)));
            }
        }
        spots
    }
}

impl Tree for NestedTree<'_> {
    fn line_count(&self) -> usize {
        self.lines.len()
    }

    fn premises(&self, line: usize) -> &[usize] {
        &self.lines[line].premises
    }

    fn justification(&self, line: usize) -> Justification {
        self.lines[line].step.map_or(Justification::Open, |step| justification(&step.rule))
    }

    fn view(&self, line: usize) -> View<'_> {
        let Line { sequent, step, new, .. } = &self.lines[line];
        let mut view = view_of(sequent);
        assign(&mut view, new, Role::New);
        // An open line is what went wrong, and the first is what is derived, so they stay whole.
        let Some(step) = step else { return view };
        view.site = step.node;
        assign(&mut view, &self.needed(step), Role::Needed);
        assign(&mut view, &self.principal(step), Role::Principal);
        if self.is_compact && line > 0 { view.compact([ELLIPSIS; 2]) } else { view }
    }
}
