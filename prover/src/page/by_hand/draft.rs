//! An unfinished derivation.

use fik_certs::{Calculus, Claim, Formulas, Rule, Sequent, Step};

use crate::logic::{goal, rules};
use crate::page::failure::{Failure, Outcome};
use crate::render::at_most;
use crate::render::tree::Room;

/// The steps in a certificate's order, with `None` for each open branch. So a line's number is its
/// place here.
pub type Draft = Vec<Option<Step>>;

/// A draft may come from a link or a file, and only one whose steps apply is safe to draw.
pub fn check(claim: &Claim, draft: &Draft, room: &Room) -> Outcome<()> {
    let refusal = |fault: &str| Failure::new(format!("these steps do not fit the claim: {fault}"));
    at_most(draft.len(), room.steps, "steps")?;
    let (table, mut waiting, mut size) = (claim.formulas(), vec![claim.sequent().clone()], 0);
    for (line, step) in draft.iter().enumerate() {
        let sequent = waiting.pop().ok_or_else(|| refusal("there are too many"))?;
        size += goal::size(&sequent);
        at_most(size, room.characters, "characters of sequents")?;
        let Some(step) = step else { continue };
        if !applies(table, &sequent, step) {
            return Err(refusal(&format!("the rule of line {line} does not apply")));
        }
        waiting.extend(goal::premises(table, Calculus::C, &sequent, step).into_iter().rev());
    }
    if waiting.is_empty() { Ok(()) } else { Err(refusal("there are too few")) }
}

fn applies(table: &Formulas, sequent: &Sequent, step: &Step) -> bool {
    let mut here = goal::applicable(table, sequent).into_iter().filter(|it| it.node == step.node);
    here.any(|other| match (&step.rule, &other.rule) {
        (Rule::ImpR1(_), _) => false,
        (Rule::Trans(copied, upper), Rule::Trans(all, block)) => {
            let count = |list: &[_], formula| list.iter().filter(|&it| it == formula).count();
            upper == block && copied.iter().all(|it| count(copied, it) <= count(all, it))
        }
        (rule, other) => rule == other,
    })
}

/// Takes away the step of a line, and all that is above it.
pub fn cut(draft: &mut Draft, line: usize) {
    let mut waiting = 1;
    let above = draft[line..].iter().take_while(|step| {
        waiting += step.as_ref().map_or(0, |step| rules::premise_count(&step.rule));
        waiting -= 1;
        waiting > 0
    });
    let last = line + above.count();
    draft.splice(line..=last, [None]);
}
