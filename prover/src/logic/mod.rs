//! The prover's own account of the rules and of forcing. None of it is shared with the checker,
//! so that one mistake cannot sit on both sides.

pub mod branch;
pub mod draft;
pub mod excerpt;
pub mod fallible;
pub mod forcing;
pub mod frames;
pub mod goal;
pub mod inclusion;
pub mod labelled;
pub mod rules;
pub mod shape;
pub mod sides;
pub mod world_sets;
