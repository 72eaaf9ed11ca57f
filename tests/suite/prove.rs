//! `fik prove`, and `fik-check` on what it writes.

use fik_tests::families::instances;
use insta::assert_snapshot;

use crate::support::{DAS_MARIN, Desk, FISCHER_SERVI, WCD, family, hard_claim, transcript};

/// Claims of the paper, with the most steps that each may take.
const THEOREMS: [(&str, usize); 8] = [
    ("[](p -> q) -> []p -> []q", 12),
    ("[](p -> q) -> <>p -> <>q", 10),
    ("~<>false", 3),
    ("<>(p | q) -> <>p | <>q", 8),
    (WCD, 13),
    ("<>p -> []q, [](p | q) |- []q", 10),
    ("(~[]false -> []false) -> []false", 10),
    ("|- [p |-], <|- <>p>", 3),
];

/// Invalid claims, with the fewest worlds that refute each.
const NON_THEOREMS: [(&str, usize); 6] = [
    (FISCHER_SERVI, 2),
    (DAS_MARIN, 3),
    ("p | ~p", 2),
    ("[]p -> p", 1),
    ("[]a -> false, []b -> false |- p", 1),
    ("|- [p |-], <|- []p>", 2),
];

/// The number before `unit` in a report.
fn count(report: &str, unit: &str) -> usize {
    let summary = report.lines().find(|line| line.starts_with("evidence: ")).unwrap();
    summary.split_once(unit).unwrap().0.split_whitespace().last().unwrap().parse().unwrap()
}

#[test]
fn the_main_job() {
    let desk = Desk::new();
    let commands = [
        format!("fik prove '{WCD}' -o wcd.fikc"),
        format!("fik-check wcd.fikc --claim '{WCD}' --expect proved --calculus c"),
        format!("fik prove '{DAS_MARIN}' -o dm.fikc"),
        "fik-check wcd.fikc dm.fikc".into(),
        format!("fik-check dm.fikc --claim '{WCD}'"),
        "fik prove 'p | ~p' --expect proved -q".into(),
        "fik prove 'p -> p' -o - | fik-check -".into(),
    ];
    assert_snapshot!(transcript(&commands, |command| desk.shell(command)));
}

#[test]
fn the_papers_theorems_have_short_derivations_in_figure_1() {
    let desk = Desk::new();
    for (claim, most) in THEOREMS {
        desk.certify(claim, &[]);
        let report = desk.check(&["x.fikc", "--claim", claim, "--calculus", "c"]).ok();
        assert!(count(&report, "step") <= most, "{report}");
    }
}

#[test]
fn smallest_finds_the_fewest_worlds_and_says_so() {
    let desk = Desk::new();
    for (claim, fewest) in NON_THEOREMS {
        let report = desk.certify(claim, &["--smallest"]);
        assert!(report.contains("smallest: proved"), "{report}");
        let report = desk.check(&["x.fikc", "--claim", claim]).ok();
        assert_eq!(count(&report, "world"), fewest, "{report}");
    }
}

#[test]
fn smallest_proves_a_short_derivation_minimal() {
    let report = Desk::new().certify("<>p -> []q, [](p | q) |- []q", &["--smallest"]);
    assert!(report.contains("smallest: proved") && count(&report, "step") == 10, "{report}");
}

#[test]
fn smallest_keeps_the_verdict_at_the_time_limit() {
    let desk = Desk::new();
    let report = desk.certify(&family("pigeons", 4, true), &["--smallest", "--timeout", "3"]);
    assert!(report.starts_with("PROVED") && report.contains("smallest: not proved"), "{report}");
    desk.check(&["x.fikc"]).ok();
}

#[test]
fn the_papers_procedure_agrees_and_works_in_the_cumulative_calculus() {
    let desk = Desk::new();
    for (claim, _) in THEOREMS {
        desk.certify(claim, &["--engine", "paper"]);
        desk.check(&["x.fikc", "--claim", claim]).ends(0, "evidence: CC_FIK derivation");
        desk.check(&["x.fikc", "--calculus", "c"]).ends(1, "C_FIK was required");
    }
    for (claim, _) in NON_THEOREMS {
        desk.certify(claim, &["--engine", "paper"]);
        desk.check(&["x.fikc", "--claim", claim, "--expect", "refuted"]).ok();
    }
    desk.fik(&["prove", "p", "--engine", "paper", "--calculus", "c"]).ends(2, "works in CC_FIK");
}

#[test]
fn each_calculus_is_given_on_request() {
    let desk = Desk::new();
    for (option, name) in [("auto", "C_FIK"), ("c", "C_FIK"), ("cc", "CC_FIK")] {
        desk.certify(&family("cycle", 3, true), &["--calculus", option]);
        desk.check(&["x.fikc"]).ends(0, &format!("evidence: {name} derivation"));
    }
}

#[test]
fn each_family_has_its_verdict_and_the_same_bytes_every_time() {
    let desk = Desk::new();
    for instance in instances(4) {
        let expected = if instance.is_valid { "proved" } else { "refuted" };
        desk.certify(&instance.claim, &["--expect", expected]);
        desk.check(&["x.fikc", "--claim", &instance.claim, "--calculus", "c"]).ok();
        let again = fik::prove(&instance.claim.parse().unwrap(), &Default::default()).unwrap();
        assert!(desk.read("x.fikc") == again.bytes, "{}", instance.name);
    }
}

#[test]
fn a_limit_ends_in_unknown_and_writes_nothing() {
    let desk = Desk::new();
    desk.write("hard.txt", hard_claim());
    let limits = ["--timeout 0.05", "--timeout 0.05 --engine paper", "--memory 1"];
    let prove = |limit: &str| desk.shell(&format!("fik prove -f hard.txt -o x.fikc {limit}"));
    assert_snapshot!(transcript(&limits, prove));
    assert_eq!(desk.list("."), ["hard.txt"]);
}

#[test]
fn wrong_usage_is_named() {
    let desk = Desk::new();
    desk.write("claim.txt", "p");
    let commands = [
        "fik prove claim.txt",
        "fik prove -f claim.txt -o claim.txt",
        "fik prove p -o nowhere/x.fikc",
        "fik prove p -o .",
        "fik prove p --timeout 0",
        "fik-check claim.txt",
    ];
    assert_snapshot!(transcript(&commands, |command| desk.shell(command)));
    desk.fik(&["prove", "-f", "missing.txt"]).ends(2, "cannot read missing.txt");
    assert_eq!(desk.read("claim.txt"), b"p");
}

#[test]
fn both_programs_have_completions() {
    let desk = Desk::new();
    for shell in ["bash", "zsh", "fish"] {
        desk.fik(&["completions", shell]).ends(0, "smallest");
        desk.fik(&["completions", shell, "fik-check"]).ends(0, "claim-file");
    }
}
