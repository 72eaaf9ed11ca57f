//! `fik compare`.

use serde_json::Value;

use crate::support::{Desk, FISCHER_SERVI, WCD, hard_claim};

const AXIOMS: &str = "N: ~<>false\nDP: <>(p | q) -> <>p | <>q\nCD: [](p | q) -> <>p | []q\np | ~p";

#[test]
fn one_claim_gets_the_logics_where_it_starts_to_hold() {
    let desk = Desk::new();
    let ending = |arguments: &[&str]| {
        let report = desk.fik(&[&["compare"], arguments].concat()).ok();
        report
            .rsplit_once("\n\n")
            .unwrap()
            .1
            .replace("weakest in which it holds: ", "")
            .replace("\nstrongest in which it fails:", " /")
    };
    assert_eq!(ending(&[FISCHER_SERVI]), "IK / LIK\n");
    assert_eq!(ending(&[WCD]), "FIK / WK\n");
    assert_eq!(ending(&["p | ~p"]), "K / LIK, IK\n");
    assert_eq!(ending(&["p -> p"]), "CK / none of these\n");
    assert_eq!(ending(&["p"]), "none of these / K\n");
    assert_eq!(ending(&["[]p -> [][]p", "--cube=IK"]), "IK4 / ITB, ID5\n");
}

#[test]
fn each_cell_has_a_certificate_of_its_own() {
    let desk = Desk::new();
    desk.write("a.fik", AXIOMS);
    let compare = ["compare", "-f", "a.fik", "--out=out", "--format=jsonl", "--stats"];
    let lines = desk.fik(&compare).ok();
    assert_eq!((lines.lines().count(), desk.list("out").len()), (24, 24));
    for line in lines.lines() {
        let row: Value = serde_json::from_str(line).unwrap();
        let field = |name: &str| row[name].as_str().unwrap();
        desk.check(&[field("certificate"), "--logic", field("logic"), "--expect", field("result")])
            .ok();
        if ["N", "DP"].contains(&field("name")) && !["CK", "WK"].contains(&field("logic")) {
            assert!(field("evidence").starts_with("C_FIK"), "{line}");
        }
    }
    desk.fik(&compare).ends(0, "24 skipped");
}

#[test]
fn a_list_makes_a_table_in_each_format() {
    let desk = Desk::new();
    desk.write("a.fik", AXIOMS);
    let table = |format| {
        desk.fik(&["compare", "-f", "a.fik", "--logic=CCDL,FIK", "--logic=K", format]).ok()
    };
    let text = table("--format=table");
    let (rows, summary) = text.split_once("\n\n").unwrap();
    assert!(summary.starts_with("4 claims and 3 logics in "), "{summary}");
    insta::assert_snapshot!([rows, &table("--format=csv"), &table("--format=latex")].join("\n\n"));
}

#[test]
fn an_unknown_cell_is_not_guessed_and_a_bad_line_stops_no_other() {
    let desk = Desk::new();
    desk.write("a.fik", format!("hard: {}\nbad: p &\neasy: p -> p", hard_claim()));
    let run = desk.fik(&["compare", "-f", "a.fik", "--logic=CK,IK", "--timeout=1", "--format=csv"]);
    run.ends(2, ",unknown,unknown\nbad,,error,error\neasy,p -> p,proved,proved\n");
    run.ends(2, "note: hard in IK: time limit reached");
    run.ends(2, "error: a.fik, line 2");
    let run = desk.fik(&["compare", &hard_claim(), "--logic=IK", "--timeout=0.2", "--strict"]);
    run.ends(3, "holds: none of these\nstrongest in which it fails: none of these\nnot decided");
}

#[test]
fn names_stay_text() {
    let desk = Desk::new();
    let long = "[](p | q) & ".repeat(30);
    desk.write(
        "a.tsv",
        format!("name\tclaim\n=1+1, 2\tp\n\\input{{x}} $&%#_^~ é 模\t{long}p\n../up\tp, q |- p"),
    );
    let compare =
        |options: &[&str]| desk.fik(&[&["compare", "-f", "a.tsv"], options].concat()).ok();
    let csv = compare(&["--format=csv", "--logic=K", "--out=out"]);
    assert!(csv.contains("\n\"'=1+1, 2\",p,refuted\n") && csv.contains(",\"p, q |- p\","), "{csv}");
    assert_eq!((desk.list("."), desk.list("out").len()), (vec!["a.tsv".into(), "out".into()], 3));
    if desk.has("pdflatex", &["--version"], "typesetting a comparison") {
        for cubes in [&[][..], &["--cube=IK", "--cube=K", "--logic=CK+serial"]] {
            desk.write("t.tex", compare(&[&["--format=latex", "--standalone"], cubes].concat()));
            let log = desk.run("pdflatex", &["-halt-on-error", "t.tex"]).ok();
            assert!(!log.contains("Overfull"), "{log}");
        }
    }
}
