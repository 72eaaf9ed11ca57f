//! The coarsest order that a countermodel can have, with the worlds merged that it cannot tell apart.
//!
//! `⊑` is the largest relation such that, if `x ⊑ y`, then `y` forces each formula that `x` forces,
//! and each successor of `x` is `⊑` some successor of `y`. Only formulas that can come to stand on
//! the left count: one on the right does no harm by failing at more worlds.

use fik_certs::{Claim, Formula, FormulaId, Model, Side, World, WorldId};
use rustc_hash::FxHashMap;

use super::renumber::renumbered;
use crate::budget::{Budget, Limit, Limited};
use crate::logic::forcing::{self, Forcing};
use crate::logic::sides::Sides;
use crate::logic::world_sets::{self, WorldSets};

/// So many words of a set are combined in one unit of work.
const WORDS_PER_WORK: u64 = 16;

/// So many cells of the table of forcing are read in one unit of work.
const CELLS_PER_WORK: u64 = 2;

/// The work for each world and pair in a round of refinement, which sorts and hashes them.
const REFINING_COST: usize = 8;

/// To set up a world's row costs as much as so many of its facts.
const FACTS_PER_ROW: u64 = 8;

/// A model with more kinds of world is given up at once: it would stay far too large to read.
const MOST_KINDS: usize = 4096;

/// A countermodel whose order is `⊑`. A world comes after those below it.
pub fn quotient(claim: &Claim, model: &Model, budget: &Budget) -> Limited<Model> {
    let (model, theories) = without_twins(claim, model, budget)?;
    let above = simulation(&model, &theories, budget)?;

    // Worlds are equivalent just if they have the same above them. Lower ones have more.
    let height =
        |world: &WorldId| above[world.index()].iter().map(|w| w.count_zeros()).sum::<u32>();
    let mut sorted: Vec<WorldId> = forcing::worlds(&model).collect();
    sorted.sort_by_cached_key(height);
    let (mut classes, mut leaders) = (FxHashMap::default(), Vec::new());
    for &world in &sorted {
        classes.entry(&above[world.index()]).or_insert_with(|| {
            leaders.push(world);
            WorldId::new(leaders.len() - 1)
        });
    }
    let images: Vec<_> = (0..sorted.len()).map(|world| classes[&above[world]]).collect();
    let mut merged = renumbered(&model, leaders.len(), |world| Some(images[world.index()]));
    for (world, &leader) in merged.worlds.iter_mut().zip(&leaders) {
        let mut uppers: Vec<_> =
            world_sets::members(&above[leader.index()]).map(|w| images[w.index()]).collect();
        budget.spend(uppers.len())?;
        uppers.sort_unstable();
        // Only the nearest are listed.
        let mut implied = vec![0; above[0].len()];
        for &upper in uppers.iter().filter(|&&upper| upper != images[leader.index()]) {
            let upper_leader = leaders[upper.index()];
            if !world_sets::contains(&implied, upper_leader) {
                world.above.push(upper);
                budget.spend(implied.len() / WORDS_PER_WORK as usize)?;
                implied.iter_mut().zip(&above[upper_leader.index()]).for_each(|(a, b)| *a |= b);
            }
        }
    }
    Ok(merged)
}

/// Merges the worlds that are bisimilar, which takes no table of pairs. The result has no order,
/// but it says for each world which of the formulas that count it forces.
fn without_twins(claim: &Claim, model: &Model, budget: &Budget) -> Limited<(Model, Vec<Vec<u32>>)> {
    numbered(model.worlds.iter().map(|world| &world.atoms))?;
    let counted = formulas_that_count(claim);
    let cells = counted.len() as u64 * model.worlds.len() as u64;
    budget.charge(Forcing::work(claim, model) + cells / CELLS_PER_WORK)?;
    let forcing = Forcing::new(claim, model);
    let theory = |world| {
        let forced = (0..).zip(&counted).filter(|&(_, &formula)| forcing.forces(world, formula));
        forced.map(|(number, _)| number).collect::<Vec<u32>>()
    };
    let (mut classes, mut count) = numbered(forcing::worlds(model).map(theory))?;
    loop {
        budget.spend(REFINING_COST * forcing::size(model))?;
        let kind = |(world, &class): (&World, _)| {
            let mut successors: Vec<_> =
                world.successors.iter().map(|w| classes[w.index()]).collect();
            successors.sort_unstable();
            successors.dedup();
            (class, successors)
        };
        let before = count;
        (classes, count) = numbered(model.worlds.iter().zip(&classes).map(kind))?;
        if count == before {
            break;
        }
    }
    let mut merged = renumbered(model, count, |world| Some(classes[world.index()]));
    let mut theories = Vec::new();
    for (world, class) in forcing::worlds(model).zip(classes) {
        theories.extend((class.index() == theories.len()).then(|| theory(world)));
    }
    for world in &mut merged.worlds {
        world.above.clear();
        world.atoms.retain(|atom| counted.binary_search(atom).is_ok());
    }
    Ok((merged, theories))
}

/// A number for each key, in the order of their first occurrences, and how many there are.
fn numbered<K: Eq + std::hash::Hash>(
    keys: impl Iterator<Item = K>,
) -> Limited<(Vec<WorldId>, usize)> {
    let mut numbers = FxHashMap::default();
    let number = |key| {
        let fresh = WorldId::new(numbers.len());
        (numbers.len() < MOST_KINDS).then(|| *numbers.entry(key).or_insert(fresh))
    };
    Ok((keys.map(number).collect::<Option<_>>().ok_or(Limit::Work)?, numbers.len()))
}

/// For each `x`, the `y` with `x ⊑ y`.
fn simulation(model: &Model, theories: &[Vec<u32>], budget: &Budget) -> Limited<WorldSets> {
    let count = model.worlds.len();
    let facts = theories.iter().map(|theory| FACTS_PER_ROW + theory.len() as u64).sum::<u64>();
    budget.charge(facts * (1 + count as u64 / 64 / WORDS_PER_WORK))?;
    let formulas = theories.iter().flatten().max().map_or(0, |&last| last as usize + 1);
    let (mut forcing, mut everything) =
        (WorldSets::new(formulas, count), vec![0; count.div_ceil(64)]);
    for (theory, world) in theories.iter().zip(forcing::worlds(model)) {
        theory
            .iter()
            .for_each(|&formula| world_sets::insert(&mut forcing[formula as usize], world));
        world_sets::insert(&mut everything, world);
    }
    let mut above = WorldSets::new(count, count);
    for (world, theory) in theories.iter().enumerate() {
        above[world].copy_from_slice(&everything);
        for &formula in theory {
            world_sets::intersect(&mut above[world], &forcing[formula as usize]);
        }
    }

    let mut sources = vec![Vec::new(); count];
    forcing::access(model).for_each(|(x, y)| sources[y.index()].push(x));
    let mut stale: std::collections::BTreeSet<WorldId> =
        forcing::access(model).map(|pair| pair.1).collect();
    while let Some(successor) = stale.pop_last() {
        let mut answering = vec![0; everything.len()];
        let mut work = answering.len() * sources[successor.index()].len() / WORDS_PER_WORK as usize;
        for &world in
            world_sets::members(&above[successor.index()]).flat_map(|y| &sources[y.index()])
        {
            world_sets::insert(&mut answering, world);
            work += 1;
        }
        budget.spend(work)?;
        for &world in &sources[successor.index()] {
            if world_sets::intersect(&mut above[world.index()], &answering) {
                stale.insert(world);
            }
        }
    }
    Ok(above)
}

/// The atoms, implications and boxes that can come to stand on the left. The other formulas there
/// are kept if these are.
fn formulas_that_count(claim: &Claim) -> Vec<FormulaId> {
    let counts = |&id: &FormulaId| {
        matches!(claim.formulas()[id], Formula::Atom(_) | Formula::Imp(..) | Formula::Box(_))
    };
    Sides::of(claim.formulas(), claim.sequent()).on(Side::Left).filter(counts).collect()
}
