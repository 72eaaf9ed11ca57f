//! The steps within one world: replaying a conflict, and (id) on a formula that was consumed.

use fik_certs::{Calculus, Formula, FormulaId, NodeId, Rule, Side};
use rustc_hash::FxHashMap;

use super::frame::{Cover, Frame};
use super::{Writer, Written};
use crate::budget::deep;
use crate::search::learning::nogood::{Script, Why};
use crate::search::learning::var::{Expansion, Meaning, Var};

/// A script, with its reasons ready for look-up.
struct Replay<'a> {
    node: NodeId,
    conflict: Var,
    forbidden: &'a FxHashMap<Var, Why>,
}

impl Writer<'_, '_> {
    /// Replays a propagation. Each variable comes by its rule, and each side branch closes by the
    /// reason why its variable was forbidden.
    pub(super) fn replay(&mut self, frame: &mut Frame, node: NodeId, script: &Script) -> Written {
        self.budget.spend(script.derived.len() + script.forbidden.len())?;
        let forbidden = &script.forbidden.iter().copied().collect();
        self.forward(frame, &Replay { node, conflict: script.conflict, forbidden }, &script.derived)
    }

    fn forward(&mut self, frame: &mut Frame, replay: &Replay, derived: &[(Var, Var)]) -> Written {
        let node = replay.node;
        for (index, &(whole, part)) in derived.iter().enumerate() {
            match whole.expansion(self.known.table) {
                Expansion::Either(..) => match self.covered_part(frame, node, whole, Some(part)) {
                    Some(covered) if covered == part => {}
                    Some(other) => return self.refute(frame, replay, other),
                    None => {
                        return self.split_chain(
                            frame,
                            node,
                            whole,
                            &mut |this, frame, premise| {
                                if premise == part {
                                    this.forward(frame, replay, &derived[index + 1..])
                                } else {
                                    this.refute(frame, replay, premise)
                                }
                            },
                        );
                    }
                },
                _ => self.extract_from_chain(frame, node, whole, part),
            }
        }
        self.refute(frame, replay, replay.conflict)
    }

    /// Closes the branch, on which a forbidden variable is covered.
    fn refute(&mut self, frame: &mut Frame, replay: &Replay, mut var: Var) -> Written {
        loop {
            self.budget.spend(1)?;
            match replay.forbidden[&var] {
                Why::Nogood(nogood) => return self.close(frame, replay.node, nogood),
                Why::Part(part) => {
                    self.extract_from_chain(frame, replay.node, var, part);
                    var = part;
                }
                Why::Parts => match self.covered_part(frame, replay.node, var, None) {
                    Some(part) => var = part,
                    None => {
                        return self.split_chain(
                            frame,
                            replay.node,
                            var,
                            &mut |this, frame, part| this.refute(frame, replay, part),
                        );
                    }
                },
            }
        }
    }

    /// A part of a chain that is covered already, and if possible not the `unwanted` one.
    fn covered_part(
        &self,
        frame: &Frame,
        node: NodeId,
        whole: Var,
        unwanted: Option<Var>,
    ) -> Option<Var> {
        let parts = self.known.outline.chains.parts(whole, self.known.table);
        parts.filter(|&part| frame.covers(node, part)).min_by_key(|&part| Some(part) == unwanted)
    }

    /// Closes a premise for each part of a covered chain.
    fn split_chain(
        &mut self,
        frame: &mut Frame,
        node: NodeId,
        whole: Var,
        close: &mut impl FnMut(&mut Self, &mut Frame, Var) -> Written,
    ) -> Written {
        self.split(frame, node, whole, |this, frame, part| {
            if this.known.outline.chains.is_link(part) {
                this.split_chain(frame, node, part, close)
            } else {
                close(this, frame, part)
            }
        })
    }

    /// Covers a part of a covered chain whose rules have one premise, by way of its links.
    fn extract_from_chain(&mut self, frame: &mut Frame, node: NodeId, whole: Var, part: Var) {
        let (chains, table) = (&self.known.outline.chains, self.known.table);
        if !matches!(whole.expansion(table), Expansion::Both(a, b) if a != part && b != part) {
            return self.extract(frame, node, whole, part);
        }
        if !self.holders.contains_key(&(whole, part)) {
            self.holders.extend(chains.edges(whole, table).map(|(holder, v)| ((whole, v), holder)));
        }
        let mut path = Vec::new();
        let mut inner = part;
        while !frame.covers(node, inner) {
            let holder = self.holders[&(whole, inner)];
            path.push((holder, inner));
            inner = holder;
        }
        path.into_iter().rev().for_each(|(holder, inner)| self.extract(frame, node, holder, inner));
    }

    /// Covers a part of a covered variable whose rule has one premise.
    fn extract(&mut self, frame: &mut Frame, node: NodeId, whole: Var, part: Var) {
        if frame.covers(node, part) {
            return;
        }
        let (side, f) = formula_of(whole);
        if let Expansion::Both(a, b) = whole.expansion(self.known.table) {
            frame.write(node, if side == Side::Left { Rule::AndL(f) } else { Rule::OrR(f) });
            self.consume(frame, node, whole, Cover::Parts);
            frame.set(node, a, Cover::Present);
            frame.set(node, b, Cover::Present);
        } else if let Formula::Dia(a) = self.known.table[f] {
            let own = Var::block(self.known.patterns.intern(vec![Var::left(a)]));
            if !frame.covers(node, own) {
                let block = frame.shape.fresh();
                frame.write(node, Rule::DiaL(f));
                self.consume(frame, node, whole, Cover::Part(own));
                frame.set(block, Var::left(a), Cover::Present);
                frame.set(node, own, Cover::Block(block));
            }
            frame.set(node, part, Cover::Block(frame.block(node, own)));
        }
    }

    /// Closes each premise of a covered variable whose rule has two. If one is covered already,
    /// as it is when the formula was consumed, the rule is skipped.
    fn split(
        &mut self,
        frame: &mut Frame,
        node: NodeId,
        whole: Var,
        mut close: impl FnMut(&mut Self, &mut Frame, Var) -> Written,
    ) -> Written {
        let Expansion::Either(a, b) = whole.expansion(self.known.table) else {
            unreachable!("only a rule with two premises is split")
        };
        if let Some(part) = [a, b].into_iter().find(|&part| frame.covers(node, part)) {
            return deep(|| close(self, frame, part));
        }
        let f = formula_of(whole).1;
        let rule = match self.known.table[f] {
            Formula::And(..) => Rule::AndR(f),
            Formula::Or(..) => Rule::OrL(f),
            _ => Rule::ImpL(f),
        };
        let first_keeps_it = matches!(rule, Rule::ImpL(_));
        frame.write(node, rule);
        let conclusion = frame.mark();
        for (part, keeps_it) in [(a, first_keeps_it), (b, false)] {
            frame.rewind(conclusion);
            if !keeps_it {
                self.consume(frame, node, whole, Cover::Part(part));
            }
            frame.set(node, part, Cover::Present);
            deep(|| close(self, frame, part))?;
        }
        Ok(())
    }

    fn consume(&self, frame: &mut Frame, node: NodeId, var: Var, cover: Cover) {
        if self.calculus == Calculus::C {
            frame.set(node, var, cover);
        }
    }

    pub(super) fn axiom(&mut self, frame: &mut Frame, node: NodeId, vars: &[Var]) -> Written {
        match (formula_of(vars[0]), vars.len()) {
            ((Side::Left, _), 1) => _ = frame.write(node, Rule::BotL),
            ((Side::Right, _), 1) => _ = frame.write(node, Rule::TopR),
            ((_, formula), _) => self.identity(frame, node, formula)?,
        }
        Ok(())
    }

    /// Closes a branch on which a formula is covered on both sides, by induction on it.
    fn identity(&mut self, frame: &mut Frame, node: NodeId, f: FormulaId) -> Written {
        self.budget.spend(1)?;
        let (left, right) = (Var::left(f), Var::right(f));
        if [left, right].iter().all(|&var| frame.cover(node, var) == Some(Cover::Present)) {
            frame.write(node, Rule::Id(f));
            return Ok(());
        }
        let table = self.known.table;
        let mut by_parts = |joined: Var, branching: Var| {
            self.split(frame, node, branching, |this, frame, part| {
                let part = formula_of(part).1;
                this.extract(frame, node, joined, Var::on(formula_of(joined).0, part));
                this.identity(frame, node, part)
            })
        };
        match table[f] {
            Formula::And(..) => by_parts(left, right),
            Formula::Or(..) => by_parts(right, left),
            Formula::Imp(_, b) => {
                let upper = self.open_upper(frame, node, right);
                self.transfer(frame, node, upper, &[Var::left(b)])?;
                deep(|| self.identity(frame, upper, b))
            }
            Formula::Dia(a) => {
                let own = Var::block(self.known.patterns.intern(vec![Var::left(a)]));
                let block = frame.block(node, own);
                self.pass_down(frame, node, block, Var::right(a));
                deep(|| self.identity(frame, block, a))
            }
            _ => unreachable!("no other formula is consumed before its branch closes"),
        }
    }
}

pub fn formula_of(var: Var) -> (Side, FormulaId) {
    match var.meaning() {
        Meaning::Formula(side, formula) => (side, formula),
        _ => unreachable!("only formulas have rules"),
    }
}
