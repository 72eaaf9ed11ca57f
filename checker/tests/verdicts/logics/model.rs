//! Fallible worlds, the conditions of a logic, and forcing without forward confluence.

use fastrand::Rng;
use fik_certs::logics::{Certificate, Condition, Countermodel, Evidence, Logic};
use fik_certs::{BlockKind, Claim, Formula, FormulaId, Model, NodeId, World, WorldId};
use fik_check::{ModelFault, Rejection, check_in};

use super::notation::{moved, verdict};
use crate::notation::model;

type Worlds<'a> = &'a [(&'a str, &'a [u32], &'a [u32])];

#[test]
#[rustfmt::skip]
fn a_rejection_names_the_requirement_and_the_worlds() {
    let (root, end) = (("", &[][..], &[][..]), ("p, q", &[][..], &[1][..]));
    let cases: [(_, Worlds, &[u32], _); 14] = [
        ("CK", &[root, end], &[1], "ok"),
        ("CK", &[root, end], &[2], "there is no world 2"),
        ("CK", &[root, end], &[1, 1], "the list of fallible worlds is not strictly increasing"),
        ("CK", &[root, ("p, q", &[2], &[1]), end], &[1], "world 1 is fallible, but world 2 above it is not"),
        ("CK", &[root, ("p, q", &[], &[0, 1])], &[1], "world 1 is fallible, but its successor 0 is not"),
        ("CK", &[root, ("p, q", &[], &[])], &[1], "world 1 is fallible, but has no successor"),
        ("CK", &[root, ("p", &[], &[1])], &[1], "world 1 is fallible, but `q` is not true at it"),
        ("WK", &[root, end], &[1], "the model is not infallible: world 1 is fallible"),
        ("K", &[("", &[1], &[]), root], &[], "the frame is not classical: 0 ≤ 1, but not 1 ≤ 0"),
        ("IT", &[root], &[], "the frame is not reflexive: world 0 is not its own successor"),
        ("CK", &[("p", &[1], &[]), root], &[], "heredity fails: `p` is true at world 0, but not at world 1 above it"),
        ("CK", &[("", &[], &[1])], &[], "there is no world 1"),
        ("CK", &[("", &[1], &[0]), root], &[], "ok"),
        ("CK", &[("p, q", &[], &[0])], &[0], "the root, world 0, forces the claim"),
    ];
    for (logic, worlds, fallible, expected) in cases {
        assert_eq!(verdict(&moved(logic, model("p & q", 0, worlds), fallible)), expected);
    }
}

#[test]
fn a_flaw_can_be_said_with_other_names_for_the_worlds() {
    let worlds: Worlds = &[("p", &[1], &[0]), ("p", &[], &[])];
    let bytes = moved("CK", model("p", 0, worlds), &[0]).to_bytes();
    let Err(Rejection::Model(ModelFault::Flaw(flaw))) = check_in(&bytes, None, &[]) else {
        panic!("the model has a flaw")
    };
    let message = flaw.naming(|world| ["u", "v"][world.index()].into());
    assert_eq!(message, "world u is fallible, but world v above it is not");
}

#[test]
fn further_conditions_on_the_frame_may_accompany_a_logic() {
    use fik_check::Condition::{Acyclic, Serial};
    let bytes = moved("CK", model("p", 0, &[("", &[], &[0])]), &[]).to_bytes();
    assert!(check_in(&bytes, None, &[Serial]).is_ok());
    let reason = check_in(&bytes, None, &[Serial, Acyclic]).unwrap_err().to_string();
    assert!(reason.starts_with("the frame is not acyclic"), "{reason}");
}

/// A model and the definitions, by brute force.
struct Plain<'a> {
    claim: &'a Claim,
    worlds: Vec<World>,
    fallible: Vec<WorldId>,
}

impl<'a> Plain<'a> {
    /// Mostly a model, as its last worlds are fallible and mostly see only each other.
    fn random(claim: &'a Claim, dice: &mut Rng) -> Self {
        let size = dice.u32(1..=4);
        let first_fallible = dice.u32(1..size + 3).min(size);
        let table = claim.formulas();
        let ids = (0..table.entries().len()).map(FormulaId::new);
        let atoms = Vec::from_iter(ids.filter(|&id| matches!(table[id], Formula::Atom(_))));
        let world = |w| {
            let is_tame = w >= first_fallible && dice.u8(..8) > 0;
            let seen = if is_tame { first_fallible..size } else { 0..size };
            let [above, successors] = [4, 2]
                .map(|odds| seen.clone().filter(|_| dice.u8(..odds) == 0).map(WorldId).collect());
            let atoms = atoms.iter().copied().filter(|_| is_tame || dice.u32(..4) < w).collect();
            World { atoms, above, successors }
        };
        let worlds = (0..size).map(world).collect();
        Self { claim, worlds, fallible: (first_fallible..size).map(WorldId).collect() }
    }

    fn all(&self, test: impl Fn(usize) -> bool) -> bool {
        (0..self.worlds.len()).all(test)
    }

    fn some(&self, test: impl Fn(usize) -> bool) -> bool {
        !self.all(|w| !test(w))
    }

    fn le(&self, x: usize, y: usize) -> bool {
        let step = |x: usize, y| x == y || self.worlds[x].above.contains(&WorldId::new(y));
        self.some(|a| step(x, a) && self.some(|b| step(a, b) && step(b, y)))
    }

    fn r(&self, x: usize, y: usize) -> bool {
        self.worlds[x].successors.contains(&WorldId::new(y))
    }

    fn is_fallible(&self, w: usize) -> bool {
        self.fallible.contains(&WorldId::new(w))
    }

    fn is_model(&self) -> bool {
        let table = self.claim.formulas().entries();
        let atoms = table.iter().filter(|it| matches!(it, Formula::Atom(_))).count();
        let v = |w: usize| &self.worlds[w].atoms;
        let may_be_fallible = |x| {
            self.all(|y| !(self.le(x, y) || self.r(x, y)) || self.is_fallible(y))
                && self.some(|y| self.r(x, y))
                && v(x).len() == atoms
        };
        self.all(|x| !self.is_fallible(x) || may_be_fallible(x))
            && self.all(|x| self.all(|y| !self.le(x, y) || v(x).iter().all(|p| v(y).contains(p))))
    }

    fn meets(&self, condition: Condition) -> bool {
        use Condition::*;
        let (le, r) = (|x, y| self.le(x, y), |x, y| self.r(x, y));
        let holds = |x, y, z| match condition {
            Infallible => !self.is_fallible(x),
            ForwardConfluent => !(le(x, y) && r(x, z)) || self.some(|t| r(y, t) && le(z, t)),
            BackwardConfluent => !(r(x, y) && le(y, z)) || self.some(|t| le(x, t) && r(t, z)),
            DownwardConfluent => !(le(x, y) && r(y, z)) || self.some(|t| r(x, t) && le(t, z)),
            Classical => !le(x, y) || le(y, x),
            Serial => self.some(|t| r(x, t)),
            Reflexive => r(x, x),
            Symmetric => !r(x, y) || r(y, x),
            Transitive => !(r(x, y) && r(y, z)) || r(x, z),
            Euclidean => !(r(x, y) && r(x, z)) || r(y, z),
            other => panic!("{other} has no definition here"),
        };
        self.all(|x| self.all(|y| self.all(|z| holds(x, y, z))))
    }

    fn forces(&self, w: usize, formula: FormulaId) -> bool {
        let above = |test: &dyn Fn(usize) -> bool| self.all(|u| !self.le(w, u) || test(u));
        match self.claim.formulas()[formula] {
            Formula::False => self.is_fallible(w),
            Formula::True => true,
            Formula::Atom(_) => self.worlds[w].atoms.contains(&formula),
            Formula::And(a, b) => self.forces(w, a) && self.forces(w, b),
            Formula::Or(a, b) => self.forces(w, a) || self.forces(w, b),
            Formula::Imp(a, b) => above(&|u| !self.forces(u, a) || self.forces(u, b)),
            Formula::Box(a) => above(&|u| self.all(|v| !self.r(u, v) || self.forces(v, a))),
            Formula::Dia(a) => above(&|u| self.some(|v| self.r(u, v) && self.forces(v, a))),
        }
    }

    fn forces_node(&self, w: usize, index: usize) -> bool {
        let nodes = &self.claim.sequent().nodes;
        let forces_block = |block: usize| match nodes[block].parent {
            Some((parent, kind)) if parent == NodeId::new(index) => self.all(|v| {
                let sees = if kind == BlockKind::Modal { self.r(w, v) } else { self.le(w, v) };
                !sees || self.forces_node(v, block)
            }),
            _ => false,
        };
        self.is_fallible(w)
            || nodes[index].left.iter().any(|&a| !self.forces(w, a))
            || nodes[index].right.iter().any(|&a| self.forces(w, a))
            || (0..nodes.len()).any(forces_block)
    }
}

#[test]
fn random_models_are_judged_as_the_definitions_judge_them() {
    let claims = [
        "p",
        "<>p",
        "~<>false",
        "<>true |-",
        "<>(p | q) -> <>p | <>q",
        "(<>p -> []q) -> [](p -> q)",
        "<><>p | ~[]<>~p & true",
        "|- [|-]",
        "|- <<>true |- [p |-]>",
        "[]false |- <>false, [|- <|- <>p>]",
    ];
    let claims = claims.map(|text| text.parse::<Claim>().unwrap());
    let mut dice = Rng::with_seed(2);
    // For each condition: rejected for want of a model of the logic, forced, and accepted.
    let mut reached = [[0; 3]; 10];
    for _ in 0..60_000 {
        let plain = Plain::random(dice.choice(&claims).unwrap(), &mut dice);
        let chosen = Condition::ALL.iter().copied().filter(|_| dice.u8(..5) == 0);
        let logic: Logic = chosen.collect();
        if logic == Logic::FIK && !plain.fallible.is_empty() {
            continue;
        }
        let is_model = plain.is_model() && logic.conditions().all(|it| plain.meets(it));
        let expected = if is_model { 2 - usize::from(plain.forces_node(0, 0)) } else { 0 };

        let model = Model { root: WorldId(0), worlds: plain.worlds };
        let evidence = Evidence::Countermodel(Countermodel::new(model, plain.fallible));
        let certificate = Certificate::new(logic, plain.claim.clone(), evidence);
        let found = match check_in(&certificate.to_bytes(), None, &[]) {
            Ok(_) => 2,
            Err(Rejection::Model(ModelFault::RootForces(_))) => 1,
            Err(_) => 0,
        };
        assert_eq!(found, expected, "{} in {logic}: {:?}", plain.claim, certificate.evidence);
        logic.conditions().for_each(|condition| reached[condition as usize][found] += 1);
    }
    assert!(reached.as_flattened().iter().all(|&count| count > 200), "{reached:?}");
}
