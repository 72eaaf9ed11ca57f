//! The model that an open branch describes.

use fik_certs::logics::labelled::Fact;
use fik_certs::{Formula, LabelId, Model, World, WorldId};
use rustc_hash::FxHashMap;

use crate::logic::branch::Branch;
use crate::logic::forcing;
use crate::logic::labelled::labels_of;

/// A world for each label, with label 0 as the root.
pub fn model(branch: &Branch) -> Model {
    let mut labels = labels_of(branch.facts());
    labels.retain(|&x| x != LabelId(0));
    labels.insert(0, LabelId(0));
    let ids: FxHashMap<_, _> = labels.iter().copied().zip((0..).map(WorldId)).collect();
    let mut worlds = vec![World::default(); labels.len()];
    for &fact in branch.facts() {
        match fact {
            Fact::Order(x, y) => worlds[ids[&x].index()].above.push(ids[&y]),
            Fact::Access(x, y) => worlds[ids[&x].index()].successors.push(ids[&y]),
            Fact::Left(x, f)
                if matches!(branch.rules.table[f], Formula::Atom(_) | Formula::False) =>
            {
                worlds[ids[&x].index()].atoms.push(f);
            }
            _ => {}
        }
    }
    let mut model = Model { root: WorldId(0), worlds };
    forcing::normalise(&mut model);
    model
}
