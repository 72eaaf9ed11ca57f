//! What must hold for any bytes. Each property panics if it does not, and says what it reached.

mod checker;
mod finder;
mod labelled;
mod logics;
mod prover;
mod readers;
mod verified;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Mutex;

pub use checker::{forgery, near_misses, raw_bytes};
pub use finder::finder_against_checker;
pub use labelled::{forgery_in_logics, near_misses_in_logics};
pub use logics::{logics_against_checker, logics_agree};
pub use prover::{is_proof, known_answers, learned, prover_against_checker};
pub use readers::{pasted, readers, tables};

pub type Property = fn(&[u8], &mut Tally);

/// How often each thing was reached.
#[derive(Default)]
pub struct Tally(BTreeMap<&'static str, u64>);

impl Tally {
    pub fn note(&mut self, what: &'static str, happened: bool) {
        *self.0.entry(what).or_default() += u64::from(happened);
    }

    pub fn count(&self, what: &str) -> u64 {
        self.0[what]
    }

    pub fn run(&mut self, property: Property, bytes: &[u8]) {
        self.note("cases", true);
        property(bytes, self);
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let counts: Vec<String> =
            self.0.iter().map(|(what, count)| format!("{what}: {count}")).collect();
        out.write_str(&counts.join(", "))
    }
}

/// The body of a fuzz target. It prints its tally now and then.
pub fn fuzz(property: Property, bytes: &[u8]) {
    static TALLY: Mutex<Tally> = Mutex::new(Tally(BTreeMap::new()));
    let mut tally = TALLY.lock().unwrap();
    tally.run(property, bytes);
    let cases = tally.count("cases");
    if cases >= 1024 && cases.is_multiple_of(cases.next_power_of_two() / 16) {
        eprintln!("reached {tally}");
    }
}
