//! Tables of claims, as spreadsheets save them and as people type them, rightly and wrongly.

use fik_certs::Claim;

use super::Dice;

/// The ending of the file's name, its separator, and how that is written.
const FORMS: [(&str, char, &str); 9] = [
    ("csv", ',', ","),
    ("csv", ',', ", "),
    ("csv", ';', ";"),
    ("csv", ';', "; "),
    ("csv", '|', "|"),
    ("csv", '|', " | "),
    ("tsv", '\t', "\t"),
    ("txt", '\t', "\t"),
    ("txt", ',', ","),
];
const HEADERS: [&[&str]; 5] = [
    &["name", "claim", "status"],
    &["ID", "Formula", "Source"],
    &["name", "claim"],
    &["claim", "name", "status", "remark"],
    &["Name", "Source", "Sequent", "Status", "Remark", "Year"],
];
const NAMES: [&str; 5] = ["k", "K□", "no. 1", "first one", "Smith, 2"];
/// No claim could go on with these.
const REMARKS: [&str; 7] =
    ["", "valid", "Lemma 3", "1994", "see p. 3", "so it seems; see below", "5\" disk"];
/// Some could with these.
const DOUBTFUL: [&str; 5] = ["true", "easy", "y", "q -> p", "S4"];

pub struct Table {
    pub extension: &'static str,
    pub text: String,
    /// For each claim, whether its row can be read in only one way.
    pub is_plain: Vec<bool>,
}

impl Dice<'_> {
    pub fn table(&mut self, claims: &[Claim]) -> Table {
        let ((extension, separator, joint), header) = (self.pick(&FORMS), self.pick(&HEADERS));
        let title = self.pick(&["", "Formulas of FIK\n", "Boxes & diamonds\n\n"]);
        let column =
            header.iter().position(|it| ["claim", "Formula", "Sequent"].contains(it)).unwrap();
        let mut text = format!("{title}{}\n", header.join(joint));
        let mut is_plain = Vec::new();
        for claim in claims {
            let claim = match (claim.to_string(), self.below(3)) {
                (claim, 0) => claim,
                (claim, 1) => claim.replace("|-", "⊢").replace("->", "→").replace("<→", "↔"),
                // Without its blank, a last `true` could not be told from a status.
                (claim, _) if claim.contains("true") || claim.contains("false") => claim,
                (claim, _) => claim.replace(", ", ",").replace(" | ", "|"),
            };
            let has_quotes = self.one_in(2);
            let mut cells = vec![if has_quotes { quoted(&claim) } else { claim.clone() }];
            let mut has_doubt = claim.contains(separator);
            // People leave out the last cells of a row, and then one that is cut short fits in.
            for _ in 0..self.below(header.len() - column) {
                let is_doubtful = self.one_in(4);
                let remark = self.pick(if is_doubtful { &DOUBTFUL[..] } else { &REMARKS });
                has_doubt |= is_doubtful;
                cells.push(self.cell(remark, separator));
            }
            for _ in 0..column {
                let name = self.pick(&NAMES);
                cells.insert(0, self.cell(name, separator));
            }
            text += &cells.join(joint);
            text += &self.pick(&["\n".into(), format!("\n{separator}\n")]);
            is_plain.push(has_quotes || !has_doubt);
        }
        Table { extension, text, is_plain }
    }

    fn cell(&mut self, text: &str, separator: char) -> String {
        if text.contains(separator) || self.one_in(3) { quoted(text) } else { text.into() }
    }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
