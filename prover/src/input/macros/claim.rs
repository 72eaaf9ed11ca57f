//! Expands a claim, with one reading for each name.

use rustc_hash::FxHashMap;

use super::expand::Expander;
use super::expansion::{DEPTH, Expansion, SIZE};
use super::meaning::{Binding, Entry, Meaning, Parameter, Text, is_sign};
use super::stream::{Fault, Kind, Source, Stream, Token};
use super::{Macros, restyle};
use crate::input::diagnostic::{Read, Remark};
use crate::input::pieces::{self, Comments};
use crate::input::reader::NOTES;

/// The most bytes in the expansion of a sign, and the most signs that are defined by one another.
const SIGN_SIZE: usize = 1 << 14;
const SIGN_DEPTH: usize = 8;

/// What a name is read as.
#[derive(Clone)]
struct Choice<'a> {
    meaning: Meaning,
    /// The definition that is passed over, since it only gives a sign a new look.
    restyled: Option<&'a Binding>,
}

/// `None` is for a name whose meanings differ.
type Choices<'a> = FxHashMap<Text, Option<Choice<'a>>>;

struct Writer<'a, 'b> {
    tex: Expander<'b>,
    output: Expansion<'a>,
    choices: &'b mut Choices<'a>,
    /// For how many definitions this is a trial.
    trials: usize,
}

pub fn expand<'a>(text: &'a str, macros: &'a Macros, comments: Comments) -> Read<Expansion<'a>> {
    let mut output = Expansion::new(text, macros);
    if macros.files.is_empty() || !text.contains('\\') {
        output.text = text.into();
        return Ok(output);
    }
    let tex = Expander::new(Stream::new(text, Source::Claim(comments), SIZE));
    let mut writer = Writer { tex, output, choices: &mut Choices::default(), trials: 0 };
    match writer.write_all() {
        Ok(()) => Ok(writer.output),
        Err((token, fault)) => Err(writer.output.refusal(&token, fault)),
    }
}

impl<'a> Writer<'a, '_> {
    /// A failure with no fault is for a name whose meanings differ.
    fn write_all(&mut self) -> Result<(), (Token, Option<Fault>)> {
        loop {
            let token = self.tex.stream.next();
            self.tex.stream.passed.drain(..).for_each(|unseen| self.output.write(&unseen));
            let Some(token) = token else { return Ok(()) };
            self.write(&token).map_err(|fault| (token, fault))?;
        }
    }

    fn write(&mut self, token: &Token) -> Result<(), Option<Fault>> {
        let scopes = &self.output.macros.scopes;
        let entry = scopes.get(&token.text).filter(|_| token.kind == Kind::Plain);
        let meaning = match entry {
            Some(entry) => self.choose(token, entry).ok_or(None)?,
            None => Meaning::Own(token.text.clone()),
        };
        if token.depth >= DEPTH && matches!(meaning, Meaning::Macro(_)) {
            return Err(Some(Fault::TooDeep));
        } else if self.tex.stream.spent > self.tex.stream.allowance {
            return Err(Some(Fault::TooLarge));
        }
        // TeX's programming has its place in macros, and is not read in a claim itself.
        let is_run = token.depth > 0 || entry.is_some();
        if !(is_run && self.tex.expand(scopes, token, &meaning)?)
            && let Meaning::Own(text) = meaning
        {
            let depth = token.depth + u32::from(text != token.text);
            self.output.write(&Token { text, depth, ..*token });
        }
        Ok(())
    }

    fn choose(&mut self, token: &Token, entry: &'a Entry) -> Option<Meaning> {
        let name = &token.text;
        if !self.choices.contains_key(name) {
            let readings: Vec<_> = entry.usable(name).map(|b| self.reading(name, b)).collect();
            let (last, sign) = readings.last()?;
            let agree = readings.iter().all(|(other, other_sign)| {
                other.meaning == last.meaning || sign.is_some() && other_sign == sign
            });
            self.choices.insert(name.clone(), agree.then(|| last.clone()));
        }
        let choice = self.choices.get_mut(name)?.as_mut()?;
        // The note is made once.
        if let Some(Binding { replaces: Some(sign), place: Some(place), .. }) =
            choice.restyled.take_if(|_| self.trials == 0)
            && is_sign(sign)
            && self.output.notes.len() < NOTES
        {
            let place = self.output.macros.cite(place);
            let message = format!(
                "`{sign}` keeps its usual meaning; {place} is taken to change only its look"
            );
            self.output.notes.push(Remark::new(token.offset, message));
        }
        Some(choice.meaning.clone())
    }

    /// What one meaning of a name is read as, and the sign that this is, if it is just one.
    fn reading(&mut self, name: &Text, binding: &'a Binding) -> (Choice<'a>, Option<pieces::Kind>) {
        let own = |name: &Text, restyled| {
            (Choice { meaning: Meaning::Own(name.clone()), restyled }, restyle::only_sign(name))
        };
        // A name is freed so that a package may define it.
        if binding.meaning.is_free() {
            return own(name, None);
        }
        let has_rivals = self.output.macros.scopes.get(name).is_some_and(|e| e.bindings.len() > 1);
        let expansion = (binding.replaces.is_some() || has_rivals)
            .then(|| self.trial(&binding.meaning))
            .flatten();
        let takes_arguments =
            matches!(&binding.meaning, Meaning::Macro(d) if !d.parameters.is_empty());
        match (&binding.replaces, expansion) {
            (Some(sign), Some(text)) if restyle::is_new_look(sign, &text) => {
                own(sign, Some(binding))
            }
            (_, text) => (
                Choice { meaning: binding.meaning.clone(), restyled: None },
                text.filter(|_| !takes_arguments).and_then(|text| restyle::only_sign(&text)),
            ),
        }
    }

    /// What a meaning expands to, with empty arguments.
    fn trial(&mut self, meaning: &Meaning) -> Option<String> {
        let definition = match meaning {
            Meaning::Own(name) => return Some(name.to_string()),
            Meaning::Macro(_) if self.trials >= SIGN_DEPTH => return None,
            Meaning::Macro(definition) => definition,
        };
        let plain = definition.parameters.iter().filter(|&p| *p == Parameter::Plain);
        let arguments = "{}".repeat(plain.count());
        let allowance = self.tex.stream.allowance.saturating_sub(self.tex.stream.spent);
        let source = Source::Claim(Comments::Refused);
        let mut trial = Writer {
            tex: Expander::new(Stream::new(&arguments, source, allowance.min(SIGN_SIZE))),
            output: Expansion::new("", self.output.macros),
            choices: self.choices,
            trials: self.trials + 1,
        };
        let name = Token { text: Text::default(), kind: Kind::Plain, offset: 0, depth: 0 };
        let ends = trial.tex.stream.call(&name, definition).is_ok() && trial.write_all().is_ok();
        self.tex.stream.spent += trial.tex.stream.spent;
        ends.then(|| trial.output.text.into_owned())
    }
}
