//! What a FIK certificate is: formulas, bi-nested sequents, evidence, their canonical text and
//! their bytes. There is no logic here: whether evidence is *right* is for `fik-check` to say.
//!
//! ```
//! use fik_certs::{Certificate, Claim, Evidence, Model, World, WorldId};
//!
//! let claim: Claim = "◇⊤".parse()?;
//! let model = Model { root: WorldId(0), worlds: vec![World::default()] };
//! let bytes = Certificate { claim, evidence: Evidence::Countermodel(model) }.to_bytes();
//!
//! let read = Certificate::from_bytes(&bytes)?;
//! assert_eq!(read.claim.to_string(), "<>true");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod claim;
mod decode;
mod error;
mod evidence;
mod file;
mod formula;
mod id;
pub mod limits;
pub mod logics;
pub mod memory;
mod reader;
mod sameness;
mod sequent;
pub mod text;

pub use claim::Claim;
pub use error::{FileError, Malformed};
pub use evidence::{Calculus, Derivation, Evidence, Lemma, Model, Rule, Step, World};
pub use file::{Certificate, sha256_hex};
pub use formula::{Formula, Formulas};
pub use id::{FormulaId, LabelId, LemmaId, NodeId, WorldId};
pub use sequent::{BlockKind, Node, Sequent, Side};
