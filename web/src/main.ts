/** The page: its modes, and the moves between their states. */

import "../../prover/src/render/html/evidence.js";

import { BLANK, type Mode, MODES, type State, withinMode } from "./address.ts";
import { derive, leaveDerive } from "./by-hand.ts";
import { compare, leaveCompare, onChoice } from "./compare.ts";
import { copier } from "./copy.ts";
import { decide, leaveDecide } from "./decide.ts";
import { find } from "./dom.ts";
import { entered, fill, onSubmit } from "./form.ts";
import { current, link, push } from "./history.ts";
import { leaveReferee, referee, takeFiles } from "./referee.ts";
import { showReference } from "./reference.ts";

const PANELS: Record<Mode, { enter: (state: State) => Promise<void>; leave: () => void }> = {
  decide: { enter: decide, leave: leaveDecide },
  compare: { enter: compare, leave: leaveCompare },
  derive: { enter: derive, leave: leaveDerive },
  referee: { enter: referee, leave: leaveReferee },
};

const title = document.title;

/** Each mode has a logic and options of its own, as they were last left. */
const left = new Map<Mode, State>();

/** All modes share these, but for the referee's: a claim to decide is not a claim to expect. */
let shared = { claim: "", macros: "" };

function remember(state: State): void {
  left.set(state.mode, { ...state, steps: "" });
  if (state.mode !== "referee") shared = { claim: state.claim, macros: state.macros };
}

function show(state: State): void {
  document.title = state.claim.trim() === "" ? title : `${state.claim.slice(0, 80)} · fik`;
  find("#examples", HTMLElement).hidden = state.mode === "referee";
  find("#drop", HTMLElement).hidden = state.mode !== "referee";
  remember(state);
  fill(state);
  for (const mode of MODES) {
    find(`#${mode}`, HTMLElement).hidden = mode !== state.mode;
    find(`nav [value=${mode}]`, HTMLElement).ariaPressed = String(mode === state.mode);
    if (mode !== state.mode) PANELS[mode].leave();
  }
  void PANELS[state.mode].enter(state);
}

function visit(state: State): void {
  push(state);
  show(state);
}

function switchTo(mode: Mode, changes: Partial<State> = {}): void {
  remember(entered());
  const carried = mode === "referee" ? {} : shared;
  visit(withinMode({ ...BLANK, ...left.get(mode), ...carried, ...changes, mode }));
}

for (const mode of MODES) {
  find(`nav [value=${mode}]`, HTMLElement).addEventListener("click", () => {
    switchTo(mode);
  });
}
for (const example of document.querySelectorAll("#examples button")) {
  example.addEventListener("click", () => {
    visit({ ...entered(), claim: find(".math", HTMLElement, example).textContent });
    find("#go", HTMLElement).focus();
    scrollTo(0, 0);
  });
}
// A link to a lemma must not replace the claim in the address.
document.addEventListener("click", (event) => {
  const lemma = event.target instanceof Element && event.target.closest(".evidence a");
  if (!(lemma instanceof HTMLAnchorElement)) return;
  event.preventDefault();
  lemma.closest(".evidence")?.querySelector(lemma.hash)?.scrollIntoView();
});
onSubmit(() => {
  visit(entered());
});
onChoice((logic) => {
  visit({ ...entered(), logic });
});
takeFiles(
  () => {
    switchTo("referee");
  },
  (work) => {
    switchTo("derive", { ...work, macros: "" });
  },
);
find("#rules", HTMLElement).addEventListener("click", () => void showReference(entered().logic));
find("#rules", HTMLElement).after(copier("Copy link", link));
addEventListener("popstate", () => {
  show(current());
});
show(current());
