//! The README and `docs/`: their commands run, and print what they are said to print.

use std::fs;
use std::path::PathBuf;

use fik_tests::binaries::project;

use crate::support::Desk;

fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(project().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let paths = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    paths.chain([project().join("README.md")]).map(read).collect()
}

/// Each fenced block: what follows its opening fence, and its lines.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Whether a text is the pattern, in which `...` stands for anything.
fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once("...") else { return pattern == text };
    text.strip_prefix(start).is_some_and(|text| {
        (0..=text.len()).any(|skipped| text.get(skipped..).is_some_and(|end| matches(rest, end)))
    })
}

/// The bytes of a listing. A remark begins after two spaces.
fn bytes(listing: &str) -> Vec<u8> {
    let pairs = listing.lines().flat_map(|line| line.split("  ").next().unwrap().split(' '));
    pairs.map(|pair| u8::from_str_radix(pair, 16).unwrap()).collect()
}

#[test]
fn the_examples_run_as_shown() {
    let mut commands = 0;
    for (path, page) in pages() {
        let desk = Desk::new();
        for (kind, block) in blocks(&page) {
            if let Some((_, name)) = kind.split_once(" file=") {
                desk.write(name, block);
            } else if let Some((_, name)) = kind.split_once(" bytes=") {
                assert_eq!(bytes(block), desk.read(name), "{name} in {path:?}");
            } else if let Some((_, name)) = kind.split_once(" frozen=") {
                let frozen = fs::read(project().join("tests/frozen").join(name)).unwrap();
                assert_eq!(bytes(block), frozen, "{name} in {path:?}");
            } else if kind == "console" {
                for example in format!("\n{}", block.trim_end()).split("\n$ ").skip(1) {
                    let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                    let output = desk.shell(&format!("set -o pipefail; exec 2>&1; {command}")).ok();
                    assert!(matches(shown, output.trim_end()), "{path:?}: {command}\n{output}");
                    commands += 1;
                }
            }
        }
    }
    assert!(commands > 20, "{commands}");
}

/// Commands that build the project cannot run within its tests.
#[test]
fn ci_runs_the_other_commands() {
    let scripts = [".ci/run", ".ci/builds"].map(|name| fs::read_to_string(project().join(name)));
    let script = scripts.map(Result::unwrap).concat();
    for (path, page) in pages() {
        for (_, block) in blocks(&page).filter(|(kind, _)| *kind == "sh") {
            assert!(block.lines().all(|command| script.contains(command)), "{path:?}: {block}");
        }
    }
}

#[test]
fn every_option_is_in_the_manual() {
    let manual = fs::read_to_string(project().join("docs/commands.md")).unwrap();
    let commands = ["prove", "claim", "show", "import", "hilbert", "batch"].join(" ");
    let script = format!("for each in {commands}; do fik $each -h; done; fik-check -h");
    let help = Desk::new().shell(&script).ok();
    let options = help.split_whitespace().filter(|word| word.starts_with("--"));
    for option in options.filter(|option| option.ends_with(char::is_alphabetic)) {
        assert!(manual.contains(option), "{option}");
    }
}

#[test]
fn every_link_leads_somewhere() {
    for (path, page) in pages() {
        let prose: String = page.split('`').step_by(2).collect();
        for link in prose.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let target = fs::read(file).expect(link);
            let target = String::from_utf8_lossy(&target).to_lowercase().replace(' ', "-");
            assert!(heading.is_empty() || target.contains(&format!("#-{heading}\n")), "{link}");
        }
    }
}
