//! The labelled calculus as data: the facts that each rule needs, and those that it adds.

use fik_certs::logics::labelled::Fact::{self, Access, Left, Order, Right, Successor};
use fik_certs::logics::labelled::Step;
use fik_certs::logics::{Condition, Logic};
use fik_certs::{BlockKind, Formula, FormulaId, Formulas, LabelId, Sequent};
use smallvec::{SmallVec, smallvec};

use super::rules::parts;

pub type Facts = SmallVec<[Fact; 3]>;

/// The calculus of one logic, over one table.
#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub table: &'a Formulas,
    pub logic: Logic,
    /// `⊥`, if the table has it. If not, no label can become fallible.
    pub bottom: Option<FormulaId>,
    top: Option<FormulaId>,
}

impl<'a> Rules<'a> {
    pub fn new(table: &'a Formulas, logic: Logic) -> Self {
        Self { table, logic, bottom: table.find(&Formula::False), top: table.find(&Formula::True) }
    }

    pub fn is_fallible(&self) -> bool {
        !self.logic.has(Condition::Infallible)
    }

    /// Whether the logic has (□R1).
    pub fn has_local_box(&self) -> bool {
        let has = |condition| self.logic.has(condition);
        has(Condition::DownwardConfluent)
            || has(Condition::Classical) && has(Condition::ForwardConfluent)
    }

    /// A bi-nested sequent as a labelled one. Its nodes keep their numbers.
    pub fn sequent(&self, sequent: &Sequent) -> Vec<Fact> {
        let mut facts = Vec::new();
        for (node, x) in sequent.nodes.iter().zip((0..).map(LabelId)) {
            facts.extend(node.parent.map(|(parent, kind)| match kind {
                BlockKind::Modal => Access(LabelId(parent.0), x),
                BlockKind::Implication => Order(LabelId(parent.0), x),
            }));
            facts.extend(node.left.iter().map(|&f| Left(x, f)));
            facts.extend(node.right.iter().map(|&f| Right(x, f)));
            if node.right.is_empty() && self.is_fallible() {
                facts.extend(self.bottom.map(|bottom| Right(x, bottom)));
            }
        }
        facts
    }

    /// The facts that a step needs. Those of a lemma are in its statement.
    pub fn needs(&self, step: &Step) -> Facts {
        use Step::*;
        let with_bottom = |x, other: Option<Fact>| {
            other.into_iter().chain(self.bottom.map(|bottom| Left(x, bottom))).collect()
        };
        match *step {
            Id(x, f) => smallvec![Left(x, f), Right(x, f)],
            TopR(x) => self.top.map(|top| Right(x, top)).into_iter().collect(),
            BotL(x) | BotSerial(x) => with_bottom(x, None),
            BotId(x, f) => with_bottom(x, Some(Right(x, f))),
            BotAlong(x, y) => with_bottom(x, Some(Access(x, y))),
            Mon(x, y, f) => smallvec![Order(x, y), Left(x, f)],
            AndL(x, f) | OrL(x, f) | ImpL(x, f) | DiaL(x, f) => smallvec![Left(x, f)],
            ImpR1(x, f) if !self.logic.has(Condition::Classical) => {
                smallvec![Left(x, parts(self.table, f).0), Right(x, f)]
            }
            AndR(x, f) | OrR(x, f) | ImpR(x, f) | ImpR1(x, f) => smallvec![Right(x, f)],
            BoxR(x, f) | BoxR1(x, f) | DiaR(x, f) => smallvec![Right(x, f)],
            BoxL(x, y, f) => smallvec![Access(x, y), Left(x, f)],
            DiaR1(x, y, f) => smallvec![Access(x, y), Right(x, f)],
            SuccR(x, y, a) => smallvec![Access(x, y), Successor(x, a)],
            Forward(x, y, z) => smallvec![Order(x, y), Access(x, z)],
            Backward(x, y, z) => smallvec![Access(x, y), Order(y, z)],
            Downward(x, y, z) => smallvec![Order(x, y), Access(y, z)],
            Classical(x, y) => smallvec![Order(x, y)],
            Symmetric(x, y) => smallvec![Access(x, y)],
            Transitive(x, y, z) => smallvec![Access(x, y), Access(y, z)],
            Euclidean(x, y, z) => smallvec![Access(x, y), Access(x, z)],
            _ => Facts::new(),
        }
    }

    /// The facts that premise 0 or 1 of a step gains, where its fresh labels begin at `t`.
    pub fn adds(&self, step: &Step, premise: usize, t: LabelId) -> Facts {
        use Step::*;
        let first = |f| parts(self.table, f).0;
        let last = |f| parts(self.table, f).1;
        let either = |a: Fact, b: Fact| smallvec![if premise == 0 { a } else { b }];
        match *step {
            Mon(_, y, f) => smallvec![Left(y, f)],
            AndL(x, f) => smallvec![Left(x, first(f)), Left(x, last(f))],
            AndR(x, f) => either(Right(x, first(f)), Right(x, last(f))),
            OrL(x, f) => either(Left(x, first(f)), Left(x, last(f))),
            OrR(x, f) => smallvec![Right(x, first(f)), Right(x, last(f))],
            ImpL(x, f) => either(Right(x, first(f)), Left(x, last(f))),
            ImpR(x, f) => smallvec![Order(x, t), Left(t, first(f)), Right(t, last(f))],
            ImpR1(x, f) => smallvec![Left(x, first(f)), Right(x, last(f))],
            BoxL(_, y, f) => smallvec![Left(y, first(f))],
            BoxR(x, f) => {
                let z = LabelId(t.0 + 1);
                smallvec![Order(x, t), Access(t, z), Right(z, first(f))]
            }
            BoxR1(x, f) => smallvec![Access(x, t), Right(t, first(f))],
            DiaL(x, f) => smallvec![Access(x, t), Left(t, first(f))],
            DiaR(x, f) => smallvec![Order(x, t), Successor(t, first(f))],
            DiaR1(_, y, f) => smallvec![Right(y, first(f))],
            SuccR(_, y, a) => smallvec![Right(y, a)],
            BotAlong(_, y) => self.bottom.map(|bottom| Left(y, bottom)).into_iter().collect(),
            BotSerial(x) | Serial(x) => smallvec![Access(x, t)],
            Forward(_, y, z) => smallvec![Access(y, t), Order(z, t)],
            Backward(x, _, z) => smallvec![Order(x, t), Access(t, z)],
            Downward(x, _, z) => smallvec![Access(x, t), Order(t, z)],
            Classical(x, y) => smallvec![Order(y, x)],
            Reflexive(x) => smallvec![Access(x, x)],
            Symmetric(x, y) => smallvec![Access(y, x)],
            Transitive(x, _, z) => smallvec![Access(x, z)],
            Euclidean(_, y, z) => smallvec![Access(y, z)],
            Cut(x, f) => either(Right(x, f), Left(x, f)),
            _ => Facts::new(),
        }
    }
}

pub fn premise_count(step: &Step) -> usize {
    use Step::*;
    match step {
        Id(..) | TopR(_) | BotL(_) | BotId(..) | Lemma(..) => 0,
        AndR(..) | OrL(..) | ImpL(..) | Cut(..) => 2,
        _ => 1,
    }
}

/// How many fresh labels a step makes.
pub fn fresh_count(step: &Step) -> u32 {
    use Step::*;
    match step {
        BoxR(..) => 2,
        ImpR(..) | BoxR1(..) | DiaL(..) | DiaR(..) | BotSerial(_) | Serial(_) => 1,
        Forward(..) | Backward(..) | Downward(..) => 1,
        _ => 0,
    }
}

/// The labels that a step names.
pub fn labels_mut(step: &mut Step) -> SmallVec<[&mut LabelId; 3]> {
    use Step::*;
    match step {
        TopR(x) | BotL(x) | BotSerial(x) | Serial(x) | Reflexive(x) => smallvec![x],
        Id(x, _) | BotId(x, _) | AndL(x, _) | AndR(x, _) | OrL(x, _) | OrR(x, _) => smallvec![x],
        ImpL(x, _) | ImpR(x, _) | ImpR1(x, _) | BoxR(x, _) | BoxR1(x, _) => smallvec![x],
        DiaL(x, _) | DiaR(x, _) | Cut(x, _) => smallvec![x],
        Mon(x, y, _) | BoxL(x, y, _) | DiaR1(x, y, _) | SuccR(x, y, _) => smallvec![x, y],
        BotAlong(x, y) | Classical(x, y) | Symmetric(x, y) => smallvec![x, y],
        Forward(x, y, z) | Backward(x, y, z) | Downward(x, y, z) => smallvec![x, y, z],
        Transitive(x, y, z) | Euclidean(x, y, z) => smallvec![x, y, z],
        Lemma(_, images) => images.iter_mut().collect(),
        _ => SmallVec::new(),
    }
}

pub fn labels(step: &Step) -> SmallVec<[LabelId; 3]> {
    labels_mut(&mut step.clone()).into_iter().map(|label| *label).collect()
}

/// The same step at other labels.
pub fn moved(step: &Step, image: impl Fn(LabelId) -> LabelId) -> Step {
    let mut step = step.clone();
    labels_mut(&mut step).into_iter().for_each(|label| *label = image(*label));
    step
}

/// The same fact at other labels.
pub fn moved_fact(fact: Fact, mut image: impl FnMut(LabelId) -> LabelId) -> Fact {
    match fact {
        Order(x, y) => Order(image(x), image(y)),
        Access(x, y) => Access(image(x), image(y)),
        Left(x, f) => Left(image(x), f),
        Right(x, f) => Right(image(x), f),
        Successor(x, a) => Successor(image(x), a),
        other => other,
    }
}

/// The labels of some facts, in the order in which they first occur.
pub fn labels_of(facts: &[Fact]) -> Vec<LabelId> {
    let (mut seen, mut labels) = (rustc_hash::FxHashSet::default(), Vec::new());
    for &fact in facts {
        moved_fact(fact, |label| {
            labels.extend(seen.insert(label).then_some(label));
            label
        });
    }
    labels
}

/// The label of a fact that is not a pair.
pub fn label_of(fact: Fact) -> Option<LabelId> {
    match fact {
        Left(x, _) | Right(x, _) | Successor(x, _) => Some(x),
        _ => None,
    }
}
