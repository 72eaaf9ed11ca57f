//! `fik show`.

use std::path::Path;

use fik_certs::{FileError, limits};
use fik_check::Rejection;

use super::arguments::{Display, FormatName, PackageName, Show};
use super::failure::{Failure, Outcome, Status};
use super::{files, output};
use crate::budget::Limit;
use crate::exchange::export;
use crate::render::coq::{CoqError, CoqOptions, coq_theorem};
use crate::render::tokens::Charset;
use crate::render::{Format, Package, RenderError, Style, render};
use crate::report::Exhibit;

pub fn run(arguments: &Show) -> Outcome {
    output::check(arguments.output.as_deref(), [&arguments.certificate])?;
    let format = match arguments.format {
        FormatName::Coq => return theorem(arguments),
        FormatName::Json => None,
        FormatName::Text => Some(Format::Text),
        FormatName::Latex => Some(Format::Latex),
        FormatName::Tikz => Some(Format::Tikz),
        FormatName::Dot => Some(Format::Dot),
        FormatName::Html => Some(Format::Html),
    };
    let exhibit = exhibit(arguments)?;
    let package = match arguments.package {
        PackageName::Bussproofs => Package::Bussproofs,
        PackageName::Ebproof => Package::Ebproof,
    };
    let style = Style { standalone: arguments.standalone, package, ..arguments.display.style() };
    let rendered = match format {
        Some(format) => render(&exhibit, format, style),
        None => export::json(&exhibit),
    };
    let text = rendered.map_err(|error| match error {
        RenderError::NeedsModel | RenderError::UnknownKind => Failure::unusable(error),
        RenderError::TooLarge(..) => Failure::unusable(format!(
            "{error}\n{}: {}\nhelp: text and json hold the most, and `fik-check` checks any size",
            exhibit.verdict_in_logic(),
            exhibit.summary
        )),
    })?;
    output::write(arguments.output.as_deref().unwrap_or(Path::new("-")), text.as_bytes())?;
    match exhibit.rejection {
        Some(reason) => {
            Err(Failure::new(Status::Wrong, format!("the certificate is REJECTED: {reason}")))
        }
        None => Ok(Status::Success),
    }
}

/// A rejected certificate proves nothing, so `--force` has no theorem to show.
fn theorem(arguments: &Show) -> Outcome {
    let bytes = files::read(&arguments.certificate, limits::FILE_BYTES)?;
    let (name, frame) = (arguments.name.clone(), arguments.frame.distinct());
    let options = CoqOptions { name, standalone: arguments.standalone, frame };
    let text = coq_theorem(&bytes, &options).map_err(|error| match error {
        CoqError::Rejected(Rejection::OutOfMemory) => Limit::Memory.into(),
        CoqError::Rejected(_) => Failure::new(Status::Wrong, error),
        _ => Failure::unusable(error),
    })?;
    output::write(arguments.output.as_deref().unwrap_or(Path::new("-")), text.as_bytes())?;
    Ok(Status::Success)
}

fn exhibit(arguments: &Show) -> Outcome<Exhibit> {
    let bytes = files::read(&arguments.certificate, limits::FILE_BYTES)?;
    let rejection = match Exhibit::checked(&bytes, &arguments.frame.distinct()) {
        Ok(exhibit) => return Ok(exhibit),
        Err(Rejection::OutOfMemory) => return Err(Limit::Memory.into()),
        Err(rejection) => rejection,
    };
    let help = match Exhibit::rejected(&bytes, &rejection) {
        Some(exhibit) if exhibit.evidence.is_proof() && arguments.format == FormatName::Json => {
            "\nhelp: JSON has no form for an open branch, but `--force` shows it in other formats"
        }
        Some(exhibit) if arguments.force => return Ok(exhibit),
        Some(_) => "\nhelp: `--force` shows it all the same",
        None if rejection == Rejection::File(FileError::NotACertificate) => {
            "\nhelp: `fik prove`, `fik import` and `fik hilbert` make certificates, with `-o CERT`"
        }
        None => "",
    };
    Err(Failure::new(Status::Wrong, format!("the certificate is REJECTED: {rejection}{help}")))
}

impl Display {
    pub fn style(&self) -> Style {
        let terminal = terminal_size::terminal_size_of(std::io::stdout()).map(|(width, _)| width.0);
        let variable = || std::env::var("COLUMNS").ok()?.parse().ok();
        let width = self
            .width
            .or(terminal)
            .or_else(variable)
            .map_or(Style::default().width, |width| width.max(20).into());
        let charset = if self.ascii { Charset::Ascii } else { Charset::Unicode };
        let Self { compact, whole, table, .. } = *self;
        Style { charset, width, compact, whole, table, ..Style::default() }
    }
}
