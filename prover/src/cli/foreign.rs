//! `fik import` and `fik hilbert`.

use fik_certs::{Calculus, Evidence};

use super::arguments::Foreign;
use super::failure::{Failure, Outcome, Status};
use super::prove::deliver;
use super::{files, system};
use crate::budget::Budget;
use crate::exchange::{Refusal, hilbert, import};
use crate::prove::{Options, ProveError, first_answer};
use crate::render::Exhibit;

/// The most notes that are printed.
const NOTES: usize = 100;

pub fn import(arguments: &Foreign) -> Outcome {
    let (answer, notes) = examine(arguments, import::import)?;
    notes.iter().take(NOTES).for_each(|note| files::remark("note", note));
    if notes.len() > NOTES {
        files::remark("note", &format!("and {} more of the same kind", notes.len() - NOTES));
    }
    let heading = Exhibit::accepted(answer.certificate, String::new()).heading();
    deliver(arguments.output.as_deref(), &answer.bytes, &heading, "")?;
    Ok(Status::Success)
}

pub fn hilbert(arguments: &Foreign) -> Outcome {
    let ((claim, lines), answer) = examine(arguments, |text, budget| {
        let checked = hilbert::check(text, budget)?;
        let options = Options { calculus: Some(Calculus::C), ..Options::default() };
        let answer = arguments
            .output
            .as_ref()
            .map(|_| first_answer(&checked.0, &options, budget))
            .transpose()?;
        Ok((checked, answer))
    })?;
    let plural = if lines == 1 { "" } else { "s" };
    let mut heading =
        format!("PROVED\nclaim: {claim}\nchecked: D_FIK derivation, {lines} line{plural}\n");
    let mut bytes = Vec::new();
    if let Some(answer) = answer {
        if let Evidence::Countermodel(_) = answer.certificate.evidence {
            return Err(Failure::new(
                Status::Internal,
                "internal error, please report it: a theorem of D_FIK was refuted",
            ));
        }
        heading += &format!("evidence: {}\n", answer.certificate.evidence);
        bytes = answer.bytes;
    }
    deliver(arguments.output.as_deref(), &bytes, &heading, "")?;
    Ok(Status::Success)
}

fn examine<T>(
    arguments: &Foreign,
    task: impl FnOnce(&str, &Budget) -> Result<T, Refusal>,
) -> Outcome<T> {
    files::check_output(arguments.output.as_deref(), Some(&arguments.file))?;
    let give_up = |limit| Failure::from(ProveError::Unknown(limit)).report();
    let (result, _) = system::watched(&arguments.limits.options(1), give_up, |budget| {
        task(&files::read_text(&arguments.file)?, budget)
            .map_err(|refusal| refusal.in_file(&files::name(&arguments.file)))
    });
    result
}
