//! A preorder as it is drawn: its clusters, and the pairs that no others imply.

use fik_certs::{Model, WorldId};

use crate::logic::forcing;
use crate::render::{Rendered, at_most};

const MOST_WORLDS: usize = 2000;
const MOST_PAIRS: usize = 50_000;

pub struct Hasse {
    /// The sets of worlds that are each below the others, lower sets first.
    pub clusters: Vec<Vec<WorldId>>,
    /// A pair of worlds for each pair of clusters with none between them.
    pub covers: Vec<(WorldId, WorldId)>,
}

impl Hasse {
    pub fn of(model: &Model) -> Rendered<Self> {
        at_most(model.worlds.len(), MOST_WORLDS, "worlds")?;
        at_most(forcing::size(model) - model.worlds.len(), MOST_PAIRS, "pairs")?;
        let count = model.worlds.len();
        let mut closure = vec![vec![false; count]; count];
        for (world, row) in forcing::worlds(model).zip(&mut closure) {
            forcing::upward(model, world).for_each(|upper| row[upper.index()] = true);
        }
        let below = |x: WorldId, y: WorldId| closure[x.index()][y.index()];
        let mut clusters: Vec<Vec<WorldId>> = forcing::worlds(model)
            .map(|x| forcing::worlds(model).filter(|&y| below(x, y) && below(y, x)).collect())
            .collect();
        clusters.sort();
        clusters.dedup();
        clusters.sort_by_cached_key(|cluster| {
            closure[cluster[0].index()].iter().filter(|&&up| !up).count()
        });

        let mut covers = Vec::new();
        for (index, lower) in clusters.iter().map(|cluster| cluster[0]).enumerate() {
            let first = covers.len();
            for upper in clusters[index + 1..].iter().map(|cluster| cluster[0]) {
                if below(lower, upper)
                    && !covers[first..].iter().any(|&(_, between)| below(between, upper))
                {
                    covers.push((lower, upper));
                }
            }
        }
        Ok(Self { clusters, covers })
    }

    /// Neighbours within each cluster.
    pub fn ties(&self) -> impl Iterator<Item = (WorldId, WorldId)> {
        self.clusters.iter().flat_map(|cluster| cluster.windows(2).map(|pair| (pair[0], pair[1])))
    }
}
