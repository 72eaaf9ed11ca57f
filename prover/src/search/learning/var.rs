//! The variables of the search. A set of them stands for a sequent.

use fik_certs::{Formula, FormulaId, Formulas, Side};

/// A set of variables, by its number among the patterns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PatternId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// The formula stands on this side. Nothing says that it stands on one: that would be cut.
    Formula(Side, FormulaId),
    /// An implication block of the claim itself.
    Upper(PatternId),
    /// Some successor matches the pattern.
    Block(PatternId),
    /// The world below needs this world not to match the pattern.
    Guard(PatternId),
}

/// A [`Meaning`] in one word. Left formulas sort first, then right ones, then the rest in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(u32);

const TAG_SHIFT: u32 = 29;

/// The rule for a formula that works within its own world.
#[derive(Clone, Copy)]
pub enum Expansion {
    None,
    /// One premise, with both parts.
    Both(Var, Var),
    /// Two premises, with one part each.
    Either(Var, Var),
}

impl Var {
    fn pack(tag: u32, id: u32) -> Self {
        assert!(id < 1 << TAG_SHIFT, "more formulas or patterns than memory can hold");
        Self(tag << TAG_SHIFT | id)
    }

    pub fn on(side: Side, formula: FormulaId) -> Self {
        Self::pack(side as u32, formula.0)
    }

    pub fn left(formula: FormulaId) -> Self {
        Self::on(Side::Left, formula)
    }

    pub fn right(formula: FormulaId) -> Self {
        Self::on(Side::Right, formula)
    }

    pub fn upper(pattern: PatternId) -> Self {
        Self::pack(2, pattern.0)
    }

    pub fn block(pattern: PatternId) -> Self {
        Self::pack(3, pattern.0)
    }

    pub fn guard(pattern: PatternId) -> Self {
        Self::pack(4, pattern.0)
    }

    #[inline]
    pub fn meaning(self) -> Meaning {
        let id = self.0 & ((1 << TAG_SHIFT) - 1);
        match self.0 >> TAG_SHIFT {
            0 => Meaning::Formula(Side::Left, FormulaId(id)),
            1 => Meaning::Formula(Side::Right, FormulaId(id)),
            2 => Meaning::Upper(PatternId(id)),
            3 => Meaning::Block(PatternId(id)),
            _ => Meaning::Guard(PatternId(id)),
        }
    }

    /// A number that sorts as the variable does.
    pub fn code(self) -> u32 {
        self.0
    }

    pub fn is_left(self) -> bool {
        matches!(self.meaning(), Meaning::Formula(Side::Left, _))
    }

    pub fn as_block(self) -> Option<PatternId> {
        if let Meaning::Block(pattern) = self.meaning() { Some(pattern) } else { None }
    }

    pub fn formula(self) -> Option<(Side, FormulaId)> {
        if let Meaning::Formula(side, id) = self.meaning() { Some((side, id)) } else { None }
    }

    pub fn as_formula(self, table: &Formulas) -> Option<(Side, &Formula)> {
        self.formula().map(|(side, id)| (side, &table[id]))
    }

    /// (∧L), (∨R), (∧R), (∨L) or (⊃L), with the parts in the order of the premises.
    pub fn expansion(self, table: &Formulas) -> Expansion {
        match self.as_formula(table) {
            Some(
                (side @ Side::Left, &Formula::And(a, b)) | (side @ Side::Right, &Formula::Or(a, b)),
            ) => Expansion::Both(Self::on(side, a), Self::on(side, b)),
            Some((side, &Formula::And(a, b) | &Formula::Or(a, b))) => {
                Expansion::Either(Self::on(side, a), Self::on(side, b))
            }
            Some((Side::Left, &Formula::Imp(a, b))) => {
                Expansion::Either(Self::right(a), Self::left(b))
            }
            _ => Expansion::None,
        }
    }

    /// One of 64 bits, for a quick test of inclusion between sets.
    pub fn signature(self) -> u64 {
        1 << (self.0.wrapping_mul(0x9E37_79B1) >> 26)
    }
}

/// 64 bits that stand for a list, and are the same on every machine.
pub fn digest(vars: &[Var]) -> u64 {
    let mix = |state: u64, var: &Var| {
        (state.rotate_left(23) ^ u64::from(var.0)).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    };
    vars.iter().fold(1, mix)
}
