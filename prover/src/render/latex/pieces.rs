//! Cutting a tree into pieces that fit a page.

use crate::render::tree::Tree;

/// The most lines, one above the other, in a piece.
const TALLEST: usize = 24;

/// In ems: between two premises, a rule's overhang on each side, and a piece's name.
const GAP: f64 = 1.8;
const OVERHANG: f64 = 0.5;
const NAME: f64 = 2.0;

/// How a line appears as a premise.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cut {
    /// With all that is above it.
    None,
    /// As its sequent, under the name of a piece.
    Sequent,
    /// As the name alone.
    Name,
}

/// The widths of a line's sequent and of its rule's label.
#[derive(Clone, Copy)]
pub struct Widths {
    pub sequent: f64,
    pub label: f64,
}

/// The room that a tree takes, and where its conclusion is within it.
#[derive(Clone, Copy, Default)]
struct Extent {
    width: f64,
    start: f64,
    end: f64,
    height: usize,
}

/// Where to cut, so that no piece is wider than `most`. It works from the leaves down.
pub fn cuts(tree: &dyn Tree, widths: &[Widths], most: f64) -> Vec<Cut> {
    let mut cuts = vec![Cut::None; tree.line_count()];
    let mut extents = vec![Extent::default(); tree.line_count()];
    for index in (0..tree.line_count()).rev() {
        let premises = tree.premises(index);
        let extent = |premise: usize, cut: Cut| match cut {
            Cut::None => extents[premise],
            Cut::Sequent => Extent::line(widths[premise].sequent + 2.0 * OVERHANG, 2),
            Cut::Name => Extent::line(NAME, 1),
        };
        let ways = |which: usize| match premises.get(which) {
            Some(_) => &[Cut::None, Cut::Sequent, Cut::Name][..],
            None => &[Cut::None][..],
        };
        let choices =
            ways(0).iter().flat_map(|&first| ways(1).iter().map(move |&second| [first, second]));
        let whole = |choice: &[Cut; 2]| {
            let above = premises.iter().zip(choice).map(|(&premise, &cut)| extent(premise, cut));
            Extent::inference(&above.collect::<Vec<_>>(), widths[index])
        };
        // The fewest pieces, then the fewest hidden sequents, then the most room for what is below.
        let rank = |choice: &[Cut; 2]| {
            let count = |least| choice.iter().filter(|&&cut| cut >= least).count();
            let Extent { width, height, .. } = whole(choice);
            (width > most || height > TALLEST, count(Cut::Sequent), count(Cut::Name), width as u32)
        };
        let best = choices.min_by_key(rank).unwrap_or([Cut::None; 2]);
        extents[index] = whole(&best);
        premises.iter().zip(best).for_each(|(&premise, cut)| cuts[premise] = cut);
    }
    cuts
}

impl Extent {
    fn line(width: f64, height: usize) -> Self {
        Self { width, start: 0.0, end: width, height }
    }

    /// The conclusion is centred under the conclusions of the premises, and the label follows the
    /// longer of the two.
    fn inference(premises: &[Self], widths: Widths) -> Self {
        let above = premises.iter().copied().reduce(|a, b| Self {
            width: a.width + GAP + b.width,
            start: a.start,
            end: a.width + GAP + b.end,
            height: a.height.max(b.height),
        });
        let above = above.unwrap_or_default();
        let (centre, half) = ((above.start + above.end) / 2.0, widths.sequent / 2.0 + OVERHANG);
        let shift = (half - centre).max(0.0);
        let right = above.width.max(above.end.max(centre + half) + widths.label);
        Self {
            width: shift + right,
            start: shift + centre - half,
            end: shift + centre + half,
            height: above.height + 1,
        }
    }
}
