//! The prover's insides, for the project's own tests and fuzz targets. Nothing here is stable.

use fik_certs::logics::{self, Logic};
use fik_certs::{Claim, Evidence, Model};
use fik_check::Condition;

use crate::budget::Budget;
pub use crate::evidence::step_count;
use crate::exchange::{export, hilbert, import};
use crate::input::{self, Macros, Reading, file};
use crate::logic::frames::Frames;
pub use crate::logic::goal::{applicable, premises};
pub use crate::logic::inclusion::extends;
use crate::prove::{Options, Progress, find_evidence, find_evidence_in};
use crate::render::{self, Format, Package, Style};
use crate::report::Exhibit;
pub use crate::search::Statistics;
use crate::search::finder::Finder;

/// The prover's evidence, which no checker has seen, unless it takes more than this much work.
pub fn unchecked_evidence(
    claim: &Claim,
    options: &Options,
    work: u64,
) -> Option<(Evidence, Statistics)> {
    let budget = Budget::default();
    budget.within(work, || find_evidence(claim, options, &budget)).ok()?
}

/// The same in any logic.
pub fn unchecked_evidence_in(claim: &Claim, logic: Logic, work: u64) -> Option<logics::Evidence> {
    let (options, progress, budget) = (Options::default(), Progress::new(logic), Budget::default());
    budget.within(work, || find_evidence_in(claim, &options, &progress, &budget)).ok()?
}

/// The model finder's own countermodel of at most so many worlds, before any shrinking.
pub fn find_model(claim: &Claim, frame: &[Condition], most: usize) -> Option<Model> {
    Finder::new(claim, Frames::new(Logic::FIK, frame), 1).search(most, &Budget::default()).ok()?
}

/// A claim with its notes, or why there is none.
pub type Read = Result<(Claim, Vec<String>), String>;

fn plain(reading: Result<Reading, input::InputError>) -> Read {
    let Reading { claim, notes } = reading.map_err(|error| error.to_string())?;
    Ok((claim, notes.into_iter().map(|note| note.message).collect()))
}

/// What `fik claim --macros` reads from a text, given that of the file of macros.
pub fn read_pasted(text: &str, definitions: &str) -> Read {
    let mut macros = Macros::default();
    plain(macros.read("the macros", definitions).and_then(|()| input::read_pasted(text, &macros)))
}

/// What `fik claim -f` reads from these bytes.
pub fn read_file(bytes: &[u8]) -> Result<Claim, String> {
    let reading = input::decode(bytes)
        .and_then(|text| file::read_one(&text, "", &Macros::default(), Some(Logic::FIK)));
    plain(reading).map(|(claim, _)| claim)
}

/// What `fik batch` reads from a file whose name has this ending.
pub fn read_list(text: &str, extension: &str) -> Vec<Read> {
    let macros = Macros::default();
    match file::split(text, extension, false, &macros, Some(Logic::FIK)) {
        Ok(Some(list)) => list.entries.iter().map(|entry| plain(entry.read(&macros))).collect(),
        Ok(None) => vec![plain(file::read_one(text, extension, &macros, Some(Logic::FIK)))],
        Err(error) => vec![plain(Err(error))],
    }
}

/// The claims of a whole batch, each with a name that is safe in a list.
#[cfg(feature = "cli")]
pub fn read_batch(inputs: &[std::path::PathBuf]) -> Result<Vec<(String, Claim)>, String> {
    use crate::cli::batch::problems::{Problem, Reader, gather};
    let reader = Reader { macros: Macros::default(), logic: None };
    let read = |problem: &Problem| {
        Ok((problem.file_name.trim_end_matches(".fikc").into(), problem.read(&reader).0?))
    };
    let claims = gather(inputs, &reader).and_then(|all| all.iter().map(read).collect());
    claims.map_err(|failure| failure.message)
}

/// The last line of a right D_FIK derivation.
pub fn check_hilbert(text: &str) -> Result<Claim, String> {
    hilbert::check(text, &Macros::default(), &Budget::default())
        .map(|checked| checked.theorem)
        .map_err(|error| error.to_string())
}

/// The certificate for some JSON, and the importer's notes.
pub fn import(text: &str) -> Result<(Vec<u8>, Vec<String>), String> {
    match import::import(text, &Macros::default(), None, &[], &Budget::default()) {
        Err(crate::exchange::Refusal::Unfinished(error)) => {
            panic!("the importer went wrong: {error}")
        }
        result => {
            result.map(|(answer, notes)| (answer.bytes, notes)).map_err(|error| error.to_string())
        }
    }
}

/// The JSON for a certificate, unless that is rejected or too large.
pub fn export(bytes: &[u8]) -> Option<String> {
    export::json(&Exhibit::checked(bytes, &[]).ok()?).ok()
}

/// What `fik show --force` makes of some bytes, in a format and style that `choice` selects.
pub fn show(bytes: &[u8], choice: u8) -> Option<String> {
    let exhibit = match Exhibit::checked(bytes, &[]) {
        Ok(exhibit) => exhibit,
        Err(rejection) => Exhibit::rejected(bytes, &rejection)?,
    };
    let format = [Format::Text, Format::Latex, Format::Dot, Format::Html][usize::from(choice % 4)];
    let [compact, table, standalone, ebproof, whole] =
        [4, 8, 16, 32, 64].map(|bit| choice & bit != 0);
    let package = if ebproof { Package::Ebproof } else { Package::Bussproofs };
    render::render(
        &exhibit,
        format,
        Style { compact, whole, table, standalone, package, ..Style::default() },
    )
    .ok()
}
