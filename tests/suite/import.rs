//! `fik import`, and the JSON that `fik show` writes.

use fik_tests::binaries::project;
use fik_tests::families::instances;
use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::support::{Desk, Run, transcript};

/// Imports JSON. A certificate is written only on success, and is then accepted.
fn import(text: &str) -> Run {
    let desk = Desk::new();
    desk.write("x.json", text);
    let run = desk.fik(&["import", "x.json", "-o", "x.fikc"]);
    assert_eq!(desk.check(&["x.fikc"]).status, if run.status == 0 { 0 } else { 2 });
    run
}

/// Imports steps that are written `sequent ; rule ; premises`, one a line.
fn import_steps(lines: &str) -> Run {
    let step = |line: &str| {
        let parts: Vec<&str> = line.split(';').map(str::trim).collect();
        let premises = parts.get(2).map_or("", |numbers| numbers).split_whitespace();
        let premises: Vec<usize> = premises.map(|number| number.parse().unwrap()).collect();
        json!({"sequent": parts[0], "rule": parts[1], "premises": premises})
    };
    let steps: Vec<Value> = lines.lines().map(step).collect();
    import(&json!({"claim": steps[0]["sequent"], "steps": steps}).to_string())
}

#[test]
fn derivations_as_people_write_them() {
    let derivations = [
        // Premises and formulas in another order.
        "p, q |- p & q ; andR ; 1 2\n  q, p |- q ; id\n  q, p |- p ; id",
        // A step that serves twice.
        "p | p |- p ; ∨L ; 1 1\n  p |- p ; (id)",
        // The first formula that fits is not the one that was meant.
        "a & b, c & d |- d ; \\wedge_L ; 1\n  a & b, c, d |- d ; id",
        // Premises that leave things out.
        "□p, r ⇒ ◇p, [⇒], ⟨⇒ s⟩ ; \\Box_L ; 1\n  ⇒ ◇p, [p ⇒] ; ◇R ; 2\n  ⇒ [p ⇒ p] ; id",
    ];
    assert_snapshot!(transcript(&derivations, import_steps));
}

#[test]
fn a_rule_takes_each_spelling_of_its_sign() {
    let rules = [
        (
            r"-> => ⇒ ⟹ ➝ --> \Rightarrow \implies ~ ¬ ∼ \neg \lnot not",
            "R",
            "|- ~p",
            "|- <p |- false>",
        ),
        (r"& && ^ ⋏ /\ \& \land <-> ⇔ \iff", "L", "p <-> q |-", "p -> q, q -> p |-"),
        (r"| || v ⋎ \/ \lor", "R", "|- p | q", "|- p, q"),
        (r"[] [.] ☐ ◽ box \Box \square", "R", "|- []p", "|- <|- [|- p]>"),
        (r"<> <.> ⬦ dia diamond \Diamond \lozenge", "L", "<>p |-", "|- [p |-]"),
    ];
    for (signs, side, conclusion, premise) in rules {
        let [conclusion, premise] = [conclusion, premise].map(|it| match it.starts_with("|-") {
            true => format!("false {it}"),
            false => format!("false, {it}"),
        });
        let forms = |sign| {
            [format!("{sign}{side}"), format!("({side} {sign})"), format!("${sign}_{{{side}}}$")]
        };
        for name in signs.split(' ').flat_map(forms) {
            let steps = json!([
                {"sequent": conclusion, "rule": name, "premises": [1]},
                {"sequent": premise, "rule": "falseL"},
            ]);
            let text = json!({"claim": conclusion, "steps": steps}).to_string();
            assert_eq!(fik::internals::import(&text).err(), None, "{name}");
        }
    }
}

#[test]
fn a_wrong_step_is_shown_and_never_repaired() {
    let derivations = [
        "|- p -> p ; impR ; 1\n  p |- p ; id",
        "p |- <|- p> ; id",
        "|- p, <p |-> ; trans ; 1\n  |- p, <p |- p> ; id",
        "|- [|- p], <|- [p |-]> ; inter ; 1\n  |- [|- p], <|- [p |-], [|- p]> ; id",
        "p & q |- p ; orR ; 1\n  p, q |- p ; id",
        "p & q |- p ; andL ; 1\n  p & q, p, q |- p ; id",
        "p | q |- p ; orL ; 1\n  p |- p ; id",
        "p |- p -> p ; impR1 ; 1\n  p |- p -> p, p ; id",
        "[]p |- [|- q] ; boxL ; 0",
        "p |- p ; id\n  q |- q ; id",
        "p |- p ; cut",
        "p |- p & ; id",
    ];
    assert_snapshot!(transcript(&derivations, import_steps));
}

#[test]
fn a_wrong_model_is_explained_in_its_authors_names() {
    let models = [
        r#""worlds": {"here": [], "up": ["p", "z"]}, "order": [["here", "up"]]"#,
        r#""worlds": {"here": ["p"], "up": []}, "order": [["here", "up"]]"#,
        r#""worlds": {"here": [], "up": ["p"]}, "order": [["here", "up"]], "access": [["here", "up"]]"#,
        r#""worlds": {"here": [], "up": ["p"]}, "order": [["up", "up"]]"#,
        r#""worlds": {"here": []}, "access": [["here", "there"]]"#,
        r#""worlds": {"here": ["~p"]}"#,
        r#""worlds": {"here": [], "here": ["p"]}"#,
    ];
    let import_model = |model: &str| {
        import(&format!(r#"{{"claim": "p | ~p", "countermodel": {{"root": "here", {model}}}}}"#))
    };
    assert_snapshot!(transcript(&models, import_model));
}

#[test]
fn a_wrong_document_is_refused() {
    let documents = [
        r#"{"claim": "p", "steps": [{"sequent": "p |- p", "rule": "id"}]}"#,
        r#"{"claim": "true", "steps": []}"#,
        r#"{"claim": "p", "claim": "true", "steps": []}"#,
        r#"{"claim": "true", "steps": [{"sequent": "true", "rule": "topR", "premisses": []}]}"#,
        r#"{"claim": "true"}"#,
        r#"{"claim": "\neg p", "steps": []}"#,
        r#"{"claim": "\Box p", "steps": []}"#,
        "p -> p",
    ];
    assert_snapshot!(transcript(&documents, import));
}

#[test]
fn in_the_cumulative_calculus_a_repeated_formula_need_not_be_copied() {
    let run = import(
        r#"{"claim": "p, q, q |- <|- p>", "calculus": "CC_FIK", "steps": [
          {"sequent": "p, q, q |- <|- p>", "rule": "trans", "premises": [1]},
          {"sequent": "p, q |- <p |- p>", "rule": "id"}]}"#,
    );
    assert!(run.status == 0 && run.err.is_empty(), "{run}");
}

#[test]
fn exports_fit_the_schema_and_import_again() {
    let schema = std::fs::read(project().join("docs/evidence.schema.json")).unwrap();
    let schema = jsonschema::validator_for(&serde_json::from_slice(&schema).unwrap()).unwrap();
    let desk = Desk::new();
    for (instance, calculus) in instances(2).iter().flat_map(|each| [(each, "c"), (each, "cc")]) {
        desk.certify(&instance.claim, &["--calculus", calculus]);
        let text = desk.show(&["--format", "json"]);
        let run = import(&text);
        assert!(run.status == 0 && run.err.is_empty(), "{}: {run}", instance.name);

        let mut export: Value = serde_json::from_str(&text).unwrap();
        assert!(schema.is_valid(&export), "{text}");
        let inner = if instance.is_valid { "/steps/0" } else { "/countermodel" };
        export.pointer_mut(inner).unwrap()["remark"] = json!("");
        assert!(!schema.is_valid(&export));
    }
    assert!(!schema.is_valid(&json!({"claim": "p"})));
}

#[test]
fn a_command_that_json_made_a_control_character_is_refused() {
    for command in [r"\top", r"\nu", r"\theta", r"\rho", r"\bot", r"\beta"] {
        let model = r#"{"root": "w", "worlds": {"w": []}}"#;
        import(&format!(r#"{{"claim": "p & {command}", "countermodel": {model}}}"#))
            .ends(2, &format!("`{command}` has one backslash"));
    }
}
