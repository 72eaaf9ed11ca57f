//! A derivation as proof trees, for bussproofs or ebproof.

use super::contexts::Contexts;
use super::math::Math;
use super::pieces::Cut;
use super::plan::{Label, Plan};
use super::{Measure, Package};
use crate::render::tokens::Token;
use crate::render::tree::{Room, Span, Tree, Trees};

pub const ROOM: Room = Room { steps: 3000, characters: 4 << 20 };

/// A paragraph on how to read the trees, if they need one.
pub fn key(sentences: &[Vec<Span>], math: &mut Math) -> String {
    let mut source = |span: &Span| match span {
        Span::Words(words) => words.to_string(),
        Span::Math(tokens) => format!("${}$", math.source(tokens)),
    };
    let lines = sentences.iter().map(|spans| spans.iter().map(&mut source).collect::<String>());
    match lines.collect::<Vec<_>>().join("\n") {
        text if text.is_empty() => text,
        text => format!("\\noindent {text}\\par\\nobreak\n"),
    }
}

pub fn figures<'a>(
    trees: &'a Trees,
    math: &mut Math<'a>,
    measure: &Measure,
    package: Package,
) -> String {
    let (mut out, mut contexts, mut named_pieces) = (String::new(), Contexts::default(), 0);
    for (part, tree) in trees.iter().map(|tree| &**tree).enumerate() {
        let Plan { sequents, cuts, .. } = Plan::best(tree, &mut contexts, math, measure.ems);
        let mut pieces = vec![(0, part.checked_sub(1).map(|lemma| format!("Lemma {lemma}.")))];
        let mut next = 0;
        while let Some((root, title)) = pieces.get(next).cloned() {
            let mut writer =
                Writer { tree, sequents: &sequents, cuts: &cuts, math, package, lines: Vec::new() };
            writer.subtree(root, &mut |premise| {
                named_pieces += 1;
                let name = format!(r"\mathcal{{D}}_{{{named_pieces}}}");
                pieces.push((premise, Some(format!("${name}$:"))));
                name
            });
            if let Some(title) = title {
                out += &format!(
                    "\\noindent\\textbf{{{title}}}\\par\\nobreak\\vspace{{-\\medskipamount}}\\nobreak\n"
                );
            }
            out += &writer.figure();
            out += &math.legend();
            next += 1;
        }
    }
    out
}

/// Writes one piece, premises first, as both packages want it.
struct Writer<'a, 'b> {
    tree: &'a dyn Tree,
    sequents: &'a [Vec<Token<'b>>],
    cuts: &'a [Cut],
    math: &'a mut Math<'b>,
    package: Package,
    lines: Vec<String>,
}

impl Writer<'_, '_> {
    fn subtree(&mut self, index: usize, name_piece: &mut dyn FnMut(usize) -> String) {
        let premises = self.tree.premises(index);
        let sequent = self.math.source(&self.sequents[index]);
        for &premise in premises {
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
        let label = Label::of(self.tree.justification(index), self.math).source;
        self.lines.push(match (self.package, premises.len()) {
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
