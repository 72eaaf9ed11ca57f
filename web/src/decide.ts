/** Deciding a claim. */

import type { State } from "./address.ts";
import { answerView } from "./answer.ts";
import { whileBusy } from "./busy.ts";
import { find, make } from "./dom.ts";
import { Engine } from "./engine.ts";
import { question } from "./question.ts";

const panel = find("#decide", HTMLElement);
const engine = new Engine();
let latest: State | undefined;

export async function decide(state: State): Promise<void> {
  leaveDecide();
  latest = state;
  if (state.claim.trim() === "") return;
  const asked = question(state);
  const work = engine.ask({ ask: "decide", question: asked });
  const outcome = await whileBusy(panel, engine, "Searching", work);
  if (latest === state) show(...answerView(outcome, asked));
}

export function leaveDecide(): void {
  latest = undefined;
  engine.stop();
  show();
}

/** Scripts read `#verdict` and `#sha256`, so both are always there, if only empty. */
function show(...parts: Node[]): void {
  panel.replaceChildren(...parts);
  for (const [id, selector] of Object.entries({ verdict: ".word", sha256: ".sha256" })) {
    const holder = panel.querySelector(selector) ?? panel.appendChild(make("span", { hidden: "" }));
    holder.id = id;
  }
}
