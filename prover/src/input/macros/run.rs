//! Runs a file for what it defines. All that it would print is passed over.

use super::conditional;
use super::define::{self, Definer, Form, Prefixes};
use super::expand::{Expander, UNDECIDED, meaning};
use super::meaning::{Meaning, Text, is_known, is_sign};
use super::nesting::{Frame, Opener};
use super::scopes::{Doubt, Scopes};
use super::stream::{Fault, Kind, Source, Stream, Token};
use super::verbatim;
use crate::input::diagnostic::{Read, Remark};

/// The most bytes that one command of the text may expand to, and all of a short file.
const COMMAND: usize = 1 << 20;
const FILE: usize = 4 << 20;
/// A loop whose test cannot be decided has no end here, so it is left at this depth or size.
const LOOP: (u32, usize) = (100, 1 << 15);
/// The most groups and arguments that may be open.
const OPEN: usize = 1000;

/// Commands that are known to run no argument outside a group, so that braces after them are one.
const PLAIN: &str = r"\documentclass \usepackage \RequirePackage \LoadClass \ProvidesPackage
    \ProvidesClass \NeedsTeXFormat \makeatletter \makeatother \maketitle \par \newtheorem
    \newcounter \setcounter \newlength \setlength \smallskip \medskip \bigskip \newpage \vspace";
/// Commands that may run their arguments, but only in a group.
const GROUPING: &str = r"\title \author \date \thanks \chapter \section \subsection \subsubsection
    \paragraph \caption \footnote \marginpar \fbox \parbox \vbox \sbox \savebox \typeout \message
    \pdfstringdefDisableCommands \NewDocumentEnvironment \RenewDocumentEnvironment \NewEnviron
    \lstnewenvironment \AtBeginEnvironment \AtEndEnvironment \newcolumntype \everymath";

/// It follows the code of an `\end`, and no file can write it.
const END_ENVIRONMENT: &str = r"\end environment";

/// A command of which nothing is known. Braces after it may be its arguments.
#[derive(Clone, Copy)]
pub struct Unknown {
    pub offset: usize,
    pub is_grouping: bool,
    pub in_options: bool,
}

pub struct Run<'a> {
    pub tex: Expander<'a>,
    pub scopes: &'a mut Scopes,
    pub file: usize,
    pub frames: Vec<Frame>,
    prefixes: Prefixes,
    /// The command whose arguments may follow.
    pub unknown: Option<Unknown>,
    /// Whether the present command of the text has led to an unknown one.
    has_guessed: bool,
    /// What `\AtBeginDocument` has put off, until the document begins.
    hooks: Option<Vec<Token>>,
    /// The code of the package's options.
    options: Vec<Token>,
    /// Where the file may have ended, each with the name that this depended on.
    ends: Vec<(Doubt, Option<Text>)>,
    /// The characters that `\MakeShortVerb` has set aside.
    verbatim_marks: String,
}

pub fn file(scopes: &mut Scopes, file: usize, text: &str) -> Read {
    let mut run = Run {
        tex: Expander::new(Stream::new(text, Source::File, 0)),
        scopes,
        file,
        frames: Vec::new(),
        prefixes: Prefixes::default(),
        unknown: None,
        has_guessed: false,
        hooks: Some(Vec::new()),
        options: Vec::new(),
        ends: Vec::new(),
        verbatim_marks: String::new(),
    };
    let allowance = FILE.saturating_add(text.len().saturating_mul(8));
    run.all(allowance)?;
    run.run_hooks();
    run.all(allowance)?;
    run.finish(allowance)
}

impl Run<'_> {
    fn all(&mut self, allowance: usize) -> Read {
        loop {
            if self.tex.stream.rest().is_some() {
                self.tex.stream.allowance = self.tex.stream.spent + COMMAND;
                self.has_guessed = self.unknown.is_some();
            }
            let Some(token) = self.tex.stream.next() else { return Ok(()) };
            let before = self.scopes.doubt(token.offset);
            self.step(&token)?;
            self.tex.stream.spent += 4 * self.scopes.changes_since(before);
            self.within(allowance, token.offset)?;
        }
    }

    fn within(&self, allowance: usize, offset: usize) -> Read {
        if self.tex.stream.spent > allowance {
            return Err(Remark::new(offset, "the macros take too long to run up to here"));
        } else if self.frames.len() > OPEN {
            return Err(Remark::new(offset, format!("more than {OPEN} groups are open here")));
        }
        Ok(())
    }

    fn step(&mut self, token: &Token) -> Read {
        let Some(meaning) = meaning(self.scopes, token) else {
            return self.perhaps_call(token);
        };
        if let Meaning::Macro(definition) = &meaning
            && (self.is_in_loop(token) || !definition.parameters.is_empty() && self.is_only_named())
        {
            return self.perhaps_call(token);
        }
        match (self.tex.expand(self.scopes, token, &meaning), meaning) {
            (Ok(false), Meaning::Own(name)) => return self.command(token, &name),
            (Ok(_), _) => {}
            (Err(Fault::TooLarge | Fault::TooDeep), _) if !self.is_guessing() => {
                let message = format!("the expansion of `{:.40}` does not end", token.text);
                return Err(Remark::new(token.offset, message));
            }
            (Err(_), Meaning::Macro(_)) => return self.perhaps_call(token),
            (Err(_), Meaning::Own(_)) => (self.unknown, self.has_guessed) = (None, true),
        }
        Ok(())
    }

    fn is_guessing(&mut self) -> bool {
        self.has_guessed || self.doubt().is_some()
    }

    fn is_in_loop(&mut self, token: &Token) -> bool {
        let size = self.tex.stream.spent + COMMAND - self.tex.stream.allowance;
        (token.depth > LOOP.0 || size > LOOP.1) && self.is_guessing()
    }

    /// Whether a macro is an unknown command's argument, and would take a definition for its own.
    fn is_only_named(&mut self) -> bool {
        self.unknown.is_some()
            && self.tex.stream.rest().is_some()
            && self.tex.stream.peek().is_some_and(|next| define::form(&next.text).is_some())
    }

    fn guess(&mut self, token: &Token, is_grouping: bool) {
        self.unknown = Some(Unknown { offset: token.offset, is_grouping, in_options: false });
        self.has_guessed = true;
    }

    /// Perhaps runs each body that a name may have, and perhaps the arguments that follow it.
    fn perhaps_call(&mut self, token: &Token) -> Read {
        let (entry, mut tokens) = (self.scopes.entry(&token.text), Vec::new());
        self.guess(token, false);
        for binding in entry.usable(&token.text) {
            match &binding.meaning {
                Meaning::Macro(definition) if !self.is_in_loop(token) => {
                    let (start, stream) = (self.tex.stream.mark(), &mut self.tex.stream);
                    let arguments = stream.arguments(token, definition).unwrap_or_default();
                    stream.go_back(start);
                    let body = stream.body(token, definition, &arguments).unwrap_or_default();
                    tokens.extend(perhaps(token, body));
                }
                Meaning::Own(name) if define::form(name).is_some() => {
                    return self.define(token, Form::Opaque);
                }
                _ => {}
            }
        }
        self.tex.stream.push(tokens);
        Ok(())
    }

    fn define(&mut self, command: &Token, form: Form) -> Read {
        let (stream, scopes, file) = (&mut self.tex.stream, &mut *self.scopes, self.file);
        let (start, prefixes) = (stream.mark(), std::mem::take(&mut self.prefixes));
        let mut definer = Definer { stream, scopes, file, command, prefixes, unclosed: None };
        let is_defined = definer.define(form).is_some();
        if let Some(offset) = definer.unclosed {
            return Err(Remark::new(offset, "this bracket is never closed"));
        } else if !is_defined {
            self.tex.stream.go_back(start);
        }
        if !is_defined || matches!(form, Form::Opaque) {
            self.guess(command, false);
        }
        Ok(())
    }

    /// Does what a token without an expansion does.
    fn command(&mut self, token: &Token, name: &Text) -> Read {
        let (prefixes, unknown) = (std::mem::take(&mut self.prefixes), self.unknown.take());
        let is_listed = |list: &str| list.split_whitespace().any(|listed| listed == &**name);
        match &**name {
            r"\global" => self.prefixes = Prefixes { is_global: true, ..prefixes },
            r"\long" | r"\outer" => self.prefixes = Prefixes { is_long: true, ..prefixes },
            r"\protected" => self.prefixes = Prefixes { is_protected: true, ..prefixes },
            r"\relax" => self.prefixes = prefixes,
            "{" | r"\bgroup" => self.open_brace(unknown),
            "}" | r"\egroup" => self.close(|opener| !matches!(opener, Opener::Until(_))),
            r"\begingroup" => self.open(Opener::Until(r"\endgroup".into())),
            r"\(" => self.open(Opener::Until(r"\)".into())),
            r"\[" => self.open(Opener::Until(r"\]".into())),
            r"\endgroup" | r"\)" | r"\]" => {
                self.close(|o| matches!(o, Opener::Until(n) if n == name))
            }
            "$" => self.dollar(),
            r"\begin" => _ = self.begin(token),
            r"\end" => _ = self.end(token),
            END_ENVIRONMENT => _ = self.end_environment(),
            r"\endinput" => self.end_file(token, |rest| verbatim::up_to('\n', rest)),
            r"\aftergroup" => {
                let after = self.tex.stream.next();
                self.frames.last_mut().into_iter().zip(after).for_each(|(f, t)| f.after.push(t));
            }
            r"\AtBeginDocument" => self.add_hook(token),
            r"\DeclareOption" => {
                let code = self.tex.stream.attempt(|s| s.argument().and_then(|_| s.argument()));
                self.options.extend(perhaps(token, code.unwrap_or_default()));
            }
            r"\ProcessOptions" | r"\ExecuteOptions" => self.run_options(),
            r"\MakeShortVerb" | r"\DefineShortVerb" | r"\lstMakeShortInline" => self.add_mark(),
            r"\catcode" => self.catcode(),
            r"\string" | r"\noexpand" | r"\meaning" | r"\show" | r"\robustify" => {
                self.tex.stream.attempt(|stream| stream.next().filter(Token::is_command));
                self.unknown = unknown;
            }
            _ if conditional::is_part(name) => {
                self.next_branch(token, name);
                // The branch may have ended in `\expandafter` and a command.
                self.unknown = unknown.filter(|_| token.depth > 0);
            }
            _ if !name.starts_with('\\') => self.character(token, prefixes, unknown),
            _ if is_sign(name) => self.unknown = unknown,
            _ if is_known(name) || is_listed(PLAIN) => {}
            _ => {
                let rest = self.tex.stream.rest();
                if let Some(form) = define::form(name) {
                    self.prefixes = prefixes;
                    return self.define(token, form);
                } else if let Some(length) = rest.and_then(|rest| verbatim::command(name, rest)) {
                    self.tex.stream.cursor.at += length;
                } else {
                    self.guess(token, is_listed(GROUPING));
                }
            }
        }
        Ok(())
    }

    /// Between a command and its arguments there may be signs and options, but no prose.
    fn character(&mut self, token: &Token, prefixes: Prefixes, unknown: Option<Unknown>) {
        let first = token.text.chars().next().unwrap_or_default();
        if let Some(rest) = self.tex.stream.rest().filter(|_| self.verbatim_marks.contains(first)) {
            self.tex.stream.cursor.at += verbatim::up_to(first, rest);
        } else if token.is_empty_line() {
            self.end_paragraph(token);
        } else if let Some(unknown) = unknown {
            let in_options = "[<".contains(first) || unknown.in_options && !"]>".contains(first);
            let is_prose = first.is_alphabetic() && token.depth == 0 && !in_options;
            self.unknown = (!is_prose).then_some(Unknown { in_options, ..unknown });
        }
        if token.is_space() {
            self.prefixes = prefixes;
        }
    }

    fn argument_text(&mut self) -> Option<String> {
        let argument = self.tex.stream.attempt(Stream::argument)?;
        Some(argument.iter().map(|token| &*token.text).collect())
    }

    fn begin(&mut self, token: &Token) -> Option<()> {
        let name = self.argument_text()?;
        if name == "document" {
            self.run_hooks();
            return Some(());
        }
        let rest = self.tex.stream.rest();
        let unread = rest.map_or(0, |rest| verbatim::environment(&name, rest));
        self.tex.stream.cursor.at += unread;
        self.open(Opener::Until(name.as_str().into()));
        let code = self.environment_code(token, format!("\\{name}"));
        self.tex.stream.push(code.filter(|_| unread == 0));
        Some(())
    }

    fn end(&mut self, token: &Token) -> Option<()> {
        let name = self.argument_text()?;
        if name == "document" {
            self.end_file(token, |_| 0);
            return Some(());
        }
        let code = self.environment_code(token, format!(r"\end{name}"));
        let closers = [token.child(END_ENVIRONMENT, Kind::Own), token.child(name, Kind::Own)];
        self.tex.stream.push(code.into_iter().chain(closers));
        Some(())
    }

    fn end_environment(&mut self) -> Option<()> {
        let opener = Opener::Until(self.tex.stream.next()?.text);
        self.close(|open| *open == opener);
        Some(())
    }

    fn environment_code(&self, token: &Token, name: String) -> Option<Token> {
        self.scopes.get(&name).map(|_| token.child(name, Kind::Plain))
    }

    /// A `%` is often made ordinary for the rest of a line, so that a macro can hold one.
    fn catcode(&mut self) {
        let stream = &mut self.tex.stream;
        let rest = stream.rest().unwrap_or_default();
        if rest.starts_with(r"`\%=11") || rest.starts_with(r"`\%=12") {
            let line = verbatim::up_to('\n', rest);
            (stream.comments_from, stream.spent) = (stream.cursor.at + line, stream.spent + line);
        }
    }

    fn add_mark(&mut self) {
        self.tex.stream.optional();
        let mark = self.argument_text().and_then(|mark| mark.chars().next_back());
        let is_new = |&mark: &char| mark.is_ascii() && !self.verbatim_marks.contains(mark);
        self.verbatim_marks.extend(mark.filter(is_new));
    }

    fn add_hook(&mut self, token: &Token) {
        let mut code = self.tex.stream.attempt(Stream::argument).unwrap_or_default();
        if self.doubt().is_some() {
            code = perhaps(token, code).collect();
        }
        code.push(token.child(r"\relax", Kind::Own));
        match &mut self.hooks {
            Some(hooks) => hooks.extend(code),
            None => self.tex.stream.push(code),
        }
    }

    fn run_hooks(&mut self) {
        self.tex.stream.push(self.hooks.take().unwrap_or_default());
    }

    /// Perhaps runs each option, unless one of them is what asks for that.
    fn run_options(&mut self) {
        if self.tex.stream.rest().is_some() || self.doubt().is_none() {
            self.tex.stream.push(self.options.clone());
        }
    }

    /// Ends the file after so much of the rest, or notes that it may end there.
    fn end_file(&mut self, token: &Token, length: fn(&str) -> usize) {
        match self.doubt() {
            Some(_) => self.ends.push((self.scopes.doubt(token.offset), self.tex.asked.take())),
            None => {
                let stream = &mut self.tex.stream;
                let (text, at) = (stream.text, stream.cursor.at);
                let length = length(&text[at..]);
                stream.spent += length;
                stream.text = &text[..at + length];
            }
        }
    }

    fn finish(mut self, allowance: usize) -> Read {
        self.end_doubts();
        while let Some((doubt, asked)) = self.ends.pop() {
            // A file that asks for a name of its own is guarded against being read twice.
            if asked.is_none_or(|name| self.scopes.get(&name).is_none()) {
                self.end_doubt(doubt);
                self.within(allowance, doubt.offset)?;
            }
        }
        self.scopes.flatten();
        Ok(())
    }
}

/// Some tokens as the argument of an unknown command.
fn perhaps(cause: &Token, tokens: Vec<Token>) -> impl Iterator<Item = Token> {
    let [open, close] = ["{", "}"].map(|brace| cause.child(brace, Kind::Plain));
    [cause.child(UNDECIDED, Kind::Own), open].into_iter().chain(tokens).chain([close])
}
