//! The rules with two premises: when one premise is forced, and which is tried first if none is.

use fik_certs::logics::Condition;
use fik_certs::logics::labelled::{Fact, Step};
use fik_certs::{Formula, LabelId};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::nogoods::Nogoods;
use super::trail::{Closer, Reason, Trail};
use crate::logic::branch::Branch;
use crate::logic::labelled::{Rules, premise_count};

/// More growth than any claim has, and little enough to add to.
const ENDLESS: u32 = u32::MAX / 4;

pub struct Fork {
    pub step: Step,
    /// The fact that each premise gains.
    pub premises: [Fact; 2],
}

pub struct Forks {
    /// For a fact, the principal facts of the forks that have had it as a premise.
    principals: FxHashMap<Fact, SmallVec<[Fact; 2]>>,
    watched: FxHashSet<Fact>,
    /// For each formula, about how many labels it asks for on the left, and on the right.
    growth: Vec<[u32; 2]>,
}

impl Fork {
    /// The fork on a fact, if it has one and the branch has neither of its premises.
    pub fn open_on(fact: Fact, branch: &Branch) -> Option<Self> {
        let step = branch.own_rule(fact).filter(|step| premise_count(step) == 2)?;
        let premises = [0, 1].map(|premise| branch.rules.adds(&step, premise, LabelId(0))[0]);
        premises.iter().all(|&fact| !branch.has(fact)).then_some(Self { step, premises })
    }

    /// Takes one premise if the other is closed, and says whether it did.
    pub fn force(&self, trail: &mut Trail, nogoods: &mut Nogoods) -> bool {
        for (closed, fact) in self.premises.into_iter().enumerate() {
            nogoods.copy_templates(fact, &trail.branch);
            let axiom = trail.branch.axiom(fact).map(Closer::Axiom);
            if let Some(other) = axiom.or_else(|| nogoods.ban_on(fact).map(Closer::Nogood)) {
                let (fork, premise) = (self.step.clone(), 1 - closed);
                trail.add(&[self.premises[premise]], &Reason::Forced { fork, premise, other });
                return true;
            }
        }
        false
    }
}

impl Forks {
    pub fn new(rules: Rules) -> Self {
        let upper = u32::from(!rules.logic.has(Condition::Classical));
        let mut growth: Vec<[u32; 2]> = Vec::new();
        for formula in rules.table.entries() {
            let mut parts = formula.parts().map(|part| growth[part.index()]);
            let [[a_left, a_right], [b_left, b_right]] =
                [(); 2].map(|()| parts.next().unwrap_or_default());
            let sides = match formula {
                Formula::Atom(_) => [0, 0],
                Formula::True => [0, ENDLESS],
                Formula::False => [ENDLESS, 0],
                Formula::And(..) => [a_left + b_left, a_right.min(b_right)],
                Formula::Or(..) => [a_left.min(b_left), a_right + b_right],
                Formula::Imp(..) => [a_right.min(b_left), upper + a_left + b_right],
                Formula::Box(_) => [a_left.min(1), upper + 1 + a_right],
                Formula::Dia(_) => [1 + a_left, a_right.min(1)],
            };
            growth.push(sides.map(|side| side.min(ENDLESS)));
        }
        Self { principals: FxHashMap::default(), watched: FxHashSet::default(), growth }
    }

    /// Has a fork looked at again whenever one of its premises is closed.
    pub fn watch(&mut self, principal: Fact, fork: &Fork) {
        if self.watched.insert(principal) {
            for premise in fork.premises {
                self.principals.entry(premise).or_default().push(principal);
            }
        }
    }

    /// Forces the forks on the branch that have a premise which has just been closed.
    pub fn wake(&self, closed: Fact, trail: &mut Trail, nogoods: &mut Nogoods) {
        for &principal in self.principals.get(&closed).into_iter().flatten() {
            nogoods.work += 2;
            if trail.branch.has(principal)
                && let Some(fork) = Fork::open_on(principal, &trail.branch)
            {
                fork.force(trail, nogoods);
            }
        }
    }

    /// The premise that asks for fewer labels. If the fork does not matter, it is less in the way.
    pub fn preferred(&self, fork: &Fork) -> Fact {
        let growth = |fact: &Fact| match *fact {
            Fact::Left(_, f) => self.growth[f.index()][0],
            Fact::Right(_, f) => self.growth[f.index()][1],
            _ => 0,
        };
        std::cmp::min_by_key(fork.premises[0], fork.premises[1], growth)
    }
}
