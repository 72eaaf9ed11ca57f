//! Propositional TPTP problems: `fof` as in ILTP, and `qmf` as in QMLTP.
//!
//! ```text
//! input  = ("fof" | "qmf") "(" name "," role "," logic ["," annotations] ")" "."
//! logic  = unit [("<=>" | "=>" | "<=" | "<~>" | "~|" | "~&") unit]
//!        | unit {"&" unit} | unit {"|" unit}
//! unit   = ("~" | "#box" ":" | "#dia" ":") unit | "(" logic ")" | "$true" | "$false" | atom
//! ```

mod lex;
mod rename;

use fik_certs::text::SyntaxError;
use fik_certs::{Claim, Formula, FormulaId, Formulas, Malformed, Node, Sequent, limits};
use lex::{Kind, Token};

use crate::budget::deep;

type Parsed<T> = Result<T, SyntaxError>;

const KEYWORDS: [&str; 8] = ["fof", "qmf", "cnf", "tff", "thf", "tcf", "tpi", "include"];
const PREMISE_ROLES: [&str; 5] = ["axiom", "hypothesis", "definition", "lemma", "theorem"];
const BINARY: [&str; 8] = ["&", "|", "<=>", "=>", "<=", "<~>", "~|", "~&"];

/// Whether a text begins as a TPTP problem does. No claim has an atom before `(`.
pub fn is_tptp(text: &str) -> bool {
    match lex::token(text, 0) {
        Ok(first) if KEYWORDS.contains(&first.text) => {
            lex::token(text, first.start + first.text.len()).is_ok_and(|second| second.text == "(")
        }
        Ok(_) => false,
        Err(error) => text[error.offset..].starts_with("/*"),
    }
}

/// The claim of a problem, and a note for each atom that was renamed.
pub fn read(text: &str) -> Parsed<(Claim, Vec<String>)> {
    let token = lex::token(text, 0)?;
    let mut parser = Parser { text, token, table: Formulas::default(), modal: false, brackets: 0 };
    let mut root = Node::default();
    while parser.token.kind != Kind::End {
        parser.input(&mut root)?;
    }
    if root.right.is_empty() {
        return Err(SyntaxError::new(text.trim_end().len(), "the problem has no conjecture"));
    }
    let (table, notes) = rename::canonical_atoms(&parser.table);
    let claim = Claim::new(&table, &Sequent { nodes: vec![root] });
    Ok((claim.map_err(|error| SyntaxError::new(0, error))?, notes))
}

struct Parser<'a> {
    text: &'a str,
    token: Token<'a>,
    table: Formulas,
    modal: bool,
    brackets: usize,
}

impl<'a> Parser<'a> {
    fn input(&mut self, root: &mut Node) -> Parsed<()> {
        match self.token.text {
            "fof" | "qmf" => self.modal = self.advance()?.text == "qmf",
            "include" => return self.fail("`include` is not read; paste the file's formulas here"),
            other if KEYWORDS.contains(&other) => {
                return self.fail(format!("`{other}` is not read; only `fof` and `qmf` are"));
            }
            _ => return self.expected("`fof(` or `qmf(`"),
        }
        self.expect("(")?;
        if !matches!(self.token.kind, Kind::Word | Kind::Quoted | Kind::Number) {
            return self.expected("the formula's name");
        }
        self.advance()?;
        self.expect(",")?;
        let side = match self.token.text {
            "conjecture" if root.right.is_empty() => &mut root.right,
            "conjecture" => return self.fail("a second conjecture; a problem must have just one"),
            role if PREMISE_ROLES.contains(&role) => &mut root.left,
            role => {
                let known = PREMISE_ROLES.join(", ");
                return self.fail(format!(
                    "the role `{role:.40}` is not read; only {known} and conjecture are"
                ));
            }
        };
        self.advance()?;
        self.expect(",")?;
        side.push(self.logic()?);
        if self.token.text == "," {
            self.skip_annotations()?;
        }
        self.expect(")")?;
        self.expect(".")
    }

    fn logic(&mut self) -> Parsed<FormulaId> {
        let mut whole = self.unit()?;
        let mut last: Option<&str> = None;
        while BINARY.contains(&self.token.text) {
            let sign = self.token.text;
            if let Some(last) = last.filter(|&last| last != sign || !["&", "|"].contains(&sign)) {
                return self.fail(format!("TPTP needs brackets where `{sign}` follows `{last}`"));
            }
            last = Some(self.advance()?.text);
            let (a, b) = (whole, self.unit()?);
            whole = match sign {
                "&" | "~&" => self.table.add(Formula::And(a, b)),
                "|" | "~|" => self.table.add(Formula::Or(a, b)),
                "=>" => self.table.add(Formula::Imp(a, b)),
                "<=" => self.table.add(Formula::Imp(b, a)),
                _ => self.table.iff(a, b),
            };
            if sign.contains('~') {
                whole = self.table.not(whole);
            }
        }
        Ok(whole)
    }

    fn unit(&mut self) -> Parsed<FormulaId> {
        let mut prefixes = Vec::new();
        while let prefix @ ("~" | "#box" | "#dia") = self.token.text {
            if prefixes.len() >= limits::NESTING {
                return self.fail(Malformed::TooDeep);
            } else if prefix != "~" && !self.modal {
                return self.fail(format!("`{prefix}` needs `qmf` in place of `fof`"));
            }
            self.advance()?;
            match (prefix, self.token.text) {
                ("~", _) => {}
                (_, "(") => {
                    return self.fail("an indexed modality; FIK has one box and one diamond");
                }
                _ => self.expect(":")?,
            }
            prefixes.push(prefix);
        }
        let operand = if self.token.text == "(" { self.bracketed()? } else { self.atomic()? };
        Ok(prefixes.into_iter().rev().fold(operand, |a, prefix| match prefix {
            "~" => self.table.not(a),
            "#box" => self.table.add(Formula::Box(a)),
            _ => self.table.add(Formula::Dia(a)),
        }))
    }

    fn bracketed(&mut self) -> Parsed<FormulaId> {
        if self.brackets >= limits::NESTING {
            return self.fail(Malformed::TooDeep);
        }
        self.brackets += 1;
        self.advance()?;
        let inside = deep(|| self.logic())?;
        self.brackets -= 1;
        self.expect(")")?;
        Ok(inside)
    }

    fn atomic(&mut self) -> Parsed<FormulaId> {
        let outside = |what: &str| format!("{what}, but FIK is propositional");
        let text = self.token.text;
        let formula = match (self.token.kind, text) {
            (_, "$true") => Formula::True,
            (_, "$false") => Formula::False,
            (Kind::Word | Kind::Quoted, _) => Formula::Atom(self.token.name().into()),
            (_, "!" | "?") => return self.fail(outside(&format!("`{text}` is a quantifier"))),
            (Kind::Variable, _) => {
                return self.fail(outside(&format!("`{text:.40}` is a variable")));
            }
            (_, "[") => {
                return self
                    .fail("a TPTP sequent (`-->`) is not read; use axioms and a conjecture");
            }
            _ if text.starts_with('$') => {
                return self.fail(format!("`{text:.40}` has no meaning in FIK"));
            }
            _ => return self.expected("a formula"),
        };
        self.advance()?;
        match self.token.text {
            "(" => self.fail(outside(&format!("the predicate `{text:.40}` has arguments"))),
            sign @ ("=" | "!=") => self.fail(outside(&format!("`{sign}` is equality"))),
            _ => Ok(self.table.add(formula)),
        }
    }

    /// Passes over the source and the further information, up to the `)` that ends the input.
    fn skip_annotations(&mut self) -> Parsed<()> {
        let mut closers = Vec::new();
        while self.token.text != ")" || !closers.is_empty() {
            match self.token.text {
                "(" => closers.push(")"),
                "[" => closers.push("]"),
                closer if closers.last() == Some(&closer) => _ = closers.pop(),
                // A full stop outside a number would mean that the next input is being swallowed.
                "." if !self.text[self.token.start + 1..]
                    .starts_with(|c: char| c.is_ascii_digit()) =>
                {
                    return self.expected("the end of the annotations");
                }
                ")" | "]" | "" => return self.expected("the end of the annotations"),
                _ => {}
            }
            self.advance()?;
        }
        Ok(())
    }

    /// Moves on, and returns the token that was current.
    fn advance(&mut self) -> Parsed<Token<'a>> {
        let next = lex::token(self.text, self.token.start + self.token.text.len())?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn expect(&mut self, sign: &str) -> Parsed<()> {
        if self.token.text == sign {
            self.advance().map(drop)
        } else {
            self.expected(&format!("`{sign}`"))
        }
    }

    fn expected<T>(&self, wanted: &str) -> Parsed<T> {
        match self.token.kind {
            Kind::End => self.fail(format!("expected {wanted}, found the end")),
            _ => self.fail(format!("expected {wanted}, found `{:.40}`", self.token.text)),
        }
    }

    fn fail<T>(&self, message: impl ToString) -> Parsed<T> {
        Err(SyntaxError::new(self.token.start.min(self.text.trim_end().len()), message))
    }
}
