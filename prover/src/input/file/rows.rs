//! The rows and cells of a table, as spreadsheets save them and as people type them.
//!
//! A reader of strict CSV would not do: it takes no space before a quote, and does not say which
//! cells had quotes.

use std::borrow::Cow;

use crate::input::pieces::is_blank;

/// What else holds a cell together, within one line. These stay in its text.
const ENCLOSURES: [(&str, &str); 5] =
    [("“", "”"), ("`", "`"), ("$$", "$$"), ("$", "$"), (r"\(", r"\)")];
/// They are looked for in so many cells of a row.
const WIDEST: usize = 64;

pub struct Row<'a> {
    pub line: usize,
    pub written: &'a str,
    pub cells: Vec<Cell<'a>>,
    /// A quote in it has swallowed other lines.
    pub is_unclosed: bool,
}

#[derive(Clone, Default)]
pub struct Cell<'a> {
    /// Without its double quotes, and the blanks around it.
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
    /// A blank stands after the separator before it.
    pub is_spaced: bool,
}

/// The rows that are not empty.
pub fn rows(text: &str, separator: char) -> impl Iterator<Item = Row<'_>> {
    let (mut rest, mut line) = (text, 1);
    let all = std::iter::from_fn(move || {
        let row = Row::read(Some(rest).filter(|rest| !rest.is_empty())?, separator, line);
        line += 1 + row.written.matches('\n').count();
        rest = rest.get(row.written.len() + 1..).unwrap_or_default();
        Some(row)
    });
    all.filter(|row| row.filled() > 0)
}

impl<'a> Row<'a> {
    fn read(text: &'a str, separator: char, line: usize) -> Self {
        let (mut cells, mut rest, mut is_unclosed) = (Vec::new(), text, false);
        loop {
            let start = rest.trim_start_matches(|c| is_blank(c) && c != separator && c != '\n');
            let held = match quoted_length(start) {
                None if cells.len() < WIDEST => enclosed_length(start, separator),
                length => length,
            };
            let held = held.unwrap_or(0);
            let length = held + plain_length(&start[held..], separator);
            let cell = Cell::new(&start[..held], &start[held..length], separator);
            is_unclosed |= start[..held].trim_end().contains('\n') && !cell.is_quoted;
            cells.push(Cell { is_spaced: start.len() < rest.len(), ..cell });
            rest = &start[length..];
            match rest.strip_prefix(separator) {
                Some(next) => rest = next,
                None => {
                    return Self {
                        line,
                        written: &text[..text.len() - rest.len()],
                        cells,
                        is_unclosed,
                    };
                }
            }
        }
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.text.is_empty()).count()
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| &*cell.text)
    }

    pub fn is_comment(&self) -> bool {
        self.cell(0).starts_with(['#', '%']) && !self.cell(0)[1..].starts_with(char::is_numeric)
    }
}

impl<'a> Cell<'a> {
    /// The cell of some text that is held together, and some that follows it.
    fn new(held: &'a str, after: &'a str, separator: char) -> Self {
        let after = after.trim_end_matches(is_blank);
        let inside = held.strip_prefix('"').and_then(|held| held.strip_suffix('"'));
        let mut text = match (inside, held) {
            (Some(inside), _) => {
                Cow::Owned((inside.replace("\"\"", "\"") + after).trim_matches(is_blank).into())
            }
            (None, "") => after.into(),
            (None, held) => held.trim_end().into(),
        };
        if separator == '|' && text.contains(r"\|") {
            text = text.replace(r"\|", "|").into();
        }
        // Papers write a sequent as `$a$, $b \vdash c$`.
        let is_whole =
            held.starts_with(['“', '`']) || (held.starts_with(['$', '\\']) && separator != ',');
        Self {
            text,
            is_quoted: after.is_empty() && (inside.is_some() || is_whole),
            is_spaced: false,
        }
    }
}

/// Up to the closing double quote. One that is never closed takes all, if other lines follow.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    while let Some((_, after)) = rest.split_once('"') {
        match after.strip_prefix('"') {
            Some(more) => rest = more,
            None => return Some(text.len() - after.len()),
        }
    }
    text.trim_end().contains('\n').then_some(text.len())
}

fn enclosed_length(text: &str, separator: char) -> Option<usize> {
    let (open, close) = ENCLOSURES.iter().find(|(open, _)| text.starts_with(open))?;
    let line = text.lines().next()?;
    let length = open.len() + line[open.len()..].find(close)? + close.len();
    let after = &text[length..];
    after[..plain_length(after, separator)].chars().all(is_blank).then_some(length)
}

/// Up to the next separator or line end. In Markdown, `\|` is a bar inside a cell.
fn plain_length(text: &str, separator: char) -> usize {
    let is_escaped = |at: usize| text[at..].starts_with('|') && text[..at].ends_with('\\');
    let mut ends = text.match_indices([separator, '\n']).map(|(at, _)| at);
    ends.find(|&at| !is_escaped(at)).unwrap_or(text.len())
}
