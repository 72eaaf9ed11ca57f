//! Ctrl-C, closed pipes and full disks.

use crate::support::{Desk, family, hard_claim};

const EARLIER: &[u8] = b"an earlier file";

/// A desk with a claim in the file `claim`, and an earlier `x.fikc`.
fn desk_with(claim: &str) -> Desk {
    let desk = Desk::new();
    desk.write("claim", claim);
    desk.write("x.fikc", EARLIER);
    desk
}

#[test]
fn ctrl_c_leaves_the_earlier_file() {
    let desk = desk_with(&hard_claim());
    // Writing to the pipe waits for `fik` to open it, and by then it handles signals.
    let script = "mkfifo pipe; set -m; env --default-signal fik prove -f pipe -o x.fikc &
                  cat claim > pipe; kill -INT $!; wait $!";
    assert_eq!(desk.shell(script).status, 130);
    assert_eq!(desk.read("x.fikc"), EARLIER);
    assert_eq!(desk.list("."), ["claim", "pipe", "x.fikc"]);
}

#[test]
fn an_interrupted_batch_keeps_what_it_has_reported() {
    let desk = desk_with(&format!("easy: true\nhard: {}", hard_claim()));
    let script = "mkfifo pipe; set -m
                  env --default-signal fik batch claim --out out --format jsonl > pipe &
                  exec < pipe; read -r; kill -INT $!; wait $!";
    assert_eq!(desk.shell(script).status, 130);
    assert_eq!(desk.list("out"), ["easy.fikc"]);
    desk.check(&["out/easy.fikc"]).ok();
}

#[test]
fn a_write_that_fails_midway_leaves_the_earlier_file() {
    let desk = desk_with(&family("pigeons", 5, true));
    desk.shell("ulimit -f 1; fik prove -f claim -o x.fikc").ends(2, "cannot write x.fikc");
    assert_eq!(desk.read("x.fikc"), EARLIER);
    assert_eq!(desk.list("."), ["claim", "x.fikc"]);
}

#[test]
fn full_output_is_an_error() {
    let desk = desk_with("true");
    desk.certify("true", &[]);
    for command in ["fik prove true", "fik show x.fikc", "fik batch claim", "fik-check x.fikc"] {
        desk.shell(&format!("{command} > /dev/full")).ends(2, "cannot write");
    }
}

#[test]
fn a_closed_pipe_changes_no_status() {
    let desk = desk_with("true");
    desk.certify("true", &[]);
    let commands = [
        ("fik prove true", 0),
        ("fik show x.fikc", 0),
        ("fik batch claim", 0),
        ("fik-check x.fikc", 0),
        ("fik-check claim", 1),
    ];
    for (command, status) in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = desk.command("bash", &["-c", command]).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(status), vec![]), "{command}");
    }
}

/// SIGHUP, SIGINT and SIGTERM.
const ENDING_SIGNALS: [i32; 3] = [1, 2, 15];

#[test]
fn a_signal_ends_the_process_itself_so_that_a_shell_loop_stops() {
    use std::os::unix::process::ExitStatusExt;
    for signal in ENDING_SIGNALS {
        let desk = desk_with(&hard_claim());
        desk.shell("mkfifo pipe").ok();
        // These tests may themselves run in the background, or under `nohup`.
        let command = ["--default-signal", "fik", "prove", "-f", "pipe"];
        let mut fik = desk.command("env", &command).spawn().unwrap();
        desk.shell(&format!("cat claim > pipe; kill -{signal} {}", fik.id())).ok();
        assert_eq!(fik.wait().unwrap().signal(), Some(signal));
    }
}

#[test]
fn a_signal_that_the_caller_ignores_stays_ignored() {
    for signal in ENDING_SIGNALS {
        for command in ["prove -f", "batch"] {
            let script = format!(
                "mkfifo pipe; trap '' {signal}; fik {command} pipe &
                 {{ kill -{signal} $!; sleep 0.05; cat claim; }} > pipe; wait $!"
            );
            desk_with("true").shell(&script).ends(0, "C_FIK derivation");
        }
    }
}

#[test]
fn a_worker_that_is_killed_is_unknown() {
    let desk = desk_with(&format!("hard: {}", hard_claim()));
    let script = r#"fik batch claim & batch=$!
        until worker=$(grep -ls "^PPid:.$batch$" /proc/[0-9]*/status); [[ $worker ]]; do sleep 0.05; done
        worker=${worker#/proc/}; kill -KILL "${worker%/status}"; wait $batch"#;
    desk.shell(script).ends(0, "0 refuted, 1 unknown, 0 errors");
}
