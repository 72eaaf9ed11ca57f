/** An unfinished derivation as text: in an address, and in a file. The module checks its steps. */

import type { Draft } from "./protocol.ts";

export const START: Draft = [null];

/** The file of the longest derivation by hand is smaller. */
const LARGEST_FILE = 8 << 20;

export function toSteps(draft: Draft): string {
  return draft[0] === null ? "" : btoa(JSON.stringify(draft)).replace(/=+$/, "");
}

/** It is undefined if the text is damaged. */
export function fromSteps(steps: string): Draft | undefined {
  try {
    const draft: unknown = steps === "" ? START : JSON.parse(atob(steps));
    return Array.isArray(draft) ? (draft as Draft) : undefined;
  } catch {
    return undefined;
  }
}

export function toFile(claim: string, draft: Draft): string {
  return `${JSON.stringify({ unfinished: "C_FIK", claim, draft })}\n`;
}

/** It is undefined for any other kind of file. */
export async function fromFile(file: File): Promise<{ claim: string; steps: string } | undefined> {
  try {
    if (!(await file.slice(0, 100).text()).includes('"unfinished"')) return undefined;
    const text = await file.slice(0, LARGEST_FILE).text();
    const { unfinished, claim, draft } = JSON.parse(text) as Record<string, unknown>;
    if (unfinished !== "C_FIK" || typeof claim !== "string" || !Array.isArray(draft))
      return undefined;
    return { claim, steps: toSteps(draft as Draft) };
  } catch {
    return undefined;
  }
}
