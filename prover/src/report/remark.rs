//! How evidence stands to what was asked for. Where advice would name an option or a control, the
//! words are left to the front end that has it.

use std::fmt::Display;

use fik_certs::logics::{Certificate, Evidence};
use fik_certs::{Calculus, Claim};

use crate::answer::AnswerIn;
use crate::evidence::is_cumulative;
use crate::options::{Engine, Options};

/// The most characters of a claim in a reason.
const CLAIM_IN_A_REASON: usize = 1000;

/// What the prover adds to an answer of its own.
pub enum Remark {
    /// The calculus was left to the prover, and C_FIK was past its budget.
    Cumulative,
    /// The evidence is the smallest, in the sense of this sentence.
    Smallest(&'static str),
    /// A limit ended the search for smaller evidence.
    SmallestSoFar,
}

impl Remark {
    pub fn all_on(answer: &AnswerIn, options: &Options) -> Vec<Self> {
        let evidence = &answer.certificate.evidence;
        let preferred_c = options.calculus.is_none() && options.engine == Engine::Learning;
        let cumulative = (preferred_c && is_cumulative(evidence)).then_some(Self::Cumulative);
        let smallest = options.smallest.then_some(match evidence {
            _ if !answer.is_smallest => Self::SmallestSoFar,
            Evidence::Labelled(_) => {
                Self::Smallest("no derivation without lemmas and cut has fewer steps")
            }
            Evidence::Nested(_) => Self::Smallest("no derivation without lemmas has fewer steps"),
            _ if options.frame.is_empty() => Self::Smallest("no countermodel has fewer worlds"),
            _ => Self::Smallest("no countermodel on these frames has fewer worlds"),
        });
        cumulative.into_iter().chain(smallest).collect()
    }
}

/// Why evidence that is right, and was made earlier or elsewhere, is not what is wanted.
pub enum Mismatch {
    /// It is for this claim, which is abridged.
    OtherClaim(String),
    /// It is in CC_FIK, where C_FIK is wanted.
    Cumulative,
}

impl Mismatch {
    pub fn of(
        found: &Certificate,
        claim: Option<&Claim>,
        calculus: Option<Calculus>,
    ) -> Option<Self> {
        if claim.is_some_and(|claim| !claim.same_as(&found.claim)) {
            return Some(Self::OtherClaim(abridged(&found.claim, CLAIM_IN_A_REASON)));
        }
        let wants_c = calculus == Some(Calculus::C);
        (wants_c && is_cumulative(&found.evidence)).then_some(Self::Cumulative)
    }
}

/// The first `most` characters, and dots if there are more.
pub fn abridged(text: impl Display, most: usize) -> String {
    let mut start = format!("{text:.0$}", most + 1);
    if let Some((cut, _)) = start.char_indices().nth(most) {
        start.replace_range(cut.., "...");
    }
    start
}
