//! Frame conditions and forcing.

use crate::notation::{model, verdict};

type Worlds<'a> = &'a [(&'a str, &'a [u32], &'a [u32])];

/// Whether world 0 forces a claim. The atom `p` is put in front, so that every world may list it.
#[track_caller]
fn forces(claim: &str, worlds: Worlds) -> bool {
    let arrow = if claim.contains("|-") { "" } else { "|- " };
    let comma = if claim.starts_with("|-") || !arrow.is_empty() { "" } else { "," };
    match &*verdict(&model(&format!("p -> p{comma} {arrow}{claim}"), 0, worlds)) {
        "ok" => false,
        "the root, world 0, forces the claim" => true,
        other => panic!("{claim}: {other}"),
    }
}

#[test]
fn a_model_is_well_formed() {
    for (root, worlds, expected) in [
        (0, &[] as Worlds, "there is no world 0"),
        (1, &[("", &[], &[])], "there is no world 1"),
        (0, &[("", &[1], &[])], "there is no world 1"),
        (0, &[("", &[], &[u32::MAX])], "there is no world 4294967295"),
        (0, &[("p & q", &[], &[])], "world 0 lists formula 2, which is not an atom"),
        (0, &[("r", &[], &[])], "world 0 lists formula 3, which is not an atom"),
        (0, &[("q, p", &[], &[])], "a list of world 0 is not strictly increasing"),
        (0, &[("", &[0, 0], &[])], "a list of world 0 is not strictly increasing"),
        (0, &[("", &[], &[]), ("", &[], &[1, 0])], "a list of world 1 is not strictly increasing"),
        (1, &[("p, q", &[], &[]), ("", &[], &[])], "ok"),
    ] {
        assert_eq!(verdict(&model("p & q", root, worlds)), expected);
    }
}

#[test]
fn atoms_are_inherited_upward() {
    let lost = "heredity fails: `q` is true at world 1, but not at world 2 above it";
    let chain = |top| model("p & q", 0, &[("", &[1], &[]), ("p, q", &[2], &[]), (top, &[], &[])]);
    assert_eq!([chain("p, q"), chain("p")].map(|chain| verdict(&chain)), ["ok", lost]);

    let downward = model("p", 0, &[("", &[], &[]), ("p", &[0], &[])]);
    assert!(verdict(&downward).ends_with("true at world 1, but not at world 0 above it"));
}

#[test]
fn confluence_is_forward() {
    let gap = "forward confluence fails: world 0 is below world 1 and has the successor 2, \
               but no successor of 1 is at or above 2";
    let leaf = ("", &[][..], &[][..]);
    for (worlds, expected) in [
        (&[("", &[1][..], &[2][..]), leaf, leaf] as Worlds, gap),
        (&[("", &[1], &[2]), ("", &[], &[2]), leaf], "ok"),
        (&[("", &[1], &[2]), ("", &[], &[3]), ("", &[3], &[]), leaf], "ok"),
        // The witness is below, or beside.
        (&[("", &[1], &[2]), ("", &[], &[3]), leaf, ("", &[2], &[])], gap),
        (&[("", &[1], &[2]), ("", &[], &[3]), ("", &[4], &[]), ("", &[4], &[]), leaf], gap),
        // It is several pairs above, or behind a cycle that must not be followed for ever.
        (&[("", &[1], &[2]), ("", &[], &[4]), ("", &[3], &[]), ("", &[2, 4], &[]), leaf], "ok"),
        (&[("", &[1], &[2]), ("", &[], &[4]), ("", &[3], &[]), ("", &[2], &[]), leaf], gap),
        // Neither downward nor backward confluence is asked for.
        (&[("", &[1], &[]), ("", &[], &[2]), leaf], "ok"),
        (&[("", &[], &[1]), ("", &[2], &[]), leaf], "ok"),
    ] {
        assert_eq!(verdict(&model("p", 0, worlds)), expected, "{worlds:?}");
    }
}

#[test]
fn connectives_in_one_world() {
    let world: Worlds = &[("p", &[], &[])];
    for claim in ["p", "true", "p & p", "p | q", "q | p", "p | p", "q -> p", "~q", "[]false"] {
        assert!(forces(claim, world), "{claim}");
    }
    for claim in ["q", "false", "p & q", "q & p", "q & q", "q | q", "p -> q", "<>true"] {
        assert!(!forces(claim, world), "{claim}");
    }
}

#[test]
fn implication_looks_at_every_world_above() {
    let chain: Worlds = &[("", &[1], &[]), ("", &[2], &[]), ("", &[3], &[]), ("p", &[], &[])];
    assert!(!forces("~p", chain) && !forces("p | ~p", chain) && forces("~~p", chain));
    let cycle: Worlds = &[("", &[1], &[]), ("", &[0, 2], &[]), ("p", &[], &[])];
    assert!(!forces("~p", cycle) && forces("~~p", cycle));
    let below: Worlds = &[("p", &[], &[]), ("", &[0], &[])];
    assert!(forces("true -> p", below));
}

#[test]
fn box_looks_upward_first_and_diamond_does_not() {
    let late: Worlds = &[("", &[1], &[]), ("", &[2], &[]), ("", &[], &[3]), ("", &[], &[])];
    assert!(!forces("[]p", late) && !forces("<>true", late));
    let both: Worlds = &[("", &[], &[1, 2]), ("p", &[], &[]), ("", &[], &[])];
    assert!(forces("<>p", both) && !forces("[]p", both) && forces("[](p | ~p)", both));
    let far: Worlds = &[("", &[], &[1]), ("", &[2], &[2]), ("p", &[], &[2])];
    assert!(!forces("<>p", far) && forces("<><>p", far));
    let backward: Worlds = &[("", &[], &[]), ("p", &[], &[0])];
    assert!(!forces("<>p", backward));
}

#[test]
fn sequents_and_blocks() {
    let worlds: Worlds = &[("", &[1], &[]), ("p", &[], &[2]), ("", &[], &[])];
    for claim in ["p |-", "|- q, true", "|- [|-]", "|- <p |- <>true>", "|- <|- [p |-]>"] {
        assert!(forces(claim, worlds), "{claim}");
    }
    // Two reasons are as good as one.
    assert!(forces("p, q |-", worlds) && forces("|- true, true", worlds));
    assert!(forces("|- [|-], [|-]", worlds));
    for claim in ["|-", "true |- p, q", "|- <p |->", "|- <|- p>", "|- <|- [|- p]>, <|- [|-]>"] {
        assert!(!forces(claim, worlds), "{claim}");
    }
}

#[test]
fn a_shared_formula_is_asked_wherever_it_stands() {
    let worlds: Worlds = &[("", &[], &[1]), ("", &[2], &[]), ("p", &[], &[])];
    assert!(forces("~p & <>~~p", worlds) && !forces("~p & <>~p", worlds));
    assert!(forces("|- <~p |- [|- ~~p]>", worlds) && !forces("~p |- [|- ~p]", worlds));
}

#[test]
fn no_world_or_atom_is_lost_at_the_edge_of_a_word() {
    for size in [63, 64, 65, 127, 128, 129] {
        let next: Vec<[u32; 1]> = (1..size).map(|world| [world]).collect();
        let mut chain: Vec<_> = next.iter().map(|above| ("", &above[..], &[][..])).collect();
        chain.push(("p", &[], &[]));
        assert!(!forces("~p", &chain) && forces("~~p", &chain) && !forces("p", &chain), "{size}");
        assert!(verdict(&model("p", size - 1, &chain)).ends_with("forces the claim"));
        assert_eq!(verdict(&model("p", size - 2, &chain)), "ok");
        assert_eq!(verdict(&model("p", size, &chain)), format!("there is no world {size}"));

        let atoms: Vec<String> = (0..size).map(|index| format!("p{index}")).collect();
        let with = |atoms_true: &[String]| {
            verdict(&model(&atoms.join(" & "), 0, &[(&atoms_true.join(", "), &[], &[])]))
        };
        assert!(with(&atoms).ends_with("forces the claim"));
        assert_eq!([with(&atoms[1..]), with(&atoms[..atoms.len() - 1])], ["ok", "ok"]);
    }
}

#[test]
fn forcing_is_right_where_the_worlds_asked_lie_far_apart() {
    // Sets are kept by runs of 64 worlds, and these leave one run out.
    let successors = [1, 128, 193];
    for lacking in [None, Some(1), Some(128), Some(193)] {
        let mut worlds = vec![("", &[][..], &[][..]); 194];
        worlds[0].2 = &successors;
        for world in successors.into_iter().filter(|&world| Some(world) != lacking) {
            worlds[world as usize].0 = "p";
        }
        for (claim, fails) in [("[]p", lacking.is_some()), ("<>~p", lacking.is_none())] {
            let expected = if fails { "ok" } else { "the root, world 0, forces the claim" };
            assert_eq!(verdict(&model(claim, 0, &worlds)), expected, "{claim}, {lacking:?}");
        }
    }
}
