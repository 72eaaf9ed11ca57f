//! The clauses that make the worlds a frame of the kind asked for, numbered in one of few ways.
//!
//! After the root, the worlds are numbered along `≤`, and in an acyclic frame along R too. Of those
//! that could come next, the one with the most pairs from the earliest worlds does.

use fik_certs::logics::Condition;

use super::demands::Relation::{self, Access, Order};
use super::demands::{Demands, Property};
use super::sat::Lit;
use super::worlds::{Line, Worlds};
use crate::logic::frames::Frames;

/// So many atoms break the ties between worlds that have the same pairs. More would add
/// clauses, and hardly ever break a tie.
const TIE_BREAKERS: usize = 8;

/// A confluence takes a clause for each triple to ask for a witness, and one to offer it.
const BULK_OF_CONFLUENCE: usize = 2;

/// Whenever `x first y second z`, some world is on both `lines(x, z)`.
struct Confluence {
    first: fn(&Worlds, usize, usize) -> Lit,
    second: Relation,
    lines: fn(usize, usize) -> [Line; 2],
    /// The literal that asks for that world, for each `x` and `z`.
    asks: Vec<Vec<Lit>>,
}

pub struct Frame {
    conditions: Vec<Condition>,
    confluences: Vec<Confluence>,
    has_order: bool,
    has_access: bool,
    /// Whether two worlds may each be above the other. With forward confluence, to merge such
    /// worlds keeps forcing, and every condition but two.
    has_clusters: bool,
    is_acyclic: bool,
    tie_breakers: Vec<Property>,
}

impl Frame {
    pub fn new(demands: &Demands, frames: Frames) -> Self {
        use Condition::*;
        let asks = |condition| frames.has(condition);
        let has_order = demands.needs_order;
        let has_access = demands.needs_access || asks(Serial) || asks(Reflexive);
        let forward = asks(ForwardConfluent).then(|| Confluence {
            first: |worlds, x, y| worlds.related(Order, y, x),
            second: Access,
            lines: |x, z| [Line::From(Access, x), Line::From(Order, z)],
            asks: Vec::new(),
        });
        let backward = asks(BackwardConfluent).then(|| Confluence {
            first: |worlds, x, y| worlds.related(Access, x, y),
            second: Order,
            lines: |x, z| [Line::From(Order, x), Line::To(Access, z)],
            asks: Vec::new(),
        });
        let downward = asks(DownwardConfluent).then(|| Confluence {
            first: |worlds, x, y| worlds.related(Order, x, y),
            second: Access,
            lines: |x, z| [Line::From(Access, x), Line::To(Order, z)],
            asks: Vec::new(),
        });
        let confluences = [forward, backward, downward].into_iter().flatten();
        Self {
            conditions: frames.beyond_fik().collect(),
            confluences: confluences.filter(|_| has_order && has_access).collect(),
            has_order,
            has_access,
            has_clusters: has_order
                && (asks(Transitive) || asks(Euclidean) || !asks(ForwardConfluent)),
            is_acyclic: frames.is_acyclic,
            tie_breakers: demands.atoms.iter().take(TIE_BREAKERS).map(|atom| atom.1).collect(),
        }
    }

    /// Whether the root can reach no other world.
    pub fn is_point(&self) -> bool {
        !self.has_order && !self.has_access
    }

    /// About how many clauses there are for each triple of worlds.
    pub fn weight(&self) -> u64 {
        let confluences = BULK_OF_CONFLUENCE * self.confluences.len();
        (usize::from(self.has_order) + confluences + self.conditions.len()) as u64
    }

    /// Takes in the newest world.
    pub fn extend(&mut self, worlds: &mut Worlds) {
        for relation in [Order, Access] {
            worlds.relations[relation as usize].push(Vec::new());
            for (x, y) in worlds.new_pairs() {
                let pair = self.pair(worlds, relation, x, y);
                worlds.relations[relation as usize][x].push(pair);
            }
        }
        if self.has_order {
            transitive(worlds, Order);
            self.number_along_order(worlds);
        }
        self.confluences.iter_mut().for_each(|confluence| confluence.extend(worlds));
        self.conditions.iter().for_each(|&condition| meet(worlds, condition));
        self.break_ties(worlds);
    }

    /// The literal for a pair, which is a constant where the numbering decides it.
    fn pair(&self, worlds: &mut Worlds, relation: Relation, x: usize, y: usize) -> Lit {
        let exists = worlds.exists[x.max(y)];
        let is_open = match relation {
            Order if x == y => return worlds.sat.truth,
            Order if x == 0 && self.has_order && !self.has_access => return exists,
            Order => self.has_order && (x < y || self.has_clusters || self.may_be_below(y)),
            Access => self.has_access && (x < y || !self.is_acyclic),
        };
        if !is_open {
            return !worlds.sat.truth;
        }
        let pair = worlds.sat.literal();
        worlds.sat.clause([!pair, exists]);
        pair
    }

    /// Whether a later world may be strictly below this one.
    fn may_be_below(&self, world: usize) -> bool {
        world == 0 && self.has_access && !self.is_acyclic
    }

    /// Only a pair within a cluster descends, or one into the root.
    fn number_along_order(&self, worlds: &mut Worlds) {
        let x = worlds.count() - 1;
        for y in 0..x {
            let [down, up] = [(x, y), (y, x)].map(|(x, y)| worlds.related(Order, x, y));
            if !self.has_clusters {
                worlds.sat.clause([!down, !up]);
            } else if !self.may_be_below(y) {
                worlds.sat.clause([!down, up]);
            }
            if self.is_acyclic {
                // A cluster is a run of numbers, with no pair of R inside.
                let run = [(x, x - 1), (x - 1, y)].map(|(x, y)| worlds.related(Order, x, y));
                for consequence in run.into_iter().chain([!worlds.related(Access, y, x)]) {
                    worlds.sat.clause([!down, consequence]);
                }
            }
        }
    }

    /// If the last two worlds could change places, the first is no less in the order of a dictionary.
    fn break_ties(&self, worlds: &mut Worlds) {
        let Some(x) = worlds.count().checked_sub(2).filter(|&x| x > 0) else { return };
        let y = x + 1;
        let mut tied = worlds.sat.literal();
        let mut excuses = vec![tied, !worlds.exists[y], worlds.related(Order, x, y)];
        if self.is_acyclic {
            excuses.extend([worlds.related(Access, x, y), worlds.related(Order, x, x - 1)]);
        }
        worlds.sat.clause(excuses);
        let pairs = (0..x).flat_map(|z| [Access, Order].map(|relation| Line::From(relation, z)));
        for line in pairs.chain(self.tie_breakers.iter().copied().map(Line::Has)) {
            let (first, second) = (worlds.on(line, x), worlds.on(line, y));
            let still = worlds.sat.literal();
            worlds.sat.clause([!tied, first, !second]);
            worlds.sat.clause([!tied, first, still]);
            worlds.sat.clause([!tied, !second, still]);
            tied = still;
        }
    }
}

impl Confluence {
    fn extend(&mut self, worlds: &mut Worlds) {
        self.asks.push(Vec::new());
        for (x, z) in worlds.new_pairs() {
            let asks = worlds.sat.literal();
            worlds.request(asks, (self.lines)(x, z));
            self.asks[x].push(asks);
        }
        for (x, y, z) in worlds.new_triples() {
            let (first, second) = ((self.first)(worlds, x, y), worlds.related(self.second, y, z));
            worlds.sat.clause([!first, !second, self.asks[x][z]]);
        }
    }
}

/// The clauses of a condition on one relation that the newest world is in.
fn meet(worlds: &mut Worlds, condition: Condition) {
    let new = worlds.count() - 1;
    let exists = worlds.exists[new];
    match condition {
        Condition::Serial => {
            worlds.request(exists, [Line::From(Access, new), Line::Has(Property::TRUE)]);
        }
        Condition::Reflexive => worlds.sat.clause([!exists, worlds.related(Access, new, new)]),
        Condition::Classical => symmetric(worlds, Order),
        Condition::Symmetric => symmetric(worlds, Access),
        Condition::Transitive => transitive(worlds, Access),
        Condition::Euclidean => {
            for (x, y, z) in worlds.new_triples() {
                let [a, b, c] = [(y, x), (y, z), (x, z)].map(|(x, y)| worlds.related(Access, x, y));
                worlds.sat.clause([!a, !b, c]);
            }
        }
        _ => {}
    }
}

fn symmetric(worlds: &mut Worlds, relation: Relation) {
    for (x, y) in worlds.new_pairs() {
        worlds.sat.clause([!worlds.related(relation, x, y), worlds.related(relation, y, x)]);
    }
}

fn transitive(worlds: &mut Worlds, relation: Relation) {
    for (x, y, z) in worlds.new_triples() {
        let [a, b, c] = [(x, y), (y, z), (x, z)].map(|(x, y)| worlds.related(relation, x, y));
        worlds.sat.clause([!a, !b, c]);
    }
}
