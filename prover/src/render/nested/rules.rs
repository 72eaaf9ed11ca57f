//! The names of the rules in the paper.

use fik_certs::Rule;
use fik_certs::Side::{Left, Right};
use fik_certs::text::Symbol;

use crate::render::tokens::Token;
use crate::render::tree::Justification;

pub fn justification(rule: &Rule) -> Justification {
    let (symbol, side) = match rule {
        Rule::BotL => (Symbol::False, Left),
        Rule::TopR => (Symbol::True, Right),
        Rule::AndL(_) => (Symbol::And, Left),
        Rule::AndR(_) => (Symbol::And, Right),
        Rule::OrL(_) => (Symbol::Or, Left),
        Rule::OrR(_) => (Symbol::Or, Right),
        Rule::ImpL(_) => (Symbol::Imp, Left),
        Rule::ImpR(_) => (Symbol::Imp, Right),
        Rule::BoxL(..) => (Symbol::Box, Left),
        Rule::BoxR(_) => (Symbol::Box, Right),
        Rule::DiaL(_) => (Symbol::Dia, Left),
        Rule::DiaR(..) => (Symbol::Dia, Right),
        Rule::Id(_) | Rule::Trans(..) | Rule::Inter(..) => return Justification::Word(rule.name()),
        Rule::ImpR1(_) => {
            let (unicode, tex) = ("⊃R1'", r"$(\supset_{R_1}')$");
            return Justification::Special { unicode, ascii: rule.name(), tex, ems: 3.1 };
        }
        Rule::Lemma(lemma, _) => return Justification::Lemma(lemma.index()),
    };
    Justification::Logical { sign: Token::Symbol(symbol), side, ascii: rule.name() }
}
