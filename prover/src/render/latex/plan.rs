//! Choosing how far to shorten the sequents of a tree: shorter ones need more definitions, and
//! longer ones need more pieces.

use fik_certs::Rule;

use super::contexts::Contexts;
use super::math::{self, Math};
use super::pieces::{self, Cut, Widths};
use crate::render::rule_name;
use crate::render::tokens::Token;
use crate::render::tree::{Line, Spot, Tree};
use crate::render::view::View;

/// The shares of a line that are tried as the most for a sequent. `None` leaves all whole.
const SHARES: [Option<f64>; 5] = [None, Some(WIDEST), Some(0.6), Some(0.42), Some(0.3)];
const WIDEST: f64 = 0.8;

/// A further piece burdens the reader as much as so many definitions.
const PIECE_BURDEN: usize = 5;

/// A formula that is principal within this many steps is not put under a name if it can be helped.
const SOON: usize = 6;

pub struct Plan<'a> {
    pub sequents: Vec<Vec<Token<'a>>>,
    pub cuts: Vec<Cut>,
    contexts: Contexts,
    /// How many sequents are too wide, and then the burden.
    demerits: (usize, usize),
}

impl<'a> Plan<'a> {
    pub fn best(
        tree: &Tree,
        views: &[View],
        contexts: &mut Contexts,
        math: &mut Math<'a>,
        ems: f64,
        compact: bool,
    ) -> Self {
        // A compact view has lost its context, which therefore cannot be named. The first is whole.
        let whole = if compact { 1 } else { tree.len() };
        let plans = SHARES.map(|share| {
            let (mut views, mut contexts) = (views.to_vec(), contexts.clone());
            for (index, view) in views.iter_mut().enumerate().take(whole) {
                let Some(share) = share else { break };
                let principal = tree[index..]
                    .iter()
                    .take(SOON)
                    .flat_map(|line| line.principal(math.speller.table));
                let soon = principal
                    .filter_map(
                        |spot| if let Spot::Formula(_, _, f) = spot { Some(f) } else { None },
                    )
                    .collect();
                let wanted = if index == 0 { WIDEST } else { share };
                contexts.shorten(
                    view,
                    &tree[index].sequent,
                    &soon,
                    [wanted * ems, WIDEST * ems],
                    math,
                );
            }
            Self::new(
                tree,
                views.iter().map(|view| view.tokens(&math.speller)).collect(),
                contexts,
                ems,
            )
        });
        let mut best =
            plans.into_iter().min_by_key(|plan| plan.demerits).expect("there are shares");
        std::mem::swap(contexts, &mut best.contexts);
        best
    }

    fn new(tree: &Tree, sequents: Vec<Vec<Token<'a>>>, contexts: Contexts, ems: f64) -> Self {
        let widths = tree
            .iter()
            .zip(&sequents)
            .map(|(line, tokens)| Widths { sequent: math::width(tokens), label: label(line).1 });
        let widths: Vec<Widths> = widths.collect();
        let cuts = pieces::cuts(tree, &widths, ems);
        let too_wide = widths.iter().filter(|widths| widths.sequent > WIDEST * ems).count();
        let burden =
            PIECE_BURDEN * cuts.iter().filter(|&&cut| cut != Cut::None).count() + contexts.count();
        Self { sequents, cuts, contexts, demerits: (too_wide, burden) }
    }
}

/// A rule's label, and its width.
pub fn label(line: &Line) -> (String, f64) {
    let Some(step) = line.step else { return ("(open)".into(), 3.4) };
    match (&step.rule, rule_name(&step.rule)) {
        (Rule::Lemma(lemma, _), _) => (format!("(Lemma~{lemma})"), 6.2),
        (Rule::ImpR1(_), _) => (r"$(\supset_{R_1}')$".into(), 3.1),
        (_, (Some(symbol), side)) => {
            (format!("$({}_{side})$", math::symbol_source(symbol).trim_end()), 2.7)
        }
        (_, (None, name)) => (format!("({name})"), 1.2 + 0.45 * name.len() as f64),
    }
}
