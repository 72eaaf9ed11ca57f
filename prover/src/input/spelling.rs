//! Tokens in every spelling. Canonical and Unicode ones are left to `fik-certs`.
//!
//! Where a sign means one thing in LaTeX and another in ASCII, it is refused rather than guessed.

use fik_certs::BlockKind::Implication;
use fik_certs::text::{self, Lexeme, Symbol, SyntaxError, Token};
use rustc_hash::FxHashMap;

use super::latex::{self, Command};

type Lexed<T> = Result<T, SyntaxError>;

/// How each atom was first spelt.
pub type Spellings = FxHashMap<String, String>;

/// What `%` and `#` do. They begin comments only in files.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comments {
    Skipped,
    Refused,
}

const SIGNS: [(&str, Symbol); 16] = [
    ("<=>", Symbol::Iff),
    ("=>", Symbol::Imp),
    ("/\\", Symbol::And),
    ("\\/", Symbol::Or),
    ("&&", Symbol::And),
    ("||", Symbol::Or),
    ("^", Symbol::And),
    ("|=", Symbol::Turnstile),
    ("⊨", Symbol::Turnstile),
    ("⟶", Symbol::Imp),
    ("⟷", Symbol::Iff),
    ("⇔", Symbol::Iff),
    ("\u{2329}", Symbol::OpenBlock(Implication)),
    ("\u{232a}", Symbol::CloseBlock(Implication)),
    ("\u{3008}", Symbol::OpenBlock(Implication)),
    ("\u{3009}", Symbol::CloseBlock(Implication)),
];

/// A LaTeX group that is open.
struct Group {
    start: usize,
    /// How many brackets were open outside it.
    brackets: usize,
    tokens: usize,
    has_binary: bool,
}

pub struct Lexer<'a> {
    text: &'a str,
    comments: Comments,
    spellings: &'a mut Spellings,
    is_latex: bool,
    in_dollars: bool,
    after_operand: bool,
    brackets: usize,
    groups: Vec<Group>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, comments: Comments, spellings: &'a mut Spellings) -> Self {
        let code = text.lines().filter_map(|line| line.split(['%', '#']).next());
        let is_latex = text.contains('\\') && code.into_iter().any(latex::occurs_in);
        let (in_dollars, after_operand, brackets, groups) = (false, false, 0, Vec::new());
        Self { text, comments, spellings, is_latex, in_dollars, after_operand, brackets, groups }
    }

    /// The first token from `offset` on, where the last one ended.
    pub fn token(&mut self, offset: usize) -> Lexed<Token> {
        let start = self.skip_blanks(offset)?;
        self.refuse_ambiguity(start)?;
        let (lexeme, end) = self.lexeme(start)?;
        let symbol = if let Lexeme::Symbol(symbol) = lexeme { Some(symbol) } else { None };
        match (symbol, self.groups.last_mut()) {
            (None, Some(group)) if lexeme == Lexeme::End => {
                return Err(SyntaxError::new(group.start, "this `{` is never closed"));
            }
            (_, Some(group)) => {
                let binary = [Symbol::And, Symbol::Or, Symbol::Imp, Symbol::Iff].map(Some);
                group.tokens += 1;
                group.has_binary |= group.brackets == self.brackets && binary.contains(&symbol);
            }
            (_, None) => {}
        }
        match symbol {
            Some(Symbol::Open) => self.brackets += 1,
            Some(Symbol::Close) => self.brackets = self.brackets.saturating_sub(1),
            _ => {}
        }
        self.after_operand =
            matches!(symbol, None | Some(Symbol::True | Symbol::False | Symbol::Close));
        Ok(Token { lexeme, span: start..end })
    }

    fn skip_blanks(&mut self, mut at: usize) -> Lexed<usize> {
        loop {
            let rest = &self.text[at..];
            at += match rest.chars().next() {
                Some(c) if is_blank(c) => c.len_utf8(),
                Some('%' | '#') if self.comments == Comments::Skipped && !is_qmf_operator(rest) => {
                    rest.find('\n').unwrap_or(rest.len())
                }
                Some('$') => {
                    let word = text::next_token(rest, 1).map(|token| token.lexeme);
                    self.in_dollars |=
                        !matches!(word, Ok(Lexeme::Symbol(Symbol::True | Symbol::False)));
                    1
                }
                Some('{') => self.open_group(at)?,
                Some('}') => self.close_group(at)?,
                _ => match latex::name(rest).and_then(|name| Some((name, latex::command(name)?))) {
                    Some((name, Command::Blank)) => 1 + name.len(),
                    Some((_, Command::BlankWithArgument)) => {
                        1 + rest
                            .find('}')
                            .ok_or(SyntaxError::new(at, "this command lacks its argument"))?
                    }
                    _ => return Ok(at),
                },
            };
        }
    }

    fn open_group(&mut self, start: usize) -> Lexed<usize> {
        if self.groups.len() >= fik_certs::limits::NESTING {
            return Err(SyntaxError::new(start, fik_certs::Malformed::TooDeep));
        }
        self.groups.push(Group { start, brackets: self.brackets, tokens: 0, has_binary: false });
        Ok(1)
    }

    /// Braces are passed over, but only where it makes no difference whether they are brackets.
    fn close_group(&mut self, at: usize) -> Lexed<usize> {
        let group = self.groups.pop().ok_or(SyntaxError::new(at, "this `}` closes nothing"))?;
        if group.has_binary && group.tokens > 1 {
            let message = "braces do not show in print, so it is unclear whether these group; \
                           write `( )` or leave them out";
            return Err(SyntaxError::new(group.start, message));
        }
        if let Some(outer) = self.groups.last_mut() {
            outer.tokens += group.tokens;
            outer.has_binary |= group.has_binary && outer.brackets == group.brackets;
        }
        Ok(1)
    }

    fn refuse_ambiguity(&self, at: usize) -> Lexed<()> {
        let (before, rest) = self.text.split_at(at);
        let touches = before.ends_with(|c: char| c.is_alphanumeric() || ",}'".contains(c));
        let message = match rest.chars().next() {
            Some('!') => {
                "`!` is negation in some provers, and a box or a quantifier in others; \
                 write `~` or `[]`"
            }
            Some('?') => "`?` is a diamond in some provers and a quantifier in others; write `<>`",
            Some('~') if self.is_latex && (touches || self.in_dollars) => {
                r"`~` is a space in LaTeX and negation elsewhere; write a space or `\neg`"
            }
            Some('^') if self.is_latex && (touches || self.in_dollars) => {
                "`^` is a superscript in LaTeX and conjunction elsewhere; \
                 write a subscript or `\\wedge`"
            }
            _ if is_qmf_operator(rest) => {
                "`#box` and `#dia` belong in a TPTP `qmf(...)` formula; write `[]` or `<>`"
            }
            _ => return Ok(()),
        };
        Err(SyntaxError::new(at, message))
    }

    /// The lexeme at `start`, and where it ends.
    fn lexeme(&mut self, start: usize) -> Lexed<(Lexeme, usize)> {
        let rest = &self.text[start..];
        if let Some(&(sign, symbol)) = SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
            return Ok((Lexeme::Symbol(symbol), start + sign.len()));
        }
        if let Some(name) = latex::name(rest) {
            let end = start + 1 + name.len();
            return match latex::command(name) {
                Some(Command::Symbol(symbol)) => Ok((Lexeme::Symbol(symbol), end)),
                Some(Command::Letter(letter)) => {
                    self.atom(letter.into(), format!("\\{name}"), start, end)
                }
                _ => Err(SyntaxError::new(start, format!("unknown LaTeX command `\\{name:.40}`"))),
            };
        }
        let Token { lexeme, span } = text::next_token(self.text, start)?;
        match lexeme {
            Lexeme::Atom(name, _) if self.after_operand && name.eq_ignore_ascii_case("v") => {
                Ok((Lexeme::Symbol(Symbol::Or), span.end))
            }
            Lexeme::Atom(name, spelling) => self.atom(name, spelling, start, span.end),
            other => Ok((other, span.end)),
        }
    }

    /// An atom whose stem ends at `end`, with any LaTeX subscripts and primes that follow.
    fn atom(
        &mut self,
        mut name: String,
        mut spelling: String,
        start: usize,
        mut end: usize,
    ) -> Lexed<(Lexeme, usize)> {
        let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '\'';
        loop {
            let rest = &self.text[end..];
            let (more, length) = match rest.chars().next() {
                Some('{') if self.text[..end].ends_with('_') => {
                    let inside = rest[1..].split_once('}').map(|(inside, _)| inside);
                    let plain =
                        inside.filter(|s| !s.trim().is_empty() && s.trim().chars().all(is_plain));
                    let message = "a subscript may hold only letters, digits, `_` and `'`";
                    let inside = plain.ok_or(SyntaxError::new(end, message))?;
                    (inside.trim(), inside.len() + 2)
                }
                Some('\\') if rest.starts_with(r"\_") => ("_", 2),
                Some(prime @ ('′' | '’')) => ("'", prime.len_utf8()),
                Some(c)
                    if is_plain(c)
                        && (!c.is_ascii_alphabetic() || !self.text[..end].ends_with('}')) =>
                {
                    (&rest[..1], 1)
                }
                _ => break,
            };
            name += more;
            spelling += more;
            end += length;
        }
        match self.spellings.get(&name) {
            Some(first) if *first != spelling => {
                let message = format!("`{first:.80}` and `{spelling:.80}` would be one atom");
                return Err(SyntaxError::new(start, message + "; rename one, or spell both alike"));
            }
            Some(_) => {}
            None => _ = self.spellings.insert(name.clone(), spelling.clone()),
        }
        Ok((Lexeme::Atom(name, spelling), end))
    }
}

/// White space, and the invisible characters that come with pasted text.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{fe0e}' | '\u{fe0f}' | '\u{feff}')
}

pub fn is_qmf_operator(text: &str) -> bool {
    let rest = text.strip_prefix("#box").or(text.strip_prefix("#dia"));
    rest.is_some_and(|rest| rest.trim_start_matches(' ').starts_with([':', '(']))
}
