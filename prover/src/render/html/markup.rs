//! Formulas and sequents in HTML.

use fik_certs::Claim;

use crate::render::escape::escaped;
use crate::render::nested::view_of;
use crate::render::tokens::{Charset, Speller, Token};

pub fn markup(tokens: &[Token], charset: Charset) -> String {
    let each = tokens.iter().map(|&token| match token {
        Token::Mark => "<mark>".into(),
        Token::Unmark => "</mark>".into(),
        Token::Atom(name) => format!("<i>{}</i>", escaped(name)),
        _ => escaped(charset.token(token)),
    });
    each.collect()
}

pub fn statement(claim: &Claim, charset: Charset) -> String {
    let speller = Speller::new(claim.formulas());
    let tokens = match claim.sequent().as_formula() {
        Some(formula) => speller.formula(formula),
        None => view_of(claim.sequent()).tokens(&speller),
    };
    markup(&tokens, charset)
}
