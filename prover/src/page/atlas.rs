//! The logics that have names, and the diagrams of their inclusions.

use fik_certs::logics::{Logic, names};
use serde::Serialize;

use crate::logic::inclusion::extends;
use crate::report::conditions_of;

/// A name, and its place in hundredths of a diagram's width and height, from the top left.
type Place = (&'static str, u8, u8);

const AROUND_FIK: [Place; 9] = [
    ("CK", 40, 95),
    ("WK", 40, 77),
    ("FIK", 40, 59),
    ("LIK", 62, 41),
    ("IK", 18, 41),
    ("K", 40, 22),
    ("CS4", 82, 77),
    ("LIKD", 82, 22),
    ("LIKT", 82, 5),
];

/// Over IK, each name has an I in front.
const CUBE: [Place; 15] = [
    ("K", 9, 95),
    ("D", 9, 62),
    ("T", 9, 18),
    ("KB", 63, 95),
    ("DB", 63, 62),
    ("TB", 63, 18),
    ("K4", 27, 74),
    ("D4", 27, 41),
    ("S4", 27, 5),
    ("K5", 39, 85),
    ("D5", 39, 52),
    ("K45", 51, 74),
    ("D45", 51, 41),
    ("KB5", 89, 74),
    ("S5", 89, 5),
];

#[derive(Serialize)]
pub struct Diagram {
    title: &'static str,
    logics: Vec<Entry>,
    /// The positions of a logic, and of one just above it.
    edges: Vec<[usize; 2]>,
}

#[derive(Serialize)]
struct Entry {
    name: String,
    conditions: String,
    x: u8,
    y: u8,
    #[serde(skip)]
    logic: Logic,
}

pub fn diagrams() -> [Diagram; 3] {
    [
        diagram("Around FIK", "", &AROUND_FIK),
        diagram("The cube over IK", "I", &CUBE),
        diagram("The cube over K", "", &CUBE),
    ]
}

fn diagram(title: &'static str, prefix: &str, places: &[Place]) -> Diagram {
    let entry = |&(name, x, y): &Place| {
        let name = format!("{prefix}{name}");
        let logic = names().iter().find(|it| it.name == name).expect("a logic's name").logic;
        Entry { name, conditions: conditions_of(logic), x, y, logic }
    };
    let logics: Vec<Entry> = places.iter().map(entry).collect();
    let all = || 0..logics.len();
    let is_below = |a: usize, b: usize| a != b && extends(logics[b].logic, logics[a].logic);
    let edges = all()
        .flat_map(|a| all().map(move |b| [a, b]))
        .filter(|&[a, b]| is_below(a, b) && !all().any(|c| is_below(a, c) && is_below(c, b)))
        .collect();
    Diagram { title, logics, edges }
}
