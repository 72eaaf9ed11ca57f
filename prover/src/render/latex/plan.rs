//! Choosing how far to shorten the sequents of a tree: shorter ones need more definitions, and
//! longer ones need more pieces.

use fik_certs::FormulaId;
use rustc_hash::FxHashSet;

use super::contexts::Contexts;
use super::math::{self, Math};
use super::pieces::{self, Cut, Widths};
use crate::render::tokens::Token;
use crate::render::tree::{Justification, Tree, initial};
use crate::render::view::{Member, Role, View};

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
        tree: &'a dyn Tree,
        contexts: &mut Contexts,
        math: &mut Math<'a>,
        ems: f64,
    ) -> Self {
        let lines = 0..tree.line_count();
        let views: Vec<View> = lines.clone().map(|line| tree.view(line)).collect();
        let labels: Vec<f64> =
            lines.map(|line| Label::of(tree.justification(line), math).width).collect();
        let plans = SHARES.map(|share| {
            let mut contexts = contexts.clone();
            let sequents = views.iter().enumerate().map(|(line, view)| {
                let mut view = view.clone();
                if let Some(share) = share.filter(|_| !view.is_compact) {
                    let wanted = if line == 0 { WIDEST } else { share };
                    let soon = soon_principal(&views[line..]);
                    contexts.shorten(&mut view, &soon, [wanted * ems, WIDEST * ems], math);
                }
                view.tokens(&math.speller)
            });
            Self::new(tree, sequents.collect(), &labels, contexts, ems)
        });
        let mut best =
            plans.into_iter().min_by_key(|plan| plan.demerits).expect("there are shares");
        std::mem::swap(contexts, &mut best.contexts);
        best
    }

    fn new(
        tree: &dyn Tree,
        sequents: Vec<Vec<Token<'a>>>,
        labels: &[f64],
        contexts: Contexts,
        ems: f64,
    ) -> Self {
        let widths = sequents.iter().zip(labels);
        let widths = widths.map(|(tokens, &label)| Widths { sequent: math::width(tokens), label });
        let widths: Vec<Widths> = widths.collect();
        let cuts = pieces::cuts(tree, &widths, ems);
        let too_wide = widths.iter().filter(|widths| widths.sequent > WIDEST * ems).count();
        let burden =
            PIECE_BURDEN * cuts.iter().filter(|&&cut| cut != Cut::None).count() + contexts.count();
        Self { sequents, cuts, contexts, demerits: (too_wide, burden) }
    }
}

fn soon_principal(from_here: &[View]) -> FxHashSet<FormulaId> {
    let members = from_here.iter().take(SOON).flat_map(View::all_members);
    members.filter(|member| member.role == Role::Principal).flat_map(Member::formulas).collect()
}

/// A rule's name, as it is set.
pub struct Label {
    pub source: String,
    width: f64,
}

impl Label {
    pub fn of(justification: Justification, math: &mut Math) -> Self {
        let (source, width) = match justification {
            Justification::Open => ("(open)".into(), 3.4),
            Justification::Lemma(lemma) => (format!("(Lemma~{lemma})"), 6.2),
            Justification::Word(name) => (format!("({name})"), 1.2 + 0.45 * name.len() as f64),
            Justification::Logical { sign, side, .. } => {
                (format!("$({}_{})$", math.source(&[sign]), initial(side)), 2.7)
            }
            Justification::Special { tex, ems, .. } => (tex.into(), ems),
        };
        Self { source, width }
    }
}
