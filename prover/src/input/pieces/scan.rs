//! From text to pieces. What is not known becomes a piece too, since it may be part of a label.

use fik_certs::text::Symbol;
use fik_certs::{BlockKind, Malformed, limits};

use super::latex::{self, Command, Font};
use super::piece::{Atom, Kind, Passage, Piece, Spacing, reserved};
use super::{letters, signs};
use crate::input::diagnostic::{Read, Remark};

/// What `%` and `#` do. They begin comments only in files.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comments {
    Skipped,
    Refused,
}

/// So many spaces in a row set a label apart.
const GAP: &str = "   ";

pub fn scan(text: &str, comments: Comments) -> Read<Passage<'_>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Remark::new(0, Malformed::TooLong));
    }
    let mut scanner = Scanner {
        passage: Passage { text, is_ascii: text.is_ascii(), ..Passage::default() },
        comments,
        in_markdown: text.trim_start().starts_with('|'),
        at: 0,
        before: Spacing::None,
        in_dollars: false,
        math_depth: 0,
        groups: Vec::new(),
        font: "",
        next_font: None,
        hash_comment: None,
    };
    while let Some(first) = scanner.rest().chars().next() {
        scanner.step(first)?;
    }
    scanner.finish()
}

struct Scanner<'a> {
    passage: Passage<'a>,
    comments: Comments,
    /// The text is a table's row, in which a bar is written `\|`.
    in_markdown: bool,
    at: usize,
    /// What has been passed since the last piece.
    before: Spacing,
    in_dollars: bool,
    /// Delimiters other than `$` that are open. It is negative after an end with no beginning.
    math_depth: i32,
    /// Each open `{`, with the font outside it.
    groups: Vec<(usize, Font)>,
    font: Font,
    /// The font of a command that waits for its argument.
    next_font: Option<Font>,
    /// The first line after a piece that begins with `#`.
    hash_comment: Option<usize>,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.passage.text[self.at..]
    }

    fn step(&mut self, first: char) -> Read {
        let rest = self.rest();
        match first {
            ' ' if rest.starts_with(GAP) => self.pass(GAP.len(), Spacing::Gap),
            '\t' | '\u{2003}' | '•' => self.pass(first.len_utf8(), Spacing::Gap),
            'a'..='z' | 'A'..='Z' => {
                let length = rest.bytes().take_while(|&b| letters::is_plain(b.into())).count();
                self.word(None, length)?;
            }
            '0'..='9' => {
                self.push(Kind::Number, rest.bytes().take_while(u8::is_ascii_alphanumeric).count());
            }
            '%' | '#' if self.comments == Comments::Skipped && !signs::is_qmf_operator(rest) => {
                self.comment(first);
            }
            '$' => self.dollar(),
            // A wiki's template, whose bar is no disjunction.
            '{' if rest.starts_with("{{math|") => {
                (0..2).try_for_each(|_| self.open_group())?;
                self.pass("math|".len(), Spacing::Space);
            }
            '{' => self.open_group()?,
            '}' => self.close_group()?,
            _ if signs::is_blank(first) => self.pass(first.len_utf8(), Spacing::Space),
            _ => self.sign(first)?,
        }
        Ok(())
    }

    fn sign(&mut self, first: char) -> Read {
        let rest = self.rest();
        let escaped =
            rest.strip_prefix('\\').filter(|bar| self.in_markdown && bar.starts_with('|'));
        if let Some(length) = signs::html_entity(rest) {
            self.push(Kind::Unknown, length);
        } else if let Some((length, change)) = signs::tag(rest, &["math"]) {
            self.passage.tex_from.get_or_insert(self.at);
            self.delimiter(length, change);
        } else if let Some((length, _)) = signs::tag(rest, &["br", "li", "dd", "code", "nowiki"]) {
            self.pass(length, Spacing::Gap);
        } else if let Some((kind, length)) = escaped.and_then(signs::leading) {
            self.push(kind, 1 + length);
        } else if let Some((kind, length)) = signs::leading(rest) {
            self.push(kind, length);
        } else if let Some(name) = latex::name(rest) {
            self.command(name)?;
        } else if let Some(letter) = letters::first(first) {
            self.word(Some(letter), first.len_utf8())?;
        } else {
            self.push(Kind::Unknown, first.len_utf8());
        }
        Ok(())
    }

    fn pass(&mut self, length: usize, spacing: Spacing) {
        self.at += length;
        self.before = self.before.max(spacing);
    }

    fn push(&mut self, kind: Kind, length: usize) {
        let (start, end) = (self.at as u32, (self.at + length) as u32);
        let in_math = self.in_dollars || self.math_depth > 0;
        let mut piece = Piece { kind, before: self.before, in_math, start, end };
        // A block has a turnstile, so brackets that hold nothing are a box or a diamond.
        if let Kind::Symbol(Symbol::CloseBlock(block)) = kind
            && let Some(open) = self.passage.pieces.pop_if(|it| it.is(Symbol::OpenBlock(block)))
        {
            let symbol = if block == BlockKind::Modal { Symbol::Box } else { Symbol::Dia };
            piece = Piece { kind: Kind::Symbol(symbol), end, ..open };
        }
        self.passage.pieces.push(piece);
        (self.at, self.before, self.next_font) = (self.at + length, Spacing::None, None);
        if kind == Kind::Symbol(Symbol::Turnstile) {
            self.name_of_logic(piece);
        }
    }

    /// Passes over the `_{FIK}` of a turnstile.
    fn name_of_logic(&mut self, turnstile: Piece) {
        let is_command = self.passage.written(turnstile).starts_with('\\');
        // That of `\mathrel{\vdash}_K` stands outside the braces.
        if script_length(self.rest().trim_start_matches('}'), is_command) > 0 {
            while self.rest().starts_with('}') && self.close_group().is_ok() {}
        }
        let length = script_length(self.rest(), is_command);
        let script = &self.rest()[..length];
        self.at += length;
        if length > 0 && !script.contains("FIK") {
            let message = format!(
                "the `{:.40}` on the turnstile is passed over; the claim is decided in FIK, unless \
                 you choose another logic",
                script.trim()
            );
            self.passage.note(turnstile, message);
        }
    }

    /// A word that begins with so many bytes, which are its own name or else stand for `stem`.
    fn word(&mut self, mut stem: Option<Atom>, length: usize) -> Read {
        let (text, start) = (self.passage.text, self.at);
        let font = self.next_font.unwrap_or(self.font);
        let plain = || {
            let name = &text[start..start + length];
            Atom { name: name.into(), spelling: name.into() }
        };
        self.at += length;
        loop {
            // The subscript of `\mathrm{p}_1` stands outside the braces.
            let after_braces = self.rest().trim_start_matches('}');
            let braces = self.rest().len() - after_braces.len();
            let has_script = after_braces.starts_with(['\'', '^'])
                || after_braces.trim_start_matches(' ').starts_with('_');
            if braces > 0 && !has_script {
                break;
            }
            (0..braces).try_for_each(|_| self.close_group())?;
            let Some((more, length)) = letters::next(text, self.at) else { break };
            let atom = stem.get_or_insert_with(plain);
            atom.name += &more.name;
            atom.spelling += &more.spelling;
            self.at += length;
        }
        let (end, is_plain) = (self.at, font.is_empty() && self.at == start + length);
        if !is_plain {
            let atom = stem.get_or_insert_with(plain);
            if !font.is_empty() {
                atom.spelling = format!("\\{font}{{{}}}", atom.spelling);
            }
        }
        let kind = self.kind_of(stem.as_ref().map_or(&text[start..end], |atom| &atom.name));
        self.passage.atoms.extend(stem.map(|atom| (start as u32, atom)));
        self.at = start;
        self.push(kind, end - start);
        if let (true, Some(length)) = (text[..end].ends_with('_'), latex::group_length(self.rest()))
        {
            self.push(Kind::Subscript, length);
        }
        Ok(())
    }

    fn kind_of(&self, word: &str) -> Kind {
        let after_operand = self.passage.pieces.last().is_some_and(|last| last.ends_operand());
        match reserved(word) {
            Some(symbol) => Kind::Symbol(symbol),
            None if after_operand && word.eq_ignore_ascii_case("v") => Kind::Symbol(Symbol::Or),
            None => Kind::Word,
        }
    }

    fn command(&mut self, name: &str) -> Read {
        let length = 1 + name.len();
        self.passage.is_latex |= name.starts_with(|c: char| c.is_ascii_alphabetic());
        let after = &self.rest()[length..];
        match latex::command(name) {
            None => self.push(Kind::Unknown, length),
            Some(Command::Sign(Kind::RowEnd)) => {
                let word = after.split(|c: char| !c.is_ascii_alphabetic()).next();
                if word.is_some_and(|word| word.len() > 1 && latex::command(word).is_some()) {
                    return Err(Remark::new(self.at, "a LaTeX command has one backslash"));
                }
                let inside = after.strip_prefix('[').and_then(latex::dimension_length);
                let skip = inside.filter(|&inside| after[1 + inside..].starts_with(']'));
                self.push(Kind::RowEnd, length + skip.map_or(0, |inside| inside + 2));
            }
            Some(Command::Sign(kind)) => self.push(kind, length),
            Some(Command::Letter(letter)) => {
                let atom = Atom { name: letter.into(), spelling: format!("\\{name}") };
                self.word(Some(atom), length)?;
            }
            Some(Command::Blank(spacing, arguments)) => {
                let length = length + self.arguments_length(after, arguments)?;
                self.pass(length, spacing);
            }
            Some(Command::Kern) => match latex::dimension_length(after) {
                Some(dimension) => self.pass(length + dimension, Spacing::Space),
                None => return Err(Remark::new(self.at, "this command lacks its length")),
            },
            Some(Command::Size) => self.at += length + usize::from(after.starts_with('.')),
            Some(Command::Font(font)) => (self.at, self.next_font) = (self.at + length, Some(font)),
            Some(Command::FontSwitch(font)) => (self.at, self.font) = (self.at + length, font),
            Some(Command::Item) => self.pass(length + option_length(after), Spacing::Gap),
            Some(Command::Reference) => {
                self.push(Kind::Number, length + self.arguments_length(after, 1)?)
            }
            Some(Command::BeginMath) => self.delimiter(length, 1),
            Some(Command::EndMath) => self.delimiter(length, -1),
            Some(Command::Begin) => self.environment(length, true)?,
            Some(Command::End) => self.environment(length, false)?,
        }
        Ok(())
    }

    /// The length of so many arguments in braces, after any star.
    fn arguments_length(&self, text: &str, count: usize) -> Read<usize> {
        let mut rest = text;
        for _ in 0..count {
            rest = rest.trim_start_matches('*').trim_start();
            let length = latex::group_length(rest);
            rest =
                &rest[length.ok_or(Remark::new(self.at, "this command lacks its argument"))?..];
        }
        Ok(text.len() - rest.len())
    }

    fn environment(&mut self, command: usize, begins: bool) -> Read {
        let mut length = command + self.arguments_length(&self.rest()[command..], 1)?;
        let name = self.rest()[command..length].trim_matches([' ', '{', '}']);
        let Some(environment) = latex::environment(name) else {
            return Err(Remark::new(self.at, format!("unknown LaTeX environment `{name:.40}`")));
        };
        if begins {
            let after = &self.rest()[length..];
            if !environment.is_math || ["[t]", "[b]", "[c]"].iter().any(|it| after.starts_with(it))
            {
                length += option_length(after);
            }
            length += self.arguments_length(&self.rest()[length..], environment.arguments)?;
        }
        self.passage.is_aligned |= environment.aligns;
        if environment.is_math {
            self.passage.tex_from.get_or_insert(self.at);
            self.delimiter(length, if begins { 1 } else { -1 });
        } else {
            self.pass(length, Spacing::Gap);
        }
        Ok(())
    }

    fn delimiter(&mut self, length: usize, change: i32) {
        self.math_depth += change;
        self.passage.has_delimiters = true;
        self.pass(length, Spacing::Delimiter);
    }

    fn dollar(&mut self) {
        let after = &self.rest()[1..];
        let word = after.split(|c| !letters::is_plain(c)).next().unwrap_or_default();
        if matches!(reserved(word), Some(Symbol::True | Symbol::False)) {
            self.at += 1;
        } else {
            self.passage.tex_from.get_or_insert(self.at);
            self.in_dollars ^= true;
            self.delimiter(1 + usize::from(after.starts_with('$')), 0);
        }
    }

    fn open_group(&mut self) -> Read {
        if self.groups.len() >= limits::NESTING {
            return Err(Remark::new(self.at, Malformed::TooDeep));
        }
        self.groups.push((self.at, self.font));
        self.font = self.next_font.take().unwrap_or(self.font);
        self.at += 1;
        Ok(())
    }

    fn close_group(&mut self) -> Read {
        let (start, font) =
            self.groups.pop().ok_or_else(|| Remark::new(self.at, "this `}` closes nothing"))?;
        (self.at, self.font) = (self.at + 1, font);
        self.passage.groups.push(start..self.at);
        Ok(())
    }

    fn comment(&mut self, mark: char) {
        let (before, rest) = self.passage.text.split_at(self.at);
        let in_word =
            before.ends_with(letters::is_plain) && rest[1..].starts_with(letters::is_plain);
        if mark == '#' && in_word && self.passage.notes.is_empty() {
            let message = "`#` begins a comment, even inside a word";
            self.passage.notes.push(Remark::new(self.at, message));
        } else if mark == '#'
            && !self.passage.pieces.is_empty()
            && before.trim_end_matches([' ', '\t']).ends_with('\n')
        {
            self.hash_comment.get_or_insert(self.at);
        }
        self.pass(rest.find('\n').unwrap_or(rest.len()), Spacing::Space);
    }

    fn finish(mut self) -> Read<Passage<'a>> {
        if let Some(&(start, _)) = self.groups.last() {
            return Err(Remark::new(start, "this `{` is never closed"));
        }
        let last = self.passage.pieces.last().map_or(0, |last| last.start());
        if let Some(at) = self.hash_comment.filter(|&at| at < last) {
            let message = "this line begins with `#`, so it is a comment and not part of the claim";
            self.passage.notes.push(Remark::new(at, message));
        }
        // Where a delimiter was left behind in copying, nothing is known to be outside.
        if !self.passage.has_delimiters || self.in_dollars || self.math_depth != 0 {
            self.passage.pieces.iter_mut().for_each(|piece| piece.in_math = true);
        }
        Ok(self.passage)
    }
}

/// The length of the subscripts and superscripts at the start of `text`. Without braces, TeX takes
/// one character, and plain text a word.
fn script_length(text: &str, is_tex: bool) -> usize {
    let mut rest = text.trim_start_matches(|c| letters::lowered(c).is_some());
    while let Some(script) = rest.trim_start_matches(' ').strip_prefix(['_', '^']) {
        let command = latex::name(script);
        let word = script.chars().take_while(|c| c.is_alphanumeric()).map(char::len_utf8);
        let length = match command.map(|name| (1 + name.len(), latex::command(name))) {
            Some((name, Some(Command::Font(_)))) => {
                latex::group_length(&script[name..]).map(|group| name + group)
            }
            Some((name, None | Some(Command::Letter(_)))) => Some(name),
            Some(_) => None,
            None => latex::group_length(script)
                .or(Some(word.take(if is_tex { 1 } else { usize::MAX }).sum())),
        };
        let Some(length @ 1..) = length else { break };
        rest = &script[length..];
    }
    text.len() - rest.len()
}

/// The length of an option, such as the `[label]` of an `\item`. The brackets of `[]p` are a box.
fn option_length(text: &str) -> usize {
    let end = text.starts_with('[').then(|| text.bytes().take(200).position(|byte| byte == b']'));
    match end.flatten() {
        Some(1) if !text[2..].starts_with([' ', '$', '\\']) => 0,
        end => end.map_or(0, |end| end + 1),
    }
}
