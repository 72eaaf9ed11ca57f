//! Someone else's derivation or model, from JSON to a certificate. Nothing is repaired.

mod derivation;
mod document;
mod embedding;
mod escapes;
mod inference;
mod labelled;
mod model;
mod rule_names;
mod step;
mod strings;

use document::{CalculusName, Document, StatedStep};
use fik_certs::logics::{Evidence, Logic};
use fik_certs::{Calculus, Claim};
use fik_check::{Condition, Rejection};
use strings::Strings;

use super::Refusal;
use crate::answer::{AnswerIn, seal_in};
use crate::budget::Budget;
use crate::input::{InputError, Macros, read_logic};

/// The certificate, and notes on how the text was read and on what its author left out. The logic
/// is the one that is asked for or that the text names, and otherwise FIK. A countermodel must also
/// meet the conditions of `frame`.
pub fn import(
    text: &str,
    macros: &Macros,
    asked: Option<Logic>,
    frame: &[Condition],
    budget: &Budget,
) -> Result<(AnswerIn, Vec<String>), Refusal> {
    let document = Document::read(text)?;
    let logic = logic(document.logic.as_deref(), asked)?;
    let mut strings = Strings::new(macros);
    let sequent = strings.read(&document.claim, || "the claim".into())?;
    let claim = Claim::new(&strings.reader.table, &sequent).map_err(InputError::new)?;
    // All else is read into a copy of the claim's table, so that the ids agree.
    strings.reader.table = claim.formulas().clone();
    let (answer, omissions) = match (document.steps, document.countermodel, document.calculus) {
        (Some(steps), None, calculus) => {
            let (evidence, notes) = proof(&claim, logic, &steps, calculus, &mut strings, budget)?;
            Ok((seal_in(logic, claim, evidence, &[])?, notes))
        }
        (None, Some(model), None) => model::import(claim, logic, &model, frame, &mut strings),
        (None, Some(_), Some(_)) => Err(InputError::new("a countermodel has no `calculus`").into()),
        _ => {
            Err(InputError::new("the file must have `steps` or `countermodel`, and not both")
                .into())
        }
    }?;
    Ok((answer, [strings.notes, omissions].concat()))
}

fn logic(named: Option<&str>, asked: Option<Logic>) -> Result<Logic, Refusal> {
    let unknown = |error: String| {
        let help = "`fik logics` lists the logics and their conditions";
        InputError::new(error).with_help(Some(help)).in_source("`logic`")
    };
    match (named.map(read_logic).transpose().map_err(unknown)?, asked) {
        (Some(named), Some(asked)) if named != asked => Err(Refusal::Wrong(format!(
            "the evidence is for the logic {named}, but {asked} was expected"
        ))),
        (named, asked) => Ok(named.or(asked).unwrap_or(Logic::FIK)),
    }
}

fn proof(
    claim: &Claim,
    logic: Logic,
    steps: &[StatedStep],
    calculus: Option<CalculusName>,
    strings: &mut Strings,
    budget: &Budget,
) -> Result<(Evidence, Vec<String>), Refusal> {
    let has_labels =
        logic != Logic::FIK && steps.first().is_some_and(|it| it.sequent.contains(':'));
    let usual = if has_labels { CalculusName::Labelled } else { CalculusName::C };
    let calculus = match calculus.unwrap_or(usual) {
        CalculusName::C => Calculus::C,
        CalculusName::Cc => Calculus::Cc,
        CalculusName::Labelled if logic == Logic::FIK => {
            let fault = "a certificate for FIK cannot hold a labelled derivation";
            return Err(Refusal::Wrong(format!("{fault}\nhelp: {LOGIC_HELP}")));
        }
        CalculusName::Labelled => {
            let derivation = labelled::import(claim, logic, steps, strings, budget)?;
            return Ok((Evidence::Labelled(derivation), Vec::new()));
        }
    };
    if !logic.includes(Logic::FIK) {
        return Err(Refusal::Wrong(Rejection::NotAboveFik(logic).to_string()));
    }
    let (derivation, notes) = derivation::import(claim, steps, calculus, strings, budget)?;
    Ok((Evidence::Nested(derivation), notes))
}

const LOGIC_HELP: &str = r#"the key `logic` names another logic, as in `"logic": "CK"`"#;
