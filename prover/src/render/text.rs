//! Evidence as plain text that fits a terminal.

use fik_certs::{Claim, Derivation, Evidence, Rule};
use unicode_width::UnicodeWidthStr;

use super::tokens::{Charset, Speller};
use super::tree::{self, Line, Room};
use super::view::line_view;
use super::wrap::wrap;
use super::{Rendered, Style, model, rule_name};
use crate::report::Exhibit;

const ROOM: Room = Room { steps: 100_000, characters: 16 << 20 };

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
    line.step.map_or("open".into(), |step| rule_text(&step.rule, charset))
}

pub fn rule_text(rule: &Rule, charset: Charset) -> String {
    match rule {
        Rule::Lemma(lemma, _) => format!("lemma {lemma}"),
        _ if charset == Charset::Ascii => rule.name().into(),
        _ => {
            let (symbol, rest) = rule_name(rule);
            format!("{}{rest}", symbol.map_or("", |symbol| charset.symbol(symbol)))
        }
    }
}
