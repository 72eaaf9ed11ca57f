//! A derivation in HTML, as branches that fold.

use fik_certs::Formulas;

use super::markup::markup;
use crate::render::escape::escaped;
use crate::render::tokens::Speller;
use crate::render::tree::{Justification, Room, Span, Tree, Trees};
use crate::render::{Rendered, Style, at_most};

pub const ROOM: Room = Room { steps: 20_000, characters: 8 << 20 };

/// Browsers flatten elements that are nested some 500 deep.
const DEEPEST_BRANCH: usize = 400;

pub fn derivation(table: &Formulas, trees: &Trees, key: &[Vec<Span>], style: Style) -> Rendered {
    let sentence = |spans: &Vec<Span>| {
        let spans = spans.iter().map(|span| match span {
            Span::Words(words) => escaped(words),
            Span::Math(tokens) => markup(tokens, style.charset),
        });
        format!(" {}", spans.collect::<String>())
    };
    let key: String = key.iter().map(sentence).collect();
    let mut out = format!(
        "<p>Each line follows from the next, or from the two branches under it. Its principal \
         formula is <mark>highlighted</mark>.{key}</p>\n<p><button id=\"fold\">Fold all</button> \
         <button id=\"unfold\">Unfold all</button></p>\n",
    );
    let speller = Speller::new(table);
    for (part, tree) in trees.iter().enumerate() {
        if let Some(lemma) = part.checked_sub(1) {
            out += &format!("<h2 id=\"lemma-{lemma}\">Lemma {lemma}</h2>\n");
        }
        let sequent = |index| markup(&tree.view(index).tokens(&speller), style.charset);
        out += &branches(&**tree, &sequent, style)?;
    }
    Ok(out)
}

/// `sequent` gives the markup for a line's number.
pub fn branches(tree: &dyn Tree, sequent: &dyn Fn(usize) -> String, style: Style) -> Rendered {
    let line = |index: usize| {
        let justification = tree.justification(index);
        let mut label = escaped(&justification.text(style.charset));
        if let Justification::Lemma(lemma) = justification {
            label = format!("<a href=\"#lemma-{lemma}\">{label}</a>");
        }
        format!(
            "<span class=\"step\"><span class=\"number\">{index}</span>\
             <span class=\"rule\">{label}</span><span>{}</span></span>",
            sequent(index)
        )
    };
    let mut out = String::new();
    branch(tree, &line, 0, 0, &mut out).map(|()| out)
}

/// The steps from `first` up to an axiom or a fork, folded under the first of them.
fn branch(
    tree: &dyn Tree,
    line: &dyn Fn(usize) -> String,
    first: usize,
    depth: usize,
    out: &mut String,
) -> Rendered<()> {
    at_most(depth, DEEPEST_BRANCH, "forks on a branch")?;
    if tree.premises(first).is_empty() {
        *out += &format!("<div class=\"leaf\">{}</div>\n", line(first));
        return Ok(());
    }
    let class = if depth > 12 { " class=\"deep\"" } else { "" };
    *out += &format!("<details open{class}><summary>{}</summary>\n", line(first));
    let mut last = first;
    while let &[next] = tree.premises(last) {
        *out += &format!("<div>{}</div>\n", line(next));
        last = next;
    }
    for &premise in tree.premises(last) {
        branch(tree, line, premise, depth + 1, out)?;
    }
    *out += "</details>\n";
    Ok(())
}
