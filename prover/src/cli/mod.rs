//! The command line. Each command reads, calls the library, and reports.

mod arguments;
mod batch;
mod claim;
mod console;
mod failure;
mod files;
mod foreign;
mod memory;
mod output;
mod process;
mod prove;
mod show;
#[cfg(unix)]
mod signals;
mod system;

use std::process::ExitCode;

use arguments::{Arguments, Command, Program};
use clap::{CommandFactory, Parser};
use failure::{Outcome, Status};

/// The whole of the `fik` binary.
pub fn main() -> ExitCode {
    let Arguments { command } = Arguments::parse();
    #[cfg(unix)]
    signals::handle();
    ExitCode::from(run(command).unwrap_or_else(console::report) as u8)
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Prove(arguments) => prove::run(&arguments),
        Command::Claim(source) => claim::run(&source),
        Command::Show(arguments) => show::run(&arguments),
        Command::Import(arguments) => foreign::import(&arguments),
        Command::Hilbert(arguments) => foreign::hilbert(&arguments),
        Command::Batch(arguments) => batch::run(&arguments),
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
