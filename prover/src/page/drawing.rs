//! Evidence as the page draws it.

use fik_certs::logics::Evidence;
use serde::Serialize;

use super::failure::Outcome;
use super::reference::LABELLED;
use super::sketch::Board;
use crate::render::escape::escaped;
use crate::render::figure::Figure;
use crate::render::html::markup::markup;
use crate::render::tokens::{Charset::Unicode, Speller};
use crate::render::tree::Tree;
use crate::render::{Style, html};
use crate::report::Exhibit;

/// The most steps of a tree with inference lines, and the most characters across it.
const TREE_STEPS: usize = 40;
const TREE_WIDTH: usize = 220;

/// The characters that a rule's name and the gap to the next premise take.
const MARGIN: usize = 8;

#[derive(Serialize)]
pub struct Drawing {
    /// What `fik show` gives in HTML.
    markup: String,
    /// A small derivation, with inference lines.
    tree: Option<String>,
    /// As the reference names it.
    calculus: Option<String>,
    board: Option<Board>,
}

impl Drawing {
    pub fn of(exhibit: &Exhibit) -> Outcome<Self> {
        let markup = html::evidence(exhibit, Style::default())?;
        let (calculus, board) = match &exhibit.evidence {
            Evidence::Nested(derivation) => (Some(derivation.calculus.to_string()), None),
            Evidence::Countermodel(model) => (None, Some(Board::of(exhibit, model))),
            _ => (Some(LABELLED.into()), None),
        };
        let tree = [false, true].into_iter().find_map(|compact| small_tree(exhibit, compact));
        Ok(Self { markup, tree, calculus, board })
    }
}

/// A compact one hides what its steps do not touch, and so is narrower.
fn small_tree(exhibit: &Exhibit, compact: bool) -> Option<String> {
    if exhibit.size() > TREE_STEPS {
        return None;
    }
    let style = Style { compact, ..Style::default() };
    let figure = Figure::of(exhibit, &html::derivation::ROOM, style).ok()?;
    let Figure::Trees { trees, .. } = figure else { return None };
    let [tree] = &trees[..] else { return None };
    let (markup, width) = inference(&**tree, 0, &Speller::new(exhibit.claim.formulas()));
    (width <= TREE_WIDTH).then_some(markup)
}

/// A line with all that is above it, and the width of that in characters.
fn inference<'a>(tree: &'a dyn Tree, line: usize, speller: &Speller<'a>) -> (String, usize) {
    let premises = tree.premises(line).iter().map(|&premise| inference(tree, premise, speller));
    let (above, widths): (String, Vec<usize>) = premises.unzip();
    let tokens = tree.view(line).tokens(speller);
    let width: usize = tokens.iter().map(|&token| Unicode.token(token).chars().count()).sum();
    let (rule, sequent) = (tree.justification(line).text(Unicode), markup(&tokens, Unicode));
    let markup = format!(
        "<div class=\"inference\"><div class=\"premises\">{above}</div>\
         <div class=\"conclusion\">{sequent}</div><button class=\"rule\">{}</button></div>",
        escaped(&rule)
    );
    (markup, (width + MARGIN).max(widths.iter().sum()))
}
