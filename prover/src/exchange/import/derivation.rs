//! Importing a derivation. Each stated step becomes a lemma that cites its premises, which is how a
//! premise may leave things out, and how several steps may share one.

use fik_certs::text::sequent_text;
use fik_certs::{
    Calculus, Claim, Derivation, Formulas, Lemma, LemmaId, NodeId, Rule, Sequent, Step,
};

use super::document::StatedStep;
use super::embedding::embed;
use super::inference::{Inference, Premise};
use super::rule_names::{self, RULES};
use super::strings::Strings;
use crate::budget::{Budget, Limited};
use crate::evidence::inline::inline;
use crate::exchange::{Refusal, excerpt};
use crate::render::nested::members_at;
use crate::render::tokens::{Charset, Speller};

pub fn import(
    claim: &Claim,
    stated: &[StatedStep],
    calculus: Calculus,
    strings: &mut Strings,
    budget: &Budget,
) -> Result<(Derivation, Vec<String>), Refusal> {
    let read = |(index, step): (usize, &StatedStep)| {
        strings.read(&step.sequent, || format!("the sequent of step {index}"))
    };
    let sequents = stated.iter().enumerate().map(read).collect::<Result<Vec<_>, _>>()?;
    let importer =
        Importer { table: &strings.reader.table, calculus, stated, sequents: &sequents, budget };
    let steps = vec![importer.citation(0, &importer.root(claim)?)];
    let (mut lemmas, mut notes) = (Vec::new(), Vec::new());
    let mut is_used = vec![false; stated.len()];
    for (index, sequent) in sequents.iter().enumerate() {
        lemmas.push(Lemma { sequent: sequent.clone(), steps: importer.step(index, &mut notes)? });
        stated[index].premises.iter().for_each(|&premise| is_used[premise] = true);
    }
    if let Some(index) = (1..stated.len()).find(|&index| !is_used[index]) {
        return Err(Refusal::Wrong(format!("step {index}: it is not a premise of any step")));
    }
    lemmas.reverse();
    let derivation = inline(claim.sequent(), Derivation { calculus, lemmas, steps }, budget)?;
    Ok((derivation, notes))
}

struct Importer<'a> {
    table: &'a Formulas,
    calculus: Calculus,
    stated: &'a [StatedStep],
    sequents: &'a [Sequent],
    budget: &'a Budget,
}

impl Importer<'_> {
    /// Where the nodes of step 0 are in the claim.
    fn root(&self, claim: &Claim) -> Result<Vec<NodeId>, Refusal> {
        let first =
            self.sequents.first().ok_or(Refusal::Wrong("step 0: there are no steps".into()))?;
        let back = embed(claim.sequent(), first, self.calculus, self.budget)?;
        back.and(embed(first, claim.sequent(), self.calculus, self.budget)?).ok_or_else(|| {
            let [claim, first] = [claim.sequent(), first].map(|sequent| self.text(sequent));
            Refusal::Wrong(format!(
                "step 0: it is not the claim\n  claim:  {claim}\n  step 0: {first}"
            ))
        })
    }

    /// Lemmas come before their uses, so the last step is the first lemma.
    fn citation(&self, index: usize, images: &[NodeId]) -> Step {
        Step {
            node: images[0],
            rule: Rule::Lemma(LemmaId::new(self.stated.len() - 1 - index), images[1..].into()),
        }
    }

    /// The rule of one step, then the citations of its premises.
    fn step(&self, index: usize, notes: &mut Vec<String>) -> Result<Vec<Step>, Refusal> {
        let step @ StatedStep { rule, premises, .. } = &self.stated[index];
        let wrong = |fault: String| step.wrong(index, &fault);
        let Some((name, count)) = rule_names::rule(rule) else {
            return Err(step.no_such_rule(index, &RULES.map(|(name, _)| name)));
        };
        if name == "impR1" && self.calculus == Calculus::C {
            return Err(wrong("this rule is not in C_FIK, only in CC_FIK".into()));
        } else if !step.labels.entries.is_empty() {
            return Err(wrong("only a labelled derivation has `labels`".into()));
        }
        step.check_premises(index, count, self.stated.len())?;
        let stated = premises.iter().map(|&premise| &self.sequents[premise]).collect();
        let Self { table, calculus, budget, .. } = *self;
        let inference =
            Inference { table, calculus, conclusion: &self.sequents[index], stated, budget };
        let Some(reading) = inference.reading(name)? else {
            return Err(wrong(self.mismatch(&inference, name, premises)?));
        };
        let mut steps = vec![reading.step];
        for premise in reading.premises {
            let number = premises[premise.stated];
            steps.push(self.citation(number, &premise.images));
            if !premise.left_out.is_empty() {
                notes.push(format!(
                    "step {index} ({name}): its premise, step {number}, leaves out {}",
                    self.losses(&premise)
                ));
            }
        }
        Ok(steps)
    }

    fn mismatch(&self, inference: &Inference, rule: &str, numbers: &[usize]) -> Limited<String> {
        let conclusion = format!("\n  conclusion:      {}", self.text(inference.conclusion));
        let mut message = match inference.nearest(rule) {
            None if numbers.is_empty() => {
                format!("the sequent is not an instance of this axiom{conclusion}")
            }
            None => format!("the rule applies nowhere in the sequent{conclusion}"),
            Some(nearest) => {
                let mut message = format!("the rule does not give what is stated{conclusion}");
                for ((stated, allowed), number) in
                    inference.stated.iter().zip(&nearest).zip(numbers)
                {
                    if embed(stated, allowed, self.calculus, self.budget)?.is_none() {
                        message += &format!(
                            "\n  stated premise:  {}   (step {number})",
                            self.text(stated)
                        );
                        message += &format!("\n  nearest allowed: {}", self.text(allowed));
                    }
                }
                message
            }
        };
        for (other, _) in RULES.into_iter().filter(|&(_, count)| count == numbers.len()) {
            let reading = inference.reading(other)?;
            if reading.is_some_and(|reading| {
                reading.premises.iter().all(|premise| premise.left_out.is_empty())
            }) {
                message += &format!("\nhelp: this step is an instance of {other}");
                break;
            }
        }
        Ok(message)
    }

    fn losses(&self, Premise { sequent, left_out, .. }: &Premise) -> String {
        let tokens = members_at(sequent, left_out, &Speller::new(self.table));
        excerpt(&tokens.into_iter().map(|token| Charset::Ascii.token(token)).collect::<String>())
    }

    fn text(&self, sequent: &Sequent) -> String {
        excerpt(&sequent_text(self.table, sequent))
    }
}
