//! Allocation that can fail.
//!
//! `push`, `collect` and `format!` end the process if memory runs out. Whatever reads or checks a
//! certificate uses these functions instead, so that running out is an error like any other.

use std::alloc::{Layout, handle_alloc_error};
use std::collections::TryReserveError;
use std::fmt::{self, Display, Write};

/// The allocator has refused a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("out of memory")]
pub struct OutOfMemory;

/// A fault in the input, or a lack of memory, which says nothing about the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure<E> {
    /// The input is wrong.
    #[error(transparent)]
    Invalid(E),
    /// The input may be right or wrong.
    #[error(transparent)]
    Memory(#[from] OutOfMemory),
}

impl OutOfMemory {
    /// Ends the process as `push` would, for a function that has no way to return an error.
    /// Checking calls no such function.
    pub(crate) fn abort<T>(self) -> T {
        handle_alloc_error(Layout::new::<u8>())
    }
}

impl From<TryReserveError> for OutOfMemory {
    fn from(_: TryReserveError) -> Self {
        Self
    }
}

impl<E> Failure<E> {
    /// Changes the fault, if it is one.
    pub(crate) fn map<F>(self, change: impl FnOnce(E) -> F) -> Failure<F> {
        match self {
            Self::Invalid(fault) => Failure::Invalid(change(fault)),
            Self::Memory(lack) => Failure::Memory(lack),
        }
    }

    /// The fault, for a function whose error has no case for a lack of memory.
    pub(crate) fn or_else(self, reword: impl FnOnce(OutOfMemory) -> E) -> E {
        match self {
            Self::Invalid(fault) => fault,
            Self::Memory(lack) => reword(lack),
        }
    }
}

/// The ways in which a list grows.
pub trait Grow<T> {
    /// As [`Vec::push`].
    fn try_push(&mut self, item: T) -> Result<(), OutOfMemory>;
    /// As [`Vec::extend`].
    fn try_extend(&mut self, items: impl IntoIterator<Item = T>) -> Result<(), OutOfMemory>;
}

impl<T> Grow<T> for Vec<T> {
    #[inline]
    fn try_push(&mut self, item: T) -> Result<(), OutOfMemory> {
        self.try_reserve(1)?;
        self.push(item);
        Ok(())
    }

    #[inline]
    fn try_extend(&mut self, items: impl IntoIterator<Item = T>) -> Result<(), OutOfMemory> {
        items.into_iter().try_for_each(|item| self.try_push(item))
    }
}

/// As [`Vec::with_capacity`].
pub fn with_capacity<T>(length: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut list = Vec::new();
    list.try_reserve_exact(length)?;
    Ok(list)
}

/// As [`Iterator::collect`].
pub fn collect<T>(items: impl IntoIterator<Item = T>) -> Result<Vec<T>, OutOfMemory> {
    let items = items.into_iter();
    let mut list = with_capacity(items.size_hint().0)?;
    list.try_extend(items)?;
    Ok(list)
}

/// A list of so many empty lists, zeros or the like.
pub fn defaults<T: Default>(length: usize) -> Result<Vec<T>, OutOfMemory> {
    collect((0..length).map(|_| T::default()))
}

/// As [`String::push_str`].
#[inline]
pub(crate) fn append(text: &mut String, more: &str) -> Result<(), OutOfMemory> {
    text.try_reserve(more.len())?;
    text.push_str(more);
    Ok(())
}

/// As [`Box::from`].
pub(crate) fn boxed(text: &str) -> Result<Box<str>, OutOfMemory> {
    let mut copy = String::new();
    copy.try_reserve_exact(text.len())?;
    copy.push_str(text);
    Ok(copy.into_boxed_str())
}

/// As [`ToString::to_string`].
pub fn to_string(value: impl Display) -> Result<String, OutOfMemory> {
    struct Text(String);

    impl Write for Text {
        fn write_str(&mut self, more: &str) -> fmt::Result {
            append(&mut self.0, more).map_err(|OutOfMemory| fmt::Error)
        }
    }

    let mut text = Text(String::new());
    write!(text, "{value}").map_err(|fmt::Error| OutOfMemory)?;
    Ok(text.0)
}
