//! The readers of text: claims, TPTP, lists, D_FIK and JSON.

use fik::internals;
use fik_certs::Claim;

use super::Tally;
use super::prover::{is_proof, learned};
use crate::generate::Dice;

/// Every spelling reads as the canonical one, no text makes a reader panic, and whatever is read
/// prints as something that reads back the same.
pub fn readers(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let text = match dice.below(6) {
        0 | 1 => return any_file(dice.rest(), tally),
        2 => {
            let claim = dice.nested(2);
            let text = dice.respelt(&claim);
            assert_eq!(internals::read_file(text.as_bytes()), Ok(claim.claim()), "{text}");
            text
        }
        3 => {
            let term = dice.term(4);
            let text = format!(
                "% a problem\nqmf('the goal', conjecture, {}, file('f.p', [1.5])).",
                dice.tptp(&term)
            );
            assert_eq!(internals::read_file(text.as_bytes()), Ok(term.claim()), "{text}");
            text
        }
        4 => dice.hilbert().0,
        _ => internals::export(&learned(&dice.nested(1).claim(), None).0).unwrap(),
    };
    any_file(dice.damaged(&text).as_bytes(), tally);
}

fn any_file(bytes: &[u8], tally: &mut Tally) {
    let text = String::from_utf8_lossy(bytes);
    let (canonical, any_spelling) = (text.parse::<Claim>().ok(), fik::read_claim(&text).ok());
    assert!(canonical.is_none() || canonical == any_spelling, "{text}");
    let mut claims: Vec<Claim> = internals::read_list(&text).into_iter().flatten().collect();
    claims.extend(internals::read_file(bytes).into_iter().chain(any_spelling));
    tally.note("claims", !claims.is_empty());

    let theorem = internals::check_hilbert(&text).ok();
    tally.note("D_FIK derivations", theorem.is_some());
    assert!(theorem.iter().all(|theorem| is_proof(&learned(theorem, None).0)), "{text}");
    let imported =
        internals::import(&text).ok().map(|(bytes, _)| fik_check::check(&bytes).unwrap().claim);
    tally.note("imports", imported.is_some());

    for claim in claims.into_iter().chain(theorem).chain(imported) {
        assert_eq!(claim.to_string().parse(), Ok(claim.clone()));
        assert_eq!(fik::read_claim(&claim.to_string()), Ok(claim));
    }
}
