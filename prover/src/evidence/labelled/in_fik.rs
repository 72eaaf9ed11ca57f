//! The engines for FIK as the chase's expert on the formulas at one label.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use fik_certs::logics::labelled::Fact;
use fik_certs::{Calculus, Claim, Formula, FormulaId, Formulas, Node, Sequent};

use super::from_nested::from_nested;
use crate::budget::{Budget, Limited};
use crate::evidence::derivation::from_nogoods::derive;
use crate::logic::draft::Part;
use crate::logic::labelled::Rules;
use crate::search::learning::Decision;
use crate::search::portfolio;

/// A formula of a question is copied, printed, read back, and looked up again.
const WORK_PER_FORMULA: usize = 60;

/// Setting up the engines takes this, however small the question.
const WORK_PER_QUESTION: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Modalities {
    Kept,
    /// What is left is intuitionistic logic, which each logic includes.
    AsAtoms,
}

/// A draft that derives some of these facts at label 0, if FIK does so by the logic's own rules.
pub fn derive_in_fik(facts: &[Fact], rules: Rules, budget: &Budget) -> Limited<Option<Vec<Part>>> {
    let mut root = Node::default();
    for &fact in facts {
        match fact {
            Fact::Left(_, f) => root.left.push(f),
            Fact::Right(_, f) => root.right.push(f),
            _ => {}
        }
    }
    if root.right.is_empty() && rules.is_fallible() {
        return Ok(None);
    }
    for modalities in [Modalities::Kept, Modalities::AsAtoms] {
        let Some((claim, ids)) = question(&root, rules.table, modalities) else { break };
        budget.spend(WORK_PER_QUESTION + WORK_PER_FORMULA * ids.len())?;
        let outcome = portfolio::decide(&claim, NonZeroUsize::MIN, budget)?;
        let Decision::Valid(known, nogood) = outcome.decision else { break };
        let derivation = derive(&claim, *known, nogood, Some(Calculus::Cc), budget)?;
        if let Some(parts) = from_nested(claim.sequent(), &derivation, &ids, rules, budget)? {
            return Ok(Some(parts));
        }
    }
    Ok(None)
}

/// The claim of one node, and for each of its formulas the one in `table` that it stands for.
fn question(
    root: &Node,
    table: &Formulas,
    modalities: Modalities,
) -> Option<(Claim, Vec<FormulaId>)> {
    let is_leaf = |formula: &Formula| match formula {
        Formula::Atom(_) => true,
        Formula::Box(_) | Formula::Dia(_) => modalities == Modalities::AsAtoms,
        _ => false,
    };
    let mut copies = BTreeMap::new();
    let mut stack: Vec<FormulaId> = root.formulas().map(|(_, f)| f).collect();
    while let Some(f) = stack.pop() {
        if copies.insert(f, f).is_none() && !is_leaf(&table[f]) {
            stack.extend(table[f].parts());
        }
    }
    let mut own = Formulas::default();
    for f in Vec::from_iter(copies.keys().copied()) {
        // A leaf is named by its number, which is how it is found again.
        let copy = match &table[f] {
            leaf if is_leaf(leaf) => Formula::Atom(format!("p{}", f.0).into()),
            whole => with_parts(whole, |part| copies[&part]),
        };
        copies.insert(f, own.add(copy));
    }
    let [left, right] =
        [&root.left, &root.right].map(|side| side.iter().map(|f| copies[f]).collect());
    let claim =
        Claim::new(&own, &Sequent { nodes: vec![Node { parent: None, left, right }] }).ok()?;
    let mut ids: Vec<FormulaId> = Vec::new();
    for formula in claim.formulas().entries() {
        ids.push(match formula {
            Formula::Atom(name) => FormulaId(name.strip_prefix('p')?.parse().ok()?),
            whole => table.find(&with_parts(whole, |part| ids[part.index()]))?,
        });
    }
    Some((claim, ids))
}

fn with_parts(formula: &Formula, image: impl Fn(FormulaId) -> FormulaId) -> Formula {
    match *formula {
        Formula::And(a, b) => Formula::And(image(a), image(b)),
        Formula::Or(a, b) => Formula::Or(image(a), image(b)),
        Formula::Imp(a, b) => Formula::Imp(image(a), image(b)),
        Formula::Box(a) => Formula::Box(image(a)),
        Formula::Dia(a) => Formula::Dia(image(a)),
        Formula::Atom(_) | Formula::True | Formula::False => formula.clone(),
    }
}
