//! What a comparison prints: for one claim each logic's verdict, and for a list a table.

use fik_certs::logics::Logic;

use super::line::Line;
use crate::cli::arguments::{Compare, ComparisonFormat as Format};
use crate::cli::batch::problems::{NameColumn, Problem};
use crate::cli::batch::row::Verdict;
use crate::cli::batch::tally::{Tally, count};
use crate::cli::console;
use crate::cli::failure::Outcome;
use crate::input::printable;
use crate::logic::inclusion::{strongest, weakest};
use crate::render::latex::comparison::Table;
use crate::report::abridged;

/// The most characters of a claim in a row of text.
const CLAIM_IN_A_ROW: usize = 80;

/// The length of the longest verdict.
const VERDICT_WIDTH: usize = 7;

pub struct Report<'a> {
    arguments: &'a Compare,
    logics: &'a [Logic],
    claims: usize,
    names: NameColumn,
    latex: Table,
    pub tally: Tally,
}

impl<'a> Report<'a> {
    pub fn begin(
        arguments: &'a Compare,
        logics: &'a [Logic],
        problems: &[Problem],
    ) -> Outcome<Self> {
        let (claims, names) = (problems.len(), NameColumn::of(problems));
        let tally = Tally::new(claims * logics.len());
        let report = Self { arguments, logics, claims, names, latex: Table::new(logics), tally };
        let headings = logics.iter().map(Logic::to_string);
        console::print(match arguments.format {
            Format::Table if claims != 1 => report.text_row("name", headings, "claim"),
            Format::Csv => csv_row("name", "claim", headings),
            _ => String::new(),
        })?;
        Ok(report)
    }

    /// Says whether the reader is still there.
    pub fn add(&mut self, mut line: Line) -> Outcome<bool> {
        line.cells.iter().for_each(|cell| self.tally.add(&cell.finding));
        console::notes(std::mem::take(&mut line.notes));
        let results = line.cells.iter().map(|cell| cell.finding.result);
        let words = results.clone().map(|result| result.to_string());
        let claim = line.claim.as_ref().map(ToString::to_string).unwrap_or_default();
        let text = match self.arguments.format {
            Format::Table if self.claims == 1 && line.claim.is_some() => {
                return console::print_to_reader(self.details(&line, &claim));
            }
            Format::Jsonl => {
                let cells = line.cells.iter().zip(self.logics);
                let json = cells.map(|(cell, &logic)| cell.json(Some(logic), self.arguments.stats));
                return console::print_to_reader(json.collect::<String>());
            }
            Format::Table if self.claims == 1 => String::new(),
            Format::Table => self.text_row(&line.name, words, &abridged(&claim, CLAIM_IN_A_ROW)),
            Format::Csv => csv_row(&line.name, &claim, words),
            Format::Latex => {
                let is_valid = |result| match result {
                    Verdict::Proved => Some(true),
                    Verdict::Refuted => Some(false),
                    Verdict::Unknown | Verdict::Error => None,
                };
                let name = (line.is_named || line.claim.is_none()).then_some(&*line.name);
                self.latex.add(name, line.claim.as_ref(), results.map(is_valid));
                String::new()
            }
        };
        self.explain(&line);
        console::print_to_reader(text)
    }

    pub fn end(&self) -> Outcome<()> {
        let subject =
            format!("{} and {}", count(self.claims, "claim"), count(self.logics.len(), "logic"));
        let summary = self.tally.summary(&subject);
        match self.arguments.format {
            Format::Table if self.claims == 1 => return Ok(()),
            Format::Table => return console::print(format!("\n{summary}\n")),
            Format::Latex => console::print(self.latex.source(self.arguments.standalone))?,
            Format::Csv | Format::Jsonl => {}
        }
        console::remark("summary", &summary);
        Ok(())
    }

    /// A cell has no room to say why it has no answer.
    fn explain(&self, line: &Line) {
        let name = printable(&line.name);
        for (cell, logic) in line.cells.iter().zip(self.logics) {
            let kind = match cell.finding.result {
                Verdict::Proved | Verdict::Refuted => continue,
                Verdict::Unknown => "note",
                Verdict::Error => "error",
            };
            if line.claim.is_none() {
                return console::remark(kind, &cell.finding.message);
            }
            console::remark(kind, &format!("{name} in {logic}: {}", cell.finding.message));
        }
    }

    fn text_row(&self, name: &str, cells: impl Iterator<Item = String>, claim: &str) -> String {
        let widths = self.logics.iter().map(|logic| logic.to_string().len().max(VERDICT_WIDTH));
        let cells: String =
            cells.zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        format!("{}  {cells}{claim}", self.names.cell(name)).trim_end().to_owned() + "\n"
    }

    /// Each logic's verdict, and where the claim starts to hold.
    fn details(&self, line: &Line, claim: &str) -> String {
        let names: Vec<String> = self.logics.iter().map(Logic::to_string).collect();
        let width = names.iter().map(String::len).fold("logic".len(), usize::max);
        let mut text = format!("claim: {claim}\n\n{:width$}  result   evidence\n", "logic");
        for (name, cell) in names.iter().zip(&line.cells) {
            let finding = &cell.finding;
            text += &format!(
                "{name:width$}  {:VERDICT_WIDTH$}  {}\n",
                finding.result,
                finding.summary()
            );
        }
        let with = |result| {
            let cells = self.logics.iter().zip(&line.cells);
            Vec::from_iter(cells.filter(|(_, cell)| cell.finding.result == result).map(|it| *it.0))
        };
        text += &format!(
            "\nweakest in which it holds: {}\nstrongest in which it fails: {}\n",
            list(&weakest(&with(Verdict::Proved))),
            list(&strongest(&with(Verdict::Refuted))),
        );
        let open = [with(Verdict::Unknown), with(Verdict::Error)].concat();
        if !open.is_empty() {
            text += &format!("not decided, and so not counted: {}\n", list(&open));
        }
        text
    }
}

fn list(logics: &[Logic]) -> String {
    let names: Vec<String> = logics.iter().map(Logic::to_string).collect();
    if names.is_empty() { "none of these".into() } else { names.join(", ") }
}

fn csv_row(name: &str, claim: &str, cells: impl Iterator<Item = String>) -> String {
    let text = |text: &str| {
        // A spreadsheet would take these for the start of a formula.
        let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
        let text = format!("{guard}{}", printable(text));
        if text.contains([',', ';', '"']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        }
    };
    [text(name), text(claim)].into_iter().chain(cells).collect::<Vec<_>>().join(",") + "\n"
}
