//! Evidence as JSON, with every sequent whole and every lemma unfolded.

use fik_certs::text::sequent_text;
use fik_certs::{Claim, Derivation, Evidence, Model, WorldId, limits};
use serde_json::json;

use crate::budget::Budget;
use crate::evidence::inline;
use crate::logic::forcing;
use crate::render::model::atom_names;
use crate::render::nested;
use crate::render::tree::Room;
use crate::render::{RenderError, Rendered, at_most};

const ROOM: Room = Room { steps: 1_000_000, characters: limits::TEXT_BYTES };

/// Unfolding also copies blocks, of which an export of the largest size has fewer than this.
const UNFOLDING_WORK: u64 = 1 << 24;

/// The evidence must have no open branch. The result is no larger than an import may be.
pub fn json(claim: &Claim, evidence: &Evidence) -> Rendered {
    let body = match evidence {
        Evidence::Derivation(steps) => derivation(claim, steps)?,
        Evidence::Countermodel(model) => countermodel(claim, model)?,
    };
    let text = format!("{{\n  \"claim\": {},\n{body}\n}}\n", json!(claim.to_string()));
    at_most(text.len(), limits::TEXT_BYTES, "bytes").map(|()| text)
}

fn derivation(claim: &Claim, derivation: &Derivation) -> Rendered {
    let size = usize::try_from(inline::unfolded_size(derivation)).unwrap_or(usize::MAX);
    at_most(size, ROOM.steps, "steps, once lemmas are unfolded")?;
    let budget = Budget::default();
    let Ok(Some(plain)) = budget
        .within(UNFOLDING_WORK, || inline::unfold(claim.sequent(), derivation.clone(), &budget))
    else {
        return Err(RenderError::TooLarge(limits::TEXT_BYTES, "bytes"));
    };
    let lines = nested::trees(claim, &plain, &ROOM)?.swap_remove(0).lines.into_iter().map(|line| {
        let sequent = json!(sequent_text(claim.formulas(), &line.sequent));
        let rule = line.step.map_or("", |step| step.rule.name());
        format!(
            r#"    {{"sequent": {sequent}, "rule": "{rule}", "premises": {:?}}}"#,
            &line.premises[..]
        )
    });
    Ok(format!(
        "  \"calculus\": \"{}\",\n  \"steps\": [\n{}\n  ]",
        plain.calculus,
        lines.collect::<Vec<_>>().join(",\n")
    ))
}

/// Names of worlds and of atoms have their own places in JSON, so they cannot be confused.
fn world_name(world: WorldId) -> String {
    format!("w{world}")
}

fn countermodel(claim: &Claim, model: &Model) -> Rendered {
    let mut worlds = Vec::new();
    let mut length = 0;
    for (world, id) in model.worlds.iter().zip(forcing::worlds(model)) {
        let entry = format!(r#""{}": {}"#, world_name(id), json!(atom_names(claim, world)));
        length += entry.len();
        at_most(length, limits::TEXT_BYTES, "bytes")?;
        worlds.push(entry);
    }
    at_most(forcing::size(model) * r#"["w","w"]"#.len(), limits::TEXT_BYTES, "bytes")?;
    let pair =
        |(x, y): (WorldId, WorldId)| format!(r#"["{}", "{}"]"#, world_name(x), world_name(y));
    Ok(format!(
        r#"  "countermodel": {{
    "root": "{}",
    "worlds": {{{}}},
    "order": [{}],
    "access": [{}]
  }}"#,
        world_name(model.root),
        worlds.join(", "),
        forcing::order(model).map(pair).collect::<Vec<_>>().join(", "),
        forcing::access(model).map(pair).collect::<Vec<_>>().join(", "),
    ))
}
