/** Whether each open branch can still be closed. The prover is asked once for each sequent. */

import { BLANK } from "./address.ts";
import { whileBusy } from "./busy.ts";
import { button, make } from "./dom.ts";
import { Engine, STOPPED } from "./engine.ts";
import { evidence } from "./evidence.ts";
import type { Outcome, Question, Verdict } from "./protocol.ts";
import { question } from "./question.ts";
import { failureView } from "./remarks.ts";

const engine = new Engine();
const known = new Map<string, Outcome<Verdict>>();

/** The box under an open branch. It fills itself in. */
export function prospect(sequent: string, finish: () => void): HTMLElement {
  const word = make("span", { class: "outlook" }, "Open.");
  const finisher = button("Finish this branch", finish);
  const box = make("div", { class: "prospect" }, make("p", { class: "row" }, word, finisher));
  const asked = question({ ...BLANK, claim: sequent });
  void verdictOn(asked, box).then((outcome) => {
    if ("failure" in outcome) {
      if (outcome.failure !== STOPPED) box.append(failureView(outcome.failure));
      return;
    }
    const { reply, file } = outcome;
    word.classList.add(reply.word.toLowerCase());
    if (reply.word === "PROVED") {
      word.textContent = "Can be closed.";
    } else if (reply.word === "REFUTED") {
      word.textContent = "Cannot be closed: it has a countermodel.";
      const summary = make("summary", {}, word);
      const dead = make("details", {}, summary);
      const draw = (): void => {
        dead.append(...evidence(reply, file, asked));
      };
      dead.addEventListener("toggle", draw, { once: true });
      const hadFocus = box.contains(document.activeElement);
      box.replaceChildren(dead);
      if (hadFocus) summary.focus();
    } else {
      word.textContent = `Unknown: ${reply.reason ?? ""}.`;
    }
  });
  return box;
}

/** Drops the searches for boxes that are about to go. */
export function stopProspects(): void {
  engine.stop();
}

export function forgetProspects(): void {
  known.clear();
}

async function verdictOn(asked: Question, box: HTMLElement): Promise<Outcome<Verdict>> {
  const outcome =
    known.get(asked.claim) ??
    (await whileBusy(box, engine, "Searching", engine.ask({ ask: "decide", question: asked })));
  if ("reply" in outcome) known.set(asked.claim, outcome);
  return outcome;
}
