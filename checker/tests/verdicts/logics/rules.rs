//! Each labelled rule needs all that its figure shows, and adds all that it shows and nothing else.

use std::collections::BTreeSet;

use fik_certs::logics::labelled::{Derivation, Fact, Lemma, Step};
use fik_certs::logics::{Certificate, Condition, Evidence, Logic};
use fik_certs::{Claim, FormulaId, LabelId, LemmaId};
use fik_check::{Fault, Part, Rejection};

use super::notation::{facts, step};

/// A step on a sequent with the labels 0 to 3: a weakest logic that has it, the step, the facts that
/// it needs, and what each premise adds.
type Row = (&'static str, &'static str, &'static str, &'static [&'static str]);

#[rustfmt::skip]
const RULES: &[Row] = &[
    ("CK", "id 1: p & q", "left 1: p & q; right 1: p & q", &[]),
    ("CK", "topR 1", "right 1: true", &[]),
    ("CK", "botId 1: p", "left 1: false; right 1: p", &[]),
    ("CK", "mon 1 2: <>p", "le 1 2; left 1: <>p", &["left 2: <>p"]),
    ("CK", "andL 1: p & q", "left 1: p & q", &["left 1: p; left 1: q"]),
    ("CK", "andR 1: p & q", "right 1: p & q", &["right 1: p", "right 1: q"]),
    ("CK", "orL 1: p | q", "left 1: p | q", &["left 1: p", "left 1: q"]),
    ("CK", "orR 1: p | q", "right 1: p | q", &["right 1: p; right 1: q"]),
    ("CK", "impL 1: p -> q", "left 1: p -> q", &["right 1: p", "left 1: q"]),
    ("CK", "impR 1: p -> q", "right 1: p -> q", &["le 1 4; left 4: p; right 4: q"]),
    ("CK", "impR1 1: p -> q", "right 1: p -> q; left 1: p", &["right 1: q"]),
    ("CK+classical", "impR1 1: p -> q", "right 1: p -> q", &["left 1: p; right 1: q"]),
    ("CK", "boxL 1 2: []p", "r 1 2; left 1: []p", &["left 2: p"]),
    ("CK", "boxR 1: []p", "right 1: []p", &["le 1 4; r 4 5; right 5: p"]),
    ("CK", "diaL 1: <>p", "left 1: <>p", &["r 1 4; left 4: p"]),
    ("CK", "diaR 1: <>p", "right 1: <>p", &["le 1 4; succ 4: p"]),
    ("CK", "succR 1 2: p", "r 1 2; succ 1: p", &["right 2: p"]),
    ("CK", "botAlong 1 2", "r 1 2; left 1: false", &["left 2: false"]),
    ("CK", "botSerial 1", "left 1: false", &["r 1 4"]),
    ("CK", "cut 1: []p", "", &["right 1: []p", "left 1: []p"]),
    ("CK+infallible", "botL 1", "left 1: false", &[]),
    ("CK+forward-confluent", "diaR1 1 2: <>p", "r 1 2; right 1: <>p", &["right 2: p"]),
    ("CK+downward-confluent", "boxR1 1: []p", "right 1: []p", &["r 1 4; right 4: p"]),
    ("CK+classical+forward-confluent", "boxR1 1: []p", "right 1: []p", &["r 1 4; right 4: p"]),
    ("CK+forward-confluent", "forward 1 2 3", "le 1 2; r 1 3", &["r 2 4; le 3 4"]),
    ("CK+backward-confluent", "backward 1 2 3", "r 1 2; le 2 3", &["le 1 4; r 4 3"]),
    ("CK+downward-confluent", "downward 1 2 3", "le 1 2; r 2 3", &["r 1 4; le 4 3"]),
    ("CK+classical", "classical 1 2", "le 1 2", &["le 2 1"]),
    ("CK+serial", "serial 1", "", &["r 1 4"]),
    ("CK+reflexive", "reflexive 1", "", &["r 1 1"]),
    ("CK+symmetric", "symmetric 1 2", "r 1 2", &["r 2 1"]),
    ("CK+transitive", "transitive 1 2 3", "r 1 2; r 2 3", &["r 1 3"]),
    ("CK+euclidean", "euclidean 1 2 3", "r 1 2; r 1 3", &["r 2 3"]),
];

const LABELS: u32 = 4;
const COMPOUNDS: [&str; 5] = ["p & q", "p | q", "p -> q", "[]p", "<>p"];

/// Each sequent here also has `⇒ 0: ⊤`, so that this closes any premise.
const CLOSE: Step = Step::TopR(LabelId(0));

fn claim() -> Claim {
    format!("{}, false |- true", COMPOUNDS.join(", ")).parse().unwrap()
}

/// Every fact about so many labels.
fn every_fact(labels: u32) -> Vec<Fact> {
    let formulas = claim().formulas().entries().len();
    let mut facts = Vec::new();
    for x in (0..labels).map(LabelId) {
        for y in (0..labels).map(LabelId) {
            facts.extend([Fact::Order(x, y), Fact::Access(x, y)]);
        }
        for a in (0..formulas).map(FormulaId::new) {
            facts.extend([Fact::Left(x, a), Fact::Right(x, a), Fact::Successor(x, a)]);
        }
    }
    facts
}

fn lemma(labels: u32, goal: &[Fact], steps: Vec<Step>) -> Lemma {
    Lemma::new(LabelId(labels), [goal, &facts(&claim(), "right 0: true")].concat(), steps)
}

/// The first fault in a step of these lemmas. That nothing cites them is found only afterwards.
fn fault(logic: Logic, lemmas: Vec<Lemma>) -> Option<Fault> {
    let evidence = Evidence::Labelled(Derivation::new(lemmas, vec![CLOSE]));
    match fik_check::check_in(&Certificate::new(logic, claim(), evidence).to_bytes(), None, &[]) {
        Err(Rejection::Part(_, Fault::Uncited)) => None,
        Err(Rejection::Step { part: Part::Lemma(_), fault, .. }) => Some(fault),
        other => panic!("{other:?}"),
    }
}

/// The step, and one that closes each of its premises.
fn steps(source: &str, premises: &[&str]) -> Vec<Step> {
    [vec![step(&claim(), source)], vec![CLOSE; premises.len()]].concat()
}

#[test]
fn the_table_has_every_rule_but_the_citation() {
    let names = RULES.iter().map(|row| step(&claim(), row.1).name());
    assert_eq!(BTreeSet::from_iter(names).len(), 31);
}

#[test]
fn each_premise_has_just_the_facts_and_labels_of_its_figure() {
    for &(logic, source, needs, premises) in RULES {
        for (index, adds) in premises.iter().enumerate() {
            // Whether a lemma with these labels and facts can be cited there.
            let has = |labels, wanted: &[Fact]| {
                let mut steps = steps(source, premises);
                steps[1 + index] = Step::Lemma(LemmaId(0), (0..labels).map(LabelId).collect());
                let rule = lemma(LABELS, &facts(&claim(), needs), steps);
                fault(logic.parse().unwrap(), vec![lemma(labels, wanted, vec![CLOSE]), rule])
                    .is_none()
            };
            let labels = LABELS + ['4', '5'].iter().filter(|&&it| adds.contains(it)).count() as u32;
            assert!(has(labels, &[]) && !has(labels + 1, &[]), "{source}");

            let found = every_fact(labels).into_iter().filter(|&fact| has(labels, &[fact]));
            let expected = [needs, adds, "right 0: true"].map(|list| facts(&claim(), list));
            let expected = BTreeSet::from_iter(expected.concat());
            assert_eq!(BTreeSet::from_iter(found), expected, "{source}");
        }
    }
}

#[test]
fn no_other_facts_make_up_for_one_that_a_rule_needs() {
    for &(logic, source, needs, premises) in RULES {
        for needed in facts(&claim(), needs) {
            let mut others = every_fact(LABELS);
            others.retain(|&fact| fact != needed);
            let lemma = lemma(LABELS, &others, steps(source, premises));
            let fault = fault(logic.parse().unwrap(), vec![lemma]);
            let is_missed = matches!(fault, Some(Fault::NotAtLabel { .. } | Fault::NoPair { .. }));
            assert!(is_missed, "{source} without {needed:?}: {fault:?}");
        }
    }
}

#[test]
fn a_rule_is_in_just_the_logics_that_have_its_conditions() {
    let has = |bits: u32, condition: &Condition| bits >> *condition as u32 & 1 == 1;
    let logics = (0..1 << Condition::ALL.len())
        .map(|bits| Condition::ALL.iter().filter(|it| has(bits, it)).copied().collect::<Logic>());
    let logics = Vec::from_iter(logics.filter(|&logic| logic != Logic::FIK));
    for &(_, source, needs, premises) in RULES {
        let rows = RULES.iter().filter(|row| row.1 == source && needs.contains(row.2));
        let weakest: Vec<Logic> = rows.map(|row| row.0.parse().unwrap()).collect();
        let lemma = lemma(LABELS, &facts(&claim(), needs), steps(source, premises));
        for &logic in &logics {
            let has_it = weakest.iter().any(|&weakest| logic.includes(weakest));
            assert_eq!(fault(logic, vec![lemma.clone()]).is_none(), has_it, "{source} in {logic}");
        }
    }
}

#[test]
fn a_rule_takes_only_its_own_connective() {
    for &(logic, source, _, premises) in RULES {
        let Some((head, principal)) = source.split_once(": ") else { continue };
        if ["id", "botId", "mon", "succR", "cut"].contains(&step(&claim(), source).name()) {
            continue;
        }
        for other in COMPOUNDS.iter().chain(&["p", "false"]).filter(|&&other| other != principal) {
            let steps = steps(&format!("{head}: {other}"), premises);
            let lemma = lemma(LABELS, &every_fact(LABELS), steps);
            let fault = fault(logic.parse().unwrap(), vec![lemma]);
            assert_eq!(fault, Some(Fault::Connective), "{head}: {other}");
        }
    }
}

#[test]
fn a_step_cannot_name_the_next_fresh_label_or_a_foreign_formula() {
    for &(logic, source, _, premises) in RULES {
        let reason = |source: &str| {
            let lemma = lemma(LABELS, &every_fact(LABELS), steps(source, premises));
            fault(logic.parse().unwrap(), vec![lemma]).expect(source).to_string()
        };
        for label in source.matches(['1', '2', '3']).map(|digit| format!(" {digit}")) {
            let beyond = source.replace(&label, " 4");
            assert_eq!(reason(&beyond), "there is no label 4 on this branch", "{beyond}");
        }
        if let Some((head, _)) = source.split_once(':') {
            assert_eq!(reason(&format!("{head}: z")), "formula 9 is not in the table", "{head}");
        }
    }
}
