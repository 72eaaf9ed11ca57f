//! Walks a derivation: every lemma, then the claim, and in each every branch.

use fik_certs::{Claim, Derivation, Lemma, LemmaId, Rule, Sequent, Step, memory};

use crate::{Fault, Part, Rejection, branch::Branch, rules};

type Outcome = Result<(), Rejection>;

/// Checks a derivation of the claim, under the limits for a file of so many bytes.
pub fn check(claim: &Claim, derivation: &Derivation, bytes: usize) -> Outcome {
    let Derivation { calculus, lemmas, steps } = derivation;
    let branch = &mut Branch::new(claim.formulas(), *calculus, bytes)?;
    for (index, lemma) in lemmas.iter().enumerate() {
        let part = Part::Lemma(LemmaId::new(index));
        derive(branch, part, &lemma.sequent, &lemma.steps, &lemmas[..index])?;
    }
    derive(branch, Part::Main, claim.sequent(), steps, lemmas)?;

    let all_steps = lemmas.iter().flat_map(|lemma| &lemma.steps).chain(steps);
    let citations = all_steps.filter_map(|step| match step.rule {
        Rule::Lemma(lemma, _) => Some(lemma),
        _ => None,
    });
    each_is_cited(lemmas.len(), citations)
}

/// Checks that `steps` derive `goal` from `lemmas`, with no branch and no step left over.
fn derive(g: &mut Branch, part: Part, goal: &Sequent, steps: &[Step], lemmas: &[Lemma]) -> Outcome {
    g.begin(goal).map_err(|fault| Rejection::Part(part, fault))?;
    for (index, step) in steps.iter().enumerate() {
        let reject = |fault| Rejection::Step { part, step: index, rule: step.rule.name(), fault };
        if !g.is_open() {
            return Err(reject(Fault::Surplus));
        }
        rules::apply(g, step, lemmas).map_err(reject)?;
    }
    if g.is_open() { Err(Rejection::Part(part, Fault::Open)) } else { Ok(()) }
}

/// Requires that each of so many lemmas is cited. The citations have been checked.
pub fn each_is_cited(lemmas: usize, citations: impl Iterator<Item = LemmaId>) -> Outcome {
    let mut is_cited: Vec<bool> = memory::defaults(lemmas)?;
    citations.for_each(|lemma| is_cited[lemma.index()] = true);
    match is_cited.iter().position(|&is_cited| !is_cited) {
        Some(index) => Err(Rejection::Part(Part::Lemma(LemmaId::new(index)), Fault::Uncited)),
        None => Ok(()),
    }
}
