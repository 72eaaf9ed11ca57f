//! Walks a labelled derivation: every lemma, then the claim, and in each every branch.

use fik_certs::logics::labelled::{Derivation, Fact, Lemma, Step};
use fik_certs::logics::{Condition, Logic};
use fik_certs::memory::{Grow, OutOfMemory};
use fik_certs::{BlockKind, Claim, Formula, LabelId, LemmaId};

use super::{branch::Branch, rules};
use crate::derivation::each_is_cited;
use crate::{Fault, Part, Rejection};

type Outcome = Result<(), Rejection>;

/// Checks a derivation of the claim, under the limits for a file of so many bytes.
pub fn check(logic: Logic, claim: &Claim, derivation: &Derivation, bytes: usize) -> Outcome {
    let Derivation { lemmas, steps, .. } = derivation;
    let g = &mut Branch::new(logic, claim.formulas(), bytes);
    for (index, lemma) in lemmas.iter().enumerate() {
        let part = Part::Lemma(LemmaId::new(index));
        g.begin(lemma.first_fresh, &lemma.facts).map_err(|fault| Rejection::Part(part, fault))?;
        derive(g, part, &lemma.steps, &lemmas[..index])?;
    }
    let first_fresh = LabelId::new(claim.sequent().nodes.len());
    g.begin(first_fresh, &facts(logic, claim)?).map_err(|it| Rejection::Part(Part::Main, it))?;
    derive(g, Part::Main, steps, lemmas)?;

    let citations = derivation.all_steps().filter_map(|step| match step {
        Step::Lemma(lemma, _) => Some(*lemma),
        _ => None,
    });
    each_is_cited(lemmas.len(), citations)
}

/// The claim as a labelled sequent: its nodes are labels, and its blocks pairs.
///
/// A node fails only at a world that is not fallible, so `⊥` may be added on its right. That is done
/// where the right is empty, to give (⊥id) a formula to close on.
fn facts(logic: Logic, claim: &Claim) -> Result<Vec<Fact>, OutOfMemory> {
    let falsum = claim.formulas().find(&Formula::False);
    let mut facts = Vec::new();
    for (node, x) in claim.sequent().nodes.iter().zip((0..).map(LabelId)) {
        facts.try_extend(node.parent.map(|(parent, kind)| match kind {
            BlockKind::Modal => Fact::Access(LabelId(parent.0), x),
            BlockKind::Implication => Fact::Order(LabelId(parent.0), x),
        }))?;
        facts.try_extend(node.left.iter().map(|&a| Fact::Left(x, a)))?;
        facts.try_extend(node.right.iter().map(|&a| Fact::Right(x, a)))?;
        if node.right.is_empty() && !logic.has(Condition::Infallible) {
            facts.try_extend(falsum.map(|falsum| Fact::Right(x, falsum)))?;
        }
    }
    Ok(facts)
}

/// Checks that `steps` derive what `g` has begun with, with no branch and no step left over.
fn derive(g: &mut Branch, part: Part, steps: &[Step], lemmas: &[Lemma]) -> Outcome {
    for (index, step) in steps.iter().enumerate() {
        let outcome = if g.is_open() { rules::apply(g, step, lemmas) } else { Err(Fault::Surplus) };
        outcome.map_err(|fault| Rejection::Step { part, step: index, rule: step.name(), fault })?;
    }
    if g.is_open() { Err(Rejection::Part(part, Fault::Open)) } else { Ok(()) }
}
