//! `fik`, the prover's command line.

fn main() -> std::process::ExitCode {
    fik::run_command_line()
}
