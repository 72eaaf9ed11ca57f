//! Claims in other spellings, and text that is nearly a claim.

use super::Dice;
use crate::term::{Nested, Term};

const SPELLINGS: [(&str, &str); 13] = [
    ("~", r"¬ \neg \lnot"),
    ("[]", r"□ ◻ ☐ \Box \square box BOX"),
    ("<>", r"◇ ◊ ♢ ⋄ \Diamond \lozenge dia Dia"),
    ("&", r"& ∧ \wedge \land /\ && ^"),
    ("|", r"| ∨ \vee \lor \/ || v"),
    ("->", r"-> ⊃ → \supset \to \rightarrow =>"),
    ("true", r"⊤ \top $true True"),
    ("false", r"⊥ \bot $false FALSE"),
    ("|-", r"|- ⊢ ⇒ \vdash \Rightarrow |="),
    ("<", r"< ⟨ \langle"),
    (">", r"> ⟩ \rangle"),
    ("(", r"( \left( \bigl("),
    (")", r") \right) \,)"),
];

const FRAGMENTS: [&str; 50] = [
    "&",
    "\\\\",
    "⇒",
    "~",
    "'",
    "#1",
    "\\def\\x",
    "\\x",
    "\\begin{align}",
    "\t",
    "p",
    "q_1",
    "p₁",
    "φ",
    "_{",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    ",",
    "<->",
    "$",
    "\\",
    "%",
    "#",
    "\n",
    "\r",
    ":",
    ";",
    ".",
    "fof(a,axiom,",
    "qmf(1,conjecture,",
    ").",
    "#box:",
    "<~>",
    "'a b'",
    "/*",
    "*/",
    "1. ",
    "; IPL\n",
    "; MP 1 2\n",
    "{\"claim\":\"",
    "\",\"steps\":[{\"sequent\":\"",
    "\",\"rule\":\"id\"}]}",
    "\u{feff}",
    "\\hspace{",
    "’",
    "\"",
];

impl Dice<'_> {
    pub fn respelt(&mut self, claim: &Nested) -> String {
        let canonical = claim.to_string();
        let tokens = canonical.split_whitespace().map(|token| {
            match SPELLINGS.iter().find(|row| row.0 == token) {
                Some((_, others)) => self.pick(&others.split(' ').collect::<Vec<_>>()),
                None => token,
            }
        });
        tokens.collect::<Vec<_>>().join(self.pick(&[" ", "\u{a0}", "\t ", " % note\n"]))
    }

    pub fn tptp_problem(&mut self, term: &Term) -> String {
        let is_nxf = self.one_in(2);
        let start = match is_nxf {
            true => "tff(K, logic, $modal == [$modalities == $modal_system_K]).\ntff",
            false => "#a problem\nqmf",
        };
        format!("{start}('the goal', conjecture, {}, file('f.p', [1.5])).", self.tptp(term, is_nxf))
    }

    fn tptp(&mut self, term: &Term, is_nxf: bool) -> String {
        match term {
            Term::False => "$false".into(),
            Term::True => "$true".into(),
            Term::Atom(name) => {
                self.pick(&[name.clone(), format!("'{name}'"), format!("/* an atom */ ({name})")])
            }
            Term::And(a, b) => format!("({} & {})", self.tptp(a, is_nxf), self.tptp(b, is_nxf)),
            Term::Or(a, b) => format!("({} | {})", self.tptp(a, is_nxf), self.tptp(b, is_nxf)),
            Term::Imp(a, b) => match (&**a, **b == Term::False && self.one_in(2)) {
                (Term::And(c, d), true) => {
                    format!("({} ~& {})", self.tptp(c, is_nxf), self.tptp(d, is_nxf))
                }
                (Term::Or(c, d), true) => {
                    format!("({} ~| {})", self.tptp(c, is_nxf), self.tptp(d, is_nxf))
                }
                (_, true) => format!("~ {}", self.tptp(a, is_nxf)),
                _ if self.one_in(2) => {
                    format!("({} <= {})", self.tptp(b, is_nxf), self.tptp(a, is_nxf))
                }
                _ => format!("({} => {})", self.tptp(a, is_nxf), self.tptp(b, is_nxf)),
            },
            Term::Box(a) if is_nxf => {
                format!("{} {}", self.pick(&["[.]", "{$box} @"]), self.tptp(a, is_nxf))
            }
            Term::Dia(a) if is_nxf => {
                format!("{} {}", self.pick(&["<.>", "{$dia} @"]), self.tptp(a, is_nxf))
            }
            Term::Box(a) => format!("#box : {}", self.tptp(a, is_nxf)),
            Term::Dia(a) => format!("#dia:{}", self.tptp(a, is_nxf)),
        }
    }

    /// A text with a few pieces put in or taken out.
    pub fn damaged(&mut self, text: &str) -> String {
        let mut chars: Vec<char> = text.chars().collect();
        for _ in 0..=self.below(3) {
            let start = self.below(chars.len());
            let end = (start + self.below(4)).min(chars.len());
            chars.splice(start..end, self.some(2, |dice| dice.pick(&FRAGMENTS)).concat().chars());
        }
        chars.into_iter().collect()
    }
}
