//! The rules that work within one world, each for a whole chain of `∧` or of `∨`.

use smallvec::SmallVec;

use super::{Conflict, Local, PerVar, Reason, Solver, Value};

/// What a variable asks of its parts where it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Asks {
    /// One premise has them all.
    All,
    /// Each premise has one.
    Any,
}

#[derive(Clone, Copy)]
struct Rule {
    asks: Asks,
    /// Its range of `Rules::parts`.
    start: u32,
    end: u32,
    /// While neither of these two parts is forbidden, the others need not be read.
    watched: [Local; 2],
}

#[derive(Default)]
pub struct Rules {
    rules: PerVar<Rule>,
    parts: Vec<Local>,
    /// The variables whose rule has this one as a part.
    wholes: PerVar<SmallVec<[Local; 4]>>,
}

impl Rules {
    /// Adds a variable that asks for nothing.
    pub fn add_var(&mut self) {
        self.rules.push(Rule { asks: Asks::All, start: 0, end: 0, watched: [Local(0); 2] });
        self.wholes.push(Default::default());
    }

    #[inline]
    pub fn parts(&self, whole: Local) -> &[Local] {
        let Rule { start, end, .. } = self.rules[whole];
        &self.parts[start as usize..end as usize]
    }

    /// The parts of a rule that has a premise for each, and none of any other.
    #[inline]
    pub fn premises(&self, whole: Local) -> &[Local] {
        if self.rules[whole].asks == Asks::Any { self.parts(whole) } else { &[] }
    }

    /// The parts of a rule that has one premise and at most so many parts, and none of any other.
    #[inline]
    pub fn all_parts(&self, whole: Local, most: usize) -> &[Local] {
        let parts = if self.rules[whole].asks == Asks::All { self.parts(whole) } else { &[] };
        if parts.len() <= most { parts } else { &[] }
    }

    /// Whether a rule has several premises, none of which holds.
    #[inline]
    pub(super) fn is_open(&self, whole: Local, values: &PerVar<Value>) -> bool {
        self.rules[whole].asks == Asks::Any
            && self.parts(whole).iter().all(|&part| values[part] != Value::Holds)
    }
}

impl Solver {
    /// Gives a variable its rule, which has two parts or more. Premises are tried in their order.
    pub fn set_rule(&mut self, whole: Local, asks: Asks, parts: &[Local]) {
        self.backtrack(0);
        let rules = &mut self.rules;
        let start = rules.parts.len() as u32;
        rules.parts.extend(parts);
        let watched = [parts[parts.len() - 1], parts[parts.len() - 2]];
        rules.rules[whole] = Rule { asks, start, end: rules.parts.len() as u32, watched };
        parts.iter().for_each(|&part| rules.wholes[part].push(whole));
        for &part in parts {
            if self.values[part] == Value::Forbidden {
                // Nothing holds at level 0, so there is no conflict.
                _ = self.lose_part(whole, part);
            }
        }
    }

    /// Draws what follows from the rule of a variable that has come to hold.
    #[inline(always)]
    pub(super) fn apply_rule(&mut self, whole: Local) -> Result<(), Conflict> {
        let Rule { asks, start, end, .. } = self.rules.rules[whole];
        if asks == Asks::Any {
            return self.count_premises(whole);
        }
        for place in start..end {
            let part = self.rules.parts[place as usize];
            match self.values[part] {
                Value::Forbidden => return Err((whole, Reason::Part(part))),
                Value::Free => self.assign(part, Value::Holds, Reason::RuleOf(whole)),
                Value::Holds => {}
            }
        }
        Ok(())
    }

    /// Draws what follows from each rule with a part that has come to be forbidden.
    #[inline(always)]
    pub(super) fn tell_wholes(&mut self, part: Local) -> Result<(), Conflict> {
        let count = self.rules.wholes[part].len();
        self.work += count;
        (0..count).try_for_each(|place| self.lose_part(self.rules.wholes[part][place], part))
    }

    #[inline(always)]
    fn lose_part(&mut self, whole: Local, part: Local) -> Result<(), Conflict> {
        match self.rules.rules[whole].asks {
            Asks::All => self.forbid(whole, Reason::Part(part)),
            Asks::Any => self.count_premises(whole),
        }
    }

    /// With no premise left, the variable is forbidden. With one, that holds if the variable does.
    #[inline(always)]
    fn count_premises(&mut self, whole: Local) -> Result<(), Conflict> {
        use Value::{Forbidden, Free, Holds};
        let values = &self.values;
        let [a, b] = self.rules.rules[whole].watched;
        if let (Forbidden, ..) | (_, Holds, _) | (_, _, Holds) | (_, Free, Free) =
            (values[whole], values[a], values[b])
        {
            return Ok(());
        }
        // The last premises are the last to be tried, and so to be forbidden.
        let parts = self.rules.parts(whole).iter().rev();
        let mut left = parts.copied().filter(|&part| values[part] != Forbidden);
        match (left.next(), left.next()) {
            (None, _) => return self.forbid(whole, Reason::Parts),
            (Some(last), None) => {
                self.rules.rules[whole].watched = [last, if a == last { b } else { a }];
                if (values[whole], values[last]) == (Holds, Free) {
                    self.assign(last, Holds, Reason::RuleOf(whole));
                }
            }
            (Some(a), Some(b)) => self.rules.rules[whole].watched = [a, b],
        }
        Ok(())
    }
}
