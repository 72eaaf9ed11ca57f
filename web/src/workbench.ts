/** Working with a countermodel: asking where a formula is forced, and editing it. */

import { button, make } from "./dom.ts";
import { editor, MOST_WORLDS } from "./editor.ts";
import { Engine } from "./engine.ts";
import { keep, kept } from "./kept.ts";
import { pour } from "./pour.ts";
import type { Board, Bytes, Drawing, Question, Sketch } from "./protocol.ts";
import { failureView } from "./remarks.ts";
import { heading, ownHeading, particulars } from "./verdict.ts";

export interface Source {
  certificate: Bytes;
  sha256: string;
  question: Question;
}

const engine = new Engine();

/** `picture` holds the drawing, which follows the edits. */
export function workbench(
  { markup }: Drawing,
  original: Board,
  picture: HTMLElement,
  { certificate, sha256, question }: Source,
): HTMLElement[] {
  let { sketch } = original;
  let edits = 0;
  const { view: probeView, refresh } = probe(picture, original.stem, question, () => sketch);
  const [controls, result] = [make("div"), make("div", { class: "edited", role: "status" })];

  const judge = async (): Promise<void> => {
    const own = ++edits;
    keep(sha256, JSON.stringify(sketch));
    const outcome = await engine.ask({ ask: "judge", question, sketch }, certificate);
    if (own !== edits) return;
    if ("failure" in outcome) {
      result.replaceChildren(failureView(outcome.failure));
      picture.replaceChildren();
      return;
    }
    const { verdict, refutes, markup: drawn } = outcome.reply;
    const root = refutes ? "its root still fails the claim" : "its root forces the claim";
    const title = verdict.shown
      ? ownHeading(verdict, ", by the edited model")
      : heading(verdict.word, `the edited model is no countermodel; ${root}`);
    const parts = particulars(verdict, outcome.file, question);
    result.replaceChildren(make("div", { class: "card" }, title, ...parts));
    if (await pour(picture, drawn)) await refresh();
  };
  const begin = (text: string): void => {
    sketch = JSON.parse(text) as Sketch;
    const view = editor({ ...original, sketch }, () => void judge());
    const reset = button("Discard the edits", () => {
      begin(JSON.stringify(original.sketch));
      edit.focus();
    });
    view.querySelector(".row > button")?.after(reset);
    controls.replaceChildren(view);
  };
  const edit = button("Edit this model", () => {
    const opens = edit.ariaExpanded !== "true";
    edit.ariaExpanded = String(opens);
    if (opens) {
      begin(kept(sha256) ?? JSON.stringify(original.sketch));
      return;
    }
    [sketch, edits] = [original.sketch, edits + 1];
    controls.replaceChildren();
    result.replaceChildren();
    void pour(picture, markup).then(refresh);
  });
  edit.ariaExpanded = "false";
  const isSmall = sketch.worlds.length <= MOST_WORLDS && original.atoms.length <= 4 * MOST_WORLDS;
  const limit = make("span", {}, "It is too large to edit here; save it as JSON.");
  return [
    make("div", { class: "row" }, isSmall ? edit : limit, probeView),
    controls,
    result,
    picture,
  ];
}

/** A field for a formula. The worlds that force it are named, and light up. */
function probe(
  picture: HTMLElement,
  stem: string,
  question: Question,
  sketch: () => Sketch,
): { view: HTMLElement; refresh: () => Promise<void> } {
  const field = make("input", {
    autocapitalize: "off",
    spellcheck: "false",
    placeholder: "□p ∨ q",
  });
  const answer = make("div", { role: "status" });
  const refresh = async (): Promise<void> => {
    const claim = field.value.toWellFormed();
    const asked = { ask: "force", question: { ...question, claim }, sketch: sketch() } as const;
    const outcome = claim.trim() === "" ? null : await engine.ask(asked);
    if (claim !== field.value.toWellFormed()) return;
    const worlds = outcome && "reply" in outcome ? outcome.reply : [];
    const names = worlds.map((index) => `${stem}${index}`).join(", ") || "no world";
    if (outcome === null) answer.replaceChildren();
    else
      answer.replaceChildren(
        "reply" in outcome ? `Forced at ${names}.` : failureView(outcome.failure),
      );
    const lit = new Set(worlds.map((index) => `w${index}`));
    for (const world of picture.querySelectorAll(".world")) {
      world.classList.toggle("lit", lit.has(world.id));
    }
    for (const choice of picture.querySelectorAll("[aria-pressed=true]"))
      choice.ariaPressed = "false";
  };
  field.addEventListener("input", () => void refresh());
  const label = make("label", {}, "Which worlds force ", field);
  return { view: make("div", { class: "row probe" }, label, answer), refresh };
}
