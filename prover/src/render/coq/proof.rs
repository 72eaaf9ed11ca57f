//! What a theorem says of its claim, and the lemma of the library that proves it.

use fik_certs::logics::{Certificate, Evidence, Logic};
use fik_check::Condition;

use super::statement;

pub struct Proof {
    /// What stands before the claim, such as `~ valid_in IK`.
    pub predicate: String,
    /// The theory with the lemma, and the lemma's name there.
    pub lemma: (&'static str, &'static str),
    /// The definition that the lemma is applied to, after `table` and `evidence`.
    pub more_data: Option<&'static str>,
    /// What proves the lemma's conditions, but for the checker's answer.
    pub side_goals: &'static str,
    /// The theories whose names the statement uses. A later one hides an earlier.
    pub imports: Vec<&'static str>,
    /// The theory with the constructors of the evidence, if `Certificate` has not all.
    pub data_theory: Option<&'static str>,
}

/// There is none for a kind of evidence that the library does not know.
pub fn choose(certificate: &Certificate, frame: &[Condition]) -> Option<Proof> {
    let Certificate { logic, claim, evidence, .. } = certificate;
    let notation = claim.sequent().as_formula().is_none().then_some("SequentNotation");
    let is_fik = *logic == Logic::FIK;
    let plain = |predicate: String, lemma| Proof {
        predicate,
        lemma,
        more_data: None,
        side_goals: "",
        imports: [notation, Some("Semantics"), (!is_fik).then_some("Logics")]
            .into_iter()
            .flatten()
            .collect(),
        data_theory: None,
    };
    let valid_in = |frame| format!("valid_in {}", statement::logic(*logic, frame));
    Some(match evidence {
        Evidence::Nested(_) if is_fik => plain("valid".into(), ("Proving", "by_derivation")),
        Evidence::Countermodel(_) if is_fik && frame.is_empty() => {
            plain("~ valid".into(), ("Refuting", "by_countermodel"))
        }
        Evidence::Countermodel(_) if is_fik => {
            let predicate = format!("~ valid_on {}", statement::conditions(frame));
            let mut proof = plain(predicate, ("Refuting", "by_countermodel_on"));
            proof.imports.insert(0, "Frames");
            proof
        }
        Evidence::Nested(_) => Proof {
            side_goals: "\n  { reflexivity. }",
            ..plain(valid_in(&[]), ("Proving", "by_derivation_in"))
        },
        Evidence::Labelled(_) => Proof {
            data_theory: Some("Labelled"),
            ..plain(valid_in(&[]), ("ProvingLabelled", "by_labelled"))
        },
        Evidence::Countermodel(_) => Proof {
            more_data: Some("fallible"),
            ..plain(format!("~ {}", valid_in(frame)), ("Refuting", "by_countermodel_in"))
        },
        _ => return None,
    })
}
