//! Claims that scale in the logics around FIK. Each has a valid form that needs its logic's own
//! rules, and an invalid one that differs from it as little as possible.

use crate::families::{Family, join};

/// Each family with the name of its logic.
pub const LOGIC_FAMILIES: [(&str, Family); 10] = [
    ("CK", Family { name: "relay", largest: 128, claim: relay }),
    ("CK", Family { name: "buried", largest: 8, claim: buried }),
    ("CS4", Family { name: "bind", largest: 64, claim: bind }),
    ("LIK", Family { name: "shift", largest: 64, claim: shift }),
    ("IK", Family { name: "servi", largest: 32, claim: servi }),
    ("IKB", Family { name: "echo", largest: 32, claim: echo }),
    ("IS4", Family { name: "boxes", largest: 64, claim: boxes }),
    ("IS5", Family { name: "alternation", largest: 32, claim: alternation }),
    ("K", Family { name: "cases", largest: 32, claim: cases }),
    ("S4", Family { name: "everywhere", largest: 64, claim: everywhere }),
];

/// The pigeonhole principle for so many holes, as a formula without modalities.
pub fn pigeons(holes: usize) -> String {
    seating(holes + 1, holes)
}

fn seating(pigeons: usize, holes: usize) -> String {
    let (seats, clash) = seats_and_clash(pigeons, holes);
    format!("{} -> {clash}", seats.join(" & "))
}

/// That each pigeon has a hole, and that two of them share one.
pub fn seats_and_clash(pigeons: usize, holes: usize) -> (Vec<String>, String) {
    let seat = |i| format!("({})", join(" | ", (0..holes).map(|hole| format!("p{i}_{hole}"))));
    let pairs = (0..pigeons).flat_map(|i| (0..i).map(move |j| (i, j)));
    let clashes = pairs.flat_map(|(i, j)| (0..holes).map(move |h| format!("p{i}_{h} & p{j}_{h}")));
    ((0..pigeons).map(seat).collect(), format!("({})", join(" | ", clashes)))
}

/// The last atom, or one that nothing gives.
fn goal(n: usize, is_valid: bool) -> String {
    format!("p{}", n + usize::from(!is_valid))
}

/// A diamond is handed on through `n` implications, each one world further away.
fn relay(n: usize, is_valid: bool) -> String {
    let links = (0..n).map(|i| format!("{}(p{i} -> <>p{})", "[]".repeat(i), i + 1));
    format!("p0, {} |- {}{}", join(", ", links), "<>".repeat(n), goal(n, is_valid))
}

/// The pigeonhole principle must be proved at a successor of an upper world.
fn buried(n: usize, is_valid: bool) -> String {
    format!("[](({}) -> g), <>q |- <>(g & q)", seating(n + usize::from(is_valid), n))
}

/// The bind of a monad, `n` times over.
fn bind(n: usize, is_valid: bool) -> String {
    let links = join(", ", (0..n).map(|i| format!("[](p{i} -> <>p{})", i + 1)));
    format!("<>p0, {links} |- <>{}", goal(n, is_valid))
}

/// The axiom of LIK under `n` boxes.
fn shift(n: usize, is_valid: bool) -> String {
    let some = if is_valid { "<>" } else { "[]" };
    format!("{0}(p | q) -> {1}p | {0}q", "[]".repeat(n), some.repeat(n))
}

/// The axiom of Fischer Servi for `n` modalities at once.
fn servi(n: usize, is_valid: bool) -> String {
    let (boxes, last) = ("[]".repeat(n), if is_valid { "p -> q" } else { "q -> p" });
    format!("({}p -> {boxes}q) -> {boxes}({last})", "<>".repeat(n))
}

/// The way back from `n` worlds away.
fn echo(n: usize, is_valid: bool) -> String {
    format!("p -> {}{}p", "[]".repeat(n), "<>".repeat(n - usize::from(!is_valid)))
}

/// One box gives any number.
fn boxes(n: usize, is_valid: bool) -> String {
    format!("{}p -> {}p", if is_valid { "[]" } else { "<>[]" }, "[]".repeat(n))
}

/// Of a row of modalities, only the last counts.
fn alternation(n: usize, is_valid: bool) -> String {
    format!("{}{}p -> []p", "[]<>".repeat(n), if is_valid { "[]" } else { "" })
}

/// Each of `n` successors' atoms is split into cases, which intuitionistic logic cannot do.
fn cases(n: usize, is_valid: bool) -> String {
    let link = |i| format!("[](p{i} & a{i} -> p{0}), [](p{i} & ~a{i} -> p{0})", i + 1);
    format!("<>p0, {} |- <>{}", join(", ", (0..n).map(link)), goal(n, is_valid))
}

/// The same argument is needed at each of `n` worlds.
fn everywhere(n: usize, is_valid: bool) -> String {
    let link = |i| format!("[](p{i} & a{i} -> p{0}), [](p{i} & ~a{i} -> p{0})", i + 1);
    let last = goal(n, is_valid);
    let worlds = join(" & ", (1..=n).map(|depth| format!("{}{last}", "[]".repeat(depth))));
    format!("[]p0, {} |- {worlds}", join(", ", (0..n).map(link)))
}
