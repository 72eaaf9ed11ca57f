//! `fik batch`.

use serde_json::Value;

use crate::support::{Desk, Run, WCD, hard_claim};

fn batch(desk: &Desk, arguments: &str) -> Run {
    desk.shell(&format!("fik batch --format jsonl --stats {arguments}"))
}

/// One field of each row.
fn column(run: &Run, key: &str) -> Vec<String> {
    let field = |line| match &serde_json::from_str::<Value>(line).unwrap()[key] {
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    run.out.lines().map(field).collect()
}

#[test]
fn a_bad_line_or_a_time_out_does_not_stop_the_rest() {
    let desk = Desk::new();
    desk.write("list.fik", format!("hard: {}\n# note\nbad: p &\nwcd: {WCD}\n\n~p\n", hard_claim()));
    let run = batch(&desk, "list.fik --out out --timeout 2 --jobs 2");
    assert_eq!(column(&run, "name"), ["hard", "bad", "wcd", "list-6"]);
    assert_eq!(column(&run, "result"), ["unknown", "error", "proved", "refuted"]);
    assert!(column(&run, "message")[1].starts_with("list.fik, line 3, column 9"), "{run}");
    assert_eq!(column(&run, "certificate")[2], "out/wcd.fikc");
    run.ends(2, "1 proved, 1 refuted, 1 unknown, 1 error");
    assert_eq!(desk.shell("fik-check out/*.fikc").ok().matches("ACCEPTED").count(), 2);
}

#[test]
fn the_table_has_a_row_for_each_problem_and_no_progress_bar() {
    let desk = Desk::new();
    desk.write("set/b/one.p", "fof(c, conjecture, p => p).");
    desk.write("set/a.txt", "p |\n~p");
    desk.write("set/README.md", "Not a problem.");
    let run = desk.shell("echo 'last: true' | fik batch set -");
    assert_eq!(run.err, "");
    let rows: Vec<Vec<&str>> =
        run.out.lines().map(|line| line.split_whitespace().take(2).collect()).collect();
    let expected = [["name", "result"], ["a", "refuted"], ["one", "proved"], ["last", "proved"]];
    assert_eq!(rows[..4], expected);
    run.ends(0, "\n3 problems in ");
}

#[test]
fn certificates_get_safe_and_distinct_names() {
    let desk = Desk::new();
    let names = ["../up", "/root", "a", "A", "a", "a-2", "-rf", ".hidden", "nul", "é t"];
    desk.write("list.fik", names.map(|name| format!("{name}: true\n")).concat());
    assert_eq!(column(&batch(&desk, "list.fik --out out"), "name"), names);
    let stems = "A-2 _-rf-X _.hidden-X ___up-X __t-X _nul-X _root-X a-2-2 a-3 a".split(' ');
    let without_digest = |name: &String| match name.trim_end_matches(".fikc").rsplit_once('-') {
        Some((stem, digest)) if digest.len() == 8 => format!("{stem}-X.fikc"),
        _ => name.clone(),
    };
    let files: Vec<String> = desk.list("out").iter().map(without_digest).collect();
    assert_eq!(files, stems.map(|stem| format!("{stem}.fikc")).collect::<Vec<_>>());
    assert_eq!(desk.list("."), ["list.fik", "out"]);
}

#[test]
fn a_second_run_skips_only_what_is_rightly_certified() {
    let desk = Desk::new();
    desk.write("list.fik", "kept: p -> p\nchanged: p -> p\ndamaged: p\nlost: p\n");
    batch(&desk, "list.fik --out out").ok();
    desk.write("list.fik", "kept: p -> p\nchanged: p -> q\ndamaged: p\nlost: p\n");
    desk.write("out/damaged.fikc", &desk.read("out/damaged.fikc")[..40]);
    std::fs::remove_file(desk.path("out/lost.fikc")).unwrap();
    let run = batch(&desk, "list.fik --out out");
    assert_eq!(column(&run, "skipped"), ["true", "false", "false", "false"]);
    assert_eq!(column(&run, "result"), ["proved", "refuted", "refuted", "refuted"]);
    desk.shell("fik-check out/*.fikc").ok();
}

#[test]
fn shards_split_a_list_and_agree_on_names() {
    let desk = Desk::new();
    desk.write("list.fik", "same: p\n".repeat(5));
    for (shard, size) in [("1/3", 2), ("2/3", 2), ("3/3", 1)] {
        let run = batch(&desk, &format!("list.fik --out out --shard {shard}"));
        assert_eq!(column(&run, "skipped"), vec!["false"; size]);
    }
    assert_eq!(column(&batch(&desk, "list.fik --out out"), "skipped"), ["true"; 5]);
    batch(&desk, "list.fik --shard 0/3").ends(2, "from 1 to N");
}

#[test]
fn a_strict_batch_passes_only_if_it_has_problems_and_decides_them_all() {
    let desk = Desk::new();
    desk.write("none.fik", "# nothing\n");
    desk.write("decided.fik", "true\nfalse\n");
    desk.write("bad.fik", "p &\n");
    desk.write("hard.fik", hard_claim());
    let cases = [
        ("decided.fik", 0, 0),
        ("none.fik decided.fik", 0, 0),
        ("none.fik", 0, 2),
        ("decided.fik --shard 3/3", 0, 2),
        ("hard.fik --timeout 0.05", 0, 3),
        ("hard.fik bad.fik --timeout 0.05", 2, 2),
    ];
    for (arguments, plain, strict) in cases {
        let status = |option| batch(&desk, &format!("{arguments} {option}")).status;
        assert_eq!([status(""), status("--strict")], [plain, strict], "{arguments}");
    }
}

#[test]
fn each_problem_has_its_own_memory_limit() {
    let desk = Desk::new();
    desk.write("list.fik", format!("{}\ntrue", hard_claim()));
    let run = batch(&desk, "list.fik --memory 32");
    assert_eq!(column(&run, "message"), ["memory limit reached", "C_FIK derivation, 1 step"]);
}

#[test]
fn names_that_differ_have_different_files_in_any_run() {
    let desk = Desk::new();
    let long = "n".repeat(100);
    for name in ["K□", "K◇", "K_", "K ", "K/", &format!("{long}a"), &format!("{long}b")] {
        desk.write("list.fik", format!("{}: p{}", name.replace(' ', " x"), name.len()));
        batch(&desk, "list.fik --out out").ok();
    }
    assert_eq!(desk.list("out").len(), 7);
}

#[test]
fn a_certificate_under_a_name_with_no_digest_is_resumed_and_kept() {
    let desk = Desk::new();
    desk.write("list.fik", "K□: p -> p\nK◇: p");
    desk.certify("p -> p", &[]);
    desk.write("out/K_.fikc", desk.read("x.fikc"));
    assert_eq!(column(&batch(&desk, "list.fik --out out"), "skipped"), ["true", "false"]);
    assert_eq!(desk.read("out/K_.fikc"), desk.read("x.fikc"));
}

#[test]
fn resuming_with_smallest_makes_evidence_small() {
    let desk = Desk::new();
    let model = r#"{"claim": "p", "countermodel": {"root": "a", "worlds": {"a": [], "b": []}}}"#;
    desk.write("model.json", model);
    desk.write("list.fik", "m: p");
    desk.shell("mkdir out; fik import model.json -o out/m.fikc").ok();
    assert_eq!(column(&batch(&desk, "list.fik --out out"), "evidence"), ["countermodel, 2 worlds"]);
    batch(&desk, "list.fik --out out --smallest").ok();
    desk.check(&["out/m.fikc"]).ends(0, "countermodel, 1 world\n");
}

#[test]
fn the_certificate_of_a_changed_problem_is_never_left_without_a_word() {
    let desk = Desk::new();
    desk.write("list.fik", "hard: p\nbad: p\nnew: p");
    batch(&desk, "list.fik --out out").ok();
    desk.write("list.fik", format!("hard: {}\nbad: p &\nnew: q", hard_claim()));
    let run = batch(&desk, "list.fik --out out --memory 32");
    assert_eq!(column(&run, "result"), ["unknown", "error", "refuted"]);
    assert_eq!(desk.list("out"), ["bad.fikc.stale", "hard.fikc.stale", "new.fikc"]);
    for name in ["hard", "bad", "new"] {
        let is_note =
            |line: &str| line.starts_with("note:") && line.contains(&format!("{name}.fikc"));
        assert!(run.err.lines().any(is_note), "{run}");
    }
}
