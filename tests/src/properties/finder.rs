//! The model finder and all that shrinks a model, against the checker's conditions on frames.

use fik::{Condition, Options, internals};
use fik_certs::{BlockKind, Certificate, Claim, Evidence, Formula, Model, World, WorldId, logics};

use super::Tally;
use crate::generate::{ATOMS, Dice};
use crate::kripke::Kripke;
use crate::term::{Nested, Term};

const CONDITIONS: [(Condition, &str); 8] = [
    (Condition::BackwardConfluent, "backward-confluent"),
    (Condition::DownwardConfluent, "downward-confluent"),
    (Condition::Serial, "serial"),
    (Condition::Reflexive, "reflexive"),
    (Condition::Symmetric, "symmetric"),
    (Condition::Transitive, "transitive"),
    (Condition::Euclidean, "euclidean"),
    (Condition::Acyclic, "acyclic"),
];

/// A claim is made to fail in a hidden model. On any conditions that the checker finds that model
/// to meet, the finder must give one that is no larger, and the checker must accept it.
pub fn finder_against_checker(bytes: &[u8], tally: &mut Tally) {
    let mut dice = Dice::new(bytes);
    let mut hidden = dice.model();
    for (world, atom) in dice.some(4, |dice| (dice.below(hidden.order.len()), dice.pick(&ATOMS))) {
        for upper in hidden.above(world).collect::<Vec<_>>() {
            hidden.atoms[upper].insert(atom.into());
        }
    }
    let wishes = dice.some(2, |dice| dice.pick(&CONDITIONS).0);
    while let Some((x, y)) = hidden.confluence_gap().or_else(|| missing_pair(&hidden, &wishes)) {
        hidden.access[x][y] = true;
    }
    let odds = dice.pick(&[1, 3]);
    let mut sequent = failing_at(&mut dice, &hidden, 0, (2, odds));
    if dice.one_in(2) {
        sequent = Nested { right: vec![as_formula(&sequent)], ..Nested::default() };
    }
    let claim = sequent.claim();
    let hidden = listed(&hidden, &claim);

    let mut frame = Vec::new();
    for (condition, name) in CONDITIONS {
        let is_asked = (wishes.contains(&condition) || dice.one_in(3))
            && is_accepted(&claim, &hidden, &[condition]);
        frame.extend(is_asked.then_some(condition));
        tally.note(name, is_asked);
    }
    let found = internals::find_model(&claim, &frame, hidden.worlds.len());
    let found = found.unwrap_or_else(|| panic!("no model of {claim} on {frame:?}, but {hidden:?}"));
    assert!(is_accepted(&claim, &found, &frame), "{claim} on {frame:?} in {found:?}");

    let smallest = countermodel(&claim, &frame, true).worlds.len();
    assert!(smallest <= found.worlds.len(), "{claim} on {frame:?}");
    assert_eq!(internals::find_model(&claim, &frame, smallest - 1), None, "{claim} on {frame:?}");
    tally.note("three worlds or more", smallest >= 3);
    tally.note("larger on the frame", internals::find_model(&claim, &[], smallest - 1).is_some());
    countermodel(&claim, &[Condition::Acyclic], false);
}

/// A sequent that fails at a world, with a block for each world that it is related to. It tells of
/// one atom in `odds`, and the fewer, the more worlds a model may merge.
pub fn failing_at(
    dice: &mut Dice,
    model: &Kripke,
    x: usize,
    (depth, odds): (usize, usize),
) -> Nested {
    let mut terms = dice.some(depth + 1, |dice| dice.term(2));
    terms.extend(ATOMS.iter().filter(|_| dice.one_in(odds)).map(|&atom| Term::Atom(atom.into())));
    let (left, right) = terms.into_iter().partition(|term| model.forcing(term)[x]);
    let uppers = model.above(x).filter(|&y| y != x).map(|y| (BlockKind::Implication, y));
    let successors = model.worlds().filter(|&y| model.access[x][y]).map(|y| (BlockKind::Modal, y));
    let related = uppers.chain(successors).filter(|_| depth > 0);
    let blocks =
        related.map(|(kind, y)| (kind, failing_at(dice, model, y, (depth - 1, odds)))).collect();
    Nested { left, right, blocks }
}

/// A formula that fails wherever the sequent does.
pub fn as_formula(sequent: &Nested) -> Term {
    let blocks = sequent.blocks.iter().map(|(kind, inner)| match kind {
        BlockKind::Modal => as_formula(inner).boxed(),
        BlockKind::Implication => as_formula(inner),
    });
    let left = sequent.left.iter().fold(Term::True, |all, term| all.and(term));
    left.imp(
        &sequent.right.iter().cloned().chain(blocks).fold(Term::False, |any, term| any.or(&term)),
    )
}

fn countermodel(claim: &Claim, frame: &[Condition], smallest: bool) -> Model {
    let mut options = Options::default();
    (options.frame, options.smallest) = (frame.to_vec(), smallest);
    let answer =
        fik::prove(claim, &options).unwrap_or_else(|error| panic!("{claim} on {frame:?}: {error}"));
    assert_eq!(answer.is_smallest, smallest, "{claim} on {frame:?}");
    match fik_check::check_on(&answer.bytes, frame).map(|certificate| certificate.evidence) {
        Ok(Evidence::Countermodel(model)) => model,
        other => panic!("{claim} on {frame:?}: {other:?}"),
    }
}

/// A pair of R that would bring a model nearer to some conditions.
fn missing_pair(model: &Kripke, conditions: &[Condition]) -> Option<(usize, usize)> {
    let is_asked = |name| conditions.iter().any(|condition| condition.to_string() == name);
    let asked = logics::Condition::ALL.iter().filter(|condition| is_asked(condition.name()));
    asked.filter_map(|&condition| model.missing_pair(condition)).min()
}

fn listed(model: &Kripke, claim: &Claim) -> Model {
    let row = |row: &[bool]| model.worlds().filter(|&y| row[y]).map(WorldId::new).collect();
    let world = |x: usize| {
        let find = |name: &String| claim.formulas().find(&Formula::Atom(name.as_str().into()));
        let mut atoms: Vec<_> = model.atoms[x].iter().filter_map(find).collect();
        atoms.sort();
        World { atoms, above: row(&model.order[x]), successors: row(&model.access[x]) }
    };
    Model { root: WorldId(0), worlds: model.worlds().map(world).collect() }
}

fn is_accepted(claim: &Claim, model: &Model, frame: &[Condition]) -> bool {
    let evidence = Evidence::Countermodel(model.clone());
    fik_check::check_on(&Certificate { claim: claim.clone(), evidence }.to_bytes(), frame).is_ok()
}
