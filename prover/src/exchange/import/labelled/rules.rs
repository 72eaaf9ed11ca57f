//! The labelled rules by name, and their instances in a sequent.

use fik_certs::logics::Condition::{self, *};
use fik_certs::logics::labelled::Fact::{self, Access, Left, Order, Right, Successor};
use fik_certs::logics::labelled::Step;
use fik_certs::{Formula, Formulas, LabelId};
use rustc_hash::FxHashMap;

use super::sequents::SUCCESSOR_SIGNS;
use crate::exchange::import::rule_names::normal;
use crate::exchange::names::plain;
use crate::logic::labelled::{Rules, labels_of};

#[derive(Clone, Copy)]
pub struct Rule {
    pub name: &'static str,
    pub premises: usize,
    condition: Option<Condition>,
}

const fn rule(name: &'static str, premises: usize, condition: Option<Condition>) -> Rule {
    Rule { name, premises, condition }
}

/// In JSON a citation has a premise, which is the lemma.
pub const RULES: [Rule; 32] = [
    rule("id", 0, None),
    rule("topR", 0, None),
    rule("botL", 0, Some(Infallible)),
    rule("botId", 0, None),
    rule("mon", 1, None),
    rule("andL", 1, None),
    rule("andR", 2, None),
    rule("orL", 2, None),
    rule("orR", 1, None),
    rule("impL", 2, None),
    rule("impR", 1, None),
    rule("impR1", 1, None),
    rule("boxL", 1, None),
    rule("boxR", 1, None),
    rule("boxR1", 1, Some(DownwardConfluent)),
    rule("diaL", 1, None),
    rule("diaR", 1, None),
    rule("diaR1", 1, Some(ForwardConfluent)),
    rule("succR", 1, None),
    rule("botAlong", 1, None),
    rule("botSerial", 1, None),
    rule("forward", 1, Some(ForwardConfluent)),
    rule("backward", 1, Some(BackwardConfluent)),
    rule("downward", 1, Some(DownwardConfluent)),
    rule("classical", 1, Some(Classical)),
    rule("serial", 1, Some(Serial)),
    rule("reflexive", 1, Some(Reflexive)),
    rule("symmetric", 1, Some(Symmetric)),
    rule("transitive", 1, Some(Transitive)),
    rule("euclidean", 1, Some(Euclidean)),
    rule("cut", 2, None),
    rule("lemma", 1, None),
];

impl Rule {
    /// The rule that a name such as `boxR1`, `◆R` or `$(\supset_L)$` means.
    pub fn named(written: &str) -> Option<Self> {
        let words = SUCCESSOR_SIGNS
            .iter()
            .fold(written.into(), |name: String, sign| name.replace(sign, "succ"));
        let names = [plain(&words).replace("alongr", "along"), normal(&words)];
        names.iter().find_map(|name| Self::called(name))
    }

    fn called(name: &str) -> Option<Self> {
        RULES.into_iter().find(|rule| rule.name.eq_ignore_ascii_case(name))
    }

    /// This rule, and the other that papers print under its name.
    pub fn with_twin(self) -> impl Iterator<Item = Self> {
        let twin = if self.name == "botL" { "botId".into() } else { format!("{}1", self.name) };
        [self].into_iter().chain(Self::called(&twin))
    }

    /// The condition for want of which a logic does not have this rule.
    pub fn lacking(self, rules: Rules) -> Option<Condition> {
        let is_local_box = self.name == "boxR1" && rules.has_local_box();
        self.condition.filter(|&condition| !rules.logic.has(condition) && !is_local_box)
    }
}

/// Steps of every rule, among which are all that lead from this conclusion to these premises. Not
/// each has all that it needs.
pub fn candidates(
    table: &Formulas,
    conclusion: &[Fact],
    gained: &[Fact],
) -> impl Iterator<Item = Step> {
    let mut at: FxHashMap<LabelId, Vec<Fact>> = FxHashMap::default();
    for &fact in conclusion {
        if let Order(x, _) | Access(x, _) | Left(x, _) | Right(x, _) | Successor(x, _) = fact {
            at.entry(x).or_default().push(fact);
        }
    }
    let of_two = conclusion.iter().flat_map(move |&pair| {
        let (Order(x, y) | Access(x, y)) = pair else { return Vec::new() };
        let facts = |label| at.get(&label).into_iter().flatten();
        let beside = facts(x).filter_map(|&fact| beside(table, pair, fact));
        beside.chain(facts(y).filter_map(|&fact| onward(pair, fact))).collect()
    });
    let all = [gained, conclusion].concat();
    let of_labels = labels_of(&all).into_iter().flat_map(|x| [Step::Serial(x), Step::Reflexive(x)]);
    let cuts = all.into_iter().filter_map(|fact| match fact {
        Left(x, f) | Right(x, f) if f.index() < table.entries().len() => Some(Step::Cut(x, f)),
        _ => None,
    });
    conclusion
        .iter()
        .flat_map(|&fact| of_one(table, fact))
        .chain(of_two)
        .chain(of_labels)
        .chain(cuts)
}

fn of_one(table: &Formulas, fact: Fact) -> Vec<Step> {
    use Step::*;
    match fact {
        Order(x, y) => vec![Classical(x, y)],
        Access(x, y) => vec![Symmetric(x, y)],
        Left(x, f) => match table[f] {
            Formula::False => vec![BotL(x), BotSerial(x)],
            Formula::And(..) => vec![AndL(x, f)],
            Formula::Or(..) => vec![OrL(x, f)],
            Formula::Imp(..) => vec![ImpL(x, f)],
            Formula::Dia(_) => vec![DiaL(x, f)],
            _ => Vec::new(),
        },
        Right(x, f) => {
            let mut steps = match table[f] {
                Formula::True => vec![TopR(x)],
                Formula::And(..) => vec![AndR(x, f)],
                Formula::Or(..) => vec![OrR(x, f)],
                Formula::Imp(..) => vec![ImpR(x, f), ImpR1(x, f)],
                Formula::Box(_) => vec![BoxR(x, f), BoxR1(x, f)],
                Formula::Dia(_) => vec![DiaR(x, f)],
                _ => Vec::new(),
            };
            steps.push(Id(x, f));
            steps.extend(table.find(&Formula::False).map(|_| BotId(x, f)));
            steps
        }
        _ => Vec::new(),
    }
}

/// The step from a pair and a fact at its first label.
fn beside(table: &Formulas, pair: Fact, fact: Fact) -> Option<Step> {
    Some(match (pair, fact) {
        (Order(x, y), Left(_, f)) => Step::Mon(x, y, f),
        (Order(x, y), Access(_, z)) => Step::Forward(x, y, z),
        (Access(x, y), Access(_, z)) => Step::Euclidean(x, y, z),
        (Access(x, y), Left(_, f)) if table[f] == Formula::False => Step::BotAlong(x, y),
        (Access(x, y), Left(_, f)) if matches!(table[f], Formula::Box(_)) => Step::BoxL(x, y, f),
        (Access(x, y), Right(_, f)) if matches!(table[f], Formula::Dia(_)) => Step::DiaR1(x, y, f),
        (Access(x, y), Successor(_, a)) => Step::SuccR(x, y, a),
        _ => return None,
    })
}

/// The step from a pair and a pair that goes on from its second label.
fn onward(pair: Fact, next: Fact) -> Option<Step> {
    match (pair, next) {
        (Access(x, y), Order(_, z)) => Some(Step::Backward(x, y, z)),
        (Order(x, y), Access(_, z)) => Some(Step::Downward(x, y, z)),
        (Access(x, y), Access(_, z)) => Some(Step::Transitive(x, y, z)),
        _ => None,
    }
}
