//! The formats draw a calculus that they have never heard of.

use fik_certs::text::Symbol;
use fik_certs::{FormulaId, Side};

use super::figure::Figure;
use super::tokens::{Charset, Sign, Token};
use super::tree::{Justification, Tree, Trees};
use super::view::{Content, Member, Role, View, Word};
use super::{Style, html, latex, text};
use crate::report::Exhibit;

const AT: Sign = Sign { unicode: ": ", ascii: ": ", tex: ":", ems: 0.8 };
const BELOW: Sign = Sign { unicode: " ≤ ", ascii: " <= ", tex: r"\leq ", ems: 1.3 };
const GAMMA: Sign = Sign { unicode: "Γ", ascii: "Gamma", tex: r"\Gamma ", ems: 0.6 };
const DELTA: Sign = Sign { unicode: "Δ", ascii: "Delta", tex: r"\Delta ", ems: 0.8 };

/// `p -> p`, with a label on each formula.
struct Labelled {
    labels: [String; 2],
}

impl Tree for Labelled {
    fn line_count(&self) -> usize {
        2
    }

    fn premises(&self, line: usize) -> &[usize] {
        if line == 0 { &[1] } else { &[] }
    }

    fn justification(&self, line: usize) -> Justification {
        let (sign, side) = (Token::Symbol(Symbol::Imp), Side::Right);
        let implication = Justification::Logical { sign, side, is_variant: false, ascii: "impR" };
        [implication, Justification::Word("id")][line]
    }

    fn view(&self, line: usize) -> View<'_> {
        let [x, y] = self.labels.each_ref().map(|label| Word::Token(Token::Atom(label)));
        let [p, claim] = [0, 1].map(|id| Word::Formula(FormulaId::new(id)));
        let member = |role, first, sign, second| Member {
            content: Content::Words([first, Word::Token(Token::Sign(sign)), second].into()),
            role,
        };
        if line == 0 {
            return View::whole(vec![[vec![], vec![member(Role::Principal, x, &AT, claim)]]]);
        }
        let left = vec![member(Role::New, x, &BELOW, y), member(Role::Principal, y, &AT, p)];
        let right = vec![member(Role::Idle, x, &AT, claim), member(Role::Principal, y, &AT, p)];
        View::whole(vec![[left, right]]).compact([&GAMMA, &DELTA].map(Token::Sign))
    }
}

#[test]
fn a_second_calculus_needs_only_a_tree() {
    let answer = crate::prove(&"p -> p".parse().unwrap(), &Default::default()).unwrap();
    let exhibit = Exhibit::accepted(answer.certificate, String::new());
    let (table, style) = (exhibit.claim.formulas(), Style::default());
    let trees: Trees = vec![Box::new(Labelled { labels: ["x0".into(), "x1".into()] })];

    assert_eq!(
        text::derivation(table, &trees, style),
        "0  ⊃R  ⇒ «x0: p ⊃ p»\n1  id  x0 ≤ x1, «x1: p» ⇒ Δ, «x1: p»\n"
    );
    let ascii = text::derivation(table, &trees, Style { charset: Charset::Ascii, ..style });
    assert!(ascii.ends_with("1  id    x0 <= x1, *x1: p* |- Delta, *x1: p*\n"), "{ascii}");
    let markup = html::derivation::derivation(table, &trees, style).unwrap();
    assert!(markup.contains("<i>x0</i> ≤ <i>x1</i>, <mark><i>x1</i>: <i>p</i></mark>"), "{markup}");
    let source = latex::set(&exhibit, &Figure::Trees(trees), style).unwrap();
    let leaf = r"{(id)}\UnaryInfC{$x_{0} \leq x_{1} , \fikprincipal{x_{1} :p } \Rightarrow \Delta ";
    assert!(source.contains(leaf), "{source}");
}
