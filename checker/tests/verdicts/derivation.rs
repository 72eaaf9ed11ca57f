//! Every branch is closed, every step is used, and no branch sees another's formulas.

use crate::notation::{BOTH, C, table};

const OPEN: &str = "the derivation: a branch is still open after the last step";

#[test]
#[rustfmt::skip]
fn an_unfinished_proof_is_no_proof() {
    table(BOTH, &[], &[
        ("true", "", OPEN),
        ("p -> p", "impR 0: p -> p", OPEN),
        ("true & p", "andR 0: true & p; topR 0", OPEN),
        ("false | p |-", "orL 0: false | p; botL 0", OPEN),
        ("true -> p |-", "impL 0: true -> p; topR 0", OPEN),
        ("true & true & p", "andR 0: true & true & p; andR 0: true & true; topR 0; topR 0", OPEN),
    ]);
}

#[test]
fn no_step_is_left_over() {
    let surplus = "step 1 (topR) of the derivation: every branch is closed before this step";
    table(BOTH, &[], &[("true", "topR 0; topR 0", surplus)]);
}

#[test]
#[rustfmt::skip]
fn a_finished_branch_leaves_nothing_behind() {
    table(BOTH, &[], &[
        ("true & p", "andR 0: true & p; topR 0; topR 0", "`true` is not on the right of node 0"),
        ("false | p |-", "orL 0: false | p; botL 0; botL 0", "`false` is not on the left of node 0"),
        ("true -> p |-", "impL 0: true -> p; topR 0; topR 0", "`true` is not on the right of node 0"),
        ("~false & p", "andR 0: ~false & p; impR 0: ~false; botL 1; botL 1", "there is no node 1 on this branch"),
        (
            "[]false | p |- [|-]",
            "orL 0: []false | p; boxL 0 1: []false; botL 1; botL 1",
            "`false` is not on the left of node 1",
        ),
        // Block 3 of the first branch is gone, so (inter) on the second copies block 1 alone.
        (
            "|- [<>false | p |-], <|->",
            "orL 1: <>false | p; diaL 1: <>false; botL 3; inter 0 1 2; botL 4",
            "there is no node 4 on this branch",
        ),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_finished_branch_takes_nothing_away() {
    table(BOTH, &[], &[
        ("p & q |- p & q", "andR 0: p & q; andL 0: p & q; id 0: p; andL 0: p & q; id 0: q", "ok"),
        ("p, p | q |- p", "orL 0: p | q; id 0: p; id 0: p", "ok"),
        (
            "|- [|- ~false & p, [false |-]], <|->",
            "andR 1: ~false & p; impR 1: ~false; botL 4; inter 0 1 3; botL 5",
            "ok",
        ),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_repeated_formula_goes_one_copy_at_a_time() {
    let (twice, thrice) = ("andL 0: p & q;".repeat(2), "andL 0: p & q;".repeat(3));
    table(C, &[], &[
        ("p & q, p & q |- p", &(twice + "id 0: p"), "ok"),
        ("p & q, p & q |- p", &thrice, "`p & q` is not on the left of node 0"),
        ("p, p | q |- p, <|->", "orL 0: p | q; id 0: p; trans 0 1: p, p", "in 2 copies"),
    ]);
}

#[test]
fn the_axiom_wcd_is_derived() {
    let steps = "boxR 0: []q; trans 0 1: <>p -> []q, [](p | q); boxL 1 2: [](p | q); orL 2: p | q;
                 impL 1: <>p -> []q; diaR 1 2: <>p; id 2: p; boxL 1 2: []q; id 2: q; id 2: q";
    table(BOTH, &[], &[("<>p -> []q, [](p | q) |- []q", steps, "ok")]);
}
