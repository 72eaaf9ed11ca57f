//! The `logic` input of an NXF problem, such as `$modal == [$modalities == $modal_system_K]`.

use super::cursor::Cursor;
use super::system::{self, System};
use crate::input::diagnostic::Read;

/// These are about terms and quantifiers, which a propositional problem does not have.
const IRRELEVANT: [&str; 5] =
    ["$domains", "$designation", "$terms", "$constants", "$quantification"];

/// Where premises hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Local,
    Global,
}

pub struct Specification {
    pub system: System,
    /// Older problems give all their premises one.
    pub scope: Option<Scope>,
}

pub fn read(cursor: &mut Cursor) -> Read<Specification> {
    let is_bracketed = cursor.take("(")?;
    let logic = cursor.token.text;
    if !["$modal", "$alethic_modal"].contains(&logic) {
        return cursor.fail(format!("the logic `{logic:.40}` is not read; only `$modal` is"));
    }
    cursor.advance()?;
    cursor.expect("==")?;
    let (mut scope, mut system) = (None, None);
    cursor.expect("[")?;
    separated(cursor, |cursor| {
        let property = cursor.token.text;
        if !IRRELEVANT.contains(&property) && !["$modalities", "$consequence"].contains(&property) {
            return cursor.fail(format!("the property `{property:.40}` is not read"));
        }
        cursor.advance()?;
        cursor.expect("==")?;
        match property {
            "$modalities" => modalities(cursor).map(|read| system = Some(read)),
            "$consequence" => consequence(cursor).map(|read| scope = Some(read)),
            _ => cursor.skip_to(&[",", "]"], "the property").map(drop),
        }
    })?;
    let Some(system) = system else {
        return cursor.fail("the logic has no `$modalities`, such as `$modal_system_K`");
    };
    cursor.expect("]")?;
    if is_bracketed {
        cursor.expect(")")?;
    }
    Ok(Specification { system, scope })
}

fn separated(cursor: &mut Cursor, mut item: impl FnMut(&mut Cursor) -> Read) -> Read {
    item(cursor)?;
    while cursor.take(",")? {
        item(cursor)?;
    }
    Ok(())
}

/// A system, or a list of systems and axioms.
fn modalities(cursor: &mut Cursor) -> Read<System> {
    let is_list = cursor.take("[")?;
    let (offset, mut names, mut conditions) = (cursor.token.start, Vec::new(), Vec::new());
    let mut add = |cursor: &mut Cursor| {
        let name = cursor.token.text;
        match system::conditions(name) {
            Some(more) => conditions.extend(more),
            None if ["{", "[", "[.]"].contains(&name) => {
                return cursor.fail("a system for each modality is not read; a claim has one box");
            }
            None => return cursor.fail(format!("the system `{name:.40}` is not known")),
        }
        names.push(name.to_string());
        cursor.advance().map(drop)
    };
    if is_list {
        separated(cursor, add)?;
        cursor.expect("]")?;
    } else {
        add(cursor)?;
    }
    Ok(System { conditions, name: names.join(", "), offset })
}

fn consequence(cursor: &mut Cursor) -> Read<Scope> {
    let scope = match cursor.token.text {
        "$local" => Scope::Local,
        "$global" => Scope::Global,
        _ => return cursor.expected("`$local` or `$global`"),
    };
    cursor.advance().map(|_| scope)
}
