//! A place in the tokens of a TPTP problem, with the errors and notes that arise there.

use super::lex::{self, Kind, Place, Token};
use crate::input::diagnostic::{Read, Remark};

pub struct Cursor<'a> {
    pub text: &'a str,
    pub token: Token<'a>,
    /// It holds for the tokens after the current one.
    pub place: Place,
    /// One of each kind, at its first place.
    pub notes: Vec<Remark>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Read<Self> {
        let place = Place::BetweenInputs;
        Ok(Self { text, token: lex::token(text, 0, place)?, place, notes: Vec::new() })
    }

    /// Moves on, and returns the token that was current.
    pub fn advance(&mut self) -> Read<Token<'a>> {
        let next = lex::token(self.text, self.token.end, self.place)?;
        if let Some(at) = next.hash_comment.filter(|_| self.place != Place::BetweenInputs) {
            self.note_at(at, "this `#` begins a comment, so its line's rest is not in the formula");
        }
        Ok(std::mem::replace(&mut self.token, next))
    }

    pub fn take(&mut self, sign: &str) -> Read<bool> {
        let found = self.token.text == sign;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub fn expect(&mut self, sign: &str) -> Read {
        if self.take(sign)? { Ok(()) } else { self.expected(&format!("`{sign}`")) }
    }

    /// Passes over all up to one of some signs that stands outside brackets, and returns it.
    pub fn skip_to(&mut self, ends: &[&str], what: &str) -> Read<Vec<&'a str>> {
        let (mut passed, mut closers) = (Vec::new(), Vec::new());
        while !ends.contains(&self.token.text) || !closers.is_empty() {
            match self.token.text {
                "(" => closers.push(")"),
                "[" => closers.push("]"),
                closer if closers.last() == Some(&closer) => _ = closers.pop(),
                // A full stop outside a number would mean that the next input is being swallowed.
                "." if self.text[self.token.end..].starts_with(|c: char| c.is_ascii_digit()) => {}
                "." | ")" | "]" | "" => return self.expected(&format!("the end of {what}")),
                _ => {}
            }
            passed.push(self.advance()?.text);
        }
        Ok(passed)
    }

    pub fn note(&mut self, message: &str) {
        self.note_at(self.token.start, message);
    }

    fn note_at(&mut self, offset: usize, message: &str) {
        if self.notes.iter().all(|note| note.message != message) {
            self.notes.push(Remark::new(offset, message));
        }
    }

    pub fn expected<T>(&self, wanted: &str) -> Read<T> {
        match self.token.kind {
            Kind::End => self.fail(format!("expected {wanted}, found the end")),
            _ => self.fail(format!("expected {wanted}, found `{:.40}`", self.token.text)),
        }
    }

    pub fn fail<T>(&self, message: impl ToString) -> Read<T> {
        Err(Remark::new(self.token.start.min(self.text.trim_end().len()), message))
    }
}
