//! `fik import` and `fik hilbert`.

use super::arguments::{Foreign, Import};
use super::failure::{Failure, Outcome, Status};
use super::prove::deliver;
use super::{console, files, output, system};
use crate::budget::{Budget, Limit};
use crate::exchange::{Refusal, hilbert, import};
use crate::input::Macros;
use crate::report::{Exhibit, Verdict};

pub fn import(Import { evidence: arguments, logic, frame }: &Import) -> Outcome {
    let frame = frame.distinct();
    let (answer, notes) = examine(arguments, |text, macros, budget| {
        import::import(text, macros, *logic, &frame, budget)
    })?;
    console::notes(notes);
    let heading = Exhibit::accepted(answer.certificate, String::new()).on(&frame).heading();
    deliver(arguments.output.as_deref(), &answer.bytes, &heading, "")?;
    Ok(Status::Success)
}

pub fn hilbert(arguments: &Foreign) -> Outcome {
    let (checked, answer) = examine(arguments, |text, macros, budget| {
        let checked = hilbert::check(text, macros, budget)?;
        let answer = arguments.output.as_ref().map(|_| checked.certify(budget)).transpose()?;
        Ok((checked, answer))
    })?;
    let hilbert::Checked { theorem: claim, lines, notes } = checked;
    console::notes(notes.iter().map(|note| note.in_source(&files::name(&arguments.file))));
    let plural = if lines == 1 { "" } else { "s" };
    let mut heading = format!(
        "{}\nclaim: {claim}\nchecked: D_FIK derivation, {lines} line{plural}\n",
        Verdict::Proved
    );
    let mut bytes = Vec::new();
    if let Some(answer) = answer {
        if matches!(answer.certificate.evidence, fik_certs::Evidence::Countermodel(_)) {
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
    task: impl FnOnce(&str, &Macros, &Budget) -> Result<T, Refusal>,
) -> Outcome<T> {
    let inputs = arguments.notation.macros.iter().chain([&arguments.file]);
    output::check(arguments.output.as_deref(), inputs)?;
    let give_up = |limit: Limit| console::report(limit.into());
    let (result, _) = system::watched(&arguments.limits.options(1), give_up, |budget| {
        task(&files::read_text(&arguments.file)?, &arguments.notation.read()?, budget)
            .map_err(|refusal| refusal.in_file(&files::name(&arguments.file)))
    });
    result
}
