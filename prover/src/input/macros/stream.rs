//! Tokens as TeX reads them: from a text, and before that from what macros have put in front of it.

use super::meaning::{Definition, Parameter, Part, Text};
use crate::input::pieces::Comments;

#[derive(Clone)]
pub struct Token {
    pub text: Text,
    pub kind: Kind,
    /// Where it stands in the text, or the macro that led to it.
    pub offset: usize,
    /// How many macros led to it.
    pub depth: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Plain,
    /// A command with its own meaning, whatever its name has been made to mean.
    Own,
    /// A comment, or a space after a command. TeX does not see these, nor the two kinds below.
    Idle,
    /// The edges of what a macro or an argument gives.
    BeginUnit,
    EndUnit,
}

/// Why something cannot be expanded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    LacksArgument,
    Flaw(&'static str),
    Undecided,
    TooDeep,
    TooLarge,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    File,
    Claim(Comments),
}

/// A point to go back to, as long as nothing has been put in front of the stream.
#[derive(Clone, Copy, Default)]
pub struct Cursor {
    pub at: usize,
    pending: usize,
    passed: usize,
    skips_spaces: bool,
}

pub struct Stream<'a> {
    pub text: &'a str,
    pub source: Source,
    pub cursor: Cursor,
    /// Up to this byte, `%` begins no comment.
    pub comments_from: usize,
    /// What stands in front of the text, the next last. The cursor says how much is still unread.
    pending: Vec<Token>,
    /// What `next` has passed over in a claim.
    pub passed: Vec<Token>,
    /// The bytes that have been put in front of the text or read twice, and the most that may be.
    pub spent: usize,
    pub allowance: usize,
}

/// The token at the start of a text. A comment is one token, and so is a run of spaces.
pub fn cut(text: &str, source: Source) -> Option<&str> {
    let first = text.chars().next()?;
    let length = match (first, source) {
        // The backslash of `/\` begins no command.
        ('/', Source::Claim(_)) if text.starts_with(r"/\") => 2,
        ('\\', _) => text.len() - after_name(&text[1..], source).len(),
        ('%', Source::File) | ('%' | '#', Source::Claim(Comments::Skipped)) => {
            text.find('\n').map_or(text.len(), |end| end + 1)
        }
        _ if first.is_whitespace() => text.len() - text.trim_start().len(),
        _ => first.len_utf8(),
    };
    Some(&text[..length])
}

fn after_name(text: &str, source: Source) -> &str {
    // Packages write `@` in the names of their inner commands, and expl3 `_` and `:` as well.
    let is_expl3 = source == Source::File && text.starts_with("cs_");
    let is_letter = |c: char| c.is_ascii_alphabetic() || c == '@' || is_expl3 && "_:".contains(c);
    match text.chars().next() {
        Some(first) if !is_letter(first) => &text[first.len_utf8()..],
        _ => text.trim_start_matches(is_letter),
    }
}

impl Token {
    pub fn is(&self, text: &str) -> bool {
        *self.text == *text
    }

    pub fn is_command(&self) -> bool {
        self.text.starts_with('\\')
    }

    pub fn is_space(&self) -> bool {
        self.text.starts_with(char::is_whitespace)
    }

    pub fn is_empty_line(&self) -> bool {
        self.is_space() && self.text.matches('\n').nth(1).is_some()
    }

    /// Its text, with all spaces alike.
    pub fn plain_text(&self) -> Text {
        if self.is_space() { " ".into() } else { self.text.clone() }
    }

    /// A token that this one leads to.
    pub fn child(&self, text: impl Into<Text>, kind: Kind) -> Self {
        Self { text: text.into(), kind, offset: self.offset, depth: self.depth + 1 }
    }

    fn size(&self) -> usize {
        self.text.len().max(1)
    }

    fn is_seen(&self) -> bool {
        matches!(self.kind, Kind::Plain | Kind::Own)
    }

    fn of_part(&self, part: &Part) -> Option<Self> {
        match part {
            Part::Token(text) => Some(self.child(text.clone(), Kind::Plain)),
            Part::Own(text) => Some(self.child(text.clone(), Kind::Own)),
            Part::Argument(_) => None,
        }
    }
}

impl<'a> Stream<'a> {
    pub fn new(text: &'a str, source: Source, allowance: usize) -> Self {
        let (pending, passed) = (Vec::new(), Vec::new());
        Self {
            text,
            source,
            cursor: Cursor::default(),
            comments_from: 0,
            pending,
            passed,
            spent: 0,
            allowance,
        }
    }

    /// The rest of the text, if nothing stands in front of it.
    pub fn rest(&self) -> Option<&'a str> {
        (self.cursor.pending == 0).then(|| &self.text[self.cursor.at..])
    }

    pub fn next(&mut self) -> Option<Token> {
        loop {
            let token = match self.cursor.pending.checked_sub(1) {
                Some(top) => {
                    self.cursor.pending = top;
                    self.pending[top].clone()
                }
                None => self.next_in_text()?,
            };
            if token.is_seen() {
                return Some(token);
            } else if self.source != Source::File {
                self.passed.push(token);
            }
        }
    }

    fn next_in_text(&mut self) -> Option<Token> {
        let (offset, skips_spaces) = (self.cursor.at, self.cursor.skips_spaces);
        let rest = &self.text[offset..];
        let is_percent = offset < self.comments_from && rest.starts_with('%');
        let text = if is_percent { "%" } else { cut(rest, self.source)? };
        let mut token = Token { text: text.into(), kind: Kind::Plain, offset, depth: 0 };
        let is_comment = text.len() > 1 && text.starts_with(['%', '#']);
        if is_comment || skips_spaces && token.is_space() && !token.is_empty_line() {
            token.kind = Kind::Idle;
        }
        let is_word = token.is_command() && text.ends_with(|c: char| c.is_alphabetic() || c == '@');
        (self.cursor.at, self.cursor.skips_spaces) = (offset + text.len(), is_comment || is_word);
        Some(token)
    }

    /// Reads something, or else nothing at all.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.mark();
        read(self).or_else(|| {
            self.go_back(start);
            None
        })
    }

    pub fn mark(&self) -> Cursor {
        Cursor { passed: self.passed.len(), ..self.cursor }
    }

    pub fn go_back(&mut self, mark: Cursor) {
        let again = self.pending[self.cursor.pending..mark.pending].iter().map(Token::size);
        self.spent += self.cursor.at - mark.at + again.sum::<usize>();
        self.passed.truncate(mark.passed);
        self.cursor = mark;
    }

    pub fn peek(&mut self) -> Option<Token> {
        let start = self.mark();
        let token = self.visible();
        self.go_back(start);
        token
    }

    /// Puts tokens in front of the stream.
    pub fn push(&mut self, tokens: impl IntoIterator<Item = Token, IntoIter: DoubleEndedIterator>) {
        self.pending.truncate(self.cursor.pending);
        for token in tokens.into_iter().rev() {
            self.spent += token.size();
            self.pending.push(token);
        }
        self.cursor.pending = self.pending.len();
    }

    /// The next token that is not a space.
    pub fn visible(&mut self) -> Option<Token> {
        std::iter::from_fn(|| self.next()).find(|token| !token.is_space())
    }

    pub fn take(&mut self, wanted: &str) -> bool {
        self.attempt(|stream| stream.visible().filter(|token| token.is(wanted))).is_some()
    }

    /// One token, or what stands in braces.
    pub fn argument(&mut self) -> Option<Vec<Token>> {
        let token = self.visible()?;
        match &*token.text {
            "{" => self.until(&["}"]),
            // A macro gets these where `\expandafter` could not take them out of its way.
            "}" | r"\else" | r"\fi" => None,
            _ => Some(vec![token]),
        }
    }

    pub fn optional(&mut self) -> Option<Vec<Token>> {
        self.attempt(|stream| stream.take("[").then(|| stream.delimited(&["]"]))?)
    }

    /// All up to some tokens that stand outside braces.
    pub fn until(&mut self, closers: &[impl AsRef<str>]) -> Option<Vec<Token>> {
        let (mut tokens, mut seen, mut depth) = (Vec::new(), Vec::new(), 0usize);
        let earlier = self.passed.len();
        loop {
            let token = self.next()?;
            tokens.extend(self.passed.drain(earlier..));
            let (opens, closes) = (token.is("{"), token.is("}"));
            seen.push(tokens.len());
            tokens.push(token);
            let last = &seen[seen.len().saturating_sub(closers.len())..];
            let texts = last.iter().map(|&at| &tokens[at]);
            let texts = texts.map(|token| if token.is_space() { " " } else { &*token.text });
            if depth == 0 && texts.eq(closers.iter().map(AsRef::as_ref)) {
                self.passed.extend(tokens.drain(last[0]..).filter(|token| !token.is_seen()));
                return Some(tokens);
            }
            depth = (depth + usize::from(opens)).checked_sub(usize::from(closes))?;
        }
    }

    /// The same, without braces that hold all of it.
    fn delimited(&mut self, closers: &[impl AsRef<str>]) -> Option<Vec<Token>> {
        let mut tokens = self.until(closers)?;
        let mut depth = 0;
        let first_end = tokens.iter().position(|token| {
            depth += isize::from(token.is("{")) - isize::from(token.is("}"));
            depth == 0
        });
        if tokens.len() > 1 && first_end == Some(tokens.len() - 1) {
            tokens.pop();
            tokens.remove(0);
        }
        Some(tokens)
    }

    pub fn arguments(&mut self, name: &Token, definition: &Definition) -> Option<Vec<Vec<Token>>> {
        self.attempt(|stream| {
            let read = |parameter: &Parameter| match parameter {
                Parameter::Plain => stream.argument(),
                Parameter::Until(closers) => stream.delimited(closers),
                Parameter::Optional(_) if stream.take("[") => stream.delimited(&["]"]),
                Parameter::Optional(default) => {
                    stream.spent += default.len();
                    Some(default.iter().filter_map(|part| name.of_part(part)).collect())
                }
            };
            definition.parameters.iter().map(read).collect()
        })
    }

    /// Replaces a macro and its arguments by its body.
    pub fn call(&mut self, name: &Token, definition: &Definition) -> Result<(), Fault> {
        definition.flaw.map_or(Ok(()), |flaw| Err(Fault::Flaw(flaw)))?;
        let start = self.mark();
        let arguments = self.arguments(name, definition).ok_or(Fault::LacksArgument)?;
        let body = self.body(name, definition, &arguments).inspect_err(|_| self.go_back(start))?;
        // Units that end before the arguments do are made to hold the whole call.
        let edges = self.passed.split_off(start.passed).into_iter();
        let (ends, begins): (Vec<_>, Vec<_>) =
            edges.filter(|edge| edge.kind != Kind::Idle).partition(|e| e.kind == Kind::EndUnit);
        let [begin, end] = self.edges(name);
        self.push(begins.into_iter().chain(begin).chain(body).chain(end).chain(ends));
        Ok(())
    }

    /// A macro's body with the arguments put in, if the allowance covers it.
    pub fn body(
        &mut self,
        name: &Token,
        definition: &Definition,
        arguments: &[Vec<Token>],
    ) -> Result<Vec<Token>, Fault> {
        // Arguments count as they are read too, so that no loop is free.
        self.spent += 1 + arguments.iter().map(Vec::len).sum::<usize>();
        let (mut tokens, [begin, end]) = (Vec::new(), self.edges(name));
        for part in &definition.body {
            self.spent += 1;
            if let &Part::Argument(index) = part {
                let argument = arguments.get(index).into_iter().flatten();
                tokens.extend(begin.iter().chain(argument).chain(&end).cloned());
            }
            tokens.extend(name.of_part(part));
            if self.spent + tokens.len() > self.allowance {
                self.spent += tokens.len();
                break;
            }
        }
        if self.spent > self.allowance { Err(Fault::TooLarge) } else { Ok(tokens) }
    }

    fn edges(&self, name: &Token) -> [Option<Token>; 2] {
        [Kind::BeginUnit, Kind::EndUnit]
            .map(|kind| (self.source != Source::File).then(|| name.child(Text::default(), kind)))
    }
}
