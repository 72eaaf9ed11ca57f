//! Claims that scale, for the benchmark and the tests. Each family has a valid form, and an invalid
//! one that differs from it as little as possible.

use fastrand::Rng;

use crate::kripke::Kripke;
use crate::term::Term;

pub struct Family {
    pub name: &'static str,
    /// The largest size in the benchmark.
    pub largest: usize,
    /// The claim of a size from 2 up, valid or not.
    pub claim: fn(usize, bool) -> String,
}

pub const FAMILIES: [Family; 11] = [
    Family { name: "wide_wcd", largest: 256, claim: wide_wcd },
    Family { name: "distribution", largest: 256, claim: distribution },
    Family { name: "blocking", largest: 256, claim: blocking },
    Family { name: "stages", largest: 256, claim: stages },
    Family { name: "cycle", largest: 128, claim: cycle },
    Family { name: "parity", largest: 12, claim: parity },
    Family { name: "pigeons", largest: 12, claim: pigeons },
    Family { name: "tree", largest: 16, claim: tree },
    Family { name: "ladder", largest: 24, claim: ladder },
    Family { name: "hidden_1", largest: 256, claim: hidden::<1> },
    Family { name: "hidden_4", largest: 256, claim: hidden::<4> },
];

const SIZES: [usize; 13] = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 128, 256];

pub struct Instance {
    pub name: String,
    pub claim: String,
    pub is_valid: bool,
}

/// Every family in both forms, at each size up to `largest`.
pub fn instances(largest: usize) -> Vec<Instance> {
    FAMILIES.iter().flat_map(|family| family.instances(largest)).collect()
}

impl Family {
    pub fn instances(&self, largest: usize) -> Vec<Instance> {
        let mut instances = Vec::new();
        for (is_valid, form) in [(true, "valid"), (false, "invalid")] {
            for size in SIZES.into_iter().filter(|&size| size <= largest.min(self.largest)) {
                let name = format!("{}_{form}_{size}", self.name);
                instances.push(Instance { name, claim: (self.claim)(size, is_valid), is_valid });
            }
        }
        instances
    }
}

pub fn join(separator: &str, items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(separator)
}

/// The axiom (wCD) with `n` ways out, each of which needs its own premise.
fn wide_wcd(n: usize, is_valid: bool) -> String {
    let ways = join(" | ", (0..n).map(|i| format!("p{i}")));
    let premises = join(", ", (usize::from(!is_valid)..n).map(|i| format!("<>p{i} -> []q")));
    format!("[](q | {ways}), {premises} |- []q")
}

/// A diamond distributes over a disjunction at any depth, and a box at none.
fn distribution(n: usize, is_valid: bool) -> String {
    let [diamonds, boxes] = ["<>", "[]"].map(|operator| operator.repeat(n));
    let outer = if is_valid { &diamonds } else { &boxes };
    format!("{outer}(p | q) |- {diamonds}p, {outer}q")
}

/// Each negated box asks for another upper world, for ever, unless one box is forced.
fn blocking(n: usize, is_valid: bool) -> String {
    let negations = join(", ", (0..n).map(|i| format!("~[](a{i} | b{})", i / 2)));
    let forced = if is_valid { n - 1 } else { n };
    format!("{negations}, []a{forced} |- p")
}

/// Each successor chooses a disjunct, and an upper world sees the choice.
fn stages(n: usize, is_valid: bool) -> String {
    let stages = (0..n).map(|i| {
        let next = if is_valid || i != n / 2 { i + 1 } else { i };
        format!(
            "<>(a{i} | b{i}), s{i} -> (r -> <>a{i}) -> s{}, s{i} -> (r -> <>b{i}) -> s{next}",
            i + 1
        )
    });
    format!("s0, {} |- s{n}", join(", ", stages))
}

/// De Bruijn's formula, over diamonds: on a cycle of odd length, two neighbours agree.
fn cycle(n: usize, is_valid: bool) -> String {
    let length = 2 * n + usize::from(is_valid);
    let all = join(" & ", (0..length).map(|i| format!("<>p{i}")));
    let edges = (0..length).map(|i| format!("(<>p{i} <-> <>p{}) -> {all}", (i + 1) % length));
    format!("{} |- {all}", join(", ", edges))
}

/// A chain of equivalences between boxes may be reversed, but only under a double negation.
pub fn parity(n: usize, is_valid: bool) -> String {
    let boxes = || (0..=n).map(|i| format!("[]p{i}"));
    let link = |chain: String, next: String| format!("({chain} <-> {next})");
    let [forth, back] = [boxes().reduce(link), boxes().rev().reduce(link)].map(Option::unwrap);
    format!("{forth} |- {}{back}", if is_valid { "~~" } else { "" })
}

/// More pigeons than holes, all in one successor.
fn pigeons(n: usize, is_valid: bool) -> String {
    let pigeons = n + usize::from(is_valid);
    let seats = |i| format!("[]({})", join(" | ", (0..n).map(|hole| format!("p{i}_{hole}"))));
    let pairs = (0..pigeons).flat_map(|i| (0..i).map(move |j| (i, j)));
    let clashes =
        pairs.flat_map(|(i, j)| (0..n).map(move |hole| format!("<>(p{i}_{hole} & p{j}_{hole})")));
    format!("<>true, {} |- {}", join(", ", (0..pigeons).map(seats)), join(", ", clashes))
}

/// Each level chooses one more bit and keeps the others, so a model has `2^n` leaves.
fn tree(n: usize, is_valid: bool) -> String {
    let levels = (0..n).map(|depth| {
        let kept = (0..depth).map(|i| format!(" & (p{i} -> []p{i}) & (~p{i} -> []~p{i})"));
        format!("{}(<>p{depth} & <>~p{depth}{})", "[]".repeat(depth), join("", kept))
    });
    let leaf = join(" & ", (0..n + usize::from(!is_valid)).map(|i| format!("p{i}")));
    format!("{} |- {}({leaf})", join(", ", levels), "<>".repeat(n))
}

/// Rung `n` of the Rieger-Nishimura ladder of formulas in one atom, none of which is valid unless
/// under two negations. A tree that refutes it is exponential, but about `n / 2` worlds suffice.
fn ladder(n: usize, is_valid: bool) -> String {
    let [mut either, mut implies] = ["p", "~p"].map(String::from);
    for _ in 0..n / 2 {
        (either, implies) = (format!("({either} | {implies})"), format!("({implies} -> {either})"));
    }
    format!("{}{either}", if is_valid { "~~" } else { "" })
}

/// Random premises over `n` atoms, all forced at the root of a random model of a few worlds, and
/// conclusions that are not. The valid form also concludes the conjunction of two premises.
fn hidden<const WORLDS: usize>(n: usize, is_valid: bool) -> String {
    let random = &mut Rng::with_seed((n * WORLDS) as u64);
    let order: Vec<_> = (1..WORLDS).map(|world| (below(random, world), world)).collect();
    let access: Vec<_> = (0..WORLDS).map(|world| (world, below(random, WORLDS))).collect();
    let mut model = Kripke::new(WORLDS, &order, &access);
    while let Some((x, y)) = model.confluence_gap() {
        model.access[x][y] = true;
    }
    for (atom, world) in (0..n).map(|atom| (atom, below(random, 2 * WORLDS))) {
        for upper in model.worlds().filter(|&upper| world < WORLDS && model.order[world][upper]) {
            model.atoms[upper].insert(format!("p{atom}"));
        }
    }
    let mut some = |count, is_forced| -> Vec<Term> {
        let clauses = std::iter::repeat_with(|| clause(random, n, 2));
        clauses.filter(|clause| model.forcing(clause)[0] == is_forced).take(count).collect()
    };
    let (left, mut right) = (some(6 * n, true), some(n / 4 + 1, false));
    right.extend(is_valid.then(|| left[0].and(&left[n])));
    let [left, right] = [left, right].map(|side| join(", ", side.iter().map(Term::to_string)));
    format!("{left} |- {right}")
}

/// Three parts, each an atom or else a box, diamond or negation, joined as in a clause.
fn clause(random: &mut Rng, atoms: usize, depth: usize) -> Term {
    let [a, b, c] = [(); 3].map(|()| match below(random, if depth == 0 { 1 } else { 10 }) {
        6 => clause(random, atoms, depth - 1).boxed(),
        7 => clause(random, atoms, depth - 1).dia(),
        8 => clause(random, atoms, depth - 1),
        9 => Term::Atom(format!("p{}", below(random, atoms))).negated(),
        _ => Term::Atom(format!("p{}", below(random, atoms))),
    });
    match below(random, 3) {
        0 => a.or(&b.or(&c)),
        1 => a.imp(&b.or(&c)),
        _ => a.and(&b).imp(&c),
    }
}

/// The same numbers on every machine.
fn below(random: &mut Rng, bound: usize) -> usize {
    random.u32(..bound as u32) as usize
}
