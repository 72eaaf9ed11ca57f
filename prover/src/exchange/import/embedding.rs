//! Finding a stated sequent within the one that a rule gives.

use fik_certs::{BlockKind, Calculus, FormulaId, NodeId, Sequent, Side};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::{Budget, Limited, deep};
use crate::logic::goal::{self, Classes};
use crate::render::nested::Spot;

/// For each node of `small`, its image in `big`, as the citing of a lemma requires: in C_FIK the
/// map is injective, and counts multiplicity.
pub fn embed(
    small: &Sequent,
    big: &Sequent,
    calculus: Calculus,
    budget: &Budget,
) -> Limited<Option<Vec<NodeId>>> {
    budget.spend(goal::size(small) + goal::size(big))?;
    let mut classes = Classes::default();
    let mut prepared = |sequent: &Sequent| {
        let sorted = sequent.nodes.iter().map(|node| {
            let mut formulas: Vec<_> = node.formulas().collect();
            formulas.sort_unstable();
            if calculus == Calculus::Cc {
                formulas.dedup();
            }
            formulas
        });
        Prepared {
            formulas: sorted.collect(),
            blocks: sequent.blocks(),
            classes: classes.of(sequent),
        }
    };
    let (small, big) = (&prepared(small), &prepared(big));
    let mut embedder = Embedder { small, big, calculus, budget, known: FxHashMap::default() };
    let mut images = vec![NodeId(0); small.blocks.len()];
    for index in 0..images.len() {
        let Some(inner) = embedder.images_of_blocks(NodeId::new(index), images[index])? else {
            return Ok(None);
        };
        small.blocks[index]
            .iter()
            .zip(inner)
            .for_each(|(&(_, block), image)| images[block.index()] = image);
    }
    Ok(Some(images))
}

/// The members of `big` that no member of `small` goes to.
pub fn left_out(
    small: &Sequent,
    big: &Sequent,
    images: &[NodeId],
    calculus: Calculus,
) -> Vec<Spot> {
    let mut copies: FxHashMap<Spot, usize> = FxHashMap::default();
    for (node, &image) in small.nodes.iter().zip(images) {
        node.formulas()
            .for_each(|(side, f)| *copies.entry(Spot::Formula(image, side, f)).or_default() += 1);
    }
    let images: FxHashSet<NodeId> = images.iter().copied().collect();
    let classes = Classes::default().of(big);
    let as_member = |id: NodeId| (big.nodes[id.index()].parent, classes[id.index()]);
    let kept_blocks: FxHashSet<_> = images.iter().map(|&image| as_member(image)).collect();
    let mut spots = Vec::new();
    for (node, id) in big.nodes.iter().zip((0..).map(NodeId)) {
        if images.contains(&id) {
            for spot in node.formulas().map(|(side, f)| Spot::Formula(id, side, f)) {
                match copies.get_mut(&spot) {
                    Some(count @ 1..) => *count -= usize::from(calculus == Calculus::C),
                    _ => spots.push(spot),
                }
            }
        } else if node.parent.is_some_and(|(parent, _)| images.contains(&parent))
            && !(calculus == Calculus::Cc && kept_blocks.contains(&as_member(id)))
        {
            spots.push(Spot::Block(id));
        }
    }
    spots
}

struct Prepared {
    formulas: Vec<Vec<(Side, FormulaId)>>,
    blocks: Vec<Vec<(BlockKind, NodeId)>>,
    classes: Vec<usize>,
}

struct Embedder<'a> {
    small: &'a Prepared,
    big: &'a Prepared,
    calculus: Calculus,
    budget: &'a Budget,
    known: FxHashMap<(usize, usize), bool>,
}

/// The blocks of a small node and of a big one, and which of the former has each of the latter.
struct Matching<'a> {
    small: &'a [(BlockKind, NodeId)],
    big: &'a [(BlockKind, NodeId)],
    owners: Vec<Option<usize>>,
    images: Vec<NodeId>,
}

impl Embedder<'_> {
    fn fits(
        &mut self,
        (kind, small): (BlockKind, NodeId),
        (big_kind, big): (BlockKind, NodeId),
    ) -> Limited<bool> {
        let classes = (self.small.classes[small.index()], self.big.classes[big.index()]);
        if kind != big_kind || classes.0 == classes.1 {
            return Ok(kind == big_kind);
        }
        if let Some(&fits) = self.known.get(&classes) {
            return Ok(fits);
        }
        let fits = deep(|| self.images_of_blocks(small, big))?.is_some();
        self.known.insert(classes, fits);
        Ok(fits)
    }

    /// If `small` fits in `big`, where each of its blocks goes.
    fn images_of_blocks(&mut self, small: NodeId, big: NodeId) -> Limited<Option<Vec<NodeId>>> {
        let mut formulas = self.big.formulas[big.index()].iter();
        self.budget.spend(1 + formulas.len())?;
        if !self.small.formulas[small.index()]
            .iter()
            .all(|formula| formulas.any(|other| other == formula))
        {
            return Ok(None);
        }
        let (small, big) = (&self.small.blocks[small.index()], &self.big.blocks[big.index()]);
        let mut matching = Matching {
            small,
            big,
            owners: vec![None; big.len()],
            images: vec![NodeId(0); small.len()],
        };
        // To pair equal blocks first never spoils a matching, and mostly completes it.
        let mut equal: FxHashMap<(BlockKind, usize), Vec<usize>> = FxHashMap::default();
        for (place, &(kind, block)) in big.iter().enumerate().rev() {
            equal.entry((kind, self.big.classes[block.index()])).or_default().push(place);
        }
        let mut unpaired = Vec::new();
        for (index, &(kind, block)) in small.iter().enumerate() {
            match equal.get_mut(&(kind, self.small.classes[block.index()])).and_then(Vec::pop) {
                Some(place) => {
                    (matching.owners[place], matching.images[index]) = (Some(index), big[place].1)
                }
                None => unpaired.push(index),
            }
        }
        for index in unpaired {
            if !self.augment(&mut matching, index, &mut vec![false; big.len()])?
                && !self.share(&mut matching, index)?
            {
                return Ok(None);
            }
        }
        Ok(Some(matching.images))
    }

    /// Finds a block an image of its own, moving others if need be.
    fn augment(
        &mut self,
        matching: &mut Matching,
        index: usize,
        tried: &mut [bool],
    ) -> Limited<bool> {
        self.budget.spend(matching.big.len())?;
        for place in 0..matching.big.len() {
            if !tried[place] && self.fits(matching.small[index], matching.big[place])? {
                tried[place] = true;
                if matching.owners[place]
                    .map_or(Ok(true), |owner| deep(|| self.augment(matching, owner, tried)))?
                {
                    (matching.owners[place], matching.images[index]) =
                        (Some(index), matching.big[place].1);
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// In CC_FIK, two blocks may have one image.
    fn share(&mut self, matching: &mut Matching, index: usize) -> Limited<bool> {
        for &image in matching.big {
            if self.calculus == Calculus::Cc && self.fits(matching.small[index], image)? {
                matching.images[index] = image.1;
                return Ok(true);
            }
        }
        Ok(false)
    }
}
