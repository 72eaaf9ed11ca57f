//! What each rule asks of its conclusion, and how its premises differ from it.

use fik_certs::Side::{Left, Right};
use fik_certs::{BlockKind, Formula, FormulaId, Formulas, NodeId, Rule, Side, Step};
use smallvec::{SmallVec, smallvec};

/// One difference between a conclusion and a premise.
#[derive(Clone, Copy, Debug)]
pub enum Edit {
    /// The principal formula goes, in C_FIK.
    Consume(Side, FormulaId),
    Add(NodeId, Side, FormulaId),
    /// An empty block inside this node, with the next free number.
    Open(NodeId, BlockKind),
}

pub type Edits = SmallVec<[Edit; 4]>;

pub fn premise_count(rule: &Rule) -> usize {
    match rule {
        Rule::BotL | Rule::TopR | Rule::Id(_) | Rule::Lemma(..) => 0,
        Rule::AndR(_) | Rule::OrL(_) | Rule::ImpL(_) => 2,
        _ => 1,
    }
}

/// The formulas that a rule needs at its node. Those of a lemma are in its statement.
pub fn needs(table: &Formulas, rule: &Rule) -> SmallVec<[(Side, FormulaId); 2]> {
    let constant = |side, formula| table.find(&formula).map(|id| (side, id)).into_iter().collect();
    match *rule {
        Rule::BotL => constant(Left, Formula::False),
        Rule::TopR => constant(Right, Formula::True),
        Rule::Id(f) => smallvec![(Left, f), (Right, f)],
        Rule::AndL(f) | Rule::OrL(f) | Rule::ImpL(f) | Rule::BoxL(f, _) | Rule::DiaL(f) => {
            smallvec![(Left, f)]
        }
        Rule::AndR(f) | Rule::OrR(f) | Rule::ImpR(f) | Rule::BoxR(f) | Rule::DiaR(f, _) => {
            smallvec![(Right, f)]
        }
        Rule::ImpR1(f) => smallvec![(Right, f), (Left, parts(table, f).0)],
        Rule::Trans(ref copied, _) => copied.iter().map(|&f| (Left, f)).collect(),
        Rule::Inter(..) | Rule::Lemma(..) => SmallVec::new(),
    }
}

/// The blocks that a rule names.
pub fn blocks(rule: &Rule) -> SmallVec<[NodeId; 2]> {
    match *rule {
        Rule::BoxL(_, block) | Rule::DiaR(_, block) | Rule::Trans(_, block) => smallvec![block],
        Rule::Inter(block, upper) => smallvec![block, upper],
        Rule::Lemma(_, ref blocks) => blocks[..].into(),
        _ => SmallVec::new(),
    }
}

/// The same step at other nodes.
pub fn moved(step: &Step, image: impl Fn(NodeId) -> NodeId) -> Step {
    let rule = match &step.rule {
        &Rule::BoxL(f, block) => Rule::BoxL(f, image(block)),
        &Rule::DiaR(f, block) => Rule::DiaR(f, image(block)),
        &Rule::Inter(block, upper) => Rule::Inter(image(block), image(upper)),
        Rule::Trans(copied, upper) => Rule::Trans(copied.clone(), image(*upper)),
        Rule::Lemma(lemma, blocks) => {
            Rule::Lemma(*lemma, blocks.iter().map(|&block| image(block)).collect())
        }
        local => local.clone(),
    };
    Step { node: image(step.node), rule }
}

/// How premise 0 or 1 of a step comes from its conclusion, whose next free node is `fresh`.
/// What (inter) copies depends on the sequent, and is left to the caller.
pub fn edits(table: &Formulas, step: &Step, premise: usize, fresh: NodeId) -> Edits {
    use Edit::{Add, Consume, Open};
    let node = step.node;
    let first = |f| parts(table, f).0;
    let last = |f| parts(table, f).1;
    let part = |f| if premise == 0 { first(f) } else { last(f) };
    let both = |s, f| smallvec![Consume(s, f), Add(node, s, first(f)), Add(node, s, last(f))];
    let either = |side, f| smallvec![Consume(side, f), Add(node, side, part(f))];
    match step.rule {
        Rule::BotL | Rule::TopR | Rule::Id(_) | Rule::Lemma(..) | Rule::Inter(..) => Edits::new(),
        Rule::AndL(f) => both(Left, f),
        Rule::OrR(f) => both(Right, f),
        Rule::AndR(f) => either(Right, f),
        Rule::OrL(f) => either(Left, f),
        Rule::ImpL(f) if premise == 0 => smallvec![Add(node, Right, first(f))],
        Rule::ImpL(f) => either(Left, f),
        Rule::ImpR(f) => smallvec![
            Consume(Right, f),
            Open(node, BlockKind::Implication),
            Add(fresh, Left, first(f)),
            Add(fresh, Right, last(f)),
        ],
        Rule::ImpR1(f) => smallvec![Add(node, Right, last(f))],
        Rule::BoxL(f, block) => smallvec![Add(block, Left, first(f))],
        Rule::BoxR(f) => smallvec![
            Consume(Right, f),
            Open(node, BlockKind::Implication),
            Open(fresh, BlockKind::Modal),
            Add(NodeId(fresh.0 + 1), Right, first(f)),
        ],
        Rule::DiaL(f) => {
            smallvec![Consume(Left, f), Open(node, BlockKind::Modal), Add(fresh, Left, first(f))]
        }
        Rule::DiaR(f, block) => smallvec![Add(block, Right, first(f))],
        Rule::Trans(ref copied, upper) => copied.iter().map(|&f| Add(upper, Left, f)).collect(),
    }
}

/// The first and the last immediate subformula. A formula with none stands for both.
pub fn parts(table: &Formulas, id: FormulaId) -> (FormulaId, FormulaId) {
    let formula = &table[id];
    (formula.parts().next().unwrap_or(id), formula.parts().last().unwrap_or(id))
}

/// For each step with two premises, where the derivation of the second begins.
pub fn second_premises(steps: &[Step]) -> Vec<usize> {
    let mut second = vec![0; steps.len()];
    let mut waiting = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        match premise_count(&step.rule) {
            0 => waiting.pop().into_iter().for_each(|fork: usize| second[fork] = index + 1),
            2 => waiting.push(index),
            _ => {}
        }
    }
    second
}
