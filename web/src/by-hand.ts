/** Deriving by hand. The module applies each rule; the page keeps the drafts, for undoing. */

import type { State } from "./address.ts";
import { fold, folded, offerCuts } from "./branches.ts";
import { whileBusy } from "./busy.ts";
import { type Chosen, chooser, needsAsking } from "./chooser.ts";
import { find, make } from "./dom.ts";
import { save } from "./downloads.ts";
import { fromSteps, START, toFile, toSteps } from "./drafts.ts";
import { Engine, STOPPED } from "./engine.ts";
import { evidence } from "./evidence.ts";
import { amend } from "./history.ts";
import { keep, kept } from "./kept.ts";
import { pour } from "./pour.ts";
import { forgetProspects, prospect, stopProspects } from "./prospects.ts";
import type { Action, Bytes, Draft, Goal, Progress, Question } from "./protocol.ts";
import { question } from "./question.ts";
import { failureView } from "./remarks.ts";
import { ownHeading, particulars } from "./verdict.ts";

/** Every draft of one claim so far, and the place of that on show. */
interface Work {
  drafts: Draft[];
  at: number;
}

const desk = find("#desk", HTMLElement);
const tree = find("#tree", HTMLElement);
const result = find("#result", HTMLElement);
const trouble = find("#trouble", HTMLElement);
const count = find("#count", HTMLElement);
const undo = find("#undo", HTMLButtonElement);
const redo = find("#redo", HTMLButtonElement);
const restart = find("#restart", HTMLButtonElement);
const engine = new Engine();

let latest: State | undefined;
let work: Work = { drafts: [START], at: 0 };
let onShow: Progress | undefined;
const shelf = new Map<string, Work>();

undo.addEventListener("click", () => void go({ ...work, at: work.at - 1 }));
redo.addEventListener("click", () => void go({ ...work, at: work.at + 1 }));
restart.addEventListener("click", () => void go(work, { act: "cut", line: 0 }));
find("#save", HTMLElement).addEventListener("click", () => {
  if (onShow) save("unfinished.json", toFile(onShow.claim, onShow.draft));
});
find("#resume", HTMLElement).addEventListener("click", () => {
  find("#files", HTMLElement).click();
});
document.addEventListener("keydown", ({ key, ctrlKey, metaKey, shiftKey, target }) => {
  const isTyping = target instanceof Element && target.matches("textarea, input");
  if (!(ctrlKey || metaKey) || isTyping || !desk.offsetParent) return;
  if (key.toLowerCase() === "z") (shiftKey ? redo : undo).click();
  else if (key === "y") redo.click();
});
// The second click of a double click would land on whatever the first has made.
for (const type of ["mousedown", "click"] as const) {
  desk.addEventListener(type, ignoreRepeat, { capture: true });
}

function ignoreRepeat(event: MouseEvent): void {
  const mayRepeat = event.target instanceof Element && event.target.closest(".tools, input");
  if (event.detail < 2 || mayRepeat) return;
  event.preventDefault();
  event.stopPropagation();
}

function keyOf({ claim }: State): string {
  return `derive ${claim}`;
}

/** The steps of the state count if it has any, and otherwise those last made for its claim. */
export async function derive(state: State): Promise<void> {
  leaveDerive();
  forgetProspects();
  latest = state;
  if (state.claim.trim() === "") return;
  const earlier = shelf.get(keyOf(state)) ?? { drafts: [START], at: 0 };
  const own = kept(keyOf(state)) ?? "";
  const candidates = [...new Set([state.steps || own, own, ""])];
  for (const steps of candidates) {
    const draft = fromSteps(steps);
    const isNew = steps !== toSteps(earlier.drafts[earlier.at] ?? START);
    const end = draft ? await go(isNew ? extended(earlier, draft) : earlier) : "refused";
    if (end === "refused") continue;
    if (end === "shown" && steps !== candidates[0]) {
      const message = "the saved steps are damaged, or are not for this claim, and were left out";
      trouble.replaceChildren(failureView({ message }));
    }
    return;
  }
}

export function leaveDerive(): void {
  [latest, onShow] = [undefined, undefined];
  engine.stop();
  stopProspects();
  desk.hidden = true;
  for (const part of [tree, result, trouble]) part.replaceChildren();
}

function extended({ drafts, at }: Work, draft: Draft): Work {
  return { drafts: [...drafts.slice(0, at + 1), draft], at: at + 1 };
}

/** Shows a draft, after an action on it. If that fails, all stays as it is. */
async function go(
  from: Work,
  action: Action | null = null,
): Promise<"shown" | "refused" | "given up"> {
  const [draft, state] = [from.drafts[from.at], latest];
  if (!draft || !state) return "given up";
  engine.stop();
  const [asked, hadFocus] = [question(state), desk.contains(document.activeElement)];
  const reply = engine.ask({ ask: "derive", question: asked, draft, action });
  const place = tree.querySelector(`[data-line="${action?.line}"]`)?.closest("div") ?? trouble;
  const outcome = await whileBusy(place, engine, "Searching", reply);
  if ("failure" in outcome) {
    // An error in the claim stands under the input already.
    if (outcome.failure === STOPPED || outcome.failure.excerpt) return "given up";
    trouble.replaceChildren(failureView(outcome.failure));
    trouble.scrollIntoView({ block: "nearest" });
    return outcome.failure.unfinished ? "given up" : "refused";
  }
  work = action ? extended(from, outcome.reply.draft) : from;
  const steps = toSteps(outcome.reply.draft);
  shelf.set(keyOf(state), work);
  keep(keyOf(state), steps);
  amend({ ...state, steps });
  await show(outcome.reply, outcome.file, asked);
  const hasFocus = document.activeElement?.matches(":not(body, :disabled)");
  if (action || (hadFocus && !hasFocus)) focusFrom(action?.line ?? 0, outcome.reply.goals);
  return "shown";
}

async function show(progress: Progress, file: Bytes, asked: Question): Promise<void> {
  const { draft, markup, goals, verdict } = (onShow = progress);
  stopProspects();
  desk.hidden = false;
  undo.disabled = work.at === 0;
  redo.disabled = work.at === work.drafts.length - 1;
  restart.disabled = draft[0] === null;
  const open = goals.length === 1 ? "1 open branch" : `${goals.length} open branches`;
  count.textContent = verdict ? "Every branch is closed." : open;
  trouble.replaceChildren();
  result.replaceChildren();
  if (verdict) {
    const parts = [ownHeading(verdict), ...particulars(verdict, file, asked)];
    result.append(make("div", { class: "card" }, ...parts), ...evidence(verdict, file, asked));
  }
  const paths = folded(tree);
  if (!(await pour(tree, markup))) return;
  fold(tree, paths);
  goals.forEach(enliven);
  void offerCuts(tree, (line) => void go(work, { act: "cut", line }));
}

function enliven({ line, sequent, members }: Goal): void {
  const goal = find(`[data-line="${line}"]`, HTMLElement, tree);
  const step = goal.closest(".step");
  const apply: Chosen = (step, omit) => void go(work, { act: "apply", line, step, omit });
  step?.parentElement?.classList.add("open");
  step?.after(prospect(sequent, () => void go(work, { act: "finish", line })));

  goal.addEventListener("click", ({ target }) => {
    const member = target instanceof Element && target.closest("[data-member], [data-block]");
    if (!(member instanceof HTMLElement)) return;
    const choices = members[Number(member.dataset["member"])] ?? [];
    if (needsAsking(choices)) {
      const back = member.querySelector("button") ?? member;
      const view = chooser(goal, choices, apply, () => {
        back.focus();
      });
      tree.querySelector(".chooser")?.remove();
      step?.after(view);
      view.querySelector<HTMLElement>("button:enabled, input")?.focus();
    } else if (choices[0]) {
      apply(choices[0].step, []);
    }
  });
}

/** The button that had the focus is gone, so the next open branch gets it. */
function focusFrom(line: number, goals: Goal[]): void {
  const inTurn = [...goals.filter((goal) => goal.line >= line), ...goals];
  const branches = inTurn.map((goal) =>
    tree.querySelector(`[data-line="${goal.line}"]`)?.closest(".open"),
  );
  const unfolded = branches.find((branch) => branch?.closest("details:not([open])") === null);
  (unfolded?.querySelector<HTMLElement>("button, summary") ?? result).focus();
}
