//! Limits that the system puts on memory end in `UNKNOWN`, and never in an abort.

use crate::support::{Desk, Run, WCD, family, hard_claim};

const OUT_OF_MEMORY: &str = "UNKNOWN\nreason: memory limit reached\n";

/// The options of `ulimit` for addresses and for data.
const KINDS: [&str; 2] = ["-v", "-d"];

/// Roomy enough for any small claim.
const CAP: &str = "ulimit -v 1000000";

fn capped(desk: &Desk, kind: &str, kib: usize, command: &str) -> Run {
    // The status of a process that a signal ends is the shell's to report.
    desk.shell(&format!("(ulimit -c 0 {kind} {kib}; exec fik {command}); exit"))
}

/// The least cap, in KiB, under which the system starts the program, with room for arguments.
fn floor(desk: &Desk, kind: &str) -> usize {
    let caps: Vec<usize> = (0..100_000).step_by(64).collect();
    let fails = |&kib: &usize| ![0, 3].contains(&capped(desk, kind, kib, "--version").status);
    caps[caps.partition_point(fails) + 1]
}

/// Raises the cap by a third of its room at a time, until the command gives what it gives with none.
/// Short of that, it must say that memory ran out, and nothing else.
fn sweep(desk: &Desk, command: &str, is_out_of_memory: impl Fn(&Run) -> bool) {
    let free = desk.shell(&format!("fik {command}")).ok();
    for kind in KINDS {
        let floor = floor(desk, kind);
        let mut rooms = std::iter::successors(Some(0), |room| Some(room + room / 3 + 100));
        let enough = rooms.position(|room| {
            let run = capped(desk, kind, floor + room, command);
            let is_answer = run.status == 0 && without_times(&run.out) == without_times(&free);
            let is_right = run.err.is_empty() && (is_answer || is_out_of_memory(&run));
            assert!(is_right && room < 1 << 20, "ulimit {kind} {}: {run}", floor + room);
            is_answer
        });
        assert!(enough > Some(3), "{command} hardly meets a cap");
    }
}

fn without_times(text: &str) -> Vec<&str> {
    text.split_whitespace().filter(|word| !word.contains('.')).collect()
}

fn is_unknown(run: &Run) -> bool {
    run.status == 3 && run.out == OUT_OF_MEMORY
}

#[test]
fn search_and_evidence_under_any_cap() {
    let desk = Desk::new();
    desk.write("wide", family("pigeons", 6, true));
    desk.write("deep", format!("{0}(p & q) -> {0}p", "[]".repeat(3000)));
    for command in ["prove -q -j 1 -f wide", "prove -q -j 3 -f wide", "prove -q -f deep"] {
        sweep(&desk, command, is_unknown);
    }
}

#[test]
fn reading_showing_and_importing_under_any_cap() {
    let desk = Desk::new();
    desk.write("long", format!("{}true", "p & q -> ".repeat(5000)));
    let is_refused = |run: &Run| run.out.is_empty() && run.status == 2;
    sweep(&desk, "claim -f long 2>> errors", |run| is_refused(run) || is_unknown(run));
    let errors = String::from_utf8(desk.read("errors")).unwrap();
    assert!(errors.lines().all(|line| line.ends_with("the claim: memory limit reached")));

    desk.certify(&family("pigeons", 3, true), &[]);
    desk.write("x.json", desk.show(&["--format", "json"]));
    sweep(&desk, "show x.fikc --format html", is_unknown);
    sweep(&desk, "import x.json", is_unknown);
}

#[test]
fn batches_under_any_cap() {
    let desk = Desk::new();
    desk.write("list.fik", format!("a: {}\nb: {WCD}\n", family("pigeons", 6, true)));
    sweep(&desk, "batch list.fik --strict --jobs 2", |run| {
        run.status == 3 && (run.out.contains("UNKNOWN\n") || run.out.contains("unknown, 0 errors"))
    });
}

#[test]
fn a_problem_that_outgrows_the_cap_loses_only_its_row() {
    let desk = Desk::new();
    desk.write("list.fik", format!("hard: {}\neasy: true\n", hard_claim()));
    for kind in KINDS {
        let run = capped(&desk, kind, floor(&desk, kind) + 20_000, "batch list.fik --jobs 2");
        run.ends(0, "memory limit reached");
        run.ends(0, "1 proved, 0 refuted, 1 unknown, 0 errors");
    }
}

#[test]
fn a_tptp_problem_that_outgrows_the_cap_has_its_status_and_no_file() {
    let desk = Desk::new();
    let atoms: Vec<String> = (0..100_000).map(|index| format!("p{index}")).collect();
    desk.write("long.p", format!("fof(c, conjecture, {}).", atoms.join(" | ")));
    let run = capped(&desk, "-d", floor(&desk, "-d") + 8000, "prove -f long.p -o x.fikc");
    run.ends(3, "UNKNOWN\n% SZS status MemoryOut for long\nreason: memory limit reached\n");
    assert_eq!(desk.list("."), ["long.p"]);
}

#[test]
fn a_cap_that_is_not_met_changes_nothing() {
    let desk = Desk::new();
    desk.write("true", "");
    let commands = [
        "fik prove true 2>&1",
        "fik prove false --expect proved",
        "fik prove 'p &'",
        "fik prove --no-such-option",
        "echo 'p -> p' | fik prove -f - -o - | fik-check -",
        "fik prove true -o /dev/stderr 2>&1 > /dev/null | fik-check -",
        "fik prove true -o /dev/fd/3 3>&1 > /dev/null 2>&1 | fik-check -",
        "trap '' CHLD; fik prove true",
    ];
    for command in commands {
        let [free, capped] = ["", CAP].map(|cap| desk.shell(&format!("{cap}\n{command}")));
        assert_eq!(capped.to_string(), free.to_string(), "{command}");
    }
}

/// Runs `then` while a search goes on under a cap, with the supervisor in `$!` and its `$child`.
fn while_searching(then: &str) -> Run {
    let desk = Desk::new();
    desk.write("claim", hard_claim());
    desk.shell(&format!(
        r#"mkfifo pipe; {CAP}; env --default-signal fik prove -f pipe & cat claim > pipe
        child=$(grep -ls "^PPid:.$!$" /proc/[0-9]*/status | cut -d / -f 3); {then}"#
    ))
}

#[test]
fn a_search_that_the_system_kills_is_unknown() {
    while_searching("kill -KILL $child; wait $!").ends(3, OUT_OF_MEMORY);
}

#[test]
fn a_signal_to_either_process_ends_both() {
    // The run is over only when no process holds its output open.
    for (kill, status) in [("-INT $!", 130), ("-KILL $!", 137), ("-TERM $child", 143)] {
        let run = while_searching(&format!("kill {kill}; wait $!"));
        assert_eq!((run.status, run.out.as_str()), (status, ""), "{kill}");
    }
}
