//! Who gets how much work. Each engine and strategy is exponential where another is not, so they
//! take turns, in rounds that grow.

use std::num::NonZeroUsize;

use fik_certs::{Claim, Model};

use super::Statistics;
use super::finder::Finder;
use super::learning::{Answer, Decision, Search, Strategy};
use super::race::{Turn, race};
use crate::budget::{Budget, Limited};
use crate::logic::frames::Frames;

/// The work of the first turn: some milliseconds, in which a claim from a paper is decided.
const FIRST_TURN: u64 = 1 << 19;

/// The work doubles once both ways of guessing have had a round with it.
const ROUNDS_PER_DOUBLING: usize = 2;

/// No run lasts until so many doublings, and more would overflow.
const MOST_DOUBLINGS: usize = 40;

/// The search by activity gets one part in so many of a round: its derivations are the longer.
const ACTIVITY_PART: u64 = 2;

/// A turn with a conflict in so much work shows that the order of decisions matters.
const WORK_PER_CONFLICT: u64 = 20_000;

/// The finder is likeliest to win while a model of so few worlds may exist.
const TINY_WORLDS: usize = 4;

/// A SAT solver whose learned clauses are no longer than this is making headway.
const SHORT_CLAUSE: u64 = 20;

// The finder gets one part in so many of a round, as its chances stand.
/// Most large claims that are not valid fail in one world.
const ONE_WORLD_PART: u64 = 2;
/// Long clauses suggest that no such world exists, and that this is hard to show.
const STUCK_PART: u64 = 16;
/// A tiny model may hide behind a huge tree of worlds.
const TINY_PART: u64 = 6;
/// Larger models are seldom found, as the question grows with the cube of their size.
const LARGER_PART: u64 = 48;

pub struct Outcome<'a> {
    pub decision: Decision<'a>,
    /// No countermodel has fewer worlds.
    pub least: usize,
    pub statistics: Statistics,
}

enum Winner {
    InOrder(Answer),
    ByActivity(Answer),
    Finder(Model),
}

/// Each order of decisions has a search of its own, as its nogoods would lead the others astray, and
/// bloat their derivations. The plain one takes every second turn once there is anything to guess.
pub fn decide<'a>(claim: &'a Claim, jobs: NonZeroUsize, budget: &Budget) -> Limited<Outcome<'a>> {
    let budgets = [(); 3].map(|()| budget.fork());
    let mut guessing = Search::new(claim, &budgets[0]);
    let mut plain = guessing.afresh(&budgets[0]).sparing_equivalences();
    let mut by_activity = guessing.afresh(&budgets[1]);
    let mut finder = Finder::new(claim, Frames::FIK, 1);
    let (mut round, mut is_contested) = (0, false);
    loop {
        let allowance = FIRST_TURN << (round / ROUNDS_PER_DOUBLING).min(MOST_DOUBLINGS);
        let is_plain = round % 2 == 1 && guessing.has_guessed();
        let in_order = if is_plain { &mut plain } else { &mut guessing };
        let strategy = Strategy::ALL[usize::from(is_plain)];
        let active = Strategy { by_activity: true, ..Strategy::ALL[1 - round % 2] };
        // If another turn wins, the finder is broken off at no fixed point, so this is read first.
        let (conflicts, mut least) = (in_order.conflicts(), finder.least());
        let share = finder_share(&finder, allowance);
        let runs: [&mut (dyn FnMut() -> _ + Send); 3] = [
            &mut || Ok(in_order.turn(strategy, allowance)?.map(Winner::InOrder)),
            &mut || {
                Ok(by_activity.turn(active, allowance / ACTIVITY_PART)?.map(Winner::ByActivity))
            },
            &mut || Ok(finder.turn(usize::MAX, share, &budgets[2])?.map(Winner::Finder)),
        ];
        let turns = budgets.iter().zip(runs).zip([true, is_contested, true]);
        let turns =
            turns.filter_map(|((budget, run), is_due)| is_due.then_some(Turn { budget, run }));
        // A claim that the first round decides is not worth a thread.
        let threads = if round == 0 { 1 } else { jobs.get() };
        let winner = race(turns.collect(), threads, budget)?;
        let (decision, statistics) = match winner {
            Some(Winner::InOrder(answer)) if is_plain => plain.conclude(answer)?,
            Some(Winner::InOrder(answer)) => guessing.conclude(answer)?,
            Some(Winner::ByActivity(answer)) => by_activity.conclude(answer)?,
            Some(Winner::Finder(model)) => {
                least = finder.least();
                (Decision::Invalid(model), Statistics::default())
            }
            None => {
                // Activity does without cut what the finder does with it, for one world. While that
                // is open, the finder is the better hope.
                is_contested = finder.least() > 1
                    && (in_order.conflicts() - conflicts) * WORK_PER_CONFLICT > allowance;
                round += 1;
                continue;
            }
        };
        return Ok(Outcome { decision, least, statistics });
    }
}

/// A valid claim gains nothing from the finder, so its share of a round follows its chances.
fn finder_share(finder: &Finder, allowance: u64) -> u64 {
    let is_making_headway = finder.learned_length() <= SHORT_CLAUSE;
    let part = match finder.least() {
        1 if is_making_headway => ONE_WORLD_PART,
        1 => STUCK_PART,
        2..=TINY_WORLDS => TINY_PART,
        _ => LARGER_PART,
    };
    allowance / part
}
