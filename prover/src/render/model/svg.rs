//! A model's picture in SVG. Its looks come from the page's style sheet.

use fik_certs::WorldId;

use super::edge::Relation;
use super::picture::{Frame, Inside, Picture, ROW_HEIGHT};
use crate::render::escape::escaped;
use crate::render::names::WorldNames;

const PIXELS_PER_POINT: f64 = 1.8;

/// It is transparent, so that a world that is lit up still shows it.
const SHADED: &str = r#"<rect style="fill: var(--ink); fill-opacity: .16; stroke: none""#;

pub fn drawing(picture: &Picture, root: WorldId, names: &WorldNames) -> String {
    let [(left, bottom), (right, top)] = picture.bounds();
    let (width, height) = (right - left, top - bottom);
    let mut lines = vec![format!(
        r#"<svg role="img" aria-label="The countermodel"
  width="{:.0}" viewBox="{left:.1} {:.1} {width:.1} {height:.1}">"#,
        width * PIXELS_PER_POINT,
        -top
    )];
    for name in ["order", "access"] {
        lines.push(format!(
            r#"<marker id="{name}" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="7"
  markerHeight="7" orient="auto-start-reverse"><path d="M0 1 8 4 0 7 2 4z"/></marker>"#
        ));
    }
    for curve in &picture.curves {
        let [from, first, second, to] = curve.points.map(|(x, y)| format!("{x:.1} {:.1}", -y));
        let class = match curve.edge.relation {
            Relation::Order => "order",
            Relation::Tie => "order tie",
            Relation::Access => "access",
        };
        lines.push(format!(r#"<path class="{class}" d="M{from} C{first} {second} {to}"/>"#));
    }
    lines.extend(
        picture
            .frames
            .iter()
            .enumerate()
            .map(|(index, frame)| world(index, names, frame, index == root.index())),
    );
    lines.join("\n") + "\n</svg>\n"
}

fn world(index: usize, names: &WorldNames, frame: &Frame, is_root: bool) -> String {
    let &Frame { centre: (x, y), size: (width, height), .. } = frame;
    let rectangle = |inset: f64| {
        let (width, height) = (width - 2.0 * inset, height - 2.0 * inset);
        let (left, top, radius) = (x - width / 2.0, -y - height / 2.0, 6.0 - inset);
        format!(
            r#"<rect x="{left:.1}" y="{top:.1}"
  width="{width:.1}" height="{height:.1}" rx="{radius}"/>"#
        )
    };
    let (atoms, atoms_class) = match &frame.inside {
        Inside::Atoms(rows) => (rows.iter().map(|row| row.join(", ")).collect(), "atoms"),
        Inside::Dots => (vec!["…".into()], "atoms"),
        Inside::Bottom => (vec!["⊥".into()], "fallible"),
    };
    let mut out = format!(r#"<g class="world" id="w{index}">{}"#, rectangle(0.0));
    if frame.inside == Inside::Bottom {
        out += &rectangle(0.0).replacen("<rect", SHADED, 1);
    }
    if is_root {
        out += &rectangle(2.0);
    }
    for (row, text) in [names.plain(index)].iter().chain(&atoms).enumerate() {
        let baseline = -y + 3.0 + ROW_HEIGHT * (row as f64 - atoms.len() as f64 / 2.0);
        let class = if row == 0 { "name" } else { atoms_class };
        out += &format!(
            r#"<text class="{class}" x="{x:.1}" y="{baseline:.1}">{}</text>"#,
            escaped(text)
        );
    }
    out + "</g>"
}
