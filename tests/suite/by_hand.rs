//! The web page's derivations by hand, without a browser: random clicks, and then the prover.

use fik_certs::{FormulaId, NodeId, Rule, Step};
use fik_tests::generate::Dice;
use serde_json::{Value, json};

use crate::support::seeded_bytes;

/// The head of the answer, and its file.
fn derive(claim: &str, draft: &Value, action: Value) -> (Value, Vec<u8>) {
    let question = json!({
        "claim": claim, "macros": "", "logic": "", "calculus": "auto", "smallest": false, "frame": [],
        "memory": 1 << 20,
    });
    let request = json!({"ask": "derive", "question": question, "draft": draft, "action": action});
    let answer = fik::page::respond(request.to_string().as_bytes());
    let (head, file) = answer.split_at(answer.iter().position(|&byte| byte == b'\n').unwrap());
    (serde_json::from_slice(head).unwrap(), file[1..].into())
}

fn any<'a>(random: &mut fastrand::Rng, list: &'a Value) -> Option<&'a Value> {
    random.choice(list.as_array().unwrap())
}

fn click(random: &mut fastrand::Rng, goals: &Value) -> Option<Value> {
    let goal = any(random, goals)?;
    let member = any(random, &goal["members"])?;
    let choice = any(random, member)?;
    let omit: Vec<usize> = (1..4).filter(|_| random.bool()).collect();
    Some(json!({"act": "apply", "line": goal["line"], "step": choice["step"], "omit": omit}))
}

/// Every rule of Figure 1 is invertible, so no click spoils a valid claim.
#[test]
fn whatever_is_clicked_a_claim_can_be_finished_just_if_it_is_valid() {
    let (mut finished, mut rules) = (0, std::collections::BTreeSet::new());
    for seed in 0..600 {
        let claim = Dice::new(&seeded_bytes(seed)).nested(2).claim();
        let (text, mut random) = (claim.to_string(), fastrand::Rng::with_seed(seed));
        let (mut head, mut file) = derive(&text, &json!([null]), Value::Null);
        for _ in 0..seed % 12 {
            let Some(action) = click(&mut random, &head["reply"]["goals"]) else { break };
            let step: Step = serde_json::from_value(action["step"].clone()).unwrap();
            rules.insert(step.rule.name());
            (head, file) = derive(&text, &head["reply"]["draft"], action);
        }
        while let Some(line) = head["reply"]["goals"][0].get("line") {
            let action = json!({"act": "finish", "line": line});
            (head, file) = derive(&text, &head["reply"]["draft"], action);
        }
        let evidence = fik::prove(&claim, &fik::Options::default()).unwrap().certificate.evidence;
        if let fik_certs::Evidence::Derivation(_) = evidence {
            assert_eq!(fik_check::check(&file).map(|found| found.claim), Ok(claim), "{head}");
            finished += 1;
        } else {
            let message = "this branch cannot be closed: it has a countermodel";
            assert_eq!(head["failure"]["message"], message, "{text}");
        }
    }
    assert!(finished >= 100, "{finished}");
    assert_eq!(rules.len(), 15, "{rules:?}");
}

#[test]
fn cutting_a_step_away_gives_the_draft_that_it_was_made_in() {
    for seed in 0..200 {
        let text = Dice::new(&seeded_bytes(seed)).nested(2).claim().to_string();
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut head, _) = derive(&text, &json!([null]), Value::Null);
        while let Some(action) = click(&mut random, &head["reply"]["goals"]) {
            let before = head["reply"]["draft"].clone();
            let cut = |draft: &Value, line: &Value| {
                derive(&text, draft, json!({"act": "cut", "line": line})).0["reply"]["draft"].take()
            };
            (head, _) = derive(&text, &before, action.clone());
            assert_eq!(cut(&head["reply"]["draft"], &action["line"]), before, "{text}");
            assert_eq!(cut(&head["reply"]["draft"], &json!(0)), json!([null]), "{text}");
            if before.as_array().unwrap().len() > 8 {
                break;
            }
        }
    }
}

#[test]
fn a_draft_that_does_not_fit_its_claim_is_refused() {
    let step = |node, rule| Step { node: NodeId::new(node), rule };
    for (draft, fault) in [
        (json!([]), "there are too few"),
        (json!([null, null]), "there are too many"),
        (
            json!([step(0, Rule::ImpR(FormulaId::new(99))), null]),
            "the rule of line 0 does not apply",
        ),
        (
            json!([step(7, Rule::ImpR(FormulaId::new(1))), null]),
            "the rule of line 0 does not apply",
        ),
        (json!([step(0, Rule::BotL)]), "the rule of line 0 does not apply"),
    ] {
        let (head, _) = derive("p -> p", &draft, Value::Null);
        assert_eq!(
            head["failure"]["message"],
            format!("these steps do not fit the claim: {fault}")
        );
    }
}
