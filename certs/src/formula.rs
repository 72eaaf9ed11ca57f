//! Formulas, kept flat in a table so that no depth of nesting needs recursion.

use std::hash::{BuildHasher, Hash};
use std::ops::Index;

use foldhash::fast::RandomState;
use hashbrown::HashTable;
use serde::{Deserialize, Deserializer, Serialize};

use crate::FormulaId;
use crate::memory::{self, Grow, OutOfMemory};

/// One entry of the table. `¬A` is `A ⊃ ⊥`, and `A ≡ B` is `(A ⊃ B) ∧ (B ⊃ A)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Formula {
    /// `⊥`
    False,
    /// `⊤`
    True,
    /// `p`
    Atom(#[serde(deserialize_with = "name")] Box<str>),
    /// `A ∧ B`
    And(FormulaId, FormulaId),
    /// `A ∨ B`
    Or(FormulaId, FormulaId),
    /// `A ⊃ B`
    Imp(FormulaId, FormulaId),
    /// `□A`
    Box(FormulaId),
    /// `◇A`
    Dia(FormulaId),
}

/// For serde: reads a name as a list of bytes, since bincode allocates a `String` by its stated length.
fn name<'de, D: Deserializer<'de>>(input: D) -> Result<Box<str>, D::Error> {
    Ok(String::from_utf8_lossy(&Vec::deserialize(input)?).into())
}

impl Formula {
    /// The immediate subformulas.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = FormulaId> + use<> {
        let parts = match *self {
            Self::False | Self::True | Self::Atom(_) => [None, None],
            Self::And(a, b) | Self::Or(a, b) | Self::Imp(a, b) => [Some(a), Some(b)],
            Self::Box(a) | Self::Dia(a) => [Some(a), None],
        };
        parts.into_iter().flatten()
    }
}

/// A table that holds each formula once, after its parts. So equal formulas have equal ids.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Formulas {
    entries: Vec<Formula>,
    /// Finds an entry by its hash. A map would hold each formula again, and double the memory.
    #[serde(skip)]
    index: HashTable<Slot>,
    #[serde(skip)]
    hasher: RandomState,
}

#[derive(Clone, Copy, Debug)]
struct Slot {
    hash: ShortHash,
    id: FormulaId,
}

/// Half of a hash, which halves the index.
#[derive(Clone, Copy, Debug, PartialEq)]
struct ShortHash(u32);

impl ShortHash {
    /// The index reads both the highest and the lowest bits of a hash.
    fn wide(self) -> u64 {
        u64::from(self.0) * 0x1_0000_0001
    }
}

impl Formulas {
    /// The id of a formula, which is added if it is new. Its parts must be from this table.
    pub fn add(&mut self, formula: Formula) -> FormulaId {
        self.try_add(formula).unwrap_or_else(OutOfMemory::abort)
    }

    /// Adds `¬A`.
    pub fn not(&mut self, a: FormulaId) -> FormulaId {
        self.try_not(a).unwrap_or_else(OutOfMemory::abort)
    }

    /// Adds `A ≡ B`.
    pub fn iff(&mut self, a: FormulaId, b: FormulaId) -> FormulaId {
        self.try_iff(a, b).unwrap_or_else(OutOfMemory::abort)
    }

    /// The id of a formula, if the table has it.
    pub fn find(&self, formula: &Formula) -> Option<FormulaId> {
        self.look_up(self.hash(formula), |entry| entry == formula)
    }

    /// All entries, each at the position of its id.
    pub fn entries(&self) -> &[Formula] {
        &self.entries
    }

    pub(crate) fn with_capacity(length: usize) -> Result<Self, OutOfMemory> {
        let mut table = Self { entries: memory::with_capacity(length)?, ..Self::default() };
        table.reserve_slots(length)?;
        Ok(table)
    }

    pub(crate) fn try_add(&mut self, formula: Formula) -> Result<FormulaId, OutOfMemory> {
        let hash = self.hash(&formula);
        match self.look_up(hash, |entry| *entry == formula) {
            Some(id) => Ok(id),
            None => self.append(hash, formula),
        }
    }

    /// Adds an atom, and copies its name only if it is new.
    pub(crate) fn try_atom(&mut self, name: &str) -> Result<FormulaId, OutOfMemory> {
        let hash = self.hash_of(name);
        match self.look_up(hash, |entry| matches!(entry, Formula::Atom(other) if **other == *name))
        {
            Some(id) => Ok(id),
            None => self.append(hash, Formula::Atom(memory::boxed(name)?)),
        }
    }

    pub(crate) fn try_not(&mut self, a: FormulaId) -> Result<FormulaId, OutOfMemory> {
        let bottom = self.try_add(Formula::False)?;
        self.try_add(Formula::Imp(a, bottom))
    }

    pub(crate) fn try_iff(&mut self, a: FormulaId, b: FormulaId) -> Result<FormulaId, OutOfMemory> {
        let forth = self.try_add(Formula::Imp(a, b))?;
        let back = self.try_add(Formula::Imp(b, a))?;
        self.try_add(Formula::And(forth, back))
    }

    /// An atom has the hash of its name.
    fn hash(&self, formula: &Formula) -> ShortHash {
        match formula {
            Formula::Atom(name) => self.hash_of(&**name),
            _ => self.hash_of(formula),
        }
    }

    fn hash_of(&self, value: impl Hash) -> ShortHash {
        ShortHash(self.hasher.hash_one(value) as u32)
    }

    fn look_up(&self, hash: ShortHash, is_it: impl Fn(&Formula) -> bool) -> Option<FormulaId> {
        let slot = self.index.find(hash.wide(), |slot| slot.hash == hash && is_it(&self[slot.id]));
        slot.map(|slot| slot.id)
    }

    fn append(&mut self, hash: ShortHash, formula: Formula) -> Result<FormulaId, OutOfMemory> {
        let id = FormulaId::new(self.entries.len());
        self.reserve_slots(1)?;
        self.entries.try_push(formula)?;
        self.index.insert_unique(hash.wide(), Slot { hash, id }, |slot| slot.hash.wide());
        Ok(id)
    }

    fn reserve_slots(&mut self, count: usize) -> Result<(), OutOfMemory> {
        self.index.try_reserve(count, |slot| slot.hash.wide()).map_err(|_| OutOfMemory)
    }
}

impl PartialEq for Formulas {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl Eq for Formulas {}

impl Index<FormulaId> for Formulas {
    type Output = Formula;

    fn index(&self, id: FormulaId) -> &Formula {
        &self.entries[id.index()]
    }
}
