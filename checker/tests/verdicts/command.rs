//! The binary: its lines, its options and its exit status.

use std::fs::{self, File};
use std::process::{Command, Stdio};

use clap::CommandFactory;
use fik_certs::{Calculus, Certificate, sha256_hex};
use fik_check::arguments::Arguments;
use tempfile::TempDir;

use crate::logics::notation::{labelled, moved};
use crate::notation::{derivation, model};

/// A folder with a certificate of each kind, and a wrong one.
fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, certificate) in [
        ("c", derivation(Calculus::C, "p, q |- p", &[], "id 0: p")),
        ("cc", derivation(Calculus::Cc, "p, q |- p", &[], "id 0: p")),
        ("model", model("p", 0, &[("", &[], &[])])),
        ("wrong", derivation(Calculus::C, "p, q |- p", &[], "id 0: q")),
    ] {
        fs::write(folder.path().join(name), certificate.to_bytes()).unwrap();
    }
    folder
}

fn command(folder: &TempDir, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fik-check"));
    command.args(arguments).current_dir(folder);
    command
}

/// The status, and what was printed: on standard error just if the status is 2.
fn run(folder: &TempDir, arguments: &[&str]) -> (i32, String) {
    let output = command(folder, arguments).output().unwrap();
    let status = output.status.code().unwrap();
    assert_eq!(status == 2, !output.stderr.is_empty());
    (status, String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn accepted(folder: &TempDir) -> String {
    let digest = sha256_hex(&fs::read(folder.path().join("c")).unwrap());
    format!(
        "ACCEPTED\nresult: proved\nclaim: p, q |- p\nevidence: C_FIK derivation, 1 step\n\
         sha256: {digest}\n"
    )
}

const REJECTED: &str =
    "REJECTED\nreason: step 0 (id) of the derivation: `q` is not on the right of node 0\n";

#[test]
fn one_block_for_each_file() {
    let folder = folder();
    let accepted = accepted(&folder);
    assert_eq!(run(&folder, &["c"]), (0, accepted.clone()));
    assert_eq!(run(&folder, &["wrong"]), (1, REJECTED.into()));
    let both = format!("{REJECTED}file: wrong\n\n{accepted}file: c\n");
    assert_eq!(run(&folder, &["wrong", "c"]), (1, both));
    let (status, text) = run(&folder, &["missing", "wrong", "c"]);
    assert!(status == 2 && text.contains(&accepted) && text.contains("cannot read missing"));
}

#[test]
fn options_narrow_what_is_accepted() {
    let folder = folder();
    fs::write(folder.path().join("marked"), "\u{feff}q, p\r\n ⇒ p\r\n").unwrap();
    fs::write(folder.path().join("broken"), "p,\n  ¬ => q").unwrap();
    fs::write(folder.path().join("both"), "\u{feff}p = q").unwrap();
    fs::write(folder.path().join("latin"), b"\xacp").unwrap();
    for (arguments, status, words) in [
        (&["c", "--claim", "q, p |- p"][..], 0, "ACCEPTED"),
        (&["c", "--claim", "p |- p"], 1, "the certificate is for another claim: p, q |- p"),
        (&["c", "--claim", r"\neg p"], 2, "`fik claim` converts"),
        (&["c", "--claim-file", "marked"], 0, "ACCEPTED"),
        (&["model", "--claim-file", "marked"], 1, "another claim: p"),
        (&["c", "--claim-file", "broken"], 2, "line 2, column 5: unexpected character '='"),
        (&["c", "--claim-file", "both"], 2, "line 1, column 3: unexpected character '='"),
        (&["c", "--claim-file", "latin"], 2, "latin is not in UTF-8"),
        (&["c", "--claim-file", "missing"], 2, "cannot read missing"),
        (&["c", "--expect", "proved"], 0, "result: proved"),
        (&["c", "--expect", "refuted"], 1, "the claim is proved, but refuted was expected"),
        (&["model", "--expect", "refuted"], 0, "result: refuted"),
        (&["model", "--expect", "proved"], 1, "the claim is refuted, but proved was expected"),
        (&["cc"], 0, "evidence: CC_FIK derivation"),
        (&["cc", "--calculus", "c"], 1, "the derivation is in CC_FIK, but C_FIK was required"),
        (&["c", "model", "--calculus", "c"], 0, "evidence: countermodel, 1 world"),
        (&["c", "model", "--frame", "acyclic,symmetric"], 0, "result: refuted"),
        (&["c", "--frame", "serial"], 0, "result: proved"),
        (&["model", "--frame", "acyclic,serial"], 1, "not serial: world 0 has no successor"),
        (&["--frame", "reflexive", "--frame", "acyclic", "model"], 1, "not reflexive"),
        (&["model", "--frame", "dense"], 2, "backward-confluent, downward-confluent, serial"),
        (&["marked"], 1, "run `fik import FILE -o CERT`"),
        (&["."], 2, "cannot read ."),
        (&[], 2, "Usage"),
    ] {
        let (found, text) = run(&folder, arguments);
        assert!(found == status && text.contains(words), "{arguments:?}: {found}, {text}");
    }
}

#[test]
#[rustfmt::skip]
fn another_logic_than_fik_must_be_asked_for() {
    let folder = folder();
    let steps = "cut 0: p; reflexive 0; boxL 0 0: []p; id 0: p; id 0: p";
    for (name, certificate) in [
        ("t", labelled("IT", "[]p |- p", &[], steps)),
        ("ik", moved("IK", derivation(Calculus::C, "p |- p", &[], "id 0: p"), &[])),
        ("ck", moved("CK", model("p", 0, &[("", &[], &[])]), &[])),
    ] {
        fs::write(folder.path().join(name), certificate.to_bytes()).unwrap();
    }
    let lines = "ACCEPTED\nresult: proved\nclaim: []p |- p\nlogic: IT\n\
                 evidence: labelled derivation, 5 steps, with cut\nsha256: ";
    for (arguments, status, words) in [
        (&["t", "--logic", "IT"][..], 0, lines),
        (&["t", "--logic", "FIK+reflexive+backward-confluent"], 0, lines),
        (&["t", "--logic", "any", "--expect", "proved", "--claim", "[]p |- p"], 0, lines),
        (&["t"], 1, "for the logic IT, but FIK was expected. To check it in its own logic, give `--logic IT`"),
        (&["ik", "--logic", "IS4"], 1, "for the logic IK, but IS4 was expected"),
        (&["c", "--logic", "IK"], 1, "for the logic FIK, but IK was expected"),
        (&["c", "--logic", "any"], 0, &accepted(&folder)),
        (&["c", "--logic", "FIK"], 0, &accepted(&folder)),
        (&["t", "--logic", "IT", "--calculus", "c"], 1, "is labelled, but C_FIK was required"),
        (&["ik", "--logic", "IK", "--calculus", "c"], 0, "logic: IK\nevidence: C_FIK derivation"),
        (&["ck", "--logic", "CK", "--frame", "acyclic"], 0, "refuted\nclaim: p\nlogic: CK\n"),
        (&["ck", "--logic", "CK", "--frame", "serial"], 1, "not serial"),
        (&["ck", "--logic", "GL"], 2, "no logic is called \"GL\". `fik logics` lists"),
        (&["ck", "--logic", "CK", "--logic", "any"], 2, "cannot be used multiple times"),
    ] {
        let (found, text) = run(&folder, arguments);
        assert!(found == status && text.contains(words), "{arguments:?}: {found}, {text}");
    }
}

#[test]
fn a_reason_is_short_however_long_the_claim() {
    let folder = folder();
    let [fits, long] = [1000, 50_000].map(|length| "p".repeat(length));
    let reason = |certificate: Certificate, options: &[&str]| {
        fs::write(folder.path().join("x"), certificate.to_bytes()).unwrap();
        let (status, text) = run(&folder, &[&["x"], options].concat());
        assert!(status > 0 && text.len() < 1100, "{text}");
        text
    };
    let other = |claim| reason(model(claim, 0, &[("", &[], &[])]), &["--claim", "q"]);
    assert!(other(&fits).ends_with(&format!("another claim: {fits}\n")));
    assert!(other(&long).ends_with(&format!("another claim: {fits}...\n")));

    let lost = model(&long, 0, &[(&long, &[1], &[]), ("", &[], &[])]);
    assert!(reason(lost.clone(), &[]).contains("heredity fails"));
    assert!(reason(lost, &["--claim", &format!("φ{long} & phi{long}")]).contains("one atom"));
    let absent = derivation(Calculus::C, &long, &[], &format!("id 0: {long}"));
    assert!(reason(absent, &[]).contains("is not on the left"));
}

#[test]
fn an_expected_claim_is_read_to_its_limit_and_never_cut_short() {
    let folder = folder();
    let longest = format!("\u{feff}{}p", " ".repeat((64 << 20) - 1));
    for (more, status, words) in [("", 0, "ACCEPTED"), ("q", 2, "longer than 64 MiB")] {
        fs::write(folder.path().join("long"), longest.clone() + more).unwrap();
        let (found, text) = run(&folder, &["model", "--claim-file", "long"]);
        assert!(found == status && text.contains(words), "{text}");
    }
}

#[test]
fn a_dash_is_standard_input() {
    let folder = folder();
    let input = File::open(folder.path().join("c")).unwrap();
    let output = command(&folder, &["-"]).stdin(input).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), accepted(&folder));
}

#[test]
fn no_option_passes_over_a_named_file() {
    let folder = folder();
    fs::write(folder.path().join("claim"), "p, q |- p").unwrap();
    // Hidden options are listed too, and `--piped` was one.
    let known = Arguments::command();
    let options = known.get_arguments().filter_map(|option| option.get_long()).chain(["piped"]);
    for option in options {
        for value in ["", "=0", "=-", "=c", "=proved", "=serial", "=any", "=claim", "=p, q |- p"] {
            for file in ["absent", "wrong"] {
                let (option, right) = (format!("--{option}{value}"), folder.path().join("c"));
                let mut command = command(&folder, &[&option, file]);
                let output = command.stdin(File::open(right).unwrap()).output().unwrap();
                let is_accepted = output.stdout.starts_with(b"ACCEPTED") || output.status.success();
                assert!(!is_accepted, "{option} {file}");
            }
        }
    }
}

#[test]
#[cfg(unix)]
fn a_files_name_cannot_forge_a_line() {
    let folder = folder();
    for (name, shown) in [
        ("x\nACCEPTED", r#""x\nACCEPTED""#),
        ("x\u{2028}y", r#""x\u{2028}y""#),
        ("x\u{1b}y", r#""x\u{1b}y""#),
        ("é y", "é y"),
    ] {
        fs::copy(folder.path().join("wrong"), folder.path().join(name)).unwrap();
        assert!(run(&folder, &["wrong", name]).1.ends_with(&format!("\nfile: {shown}\n")));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn endless_input_and_failing_output_end_cleanly() {
    let folder = folder();
    let (status, text) = run(&folder, &["/dev/zero"]);
    assert!(status == 1 && text.contains("larger than 128 MiB"), "{text}");

    let status = |name, out: Stdio| command(&folder, &[name]).stdout(out).output().unwrap().status;
    let closed = || std::io::pipe().unwrap().1.into();
    assert_eq!(status("c", closed()).code(), Some(0));
    assert_eq!(status("wrong", closed()).code(), Some(1));
    assert_eq!(status("c", File::create("/dev/full").unwrap().into()).code(), Some(2));
}
