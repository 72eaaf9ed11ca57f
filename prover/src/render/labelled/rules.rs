//! The names of the labelled rules, as `docs/logics.md` prints them.

use fik_certs::Side::{Left, Right};
use fik_certs::logics::labelled::Step;
use fik_certs::text::Symbol;

use super::sequent::SUCCESSOR;
use crate::render::tokens::Token;
use crate::render::tree::Justification;

pub fn justification(step: &Step) -> Justification {
    let ascii = step.name();
    let special = |unicode, tex, ems| Justification::Special { unicode, ascii, tex, ems };
    let (symbol, side) = match step {
        Step::TopR(_) => (Symbol::True, Right),
        Step::BotL(_) => (Symbol::False, Left),
        Step::AndL(..) => (Symbol::And, Left),
        Step::AndR(..) => (Symbol::And, Right),
        Step::OrL(..) => (Symbol::Or, Left),
        Step::OrR(..) => (Symbol::Or, Right),
        Step::ImpL(..) => (Symbol::Imp, Left),
        Step::ImpR(..) => (Symbol::Imp, Right),
        Step::BoxL(..) => (Symbol::Box, Left),
        Step::BoxR(..) => (Symbol::Box, Right),
        Step::DiaL(..) => (Symbol::Dia, Left),
        Step::DiaR(..) => (Symbol::Dia, Right),
        Step::SuccR(..) => {
            return Justification::Logical { sign: Token::Sign(&SUCCESSOR), side: Right, ascii };
        }
        Step::ImpR1(..) => return special("⊃R1", r"$(\supset_{R_1})$", 3.1),
        Step::BoxR1(..) => return special("□R1", r"$(\Box_{R_1})$", 3.1),
        Step::DiaR1(..) => return special("◇R1", r"$(\Diamond_{R_1})$", 3.1),
        Step::BotId(..) => return special("⊥id", r"$(\bot_{\mathrm{id}})$", 2.8),
        Step::BotAlong(..) => return special("⊥ along R", r"($\bot$~along~$R$)", 6.0),
        Step::BotSerial(_) => return special("⊥ serial", r"($\bot$~serial)", 4.8),
        Step::Lemma(lemma, _) => return Justification::Lemma(lemma.index()),
        _ => return Justification::Word(ascii),
    };
    Justification::Logical { sign: Token::Symbol(symbol), side, ascii }
}
