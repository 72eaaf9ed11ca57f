/** Checking files that someone else made. */

import type { State } from "./address.ts";
import { whileBusy } from "./busy.ts";
import { find, make } from "./dom.ts";
import { fromFile } from "./drafts.ts";
import { Engine, STOPPED } from "./engine.ts";
import { evidence } from "./evidence.ts";
import type { Outcome, Question, Verdict } from "./protocol.ts";
import { optionNames, question } from "./question.ts";
import { failureView } from "./remarks.ts";
import { asTyped, heading, particulars, refereeHeading } from "./verdict.ts";

/** One byte more than a certificate may have is enough for the checker to refuse it. */
const MOST_BYTES = (128 << 20) + 1;

const picker = find("#files", HTMLInputElement);
const tally = find("#tally", HTMLElement);
const reports = find("#reports", HTMLElement);
const engine = new Engine();
let files: File[] = [];
let latest: State | undefined;

/** Files may be dropped anywhere. One that is an unfinished derivation is `resumed`, not checked. */
export function takeFiles(chosen: () => void, resumed: (work: Partial<State>) => void): void {
  const take = async (list: FileList | null | undefined): Promise<void> => {
    const [first, ...others] = list ?? [];
    if (!first) return;
    const work = others.length === 0 && (await fromFile(first));
    if (work) {
      resumed(work);
      return;
    }
    files = [first, ...others];
    chosen();
  };
  picker.addEventListener("change", () => {
    void take(picker.files);
    picker.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", type === "dragover");
      if (type === "drop") void take(event.dataTransfer.files);
    });
  }
}

export async function referee(state: State): Promise<void> {
  leaveReferee();
  latest = state;
  const asked = question(state);
  // A slip in the question is no fault of the files.
  const reading = await engine.ask({
    ask: "read",
    question: { ...asked, claim: asked.claim.trim() || "true" },
  });
  if (latest !== state) return;
  if ("failure" in reading) {
    reports.append(failureView({ ...reading.failure, help: "nothing was checked" }));
    return;
  }
  const words: string[] = [];
  let isStopped = false;
  for (const file of files) {
    const body = make("div");
    reports.append(
      make(
        "article",
        { class: "card" },
        make("h2", { class: "file" }, file.name),
        body,
        terms(asked),
      ),
    );
    const outcome: Outcome<Verdict> = isStopped
      ? { failure: STOPPED }
      : await whileBusy(body, engine, "Checking", check(file, asked));
    if (latest !== state) return;
    isStopped = "failure" in outcome && outcome.failure === STOPPED;
    body.append(...report(outcome, asked));
    words.push(find(".word", HTMLElement, body).textContent.toLowerCase());
  }
  const counts = [...new Set(words)].map((w) => `${words.filter((v) => v === w).length} ${w}`);
  if (words.length > 1) tally.textContent = `${words.length} files: ${counts.join(", ")}.`;
}

export function leaveReferee(): void {
  latest = undefined;
  engine.stop();
  tally.replaceChildren();
  reports.replaceChildren();
}

/** All that the file was held against. */
function terms(asked: Question): HTMLElement {
  const claim = asked.claim.trim() === "" ? ["any claim"] : ["the claim ", asTyped(asked.claim)];
  const options = optionNames(asked).join(", ");
  const rest = `, in ${asked.logic || "the file's own logic"}${options && `, with ${options}`}.`;
  return make("p", { class: "terms" }, "Expected: ", ...claim, rest);
}

async function check(file: File, asked: Question): Promise<Outcome<Verdict>> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
    const name = file.name.toWellFormed();
    return await engine.ask({ ask: "referee", question: asked, name }, bytes);
  } catch {
    return { failure: { message: "the file cannot be read; if it has changed, choose it again" } };
  }
}

function report(outcome: Outcome<Verdict>, asked: Question): Node[] {
  if ("failure" in outcome) {
    const { failure } = outcome;
    return [heading(failure.unfinished ? "UNKNOWN" : "REJECTED"), failureView(failure)];
  }
  const { reply, file } = outcome;
  const shown = evidence(reply, file, asked);
  return [refereeHeading(reply), ...particulars(reply, file, asked), ...shown];
}
