//! What can be wrong with a countermodel only in a logic other than FIK.
#![allow(missing_docs, reason = "each message is the documentation")]

use std::{error::Error, fmt};

use fik_certs::WorldId;

/// A fault in a model's fallible worlds, or a condition that it fails and `--frame` does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    Unsorted,
    InfallibleAbove { world: WorldId, upper: WorldId },
    InfallibleSuccessor { world: WorldId, successor: WorldId },
    NoSuccessor { world: WorldId },
    FalseAtom { world: WorldId, atom: String },
    NotInfallible { world: WorldId },
    NotClassical { lower: WorldId, upper: WorldId },
}

impl Flaw {
    /// The message, with these names for the worlds.
    pub fn naming(&self, name: impl Fn(WorldId) -> String) -> String {
        let fallible = |world: &WorldId| format!("world {} is fallible", name(*world));
        match self {
            Self::Unsorted => "the list of fallible worlds is not strictly increasing".into(),
            Self::InfallibleAbove { world, upper } => {
                format!("{}, but world {} above it is not", fallible(world), name(*upper))
            }
            Self::InfallibleSuccessor { world, successor } => {
                format!("{}, but its successor {} is not", fallible(world), name(*successor))
            }
            Self::NoSuccessor { world } => format!("{}, but has no successor", fallible(world)),
            Self::FalseAtom { world, atom } => {
                format!("{}, but `{atom}` is not true at it", fallible(world))
            }
            Self::NotInfallible { world } => {
                format!("the model is not infallible: {}", fallible(world))
            }
            Self::NotClassical { lower, upper } => {
                let (x, y) = (name(*lower), name(*upper));
                format!("the frame is not classical: {x} ≤ {y}, but not {y} ≤ {x}")
            }
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.naming(|world| world.to_string()))
    }
}

impl Error for Flaw {}
