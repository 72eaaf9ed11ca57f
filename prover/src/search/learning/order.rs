//! Which rule, premise and goal the search takes first. That follows from how a claim's formulas
//! share atoms, and not from the order in which they were written.

use std::cmp::Reverse;

use fik_certs::{Formula, FormulaId, Formulas, Sequent, Side};

use super::var::{Expansion, Var};
use super::walk;

/// Impacts count only by their power of this, so that among rules much alike the walk decides.
const IMPACT_BASE: u32 = 4;

/// What a variable commits a world to, at the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Burden {
    Nothing,
    /// Something for each successor that it has anyway.
    Successors,
    /// A further world.
    World,
    Impossible,
}

/// What comes of it if a variable holds.
#[derive(Clone, Copy)]
struct Effect {
    burden: Burden,
    /// How many occurrences of atoms it contradicts, whichever premises are chosen.
    impact: u32,
    /// How many it contradicts with the premises that contradict most.
    peak: u32,
}

/// Rules that contradict more come first, as they leave the least to be decided.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    impact: Reverse<u32>,
    /// Whether no premise contradicts twice as much as another. One that does is likely shared
    /// with another rule, and nogoods recur less if others are decided between those two.
    is_even: bool,
    place: u32,
}

pub struct Order {
    places: Vec<u32>,
    is_conclusion: Vec<bool>,
    /// By formula, and then by side.
    effects: Vec<[Effect; 2]>,
}

impl Order {
    pub fn of(table: &Formulas, sequent: &Sequent) -> Self {
        let places = walk::places(table.entries());
        let is_conclusion = conclusions(table, sequent);
        let mut this = Self { effects: Vec::with_capacity(places.len()), places, is_conclusion };
        for (id, [left, right]) in (0..).map(FormulaId).zip(occurrences(table, sequent)) {
            this.effects.push([
                this.work_out(table, Side::Left, id, right),
                this.work_out(table, Side::Right, id, left),
            ]);
        }
        this
    }

    /// A formula's place on the walk, which is after those of its parts.
    pub fn place(&self, var: Var) -> u32 {
        var.formula().map_or(u32::MAX, |(_, id)| self.places[id.index()])
    }

    pub fn rank(&self, var: Var) -> Rank {
        let Effect { impact, peak, .. } = self.effect(var);
        let power = impact.checked_ilog(IMPACT_BASE).map_or(0, |power| power + 1);
        Rank { impact: Reverse(power), is_even: peak / 2 < impact.max(1), place: self.place(var) }
    }

    /// The premise that commits a world to least is the likeliest to serve, and is tried first.
    pub fn sort_premises(&self, premises: &mut [Var]) {
        premises.sort_by_key(|&premise| {
            let Effect { burden, impact, .. } = self.effect(premise);
            (burden, impact, self.place(premise))
        });
    }

    /// Parts come before wholes, as they are quicker to settle. The claim's conclusions come last,
    /// so that the worlds above them inherit what its premises yield, and need not each find it.
    pub fn sort_goals(&self, goals: &mut [Var]) {
        let is_conclusion =
            |var: Var| var.formula().is_none_or(|(_, f)| self.is_conclusion[f.index()]);
        goals.sort_unstable_by_key(|&goal| (is_conclusion(goal), self.place(goal), goal));
    }

    fn effect(&self, var: Var) -> Effect {
        match var.formula() {
            Some((side, id)) => self.effects[id.index()][side as usize],
            None => Effect { burden: Burden::World, impact: 0, peak: 0 },
        }
    }

    /// The effect of a formula that occurs `opposed` times on the other side, from its parts'.
    fn work_out(&self, table: &Formulas, side: Side, id: FormulaId, opposed: u32) -> Effect {
        use Side::{Left, Right};
        let both = |a, b| {
            let (a, b) = (self.effect(a), self.effect(b));
            Effect {
                burden: a.burden.max(b.burden),
                impact: a.impact.saturating_add(b.impact),
                peak: a.peak.saturating_add(b.peak),
            }
        };
        match (Var::on(side, id).expansion(table), side, &table[id]) {
            (Expansion::Both(a, b), ..) => both(a, b),
            (Expansion::Either(a, b), ..) => {
                let (a, b) = (self.effect(a), self.effect(b));
                Effect {
                    burden: a.burden.min(b.burden),
                    impact: a.impact.min(b.impact),
                    peak: a.peak.max(b.peak),
                }
            }
            (_, Right, &Formula::Imp(a, b)) => {
                Effect { burden: Burden::World, ..both(Var::left(a), Var::right(b)) }
            }
            (_, Right, &Formula::Box(a)) | (_, Left, &Formula::Dia(a)) => {
                Effect { burden: Burden::World, ..self.effect(Var::on(side, a)) }
            }
            (_, Left, &Formula::Box(a)) | (_, Right, &Formula::Dia(a)) => {
                Effect { burden: Burden::Successors, ..self.effect(Var::on(side, a)) }
            }
            (_, Left, Formula::False) | (_, Right, Formula::True) => {
                Effect { burden: Burden::Impossible, impact: u32::MAX, peak: 0 }
            }
            (.., Formula::Atom(_)) => {
                Effect { burden: Burden::Nothing, impact: opposed, peak: opposed }
            }
            _ => Effect { burden: Burden::Nothing, impact: 0, peak: 0 },
        }
    }
}

/// How often each formula occurs in a sequent, by the side on which it would come to stand.
fn occurrences(table: &Formulas, sequent: &Sequent) -> Vec<[u32; 2]> {
    let mut counts = vec![[0_u32; 2]; table.entries().len()];
    for (side, formula) in sequent.nodes.iter().flat_map(|node| node.formulas()) {
        counts[formula.index()][side as usize] += 1;
    }
    for (index, formula) in table.entries().iter().enumerate().rev() {
        for (place, part) in formula.parts().enumerate() {
            let mut more = counts[index];
            if place == 0 && matches!(formula, Formula::Imp(..)) {
                more.reverse();
            }
            for (count, more) in counts[part.index()].iter_mut().zip(more) {
                *count = count.saturating_add(more);
            }
        }
    }
    counts
}

/// Which formulas occur on the right of a sequent, and within no antecedent.
fn conclusions(table: &Formulas, sequent: &Sequent) -> Vec<bool> {
    let mut marks = vec![false; table.entries().len()];
    sequent.nodes.iter().flat_map(|node| &node.right).for_each(|id| marks[id.index()] = true);
    for (index, formula) in table.entries().iter().enumerate().rev() {
        for part in formula.parts().skip(usize::from(matches!(formula, Formula::Imp(..)))) {
            marks[part.index()] |= marks[index];
        }
    }
    marks
}
