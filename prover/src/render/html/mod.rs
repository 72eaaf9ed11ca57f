//! Evidence as one page that needs nothing else.
//!
//! The prover's web page shows the same markup, with the same `evidence.css` and `evidence.js`.

mod countermodel;
pub mod derivation;
pub mod markup;

use markup::statement;

use super::escape::escaped;
use super::figure::Figure;
use super::{Rendered, Style};
use crate::report::Exhibit;

pub fn page(exhibit: &Exhibit, style: Style) -> Rendered {
    let Exhibit { claim, summary, sha256, .. } = exhibit;
    let (statement, body) = (statement(claim, style.charset), evidence(exhibit, style)?);
    let heading = match &exhibit.rejection {
        Some(reason) => format!("{}: {}", exhibit.verdict(), escaped(reason)),
        None => exhibit.title(),
    };
    let logic = exhibit.logic_in_words().map(|words| format!("<p>The logic is {words}.</p>\n"));
    let verdict = exhibit.verdict_in_logic();
    Ok(format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{page_sheet}{evidence_sheet}{logics_sheet}</style>
</head>
<body>
<h1>{heading}</h1>
<p class="claim">{statement}</p>
{logic}<p class="about">{summary}. Certificate SHA-256: <code>{sha256}</code></p>
{body}<script>
{script}</script>
</body>
</html>
"#,
        title = escaped(&format!("{verdict}: {claim:.100}")),
        logic = logic.unwrap_or_default(),
        page_sheet = include_str!("page.css"),
        evidence_sheet = include_str!("evidence.css"),
        logics_sheet = exhibit.other_logic().map_or("", |_| include_str!("logics.css")),
        script = include_str!("evidence.js"),
    ))
}

pub fn evidence(exhibit: &Exhibit, style: Style) -> Rendered {
    let body = match Figure::of(exhibit, &derivation::ROOM, style)? {
        Figure::Trees { trees, key } => {
            derivation::derivation(exhibit.claim.formulas(), &trees, &key, style)?
        }
        Figure::Model(model) => countermodel::countermodel(exhibit, model, style)?,
    };
    Ok(format!("<div class=\"evidence\">\n{body}</div>\n"))
}
