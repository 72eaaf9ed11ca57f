//! From a closed branch to nogoods.
//!
//! The facts that close it are traded, latest first, for those that they came from, until the latest
//! is a decision or was given. Each trade puts one rule under the derivation so far, so no cut is
//! needed, and a fresh label has left the sequent by the time that its rule is reached.

use std::collections::{BTreeSet, VecDeque};

use fik_certs::logics::Condition;
use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{LabelId, LemmaId};

use super::nogoods::Nogoods;
use super::trail::{Closer, Reason, Trail};
use crate::logic::draft::{Line, Part};
use crate::logic::labelled::{fresh_count, label_of, labels, labels_of};

/// A fact is traded through an ordered set, and its step is written down.
const WORK_PER_TRADE: usize = 12;

pub enum Lesson {
    /// These lines derive the claim.
    Proved(Vec<Line>),
    /// The decision at this place was wrong, as the last of these new parts shows. Each comes with
    /// its latest fact.
    Wrong { decision: usize, parts: Vec<(LemmaId, Fact)> },
}

/// `level_start` gives, for a place on the trail, that of the last decision up to it.
pub fn analyse(
    closer: &Closer,
    trail: &Trail,
    nogoods: &mut Nogoods,
    level_start: impl Fn(usize) -> usize,
) -> Lesson {
    let (places, lines, learned) = Default::default();
    let mut this = Analysis { trail, nogoods, places, lines, learned };
    let last = this.cite(closer, None);
    this.lines.push_back(last);
    let (mut has_lost_a_label, mut has_passed_a_bottleneck) = (false, false);
    while let Some(&latest) = this.places.last() {
        let step = match &trail.origin(latest).reason {
            Reason::Given => break,
            Reason::Decision => {
                this.record();
                return Lesson::Wrong { decision: latest, parts: this.learned };
            }
            Reason::Step(Line { step, .. }) | Reason::Forced { fork: step, .. } => step,
        };
        // Other decisions may lead to the one fact through which the last decision did its harm.
        let is_bottleneck = !has_passed_a_bottleneck
            && this.places.range(level_start(latest)..latest).next().is_none();
        // What holds of one label holds of all, both where it was found and where it is left.
        let is_leaving =
            fresh_count(step) > 0 || labels(step).windows(2).any(|two| two[0] != two[1]);
        if is_bottleneck || (has_lost_a_label || is_leaving) && this.is_about_one_label() {
            this.record();
        }
        has_passed_a_bottleneck |= is_bottleneck;
        has_lost_a_label = fresh_count(step) > 0;
        this.trade(latest);
    }
    Lesson::Proved(this.lines.into())
}

struct Analysis<'a, 'b> {
    trail: &'b Trail<'a>,
    nogoods: &'b mut Nogoods,
    /// The sequent that `lines` derive, by the places of its facts.
    places: BTreeSet<usize>,
    lines: VecDeque<Line>,
    learned: Vec<(LemmaId, Fact)>,
}

impl Analysis<'_, '_> {
    fn trade(&mut self, latest: usize) {
        let origin = self.trail.origin(latest);
        while self.places.last() >= Some(&origin.start) {
            self.places.pop_last();
        }
        let line = match &origin.reason {
            Reason::Step(line) => line.clone(),
            Reason::Forced { fork, premise, other } => {
                let closed = self.trail.branch.rules.adds(fork, 1 - premise, LabelId(0))[0];
                let closing = self.cite(other, Some(closed));
                match premise {
                    0 => self.lines.push_back(closing),
                    _ => self.lines.push_front(closing),
                }
                fork.clone().into()
            }
            Reason::Given | Reason::Decision => return,
        };
        let rules = self.trail.branch.rules;
        let needs = rules.needs(&line.step);
        self.lines.push_front(line);
        for fact in needs {
            match fact {
                // Left in the sequent, a loop would keep it from being a template.
                Fact::Access(x, y) if x == y && rules.logic.has(Condition::Reflexive) => {
                    self.lines.push_front(Step::Reflexive(x).into());
                }
                _ => self.places.extend(self.trail.branch.place(fact)),
            }
        }
        self.nogoods.work += WORK_PER_TRADE;
    }

    /// The line for a closer. Its facts join the sequent, except one that a fork gives it.
    fn cite(&mut self, closer: &Closer, given: Option<Fact>) -> Line {
        let branch = &self.trail.branch;
        let (facts, step) = match closer {
            Closer::Axiom(step) => (&branch.rules.needs(step)[..], step),
            Closer::Nogood(id) => {
                (&self.nogoods.get(*id).facts[..], &self.nogoods.get(*id).citation)
            }
        };
        let wanted = facts.iter().filter(|&&fact| Some(fact) != given);
        self.places.extend(wanted.filter_map(|&fact| branch.place(fact)));
        let (line, work) = (step.clone().into(), 2 * facts.len());
        self.nogoods.work += work;
        line
    }

    fn facts(&self) -> impl Iterator<Item = Fact> {
        self.places.iter().rev().map(|&place| self.trail.branch.facts()[place])
    }

    fn is_about_one_label(&self) -> bool {
        let label = self.facts().next().and_then(label_of);
        label.is_some() && self.facts().all(|fact| label_of(fact) == label)
    }

    /// Makes the derivation so far a part, and goes on from its citation.
    fn record(&mut self) {
        if self.lines.len() == 1 {
            return;
        }
        let facts: Vec<Fact> = self.facts().collect();
        let (id, labels) = (LemmaId::new(self.nogoods.parts.len()), labels_of(&facts));
        let citation = Step::Lemma(id, labels[..].into());
        let lines = std::mem::replace(&mut self.lines, [citation.into()].into()).into();
        self.learned.push((id, facts[0]));
        self.nogoods.parts.push(Part { labels, facts, lines });
    }
}
