//! The library under a cap on memory that rises a byte at a time. Any allocation that cannot fail,
//! and that needs more than all before it, ends this program.
//!
//! The cap holds for every thread, so there is no test harness.

#[allow(dead_code, reason = "the other tests use the rest")]
#[path = "verdicts/logics/notation.rs"]
mod in_logics;
#[allow(dead_code, reason = "the other tests use the rest")]
#[path = "verdicts/notation.rs"]
mod notation;

use std::{alloc::System, fmt::Debug};

use cap::Cap;
use clap::ValueEnum;
use fik_certs::logics::Logic;
use fik_certs::memory::Failure;
use fik_certs::{Calculus, Certificate, Claim};
use fik_check::{Condition, Rejection};
use in_logics::{labelled, moved};
use notation::{bare_model, derivation, model};

#[global_allocator]
static MEMORY: Cap<System> = Cap::new(System, usize::MAX);

/// Requires that `run` runs out of memory, which it shows by `None`, until it gives its usual result.
fn sweep<T: PartialEq + Debug>(run: impl Fn() -> Option<T>) {
    let usual = run().unwrap();
    for room in 0.. {
        MEMORY.set_limit(MEMORY.allocated() + room).unwrap();
        let result = run();
        MEMORY.set_limit(usize::MAX).unwrap();
        if let Some(result) = result {
            assert!(room > 0);
            return assert_eq!(result, usual);
        }
    }
}

fn sweep_file(certificate: &Certificate, frame: &[Condition], words: &str) {
    let bytes = certificate.to_bytes();
    let verdict =
        fik_check::check_on(&bytes, frame).map_or_else(|e| e.to_string(), |_| "ok".into());
    assert!(verdict.contains(words), "{verdict}");
    sweep(|| match fik_check::check_on(&bytes, frame) {
        Err(Rejection::OutOfMemory) => None,
        verdict => Some(verdict),
    });
}

fn derivations() {
    let claim = "p -> p, q & q |- true, [p, q |- [p |-]], <|->";
    let lemmas = [("|- true, <|- [p |-]>", "topR 0")];
    // So many copies that checking takes more memory than decoding did.
    let copies = "inter 0 1 3; trans 0 3: q & q;".repeat(12);
    for (end, words) in [
        ("impL 0: p -> p; lemma 0 0 3 4; andL 0: q & q; topR 0", "ok"),
        ("id 0: q & q", "is not on the right"),
        ("botL 0", "`false` is not on the left"),
        ("topR 0", "never cited"),
    ] {
        for calculus in [Calculus::C, Calculus::Cc] {
            sweep_file(
                &derivation(calculus, claim, &lemmas, &format!("{copies} {end}")),
                &[],
                words,
            );
        }
    }
}

fn models() {
    // Two chains of `≤`, with R from each world of the first to its twin in the second.
    let ladder = |w: u32| {
        let above = Vec::from_iter((w % 35 < 34).then_some(w + 1));
        (above, Vec::from_iter((w < 35).then_some(w + 35)))
    };
    let twins = bare_model("true |- []p | <>p, <|- [|- p]>", (0..70).map(ladder));
    sweep_file(&twins, &[Condition::Acyclic, Condition::Serial], "not serial");

    // Each witness is far up a cycle of `≤`.
    let cycle = |w: u32| (vec![(w + 1) % 20], vec![0, 7 * w % 19 + 1]);
    let cycle = bare_model("~p -> p", (0..20).map(cycle));
    for &condition in Condition::value_variants() {
        sweep_file(&cycle, &[condition], "");
    }
    sweep_file(&model("p", 0, &[("p", &[1], &[]), ("", &[], &[])]), &[], "heredity fails");
}

fn other_logics() {
    let lemmas = [(2, "right 0: true; r 0 1", "topR 0")];
    let growth = "serial 0; boxR 0: []p;".repeat(12);
    let proof = |end| labelled("CK+serial", "|- []p, true, [|-]", &lemmas, &(growth.clone() + end));
    // A cycle of `≤`, each of whose worlds sees a fallible one.
    let cycle = |w: u32| (Vec::from_iter((w < 70).then_some((w + 1) % 70)), vec![70]);
    let cycle = |claim| moved("CK+classical", bare_model(claim, (0..=70).map(cycle)), &[70]);
    for (certificate, words) in [
        (proof("cut 0: p; lemma 0 0 1; topR 0"), "ok"),
        (proof("succR 0 1: p"), "is not on the right"),
        (cycle("|- ~<>false, <|->"), "ok"),
        (cycle("p"), "`p` is not true"),
    ] {
        let bytes = certificate.to_bytes();
        assert!(in_logics::verdict(&certificate).contains(words), "{words}");
        for logic in [None, Some(Logic::FIK)] {
            sweep(|| match fik_check::check_in(&bytes, logic, &[]) {
                Err(Rejection::OutOfMemory) => None,
                verdict => Some(verdict),
            });
        }
    }
}

fn damaged_files() {
    let mut bytes = model("p", 0, &[("", &[], &[])]).to_bytes();
    bytes.truncate(bytes.len() - 32);
    for (place, byte) in [(11, b'('), (11, 0xff), (17, 2)] {
        let mut bytes = bytes.clone();
        bytes[place] = byte;
        let digest = fik_certs::sha256_hex(&bytes);
        bytes.extend((0..32).map(|i| u8::from_str_radix(&digest[2 * i..][..2], 16).unwrap()));
        sweep(|| match fik_check::check(&bytes) {
            Err(Rejection::OutOfMemory) => None,
            verdict => Some(verdict.unwrap_err()),
        });
    }
}

fn expected_claims() {
    let text = "φ₁ ≡ ¬(q ∧ ⊤), q ⇒ [□q ⇒ ⟨⇒⟩], ◇q";
    for text in [text, "(p & q", "φ & phi", "p q", "p ="] {
        sweep(|| match Claim::try_parse(text) {
            Err(Failure::Memory(_)) => None,
            parsed => Some(parsed),
        });
    }
    let claim: Claim = text.parse().unwrap();
    sweep(|| claim.try_same_as(&claim).ok());
}

fn main() {
    derivations();
    models();
    other_logics();
    damaged_files();
    expected_claims();
}
