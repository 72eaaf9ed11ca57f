//! An acyclic countermodel from any other: a copy of its worlds for each modal depth of the claim.

use fik_certs::{BlockKind, Claim, Formula, Model, World, WorldId};
use rustc_hash::FxHashMap;

use crate::budget::{Budget, Limited};
use crate::logic::forcing;

/// Each world, atom and pair is hashed or copied, and then sorted.
const WORK_PER_ITEM: usize = 10;

/// `≤` stays within a layer, and R leads to the next. Nothing is asked of successors in the last.
/// All three kinds of confluence are kept.
pub fn layered(claim: &Claim, model: &Model, budget: &Budget) -> Limited<Model> {
    let last = modal_depth(claim);
    let mut reached = vec![(model.root, 0)];
    let mut ids = FxHashMap::from_iter([(reached[0], WorldId(0))]);
    let mut worlds = Vec::new();
    while let Some(&(original, depth)) = reached.get(worlds.len()) {
        let World { atoms, above, successors } = &model.worlds[original.index()];
        budget.spend((1 + atoms.len() + above.len() + successors.len()) * WORK_PER_ITEM)?;
        let mut copy = |world, depth| {
            *ids.entry((world, depth)).or_insert_with(|| {
                reached.push((world, depth));
                WorldId::new(reached.len() - 1)
            })
        };
        let successors = successors.iter().filter(|_| depth < last);
        worlds.push(World {
            atoms: atoms.clone(),
            above: above.iter().map(|&upper| copy(upper, depth)).collect(),
            successors: successors.map(|&successor| copy(successor, depth + 1)).collect(),
        });
    }
    let mut model = Model { root: WorldId(0), worlds };
    forcing::normalise(&mut model);
    Ok(model)
}

fn modal_depth(claim: &Claim) -> u32 {
    let mut formulas: Vec<u32> = Vec::new();
    for formula in claim.formulas().entries() {
        let inner = formula.parts().map(|part| formulas[part.index()]).max().unwrap_or(0);
        formulas.push(inner + u32::from(matches!(formula, Formula::Box(_) | Formula::Dia(_))));
    }
    let (mut nodes, mut deepest) = (Vec::<u32>::new(), 0);
    for node in &claim.sequent().nodes {
        let depth = node.parent.map_or(0, |(parent, kind)| {
            nodes[parent.index()] + u32::from(kind == BlockKind::Modal)
        });
        let inner = node.formulas().map(|(_, formula)| formulas[formula.index()]).max();
        deepest = deepest.max(depth + inner.unwrap_or(0));
        nodes.push(depth);
    }
    deepest
}
