//! The checker, held to `fik-verify`, which is proved right in Coq.

use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::sync::{Mutex, Once};
use std::{collections::BTreeSet, env};

use fik_certs::logics::{self, Logic};
use fik_certs::{Certificate, sha256_hex};
use fik_check::{Condition, Rejection};

use crate::verifier::verifier;

/// The checker's verdict in FIK. If it accepts, so must `fik-verify`.
pub fn check_on(bytes: &[u8], frame: &[Condition]) -> Result<Certificate, Rejection> {
    check_in(bytes, Some(Logic::FIK), frame).map(|certificate| certificate.try_into().unwrap())
}

/// The checker's verdict. If it accepts, so must `fik-verify`, with the same result, claim and
/// logic.
pub fn check_in(
    bytes: &[u8],
    logic: Option<Logic>,
    frame: &[Condition],
) -> Result<logics::Certificate, Rejection> {
    let certificate = fik_check::check_in(bytes, logic, frame)?;
    // A process takes milliseconds, and small certificates recur.
    static SEEN: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let is_new = SEEN.lock().unwrap().insert(format!("{}{frame:?}", sha256_hex(bytes)));
    if is_new && let Some(block) = verify(bytes, frame) {
        let logics::Certificate { logic, claim, evidence, .. } = &certificate;
        let result = if evidence.is_proof() { "proved" } else { "refuted" };
        let logic = if *logic == Logic::FIK { String::new() } else { format!("logic: {logic}\n") };
        let expected = format!("ACCEPTED\nresult: {result}\nclaim: {claim}\n{logic}");
        assert_eq!(block, expected, "fik-verify disagrees on {frame:?} and {evidence:?}");
    }
    Ok(certificate)
}

/// What `fik-verify` prints, if it can be built here.
fn verify(bytes: &[u8], frame: &[Condition]) -> Option<String> {
    let Some(program) = verifier() else {
        assert!(env::var_os("FIK_REQUIRE_TOOLS").is_none(), "fik-verify needs Coq and OCaml");
        static NOTICE: Once = Once::new();
        // Unlike `eprintln!`, this is not captured.
        let notice =
            b"left out the properties' comparison with fik-verify: it needs Coq and OCaml\n";
        NOTICE.call_once(|| io::stderr().write_all(notice).unwrap());
        return None;
    };
    let mut command = Command::new(program);
    command.args(["--logic", "any"]);
    command.args(frame.iter().flat_map(|condition| ["--frame".into(), condition.to_string()]));
    let mut child = command.arg("-").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(bytes).unwrap();
    Some(String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap())
}
