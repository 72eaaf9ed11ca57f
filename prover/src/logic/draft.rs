//! Labelled derivations while they are worked on. Unlike a certificate, a draft names its fresh
//! labels, so that a step can be dropped or moved without renumbering the rest.

use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{LabelId, LemmaId, Sequent};

use super::labelled::{Rules, moved_fact};

/// A sequent with its derivation. A draft is a list of parts, each of which may cite those before
/// it. The last is its conclusion.
#[derive(Clone, Default)]
pub struct Part {
    /// The labels for which a citation gives images, in that order.
    pub labels: Vec<LabelId>,
    pub facts: Vec<Fact>,
    /// Depth first, first premise first.
    pub lines: Vec<Line>,
}

#[derive(Clone)]
pub struct Line {
    pub step: Step,
    /// The step's fresh label, if it has one. A second has the next number.
    pub fresh: LabelId,
}

impl Part {
    /// A bi-nested sequent that has no lines yet.
    pub fn stating(sequent: &Sequent, rules: Rules) -> Self {
        let labels = (0..sequent.nodes.len()).map(LabelId::new).collect();
        Self { labels, facts: rules.sequent(sequent), lines: Vec::new() }
    }

    /// Its facts, where a citation with these images puts them.
    pub fn cited(&self, images: &[LabelId]) -> impl Iterator<Item = Fact> {
        self.facts.iter().map(move |&fact| moved_fact(fact, |x| self.image(x, images)))
    }

    /// Where a citation with these images puts one of its labels.
    pub fn image(&self, x: LabelId, images: &[LabelId]) -> LabelId {
        self.labels.iter().position(|&label| label == x).map_or(x, |place| images[place])
    }

    /// The parts that it cites, once for each citation.
    pub fn citations(&self) -> impl Iterator<Item = usize> {
        self.lines.iter().filter_map(|line| match line.step {
            Step::Lemma(id, _) => Some(id.index()),
            _ => None,
        })
    }
}

/// A step that has no fresh label.
impl From<Step> for Line {
    fn from(step: Step) -> Self {
        Self { step, fresh: LabelId(0) }
    }
}

/// Puts one draft after another.
pub fn append(parts: &mut Vec<Part>, mut more: Vec<Part>) {
    for line in more.iter_mut().flat_map(|part| &mut part.lines) {
        if let Step::Lemma(id, _) = &mut line.step {
            *id = LemmaId::new(parts.len() + id.index());
        }
    }
    parts.append(&mut more);
}
