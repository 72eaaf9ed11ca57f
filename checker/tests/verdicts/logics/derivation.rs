//! Whole derivations: the claim as facts, branches, lemmas, and which logic a certificate is for.

use fik_certs::Calculus;
use fik_certs::logics::Logic;
use fik_check::{Rejection, check, check_in};

use super::notation::{labelled, moved, verdict};
use crate::notation::{derivation, model};

/// Requires of each logic, claim and steps that the verdict ends in the words given.
#[track_caller]
fn table(lemmas: &[(u32, &str, &str)], rows: &[(&str, &str, &str, &str)]) {
    for &(logic, claim, steps, expected) in rows {
        let verdict = verdict(&labelled(logic, claim, lemmas, steps));
        assert!(verdict.ends_with(expected), "{logic}: {claim} by {steps}: {verdict}");
    }
}

#[test]
#[rustfmt::skip]
fn nodes_become_labels_and_blocks_pairs() {
    table(&[], &[
        ("CK", "[]p |- <|->, [|- p]", "boxL 0 2: []p; id 2: p", "ok"),
        ("CK", "[]p |- <|- p>", "boxL 0 1: []p", "the pair 0 R 1 is not on this branch"),
        ("CK", "|- [p |- <|- p>]", "mon 1 2: p; id 2: p", "ok"),
        ("CK", "p |- [|- p]", "mon 0 1: p", "the pair 0 ≤ 1 is not on this branch"),
        ("CK", "|- [[]p |- [|-]], []p", "boxR 0: []p; boxL 1 4: []p", "the pair 1 R 4 is not on this branch"),
        ("CK", "|- p, [p |-]", "id 0: p", "`p` is not on the left of label 0"),
        ("CK", "|- p, [p |-]", "id 1: p", "`p` is not on the right of label 1"),
        ("CK", "|- <>p, [p |-]", "succR 0 1: p", "`◆(p)` is not on the right of label 0"),
        ("CK", "p", "topR 0", "`true` does not occur in the claim"),
        ("WK", "p", "botL 0", "`false` does not occur in the claim"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_node_with_nothing_on_the_right_is_not_fallible() {
    let absent = "`false` is not on the right of label 0";
    table(&[], &[
        ("CK", "false |-", "botId 0: false", "ok"),
        ("CK", "false |- [|- p]", "botId 0: false", "ok"),
        ("CK", "|- p, [false |-]", "botId 1: false", "ok"),
        ("CK", "false |- p", "botId 0: false", absent),
        ("WK", "false |-", "botId 0: false", absent),
        ("CK", "<>false |-", "diaL 0: <>false; botId 1: false", "`false` is not on the right of label 1"),
        ("WK", "<>false |-", "diaL 0: <>false; botL 1", "ok"),
        ("CK", "<>false |-", "diaL 0: <>false; botL 1", "this rule needs `infallible`, which is not among the conditions of CK"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_second_premise_has_nothing_of_the_first() {
    let claim = "q |- (p -> p) & (r -> q)";
    let first = "andR 0: (p -> p) & (r -> q); impR 0: p -> p; id 1: p";
    for (second, expected) in [
        ("impR 0: r -> q; mon 0 1: q; id 1: q", "ok"),
        ("impR 0: r -> q; id 1: p", "`p` is not on the left of label 1"),
        ("mon 0 1: q", "there is no label 1 on this branch"),
        ("impR 0: p -> p", "step 3 (impR) of the derivation: `p -> p` is not on the right of label 0"),
        ("impR 0: r -> q", "the derivation: a branch is still open after the last step"),
        ("impR 0: r -> q; mon 0 1: q; id 1: q; id 1: q", "every branch is closed before this step"),
    ] {
        table(&[], &[("CK", claim, &format!("{first}; {second}"), expected)]);
    }
    // A fact that the first premise adds again was there before, and stays.
    table(&[], &[("CK", "p, p | q |- p", "orL 0: p | q; id 0: p; id 0: p", "ok")]);
}

#[test]
#[rustfmt::skip]
fn a_lemma_is_cited_under_any_map_that_keeps_its_facts() {
    let count = "the map must name one label for each label of the lemma";
    table(&[(2, "left 0: []p; r 0 1; right 1: p", "boxL 0 1: []p; id 1: p")], &[
        ("CK", "|- <[]p |- [|- p]>", "lemma 0 1 2", "ok"),
        ("IT", "[]p |- p", "reflexive 0; lemma 0 0 0", "ok"),
        ("IT", "[]p |- p", "lemma 0 0 0", "the pair 0 R 0 is not on this branch"),
        ("CK", "[]p |- <|- p>", "lemma 0 0 1", "the pair 0 R 1 is not on this branch"),
        ("CK", "[]p |- [p |-]", "lemma 0 0 1", "`p` is not on the right of label 1"),
        ("CK", "|- []p, [|- p]", "lemma 0 0 1", "`[]p` is not on the left of label 0"),
        ("CK", "[]p |- [|- p]", "lemma 0 0", count),
        ("CK", "[]p |- [|- p]", "lemma 0 0 1 1", count),
        ("CK", "[]p |- [|- p]", "lemma 1 0 1", "there is no lemma 1 before this point"),
    ]);
    table(&[(3, "le 0 1; succ 1: true; r 1 2", "succR 1 2: true; topR 2")], &[
        ("CK+serial", "|- [|- <>true]", "diaR 1: <>true; serial 2; lemma 0 1 2 3", "ok"),
        ("CK+serial", "|- [|- <>true]", "diaR 1: <>true; serial 2; lemma 0 0 2 3", "the pair 0 ≤ 2 is not on this branch"),
        ("CK", "|- <|- <>true, [|-]>", "lemma 0 0 1 2", "`◆(true)` is not on the right of label 1"),
    ]);
    table(&[(2, "right 0: true", "topR 0")], &[
        ("CK", "true", "lemma 0 0 0", "ok"),
        ("CK", "true", "lemma 0 0 1", "there is no label 1 on this branch"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_lemma_stands_on_its_own_facts_and_on_earlier_lemmas() {
    let top = (1, "right 0: true", "topR 0");
    let no_label = "lemma 0: there is no label 1 on this branch";
    let cases: [(&[_], _); 12] = [
        (&[top, (1, "right 0: true; right 0: true", "lemma 0 0")], "ok"),
        (&[(1, "right 0: p", "lemma 0 0")], "step 0 (lemma) of lemma 0: there is no lemma 0 before this point"),
        (&[(1, "", "lemma 1 0"), (1, "", "lemma 0 0")], "there is no lemma 1 before this point"),
        (&[(1, "right 0: p", "")], "lemma 0: a branch is still open after the last step"),
        (&[top, (1, "right 0: p", "topR 0")], "`true` is not on the right of label 0"),
        (&[top, top], "lemma 0: it is never cited"),
        (&[(1, "right 0: z", "")], "lemma 0: formula 3 is not in the table"),
        // Each of these would have a fact about a label that (□R) then takes for fresh.
        (&[(1, "right 0: []p; left 1: p", "boxR 0: []p")], no_label),
        (&[(1, "right 0: []p; succ 1: p", "boxR 0: []p")], no_label),
        (&[(1, "right 0: []p; le 0 1", "boxR 0: []p")], no_label),
        (&[(1, "right 0: []p; r 1 0", "boxR 0: []p")], no_label),
        // The numbers of labels do not begin again at 0.
        (&[(u32::MAX - 1, "right 0: []p", "boxR 0: []p")], "past the limit on the size of a branch for a file of this size"),
    ];
    for (lemmas, expected) in cases {
        let last = format!("lemma {} 0", lemmas.len() - 1);
        table(lemmas, &[("CK", "|- []p, true", &last, expected)]);
    }
    // Nor has the claim anything of a lemma.
    table(&[(2, "right 0: true; left 0: p", "topR 0")], &[
        ("CK", "|- p, true", "id 0: p", "`p` is not on the left of label 0"),
        ("CK", "|- p, true", "cut 1: p", "there is no label 1 on this branch"),
    ]);
}

#[test]
fn citing_a_large_lemma_often_has_a_limit() {
    let large = "right 0: true;".repeat(10_000);
    let citations = |count| {
        let steps = "cut 0: true;".repeat(count) + &"lemma 0 0;".repeat(count + 1);
        verdict(&labelled("CK", "true", &[(1, &large, "topR 0")], &steps))
    };
    assert_eq!(citations(9000), "ok");
    assert!(citations(9200).ends_with("the limit on the checker's work for a file of this size"));
}

#[test]
fn a_derivation_in_fik_counts_only_in_a_logic_that_includes_fik() {
    let offer =
        |logic, steps| verdict(&moved(logic, derivation(Calculus::Cc, "p |- p", &[], steps), &[]));
    for logic in ["FIK", "IK", "S5", "FIK+transitive"] {
        assert_eq!(offer(logic, "id 0: p"), "ok");
        assert!(offer(logic, "").ends_with("a branch is still open after the last step"));
    }
    for logic in ["CK", "WK", "CK+forward-confluent", "CS4+infallible"] {
        let reason = format!("shows nothing in {logic}, which lacks one of FIK's conditions");
        assert!(offer(logic, "id 0: p").ends_with(&reason), "{logic}");
    }
}

#[test]
fn a_certificate_is_accepted_only_in_its_own_logic() {
    let logics = ["CK", "FIK", "IK", "IS4"];
    let proof = derivation(Calculus::C, "p |- p", &[], "id 0: p");
    let point = model("p", 0, &[("", &[], &[0])]);
    let files = logics.into_iter().map(|logic| moved(logic, point.clone(), &[]));
    let files = files.chain([moved("IK", proof, &[]), labelled("CK", "true", &[], "topR 0")]);
    for certificate in files {
        let (found, bytes) = (certificate.logic, certificate.to_bytes());
        let outcome = |expected| {
            if found == expected { Ok(()) } else { Err(Rejection::OtherLogic { found, expected }) }
        };
        for expected in logics.map(|name| name.parse().unwrap()) {
            assert_eq!(check_in(&bytes, Some(expected), &[]).map(drop), outcome(expected));
        }
        assert_eq!(check(&bytes).map(drop), outcome(Logic::FIK));
        assert_eq!(check_in(&bytes, None, &[]), Ok(certificate));
    }

    let labelled_in_fik = labelled("FIK", "true", &[], "topR 0").to_bytes();
    for logic in [None, Some(Logic::FIK)] {
        let reason = check_in(&labelled_in_fik, logic, &[]).unwrap_err().to_string();
        assert!(reason.ends_with("a certificate for FIK is of format version 1"), "{reason}");
    }
}
