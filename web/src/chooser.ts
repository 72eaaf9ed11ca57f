/** Asking which step a click meant, where it can mean several. */

import { button, make, math } from "./dom.ts";
import type { Choice, Step } from "./protocol.ts";

export type Chosen = (step: Step, omit: number[]) => void;

export function needsAsking(choices: Choice[]): boolean {
  return choices.length > 1 || choices.some((choice) => choice.copies.length > 1);
}

/** `goal` holds the blocks, which light up to tell equal ones apart. */
export function chooser(
  goal: Element,
  choices: Choice[],
  chosen: Chosen,
  cancelled: () => void,
): HTMLElement {
  const light = (ids: number[]): void => {
    for (const block of goal.querySelectorAll<HTMLElement>("[data-block]")) {
      block.classList.toggle("meant", ids.includes(Number(block.dataset["block"])));
    }
  };
  const rows = choices.map((choice) => {
    const row = choiceRow(choice, chosen);
    for (const type of ["focusin", "pointerenter"]) {
      row.addEventListener(type, () => {
        light(choice.blocks.map(([id]) => id));
      });
    }
    return row;
  });
  const cancel = (): void => {
    light([]);
    view.remove();
    cancelled();
  };
  const attributes = { class: "chooser", role: "group", "aria-label": "Which step?" };
  const view = make("div", attributes, ...rows, button("Cancel", cancel, "quiet"));
  view.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") cancel();
  });
  return view;
}

function choiceRow({ step, rule, blocks, copies }: Choice, chosen: Chosen): HTMLElement {
  const ticks = copies.map(() => make("input", { type: "checkbox", checked: "" }));
  const apply = button(make("b", {}, rule), () => {
    const omit = ticks.flatMap((tick, place) => (tick.checked ? [] : [place]));
    chosen(step, omit);
  });
  const targets = blocks.map(([, block]) => math(block));
  const target = targets.pop();
  const sources = copies.length === 1 ? copies.map(math) : targets;
  for (const source of sources) apply.append(" ", source);
  if (target) apply.append(" into ", target);

  const row = make("div", { class: "row" }, apply);
  if (copies.length > 1) {
    const labels = copies.map((formula, at) => make("label", {}, ticks[at], " ", math(formula)));
    row.append(make("span", {}, "copying"), ...labels);
    const refresh = (): void => {
      apply.disabled = !ticks.some((tick) => tick.checked);
    };
    row.addEventListener("change", refresh);
    refresh();
  }
  return row;
}
