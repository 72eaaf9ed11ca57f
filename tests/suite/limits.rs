//! Input at and past the limits.

use crate::support::Desk;

fn numbered(count: usize, separator: &str) -> String {
    (0..count).map(|index| format!("p{index}")).collect::<Vec<_>>().join(separator)
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    let desk = Desk::new();
    let tptp = |formula: String| format!("fof(c, conjecture, {formula}).");
    let deep = ["~", "(", "p -> ", "|- [", "{"].map(|level| level.repeat(1_000_000));
    for text in deep.into_iter().chain(["~", "("].map(|level| tptp(level.repeat(1_000_000)))) {
        desk.write("x", text);
        desk.fik(&["prove", "-f", "x"]).ends(2, "nested more than 100000 deep");
    }
    desk.write("x", " ".repeat(70_000_000));
    for command in ["claim -f", "prove -f", "batch", "import", "hilbert"] {
        desk.shell(&format!("fik {command} x")).ends(2, "larger than 64 MiB");
    }
}

#[test]
fn large_easy_claims_are_decided_and_checked() {
    let boxes = "[]".repeat(20_000);
    let equivalences = format!("{}p{}", "(p <-> ".repeat(200), ")".repeat(200));
    let claims = [
        (format!("{}p -> p{}", "(".repeat(90_000), ")".repeat(90_000)), "proved"),
        (format!("{boxes}true"), "proved"),
        (format!("{boxes}(p & q) -> {boxes}p"), "proved"),
        (format!("{} -> p49999 & p0", numbered(50_000, " & ")), "proved"),
        (format!("{} -> q", numbered(50_000, " & ")), "refuted"),
        (format!("{} -> p0", numbered(20_000, " -> ")), "proved"),
        (format!("{equivalences} -> {equivalences}"), "proved"),
        (format!("{}|- true{}", "|- [".repeat(20_000), "]".repeat(20_000)), "proved"),
        (format!("{}|- true{}", "|- <".repeat(20_000), ">".repeat(20_000)), "proved"),
    ];
    let desk = Desk::new();
    for (claim, result) in claims {
        desk.write("x", claim);
        desk.fik(&["prove", "-f", "x", "-o", "x.fikc", "--expect", result]).ok();
        desk.check(&["x.fikc", "--claim-file", "x", "--calculus", "c"]).ok();
        for format in ["text", "json", "latex", "html"] {
            let run = desk.fik(&["show", "x.fikc", "--format", format]);
            assert!(run.status == 0 || run.err.contains("too large to show"), "{format}: {run}");
        }
    }
}

#[test]
fn a_long_chain_of_worlds_is_merged() {
    let report = Desk::new().certify(&format!("{}p", "[]".repeat(20_000)), &[]);
    assert!(report.contains("evidence: countermodel, 1 world\n"));
}
