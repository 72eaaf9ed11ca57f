//! The rules that need a condition of the logic. Their figures are read as in `rules`.

use fik_certs::logics::Condition::*;
use fik_certs::logics::labelled::Fact::{Access, Left, Order, Right};
use fik_certs::{Formula, FormulaId, LabelId};

use super::branch::{Branch, Outcome};
use crate::Fault;

/// ```text
/// ────── (⊥L), if infallible
/// x: ⊥ ⇒
/// ```
pub fn bot_l(g: &mut Branch, x: LabelId) -> Outcome {
    g.needs(Infallible)?;
    g.has(Left(x, g.falsum()?))?;
    g.close()
}

/// ```text
/// ⇒ y: A
/// ───────────── (◇R1), if forward confluent
/// x R y ⇒ x: ◇A
/// ```
pub fn dia_r1(g: &mut Branch, x: LabelId, y: LabelId, f: FormulaId) -> Outcome {
    g.needs(ForwardConfluent)?;
    let &Formula::Dia(a) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    g.has(Access(x, y))?;
    g.add(Right(y, a))
}

/// ```text
/// x R y* ⇒ y: A
/// ───────────── (□R1), if downward confluent, or both classical and forward confluent
/// ⇒ x: □A
/// ```
pub fn box_r1(g: &mut Branch, x: LabelId, f: FormulaId) -> Outcome {
    if !(g.logic.has(Classical) && g.logic.has(ForwardConfluent)) {
        g.needs(DownwardConfluent)?;
    }
    let &Formula::Box(a) = g.has_right(x, f)? else { return Err(Fault::Connective) };
    let y = g.fresh()?;
    g.add(Access(x, y))?;
    g.add(Right(y, a))
}

/// ```text
/// y R t*, z ≤ t ⇒
/// ─────────────── (forward)
/// x ≤ y, x R z ⇒
/// ```
pub fn forward(g: &mut Branch, x: LabelId, y: LabelId, z: LabelId) -> Outcome {
    g.needs(ForwardConfluent)?;
    g.has(Order(x, y))?;
    g.has(Access(x, z))?;
    let t = g.fresh()?;
    g.add(Access(y, t))?;
    g.add(Order(z, t))
}

/// ```text
/// x ≤ t*, t R z ⇒
/// ─────────────── (backward)
/// x R y, y ≤ z ⇒
/// ```
pub fn backward(g: &mut Branch, x: LabelId, y: LabelId, z: LabelId) -> Outcome {
    g.needs(BackwardConfluent)?;
    g.has(Access(x, y))?;
    g.has(Order(y, z))?;
    let t = g.fresh()?;
    g.add(Order(x, t))?;
    g.add(Access(t, z))
}

/// ```text
/// x R t*, t ≤ z ⇒
/// ─────────────── (downward)
/// x ≤ y, y R z ⇒
/// ```
pub fn downward(g: &mut Branch, x: LabelId, y: LabelId, z: LabelId) -> Outcome {
    g.needs(DownwardConfluent)?;
    g.has(Order(x, y))?;
    g.has(Access(y, z))?;
    let t = g.fresh()?;
    g.add(Access(x, t))?;
    g.add(Order(t, z))
}

/// ```text
/// y ≤ x ⇒
/// ─────── (classical)
/// x ≤ y ⇒
/// ```
pub fn classical(g: &mut Branch, x: LabelId, y: LabelId) -> Outcome {
    g.needs(Classical)?;
    g.has(Order(x, y))?;
    g.add(Order(y, x))
}

/// ```text
/// x R t* ⇒
/// ──────── (serial), for a label x
/// ⇒
/// ```
pub fn serial(g: &mut Branch, x: LabelId) -> Outcome {
    g.needs(Serial)?;
    g.has_label(x)?;
    let t = g.fresh()?;
    g.add(Access(x, t))
}

/// ```text
/// x R x ⇒
/// ─────── (reflexive), for a label x
/// ⇒
/// ```
pub fn reflexive(g: &mut Branch, x: LabelId) -> Outcome {
    g.needs(Reflexive)?;
    g.has_label(x)?;
    g.add(Access(x, x))
}

/// ```text
/// y R x ⇒
/// ─────── (symmetric)
/// x R y ⇒
/// ```
pub fn symmetric(g: &mut Branch, x: LabelId, y: LabelId) -> Outcome {
    g.needs(Symmetric)?;
    g.has(Access(x, y))?;
    g.add(Access(y, x))
}

/// ```text
/// x R z ⇒
/// ────────────── (transitive)
/// x R y, y R z ⇒
/// ```
pub fn transitive(g: &mut Branch, x: LabelId, y: LabelId, z: LabelId) -> Outcome {
    g.needs(Transitive)?;
    g.has(Access(x, y))?;
    g.has(Access(y, z))?;
    g.add(Access(x, z))
}

/// ```text
/// y R z ⇒
/// ────────────── (euclidean)
/// x R y, x R z ⇒
/// ```
pub fn euclidean(g: &mut Branch, x: LabelId, y: LabelId, z: LabelId) -> Outcome {
    g.needs(Euclidean)?;
    g.has(Access(x, y))?;
    g.has(Access(x, z))?;
    g.add(Access(y, z))
}
