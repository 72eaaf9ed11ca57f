/** The input line, its signs and its options, and the echo of the claim as it is read. */

import {
  BLANK,
  calculusNamed,
  FIELDS,
  format,
  type Mode,
  type State,
  withinMode,
} from "./address.ts";
import { find, make, math } from "./dom.ts";
import { Engine } from "./engine.ts";
import { onPick, pickedLogic, pickLogic } from "./picker.ts";
import { optionNames, question } from "./question.ts";
import { failureView, noteView } from "./remarks.ts";
import { typeSign } from "./signs.ts";

const WORDS: Record<Mode, [label: string, submit: string]> = {
  decide: ["A formula or a sequent", "Decide"],
  compare: ["A formula or a sequent", "Compare"],
  derive: ["The formula or sequent to derive, in FIK", "Start"],
  referee: ["The claim that you expect, if any", "Check"],
};

const form = find("form", HTMLFormElement);
const claim = find("#claim", HTMLTextAreaElement);
const macros = find("#macros", HTMLTextAreaElement);
const smallest = find("#smallest", HTMLInputElement);
const calculus = find("#calculus", HTMLSelectElement);
const conditions = [...form.querySelectorAll<HTMLInputElement>("[name=frame]")];
const echo = find("#echo", HTMLElement);
const engine = new Engine();
/** The state that the panel below answers. */
let shown = BLANK;
let keystrokes = 0;

export function entered(mode = shown.mode): State {
  return withinMode({
    mode,
    steps: "",
    logic: pickedLogic(),
    claim: claim.value,
    macros: macros.value,
    calculus: calculusNamed(calculus.value),
    smallest: smallest.checked,
    frame: conditions.filter((box) => box.checked).map((box) => box.value),
  });
}

export function fill(state: State): void {
  const { mode } = state;
  for (const part of form.querySelectorAll<HTMLElement>("[data-field]")) {
    part.hidden = !FIELDS[mode].some((field) => field === part.dataset["field"]);
  }
  pickLogic(state.logic, mode);
  [find("#prompt", HTMLElement).textContent, find("#go", HTMLElement).textContent] = WORDS[mode];
  find("#stale b", HTMLElement).textContent = WORDS[mode][1];
  if (claim.value !== state.claim) claim.value = state.claim;
  if (macros.value !== state.macros) macros.value = state.macros;
  calculus.value = state.calculus;
  smallest.checked = state.smallest;
  for (const box of conditions) box.checked = state.frame.includes(box.value);
  // The fields may spell the state in their own way.
  shown = entered(mode);
  void refresh();
}

export function onSubmit(submitted: () => void): void {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submitted();
  });
  find("#options", HTMLElement).addEventListener("change", submitted);
  onPick(submitted);
}

form.addEventListener("input", () => void refresh());
addEventListener("resize", fitToText);

claim.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  form.requestSubmit();
});

for (const sign of form.querySelectorAll<HTMLButtonElement>("#signs button")) {
  sign.addEventListener("click", () => {
    typeSign(claim, sign.value);
  });
}

async function refresh(): Promise<void> {
  const [state, own] = [entered(), ++keystrokes];
  fitToText();
  find("#active", HTMLElement).textContent = optionNames(state).join(", ");
  const hasAnswer = shown.claim.trim() !== "" || shown.mode === "referee";
  const isStale = hasAnswer && format(state) !== format(shown);
  find("#stale", HTMLElement).hidden = !isStale;
  find("main", HTMLElement).classList.toggle("stale", isStale);
  const isBlank = state.claim.trim() === "";
  const outcome = isBlank ? null : await engine.ask({ ask: "read", question: question(state) });
  if (own !== keystrokes) return;
  claim.ariaInvalid = String(outcome !== null && "failure" in outcome);
  if (outcome === null) {
    echo.replaceChildren();
  } else if ("failure" in outcome) {
    echo.replaceChildren(failureView(outcome.failure));
  } else {
    const { markup, notes } = outcome.reply;
    const reading = make("p", { class: "reading" }, make("span", {}, "Read as "), math(markup));
    echo.replaceChildren(reading, ...notes.map(noteView));
  }
}

function fitToText(): void {
  claim.style.height = "auto";
  claim.style.height = `${claim.scrollHeight + claim.offsetHeight - claim.clientHeight}px`;
}
