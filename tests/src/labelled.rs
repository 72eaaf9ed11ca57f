//! The labelled calculus as the manual's table has it, with no thought of speed: a third opinion.

use std::collections::BTreeSet;

use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::Logic;
use fik_certs::logics::labelled::Fact::{self, Access, Left, Order, Right, Successor};
use fik_certs::logics::labelled::{Derivation, Lemma, Step};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, LabelId, LemmaId};
use fik_check::Part;

#[derive(Clone)]
pub struct Goal {
    pub labels: u32,
    pub facts: BTreeSet<Fact>,
}

pub struct Calculus<'a> {
    pub claim: &'a Claim,
    pub logic: Logic,
}

/// What a step needs, what each premise adds, and the conditions of its rule.
type Figure = (Vec<Fact>, Vec<Vec<Fact>>, Vec<Condition>);

impl Calculus<'_> {
    pub fn goal(&self) -> Goal {
        let (nodes, mut facts) = (&self.claim.sequent().nodes, BTreeSet::new());
        for (x, node) in (0..).map(LabelId).zip(nodes) {
            match node.parent {
                Some((w, BlockKind::Modal)) => facts.insert(Access(LabelId(w.0), x)),
                Some((w, BlockKind::Implication)) => facts.insert(Order(LabelId(w.0), x)),
                None => false,
            };
            facts.extend(node.left.iter().map(|&a| Left(x, a)));
            facts.extend(node.right.iter().map(|&a| Right(x, a)));
            let bottom = self.claim.formulas().find(&Formula::False);
            let is_bare = node.right.is_empty() && !self.logic.has(Infallible);
            facts.extend(bottom.filter(|_| is_bare).map(|bottom| Right(x, bottom)));
        }
        Goal { labels: nodes.len() as u32, facts }
    }

    /// The premises, or else how many of the step's side conditions fail.
    pub fn apply(&self, goal: &Goal, step: &Step, lemmas: &[Lemma]) -> Result<Vec<Goal>, usize> {
        let (needs, premises, conditions) =
            self.figure(step, goal.labels, lemmas).ok_or(usize::MAX)?;
        let named = match step {
            Step::Serial(x) | Step::Reflexive(x) | Step::Cut(x, _) => std::slice::from_ref(x),
            Step::Lemma(_, images) => images,
            _ => &[],
        };
        let faults = needs.iter().filter(|fact| !goal.facts.contains(fact)).count()
            + conditions.iter().filter(|&&condition| !self.logic.has(condition)).count()
            + named.iter().filter(|x| x.0 >= goal.labels).count();
        let premise = |added: Vec<Fact>| {
            let labels = added.iter().flat_map(|&fact| labels(fact)).map(|x| x.0 + 1);
            let labels = labels.fold(goal.labels, u32::max);
            Goal { labels, facts: goal.facts.iter().copied().chain(added).collect() }
        };
        if faults == 0 { Ok(premises.into_iter().map(premise).collect()) } else { Err(faults) }
    }

    fn figure(&self, step: &Step, fresh: u32, lemmas: &[Lemma]) -> Option<Figure> {
        let table = self.claim.formulas();
        let (t, u) = (LabelId(fresh), LabelId(fresh.checked_add(1)?));
        let bottom = |x| Some(Left(x, table.find(&Formula::False)?));
        let formula = match *step {
            Step::AndL(_, f) | Step::AndR(_, f) | Step::OrL(_, f) | Step::OrR(_, f) => Some(f),
            Step::ImpL(_, f) | Step::ImpR(_, f) | Step::ImpR1(_, f) | Step::Cut(_, f) => Some(f),
            Step::BoxL(.., f) | Step::BoxR(_, f) | Step::BoxR1(_, f) => Some(f),
            Step::DiaL(_, f) | Step::DiaR(_, f) | Step::DiaR1(.., f) => Some(f),
            _ => None,
        };
        let principal = formula.and_then(|f| table.entries().get(f.index()));
        let axiom = |needs: &[Fact]| (needs.into(), vec![], vec![]);
        let rule = |needs: &[Fact], adds: &[Fact]| (needs.into(), vec![adds.into()], vec![]);
        let fork =
            |needs: &[Fact], a: Fact, b: Fact| (needs.into(), vec![vec![a], vec![b]], vec![]);
        let under = |condition, figure: Figure| (figure.0, figure.1, vec![condition]);
        let is_flat = self.logic.has(Classical) && self.logic.has(ForwardConfluent);
        Some(match (step.clone(), principal.cloned()) {
            (Step::Id(x, a), _) => axiom(&[Left(x, a), Right(x, a)]),
            (Step::TopR(x), _) => axiom(&[Right(x, table.find(&Formula::True)?)]),
            (Step::BotL(x), _) => under(Infallible, axiom(&[bottom(x)?])),
            (Step::BotId(x, a), _) => axiom(&[bottom(x)?, Right(x, a)]),
            (Step::Mon(x, y, a), _) => rule(&[Order(x, y), Left(x, a)], &[Left(y, a)]),
            (Step::AndL(x, f), Some(Formula::And(a, b))) => {
                rule(&[Left(x, f)], &[Left(x, a), Left(x, b)])
            }
            (Step::AndR(x, f), Some(Formula::And(a, b))) => {
                fork(&[Right(x, f)], Right(x, a), Right(x, b))
            }
            (Step::OrL(x, f), Some(Formula::Or(a, b))) => {
                fork(&[Left(x, f)], Left(x, a), Left(x, b))
            }
            (Step::OrR(x, f), Some(Formula::Or(a, b))) => {
                rule(&[Right(x, f)], &[Right(x, a), Right(x, b)])
            }
            (Step::ImpL(x, f), Some(Formula::Imp(a, b))) => {
                fork(&[Left(x, f)], Right(x, a), Left(x, b))
            }
            (Step::ImpR(x, f), Some(Formula::Imp(a, b))) => {
                rule(&[Right(x, f)], &[Order(x, t), Left(t, a), Right(t, b)])
            }
            (Step::ImpR1(x, f), Some(Formula::Imp(a, b))) if self.logic.has(Classical) => {
                rule(&[Right(x, f)], &[Left(x, a), Right(x, b)])
            }
            (Step::ImpR1(x, f), Some(Formula::Imp(a, b))) => {
                rule(&[Left(x, a), Right(x, f)], &[Right(x, b)])
            }
            (Step::BoxL(x, y, f), Some(Formula::Box(a))) => {
                rule(&[Access(x, y), Left(x, f)], &[Left(y, a)])
            }
            (Step::BoxR(x, f), Some(Formula::Box(a))) => {
                rule(&[Right(x, f)], &[Order(x, t), Access(t, u), Right(u, a)])
            }
            (Step::BoxR1(x, f), Some(Formula::Box(a))) => {
                let condition = if is_flat { Classical } else { DownwardConfluent };
                under(condition, rule(&[Right(x, f)], &[Access(x, t), Right(t, a)]))
            }
            (Step::DiaL(x, f), Some(Formula::Dia(a))) => {
                rule(&[Left(x, f)], &[Access(x, t), Left(t, a)])
            }
            (Step::DiaR(x, f), Some(Formula::Dia(a))) => {
                rule(&[Right(x, f)], &[Order(x, t), Successor(t, a)])
            }
            (Step::DiaR1(x, y, f), Some(Formula::Dia(a))) => {
                under(ForwardConfluent, rule(&[Access(x, y), Right(x, f)], &[Right(y, a)]))
            }
            (Step::SuccR(x, y, a), _) => rule(&[Access(x, y), Successor(x, a)], &[Right(y, a)]),
            (Step::BotAlong(x, y), _) => rule(&[Access(x, y), bottom(x)?], &[bottom(y)?]),
            (Step::BotSerial(x), _) => rule(&[bottom(x)?], &[Access(x, t)]),
            (Step::Cut(x, a), Some(_)) => fork(&[], Right(x, a), Left(x, a)),
            (Step::Forward(x, y, z), _) => under(
                ForwardConfluent,
                rule(&[Order(x, y), Access(x, z)], &[Access(y, t), Order(z, t)]),
            ),
            (Step::Backward(x, y, z), _) => under(
                BackwardConfluent,
                rule(&[Access(x, y), Order(y, z)], &[Order(x, t), Access(t, z)]),
            ),
            (Step::Downward(x, y, z), _) => under(
                DownwardConfluent,
                rule(&[Order(x, y), Access(y, z)], &[Access(x, t), Order(t, z)]),
            ),
            (Step::Classical(x, y), _) => under(Classical, rule(&[Order(x, y)], &[Order(y, x)])),
            (Step::Serial(x), _) => under(Serial, rule(&[], &[Access(x, t)])),
            (Step::Reflexive(x), _) => under(Reflexive, rule(&[], &[Access(x, x)])),
            (Step::Symmetric(x, y), _) => under(Symmetric, rule(&[Access(x, y)], &[Access(y, x)])),
            (Step::Transitive(x, y, z), _) => {
                under(Transitive, rule(&[Access(x, y), Access(y, z)], &[Access(x, z)]))
            }
            (Step::Euclidean(x, y, z), _) => {
                under(Euclidean, rule(&[Access(x, y), Access(x, z)], &[Access(y, z)]))
            }
            (Step::Lemma(id, images), _) => {
                let lemma =
                    lemmas.get(id.index()).filter(|it| it.first_fresh.index() == images.len())?;
                axiom(&Vec::from_iter(
                    lemma
                        .facts
                        .iter()
                        .map(|&f| renamed(f, |x| *images.get(x.index()).unwrap_or(&x))),
                ))
            }
            _ => return None,
        })
    }

    /// The first part that is wrong, with the step if one is at fault.
    pub fn first_fault(&self, derivation: &Derivation) -> Option<(Part, Option<usize>)> {
        let Derivation { lemmas, steps, .. } = derivation;
        for (index, Lemma { first_fresh, facts, steps, .. }) in lemmas.iter().enumerate() {
            let part = Part::Lemma(LemmaId::new(index));
            let is_in_range = |&fact: &Fact| {
                labels(fact).iter().all(|x| x < first_fresh)
                    && formula(fact)
                        .is_none_or(|a| a.index() < self.claim.formulas().entries().len())
            };
            if !facts.iter().all(is_in_range) {
                return Some((part, None));
            }
            let goal = Goal { labels: first_fresh.0, facts: facts.iter().copied().collect() };
            if let Err(step) = self.derive(goal, steps, &lemmas[..index]) {
                return Some((part, step));
            }
        }
        if let Err(step) = self.derive(self.goal(), steps, lemmas) {
            return Some((Part::Main, step));
        }
        let is_cited = |id: &LemmaId| {
            derivation.all_steps().any(|s| matches!(s, Step::Lemma(it, _) if it == id))
        };
        (0..lemmas.len())
            .map(LemmaId::new)
            .find(|id| !is_cited(id))
            .map(|id| (Part::Lemma(id), None))
    }

    fn derive(&self, goal: Goal, steps: &[Step], lemmas: &[Lemma]) -> Result<(), Option<usize>> {
        let mut open = vec![goal];
        for (index, step) in steps.iter().enumerate() {
            let premises = open.pop().and_then(|goal| self.apply(&goal, step, lemmas).ok());
            open.extend(premises.ok_or(Some(index))?.into_iter().rev());
        }
        if open.is_empty() { Ok(()) } else { Err(None) }
    }
}

pub fn renamed(fact: Fact, name: impl Fn(LabelId) -> LabelId) -> Fact {
    match fact {
        Order(x, y) => Order(name(x), name(y)),
        Access(x, y) => Access(name(x), name(y)),
        Left(x, a) => Left(name(x), a),
        Right(x, a) => Right(name(x), a),
        Successor(x, a) => Successor(name(x), a),
        _ => unreachable!(),
    }
}

fn labels(fact: Fact) -> [LabelId; 2] {
    match fact {
        Order(x, y) | Access(x, y) => [x, y],
        Left(x, _) | Right(x, _) | Successor(x, _) => [x, x],
        _ => unreachable!(),
    }
}

pub fn formula(fact: Fact) -> Option<FormulaId> {
    match fact {
        Left(_, a) | Right(_, a) | Successor(_, a) => Some(a),
        _ => None,
    }
}
