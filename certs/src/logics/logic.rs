//! A logic is a set of conditions on models. It has the claims that are valid on those models.

use std::fmt;

use serde::Serialize;

/// A condition on a model. `≤` is the whole preorder. The order of the variants is the file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[non_exhaustive]
pub enum Condition {
    /// No world is fallible.
    Infallible,
    /// If x ≤ y and x R z, some t has y R t and z ≤ t.
    ForwardConfluent,
    /// If x R y ≤ z, some t has x ≤ t R z.
    BackwardConfluent,
    /// If x ≤ y R z, some t has x R t ≤ z.
    DownwardConfluent,
    /// If x ≤ y, then y ≤ x.
    Classical,
    /// Each x has a successor.
    Serial,
    /// Each x has x R x.
    Reflexive,
    /// If x R y, then y R x.
    Symmetric,
    /// If x R y R z, then x R z.
    Transitive,
    /// If x R y and x R z, then y R z.
    Euclidean,
}

impl Condition {
    /// Every condition, in order.
    pub const ALL: &[Self] = &[
        Self::Infallible,
        Self::ForwardConfluent,
        Self::BackwardConfluent,
        Self::DownwardConfluent,
        Self::Classical,
        Self::Serial,
        Self::Reflexive,
        Self::Symmetric,
        Self::Transitive,
        Self::Euclidean,
    ];

    /// The name that follows a `+` in the name of a logic.
    pub fn name(self) -> &'static str {
        match self {
            Self::Infallible => "infallible",
            Self::ForwardConfluent => "forward-confluent",
            Self::BackwardConfluent => "backward-confluent",
            Self::DownwardConfluent => "downward-confluent",
            Self::Classical => "classical",
            Self::Serial => "serial",
            Self::Reflexive => "reflexive",
            Self::Symmetric => "symmetric",
            Self::Transitive => "transitive",
            Self::Euclidean => "euclidean",
        }
    }

    const fn bit(self) -> u16 {
        1 << self as u16
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(self.name())
    }
}

/// A set of conditions. Its name is read with [`str::parse`] and printed with `Display`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(into = "Vec<Condition>")]
pub struct Logic {
    bits: u16,
}

impl Logic {
    /// The logic of all models.
    pub const CK: Self = Self { bits: 0 };

    /// The logic of the paper.
    pub const FIK: Self = Self::CK.with(Condition::Infallible).with(Condition::ForwardConfluent);

    /// This logic with one condition more.
    #[must_use]
    pub const fn with(self, condition: Condition) -> Self {
        Self { bits: self.bits | condition.bit() }
    }

    /// Whether this is one of its conditions. That it follows from them does not count.
    pub const fn has(self, condition: Condition) -> bool {
        self.bits & condition.bit() != 0
    }

    /// Whether it has every condition of `other`, and so every claim that is valid in `other`.
    pub const fn includes(self, other: Self) -> bool {
        self.bits & other.bits == other.bits
    }

    /// Its conditions, in order.
    pub fn conditions(self) -> impl Iterator<Item = Condition> {
        Condition::ALL.iter().copied().filter(move |&condition| self.has(condition))
    }
}

impl FromIterator<Condition> for Logic {
    fn from_iter<I: IntoIterator<Item = Condition>>(conditions: I) -> Self {
        conditions.into_iter().fold(Self::CK, Self::with)
    }
}

impl From<Logic> for Vec<Condition> {
    fn from(logic: Logic) -> Self {
        logic.conditions().collect()
    }
}
