//! A lemma is proved before it is cited, and is cited only where it could be replayed.

use fik_certs::{Calculus, Evidence};

use crate::notation::{BOTH, C, CC, derivation, table, verdict};

#[test]
#[rustfmt::skip]
fn a_lemma_closes_any_node_that_includes_it() {
    table(BOTH, &[("[]p |- [|- p]", "boxL 0 1: []p; id 1: p")], &[
        ("[]p |- [|- p]", "lemma 0 0 1", "ok"),
        ("q |- <r, []p |- [|-], [q |- p, r]>", "lemma 1 0 3", "ok"),
        ("[]p |- [|- p]", "lemma 0 0", "the map must name one node for each block of the lemma"),
        ("[]p |- [|- p]", "lemma 0 0 1 1", "the map must name one node for each block of the lemma"),
        ("[]p |- [|- p]", "lemma 0 0 2", "there is no node 2 on this branch"),
        ("[]p |- [|- p]", "lemma 2 0 1", "there is no node 2 on this branch"),
        ("[]p |- [|- p]", "lemma 0 1 1", "there is no lemma 1 before this point"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_map_keeps_kinds_parents_and_sides() {
    table(BOTH, &[("[]p |- [|- p]", "boxL 0 1: []p; id 1: p")], &[
        ("[]p |- <|- p>", "lemma 0 0 1", "node 1 is not a modal block directly inside node 0"),
        ("[]p |- p", "lemma 0 0 0", "node 0 is not a modal block directly inside node 0"),
        ("[]p |- [|- [|- p]]", "lemma 0 0 2", "node 2 is not a modal block directly inside node 0"),
        ("|- [[]p |-], [|- [|- p]]", "lemma 1 0 3", "node 3 is not a modal block directly inside node 1"),
        ("|- []p, [|- p]", "lemma 0 0 1", "`[]p` is not on the left of node 0"),
        ("[]p |- [p |-]", "lemma 0 0 1", "`p` is not on the right of node 1"),
    ]);
    table(BOTH, &[("p |- <|- p>", "trans 0 1: p; id 1: p")], &[
        ("p |- [|- p]", "lemma 0 0 1", "node 1 is not an implication block directly inside node 0"),
    ]);
    table(BOTH, &[("|- [[]p |- [|- p]]", "boxL 1 2: []p; id 2: p")], &[
        ("|- [[]p |- [|- p]]", "lemma 0 0 1 2", "ok"),
        ("|- [[]p |-], [|- [|- p]]", "lemma 0 0 1 3", "node 3 is not a modal block directly inside node 1"),
    ]);
}

#[test]
fn in_figure_1_a_map_is_injective_and_counts() {
    let blocks = [("|- [false |-], [|-], [|-]", "botL 1")];
    let claim = "|- [false |-], [|-], [|-]";
    let merged = "two blocks of the lemma go to one node, which C_FIK does not allow";
    table(C, &blocks, &[(claim, "lemma 0 0 1 3 2", "ok"), (claim, "lemma 0 0 1 2 1", merged)]);
    table(CC, &blocks, &[(claim, "lemma 0 0 1 2 1", "ok")]);

    let copies = [("p, p |- p", "id 0: p")];
    table(C, &copies, &[("p |- p", "lemma 0 0", "`p` is not on the left of node 0 in 2 copies")]);
    table(C, &copies, &[("p, p |- p", "lemma 0 0", "ok")]);
    table(CC, &copies, &[("p |- p", "lemma 0 0", "ok")]);
}

#[test]
fn a_lemma_stands_on_earlier_lemmas_only() {
    let cases: [(&[_], _); 6] = [
        (&[("|- true", "topR 0"), ("|- p, true", "lemma 0 0")], "ok"),
        (
            &[("|- p", "lemma 0 0")],
            "step 0 (lemma) of lemma 0: there is no lemma 0 before this point",
        ),
        (&[("|- p", "lemma 0 1"), ("|- p", "lemma 0 0")], "there is no lemma 1 before this point"),
        (&[("|- p", "")], "lemma 0: a branch is still open after the last step"),
        (&[("|- true", "topR 0"), ("|- p", "topR 0")], "`true` is not on the right of node 0"),
        (&[("|- true", "topR 0"), ("|- true", "topR 0")], "lemma 0: it is never cited"),
    ];
    for (lemmas, expected) in cases {
        let last = format!("lemma 0 {}", lemmas.len() - 1);
        table(BOTH, lemmas, &[("|- p, true", &last, expected)]);
    }
}

#[test]
fn a_lemma_is_a_sequent_over_the_claims_formulas() {
    let foreign = "lemma 0: formula 1 is not in the table";
    table(BOTH, &[("q |- true", "topR 0")], &[("true", "lemma 0 0", foreign)]);

    let mut forged = derivation(Calculus::C, "true", &[("|- true, [|-]", "topR 0")], "lemma 0 0");
    let Evidence::Derivation(derivation) = &mut forged.evidence else { unreachable!() };
    derivation.lemmas[0].sequent.nodes.reverse();
    assert!(verdict(&forged).starts_with("lemma 0: a sequent must begin with its only root"));
}
