//! The benchmark: `cargo bench --bench families -- [OPTIONS] [LIST|FILE|DIR]...`

mod measure;
mod table;

use std::io::{self, Write};
use std::path::PathBuf;
use std::{env, fs};

use clap::Parser;
use fik_tests::families;
use fik_tests::shuffle::shuffled;

/// Time fik and fik-check on families of problems, one problem at a time
#[derive(Parser)]
#[command(bin_name = "cargo bench --bench families --")]
struct Arguments {
    /// Problems, as `fik batch` takes them [default: the generated families]
    #[arg(value_name = "LIST|FILE|DIR")]
    inputs: Vec<PathBuf>,
    /// The limit for each problem
    #[arg(long, value_name = "SECONDS", default_value_t = 10.0)]
    timeout: f64,
    /// Leave out the paper's procedure
    #[arg(long)]
    no_baseline: bool,
    /// Keep the certificates in this folder, which must be new
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Put all conjuncts, disjuncts and members of sequents in a random order
    #[arg(long, value_name = "SEED")]
    shuffle: Option<u64>,
    /// Only print the problems, as a list of claims
    #[arg(long)]
    list: bool,
    /// Cargo passes this, unless it only wants to see that the program runs.
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> measure::Outcome<()> {
    let Arguments { mut inputs, timeout, no_baseline, out, shuffle, list, bench } =
        Arguments::parse();
    // Cargo starts a benchmark in its package's folder, but paths are meant from the user's.
    env::var_os("PWD").map(env::set_current_dir).transpose()?;
    let scratch = tempfile::tempdir()?;
    if inputs.is_empty() {
        let instances = families::instances(if bench { usize::MAX } else { 2 });
        let lines = instances.iter().map(|each| format!("{}: {}\n", each.name, each.claim));
        inputs.push(scratch.path().join("families.fik"));
        fs::write(&inputs[0], lines.collect::<String>())?;
    }
    if list || shuffle.is_some() {
        let text = as_list(&inputs, shuffle)?;
        if list {
            return Ok(io::stdout().write_all(text.as_bytes())?);
        }
        inputs = vec![scratch.path().join("shuffled.fik")];
        fs::write(&inputs[0], text)?;
    }
    let out = out.unwrap_or(scratch.path().join("out"));
    fs::create_dir(&out).map_err(|error| format!("cannot make {}: {error}", out.display()))?;

    let batch = measure::Batch { inputs, timeout };
    let mut problems = batch.prove_and_check(&out)?;
    if !no_baseline {
        batch.add_baseline(&mut problems)?;
    }
    table::print(&problems, !no_baseline);
    Ok(())
}

/// A problem's order rests on the seed alone, and not on which others come with it.
fn as_list(inputs: &[PathBuf], seed: Option<u64>) -> measure::Outcome<String> {
    let line = |(name, claim)| match seed {
        Some(seed) => format!("{name}: {}\n", shuffled(&claim, seed)),
        None => format!("{name}: {claim}\n"),
    };
    Ok(fik::internals::read_batch(inputs)?.into_iter().map(line).collect())
}
