//! A derivation as proof trees, for bussproofs or ebproof.

use fik_certs::{Claim, Derivation, Rule};

use super::contexts::Contexts;
use super::math::{self, Math};
use super::pieces::{self, Cut, Widths};
use super::{Measure, Package};
use crate::render::tokens::Token;
use crate::render::tree::{self, Line, Room, Spot, Tree};
use crate::render::view::line_view;
use crate::render::{Rendered, Style, rule_name};

const ROOM: Room = Room { steps: 3000, characters: 4 << 20 };

/// Shares of the line's length. Sequents stay whole if none is wider than the first; otherwise
/// each is shortened to the second.
const WHOLE: f64 = 0.8;
const SHORTENED: f64 = 0.62;

/// A formula that is principal within this many steps is not put under a name if it can be helped.
const SOON: usize = 6;

pub fn figures(
    claim: &Claim,
    derivation: &Derivation,
    math: &mut Math,
    measure: &Measure,
    style: Style,
) -> Rendered {
    let (mut out, mut contexts, mut named_pieces) = (String::new(), Contexts::default(), 0);
    for (part, tree) in tree::trees(claim, derivation, &ROOM)?.iter().enumerate() {
        let mut views: Vec<_> = (0..tree.len())
            .map(|index| line_view(tree, index, claim.formulas(), derivation, style.compact))
            .collect();
        let too_wide: Vec<bool> = views
            .iter()
            .map(|view| math::width(&view.tokens(&math.speller)) > WHOLE * measure.ems)
            .collect();
        for (index, view) in views.iter_mut().enumerate() {
            // A compact view has lost its context, which therefore cannot be named.
            let is_whole = index == 0 || !style.compact;
            if is_whole && too_wide[if style.compact { ..1 } else { ..tree.len() }].contains(&true)
            {
                let principal = tree[index..]
                    .iter()
                    .take(SOON)
                    .flat_map(|line| line.principal(claim.formulas()));
                let soon = principal.filter_map(|spot| {
                    if let Spot::Formula(_, _, f) = spot { Some(f) } else { None }
                });
                let share = if index == 0 { WHOLE } else { SHORTENED };
                contexts.shorten(
                    view,
                    &tree[index].sequent,
                    &soon.collect(),
                    share * measure.ems,
                    math,
                );
            }
        }
        let sequents: Vec<_> = views.iter().map(|view| view.tokens(&math.speller)).collect();
        let widths: Vec<_> = tree
            .iter()
            .zip(&sequents)
            .map(|(line, tokens)| Widths { sequent: math::width(tokens), label: label(line).1 })
            .collect();
        let cuts = pieces::cuts(tree, &widths, measure.ems);

        let mut pieces = vec![(0, part.checked_sub(1).map(|lemma| format!("Lemma {lemma}.")))];
        let mut next = 0;
        while let Some((root, title)) = pieces.get(next).cloned() {
            let mut writer = Writer {
                tree,
                sequents: &sequents,
                cuts: &cuts,
                math,
                package: style.package,
                lines: Vec::new(),
            };
            writer.subtree(root, &mut |premise| {
                named_pieces += 1;
                let name = format!(r"\mathcal{{D}}_{{{named_pieces}}}");
                pieces.push((premise, Some(format!("${name}$:"))));
                name
            });
            out += &title.map(|title| format!("\\noindent\\textbf{{{title}}}\\par\\nobreak\\vspace{{-\\medskipamount}}\\nobreak\n")).unwrap_or_default();
            out += &writer.figure();
            out += &math.legend();
            next += 1;
        }
    }
    Ok(out)
}

/// A rule's label, and its width.
fn label(line: &Line) -> (String, f64) {
    let Some(step) = line.step else { return ("(open)".into(), 3.4) };
    match (&step.rule, rule_name(&step.rule)) {
        (Rule::Lemma(lemma, _), _) => (format!("(Lemma~{lemma})"), 6.2),
        (Rule::ImpR1(_), _) => (r"$(\supset_{R_1}')$".into(), 3.1),
        (_, (Some(symbol), side)) => {
            (format!("$({}_{side})$", math::symbol_source(symbol).trim_end()), 2.7)
        }
        (_, (None, name)) => (format!("({name})"), 1.2 + 0.45 * name.len() as f64),
    }
}

/// Writes one piece, premises first, as both packages want it.
struct Writer<'a, 'b> {
    tree: &'a Tree<'a>,
    sequents: &'a [Vec<Token<'b>>],
    cuts: &'a [Cut],
    math: &'a mut Math<'b>,
    package: Package,
    lines: Vec<String>,
}

impl Writer<'_, '_> {
    fn subtree(&mut self, index: usize, name_piece: &mut dyn FnMut(usize) -> String) {
        let line = &self.tree[index];
        let sequent = self.math.source(&self.sequents[index]);
        for &premise in &line.premises {
            match self.cuts[premise] {
                Cut::None => self.subtree(premise, name_piece),
                Cut::Name => self.hypothesis(&name_piece(premise)),
                Cut::Sequent => {
                    self.hypothesis(&name_piece(premise));
                    let plain = self.sequents[premise]
                        .iter()
                        .filter(|token| !matches!(token, Token::Mark | Token::Unmark));
                    let plain = self.math.source(&plain.copied().collect::<Vec<_>>());
                    self.lines.push(match self.package {
                        Package::Bussproofs => format!(r"\noLine\UnaryInfC{{${plain}$}}"),
                        Package::Ebproof => format!(r"\infer[no rule]1{{{plain}}}"),
                    });
                }
            }
        }
        let label = label(line).0;
        self.lines.push(match (self.package, line.premises.len()) {
            (Package::Ebproof, count) => format!(r"\infer{count}[{label}]{{{sequent}}}"),
            (_, 0) => format!(r"\AxiomC{{}}\RightLabel{{{label}}}\UnaryInfC{{${sequent}$}}"),
            (_, 1) => format!(r"\RightLabel{{{label}}}\UnaryInfC{{${sequent}$}}"),
            (_, _) => format!(r"\RightLabel{{{label}}}\BinaryInfC{{${sequent}$}}"),
        });
    }

    fn hypothesis(&mut self, name: &str) {
        self.lines.push(match self.package {
            Package::Bussproofs => format!(r"\AxiomC{{${name}$}}"),
            Package::Ebproof => format!(r"\hypo{{{name}}}"),
        });
    }

    fn figure(self) -> String {
        let lines = self.lines.join("%\n");
        match self.package {
            Package::Bussproofs => format!("\\fikfit{{%\n{lines}%\n\\DisplayProof}}\n"),
            Package::Ebproof => {
                format!("\\fikfit{{\\begin{{prooftree}}\n{lines}\n\\end{{prooftree}}}}\n")
            }
        }
    }
}
