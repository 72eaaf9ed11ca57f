//! A small file cannot keep the checker busy, and a large honest one is not turned away.

use fik_certs::Calculus;
use fik_check::Condition::Acyclic;

use crate::notation::{C, bare_model, derivation, model, table, verdict};

const BRANCH: &str = "past the limit on the size of a branch for a file of this size";
const WORK: &str = "past the limit on the checker's work for a file of this size";
const FORCING: &str = "past the limit on the size of the claim times the size of the model";

fn refutation(claim: &str, worlds: impl Iterator<Item = (Vec<u32>, Vec<u32>)>) -> String {
    verdict(&bare_model(claim, worlds))
}

#[test]
fn copying_blocks_has_a_limit() {
    let claim = format!("|- true, [{} |-], <|->", vec!["p"; 999].join(", "));
    let copies = |count| "inter 0 1 2;".repeat(count) + "topR 0";
    table(C, &[], &[(&claim, &copies(2100), "ok"), (&claim, &copies(2110), BRANCH)]);
}

#[test]
fn formulas_and_blocks_each_count_toward_that_limit() {
    let copies = |count| "inter 0 1 2;".repeat(count) + "topR 0";
    // The limit falls within the last copy, after its one block is made.
    let formulas = format!("|- true, [{} |-], <|->", vec!["p"; 150_000].join(", "));
    table(C, &[], &[(&formulas, &copies(13), "ok"), (&formulas, &copies(14), BRANCH)]);
    let blocks = format!("|- true, <|->, [|- {}]", vec!["[|-]"; 999].join(", "));
    let copies = |count| "inter 0 2 1;".repeat(count) + "topR 0";
    table(C, &[], &[(&blocks, &copies(2100), "ok"), (&blocks, &copies(2120), BRANCH)]);
}

#[test]
fn citing_a_large_lemma_often_has_a_limit() {
    let large = format!("{} |- true", vec!["p"; 10_000].join(", "));
    let claim = format!("true -> true, {large}");
    let citations = |count| {
        let steps = "impL 0: true -> true;".repeat(count) + &"lemma 0 0;".repeat(count + 1);
        verdict(&derivation(Calculus::C, &claim, &[(&large, "topR 0")], &steps))
    };
    assert_eq!(citations(8600), "ok");
    assert!(citations(8900).ends_with(WORK));
}

#[test]
fn seeking_far_witnesses_often_has_a_limit() {
    // Each of many worlds sees the foot of a chain, and lies below one that sees only its top.
    let far = |size: u32| {
        let chain = (1..size).map(|next| (vec![next], vec![])).chain([(vec![], vec![])]);
        let viewers = (0..size).map(|_| (vec![size], vec![0]));
        refutation("p", chain.chain([(vec![], vec![size - 1])]).chain(viewers))
    };
    assert_eq!(far(300), "ok");
    assert_eq!(far(7000), WORK);
}

#[test]
fn a_long_sparse_model_is_within_the_limits() {
    let rung = |w: u32| (Vec::from_iter((w < 249_998).then_some(w + 2)), vec![w | 1]);
    assert_eq!(refutation("[]~p -> <>p", (0..250_000).map(rung)), "ok");
}

#[test]
fn a_wide_model_is_within_the_limits() {
    let atoms = (0..2000).map(|index| format!("p{index}")).collect::<Vec<_>>().join(", ");
    let (uppers, all) = (Vec::from_iter(1..150), Vec::from_iter(0..2000));
    let mut worlds = vec![("", &[][..], &[][..]); 2000];
    worlds[..150].fill((&atoms, &[], &all));
    worlds[0].1 = &uppers;
    assert_eq!(verdict(&model(&format!("{atoms} |-"), 0, &worlds)), "ok");
}

#[test]
fn forcing_is_free_up_to_a_product() {
    // 64,512 worlds and 1,024 pairs make 2¹⁶. The worlds above the root are in every run.
    let uppers = |w| Vec::from_iter((0..1024).filter(|_| w == 0).map(|upper| 63 * upper));
    let star = || (0..64_512).map(|w| (uppers(w), vec![]));
    // The two nodes, the one member and the atom count with the conjunctions.
    let claim = |size: usize| format!("|- <|- p{}>", " & p".repeat(size - 4));
    assert_eq!(refutation(&claim(1 << 17), star()), "ok");
    assert_eq!(refutation(&claim((1 << 17) + 1), star()), FORCING);
}

#[test]
fn past_that_product_each_run_counts() {
    // Each member is asked at 2¹⁵ worlds.
    let star = || (0..1 << 15).map(|w| (Vec::from_iter(0..u32::from(w == 0) << 15), vec![]));
    let claim = |members: usize| format!("|- <|- {}>", vec!["p"; members].join(", "));
    assert_eq!(refutation(&claim((1 << 18) - 10), star()), "ok");
    assert_eq!(refutation(&claim(1 << 18), star()), FORCING);
}

#[test]
fn a_conjunction_is_not_asked_at_the_worlds_above() {
    let star = (0..1 << 15).map(|w| (Vec::from_iter(0..u32::from(w == 0) << 15), vec![]));
    assert_eq!(refutation(&format!("p{}", " & p".repeat(1 << 18)), star), "ok");
}

#[test]
fn past_that_product_each_pair_counts() {
    // Each block looks along 2¹⁸ pairs, between 512 worlds that take few runs.
    let all = || Vec::from_iter(0..512);
    let blocks = |block, count| format!("|- <|- {}>", vec![block; count].join(", "));
    let by_access = (0..512).map(|w| (if w == 0 { all() } else { vec![] }, all()));
    assert_eq!(refutation(&blocks("[|-]", 33_000), by_access), FORCING);
    assert_eq!(refutation(&blocks("<|->", 33_000), (0..512).map(|_| (all(), vec![]))), FORCING);
}

#[test]
fn a_tower_is_asked_at_one_world_on_each_floor() {
    let claim = |boxes| format!("~({}true & {}false)", "<>".repeat(70_000), "[]".repeat(boxes));
    let chain = || (0..=70_000).map(|w| (vec![], Vec::from_iter((w < 70_000).then_some(w + 1))));
    assert_eq!(refutation(&claim(70_001), chain()), "ok");
    assert_eq!(refutation(&claim(70_000), chain()), "the root, world 0, forces the claim");
}

#[test]
fn nothing_needs_a_deep_stack() {
    let deep = || {
        let blocks = format!("{}|- p{}", "|- <".repeat(50_000), ">".repeat(50_000));
        let chain = (0..100_000).map(|w| (Vec::from_iter((w < 99_999).then_some(w + 1)), vec![]));
        assert!(fik_check::check_on(&bare_model("~~p", chain).to_bytes(), &[Acyclic]).is_ok());
        assert_eq!(refutation(&blocks, [(vec![], vec![])].into_iter()), "ok");
        let tower = format!("|- true, <|->, {}[|-]{}", "[|- ".repeat(50_000), "]".repeat(50_000));
        table(C, &[], &[(&tower, "inter 0 2 1; topR 0", "ok")]);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(deep).unwrap().join().unwrap();
}
