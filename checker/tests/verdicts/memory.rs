//! The binary under a cap on memory: it needs little, and it ends with a verdict even if it runs out.

use std::{collections::BTreeSet, fs, iter, process::Command};

use fik_certs::{Calculus, Certificate};

use crate::notation::{bare_model, derivation};

/// The status and the output for some files, which are named by their numbers.
fn capped(mebibytes: u32, files: &[&Certificate], options: &[&str]) -> (Option<i32>, String) {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new("sh");
    let script = format!("ulimit -c 0; ulimit -v {}; exec \"$0\" \"$@\"", mebibytes << 10);
    command.args(["-c", &script, env!("CARGO_BIN_EXE_fik-check")]).args(options);
    for (index, file) in files.iter().enumerate() {
        fs::write(folder.path().join(index.to_string()), file.to_bytes()).unwrap();
        command.arg(index.to_string());
    }
    let output = command.current_dir(&folder).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn lone_worlds(claim: &str, count: usize) -> Certificate {
    bare_model(claim, iter::repeat_n((vec![], vec![]), count))
}

/// A derivation whose branch grows by a thousand members, so many times.
fn copying(times: usize) -> Certificate {
    let claim = format!("|- true, [|- {}], <|->", vec!["[p |-]"; 500].join(", "));
    derivation(Calculus::C, &claim, &[], &("inter 0 1 502;".repeat(times) + "topR 0"))
}

#[test]
fn worlds_that_are_not_asked_cost_little() {
    let model = lone_worlds(&format!("{}p", "<>".repeat(65_000)), 131_000);
    assert_eq!(capped(64, &[&model], &[]).0, Some(0));
}

#[test]
fn formulas_that_are_asked_everywhere_share_their_sets() {
    let boxes: Vec<String> = (0..8000).map(|index| format!("<>(p | ~q{index})")).collect();
    let star = (0..30_000).map(|w| (vec![], if w == 0 { (1..30_000).collect() } else { vec![] }));
    let model = bare_model(&format!("{} |-", boxes.join(", ")), star);
    assert_eq!(capped(48, &[&model], &[]).0, Some(0));
}

#[test]
fn the_longest_branch_of_a_small_file_fits_in_128_mib() {
    assert_eq!(capped(128, &[&copying(2090)], &[]).0, Some(0));
}

#[test]
fn running_out_is_a_rejection_and_the_next_file_is_checked() {
    let (status, text) = capped(64, &[&lone_worlds("p", 1_000_000), &lone_worlds("p", 1)], &[]);
    let (first, second) = text.split_once("\nfile: 0\n\n").expect(&text);
    assert!(first.starts_with("REJECTED\nreason: out of memory"), "{text}");
    assert!(status == Some(1) && second.starts_with("ACCEPTED\n"), "{text}");
}

#[test]
fn a_file_that_does_not_fit_is_rejected_and_not_called_unreadable() {
    let large = tempfile::NamedTempFile::new().unwrap();
    large.as_file().set_len(100 << 20).unwrap();
    let (status, text) = capped(64, &[], &[large.path().to_str().unwrap()]);
    assert!(status == Some(1) && text.starts_with("REJECTED\nreason: out of memory"), "{text}");
}

#[test]
fn every_cap_gives_a_verdict() {
    let claim = Vec::from_iter((0..10_000).map(|index| format!("<>p{index}"))).join(" | ");
    let files = [lone_worlds(&claim, 60_000), copying(200)];
    let folder = tempfile::tempdir().unwrap();
    let expected = folder.path().join("claim");
    fs::write(&expected, &claim).unwrap();
    let options = ["--claim-file", expected.to_str().unwrap()];

    // Below some cap, the system cannot even load the program.
    let least = (1..).find(|&cap| capped(cap, &[&lone_worlds("p", 1)], &[]).0 == Some(0)).unwrap();
    let mut reasons = BTreeSet::new();
    for cap in least..least + 24 {
        let (status, text) = capped(cap, &[&files[0], &files[1]], &options);
        assert!(status == Some(1) && text.ends_with("file: 1\n"), "{cap} MiB: {text:.300}");
        let telling = |line: &&str| line.starts_with("reason") || line.starts_with("result");
        reasons.extend(text.lines().filter(telling).map(|line| format!("{line:.15}")));
    }
    assert_eq!(Vec::from_iter(reasons), ["reason: out of ", "reason: the cer", "result: refuted"]);
}
