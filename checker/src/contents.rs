//! What each node of a sequent holds, as a multiset, with a trail by which changes are undone.
//! There is no logic here.
//!
//! Counting, adding and removing a member take constant time. A node's left formulas and modal
//! blocks are chained, so that to list them for (inter) takes no time for what else it holds or held.

use std::{hash::BuildHasher, iter};

use fik_certs::memory::{self, Grow, OutOfMemory};
use fik_certs::{BlockKind, FormulaId, NodeId, Side};
use foldhash::quality::RandomState;
use hashbrown::HashTable;

/// What a node can hold.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Member {
    Formula(Side, FormulaId),
    Block(BlockKind, NodeId),
}

impl Member {
    fn is_chained(self) -> bool {
        matches!(self, Self::Formula(Side::Left, _) | Self::Block(BlockKind::Modal, _))
    }
}

/// A position in `entries`. The limit on a branch keeps it, and each count, below 2²⁸.
type EntryId = u32;

/// The end of a chain: no entry is at this position.
const END: EntryId = EntryId::MAX;

/// A member of a node.
#[derive(Clone, Copy, PartialEq, Hash)]
struct Key {
    node: NodeId,
    member: Member,
}

struct Entry {
    key: Key,
    copies: u32,
    /// Its neighbours, while it is in its node's chain.
    previous: EntryId,
    next: EntryId,
}

enum Change {
    /// The last entry was made, with one copy.
    Created,
    Added(EntryId),
    Removed(EntryId),
}

pub struct Contents {
    /// One for each member that a node holds or has held, oldest first.
    entries: Vec<Entry>,
    /// Finds an entry by the hash of its key.
    index: HashTable<EntryId>,
    hasher: RandomState,
    /// For each node, the first in a chain of its left formulas and modal blocks that have a copy.
    chains: Vec<EntryId>,
    trail: Vec<Change>,
}

impl Contents {
    /// A root that holds nothing.
    pub fn new() -> Result<Self, OutOfMemory> {
        Ok(Self {
            entries: Vec::new(),
            index: HashTable::new(),
            hasher: RandomState::default(),
            chains: memory::collect([END])?,
            trail: Vec::new(),
        })
    }

    /// How many nodes there are. They are numbered from 0.
    pub fn nodes(&self) -> usize {
        self.chains.len()
    }

    /// How many changes have been made, and not undone.
    pub fn changes(&self) -> usize {
        self.trail.len()
    }

    /// How often a node holds a member. Either may be unknown.
    pub fn copies(&self, node: NodeId, member: Member) -> usize {
        self.find(Key { node, member }).map_or(0, |id| self.entries[id as usize].copies as usize)
    }

    /// A node's left formulas and modal blocks, each as often as it occurs, in any order.
    pub fn left_and_modal(&self, node: NodeId) -> impl Iterator<Item = Member> {
        let entry = |id: EntryId| self.entries.get(id as usize);
        let chain = iter::successors(entry(self.chains[node.index()]), move |e| entry(e.next));
        chain.flat_map(|entry| iter::repeat_n(entry.key.member, entry.copies as usize))
    }

    /// Adds an empty block to a node that exists. It gets the next number.
    pub fn add_block(&mut self, node: NodeId, kind: BlockKind) -> Result<NodeId, OutOfMemory> {
        let block = NodeId::new(self.nodes());
        self.chains.try_push(END)?;
        self.create(Key { node, member: Member::Block(kind, block) })?;
        Ok(block)
    }

    /// Adds a copy of a formula to a node that exists.
    pub fn add(&mut self, node: NodeId, side: Side, a: FormulaId) -> Result<(), OutOfMemory> {
        let key = Key { node, member: Member::Formula(side, a) };
        let Some(id) = self.find(key) else { return self.create(key) };
        self.increase(id);
        self.trail.try_push(Change::Added(id))
    }

    /// Removes a copy of a formula from a node that holds one.
    pub fn remove(&mut self, node: NodeId, side: Side, a: FormulaId) -> Result<(), OutOfMemory> {
        let key = Key { node, member: Member::Formula(side, a) };
        let Some(id) = self.find(key) else { return Ok(()) };
        self.decrease(id);
        self.trail.try_push(Change::Removed(id))
    }

    /// Undoes all but the first so many changes.
    pub fn undo_to(&mut self, changes: usize) {
        while self.changes() > changes
            && let Some(change) = self.trail.pop()
        {
            match change {
                Change::Created => self.destroy_last(),
                Change::Added(id) => self.decrease(id),
                Change::Removed(id) => self.increase(id),
            }
        }
    }

    fn find(&self, key: Key) -> Option<EntryId> {
        let is_it = |&id: &EntryId| self.entries[id as usize].key == key;
        self.index.find(self.hasher.hash_one(key), is_it).copied()
    }

    fn create(&mut self, key: Key) -> Result<(), OutOfMemory> {
        let id = self.entries.len() as EntryId;
        self.entries.try_push(Entry { key, copies: 0, previous: END, next: END })?;
        let hash = |&id: &EntryId| self.hasher.hash_one(self.entries[id as usize].key);
        self.index.try_reserve(1, hash).map_err(|_| OutOfMemory)?;
        self.index.insert_unique(hash(&id), id, hash);
        self.increase(id);
        self.trail.try_push(Change::Created)
    }

    fn destroy_last(&mut self) {
        let id = self.entries.len() as EntryId - 1;
        let key = self.entries[id as usize].key;
        self.decrease(id);
        self.entries.pop();
        if let Ok(slot) = self.index.find_entry(self.hasher.hash_one(key), |&other| other == id) {
            slot.remove();
        }
        if let Member::Block(..) = key.member {
            self.chains.pop();
        }
    }

    /// With its first copy, such an entry goes to the front of its node's chain.
    fn increase(&mut self, id: EntryId) {
        let entry = &mut self.entries[id as usize];
        entry.copies += 1;
        if entry.copies == 1 && entry.key.member.is_chained() {
            let node = entry.key.node;
            self.link(node, id, self.chains[node.index()]);
            self.link(node, END, id);
        }
    }

    /// With its last copy, it leaves the chain.
    fn decrease(&mut self, id: EntryId) {
        let entry = &mut self.entries[id as usize];
        entry.copies -= 1;
        if entry.copies == 0 && entry.key.member.is_chained() {
            let Entry { key, previous, next, .. } = *entry;
            self.link(key.node, previous, next);
        }
    }

    /// Makes `next` follow `previous` in a node's chain. Either may be `END`.
    fn link(&mut self, node: NodeId, previous: EntryId, next: EntryId) {
        match self.entries.get_mut(previous as usize) {
            Some(entry) => entry.next = next,
            None => self.chains[node.index()] = next,
        }
        if let Some(entry) = self.entries.get_mut(next as usize) {
            entry.previous = previous;
        }
    }
}
