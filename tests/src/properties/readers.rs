//! The readers of text: claims, macros, TPTP, lists, tables, D_FIK and JSON.

use fik::internals;
use fik_certs::Claim;

use super::Tally;
use super::prover::{is_proof, learned};
use crate::generate::Dice;
use crate::generate::pasted::{MACROS, Pasted};
use crate::generate::table::Table;

/// Every spelling reads as the canonical one, no text makes a reader panic, and whatever is read
/// prints as something that reads back the same.
pub fn readers(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let text = match dice.below(9) {
        0 | 1 => return any_file(dice.rest(), tally),
        2 => {
            let claim = dice.nested(2);
            let text = dice.respelt(&claim);
            assert_eq!(internals::read_file(text.as_bytes()), Ok(claim.claim()), "{text}");
            text
        }
        3 => {
            let term = dice.term(4);
            let text = dice.tptp_problem(&term);
            assert_eq!(internals::read_file(text.as_bytes()), Ok(term.claim()), "{text}");
            text
        }
        4 => dice.hilbert().0,
        5 => pasted_with(&mut dice, tally),
        6 => table_with(&mut dice, tally),
        7 => {
            let more = if dice.one_in(8) { dice.preamble().0 } else { String::new() };
            let (claim, definitions) = (dice.nested(1), dice.damaged(&(more + MACROS)));
            let read = internals::read_pasted(&dice.pasted(&claim).text, &definitions);
            return tally.note("read with damaged macros", read.is_ok());
        }
        _ => internals::export(&learned(&dice.nested(1).claim(), None).0.to_bytes()).unwrap(),
    };
    any_file(dice.damaged(&text).as_bytes(), tally);
}

/// A claim in any mix of spellings and wrappings is read as itself or refused, never as another.
pub fn pasted(bytes: &[u8], tally: &mut Tally) {
    pasted_with(&mut Dice::new(bytes), tally);
}

fn pasted_with(dice: &mut Dice, tally: &mut Tally) -> String {
    let claim = if dice.one_in(2) { dice.nested(2) } else { dice.term(4).into() };
    let Pasted { text, has_macros } = dice.pasted(&claim);
    let read = internals::read_pasted(&text, if has_macros { MACROS } else { "" });
    if let Ok((read, notes)) = &read {
        assert_eq!(read.to_string(), claim.claim().to_string(), "{text}");
        tally.note("read with macros", has_macros);
        tally.note("read with a note", !notes.is_empty());
    }
    tally.note("read", read.is_ok());
    text
}

/// A claim in a table is read as itself. Only where quotes are missing may it be refused instead.
pub fn tables(bytes: &[u8], tally: &mut Tally) {
    table_with(&mut Dice::new(bytes), tally);
}

fn table_with(dice: &mut Dice, tally: &mut Tally) -> String {
    let claims = dice.some(3, |dice| dice.nested(1).claim());
    let Table { extension, text, is_plain } = dice.table(&claims);
    let rows = internals::read_list(&text, extension);
    assert_eq!(rows.len(), claims.len(), "{text}");
    for ((row, claim), is_plain) in rows.iter().zip(&claims).zip(is_plain) {
        match row {
            Ok((read, _)) => assert_eq!(read.to_string(), claim.to_string(), "{text}"),
            Err(error) => assert!(!is_plain && error.contains("double quotes"), "{text}\n{error}"),
        }
        tally.note("table rows", row.is_ok());
        tally.note("refused rows", row.is_err());
    }
    text
}

fn any_file(bytes: &[u8], tally: &mut Tally) {
    let text = String::from_utf8_lossy(bytes);
    let (canonical, any_spelling) = (text.parse::<Claim>().ok(), fik::read_claim(&text).ok());
    assert!(canonical.is_none() || canonical == any_spelling, "{text}");
    let lists = ["fik", "txt", "csv"].map(|extension| internals::read_list(&text, extension));
    let others = [internals::read_pasted(&text, MACROS), internals::read_pasted(&text, &text)];
    let all = lists.into_iter().flatten().chain(others);
    let mut claims: Vec<Claim> = all.flatten().map(|(claim, _)| claim).collect();
    claims.extend(internals::read_file(bytes).into_iter().chain(any_spelling));
    tally.note("claims", !claims.is_empty());

    let theorem = internals::check_hilbert(&text).ok();
    tally.note("D_FIK derivations", theorem.is_some());
    assert!(theorem.iter().all(|theorem| is_proof(&learned(theorem, None).0)), "{text}");
    let imported = internals::import(&text)
        .ok()
        .map(|(bytes, _)| fik_check::check_in(&bytes, None, &[]).unwrap().claim);
    tally.note("imports", imported.is_some());

    for claim in claims.into_iter().chain(theorem).chain(imported) {
        assert_eq!(claim.to_string().parse(), Ok(claim.clone()));
        assert_eq!(fik::read_claim(&claim.to_string()), Ok(claim));
    }
}
