//! A countermodel as plain text.

use fik_certs::logics::Countermodel;
use fik_certs::{Claim, WorldId};

use super::hasse::Hasse;
use super::reason::{Line, Phrase, Reason};
use super::{atom_names, forcing_table};
use crate::logic::forcing;
use crate::render::names::WorldNames;
use crate::render::tokens::{Charset, Speller, Token};
use crate::render::wrap::{words, wrap};
use crate::render::{Rendered, Style};
use crate::report::Exhibit;

pub type Names<'a> = &'a dyn Fn(WorldId) -> String;

pub fn model(exhibit: &Exhibit, countermodel: &Countermodel, style: Style) -> Rendered {
    let Countermodel { model, fallible, .. } = countermodel;
    let longest = if fallible.is_empty() { "worlds: " } else { "fallible: " };
    let key = |key: &str| format!("{key:0$}", longest.len());
    let (hasse, names) = (Hasse::of(model)?, WorldNames::apart_from(&exhibit.claim));
    let name = |world| names.plain(world);
    let pair = |(x, y), sign| format!("{} {sign} {}", name(x), name(y));
    let list = |margin: &str, items: Vec<String>| {
        let mut tokens = Vec::new();
        for item in &items {
            tokens.extend([Token::Atom(","), Token::Space, Token::Atom(item)]);
        }
        wrap(margin, tokens.get(2..).unwrap_or(&[Token::Atom("none")]), style)
    };
    let below = style.charset.choose("≤", "<=");
    let order =
        hasse.ties().flat_map(|(x, y)| [(x, y), (y, x)]).chain(hasse.covers.iter().copied());
    let worlds = forcing::worlds(model).map(name).collect();
    let mut out = list(&key("worlds:"), worlds) + &list(&key("root:"), vec![name(model.root)]);
    if !fallible.is_empty() {
        out += &list(&key("fallible:"), fallible.iter().copied().map(name).collect());
    }
    out += &list(&key("order:"), order.map(|ends| pair(ends, below)).collect());
    out += &list(&key("access:"), forcing::access(model).map(|ends| pair(ends, "R")).collect());
    let mut margin = key("atoms:");
    for (world, id) in
        model.worlds.iter().zip(forcing::worlds(model)).filter(|(w, _)| !w.atoms.is_empty())
    {
        let atoms = atom_names(&exhibit.claim, world).into_iter().map(String::from).collect();
        out += &list(&format!("{margin}{} {} ", name(id), turnstile(true, style.charset)), atoms);
        margin = key("");
    }
    if margin.starts_with("atoms") {
        out += &list(&margin, Vec::new());
    }
    Ok(out + &commentary(exhibit, countermodel, style)?)
}

/// The reason and, if it is asked for, the table, each after a blank line.
pub fn commentary(exhibit: &Exhibit, model: &Countermodel, style: Style) -> Rendered {
    let names = WorldNames::apart_from(&exhibit.claim);
    let name = |world| names.plain(world);
    let mut parts = vec![reason(&exhibit.claim, &Reason::shown(exhibit, model), &name, style)];
    if style.table {
        parts.push(table(exhibit, model, &name, style)?);
    }
    Ok(parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .map(|part| "\n".to_owned() + &part)
        .collect())
}

pub fn reason(claim: &Claim, reason: &Reason, names: Names, style: Style) -> String {
    let speller = Speller::new(claim.formulas());
    let mut out = String::new();
    for line in &reason.lines {
        let indent = (2 * line.depth).min(style.width / 3);
        let margin = format!(
            "{:indent$}{} {} ",
            "",
            names(line.world),
            turnstile(line.forced, style.charset)
        );
        let because = because(line, names, style.charset);
        let mut tokens = line.subject.tokens(claim, &speller);
        tokens.extend(words(&because));
        out += &wrap(&margin, &tokens, style);
    }
    if reason.is_cut_short {
        out += "(The reason is too long to give in full.)\n";
    }
    out
}

pub fn turnstile(forced: bool, charset: Charset) -> &'static str {
    if forced { charset.choose("⊩", "forces") } else { charset.choose("⊮", "does not force") }
}

pub fn because(line: &Line, names: Names, charset: Charset) -> String {
    let phrase = |&phrase: &Phrase| match phrase {
        Phrase::Words(words) => words.into(),
        Phrase::World(world) => names(world),
        Phrase::Below => charset.choose(" ≤ ", " <= ").into(),
        Phrase::Sees => " R ".into(),
    };
    line.because.iter().map(phrase).collect()
}

/// As many tables as it takes to leave half of each line for the formula.
fn table(exhibit: &Exhibit, countermodel: &Countermodel, names: Names, style: Style) -> Rendered {
    let rows = forcing_table(exhibit, countermodel)?;
    let speller = Speller::new(exhibit.claim.formulas());
    let names: Vec<String> = forcing::worlds(&countermodel.model).map(names).collect();
    let column = names.last().map_or(0, String::len) + 1;
    let together = (style.width / 2 / column).max(1);
    let mut tables = Vec::new();
    for (index, names) in names.chunks(together).enumerate() {
        let heading: String = names.iter().map(|name| format!("{name:column$}")).collect();
        let mut out = heading + " forces\n";
        for (formula, forced) in &rows {
            let cell = |&forced: &bool| format!("{:column$}", if forced { "+" } else { "-" });
            let cells: String =
                forced[index * together..].iter().take(together).map(cell).collect();
            out += &wrap(&(cells + " "), &speller.formula(*formula), style);
        }
        tables.push(out);
    }
    Ok(tables.join("\n"))
}
