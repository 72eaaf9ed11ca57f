//! Nogoods: sets of variables that cannot all hold, so provable sequents. Each keeps a record of
//! how it was learned, from which its derivation is made if the final proof needs it.

use std::ops::Index;

use super::var::{PatternId, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NogoodId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GuardId(pub u32);

pub struct Nogood {
    pub vars: Box<[Var]>,
    pub origin: Origin,
}

pub enum Origin {
    /// (⊥L), (⊤R) or (id).
    Axiom,
    /// A pattern with its `Guard` variable. It is closed one world down, as a [`Guard`] says.
    Guard,
    /// Conflict analysis.
    Conflict(Script),
    /// No successor can match `block` under this nogood's boxes, diamonds and guards.
    Successor { block: PatternId, core: NogoodId, guards: Box<[GuardId]> },
    /// No upper world can serve `goal`: a right implication or box, or an implication block.
    Upper { goal: Var, core: NogoodId },
}

/// The propagation that led to a conflict, to be replayed forward.
pub struct Script {
    /// In order, each variable that was made to hold, after the one whose rule gave it.
    pub derived: Box<[(Var, Var)]>,
    /// The variable that held though it was forbidden.
    pub conflict: Var,
    /// Why that one, and each one on a side branch, was forbidden.
    pub forbidden: Box<[(Var, Why)]>,
}

/// Why a variable cannot hold.
#[derive(Clone, Copy)]
pub enum Why {
    /// It would complete this nogood.
    Nogood(NogoodId),
    /// Its rule has one premise, and this part is forbidden.
    Part(Var),
    /// Its rule has a premise for each part, and all are forbidden.
    Parts,
}

/// A successor must not match `pattern`: it would stand for `blocks`, and so complete `violated`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Guard {
    pub pattern: PatternId,
    pub violated: NogoodId,
    pub blocks: Box<[Var]>,
}

/// The records that one nogood depends on.
pub struct Support {
    pub root: NogoodId,
    /// Their total size.
    pub weight: u64,
    /// For each nogood, how many of them name it, up to 255.
    pub uses: Vec<u8>,
}

#[derive(Default)]
pub struct Nogoods {
    nogoods: Vec<Nogood>,
    guards: Vec<Guard>,
    guard_ids: rustc_hash::FxHashMap<Guard, GuardId>,
}

impl Nogoods {
    pub fn add(&mut self, vars: impl Into<Box<[Var]>>, origin: Origin) -> NogoodId {
        self.nogoods.push(Nogood { vars: vars.into(), origin });
        NogoodId(self.nogoods.len() as u32 - 1)
    }

    pub fn add_guard(&mut self, guard: Guard) -> GuardId {
        *self.guard_ids.entry(guard).or_insert_with_key(|guard| {
            self.guards.push(guard.clone());
            GuardId(self.guards.len() as u32 - 1)
        })
    }

    /// What must hold in the world below for a guard to be needed.
    pub fn reason(&self, id: GuardId) -> impl Iterator<Item = Var> {
        let guard = &self[id];
        self[guard.violated].vars.iter().copied().filter(|var| !guard.blocks.contains(var))
    }

    /// The records that `root` depends on.
    pub fn support(&self, root: NogoodId) -> Support {
        let mut uses = vec![0_u8; self.nogoods.len()];
        let mut stack = vec![root];
        let mut weight = 0;
        while let Some(id) = stack.pop() {
            weight += self[id].vars.len() as u64;
            let count = &mut uses[id.0 as usize];
            *count = count.saturating_add(1);
            if *count > 1 {
                continue;
            }
            match &self[id].origin {
                Origin::Axiom | Origin::Guard => {}
                Origin::Conflict(script) => {
                    weight += (script.derived.len() + script.forbidden.len()) as u64;
                    stack.extend(script.forbidden.iter().filter_map(|&(_, why)| match why {
                        Why::Nogood(id) => Some(id),
                        _ => None,
                    }));
                }
                Origin::Successor { core, guards, .. } => {
                    stack.extend(guards.iter().map(|&id| self[id].violated).chain([*core]));
                }
                Origin::Upper { core, .. } => stack.push(*core),
            }
        }
        Support { root, weight, uses }
    }
}

impl Index<NogoodId> for Nogoods {
    type Output = Nogood;

    fn index(&self, id: NogoodId) -> &Nogood {
        &self.nogoods[id.0 as usize]
    }
}

impl Index<GuardId> for Nogoods {
    type Output = Guard;

    fn index(&self, id: GuardId) -> &Guard {
        &self.guards[id.0 as usize]
    }
}
