//! The LaTeX commands and environments that may stand in or around a claim.

use fik_certs::BlockKind::{Implication, Modal};
use fik_certs::text::Symbol;

use super::piece::{Kind, Spacing};

/// The command for a font, or nothing for the italics that letters have anyway.
pub type Font = &'static str;

pub enum Command {
    Sign(Kind),
    /// A Greek letter, by its name as an atom.
    Letter(&'static str),
    /// It means nothing, and nor do so many arguments.
    Blank(Spacing, usize),
    /// A space, whose length follows without braces.
    Kern,
    /// It sizes the bracket that follows.
    Size,
    /// For its argument.
    Font(Font),
    /// For the rest of its group.
    FontSwitch(Font),
    Item,
    /// It prints the number that its argument names.
    Reference,
    BeginMath,
    EndMath,
    Begin,
    End,
}

pub struct Environment {
    pub is_math: bool,
    pub aligns: bool,
    pub arguments: usize,
}

pub const GREEK: [&str; 33] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi",
    "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega",
];

/// The name of the command at the start of `text`, without its backslash.
pub fn name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    Some(&rest[..letters.max(rest.chars().next()?.len_utf8())])
}

/// The longest known command at the start of `text`, with its backslash: the `\Box` of `\Boxp`.
pub fn known_prefix(text: &str) -> Option<&str> {
    let name = name(text)?;
    let is_known = |&end: &usize| name.get(..end).and_then(command).is_some();
    (1..=name.len().min(20)).rev().find(is_known).map(|end| &text[..=end])
}

pub fn command(name: &str) -> Option<Command> {
    let letter = || {
        let letter = name.strip_prefix("var").unwrap_or(name);
        GREEK.into_iter().find(|&greek| greek == letter).map(Command::Letter)
    };
    sign(name).map(Command::Sign).or_else(|| layout(name)).or_else(|| font(name)).or_else(letter)
}

fn sign(name: &str) -> Option<Kind> {
    Some(Kind::Symbol(match name {
        "neg" | "lnot" | "sim" | "thicksim" => Symbol::Not,
        "Box" | "square" | "Square" | "medsquare" | "mdwhtsquare" | "boxempty" => Symbol::Box,
        "Diamond" | "lozenge" | "diamond" | "diamondsuit" | "meddiamond" | "mdwhtdiamond" => {
            Symbol::Dia
        }
        "wedge" | "land" | "&" | "curlywedge" => Symbol::And,
        "vee" | "lor" | "curlyvee" => Symbol::Or,
        "supset" | "to" | "rightarrow" | "longrightarrow" | "implies" => Symbol::Imp,
        "equiv" | "leftrightarrow" | "longleftrightarrow" => Symbol::Iff,
        "top" => Symbol::True,
        "bot" | "perp" => Symbol::False,
        "vdash" | "models" | "vDash" => Symbol::Turnstile,
        "langle" => Symbol::OpenBlock(Implication),
        "rangle" => Symbol::CloseBlock(Implication),
        "lbrack" => Symbol::OpenBlock(Modal),
        "rbrack" => Symbol::CloseBlock(Modal),
        "lparen" => Symbol::Open,
        "rparen" => Symbol::Close,
        "Rightarrow" => return Some(Kind::Arrow),
        "Longrightarrow" => return Some(Kind::LongArrow),
        "Leftrightarrow" | "Longleftrightarrow" | "iff" => return Some(Kind::DoubleIff),
        "{" | "lbrace" => return Some(Kind::OpenSet),
        "}" | "rbrace" => return Some(Kind::CloseSet),
        "emptyset" | "varnothing" | "cdot" => return Some(Kind::Empty),
        "\\" | "cr" | "newline" | "tabularnewline" => return Some(Kind::RowEnd),
        "hline" | "toprule" | "midrule" | "bottomrule" => return Some(Kind::Rule),
        "colon" | "coloneqq" => return Some(Kind::Colon),
        _ => return None,
    }))
}

fn layout(name: &str) -> Option<Command> {
    Some(match name {
        "," | ";" | ":" | "!" | ">" | " " | "\t" | "\n" | "enspace" | "thinspace" | "medspace"
        | "thickspace" | "negthinspace" | "allowbreak" | "nobreak" | "space" | "xspace" => {
            Command::Blank(Spacing::Space, 0)
        }
        "quad" | "qquad" | "hfill" | "eqno" | "leqno" => Command::Blank(Spacing::Gap, 0),
        "hspace" | "mspace" | "phantom" | "hphantom" | "intertext" | "shortintertext" => {
            Command::Blank(Spacing::Gap, 1)
        }
        "displaystyle" | "textstyle" | "scriptstyle" | "scriptscriptstyle" | "small"
        | "footnotesize" | "large" | "nonumber" | "notag" | "qedhere" | "noindent"
        | "centering" | "displaybreak" | "relax" | "protect" | "limits" | "nolimits"
        | "ensuremath" | "boxed" | "mathop" | "mathbin" | "mathrel" | "mathord" | "mathopen"
        | "mathclose" => Command::Blank(Spacing::None, 0),
        "tag" | "label" | "color" | "textcolor" | "raisebox" | "scalebox" | "vphantom"
        | "cline" => Command::Blank(Spacing::None, 1),
        "kern" | "mkern" | "hskip" | "mskip" => Command::Kern,
        "left" | "right" | "mleft" | "mright" | "big" | "bigl" | "bigr" | "bigm" | "Big"
        | "Bigl" | "Bigr" | "Bigm" | "bigg" | "biggl" | "biggr" | "Bigg" | "Biggl" | "Biggr" => {
            Command::Size
        }
        "item" => Command::Item,
        "ref" | "eqref" | "cref" | "Cref" | "autoref" | "cite" => Command::Reference,
        "(" | "[" => Command::BeginMath,
        ")" | "]" => Command::EndMath,
        "begin" => Command::Begin,
        "end" => Command::End,
        _ => return None,
    })
}

fn font(name: &str) -> Option<Command> {
    let font = match name {
        "mathit" | "textit" | "mathnormal" | "emph" | "it" | "em" | "itshape" => "",
        "mathrm" | "textrm" | "text" | "textnormal" | "textup" | "mbox" | "hbox"
        | "operatorname" | "rm" => "mathrm",
        "mathbf" | "textbf" | "boldsymbol" | "bm" | "bf" | "bfseries" => "mathbf",
        "mathsf" | "textsf" | "sf" => "mathsf",
        "mathtt" | "texttt" | "tt" => "mathtt",
        "mathcal" | "cal" => "mathcal",
        "textsc" | "sc" => "textsc",
        "mathscr" => "mathscr",
        "mathfrak" => "mathfrak",
        "mathbb" => "mathbb",
        _ => return None,
    };
    let is_switch =
        ["it", "em", "itshape", "rm", "bf", "bfseries", "sf", "tt", "cal", "sc"].contains(&name);
    Some(if is_switch { Command::FontSwitch(font) } else { Command::Font(font) })
}

pub fn environment(name: &str) -> Option<Environment> {
    let (is_math, aligns, arguments) = match name.trim_end_matches('*') {
        "equation" | "displaymath" | "math" | "dmath" | "multline" | "gather" | "gathered" => {
            (true, false, 0)
        }
        "align" | "aligned" | "flalign" | "eqnarray" | "split" => (true, true, 0),
        "alignat" | "alignedat" | "array" | "IEEEeqnarray" => (true, true, 1),
        "tabular" => (false, true, 1),
        "center" | "quote" | "itemize" | "enumerate" | "description" | "subequations"
        | "theorem" | "lemma" | "proposition" | "corollary" => (false, false, 0),
        _ => return None,
    };
    Some(Environment { is_math, aligns, arguments })
}

/// The length of the braces at the start of `text`, with all that they hold.
pub fn group_length(text: &str) -> Option<usize> {
    let (mut depth, mut is_escaped) = (1usize, false);
    for (at, byte) in text.strip_prefix('{')?.bytes().enumerate() {
        match byte {
            b'{' if !is_escaped => depth += 1,
            b'}' if !is_escaped && depth == 1 => return Some(at + 2),
            b'}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    None
}

/// The length of a dimension such as `-2.5pt` at the start of `text`.
pub fn dimension_length(text: &str) -> Option<usize> {
    let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || " +-.".contains(c));
    let number = &text[..text.len() - unit.len()];
    let has_unit = ["pt", "mu", "em", "ex", "mm", "cm", "in"].iter().any(|u| unit.starts_with(u));
    (has_unit && number.contains(|c: char| c.is_ascii_digit())).then_some(number.len() + 2)
}
