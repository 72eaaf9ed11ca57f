//! Breaking tokens into lines of text.

use fik_certs::text::Symbol;
use pretty::{Arena, DocAllocator};
use unicode_width::UnicodeWidthStr;

use super::Style;
use super::tokens::Token;

/// Groups nested deeper than this are not indented further.
const DEEPEST_INDENT: usize = 8;

/// The columns of two marks and a comma.
const AROUND_KEPT: usize = 3;

/// Lines that begin with `margin` or as many spaces. A group breaks only if no line can hold it.
pub fn wrap(margin: &str, tokens: &[Token], style: Style) -> String {
    let arena = Arena::<()>::new();
    let (mut doc, mut outer) = (arena.nil(), Vec::new());
    let (room, mut is_kept) = (style.width.saturating_sub(margin.width() + AROUND_KEPT), false);
    for (index, &token) in tokens.iter().enumerate() {
        doc = match token {
            Token::Keep | Token::Unkeep => {
                let kept = tokens[index..].iter().take_while(|&&token| token != Token::Unkeep);
                let width: usize = kept.map(|&token| style.charset.token(token).width()).sum();
                is_kept = token == Token::Keep && width <= room;
                doc
            }
            Token::Group => {
                outer.push(doc);
                arena.nil()
            }
            Token::Ungroup => {
                let indent = if (1..DEEPEST_INDENT).contains(&(outer.len() - 1)) { 1 } else { 0 };
                outer.pop().unwrap_or(arena.nil()).append(doc.nest(indent).group())
            }
            // A connective stays with what is before it.
            Token::Space if is_kept || tokens.get(index + 1).is_some_and(is_binary) => {
                doc.append(" ")
            }
            Token::Space => doc.append(arena.softline()),
            _ => doc.append(style.charset.token(token)),
        };
    }
    let whole = arena.text(margin).append(doc.nest(margin.width() as isize));
    format!("{}\n", whole.pretty(style.width))
}

fn is_binary(token: &Token) -> bool {
    matches!(token, Token::Symbol(Symbol::And | Symbol::Or | Symbol::Imp | Symbol::Iff))
}

/// Words as tokens, so that they wrap.
pub fn words(text: &str) -> impl Iterator<Item = Token<'_>> {
    text.split(' ').flat_map(|word| [Token::Space, Token::Atom(word)]).skip(1)
}
