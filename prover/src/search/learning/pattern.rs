//! Patterns: sorted sets of variables, each stored once. A pattern's `Block` variables name further
//! patterns, so it is a tree of sequents. A finished world is a pattern too.

use std::cell::RefCell;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use fik_certs::{BlockKind, Sequent};
use rustc_hash::FxHashMap;

use super::var::{self, Meaning, PatternId, Var};
use crate::budget::deep;

/// In a set so many times larger, binary searches are quicker than one pass.
const SPARSE: usize = 8;

struct Pattern {
    vars: Arc<[Var]>,
    /// Where the blocks begin.
    facts: usize,
    signature: u64,
    /// How deeply blocks nest in it.
    height: u32,
    positive: Option<PatternId>,
}

#[derive(Default)]
pub struct Patterns {
    patterns: Vec<Pattern>,
    ids: FxHashMap<Key, PatternId>,
    /// Inclusions that needed a look inside blocks.
    nested: RefCell<FxHashMap<(PatternId, PatternId), bool>>,
}

/// A set with its digest, so that a growing table need not read each set again.
#[derive(PartialEq, Eq)]
struct Key(u64, Arc<[Var]>);

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0);
    }
}

impl Patterns {
    pub fn intern(&mut self, mut vars: Vec<Var>) -> PatternId {
        vars.sort_unstable();
        vars.dedup();
        *self.ids.entry(Key(var::digest(&vars), vars.into())).or_insert_with_key(|Key(_, vars)| {
            let facts = split(vars).0;
            let signature = facts.iter().fold(0, |bits, var| bits | var.signature());
            let facts = facts.len();
            let (vars, height) = (vars.clone(), height(&self.patterns, vars));
            self.patterns.push(Pattern { vars, facts, signature, height, positive: None });
            PatternId(self.patterns.len() as u32 - 1)
        })
    }

    /// The pattern of each node of a sequent.
    pub fn of_sequent(&mut self, sequent: &Sequent) -> Vec<PatternId> {
        let mut blocks = vec![Vec::new(); sequent.nodes.len()];
        let mut patterns = Vec::new();
        for (index, node) in sequent.nodes.iter().enumerate().rev() {
            let mut vars = std::mem::take(&mut blocks[index]);
            vars.extend(node.formulas().map(|(side, formula)| Var::on(side, formula)));
            let pattern = self.intern(vars);
            patterns.push(pattern);
            match node.parent {
                Some((up, BlockKind::Modal)) => blocks[up.index()].push(Var::block(pattern)),
                Some((up, BlockKind::Implication)) => blocks[up.index()].push(Var::upper(pattern)),
                None => {}
            }
        }
        patterns.reverse();
        patterns
    }

    pub fn vars(&self, id: PatternId) -> &Arc<[Var]> {
        &self.get(id).vars
    }

    /// The variables that are not blocks.
    pub fn facts(&self, id: PatternId) -> &[Var] {
        let pattern = self.get(id);
        &pattern.vars[..pattern.facts]
    }

    /// How deeply blocks nest in a set of variables.
    pub fn height(&self, vars: &[Var]) -> u32 {
        height(&self.patterns, vars)
    }

    /// Whether whatever matches `big` matches `small`.
    #[inline]
    pub fn includes(&self, big: PatternId, small: PatternId) -> bool {
        big == small
            || self.get(small).signature & !self.get(big).signature == 0
                && self.has_all_of(big, small)
    }

    fn has_all_of(&self, big: PatternId, small: PatternId) -> bool {
        if !is_subset(self.facts(small), self.facts(big)) {
            return false;
        }
        if self.get(small).facts == self.get(small).vars.len() {
            return true;
        }
        if let Some(&known) = self.nested.borrow().get(&(big, small)) {
            return known;
        }
        let included = deep(|| self.has_blocks(big, split(self.vars(small)).1));
        self.nested.borrow_mut().insert((big, small), included);
        included
    }

    /// Whether `big` includes a sorted set of variables.
    pub fn matches(&self, big: PatternId, wanted: &[Var]) -> bool {
        let (facts, blocks) = split(wanted);
        is_subset(facts, self.facts(big)) && self.has_blocks(big, blocks)
    }

    /// Whether each of some blocks is included in one of `big`.
    pub fn has_blocks(&self, big: PatternId, blocks: &[Var]) -> bool {
        let own = &self.vars(big)[self.get(big).facts..];
        blocks.iter().all(|&block| self.supplies(own, block))
    }

    /// Whether a sorted set has this variable or, for a block, a block that includes it.
    pub fn supplies(&self, vars: &[Var], var: Var) -> bool {
        self.supplier(vars, var).is_some()
    }

    /// The member of a sorted set that supplies a variable.
    pub fn supplier(&self, vars: &[Var], var: Var) -> Option<Var> {
        if vars.binary_search(&var).is_ok() {
            return Some(var);
        }
        let small = var.as_block()?;
        blocks(vars).find(|&big| self.includes(big, small)).map(Var::block)
    }

    /// What an upper world inherits: the left formulas, and the same of each block. A block that
    /// another includes is left out.
    pub fn positive(&mut self, id: PatternId) -> PatternId {
        if let Some(known) = self.get(id).positive {
            return known;
        }
        let vars = self.vars(id).clone();
        let mut inner: Vec<_> = deep(|| blocks(&vars).map(|b| self.positive(b)).collect());
        inner.sort_unstable_by_key(|&block| (std::cmp::Reverse(self.facts(block).len()), block));
        let mut kept: Vec<PatternId> = Vec::new();
        for block in inner {
            if !kept.iter().any(|&big| self.includes(big, block)) {
                kept.push(block);
            }
        }
        let left = vars.iter().copied().take_while(|var| var.is_left());
        let positive = self.intern(left.chain(kept.into_iter().map(Var::block)).collect());
        self.patterns[id.0 as usize].positive = Some(positive);
        positive
    }

    fn get(&self, id: PatternId) -> &Pattern {
        &self.patterns[id.0 as usize]
    }
}

/// A sorted set without guards, as its facts and its blocks.
pub fn split(vars: &[Var]) -> (&[Var], &[Var]) {
    vars.split_at(vars.partition_point(|var| var.as_block().is_none()))
}

/// The union of two sorted sets.
pub fn union(first: impl ExactSizeIterator<Item = Var>, mut second: &[Var]) -> Vec<Var> {
    let mut all = Vec::with_capacity(first.len() + second.len());
    for var in first {
        while let Some((&other, rest)) = second.split_first().filter(|(other, _)| **other <= var) {
            all.extend((other < var).then_some(other));
            second = rest;
        }
        all.push(var);
    }
    all.extend(second);
    all
}

pub fn blocks(vars: &[Var]) -> impl Iterator<Item = PatternId> {
    split(vars).1.iter().filter_map(|var| var.as_block())
}

fn height(patterns: &[Pattern], vars: &[Var]) -> u32 {
    let each = vars.iter().map(|var| match var.meaning() {
        Meaning::Block(inner) | Meaning::Upper(inner) => patterns[inner.0 as usize].height + 1,
        Meaning::Formula(..) | Meaning::Guard(_) => 0,
    });
    each.max().unwrap_or(0)
}

fn is_subset(small: &[Var], big: &[Var]) -> bool {
    if small.len() * SPARSE < big.len() {
        return small.iter().all(|var| big.binary_search(var).is_ok());
    }
    let mut rest = big.iter();
    small.len() <= big.len()
        && small.iter().all(|var| rest.find(|&other| other >= var) == Some(var))
}
