//! Random derivations in D_FIK.

use super::Dice;
use crate::term::Term;

/// No line grows past this many characters.
const LONGEST: usize = 600;

#[derive(Default)]
struct Lines(Vec<(Term, String)>);

impl Lines {
    fn add(&mut self, term: Term, reason: impl ToString) -> usize {
        self.0.push((term, reason.to_string()));
        self.0.len()
    }

    fn term(&self, number: usize) -> Term {
        self.0[number - 1].0.clone()
    }

    /// Adds `line ⊃ result` for some reason, and then `result`.
    fn infer(&mut self, line: usize, result: Term, reason: &str) -> usize {
        let major = self.add(self.term(line).imp(&result), reason);
        self.add(result, format!("MP {line} {major}"))
    }

    /// Adds what follows from two lines in IPL.
    fn combine(&mut self, first: usize, second: usize, result: Term) -> usize {
        let major = self.infer(first, self.term(second).imp(&result), "IPL");
        self.add(result, format!("MP {major} {second}"))
    }

    fn necessitate(&mut self, line: usize) -> usize {
        self.add(self.term(line).boxed(), format!("NEC {line}"))
    }
}

impl Dice<'_> {
    /// The text of a derivation, and the theorem that it ends in.
    pub fn hilbert(&mut self) -> (String, Term) {
        let mut lines = Lines::default();
        let mut last = self.axiom(&mut lines);
        for _ in 0..self.below(5) {
            if lines.term(last).to_string().len() < LONGEST / 2 {
                last = self.consequence(&mut lines, last);
            }
        }
        let text = lines
            .0
            .iter()
            .zip(1..)
            .map(|((term, reason), number)| format!("{number}. {term} ; {reason}\n"));
        (text.collect(), lines.term(last))
    }

    fn axiom(&mut self, lines: &mut Lines) -> usize {
        let (a, b) = (self.term(2), self.term(1));
        let (term, reason) = match self.below(9) {
            0 => (a.or(&b).boxed().imp(&a.dia().imp(&b.boxed()).imp(&b.boxed())), "wCD"),
            1 => (a.imp(&b).boxed().imp(&a.boxed().imp(&b.boxed())), "Kbox"),
            2 => (a.imp(&b).boxed().imp(&a.dia().imp(&b.dia())), "Kdia"),
            3 => (a.or(&b).dia().imp(&a.dia().or(&b.dia())), "DP"),
            4 => (Term::False.dia().negated(), "N"),
            5 => (a.and(&b).imp(&b), "IPL"),
            6 => (a.imp(&b.or(&a)), "IPL"),
            7 => (a.imp(&a.negated().negated()), "IPL"),
            _ => (a.or(&a.negated()).negated().negated(), "IPL"),
        };
        lines.add(term, reason)
    }

    fn consequence(&mut self, lines: &mut Lines, line: usize) -> usize {
        let (term, c) = (lines.term(line), self.term(1));
        match (&term, self.below(7)) {
            (Term::Imp(a, b), 0) => {
                let boxed = lines.necessitate(line);
                lines.infer(boxed, a.boxed().imp(&b.boxed()), "Kbox")
            }
            (Term::Imp(a, b), 1) => {
                let boxed = lines.necessitate(line);
                lines.infer(boxed, a.dia().imp(&b.dia()), "Kdia")
            }
            (Term::Imp(a, b), 2) => lines.infer(line, b.imp(&c).imp(&a.imp(&c)), "IPL"),
            (Term::Imp(a, b), 3) => lines.infer(line, a.or(&c).imp(&c.or(b)), "IPL"),
            (_, 4) => {
                let other = self.axiom(lines);
                lines.combine(line, other, term.and(&lines.term(other)))
            }
            (_, 5) => lines.infer(line, term.imp(&c).imp(&c), "IPL"),
            _ => lines.necessitate(line),
        }
    }
}
