//! Propositional TPTP problems: `fof` as in ILTP, `qmf` as in QMLTP, and `tff` as in NXF.
//!
//! ```text
//! input = ("fof" | "qmf" | "tff") "(" name "," role ["-" scope] "," body ["," annotations] ")" "."
//! ```

mod cursor;
mod formula;
mod lex;
mod rename;
mod specification;
mod system;

use cursor::Cursor;
use fik_certs::logics::Logic;
use fik_certs::{Claim, Formula, Formulas, Node, Sequent};
use formula::{Language, Parser};
use lex::{Kind, Place, Token};
use specification::{Scope, Specification};

use super::diagnostic::{InputError, Note, Read, Remark};
use super::reader::Reading;

const KEYWORDS: [&str; 8] = ["fof", "qmf", "cnf", "tff", "thf", "tcf", "tpi", "include"];
const PREMISE_ROLES: [&str; 7] =
    ["axiom", "hypothesis", "assumption", "definition", "lemma", "theorem", "corollary"];

/// Whether a text begins as a TPTP problem does. No claim has an atom before `(`.
pub fn begins(text: &str) -> bool {
    let token = |offset| lex::token(text, offset, Place::BetweenInputs);
    match token(0) {
        Ok(first) if KEYWORDS.contains(&first.text) => {
            token(first.end).is_ok_and(|second| second.text == "(")
        }
        Ok(_) => false,
        Err(error) => text[error.offset..].starts_with("/*"),
    }
}

/// Reads a problem that is to be decided in this logic, or in several.
pub fn read(text: &str, logic: Option<Logic>) -> Result<Reading, InputError> {
    let (problem, remarks) =
        Problem::read(text, logic).map_err(|remark| InputError::at(text, remark))?;
    let mut notes: Vec<Note> = remarks.into_iter().map(|remark| Note::at(text, remark)).collect();
    let (table, renamings) = rename::canonical_atoms(&problem.table);
    notes.extend(
        renamings
            .into_iter()
            .map(|(old, new)| Note::new(format!("the atom '{old}' is renamed {new}"))),
    );
    let claim = Claim::new(&table, &Sequent { nodes: vec![problem.root] });
    Ok(Reading { claim: claim.map_err(InputError::new)?, notes })
}

#[derive(Default)]
struct Problem<'a> {
    table: Formulas,
    root: Node,
    /// Each formula's role, and the scope that is written after it.
    roles: Vec<(Token<'a>, Option<Scope>)>,
    /// The symbols that are declared to be no propositions, each with its type.
    terms: Vec<(Token<'a>, &'a str)>,
    has_tff: bool,
    logic: Option<Specification>,
}

impl<'a> Problem<'a> {
    fn read(text: &'a str, logic: Option<Logic>) -> Read<(Self, Vec<Remark>)> {
        let (mut cursor, mut problem) = (Cursor::new(text)?, Self::default());
        while cursor.token.kind != Kind::End {
            problem.input(&mut cursor)?;
        }
        if problem.root.right.is_empty() {
            return cursor.fail("the problem has no conjecture");
        }
        let is_modal = |formula: &Formula| matches!(formula, Formula::Box(_) | Formula::Dia(_));
        let is_nxf = problem.has_tff && problem.table.entries().iter().any(is_modal);
        if is_nxf && problem.logic.is_none() && logic == Some(Logic::FIK) {
            cursor.notes.push(Remark::new(0, "the problem names no logic; it is decided in FIK"));
        }
        problem.refuse_terms()?;
        problem.refuse_global(is_nxf || problem.logic.is_some())?;
        if let (Some(declared), Some(logic)) = (&problem.logic, logic) {
            cursor.notes.extend(declared.system.decided_in(logic)?);
        }
        Ok((problem, cursor.notes))
    }

    fn input(&mut self, cursor: &mut Cursor<'a>) -> Read {
        let language = match cursor.token.text {
            "fof" => Language::Fof,
            "qmf" => Language::Qmf,
            "tff" => Language::Tff,
            "include" => {
                return cursor.fail("`include` is not read; paste the file's formulas here");
            }
            other if KEYWORDS.contains(&other) => {
                return cursor
                    .fail(format!("`{other}` is not read; only `fof`, `qmf` and `tff` are"));
            }
            _ => return cursor.expected("`fof(`, `qmf(` or `tff(`"),
        };
        self.has_tff |= language == Language::Tff;
        cursor.advance()?;
        cursor.expect("(")?;
        if matches!(cursor.token.kind, Kind::Other | Kind::End) {
            return cursor.expected("the formula's name");
        }
        cursor.advance()?;
        cursor.expect(",")?;
        self.body(cursor, language)?;
        cursor.place = Place::BetweenInputs;
        if cursor.token.text == "," {
            cursor.skip_to(&[")"], "the annotations")?;
        }
        cursor.expect(")")?;
        cursor.expect(".")
    }

    /// The role, and what it is the role of.
    fn body(&mut self, cursor: &mut Cursor<'a>, language: Language) -> Read {
        match cursor.token.text {
            "conjecture" if self.root.right.is_empty() => {}
            "conjecture" => {
                return cursor.fail("a second conjecture; a problem must have just one");
            }
            "logic" if self.logic.is_some() => {
                return cursor.fail("a second logic; a problem has one");
            }
            "type" | "logic" if language == Language::Tff => {}
            role if PREMISE_ROLES.contains(&role) => {}
            role => {
                let known = PREMISE_ROLES.join(", ");
                return cursor.fail(format!(
                    "the role `{role:.40}` is not read; only {known} and conjecture are"
                ));
            }
        }
        let (role, scope) = (cursor.advance()?, scope(cursor)?);
        cursor.place =
            if language == Language::Qmf { Place::InQmfFormula } else { Place::InFormula };
        cursor.expect(",")?;
        let side = match role.text {
            "type" => return self.declaration(cursor),
            "logic" => return specification::read(cursor).map(|logic| self.logic = Some(logic)),
            "conjecture" => &mut self.root.right,
            _ => &mut self.root.left,
        };
        side.push(Parser::new(cursor, &mut self.table, language).logic()?);
        self.roles.push((role, scope));
        Ok(())
    }

    /// `name: type`, in any number of brackets.
    fn declaration(&mut self, cursor: &mut Cursor<'a>) -> Read {
        let mut brackets = 0;
        while cursor.take("(")? {
            brackets += 1;
        }
        let name = cursor.advance()?;
        cursor.expect(":")?;
        let start = cursor.token.start;
        let tokens = cursor.skip_to(&[",", ")"], "the type")?;
        if !tokens.iter().all(|token| ["$o", "$oType", "(", ")"].contains(token)) {
            self.terms.push((name, cursor.text[start..cursor.token.start].trim_end()));
        }
        (0..brackets).try_for_each(|_| cursor.expect(")"))
    }

    fn refuse_terms(&self) -> Read {
        let is_used = |name: &Token| self.table.find(&Formula::Atom(name.name().into())).is_some();
        self.terms.iter().find(|(name, _)| is_used(name)).map_or(Ok(()), |(name, its_type)| {
            let message = format!(
                "`{:.40}` is used as a formula, but its type is `{its_type:.40}`, and not `$o`",
                name.text
            );
            Err(Remark::new(name.start, message))
        })
    }

    /// The left side of a sequent holds at one world. In NXF, most roles hold at all.
    fn refuse_global(&self, is_nxf: bool) -> Read {
        let is_global = |(role, written): &&(Token, Option<Scope>)| match (role.text, *written) {
            ("conjecture", written) => written == Some(Scope::Global) && !self.root.left.is_empty(),
            (role, written) => match written.or(self.logic.as_ref().and_then(|it| it.scope)) {
                Some(scope) => scope == Scope::Global,
                None => is_nxf && role != "hypothesis",
            },
        };
        let Some((Token { text: role, start, .. }, _)) = self.roles.iter().find(is_global) else {
            return Ok(());
        };
        let message = format!("this {role} is global, and only local consequence is decided");
        let help = format!("if it need hold only at the one world, write `{role}-local`");
        Err(Remark::new(*start, message).with_help(help))
    }
}

fn scope(cursor: &mut Cursor) -> Read<Option<Scope>> {
    if !cursor.take("-")? {
        Ok(None)
    } else if cursor.take("local")? {
        Ok(Some(Scope::Local))
    } else if cursor.take("global")? {
        Ok(Some(Scope::Global))
    } else {
        cursor.expected("`local` or `global`")
    }
}
