//! CSV and TSV, as spreadsheets save them.

use std::cmp::Reverse;

use super::entry::{Entry, List};
use super::lines::has_sign;
use crate::input::diagnostic::{InputError, Note};
use crate::input::macros::Macros;
use crate::input::pieces::is_blank;
use crate::input::reader::{Origin, claim_in};

/// In the order in which they are tried. A table of one column is so read with tabs.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// What a column is called, the likeliest first.
const CLAIM: [&str; 9] = [
    "claim",
    "formula",
    "formulae",
    "sequent",
    "conjecture",
    "goal",
    "statement",
    "expression",
    "theorem",
];
const NAME: [&str; 8] = ["name", "id", "label", "key", "title", "problem", "axiom", "number"];
const PREMISE: [&str; 6] =
    ["premise", "assumption", "hypothesis", "hypotheses", "antecedent", "context"];

/// The header is among so many rows.
const TOP: usize = 30;

const HEADER_HELP: &str = "give the table a header such as `name,claim`; for a plain list, end \
                           the file's name in `.fik`";

struct Row<'a> {
    line: usize,
    written: &'a str,
    cells: Vec<String>,
}

pub struct Layout {
    separator: u8,
    /// The lines before this one hold a title or the header.
    first_line: usize,
    header: Vec<String>,
    claim: usize,
    name: Option<usize>,
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row<'_>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true);
    let (mut reader, mut record) = (builder.from_reader(text.as_bytes()), csv::StringRecord::new());
    let all = std::iter::from_fn(move || {
        let start = reader.position().clone();
        reader.read_record(&mut record).ok().filter(|&found| found)?;
        let whole = text.get(start.byte() as usize..reader.position().byte() as usize)?;
        let written = whole.trim_start_matches('\n');
        let line = start.line() as usize + whole.len() - written.len();
        let cells = record.iter().map(|cell| cell.trim_matches(is_blank).into()).collect();
        Some(Row { line, written: written.trim_end_matches('\n'), cells })
    });
    all.filter(|row| row.filled() > 0)
}

impl Row<'_> {
    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn is_comment(&self) -> bool {
        self.cell(0).starts_with(['#', '%']) && !self.cell(0)[1..].starts_with(char::is_numeric)
    }
}

/// The column that has one of these titles, and whether that is its whole title.
fn column(cells: &[String], titles: &[&str]) -> Option<(usize, bool)> {
    let is = |word: &str, title: &str| {
        word.trim_end_matches(['s', 'S']).eq_ignore_ascii_case(title.trim_end_matches('s'))
    };
    let has = |cell: &str, title| {
        !cell.contains(char::is_numeric)
            && cell.split(|c: char| !c.is_alphabetic()).any(|word| is(word, title))
    };
    let whole = titles.iter().find_map(|title| cells.iter().position(|cell| is(cell, title)));
    let part = || titles.iter().find_map(|title| cells.iter().position(|cell| has(cell, title)));
    whole.map(|column| (column, true)).or_else(|| Some((part()?, false)))
}

impl Layout {
    /// The layout that a header gives. A file that is not called a table needs a plain one.
    pub fn of_header(text: &str, is_called_table: bool) -> Option<Self> {
        let separators = SEPARATORS.iter().filter(|&&sign| is_called_table || sign != b'|');
        let top =
            |&separator: &u8| rows(text, separator).take(TOP).map(move |row| (separator, row));
        let candidates = separators.flat_map(top).filter_map(|(separator, row)| {
            let (claim, is_whole) = column(&row.cells, &CLAIM)?;
            let name = column(&row.cells, &NAME).filter(|&(name, _)| name != claim);
            let is_plain =
                is_whole && name.is_some_and(|(_, is_whole)| is_whole) && !row.is_comment();
            if !(is_called_table || is_plain) || row.cells.iter().any(|cell| has_sign(cell)) {
                return None;
            }
            let name = name.map(|(name, _)| name).or((claim > 0).then_some(0));
            let rank = Reverse((row.filled(), is_whole, row.cells.len()));
            Some((
                rank,
                Self { separator, first_line: row.line + 1, header: row.cells, claim, name },
            ))
        });
        candidates.min_by_key(|(rank, _)| *rank).map(|(_, layout)| layout)
    }

    /// The layout of a table with no header: its claims are in the column with the most signs.
    pub fn of_rows(text: &str, macros: &Macros) -> Result<Self, InputError> {
        let top = |separator| rows(text, separator).filter(|row| !row.is_comment()).take(TOP);
        let parts = |&separator: &u8| {
            top(separator).any(|row| row.cells.len() > 1 && row.cells.iter().any(|c| has_sign(c)))
        };
        let separator = SEPARATORS[..3].iter().copied().find(parts).unwrap_or(b',');
        let is_sequent = |row: &Row| {
            let whole = 0..row.written.len();
            row.filled() > 1 && claim_in(row.written, whole, Origin::Pasted, macros).is_ok()
        };
        if let Some(row) = rows(text, separator).find(|row| separator == b',' && is_sequent(row)) {
            let message = format!("`{:.40}` may be a name, or a part of a sequent", row.cell(0));
            return Err(InputError::new(message).on_line(row.line).with_help(Some(HEADER_HELP)));
        }
        let top: Vec<Row> = top(separator).collect();
        let width = top.iter().map(|row| row.cells.len()).max().unwrap_or(1).min(TOP);
        let signs: Vec<usize> =
            (0..width).map(|at| top.iter().filter(|row| has_sign(row.cell(at))).count()).collect();
        let mut fullest = (0..width).filter(|&at| Some(&signs[at]) == signs.iter().max());
        let (Some(claim), None) = (fullest.next(), fullest.next()) else {
            let message = "it is unclear which column of the table holds the claims";
            return Err(InputError::new(message).with_help(Some(HEADER_HELP)));
        };
        let header = vec![String::new(); width];
        Ok(Self { separator, first_line: 1, header, claim, name: (claim > 0).then_some(0) })
    }

    pub fn list(&self, text: &str) -> Result<List, InputError> {
        if let Some((premises, true)) = column(&self.header, &PREMISE) {
            let message = format!("the column `{:.40}` is not read", self.header[premises]);
            let help = "write each claim in one cell, as `A, B |- C`";
            return Err(InputError::new(message).with_help(Some(help)));
        }
        let mut list = List::default();
        for row in rows(text, self.separator).filter(|row| row.line >= self.first_line) {
            if row.written.contains('\n') && row.written.matches('"').count() % 2 == 1 {
                return Err(InputError::new("a `\"` in this row is never closed").on_line(row.line));
            } else if row.is_comment() || row.cells == self.header {
                continue;
            } else if row.cell(self.claim).is_empty() {
                let message = "this row has no claim, and is passed over";
                list.notes.push(Note::new(message).on_line(row.line));
            } else {
                list.entries.push(self.entry(&row));
            }
        }
        Ok(list)
    }

    fn entry(&self, row: &Row) -> Entry {
        let cell = row.cell(self.claim);
        let (text, start) = row.written.find(cell).map_or((cell, 0), |start| (row.written, start));
        // A separator in a claim that has no quotes cuts it short.
        let is_too_wide = row.cells.iter().skip(self.header.len()).any(|cell| !cell.is_empty());
        let may_go_on = b",|".contains(&self.separator)
            && !row.written.contains('"')
            && has_sign(row.cell(self.claim + 1))
            && !row.cell(self.claim + 1).chars().all(char::is_alphabetic);
        let claim = if is_too_wide || may_go_on {
            let separator = char::from(self.separator).escape_default();
            Err(InputError::new(format!(
                "this row's claim may go on in the next cell; put one that holds `{separator}` in double quotes"
            )))
        } else {
            Ok(start..start + cell.len())
        };
        let name = self.name.map(|name| row.cell(name)).filter(|name| !name.is_empty());
        let (name, origin) = (name.map(String::from), Origin::Pasted);
        Entry { line: row.line, name, text: text.into(), claim, origin }
    }
}
