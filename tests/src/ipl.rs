//! A decider for intuitionistic propositional logic: Dyckhoff's contraction-free calculus, which
//! has nothing in common with either engine.

use crate::term::Term::{self, And, Atom, False, Imp, Or, True};

pub fn is_valid(term: &Term) -> bool {
    proves(&[], term)
}

fn proves(context: &[Term], goal: &Term) -> bool {
    // Whether a goal follows when one formula of the context gives way to some others.
    let with = |index: usize, new: &[&Term], goal: &Term| {
        let kept = context.iter().enumerate().filter(|&(other, _)| other != index);
        let context: Vec<Term> = kept.map(|(_, term)| term).chain(new.to_vec()).cloned().collect();
        proves(&context, goal)
    };
    // The invertible rules come first, and need no second try.
    for (i, term) in context.iter().enumerate() {
        return match term {
            False => true,
            And(a, b) => with(i, &[a, b], goal),
            Or(a, b) => with(i, &[a], goal) && with(i, &[b], goal),
            Imp(antecedent, c) => match &**antecedent {
                True => with(i, &[c], goal),
                Atom(_) if context.contains(antecedent) => with(i, &[c], goal),
                And(a, b) => with(i, &[&a.imp(&b.imp(c))], goal),
                Or(a, b) => with(i, &[&a.imp(c), &b.imp(c)], goal),
                _ => continue,
            },
            _ => continue,
        };
    }
    let by_nested_implication = |(i, term): (usize, &Term)| {
        let Imp(antecedent, c) = term else { return false };
        let Imp(a, b) = &**antecedent else { return false };
        with(i, &[a, &b.imp(c)], b) && with(i, &[c], goal)
    };
    match goal {
        True => true,
        And(a, b) => proves(context, a) && proves(context, b),
        Imp(a, b) => with(context.len(), &[a], b),
        Or(a, b) if proves(context, a) || proves(context, b) => true,
        _ => context.contains(goal) || context.iter().enumerate().any(by_nested_implication),
    }
}
