/** Evidence that is drawn at once, or behind a button. */

import { whileBusy } from "./busy.ts";
import { button, make } from "./dom.ts";
import { Engine, STOPPED } from "./engine.ts";
import { pour } from "./pour.ts";
import { treeOrOutline } from "./proof.ts";
import type { Bytes, Drawing, Question, Shown, Verdict } from "./protocol.ts";
import { failureView } from "./remarks.ts";
import { workbench } from "./workbench.ts";

const engine = new Engine();

export function evidence({ word, shown }: Verdict, certificate: Bytes, question: Question): Node[] {
  if (!shown) return [];
  if (shown.evidence) return [drawingView(shown.evidence, shown, certificate, question)];
  const place = make("div", { tabindex: "-1" });
  const draw = async (): Promise<void> => {
    const work = engine.ask({ ask: "draw", question }, certificate);
    const outcome = await whileBusy(place, engine, "Drawing", work);
    if ("reply" in outcome) {
      place.replaceChildren(drawingView(outcome.reply, shown, certificate, question));
    } else if (outcome.failure !== STOPPED) {
      place.replaceChildren(failureView(outcome.failure));
    }
    if (document.activeElement === document.body) place.focus({ preventScroll: true });
  };
  const label = word === "REJECTED" ? "Show the evidence at fault" : "Show the evidence";
  place.append(button(label, () => void draw()));
  return [place];
}

function drawingView(drawing: Drawing, shown: Shown, certificate: Bytes, question: Question): Node {
  const { markup, tree, calculus, board } = drawing;
  const body = make("div");
  void pour(body, markup);
  if (board) {
    const source = { certificate, sha256: shown.sha256, question };
    return make("div", {}, ...workbench(drawing, board, body, source));
  }
  const attributes = { "data-logic": shown.logic, "data-calculus": calculus ?? "" };
  return make("div", attributes, ...(tree ? treeOrOutline(tree, body) : [body]));
}
