/** What came of deciding a claim. */

import { make } from "./dom.ts";
import { evidence } from "./evidence.ts";
import type { Outcome, Question, Verdict } from "./protocol.ts";
import { failureView } from "./remarks.ts";
import { ownHeading, particulars, unknownHeading } from "./verdict.ts";

export function answerView(outcome: Outcome<Verdict>, asked: Question): Node[] {
  if ("reply" in outcome) {
    const { reply, file } = outcome;
    const title = reply.shown ? [ownHeading(reply)] : unknownHeading(asked);
    return [card(...title, ...particulars(reply, file, asked)), ...evidence(reply, file, asked)];
  }
  const { failure } = outcome;
  if (failure.unfinished) return [card(...unknownHeading(asked), failureView(failure))];
  if (!failure.excerpt) return [card(failureView(failure))];
  // The error stands under the input already.
  return [
    make("p", { class: "note", role: "status" }, "Nothing was decided: see the error above."),
  ];
}

function card(...parts: Node[]): HTMLElement {
  return make("div", { class: "card", role: "status" }, ...parts);
}
