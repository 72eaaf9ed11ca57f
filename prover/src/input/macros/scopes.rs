//! The meanings of names, which groups restore and doubts multiply.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::meaning::{Binding, Entry, Meaning, Place, Text};

/// The most meanings that are kept for one name.
const MEANINGS: usize = 8;

#[derive(Clone, Default)]
pub struct Scopes {
    /// What each name means at the depths of grouping where it was set, the innermost last.
    names: FxHashMap<Text, Vec<(usize, Arc<Entry>)>>,
    /// The names that each open group has set.
    groups: Vec<Vec<Text>>,
    /// Each change: the name, the depth, and what it meant there before.
    changes: Vec<(Text, usize, Arc<Entry>)>,
}

/// A point from which on TeX perhaps runs the text, and perhaps not.
#[derive(Clone, Copy, PartialEq)]
pub struct Doubt {
    /// Of the command that could not be decided.
    pub offset: usize,
    changes: usize,
}

impl Scopes {
    pub fn get(&self, name: &str) -> Option<&Arc<Entry>> {
        self.names.get(name)?.last().map(|(_, entry)| entry)
    }

    pub fn entry(&self, name: &Text) -> Arc<Entry> {
        self.get(name).cloned().unwrap_or_else(|| Entry::own(name).into())
    }

    pub fn set(&mut self, name: &Text, entry: Entry, is_global: bool) {
        let (entry, inner) = (Arc::new(entry), self.entry(name));
        let stack = self.names.entry(name.clone()).or_insert_with(|| vec![(0, Arc::clone(&inner))]);
        let depth = self.groups.len();
        if !is_global && stack.last().is_some_and(|&(last, _)| last < depth) {
            stack.push((depth, inner));
            self.groups[depth - 1].push(name.clone());
        }
        let from = if is_global { 0 } else { stack.len() - 1 };
        for (depth, old) in &mut stack[from..] {
            self.changes.push((name.clone(), *depth, std::mem::replace(old, Arc::clone(&entry))));
        }
    }

    pub fn begin_group(&mut self) {
        self.groups.push(Vec::new());
    }

    /// Restores what the group has set, and gives that back.
    pub fn end_group(&mut self) -> Vec<(Text, Entry)> {
        let names = self.groups.pop().unwrap_or_default().into_iter();
        let lapse = |name: Text| {
            let stack = self.names.get_mut(&name)?;
            let inner = Arc::unwrap_or_clone(stack.pop()?.1);
            // For the help on a name that is defined in groups alone.
            let outer = &mut stack.last_mut()?.1;
            if let [Binding { place: None, .. }] = outer.bindings[..] {
                Arc::make_mut(outer).doubt = inner.bindings.last()?.place.clone();
            }
            Some((name, inner))
        };
        names.filter_map(lapse).collect()
    }

    pub fn doubt(&self, offset: usize) -> Doubt {
        Doubt { offset, changes: self.changes.len() }
    }

    pub fn changes_since(&self, doubt: Doubt) -> usize {
        self.changes.len() - doubt.changes
    }

    /// Each name that has changed since a doubt began may also mean what it did then.
    pub fn end_doubt(&mut self, doubt: Doubt, file: usize) {
        let mut seen = FxHashSet::default();
        for (name, depth, old) in &self.changes[doubt.changes..] {
            let stack = self.names.get_mut(name).filter(|_| seen.insert((name, depth)));
            let at = |stack: &[(usize, _)]| stack.binary_search_by_key(depth, |&(at, _)| at).ok();
            if let Some((at, stack)) = stack.and_then(|stack| Some((at(stack)?, stack))) {
                let place = Place { file, span: doubt.offset..doubt.offset };
                stack[at].1 = either(old, &stack[at].1, place).into();
            }
        }
    }

    /// Ends a file. What is set in a group that is still open stays.
    pub fn flatten(&mut self) {
        for stack in self.names.values_mut() {
            stack.drain(..stack.len() - 1);
            stack[0].0 = 0;
        }
        (self.groups, self.changes) = (Vec::new(), Vec::new());
    }
}

fn either(old: &Entry, new: &Entry, doubt: Place) -> Entry {
    let is_lost = |old: &&Binding| !new.bindings.iter().any(|b| b.meaning.is_copy_of(&old.meaning));
    let mut bindings: Vec<_> = old.bindings.iter().filter(is_lost).cloned().collect();
    let doubt = if bindings.is_empty() { new.doubt.clone() } else { Some(doubt) };
    bindings.extend_from_slice(&new.bindings);
    if bindings.len() > MEANINGS {
        bindings.drain(..bindings.len() - MEANINGS);
        let meaning = Meaning::flawed("may have any of many meanings");
        bindings[0] = Binding { meaning, replaces: None, place: doubt.clone() };
    }
    Entry { bindings, doubt }
}
