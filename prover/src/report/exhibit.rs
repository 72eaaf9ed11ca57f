//! A certificate as it is shown, with what the checker made of it.

use fik_certs::{Certificate, Claim, Derivation, Evidence, sha256_hex};
use fik_check::{Condition, Fault, ModelFault, Part, Rejection};

use super::Verdict;

pub struct Exhibit {
    pub claim: Claim,
    /// All of it is safe to walk, but if it was rejected, a derivation may have open branches.
    pub evidence: Evidence,
    pub summary: String,
    pub sha256: String,
    pub rejection: Option<String>,
    /// The conditions that a countermodel was asked to meet, and meets.
    pub frame: Vec<Condition>,
}

impl Exhibit {
    /// Has the checker judge a file.
    pub fn checked(file: &[u8], frame: &[Condition]) -> Result<Self, Rejection> {
        Ok(Self::accepted(fik_check::check_on(file, frame)?, sha256_hex(file)).on(frame))
    }

    pub fn accepted(Certificate { claim, evidence }: Certificate, sha256: String) -> Self {
        let summary = evidence.to_string();
        Self { claim, summary, evidence, sha256, rejection: None, frame: Vec::new() }
    }

    /// For evidence that the checker accepted on these frames.
    pub fn on(self, frame: &[Condition]) -> Self {
        match self.evidence {
            Evidence::Countermodel(_) => Self { frame: frame.into(), ..self },
            Evidence::Derivation(_) => self,
        }
    }

    /// What can be shown of a rejected certificate: a derivation up to its fault, or a model whose
    /// numbers are in range.
    pub fn rejected(file: &[u8], rejection: &Rejection) -> Option<Self> {
        let mut exhibit = Self::accepted(Certificate::from_bytes(file).ok()?, sha256_hex(file));
        match (&mut exhibit.evidence, rejection) {
            (Evidence::Derivation(derivation), &Rejection::Step { part, step, .. }) => {
                cut(derivation, part, step)
            }
            (Evidence::Derivation(derivation), &Rejection::Part(part, Fault::Open)) => {
                cut(derivation, part, usize::MAX)
            }
            (Evidence::Derivation(_), Rejection::Part(_, Fault::Uncited)) => {}
            (
                Evidence::Countermodel(_),
                Rejection::Model(
                    ModelFault::Heredity { .. }
                    | ModelFault::Confluence { .. }
                    | ModelFault::Frame { .. }
                    | ModelFault::RootForces(_),
                ),
            ) => {}
            _ => return None,
        }
        Some(Self { rejection: Some(rejection.to_string()), ..exhibit })
    }

    pub fn verdict(&self) -> Verdict {
        if self.rejection.is_some() { Verdict::Rejected } else { Verdict::of(&self.evidence) }
    }

    /// The verdict as the title of a document.
    pub fn title(&self) -> &'static str {
        match self.verdict() {
            Verdict::Proved => "Valid in FIK",
            Verdict::Refuted => "Not valid in FIK",
            Verdict::Unknown | Verdict::Rejected => "A rejected certificate",
        }
    }

    /// The verdict, and then a line `key: value` for each fact.
    pub fn heading(&self) -> String {
        let facts = [
            ("reason", self.rejection.clone()),
            ("claim", Some(self.claim.to_string())),
            ("evidence", Some(self.summary.clone())),
            ("frame", self.conditions()),
        ];
        let lines = facts.into_iter().filter_map(|(key, fact)| Some(format!("{key}: {}\n", fact?)));
        format!("{}\n{}", self.verdict(), lines.collect::<String>())
    }

    /// The steps of a derivation, or the worlds of a model.
    pub fn size(&self) -> usize {
        crate::evidence::size(&self.evidence)
    }

    pub fn conditions(&self) -> Option<String> {
        let names: Vec<String> = self.frame.iter().map(Condition::to_string).collect();
        Some(names.join(", ")).filter(|names| !names.is_empty())
    }

    /// The sentence that ends a picture's caption, after a space.
    pub fn frame_caption(&self) -> String {
        let sentence = |names: String| match names.rsplit_once(", ") {
            Some((first, last)) => format!(" The frame is {first} and {last}."),
            None => format!(" The frame is {names}."),
        };
        self.conditions().map(sentence).unwrap_or_default()
    }
}

/// Keeps the steps that the checker passed before it stopped.
fn cut(derivation: &mut Derivation, part: Part, step: usize) {
    match part {
        Part::Main => derivation.steps.truncate(step),
        Part::Lemma(lemma) => {
            derivation.steps.clear();
            derivation.lemmas.truncate(lemma.index() + 1);
            derivation.lemmas[lemma.index()].steps.truncate(step);
        }
    }
}
