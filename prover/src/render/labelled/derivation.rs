//! A labelled derivation as a tree. A rule only adds, so a line holds just what it gains.

use std::iter;

use fik_certs::logics::Logic;
use fik_certs::logics::labelled::{Derivation, Fact, Lemma, Step};
use fik_certs::{Claim, LabelId};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::rules::justification;
use super::sequent::{REST, SUCCESSOR, side, view_of};
use crate::logic::branch::Branch;
use crate::logic::labelled::{Rules, fresh_count, moved_fact, premise_count};
use crate::render::names::WorldNames;
use crate::render::tokens::{self, Token};
use crate::render::tree::{Justification, Room, Span, Tree};
use crate::render::view::{Role, View};
use crate::render::{Rendered, at_most};

/// About what a fact's labels, signs and comma take in text.
const FACT_CHARACTERS: usize = 10;

pub struct LabelledTree<'a> {
    /// In depth-first order, so that each has the number of its step.
    lines: Vec<Line<'a>>,
    /// The name of each label.
    pub names: Vec<String>,
}

struct Line<'a> {
    /// A branch of a rejected derivation may be open.
    step: Option<&'a Step>,
    below: Option<usize>,
    premises: SmallVec<[usize; 2]>,
    /// The facts that the line below lacks.
    gained: Vec<Fact>,
    /// What this step uses and the one below added, oldest first.
    touched: Vec<(Fact, Role)>,
    size: Size,
    is_whole: bool,
}

/// The size of a whole sequent.
#[derive(Clone, Copy, Default)]
struct Size {
    facts: [usize; 2],
    characters: usize,
}

/// The tree of the claim, then that of each lemma. Unless `whole`, a line shows only what its step
/// uses and the one below added.
pub fn trees<'a>(
    claim: &'a Claim,
    logic: Logic,
    derivation: &'a Derivation,
    room: &Room,
    whole: bool,
) -> Rendered<Vec<LabelledTree<'a>>> {
    at_most(derivation.all_steps().count(), room.steps, "steps")?;
    let rules = Rules::new(claim.formulas(), logic);
    let mut builder = Builder {
        branch: Branch::new(rules),
        lemmas: &derivation.lemmas,
        names: WorldNames::of_labels(claim),
        lengths: tokens::lengths(claim.formulas()),
        characters: 0,
        room,
        whole,
    };
    let first_fresh = LabelId::new(claim.sequent().nodes.len());
    let main = (rules.sequent(claim.sequent()), first_fresh, &derivation.steps);
    let lemmas = derivation.lemmas.iter().map(|it| (it.facts.clone(), it.first_fresh, &it.steps));
    let parts = iter::once(main).chain(lemmas);
    parts.map(|(facts, first_fresh, steps)| builder.tree(facts, first_fresh, steps)).collect()
}

/// The sentences that explain the signs of these trees which are in no claim.
pub fn key(trees: &[LabelledTree]) -> Vec<Vec<Span>> {
    use Span::{Math, Words};
    let lines = || trees.iter().flat_map(|tree| &tree.lines);
    let mut sentences = Vec::new();
    if lines().any(|line| line.hides() != [false; 2]) {
        sentences.push(vec![
            Words("Each sequent shows what its rule uses and what was just added; "),
            Math(vec![REST[0]]),
            Words(" and "),
            Math(vec![REST[1]]),
            Words(" stand for the rest."),
        ]);
    }
    if lines().flat_map(|line| &line.gained).any(|fact| matches!(fact, Fact::Successor(..))) {
        sentences.push(vec![
            Math(vec![Token::Sign(&SUCCESSOR), Token::Atom("A")]),
            Words(" holds at a world if a successor of that very world forces "),
            Math(vec![Token::Atom("A")]),
            Words("."),
        ]);
    }
    sentences
}

struct Builder<'a, 'b> {
    branch: Branch<'a>,
    lemmas: &'a [Lemma],
    names: WorldNames,
    /// Of each formula.
    lengths: Vec<usize>,
    /// Of all lines so far.
    characters: usize,
    room: &'b Room,
    whole: bool,
}

impl<'a> Builder<'a, '_> {
    fn tree(
        &mut self,
        sequent: Vec<Fact>,
        first_fresh: LabelId,
        steps: &'a [Step],
    ) -> Rendered<LabelledTree<'a>> {
        at_most(first_fresh.index(), self.room.steps, "labels")?;
        let (mut lines, mut steps, mut labels) = (Vec::<Line>::new(), steps.iter(), first_fresh);
        let mut waiting = vec![(None::<usize>, sequent, first_fresh)];
        while let Some((below, added, fresh)) = waiting.pop() {
            let (index, step) = (lines.len(), steps.next());
            let size = below.map_or(Size::default(), |below| lines[below].size);
            below.into_iter().for_each(|below| lines[below].premises.push(index));
            lines.push(self.line(step, below, size, added)?);
            labels = labels.max(fresh);
            let Some(step) = step else { continue };
            for premise in (0..premise_count(step)).rev() {
                let added = self.branch.rules.adds(step, premise, fresh).into_vec();
                waiting.push((Some(index), added, LabelId(fresh.0 + fresh_count(step))));
            }
        }
        let names = (0..labels.0).map(|label| self.names.plain(label)).collect();
        Ok(LabelledTree { lines, names })
    }

    /// `size` is that of the line below, to which the branch goes back first.
    fn line(
        &mut self,
        step: Option<&'a Step>,
        below: Option<usize>,
        mut size: Size,
        added: Vec<Fact>,
    ) -> Rendered<Line<'a>> {
        self.branch.truncate(size.facts.iter().sum());
        let gained: Vec<Fact> = added.iter().copied().filter(|&it| self.branch.push(it)).collect();
        for &fact in &gained {
            size.facts[side(fact) as usize] += 1;
            size.characters = size.characters.saturating_add(self.length(fact));
        }
        let mut touched = step.map_or(Vec::new(), |step| self.used(step));
        if below.is_some() {
            touched.extend(added.into_iter().map(|fact| (fact, Role::New)));
        }
        // The sort is stable, so a fact that is both used and new counts as used.
        touched.sort_by_key(|&(fact, _)| self.branch.place(fact));
        touched.dedup_by_key(|&mut (fact, _)| fact);

        // An open line is what went wrong, and the first is what is derived.
        let is_whole = self.whole || step.is_none() || below.is_none();
        let shown = match is_whole {
            true => size.characters,
            false => touched.iter().map(|it| self.length(it.0)).fold(0, usize::saturating_add),
        };
        self.characters = self.characters.saturating_add(shown);
        at_most(self.characters, self.room.characters, "characters of sequents")?;
        Ok(Line { step, below, premises: SmallVec::new(), gained, touched, size, is_whole })
    }

    fn used(&self, step: &Step) -> Vec<(Fact, Role)> {
        let Step::Lemma(lemma, images) = step else {
            let needs = self.branch.rules.needs(step).into_iter();
            return needs.map(|fact| (fact, Role::Principal)).collect();
        };
        let facts = self.lemmas[lemma.index()].facts.iter();
        facts.map(|&fact| (moved_fact(fact, |x| images[x.index()]), Role::Needed)).collect()
    }

    fn length(&self, fact: Fact) -> usize {
        match fact {
            Fact::Left(_, f) | Fact::Right(_, f) | Fact::Successor(_, f) => {
                self.lengths[f.index()].saturating_add(FACT_CHARACTERS)
            }
            _ => FACT_CHARACTERS,
        }
    }
}

impl Line<'_> {
    /// Whether it leaves something out, on each side.
    fn hides(&self) -> [bool; 2] {
        let shown = |which| self.touched.iter().filter(|it| side(it.0) as usize == which).count();
        [0, 1].map(|which| !self.is_whole && shown(which) < self.size.facts[which])
    }
}

impl<'a> LabelledTree<'a> {
    pub fn step(&self, line: usize) -> Option<&'a Step> {
        self.lines[line].step
    }

    /// The whole sequent of a line, oldest fact first.
    pub fn sequent(&self, line: usize) -> Vec<Fact> {
        let downward = iter::successors(Some(line), |&line| self.lines[line].below);
        let mut facts: Vec<Fact> =
            downward.flat_map(|line| self.lines[line].gained.iter().rev().copied()).collect();
        facts.reverse();
        facts
    }
}

impl Tree for LabelledTree<'_> {
    fn line_count(&self) -> usize {
        self.lines.len()
    }

    fn premises(&self, line: usize) -> &[usize] {
        &self.lines[line].premises
    }

    fn justification(&self, line: usize) -> Justification {
        self.step(line).map_or(Justification::Open, justification)
    }

    fn view(&self, index: usize) -> View<'_> {
        let line = &self.lines[index];
        if line.is_whole {
            let roles: FxHashMap<Fact, Role> = line.touched.iter().copied().collect();
            let with_role = |fact| (fact, roles.get(&fact).copied().unwrap_or(Role::Idle));
            return view_of(self.sequent(index).into_iter().map(with_role), &self.names);
        }
        let rest = [0, 1].map(|side| line.hides()[side].then_some(REST[side]));
        View { rest, ..view_of(line.touched.iter().copied(), &self.names) }
    }
}
