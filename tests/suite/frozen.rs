//! Files that a release wrote. They must open for ever, so nothing in `frozen/` is ever made again.

use fik_certs::Certificate;
use fik_tests::binaries::project;

use crate::support::Desk;

/// A desk with a copy of the frozen files, and the names of those of one kind.
fn frozen(extension: &str) -> (Desk, Vec<String>) {
    let desk = Desk::new();
    for entry in std::fs::read_dir(project().join("tests/frozen")).unwrap().map(Result::unwrap) {
        desk.write(entry.file_name().to_str().unwrap(), std::fs::read(entry.path()).unwrap());
    }
    let names = desk.list(".").into_iter().filter(|name| name.ends_with(extension)).collect();
    (desk, names)
}

#[test]
fn certificates_keep_their_verdicts() {
    let (desk, names) = frozen(".fikc");
    let verdicts = desk.check(&names.iter().map(String::as_str).collect::<Vec<_>>()).ok();
    assert_eq!(verdicts.as_bytes(), desk.read("verdicts.txt"), "{verdicts}");
    for name in names {
        desk.fik(&["show", &name]).ok();
        assert!(Certificate::from_bytes(&desk.read(&name)).unwrap().to_bytes() == desk.read(&name));
    }
}

#[test]
fn exports_import_as_evidence_for_the_same_claim() {
    let (desk, names) = frozen(".json");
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
    let (desk, _) = frozen(".fikc");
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
