/** What the page is showing, and how the part of its address after `#` says that. */

import type { Calculus, Question } from "./protocol.ts";

export const MODES = ["decide", "compare", "derive", "referee"] as const;
export type Mode = (typeof MODES)[number];

export interface State extends Omit<Question, "memory"> {
  mode: Mode;
  /** A derivation by hand, as `drafts.ts` writes it. */
  steps: string;
}

export const BLANK: State = {
  mode: "decide",
  claim: "",
  logic: "",
  macros: "",
  calculus: "auto",
  smallest: false,
  frame: [],
  steps: "",
};

const CALCULI: Calculus[] = ["auto", "c", "cc"];

/** Only an `&` before a key parts fields, so `#claim=p&q` is not taken for the claim `p`. */
const SEPARATOR = new RegExp(`&(?=(?:${Object.keys(BLANK).join("|")})=(?!>))`);

export function parse(hash: string): State {
  const fields = hash.replace(/^#/, "").split(SEPARATOR);
  const value = (key: keyof State): string =>
    decode(fields.find((field) => field.startsWith(`${key}=`))?.slice(key.length + 1) ?? "");
  return {
    mode: MODES.find((mode) => mode === value("mode")) ?? BLANK.mode,
    claim: value("claim"),
    // Elsewhere a `+` is a space, but here it joins a name and a condition.
    logic: value("logic").trim().replace(/[ +]+/g, "+"),
    macros: value("macros"),
    calculus: calculusNamed(value("calculus")),
    smallest: ["1", "true", "yes"].includes(value("smallest")),
    frame: value("frame").split(",").filter(Boolean),
    steps: value("steps").replaceAll(" ", "+"),
  };
}

/** The fields that each mode has, beside the claim and the macros. */
export const FIELDS: Record<Mode, (keyof State)[]> = {
  decide: ["logic", "smallest", "calculus", "frame"],
  compare: ["logic"],
  derive: ["steps"],
  referee: ["logic", "calculus", "frame"],
};

/** Leaves out all that the mode does not show, so that nothing acts unseen. */
export function withinMode(state: State): State {
  const { mode, claim, macros } = state;
  const own = Object.fromEntries(FIELDS[mode].map((key) => [key, state[key]]));
  return { ...BLANK, ...own, mode, claim, macros };
}

export function calculusNamed(name: string): Calculus {
  return CALCULI.find((calculus) => calculus === name) ?? BLANK.calculus;
}

export function format(state: State): string {
  const keys = [
    "claim",
    "mode",
    "logic",
    "smallest",
    "calculus",
    "frame",
    "macros",
    "steps",
  ] as const;
  const fields = keys
    .filter((key) => String(state[key]) !== String(BLANK[key]))
    .map((key) => `${key}=${encode(String(state[key]))}`);
  return `#${fields.join("&")}`;
}

/** A bracket at the end of a link is often cut off when the link is pasted. */
function encode(text: string): string {
  const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16)}`;
  return encodeURIComponent(text.toWellFormed()).replace(/[()'.]/g, escape);
}

/** A broken escape stays as it is, and so is an error in the claim and not a silent change. */
function decode(text: string): string {
  const spaced = text.replaceAll("+", " ");
  try {
    return decodeURIComponent(spaced);
  } catch {
    return spaced;
  }
}
