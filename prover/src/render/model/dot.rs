//! A countermodel for Graphviz.

use fik_certs::WorldId;
use fik_certs::logics::Countermodel;

use super::access::Access;
use super::hasse::Hasse;
use super::{atom_names, is_fallible, text};
use crate::logic::forcing;
use crate::render::names::WorldNames;
use crate::render::wrap::{words, wrap};
use crate::render::{Rendered, Style};
use crate::report::Exhibit;

const ATOMS_PER_LINE: usize = 4;
const SHADE: &str = r#", style="rounded,filled", fillcolor=gray85"#;

/// The most lines of commentary under the picture. Any more go into comments.
const CAPTION_LINES: usize = 60;

pub fn graph(exhibit: &Exhibit, countermodel: &Countermodel, style: Style) -> Rendered {
    let model = &countermodel.model;
    let access = Access::of(exhibit, model);
    let (hasse, names) = (Hasse::of(model)?, WorldNames::apart_from(&exhibit.claim));
    let commentary = text::commentary(exhibit, countermodel, style)?;
    let mut caption = String::from("\n");
    if let Some(logic) = exhibit.logic_in_words() {
        caption += &wrap("logic: ", &words(&logic).collect::<Vec<_>>(), style);
    }
    let closure = access.closure.map(|closure| format!(", by {closure}")).unwrap_or_default();
    caption += &format!("solid: the order, upward; dashed: R{closure}; double border: the root\n");
    if !countermodel.fallible.is_empty() {
        caption += "shaded: a fallible world, which forces every formula\n";
    }
    caption.extend(exhibit.conditions().map(|names| format!("frame: {names}\n")));
    caption += &exhibit
        .rejection
        .as_ref()
        .map(|reason| format!("REJECTED: {reason}\n"))
        .unwrap_or_default();
    let mut comments = exhibit.heading_of_document();
    *if commentary.lines().count() <= CAPTION_LINES { &mut caption } else { &mut comments } +=
        &commentary;

    // Graphviz reads no token of more than 16 KB, comments included.
    let mut lines: Vec<String> =
        comments.lines().map(|line| format!("// {line:.1000}").trim_end().into()).collect();
    lines.extend([
        "digraph countermodel {".into(),
        "  rankdir=BT; nodesep=0.6; labeljust=l; fontname=monospace; fontsize=10;".into(),
        format!(
            "  label={};",
            caption.lines().map(|line| quoted(line, "\\l")).collect::<Vec<_>>().join("\n    + ")
        ),
        "  node [shape=box, style=rounded];".into(),
    ]);
    for (world, id) in model.worlds.iter().zip(forcing::worlds(model)) {
        let (atoms, shade) = match is_fallible(countermodel, id) {
            true => (vec![style.charset.choose("⊥", "false")], SHADE),
            false => (atom_names(&exhibit.claim, world), ""),
        };
        let rows = atoms
            .chunks(ATOMS_PER_LINE)
            .map(|row| format!(" + {}", quoted(&row.join(", "), "\\n")));
        let root = if id == model.root { ", peripheries=2" } else { "" };
        let label = quoted(&names.plain(id), "\\n") + &rows.collect::<String>();
        lines.push(format!("  w{id} [label={label}{root}{shade}];"));
    }
    lines.extend(hasse.covers.iter().map(|(x, y)| format!("  w{x} -> w{y} [weight=4];")));
    lines.extend(hasse.ties().map(|(x, y)| format!("  {{ rank=same; w{x} -> w{y} [dir=both]; }}")));
    let looks = "style=dashed, color=\"#1f5fa8\", arrowhead=vee, constraint=false";
    lines.extend(access.pairs.iter().map(|&(x, y)| {
        format!("  w{x} -> w{y} [{looks}{}];", if x == y { loop_ports(&hasse, x) } else { "" })
    }));
    Ok(lines.join("\n") + "\n}\n")
}

/// Graphviz puts a loop on the right, across any arrow to a neighbour. A free side is better.
fn loop_ports(hasse: &Hasse, world: WorldId) -> &'static str {
    if hasse.covers.iter().all(|&(lower, _)| lower != world) {
        ", tailport=n, headport=n"
    } else if hasse.covers.iter().all(|&(_, upper)| upper != world) {
        ", tailport=s, headport=s"
    } else {
        ""
    }
}

/// One line of a label, with the escape that ends it.
fn quoted(line: &str, end: &str) -> String {
    format!(
        "\"{}{end}\"",
        format!("{line:.1000}").replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
    )
}
