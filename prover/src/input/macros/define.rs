//! The commands that give a name a meaning.

use std::sync::Arc;

use super::expand::{Expander, parts};
use super::meaning::{
    Binding, Definition, Entry, Meaning, Parameter, Part, Place, Text, is_known, is_sign,
};
use super::scopes::Scopes;
use super::stream::{Kind, Source, Stream, Token};

/// The most tokens that may end an argument.
const DELIMITER: usize = 100;

#[derive(Clone, Copy)]
pub enum Form {
    /// `\def\name#1,#2{body}`
    Def { is_global: bool, is_expanded: bool },
    /// `\let\name=\other`
    Let,
    /// `\NewCommandCopy{\name}{\other}`
    Copy,
    /// `\newif\ifname`
    Flag,
    /// `\newcommand{\name}[2][default]{body}`
    Command(Taken),
    /// The same, with a body that is kept under another name.
    Robust,
    /// The same, and `\protected`.
    Protected(Taken),
    /// `\NewDocumentCommand{\name}{O{default} m}{body}`
    Document(Taken),
    /// `\newenvironment{name}[2][default]{before}{after}`
    Environment(Taken),
    /// `\appto\name{more}`, and others whose outcome is not worked out.
    Opaque,
}

/// What a command does with a name that has a meaning already.
#[derive(Clone, Copy, PartialEq)]
pub enum Taken {
    Replace,
    Keep,
    Complain,
}

#[derive(Clone, Copy, Default)]
pub struct Prefixes {
    pub is_global: bool,
    pub is_long: bool,
    pub is_protected: bool,
}

pub fn form(name: &str) -> Option<Form> {
    let name = name.strip_prefix('\\')?;
    let def = |is_global, is_expanded| Form::Def { is_global, is_expanded };
    Some(match name {
        "def" => def(false, false),
        "gdef" => def(true, false),
        "edef" | "protected@edef" => def(false, true),
        "xdef" | "protected@xdef" => def(true, true),
        "let" => Form::Let,
        "NewCommandCopy" | "RenewCommandCopy" | "DeclareCommandCopy" | "LetLtxMacro" => Form::Copy,
        "newif" => Form::Flag,
        "newcommand" => Form::Command(Taken::Complain),
        "renewcommand" => Form::Command(Taken::Replace),
        "providecommand" => Form::Command(Taken::Keep),
        "DeclareRobustCommand" => Form::Robust,
        "newrobustcmd" => Form::Protected(Taken::Complain),
        "renewrobustcmd" => Form::Protected(Taken::Replace),
        "providerobustcmd" => Form::Protected(Taken::Keep),
        "NewDocumentCommand" => Form::Document(Taken::Complain),
        "RenewDocumentCommand" | "DeclareDocumentCommand" => Form::Document(Taken::Replace),
        "ProvideDocumentCommand" => Form::Document(Taken::Keep),
        "newenvironment" => Form::Environment(Taken::Complain),
        "renewenvironment" => Form::Environment(Taken::Replace),
        "g@addto@macro"
        | "futurelet"
        | "chardef"
        | "renewcommandx"
        | "declarecommand"
        | "read"
        | "RenewExpandableDocumentCommand"
        | "DeclareExpandableDocumentCommand" => Form::Opaque,
        _ if ["appto", "preto", "apptocmd", "pretocmd", "patchcmd"]
            .contains(&name.trim_start_matches(['g', 'e', 'x'])) =>
        {
            Form::Opaque
        }
        _ if ["cs_set", "cs_gset", "cs_undefine"].iter().any(|s| name.starts_with(s)) => {
            Form::Opaque
        }
        _ => return None,
    })
}

/// One command that defines, as it is being read.
pub struct Definer<'a, 'b> {
    pub stream: &'a mut Stream<'b>,
    pub scopes: &'a mut Scopes,
    pub file: usize,
    pub command: &'a Token,
    pub prefixes: Prefixes,
    /// Where a bracket of the text is open that is never closed.
    pub unclosed: Option<usize>,
}

impl Definer<'_, '_> {
    /// Reads the rest of the command, and sets the name. Text that is no definition sets nothing.
    pub fn define(&mut self, form: Form) -> Option<()> {
        if !matches!(form, Form::Def { .. } | Form::Let) {
            self.prefixes = Prefixes::default();
        }
        match form {
            Form::Def { is_global, is_expanded } => {
                self.prefixes.is_global |= is_global;
                let (name, definition) = (self.stream.visible()?, self.def(is_expanded)?);
                self.set_macro(&settable(name)?, definition, Taken::Replace);
            }
            Form::Let => {
                let name = self.stream.visible().filter(|name| !name.is("}"))?;
                self.stream.take("=");
                let other = self.stream.visible()?;
                self.copy(&settable(name)?, &other, true);
            }
            Form::Copy => {
                let (name, other) = (self.name()?, self.argument()?);
                self.copy(&name, other.iter().find(|token| !token.is_space())?, false);
            }
            Form::Flag => self.flag()?,
            Form::Command(taken) | Form::Protected(taken) => {
                let (name, mut definition) = (self.name()?, self.latex_command()?);
                definition.is_protected = matches!(form, Form::Protected(_));
                if let Some(Parameter::Optional(_)) = definition.parameters.first() {
                    definition.inner_name = Some(format!("\\{name}").into());
                }
                self.set_macro(&name, definition, taken);
            }
            Form::Robust => {
                let (name, definition) = (self.name()?, self.latex_command()?);
                let inner_name = Some(format!("{name} ").into());
                self.set_macro(&name, Definition { inner_name, ..definition }, Taken::Replace);
            }
            Form::Document(taken) => {
                let (name, definition) = (self.name()?, self.document_command()?);
                let inner_name = Some(format!("{name} code").into());
                self.set_macro(&name, Definition { inner_name, ..definition }, taken);
            }
            Form::Environment(taken) => {
                self.stream.take("*");
                let name: String = self.argument()?.iter().map(|token| &*token.text).collect();
                let (begin, end) = (self.latex_command()?, self.argument()?);
                self.set_macro(&format!("\\{name}").into(), begin, taken);
                self.set_macro(&format!("\\end{name}").into(), definition(Vec::new(), &end), taken);
            }
            Form::Opaque => {
                let name =
                    self.name().filter(|name| self.scopes.get(name).is_some() || is_sign(name))?;
                let meaning = Meaning::flawed("is changed by a command that is not followed");
                self.perhaps(|definer| definer.set(&name, meaning));
            }
        }
        Some(())
    }

    fn argument(&mut self) -> Option<Vec<Token>> {
        let first = self.stream.peek()?;
        self.stream.argument().or_else(|| {
            self.unclosed = (first.is("{") && first.depth == 0).then_some(first.offset);
            None
        })
    }

    /// The command that is being defined, in braces or not.
    fn name(&mut self) -> Option<Text> {
        self.stream.take("*");
        let mut tokens = self.argument()?.into_iter().filter(|token| !token.is_space());
        tokens.next().filter(|_| tokens.next().is_none()).and_then(settable)
    }

    fn def(&mut self, is_expanded: bool) -> Option<Definition> {
        let mut pattern = Vec::new();
        while let Some(token) = self.stream.attempt(|s| s.next().filter(|token| !token.is("{"))) {
            pattern.push(Some(token).filter(|token| !token.is("}"))?);
        }
        let mut sections = pattern.split(|token| token.is("#"));
        let has_prefix = sections.next().is_some_and(|prefix| !prefix.iter().all(Token::is_space));
        let parameter = |section: &[Token]| match section {
            [] | [_] => Parameter::Plain,
            [_, closers @ ..] => Parameter::Until(closers.iter().map(Token::plain_text).collect()),
        };
        let is_too_long = sections.clone().any(|section| section.len() > DELIMITER);
        let parameters = sections.map(parameter).collect();
        let written = self.argument()?;
        let body = if is_expanded { self.expanded(written) } else { Some(written) };
        let flaw = match body {
            None => Some(r"is made by an `\edef` whose outcome is not known"),
            _ if has_prefix => Some("must be followed by fixed text"),
            _ if is_too_long || pattern.last().is_some_and(|last| last.is("#")) => {
                Some("has arguments whose ends are not looked for")
            }
            _ => None,
        };
        let definition = definition(parameters, &body.unwrap_or_default());
        let Prefixes { is_long: is_special, is_protected, .. } = self.prefixes;
        Some(Definition { flaw: flaw.or(definition.flaw), is_special, is_protected, ..definition })
    }

    fn expanded(&mut self, body: Vec<Token>) -> Option<Vec<Token>> {
        let allowance = self.stream.allowance.saturating_sub(self.stream.spent);
        let mut expander = Expander::new(Stream::new("", Source::File, allowance));
        expander.stream.push(body);
        let body = expander.expand_all(self.scopes);
        self.stream.spent += expander.stream.spent;
        body.ok()
    }

    /// `[2][default]{body}`
    fn latex_command(&mut self) -> Option<Definition> {
        let count = self.stream.optional().map_or(Some(0), |count| {
            count.iter().map(|token| &*token.text).collect::<String>().trim().parse().ok()
        });
        let default =
            self.stream.optional().map(|default| Parameter::Optional(parts(&default).into()));
        let plain = std::iter::repeat(Parameter::Plain);
        let parameters = default.into_iter().chain(plain).take(usize::min(count?, 9)).collect();
        Some(Definition { is_special: true, ..definition(parameters, &self.argument()?) })
    }

    /// `{O{default} m}{body}`
    fn document_command(&mut self) -> Option<Definition> {
        let mut letters = Stream::new("", Source::File, 0);
        letters.push(self.argument()?);
        let (mut parameters, mut flaw) = (Vec::new(), None);
        while let Some(letter) = letters.visible() {
            match &*letter.text {
                "m" => parameters.push(Parameter::Plain),
                "O" => parameters.push(Parameter::Optional(parts(&letters.argument()?).into())),
                "+" => {}
                _ => flaw = Some("has arguments other than `m` and `O`"),
            }
        }
        let definition = definition(parameters, &self.argument()?);
        let flaw = flaw.or(definition.flaw);
        Some(Definition { flaw, is_special: true, is_protected: true, ..definition })
    }

    fn flag(&mut self) -> Option<()> {
        let name = self.name()?;
        let stem = name.strip_prefix(r"\if")?;
        for value in ["true", "false"] {
            let body = [r"\let", &name, &format!(r"\if{value}")].map(|t| Part::Token(t.into()));
            let switch = Definition { body: body.into(), ..Definition::default() };
            self.set(&format!("\\{stem}{value}").into(), Meaning::Macro(switch.into()));
        }
        self.set(&name, Meaning::Own(r"\iffalse".into()));
        Some(())
    }

    /// Gives a name the meanings that another has now. A shallow copy shares any inner name.
    fn copy(&mut self, name: &Text, other: &Token, is_shallow: bool) {
        let entry = match other.kind {
            Kind::Plain => self.scopes.entry(&other.text),
            _ => Entry::own(&other.text).into(),
        };
        let copy = |binding: &Binding| {
            let copy = self.binding(
                name,
                match &binding.meaning {
                    Meaning::Macro(definition) if is_shallow => Meaning::Macro(outer(definition)),
                    meaning => meaning.clone(),
                },
            );
            Binding { replaces: binding.replaces.clone().or(copy.replaces), ..copy }
        };
        let bindings = entry.usable(&other.text).map(copy).collect();
        self.scopes.set(
            name,
            Entry { bindings, doubt: entry.doubt.clone() },
            self.prefixes.is_global,
        );
    }

    fn set_macro(&mut self, name: &Text, definition: Definition, taken: Taken) {
        let old = self.scopes.entry(name);
        let is_free = |binding: &Binding| binding.is_void(name) || binding.meaning.is_free();
        let (may_be_free, is_free) =
            (old.bindings.iter().any(is_free), old.bindings.iter().all(is_free));
        let is_from_here = |b: &Binding| b.place.as_ref().is_some_and(|p| p.file == self.file);
        let is_redefined = !may_be_free && old.bindings.iter().all(is_from_here);
        let set = |definer: &mut Self| {
            if let Some(inner_name) = &definition.inner_name {
                let parameters = vec![Parameter::Plain; definition.parameters.len()];
                let inner = Definition { parameters, inner_name: None, ..definition.clone() };
                definer.set(inner_name, Meaning::Macro(inner.into()));
            }
            definer.set(name, Meaning::Macro(definition.into()));
        };
        match taken {
            Taken::Keep if !may_be_free => {}
            Taken::Keep if !is_free => self.perhaps(set),
            // LaTeX keeps the first meaning, with an error, and the author may want the second.
            Taken::Complain if is_redefined => self.perhaps(set),
            _ => set(self),
        }
    }

    fn perhaps(&mut self, set: impl FnOnce(&mut Self)) {
        let doubt = self.scopes.doubt(self.command.offset);
        set(self);
        self.scopes.end_doubt(doubt, self.file);
    }

    fn set(&mut self, name: &Text, meaning: Meaning) {
        let entry = Entry { bindings: vec![self.binding(name, meaning)], doubt: None };
        self.scopes.set(name, entry, self.prefixes.is_global);
    }

    fn binding(&self, name: &Text, meaning: Meaning) -> Binding {
        let place = Place { file: self.file, span: self.command.offset..self.stream.cursor.at };
        Binding { meaning, replaces: is_known(name).then(|| name.clone()), place: Some(place) }
    }
}

/// Active characters are not followed, and nor are names that a package's macro would give.
fn settable(name: Token) -> Option<Text> {
    (name.is_command() && name.kind == Kind::Plain).then_some(name.text)
}

fn definition(mut parameters: Vec<Parameter>, body: &[Token]) -> Definition {
    let body = parts(body);
    parameters.truncate(9);
    let is_unbound = |part: &Part| matches!(part, &Part::Argument(at) if at >= parameters.len());
    let flaw = body.iter().any(is_unbound).then_some("uses an argument that it does not have");
    Definition { parameters, body, flaw, ..Definition::default() }
}

/// The part of a command that `\let` copies, which hands the arguments to any inner name.
fn outer(definition: &Arc<Definition>) -> Arc<Definition> {
    let Some(inner_name) = &definition.inner_name else { return Arc::clone(definition) };
    let brace = |brace: &str| Part::Token(brace.into());
    let arguments = (0..definition.parameters.len())
        .flat_map(|index| [brace("{"), Part::Argument(index), brace("}")]);
    let body = [Part::Token(inner_name.clone())].into_iter().chain(arguments).collect();
    let parameters = definition.parameters.clone();
    Arc::new(Definition { parameters, body, inner_name: None, ..**definition })
}
