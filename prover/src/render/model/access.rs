//! R as it is drawn: without the pairs that the logic's conditions imply.

use fik_certs::logics::{Condition, Logic};
use fik_certs::{Model, WorldId};

use crate::logic::forcing;
use crate::report::Exhibit;

/// To find the pairs that transitivity implies takes the square of their number.
const MOST_PAIRS_REDUCED: usize = 4096;

type Pair = (WorldId, WorldId);

pub struct Access {
    pub pairs: Vec<Pair>,
    /// The closure that gives R, if some pairs are left out.
    pub closure: Option<&'static str>,
}

impl Access {
    pub fn of(exhibit: &Exhibit, model: &Model) -> Self {
        // A rejected model may lack just such a pair.
        let logic = if exhibit.rejection.is_none() { exhibit.logic } else { Logic::CK };
        let mut pairs: Vec<Pair> = forcing::access(model).collect();
        let is_reflexive = logic.has(Condition::Reflexive);
        pairs.retain(|&(x, y)| x != y || !is_reflexive);
        let count = pairs.len();
        if is_transitive(logic) && count <= MOST_PAIRS_REDUCED {
            drop_shortcuts(&mut pairs, model.worlds.len());
        }
        let closure = match (is_reflexive, pairs.len() < count) {
            (true, true) => Some("reflexive and transitive closure"),
            (true, false) => Some("reflexive closure"),
            (false, true) => Some("transitive closure"),
            (false, false) => None,
        };
        Self { pairs, closure }
    }

    /// What the arrows are, for the relation's name as a format has it.
    pub fn caption(&self, name: &str) -> String {
        match self.closure {
            Some(closure) => format!("give {name}, by {closure}"),
            None => format!("are {name}"),
        }
    }
}

fn is_transitive(logic: Logic) -> bool {
    use Condition::{Euclidean, Reflexive, Symmetric, Transitive};
    logic.has(Transitive) || logic.has(Euclidean) && (logic.has(Reflexive) || logic.has(Symmetric))
}

/// Drops each pair whose ends the remaining ones join. The pairs are sorted.
fn drop_shortcuts(pairs: &mut Vec<Pair>, worlds: usize) {
    for index in (0..pairs.len()).rev() {
        let (from, to) = pairs.remove(index);
        let (mut is_reached, mut stack) = (vec![false; worlds], vec![from]);
        while let Some(world) = stack.pop() {
            let onward = &pairs[pairs.partition_point(|&(x, _)| x < world)..];
            for &(_, y) in onward.iter().take_while(|&&(x, _)| x == world) {
                if !std::mem::replace(&mut is_reached[y.index()], true) {
                    stack.push(y);
                }
            }
        }
        if !is_reached[to.index()] {
            pairs.insert(index, (from, to));
        }
    }
}
