//! What is offered for or against a claim in any logic, as plain data. Nothing here is checked.
//!
//! The order of fields and variants is the file format.

use std::fmt;

use serde::Serialize;

use super::labelled;
use crate::{Derivation, Model, WorldId};

/// What is offered for or against a claim.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum Evidence {
    /// The claim is valid in FIK, and so in a logic that includes FIK.
    Nested(Derivation),
    /// The claim is not valid.
    Countermodel(Countermodel),
    /// The claim is valid.
    Labelled(labelled::Derivation),
}

/// A model that may have fallible worlds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Countermodel {
    /// The worlds, and the root at which the claim is to fail.
    pub model: Model,
    /// The worlds that force `⊥`, strictly increasing.
    pub fallible: Vec<WorldId>,
}

impl Evidence {
    /// Whether it is offered for the claim, and not against it.
    pub fn is_proof(&self) -> bool {
        match self {
            Self::Nested(_) | Self::Labelled(_) => true,
            Self::Countermodel(_) => false,
        }
    }
}

impl Countermodel {
    /// A model with these parts.
    pub fn new(model: Model, fallible: Vec<WorldId>) -> Self {
        Self { model, fallible }
    }
}

impl From<crate::Evidence> for Evidence {
    fn from(evidence: crate::Evidence) -> Self {
        match evidence {
            crate::Evidence::Derivation(derivation) => Self::Nested(derivation),
            crate::Evidence::Countermodel(model) => {
                Self::Countermodel(Countermodel { model, fallible: Vec::new() })
            }
        }
    }
}

/// Evidence that format version 1 cannot hold is handed back.
impl TryFrom<Evidence> for crate::Evidence {
    type Error = Evidence;

    fn try_from(evidence: Evidence) -> Result<Self, Evidence> {
        match evidence {
            Evidence::Nested(derivation) => Ok(Self::Derivation(derivation)),
            Evidence::Countermodel(Countermodel { model, fallible }) if fallible.is_empty() => {
                Ok(Self::Countermodel(model))
            }
            other => Err(other),
        }
    }
}

/// A summary, such as `labelled derivation, 13 steps`.
impl fmt::Display for Evidence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Nested(derivation) => derivation.summary(out),
            Self::Countermodel(countermodel) => countermodel.model.summary(out),
            Self::Labelled(derivation) => derivation.fmt(out),
        }
    }
}
