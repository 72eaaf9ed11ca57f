//! What `fik show --format coq` writes, put through Coq.

use fik_certs::{Rule, logics::names};
use fik_tests::binaries::project;
use fik_tests::families::instances;

use super::desk_with_coq;
use super::evidence::{at, branching, derivation, model, trivial};
use crate::support::{Desk, Run};

const CLASSIC: &str = "Axioms:\nClassical_Prop.classic : forall P : Prop, P \\/ ~ P\n";

fn export(desk: &Desk, file: &str, options: &[&str]) -> String {
    desk.fik(&[&["show", file, "--format", "coq"], options].concat()).ok()
}

/// Compiles a file with the project's library at hand.
fn compile(desk: &Desk, text: &str) -> Run {
    desk.write("x.v", text);
    desk.run("coqc", &["-q", "-Q", project().join("coq/theories").to_str().unwrap(), "FIK", "x.v"])
}

/// `p0 <-> (p1 <-> ...)`, which doubles in size with each atom when it is unfolded.
fn equivalences(count: usize) -> String {
    (1..count).fold("p0".into(), |inner, index| format!("p{index} <-> ({inner})"))
}

#[test]
fn a_theorem_is_its_claim_its_data_and_one_computation() {
    let file = |name: &str| project().join("tests/frozen").join(name).display().to_string();
    let desk = Desk::new();
    insta::assert_snapshot!(
        [
            export(&desk, &file("v1-blocks.fikc"), &[]),
            export(&desk, &file("v1-countermodel.fikc"), &["--name", "Das_Marin"]),
            export(&desk, &file("v1-countermodel.fikc"), &["--frame", "transitive"]),
        ]
        .join("\n")
    );
}

#[test]
fn a_theorem_in_another_logic_names_it() {
    let file = |name: &str| project().join("tests/frozen").join(name).display().to_string();
    let desk = Desk::new();
    insta::assert_snapshot!(
        [
            export(&desk, &file("v2-lemma-and-cut.fikc"), &[]),
            export(&desk, &file("v2-nested.fikc"), &["--frame", "serial"]),
            export(&desk, &file("v2-fallible.fikc"), &["--frame", "transitive"]),
        ]
        .join("\n")
    );
}

#[test]
fn the_name_of_each_logic_means_its_conditions_in_coq() {
    let Some(desk) = desk_with_coq("the names of logics in Coq") else { return };
    let mut text = String::from("From Coq Require Import List.\nImport ListNotations.\n");
    text += "From FIK Require Import Logics GeneralForcing.\n";
    for entry in names() {
        let conditions = entry.logic.conditions().map(|each| each.name().replace('-', "_"));
        let (name, list) = (entry.name, conditions.collect::<Vec<_>>().join("; "));
        text +=
            &format!("Goal includes {name} [{list}] = true /\\ includes [{list}] {name} = true.");
        text += " now split. Qed.\n";
    }
    compile(&desk, &text).ok();
}

#[test]
fn theorems_compile_together_and_assume_only_classic() {
    let Some(desk) = desk_with_coq("theorems in Coq") else { return };
    let odd = "forall & Type & valid & claim & Qed & x' & S & e_atom & a__1 & mod";
    let claims = ["p", "true", "|-", "p |-", "|- [p |-], <|- <>p>", "|- [|- [|-]], <|- <|- ~p>>"];
    let claims = claims.map(String::from).into_iter().chain([odd.into(), format!("{odd} -> S")]);
    let claims = claims.chain(instances(3).into_iter().map(|instance| instance.claim));
    desk.write("all.fik", claims.collect::<Vec<_>>().join("\n"));
    desk.fik(&["batch", "all.fik", "--out", "out"]).ok();
    desk.write("out/doubling.fikc", trivial(&equivalences(60)));
    desk.write("out/doubling-model.fikc", model(&equivalences(61), [(vec![], vec![])]));

    let fresh = desk.list("out").into_iter().map(|name| format!("out/{name}"));
    let files = desk.list(".").into_iter().chain(fresh).filter(|name| name.ends_with(".fikc"));
    // These names are taken in the library, or in the file itself.
    let taken = "valid table evidence At String Iff modal list a' Semantics valid_in CK IT serial"
        .split(' ');
    let names = taken.map(String::from).chain((0..).map(|number| format!("t{number}")));
    let (mut text, mut all) = (String::new(), Vec::new());
    for (file, name) in files.zip(names) {
        text += &export(&desk, &file, &["--name", &name]);
        all.push(format!("x.{name}"));
    }
    text += &format!("Definition all := ({}).\nPrint Assumptions all.\n", all.join(", "));
    assert!(all.len() > 40 && text.contains(" (cite ") && text.contains(" (impR1 "));
    assert!(text.contains("valid_in (ID45 + downward_confluent") && text.contains("~ valid_in CK"));
    let run = compile(&desk, &text);
    assert_eq!(run.err, "");
    assert_eq!(run.ok(), CLASSIC);
}

#[test]
fn a_standalone_theorem_needs_only_the_standard_library() {
    let Some(desk) = desk_with_coq("standalone theorems") else { return };
    desk.write("loop.fikc", model("|- [|- p]", [(vec![], vec![0])]));
    let frame =
        "backward-confluent,downward-confluent,serial,reflexive,symmetric,transitive,euclidean";
    let statement = std::fs::read_to_string(project().join("coq/theories/Semantics.v")).unwrap();
    for (file, options) in [
        ("v1-lemmas.fikc", &[][..]),
        ("loop.fikc", &["--frame", frame]),
        ("v2-every-rule.fikc", &[]),
    ] {
        let text = export(&desk, file, &[options, &["--standalone"]].concat());
        assert!(text.contains(statement.split_once("Inductive formula").unwrap().1));
        desk.write("alone.v", text + "Print Assumptions claim.\n");
        let run = desk.run("coqc", &["-q", "alone.v"]);
        assert_eq!(run.err, "");
        assert_eq!(run.ok(), CLASSIC);
    }
}

#[test]
fn a_theorem_does_not_compile_once_its_statement_or_evidence_is_changed() {
    let Some(desk) = desk_with_coq("changed theorems") else { return };
    let proof = export(&desk, "v1-blocks.fikc", &[]);
    let refutation = export(&desk, "v1-countermodel.fikc", &["--frame", "transitive"]);
    compile(&desk, &format!("Module A.\n{proof}End A.\n{refutation}")).ok();
    let [labelled, nested, fallible] =
        ["v2-labelled.fikc", "v2-nested.fikc", "v2-fallible.fikc"].map(|f| export(&desk, f, &[]));
    for (text, from, to, error) in [
        (&proof, ": valid", ": ~ valid", "Unable to unify"),
        (&proof, "⇒ \"d\"⟩", "⇒ \"c\"⟩", "while it is expected to have type"),
        (&proof, "(inter 4 5)", "(inter 1 5)", "while it is expected to have type"),
        (&proof, "At 6 (id_ 0);", "", "while it is expected to have type"),
        (&refutation, ": ~ valid_on", ": valid_on", "Unable to unify"),
        (&refutation, "[transitive]", "[serial]", "while it is expected to have type"),
        (&refutation, "World [0] [] [3]", "World [0] [] []", "while it is expected to have type"),
        (&labelled, "valid_in IT", "valid_in IK", "while it is expected to have type"),
        (&nested, "valid_in IK", "valid_in WK", "Unable to unify"),
        (&fallible, "valid_in CK", "valid_in WK", "while it is expected to have type"),
    ] {
        assert!(text.contains(from), "{from}");
        compile(&desk, &text.replace(from, to)).ends(1, error);
    }
}

#[test]
fn theorems_at_the_limits_compile() {
    let Some(desk) = desk_with_coq("large theorems") else { return };
    let nested = |open: &str, close: &str, n: usize| open.repeat(n) + "p" + &close.repeat(n);
    let blocks = format!("|- true, {}", "[|- ".repeat(2990) + &"]".repeat(2990));
    for certificate in [
        branching(10_000),
        trivial(&nested("", " & p", 11_990)),
        trivial(&nested("p -> ", "", 11_990)),
        trivial(&nested("p, ", "", 11_990)),
        trivial(&nested("p & (", ")", 2990)),
        derivation(&blocks, [at(0, Rule::TopR)]),
    ] {
        desk.write("x.fikc", certificate);
        compile(&desk, &export(&desk, "x.fikc", &[])).ok();
    }
}

#[test]
fn what_cannot_be_a_theorem_is_refused_and_nothing_is_written() {
    let desk = Desk::new();
    desk.write("steps.fikc", branching(100_000));
    desk.write("deep.fikc", trivial(&("[]".repeat(12_000) + "p")));
    desk.write("long.fikc", trivial(&"p".repeat(12_000)));
    desk.write("wrong.fikc", model("true", [(vec![], vec![])]));
    desk.write("x.fikc", model("p", [(vec![], vec![])]));
    for (arguments, status, words) in [
        (&["steps.fikc"][..], 2, "the limit is 300000; `fik-verify` checks it"),
        (&["deep.fikc"], 2, "the limit is 12000; `fik-verify` checks it"),
        (&["long.fikc"], 2, "the limit is 12000; `fik-verify` checks it"),
        (&["wrong.fikc", "--force"], 1, "the certificate is REJECTED"),
        (&["x.fikc", "--frame", "serial"], 1, "the frame is not serial"),
        (&["x.fikc", "--name", "forall"], 2, "it is a keyword of Coq"),
        (&["x.fikc", "--name", "FIK"], 2, "it is the name of the library"),
        (&["x.fikc", "--name", ""], 2, "a name is an ASCII letter"),
        (&["x.fikc", "--name", "a : True. Admitted. Theorem b"], 2, "a name is an ASCII letter"),
    ] {
        let run = desk.fik(&[&["show", "--format", "coq", "-o", "x.v"], arguments].concat());
        run.ends(status, words);
        assert!(!desk.path("x.v").exists());
    }
}
