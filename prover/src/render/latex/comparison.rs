//! The table of which claim holds in which logic.

use fik_certs::Claim;
use fik_certs::logics::Logic;

use super::math::Math;
use super::{FRAGMENT, NO_SHORTHANDS, statement};
use crate::report::{abridged, conditions_of};

/// More logics than this go into another table, so that the claims keep their room.
const MOST_COLUMNS: usize = 15;

/// Up to so many headings stand upright, if none is longer than `SHORT_HEADING`.
const UPRIGHT_COLUMNS: usize = 6;
const SHORT_HEADING: usize = 4;

/// The width of a logic's column in ems, under an upright heading and under a turned one.
const UPRIGHT_EMS: f64 = 2.9;
const TURNED_EMS: f64 = 1.3;

/// A longer claim would make a row that is higher than a page.
const LONGEST_CLAIM: usize = 600;
const LONGEST_NAME: usize = 60;

const PACKAGES: &str = r"\usepackage{amssymb,graphicx,longtable}";

pub struct Table {
    logics: Vec<Logic>,
    /// The source of each row's first cell, and the claim's validity in each logic, if known.
    rows: Vec<(String, Vec<Option<bool>>)>,
}

impl Table {
    pub fn new(logics: &[Logic]) -> Self {
        Self { logics: logics.into(), rows: Vec::new() }
    }

    pub fn add(
        &mut self,
        name: Option<&str>,
        claim: Option<&Claim>,
        verdicts: impl Iterator<Item = Option<bool>>,
    ) {
        let claim = match claim.map(|claim| (claim, claim.to_string().len())) {
            Some((claim, ..=LONGEST_CLAIM)) => {
                format!("${}$", statement(claim, &mut Math::new(claim.formulas(), FRAGMENT.ems)))
            }
            Some((_, length)) => format!("a claim of {length} characters"),
            None => "not read".into(),
        };
        let name = name.map(|name| format!("({})\\quad ", text(&abridged(name, LONGEST_NAME))));
        self.rows.push((name.unwrap_or_default() + &claim, verdicts.collect()));
    }

    pub fn source(&self, is_standalone: bool) -> String {
        let count = self.logics.len();
        let each = count.div_ceil(count.div_ceil(MOST_COLUMNS));
        let parts = (0..count).step_by(each).map(|first| self.part(first..count.min(first + each)));
        let is_open = self.rows.iter().any(|(_, verdicts)| verdicts.contains(&None));
        let open = if is_open { "; ?: not decided" } else { "" };
        let body = format!(
            "\\begingroup{NO_SHORTHANDS}\n\\small\\setlength{{\\tabcolsep}}{{0pt}}\\renewcommand{{\\arraystretch}}{{1.25}}\n\
             {}\\noindent\\checkmark: valid; $\\times$: not valid{open}.\\par\\endgroup\n",
            parts.collect::<String>(),
        );
        let conditions =
            self.logics.iter().map(|&logic| format!("{logic}: {}", conditions_of(logic)));
        if !is_standalone {
            let conditions: String = conditions.map(|line| format!("% {line}\n")).collect();
            return format!("% Needs {PACKAGES}\n{conditions}{body}");
        }
        let key: String = conditions.map(|line| format!("\\noindent {line}.\\par\n")).collect();
        format!(
            "\\documentclass[a4paper]{{article}}\n\\usepackage[margin=2cm]{{geometry}}\n{PACKAGES}\n\
             \\begin{{document}}\n{body}\\medskip\\footnotesize\\raggedright\n{key}\\end{{document}}\n"
        )
    }

    fn part(&self, columns: std::ops::Range<usize>) -> String {
        let names: Vec<String> =
            self.logics[columns.clone()].iter().map(Logic::to_string).collect();
        let is_upright =
            names.len() <= UPRIGHT_COLUMNS && names.iter().all(|name| name.len() <= SHORT_HEADING);
        let (ems, turn) =
            if is_upright { (UPRIGHT_EMS, "") } else { (TURNED_EMS, r"\rotatebox{90}") };
        let cell = |content: &str| format!(" & \\makebox[{ems}em]{{{content}}}");
        let headings: String =
            names.iter().map(|name| cell(&format!("{turn}{{{name}}}"))).collect();
        let mut source = format!(
            "\\begin{{longtable}}{{p{{\\dimexpr\\linewidth-{:.1}em\\relax}}{}}}\n\
             {headings} \\\\\n\\hline\n\\endhead\n",
            ems * names.len() as f64 + 0.1,
            "c".repeat(names.len()),
        );
        for (claim, verdicts) in &self.rows {
            let marks = verdicts[columns.clone()].iter().map(|verdict| match verdict {
                Some(true) => r" & \checkmark",
                Some(false) => r" & $\times$",
                None => " & ?",
            });
            let marks: String = marks.collect();
            source += &format!("\\raggedright\\hangindent1em {claim}{marks} \\tabularnewline\n");
        }
        source + "\\hline\n\\end{longtable}\n"
    }
}

/// A name as text. Only ASCII is sure to be in the document's fonts, and other characters are given
/// by their numbers.
fn text(name: &str) -> String {
    let each = name.chars().map(|c| match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' | ' ' | '.' | ',' | '(' | ')' | '+' | '/' | ':' => {
            c.into()
        }
        '-' => "{-}".into(),
        '□' => r"$\Box$".into(),
        '◇' | '◊' => r"$\Diamond$".into(),
        '⊥' => r"$\bot$".into(),
        '_' => r"\_\allowbreak{}".into(),
        _ if c.is_ascii_graphic() => format!(r"\texttt{{\symbol{{{}}}}}", c as u32),
        // LaTeX has these in every font encoding.
        _ if "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŁłŠšČčŽžŐőŰű"
            .contains(c) =>
        {
            c.into()
        }
        _ => format!(r"\texttt{{U+{:04X}}}\allowbreak{{}}", c as u32),
    });
    each.collect()
}
