//! A labelled sequent that grows and shrinks as a stack, and the steps that apply to it.

use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::labelled::Fact::{self, Access, Left, Order, Right, Successor};
use fik_certs::logics::labelled::Step;
use fik_certs::{Formula, FormulaId, LabelId};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::labelled::Rules;

type List<T> = SmallVec<[T; 4]>;

pub struct Branch<'a> {
    pub rules: Rules<'a>,
    /// The facts, oldest first.
    facts: Vec<Fact>,
    places: FxHashMap<Fact, u32>,
    labels: Vec<Label>,
}

/// The facts at one label, oldest first.
#[derive(Default)]
pub struct Label {
    pub left: List<FormulaId>,
    pub right: List<FormulaId>,
    /// The facts that act on each successor.
    pub universal: SmallVec<[Fact; 2]>,
    pub above: List<LabelId>,
    pub below: List<LabelId>,
    pub successors: List<LabelId>,
    pub predecessors: List<LabelId>,
}

impl Label {
    /// About how many facts it is in.
    pub fn len(&self) -> usize {
        self.left.len() + self.right.len() + self.above.len() + self.successors.len()
    }
}

impl<'a> Branch<'a> {
    pub fn new(rules: Rules<'a>) -> Self {
        Self { rules, facts: Vec::new(), places: FxHashMap::default(), labels: Vec::new() }
    }

    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    pub fn has(&self, fact: Fact) -> bool {
        self.places.contains_key(&fact)
    }

    /// How many facts are older than this one, if it is on the branch.
    pub fn place(&self, fact: Fact) -> Option<usize> {
        self.places.get(&fact).map(|&place| place as usize)
    }

    /// A label of some fact that is, or was, on the branch.
    pub fn at(&self, x: LabelId) -> &Label {
        &self.labels[x.index()]
    }

    /// The facts at a label that are not pairs.
    pub fn formulas_at(&self, x: LabelId) -> impl Iterator<Item = Fact> {
        let Label { left, right, universal, .. } = self.at(x);
        let sides =
            left.iter().map(move |&f| Left(x, f)).chain(right.iter().map(move |&f| Right(x, f)));
        sides.chain(universal.iter().copied().filter(|fact| matches!(fact, Successor(..))))
    }

    /// Makes room for a label that may have no fact yet.
    pub fn reach(&mut self, x: LabelId) -> &mut Label {
        if self.labels.len() <= x.index() {
            self.labels.resize_with(x.index() + 1, Label::default);
        }
        &mut self.labels[x.index()]
    }

    /// Adds a fact, and says whether it is new.
    pub fn push(&mut self, fact: Fact) -> bool {
        let place = self.facts.len() as u32;
        if *self.places.entry(fact).or_insert(place) != place {
            return false;
        }
        self.facts.push(fact);
        match fact {
            Order(x, y) => {
                self.reach(x).above.push(y);
                self.reach(y).below.push(x);
            }
            Access(x, y) => {
                self.reach(x).successors.push(y);
                self.reach(y).predecessors.push(x);
            }
            Left(x, f) => self.reach(x).left.push(f),
            Right(x, f) => self.reach(x).right.push(f),
            _ => {}
        }
        if let Some(x) = self.acts_on_successors_of(fact) {
            self.reach(x).universal.push(fact);
        }
        true
    }

    /// Keeps the oldest facts, so many of them.
    pub fn truncate(&mut self, length: usize) {
        while self.facts.len() > length
            && let Some(fact) = self.facts.pop()
        {
            self.places.remove(&fact);
            match fact {
                Order(x, y) => _ = (self.reach(x).above.pop(), self.reach(y).below.pop()),
                Access(x, y) => {
                    _ = (self.reach(x).successors.pop(), self.reach(y).predecessors.pop());
                }
                Left(x, _) => _ = self.reach(x).left.pop(),
                Right(x, _) => _ = self.reach(x).right.pop(),
                _ => {}
            }
            if let Some(x) = self.acts_on_successors_of(fact) {
                self.reach(x).universal.pop();
            }
        }
    }

    /// An axiom that closes the branch once it has this fact.
    pub fn axiom(&self, fact: Fact) -> Option<Step> {
        let Rules { table, bottom, .. } = self.rules;
        match fact {
            Left(x, f) if self.has(Right(x, f)) => Some(Step::Id(x, f)),
            Right(x, f) if self.has(Left(x, f)) => Some(Step::Id(x, f)),
            Right(x, f) if table[f] == Formula::True => Some(Step::TopR(x)),
            Left(x, f) if Some(f) == bottom && !self.rules.is_fallible() => Some(Step::BotL(x)),
            Left(x, f) if Some(f) == bottom => self.at(x).right.first().map(|&a| Step::BotId(x, a)),
            Right(x, f) if self.rules.is_fallible() => {
                self.has(Left(x, bottom?)).then_some(Step::BotId(x, f))
            }
            _ => None,
        }
    }

    /// The facts that would make an axiom with this one, other than those that `⊥` would.
    pub fn closed_by(&self, fact: Fact) -> impl Iterator<Item = Fact> + use<> {
        let bottom = self.rules.bottom.filter(|_| self.rules.is_fallible());
        let facts = match fact {
            Left(x, f) => [Some(Right(x, f)), None],
            Right(x, f) => [Some(Left(x, f)), bottom.map(|bottom| Left(x, bottom))],
            _ => [None; 2],
        };
        facts.into_iter().flatten()
    }

    /// The steps that need nothing but a label.
    pub fn steps_at(&self, x: LabelId, steps: &mut Vec<Step>) {
        steps.extend(self.is(Reflexive).then_some(Step::Reflexive(x)));
        steps.extend(self.is(Serial).then_some(Step::Serial(x)));
    }

    /// The steps that use a fact of the branch, other than axioms. Where a rule that ends in 1
    /// applies, its twin with an upper world is left out, as that can never do more.
    pub fn steps_from(&self, fact: Fact, steps: &mut Vec<Step>) {
        steps.extend(self.own_rule(fact));
        match fact {
            Left(x, f) => steps.extend(self.at(x).above.iter().map(|&y| Step::Mon(x, y, f))),
            Order(x, y) => self.steps_from_order(x, y, steps),
            Access(x, y) => self.steps_from_access(x, y, steps),
            _ => {}
        }
        if let Some(x) = self.acts_on_successors_of(fact) {
            steps.extend(self.at(x).successors.iter().map(|&y| self.along(fact, y)));
        }
    }

    /// The step that takes a formula apart, if it needs no pair.
    pub fn own_rule(&self, fact: Fact) -> Option<Step> {
        match fact {
            Left(x, f) => self.left_rule(x, f),
            Right(x, f) => self.right_rule(x, f),
            _ => None,
        }
    }

    fn left_rule(&self, x: LabelId, f: FormulaId) -> Option<Step> {
        match self.rules.table[f] {
            Formula::And(..) => Some(Step::AndL(x, f)),
            Formula::Or(..) => Some(Step::OrL(x, f)),
            Formula::Imp(..) => Some(Step::ImpL(x, f)),
            Formula::Dia(_) => Some(Step::DiaL(x, f)),
            Formula::False => Some(Step::BotSerial(x)),
            Formula::True | Formula::Atom(_) | Formula::Box(_) => None,
        }
    }

    fn right_rule(&self, x: LabelId, f: FormulaId) -> Option<Step> {
        match self.rules.table[f] {
            Formula::And(..) => Some(Step::AndR(x, f)),
            Formula::Or(..) => Some(Step::OrR(x, f)),
            Formula::Imp(a, _) if self.is(Classical) || self.has(Left(x, a)) => {
                Some(Step::ImpR1(x, f))
            }
            Formula::Imp(..) => Some(Step::ImpR(x, f)),
            Formula::Box(_) if self.rules.has_local_box() => Some(Step::BoxR1(x, f)),
            Formula::Box(_) => Some(Step::BoxR(x, f)),
            Formula::Dia(_) if !self.is(ForwardConfluent) => Some(Step::DiaR(x, f)),
            Formula::False | Formula::True | Formula::Atom(_) | Formula::Dia(_) => None,
        }
    }

    fn steps_from_order(&self, x: LabelId, y: LabelId, steps: &mut Vec<Step>) {
        let (lower, upper) = (self.at(x), self.at(y));
        steps.extend(lower.left.iter().map(|&f| Step::Mon(x, y, f)));
        steps.extend(self.is(Classical).then_some(Step::Classical(x, y)));
        steps.extend(self.under(ForwardConfluent, &lower.successors, |z| Step::Forward(x, y, z)));
        steps.extend(
            self.under(BackwardConfluent, &lower.predecessors, |w| Step::Backward(w, x, y)),
        );
        steps.extend(self.under(DownwardConfluent, &upper.successors, |z| Step::Downward(x, y, z)));
    }

    fn steps_from_access(&self, x: LabelId, y: LabelId, steps: &mut Vec<Step>) {
        let (from, to) = (self.at(x), self.at(y));
        steps.extend(from.universal.iter().map(|&fact| self.along(fact, y)));
        steps.extend(self.is(Symmetric).then_some(Step::Symmetric(x, y)));
        steps.extend(self.under(Transitive, &from.predecessors, |w| Step::Transitive(w, x, y)));
        steps.extend(self.under(Transitive, &to.successors, |z| Step::Transitive(x, y, z)));
        steps.extend(self.under(Euclidean, &from.successors, |z| Step::Euclidean(x, y, z)));
        steps.extend(self.under(Euclidean, &from.successors, |z| Step::Euclidean(x, z, y)));
        steps.extend(self.under(ForwardConfluent, &from.above, |u| Step::Forward(x, u, y)));
        steps.extend(self.under(BackwardConfluent, &to.above, |z| Step::Backward(x, y, z)));
        steps.extend(self.under(DownwardConfluent, &from.below, |w| Step::Downward(w, x, y)));
    }

    /// A step for each of some labels, if the logic has the condition.
    fn under(
        &self,
        condition: Condition,
        labels: &[LabelId],
        step: impl Fn(LabelId) -> Step,
    ) -> impl Iterator<Item = Step> {
        let labels = if self.is(condition) { labels } else { &[] };
        labels.iter().copied().map(step)
    }

    /// The label on whose successors a fact acts, if there is one.
    pub fn acts_on_successors_of(&self, fact: Fact) -> Option<LabelId> {
        let table = self.rules.table;
        match fact {
            Left(x, f) if matches!(table[f], Formula::Box(_) | Formula::False) => Some(x),
            Right(x, f) if matches!(table[f], Formula::Dia(_)) && self.is(ForwardConfluent) => {
                Some(x)
            }
            Successor(x, _) => Some(x),
            _ => None,
        }
    }

    /// The step by which such a fact acts on the successor `y`.
    fn along(&self, fact: Fact, y: LabelId) -> Step {
        match fact {
            Left(x, f) if Some(f) == self.rules.bottom => Step::BotAlong(x, y),
            Left(x, f) => Step::BoxL(x, y, f),
            Right(x, f) => Step::DiaR1(x, y, f),
            Successor(x, a) => Step::SuccR(x, y, a),
            _ => unreachable!("a pair does not act on successors"),
        }
    }

    fn is(&self, condition: Condition) -> bool {
        self.rules.logic.has(condition)
    }

    /// Whether a step with fresh labels would give nothing that old labels do not give.
    pub fn has_witness(&self, step: &Step) -> bool {
        let parts = |f| super::rules::parts(self.rules.table, f);
        let at_or_above = |x: LabelId| [x].into_iter().chain(self.at(x).above.iter().copied());
        let successors = |x: LabelId| self.at(x).successors.iter().copied();
        let is_below = |x, y| x == y || self.has(Order(x, y));
        match *step {
            Step::ImpR(x, f) => at_or_above(x)
                .any(|y| self.has(Left(y, parts(f).0)) && self.has(Right(y, parts(f).1))),
            Step::BoxR(x, f) => {
                at_or_above(x).flat_map(successors).any(|z| self.has(Right(z, parts(f).0)))
            }
            Step::BoxR1(x, f) => successors(x).any(|y| self.has(Right(y, parts(f).0))),
            Step::DiaL(x, f) => successors(x).any(|y| self.has(Left(y, parts(f).0))),
            Step::DiaR(x, f) => at_or_above(x).any(|y| self.has(Successor(y, parts(f).0))),
            Step::Serial(x) | Step::BotSerial(x) => successors(x).next().is_some(),
            Step::Forward(_, y, z) => at_or_above(z).any(|t| self.has(Access(y, t))),
            Step::Backward(x, _, z) => self.at(z).predecessors.iter().any(|&t| is_below(x, t)),
            Step::Downward(x, _, z) => successors(x).any(|t| is_below(t, z)),
            _ => false,
        }
    }
}
