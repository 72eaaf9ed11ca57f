//! A certificate as it is shown, with what the checker made of it.

use fik_certs::logics::{self, Certificate, Evidence, Logic};
use fik_certs::{Claim, sha256_hex};
use fik_check::{Condition, Fault, Flaw, ModelFault, Part, Rejection};

use super::{Verdict, listed};

pub struct Exhibit {
    pub logic: Logic,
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
    /// Has the checker judge a file, in the file's own logic.
    pub fn checked(file: &[u8], frame: &[Condition]) -> Result<Self, Rejection> {
        Ok(Self::accepted(fik_check::check_in(file, None, frame)?, sha256_hex(file)).on(frame))
    }

    /// The certificate may be of either version.
    pub fn accepted(certificate: impl Into<Certificate>, sha256: String) -> Self {
        let Certificate { logic, claim, evidence, .. } = certificate.into();
        let summary = evidence.to_string();
        Self { logic, claim, summary, evidence, sha256, rejection: None, frame: Vec::new() }
    }

    /// For evidence that the checker accepted on these frames.
    pub fn on(self, frame: &[Condition]) -> Self {
        if self.evidence.is_proof() { self } else { Self { frame: frame.into(), ..self } }
    }

    /// What can be shown of a rejected certificate: a derivation up to its fault, or a model whose
    /// numbers are in range.
    pub fn rejected(file: &[u8], rejection: &Rejection) -> Option<Self> {
        let mut exhibit = Self::accepted(Certificate::from_bytes(file).ok()?, sha256_hex(file));
        match (&mut exhibit.evidence, rejection) {
            (evidence, &Rejection::Step { part, step, .. }) => cut(evidence, part, step),
            (evidence, &Rejection::Part(part, Fault::Open)) => cut(evidence, part, usize::MAX),
            (_, Rejection::Part(_, Fault::Uncited)) => {}
            (_, Rejection::Model(ModelFault::Flaw(flaw))) if *flaw != Flaw::Unsorted => {}
            (
                _,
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

    /// The logic, unless it is FIK, which goes without saying.
    pub fn other_logic(&self) -> Option<Logic> {
        Some(self.logic).filter(|&logic| logic != Logic::FIK)
    }

    /// Such as `PROVED`, or `PROVED in IK`.
    pub fn verdict_in_logic(&self) -> String {
        let logic = self.other_logic().map(|logic| format!(" in {logic}"));
        format!("{}{}", self.verdict(), logic.unwrap_or_default())
    }

    /// The verdict as the words that the logic's name completes.
    pub fn verdict_before_logic(&self) -> &'static str {
        match self.verdict() {
            Verdict::Proved => "Valid in",
            Verdict::Refuted => "Not valid in",
            Verdict::Unknown | Verdict::Rejected => "A rejected certificate for",
        }
    }

    /// Another logic's name, and a clause on its conditions.
    pub fn logic_in_words(&self) -> Option<String> {
        let logic = self.other_logic()?;
        let clause = match (logic.has(logics::Condition::Infallible), listed(logic.conditions())) {
            (_, None) => "may have fallible worlds, and need meet no condition".into(),
            (true, Some(names)) => format!("are {}", with_and(names)),
            (false, Some(names)) => {
                format!("may have fallible worlds, and are {}", with_and(names))
            }
        };
        Some(format!("{logic}, whose models {clause}"))
    }

    /// The verdict as the title of a document.
    pub fn title(&self) -> String {
        match self.rejection {
            Some(_) => "A rejected certificate".into(),
            None => format!("{} {}", self.verdict_before_logic(), self.logic),
        }
    }

    /// The verdict, and then a line `key: value` for each fact.
    pub fn heading(&self) -> String {
        let facts = [
            ("reason", self.rejection.clone()),
            ("claim", Some(self.claim.to_string())),
            ("logic", self.other_logic().map(|logic| logic.to_string())),
            ("evidence", Some(self.summary.clone())),
            ("frame", self.conditions()),
        ];
        let lines = facts.into_iter().filter_map(|(key, fact)| Some(format!("{key}: {}\n", fact?)));
        format!("{}\n{}", self.verdict(), lines.collect::<String>())
    }

    /// The heading, and another logic's conditions, since a document is read far from the manual.
    pub fn heading_of_document(&self) -> String {
        let conditions = self.other_logic().map(|logic| {
            format!("conditions: {}\n", listed(logic.conditions()).unwrap_or("none".into()))
        });
        self.heading() + &conditions.unwrap_or_default()
    }

    /// The steps of a derivation, or the worlds of a model.
    pub fn size(&self) -> usize {
        crate::evidence::size(&self.evidence)
    }

    pub fn conditions(&self) -> Option<String> {
        listed(&self.frame)
    }

    /// The sentence that ends a picture's caption, after a space.
    pub fn frame_caption(&self) -> String {
        let sentence = |names| format!(" The frame is {}.", with_and(names));
        self.conditions().map(sentence).unwrap_or_default()
    }
}

fn with_and(names: String) -> String {
    match names.rsplit_once(", ") {
        Some((first, last)) => format!("{first} and {last}"),
        None => names,
    }
}

/// Keeps the steps that the checker passed before it stopped.
fn cut(evidence: &mut Evidence, part: Part, step: usize) {
    match evidence {
        Evidence::Nested(it) => {
            cut_steps(&mut it.steps, &mut it.lemmas, |lemma| &mut lemma.steps, part, step)
        }
        Evidence::Labelled(it) => {
            cut_steps(&mut it.steps, &mut it.lemmas, |lemma| &mut lemma.steps, part, step)
        }
        _ => {}
    }
}

fn cut_steps<Step, Lemma>(
    main: &mut Vec<Step>,
    lemmas: &mut Vec<Lemma>,
    steps_of: fn(&mut Lemma) -> &mut Vec<Step>,
    part: Part,
    step: usize,
) {
    match part {
        Part::Main => main.truncate(step),
        Part::Lemma(lemma) => {
            main.clear();
            lemmas.truncate(lemma.index() + 1);
            steps_of(&mut lemmas[lemma.index()]).truncate(step);
        }
    }
}
