//! Evidence as plain text that fits a terminal.

use fik_certs::text::Symbol;
use fik_certs::{Claim, Derivation, Evidence, Rule};
use pretty::{Arena, DocAllocator};
use unicode_width::UnicodeWidthStr;

use super::tokens::{Charset, Speller, Token};
use super::tree::{self, Line, Room};
use super::view::line_view;
use super::{Exhibit, Rendered, Style, model, rule_name};

const ROOM: Room = Room { steps: 100_000, characters: 16 << 20 };

/// Groups nested deeper than this are not indented further.
const DEEPEST_INDENT: usize = 8;

pub fn evidence(exhibit: &Exhibit, style: Style) -> Rendered {
    match &exhibit.evidence {
        Evidence::Derivation(steps) => derivation(&exhibit.claim, steps, style),
        Evidence::Countermodel(model) => model::text::model(exhibit, model, style),
    }
}

/// One numbered line a step, from the claim up, with a gap after each branch.
fn derivation(claim: &Claim, derivation: &Derivation, style: Style) -> Rendered {
    let speller = Speller::new(claim.formulas());
    let mut parts = Vec::new();
    for (part, tree) in tree::trees(claim, derivation, &ROOM)?.iter().enumerate() {
        let mut out = if part > 0 { format!("lemma {}:\n", part - 1) } else { String::new() };
        let labels: Vec<String> = tree.iter().map(|line| label(line, style.charset)).collect();
        let label_width = labels.iter().map(|label| label.width()).max().unwrap_or(0);
        let digits = (tree.len() - 1).to_string().len();
        for (index, (line, label)) in tree.iter().zip(labels).enumerate() {
            let view = line_view(tree, index, claim.formulas(), derivation, style.compact);
            let margin = format!("{index:digits$}  {label:label_width$}  ");
            out += &wrap(&margin, &view.tokens(&speller), style);
            if line.premises.is_empty() && index + 1 < tree.len() {
                out.push('\n');
            }
        }
        parts.push(out);
    }
    Ok(parts.join("\n"))
}

/// The rule, and the numbers of its premises where it has two.
fn label(line: &Line, charset: Charset) -> String {
    let name = rule_label(line, charset);
    match line.premises[..] {
        [first, second] => format!("{name} {first},{second}"),
        _ => name,
    }
}

pub fn rule_label(line: &Line, charset: Charset) -> String {
    match line.step.map(|step| &step.rule) {
        None => "open".into(),
        Some(Rule::Lemma(lemma, _)) => format!("lemma {lemma}"),
        Some(rule) if charset == Charset::Ascii => rule.name().into(),
        Some(rule) => {
            let (symbol, rest) = rule_name(rule);
            format!("{}{rest}", symbol.map_or("", |symbol| charset.symbol(symbol)))
        }
    }
}

/// Lines that begin with `margin` or as many spaces. A group breaks only if no line can hold it.
pub fn wrap(margin: &str, tokens: &[Token], style: Style) -> String {
    let arena = Arena::<()>::new();
    let (mut doc, mut outer) = (arena.nil(), Vec::new());
    for (index, &token) in tokens.iter().enumerate() {
        doc = match token {
            Token::Group => {
                outer.push(doc);
                arena.nil()
            }
            Token::Ungroup => {
                let indent = if (1..DEEPEST_INDENT).contains(&(outer.len() - 1)) { 1 } else { 0 };
                outer.pop().unwrap_or(arena.nil()).append(doc.nest(indent).group())
            }
            // A connective stays with what is before it.
            Token::Space if tokens.get(index + 1).is_some_and(is_binary) => doc.append(" "),
            Token::Space => doc.append(arena.softline()),
            _ => doc.append(style.charset.token(token)),
        };
    }
    let whole = arena.text(margin).append(doc.nest(margin.width() as isize));
    format!("{}\n", whole.pretty(style.width))
}

fn is_binary(token: &Token) -> bool {
    matches!(token, Token::Symbol(Symbol::And | Symbol::Or | Symbol::Imp | Symbol::Iff))
}

/// Words as tokens, so that they wrap.
pub fn words(text: &str) -> impl Iterator<Item = Token<'_>> {
    text.split(' ').flat_map(|word| [Token::Space, Token::Atom(word)]).skip(1)
}
