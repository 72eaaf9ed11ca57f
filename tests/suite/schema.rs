//! `docs/evidence.schema.json` against `fik import`.

use serde_json::{Value, json};

use crate::support::Desk;

fn documents() -> [Value; 7] {
    let steps = json!([
        {"sequent": "p & q |- p", "rule": "andL", "premises": [1]},
        {"sequent": "p, q |- p", "rule": "id"}]);
    let model =
        json!({"root": "a", "worlds": {"a": [], "b": ["p"]}, "order": [["a", "b"]], "access": []});
    let labelled = json!([
        {"sequent": "x: p |- x: p", "rule": "lemma", "premises": [1], "labels": {"y": "x"}},
        ["y: p |- y: p", "id", [], {}]]);
    let fallible = json!({"root": "a", "worlds": {"a": [], "b": []}, "access": [["b", "b"]],
        "fallible": ["b"]});
    [
        json!({"claim": "p & q |- p", "calculus": "C_FIK", "steps": steps, "countermodel": null}),
        json!({"claim": "p", "calculus": null, "steps": null, "countermodel": model}),
        json!(["p & q |- p", {"CC_FIK": null}, [["p & q |- p", "andL", [1.0]], ["p, q |- p", "id"]], null]),
        json!(["p", null, null, ["a", {"a": [], "b": []}, [["a", "b"]], []]]),
        json!({"claim": "p |- p", "logic": "CK", "calculus": "labelled", "steps": labelled}),
        json!({"claim": "p", "logic": "CK", "countermodel": fallible}),
        json!(["p", null, null, ["a", {"a": []}, [], [], []], "IK"]),
    ]
}

/// Each value that differs from this one in one place, and has no other strings.
fn edits(value: &Value) -> Vec<Value> {
    let mut all =
        vec![json!(null), json!(1.0), json!(1.5), json!(-1), json!(true), json!([]), json!({})];
    match value {
        Value::Array(items) => {
            all.push([&items[..], &[json!(null)]].concat().into());
            all.push(items[..items.len().saturating_sub(1)].into());
            for (index, item) in items.iter().enumerate() {
                all.extend(
                    edits(item).into_iter().map(|edit| {
                        [&items[..index], &[edit], &items[index + 1..]].concat().into()
                    }),
                );
            }
        }
        Value::Object(fields) => {
            let with = |key: &str, edit: Option<Value>| {
                let mut fields = fields.clone();
                fields.remove(key);
                fields.extend(edit.map(|edit| (key.into(), edit)));
                Value::Object(fields)
            };
            all.push(with("other", Some(json!(null))));
            for (key, field) in fields {
                all.push(with(key, None));
                all.extend(edits(field).into_iter().map(|edit| with(key, Some(edit))));
            }
        }
        _ => {}
    }
    all
}

#[test]
fn the_schema_takes_just_the_shapes_that_import_reads() {
    let schema = serde_json::from_str(include_str!("../../docs/evidence.schema.json")).unwrap();
    let (schema, desk) = (jsonschema::validator_for(&schema).unwrap(), Desk::new());
    let import = |document: &Value| {
        desk.write("x.json", document.to_string());
        desk.fik(&["import", "x.json"])
    };
    for document in documents() {
        assert!(schema.is_valid(&document) && import(&document).status == 0, "{document}");
        for edit in edits(&document) {
            // Status 1 is for evidence that is wrong, of which the schema knows only some.
            let run = import(&edit);
            assert_ne!(run.status, if schema.is_valid(&edit) { 2 } else { 0 }, "{edit}\n{run}");
        }
    }
}
