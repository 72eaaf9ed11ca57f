//! Labelled derivations that are right but for one side condition, or just meet them all. No search
//! is needed: the claim has `p` on both sides of its root, which closes any branch.

use fik_certs::logics::labelled::Fact::{self, Left, Right};
use fik_certs::logics::labelled::{Derivation, Lemma, Step};
use fik_certs::logics::{Certificate, Evidence};
use fik_certs::{Formula, FormulaId, LabelId, LemmaId};

use super::Dice;
use crate::labelled::{Calculus, Goal, formula, renamed};
use crate::term::Term;

type Rule = fn(LabelId, LabelId, LabelId, FormulaId) -> Step;

/// Each rule but the citation, from three labels and a formula.
const RULES: [Rule; 31] = [
    |x, _, _, a| Step::Id(x, a),
    |x, _, _, _| Step::TopR(x),
    |x, _, _, _| Step::BotL(x),
    |x, _, _, a| Step::BotId(x, a),
    |x, y, _, a| Step::Mon(x, y, a),
    |x, _, _, a| Step::AndL(x, a),
    |x, _, _, a| Step::AndR(x, a),
    |x, _, _, a| Step::OrL(x, a),
    |x, _, _, a| Step::OrR(x, a),
    |x, _, _, a| Step::ImpL(x, a),
    |x, _, _, a| Step::ImpR(x, a),
    |x, _, _, a| Step::ImpR1(x, a),
    |x, y, _, a| Step::BoxL(x, y, a),
    |x, _, _, a| Step::BoxR(x, a),
    |x, _, _, a| Step::BoxR1(x, a),
    |x, _, _, a| Step::DiaL(x, a),
    |x, _, _, a| Step::DiaR(x, a),
    |x, y, _, a| Step::DiaR1(x, y, a),
    |x, y, _, a| Step::SuccR(x, y, a),
    |x, y, _, _| Step::BotAlong(x, y),
    |x, _, _, _| Step::BotSerial(x),
    |x, y, z, _| Step::Forward(x, y, z),
    |x, y, z, _| Step::Backward(x, y, z),
    |x, y, z, _| Step::Downward(x, y, z),
    |x, y, _, _| Step::Classical(x, y),
    |x, _, _, _| Step::Serial(x),
    |x, _, _, _| Step::Reflexive(x),
    |x, y, _, _| Step::Symmetric(x, y),
    |x, y, z, _| Step::Transitive(x, y, z),
    |x, y, z, _| Step::Euclidean(x, y, z),
    |x, _, _, a| Step::Cut(x, a),
];

/// So many random steps of a rule are tried, for one that misses as much as is wanted.
const TRIES: usize = 300;

impl Dice<'_> {
    pub fn near_labelled(&mut self) -> Certificate {
        let (logic, mut sequent) = (self.logic(), self.nested(1));
        let p = Term::Atom("p".into());
        sequent.left.extend([p.clone(), self.pick(&[Term::False, p.boxed(), p.dia()])]);
        sequent.right.extend([p.clone(), self.pick(&[Term::True, p.boxed(), p.dia()])]);
        let claim = sequent.claim();
        let p = claim.formulas().find(&Formula::Atom("p".into())).unwrap();
        let calculus = Calculus { claim: &claim, logic };
        let (mut open, mut lemmas, mut steps) = (vec![calculus.goal()], Vec::new(), Vec::new());
        let (length, misses) = (self.below(24), usize::from(!self.one_in(6)));
        for index in 0..=length {
            let misses = if index == length { misses } else { 0 };
            // Only the last step may close the last branch.
            let may_close = index == length || open.len() > 1;
            let Some(goal) = open.last() else { break };
            let step = match may_close && self.one_in(12) {
                true => Some(self.citation(goal, p, misses, &mut lemmas)),
                false => (0..=2 * misses).find_map(|_| self.step(&calculus, goal, misses)),
            };
            let Some(step) = step else { continue };
            let premises = calculus.apply(goal, &step, &lemmas).unwrap_or_default();
            if may_close || !premises.is_empty() {
                open.pop();
                open.extend(premises.into_iter().rev());
                steps.push(step);
            }
        }
        steps.extend(open.iter().map(|_| Step::Id(LabelId(0), p)));
        Certificate::new(logic, claim.clone(), Evidence::Labelled(Derivation::new(lemmas, steps)))
    }

    /// A step that misses just so many of its side conditions. It may name the next fresh label.
    fn step(&mut self, calculus: &Calculus, goal: &Goal, misses: usize) -> Option<Step> {
        let (rule, mut rng) = (self.pick(&RULES), fastrand::Rng::with_seed(self.below(256) as u64));
        let present = Vec::from_iter(goal.facts.iter().copied().filter_map(formula));
        let candidates = std::iter::repeat_with(|| {
            let [x, y, z] = [(); 3].map(|()| LabelId(rng.u32(0..=goal.labels)));
            let any = FormulaId(rng.u32(0..calculus.claim.formulas().entries().len() as u32));
            rule(
                x,
                y,
                z,
                if rng.bool() { any } else { present[rng.u32(0..present.len() as u32) as usize] },
            )
        });
        candidates
            .take(TRIES)
            .find(|step| calculus.apply(goal, step, &[]).err().unwrap_or(0) == misses)
    }

    /// Cites a new lemma that has some facts of the branch, with its labels in reverse.
    fn citation(
        &mut self,
        goal: &Goal,
        p: FormulaId,
        misses: usize,
        lemmas: &mut Vec<Lemma>,
    ) -> Step {
        let (id, mut first_fresh) = (LemmaId::new(lemmas.len()), LabelId(goal.labels));
        let reverse = |x: LabelId| LabelId(goal.labels - 1 - x.0);
        let root = reverse(LabelId(0));
        let chosen = goal.facts.iter().filter(|_| self.one_in(3)).map(|&f| renamed(f, reverse));
        let mut facts: Vec<Fact> = chosen.chain([Left(root, p), Right(root, p)]).collect();
        let mut images = Vec::from_iter((0..goal.labels).map(LabelId).map(reverse));
        let mut steps = vec![Step::Id(root, p)];
        let place = self.below(images.len());
        match (misses > 0).then(|| self.below(6)) {
            None => {}
            Some(0) => images[place] = LabelId(self.below(images.len() + 1) as u32),
            Some(1) => _ = images.pop(),
            Some(2) => steps = vec![Step::Lemma(id, (0..goal.labels).map(LabelId).collect())],
            Some(3) => {
                facts.push(self.pick(&[Fact::Order, Fact::Access])(root, LabelId(place as u32)))
            }
            Some(4) => {
                facts.push(self.pick(&[Left, Right, Fact::Successor])(LabelId(place as u32), p))
            }
            // Its last label would then be fresh, though it has facts.
            Some(_) => (first_fresh.0, _) = (first_fresh.0 - 1, images.pop()),
        }
        lemmas.push(Lemma::new(first_fresh, facts, steps));
        Step::Lemma(id, images.into())
    }
}
