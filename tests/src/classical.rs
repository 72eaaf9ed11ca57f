//! A plain decider for the classical modal cube, by elimination of types.
//!
//! A type gives a value to each atom and modal subformula, and so to every subformula.

use std::collections::BTreeSet;

use fik_certs::logics::Condition::{Euclidean, Reflexive, Serial, Symmetric, Transitive};
use fik_certs::logics::Logic;

use crate::term::Term;

/// With more atoms and modal subformulas than this, there are too many types.
const MOST_PARTS: usize = 9;

/// Bits stand for modal subformulas.
#[derive(Clone, Copy)]
struct Type {
    /// Those that speak of every successor: a true box, or a false diamond.
    universal: u32,
    /// Those whose wish this type fulfils as a successor, if they speak of every successor.
    obeys: u32,
    refutes: bool,
}

/// None if the formula is too large.
pub fn is_valid(term: &Term, logic: Logic) -> Option<bool> {
    let mut parts = BTreeSet::new();
    collect(term, &mut parts);
    let parts = Vec::from_iter(parts);
    (parts.len() <= MOST_PARTS).then_some(())?;
    let bits = |test: &dyn Fn(&Term) -> bool| {
        (0..).zip(&parts).map(|(i, part)| u32::from(test(part)) << i).sum::<u32>()
    };
    let modal: u32 = bits(&|part| !matches!(part, Term::Atom(_)));
    let of_values = |values: u32| {
        let holds = |term: &Term| value(term, &parts, values);
        Type {
            universal: modal & bits(&|part| holds(part) == matches!(part, Term::Box(_))),
            obeys: bits(&|part| match part {
                Term::Box(a) => holds(a),
                Term::Dia(a) => !holds(a),
                _ => false,
            }),
            refutes: !holds(term),
        }
    };
    let cube = Cube { logic, modal, types: (0..1 << parts.len()).map(of_values).collect() };
    Some(!if logic.has(Euclidean) { cube.has_euclidean_model() } else { cube.has_model() })
}

struct Cube {
    logic: Logic,
    modal: u32,
    types: Vec<Type>,
}

impl Cube {
    /// Whether these successors do all that a world of this type asks of some successor.
    fn suffice(&self, world: Type, successors: impl Iterator<Item = Type>) -> bool {
        let (count, witnessed) = successors.fold((0, 0), |(n, bits), t| (n + 1, bits | !t.obeys));
        self.modal & !world.universal & !witnessed == 0 && (count > 0 || !self.logic.has(Serial))
    }

    fn has_model(&self) -> bool {
        let has = |condition| self.logic.has(condition);
        let one_way = |s: Type, t: Type| {
            may_see(s, t) && (!has(Transitive) || s.universal & !t.universal == 0)
        };
        let sees = |s, t| one_way(s, t) && (!has(Symmetric) || one_way(t, s));
        let mut alive = self.types.clone();
        alive.retain(|&s| !has(Reflexive) || may_see(s, s));
        loop {
            let before = alive.clone();
            alive.retain(|&s| self.suffice(s, before.iter().copied().filter(|&t| sees(s, t))));
            if alive.len() == before.len() {
                return alive.iter().any(|s| s.refutes);
            }
        }
    }

    /// Such a model is a lone world, a cluster, or a root that sees a part of a cluster.
    fn has_euclidean_model(&self) -> bool {
        let has = |condition| self.logic.has(condition);
        let mut roots = self.types.iter().copied().filter(|s| s.refutes);
        let cluster = |universal| {
            let members = self.types.iter().copied();
            Vec::from_iter(members.filter(|&t| t.universal == universal && may_see(t, t)))
        };
        let kinds = BTreeSet::from_iter(self.types.iter().map(|t| t.universal));
        let mut clusters = Vec::from_iter(kinds.into_iter().map(cluster));
        clusters.retain(|all| all.first().is_some_and(|&t| self.suffice(t, all.iter().copied())));
        let is_below = |root: Type, cluster: &Vec<Type>| {
            let seen = || cluster.iter().copied().filter(|&t| may_see(root, t));
            (!has(Transitive) || root.universal == cluster[0].universal)
                && self.suffice(root, seen())
        };
        clusters.iter().flatten().any(|t| t.refutes)
            || !has(Reflexive)
                && roots.any(|root| {
                    self.suffice(root, [].into_iter())
                        || !has(Symmetric) && clusters.iter().any(|cluster| is_below(root, cluster))
                })
    }
}

fn may_see(world: Type, successor: Type) -> bool {
    world.universal & !successor.obeys == 0
}

fn collect(term: &Term, parts: &mut BTreeSet<Term>) {
    match term {
        Term::False | Term::True => {}
        Term::And(a, b) | Term::Or(a, b) | Term::Imp(a, b) => {
            [a, b].into_iter().for_each(|it| collect(it, parts))
        }
        Term::Atom(_) => _ = parts.insert(term.clone()),
        Term::Box(a) | Term::Dia(a) => {
            parts.insert(term.clone());
            collect(a, parts);
        }
    }
}

fn value(term: &Term, parts: &[Term], values: u32) -> bool {
    let holds = |term: &Term| value(term, parts, values);
    match term {
        Term::False => false,
        Term::True => true,
        Term::And(a, b) => holds(a) && holds(b),
        Term::Or(a, b) => holds(a) || holds(b),
        Term::Imp(a, b) => !holds(a) || holds(b),
        _ => values >> parts.binary_search(term).unwrap() & 1 == 1,
    }
}
