//! What a caller may ask of the prover.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::time::Duration;

use fik_certs::Calculus;
use fik_check::Condition;

/// A way to decide claims.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// A conflict-driven search that learns cut-free lemmas, in turns with a model finder.
    #[default]
    Learning,
    /// PROCEDURE of the paper's section 4. It is slow, and its derivations are in CC_FIK.
    Paper,
}

/// The calculus of a derivation, as users name it.
#[derive(Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum CalculusName {
    /// C_FIK, unless that is far larger than CC_FIK
    Auto,
    /// C_FIK, the paper's Figure 1
    C,
    /// CC_FIK, the cumulative variant
    Cc,
}

impl CalculusName {
    pub fn calculus(self) -> Option<Calculus> {
        match self {
            Self::Auto => None,
            Self::C => Some(Calculus::C),
            Self::Cc => Some(Calculus::Cc),
        }
    }
}

/// Neither the order in which users give conditions nor repeats should show in a result.
pub fn distinct(conditions: &[Condition]) -> Vec<Condition> {
    BTreeSet::from_iter(conditions.iter().copied()).into_iter().collect()
}

/// How to prove. Start from `Options::default()`, and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The way to decide the claim.
    pub engine: Engine,
    /// The calculus of a derivation. `None` is C_FIK, unless that is far larger than CC_FIK.
    pub calculus: Option<Calculus>,
    /// Search for the fewest worlds or steps. A limit that is met then keeps the best so far.
    pub smallest: bool,
    /// The time after which to give up. The final check of the evidence is not interrupted.
    pub timeout: Option<Duration>,
    /// The bytes that the whole process may hold before the search gives up.
    pub memory: Option<usize>,
    /// What a countermodel's frame must meet. If none such is found, the limit is
    /// [`Limit::Frame`](crate::Limit::Frame).
    pub frame: Vec<Condition>,
    /// The most threads to work on. The answer does not depend on it. The default is one.
    pub jobs: NonZeroUsize,
}

impl Default for Options {
    fn default() -> Self {
        let (engine, calculus, smallest, timeout, memory, frame) = Default::default();
        Self { engine, calculus, smallest, timeout, memory, frame, jobs: NonZeroUsize::MIN }
    }
}
