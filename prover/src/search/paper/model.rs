//! The model M_S of a global-saturated leaf.

use std::collections::{BTreeMap, BTreeSet};

use fik_certs::{BlockKind, Formula, Model, World, WorldId};

use super::leaf::{Leaf, Sets};
use crate::budget::{Budget, Limited};

/// One world for each component, `≤` by structural inclusion, and R by modal blocks. Components
/// are sets, so equal ones are one world.
pub fn of(leaf: &Leaf, budget: &Budget) -> Limited<Model> {
    let numbers = Sets::default().numbers(leaf);
    let (mut components, mut world_of) = (Vec::new(), BTreeMap::new());
    for t in leaf.components() {
        world_of.entry(numbers[t.index()]).or_insert_with(|| {
            components.push(t);
            WorldId::new(components.len() - 1)
        });
    }
    let mut worlds = Vec::new();
    for &t in &components {
        let mut above = Vec::new();
        for (&other, world) in components.iter().zip((0..).map(WorldId)) {
            budget.spend(leaf.size_of(t))?;
            above.extend((other != t && leaf.structurally_included(t, other)).then_some(world));
        }
        let atoms =
            leaf[t].gamma.iter().copied().filter(|&f| matches!(leaf.table[f], Formula::Atom(_)));
        let successors: BTreeSet<_> = leaf
            .blocks(t, BlockKind::Modal)
            .map(|block| world_of[&numbers[block.index()]])
            .collect();
        worlds.push(World {
            atoms: atoms.collect(),
            above,
            successors: successors.into_iter().collect(),
        });
    }
    Ok(Model { root: WorldId(0), worlds })
}
