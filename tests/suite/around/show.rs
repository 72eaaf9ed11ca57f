//! What each format makes of labelled derivations and general models.

use fik_certs::LabelId;
use fik_certs::logics::labelled::Step;
use fik_certs::logics::{Certificate, Evidence};
use insta::assert_snapshot;

use super::{CK_MODEL, DERIVATIONS, IS4_MODEL, document, import, with_each_certificate};
use crate::support::{Desk, transcript};

fn shown(text: &str, options: &[&str]) -> String {
    let desk = Desk::new();
    import(&desk, text, &[]).ok();
    transcript(options, |options| desk.shell(&format!("fik show x.fikc {options}")))
}

#[test]
fn a_labelled_derivation() {
    let options = ["", "--whole", "--ascii --width 50", "--format latex", "--format dot"];
    assert_snapshot!(shown(&document(DERIVATIONS[0]), &options));
}

#[test]
fn a_labelled_derivation_with_a_lemma() {
    assert_snapshot!(shown(&document(DERIVATIONS[4]), &["", "--format json"]));
}

#[test]
fn a_countermodel_with_a_fallible_world() {
    assert_snapshot!(shown(
        CK_MODEL,
        &["--table", "--format json", "--format tikz", "--format dot"]
    ));
}

#[test]
fn a_picture_leaves_out_the_arrows_that_the_logic_implies() {
    let desk = Desk::new();
    for (logic, arrows, closure) in [
        ("IK", 6, "dashed: R;"),
        ("IT", 3, "R, by reflexive closure"),
        ("IK4", 5, "R, by transitive closure"),
        ("IS4", 2, "R, by reflexive and transitive closure"),
    ] {
        import(&desk, &IS4_MODEL.replace("IS4", logic), &[]).ok();
        let graph = desk.show(&["--format", "dot"]);
        assert!(
            graph.matches("style=dashed").count() == arrows && graph.contains(closure),
            "{graph}"
        );
        assert_eq!(
            desk.show(&[])
                .lines()
                .find(|it| it.starts_with("access"))
                .unwrap()
                .matches(" R ")
                .count(),
            6
        );
    }
}

#[test]
fn every_document_names_its_logic_and_its_conditions() {
    let desk = Desk::new();
    with_each_certificate(&desk, || {
        let logic = Certificate::from_bytes(&desk.read("x.fikc")).unwrap().logic;
        for options in ["text", "latex", "latex --standalone", "html"] {
            let shown = desk.shell(&format!("fik show x.fikc --format {options}")).ok();
            let visible: String = shown.lines().filter(|line| !line.starts_with('%')).collect();
            let mut words =
                logic.conditions().map(|it| it.to_string()).chain([format!(" {logic}")]);
            assert!(words.all(|word| visible.contains(&word)) && !shown.contains("FIK"), "{shown}");
        }
    });
}

#[test]
fn labels_are_named_apart_from_atoms() {
    let text = shown(&document("CK ; x0 |- x0\n a: x0 |- a: x0 ; id"), &[""]);
    assert!(text.contains("«y0: x0» ⇒ «y0: x0»"), "{text}");
}

#[test]
fn a_rejected_labelled_derivation_is_shown_up_to_its_fault() {
    let desk = Desk::new();
    import(&desk, &document(DERIVATIONS[4]), &[]).ok();
    let right = Certificate::from_bytes(&desk.read("x.fikc")).unwrap();
    let forged = |part: &str| {
        let mut certificate = right.clone();
        let Evidence::Labelled(derivation) = &mut certificate.evidence else { panic!() };
        let steps =
            if part == "claim" { &mut derivation.steps } else { &mut derivation.lemmas[0].steps };
        steps[2] = Step::Serial(LabelId(u32::MAX));
        desk.write("x.fikc", certificate.to_bytes());
        desk.fik(&["show", "x.fikc", "--force"])
    };
    assert_snapshot!(transcript(&["claim", "lemma"], forged));
}
