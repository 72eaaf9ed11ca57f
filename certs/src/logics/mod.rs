//! The logics around FIK, and the certificates of format version 2 that speak of them.
//!
//! For FIK alone, read [`Logic::FIK`] and its row among the names, the conversions from version 1,
//! and [`Evidence::is_proof`]. The rest is for other logics.
//!
//! ```
//! use fik_certs::logics::{Condition, Logic};
//!
//! let logic: Logic = "FIK+backward-confluent".parse()?;
//! assert_eq!(logic.to_string(), "IK");
//! assert!(logic.has(Condition::Infallible) && logic.includes(Logic::FIK));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod certificate;
mod decode;
mod evidence;
pub mod labelled;
mod logic;
mod names;

pub use certificate::Certificate;
pub use evidence::{Countermodel, Evidence};
pub use logic::{Condition, Logic};
pub use names::{Name, NameError, names};
