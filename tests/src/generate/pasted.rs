//! Claims as they come out of papers, web pages and proof assistants, awkward mixes included.

use fik_certs::text::{Lexeme, next_token};

use super::Dice;
use crate::term::Nested;

pub const MACROS: &str = r"
    \newcommand{\imp}{\supset} \def\nec{\Box} \let\fls\bot % \def\imp{\wedge}
    \DeclareMathOperator{\pos}{\Diamond} \newcommand*{\paren}[2][]{#1(#2)} \def\same#1{#1}";

/// Each token, its spellings in plain text, in LaTeX, and with `MACROS`.
const SPELLINGS: [(&str, [&str; 3]); 13] = [
    ("~", ["~ ¬ ∼", r"\neg \lnot \sim", ""]),
    ("[]", ["[] □ ☐ box", r"\Box \square \mathop{\Box} [\,]", r"\nec"]),
    ("<>", ["<> ◇ ⋄ dia", r"\Diamond \lozenge", r"\pos"]),
    ("&", [r"& ∧ ⋏ /\ &&", r"\wedge \land \&", ""]),
    ("|", [r"| ∨ ⋎ \/ v", r"\vee \lor", ""]),
    ("->", ["-> → ⊃ ➝ --> –> −> ⟹ =>", r"\to \supset \implies \Longrightarrow", r"\imp"]),
    ("<->", ["<-> ↔ ⇔ ⭤ <–>", r"\equiv \iff \Longleftrightarrow", ""]),
    ("true", ["true ⊤ True", r"\top \mathsf{true}", ""]),
    ("false", ["false ⊥", r"\bot \perp", r"\fls"]),
    ("|-", ["|- ⊢ ⇒ |− ⊢_FIK", r"\vdash \Rightarrow \vdash_{\mathbf{FIK}}", ""]),
    ("<", ["< ⟨", r"\langle \left\langle", ""]),
    (">", ["> ⟩", r"\rangle \right\rangle", ""]),
    ("p", ["p 𝑝", r"p {p} \mathit{p}", r"\same{p}"]),
];

/// Pairs of brackets: the first are for plain text, and the last needs `MACROS`.
const BRACKETS: [(&str, &str); 7] = [
    ("(", ")"),
    ("(", ")"),
    ("[", "]"),
    (r"\left(", r"\right)"),
    (r"\bigl[", r"\bigr]"),
    ("{(", ")}"),
    (r"\paren{", "}"),
];

/// What may stand around a claim, in plain text and in LaTeX.
const LABELS: [&[(&str, &str)]; 2] = [
    &[
        ("(T) ", ""),
        ("K□: ", ""),
        ("1. ", ""),
        ("(4)\t", "."),
        ("", "    (wCD)"),
        ("“", "”."),
        ("'", "'"),
        ("", ";"),
        ("* ", ""),
        ("3. ", "    MP 1, 2"),
        ("(2) ", " ; by Nec"),
        ("> **K**: `", "`"),
        ("", ","),
    ],
    &[
        (r"(\mathbf{K}_{\Box})\quad ", ""),
        (r"\text{Axiom 2:}\ ", "."),
        ("", r" \tag{T} \label{ax:t}"),
        ("", r", \qquad (2.1)"),
        (r"{\displaystyle ", "}"),
        ("& ", r" \nonumber \\"),
        ("", r" && \text{(T)}"),
    ],
];
const DISPLAYS: [(&str, &str); 11] = [
    ("$", "$."),
    ("$$", "$$"),
    (r"\[", r"\]"),
    (r"\item[(a)] \(", r"\),"),
    (r"\begin{equation*}", r"\end{equation*}"),
    (r"\begin{align} ", r" \end{align}"),
    (":<math>", "</math>"),
    ("| T | $", "$ | see p. 3 |"),
    ("- $", "$"),
    ("(N) & $", r"$ \\ \hline"),
    ("$", r"$ & Lemma 3 \\[2pt]"),
];

pub struct Pasted {
    pub text: String,
    pub has_macros: bool,
}

impl Dice<'_> {
    pub fn pasted(&mut self, claim: &Nested) -> Pasted {
        let (is_latex, has_macros) = self.pick(&[(false, false), (true, false), (true, true)]);
        // Only inside round brackets is `⇒` surely implication, and never the sequent arrow.
        let has_double_arrows = self.one_in(8);
        let canonical =
            if has_double_arrows { claim.to_string() } else { claim.claim().to_string() };
        let (mut words, mut closers) = (Vec::new(), Vec::new());
        for token in tokens(&canonical) {
            let column = match (is_latex, has_macros) {
                _ if self.one_in(40) => 0,
                (true, true) => 1 + self.below(2),
                _ => usize::from(is_latex),
            };
            let row = SPELLINGS.iter().find(|row| row.0 == token).map(|row| row.1);
            let row = row.map(|row| if row[column].is_empty() { row[1] } else { row[column] });
            words.push(match (token, row) {
                ("->", _) if has_double_arrows => self.pick(&["⇒", r"\Rightarrow"]),
                ("|-", _) if has_double_arrows => self.pick(&["⊢", r"\vdash"]),
                ("(", _) => {
                    let kinds = if has_double_arrows {
                        1
                    } else {
                        [3, 6, 7][usize::from(is_latex) + usize::from(has_macros)]
                    };
                    let (open, close) = self.pick(&BRACKETS[..kinds]);
                    closers.push(close);
                    open
                }
                (")", _) => closers.pop().unwrap(),
                (_, Some(spellings)) => self.pick(&spellings.split(' ').collect::<Vec<_>>()),
                _ => token,
            });
        }
        let mut text =
            words.join(self.pick(&[" ", " ", "\u{a0}", if is_latex { r" \, " } else { "  " }]));
        let wrappings = [LABELS[usize::from(is_latex)], if is_latex { &DISPLAYS } else { &[] }];
        for choices in wrappings {
            if !choices.is_empty() && !self.one_in(3) {
                let (before, after) = self.pick(choices);
                // `(T) |- p` and `p |- (wCD)` are sequents, with the label as an atom.
                let is_premise = before.ends_with("(T) ") && canonical.trim().starts_with("|-");
                let is_conclusion = after.ends_with("(wCD)") && canonical.trim().ends_with("|-");
                if !is_premise && !is_conclusion {
                    text = format!("{before}{text}{after}");
                }
            }
        }
        Pasted { text, has_macros }
    }
}

fn tokens(canonical: &str) -> impl Iterator<Item = &str> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let token = next_token(canonical, end).unwrap();
        end = token.span.end;
        (token.lexeme != Lexeme::End).then(|| &canonical[token.span])
    })
}
