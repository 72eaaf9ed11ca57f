//! Labelled sequents in text, such as `x <= y, y R z, x: []p |- z: p`.
//!
//! No formula has a comma or a colon, so those find the members and the arrow. The formulas are then
//! read as anywhere else.

use fik_certs::logics::labelled::Fact;
use fik_certs::text::Symbol;
use fik_certs::{Formula, FormulaId, LabelId, Side};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::exchange::excerpt;
use crate::exchange::import::escapes;
use crate::exchange::import::strings::Strings;
use crate::input::{InputError, leading_sign};

pub const SUCCESSOR_SIGNS: [&str; 4] = ["◆", "<#>", r"\blacklozenge", r"\Diamondblack"];
/// Each is before those that it begins with.
const ORDER_SIGNS: [&str; 6] = ["<=", "≤", "⩽", r"\leqslant", r"\leq", r"\le"];

/// No spelling of the arrow has more characters.
const LONGEST_ARROW: usize = 20;

const HELP: &str = "a labelled sequent is such as `x <= y, y R z, x: []p |- z: p`";

pub struct Sequents<'a, 'b> {
    strings: &'b mut Strings<'a>,
    /// The author's name for each label.
    pub names: Vec<String>,
    ids: FxHashMap<String, LabelId>,
    /// Whole sequents repeat most of their formulas.
    formulas: FxHashMap<String, FormulaId>,
}

impl<'a, 'b> Sequents<'a, 'b> {
    pub fn new(strings: &'b mut Strings<'a>) -> Self {
        let (names, ids, formulas) = Default::default();
        Self { strings, names, ids, formulas }
    }

    /// The facts in the author's order, each once.
    pub fn read(&mut self, text: &str, place: &str) -> Result<Vec<Fact>, InputError> {
        let unreadable = |message: String| {
            let lost_backslash = escapes::check(text, self.strings.reader.macros).err();
            lost_backslash
                .unwrap_or(InputError::new(message).with_help(Some(HELP)))
                .in_source(place)
        };
        let members = members(text.trim().trim_matches('$')).map_err(unreadable)?;
        let mut facts = Vec::new();
        for (side, member) in members {
            facts.push(self.fact(side, member, place)?);
        }
        let mut seen = FxHashSet::default();
        facts.retain(|&fact| seen.insert(fact));
        Ok(facts)
    }

    pub fn label(&mut self, name: &str) -> Option<LabelId> {
        let name = name.trim();
        if let Some(&id) = self.ids.get(name) {
            return Some(id);
        } else if name.is_empty() || !name.chars().all(is_in_label) {
            return None;
        }
        let id = LabelId::new(self.names.len());
        self.names.push(name.into());
        self.ids.insert(name.into(), id);
        Some(id)
    }

    fn fact(&mut self, side: Side, member: &str, place: &str) -> Result<Fact, InputError> {
        let unreadable = |what: &str| {
            let message = format!("`{}` {what}", excerpt(member));
            InputError::new(message).with_help(Some(HELP)).in_source(place)
        };
        let Some((label, formula)) = member.split_once(':') else {
            return match self.pair(member) {
                Some(pair) if side == Side::Left => Ok(pair),
                Some(_) => Err(unreadable("is a pair, and pairs stand on the left")),
                None => Err(unreadable("is neither a pair nor a formula with a label")),
            };
        };
        if formula.contains(':') {
            return Err(unreadable("has two colons, with no comma or only a second arrow between"));
        }
        let x = self.label(label).ok_or_else(|| unreadable("has no label before its colon"))?;
        let formula = formula.trim();
        let Some(operand) = SUCCESSOR_SIGNS.iter().find_map(|sign| formula.strip_prefix(sign))
        else {
            let f = self.formula(formula, place)?;
            return Ok(if side == Side::Left { Fact::Left(x, f) } else { Fact::Right(x, f) });
        };
        // `◆` binds as `◇` does.
        let diamond = self.formula(&format!("<>{operand}"), place)?;
        match self.strings.reader.table[diamond] {
            Formula::Dia(a) if side == Side::Right => Ok(Fact::Successor(x, a)),
            _ => Err(unreadable("has a ◆, which stands only on the right, before a whole formula")),
        }
    }

    fn pair(&mut self, member: &str) -> Option<Fact> {
        if let Some((x, y)) = ORDER_SIGNS.iter().find_map(|sign| member.split_once(sign)) {
            return Some(Fact::Order(self.label(x)?, self.label(y)?));
        }
        let (x, y) = match member.split_whitespace().collect::<Vec<_>>()[..] {
            [x, "R", y] => (x, y),
            _ => member.split_once('R').filter(|(_, y)| !y.contains('R'))?,
        };
        Some(Fact::Access(self.label(x)?, self.label(y)?))
    }

    fn formula(&mut self, text: &str, place: &str) -> Result<FormulaId, InputError> {
        if let Some(&id) = self.formulas.get(text) {
            return Ok(id);
        }
        let place = || format!("{place}, in `{:.60}`", crate::input::printable(text));
        let id = self.strings.read(text, place)?.as_formula();
        let id = id.ok_or_else(|| InputError::new("this is not a formula").in_source(&place()))?;
        self.formulas.insert(text.into(), id);
        Ok(id)
    }
}

fn is_in_label(c: char) -> bool {
    c.is_alphanumeric() || "_'′{}".contains(c)
}

/// The text of each member, with its side.
fn members(text: &str) -> Result<Vec<(Side, &str)>, String> {
    let (mut members, mut side) = (Vec::new(), Side::Left);
    for item in between_commas(text) {
        match around_arrow(item.trim()) {
            None => members.push((side, item.trim())),
            Some(_) if side == Side::Right => return Err("the sequent has two arrows".into()),
            Some((before, after)) => {
                let ends = [(Side::Left, before.trim()), (Side::Right, after)];
                members.extend(ends.into_iter().filter(|(_, member)| !member.is_empty()));
                side = Side::Right;
            }
        }
    }
    match side {
        Side::Right => Ok(members),
        Side::Left => Err("the sequent has no arrow before a label or at its end".into()),
    }
}

/// A comma in braces, or after a backslash, is TeX's.
fn between_commas(text: &str) -> impl Iterator<Item = &str> {
    let (mut depth, mut previous) = (0_usize, ' ');
    text.split(move |c| {
        match c {
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        std::mem::replace(&mut previous, c) != '\\' && c == ',' && depth == 0
    })
}

/// What is before and after the sequent's arrow, which is followed by a label or by nothing.
fn around_arrow(item: &str) -> Option<(&str, &str)> {
    let label = item.rfind(':').map(|colon| item[..colon].trim_end().trim_end_matches(is_in_label));
    let mut ends = label.into_iter().chain([item]);
    ends.find_map(|before| Some((without_arrow(before.trim_end())?, &item[before.len()..])))
}

fn without_arrow(text: &str) -> Option<&str> {
    let starts = text.char_indices().rev().take(LONGEST_ARROW).map(|(start, _)| start);
    let signs = starts.filter_map(|start| {
        let (symbol, length) = leading_sign(&text[start..])?;
        (start + length == text.len()).then_some((symbol, &text[..start]))
    });
    let (symbol, before) = signs.last()?;
    matches!(symbol, Symbol::Turnstile | Symbol::Imp).then_some(before)
}
