//! Claims that scale, for the benchmark and the tests. Each family has a valid form, and an invalid
//! one that differs from it as little as possible.

pub struct Family {
    pub name: &'static str,
    /// The largest size in the benchmark.
    pub largest: usize,
    /// The claim of a size from 2 up, valid or not.
    pub claim: fn(usize, bool) -> String,
}

pub const FAMILIES: [Family; 8] = [
    Family { name: "wide_wcd", largest: 256, claim: wide_wcd },
    Family { name: "distribution", largest: 256, claim: distribution },
    Family { name: "blocking", largest: 256, claim: blocking },
    Family { name: "stages", largest: 256, claim: stages },
    Family { name: "cycle", largest: 128, claim: cycle },
    Family { name: "parity", largest: 12, claim: parity },
    Family { name: "pigeons", largest: 12, claim: pigeons },
    Family { name: "tree", largest: 16, claim: tree },
];

const SIZES: [usize; 13] = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 128, 256];

pub struct Instance {
    pub name: String,
    pub claim: String,
    pub is_valid: bool,
}

/// Every family in both forms, at each size up to `largest`.
pub fn instances(largest: usize) -> Vec<Instance> {
    let mut instances = Vec::new();
    for family in FAMILIES {
        for (is_valid, form) in [(true, "valid"), (false, "invalid")] {
            for size in SIZES.into_iter().filter(|&size| size <= largest.min(family.largest)) {
                let name = format!("{}_{form}_{size}", family.name);
                instances.push(Instance { name, claim: (family.claim)(size, is_valid), is_valid });
            }
        }
    }
    instances
}

fn join(separator: &str, items: impl Iterator<Item = String>) -> String {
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
fn parity(n: usize, is_valid: bool) -> String {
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
