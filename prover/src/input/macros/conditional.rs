//! TeX's conditionals, which are decided where the files alone settle them.

use super::expand::{Expander, meaning};
use super::meaning::{Meaning, is_known, is_undefined};
use super::scopes::{Doubt, Scopes};
use super::stream::{Fault, Kind, Source, Token};

/// The most conditionals that may be open.
const OPEN: usize = 1000;

/// The meaning of a flag that may be true or false.
pub const UNSETTLED_FLAG: &str = r"\if?";

#[derive(Clone, Copy, PartialEq)]
pub enum Branch {
    Testing,
    Taken,
    Undecided(Doubt),
}

/// Whether it goes on with a conditional, or ends it.
pub fn is_part(name: &str) -> bool {
    matches!(name, r"\else" | r"\or" | r"\fi")
}

/// Whether a name, before this token, begins a conditional. Packages also have commands such as
/// `\ifthenelse`, which take arguments and have no `\fi`.
fn is_conditional(name: &str, next: Option<Token>) -> bool {
    let Some(test) = name.strip_prefix(r"\if") else { return false };
    let is_common = test.is_empty()
        || test.starts_with('@')
        || "? x true false num dim case defined csname mmode hmode vmode pdf xetex luatex"
            .split(' ')
            .any(|common| common == test);
    let takes_command = ["def", "undef", "blank"].iter().any(|start| test.starts_with(start));
    let takes_braces = next.is_some_and(|next| next.is("{") || next.is("}") || next.is("#"));
    is_common || !(test == "f" || takes_command || takes_braces)
}

impl Expander<'_> {
    /// Goes on in the right branch, if `name` begins a conditional or belongs to a decided one.
    pub fn conditional(
        &mut self,
        scopes: &Scopes,
        token: &Token,
        name: &str,
    ) -> Result<bool, Fault> {
        if is_part(name) {
            let is_taken = self.branches.last() == Some(&Branch::Taken);
            if is_taken && (name == r"\fi" || self.skip(scopes, 0, None).is_some()) {
                self.branches.pop();
                return Ok(true);
            }
            return Ok(false);
        }
        if name != r"\unless" && !self.begins_conditional(name) {
            return Ok(false);
        }
        let (at, doubt) = (self.branches.len(), scopes.doubt(token.offset));
        if at >= OPEN {
            return Err(Fault::TooDeep);
        }
        self.branches.push(Branch::Testing);
        self.asked = None;
        let skips = self.branches_to_skip(scopes, name);
        // The test may have left conditionals of its own open.
        let inner = self.branches.len() - at - 1;
        self.branches[at] = Branch::Taken;
        match skips
            .and_then(|n| if n == 0 { Some(false) } else { self.skip(scopes, inner, Some(n)) })
        {
            None => {
                self.branches[at] = Branch::Undecided(doubt);
                return Err(Fault::Undecided);
            }
            Some(_) if skips == Some(0) => {}
            Some(has_ended) => self.branches.truncate(at + usize::from(!has_ended)),
        }
        Ok(true)
    }

    pub fn begins_conditional(&mut self, name: &str) -> bool {
        name.starts_with(r"\if") && is_conditional(name, self.stream.peek())
    }

    /// Passes over so many `\or`, or else up to `\else`; with no number, up to `\fi`. Says whether
    /// the conditional has ended.
    fn skip(&mut self, scopes: &Scopes, mut depth: usize, mut ors: Option<usize>) -> Option<bool> {
        let start = self.stream.mark();
        while let Some(token) = self.stream.next() {
            let Some(Meaning::Own(name)) = meaning(scopes, &token) else { continue };
            match (&*name, depth, ors) {
                (r"\fi", 0, _) => return Some(true),
                (r"\else", 0, Some(_)) | (r"\or", 0, Some(1)) => return Some(false),
                (r"\or", 0, Some(more)) => ors = Some(more - 1),
                (r"\fi", ..) => depth -= 1,
                // The flag that is not made is no conditional.
                (r"\newif", ..) => {
                    _ = self.stream.attempt(|stream| {
                        stream.next().filter(|flag| scopes.get(&flag.text).is_none())
                    })
                }
                _ => depth += usize::from(self.begins_conditional(&name)),
            }
        }
        self.stream.go_back(start);
        None
    }

    fn branches_to_skip(&mut self, scopes: &Scopes, name: &str) -> Option<usize> {
        let holds = match name {
            r"\ifcase" => return Some(self.number(scopes)?.try_into().unwrap_or(usize::MAX)),
            r"\unless" => match meaning(scopes, &self.stream.next()?)? {
                Meaning::Own(name) => !self.holds(scopes, &name)?,
                Meaning::Macro(_) => return None,
            },
            _ => self.holds(scopes, name)?,
        };
        Some(if holds { 0 } else { usize::MAX })
    }

    fn holds(&mut self, scopes: &Scopes, name: &str) -> Option<bool> {
        match name {
            r"\iftrue" => Some(true),
            r"\iffalse" => Some(false),
            r"\ifmmode" => (self.stream.source != Source::File).then_some(true),
            r"\ifx" => {
                let (one, other) = (self.stream.next()?, self.stream.next()?);
                let (one, other) = (self.certain(scopes, &one), self.certain(scopes, &other));
                self.are_equal(&one?, &other?)
            }
            r"\ifdefined" => {
                let token = self.stream.next()?;
                is_defined(self.certain(scopes, &token)?)
            }
            r"\ifcsname" => {
                let text = self.spelt_name(scopes).ok()?.into();
                is_defined(
                    self.certain(scopes, &Token { text, kind: Kind::Plain, offset: 0, depth: 0 })?,
                )
            }
            r"\if" => Some(self.character(scopes)? == self.character(scopes)?),
            r"\ifodd" => Some(self.number(scopes)? % 2 != 0),
            r"\ifnum" => {
                let left = self.number(scopes)?;
                let relation = self.after_spaces(scopes)?;
                let wanted = ["<", "=", ">"].iter().position(|sign| relation.is(sign))?;
                self.stream.next();
                Some(left.cmp(&self.number(scopes)?) as isize + 1 == wanted as isize)
            }
            _ => None,
        }
    }

    fn are_equal(&mut self, one: &Meaning, other: &Meaning) -> Option<bool> {
        let is_character = |name: &str| !name.starts_with('\\');
        match (one, other) {
            _ if one.is_copy_of(other) => Some(true),
            (Meaning::Macro(one), Meaning::Macro(other)) => {
                self.stream.spent += one.body.len().min(other.body.len());
                let agree = one.body == other.body && one.parameters == other.parameters;
                let is_plain = !(one.is_special || other.is_special);
                (one.flaw.or(other.flaw).is_none() && (!agree || is_plain))
                    .then_some(agree && one.is_protected == other.is_protected)
            }
            (Meaning::Own(one), Meaning::Own(other))
                if is_undefined(one) && is_undefined(other) =>
            {
                Some(true)
            }
            (Meaning::Own(name), _) | (_, Meaning::Own(name)) if is_character(name) => Some(false),
            (own @ Meaning::Own(name), Meaning::Macro(_))
            | (Meaning::Macro(_), own @ Meaning::Own(name)) => {
                (own.is_free() || is_known(name)).then_some(false)
            }
            // What packages define is not known, and `\csname` makes `\relax` of what is undefined.
            (Meaning::Own(_), Meaning::Own(_)) => None,
        }
    }

    /// What `\if` compares: a character, or nothing for a command that has no expansion.
    fn character(&mut self, scopes: &Scopes) -> Option<String> {
        let token = self.peek_expanded(scopes).ok()?;
        let is_primitive = [r"\relax", r"\def", r"\let"].iter().any(|name| token.is(name));
        if token.is_command() && !is_primitive {
            return None;
        }
        self.stream.next();
        Some(if is_primitive { String::new() } else { token.plain_text().to_string() })
    }

    fn after_spaces(&mut self, scopes: &Scopes) -> Option<Token> {
        loop {
            match self.peek_expanded(scopes).ok()? {
                token if token.is_space() => self.stream.next(),
                token => return Some(token),
            };
        }
    }

    /// A number in decimal digits.
    fn number(&mut self, scopes: &Scopes) -> Option<i32> {
        let (mut digits, mut token) = (String::new(), self.after_spaces(scopes)?);
        while token.text.starts_with(|c: char| c.is_ascii_digit() || c == '-' && digits.is_empty())
        {
            digits += &self.stream.next()?.text;
            token = self.peek_expanded(scopes).ok()?;
        }
        // A package's command could give further digits.
        let ends = [r"\relax", r"\def", r"\gdef", r"\let", r"\newcommand", r"\renewcommand"];
        if token.is_space() {
            self.stream.next();
        } else if token.is_command() && !is_part(&token.text) && !ends.iter().any(|e| token.is(e)) {
            return is_known(&token.text).then(|| digits.parse().ok())?;
        }
        digits.parse().ok()
    }

    /// What a token means, if there is nothing else that it may mean or lack.
    fn certain(&mut self, scopes: &Scopes, token: &Token) -> Option<Meaning> {
        let Some(entry) = scopes.get(&token.text).filter(|_| token.kind == Kind::Plain) else {
            let own = Meaning::Own(token.plain_text());
            if token.is_command() && !own.is_free() {
                self.asked = Some(token.text.clone());
            }
            return Some(own);
        };
        // Whether the package is loaded that a command of the prelude is from, is not known.
        let [only] = &entry.bindings[..] else { return None };
        (only.is_authors() || token.text.ends_with("empty")).then(|| only.meaning.clone())
    }
}

fn is_defined(meaning: Meaning) -> Option<bool> {
    match meaning {
        Meaning::Macro(_) => Some(true),
        Meaning::Own(name) if is_undefined(&name) => Some(false),
        Meaning::Own(name) => {
            matches!(&*name, r"\relax" | r"\iftrue" | r"\iffalse").then_some(true)
        }
    }
}
