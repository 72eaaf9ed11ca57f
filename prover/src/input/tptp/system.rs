//! The modal system that a problem declares, and what becomes of it.

use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::{Logic, names};

use crate::input::diagnostic::{Read, Remark};
use crate::logic::inclusion::completed;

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
    /// A note on deciding its problem in a logic, if one is called for, or why that is not done.
    pub fn decided_in(&self, logic: Logic) -> Read<Option<Remark>> {
        let [classical, intuitionistic] =
            [Classical, BackwardConfluent].map(|base| self.over(base));
        let is = |other| completed(logic) == completed(other);
        let remark = |message| Remark::new(self.offset, message);
        if is(classical) {
            Ok(None)
        } else if is(intuitionistic) || is(Logic::FIK) && self.conditions.is_empty() {
            Ok(Some(remark(format!(
                "the problem names classical {classical}, but is decided in {logic}, which has \
                 fewer theorems"
            ))))
        } else {
            let help = format!(
                "`--logic {classical}` decides it, and `--logic {intuitionistic}` does so in the \
                 intuitionistic form of that system"
            );
            let message = format!("the system `{:.60}` is not read under {logic}", self.name);
            Err(remark(message).with_help(help))
        }
    }

    /// The system over K or IK, by a name of its own if it has one.
    fn over(&self, base: Condition) -> Logic {
        let logic = self.conditions.iter().copied().fold(Logic::FIK.with(base), Logic::with);
        let mut named = names().iter().map(|entry| entry.logic);
        named.find(|&named| completed(named) == completed(logic)).unwrap_or(logic)
    }
}
