/** One claim in every logic that has a name, on the diagrams of their inclusions. */

import { format, type State } from "./address.ts";
import { answerView } from "./answer.ts";
import { diagrams } from "./atlas.ts";
import { whileBusy } from "./busy.ts";
import { diagramView, type Marker } from "./diagram.ts";
import { find } from "./dom.ts";
import { Engine, STOPPED } from "./engine.ts";
import type { Outcome, Question, Verdict } from "./protocol.ts";
import { question } from "./question.ts";

/** A search may never end. Each logic gets the first time, and those that are left the second. */
const ROUNDS_IN_SECONDS = [1, 10];

interface Survey {
  key: string;
  markers: Marker[];
  answers: Map<string, Outcome<Verdict>>;
}

const board = find("#diagrams", HTMLElement);
const progress = find("#progress", HTMLElement);
const opened = find("#opened", HTMLElement);
const [surveyor, opener] = [new Engine(), new Engine()];
let survey: Survey | undefined;
let latest: State | undefined;
let choose: (logic: string) => void;

export function onChoice(chosen: (logic: string) => void): void {
  choose = chosen;
}

/** The state's logic, if it has one, is that whose evidence is open. */
export async function compare(state: State): Promise<void> {
  latest = state;
  opener.stop();
  opened.replaceChildren();
  const all = await diagrams;
  if (latest !== state) return;
  const [asked, key] = [question(state), format({ ...state, logic: "" })];
  if (survey?.key !== key) {
    leaveCompare();
    latest = state;
    if (state.claim.trim() === "") return;
    const views = all.map((diagram) => diagramView(diagram, choose));
    board.replaceChildren(...views.map(({ view }) => view));
    survey = { key, markers: views.flatMap(({ markers }) => markers), answers: new Map() };
    void decideAll(survey, asked);
  }
  const own = survey;
  for (const { name, control } of own.markers) control.ariaPressed = String(name === state.logic);
  if (state.logic === "") return;
  const outcome =
    own.answers.get(state.logic) ??
    (await whileBusy(opened, opener, "Searching", opener.ask({ ask: "decide", question: asked })));
  if (latest !== state) return;
  if ("reply" in outcome) record(own, state.logic, outcome);
  opened.replaceChildren(...answerView(outcome, asked));
  opened.firstElementChild?.scrollIntoView({ block: "nearest" });
}

export function leaveCompare(): void {
  [survey, latest] = [undefined, undefined];
  surveyor.stop();
  opener.stop();
  for (const part of [board, progress, opened]) part.replaceChildren();
}

async function decideAll(own: Survey, asked: Question): Promise<void> {
  const names = [...new Set(own.markers.map(({ name }) => name))];
  progress.textContent = "Deciding…";
  for (const seconds of ROUNDS_IN_SECONDS) {
    for (const logic of names) {
      if (own.answers.has(logic)) continue;
      // A worker that was stopped starts again here, and not in the next logic's time.
      await surveyor.ask({ ask: "reference", question: { ...asked, logic } });
      if (own !== survey) return;
      const limit = setTimeout(() => {
        surveyor.stop();
      }, 1000 * seconds);
      const outcome = await surveyor.ask({ ask: "decide", question: { ...asked, logic } });
      clearTimeout(limit);
      if (own !== survey) return;
      if ("reply" in outcome || outcome.failure !== STOPPED) record(own, logic, outcome);
      else if (!own.answers.has(logic)) mark(own, logic, "unknown");
    }
  }
  const outcomes = names.map((name) => own.answers.get(name));
  if (outcomes.every((it) => it && "failure" in it && !it.failure.unfinished)) {
    board.replaceChildren();
    progress.textContent = "Nothing was decided: see the error above.";
    return;
  }
  const words = outcomes.map(wordOf);
  const counts = ["proved", "refuted", "unknown"].map(
    (word) => `${word} in ${words.filter((other) => other === word).length}`,
  );
  progress.textContent = `Of ${names.length} logics: ${counts.join(", ")}.`;
  if (words.includes("unknown")) progress.append(" Click an unknown one to search on, or see why.");
}

function wordOf(outcome: Outcome<Verdict> | undefined): string {
  return outcome && "reply" in outcome ? outcome.reply.word.toLowerCase() : "unknown";
}

function record(own: Survey, logic: string, outcome: Outcome<Verdict>): void {
  own.answers.set(logic, outcome);
  mark(own, logic, wordOf(outcome));
}

function mark({ markers }: Survey, logic: string, word: string): void {
  for (const marker of markers) if (marker.name === logic) marker.mark(word);
}
