//! A derivation in C_FIK that the user makes, one click at a time.
//!
//! The page keeps the draft and hands it back with each action, so undoing is keeping an older one.

mod clickable;
mod draft;
mod finish;
mod moves;

use clickable::Goal;
pub use draft::Draft;
use fik_certs::{Calculus, Claim, Derivation, Evidence, Rule, Step};
use serde::{Deserialize, Serialize};

use super::card::Card;
use super::failure::{Failure, Outcome};
use super::question::Question;
use crate::logic::rules;
use crate::prove::{Options, seal};
use crate::render::html::derivation::branches;
use crate::render::html::markup::markup;
use crate::render::nested::{self, NestedTree};
use crate::render::tokens::Speller;
use crate::render::tree::{Room, Tree};
use crate::render::{Rendered, Style};

const ROOM: Room = Room { steps: 5000, characters: 2 << 20 };

#[derive(Deserialize)]
#[serde(tag = "act", rename_all = "lowercase")]
pub enum Action {
    /// `omit` has the places of formulas that (trans) is not to copy.
    Apply {
        line: usize,
        step: Step,
        omit: Vec<usize>,
    },
    Finish {
        line: usize,
    },
    /// Opens a line again.
    Cut {
        line: usize,
    },
}

#[derive(Serialize)]
pub struct Progress {
    /// In canonical text, for saving.
    claim: String,
    draft: Draft,
    markup: String,
    goals: Vec<Goal>,
    /// There is one when no branch is open.
    verdict: Option<Card>,
}

pub fn derive(
    question: &Question,
    mut draft: Draft,
    action: Option<Action>,
) -> Outcome<(Progress, Vec<u8>)> {
    let (claim, options) = (question.read()?.claim, question.options()?);
    draft::check(&claim, &draft, &ROOM)?;
    if let Some(action) = action {
        act(&claim, &mut draft, action, &options)?;
    }
    let (markup, goals) = show(&claim, &nested::draft(&claim, &draft, &ROOM)?)?;
    let text = claim.to_string();
    let (verdict, bytes) = match draft.iter().cloned().collect() {
        Some(steps) => {
            let derivation = Derivation { calculus: Calculus::C, lemmas: Vec::new(), steps };
            let answer = seal(claim, Evidence::Derivation(derivation))?;
            let (verdict, bytes) = Card::accepted(answer.into(), &options, Vec::new());
            (Some(verdict), bytes)
        }
        None => (None, Vec::new()),
    };
    Ok((Progress { claim: text, draft, markup, goals, verdict }, bytes))
}

fn act(claim: &Claim, draft: &mut Draft, action: Action, options: &Options) -> Outcome<()> {
    let (Action::Apply { line, .. } | Action::Finish { line } | Action::Cut { line }) = action;
    if line >= draft.len() {
        return Err(Failure::new(format!("there is no line {line}")));
    }
    draft::cut(draft, line);
    let steps: Draft = match action {
        Action::Cut { .. } => return Ok(()),
        Action::Apply { mut step, omit, .. } => {
            if let Rule::Trans(copied, _) = &mut step.rule {
                let kept = copied.iter().enumerate().filter(|(place, _)| !omit.contains(place));
                *copied = kept.map(|(_, &formula)| formula).collect();
            }
            let premises = std::iter::repeat_n(None, rules::premise_count(&step.rule));
            [Some(step)].into_iter().chain(premises).collect()
        }
        Action::Finish { .. } => {
            let goal = &nested::draft(claim, draft, &ROOM)?.lines[line].sequent;
            let steps = finish::steps(claim.formulas(), goal, options, ROOM.steps)?;
            steps.into_iter().map(Some).collect()
        }
    };
    draft.splice(line..=line, steps);
    Ok(())
}

fn show(claim: &Claim, tree: &NestedTree) -> Rendered<(String, Vec<Goal>)> {
    let (speller, style) = (Speller::new(claim.formulas()), Style::default());
    let open = tree.lines.iter().enumerate().filter(|(_, line)| line.step.is_none());
    let goals: Vec<Goal> =
        open.map(|(number, line)| Goal::new(number, &line.sequent, &speller)).collect();
    let sequent = |number: usize| match goals.binary_search_by_key(&number, |goal| goal.line) {
        Ok(place) => goals[place].markup.clone(),
        Err(_) => markup(&tree.view(number).tokens(&speller), style.charset),
    };
    Ok((branches(tree, &sequent, style)?, goals))
}
