//! `--logic` and `fik logics`.

use fik_certs::logics::{Logic, names};
use fik_tests::logic_families::{LOGIC_FAMILIES, pigeons};

use crate::support::{Desk, FISCHER_SERVI, WCD, transcript};

#[test]
fn the_list_has_every_name_with_its_conditions() {
    insta::assert_snapshot!(Desk::new().fik(&["logics"]).ok());
}

#[test]
fn fik_by_any_name_changes_no_byte() {
    let desk = Desk::new();
    for claim in [WCD, FISCHER_SERVI] {
        let plain = (desk.certify(claim, &[]), desk.read("x.fikc"));
        for name in ["--logic=FIK", "--logic=WK+forward-confluent"] {
            assert!((desk.certify(claim, &[name]), desk.read("x.fikc")) == plain, "{name}");
        }
    }
}

#[test]
fn an_answer_names_its_logic_and_passes_for_no_other() {
    let desk = Desk::new();
    let report = desk.certify(FISCHER_SERVI, &["--logic=FIK+backward-confluent"]);
    let start =
        format!("PROVED\nclaim: {FISCHER_SERVI}\nlogic: IK\nevidence: labelled derivation, ");
    assert!(report.starts_with(&start), "{report}");
    desk.check(&["x.fikc", "--logic=IK"]).ok();
    desk.check(&["x.fikc"]).ends(1, "is for the logic IK, but FIK was expected");
}

#[test]
fn a_theorem_of_fik_keeps_the_papers_calculus_in_each_logic_above() {
    let desk = Desk::new();
    for logic in names().iter().filter(|entry| entry.logic.includes(Logic::FIK)) {
        let report = desk.certify(WCD, &["--logic", logic.name]);
        assert!(report.contains("evidence: C_FIK derivation, 13 steps"), "{report}");
    }
}

#[test]
fn each_family_has_the_status_that_it_is_given() {
    for (logic, family) in &LOGIC_FAMILIES {
        for instance in family.instances(4) {
            let (claim, logic) = (instance.claim.parse().unwrap(), logic.parse().unwrap());
            let answer = fik::prove_in(&claim, logic, &fik::Options::default()).unwrap();
            assert_eq!(answer.certificate.evidence.is_proof(), instance.is_valid, "{claim}");
        }
    }
}

#[test]
fn a_wrong_name_gets_the_nearest() {
    let names = ["IS3", "lkI", "iS4", "FIK+4", "IK+reflexiv", "IK+forward", "serial", "", "IK+"];
    let desk = Desk::new();
    insta::assert_snapshot!(transcript(&names, |name| desk.fik(&["prove", "p", "--logic", name])));
    desk.fik(&["prove", "p", "--logic=IK", "--engine=paper"]).ends(2, "decides FIK alone");
    desk.fik(&["batch", "-", "--logic=IK", "--engine=paper"]).ends(2, "decides FIK alone");
}

#[test]
fn lemmas_serve_at_every_label_so_a_hard_problem_may_lie_deep() {
    let (desk, problem) = (Desk::new(), pigeons(5));
    for (logic, claim) in [
        ("CK", format!("[](({problem}) -> g) & <>q -> <>(g & q)")),
        ("IS4", format!("[](({problem}) -> g) -> [][]g & <>g")),
    ] {
        let one = (desk.certify(&claim, &["--logic", logic, "-j1"]), desk.read("x.fikc"));
        assert!(one.0.starts_with("PROVED") && one.0.contains("lemmas"), "{}", one.0);
        assert!((desk.certify(&claim, &["--logic", logic, "-j2"]), desk.read("x.fikc")) == one);
    }
}

#[test]
fn a_countermodel_that_the_finder_would_miss_is_borrowed_from_fik() {
    // Classically it is still the pigeonhole principle, on which a SAT solver gets lost.
    let problem = (0..=10)
        .fold(pigeons(10), |text, i| text.replace(&format!("p{i}_9)"), &format!("~~p{i}_9)")));
    let report = Desk::new().certify(&format!("[](({problem}) -> g) -> [][]g"), &["--logic=IS5"]);
    assert!(report.starts_with("REFUTED"), "{report}");
}

#[test]
fn the_smallest_evidence_is_found_in_any_logic() {
    let desk = Desk::new();
    let report = desk.certify("[]p |- <>p", &["--logic=IT", "--smallest"]);
    assert!(
        report.contains("4 steps\nsmallest: proved; no derivation without lemmas and cut"),
        "{report}"
    );
    let report = desk.certify("~<>false", &["--logic=CK", "--smallest"]);
    assert!(report.contains("2 worlds\nsmallest: proved"), "{report}");
}

#[test]
fn a_world_that_turns_out_fallible_has_a_successor() {
    let desk = Desk::new();
    desk.certify("~[]p, [](p | q) |- <>q", &["--logic=CK+downward-confluent"]);
    assert!(desk.show(&[]).contains("serial"));
}

#[test]
fn unknown_says_what_was_ruled_out() {
    let claim = format!("[](({}) -> g) -> g", pigeons(20));
    let run = Desk::new().fik(&["prove", &claim, "--logic=IT", "--timeout=3"]);
    run.ends(3, "UNKNOWN\nreason: time limit reached; the claim is not valid in FIK");
}

#[test]
fn a_batch_does_not_resume_from_another_logic() {
    let desk = Desk::new();
    desk.write("a.fik", format!("fs: {FISCHER_SERVI}\nk: p -> p"));
    let batch = |logic| desk.fik(&["batch", "a.fik", "--out=out", "--format=jsonl", logic]);
    batch("--logic=FIK").ends(0, r#"{"name":"fs","result":"refuted","#);
    let run = batch("--logic=IK");
    run.ends(0, r#"{"name":"fs","logic":"IK","result":"proved","#);
    run.ends(0, "out/k.fikc held a certificate for the logic FIK, and is replaced");
    batch("--logic=IK").ends(0, "2 skipped");
    desk.check(&["out/fs.fikc", "out/k.fikc", "--logic=IK"]).ok();
    batch("--logic=FIK").ends(0, "0 errors\n");
    desk.check(&["out/fs.fikc", "out/k.fikc"]).ok();
}

#[test]
fn a_problem_is_read_under_the_system_that_it_declares() {
    let desk = Desk::new();
    let write = |system: &str| {
        let logic = format!("tff(l, logic, $modal == [$modalities == {system}]).");
        desk.write("t.p", format!("{logic}\ntff(c, conjecture, ([.] p) => p)."));
    };
    let prove = |logic| desk.fik(&["prove", "-qf", "t.p", "--logic", logic]);
    write("$modal_system_T");
    assert_eq!(prove("T").err, "");
    prove("T").ends(0, "PROVED\n% SZS status Theorem");
    prove("IT").ends(0, "names classical T, but is decided in IT");
    for other in ["FIK", "S4", "K", "LIKT"] {
        prove(other).ends(2, "`--logic T` decides it, and `--logic IT`");
    }
    desk.fik(&["claim", "-f", "t.p", "--logic=T"]).ends(0, "[]p -> p\n");
    write("[$modal_axiom_K, $modal_axiom_T, $modal_axiom_B, $modal_axiom_4]");
    assert_eq!(prove("S5").err, "");
    prove("S4").ends(2, "`--logic S5`");
}
