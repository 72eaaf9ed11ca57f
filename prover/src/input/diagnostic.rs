//! Errors in what a user wrote, shown with the line and a caret, and notes on it.

use std::fmt;

use fik_certs::text::SyntaxError;
use unicode_width::UnicodeWidthStr;

/// How many characters of a long line are shown on each side of the fault.
const CONTEXT: usize = 50;

/// How `decode` marks bytes that it could not read.
pub const UNDECODED: char = char::REPLACEMENT_CHARACTER;

/// An error or a note as a stage makes it: at a byte of the text that the stage was given.
pub struct Remark {
    pub offset: usize,
    pub message: String,
    pub help: Option<String>,
}

pub type Read<T = ()> = Result<T, Remark>;

impl Remark {
    pub fn new(offset: usize, message: impl ToString) -> Self {
        Self { offset, message: message.to_string(), help: None }
    }

    pub fn with_help(self, help: impl ToString) -> Self {
        Self { help: Some(help.to_string()), ..self }
    }
}

impl From<SyntaxError> for Remark {
    fn from(error: SyntaxError) -> Self {
        Self::new(error.offset, error.message)
    }
}

/// A choice that a reader made, or a likely slip, in text that was read all the same.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// Counted from 1.
    line: Option<usize>,
    pub message: String,
}

impl Note {
    pub fn new(message: impl ToString) -> Self {
        Self { line: None, message: printable(&message.to_string()) }
    }

    pub fn at(text: &str, remark: Remark) -> Self {
        Self::new(remark.message).on_line(line_of(text, remark.offset))
    }

    /// Counts lines from `line`, for text that was cut from a file.
    pub fn on_line(self, line: usize) -> Self {
        Self { line: Some(self.line.unwrap_or(1) + line - 1), ..self }
    }

    /// The same as `in_source`, for when several files are read.
    pub fn in_named_source(&self, source: &str) -> String {
        match self.line {
            Some(_) => self.in_source(source),
            None => format!("{source}: {}", self.message),
        }
    }

    /// The message, after its place if it has one.
    pub fn in_source(&self, source: &str) -> String {
        let place = self.line.map(|line| format!("{source}, line {line}: "));
        place.unwrap_or_default() + &self.message
    }
}

/// The last place at or before `offset` where a text can be cut.
pub fn boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

/// The number of the line that holds a byte.
pub fn line_of(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// Why text could not be read. `Display` gives the cause, the place, and any likely fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError {
    message: String,
    place: Option<Box<Place>>,
    help: Option<Box<str>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Place {
    source: String,
    line: usize,
    column: usize,
    before: String,
    after: String,
}

impl InputError {
    pub(crate) fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), place: None, help: None }
    }

    pub(crate) fn at(text: &str, error: Remark) -> Self {
        let error = undecoded_near(text, error.offset).unwrap_or(error);
        let offset = boundary(text, error.offset);
        let (earlier, later) = text.split_at(offset);
        let before = earlier.rsplit('\n').next().unwrap_or_default();
        let after = later.split('\n').next().unwrap_or_default();
        let place = Place {
            source: String::new(),
            line: line_of(text, offset),
            column: before.chars().count() + 1,
            before: match before.char_indices().nth_back(CONTEXT) {
                Some((cut, _)) => format!("...{}", &before[cut..]),
                None => before.into(),
            },
            after: match after.char_indices().nth(CONTEXT) {
                Some((cut, _)) => format!("{}...", &after[..cut]),
                None => after.into(),
            },
        };
        Self { message: error.message, place: Some(place.into()), help: error.help.map(Box::from) }
    }

    pub(crate) fn with_help(self, help: Option<&str>) -> Self {
        Self { help: help.map(Box::from).or(self.help), ..self }
    }

    /// Gives help beside any that there is.
    pub(crate) fn and_help(self, help: &str) -> Self {
        let other = self.help.filter(|other| **other != *help);
        let help = other.map_or(help.into(), |other| format!("{other}; {help}"));
        Self { help: Some(help.into()), ..self }
    }

    /// Names where the text came from. A later call names what holds that.
    pub(crate) fn in_source(mut self, source: &str) -> Self {
        match &mut self.place {
            Some(place) => place.source.insert_str(0, &format!("{source}, ")),
            None => self.message = format!("{source}: {}", self.message),
        }
        self
    }

    /// Counts lines from `line`, for text that was cut from a file.
    pub(crate) fn on_line(mut self, line: usize) -> Self {
        match &mut self.place {
            Some(place) => place.line += line - 1,
            None => self.message = format!("line {line}: {}", self.message),
        }
        self
    }

    /// The place and the message.
    pub(crate) fn cause(&self) -> String {
        let place = self.place.as_deref().map(|Place { source, line, column, .. }| {
            format!("{source}line {line}, column {column}: ")
        });
        place.unwrap_or_default() + &printable(&self.message)
    }

    /// The line at fault, before and from the place.
    pub(crate) fn excerpt(&self) -> Option<[String; 2]> {
        let Place { before, after, .. } = self.place.as_deref()?;
        Some([before, after].map(|text| printable(&text.replace('\t', " "))))
    }

    pub(crate) fn help(&self) -> Option<String> {
        self.help.as_deref().map(printable)
    }
}

/// Bytes that could not be decoded are the real cause of an error at them, or after them on a line.
fn undecoded_near(text: &str, offset: usize) -> Option<Remark> {
    let up_to = &text[..boundary(text, offset + UNDECODED.len_utf8())];
    let at = up_to.rfind(UNDECODED).filter(|&at| !up_to[at..].trim_end().contains('\n'))?;
    let message = "the text is not UTF-8 here; only UTF-8, UTF-16 and Windows-1252 are read";
    let help = "the file is in another encoding, such as GBK or Shift JIS, mixes encodings, or is \
                cut short; save it as UTF-8";
    Some(Remark::new(at, message).with_help(help))
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.cause())?;
        if let Some([before, after]) = self.excerpt() {
            write!(out, "\n  {before}{after}\n  {:1$}^", "", before.width())?;
        }
        self.help().map_or(Ok(()), |help| write!(out, "\nhelp: {help}"))
    }
}

impl std::error::Error for InputError {}

/// A user's text, unable to steer a terminal or to pass for further lines.
pub fn printable(text: &str) -> String {
    let steers =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().fold(String::new(), |mut shown, c| {
        if steers(c) {
            shown.extend(c.escape_default())
        } else {
            shown.push(c)
        }
        shown
    })
}
