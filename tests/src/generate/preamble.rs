//! Files of definitions that TeX runs without an error, in groups, conditionals and other macros.

use super::Dice;

/// Each stands for a formula, whatever the file does.
pub const USES: [&str; 5] = [r"\mA", r"\mB", r"\mC", r"\mF{\mA}", r"\mG{\mB}"];

/// The atoms in the files.
pub const LETTERS: [&str; 10] =
    [r"\alpha", r"\beta", r"\gamma", r"\delta", r"\mu", r"\rho", r"\tau", r"\nu", r"\xi", r"\pi"];

/// A macro's body names only those before it, so that none loops.
const NAMES: [&str; 3] = [r"\mA", r"\mB", r"\mC"];

const START: &str = r"\def\mA{\alpha}\def\mB{\beta}\def\mC{\gamma}\def\mF#1{#1}\def\mG#1{\Box#1}
\newif\ifone \newif\iftwo \def\mN{1}\def\mS{}\def\mH#1{}\def\mR#1{#1}\let\mU\undefined
\let\mE\relax \let\endmE\relax \newenvironment{mE}{}{}
";

/// Where a piece of a file stands.
#[derive(Clone, Copy, Default)]
struct Context {
    depth: usize,
    /// Within the body of `\mS` or of the environment `mE`.
    in_body: bool,
    in_argument: bool,
    in_math: bool,
}

impl Dice<'_> {
    /// A file, and whether it has a part that only TeX can decide.
    pub fn preamble(&mut self) -> (String, bool) {
        let text = [START.into(), self.commands(Context::default(), 7)].concat();
        let undecided = [r"\ifdim", r"\IfFileExists", r"\ifx\mA", r"\pagestyle"];
        let has_undecided = undecided.iter().any(|command| text.contains(command));
        (text, has_undecided)
    }

    fn commands(&mut self, context: Context, most: usize) -> String {
        let count = 1 + self.below(most);
        (0..count).map(|_| self.command(context) + self.pick(&["", " ", "\n"])).collect()
    }

    fn command(&mut self, context: Context) -> String {
        let inner = Context { depth: context.depth + 1, ..context };
        let argument = Context { in_argument: true, ..inner };
        let body = Context { in_body: true, ..argument };
        let is_text = !context.in_argument;
        match self.below(if context.depth < 3 { 25 } else { 10 }) {
            0..7 => self.definition(context),
            7 | 8 => {
                let global = self.pick(&["", "", r"\global"]);
                let set = [r"\onetrue", r"\onefalse", r"\twotrue", r"\def\mN{2}", r"\def\mU{}"];
                format!("{global}{} ", self.pick(&set))
            }
            9 if !context.in_body => r"\mS ".into(),
            10..14 => self.conditional(inner),
            14 => format!("{{{}}}", self.commands(inner, 3)),
            15 => {
                let pairs = [(r"\begingroup", r"\endgroup"), (r"\bgroup", r"\egroup")];
                let (open, close) = self.pick(&pairs);
                format!("{open} {}{close} ", self.commands(inner, 3))
            }
            16 if !context.in_body => format!(r"\begin{{mE}}{}\end{{mE}}", self.commands(inner, 3)),
            17 if !context.in_math => {
                format!("$ {}$ ", self.commands(Context { in_math: true, ..argument }, 2))
            }
            18 if !context.in_body => {
                format!(r"\def\mS{{{}}}", self.commands(Context { in_math: true, ..body }, 3))
            }
            19 if !context.in_body => {
                let [begin, end] =
                    [2, 1].map(|n| self.commands(Context { in_math: true, ..body }, n));
                format!(r"\renewenvironment{{mE}}{{{begin}}}{{{end}}}")
            }
            20 => format!("{}{{{}}}", self.pick(&[r"\mH", r"\mR"]), self.commands(argument, 2)),
            21 => {
                // LaTeX keeps these branches in macros.
                let [yes, no] = [0; 2].map(|_| self.pick(&[r"\def\mA{\nu}", r"\gdef\mB{\xi}", ""]));
                let tests = [r"\IfFileExists{absent}", r"\@ifundefined{mA}"];
                format!("{}{{{yes}}}{{{no}}}\\relax ", self.pick(&tests))
            }
            22 if is_text => self
                .pick(&[
                    r"\verb|\gdef\mA{\pi}|",
                    "% \\gdef\\mA{\\pi}\n",
                    "\\begin{verbatim}\n\\gdef\\mB{\\pi} {\n\\end{verbatim}\n",
                ])
                .into(),
            23 if context.depth == 0 => format!("{}\\endinput\\fi\n", self.test()),
            24 => r"\pagestyle{empty}".into(),
            _ => self.definition(context),
        }
    }

    fn test(&mut self) -> &'static str {
        self.pick(&[
            r"\iftrue ",
            r"\iffalse ",
            r"\ifone ",
            r"\ifone ",
            r"\unless\iftwo ",
            r"\ifx\mA\mB ",
            r"\ifx\mU\undefined ",
            r"\ifdefined\mU ",
            r"\ifcsname mU\endcsname ",
            r"\ifnum\mN>1 ",
            r"\if1\mN ",
            r"\ifdim1pt<2pt ",
            r"\ifdim2pt<1pt ",
        ])
    }

    fn conditional(&mut self, context: Context) -> String {
        let [first, second] = [0; 2].map(|_| self.commands(context, 2));
        match self.below(6) {
            0 => format!(r"\ifcase\mN\relax\or {first}\or {second}\fi "),
            1 | 2 => format!(r"{}{first}\fi ", self.test()),
            _ => format!(r"{}{first}\else {second}\fi ", self.test()),
        }
    }

    fn definition(&mut self, context: Context) -> String {
        let index = self.below(NAMES.len());
        let (name, earlier) = (NAMES[index], NAMES[self.below(index.max(1))]);
        let atom = self.pick(&LETTERS[..7]);
        let prefix = self.pick(&["", r"\neg", r"\Box", r"\Diamond"]);
        let operand = if index == 0 || self.one_in(2) { atom } else { earlier };
        let body = format!("{{{prefix}{operand}}}");
        let global = self.pick(&["", "", r"\global"]);
        let argument = if context.in_body { "##1" } else { "#1" };
        match self.below(16) {
            0 | 1 => format!(r"{global}\def{name}{body}"),
            2 => format!(r"{}{name}{body}", self.pick(&[r"\gdef", r"\edef", r"\xdef"])),
            3 => format!(r"\renewcommand{}{{{name}}}{body}", self.pick(&["", "*"])),
            4 => format!(r"\providecommand{name}{body}"),
            5 => format!(r"\let{name}\relax\newcommand{name}{body}"),
            6 => format!(r"{global}\expandafter\def\csname {}\endcsname{body}", &name[1..]),
            7 => format!(r"{global}\let{name}{}{earlier} ", self.pick(&["", "=", " = "])),
            8 => format!(r"{global}\edef\mA{{{prefix}\mA}}"),
            9 => format!(r"\expandafter\def\expandafter{name}\expandafter{{{earlier}}}"),
            10 if index > 0 => format!(r"\edef{name}{{{prefix}\noexpand{earlier}}}"),
            11 if index > 0 => {
                let commands = [r"\protected\def", r"\DeclareRobustCommand"];
                format!("{}{name}{body}", self.pick(&commands))
            }
            12 => format!(r"\def{name}{{\ifone{prefix}\fi{atom}}}"),
            13 => format!(
                r"\renewcommand\mF[2][{prefix}]{{{argument}\neg{}}}",
                argument.replace('1', "2")
            ),
            14 => format!(r"{global}\def\mF{argument}{{{prefix}{argument}}}"),
            // A global copy could outlive the body that LaTeX keeps apart for an optional argument.
            _ => r"\let\mG\mF ".into(),
        }
    }
}
