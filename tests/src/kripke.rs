//! Models and forcing straight from the definitions, with no thought of speed: a third opinion.

use std::collections::BTreeSet;

use fik_certs::logics::{Condition, Countermodel, Logic};
use fik_certs::{BlockKind, Claim, Formula, Model};

use crate::term::{Nested, Term};

#[derive(Clone, Debug)]
pub struct Kripke {
    /// Reflexive and transitive.
    pub order: Vec<Vec<bool>>,
    pub access: Vec<Vec<bool>>,
    pub atoms: Vec<BTreeSet<String>>,
    pub fallible: Vec<bool>,
}

impl Kripke {
    pub fn new(size: usize, order: &[(usize, usize)], access: &[(usize, usize)]) -> Self {
        let matrix = |pairs: &[(usize, usize)]| -> Vec<Vec<bool>> {
            (0..size).map(|x| (0..size).map(|y| pairs.contains(&(x, y))).collect()).collect()
        };
        let mut model = Self {
            order: matrix(order),
            access: matrix(access),
            atoms: vec![BTreeSet::new(); size],
            fallible: vec![false; size],
        };
        for via in 0..size {
            model.order[via][via] = true;
            for (x, y) in model.pairs() {
                model.order[x][y] |= model.order[x][via] && model.order[via][y];
            }
        }
        model
    }

    /// A certificate's model, if its numbers are in range and its lists in order.
    pub fn of(claim: &Claim, model: &Model) -> Option<Self> {
        let size = model.worlds.len();
        let (mut order, mut access, mut atoms) = (Vec::new(), Vec::new(), Vec::new());
        for (x, world) in model.worlds.iter().enumerate() {
            order.extend(world.above.iter().map(|y| (x, y.index())));
            access.extend(world.successors.iter().map(|y| (x, y.index())));
            let names =
                world.atoms.iter().map(|id| match claim.formulas().entries().get(id.index()) {
                    Some(Formula::Atom(name)) => Some(name.to_string()),
                    _ => None,
                });
            atoms.push(
                names.collect::<Option<_>>().filter(|_| world.atoms.is_sorted_by(|a, b| a < b))?,
            );
        }
        let is_proper = |pairs: &[(usize, usize)]| {
            pairs.is_sorted_by(|a, b| a < b) && pairs.iter().all(|pair| pair.1 < size)
        };
        (model.root.index() < size && is_proper(&order) && is_proper(&access))
            .then(|| Self { atoms, ..Self::new(size, &order, &access) })
    }

    /// The same with fallible worlds, each of which must list every atom.
    pub fn general(
        claim: &Claim,
        Countermodel { model, fallible, .. }: &Countermodel,
    ) -> Option<Self> {
        let mut kripke = Self::of(claim, model).filter(|_| fallible.is_sorted_by(|a, b| a < b))?;
        let atoms = claim.formulas().entries().iter().filter(|f| matches!(f, Formula::Atom(_)));
        for world in fallible {
            *kripke.fallible.get_mut(world.index())? = true;
            (kripke.atoms[world.index()].len() == atoms.clone().count()).then_some(())?;
        }
        Some(kripke)
    }

    pub fn worlds(&self) -> std::ops::Range<usize> {
        0..self.order.len()
    }

    pub fn pairs(&self) -> Vec<(usize, usize)> {
        self.worlds().flat_map(|x| self.worlds().map(move |y| (x, y))).collect()
    }

    pub fn above(&self, x: usize) -> impl Iterator<Item = usize> {
        self.worlds().filter(move |&y| self.order[x][y])
    }

    pub fn successors(&self, x: usize) -> impl Iterator<Item = usize> {
        self.worlds().filter(move |&y| self.access[x][y])
    }

    pub fn is_hereditary(&self) -> bool {
        self.worlds().all(|x| self.above(x).all(|y| self.atoms[x].is_subset(&self.atoms[y])))
    }

    /// Some `x` and `y` with `z ≤ x` and `R z y`, but no `t` with `R x t` and `y ≤ t`.
    pub fn confluence_gap(&self) -> Option<(usize, usize)> {
        self.pairs().into_iter().find(|&(x, y)| {
            self.worlds().any(|z| self.order[z][x] && self.access[z][y])
                && !self.successors(x).any(|t| self.order[y][t])
        })
    }

    /// A pair of R that would bring the model nearer to a condition on R, unless it meets that.
    pub fn missing_pair(&self, condition: Condition) -> Option<(usize, usize)> {
        let Self { order, access, .. } = self;
        let some = |holds: &dyn Fn(usize) -> bool| self.worlds().any(holds);
        let helps = |x: usize, z: usize| match condition {
            Condition::ForwardConfluent => {
                some(&|y| order[y][x] && access[y][z]) && !some(&|t| access[x][t] && order[z][t])
            }
            Condition::BackwardConfluent => {
                some(&|y| access[x][y] && order[y][z]) && !some(&|t| order[x][t] && access[t][z])
            }
            Condition::DownwardConfluent => {
                some(&|y| order[x][y] && access[y][z]) && !some(&|t| access[x][t] && order[t][z])
            }
            Condition::Serial => !some(&|y| access[x][y]),
            Condition::Reflexive => x == z,
            Condition::Symmetric => access[z][x],
            Condition::Transitive => some(&|y| access[x][y] && access[y][z]),
            Condition::Euclidean => some(&|y| access[y][x] && access[y][z]),
            _ => false,
        };
        self.pairs().into_iter().find(|&(x, z)| !access[x][z] && helps(x, z))
    }

    pub fn is_model_of(&self, logic: Logic) -> bool {
        let spreads = |x: usize| {
            self.successors(x).next().is_some()
                && self.above(x).chain(self.successors(x)).all(|y| self.fallible[y])
        };
        let meets = |condition| match condition {
            Condition::Infallible => !self.fallible.contains(&true),
            Condition::Classical => self.worlds().all(|x| self.above(x).all(|y| self.order[y][x])),
            _ => self.missing_pair(condition).is_none(),
        };
        self.is_hereditary()
            && self.worlds().all(|x| !self.fallible[x] || spreads(x))
            && logic.conditions().all(meets)
    }

    /// Whether each world forces a formula. With forward confluence, `◇` need not look up.
    pub fn forcing(&self, term: &Term) -> Vec<bool> {
        let each = |holds: &dyn Fn(usize) -> bool| self.worlds().map(holds).collect();
        match term {
            Term::False => self.fallible.clone(),
            Term::True => each(&|_| true),
            Term::Atom(name) => each(&|w| self.fallible[w] || self.atoms[w].contains(name)),
            Term::And(a, b) | Term::Or(a, b) | Term::Imp(a, b) => {
                let (a, b) = (self.forcing(a), self.forcing(b));
                each(&|w| match term {
                    Term::And(..) => a[w] && b[w],
                    Term::Or(..) => a[w] || b[w],
                    _ => self.above(w).all(|v| !a[v] || b[v]),
                })
            }
            Term::Box(a) => {
                let a = self.forcing(a);
                each(&|w| self.above(w).all(|v| self.successors(v).all(|u| a[u])))
            }
            Term::Dia(a) => {
                let a = self.forcing(a);
                each(&|w| self.above(w).all(|v| self.successors(v).any(|u| a[u])))
            }
        }
    }

    pub fn forces(&self, w: usize, sequent: &Nested) -> bool {
        self.fallible[w]
            || sequent.left.iter().any(|term| !self.forcing(term)[w])
            || sequent.right.iter().any(|term| self.forcing(term)[w])
            || sequent.blocks.iter().any(|(kind, inner)| match kind {
                BlockKind::Modal => self.successors(w).all(|v| self.forces(v, inner)),
                BlockKind::Implication => self.above(w).all(|v| self.forces(v, inner)),
            })
    }
}
