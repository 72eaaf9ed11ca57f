/** A verdict: its word, its claim and logic, and what the checker accepted. */

import { make, math } from "./dom.ts";
import { downloads } from "./downloads.ts";
import type { Bytes, Question, Shown, Verdict } from "./protocol.ts";
import { optionNames } from "./question.ts";
import { noteView, reasonView } from "./remarks.ts";

/** The most characters of a claim that is shown as it was typed. */
const LONGEST_TYPED = 2000;

export function heading(word: string, meaning = ""): HTMLElement {
  const badge = make("strong", { class: `word ${word.toLowerCase()}` }, word);
  return make("h2", { class: "heading" }, badge, " ", make("span", {}, meaning));
}

function meaning({ word, shown }: Verdict): string {
  if (!shown) return "";
  if (word === "REJECTED") return `a certificate for ${shown.logic}`;
  return `${word === "PROVED" ? "valid" : "not valid"} in ${shown.logic}`;
}

export function ownHeading(verdict: Verdict, rest = ""): HTMLElement {
  return heading(verdict.word, meaning(verdict) + rest);
}

/** A referee asks first whether the evidence is right, and then what it shows. */
export function refereeHeading(verdict: Verdict): HTMLElement {
  if (!verdict.shown || verdict.word === "REJECTED") return ownHeading(verdict);
  return heading("ACCEPTED", `${verdict.word.toLowerCase()}: ${meaning(verdict)}`);
}

export function asTyped(claim: string): HTMLElement {
  const text = claim.length > LONGEST_TYPED ? `${claim.slice(0, LONGEST_TYPED)}…` : claim;
  return make("span", { class: "math" }, text);
}

/** There is no certificate to name the claim and the logic, so the question does. */
export function unknownHeading(question: Question): Node[] {
  const options = optionNames(question).join(", ");
  const title = heading(
    "UNKNOWN",
    `in ${question.logic || "FIK"}${options && `, with ${options}`}`,
  );
  return [title, claimView(asTyped(question.claim))];
}

/** All but the heading and the evidence. */
export function particulars(verdict: Verdict, certificate: Bytes, question: Question): Node[] {
  const { word, reason, notes, shown } = verdict;
  const parts: Node[] = shown ? [claimView(math(shown.claim))] : [];
  if (reason !== null) parts.push(reasonView(reason));
  if (shown) parts.push(facts(shown, word));
  parts.push(...notes.map(noteView));
  if (shown && word !== "REJECTED") {
    const stem = `${word.toLowerCase()}_${shown.sha256.slice(0, 8)}`;
    parts.push(downloads({ certificate, stem, isModel: word === "REFUTED", question }));
  }
  return parts;
}

/** A long one scrolls, and so must take the focus. */
function claimView(claim: HTMLElement): HTMLElement {
  const scrolls = claim.textContent.length > 200 ? { tabindex: "0" } : {};
  return make("p", { class: "claim", ...scrolls }, claim);
}

function facts({ summary, conditions, frame, sha256 }: Shown, word: Verdict["word"]): HTMLElement {
  const row = (term: string, value: Node | string): Node =>
    make("div", {}, make("dt", {}, term), make("dd", {}, value));
  return make(
    "dl",
    {},
    row("Evidence", summary),
    row("Models", conditions),
    frame.length > 0 && row("Frame", frame.join(", ")),
    row("Checker", word === "REJECTED" ? word : "ACCEPTED"),
    row("SHA-256", make("code", { class: "sha256" }, sha256)),
  );
}
