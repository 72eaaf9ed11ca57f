//! Evidence from one logic in another: a derivation carries upward, and a countermodel downward, or
//! to any logic whose conditions it happens to meet.

use fik_certs::logics::{Certificate, Evidence, Logic};

use crate::answer::{AnswerIn, seal_in};
use crate::evidence::size;

/// The smallest evidence among accepted certificates for one claim that the checker accepts in
/// this logic too.
pub fn carry(known: &[Certificate], logic: Logic) -> Option<AnswerIn> {
    // Above FIK, a claim gets a labelled derivation only if FIK has none for it.
    let fails_in_fik = known.iter().any(|other| {
        other.logic.includes(Logic::FIK) && !matches!(other.evidence, Evidence::Nested(_))
    });
    let may_serve = |other: &&Certificate| match other.evidence {
        Evidence::Labelled(_) => {
            logic != Logic::FIK && (fails_in_fik || !logic.includes(Logic::FIK))
        }
        _ => true,
    };
    let mut offers: Vec<&Certificate> = known.iter().filter(may_serve).collect();
    offers.sort_by_key(|other| size(&other.evidence));
    offers.dedup_by_key(|other| &other.evidence);
    offers
        .into_iter()
        .find_map(|other| seal_in(logic, other.claim.clone(), other.evidence.clone(), &[]).ok())
}
