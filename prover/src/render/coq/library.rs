//! The sources of `coq/theories`, as modules of one file.

use std::collections::BTreeSet;

macro_rules! theories {
    ($($name:ident)*) => {
        &[$((
            stringify!($name),
            include_str!(concat!(
                env!("CARGO_MANIFEST_DIR"), "/", env!("FIK_THEORIES"), "/", stringify!($name), ".v"
            )),
        )),*]
    };
}

/// The name and the text of each theory that an export may need, after those that it requires.
const THEORIES: &[(&str, &str)] = theories! {
    Semantics SequentNotation Frames Forcing Logics GeneralForcing Agreement
    Table Loop Certificate Reading Nodes Spelling Placement Replay
    Branch Star Rules Lemmas Conclusion Derivations Proving
    Labelled FactSets Facts Figures LabelledRules Labelling LabelledDerivations ProvingLabelled
    Graph Components Upsets Submodel Structure Confluence Conditions Tests Views Quantifiers
    Evaluation Atoms Countermodels Refuting
};

const OURS: &str = "From FIK Require Import ";
const STANDARD: &str = "From Coq Require Import ";

/// A module `FIK`, with a module for each of these theories and for each that they require.
pub fn with_all_they_need(wanted: &[&str]) -> String {
    let mut needed: BTreeSet<&str> = wanted.iter().copied().collect();
    let (mut standard, mut modules) = (BTreeSet::new(), Vec::new());
    for &(name, text) in THEORIES.iter().rev() {
        if needed.contains(name) {
            needed.extend(required(text, OURS));
            standard.extend(required(text, STANDARD));
            modules.push(module(name, text));
        }
    }
    modules.reverse();
    // Coq warns of a `Require` inside a module.
    let requires: String = standard.iter().map(|n| format!("From Coq Require {n}.\n")).collect();
    format!("{requires}\nModule FIK.\n\n{}End FIK.\n", modules.concat())
}

fn required<'a>(text: &'a str, command: &'a str) -> impl Iterator<Item = &'a str> {
    let lists = text.lines().filter_map(move |line| line.strip_prefix(command));
    lists.flat_map(|list| list.trim_end_matches('.').split(' '))
}

fn module(name: &str, text: &str) -> String {
    let lines = text.lines().map(|line| line.replace(OURS, "Import ").replace(STANDARD, "Import "));
    format!("Module {name}.\n{}\nEnd {name}.\n\n", lines.collect::<Vec<_>>().join("\n"))
}
