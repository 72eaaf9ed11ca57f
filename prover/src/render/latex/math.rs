//! Tokens as TeX mathematics: their source, their width, and the legend of abbreviations.

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::text::Symbol;
use fik_certs::{Formula, Formulas};
use rustc_hash::FxHashMap;

use crate::input::latex::GREEK;
use crate::render::tokens::{Name, Speller, Token};

/// The longest run of an atom's characters, or of prefixes and brackets, with no place to break.
const UNBROKEN: usize = 14;

/// What an abbreviation stands for.
pub enum Meaning<'a> {
    Members(Vec<Token<'a>>),
    /// A sequent with a hole, which `ELLIPSIS` stands for.
    Context(Vec<Token<'a>>),
}

/// Abbreviations get their numbers as they are first set, so that the legend has just those.
pub struct Math<'a> {
    pub speller: Speller<'a>,
    /// What `Name::Antecedent`, `Name::Succedent` and `Token::OpenContext` refer to.
    pub meanings: Vec<Meaning<'a>>,
    symbols: FxHashMap<Abbreviation, String>,
    /// In order of first use.
    used: Vec<Abbreviation>,
    counts: FxHashMap<&'static str, usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Abbreviation {
    Name(Name),
    Context(usize),
}

impl<'a> Math<'a> {
    pub fn new(table: &'a Formulas, widest_formula: f64) -> Self {
        let speller = Speller::abbreviating(table, widest_formula, token_width);
        let (meanings, symbols, used, counts) = Default::default();
        Self { speller, meanings, symbols, used, counts }
    }

    /// Source for one line.
    pub fn source(&mut self, tokens: &[Token]) -> String {
        tokens
            .iter()
            .map(|&token| self.token(token))
            .collect::<String>()
            .replace("  ", " ")
            .trim()
            .into()
    }

    /// Source for a paragraph, in lines that TeX and people can read.
    pub fn breakable(&mut self, tokens: &[Token]) -> String {
        let (mut out, mut run, mut line_start) = (String::new(), 0, 0);
        for &token in tokens {
            match token {
                Token::Group | Token::Ungroup | Token::Mark | Token::Unmark => continue,
                Token::Keep | Token::Unkeep => continue,
                Token::Atom(name) if name.len() > UNBROKEN => {
                    let chunks = name
                        .as_bytes()
                        .chunks(UNBROKEN)
                        .map(|chunk| literal(&String::from_utf8_lossy(chunk)));
                    out += &chunks.collect::<Vec<_>>().join("\\allowbreak\n");
                }
                _ => out += &self.token(token),
            }
            run = if token == Token::Space { 0 } else { run + 1 };
            if token == Token::Symbol(Symbol::Comma) || run > UNBROKEN {
                (out, run) = (out + r"\allowbreak ", 0);
            }
            if run == 0 && out.len() > line_start + 90 {
                line_start = out.len();
                out = out.trim_end().to_owned() + "\n";
            }
        }
        out.replace("  ", " ").trim().into()
    }

    fn token(&mut self, token: Token) -> String {
        match token {
            Token::Symbol(symbol) => symbol_source(symbol).into(),
            Token::Atom(name) => atom(name, self.speller.table),
            Token::Space => " ".into(),
            Token::Name(name) => self.symbol(Abbreviation::Name(name)),
            Token::Sign(sign) => sign.tex.into(),
            Token::OpenContext(Some(context)) => {
                self.symbol(Abbreviation::Context(context)) + r"\{"
            }
            Token::OpenContext(None) => r"\mathbf{G}\{".into(),
            Token::CloseContext => r"\}".into(),
            Token::Mark => r"\fikprincipal{".into(),
            Token::Unmark => "}".into(),
            Token::Group | Token::Ungroup | Token::Keep | Token::Unkeep => String::new(),
        }
    }

    /// Bold, as no atom is.
    fn symbol(&mut self, abbreviation: Abbreviation) -> String {
        let symbol = self.symbols.entry(abbreviation).or_insert_with(|| {
            let letter = match abbreviation {
                Abbreviation::Name(Name::Formula(_)) => "A",
                Abbreviation::Name(Name::Antecedent(_)) => r"\Gamma",
                Abbreviation::Name(Name::Succedent(_)) => r"\Delta",
                Abbreviation::Context(_) => "G",
            };
            self.used.push(abbreviation);
            format!(
                r"\mathbf{{{letter}}}_{{{}}}",
                self.counts.entry(letter).and_modify(|n| *n += 1).or_insert(1)
            )
        });
        symbol.clone()
    }

    /// The definitions of the abbreviations that were used since the last call.
    pub fn legend(&mut self) -> String {
        let mut definitions = Vec::new();
        while let Some(&abbreviation) = self.used.get(definitions.len()) {
            let (hole, tokens) = match abbreviation {
                Abbreviation::Name(Name::Formula(id)) => ("", self.speller.definition(id)),
                Abbreviation::Name(Name::Antecedent(id) | Name::Succedent(id))
                | Abbreviation::Context(id) => match &self.meanings[id] {
                    Meaning::Members(tokens) => ("", tokens.clone()),
                    Meaning::Context(tokens) => (r"\{\cdot\}", tokens.clone()),
                },
            };
            let (symbol, meaning) = (
                self.symbol(abbreviation),
                self.breakable(&tokens).replace(r"\ldots", r"{}\cdot{}"),
            );
            definitions.push(format!("${symbol}{hole} \\;=\\; {meaning}$\\par\n"));
        }
        self.used.clear();
        // By letter. The numbers are in order already.
        definitions.sort_by_key(|definition| definition.split('_').next().map(String::from));
        match definitions.join(r"\hangindent2em\noindent") {
            all if all.is_empty() => all,
            all => format!(
                "{{\\leftskip3em\\hangindent2em\\noindent\\llap{{where }}%\n{all}}}\\medskip\n"
            ),
        }
    }
}

fn symbol_source(symbol: Symbol) -> &'static str {
    match symbol {
        Symbol::True => r"\top ",
        Symbol::False => r"\bot ",
        Symbol::Not => r"\neg ",
        Symbol::Box => r"\Box ",
        Symbol::Dia => r"\Diamond ",
        Symbol::And => r"\wedge ",
        Symbol::Or => r"\vee ",
        Symbol::Imp => r"\supset ",
        Symbol::Iff => r"\equiv ",
        Symbol::Turnstile => r"\Rightarrow ",
        Symbol::OpenBlock(Implication) => r"\langle ",
        Symbol::CloseBlock(Implication) => r"\rangle ",
        _ => symbol.canonical(),
    }
}

/// `p_1'`, `p1` and `phi` as a logician sets them. Any other name is set letter for letter, so that
/// no two atoms look alike.
pub fn atom(name: &str, table: &Formulas) -> String {
    let unprimed = name.trim_end_matches('\'');
    let (letters, digits) =
        unprimed.split_at(unprimed.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let twin = Formula::Atom(format!("{letters}_{}", &name[letters.len()..]).into());
    let (stem, subscript) = match unprimed.split_once('_') {
        Some((stem, subscript)) => (stem, Some(subscript)),
        None if !digits.is_empty() && table.find(&twin).is_none() => (letters, Some(digits)),
        None => (unprimed, None),
    };
    let is_plain = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_alphanumeric());
    if !is_plain(stem) || !subscript.is_none_or(is_plain) {
        return literal(name);
    }
    let word = |word: &str| match word.bytes().filter(u8::is_ascii_alphabetic).count() {
        0 | 1 => word.to_owned(),
        _ => format!(r"\mathit{{{word}}}"),
    };
    let stem = match stem {
        "phi" | "epsilon" => format!(r"\var{stem} "),
        _ if GREEK.contains(&stem) => format!(r"\{stem} "),
        _ => word(stem),
    };
    let subscript =
        subscript.map(|subscript| format!("_{{{}}}", word(subscript))).unwrap_or_default();
    format!("{}{subscript}{} ", stem.trim_end(), &name[unprimed.len()..])
}

fn literal(name: &str) -> String {
    format!(r"\mathit{{{}}}", name.replace('_', r"\_"))
}

/// Any ASCII text, for a typewriter font.
pub fn verbatim(text: &str) -> String {
    let each = text.chars().map(|c| match c {
        ' ' => " ".into(),
        _ if c.is_ascii_alphanumeric() => format!(r"{c}\allowbreak{{}}"),
        _ => format!(r"\symbol{{{}}}", if c.is_ascii_graphic() { c } else { '?' } as u32),
    });
    each.collect()
}

pub fn width(tokens: &[Token]) -> f64 {
    tokens.iter().copied().map(token_width).sum()
}

fn token_width(token: Token) -> f64 {
    match token {
        Token::Symbol(Symbol::Turnstile) => 1.5,
        Token::Symbol(Symbol::Imp | Symbol::Iff) => 1.34,
        Token::Symbol(Symbol::And | Symbol::Or) => 1.12,
        Token::Symbol(Symbol::True | Symbol::False | Symbol::Box) => 0.78,
        Token::Symbol(Symbol::Not | Symbol::Dia) => 0.67,
        Token::Symbol(Symbol::Comma) => 0.45,
        Token::Symbol(Symbol::OpenBlock(Modal) | Symbol::CloseBlock(Modal)) => 0.28,
        Token::Symbol(_) => 0.39,
        Token::Atom(name) => name.chars().map(letter_width).sum(),
        Token::Name(_) => 1.6,
        Token::Sign(sign) => sign.ems,
        Token::OpenContext(_) => 2.0,
        Token::CloseContext => 0.5,
        Token::Space | Token::Mark | Token::Unmark => 0.0,
        Token::Group | Token::Ungroup | Token::Keep | Token::Unkeep => 0.0,
    }
}

fn letter_width(letter: char) -> f64 {
    match letter {
        'M' | 'W' => 1.08,
        'A'..='Z' | 'm' | 'w' => 0.86,
        '\'' | '_' => 0.35,
        _ => 0.53,
    }
}
