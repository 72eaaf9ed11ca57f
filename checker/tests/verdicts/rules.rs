//! Each rule: what it gives, what it keeps, and where it must not apply.

use crate::notation::{BOTH, C, CC, table};

const CONNECTIVE: &str = "the principal formula has another connective";

#[test]
#[rustfmt::skip]
fn axioms() {
    table(BOTH, &[], &[
        ("false |-", "botL 0", "ok"),
        ("|- <false |->", "botL 1", "ok"),
        ("|- false", "botL 0", "`false` is not on the left of node 0"),
        ("p |-", "botL 0", "`false` is not on the left of node 0"),
        ("|- [false |-]", "botL 0", "`false` is not on the left of node 0"),
        ("|- true", "topR 0", "ok"),
        ("true |-", "topR 0", "`true` is not on the right of node 0"),
        ("|- p", "topR 0", "`true` is not on the right of node 0"),
        ("p |- p", "id 0: p", "ok"),
        ("[]p & q |- []p & q", "id 0: []p & q", "ok"),
        ("p |- q", "id 0: p", "`p` is not on the right of node 0"),
        ("p |- q", "id 0: q", "`q` is not on the left of node 0"),
        ("p |- p", "id 0: q", "formula 1 is not in the table"),
        ("p |- p", "id 1: p", "there is no node 1 on this branch"),
    ]);
}

#[test]
#[rustfmt::skip]
fn id_does_not_reach_across_nodes() {
    table(BOTH, &[], &[
        ("p |- [|- p]", "id 0: p", "`p` is not on the right of node 0"),
        ("p |- [|- p]", "id 1: p", "`p` is not on the left of node 1"),
        ("p |- <|- p>", "id 1: p", "`p` is not on the left of node 1"),
        ("|- p, <p |->", "id 1: p", "`p` is not on the right of node 1"),
    ]);
}

#[test]
#[rustfmt::skip]
fn connectives_give_their_parts() {
    table(BOTH, &[], &[
        ("p & q |- p", "andL 0: p & q; id 0: p", "ok"),
        ("p & q |- q", "andL 0: p & q; id 0: q", "ok"),
        ("p |- p | q", "orR 0: p | q; id 0: p", "ok"),
        ("q |- p | q", "orR 0: p | q; id 0: q", "ok"),
        ("p, q |- p & q", "andR 0: p & q; id 0: p; id 0: q", "ok"),
        ("p, q |- p & q", "andR 0: p & q; id 0: q; id 0: p", "`q` is not on the right of node 0"),
        ("p | q |- p, q", "orL 0: p | q; id 0: p; id 0: q", "ok"),
        ("p | q |- p, q", "orL 0: p | q; id 0: q; id 0: p", "`q` is not on the left of node 0"),
        ("p, p -> q |- q", "impL 0: p -> q; id 0: p; id 0: q", "ok"),
        ("p, p -> q |- q", "impL 0: p -> q; id 0: q; id 0: p", "`q` is not on the left of node 0"),
        ("p -> p", "impR 0: p -> p; id 1: p", "ok"),
        ("~false", "impR 0: ~false; botL 1", "ok"),
        ("p -> true", "impR 0: p -> true; topR 1", "ok"),
        ("|- p, ~p", "impR 0: ~p; id 0: p", "`p` is not on the left of node 0"),
        ("q |- p -> q", "impR 0: p -> q; id 1: q", "`q` is not on the left of node 1"),
        ("q |- p -> q", "impR 0: p -> q; trans 0 1: q; id 1: q", "ok"),
    ]);
}

#[test]
#[rustfmt::skip]
fn modalities_work_through_modal_blocks() {
    table(BOTH, &[], &[
        ("[]p |- [|- p]", "boxL 0 1: []p; id 1: p", "ok"),
        ("[]p |- <|- p>", "boxL 0 1: []p", "node 1 is not a modal block directly inside node 0"),
        ("[]p |- [|- [|- p]]", "boxL 0 2: []p", "node 2 is not a modal block directly inside node 0"),
        ("[]p |- p", "boxL 0 0: []p", "node 0 is not a modal block directly inside node 0"),
        ("[]p |- p", "boxL 0 1: []p", "there is no node 1 on this branch"),
        ("|- <>p, [p |-]", "diaR 0 1: <>p; id 1: p", "ok"),
        ("|- <>p, <p |->", "diaR 0 1: <>p", "node 1 is not a modal block directly inside node 0"),
        ("|- [|- <>p], [p |-]", "diaR 1 2: <>p", "node 2 is not a modal block directly inside node 1"),
        ("<>p |- <>p", "diaL 0: <>p; diaR 0 1: <>p; id 1: p", "ok"),
        ("[]p |- []p", "boxR 0: []p; trans 0 1: []p; boxL 1 2: []p; id 2: p", "ok"),
        ("[]p |- []p", "boxR 0: []p; boxL 0 2: []p", "node 2 is not a modal block directly inside node 0"),
        ("[]true", "boxR 0: []true; topR 1", "`true` is not on the right of node 1"),
    ]);
}

/// Each rule's name with any block, its principal formula, and whether that stands on the left.
const LOGICAL: [(&str, &str, bool); 10] = [
    ("andL 0", "p & q", true),
    ("andR 0", "p & q", false),
    ("orL 0", "p | q", true),
    ("orR 0", "p | q", false),
    ("impL 0", "p -> q", true),
    ("impR 0", "p -> q", false),
    ("boxL 0 1", "[]p", true),
    ("boxR 0", "[]p", false),
    ("diaL 0", "<>p", true),
    ("diaR 0 1", "<>p", false),
];

#[test]
fn a_rule_takes_only_its_own_connective_on_its_own_side() {
    for (rule, own, own_side) in LOGICAL {
        for (_, formula, is_left) in LOGICAL {
            let claim = match is_left {
                true => format!("{formula} |- [|-]"),
                false => format!("|- {formula}, [|-]"),
            };
            let expected = match (is_left == own_side, formula == own) {
                (true, true) => "a branch is still open after the last step",
                (true, false) => CONNECTIVE,
                (false, _) if own_side => "is not on the left of node 0",
                (false, _) => "is not on the right of node 0",
            };
            table(BOTH, &[], &[(&claim, &format!("{rule}: {formula}"), expected)]);
        }
    }
}

#[test]
fn figure_1_consumes_the_principal_formula_where_the_figure_does() {
    for (rule, f, is_left) in LOGICAL {
        let once = format!("{f} |- {f}, [|-]");
        let twice = format!("{f}, {f} |- {f}, {f}, [|-]");
        let branches = ["andR 0", "orL 0", "impL 0"].contains(&rule);
        let steps = format!("{rule}: {f}") + &format!("; id 0: {f}").repeat(1 + branches as usize);
        let is_kept = ["boxL 0 1", "diaR 0 1"].contains(&rule);
        // The first premise of (⊃L) keeps the implication, and the second does not.
        let step = if rule == "impL 0" { 2 } else { 1 };
        let side = if is_left { "left" } else { "right" };
        let gone =
            format!("step {step} (id) of the derivation: `{f}` is not on the {side} of node 0");
        table(
            C,
            &[],
            &[(&once, &steps, if is_kept { "ok" } else { &gone }), (&twice, &steps, "ok")],
        );
        table(CC, &[], &[(&once, &steps, "ok")]);
    }
}

#[test]
#[rustfmt::skip]
fn second_premises_lose_the_principal_formula_too() {
    table(C, &[], &[
        ("p | q |- p, p | q", "orL 0: p | q; id 0: p; id 0: p | q", "`p | q` is not on the left of node 0"),
        ("p, p & q |- p & q", "andR 0: p & q; id 0: p; id 0: p & q", "`p & q` is not on the right of node 0"),
    ]);
}

#[test]
#[rustfmt::skip]
fn trans_copies_left_formulas_one_block_up() {
    table(BOTH, &[], &[
        ("p, q |- <|- q>", "trans 0 1: p, q; id 1: q", "ok"),
        ("p |- p, <|->", "trans 0 1: p; id 0: p", "ok"),
        ("p, q |- <|- q>", "trans 0 1: p; id 1: q", "`q` is not on the left of node 1"),
        ("|- p, <p |->", "trans 0 1: p", "`p` is not on the left of node 0"),
        ("p |- q, <|- q>", "trans 0 1: p, q", "`q` is not on the left of node 0"),
        ("p |- [|- p]", "trans 0 1: p", "node 1 is not an implication block directly inside node 0"),
        ("p |- <|- <|- p>>", "trans 0 2: p", "node 2 is not an implication block directly inside node 0"),
        ("|- p, <p |->", "trans 1 0: p", "node 0 is not an implication block directly inside node 1"),
        ("p, p |- <|- <|- p>>", "trans 0 1: p, p; trans 1 2: p, p; id 2: p", "ok"),
    ]);
    let twice = "trans 0 1: p, q, p; id 1: p";
    table(C, &[], &[("p, q |- <|- p>", twice, "`p` is not on the left of node 0 in 2 copies")]);
    table(CC, &[], &[("p, q |- <|- p>", twice, "ok")]);
}

#[test]
#[rustfmt::skip]
fn inter_copies_the_positive_part_of_a_modal_block() {
    table(BOTH, &[], &[
        ("|- [p |-], <|- <>p>", "inter 0 1 2; diaR 2 3: <>p; id 3: p", "ok"),
        ("|- [p |- p], <|->", "inter 0 1 2; id 1: p", "ok"),
        ("|- [p |- p], <|->", "inter 0 1 2; id 3: p", "`p` is not on the right of node 3"),
        ("|- [|- [p |- p]], <|->", "inter 0 1 3; id 5: p", "`p` is not on the right of node 5"),
        ("|- [|- <false |->], <|->", "inter 0 1 3; botL 5", "there is no node 5 on this branch"),
        ("|- [|- [|- <false |->]], <|->", "inter 0 1 4; botL 7", "there is no node 7 on this branch"),
        // The copies are numbered depth first, and keep their shape.
        ("|- [|- [|- [false |-]], [|-]], <|->", "inter 0 1 5; botL 8", "ok"),
        ("|- [[]false |- [|- [|-]], [|-]], <|->", "inter 0 1 5; boxL 6 9: []false; botL 9", "ok"),
        ("|- [p, p |-], <|- <>(q -> p)>", "inter 0 1 2; diaR 2 3: <>(q -> p); impR 3: q -> p; trans 3 4: p, p; id 4: p", "ok"),
    ]);
}

#[test]
#[rustfmt::skip]
fn inter_goes_only_upward_between_siblings() {
    table(BOTH, &[], &[
        ("|- <>p, <|- [p |-]>", "inter 0 2 0", "node 2 is not a modal block directly inside node 0"),
        ("|- <>p, <|- [p |-]>", "inter 1 2 0", "node 0 is not an implication block directly inside node 1"),
        ("|- <p |->, <|->", "inter 0 1 2", "node 1 is not a modal block directly inside node 0"),
        ("|- [p |-], [|-]", "inter 0 1 2", "node 2 is not an implication block directly inside node 0"),
        ("|- [p |- <|->]", "inter 0 1 2", "node 2 is not an implication block directly inside node 0"),
        ("|- [|- [p |-]], <|->", "inter 0 2 3", "node 2 is not a modal block directly inside node 0"),
    ]);
}

#[test]
#[rustfmt::skip]
fn imp_r1_is_cumulative_and_needs_its_antecedent() {
    table(C, &[], &[("p |- p -> p", "impR1 0: p -> p; id 0: p", "this rule is not in C_FIK")]);
    table(CC, &[], &[
        ("p, q |- p -> q", "impR1 0: p -> q; id 0: q", "ok"),
        ("q |- p -> q", "impR1 0: p -> q; id 0: q", "`p` is not on the left of node 0"),
        ("p, p -> q |-", "impR1 0: p -> q", "`p -> q` is not on the right of node 0"),
        ("p, q |- p & q", "impR1 0: p & q", CONNECTIVE),
    ]);
}
