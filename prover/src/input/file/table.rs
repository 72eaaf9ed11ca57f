//! Tables: which column holds the claims, and the claim of each row.

use std::cmp::Reverse;

use super::entry::{Entry, List};
use super::lines::{has_sign, is_rule};
use super::neighbours::{Place, Sequel};
use super::rows::{Row, rows};
use crate::input::diagnostic::{InputError, Note};
use crate::input::macros::Macros;
use crate::input::reader::Origin;

/// In the order in which they are tried. A table of one column is so read with tabs.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// What a column is called, the likeliest first.
const CLAIM: &str =
    "claim formula formulae sequent conjecture goal statement expression theorem schema";
const NAME: &str = "name id label key title problem axiom number";
const PREMISE: &str = "premise assumption hypothesis hypotheses antecedent context";

/// The header is among so many rows.
const TOP: usize = 30;

const HEADER_HELP: &str = "give the table a header such as `name,claim`; for a plain list, end \
                           the file's name in `.fik`";

pub struct Layout {
    separator: char,
    header: Option<Header>,
    claim: usize,
    name: Option<usize>,
}

struct Header {
    line: usize,
    titles: Vec<String>,
    is_spaced: bool,
}

/// The column that has one of these titles, and whether that is its whole title.
fn column<'a>(cells: impl Iterator<Item = &'a str> + Clone, titles: &str) -> Option<(usize, bool)> {
    let is = |word: &str, title: &str| {
        word.trim_matches('*')
            .trim_end_matches(['s', 'S'])
            .eq_ignore_ascii_case(title.trim_end_matches('s'))
    };
    let has = |cell: &str, title: &str| {
        !cell.contains(char::is_numeric)
            && cell.split(|c: char| !c.is_alphabetic()).any(|word| is(word, title))
    };
    let find = |fits: &dyn Fn(&str, &str) -> bool| {
        titles.split(' ').find_map(|title| cells.clone().position(|cell| fits(cell, title)))
    };
    find(&is).map(|column| (column, true)).or_else(|| Some((find(&has)?, false)))
}

impl Layout {
    /// The layout that a header gives. A file that is not called a table needs a plain one, or one
    /// that Markdown underlines.
    pub fn of_header(text: &str, is_called_table: bool) -> Option<Self> {
        let top = |separator| rows(text, separator).take(TOP).map(move |row| (separator, row));
        let candidates = SEPARATORS.into_iter().flat_map(top).filter_map(|(separator, row)| {
            let (claim, is_whole) = column(row.texts(), CLAIM)?;
            let name = column(row.texts(), NAME).filter(|&(name, _)| name != claim);
            let has_both = is_whole && name.is_some_and(|(_, it)| it) && !row.is_comment();
            let is_plain = match separator {
                // `name | claim` is a formula too, so it must stand above rows, and below no claim.
                '|' => text.lines().nth(row.line).is_some_and(|below| {
                    let mut above = text.lines().take(row.line - 1);
                    below.contains('|') && (is_rule(below) || (has_both && !above.any(has_sign)))
                }),
                _ => has_both,
            };
            if !(is_called_table || is_plain) || row.texts().any(has_sign) {
                return None;
            }
            let first = usize::from(row.written.trim_start().starts_with('|'));
            let name = name.map(|(name, _)| name).or((claim > first).then_some(first));
            let is_spaced = row.cells.iter().skip(1).any(|cell| cell.is_spaced);
            let header = Header {
                line: row.line,
                titles: row.texts().map(String::from).collect(),
                is_spaced,
            };
            let rank = Reverse((row.filled(), is_whole, row.cells.len()));
            Some((rank, Self { separator, header: Some(header), claim, name }))
        });
        candidates.min_by_key(|(rank, _)| *rank).map(|(_, layout)| layout)
    }

    /// The layout of a table with no header: its claims are in the column with the most signs.
    pub fn of_rows(text: &str) -> Result<Self, InputError> {
        let top = |separator| rows(text, separator).filter(|row| !row.is_comment()).take(TOP);
        let parts = |&separator: &char| {
            top(separator).any(|row| row.cells.len() > 1 && row.texts().any(has_sign))
        };
        let separator = SEPARATORS[..3].iter().copied().find(parts).unwrap_or(',');
        let top: Vec<Row> = top(separator).collect();
        let width = top.iter().map(|row| row.cells.len()).max().unwrap_or(1).min(TOP);
        let signs: Vec<usize> =
            (0..width).map(|at| top.iter().filter(|row| has_sign(row.cell(at))).count()).collect();
        let mut fullest = (0..width).filter(|&at| Some(&signs[at]) == signs.iter().max());
        let (Some(claim), None) = (fullest.next(), fullest.next()) else {
            let message = "it is unclear which column of the table holds the claims; put each in double quotes";
            return Err(InputError::new(message).with_help(Some(HEADER_HELP)));
        };
        Ok(Self { separator, header: None, claim, name: (claim > 0).then_some(0) })
    }

    pub fn list(&self, text: &str, macros: &Macros) -> Result<List, InputError> {
        let titles = self.header.iter().flat_map(|header| &header.titles).map(String::as_str);
        if let Some((premises, true)) = column(titles.clone(), PREMISE) {
            let title = titles.clone().nth(premises).unwrap_or_default();
            let help = "write each claim in one cell, as `A, B |- C`";
            return Err(InputError::new(format!("the column `{title:.40}` is not read"))
                .with_help(Some(help)));
        }
        let (mut list, mut doubt) = (List::default(), None);
        let after = self.header.as_ref().map_or(0, |header| header.line);
        for row in rows(text, self.separator).filter(|row| row.line > after) {
            if row.is_unclosed {
                return Err(InputError::new("a `\"` in this row is never closed").on_line(row.line));
            } else if row.is_comment() || is_rule(row.written) || row.texts().eq(titles.clone()) {
                continue;
            }
            let is_spaced = self.header.as_ref().map(|header| header.is_spaced);
            let place = Place {
                row: &row,
                column: self.claim,
                separator: self.separator,
                is_spaced,
                macros,
            };
            let sequel = place.sequel();
            if row.cell(self.claim).is_empty() && sequel == Sequel::Apart {
                list.notes
                    .push(Note::new("this row has no claim, and is passed over").on_line(row.line));
                continue;
            }
            let fault = self.fault(&place, sequel);
            if sequel == Sequel::Words && fault.is_none() {
                doubt.get_or_insert_with(|| {
                    let message = "here and below, a word after a claim is taken as another cell";
                    Note::new(format!("{message}; {}", self.quoting())).on_line(row.line)
                });
            }
            list.entries.push(self.entry(&row, fault));
        }
        list.notes.extend(doubt.or_else(|| self.bars_as_connectives(&list)));
        Ok(list)
    }

    /// Without a header, a `|` parts no cells, although each row may begin as `name|`.
    fn bars_as_connectives(&self, list: &List) -> Option<Note> {
        let has_name = |entry: &Entry| {
            let halves = entry.text.split_once('|');
            halves.is_some_and(|(name, rest)| !has_sign(name) && !rest.starts_with(['-', '=']))
        };
        let is_doubtful =
            self.header.is_none() && self.name.is_none() && list.entries.iter().all(has_name);
        let message = "`|` is read as disjunction; if it parts cells, give the table a header such \
                       as `name|claim`";
        list.entries.first().filter(|_| is_doubtful).map(|it| Note::new(message).on_line(it.line))
    }

    fn quoting(&self) -> String {
        format!("put a claim that holds `{}` in double quotes", self.separator.escape_default())
    }

    /// Why the claim's cell may not be all of it.
    fn fault(&self, place: &Place, sequel: Sequel) -> Option<InputError> {
        let row = place.row;
        let width = self.header.as_ref().map_or(usize::MAX, |header| header.titles.len());
        let is_too_wide = row.texts().skip(width).any(|cell| !cell.is_empty())
            && !(row.cells[self.claim].is_quoted && self.claim + 1 < width);
        let doubt = if is_too_wide || sequel == Sequel::More {
            "this row's claim may go on in the next cell".into()
        } else if place.may_begin_earlier() {
            format!("`{:.40}` may be a name, or a part of the claim", row.cell(self.claim - 1))
        } else {
            return None;
        };
        let help = self.header.is_none().then_some(HEADER_HELP);
        Some(InputError::new(format!("{doubt}; {}", self.quoting())).with_help(help))
    }

    fn entry(&self, row: &Row, fault: Option<InputError>) -> Entry {
        let cell = row.cell(self.claim);
        let (text, start) = row.written.find(cell).map_or((cell, 0), |start| (row.written, start));
        let claim = fault.map_or(Ok(start..start + cell.len()), Err);
        let name = self.name.map(|name| row.cell(name)).filter(|name| !name.is_empty());
        Entry {
            line: row.line,
            name: name.map(String::from),
            text: text.into(),
            claim,
            origin: Origin::Pasted,
        }
    }
}
