//! The rules that every logic has, one function each, and then the citing of a lemma.
//!
//! A rule only adds. So a figure shows below its line the facts that the rule needs, and above it
//! what each premise adds. A starred label is fresh. Each function checks that its rule applies to
//! the branch `g`, and closes `g` or changes it into the first premise.

use fik_certs::logics::Condition;
use fik_certs::logics::labelled::Fact::{Access, Left, Order, Right, Successor};
use fik_certs::logics::labelled::{Lemma, Step};
use fik_certs::{Formula, FormulaId, LabelId, LemmaId};

use super::branch::{Branch, Outcome};
use super::conditional;
use crate::{Fault, Limit};

/// Applies one step. `lemmas` are those already checked.
pub fn apply(g: &mut Branch, step: &Step, lemmas: &[Lemma]) -> Outcome {
    match *step {
        Step::Id(x, a) => id(g, x, a),
        Step::TopR(x) => top_r(g, x),
        Step::BotId(x, a) => bot_id(g, x, a),
        Step::Mon(x, y, a) => mon(g, x, y, a),
        Step::AndL(x, f) => and_l(g, x, f),
        Step::AndR(x, f) => and_r(g, x, f),
        Step::OrL(x, f) => or_l(g, x, f),
        Step::OrR(x, f) => or_r(g, x, f),
        Step::ImpL(x, f) => imp_l(g, x, f),
        Step::ImpR(x, f) => imp_r(g, x, f),
        Step::ImpR1(x, f) => imp_r1(g, x, f),
        Step::BoxL(x, y, f) => box_l(g, x, y, f),
        Step::BoxR(x, f) => box_r(g, x, f),
        Step::DiaL(x, f) => dia_l(g, x, f),
        Step::DiaR(x, f) => dia_r(g, x, f),
        Step::SuccR(x, y, a) => succ_r(g, x, y, a),
        Step::BotAlong(x, y) => bot_along(g, x, y),
        Step::BotSerial(x) => bot_serial(g, x),
        Step::Cut(x, a) => cut(g, x, a),
        Step::Lemma(lemma, ref images) => cite(g, lemmas, lemma, images),
        Step::BotL(x) => conditional::bot_l(g, x),
        Step::DiaR1(x, y, f) => conditional::dia_r1(g, x, y, f),
        Step::BoxR1(x, f) => conditional::box_r1(g, x, f),
        Step::Forward(x, y, z) => conditional::forward(g, x, y, z),
        Step::Backward(x, y, z) => conditional::backward(g, x, y, z),
        Step::Downward(x, y, z) => conditional::downward(g, x, y, z),
        Step::Classical(x, y) => conditional::classical(g, x, y),
        Step::Serial(x) => conditional::serial(g, x),
        Step::Reflexive(x) => conditional::reflexive(g, x),
        Step::Symmetric(x, y) => conditional::symmetric(g, x, y),
        Step::Transitive(x, y, z) => conditional::transitive(g, x, y, z),
        Step::Euclidean(x, y, z) => conditional::euclidean(g, x, y, z),
        // There is no other step, but the type may grow.
        _ => Err(Limit::Unknown.into()),
    }
}

/// ```text
/// ─────────── (id)
/// x: A ⇒ x: A
/// ```
fn id(g: &mut Branch, x: LabelId, a: FormulaId) -> Outcome {
    g.has(Left(x, a))?;
    g.has(Right(x, a))?;
    g.close()
}

/// ```text
/// ────── (⊤R)
/// ⇒ x: ⊤
/// ```
fn top_r(g: &mut Branch, x: LabelId) -> Outcome {
    g.has(Right(x, g.verum()?))?;
    g.close()
}

/// ```text
/// ─────────── (⊥id)
/// x: ⊥ ⇒ x: A
/// ```
fn bot_id(g: &mut Branch, x: LabelId, a: FormulaId) -> Outcome {
    g.has(Left(x, g.falsum()?))?;
    g.has(Right(x, a))?;
    g.close()
}

/// ```text
/// y: A ⇒
/// ───────────── (mon)
/// x ≤ y, x: A ⇒
/// ```
fn mon(g: &mut Branch, x: LabelId, y: LabelId, a: FormulaId) -> Outcome {
    g.has(Order(x, y))?;
    g.has(Left(x, a))?;
    g.add(Left(y, a))
}

/// ```text
/// x: A, x: B ⇒
/// ──────────── (∧L)
/// x: A ∧ B ⇒
/// ```
fn and_l(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::And(a, b) = g.has_left(x, f)? else { return Err(Fault::Connective) };
    g.add(Left(x, a))?;
    g.add(Left(x, b))
}

/// ```text
/// ⇒ x: A    ⇒ x: B
/// ──────────────── (∧R)
/// ⇒ x: A ∧ B
/// ```
fn and_r(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::And(a, b) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    g.second_premise(Right(x, b))?;
    g.add(Right(x, a))
}

/// ```text
/// x: A ⇒    x: B ⇒
/// ──────────────── (∨L)
/// x: A ∨ B ⇒
/// ```
fn or_l(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Or(a, b) = g.has_left(x, f)? else { return Err(Fault::Connective) };
    g.second_premise(Left(x, b))?;
    g.add(Left(x, a))
}

/// ```text
/// ⇒ x: A, x: B
/// ──────────── (∨R)
/// ⇒ x: A ∨ B
/// ```
fn or_r(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Or(a, b) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    g.add(Right(x, a))?;
    g.add(Right(x, b))
}

/// ```text
/// ⇒ x: A    x: B ⇒
/// ──────────────── (⊃L)
/// x: A ⊃ B ⇒
/// ```
fn imp_l(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Imp(a, b) = g.has_left(x, f)? else { return Err(Fault::Connective) };
    g.second_premise(Left(x, b))?;
    g.add(Right(x, a))
}

/// ```text
/// x ≤ y*, y: A ⇒ y: B
/// ─────────────────── (⊃R)
/// ⇒ x: A ⊃ B
/// ```
fn imp_r(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Imp(a, b) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    let y = g.fresh()?;
    g.add(Order(x, y))?;
    g.add(Left(y, a))?;
    g.add(Right(y, b))
}

/// ```text
/// x: A ⇒ x: B
/// ─────────────── (⊃R1), where a classical logic does not need x: A
/// x: A ⇒ x: A ⊃ B
/// ```
fn imp_r1(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Imp(a, b) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    if !g.logic.has(Condition::Classical) {
        g.has(Left(x, a))?;
    }
    g.add(Left(x, a))?;
    g.add(Right(x, b))
}

/// ```text
/// y: A ⇒
/// ────────────── (□L)
/// x R y, x: □A ⇒
/// ```
fn box_l(g: &mut Branch, x: LabelId, y: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Box(a) = g.has_left(x, f)? else { return Err(Fault::Connective) };
    g.has(Access(x, y))?;
    g.add(Left(y, a))
}

/// ```text
/// x ≤ y*, y R z* ⇒ z: A
/// ───────────────────── (□R)
/// ⇒ x: □A
/// ```
fn box_r(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Box(a) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    let y = g.fresh()?;
    let z = g.fresh()?;
    g.add(Order(x, y))?;
    g.add(Access(y, z))?;
    g.add(Right(z, a))
}

/// ```text
/// x R y*, y: A ⇒
/// ────────────── (◇L)
/// x: ◇A ⇒
/// ```
fn dia_l(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Dia(a) = g.has_left(x, f)? else { return Err(Fault::Connective) };
    let y = g.fresh()?;
    g.add(Access(x, y))?;
    g.add(Left(y, a))
}

/// ```text
/// x ≤ y* ⇒ y: ◆A
/// ────────────── (◇R)
/// ⇒ x: ◇A
/// ```
fn dia_r(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    let &Formula::Dia(a) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    let y = g.fresh()?;
    g.add(Order(x, y))?;
    g.add(Successor(y, a))
}

/// ```text
/// ⇒ y: A
/// ───────────── (◆R)
/// x R y ⇒ x: ◆A
/// ```
fn succ_r(g: &mut Branch, x: LabelId, y: LabelId, a: FormulaId) -> Outcome {
    g.has(Successor(x, a))?;
    g.has(Access(x, y))?;
    g.add(Right(y, a))
}

/// ```text
/// y: ⊥ ⇒
/// ───────────── (⊥ along R)
/// x R y, x: ⊥ ⇒
/// ```
fn bot_along(g: &mut Branch, x: LabelId, y: LabelId) -> Outcome {
    g.has(Left(x, g.falsum()?))?;
    g.has(Access(x, y))?;
    g.add(Left(y, g.falsum()?))
}

/// ```text
/// x R t* ⇒
/// ──────── (⊥ serial)
/// x: ⊥ ⇒
/// ```
fn bot_serial(g: &mut Branch, x: LabelId) -> Outcome {
    g.has(Left(x, g.falsum()?))?;
    let t = g.fresh()?;
    g.add(Access(x, t))
}

/// ```text
/// ⇒ x: A    x: A ⇒
/// ──────────────── (cut), for a label x and a subformula A of the claim
/// ⇒
/// ```
fn cut(g: &mut Branch, x: LabelId, a: FormulaId) -> Outcome {
    g.is_in_range(Left(x, a))?;
    g.second_premise(Left(x, a))?;
    g.add(Right(x, a))
}

/// Closes a branch that has each fact of an earlier lemma, once its labels are replaced by `images`.
fn cite(g: &mut Branch, lemmas: &[Lemma], id: LemmaId, images: &[LabelId]) -> Outcome {
    let lemma = lemmas.get(id.index()).ok_or(Fault::NoSuchLemma(id))?;
    if images.len() != lemma.first_fresh.index() {
        return Err(Fault::ImageCount);
    }
    images.iter().try_for_each(|&x| g.has_label(x))?;
    g.work.spend(lemma.facts.len())?;
    // The lemma has been checked, so its facts name only its own labels.
    let image = |x: LabelId| images[x.index()];
    for &fact in &lemma.facts {
        g.has(match fact {
            Order(x, y) => Order(image(x), image(y)),
            Access(x, y) => Access(image(x), image(y)),
            Left(x, a) => Left(image(x), a),
            Right(x, a) => Right(image(x), a),
            Successor(x, a) => Successor(image(x), a),
            _ => return Err(Limit::Unknown.into()),
        })?;
    }
    g.close()
}
