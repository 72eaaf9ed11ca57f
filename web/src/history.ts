/** The browser's history. An entry holds the whole state, and its address what may be shared. */

import { BLANK, format, parse, type State, withinMode } from "./address.ts";
import { find } from "./dom.ts";
import { Engine } from "./engine.ts";
import { question } from "./question.ts";

/** Browsers refuse much longer addresses. */
const LONGEST_ADDRESS = 500_000;

const engine = new Engine();
let amending = Promise.resolve();

export function current(): State {
  const held = history.state as Partial<State> | null;
  return withinMode(held ? { ...BLANK, ...held } : parse(location.hash));
}

/** Makes an entry, unless the present one has this state. */
export function push(state: State): void {
  if (format(state) !== format(current())) history.pushState(state, "", "#");
  amend(state);
}

/** Changes the present entry. Its address gets only the macros that the claim uses. */
export function amend(state: State): void {
  const write = (shared: State): void => {
    const address = format(shared);
    find("#unshared", HTMLElement).hidden = address.length <= LONGEST_ADDRESS;
    history.replaceState(state, "", address.length <= LONGEST_ADDRESS ? address : "#");
  };
  // Without its macros, a claim could be read as another.
  const isPlain = state.macros.trim() === "";
  write(isPlain ? state : { ...state, claim: "", macros: "" });
  if (isPlain) return;
  amending = engine.ask({ ask: "link", question: question(state) }).then((outcome) => {
    const isCurrent = format(state) === format(current());
    if (isCurrent && "reply" in outcome) write({ ...state, ...outcome.reply });
  });
}

export async function link(): Promise<string> {
  await amending;
  return location.href;
}
