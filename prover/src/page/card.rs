//! An answer as the page shows it.

use fik_certs::sha256_hex;
use serde::Serialize;

use super::drawing::Drawing;
use super::failure::Outcome;
use super::question::{Question, claim_markup};
use crate::prove::{AnswerIn, Options, prove_in};
use crate::report::{Exhibit, Remark, Verdict, conditions_of};

/// Evidence up to this size comes drawn with a decision. Larger would keep the verdict waiting.
/// For a derivation, the size is its steps times the claim's characters.
const SMALL_DERIVATION: usize = 200_000;
const SMALL_MODEL: usize = 12;
const SHORT_CLAIM: usize = 2000;

#[derive(Serialize)]
pub struct Card {
    word: String,
    /// Why it is unknown or rejected.
    reason: Option<String>,
    notes: Vec<String>,
    shown: Option<Shown>,
}

/// What a certificate holds. `claim` is markup.
#[derive(Serialize)]
struct Shown {
    claim: String,
    logic: String,
    conditions: String,
    summary: String,
    frame: Vec<String>,
    sha256: String,
    evidence: Option<Drawing>,
}

/// A verdict, and the certificate that it shows.
pub type Certified = (Card, Vec<u8>);

impl Card {
    pub fn decide(question: &Question) -> Outcome<Certified> {
        let options = question.options()?;
        match prove_in(&question.read()?.claim, question.logic()?, &options) {
            Ok(answer) => {
                let notes = Remark::all_on(&answer, &options).into_iter().map(note).collect();
                let (exhibit, bytes) = exhibit(answer, &options);
                let drawn = is_small(&exhibit).then(|| Drawing::of(&exhibit));
                Ok((Self::of(exhibit, notes, drawn.and_then(Result::ok)), bytes))
            }
            Err(error) if error.limit().is_some() => Ok(Self::bare(Verdict::Unknown, error)),
            Err(error) => Err(error.into()),
        }
    }

    pub fn accepted(answer: AnswerIn, options: &Options, notes: Vec<String>) -> Certified {
        let (exhibit, bytes) = exhibit(answer, options);
        (Self::of(exhibit, notes, None), bytes)
    }

    pub fn bare(word: Verdict, reason: impl ToString) -> Certified {
        let reason = Some(reason.to_string());
        (Self { word: word.to_string(), reason, notes: Vec::new(), shown: None }, Vec::new())
    }

    pub fn of(exhibit: Exhibit, notes: Vec<String>, evidence: Option<Drawing>) -> Self {
        let word = exhibit.verdict().to_string();
        let Exhibit { claim, logic, summary, sha256, rejection, frame, .. } = exhibit;
        let frame = frame.iter().map(ToString::to_string).collect();
        let (claim, conditions) = (claim_markup(&claim), conditions_of(logic));
        let shown =
            Shown { claim, logic: logic.to_string(), conditions, summary, frame, sha256, evidence };
        Self { word, reason: rejection, notes, shown: Some(shown) }
    }
}

fn exhibit(answer: AnswerIn, options: &Options) -> (Exhibit, Vec<u8>) {
    let exhibit = Exhibit::accepted(answer.certificate, sha256_hex(&answer.bytes));
    (exhibit.on(&options.frame), answer.bytes)
}

fn is_small(exhibit: &Exhibit) -> bool {
    let length = exhibit.claim.to_string().len();
    length <= SHORT_CLAIM
        && match exhibit.verdict() {
            Verdict::Refuted => exhibit.size() <= SMALL_MODEL,
            _ => exhibit.size().saturating_mul(length) <= SMALL_DERIVATION,
        }
}

fn note(remark: Remark) -> String {
    String::from(match remark {
        Remark::Cumulative => {
            "a C_FIK derivation would be far larger; choose C_FIK under Options to get one"
        }
        Remark::Smallest(sense) => sense,
        Remark::SmallestSoFar => "this is the smallest that was found; there may be a smaller",
    })
}
