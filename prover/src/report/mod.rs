//! What an answer says, before it is put into lines, markup or a document.

mod conditions;
mod exhibit;
mod remark;
mod verdict;

pub use conditions::{conditions_of, definition, listed};
pub use exhibit::Exhibit;
pub use remark::{Mismatch, Remark, abridged};
pub use verdict::Verdict;
