//! `--frame`, in each command of `fik` that takes it.

use crate::support::{Desk, FISCHER_SERVI, WCD};

#[test]
fn the_text_and_each_picture_name_the_conditions() {
    let desk = Desk::new();
    let report = desk.certify("p -> []p", &["--frame", "transitive,reflexive", "--frame=serial"]);
    assert!(report.contains("\nframe: serial, reflexive, transitive\n"), "{report}");
    let frame = "--frame=serial,reflexive,transitive";
    desk.check(&["x.fikc", frame]).ok();
    let (line, sentence) =
        ("frame: serial, reflexive, transitive", "The frame is serial, reflexive and transitive.");
    for (format, words) in [("text", line), ("dot", line), ("tikz", sentence), ("html", sentence)] {
        assert!(desk.show(&["--format", format, frame]).contains(words), "{format}");
    }
    desk.fik(&["show", "x.fikc", "--frame", "acyclic"]).ends(1, "the frame is not acyclic");
    desk.fik(&["show", "x.fikc", "--frame", "acyclic", "--force"]).ends(1, "worlds: w0");
}

#[test]
fn a_valid_claim_is_proved_on_any_frames() {
    let desk = Desk::new();
    assert_eq!(desk.certify(WCD, &["--frame", "reflexive"]), desk.certify(WCD, &[]));
}

#[test]
fn a_claim_that_holds_only_on_the_frames_is_unknown() {
    let desk = Desk::new();
    let options = ["--frame=backward-confluent", "-o", "x.fikc"];
    let run = desk.fik(&[&["prove", FISCHER_SERVI][..], &options].concat());
    run.ends(3, "UNKNOWN\nreason: the claim is not valid in FIK, but");
    run.ends(3, "as the claim is valid on them; `--logic IK` gives the proof\n");
    assert!(desk.list(".").is_empty());
    let run = desk.fik(&["prove", "[]p -> p", "--logic=CK", "--frame=reflexive"]);
    run.ends(3, "reason: the claim is not valid in CK, but");
    run.ends(3, "`--logic CK+reflexive` gives the proof\n");
}

#[test]
fn frames_narrow_the_countermodels_of_any_logic() {
    let desk = Desk::new();
    let options = ["--logic=CK", "--frame=serial,symmetric"];
    desk.certify("<>(p | q) -> <>p | <>q", &options);
    desk.check(&[&["x.fikc", "--expect=refuted"][..], &options].concat()).ok();
}

#[test]
fn a_batch_resumes_only_from_models_on_the_frames() {
    let desk = Desk::new();
    desk.write("a.fik", "d: <>p\nk: p -> p");
    desk.fik(&["batch", "a.fik", "--out=out", "--frame=acyclic"]).ok();
    let reflexive = ["batch", "a.fik", "--out=out", "--frame=reflexive"];
    desk.fik(&reflexive).ends(0, "1 skipped");
    desk.check(&["out/d.fikc", "--frame=reflexive"]).ok();
    desk.fik(&reflexive).ends(0, "2 skipped");
}

#[test]
fn import_names_the_worlds_at_fault_as_their_author_does() {
    let desk = Desk::new();
    let model = r#""root": "now", "worlds": {"now": [], "then": []}, "access": [["now", "then"]]"#;
    desk.write("m.json", format!(r#"{{"claim": "[]p", "countermodel": {{{model}}}}}"#));
    desk.fik(&["import", "m.json", "--frame=acyclic"]).ends(0, "\nframe: acyclic\n");
    desk.fik(&["import", "m.json", "--frame=symmetric", "-o", "x.fikc"])
        .ends(1, "`now` R `then`, but not `then` R `now`");
    assert_eq!(desk.list("."), ["m.json"]);
}
