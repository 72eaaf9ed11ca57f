//! The command line. Each command reads, calls the library, and reports.

mod arguments;
pub mod batch;
mod child;
mod claim;
mod compare;
mod console;
mod failure;
mod files;
mod foreign;
mod logics;
mod memory;
mod output;
mod process;
mod prove;
mod show;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod supervisor;
#[cfg(not(unix))]
mod supervisor {
    pub fn leave_last_words(_: &super::failure::Failure) {}
}
mod system;

use std::process::ExitCode;

use arguments::{Arguments, Command, Program};
use clap::{CommandFactory, Parser};
use failure::{Outcome, Status};

/// The whole of the `fik` binary.
pub fn main() -> ExitCode {
    ExitCode::from(run(start()).unwrap_or_else(console::report) as u8)
}

/// Returns in the process that is to run the command.
#[cfg(unix)]
fn start() -> Command {
    let is_child = child::brief().is_some();
    if is_child {
        child::leave_no_core_dump();
        supervisor::join();
    } else if memory::cap().is_some() {
        // Under a low cap, not even the arguments can be parsed.
        supervisor::take_over();
    }
    let Arguments { command } = Arguments::parse();
    if !is_child && memory::is_group_tight(command.limits().and_then(arguments::Limits::bytes)) {
        supervisor::take_over();
    }
    signals::handle();
    command
}

#[cfg(not(unix))]
fn start() -> Command {
    Arguments::parse().command
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Prove(arguments) => prove::run(&arguments),
        Command::Claim(arguments) => claim::run(&arguments),
        Command::Logics => logics::run(),
        Command::Show(arguments) => show::run(&arguments),
        Command::Import(arguments) => foreign::import(&arguments),
        Command::Hilbert(arguments) => foreign::hilbert(&arguments),
        Command::Batch(arguments) => batch::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Worker(arguments) => batch::worker::serve(&arguments),
        Command::Completions { shell, program } => {
            let mut command = match program {
                Program::Fik => Arguments::command(),
                Program::FikCheck => fik_check::arguments::Arguments::command(),
            };
            let (name, mut script) = (command.get_name().to_owned(), Vec::new());
            clap_complete::generate(shell, &mut command, name, &mut script);
            console::print(script)?;
            Ok(Status::Success)
        }
    }
}
