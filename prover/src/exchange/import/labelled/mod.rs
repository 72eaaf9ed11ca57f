//! Importing a labelled derivation. Each step is checked in its author's labels, where a fault can
//! be told in them, and only then are the labels numbered.

mod assembly;
mod inference;
mod root;
mod rules;
mod sequents;

use assembly::Reading;
use fik_certs::logics::Logic;
use fik_certs::logics::labelled::{Derivation, Fact};
use fik_certs::{Claim, LabelId};
use inference::{Inference, Instance};
use rules::{RULES, Rule};
use rustc_hash::{FxHashMap, FxHashSet};
use sequents::Sequents;

use super::document::StatedStep;
use super::strings::Strings;
use crate::budget::{Budget, Limited};
use crate::exchange::{Refusal, excerpt};
use crate::input::{InputError, printable};
use crate::logic::labelled::{Rules, fresh_count, moved_fact};
use crate::render::labelled::sequent_text;
use crate::render::names::WorldNames;
use crate::render::tokens::Speller;

/// Where a citation takes the labels of its lemma.
type Images = FxHashMap<LabelId, LabelId>;

pub fn import(
    claim: &Claim,
    logic: Logic,
    stated: &[StatedStep],
    strings: &mut Strings,
    budget: &Budget,
) -> Result<Derivation, Refusal> {
    let (mut reader, mut sequents, mut maps) = (Sequents::new(strings), Vec::new(), Vec::new());
    for (index, step) in stated.iter().enumerate() {
        budget.spend(step.sequent.len())?;
        sequents.push(reader.read(&step.sequent, &format!("the sequent of step {index}"))?);
    }
    for (index, step) in stated.iter().enumerate() {
        maps.push(images(step, &mut reader).map_err(|it| it.in_source(&format!("step {index}")))?);
    }
    let (mut names, unused) = (reader.names.clone(), LabelId::new(reader.names.len()));
    names.extend(spare_names(claim, &names));
    let (rules, speller) =
        (Rules::new(claim.formulas(), logic), Speller::new(&strings.reader.table));
    let importer = Importer { rules, stated, sequents: &sequents, names, unused, speller, budget };

    let root = importer.root(claim)?;
    let (mut readings, mut is_used) = (Vec::new(), vec![false; stated.len()]);
    for (index, images) in maps.into_iter().enumerate() {
        // So each conclusion has been checked as a premise, and has only formulas of the claim.
        if index > 0 && !is_used[index] {
            return Err(Refusal::Wrong(format!("step {index}: it is not a premise of any step")));
        }
        readings.push(importer.step(index, images)?);
        stated[index].premises.iter().for_each(|&premise| is_used[premise] = true);
    }
    let first_fresh = LabelId::new(claim.sequent().nodes.len());
    Ok(assembly::derivation(&sequents, &readings, root, first_fresh))
}

fn images(step: &StatedStep, reader: &mut Sequents) -> Result<Images, InputError> {
    let mut label = |name: &str| {
        let fault = || InputError::new(format!("`{}` in `labels` is not a label", excerpt(name)));
        reader.label(name).ok_or_else(fault)
    };
    step.labels.entries.iter().map(|(own, image)| Ok((label(own)?, label(image)?))).collect()
}

/// Two names for fresh labels in a message.
fn spare_names(claim: &Claim, taken: &[String]) -> Vec<String> {
    let (names, taken) = (WorldNames::of_labels(claim), FxHashSet::from_iter(taken));
    (0_usize..).map(|number| names.plain(number)).filter(|it| !taken.contains(it)).take(2).collect()
}

struct Importer<'a> {
    rules: Rules<'a>,
    stated: &'a [StatedStep],
    sequents: &'a [Vec<Fact>],
    /// The author's, and from `unused` on two more.
    names: Vec<String>,
    unused: LabelId,
    speller: Speller<'a>,
    budget: &'a Budget,
}

impl Importer<'_> {
    fn root(&self, claim: &Claim) -> Result<Vec<(LabelId, LabelId)>, Refusal> {
        let first =
            self.sequents.first().ok_or(Refusal::Wrong("step 0: there are no steps".into()))?;
        root::labels(claim, self.rules, first, self.budget)?.ok_or_else(|| {
            let (shown, nodes) = (WorldNames::of_labels(claim), 0..claim.sequent().nodes.len());
            let names: Vec<String> = nodes.map(|node| shown.plain(node)).collect();
            let claim = sequent_text(&self.rules.sequent(claim.sequent()), &names, &self.speller);
            Refusal::Wrong(format!(
                "step 0: it is not the claim\n  claim:  {}\n  step 0: {}",
                excerpt(&claim),
                self.text(first)
            ))
        })
    }

    fn step(&self, index: usize, images: Images) -> Result<Reading, Refusal> {
        let stated = &self.stated[index];
        let wrong = |fault: String| stated.wrong(index, &fault);
        let names = RULES.map(|rule| rule.name);
        let rule = Rule::named(&stated.rule).ok_or_else(|| stated.no_such_rule(index, &names))?;
        stated.check_premises(index, rule.premises, self.stated.len())?;
        if rule.name == "lemma" {
            return self.citation(index, images).map_err(wrong);
        } else if !images.is_empty() {
            return Err(wrong("only a step that cites a lemma has `labels`".into()));
        }
        let premises: Vec<&[Fact]> =
            stated.premises.iter().map(|&it| &*self.sequents[it]).collect();
        let conclusion = &self.sequents[index];
        let inference = Inference::new(self.rules, conclusion, &premises, self.unused, self.budget);
        let mut lacking = rule.lacking(self.rules);
        for rule in rule.with_twin() {
            let Some(Instance { step, fresh, is_swapped }) = inference.instance(rule)? else {
                continue;
            };
            lacking = rule.lacking(self.rules);
            if lacking.is_none() {
                let mut premises = stated.premises.clone();
                premises.rotate_left(usize::from(is_swapped));
                return Ok(Reading::Rule { step, fresh, premises });
            }
        }
        Err(wrong(match lacking {
            Some(condition) => format!(
                "this step needs the condition `{condition}`, which {} does not have",
                self.rules.logic
            ),
            None => self.mismatch(index, &inference, rule)?,
        }))
    }

    fn citation(&self, index: usize, images: Images) -> Result<Reading, String> {
        let (conclusion, lemma) = (&self.sequents[index], self.stated[index].premises[0]);
        let facts: FxHashSet<Fact> = conclusion.iter().copied().collect();
        let image = |x| images.get(&x).copied().unwrap_or(x);
        let needed = self.sequents[lemma].iter().map(|&fact| moved_fact(fact, image));
        match &needed.filter(|fact| !facts.contains(fact)).collect::<Vec<_>>()[..] {
            [] => Ok(Reading::Citation { lemma, images }),
            missing => Err(format!(
                "the sequent does not hold step {lemma}, under these `labels`\n  conclusion: {}\n  \
                 it lacks:   {}",
                self.text(conclusion),
                self.text(missing)
            )),
        }
    }

    fn mismatch(&self, index: usize, inference: &Inference, rule: Rule) -> Limited<String> {
        let conclusion = format!("\n  conclusion:      {}", self.text(&self.sequents[index]));
        let mut help = None;
        let message = match inference.nearest(rule)? {
            None if rule.premises == 0 => {
                format!("the sequent is not an instance of this axiom{conclusion}")
            }
            None => format!("the rule applies nowhere in the sequent{conclusion}"),
            Some((step, nearest)) => {
                let mut message = format!("the rule does not give what is stated{conclusion}");
                for (&number, allowed) in self.stated[index].premises.iter().zip(&nearest) {
                    let (stated, facts) = (&self.sequents[number], FxHashSet::from_iter(allowed));
                    if !stated.iter().all(|fact| facts.contains(fact)) {
                        let [stated, allowed] = [stated, allowed].map(|facts| self.text(facts));
                        message += &format!("\n  stated premise:  {stated}   (step {number})");
                        message += &format!("\n  nearest allowed: {allowed}");
                    }
                }
                if rule.name == "cut" {
                    help = Some("the formula of a cut must be a subformula of the claim".into());
                } else if fresh_count(&step) > 0 {
                    help =
                        Some("a label that this rule makes must not be in the conclusion".into());
                }
                message
            }
        };
        for other in RULES.into_iter().filter(|other| other.premises == rule.premises) {
            if other.lacking(self.rules).is_none() && inference.instance(other)?.is_some() {
                help = Some(format!("this step is an instance of {}", other.name));
                break;
            }
        }
        Ok(message + &help.map(|help| format!("\nhelp: {help}")).unwrap_or_default())
    }

    fn text(&self, facts: &[Fact]) -> String {
        printable(&excerpt(&sequent_text(facts, &self.names, &self.speller)))
    }
}
