//! `fik show` and `fik import` in the logics around FIK.

mod import;
mod show;

use serde_json::{Value, json};

use crate::support::{Desk, Run, family};

/// Its diamonds hold by way of a fallible world, and fail only further up.
const CK_MODEL: &str = r#"{"claim": "<>~p -> <>p | <>false", "logic": "CK", "countermodel": {
    "root": "a", "worlds": {"a": [], "b": [], "c": [], "f": []}, "fallible": ["f"],
    "order": [["a", "b"]], "access": [["a", "f"], ["b", "c"], ["f", "f"]]}}"#;

/// Its relation is reflexive and transitive.
const IS4_MODEL: &str = r#"{"claim": "<>[]p -> []p | q", "logic": "IS4", "countermodel": {
    "root": "a", "worlds": {"a": [], "b": [], "c": ["p"]}, "access": [["a", "a"],
    ["a", "b"], ["a", "c"], ["b", "b"], ["b", "c"], ["c", "c"]]}}"#;

/// Steps that are written `sequent ; rule ; premises ; labels`, one a line, after a line
/// `logic ; claim`.
fn document(lines: &str) -> String {
    let (heading, steps) = lines.split_once('\n').unwrap();
    let (logic, claim) = heading.split_once(" ; ").unwrap();
    let step = |line: &str| {
        let parts: Vec<&str> = line.split(';').map(str::trim).collect();
        let premises = parts.get(2).unwrap_or(&"").split_whitespace();
        let premises: Vec<usize> = premises.map(|number| number.parse().unwrap()).collect();
        let labels: Value = serde_json::from_str(parts.get(3).unwrap_or(&"{}")).unwrap();
        json!({"sequent": parts[0], "rule": parts[1], "premises": premises, "labels": labels})
    };
    json!({"claim": claim, "logic": logic, "steps": steps.lines().map(step).collect::<Vec<_>>()})
        .to_string()
}

/// Writes `x.fikc` from some JSON.
fn import(desk: &Desk, text: &str, options: &[&str]) -> Run {
    desk.write("x.json", text);
    desk.fik(&[&["import", "x.json", "-o", "x.fikc"], options].concat())
}

/// Together they use every rule.
const DERIVATIONS: [&str; 12] = [
    "CK ; [](p -> q | r), <>p |- <>(q | r)
     x: [](p -> q | r), x: <>p |- x: <>(q | r) ; diaR ; 1
     x <= y, x: [](p -> q | r), x: <>p |- y: <#>(q | r) ; mon ; 2
     x <= y, x: [](p -> q | r), y: <>p |- y: <#>(q | r) ; mon ; 3
     y: [](p -> q | r), y: <>p |- y: <#>(q | r) ; diaL ; 4
     y R z, y: [](p -> q | r), z: p |- y: <#>(q | r) ; ◆R ; 5
     y R z, y: [](p -> q | r), z: p |- z: q | r ; boxL ; 6
     z: p -> q | r, z: p |- z: q | r ; impL ; 8 7
     z: q | r |- z: q | r ; id
     z: p |- z: p ; id",
    r"CK ; false |- <>p
     w_{0} : \bot \Rightarrow w_{0} : \Diamond p ; $(\Diamond_R)$ ; 1
     w_{0} \leq w', w_{0}: \bot \vdash w': \blacklozenge p ; mon ; 2
     w': ⊥ ⇒ w': ◆p ; ⊥ serial ; 3
     w'Rv, w': ⊥ => w': ◆p ; ⊥ along R ; 4
     w'Rv, v: ⊥ => w': ◆p ; \blacklozenge_R ; 5
     v: ⊥ --> v: p ; ⊥L",
    "IK ; <>p -> []q |- [](p -> q)
     x: <>p -> []q |- x: [](p -> q) ; boxR ; 1
     y R z, x <= y, x: <>p -> []q |- z: p -> q ; impR ; 2
     x <= y, y R z, z <= u, x: <>p -> []q, u: p |- u: q ; backward ; 3
     x <= y, y <= t, t R u, x: <>p -> []q, u: p |- u: q ; mon ; 4
     y <= t, t R u, y: <>p -> []q, u: p |- u: q ; mon ; 5
     t R u, t: <>p -> []q, u: p |- u: q ; impL ; 6 8
     t R u, u: p |- t: <>p ; ◇R ; 7
     u: p |- u: p ; id
     t R u, t: []q |- u: q ; boxL ; 9
     u: q |- u: q ; id",
    // A step that serves twice, and a label whose name is used again.
    "WK ; p | p |- (q -> p) & (q -> p)
     x: p | p |- x: (q -> p) & (q -> p) ; orL ; 1 1
     x: p |- x: (q -> p) & (q -> p) ; andR ; 2 2
     x: p |- x: q -> p ; impR ; 3
     x <= y, x: p |- y: p ; mon ; 4
     y: p |- y: p ; id",
    r#"IS4 ; [](p & q) |- p & [][]p
     x: [](p & q) |- x: p & [][]p ; andR ; 1 3
     x: [](p & q) |- x: p ; reflexive ; 2
     x R x, x: [](p & q) |- x: p ; lemma ; 11 ; {"a": "x", "b": "x"}
     x: [](p & q) |- x: [][]p ; boxR ; 4
     x <= y, y R z, x: [](p & q) |- z: []p ; mon ; 5
     y R z, y: [](p & q) |- z: []p ; boxR ; 6
     y R z, z <= x, x R v, y: [](p & q) |- v: p ; backward ; 7
     y <= t, t R x, x R v, y: [](p & q) |- v: p ; mon ; 8
     t R x, x R v, t: [](p & q) |- v: p ; transitive ; 9
     t R v, t: [](p & q) |- v: p ; cut ; 10 14
     t R v, t: [](p & q) |- v: p ; lemma ; 11 ; {"a": "t", "b": "v"}
     a R b, a: [](p & q) |- b: p ; boxL ; 12
     b: p & q |- b: p ; andL ; 13
     b: p |- b: p ; id
     v: p |- v: p ; id"#,
    "IK ; |- [p |-], <|- <>p>
     a R b, a <= c, b: p |- c: <>p ; forward ; 1
     c R d, b <= d, b: p |- c: <>p ; mon ; 2
     c R d, d: p |- c: <>p ; diaR1 ; 3
     d: p |- d: p ; id",
    "LIK ; |- <|- [|- true]>
     a <= b, b R c |- c: true ; downward ; 1
     a R d, d <= c |- c: true ; topR",
    "K ; p | ~p
     |- x: p | ~p ; orR ; 1
     |- x: p, x: ~p ; ~R ; 2
     x: p |- x: p ; id",
    "CK+classical ; |- p, <p |- q>
     x <= y, y: p |- x: p, y: q ; classical ; 1
     y <= x, y: p |- x: p ; mon ; 2
     x: p |- x: p ; id",
    "D ; []false |-
     x: []false |- ; serial ; 1
     x R y, x: []false |- ; boxL ; 2
     y: false |- ; botL",
    "KB ; p |- []<>p
     x: p |- x: []<>p ; boxR ; 1
     x R y, x: p |- y: <>p ; symmetric ; 2
     y R x, x: p |- y: <>p ; diaR ; 3
     x: p |- x: p ; id",
    "K5 ; |- [p |-], [|- <>p]
     x R z, x R y, y: p |- z: <>p ; euclidean ; 1
     z R y, y: p |- z: <>p ; diaR ; 2
     y: p |- y: p ; id",
];

/// Does something with each kind of evidence as `x.fikc`.
pub fn with_each_certificate(desk: &Desk, mut action: impl FnMut()) {
    for text in DERIVATIONS.map(document).into_iter().chain([CK_MODEL.into(), IS4_MODEL.into()]) {
        import(desk, &text, &[]).ok();
        action();
    }
    // These are long, and have lemmas.
    let pigeons = family("pigeons", 3, true);
    let (left, right) = pigeons.split_once(" |- ").unwrap();
    let pigeons = format!("{} -> {}", left.replace(',', " &"), right.replace(',', " |"));
    for (logic, claim) in
        [("CK+forward-confluent", pigeons.clone()), ("IS4", format!("<>({pigeons})"))]
    {
        desk.certify(&claim, &["--logic", logic]);
        action();
    }
}
