//! What the order of a claim's text may change, and what it may not.

use std::collections::BTreeSet;

use fik_certs::Claim;
use fik_tests::generate::Dice;
use fik_tests::properties::{is_proof, learned};
use fik_tests::shuffle::shuffled;

use crate::support::seeded_bytes;

fn reordered(claim: &Claim, seed: u64) -> Claim {
    shuffled(claim, seed).parse().unwrap()
}

#[test]
fn shuffling_reaches_every_order_and_nothing_else() {
    let claim = "a & (b & c), d <-> e |- [ |- ~(f | g)]".parse().unwrap();
    let texts: BTreeSet<_> = (0..400).map(|seed| reordered(&claim, seed).to_string()).collect();
    assert_eq!(texts.len(), 6 * 2 * 2, "{texts:?}");
    assert!(texts.contains("d <-> e, c & a & b |- [|- ~(g | f)]"), "{texts:?}");
    assert_eq!(shuffled(&claim, 7), shuffled(&claim, 7));
}

#[test]
fn shuffling_keeps_the_verdict() {
    let mut changed = 0;
    for seed in 0..500 {
        let claim = Dice::new(&seeded_bytes(seed)).nested(2).claim();
        let other = reordered(&claim, seed);
        let [before, after] = [&claim, &other].map(|claim| is_proof(&learned(claim, None).0));
        assert_eq!(before, after, "{claim} against {other}");
        changed += usize::from(claim != other);
    }
    assert!(changed > 200, "{changed}");
}
