//! The report: a Markdown table with a row for each family. Sums are over the solved problems.

use fik_certs::Calculus;

use crate::measure::Problem;

const HEADINGS: [&str; 10] = [
    "solved",
    "prove, s",
    "check, s",
    "peak, MiB",
    "size, KiB",
    "bytes/step",
    "in C_FIK",
    "most worlds",
    "paper solved",
    "paper, s",
];

/// The columns before the baseline's.
const OWN_COLUMNS: usize = 8;

pub fn print(problems: &[Problem], with_baseline: bool) {
    let mut families: Vec<(&str, Vec<&Problem>)> = Vec::new();
    for problem in problems {
        let name = problem.family.as_deref().unwrap_or("others");
        match families.iter_mut().find(|(other, _)| *other == name) {
            Some((_, members)) => members.push(problem),
            None => families.push((name, vec![problem])),
        }
    }
    families.push(("all", problems.iter().collect()));

    let columns = if with_baseline { HEADINGS.len() } else { OWN_COLUMNS };
    let width = families.iter().map(|(name, _)| name.len()).fold("family".len(), usize::max);
    let line = |name: &str, cells: [String; 10]| {
        let padded = cells.iter().zip(HEADINGS).take(columns);
        let padded = padded.map(|(cell, heading)| format!(" {cell:>0$} |", heading.len() + 1));
        println!("| {name:width$} |{}", padded.collect::<String>());
    };
    line("family", HEADINGS.map(String::from));
    line(&"-".repeat(width), HEADINGS.map(|heading| "-".repeat(heading.len()) + ":"));
    for (name, members) in families {
        line(&name.replace(|c: char| c == '|' || c.is_control(), "?"), cells(&members));
    }
}

fn cells(problems: &[&Problem]) -> [String; 10] {
    let solved = || problems.iter().filter_map(|problem| problem.solved.as_ref());
    let baseline = || problems.iter().filter_map(|problem| problem.baseline);
    let (mut derivations, mut in_c, mut steps, mut bytes) = (0, 0, 0, 0);
    for (size, (calculus, length)) in solved().filter_map(|s| Some((s.bytes, s.derivation?))) {
        derivations += 1;
        in_c += usize::from(calculus == Some(Calculus::C));
        steps += length;
        bytes += size;
    }
    let if_any = |cell: String| if derivations > 0 { cell } else { String::new() };
    [
        format!("{}/{}", solved().count(), problems.len()),
        seconds(solved().map(|solved| solved.prove_seconds)),
        seconds(solved().map(|solved| solved.check_seconds)),
        solved().map(|solved| solved.peak_memory.div_ceil(1 << 20)).max().unwrap_or(0).to_string(),
        solved().map(|solved| solved.bytes).sum::<usize>().div_ceil(1 << 10).to_string(),
        if_any(format!("{:.1}", bytes as f64 / steps as f64)),
        if_any(format!("{in_c}/{derivations}")),
        solved()
            .filter_map(|solved| solved.worlds)
            .max()
            .map(|most| most.to_string())
            .unwrap_or_default(),
        baseline().count().to_string(),
        seconds(baseline()),
    ]
}

fn seconds(times: impl Iterator<Item = f64>) -> String {
    // The empty `sum` of floats is -0.
    format!("{:.2}", times.fold(0.0, |sum, time| sum + time))
}
