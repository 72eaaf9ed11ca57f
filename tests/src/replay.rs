//! A second opinion on each step of a derivation, from the prover's rules on whole sequents.

use fik::internals::{applicable, premises};
use fik_certs::{
    Calculus, Claim, Derivation, FormulaId, Formulas, Lemma, LemmaId, Rule, Sequent, Step,
};
use fik_check::Part;

/// The first fault: its part, and its step unless it is in the part as a whole.
pub type Fault = (Part, Option<usize>);

pub fn first_fault(claim: &Claim, derivation: &Derivation) -> Option<Fault> {
    let Derivation { calculus, lemmas, steps } = derivation;
    let parts = lemmas
        .iter()
        .enumerate()
        .map(|(index, lemma)| (Part::Lemma(LemmaId::new(index)), &lemma.sequent, &lemma.steps));
    for (index, (part, sequent, steps)) in
        parts.chain([(Part::Main, claim.sequent(), steps)]).enumerate()
    {
        match open_after(claim.formulas(), *calculus, &lemmas[..index], sequent, steps) {
            Ok(open) if open.is_empty() => {}
            result => return Some((part, result.err().flatten())),
        }
    }
    let all = || lemmas.iter().flat_map(|lemma| &lemma.steps).chain(steps);
    let is_cited =
        |id: &LemmaId| all().any(|step| matches!(step.rule, Rule::Lemma(cited, _) if cited == *id));
    (0..lemmas.len()).map(LemmaId::new).find(|id| !is_cited(id)).map(|id| (Part::Lemma(id), None))
}

/// The open leaves after some steps, the next one last, or the step that does not apply.
pub fn open_after(
    table: &Formulas,
    calculus: Calculus,
    lemmas: &[Lemma],
    sequent: &Sequent,
    steps: &[Step],
) -> Result<Vec<Sequent>, Option<usize>> {
    sequent.validate(table).map_err(|_| None)?;
    let mut open = vec![sequent.clone()];
    for (index, step) in steps.iter().enumerate() {
        let goal = open
            .pop()
            .filter(|goal| applies(table, calculus, lemmas, goal, step))
            .ok_or(Some(index))?;
        open.extend(premises(table, calculus, &goal, step).into_iter().rev());
    }
    Ok(open)
}

fn applies(
    table: &Formulas,
    calculus: Calculus,
    lemmas: &[Lemma],
    goal: &Sequent,
    step: &Step,
) -> bool {
    let includes = |big: &[FormulaId], small: &[FormulaId]| {
        let count = |list: &[FormulaId], f| list.iter().filter(|&other| other == f).count();
        small
            .iter()
            .all(|f| count(big, f) >= if calculus == Calculus::C { count(small, f) } else { 1 })
    };
    match &step.rule {
        Rule::ImpR1(_) if calculus == Calculus::C => false,
        Rule::Trans(copied, upper) => applicable(table, goal).iter().any(|other| {
            matches!(&other.rule, Rule::Trans(all, block) if other.node == step.node && block == upper && includes(all, copied))
        }),
        Rule::Lemma(id, blocks) => lemmas.get(id.index()).is_some_and(|Lemma { sequent, .. }| {
            let images = [&[step.node], &blocks[..]].concat();
            images.len() == sequent.nodes.len()
                && sequent.nodes.iter().zip(&images).enumerate().all(|(index, (node, image))| {
                    goal.nodes.get(image.index()).is_some_and(|target| {
                        includes(&target.left, &node.left)
                            && includes(&target.right, &node.right)
                            && node.parent.is_none_or(|(up, kind)| target.parent == Some((images[up.index()], kind)))
                            && (calculus == Calculus::Cc || !images[..index].contains(image))
                    })
                })
        }),
        _ => applicable(table, goal).contains(step),
    }
}
