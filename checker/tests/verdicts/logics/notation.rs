//! A short notation for evidence in any logic.
//!
//! Steps and facts are separated by `;`. Each is a name, its labels, and after `:` any formula. The
//! facts are `le X Y`, `r X Y`, `left X: A`, `right X: A` and `succ X: A`, which is `⇒ X: ◆A`. A
//! citation is `lemma LEMMA IMAGE...`.

use fik_certs::logics::labelled::{Derivation, Fact, Lemma, Step};
use fik_certs::logics::{Certificate, Countermodel, Evidence};
use fik_certs::{Claim, FormulaId, LabelId, LemmaId, WorldId};

use crate::notation::formulas;

fn parts<'a>(claim: &Claim, source: &'a str) -> (&'a str, Vec<LabelId>, Vec<FormulaId>) {
    let (head, formula) = source.split_once(':').unwrap_or((source, ""));
    let mut words = head.split_whitespace();
    let name = words.next().unwrap();
    (name, words.map(|word| LabelId(word.parse().unwrap())).collect(), formulas(claim, formula))
}

pub fn facts(claim: &Claim, list: &str) -> Vec<Fact> {
    let fact = |source| {
        let (name, labels, formula) = parts(claim, source);
        match (name, &labels[..], &formula[..]) {
            ("le", &[x, y], []) => Fact::Order(x, y),
            ("r", &[x, y], []) => Fact::Access(x, y),
            ("left", &[x], &[a]) => Fact::Left(x, a),
            ("right", &[x], &[a]) => Fact::Right(x, a),
            ("succ", &[x], &[a]) => Fact::Successor(x, a),
            _ => panic!("no such fact: {source}"),
        }
    };
    list.split_terminator(';').map(fact).collect()
}

pub fn step(claim: &Claim, source: &str) -> Step {
    use Step::*;
    let (name, labels, formula) = parts(claim, source);
    let with_these_operands = match (&labels[..], &formula[..]) {
        ([id, images @ ..], []) if name == "lemma" => vec![Lemma(LemmaId(id.0), images.into())],
        (&[x], []) => [TopR, BotL, BotSerial, Serial, Reflexive].map(|rule| rule(x)).into(),
        (&[x, y], []) => [BotAlong, Classical, Symmetric].map(|rule| rule(x, y)).into(),
        (&[x, y, z], []) => {
            [Forward, Backward, Downward, Transitive, Euclidean].map(|rule| rule(x, y, z)).into()
        }
        (&[x], &[f]) => {
            [Id, BotId, AndL, AndR, OrL, OrR, ImpL, ImpR, ImpR1, BoxR, BoxR1, DiaL, DiaR, Cut]
                .map(|rule| rule(x, f))
                .into()
        }
        (&[x, y], &[f]) => [Mon, BoxL, DiaR1, SuccR].map(|rule| rule(x, y, f)).into(),
        _ => Vec::new(),
    };
    with_these_operands.into_iter().find(|step| step.name() == name).expect(source)
}

/// Each lemma is its number of labels, its facts and its steps.
pub fn labelled(logic: &str, claim: &str, lemmas: &[(u32, &str, &str)], main: &str) -> Certificate {
    let claim: Claim = claim.parse().unwrap();
    let steps = |list: &str| list.split_terminator(';').map(|one| step(&claim, one)).collect();
    let lemma =
        |&(labels, goal, list)| Lemma::new(LabelId(labels), facts(&claim, goal), steps(list));
    let derivation = Derivation::new(lemmas.iter().map(lemma).collect(), steps(main));
    Certificate::new(logic.parse().unwrap(), claim, Evidence::Labelled(derivation))
}

/// The same evidence, offered in another logic. In a model, these worlds become fallible.
pub fn moved(logic: &str, certificate: fik_certs::Certificate, fallible: &[u32]) -> Certificate {
    let evidence = match certificate.evidence {
        fik_certs::Evidence::Derivation(derivation) => Evidence::Nested(derivation),
        fik_certs::Evidence::Countermodel(model) => {
            let fallible = fallible.iter().copied().map(WorldId).collect();
            Evidence::Countermodel(Countermodel::new(model, fallible))
        }
    };
    Certificate::new(logic.parse().unwrap(), certificate.claim, evidence)
}

/// `ok`, or the reason for the rejection.
pub fn verdict(certificate: &Certificate) -> String {
    match fik_check::check_in(&certificate.to_bytes(), Some(certificate.logic), &[]) {
        Ok(read) => {
            assert!(read == *certificate);
            "ok".into()
        }
        Err(rejection) => rejection.to_string(),
    }
}
