//! Lists: one claim a line, each with an optional `name:` in front.

use fik_certs::Claim;

use super::spelling::is_blank;
use super::{Comments, InputError, claim_in};

/// A line that holds a claim, or is meant to.
pub struct Entry<'a> {
    /// Counted from 1.
    pub line: usize,
    pub name: Option<&'a str>,
    pub text: &'a str,
    claim_start: usize,
}

impl<'a> Entry<'a> {
    pub fn new(line: usize, text: &'a str) -> Self {
        // A colon in a comment, or in LaTeX's `\:`, ends no name.
        let is_name = |name: &&str| {
            let comment = name.split(is_blank).any(|word| word.starts_with(['#', '%']));
            !comment && !name.ends_with('\\')
        };
        let name = text.split_once(':').map(|(name, _)| name).filter(is_name);
        let claim_start = name.map_or(0, |name| name.len() + 1);
        let name = name.map(|name| name.trim_matches(is_blank)).filter(|name| !name.is_empty());
        Self { line, name, text, claim_start }
    }

    pub fn claim(&self) -> Result<Claim, InputError> {
        claim_in(self.text, self.claim_start..self.text.len(), Comments::Skipped)
            .map_err(|error| error.on_line(self.line))
    }
}

pub fn entries(text: &str) -> impl Iterator<Item = Entry<'_>> {
    content_lines(text).map(|(line, text)| Entry::new(line, text))
}

/// The lines that are neither blank nor comments, with their numbers.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines())
        .filter(|(_, line)| line.trim_start_matches(is_blank).starts_with(|c| c != '#' && c != '%'))
}
