//! The rules of Figure 1, one function each, then (⊃R1') and the citing of a lemma.
//!
//! Each function is given the conclusion as a branch `g` whose node `n` fills the context `G{ }`.
//! It checks that the rule applies, and closes `g` or changes it into the first premise. `consume`
//! does nothing in CC_FIK, which makes each rule its cumulative variant. A rule with two premises
//! first sets the second aside: the conclusion, with the principal formula consumed and a part added.

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::Side::{Left, Right};
use fik_certs::memory::{self, Grow};
use fik_certs::{Calculus, Formula, FormulaId, Lemma, LemmaId, NodeId, Rule, Step};

use crate::branch::{Branch, Outcome};
use crate::{Fault, contents::Member};

/// Applies one step. `lemmas` are those already checked.
pub fn apply(g: &mut Branch, &Step { node: n, ref rule }: &Step, lemmas: &[Lemma]) -> Outcome {
    match *rule {
        Rule::BotL => bot_l(g, n),
        Rule::TopR => top_r(g, n),
        Rule::Id(f) => id(g, n, f),
        Rule::AndL(f) => and_l(g, n, f),
        Rule::AndR(f) => and_r(g, n, f),
        Rule::OrL(f) => or_l(g, n, f),
        Rule::OrR(f) => or_r(g, n, f),
        Rule::ImpL(f) => imp_l(g, n, f),
        Rule::ImpR(f) => imp_r(g, n, f),
        Rule::BoxL(f, block) => box_l(g, n, f, block),
        Rule::BoxR(f) => box_r(g, n, f),
        Rule::DiaL(f) => dia_l(g, n, f),
        Rule::DiaR(f, block) => dia_r(g, n, f, block),
        Rule::Trans(ref copied, upper) => trans(g, n, copied, upper),
        Rule::Inter(block, upper) => inter(g, n, block, upper),
        Rule::ImpR1(f) => imp_r1(g, n, f),
        Rule::Lemma(lemma, ref blocks) => cite(g, n, lemmas, lemma, blocks),
    }
}

/// ```text
/// ─────────────── (⊥L)
/// G{Γ, ⊥ ⇒ Δ}
/// ```
fn bot_l(g: &mut Branch, n: NodeId) -> Outcome {
    g.has_constant(n, Left, Formula::False, "false")?;
    g.close()
}

/// ```text
/// ─────────────── (⊤R)
/// G{Γ ⇒ ⊤, Δ}
/// ```
fn top_r(g: &mut Branch, n: NodeId) -> Outcome {
    g.has_constant(n, Right, Formula::True, "true")?;
    g.close()
}

/// ```text
/// ─────────────── (id)
/// G{Γ, A ⇒ Δ, A}
/// ```
fn id(g: &mut Branch, n: NodeId, a: FormulaId) -> Outcome {
    g.has(n, Left, a)?;
    g.has(n, Right, a)?;
    g.close()
}

/// ```text
/// G{A, B, Γ ⇒ Δ}
/// ─────────────── (∧L)
/// G{A ∧ B, Γ ⇒ Δ}
/// ```
fn and_l(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::And(a, b) = g.has(n, Left, f)? else { return Err(Fault::Connective) };
    g.consume(n, Left, f)?;
    g.add(n, Left, a)?;
    g.add(n, Left, b)
}

/// ```text
/// G{Γ ⇒ Δ, A}    G{Γ ⇒ Δ, B}
/// ────────────────────────── (∧R)
/// G{Γ ⇒ Δ, A ∧ B}
/// ```
fn and_r(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::And(a, b) = g.has(n, Right, f)? else { return Err(Fault::Connective) };
    g.second_premise_replaces(n, Right, f, b)?;
    g.consume(n, Right, f)?;
    g.add(n, Right, a)
}

/// ```text
/// G{Γ, A ⇒ Δ}    G{Γ, B ⇒ Δ}
/// ────────────────────────── (∨L)
/// G{Γ, A ∨ B ⇒ Δ}
/// ```
fn or_l(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::Or(a, b) = g.has(n, Left, f)? else { return Err(Fault::Connective) };
    g.second_premise_replaces(n, Left, f, b)?;
    g.consume(n, Left, f)?;
    g.add(n, Left, a)
}

/// ```text
/// G{Γ ⇒ Δ, A, B}
/// ─────────────── (∨R)
/// G{Γ ⇒ Δ, A ∨ B}
/// ```
fn or_r(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::Or(a, b) = g.has(n, Right, f)? else { return Err(Fault::Connective) };
    g.consume(n, Right, f)?;
    g.add(n, Right, a)?;
    g.add(n, Right, b)
}

/// ```text
/// G{Γ, A ⊃ B ⇒ A, Δ}    G{Γ, B ⇒ Δ}
/// ───────────────────────────────── (⊃L)
/// G{Γ, A ⊃ B ⇒ Δ}
/// ```
fn imp_l(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::Imp(a, b) = g.has(n, Left, f)? else { return Err(Fault::Connective) };
    g.second_premise_replaces(n, Left, f, b)?;
    g.add(n, Right, a)
}

/// ```text
/// G{Γ ⇒ Δ, ⟨A ⇒ B⟩}
/// ───────────────── (⊃R)
/// G{Γ ⇒ Δ, A ⊃ B}
/// ```
fn imp_r(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::Imp(a, b) = g.has(n, Right, f)? else { return Err(Fault::Connective) };
    g.consume(n, Right, f)?;
    let upper = g.add_block(n, Implication)?;
    g.add(upper, Left, a)?;
    g.add(upper, Right, b)
}

/// ```text
/// G{Γ, □A ⇒ Δ, [Σ, A ⇒ Π]}
/// ──────────────────────── (□L)
/// G{Γ, □A ⇒ Δ, [Σ ⇒ Π]}
/// ```
fn box_l(g: &mut Branch, n: NodeId, f: FormulaId, block: NodeId) -> Outcome {
    let &Formula::Box(a) = g.has(n, Left, f)? else { return Err(Fault::Connective) };
    g.has_block(n, Modal, block)?;
    g.add(block, Left, a)
}

/// ```text
/// G{Γ ⇒ Δ, ⟨ ⇒ [ ⇒ A]⟩}
/// ───────────────────── (□R)
/// G{Γ ⇒ Δ, □A}
/// ```
fn box_r(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::Box(a) = g.has(n, Right, f)? else { return Err(Fault::Connective) };
    g.consume(n, Right, f)?;
    let upper = g.add_block(n, Implication)?;
    let block = g.add_block(upper, Modal)?;
    g.add(block, Right, a)
}

/// ```text
/// G{Γ ⇒ Δ, [A ⇒ ]}
/// ──────────────── (◇L)
/// G{Γ, ◇A ⇒ Δ}
/// ```
fn dia_l(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    let &Formula::Dia(a) = g.has(n, Left, f)? else { return Err(Fault::Connective) };
    g.consume(n, Left, f)?;
    let block = g.add_block(n, Modal)?;
    g.add(block, Left, a)
}

/// ```text
/// G{Γ ⇒ Δ, ◇A, [Σ ⇒ Π, A]}
/// ──────────────────────── (◇R)
/// G{Γ ⇒ Δ, ◇A, [Σ ⇒ Π]}
/// ```
fn dia_r(g: &mut Branch, n: NodeId, f: FormulaId, block: NodeId) -> Outcome {
    let &Formula::Dia(a) = g.has(n, Right, f)? else { return Err(Fault::Connective) };
    g.has_block(n, Modal, block)?;
    g.add(block, Right, a)
}

/// ```text
/// G{Γ, Γ' ⇒ Δ, ⟨Γ', Σ ⇒ Π⟩}
/// ───────────────────────── (trans)
/// G{Γ, Γ' ⇒ Δ, ⟨Σ ⇒ Π⟩}
/// ```
fn trans(g: &mut Branch, n: NodeId, copied: &[FormulaId], upper: NodeId) -> Outcome {
    g.has_block(n, Implication, upper)?;
    g.has_all(n, Left, copied)?;
    copied.iter().try_for_each(|&f| g.add(upper, Left, f))
}

/// ```text
/// G{Γ ⇒ Δ, ⟨Σ ⇒ Π, [Λ ⇒ Θ*]⟩, [Λ ⇒ Θ]}
/// ──────────────────────────────────── (inter)
/// G{Γ ⇒ Δ, ⟨Σ ⇒ Π⟩, [Λ ⇒ Θ]}
/// ```
fn inter(g: &mut Branch, n: NodeId, block: NodeId, upper: NodeId) -> Outcome {
    g.has_block(n, Modal, block)?;
    g.has_block(n, Implication, upper)?;
    star(g, block, upper)
}

/// Adds `[Λ ⇒ Θ*]` to `target`, where `block` is `[Λ ⇒ Θ]`: left formulas and modal blocks are
/// copied at every depth, and nothing else. The copies are numbered depth first.
fn star(g: &mut Branch, block: NodeId, target: NodeId) -> Outcome {
    let mut to_copy = memory::collect([(block, target)])?;
    while let Some((original, parent)) = to_copy.pop() {
        let copy = g.add_block(parent, Modal)?;
        for member in g.left_and_modal(original)?.into_iter().rev() {
            match member {
                Member::Formula(Left, f) => g.add(copy, Left, f)?,
                Member::Block(Modal, inner) => to_copy.try_push((inner, copy))?,
                Member::Formula(Right, _) | Member::Block(Implication, _) => {}
            }
        }
    }
    Ok(())
}

/// ```text
/// G{Γ ⇒ Δ, A ⊃ B, B}
/// ────────────────── (⊃R1'), if A ∈ Γ
/// G{Γ ⇒ Δ, A ⊃ B}
/// ```
fn imp_r1(g: &mut Branch, n: NodeId, f: FormulaId) -> Outcome {
    if g.calculus == Calculus::C {
        return Err(Fault::NotInFigure1);
    }
    let &Formula::Imp(a, b) = g.has(n, Right, f)? else { return Err(Fault::Connective) };
    g.has(n, Left, a)?;
    g.add(n, Right, b)
}

/// Closes a branch that contains an earlier lemma: its root at `n`, and its blocks at `blocks`.
fn cite(g: &mut Branch, n: NodeId, lemmas: &[Lemma], id: LemmaId, blocks: &[NodeId]) -> Outcome {
    let nodes = &lemmas.get(id.index()).ok_or(Fault::NoSuchLemma(id))?.sequent.nodes;
    let mut images = memory::collect([n].iter().chain(blocks).copied())?;
    if images.len() != nodes.len() {
        return Err(Fault::MapLength);
    }
    for (node, &image) in nodes.iter().zip(&images) {
        if let Some((parent, kind)) = node.parent {
            g.has_block(images[parent.index()], kind, image)?;
        }
        g.has_all(image, Left, &node.left)?;
        g.has_all(image, Right, &node.right)?;
    }
    images.sort_unstable();
    if g.calculus == Calculus::C && images.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(Fault::NotInjective);
    }
    g.close()
}
