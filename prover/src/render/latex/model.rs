//! A countermodel as a TikZ picture, with the reason and the table under it.

use fik_certs::logics::Countermodel;
use fik_certs::text::Symbol;
use fik_certs::{Claim, Model};

use super::Measure;
use super::math::{self, Math};
use crate::render::model::access::Access;
use crate::render::model::edge::Relation;
use crate::render::model::picture::{Inside, Picture};
use crate::render::model::reason::{Phrase, Reason};
use crate::render::model::{atom_names, fallible_caption, forcing_table};
use crate::render::names::WorldNames;
use crate::render::tokens::Token;
use crate::render::{Rendered, Style, at_most};
use crate::report::Exhibit;

/// In points.
const TALLEST: f64 = 480.0;

/// The rows and the worlds of one part of a table.
const TABLE_ROWS: usize = 30;
const TABLE_WORLDS: usize = 8;

pub fn figure(
    exhibit: &Exhibit,
    countermodel: &Countermodel,
    math: &mut Math,
    measure: &Measure,
    style: Style,
) -> Rendered {
    let (claim, model) = (&exhibit.claim, &countermodel.model);
    let access = Access::of(exhibit, model);
    let (picture, names) =
        (Picture::of(claim, countermodel, &access)?, WorldNames::apart_from(claim));
    let mut out = tikz(&picture, claim, model, &names, measure);
    out += &format!(
        "Solid arrows give $\\leq$, by reflexive and transitive closure, and dashed arrows {}.\n\
            Each world lists its true atoms, and the root has a double border.",
        access.caption("$R$")
    );
    out += &fallible_caption(countermodel, r"$\bot$");
    out += &(exhibit.frame_caption() + "\\par\n");
    for (index, _) in
        picture.frames.iter().enumerate().filter(|(_, frame)| frame.inside == Inside::Dots)
    {
        let atoms = atom_names(claim, &model.worlds[index]).into_iter();
        let tokens: Vec<_> =
            atoms.flat_map(|atom| [Token::Symbol(Symbol::Comma), Token::Atom(atom)]).collect();
        out +=
            &format!("True at ${}$: ${}$.\\par\n", names.tex(index), math.breakable(&tokens[1..]));
    }
    out += "\\medskip\n";
    out += &reason(claim, &Reason::shown(exhibit, countermodel), &names, math);
    if style.table {
        out += &table(exhibit, countermodel, &names, math)?;
    }
    Ok(out + "\\smallskip\n")
}

/// Arrows are named without `<` and `>`, which babel's Spanish makes active.
fn tikz(
    picture: &Picture,
    claim: &Claim,
    model: &Model,
    names: &WorldNames,
    measure: &Measure,
) -> String {
    let [(left, bottom), (right, top)] = picture.bounds();
    let scale = (measure.points / (right - left)).min(TALLEST / (top - bottom)).min(1.0);
    let mut lines = vec![
        format!(r"\fikfit{{\begin{{tikzpicture}}[x=1pt, y=1pt, scale={scale:.3}, transform shape, semithick,"),
        r"  world/.style={draw, thin, rounded corners=5pt, align=center, inner sep=2pt, outer sep=1.5pt},".into(),
        r"  order/.style={-stealth}, access/.style={-stealth, densely dashed, blue!65!black}]".into(),
        format!(r"\useasboundingbox ({left:.1},{bottom:.1}) rectangle ({right:.1},{top:.1});"),
    ];
    for (index, frame) in picture.frames.iter().enumerate() {
        let row = |atoms: &Vec<&str>| {
            atoms
                .iter()
                .map(|atom| math::atom(atom, claim.formulas()).trim_end().to_owned())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let (rows, shade) = match &frame.inside {
            Inside::Atoms(rows) => (rows.iter().map(row).collect(), ""),
            Inside::Dots => (vec![r"\cdots".into()], ""),
            Inside::Bottom => (vec![r"\bot".into()], ", fill=black!15"),
        };
        let atoms: String = rows.iter().map(|row| format!(r"\\ ${row}$")).collect();
        let ((x, y), (width, height)) = (frame.centre, frame.size);
        let root = if index == model.root.index() { ", double, double distance=1.2pt" } else { "" };
        let name = names.tex(index);
        lines.push(format!(
            r"\node[world{root}{shade}, minimum width={width:.1}pt, minimum height={height:.1}pt] (w{index}) at ({x:.1},{y:.1}) {{${name}${atoms}}};"
        ));
    }
    for curve in &picture.curves {
        let style = match curve.edge.relation {
            Relation::Order => "order",
            Relation::Tie => "order, stealth-stealth",
            Relation::Access => "access",
        };
        let [_, first, second, _] = curve.points.map(|(x, y)| format!("({x:.1},{y:.1})"));
        let course = if curve.is_straight {
            "--".into()
        } else {
            format!(".. controls {first} and {second} ..")
        };
        lines
            .push(format!(r"\draw[{style}] (w{}) {course} (w{});", curve.edge.from, curve.edge.to));
    }
    lines.join("\n") + "\n\\end{tikzpicture}}\n"
}

fn reason(claim: &Claim, reason: &Reason, names: &WorldNames, math: &mut Math) -> String {
    let mut out = String::new();
    for line in &reason.lines {
        let subject = math.breakable(&line.subject.tokens(claim, &math.speller));
        let phrase = |&phrase: &Phrase| match phrase {
            Phrase::Words(words) => words.into(),
            Phrase::World(world) => format!("${}$", names.tex(world)),
            Phrase::Below => r"$\leq$".into(),
            Phrase::Sees => r"$\mathrel{R}$".into(),
        };
        // Neighbouring pieces of mathematics become one.
        let because = line.because.iter().map(phrase).collect::<String>().replace("$$", " ");
        let (indent, world) = (line.depth.min(14), names.tex(line.world));
        let turnstile = if line.forced { r"\Vdash" } else { r"\nVdash" };
        out += &format!(
            "{{\\leftskip{indent}em\\hangindent3em\\noindent ${world} {turnstile} {subject}${because}\\par}}\n"
        );
    }
    out + if reason.is_cut_short { "The reason is too long to give in full.\\par\n" } else { "" }
}

fn table(
    exhibit: &Exhibit,
    countermodel: &Countermodel,
    names: &WorldNames,
    math: &mut Math,
) -> Rendered {
    let (rows, model) = (forcing_table(exhibit, countermodel)?, &countermodel.model);
    at_most(rows.len() * model.worlds.len(), 20_000, "cells in a table of forcing")?;
    let mut out = String::new();
    for worlds in (0..model.worlds.len()).collect::<Vec<_>>().chunks(TABLE_WORLDS) {
        for rows in rows.chunks(TABLE_ROWS) {
            let heading: String =
                worlds.iter().map(|world| format!(" & ${}$", names.tex(world))).collect();
            out += &format!(
                "\\fikfit{{\\begin{{tabular}}{{l|{}}}\n$\\Vdash${heading}\\\\\\hline\n",
                "c".repeat(worlds.len())
            );
            for (formula, forced) in rows {
                let cells: String = worlds
                    .iter()
                    .map(|&world| if forced[world] { " & $+$" } else { " & $-$" })
                    .collect();
                out += &format!("${}${cells}\\\\\n", math.source(&math.speller.formula(*formula)));
            }
            out += "\\end{tabular}}\n";
        }
    }
    Ok(out)
}
