//! A labelled sequent as a view.

use fik_certs::logics::labelled::Fact;
use fik_certs::{LabelId, Side};

use crate::render::tokens::{Charset, Sign, Speller, Token};
use crate::render::view::{Content, Member, Role, View, Word};

const AT: Sign = Sign { unicode: ": ", ascii: ": ", tex: r"{:}\,", ems: 0.5 };
const BELOW: Sign = Sign { unicode: " ≤ ", ascii: " <= ", tex: r"\leq ", ems: 1.34 };
const SEES: Sign = Sign { unicode: " R ", ascii: " R ", tex: "R ", ems: 0.8 };
pub const SUCCESSOR: Sign =
    Sign { unicode: "◆", ascii: "<#>", tex: r"\blacklozenge ", ems: 0.67 };

/// The members of each side that a line leaves out.
pub const REST: [Token; 2] = [
    Token::Sign(&Sign { unicode: "Γ", ascii: "Gamma", tex: r"\Gamma ", ems: 0.63 }),
    Token::Sign(&Sign { unicode: "Δ", ascii: "Delta", tex: r"\Delta ", ems: 0.84 }),
];

pub fn side(fact: Fact) -> Side {
    if matches!(fact, Fact::Right(..) | Fact::Successor(..)) { Side::Right } else { Side::Left }
}

/// The pairs come first, and otherwise the facts keep their order. `names` are those of the labels.
pub fn view_of(facts: impl IntoIterator<Item = (Fact, Role)>, names: &[String]) -> View<'_> {
    let is_pair = |(fact, _): &(Fact, Role)| matches!(fact, Fact::Order(..) | Fact::Access(..));
    let (pairs, formulas): (Vec<_>, Vec<_>) = facts.into_iter().partition(is_pair);
    let mut sides = [Vec::new(), Vec::new()];
    for (fact, role) in pairs.into_iter().chain(formulas) {
        sides[side(fact) as usize].push(Member { content: content(fact, names), role });
    }
    View::whole(vec![sides])
}

/// A sequent on one line of ASCII, as JSON and messages have it.
pub fn sequent_text(facts: &[Fact], names: &[String], speller: &Speller) -> String {
    let tokens = view_of(facts.iter().map(|&fact| (fact, Role::Idle)), names).tokens(speller);
    tokens.into_iter().map(|token| Charset::Ascii.token(token)).collect()
}

fn content(fact: Fact, names: &[String]) -> Content<'_> {
    let label = |x: LabelId| Word::Token(Token::Atom(&names[x.index()]));
    let sign = |sign| Word::Token(Token::Sign(sign));
    Content::Words(match fact {
        Fact::Order(x, y) => [label(x), sign(&BELOW), label(y)].into(),
        Fact::Access(x, y) => [label(x), sign(&SEES), label(y)].into(),
        Fact::Left(x, f) | Fact::Right(x, f) => [label(x), sign(&AT), Word::Formula(f)].into(),
        Fact::Successor(x, a) => [label(x), sign(&AT), sign(&SUCCESSOR), Word::Operand(a)].into(),
        _ => [].into(),
    })
}
