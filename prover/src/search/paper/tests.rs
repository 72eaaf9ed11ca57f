//! The examples of the paper's section 4.

use fik_certs::text::sequent_text;
use fik_certs::{Certificate, Claim, Evidence, Model, NodeId};

use super::leaf::Leaf;
use crate::budget::Budget;

fn claim(text: &str) -> Claim {
    text.parse().unwrap()
}

/// The model that the procedure finds, which the checker must accept, and its blocked components.
fn refuted(text: &str) -> (Model, u64) {
    let (evidence, statistics) = super::decide(&claim(text), &Budget::default()).unwrap();
    let bytes = Certificate { claim: claim(text), evidence }.to_bytes();
    match fik_check::check(&bytes).unwrap().evidence {
        Evidence::Countermodel(model) => (model, statistics.blockings),
        Evidence::Derivation(_) => panic!("{text} was proved"),
    }
}

#[test]
fn star_and_sharp() {
    let claim = claim("|- b, [c |- d, [e |- f], <g |- h>], <t |- [p |- q]>, [m |- n]");
    let leaf = Leaf::new(claim.formulas(), claim.sequent());
    let text = |sequent| sequent_text(claim.formulas(), &sequent);
    assert_eq!(text(leaf.sharp(NodeId(0))), "|- b, [c |- d, [e |- f]], [m |- n]");
    assert_eq!(text(leaf.star(NodeId(0))), "|- [c |- [e |-]], [m |-]");
}

#[test]
fn structural_inclusion_looks_at_left_sides_and_modal_blocks() {
    let claim = claim("|- <a |- x, [b |- y]>, <a, c |- [b, d |-]>");
    let leaf = Leaf::new(claim.formulas(), claim.sequent());
    assert!(leaf.structurally_included(NodeId(1), NodeId(3)));
    assert!(!leaf.structurally_included(NodeId(3), NodeId(1)));
}

#[test]
fn the_marked_block_of_the_looping_example_is_blocked() {
    let [gamma, boxes] = ["~[]a, ~[]b", "[]a, []b"];
    let inner = format!("<{gamma} |- {boxes}, [|- a]>");
    let middle = format!("<{gamma} |- {boxes}, [|- b], {inner}>");
    let claim = claim(&format!("{gamma} |- p, {boxes}, <{gamma} |- {boxes}, [|- a], {middle}>"));
    let leaf = Leaf::new(claim.formulas(), claim.sequent());
    let blocked: Vec<_> = leaf.components().filter(|&t| leaf.blocked(t)).collect();
    assert_eq!(blocked, [NodeId(5)]);
}

#[test]
fn the_looping_sequent_ends_by_blocking() {
    let (_, blockings) = refuted("[]a -> false, []b -> false |- p");
    assert!(blockings > 0);
}

#[test]
fn the_first_countermodel_has_the_papers_four_worlds() {
    let (model, _) = refuted("<>p -> []q |- [](p -> q)");
    let count = |has: fn(&fik_certs::World) -> bool| model.worlds.iter().filter(|w| has(w)).count();
    assert_eq!(model.worlds.len(), 4);
    assert_eq!(count(|world| !world.successors.is_empty()), 1);
    assert_eq!(count(|world| !world.atoms.is_empty()), 1);
}

#[test]
fn the_second_countermodel_has_the_papers_seven_worlds() {
    assert_eq!(refuted("~~[]~p |- []~p").0.worlds.len(), 7);
}
