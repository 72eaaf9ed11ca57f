//! Evidence as JSON, with every sequent whole. The lemmas of C_FIK and CC_FIK are unfolded.

use fik_certs::logics::labelled::{self, Step};
use fik_certs::logics::{Countermodel, Evidence, Logic};
use fik_certs::text::sequent_text;
use fik_certs::{Claim, Derivation, WorldId, limits};
use serde_json::json;

use crate::budget::Budget;
use crate::evidence::inline;
use crate::logic::forcing;
use crate::logic::labelled::labels_of;
use crate::render::model::atom_names;
use crate::render::tokens::Speller;
use crate::render::tree::{Room, Tree};
use crate::render::{self, RenderError, Rendered, at_most, nested};
use crate::report::Exhibit;

const ROOM: Room = Room { steps: 1_000_000, characters: limits::TEXT_BYTES };

/// Unfolding also copies blocks, of which an export of the largest size has fewer than this.
const UNFOLDING_WORK: u64 = 1 << 24;

/// The evidence must have no open branch. The result is no larger than an import may be.
pub fn json(exhibit: &Exhibit) -> Rendered {
    let claim = &exhibit.claim;
    let body = match &exhibit.evidence {
        Evidence::Nested(steps) => derivation(claim, steps)?,
        Evidence::Labelled(steps) => labelled_derivation(claim, exhibit.logic, steps)?,
        Evidence::Countermodel(model) => countermodel(claim, model)?,
        _ => return Err(RenderError::UnknownKind),
    };
    let logic = exhibit.other_logic().map(|logic| format!("  \"logic\": \"{logic}\",\n"));
    let logic = logic.unwrap_or_default();
    let text = format!("{{\n  \"claim\": {},\n{logic}{body}\n}}\n", json!(claim.to_string()));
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
        let rule = line.step.map_or("", |step| step.rule.name());
        step(&sequent_text(claim.formulas(), &line.sequent), rule, &line.premises, "")
    });
    Ok(steps(&plain.calculus.to_string(), &lines.collect::<Vec<_>>()))
}

/// The steps of the claim, and then those of each lemma, last first, so that a lemma's first step
/// is a premise of the steps that cite it.
fn labelled_derivation(claim: &Claim, logic: Logic, derivation: &labelled::Derivation) -> Rendered {
    let trees = render::labelled::trees(claim, logic, derivation, &ROOM, true)?;
    let order = || [0].into_iter().chain((1..trees.len()).rev());
    let (mut starts, mut next) = (vec![0; trees.len()], 0);
    for part in order() {
        (starts[part], next) = (next, next + trees[part].line_count());
    }
    let (speller, mut lines) = (Speller::new(claim.formulas()), Vec::new());
    for part in order() {
        let tree = &trees[part];
        for line in 0..tree.line_count() {
            let sequent =
                render::labelled::sequent_text(&tree.sequent(line), &tree.names, &speller);
            let mut premises: Vec<_> =
                tree.premises(line).iter().map(|n| starts[part] + n).collect();
            let mut rest = String::new();
            if let Some(Step::Lemma(lemma, images)) = tree.step(line) {
                premises.push(starts[1 + lemma.index()]);
                let own = &trees[1 + lemma.index()].names;
                let labels = labels_of(&derivation.lemmas[lemma.index()].facts).into_iter();
                let map = labels.map(|x| {
                    format!(r#""{}": "{}""#, own[x.index()], tree.names[images[x.index()].index()])
                });
                rest = format!(r#", "labels": {{{}}}"#, map.collect::<Vec<_>>().join(", "));
            }
            lines.push(step(&sequent, tree.step(line).map_or("", Step::name), &premises, &rest));
        }
    }
    Ok(steps("labelled", &lines))
}

fn step(sequent: &str, rule: &str, premises: &[usize], rest: &str) -> String {
    let sequent = json!(sequent);
    format!(r#"    {{"sequent": {sequent}, "rule": "{rule}", "premises": {premises:?}{rest}}}"#)
}

fn steps(calculus: &str, lines: &[String]) -> String {
    format!("  \"calculus\": \"{calculus}\",\n  \"steps\": [\n{}\n  ]", lines.join(",\n"))
}

/// Names of worlds and of atoms have their own places in JSON, so they cannot be confused.
fn world_name(world: WorldId) -> String {
    format!("w{world}")
}

fn countermodel(claim: &Claim, countermodel: &Countermodel) -> Rendered {
    let Countermodel { model, fallible, .. } = countermodel;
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
    let fallible: Vec<String> = fallible.iter().copied().map(world_name).collect();
    let fallible = match fallible[..] {
        [] => String::new(),
        _ => format!("\n    \"fallible\": {fallible:?},"),
    };
    Ok(format!(
        r#"  "countermodel": {{
    "root": "{}",
    "worlds": {{{}}},{fallible}
    "order": [{}],
    "access": [{}]
  }}"#,
        world_name(model.root),
        worlds.join(", "),
        forcing::order(model).map(pair).collect::<Vec<_>>().join(", "),
        forcing::access(model).map(pair).collect::<Vec<_>>().join(", "),
    ))
}
