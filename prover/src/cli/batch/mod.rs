//! `fik batch`. Each problem has a process of its own, so that its limits are its own.

mod earlier;
mod folder;
pub mod job;
mod names;
pub mod pool;
pub mod problems;
pub mod row;
pub mod tally;
pub mod worker;

use std::num::NonZeroUsize;
use std::time::Instant;

use fik_certs::logics::Logic;
use job::Job;
use pool::Pool;
use problems::{NameColumn, Problem, Reader};
use row::Row;
use tally::{Tally, count};

use super::arguments::{Batch, Frame, ReportFormat};
use super::console;
use super::failure::Outcome;
use crate::prove::check_method;

pub fn run(arguments: &Batch) -> Outcome {
    let &Batch { method, limits, format, strict, .. } = arguments;
    let logic = arguments.within.logic;
    check_method(logic, &method.options(&Frame::default(), NonZeroUsize::MIN, limits))?;
    let (shard, shards) = arguments.shard.unwrap_or((1, 1));
    let reader = Reader { macros: arguments.notation.read()?, logic: Some(logic) };
    let all = problems::gather(&arguments.inputs, &reader)?;
    if (1..shard).contains(&all.len()) {
        console::remark("note", "this shard has no problem");
    }
    let problems: Vec<Problem> = all.into_iter().skip(shard - 1).step_by(shards).collect();
    let (total, names) = (problems.len(), NameColumn::of(&problems));
    let pool = Pool::new(problems, arguments.jobs, arguments.out.as_deref(), strict)?;
    let (orders, out) =
        (pool.orders(method, arguments.frame.clone(), limits), arguments.out.clone());
    let work = move |problem: Problem| {
        let start = Instant::now();
        let (claim, notes) = problem.read(&reader);
        let path = out.as_ref().map(|out| out.join(&problem.file_name));
        let old_path = out.as_ref().zip(names::without_digest(&problem.name));
        let old_path = old_path.map(|(out, name)| out.join(name));
        let job = Job { orders: &orders, logic, path, old_path, known: &[], notes };
        let (row, _) = job.run(&problem.name, claim.as_ref());
        Row { seconds: start.elapsed().as_secs_f64(), ..row }
    };

    let other_logic = Some(logic).filter(|&logic| logic != Logic::FIK);
    if format == ReportFormat::Table {
        let logic = other_logic.map(|logic| format!("logic: {logic}\n\n")).unwrap_or_default();
        console::print(format!("{logic}{}  result    seconds  evidence\n", names.cell("name")))?;
    }
    let mut tally = Tally::new(total);
    let report = |row: Row| {
        let Row { name, seconds, finding, .. } = &row;
        tally.add(finding);
        let text = match format {
            ReportFormat::Table => {
                let (name, summary) = (names.cell(name), finding.summary());
                format!("{name}  {:7}  {seconds:8.3}  {summary}\n", finding.result)
            }
            ReportFormat::Jsonl => row.json(other_logic, arguments.stats),
        };
        console::notes(row.notes);
        console::print_to_reader(text)
    };
    if pool.run(work, report)? {
        let summary = tally.summary(&count(total, "problem"));
        match format {
            ReportFormat::Table => console::print(format!("\n{summary}\n"))?,
            ReportFormat::Jsonl => console::remark("summary", &summary),
        }
    }
    Ok(tally.status(strict))
}
