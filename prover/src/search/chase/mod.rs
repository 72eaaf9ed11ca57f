//! The chase: a search for labelled derivations that learns from each branch that it closes.
//! `docs/architecture.md` explains the method.
//!
//! It builds one branch. Steps with one premise and no fresh label are taken at once, then the forks
//! are settled, and only then does the cheapest step with a fresh label get its turn.

mod agenda;
mod analysis;
mod consultant;
mod forks;
mod model;
mod nogoods;
mod trail;

use agenda::Agenda;
use analysis::{Lesson, analyse};
use consultant::Consultant;
pub use consultant::Expert;
use fik_certs::logics::Condition;
use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{Claim, LabelId, Model};
use forks::{Fork, Forks};
use nogoods::Nogoods;
use trail::{Closer, Reason, Trail};

use crate::budget::{Budget, Limited};
use crate::logic::draft::{Line, Part};
use crate::logic::labelled::{Rules, fresh_count, label_of, labels, premise_count};

/// A fact is hashed several times when it comes, and again when it goes.
const WORK_PER_FACT: usize = 16;
const WORK_PER_STEP: usize = 4;

/// The order in which steps with fresh labels are taken. No one order suits all claims.
#[derive(Clone, Copy)]
pub struct Style {
    /// What a confluence adds to the depth of its labels.
    confluence: u64,
    /// How much dearer a step is that looks like an earlier one.
    delay: u64,
}

impl Style {
    pub const ALL: [Self; 2] =
        [Self { confluence: 2, delay: 1 << 20 }, Self { confluence: 3, delay: 2 }];
}

pub enum Ending {
    /// A draft of a derivation of the claim.
    Closed(Vec<Part>),
    /// No rule adds anything to the branch.
    Open(Model),
}

/// The state of things just before a decision.
#[derive(Clone, Copy, Default)]
struct Level {
    facts: usize,
    bans: usize,
    demands: usize,
    settled: usize,
}

pub struct Chase<'a> {
    /// The claim, without lines.
    claim: Part,
    trail: Trail<'a>,
    nogoods: Nogoods,
    forks: Forks,
    agenda: Agenda,
    consultant: Consultant<'a>,
    style: Style,
    levels: Vec<Level>,
    /// So many facts have had their consequences drawn.
    drawn: usize,
    /// So many facts have no open fork.
    settled: usize,
    steps: Vec<Step>,
}

impl<'a> Chase<'a> {
    pub fn new(claim: &Claim, rules: Rules<'a>, expert: Expert<'a>) -> Self {
        let claim = Part::stating(claim.sequent(), rules);
        Self {
            agenda: Agenda::new(claim.labels.len()),
            claim,
            trail: Trail::new(rules),
            nogoods: Nogoods::default(),
            forks: Forks::new(rules),
            consultant: Consultant::new(expert),
            style: Style::ALL[0],
            levels: Vec::new(),
            drawn: 0,
            settled: 0,
            steps: Vec::new(),
        }
    }

    /// Starts from the claim again, with all that was learned. `advice` is further work for the
    /// expert.
    pub fn turn(
        &mut self,
        style: Style,
        allowance: u64,
        advice: u64,
        budget: &Budget,
    ) -> Limited<Option<Ending>> {
        self.style = style;
        self.consultant.begin_turn(advice);
        self.levels.clear();
        self.rewind(Level::default());
        self.trail.add(&self.claim.facts, &Reason::Given);
        self.claim.labels.clone().into_iter().for_each(|x| self.welcome(x));
        let mut done = 0;
        while done < allowance {
            if let Some(ending) = self.advance(budget)? {
                return Ok(Some(ending));
            }
            let work =
                1 + std::mem::take(&mut self.nogoods.work) + std::mem::take(&mut self.agenda.work);
            budget.spend(work)?;
            done += work as u64;
        }
        Ok(None)
    }

    /// Does the most urgent thing.
    fn advance(&mut self, budget: &Budget) -> Limited<Option<Ending>> {
        if let Some(id) = self.nogoods.conflict {
            return Ok(self.learn(&Closer::Nogood(id)));
        }
        if let Some(banned) = self.nogoods.news.pop() {
            self.forks.wake(banned, &mut self.trail, &mut self.nogoods);
        } else if let Some(&fact) = self.trail.branch.facts().get(self.drawn) {
            if let Some(axiom) = self.trail.branch.axiom(fact) {
                return Ok(self.learn(&Closer::Axiom(axiom)));
            }
            self.draw_from(fact);
        } else if let Some(&fact) = self.trail.branch.facts().get(self.settled) {
            self.settle(fact, budget)?;
        } else if let Some(line) = self.agenda.take(&self.trail.branch, self.style) {
            self.extend(line, budget)?;
        } else {
            return Ok(Some(Ending::Open(model::model(&self.trail.branch))));
        }
        Ok(None)
    }

    fn draw_from(&mut self, fact: Fact) {
        self.consultant.notice(self.drawn, &self.trail);
        self.drawn += 1;
        self.nogoods.work += WORK_PER_FACT;
        self.nogoods.notice(fact, &self.trail.branch);
        for closed in self.trail.branch.closed_by(fact) {
            self.forks.wake(closed, &mut self.trail, &mut self.nogoods);
        }
        if let Some(fork) = Fork::open_on(fact, &self.trail.branch) {
            self.forks.watch(fact, &fork);
            fork.force(&mut self.trail, &mut self.nogoods);
        }
        let branch = &self.trail.branch;
        branch.steps_from(fact, &mut self.steps);
        if branch.rules.logic.has(Condition::Serial) {
            self.steps.extend(branch.acts_on_successors_of(fact).map(Step::Serial));
        }
        self.take_steps();
    }

    fn welcome(&mut self, x: LabelId) {
        self.trail.branch.reach(x);
        self.trail.branch.steps_at(x, &mut self.steps);
        self.take_steps();
    }

    fn take_steps(&mut self) {
        self.nogoods.work += WORK_PER_STEP * self.steps.len();
        for step in self.steps.drain(..).filter(|step| premise_count(step) == 1) {
            if fresh_count(&step) > 0 {
                self.agenda.add(step, &self.trail, self.style);
            } else {
                let facts = self.trail.branch.rules.adds(&step, 0, LabelId(0));
                self.trail.add(&facts, &Reason::Step(step.into()));
            }
        }
    }

    /// Decides the fork on a fact, if it has one that is still open.
    fn settle(&mut self, fact: Fact, budget: &Budget) -> Limited<()> {
        if let Some(fork) = Fork::open_on(fact, &self.trail.branch)
            && let Some(x) = label_of(fact)
            && !fork.force(&mut self.trail, &mut self.nogoods)
        {
            self.consultant.consult(x, &self.trail, &mut self.nogoods, budget)?;
            if self.nogoods.conflict.is_some() || !self.nogoods.news.is_empty() {
                return Ok(());
            }
            self.levels.push(Level {
                facts: self.trail.len(),
                bans: self.nogoods.mark(),
                demands: self.agenda.mark(),
                settled: self.settled,
            });
            self.trail.add(&[self.forks.preferred(&fork)], &Reason::Decision);
        }
        self.settled += 1;
        Ok(())
    }

    /// Takes a step from the agenda, unless what is known of its label closes the branch first.
    fn extend(&mut self, line: Line, budget: &Budget) -> Limited<()> {
        let rules = self.trail.branch.rules;
        if let ([x], [principal]) = (&labels(&line.step)[..], &rules.needs(&line.step)[..]) {
            self.nogoods.copy_templates(*principal, &self.trail.branch);
            self.consultant.consult(*x, &self.trail, &mut self.nogoods, budget)?;
        }
        let fresh = (line.fresh.0..).take(fresh_count(&line.step) as usize);
        self.trail.add(&rules.adds(&line.step, 0, line.fresh), &Reason::Step(line));
        fresh.for_each(|x| self.welcome(LabelId(x)));
        Ok(())
    }

    /// Goes back to just before the last decision that the closer rests on, and bans that. To go
    /// further back would throw away labels that are dear to make again.
    fn learn(&mut self, closer: &Closer) -> Option<Ending> {
        let levels = &self.levels;
        let level_of = |place| levels.partition_point(|level| level.facts <= place).checked_sub(1);
        let level_start = |place| level_of(place).map_or(0, |level| levels[level].facts);
        match analyse(closer, &self.trail, &mut self.nogoods, level_start) {
            Lesson::Proved(lines) => {
                let mut parts = std::mem::take(&mut self.nogoods.parts);
                parts.push(Part { lines, ..self.claim.clone() });
                Some(Ending::Closed(parts))
            }
            Lesson::Wrong { decision, parts } => {
                let wrong = self.trail.branch.facts()[decision];
                let level = self.levels.drain(level_of(decision)?..).next()?;
                self.rewind(level);
                let adopt = |(id, key)| self.nogoods.adopt(id, key, &self.trail.branch);
                let newest = parts.into_iter().map(adopt).fold(None, |_, id| Some(id));
                if let (Some(id), _) | (None, &Closer::Nogood(id)) = (newest, closer) {
                    self.nogoods.ban(wrong, id);
                }
                None
            }
        }
    }

    fn rewind(&mut self, level: Level) {
        self.trail.truncate(level.facts);
        self.nogoods.rewind(level.bans);
        self.agenda.rewind(level.demands);
        (self.drawn, self.settled) = (level.facts, level.settled);
    }
}
