//! One step of TeX's expansion.

use super::conditional::{self, Branch};
use super::meaning::{Meaning, Part, Text, is_sign, is_undefined};
use super::scopes::Scopes;
use super::stream::{Fault, Kind, Stream, Token};

/// How many commands may wait for the expansion of the next, as `\expandafter` does.
const WAITING: usize = 100;

/// It stands for tokens that are not known, so that no claim is read through them.
pub const UNDECIDED: &str = r"\undecided";

pub struct Expander<'a> {
    pub stream: Stream<'a>,
    /// The conditionals that wait for their `\fi`.
    pub branches: Vec<Branch>,
    /// The name that the last conditional asked about, if no file had set it.
    pub asked: Option<Text>,
    waiting: usize,
}

/// What a token means, unless that is in doubt.
pub fn meaning(scopes: &Scopes, token: &Token) -> Option<Meaning> {
    let may_be_set = token.kind == Kind::Plain && token.is_command();
    let Some(entry) = may_be_set.then(|| scopes.get(&token.text)).flatten() else {
        return Some(Meaning::Own(token.text.clone()));
    };
    let mut usable = entry.usable(&token.text).map(|binding| &binding.meaning);
    let is_flag =
        |meaning: &Meaning| matches!(meaning, Meaning::Own(own) if own.starts_with(r"\if"));
    match (usable.next()?, usable.next()) {
        (only, None) => Some(only.clone()),
        (first, Some(second)) => ([first, second].into_iter().chain(usable).all(is_flag))
            .then(|| Meaning::Own(conditional::UNSETTLED_FLAG.into())),
    }
}

impl<'a> Expander<'a> {
    pub fn new(stream: Stream<'a>) -> Self {
        Self { stream, branches: Vec::new(), asked: None, waiting: 0 }
    }

    /// Replaces a token that has been read by its expansion. Says whether it has one.
    pub fn expand(
        &mut self,
        scopes: &Scopes,
        token: &Token,
        meaning: &Meaning,
    ) -> Result<bool, Fault> {
        let name = match meaning {
            Meaning::Macro(definition) => {
                return self.stream.call(token, definition).map(|()| true);
            }
            Meaning::Own(name) if !name.starts_with('\\') => return Ok(false),
            Meaning::Own(name) => name,
        };
        if self.waiting >= WAITING {
            return Err(Fault::TooDeep);
        }
        self.waiting += 1;
        let expanded = match &**name {
            r"\expandafter" => self.expand_after(scopes).map(|()| true),
            r"\csname" => {
                let name = self.spelt_name(scopes);
                self.stream.push([match &name {
                    Ok(name) => token.child(name.as_str(), Kind::Plain),
                    Err(_) => token.child(UNDECIDED, Kind::Own),
                }]);
                name.map(|_| true)
            }
            r"\@ifnextchar" => self.if_next().map(|()| true).ok_or(Fault::LacksArgument),
            _ => self.conditional(scopes, token, name),
        };
        self.waiting -= 1;
        expanded
    }

    /// The next token that has no expansion, under its own name. It is left in the stream.
    pub fn peek_expanded(&mut self, scopes: &Scopes) -> Result<Token, Fault> {
        loop {
            let start = self.stream.mark();
            let token = self.stream.next().ok_or(Fault::LacksArgument)?;
            match meaning(scopes, &token) {
                Some(meaning) if self.expand(scopes, &token, &meaning)? => {}
                meaning => {
                    self.stream.go_back(start);
                    let Some(Meaning::Own(text)) = meaning else { return Err(Fault::Undecided) };
                    return Ok(Token { text, ..token });
                }
            }
        }
    }

    fn expand_after(&mut self, scopes: &Scopes) -> Result<(), Fault> {
        let pair = self.stream.attempt(|stream| stream.next().zip(stream.next()));
        let (first, second) = pair.ok_or(Fault::LacksArgument)?;
        let meaning = meaning(scopes, &second);
        let expanded =
            meaning.as_ref().map_or(Err(Fault::Undecided), |m| self.expand(scopes, &second, m));
        let left = match (expanded, meaning) {
            (Ok(false), Some(meaning)) => Some(as_it_is_now(second, &meaning)),
            (Err(_), None | Some(Meaning::Macro(_))) => Some(second.child(UNDECIDED, Kind::Own)),
            _ => None,
        };
        self.stream.push([first].into_iter().chain(left));
        expanded.map(drop)
    }

    /// The command that is spelt out up to `\endcsname`.
    pub fn spelt_name(&mut self, scopes: &Scopes) -> Result<String, Fault> {
        let (mut name, open) = (String::from('\\'), self.branches.len());
        let end = loop {
            match self.peek_expanded(scopes) {
                Ok(token) if !token.is_command() => name += &token.plain_text(),
                end => break end,
            }
            self.stream.next();
        };
        self.stream.attempt(|stream| stream.until(&[r"\endcsname"]));
        let name =
            end.and_then(|end| end.is(r"\endcsname").then_some(name).ok_or(Fault::Undecided));
        name.inspect_err(|_| self.branches.truncate(open))
    }

    /// `\@ifnextchar[{yes}{no}`
    fn if_next(&mut self) -> Option<()> {
        let (wanted, yes, no) =
            self.stream.attempt(|s| Some((s.visible()?, s.argument()?, s.argument()?)))?;
        let is_next = self.stream.peek().is_some_and(|next| next.text == wanted.text);
        self.stream.push(if is_next { yes } else { no });
        Some(())
    }

    /// All that is left, expanded as `\edef` does it. The `#` that it keeps are doubled.
    pub fn expand_all(&mut self, scopes: &Scopes) -> Result<Vec<Token>, Fault> {
        let mut tokens = Vec::new();
        while let Some(token) = self.stream.next() {
            match meaning(scopes, &token).ok_or(Fault::Undecided)? {
                Meaning::Macro(definition) if definition.is_protected => tokens.push(token),
                Meaning::Own(name) if &*name == r"\noexpand" => tokens.extend(self.stream.next()),
                Meaning::Own(name) if &*name == r"\unexpanded" => {
                    self.peek_expanded(scopes)?;
                    for token in self.stream.argument().ok_or(Fault::LacksArgument)? {
                        tokens.extend(token.is("#").then(|| token.clone()));
                        tokens.push(token);
                    }
                }
                meaning if self.expand(scopes, &token, &meaning)? => {}
                meaning => tokens.push(as_it_is_now(token, &meaning)),
            }
        }
        Ok(tokens)
    }
}

/// What is left of a command that TeX would try to expand. A symbol stays a name, which may get
/// another meaning. Any other command may be a macro of a package, and so keeps its present one.
fn as_it_is_now(token: Token, meaning: &Meaning) -> Token {
    let Meaning::Own(name) = meaning else { return token };
    let Some(command) = name.strip_prefix('\\') else { return token };
    let is_composed = ["implies", "iff", "models"].contains(&command) || command.contains("ong");
    if is_sign(name) && !is_composed || is_undefined(name) || conditional::is_part(name) {
        return token;
    }
    Token { text: name.clone(), kind: Kind::Own, ..token }
}

/// A body, from its tokens.
pub fn parts(tokens: &[Token]) -> Vec<Part> {
    let (mut parts, mut tokens) = (Vec::new(), tokens.iter());
    while let Some(token) = tokens.next() {
        parts.push(match token.is("#").then(|| tokens.next()?.text.parse::<usize>().ok()) {
            Some(Some(number @ 1..)) => Part::Argument(number - 1),
            _ if token.kind == Kind::Own => Part::Own(token.text.clone()),
            _ => Part::Token(token.plain_text()),
        });
    }
    parts
}
