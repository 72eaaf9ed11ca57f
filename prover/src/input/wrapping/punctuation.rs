//! Quotation marks around a claim, the mark that ends its sentence, and LaTeX's ties.

use fik_certs::text::Symbol;

use crate::input::pieces::{Kind, Passage, Piece};

/// Whether the text begins with a quotation that only its end can close.
pub fn is_quotation(pieces: &[Piece]) -> bool {
    let opening = pieces.iter().take_while(|piece| piece.kind == Kind::Quote).count();
    let mut closing = pieces[opening..].iter().skip_while(|piece| piece.kind != Kind::Quote);
    opening > 0
        && closing.all(|it| matches!(it.kind, Kind::Quote | Kind::Stop) || it.is(Symbol::Comma))
}

pub fn trim(passage: &mut Passage) {
    let opening = passage.pieces.iter().take_while(|piece| piece.kind == Kind::Quote).count();
    let is_single = |&quote: &Piece| ["'", "‘", "`"].contains(&passage.written(quote));
    let unclosed = passage.pieces[..opening].iter().filter(|quote| is_single(quote)).count();
    let mut closed = pop_quotes(passage);
    // One mark only: several dots stand for something that was left out.
    if let [.., previous, last] = passage.pieces[..] {
        let is_whole = previous.ends_operand() || previous.kind == Kind::Quote;
        let ends_claim = match passage.written(last) {
            "?" | "!" => is_whole,
            _ if last.kind == Kind::Stop || last.is(Symbol::Comma) => {
                is_whole || previous.is(Symbol::Turnstile)
            }
            _ => false,
        };
        if ends_claim {
            if passage.written(last) == "?" {
                let message = "the last `?` is taken as punctuation, and not as a lost symbol";
                passage.note(last, message.into());
            }
            passage.pieces.pop();
            closed += pop_quotes(passage);
        }
    }
    // The closing mark of `'p -> q'` was scanned as a prime.
    if passage.drop_primes(unclosed.saturating_sub(closed)) {
        passage.pieces.drain(..opening.min(passage.pieces.len()));
    }
}

/// Takes the closing marks off, and counts them. A `'` after a bracket that closes no quotation is
/// a prime, as in `(p & q)'`, and so is Markdown's `**` a star.
fn pop_quotes(passage: &mut Passage) -> usize {
    let is_quoted = passage.pieces.first().is_some_and(|first| first.kind == Kind::Quote);
    let is_closing = |&&piece: &&Piece| {
        piece.kind == Kind::Quote
            && (is_quoted || !["'", "’", "**"].contains(&passage.written(piece)))
    };
    let count = passage.pieces.iter().skip(1).rev().take_while(is_closing).count();
    passage.pieces.truncate(passage.pieces.len() - count);
    count
}

/// Drops each `~` that can only be a space: it has nothing to negate, or parts a label from math.
pub fn drop_ties(passage: &mut Passage) {
    let (text, mut next) = (passage.text, None::<Piece>);
    let follows_label = |tilde: Piece| {
        text[..tilde.start()].trim_end_matches([' ', '~', '$', '}']).ends_with([')', '.', ':'])
    };
    passage.pieces.reverse();
    passage.pieces.retain(|&piece| {
        let is_tie = piece.kind == Kind::Tilde
            && next.is_none_or(|next| {
                !next.begins_operand() || (!piece.in_math && next.in_math && follows_label(piece))
            });
        next = if is_tie { next } else { Some(piece) };
        !is_tie
    });
    passage.pieces.reverse();
}
