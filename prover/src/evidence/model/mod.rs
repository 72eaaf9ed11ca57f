//! From any countermodel to a small one, on the frames asked for.

pub mod adapt;
pub mod borrowed;
pub mod fewest_worlds;
mod layered;
mod needed;
pub mod polish;
mod quotient;
pub mod renumber;
mod shrink;
