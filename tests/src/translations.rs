//! Some logics inside FIK, whose engines share no code with the chase. The translations are in no
//! paper, so they serve only as oracles.

use fik_certs::logics::{Condition, Logic};

use crate::term::Term;

pub const TRANSLATED: [Logic; 4] = [
    Logic::CK,
    Logic::CK.with(Condition::Infallible),
    Logic::FIK.with(Condition::Reflexive),
    Logic::FIK.with(Condition::Serial),
];

/// A formula that is valid in FIK just if this one is valid in one of the logics above.
pub fn into_fik(term: &Term, logic: Logic) -> Term {
    match TRANSLATED.iter().position(|&translated| translated == logic).unwrap() {
        0 => constructive(term),
        1 => constructive(&assuming(&Term::False.dia().negated(), term)),
        2 => reflexive(term),
        _ => assuming(&Term::True.dia(), term),
    }
}

fn constructive(term: &Term) -> Term {
    let fallible = Term::Atom("fallible".into());
    match term {
        Term::False => fallible,
        Term::Atom(_) => term.or(&fallible),
        Term::Box(a) => constructive(a).boxed().boxed().or(&fallible),
        Term::Dia(a) => constructive(a).dia().boxed().or(&fallible),
        _ => in_parts(term, constructive),
    }
}

fn reflexive(term: &Term) -> Term {
    match term {
        Term::Box(a) => reflexive(a).and(&reflexive(a).boxed()),
        Term::Dia(a) => reflexive(a).or(&reflexive(a).dia()),
        _ => in_parts(term, reflexive),
    }
}

fn in_parts(term: &Term, translate: fn(&Term) -> Term) -> Term {
    match term {
        Term::And(a, b) => translate(a).and(&translate(b)),
        Term::Or(a, b) => translate(a).or(&translate(b)),
        Term::Imp(a, b) => translate(a).imp(&translate(b)),
        _ => term.clone(),
    }
}

/// With a premise at every world that the formula can speak of.
fn assuming(premise: &Term, term: &Term) -> Term {
    let premises = std::iter::successors(Some(premise.clone()), |premise| Some(premise.boxed()));
    premises.take(depth(term) + 1).fold(term.clone(), |rest, premise| premise.imp(&rest))
}

fn depth(term: &Term) -> usize {
    match term {
        Term::False | Term::True | Term::Atom(_) => 0,
        Term::And(a, b) | Term::Or(a, b) | Term::Imp(a, b) => depth(a).max(depth(b)),
        Term::Box(a) | Term::Dia(a) => 1 + depth(a),
    }
}
