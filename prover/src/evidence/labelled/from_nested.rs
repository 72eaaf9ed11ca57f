//! A bi-nested derivation as a labelled one: blocks are labels, (trans) is (mon), and (inter) is
//! forward confluence.

use fik_certs::logics::Condition;
use fik_certs::logics::labelled::Fact::{self, Right};
use fik_certs::logics::labelled::Step;
use fik_certs::{Derivation, FormulaId, LabelId, NodeId, Rule, Sequent};

use super::prune::prune;
use crate::budget::{Budget, Limited};
use crate::logic::branch::Branch;
use crate::logic::draft::{Line, Part};
use crate::logic::labelled::{Rules, moved_fact, premise_count};
use crate::logic::shape::Shape;

/// A step's facts are put on the branch, and taken off again.
const WORK_PER_LINE: usize = 8;

/// The pruned draft, unless it needs a rule that the logic lacks. `ids` has the formula in the
/// logic's table for each of the derivation's own.
pub fn from_nested(
    claim: &Sequent,
    derivation: &Derivation,
    ids: &[FormulaId],
    rules: Rules,
    budget: &Budget,
) -> Limited<Option<Vec<Part>>> {
    let lemmas = derivation.lemmas.iter().map(|lemma| (&lemma.sequent, &lemma.steps));
    let mut parts = Vec::new();
    for (sequent, steps) in lemmas.chain([(claim, &derivation.steps)]) {
        let mut sequent = sequent.clone();
        let members = sequent.nodes.iter_mut().flat_map(|n| n.left.iter_mut().chain(&mut n.right));
        members.for_each(|f| *f = ids[f.index()]);
        let mut part = Part::stating(&sequent, rules);
        let (shape, mut branch) = (Shape::of(&sequent), Branch::new(rules));
        part.labels.iter().for_each(|&x| _ = branch.reach(x));
        part.facts.iter().for_each(|&fact| _ = branch.push(fact));
        let (lines, forks) = Default::default();
        let mut translator = Translator { ids, earlier: &parts, shape, branch, forks, lines };
        for step in steps {
            let before = translator.lines.len();
            let Some(()) = translator.translate(step) else { return Ok(None) };
            budget.spend(WORK_PER_LINE * (translator.lines.len() - before))?;
        }
        part.lines = translator.lines;
        prune(&mut part, &parts, rules, budget)?;
        parts.push(part);
    }
    Ok(Some(parts))
}

struct Translator<'a> {
    ids: &'a [FormulaId],
    earlier: &'a [Part],
    shape: Shape,
    branch: Branch<'a>,
    /// For each second premise that waits: the next node, the number of facts, and what it gains.
    forks: Vec<(NodeId, usize, Fact)>,
    lines: Vec<Line>,
}

fn label(node: NodeId) -> LabelId {
    LabelId(node.0)
}

impl Translator<'_> {
    fn translate(&mut self, nested: &fik_certs::Step) -> Option<()> {
        let (x, fresh, rules) = (label(nested.node), label(self.shape.fresh()), self.branch.rules);
        let copies = self.shape.apply(nested);
        let is_confluent = rules.logic.has(Condition::ForwardConfluent);
        let ids = self.ids;
        let id = |f: FormulaId| ids[f.index()];
        let step = match nested.rule {
            Rule::BotL if rules.is_fallible() => self.by_bottom(x)?,
            Rule::BotL => Step::BotL(x),
            Rule::TopR => Step::TopR(x),
            Rule::Id(f) => Step::Id(x, id(f)),
            Rule::AndL(f) => Step::AndL(x, id(f)),
            Rule::AndR(f) => Step::AndR(x, id(f)),
            Rule::OrL(f) => Step::OrL(x, id(f)),
            Rule::OrR(f) => Step::OrR(x, id(f)),
            Rule::ImpL(f) => Step::ImpL(x, id(f)),
            Rule::ImpR(f) => Step::ImpR(x, id(f)),
            Rule::ImpR1(f) => Step::ImpR1(x, id(f)),
            Rule::BoxL(f, y) => Step::BoxL(x, label(y), id(f)),
            Rule::BoxR(f) => Step::BoxR(x, id(f)),
            Rule::DiaL(f) => Step::DiaL(x, id(f)),
            Rule::DiaR(..) | Rule::Inter(..) if !is_confluent => return None,
            Rule::DiaR(f, y) => Step::DiaR1(x, label(y), id(f)),
            Rule::Trans(ref copied, y) => {
                copied.iter().for_each(|&f| self.write(Step::Mon(x, label(y), id(f)), fresh));
                return Some(());
            }
            Rule::Inter(..) => return copies.into_iter().try_for_each(|pair| self.copy(pair)),
            Rule::Lemma(lemma, ref blocks) => {
                let images = [x].into_iter().chain(blocks.iter().copied().map(label));
                return self.cite(lemma, images.collect());
            }
        };
        self.write(step, fresh);
        Some(())
    }

    fn by_bottom(&self, x: LabelId) -> Option<Step> {
        self.branch.at(x).right.first().map(|&f| Step::BotId(x, f))
    }

    fn copy(&mut self, (original, copy): (NodeId, NodeId)) -> Option<()> {
        let (x, y) = (self.shape.parent(original)?.0, self.shape.parent(copy)?.0);
        let (z, t) = (label(original), label(copy));
        self.write(Step::Forward(label(x), label(y), z), t);
        self.branch.at(z).left.clone().into_iter().for_each(|f| self.write(Step::Mon(z, t, f), t));
        Some(())
    }

    /// Where worlds may be fallible, a lemma has `⊥` on an empty right side. A cut supplies it.
    fn cite(&mut self, lemma: fik_certs::LemmaId, images: Box<[LabelId]>) -> Option<()> {
        let (part, bottom) = (&self.earlier[lemma.index()], self.branch.rules.bottom);
        let mut closings = Vec::new();
        for &fact in
            part.facts.iter().filter(|fact| matches!(fact, Right(_, f) if Some(*f) == bottom))
        {
            if let missing @ Right(y, f) = moved_fact(fact, |x| part.image(x, &images))
                && !self.branch.has(missing)
            {
                closings.push(self.by_bottom(y)?);
                self.lines.push(Step::Cut(y, f).into());
            }
        }
        self.write(Step::Lemma(lemma, images), LabelId(0));
        self.lines.extend(closings.into_iter().rev().map(Line::from));
        Some(())
    }

    fn write(&mut self, step: Step, fresh: LabelId) {
        let rules = self.branch.rules;
        let mut gains = rules.adds(&step, 0, fresh);
        match premise_count(&step) {
            0 => {
                if let Some((node, facts, gain)) = self.forks.pop() {
                    self.shape.rewind(node);
                    self.branch.truncate(facts);
                    gains.push(gain);
                }
            }
            2 => {
                let gain = rules.adds(&step, 1, fresh)[0];
                self.forks.push((self.shape.fresh(), self.branch.facts().len(), gain));
            }
            _ => {}
        }
        gains.into_iter().for_each(|fact| _ = self.branch.push(fact));
        self.lines.push(Line { step, fresh });
    }
}
