//! The modal system that a problem declares, and what becomes of it.

use fik_check::Condition::{self, Euclidean, Reflexive, Serial, Symmetric, Transitive};

use crate::input::diagnostic::{Read, Remark};

/// A classical modal logic: K, with conditions on R.
pub struct System {
    pub conditions: Vec<Condition>,
    /// As the problem writes it, and where.
    pub name: String,
    pub offset: usize,
}

/// The conditions that a name such as `$modal_system_S4` or `$modal_axiom_5` adds to K.
pub fn conditions(name: &str) -> Option<Vec<Condition>> {
    let axioms = match name.strip_prefix("$modal_system_") {
        Some("B") => "TB",
        Some("S4") => "T4",
        Some("S5") => "T5",
        Some(axioms) => axioms,
        None => name.strip_prefix("$modal_axiom_").filter(|axiom| axiom.len() == 1)?,
    };
    let condition = |axiom| match axiom {
        'D' => Some(Serial),
        'T' | 'M' => Some(Reflexive),
        'B' => Some(Symmetric),
        '4' => Some(Transitive),
        '5' => Some(Euclidean),
        _ => None,
    };
    let added = axioms.strip_prefix('K').unwrap_or(axioms);
    added.chars().map(condition).collect::<Option<_>>().filter(|_| !axioms.is_empty())
}

impl System {
    /// The note on deciding its problem in FIK, or why that is not done.
    pub fn in_fik(&self) -> Read<Remark> {
        let remark = |message| Remark::new(self.offset, message);
        match self.conditions[..] {
            [] => Ok(remark(
                "the problem names classical K, but is decided in FIK, which has fewer theorems"
                    .into(),
            )),
            _ => Err(remark(format!(
                "the system `{:.60}` is not read; FIK puts no condition on R, so only \
                 `$modal_system_K` is",
                self.name
            ))),
        }
    }
}
