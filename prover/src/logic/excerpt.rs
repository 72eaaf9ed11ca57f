//! Some formulas of a claim as a claim of their own, to be put to the engines for FIK.

use std::collections::BTreeMap;

use fik_certs::{Claim, Formula, FormulaId, Formulas, Node, Sequent};

/// A formula of an excerpt is copied, printed, read back, and looked up again.
const WORK_PER_FORMULA: usize = 60;

/// Setting up the engines takes this, however small the excerpt.
const WORK_PER_EXCERPT: usize = 2000;

/// What becomes of `□A` and `◇A`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Modalities {
    Kept,
    /// What is left is intuitionistic logic, which each logic includes.
    AsAtoms,
    /// Each is just A, as it is where each world is its own only successor.
    Erased,
}

/// The claim of one node. Each atom is named by the number of the formula that it stands for.
pub fn excerpt(root: &Node, table: &Formulas, modalities: Modalities) -> Option<Claim> {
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
        let copy = match &table[f] {
            leaf if is_leaf(leaf) => own.add(Formula::Atom(format!("p{}", f.0).into())),
            Formula::Box(a) | Formula::Dia(a) if modalities == Modalities::Erased => copies[a],
            whole => own.add(with_parts(whole, |part| copies[&part])),
        };
        copies.insert(f, copy);
    }
    let [left, right] =
        [&root.left, &root.right].map(|side| side.iter().map(|f| copies[f]).collect());
    Claim::new(&own, &Sequent { nodes: vec![Node { parent: None, left, right }] }).ok()
}

pub fn work(excerpt: &Claim) -> usize {
    WORK_PER_EXCERPT + WORK_PER_FORMULA * excerpt.formulas().entries().len()
}

/// The formula that an atom of an excerpt stands for.
pub fn original(atom: &Formula) -> Option<FormulaId> {
    let Formula::Atom(name) = atom else { return None };
    name.strip_prefix('p')?.parse().ok().map(FormulaId)
}

/// The same for each of its formulas, unless modalities were erased.
pub fn originals(excerpt: &Claim, table: &Formulas) -> Option<Vec<FormulaId>> {
    let mut ids: Vec<FormulaId> = Vec::new();
    for formula in excerpt.formulas().entries() {
        let found = || table.find(&with_parts(formula, |part| ids[part.index()]));
        ids.push(original(formula).or_else(found)?);
    }
    Some(ids)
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
