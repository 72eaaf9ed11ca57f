//! One claim in each of the logics.

use std::path::{Path, PathBuf};

use fik_certs::Claim;
use fik_certs::logics::{Certificate, Logic};

use crate::cli::batch::job::Job;
use crate::cli::batch::problems::{Problem, Reader};
use crate::cli::batch::row::{Row, Verdict};
use crate::cli::batch::worker::Orders;
use crate::prove::carry;

pub struct Plan {
    pub logics: Vec<Logic>,
    pub reader: Reader,
    pub orders: Orders,
    pub out: Option<PathBuf>,
}

pub struct Line {
    pub name: String,
    pub is_named: bool,
    /// None if it could not be read.
    pub claim: Option<Claim>,
    /// One for each logic, in order.
    pub cells: Vec<Row>,
    pub notes: Vec<String>,
}

impl Plan {
    /// FIK comes first, as its evidence carries furthest, and then the others from the weakest up.
    pub fn decide(&self, problem: &Problem) -> Line {
        let (claim, notes) = problem.read(&self.reader);
        let mut order: Vec<(usize, Logic)> = self.logics.iter().copied().enumerate().collect();
        order.sort_by_key(|&(_, logic)| (logic != Logic::FIK, logic.conditions().count()));
        let mut known: Vec<Certificate> = Vec::new();
        let run = |logic, known: &[Certificate]| {
            let file_name = Path::new(&problem.file_name).with_extension(format!("{logic}.fikc"));
            let path = self.out.as_ref().map(|out| out.join(file_name));
            let job =
                Job { orders: &self.orders, logic, path, old_path: None, known, notes: Vec::new() };
            job.run(&problem.name, claim.as_ref())
        };
        let mut cells = Vec::new();
        for &(place, logic) in &order {
            let (row, bytes) = run(logic, &known);
            known.extend(Certificate::from_bytes(&bytes));
            cells.push((place, row));
        }
        // What was found later may settle a cell that reached its limit.
        for ((_, row), &(_, logic)) in cells.iter_mut().zip(&order) {
            let is_open = row.finding.result == Verdict::Unknown && !self.orders.method.smallest;
            if is_open && carry(&known, logic).is_some() {
                let (late, _) = run(logic, &known);
                let notes = [std::mem::take(&mut row.notes), late.notes].concat();
                *row = Row { seconds: row.seconds + late.seconds, notes, ..late };
            }
        }
        cells.sort_by_key(|&(place, _)| place);
        let mut cells: Vec<Row> = cells.into_iter().map(|(_, row)| row).collect();
        let notes = notes
            .into_iter()
            .chain(cells.iter_mut().flat_map(|row| std::mem::take(&mut row.notes)))
            .collect();
        Line {
            name: problem.name.clone(),
            is_named: problem.is_named,
            claim: claim.ok(),
            cells,
            notes,
        }
    }
}
