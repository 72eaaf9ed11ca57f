//! Running the binaries in a folder of their own.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fmt, fs};

use fik_tests::binaries::BINARIES;
use fik_tests::families::FAMILIES;

pub const WCD: &str = "[](p | q) -> (<>p -> []q) -> []q";
pub const DAS_MARIN: &str = "~~[]~p -> []~p";
pub const FISCHER_SERVI: &str = "(<>p -> []q) -> [](p -> q)";

/// A claim of a generated family.
pub fn family(name: &str, size: usize, is_valid: bool) -> String {
    (FAMILIES.iter().find(|family| family.name == name).unwrap().claim)(size, is_valid)
}

/// A claim that no test has the time to decide.
pub fn hard_claim() -> String {
    family("pigeons", 20, true)
}

pub fn seeded_bytes(seed: u64) -> Vec<u8> {
    let mut bytes = vec![0; 600];
    fastrand::Rng::with_seed(seed).fill(&mut bytes);
    bytes
}

pub struct Desk(tempfile::TempDir);

#[derive(PartialEq)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// A command that runs here, with both binaries on its path.
    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let path = env::var_os("PATH").unwrap_or_default();
        let path =
            env::join_paths([BINARIES.clone()].into_iter().chain(env::split_paths(&path))).unwrap();
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(self.0.path())
            .env("PATH", path)
            .env_remove("COLUMNS")
            .stdin(Stdio::null());
        command
    }

    pub fn run(&self, program: &str, arguments: &[&str]) -> Run {
        let output = self.command(program, arguments).output().unwrap();
        let status = output
            .status
            .code()
            .unwrap_or_else(|| panic!("{program} {arguments:?} ended in a signal"));
        Run {
            status,
            out: String::from_utf8_lossy(&output.stdout).into(),
            err: String::from_utf8_lossy(&output.stderr).into(),
        }
    }

    pub fn fik(&self, arguments: &[&str]) -> Run {
        self.run("fik", arguments)
    }

    pub fn check(&self, arguments: &[&str]) -> Run {
        self.run("fik-check", arguments)
    }

    pub fn shell(&self, script: &str) -> Run {
        self.run("bash", &["-c", script])
    }

    /// Writes the certificate `x.fikc`.
    pub fn certify(&self, claim: &str, options: &[&str]) -> String {
        self.fik(&[&["prove", claim, "-q", "-o", "x.fikc"], options].concat()).ok()
    }

    /// The output of `fik show x.fikc`.
    #[track_caller]
    pub fn show(&self, options: &[&str]) -> String {
        self.fik(&[&["show", "x.fikc"], options].concat()).ok()
    }

    /// The transcript of one `fik` command, with each case in turn as the file `name`.
    pub fn transcript_of_files(&self, name: &str, cases: &[&str], arguments: &[&str]) -> String {
        transcript(cases, |text| {
            self.write(name, text);
            self.fik(arguments)
        })
    }

    /// Whether a tool is installed. If not, says that the test is left out, or fails where
    /// `FIK_REQUIRE_TOOLS` is set.
    pub fn has(&self, tool: &str, probe: &[&str], test: &str) -> bool {
        let found = self.command(tool, probe).output().is_ok_and(|output| output.status.success());
        if !found {
            assert!(env::var_os("FIK_REQUIRE_TOOLS").is_none(), "{tool} {probe:?} failed");
            // Unlike `eprintln!`, this is not captured.
            let notice = format!("left out {test}: it needs `{tool} {}`\n", probe.join(" "));
            std::io::stderr().write_all(notice.as_bytes()).unwrap();
        }
        found
    }
}

impl Run {
    /// The output of a run that succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{self}");
        self.out
    }

    /// Requires a status, and some words in what was printed.
    #[track_caller]
    pub fn ends(&self, status: i32, words: &str) {
        assert!(
            self.status == status && (self.out.contains(words) || self.err.contains(words)),
            "wanted {status} and {words:?}: {self}"
        );
    }
}

impl fmt::Display for Run {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let remarks: String = self.err.lines().map(|line| format!("! {line}\n")).collect();
        write!(out, "{:.4000}{remarks:.4000}exit {}", self.out, self.status)
    }
}

/// For each case, its label and then how its run went: the text of a snapshot.
pub fn transcript<T: AsRef<str>>(cases: &[T], mut run: impl FnMut(&str) -> Run) -> String {
    let each = cases.iter().map(|case| format!("> {}\n{}", case.as_ref(), run(case.as_ref())));
    each.collect::<Vec<_>>().join("\n\n")
}
