//! `fik-verify` within a bound on its memory: on hostile files, and on the largest honest ones.

use std::iter::repeat_n;

use fik_certs::logics::labelled::{Derivation, Step};
use fik_certs::logics::{Certificate, Logic};
use fik_certs::{FormulaId, LabelId, NodeId, Rule};

use super::evidence::{at, branching, derivation, labelled, model, sealed, trivial};
use super::{desk_with_coq, verify};

/// A derivation that copies a thousand blocks so many times, before its one branch closes.
fn copying(times: usize) -> Vec<u8> {
    let claim = format!("|- true, <|->, [|- {}]", ["[|-]"; 999].join(", "));
    let copies = repeat_n(at(0, Rule::Inter(NodeId(2), NodeId(1))), times);
    derivation(&claim, copies.chain([at(0, Rule::TopR)]))
}

/// A model of one world against the last formula of a table that begins with ⊥.
fn against_last(entries: u32, entry: impl Fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let id = |n: u32| {
        let mut digits = vec![n as u8 | 0x80, (n >> 7) as u8 | 0x80, (n >> 14) as u8 | 0x80];
        digits.truncate(n.max(1).ilog2() as usize / 7 + 1);
        *digits.last_mut().unwrap() &= 0x7f;
        digits
    };
    let length = match entries {
        ..=250 => vec![entries as u8],
        _ => [&[0xfc][..], &entries.to_le_bytes()].concat(),
    };
    let table = (0..entries - 1).flat_map(|last| entry(&id(last))).collect();
    let (root, one_world) = ([vec![1, 0, 0, 1], id(entries - 1)].concat(), vec![1, 0, 1, 0, 0, 0]);
    sealed(&[length, vec![0], table, root, one_world].concat())
}

#[test]
fn hostile_files_are_rejected() {
    let Some(desk) = desk_with_coq("fik-verify on hostile files") else { return };
    for (file, reason) in [
        (sealed(&[0xfc, 0xff, 0xff, 0xff, 0xff]), "the payload ends too early"),
        (sealed(&[1, 2, 0xfc, 0xff, 0xff, 0xff, 0xff]), "the payload ends too early"),
        (sealed(&[1, 6, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0]), "the table is not the one"),
        (sealed(b"\x01\x02\x03p&q\x01\0\0\x01\0\x01\0\x01\0\0\0"), "name is not canonical"),
        (against_last(200, |last| [&[3], last, last].concat()), "longer than 64 MiB"),
        (against_last(100_002, |last| [&[7], last].concat()), "nested more than 100000 deep"),
        (copying(30_000), "more blocks than the limit"),
    ] {
        assert!(fik_check::check(&file).is_err(), "{reason}");
        desk.write("x.fikc", file);
        verify(&desk, "x.fikc").ends(1, reason);
    }
    verify(&desk, "/dev/zero").ends(1, "larger than 128 MiB");
}

#[test]
fn what_fik_check_accepts_at_its_limits_is_accepted() {
    let Some(desk) = desk_with_coq("fik-verify on large files") else { return };
    let next = |world: u32, size: u32| Vec::from_iter((world + 1 < size).then_some(world + 1));
    let chain = |size: u32| (0..size).map(move |world| (vec![], next(world, size)));
    let rising = |size: u32| (0..size).map(move |world| (next(world, size), vec![]));
    let circle = |size: u32| (0..size).map(move |world| (vec![(world + 1) % size], vec![]));
    let blocks = "|- ".to_owned() + &"[|- <|- ".repeat(50_000) + &">]".repeat(50_000);
    let files = [
        copying(2090),
        branching(200_000),
        trivial(&"p".repeat(1_000_000)),
        trivial(&("(".repeat(100_000) + "p" + &" -> p)".repeat(100_000) + " -> p")),
        against_last(100_001, |last| [&[7], last].concat()),
        model(&blocks, [(vec![], vec![0])]),
        model(&("<>".repeat(70_000) + "true"), chain(70_000)),
        model("~~~~p", rising(70_000)),
        model("~~p", circle(70_000)),
        model(&("<>".repeat(300) + "p"), repeat_n((vec![], vec![0, 1, 2]), 3)),
    ];
    for (number, file) in files.iter().enumerate() {
        let claim = fik_check::check(file).unwrap().claim;
        desk.write("x.fikc", file);
        assert!(verify(&desk, "x.fikc").ok().ends_with(&format!("claim: {claim}\n")), "{number}");
    }
}

#[test]
fn large_evidence_in_other_logics_is_accepted() {
    let Some(desk) = desk_with_coq("fik-verify on large files of version 2") else { return };
    let logic = |name: &str| name.parse::<Logic>().unwrap();
    let closed = |name, claim, steps: &mut dyn Iterator<Item = Step>, branches| {
        let steps = steps.chain(repeat_n(Step::TopR(LabelId(0)), branches)).collect();
        labelled(logic(name), claim, Derivation::new(vec![], steps))
    };
    let moved = |name, file: Vec<u8>| {
        let mut certificate = Certificate::from_bytes(&file).unwrap();
        certificate.logic = logic(name);
        certificate.to_bytes()
    };
    let (root, second, size) = (LabelId(0), FormulaId(1), 300_000);
    let circle = (0..70_000).map(|world| (vec![(world + 1) % 70_000], vec![]));
    let rising =
        (0..70_000).map(|world| (Vec::from_iter((world < 69_999).then_some(world + 1)), vec![0]));
    let files = [
        closed("ID", "true", &mut (0..size).map(|label| Step::Serial(LabelId(label))), 1),
        closed("CK", "|- true, []true", &mut repeat_n(Step::BoxR(root, second), size as usize), 1),
        closed(
            "CK",
            "|- true, p",
            &mut (0..size).map(|_| Step::Cut(root, second)),
            size as usize + 1,
        ),
        moved("K", model("~~p", circle)),
        moved("CK", model("~<><><>true", rising)),
    ];
    for (number, file) in files.iter().enumerate() {
        fik_check::check_in(file, None, &[]).unwrap();
        desk.write("x.fikc", file);
        assert_eq!(verify(&desk, "--logic any x.fikc").status, 0, "{number}");
    }
}

#[test]
fn the_limits_can_be_lifted() {
    let Some(desk) = desk_with_coq("fik-verify --no-limits") else { return };
    desk.write("x.fikc", copying(2120));
    verify(&desk, "--no-limits x.fikc").ends(0, "ACCEPTED");
    assert!(fik_check::check(&desk.read("x.fikc")).is_err());
}
