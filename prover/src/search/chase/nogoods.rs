//! Nogoods: sets of facts that close any branch that has them all.
//!
//! Each watches two of its facts. When all but one are on the branch, that one is *banned*. A nogood
//! about a single label is a *template*, and is copied to each label where it may come to matter.

use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{LabelId, LemmaId};
use rustc_hash::FxHashMap;

use crate::logic::branch::Branch;
use crate::logic::draft::Part;
use crate::logic::labelled::{label_of, moved_fact};

#[derive(Clone, Copy)]
pub struct NogoodId(usize);

pub struct Nogood {
    /// The first two are watched.
    pub facts: Box<[Fact]>,
    /// The step that closes such a branch.
    pub citation: Step,
}

#[derive(Default)]
pub struct Nogoods {
    /// The derivation of each nogood and template.
    pub parts: Vec<Part>,
    /// A nogood whose facts are all on the branch.
    pub conflict: Option<NogoodId>,
    /// The facts that have been banned, and whose forks have not yet been told.
    pub news: Vec<Fact>,
    pub work: usize,
    nogoods: Vec<Nogood>,
    watchers: FxHashMap<Fact, Vec<NogoodId>>,
    bans: FxHashMap<Fact, NogoodId>,
    /// The bans that rest on facts of the branch, oldest first.
    passing_bans: Vec<Fact>,
    /// The templates, each under one of its facts at label 0.
    templates: FxHashMap<Fact, Vec<LemmaId>>,
    /// How many of the templates under a fact have been copied to its label.
    copied: FxHashMap<Fact, usize>,
}

impl Nogoods {
    pub fn get(&self, id: NogoodId) -> &Nogood {
        &self.nogoods[id.0]
    }

    pub fn ban_on(&self, fact: Fact) -> Option<NogoodId> {
        self.bans.get(&fact).copied()
    }

    /// Bans the one fact of a nogood that is not on the branch.
    pub fn ban(&mut self, fact: Fact, id: NogoodId) {
        if self.bans.contains_key(&fact) {
            return;
        }
        self.bans.insert(fact, id);
        self.passing_bans.extend((self.get(id).facts.len() > 1).then_some(fact));
        self.news.push(fact);
    }

    pub fn mark(&self) -> usize {
        self.passing_bans.len()
    }

    /// Lifts the bans since a mark.
    pub fn rewind(&mut self, mark: usize) {
        self.passing_bans.drain(mark..).for_each(|fact| _ = self.bans.remove(&fact));
        self.news.clear();
        self.conflict = None;
    }

    /// Makes a part a nogood. `key` is its fact that is least often on a branch, at the label where
    /// it is wanted now.
    pub fn adopt(&mut self, id: LemmaId, key: Fact, branch: &Branch) -> NogoodId {
        let Part { labels, facts, .. } = &self.parts[id.index()];
        if labels.len() == 1 && facts.iter().all(|&fact| label_of(fact).is_some()) {
            self.templates.entry(moved_fact(key, |_| LabelId(0))).or_default().push(id);
            self.copy_templates(key, branch);
        } else {
            let citation = Step::Lemma(id, labels[..].into());
            self.attach(Nogood { facts: facts[..].into(), citation }, branch);
        }
        NogoodId(self.nogoods.len() - 1)
    }

    /// Brings to a fact's label the templates that are under it.
    pub fn copy_templates(&mut self, fact: Fact, branch: &Branch) {
        let Some(x) = label_of(fact) else { return };
        let Some(templates) = self.templates.get(&moved_fact(fact, |_| LabelId(0))) else { return };
        let copied = self.copied.insert(fact, templates.len()).unwrap_or(0);
        for id in Vec::from(&templates[copied..]) {
            let facts = self.parts[id.index()].facts.iter().map(|&fact| moved_fact(fact, |_| x));
            self.attach(
                Nogood { facts: facts.collect(), citation: Step::Lemma(id, [x].into()) },
                branch,
            );
        }
    }

    fn attach(&mut self, mut nogood: Nogood, branch: &Branch) {
        let id = NogoodId(self.nogoods.len());
        let lateness = |fact: &Fact| branch.place(*fact).unwrap_or(usize::MAX);
        nogood.facts.sort_by_cached_key(|fact| std::cmp::Reverse(lateness(fact)));
        self.work += 4 * nogood.facts.len();
        let (first, second) = (nogood.facts[0], nogood.facts.get(1).copied());
        self.nogoods.push(nogood);
        if let Some(second) = second {
            [first, second]
                .iter()
                .for_each(|&fact| self.watchers.entry(fact).or_default().push(id));
        }
        if second.is_none_or(|second| branch.has(second)) {
            self.ban_or_conflict(first, id, branch);
        }
    }

    fn ban_or_conflict(&mut self, fact: Fact, id: NogoodId, branch: &Branch) {
        if branch.has(fact) {
            self.conflict.get_or_insert(id);
        }
        self.ban(fact, id);
    }

    /// Takes note that a fact has come onto the branch.
    pub fn notice(&mut self, fact: Fact, branch: &Branch) {
        self.copy_templates(fact, branch);
        self.conflict = self.conflict.or(self.ban_on(fact));
        let Some(mut watchers) = self.watchers.remove(&fact) else { return };
        watchers.retain(|&id| {
            let facts = &mut self.nogoods[id.0].facts;
            if facts[0] == fact {
                facts.swap(0, 1);
            }
            let absent = (2..facts.len()).find(|&index| !branch.has(facts[index]));
            self.work += absent.unwrap_or(facts.len());
            if let Some(index) = absent {
                facts.swap(1, index);
                self.watchers.entry(facts[1]).or_default().push(id);
            } else {
                let other = facts[0];
                self.ban_or_conflict(other, id, branch);
            }
            absent.is_none()
        });
        self.watchers.insert(fact, watchers);
    }
}
