//! The checker in Coq: `fik-verify`, and the theorems that `fik show --format coq` writes.

mod evidence;
mod exports;
mod extremes;
mod logics;
mod verdicts;

use std::fs;

use fik_tests::binaries::project;
use fik_tests::verifier::verifier;

use crate::support::{Desk, Run};

/// A desk with the frozen certificates, once `coq/` is built. There is none without Coq.
fn desk_with_coq(test: &str) -> Option<Desk> {
    let desk = Desk::new();
    if !["coqc", "ocamlopt", "make"].iter().all(|tool| desk.has(tool, &["--version"], test)) {
        return None;
    }
    verifier().unwrap();
    for entry in fs::read_dir(project().join("tests/frozen")).unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), desk.path(entry.file_name().to_str().unwrap())).unwrap();
    }
    Some(desk)
}

/// Runs `fik-verify` with a gibibyte and a half of memory, and the usual stack.
fn verify(desk: &Desk, arguments: &str) -> Run {
    let script = format!("ulimit -v 1572864; ulimit -s 8192; \"$0\" {arguments}");
    desk.run("bash", &["-c", &script, verifier().unwrap().to_str().unwrap()])
}

/// Runs both programs, requires the same blocks but for the lines that are each one's own, and
/// returns the run of `fik-verify`.
#[track_caller]
fn agreed(desk: &Desk, arguments: &str) -> Run {
    let (ours, theirs) = (verify(desk, arguments), desk.shell(&format!("fik-check {arguments}")));
    let is_own =
        |line: &str| ["evidence:", "sha256:", "reason:"].iter().any(|l| line.starts_with(l));
    let shared = |block: &str| Vec::from_iter(block.lines().filter(|l| !is_own(l))).join("\n");
    for (our, their) in ours.out.split("\n\n").zip(theirs.out.split("\n\n")) {
        assert_eq!(shared(our), shared(their), "{our}\n{their}");
    }
    assert!(ours.status == theirs.status && shared(&ours.out) == shared(&theirs.out));
    ours
}

#[test]
fn the_statements_are_short_and_need_nothing_but_each_other() {
    for (name, most, defines, imports) in [
        ("Semantics", 60, "Definition valid ", &[][..]),
        ("Logics", 90, "Definition valid_in ", &["From FIK Require Import Semantics."]),
    ] {
        let text = fs::read_to_string(project().join(format!("coq/theories/{name}.v"))).unwrap();
        let outside = text.split("(*").map(|part| part.split_once("*)").map_or(part, |p| p.1));
        let code: String = outside.collect();
        assert!(code.lines().filter(|line| !line.trim().is_empty()).count() <= most);
        let ours = code.lines().filter(|line| line.contains("Require") && line.contains("FIK"));
        assert!(code.contains(defines) && ours.eq(imports.iter().copied()), "{name}");
    }
}
