//! Random claims. Most plain random formulas are dull, so many are built around what is special in
//! FIK.

use fik_certs::BlockKind;

use super::{ATOMS, Dice};
use crate::term::{Nested, Term};

impl Dice<'_> {
    pub fn atom(&mut self) -> Term {
        Term::Atom(self.pick(&ATOMS).into())
    }

    pub fn term(&mut self, depth: usize) -> Term {
        self.term_where(depth, |_| true)
    }

    /// A formula in which each subformula is `allowed`.
    pub fn term_where(&mut self, depth: usize, allowed: fn(&Term) -> bool) -> Term {
        if depth == 0 || self.below(8) == 0 {
            return match self.below(12) {
                10 => Term::False,
                11 => Term::True,
                _ => self.atom(),
            };
        }
        let a = self.term_where(depth - 1, allowed);
        let whole = match self.below(9) {
            0 | 1 => a.imp(&self.term_where(depth - 1, allowed)),
            2 => a.and(&self.term_where(depth - 1, allowed)),
            3 => a.or(&self.term_where(depth - 1, allowed)),
            4 => a.negated(),
            5 | 6 => a.boxed(),
            _ => a.dia(),
        };
        if allowed(&whole) { whole } else { a }
    }

    pub fn nested(&mut self, depth: usize) -> Nested {
        let (left, right) = (self.some(2, |dice| dice.term(2)), self.some(2, |dice| dice.term(2)));
        let block = |dice: &mut Self| {
            (dice.pick(&[BlockKind::Modal, BlockKind::Implication]), dice.nested(depth - 1))
        };
        Nested { left, right, blocks: if depth > 0 { self.some(2, block) } else { Vec::new() } }
    }

    pub fn claim(&mut self) -> Nested {
        match self.below(9) {
            0 => self.term(5).into(),
            1 => Nested { left: self.some(4, |dice| dice.term(3)), ..self.term(3).into() },
            2 => self.nested(2),
            3 => self.hilbert().1.into(),
            4 => {
                let theorem = self.hilbert().1;
                self.near(&theorem).into()
            }
            5 => self.choices(),
            6 => self.looping(),
            7 => self.inherited_successor(),
            _ => self.chain(),
        }
    }

    /// The same formula with one part changed.
    pub fn near(&mut self, term: &Term) -> Term {
        match (term, self.below(5)) {
            (Term::Box(a), 4) => a.dia(),
            (Term::Dia(a), 4) => a.boxed(),
            (Term::Imp(a, b), 4) => b.imp(a),
            (Term::Box(a), _) => self.near(a).boxed(),
            (Term::Dia(a), _) => self.near(a).dia(),
            (Term::And(a, b), _) => self.near(a).and(b),
            (Term::Or(a, b), _) => a.or(&self.near(b)),
            (Term::Imp(a, b), 0 | 1) => self.near(a).imp(b),
            (Term::Imp(a, b), _) => a.imp(&self.near(b)),
            _ => self.term(1),
        }
    }

    /// A successor's choice of disjunct decides a question in an upper world, which needs guards.
    fn choices(&mut self) -> Nested {
        let (mut left, mut goal) = (Vec::new(), self.term(1));
        for _ in 0..=self.below(2) {
            let (a, b, next) = (self.term(1), self.term(1), self.term(1));
            let deeply = self.one_in(3);
            let wrap = |term: &Term| if deeply { term.dia().dia() } else { term.dia() };
            left.push(wrap(&a.or(&b)));
            for choice in [a, b] {
                let seen = if self.one_in(3) {
                    self.term(1).imp(&wrap(&choice))
                } else {
                    wrap(&choice).negated().negated()
                };
                left.extend((!self.one_in(8)).then(|| seen.and(&next).imp(&goal)));
            }
            left.push(if self.one_in(2) { next.clone() } else { goal.imp(&next) });
            goal = self.pick(&[goal.clone(), goal.negated().negated()]);
        }
        Nested { left, ..goal.into() }
    }

    /// Each upper world asks for another, until one is blocked.
    fn looping(&mut self) -> Nested {
        let left = (0..2 + self.below(2)).map(|index| {
            let atom = Term::Atom(ATOMS[index].into());
            self.pick(&[atom.boxed(), atom.boxed(), atom.dia().imp(&atom)]).imp(&self.pick(&[
                Term::False,
                Term::False,
                atom,
            ]))
        });
        Nested { left: left.collect(), ..self.term(2).into() }
    }

    /// An upper world needs a successor from below, by (inter).
    fn inherited_successor(&mut self) -> Nested {
        let (a, b) = (self.term(2), self.term(1));
        let premise = self.pick(&[
            a.boxed().imp(&b.dia()),
            b.boxed().negated(),
            a.imp(&b).boxed().imp(&b.dia()),
        ]);
        let left =
            vec![self.pick(&[a.dia(), a.boxed(), a.or(&b).boxed()]), premise.imp(&b.boxed())];
        Nested { left, ..self.pick(&[b.boxed(), a.imp(&b).boxed().imp(&b.dia())]).into() }
    }

    /// Many branches meet again, so that the derivation has lemmas.
    fn chain(&mut self) -> Nested {
        let stage = |index: usize| Term::Atom(format!("s{index}"));
        let (length, mut left) = (3 + self.below(3), vec![stage(0)]);
        for index in 0..length {
            let modal = self.one_in(2);
            let [a, b] = ["a", "b"].map(|name| Term::Atom(format!("{name}{index}")));
            left.push(if modal { a.or(&b).dia() } else { a.or(&b) });
            for choice in [a, b] {
                let choice = if modal { choice.dia().negated().negated() } else { choice };
                left.push(stage(index).and(&choice).imp(&stage(index + 1)));
            }
        }
        let changed = self.below(8 * left.len());
        left.get_mut(changed).into_iter().for_each(|term| *term = self.term(2));
        Nested { left, ..stage(length).into() }
    }
}
