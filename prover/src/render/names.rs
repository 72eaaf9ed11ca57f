//! What worlds and labels are called: `w0` or `x0` and so on, unless an atom looks like that.

use std::fmt::Display;

use fik_certs::{Claim, Formula};
use rustc_hash::FxHashSet;

pub struct WorldNames {
    stem: String,
}

impl WorldNames {
    pub fn apart_from(claim: &Claim) -> Self {
        Self::first_free(claim, ['w', 'u', 'v', 'x', 'y', 'z', 's', 't'])
    }

    pub fn of_labels(claim: &Claim) -> Self {
        Self::first_free(claim, ['x', 'y', 'z', 'w', 'u', 'v', 's', 't'])
    }

    fn first_free(claim: &Claim, letters: [char; 8]) -> Self {
        let numbered = claim.formulas().entries().iter().filter_map(|formula| {
            let Formula::Atom(name) = formula else { return None };
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            // LaTeX sets `w0` and `w_0` alike.
            (stem.len() < name.len()).then(|| stem.trim_end_matches('_'))
        });
        let taken: FxHashSet<&str> = numbered.collect();
        let mut stems = (1..).flat_map(|times| letters.map(|c| c.to_string().repeat(times)));
        Self { stem: stems.find(|stem| !taken.contains(stem.as_str())).unwrap_or_default() }
    }

    pub fn plain(&self, world: impl Display) -> String {
        format!("{}{world}", self.stem)
    }

    pub fn tex(&self, world: impl Display) -> String {
        format!("{}_{{{world}}}", self.stem)
    }
}
