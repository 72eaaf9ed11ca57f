//! What is open at a point of a file: groups, arguments that perhaps run, and conditionals.

use super::conditional::Branch;
use super::meaning::Text;
use super::run::{Run, Unknown};
use super::scopes::Doubt;
use super::stream::{Stream, Token};

const MATH_ENDS: [&str; 4] = ["$", "$$", r"\)", r"\]"];

#[derive(PartialEq)]
pub enum Opener {
    Brace,
    /// `\begingroup`, `\begin{name}` or the beginning of mathematics, by what ends it. A group that is
    /// all of an argument has no end of its own.
    Until(Text),
    /// An unknown command's, which is no group. With the number of conditionals that are open outside it.
    Argument(Doubt, usize),
}

pub struct Frame {
    opener: Opener,
    /// The doubt under which it began.
    doubt: Option<Doubt>,
    /// What `\aftergroup` has put off.
    pub after: Vec<Token>,
}

impl Run<'_> {
    /// The innermost doubt that is open, other than that about the end of the file.
    pub fn doubt(&mut self) -> Option<Doubt> {
        self.tex.stream.spent += (self.frames.len() + self.tex.branches.len()) / 8;
        let branch = self.tex.branches.iter().rev().find_map(|branch| match branch {
            &Branch::Undecided(doubt) => Some(doubt),
            _ => None,
        });
        branch.or(self.frames.iter().rev().find_map(|frame| match frame.opener {
            Opener::Argument(doubt, _) => Some(doubt),
            _ => None,
        }))
    }

    pub fn end_doubt(&mut self, doubt: Doubt) {
        self.tex.stream.spent += self.scopes.changes_since(doubt);
        self.scopes.end_doubt(doubt, self.file);
    }

    pub fn next_branch(&mut self, token: &Token, name: &str) {
        let outside = self.frames.iter().rev().find_map(|frame| match frame.opener {
            Opener::Argument(_, outside) => Some(outside),
            _ => None,
        });
        self.tex.stream.spent += self.frames.len() / 8;
        self.end_branches(outside.unwrap_or(0).max(self.tex.branches.len().saturating_sub(1)));
        if name != r"\fi" {
            self.tex.branches.push(Branch::Undecided(self.scopes.doubt(token.offset)));
        }
    }

    /// Leaves so many conditionals open.
    fn end_branches(&mut self, open: usize) {
        while self.tex.branches.len() > open {
            if let Some(Branch::Undecided(doubt)) = self.tex.branches.pop() {
                self.end_doubt(doubt);
            }
        }
    }

    pub fn open(&mut self, opener: Opener) {
        if !matches!(opener, Opener::Argument(..)) {
            self.scopes.begin_group();
        }
        let doubt = self.doubt();
        self.frames.push(Frame { opener, doubt, after: Vec::new() });
    }

    pub fn open_brace(&mut self, unknown: Option<Unknown>) {
        let Some(Unknown { offset, is_grouping, .. }) = unknown else {
            return self.open(Opener::Brace);
        };
        self.open(Opener::Argument(self.scopes.doubt(offset), self.tex.branches.len()));
        if is_grouping {
            self.open(Opener::Until(Text::default()));
        }
    }

    /// Closes the innermost frame of a kind, with all inside it. Nothing reaches out of an argument.
    pub fn close(&mut self, is_wanted: impl Fn(&Opener) -> bool) {
        self.tex.stream.spent += self.frames.len() / 8;
        let is_stop = |f: &Frame| is_wanted(&f.opener) || matches!(f.opener, Opener::Argument(..));
        let at = self.frames.iter().rposition(is_stop);
        let Some(at) = at.filter(|&at| is_wanted(&self.frames[at].opener)) else { return };
        let mut is_grouping = false;
        while let Some(frame) = (self.frames.len() > at).then(|| self.frames.pop()).flatten() {
            if let Opener::Argument(doubt, outside) = frame.opener {
                self.end_branches(outside);
                self.end_doubt(doubt);
                self.unknown =
                    Some(Unknown { offset: doubt.offset, is_grouping, in_options: false });
            } else {
                // If just one of its ends is in doubt, it may not be a group.
                let doubt = self.doubt();
                self.end_group(
                    &frame.opener,
                    doubt.or(frame.doubt).filter(|_| doubt != frame.doubt),
                );
                is_grouping = frame.opener == Opener::Until(Text::default());
            }
            self.tex.stream.push(frame.after);
        }
    }

    /// Under a doubt, what the group has set may stay. So may a new name from a formula, since that
    /// is where pages for MathJax have their definitions.
    fn end_group(&mut self, opener: &Opener, doubt: Option<Doubt>) {
        let is_math = matches!(opener, Opener::Until(end) if MATH_ENDS.contains(&&**end));
        let set = self.scopes.end_group();
        let stays =
            self.scopes.doubt(doubt.map_or(self.tex.stream.cursor.at, |doubt| doubt.offset));
        for (name, entry) in set {
            let outer = self.scopes.entry(&name);
            if doubt.is_some() || is_math && outer.bindings.iter().any(|b| b.is_void(&name)) {
                self.scopes.set(&name, entry, false);
            }
        }
        self.end_doubt(stays);
    }

    /// The dollars that began the innermost frame.
    fn dollars(&self) -> Option<usize> {
        match &self.frames.last()?.opener {
            Opener::Until(end) if end.starts_with('$') => Some(end.len()),
            _ => None,
        }
    }

    pub fn dollar(&mut self) {
        let open = self.dollars();
        let second = |stream: &mut Stream| stream.next().filter(|token| token.is("$"));
        let is_double = open != Some(1) && self.tex.stream.attempt(second).is_some();
        match open {
            Some(_) => self.close(|_| true),
            None => self.open(Opener::Until(if is_double { "$$" } else { "$" }.into())),
        }
    }

    /// No formula goes on past an empty line. So its `$` was none, and what it has set may stay.
    pub fn end_paragraph(&mut self, token: &Token) {
        if self.dollars().is_some() {
            self.end_group(&Opener::Brace, Some(self.scopes.doubt(token.offset)));
            self.frames.pop();
        }
    }

    /// Ends the conditionals and arguments that the file leaves open.
    pub fn end_doubts(&mut self) {
        self.end_branches(0);
        for frame in std::mem::take(&mut self.frames).into_iter().rev() {
            if let Opener::Argument(doubt, _) = frame.opener {
                self.end_doubt(doubt);
            }
        }
    }
}
