//! Files that a release wrote. They must open for ever, so nothing in `frozen/` is ever made again.

use std::collections::BTreeMap;

use fik_certs::{Certificate, FileError, logics};
use fik_check::Rejection;
use fik_tests::binaries::project;
use sha2::{Digest, Sha256};

use crate::support::Desk;

/// A desk with a copy of the frozen files, and the names of those of one version and kind.
fn frozen(version: &str, extension: &str) -> (Desk, Vec<String>) {
    let desk = Desk::new();
    for entry in std::fs::read_dir(project().join("tests/frozen")).unwrap().map(Result::unwrap) {
        desk.write(entry.file_name().to_str().unwrap(), std::fs::read(entry.path()).unwrap());
    }
    let mut names = desk.list(".");
    names.retain(|name| name.starts_with(version) && name.ends_with(extension));
    (desk, names)
}

#[test]
fn certificates_keep_their_verdicts() {
    let (desk, names) = frozen("v1", ".fikc");
    let verdicts = desk.check(&names.iter().map(String::as_str).collect::<Vec<_>>()).ok();
    assert_eq!(verdicts.as_bytes(), desk.read("verdicts.txt"), "{verdicts}");
    for name in names {
        desk.fik(&["show", &name]).ok();
        assert!(Certificate::from_bytes(&desk.read(&name)).unwrap().to_bytes() == desk.read(&name));
    }
}

#[test]
fn certificates_of_other_logics_keep_their_verdicts() {
    let (desk, names) = frozen("v2", ".fikc");
    let verdicts = desk.shell(&format!("fik-check --logic any {}", names.join(" "))).ok();
    assert_eq!(verdicts.as_bytes(), desk.read("verdicts-v2.txt"), "{verdicts}");
    names.iter().for_each(|name| _ = desk.fik(&["show", name]).ok());
    for bytes in names.iter().map(|name| desk.read(name)) {
        assert!(logics::Certificate::from_bytes(&bytes).unwrap().to_bytes() == bytes);
        assert!(matches!(fik_check::check(&bytes), Err(Rejection::OtherLogic { .. })));
    }
}

#[test]
fn exports_import_as_evidence_for_the_same_claim() {
    let (desk, names) = frozen("v1", ".json");
    assert!(names.len() >= 3);
    for name in names {
        desk.fik(&["import", &name, "-o", "x.fikc"]).ok();
        // The lines of the verdict up to the size of the evidence.
        let verdict = |file: &str| desk.check(&[file]).ok().rsplit_once(", ").unwrap().0.to_owned();
        assert_eq!(verdict("x.fikc"), verdict(&name.replace(".json", ".fikc")));
    }
}

#[test]
fn every_truncation_and_every_changed_byte_is_rejected() {
    let (desk, _) = frozen("v1", ".fikc");
    for name in ["v1-derivation.fikc", "v1-countermodel.fikc"] {
        let whole = desk.read(name);
        for place in 0..whole.len() {
            desk.write(&format!("bad/{name}-cut-{place}"), &whole[..place]);
            let mut changed = whole.clone();
            for change in 1..=u8::MAX {
                changed[place] = whole[place] ^ change;
                assert!(fik_check::check(&changed).is_err(), "{name}, byte {place}");
            }
            desk.write(&format!("bad/{name}-changed-{place}"), changed);
        }
    }
    let run = desk.shell("fik-check bad/*");
    assert_eq!((run.status, run.out.matches("REJECTED\n").count()), (1, desk.list("bad").len()));
}

/// How far a file gets, once it has the right digest for this body.
fn fate_when_sealed(body: &[u8]) -> &'static str {
    let file = [body, &Sha256::digest(body)].concat();
    match fik_check::check_in(&file, None, &[]) {
        Ok(certificate) => {
            assert!(certificate.to_bytes() == file, "a certificate has two encodings");
            "accepted"
        }
        Err(Rejection::File(FileError::Damaged(_))) => panic!("the digest is right"),
        Err(Rejection::File(_)) => "not decoded",
        Err(_) => "wrong evidence",
    }
}

/// A changed byte can give other evidence that is right too. The counts for version 1 are those of
/// the release ba1d605.
#[test]
fn edits_that_are_sealed_again_keep_their_verdicts() {
    let (desk, _) = frozen("v", ".fikc");
    for (name, expected) in [
        ("v1-derivation.fikc", [15_720, 6_874, 101]),
        ("v1-cumulative.fikc", [13_945, 2_481, 149]),
        ("v1-countermodel.fikc", [12_421, 1_029, 65]),
        ("v2-lemma-and-cut.fikc", [17_372, 7_008, 100]),
        ("v2-fallible.fikc", [9_000, 636, 54]),
    ] {
        let whole = desk.read(name);
        let body = &whole[..whole.len() - Sha256::output_size()];
        let mut fates = BTreeMap::new();
        for place in 0..body.len() {
            assert_eq!(fate_when_sealed(&body[..place]), "not decoded", "{name}, cut at {place}");
            let mut changed = body.to_vec();
            for change in 1..=u8::MAX {
                changed[place] = body[place] ^ change;
                *fates.entry(fate_when_sealed(&changed)).or_insert(0) += 1;
            }
        }
        let counts = ["not decoded", "wrong evidence", "accepted"].map(|fate| fates[fate]);
        assert_eq!(counts, expected, "{name}");
    }
}
