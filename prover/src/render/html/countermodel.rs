//! A countermodel in HTML: its picture, what its worlds force, and why the claim fails.

use fik_certs::Claim;
use fik_certs::logics::Countermodel;

use super::markup::markup;
use crate::logic::forcing;
use crate::render::escape::escaped;
use crate::render::model::access::Access;
use crate::render::model::picture::{Inside, Picture};
use crate::render::model::reason::Reason;
use crate::render::model::text::{because, turnstile};
use crate::render::model::{atom_names, fallible_caption, forcing_table, svg};
use crate::render::names::WorldNames;
use crate::render::tokens::{Speller, Token};
use crate::render::{Rendered, Style};
use crate::report::Exhibit;

pub fn countermodel(exhibit: &Exhibit, model: &Countermodel, style: Style) -> Rendered {
    let claim = &exhibit.claim;
    let (speller, names) = (Speller::new(claim.formulas()), WorldNames::apart_from(claim));
    Figure { claim, speller, names, style }.model(exhibit, model)
}

struct Figure<'a> {
    claim: &'a Claim,
    speller: Speller<'a>,
    names: WorldNames,
    style: Style,
}

impl Figure<'_> {
    fn markup(&self, tokens: &[Token]) -> String {
        markup(tokens, self.style.charset)
    }

    fn model(&self, exhibit: &Exhibit, countermodel: &Countermodel) -> Rendered {
        let model = &countermodel.model;
        let access = Access::of(exhibit, model);
        let picture = Picture::of(self.claim, countermodel, &access)?;
        let drawing = svg::drawing(&picture, model.root, &self.names);
        let mut out = format!("<div class=\"model\">\n<figure>\n{drawing}");
        out += &format!(
            "<figcaption>Solid arrows give ≤, by reflexive and transitive closure. Dashed \
                arrows {}. Each world lists its true atoms. The root has a double border.",
            access.caption("R")
        );
        out += &fallible_caption(countermodel, "⊥");
        out += &exhibit.frame_caption();
        for (index, _) in
            picture.frames.iter().enumerate().filter(|(_, frame)| frame.inside == Inside::Dots)
        {
            let atoms = atom_names(self.claim, &model.worlds[index]).join(", ");
            out += &format!("<br>True at {}: {}.", self.names.plain(index), escaped(&atoms));
        }
        out += "</figcaption>\n</figure>\n<div class=\"choices\">\n\
                <p>Choose a subformula to see where it is forced.</p>\n";
        let table = forcing_table(exhibit, countermodel)?;
        for (formula, forced) in table.iter().rev() {
            let forcing = forcing::worlds(model).filter(|w| forced[w.index()]);
            let ids: Vec<String> = forcing.map(|world| format!("w{world}")).collect();
            let text = self.markup(&self.speller.formula(*formula));
            out += &format!(
                "<button aria-pressed=\"false\" data-worlds=\"{}\">{text}</button>\n",
                ids.join(" ")
            );
        }
        out += "</div>\n</div>\n";
        out += &self.reason(exhibit, countermodel);
        if self.style.table {
            let heading = |world| format!("<th>{}</th>", self.names.plain(world));
            let names: String = forcing::worlds(model).map(heading).collect();
            out += &format!("<h2>Forcing</h2>\n<table>\n<tr><th></th>{names}</tr>\n");
            for (formula, forced) in &table {
                let cells: String = forced
                    .iter()
                    .map(|&yes| if yes { "<td>+</td>" } else { "<td>−</td>" })
                    .collect();
                out += &format!(
                    "<tr><th>{}</th>{cells}</tr>\n",
                    self.markup(&self.speller.formula(*formula))
                );
            }
            out += "</table>\n";
        }
        Ok(out)
    }

    fn reason(&self, exhibit: &Exhibit, model: &Countermodel) -> String {
        let (reason, charset) = (Reason::shown(exhibit, model), self.style.charset);
        let mut out = String::from(if exhibit.rejection.is_none() {
            "<h2>Why the claim fails</h2>\n"
        } else {
            ""
        });
        for line in &reason.lines {
            out += &format!(
                "<p class=\"reason\" style=\"margin-left:{}em\">{} {} {}<span>{}</span></p>\n",
                line.depth.min(20),
                self.names.plain(line.world),
                turnstile(line.forced, charset),
                self.markup(&line.subject.tokens(self.claim, &self.speller)),
                escaped(&because(line, &|world| self.names.plain(world), charset)),
            );
        }
        out + if reason.is_cut_short {
            "<p>The reason is too long to give in full.</p>\n"
        } else {
            ""
        }
    }
}
