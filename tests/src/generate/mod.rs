//! Random things from a string of bytes. When the bytes run out, every choice is the first.

pub mod claims;
pub mod forgery;
pub mod hilbert;
mod logics;
mod near_derivation;
mod near_labelled;
mod near_model;
pub mod pasted;
pub mod preamble;
pub mod spelling;
pub mod table;

use arbitrary::Unstructured;

use crate::kripke::Kripke;

pub const ATOMS: [&str; 4] = ["p", "q", "r", "v"];

pub struct Dice<'a>(Unstructured<'a>);

impl<'a> Dice<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    /// A number below `bound`, or 0.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.choose_index(bound).unwrap_or(0)
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) + 1 == odds
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// From none to `most` of something.
    pub fn some<T>(&mut self, most: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.below(most + 1)).map(|_| make(self)).collect()
    }

    pub fn rest(self) -> &'a [u8] {
        self.0.take_rest()
    }

    /// A hereditary, forward-confluent model of up to five worlds.
    pub fn model(&mut self) -> Kripke {
        let size = 1 + self.below(5);
        let mut pairs = || self.some(size + 1, |dice| (dice.below(size), dice.below(size)));
        let mut model = Kripke::new(size, &pairs(), &pairs());
        while let Some((x, y)) = model.confluence_gap() {
            let witness = self.pick(&model.above(y).collect::<Vec<_>>());
            model.access[x][witness] = true;
        }
        for (world, atom) in self.some(6, |dice| (dice.below(size), dice.pick(&ATOMS))) {
            for upper in model.above(world).collect::<Vec<_>>() {
                model.atoms[upper].insert(atom.into());
            }
        }
        model
    }
}
