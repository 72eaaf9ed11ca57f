//! Lists: one claim a line, each with an optional `name:` in front, or one in each row of a display.

use super::display;
use super::entry::{Entry, List};
use super::lines::{content_lines, end_of_name, has_sign, is_heading, is_layout, is_rule};
use crate::input::macros::Macros;
use crate::input::pieces::is_blank;
use crate::input::reader::Origin;

pub fn list(text: &str, macros: &Macros) -> List {
    let lines: Vec<(usize, &str)> = content_lines(text).collect();
    // One dash may be a negation, but a dash before every claim is a bullet.
    let mut claims =
        lines.iter().map(|line| line.1).filter(|line| !is_rule(line) && has_sign(line));
    let has_dashes =
        claims.by_ref().take(2).filter(|line| is_item(line)).count() == 2 && claims.all(is_item);
    let (mut list, mut rest) = (List::default(), &lines[..]);
    while let [(line, written), later @ ..] = rest {
        if let Some(length) = display::length(rest) {
            display::add_rows(&rest[..length], macros, &mut list);
            rest = &rest[length..];
            continue;
        }
        let is_header = later.first().is_some_and(|(_, next)| is_rule(next) && next.contains('|'));
        if is_header || (lines.len() > 1 && is_heading(written)) {
            list.pass_over_heading(*line, written);
        } else if !is_layout(written) {
            let bullet = written.find('-').filter(|_| has_dashes && is_item(written));
            list.entries.push(entry(*line, written, bullet.map_or(0, |at| at + 1)));
        }
        rest = later;
    }
    list
}

fn is_item(line: &str) -> bool {
    line.trim_start().starts_with("- ") && !line.trim_start().starts_with("- [ ] ")
}

/// The entry of a line, from a byte on.
pub fn entry(line: usize, text: &str, start: usize) -> Entry {
    let colon = end_of_name(text);
    let name = colon.map(|colon| text[start..colon].trim_matches(is_blank));
    let name = name.filter(|name| !name.is_empty()).map(String::from);
    let rest = &text[colon.map_or(start, |colon| colon + 1)..];
    let rest = rest.strip_prefix("= ").filter(|_| colon.is_some()).unwrap_or(rest);
    let claim = Ok(text.len() - rest.len()..text.len());
    Entry { line, name, text: text.into(), claim, origin: Origin::File }
}
