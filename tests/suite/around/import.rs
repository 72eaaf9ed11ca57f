//! Typed evidence, and what `fik show` writes.

use std::collections::BTreeSet;

use fik_tests::generate::Dice;
use insta::assert_snapshot;
use serde_json::Value;

use super::{CK_MODEL, DERIVATIONS, IS4_MODEL, document, import, with_each_certificate};
use crate::support::{Desk, seeded_bytes, transcript};

#[test]
fn every_rule_is_imported_exported_and_imported_again() {
    let (desk, mut rules) = (Desk::new(), BTreeSet::new());
    let schema = serde_json::from_str(include_str!("../../../docs/evidence.schema.json")).unwrap();
    let schema = jsonschema::validator_for(&schema).unwrap();
    with_each_certificate(&desk, || {
        let (report, text) =
            (desk.check(&["x.fikc", "--logic", "any"]).ok(), desk.show(&["--format", "json"]));
        let exported: Value = serde_json::from_str(&text).unwrap();
        assert!(schema.is_valid(&exported), "{text}");
        let steps = exported["steps"].as_array().into_iter().flatten();
        rules.extend(steps.map(|step| step["rule"].to_string()));

        let again = import(&desk, &text, &["--logic", exported["logic"].as_str().unwrap()]).ok();
        assert!(again.lines().skip(1).take(3).all(|line| report.contains(line)), "{again}{report}");
    });
    assert_eq!(rules.len(), 32, "{rules:?}");
}

#[test]
fn what_the_prover_finds_comes_back_from_json() {
    let (desk, mut labelled) = (Desk::new(), 0);
    for (seed, logic) in (0..60).zip(["CK", "WK", "IT", "LIK", "S4"].into_iter().cycle()) {
        let claim = Dice::new(&seeded_bytes(seed)).claim().claim().to_string();
        desk.certify(&claim, &["--logic", logic]);
        let (shown, text) = (desk.show(&[]), desk.show(&["--format", "json"]));
        let report = import(&desk, &text, &[]).ok();
        // The lemmas of C_FIK are unfolded, so the number of steps may differ.
        assert!(report.lines().take(3).eq(shown.lines().take(3)), "seed {seed}: {report}{shown}");
        labelled += usize::from(report.contains("labelled derivation"));
    }
    assert!(labelled >= 5, "{labelled}");
}

/// `internals::import` panics if the checker rejects what the importer has passed.
#[test]
fn an_edited_derivation_is_refused_by_the_importer_or_accepted_by_the_checker() {
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(0), 0);
    let kinds = ["x y z t u v a b", "p q r false true", "<= R", "[] <> <#>", "& | ->", "1 2 3 4"];
    for lines in DERIVATIONS.iter().cycle().take(3000) {
        let (heading, steps) = lines.split_once('\n').unwrap();
        let words: Vec<&str> = random.choice(kinds).unwrap().split(' ').collect();
        let [old, new] = [(); 2].map(|()| *random.choice(&words).unwrap());
        let is_word = |&place: &usize| {
            !steps[..place].ends_with(char::is_alphabetic)
                && !steps[place + old.len()..].starts_with(char::is_alphabetic)
        };
        let places: Vec<usize> = steps.match_indices(old).map(|it| it.0).filter(is_word).collect();
        if places.is_empty() || old == new {
            continue;
        }
        // Once, or everywhere from there on.
        let (first, most) =
            (random.usize(..places.len()), if random.bool() { 1 } else { usize::MAX });
        let mut edited = steps.to_string();
        for &place in places[first..].iter().take(most).rev() {
            edited.replace_range(place..place + old.len(), new);
        }
        let edited = format!("{heading}\n{edited}");
        accepted += usize::from(fik::internals::import(&document(&edited)).is_ok());
    }
    assert!(accepted >= 5, "{accepted}");
}

#[test]
fn a_wrong_labelled_step_is_explained_in_its_authors_labels() {
    let derivations = [
        // A label that is not fresh.
        "IK ; <>p |- p\n  x: <>p |- x: p ; diaL ; 1\n  x R x, x: p |- x: p ; id",
        "IK ; |- []p, [p |-]\n  x R z, z: p |- x: []p ; boxR ; 1\n  x <= y, y R z, z: p |- z: p ; id",
        "IK ; |- []p\n  |- x: []p ; boxR ; 1\n  x <= y, y R y |- y: p ; id",
        // A rule of another logic.
        "CK ; |- <>p, [p |-]\n  x R y, y: p |- x: <>p ; diaR ; 1\n  y: p |- y: p ; id",
        "CK ; false |-\n  x: false |- ; botL",
        "IK ; p -> p\n  |- x: p -> p ; impR1 ; 1\n  x: p |- x: p ; id",
        "IK ; p, q |- p\n  x: p, x: q |- x: p ; cut ; 1 2\n  |- x: r ; id\n  x: r |- ; id",
        "IK ; p & q |- p\n  x: p & q |- x: p ; orL ; 1 1\n  x: p |- x: p ; id",
        "IK ; p & q |- p\n  x: p & q |- x: p ; mon ; 1\n  x: p |- x: p ; id",
        "IK ; p |- p\n  x: p |- x: p ; lemma ; 1 ; {\"y\": \"z\"}\n  y: p |- y: p ; id",
        "IK ; p |- p\n  x: p |- x: p ; id ; ; {\"y\": \"z\"}",
        "IK ; p |- p\n  x: p |- x: p ; trans",
        "IK ; p |- p\n  x: p |- x: p ; id\n  x: r |- x: r ; id",
        // Another claim.
        "IK ; |- p, [p |-]\n  x R x, x: p |- x: p ; id",
        "IK ; p |- q\n  x: p |- x: p, x: q ; id",
        // Text that is no labelled sequent.
        "IK ; p |- p\n  x: p, x: p ; id",
        "IK ; p |- p\n  x: p |- x: p |- x: p ; id",
        "IK ; p |- p\n  x: p, p |- x: p ; id",
        "IK ; p |- p\n  x: p |- x: p, x R y ; id",
        "IK ; p |- p\n  x: p |- x: ◆p & q ; id",
        "IK ; p |- p\n  x: p & |- x: p ; id",
        "CK ; p |- p\n  p |- p ; id",
        "IK+4 ; p |- p\n  p |- p ; id",
    ];
    let desk = Desk::new();
    assert_snapshot!(transcript(&derivations, |lines| import(&desk, &document(lines), &[])));
    assert_eq!(desk.list("."), ["x.json"]);
}

#[test]
fn a_wrong_model_is_explained_by_its_logic_in_its_authors_names() {
    let desk = Desk::new();
    let edits = |model: &str, edits: &[&str]| {
        transcript(edits, |edit| {
            let (old, new) = edit.split_once(" => ").unwrap();
            assert!(model.contains(old), "{old}");
            import(&desk, &model.replace(old, new), &[])
        })
    };
    let in_ck = [
        "CK => WK",
        "CK => FIK",
        "CK => CK+forward-confluent",
        "CK => CK+classical",
        "CK => CK+serial",
        r#", ["f", "f"] => "#,
        r#"["f", "f"] => ["f", "c"]"#,
        r#"[["a", "b"]] => [["f", "b"]]"#,
        r#"[["a", "b"]] => []"#,
        r#""fallible": ["f"] => "fallible": ["g"]"#,
        r#""f": [] => "f": ["⊥"]"#,
    ];
    let in_is4 = [
        r#"["a", "c"],  => "#,
        "IS4 => IS5",
        r#"}, "access": [ => , "d": ["p"]}, "order": [["c", "d"]], "access": [["d", "d"], "#,
    ];
    assert_snapshot!(edits(CK_MODEL, &in_ck) + "\n\n" + &edits(IS4_MODEL, &in_is4));
}

#[test]
fn the_option_and_the_key_name_one_logic() {
    let (desk, unnamed) = (Desk::new(), CK_MODEL.replace(r#""logic": "CK","#, ""));
    import(&desk, &unnamed, &[]).ends(1, "FIK has no fallible worlds");
    import(&desk, &unnamed, &["--logic", "CK"]).ends(0, "logic: CK\n");
    import(&desk, IS4_MODEL, &["--logic", "IK+reflexive+transitive"]).ends(0, "logic: IS4\n");
    import(&desk, IS4_MODEL, &["--logic", "FIK"]).ends(1, "logic IS4, but FIK was expected");
    let nested = document("IK ; p |- p\n p |- p ; id");
    import(&desk, &nested, &[]).ends(0, "logic: IK\nevidence: C_FIK derivation, 1 step");
}
