//! Walks a derivation: every lemma, then the claim, and in each every branch.

use fik_certs::{Claim, Derivation, FormulaId, Lemma, LemmaId, NodeId, Rule, Sequent, Side, Step};

use crate::branch::{Branch, Mark};
use crate::rules::{self, Premises};
use crate::{Fault, Part, Rejection, work::Work};

pub fn check(claim: &Claim, derivation: &Derivation, work: Work) -> Result<(), Rejection> {
    let Derivation { calculus, lemmas, steps } = derivation;
    let mut branch = Branch::new(claim.formulas(), *calculus, work);
    for (index, lemma) in lemmas.iter().enumerate() {
        let part = Part::Lemma(LemmaId::new(index));
        derive(&mut branch, part, &lemma.sequent, &lemma.steps, &lemmas[..index])?;
    }
    derive(&mut branch, Part::Main, claim.sequent(), steps, lemmas)?;

    let mut cited = vec![false; lemmas.len()];
    for step in lemmas.iter().flat_map(|lemma| &lemma.steps).chain(steps) {
        if let Rule::Lemma(lemma, _) = step.rule {
            cited[lemma.index()] = true;
        }
    }
    match cited.iter().position(|&cited| !cited) {
        Some(index) => Err(Rejection::Part(Part::Lemma(LemmaId::new(index)), Fault::Uncited)),
        None => Ok(()),
    }
}

/// Checks that `steps` derive `sequent`, with no branch and no step left over.
fn derive(
    branch: &mut Branch,
    part: Part,
    sequent: &Sequent,
    steps: &[Step],
    lemmas: &[Lemma],
) -> Result<(), Rejection> {
    branch.start(sequent).map_err(|fault| Rejection::Part(part, fault))?;
    let mut waiting = Vec::new();
    let mut open = true;
    for (index, step) in steps.iter().enumerate() {
        let reject = |fault| Rejection::Step { part, step: index, rule: step.rule.name(), fault };
        if !open {
            return Err(reject(Fault::Surplus));
        }
        open = advance(branch, &mut waiting, step, lemmas).map_err(reject)?;
    }
    if open { Err(Rejection::Part(part, Fault::Open)) } else { Ok(()) }
}

/// A second premise: its conclusion, and the formula there that gives way to one of its parts.
struct Waiting {
    conclusion: Mark,
    node: NodeId,
    side: Side,
    principal: FormulaId,
    part: FormulaId,
}

/// Applies a step, and moves to the next open premise. Returns whether there is one.
fn advance(
    branch: &mut Branch,
    waiting: &mut Vec<Waiting>,
    step: &Step,
    lemmas: &[Lemma],
) -> Result<bool, Fault> {
    let conclusion = branch.mark();
    match rules::apply(branch, step, lemmas)? {
        Premises::One => {}
        Premises::Two(side, principal, part) => {
            waiting.push(Waiting { conclusion, node: step.node, side, principal, part });
        }
        Premises::None => {
            let Some(next) = waiting.pop() else { return Ok(false) };
            branch.undo(next.conclusion);
            branch.consume(next.node, next.side, next.principal)?;
            branch.add(next.node, next.side, next.part)?;
        }
    }
    Ok(true)
}
