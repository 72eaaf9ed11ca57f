//! The prover against the checker, against its other engine, and against known answers.

use fik::internals::{self, Statistics};
use fik::{Engine, Options};
use fik_certs::{Calculus, Certificate, Claim, Evidence, Rule};

use super::{Tally, verified};
use crate::generate::Dice;

/// The learning engine must decide every generated claim. The paper's is let off past its limit.
const LEARNING_WORK: u64 = 1 << 30;
const PAPER_WORK: u64 = 1 << 17;

/// The prover's evidence, taken before its own last gate and put through its bytes to the checker.
pub fn certify(
    claim: &Claim,
    engine: Engine,
    calculus: Option<Calculus>,
) -> Option<(Certificate, Statistics)> {
    let mut options = Options::default();
    (options.engine, options.calculus) = (engine, calculus);
    let work = if engine == Engine::Paper { PAPER_WORK } else { LEARNING_WORK };
    let (evidence, statistics) = internals::unchecked_evidence(claim, &options, work)?;
    let certificate = Certificate { claim: claim.clone(), evidence };
    let verdict = verified::check_on(&certificate.to_bytes(), &[]);
    assert_eq!(verdict.as_ref(), Ok(&certificate), "{claim}");
    Some((certificate, statistics))
}

pub fn learned(claim: &Claim, calculus: Option<Calculus>) -> (Certificate, Statistics) {
    certify(claim, Engine::Learning, calculus).unwrap_or_else(|| panic!("{claim} was not decided"))
}

pub fn is_proof(certificate: &Certificate) -> bool {
    matches!(certificate.evidence, Evidence::Derivation(_))
}

/// Both engines and all calculi agree, and the evidence survives export and every display.
pub fn prover_against_checker(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let (calculus, choice) = (dice.pick(&[Calculus::Cc, Calculus::C]), dice.below(256) as u8);
    let claim = dice.claim().claim();
    let (automatic, statistics) = learned(&claim, None);
    let paper = certify(&claim, Engine::Paper, None);
    tally.note("valid", is_proof(&automatic));
    tally.note("with blocks", claim.sequent().nodes.len() > 1);
    tally.note("blocking", statistics.blockings > 0);
    tally.note("guards", statistics.guards > 0);
    tally.note("paper engine finished", paper.is_some());
    tally.note(
        "paper engine blocking",
        paper.as_ref().is_some_and(|(_, statistics)| statistics.blockings > 0),
    );

    let mut certificates = vec![automatic.clone()];
    certificates.extend(paper.map(|(certificate, _)| certificate));
    if let Evidence::Derivation(derivation) = &automatic.evidence {
        assert_eq!(derivation.calculus, Calculus::C, "{claim}");
        let mut steps =
            derivation.lemmas.iter().flat_map(|lemma| &lemma.steps).chain(&derivation.steps);
        tally.note("(inter)", steps.any(|step| matches!(step.rule, Rule::Inter(..))));
        tally.note("lemmas", !derivation.lemmas.is_empty());
        certificates.push(learned(&claim, Some(calculus)).0);
    }
    assert!(certificates.iter().all(|other| is_proof(other) == is_proof(&automatic)), "{claim}");

    let certificate = &certificates[usize::from(choice) % certificates.len()];
    // Under a fuzzer, laying out a large model takes seconds.
    let is_small = match &certificate.evidence {
        Evidence::Countermodel(model) => model.worlds.len() <= 12,
        Evidence::Derivation(_) => certificate.to_bytes().len() < 1500,
    };
    if is_small && dice.one_in(4) {
        let json = internals::export(&certificate.to_bytes()).unwrap();
        let (imported, notes) =
            internals::import(&json).unwrap_or_else(|error| panic!("{error}\n{json}"));
        assert_eq!((fik_check::check(&imported).unwrap().claim, notes), (claim, vec![]));
        tally.note("shown", internals::show(&certificate.to_bytes(), choice).is_some());
    }
}

/// A theorem of D_FIK is proved, and what fails in a model is refuted.
pub fn known_answers(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let (claim, is_valid) = if dice.one_in(2) {
        let (text, theorem) = dice.hilbert();
        assert_eq!(internals::check_hilbert(&text), Ok(theorem.claim()), "{text}");
        (theorem.claim(), true)
    } else {
        let model = dice.model();
        let world = dice.below(model.order.len());
        (dice.failing_at(&model, world).claim(), false)
    };
    tally.note("theorems", is_valid);
    tally.note("false in a model", !is_valid);
    assert_eq!(is_proof(&learned(&claim, None).0), is_valid, "{claim}");
    assert!(
        certify(&claim, Engine::Paper, None).is_none_or(|(paper, _)| is_proof(&paper) == is_valid),
        "{claim}"
    );
}
