//! A second opinion on each step of a derivation, from the prover's rules on whole sequents.

use fik::internals::{applicable, premises};
use fik_certs::{Calculus, Claim, Derivation, FormulaId, Formulas, Lemma, LemmaId};
use fik_certs::{Node, NodeId, Rule, Sequent, Step};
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
    match &step.rule {
        Rule::ImpR1(_) if calculus == Calculus::C => false,
        Rule::Trans(copied, upper) => applicable(table, goal).iter().any(|other| {
            let Rule::Trans(all, block) = &other.rule else { return false };
            other.node == step.node && block == upper && includes(calculus, all, copied)
        }),
        Rule::Lemma(id, blocks) => lemmas.get(id.index()).is_some_and(|lemma| {
            embeds(calculus, &lemma.sequent, goal, &[&[step.node], &blocks[..]].concat())
        }),
        _ => applicable(table, goal).contains(step),
    }
}

fn embeds(calculus: Calculus, lemma: &Sequent, goal: &Sequent, images: &[NodeId]) -> bool {
    let fits = |(index, node): (usize, &Node)| {
        let Some(target) = goal.nodes.get(images[index].index()) else { return false };
        let parent = node.parent.map(|(up, kind)| (images[up.index()], kind));
        includes(calculus, &target.left, &node.left)
            && includes(calculus, &target.right, &node.right)
            && (parent.is_none() || parent == target.parent)
            && (calculus == Calculus::Cc || !images[..index].contains(&images[index]))
    };
    images.len() == lemma.nodes.len() && lemma.nodes.iter().enumerate().all(fits)
}

fn includes(calculus: Calculus, big: &[FormulaId], small: &[FormulaId]) -> bool {
    let count = |list: &[FormulaId], f| list.iter().filter(|&other| other == f).count();
    small.iter().all(|f| count(big, f) >= if calculus == Calculus::C { count(small, f) } else { 1 })
}
