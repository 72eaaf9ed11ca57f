//! The semantics and the rules of a logic, for reading. Nothing is decided by these tables.

use fik_certs::Calculus;
use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::Logic;
use serde::Serialize;

use crate::report::definition;

/// A name as derivations show it, the premises with `;` between them, and the conclusion.
type Row = (&'static str, &'static str, &'static str);

pub const LABELLED: &str = "The labelled calculus";

/// What stands in braces is there only in CC_FIK.
const NESTED: [Row; 15] = [
    ("⊥L", "", "Γ, ⊥ ⇒ Δ"),
    ("⊤R", "", "Γ ⇒ ⊤, Δ"),
    ("id", "", "Γ, A ⇒ Δ, A"),
    ("∧L", "Γ, {A ∧ B, }A, B ⇒ Δ", "Γ, A ∧ B ⇒ Δ"),
    ("∧R", "Γ ⇒ Δ, {A ∧ B, }A; Γ ⇒ Δ, {A ∧ B, }B", "Γ ⇒ Δ, A ∧ B"),
    ("∨L", "Γ, {A ∨ B, }A ⇒ Δ; Γ, {A ∨ B, }B ⇒ Δ", "Γ, A ∨ B ⇒ Δ"),
    ("∨R", "Γ ⇒ Δ, {A ∨ B, }A, B", "Γ ⇒ Δ, A ∨ B"),
    ("⊃L", "Γ, A ⊃ B ⇒ A, Δ; Γ, {A ⊃ B, }B ⇒ Δ", "Γ, A ⊃ B ⇒ Δ"),
    ("⊃R", "Γ ⇒ Δ, {A ⊃ B, }⟨A ⇒ B⟩", "Γ ⇒ Δ, A ⊃ B"),
    ("□L", "Γ, □A ⇒ Δ, [Σ, A ⇒ Π]", "Γ, □A ⇒ Δ, [Σ ⇒ Π]"),
    ("□R", "Γ ⇒ Δ, {□A, }⟨⇒ [⇒ A]⟩", "Γ ⇒ Δ, □A"),
    ("◇L", "Γ{, ◇A} ⇒ Δ, [A ⇒]", "Γ, ◇A ⇒ Δ"),
    ("◇R", "Γ ⇒ Δ, ◇A, [Σ ⇒ Π, A]", "Γ ⇒ Δ, ◇A, [Σ ⇒ Π]"),
    ("trans", "Γ, Γ′ ⇒ Δ, ⟨Γ′, Σ ⇒ Π⟩", "Γ, Γ′ ⇒ Δ, ⟨Σ ⇒ Π⟩"),
    ("inter", "Γ ⇒ Δ, ⟨Σ ⇒ Π, [Λ ⇒ Θ*]⟩, [Λ ⇒ Θ]", "Γ ⇒ Δ, ⟨Σ ⇒ Π⟩, [Λ ⇒ Θ]"),
];
const CUMULATIVE_ONLY: Row = ("⊃R1'", "Γ, A ⇒ Δ, A ⊃ B, B", "Γ, A ⇒ Δ, A ⊃ B");

const IN_EVERY_LOGIC: [Row; 18] = [
    ("id", "", "x: A ⇒ x: A"),
    ("⊤R", "", "⇒ x: ⊤"),
    ("⊥id", "", "x: ⊥ ⇒ x: A"),
    ("mon", "y: A ⇒", "x ≤ y, x: A ⇒"),
    ("∧L", "x: A, x: B ⇒", "x: A ∧ B ⇒"),
    ("∧R", "⇒ x: A; ⇒ x: B", "⇒ x: A ∧ B"),
    ("∨L", "x: A ⇒; x: B ⇒", "x: A ∨ B ⇒"),
    ("∨R", "⇒ x: A, x: B", "⇒ x: A ∨ B"),
    ("⊃L", "⇒ x: A; x: B ⇒", "x: A ⊃ B ⇒"),
    ("⊃R", "x ≤ y*, y: A ⇒ y: B", "⇒ x: A ⊃ B"),
    ("□L", "y: A ⇒", "x R y, x: □A ⇒"),
    ("□R", "x ≤ y*, y R z* ⇒ z: A", "⇒ x: □A"),
    ("◇L", "x R y*, y: A ⇒", "x: ◇A ⇒"),
    ("◇R", "x ≤ y* ⇒ y: ◆A", "⇒ x: ◇A"),
    ("◆R", "⇒ y: A", "x R y ⇒ x: ◆A"),
    ("⊥ along R", "y: ⊥ ⇒", "x R y, x: ⊥ ⇒"),
    ("⊥ serial", "x R t* ⇒", "x: ⊥ ⇒"),
    ("cut", "⇒ x: A; x: A ⇒", "⇒"),
];

/// Of the rows with one name, a logic has the first whose conditions it meets.
const UNDER_CONDITIONS: [(&[Condition], Row); 15] = [
    (&[Classical], ("⊃R1", "x: A ⇒ x: B", "⇒ x: A ⊃ B")),
    (&[], ("⊃R1", "⇒ x: B", "x: A ⇒ x: A ⊃ B")),
    (&[Infallible], ("⊥L", "", "x: ⊥ ⇒")),
    (&[ForwardConfluent], ("◇R1", "⇒ y: A", "x R y ⇒ x: ◇A")),
    (&[DownwardConfluent], BOX_WITHOUT_UPPER),
    (&[Classical, ForwardConfluent], BOX_WITHOUT_UPPER),
    (&[ForwardConfluent], ("forward", "y R t*, z ≤ t ⇒", "x ≤ y, x R z ⇒")),
    (&[BackwardConfluent], ("backward", "x ≤ t*, t R z ⇒", "x R y, y ≤ z ⇒")),
    (&[DownwardConfluent], ("downward", "x R t*, t ≤ z ⇒", "x ≤ y, y R z ⇒")),
    (&[Classical], ("classical", "y ≤ x ⇒", "x ≤ y ⇒")),
    (&[Serial], ("serial", "x R t* ⇒", "⇒")),
    (&[Reflexive], ("reflexive", "x R x ⇒", "⇒")),
    (&[Symmetric], ("symmetric", "y R x ⇒", "x R y ⇒")),
    (&[Transitive], ("transitive", "x R z ⇒", "x R y, y R z ⇒")),
    (&[Euclidean], ("euclidean", "y R z ⇒", "x R y, x R z ⇒")),
];
const BOX_WITHOUT_UPPER: Row = ("□R1", "x R y* ⇒ y: A", "⇒ x: □A");

#[derive(Serialize)]
pub struct Reference {
    logic: String,
    models: String,
    conditions: Vec<[&'static str; 2]>,
    /// What a world w forces, and when.
    forcing: Vec<[&'static str; 2]>,
    calculi: Vec<Rules>,
}

#[derive(Serialize)]
struct Rules {
    name: String,
    about: &'static str,
    figures: Vec<Figure>,
}

#[derive(Serialize)]
struct Figure {
    name: &'static str,
    premises: Vec<String>,
    conclusion: &'static str,
}

impl Reference {
    pub fn of(logic: Logic) -> Self {
        let mut models = String::from(
            "A model has worlds, a preorder ≤, a relation R, and atoms at each world. An atom \
             that is true at a world is true above it.",
        );
        if !logic.has(Infallible) {
            models += " A world may be fallible. It then has a successor and forces everything, \
                       and all that is above it or is a successor of it is fallible too.";
        }
        models += " A claim is valid if every world of every model forces it.";
        let nested = [Calculus::C, Calculus::Cc].map(nested);
        let nested = nested.into_iter().filter(|_| logic.includes(Logic::FIK));
        Self {
            logic: logic.to_string(),
            models,
            conditions: logic.conditions().map(|it| [it.name(), definition(it)]).collect(),
            forcing: forcing(logic),
            calculi: nested.chain((logic != Logic::FIK).then(|| labelled(logic))).collect(),
        }
    }
}

fn forcing(logic: Logic) -> Vec<[&'static str; 2]> {
    let diamond = match logic.has(ForwardConfluent) {
        true => "some successor of w forces A",
        false => "each w′ ≥ w has a successor that forces A",
    };
    vec![
        ["⊤", "always"],
        ["⊥", if logic.has(Infallible) { "never" } else { "w is fallible" }],
        ["A ∧ B", "w forces A and B"],
        ["A ∨ B", "w forces A or B"],
        ["A ⊃ B", "each w′ ≥ w that forces A forces B"],
        ["¬A", "w forces A ⊃ ⊥"],
        ["□A", "for each w′ ≥ w, each successor of w′ forces A"],
        ["◇A", diamond],
        ["Γ ⇒ Δ", "w does not force some member of Γ, or forces some member of Δ"],
        ["[S]", "each successor of w forces S"],
        ["⟨S⟩", "each w′ ≥ w forces S"],
    ]
}

fn nested(calculus: Calculus) -> Rules {
    let is_cumulative = calculus == Calculus::Cc;
    let about = match is_cumulative {
        true => "As C_FIK, but each principal formula stays, and multiplicity does not count.",
        false => {
            "A rule applies at the root or inside any block: [ ] is a successor, and ⟨ ⟩ an upper \
             world. Θ* keeps only the blocks [Φ ⇒ Ψ] of Θ, each as [Φ ⇒ Ψ*]."
        }
    };
    let rows = NESTED.into_iter().chain(is_cumulative.then_some(CUMULATIVE_ONLY));
    let figures = rows.map(|row| figure(row, is_cumulative)).collect();
    Rules { name: calculus.to_string(), about, figures }
}

fn labelled(logic: Logic) -> Rules {
    let about = "A rule only adds facts: under the line is what it needs, and over the line what \
                 each premise gains. A starred label is fresh. x: ◆A says that a successor of x \
                 itself forces A.";
    let met = UNDER_CONDITIONS.iter().filter(|(needed, _)| needed.iter().all(|&it| logic.has(it)));
    let rows = IN_EVERY_LOGIC.into_iter().chain(met.map(|&(_, row)| row));
    let mut figures: Vec<Figure> = rows.map(|row| figure(row, false)).collect();
    figures.dedup_by_key(|figure| figure.name);
    Rules { name: LABELLED.into(), about, figures }
}

fn figure((name, premises, conclusion): Row, with_braced: bool) -> Figure {
    let premise = |text: &str| {
        let parts = text.split(['{', '}']);
        parts.step_by(if with_braced { 1 } else { 2 }).collect()
    };
    Figure { name, premises: premises.split_terminator("; ").map(premise).collect(), conclusion }
}
