//! `fik-verify` says what `fik-check` says.

use clap::ValueEnum;
use fik_check::Condition;
use fik_tests::families::instances;

use super::evidence::{model, payload, sealed};
use super::{agreed, desk_with_coq, verify};

#[test]
fn frozen_and_fresh_certificates_get_the_blocks_of_fik_check() {
    let Some(desk) = desk_with_coq("the blocks of fik-verify") else { return };
    let spelt =
        ["|-", "p |-", "(p <-> false) <-> ~(q <-> q)", "((a -> b) -> c) & (d | e & (f & g))"];
    let claims = instances(4).into_iter().map(|each| each.claim).chain(spelt.map(String::from));
    desk.write("all.fik", claims.collect::<Vec<_>>().join("\n"));
    desk.fik(&["batch", "all.fik", "--out", "out"]).ok();
    desk.write("empty.fikc", "");
    for (files, status) in [("v1*.fikc out/*.fikc", 0), ("*.fikc", 1), ("absent *.fikc", 2)] {
        assert_eq!(agreed(&desk, files).status, status);
    }
    let block = "ACCEPTED\nresult: refuted\nclaim: ~~[]~p -> []~p\n";
    assert_eq!(verify(&desk, "- < v1-countermodel.fikc").ok(), block);
}

#[test]
fn each_condition_is_judged_as_by_fik_check_on_random_frames() {
    let Some(desk) = desk_with_coq("fik-verify --frame") else { return };
    let mut random = fastrand::Rng::with_seed(11);
    let claims = ["p", "<>true -> []<>true", "~~[]false -> []false", "|- [|- <|- <>true>]"];
    for number in 0..1500 {
        let (size, odds) = (random.u32(1..5), random.u8(2..6));
        let mut some = || (0..size).filter(|_| random.u8(..odds) == 0).collect::<Vec<_>>();
        let worlds: Vec<_> = (0..size).map(|_| (some(), some())).collect();
        desk.write(&format!("models/{number}"), model(claims[number % claims.len()], worlds));
    }
    let names = Condition::value_variants().iter().map(Condition::to_string);
    for frame in names.chain(["serial,transitive --frame=backward-confluent".into()]) {
        let ours = agreed(&desk, &format!("--frame {frame} models/* v1-derivation.fikc"));
        assert!(ours.out.matches("ACCEPTED").count() > 20, "{frame}");
        assert!(ours.out.matches("reason: the frame is not").count() > 10, "{frame}");
    }
}

#[test]
fn damage_is_rejected() {
    let Some(desk) = desk_with_coq("fik-verify on damaged files") else { return };
    for name in ["v1-blocks.fikc", "v1-countermodel.fikc"] {
        let whole = desk.read(name);
        for place in 0..whole.len() {
            let mut changed = whole.clone();
            changed[place] ^= 1;
            desk.write(&format!("bad/{name}-changed-{place}"), changed);
            desk.write(&format!("bad/{name}-cut-{place}"), &whole[..place]);
        }
        for place in 0..payload(&whole).len() {
            desk.write(&format!("bad/{name}-short-{place}"), sealed(&payload(&whole)[..place]));
        }
        desk.write(&format!("bad/{name}-long"), sealed(&[payload(&whole), &[0]].concat()));
    }
    let run = verify(&desk, "bad/*");
    assert_eq!((run.status, run.out.matches("REJECTED\n").count()), (1, desk.list("bad").len()));
}

/// In these two kinds of evidence, nothing is right for one program and wrong for the other.
#[test]
fn a_changed_byte_under_a_right_digest_is_judged_as_by_fik_check() {
    let Some(desk) = desk_with_coq("fik-verify on edited files") else { return };
    for name in ["v1-cumulative.fikc", "v1-countermodel.fikc"] {
        let whole = desk.read(name);
        for place in 0..payload(&whole).len() {
            for byte in (0..18).chain([b'q', b'(', 0x80, 0xfb, 0xfc, 0xff]) {
                let mut changed = payload(&whole).to_vec();
                changed[place] = byte;
                let file = sealed(&changed);
                // Only `fik-check` reads the name of the calculus.
                if !fik_check::check(&file).is_err_and(|why| why.to_string().contains("C_FIK")) {
                    desk.write(&format!("edited/{name}-{place}-{byte}"), file);
                }
            }
        }
    }
    assert!(agreed(&desk, "edited/*").out.contains("claim: ~~[]~q -> []~q\n"));
}

#[test]
fn wrong_usage_is_named_and_a_name_cannot_forge_a_verdict() {
    let Some(desk) = desk_with_coq("the usage of fik-verify") else { return };
    verify(&desk, "").ends(2, "no certificate is named");
    verify(&desk, "--claim p v1-blocks.fikc").ends(2, "unknown option --claim");
    verify(&desk, "--frame dense v1-blocks.fikc").ends(2, "\"dense\" is not a condition");
    verify(&desk, ".").ends(2, "cannot read .");
    verify(&desk, "--help").ends(0, "Usage: fik-verify");
    desk.write("odd/a\nACCEPTED", "");
    desk.write("odd/b\u{2028}ACCEPTED", "");
    let run = verify(&desk, "odd/*");
    assert!(run.status == 1 && !run.out.split(['\n', '\u{2028}']).any(|line| line == "ACCEPTED"));
}
