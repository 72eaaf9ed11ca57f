//! `fik compare`: a batch in which each claim is decided in several logics.

mod line;
mod report;

use std::num::NonZeroUsize;

use fik_certs::logics::{Logic, names};
use line::Plan;
use report::Report;

use super::arguments::{Compare, Cube, Frame};
use super::batch::pool::Pool;
use super::batch::problems::{self, Problem, Reader};
use super::claim;
use super::failure::Outcome;
use crate::prove::check_method;

const DEFAULT: &[&str] = &["CK", "WK", "FIK", "LIK", "IK", "K"];

pub fn run(arguments: &Compare) -> Outcome {
    let &Compare { method, limits, strict, .. } = arguments;
    let (logics, frame) = (logics(arguments), Frame::default());
    let options = method.options(&frame, NonZeroUsize::MIN, limits);
    logics.iter().try_for_each(|&logic| check_method(logic, &options))?;
    let reader = Reader { macros: arguments.notation.read()?, logic: None };
    let problems = match &arguments.claim {
        Some(text) => vec![Problem::given(claim::pasted(text, &reader.macros)?)],
        None => problems::gather(arguments.file.as_slice(), &reader)?,
    };
    let pool = Pool::new(problems, arguments.jobs, arguments.out.as_deref(), strict)?;
    let mut report = Report::begin(arguments, &logics, pool.problems())?;
    let orders = pool.orders(method, frame, limits);
    let plan = Plan { logics: logics.clone(), reader, orders, out: arguments.out.clone() };
    if pool.run(move |problem| plan.decide(&problem), |line| report.add(line))? {
        report.end()?;
    }
    Ok(report.tally.status(strict))
}

/// In the order in which they were asked for, and each once.
fn logics(arguments: &Compare) -> Vec<Logic> {
    let bases = arguments.cubes.iter().flat_map(|cube| match cube {
        Cube::Ik => called(&["IK"]),
        Cube::K => called(&["K"]),
    });
    let cubes = bases.flat_map(|base| {
        names().iter().map(|entry| entry.logic).filter(move |logic| logic.includes(base))
    });
    let mut logics = Vec::new();
    for logic in arguments.logics.iter().copied().chain(cubes) {
        logics.extend((!logics.contains(&logic)).then_some(logic));
    }
    if logics.is_empty() { called(DEFAULT).collect() } else { logics }
}

fn called(wanted: &[&str]) -> impl Iterator<Item = Logic> {
    names().iter().filter(|entry| wanted.contains(&entry.name)).map(|entry| entry.logic)
}
