//! The benchmark: `cargo bench --bench families -- [OPTIONS] [LIST|FILE|DIR]...`

mod measure;
mod table;

use std::io::{self, Write};
use std::path::PathBuf;
use std::{env, fs};

use clap::Parser;
use fik_certs::logics::Logic;
use fik_tests::families::{self, Instance};
use fik_tests::logic_families::LOGIC_FAMILIES;
use fik_tests::shuffle::shuffled;
use measure::Batch;

/// Time fik and fik-check on families of problems, one problem at a time
#[derive(Parser)]
#[command(bin_name = "cargo bench --bench families --")]
struct Arguments {
    /// Problems, as `fik batch` takes them [default: the generated families]
    #[arg(value_name = "LIST|FILE|DIR")]
    inputs: Vec<PathBuf>,
    /// The logic to decide them in
    #[arg(long, value_name = "NAME", default_value = "FIK")]
    logic: Logic,
    /// Run the generated families of the other logics, each in its own
    #[arg(long, conflicts_with_all = ["inputs", "logic"])]
    other_logics: bool,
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
    let Arguments { inputs, logic, other_logics, timeout, no_baseline, out, shuffle, list, bench } =
        Arguments::parse();
    // Cargo starts a benchmark in its package's folder, but paths are meant from the user's.
    env::var_os("PWD").map(env::set_current_dir).transpose()?;
    let scratch = tempfile::tempdir()?;
    let written = |name: &str, text: String| {
        let path = scratch.path().join(format!("{name}.fik"));
        fs::write(&path, text).map(|()| vec![path])
    };
    let generated = |name, instances: Vec<Instance>| {
        written(name, instances.iter().map(|it| format!("{}: {}\n", it.name, it.claim)).collect())
    };
    let (largest, mut batches) = (if bench { usize::MAX } else { 2 }, Vec::new());
    if other_logics {
        for (logic, family) in &LOGIC_FAMILIES {
            let inputs = generated(family.name, family.instances(largest))?;
            batches.push(Batch { inputs, logic: logic.parse()?, timeout });
        }
    } else if inputs.is_empty() {
        batches.push(Batch {
            inputs: generated("families", families::instances(largest))?,
            logic,
            timeout,
        });
    } else {
        batches.push(Batch { inputs, logic, timeout });
    }
    if list {
        for batch in batches {
            io::stdout().write_all(as_list(&batch.inputs, shuffle)?.as_bytes())?;
        }
        return Ok(());
    }
    let out = out.unwrap_or(scratch.path().join("out"));
    fs::create_dir(&out).map_err(|error| format!("cannot make {}: {error}", out.display()))?;

    // The paper's procedure decides FIK alone.
    let with_baseline = !no_baseline && batches.iter().all(|batch| batch.logic == Logic::FIK);
    let mut problems = Vec::new();
    for mut batch in batches {
        if shuffle.is_some() {
            batch.inputs = written("shuffled", as_list(&batch.inputs, shuffle)?)?;
        }
        let mut more = batch.prove_and_check(&out)?;
        if with_baseline {
            batch.add_baseline(&mut more)?;
        }
        problems.append(&mut more);
    }
    table::print(&problems, with_baseline);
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
