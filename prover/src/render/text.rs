//! Evidence as plain text that fits a terminal.

use fik_certs::Formulas;
use unicode_width::UnicodeWidthStr;

use super::figure::Figure;
use super::tokens::{Charset, Speller};
use super::tree::{Room, Span, Tree, Trees};
use super::wrap::{words, wrap};
use super::{Rendered, Style, model};
use crate::report::Exhibit;

const ROOM: Room = Room { steps: 100_000, characters: 16 << 20 };

pub fn evidence(exhibit: &Exhibit, style: Style) -> Rendered {
    match Figure::of(exhibit, &ROOM, style)? {
        Figure::Trees { trees, key } => {
            let key: String = key.iter().map(|spans| sentence(spans, style)).collect();
            let gap = if key.is_empty() { "" } else { "\n" };
            Ok(derivation(exhibit.claim.formulas(), &trees, style) + gap + &key)
        }
        Figure::Model(model) => model::text::model(exhibit, model, style),
    }
}

fn sentence(spans: &[Span], style: Style) -> String {
    let tokens = spans.iter().flat_map(|span| match span {
        Span::Words(text) => words(text).collect(),
        Span::Math(tokens) => tokens.clone(),
    });
    wrap("", &tokens.collect::<Vec<_>>(), style)
}

/// One numbered line a step, from the claim up, with a gap after each branch.
fn derivation(table: &Formulas, trees: &Trees, style: Style) -> String {
    let speller = Speller::new(table);
    let mut parts = Vec::new();
    for (part, tree) in trees.iter().enumerate() {
        let mut out = if part > 0 { format!("lemma {}:\n", part - 1) } else { String::new() };
        let count = tree.line_count();
        let labels: Vec<_> = (0..count).map(|line| label(&**tree, line, style.charset)).collect();
        let label_width = labels.iter().map(|label| label.width()).max().unwrap_or(0);
        let digits = (count - 1).to_string().len();
        for (line, label) in labels.into_iter().enumerate() {
            let margin = format!("{line:digits$}  {label:label_width$}  ");
            out += &wrap(&margin, &tree.view(line).tokens(&speller), style);
            if tree.premises(line).is_empty() && line + 1 < count {
                out.push('\n');
            }
        }
        parts.push(out);
    }
    parts.join("\n")
}

/// The rule, and the numbers of its premises where it has two.
fn label(tree: &dyn Tree, line: usize, charset: Charset) -> String {
    let name = tree.justification(line).text(charset);
    match tree.premises(line) {
        [first, second] => format!("{name} {first},{second}"),
        _ => name,
    }
}
