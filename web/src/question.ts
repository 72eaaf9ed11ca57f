/** From the page's state to what the module is asked. */

import type { State } from "./address.ts";
import type { Question } from "./protocol.ts";

const MOST_GIB = 2;

export function question({ claim, logic, macros, calculus, smallest, frame }: State): Question {
  // A browser that runs short ends the whole tab, so the search stops well before.
  const { deviceMemory = Infinity } = navigator as { deviceMemory?: number };
  const memory = Math.round(1024 * Math.min(MOST_GIB, deviceMemory / 4));
  return {
    claim: claim.toWellFormed(),
    logic: logic.toWellFormed(),
    macros: macros.toWellFormed(),
    calculus,
    smallest,
    frame: frame.map((name) => name.toWellFormed()),
    memory,
  };
}

/** The options that are in force. */
export function optionNames({
  smallest,
  calculus,
  frame,
  macros,
}: Omit<Question, "memory">): string[] {
  const names = [
    smallest && "smallest",
    calculus !== "auto" && `${calculus.toUpperCase()}_FIK`,
    ...frame,
    macros.trim() !== "" && "macros",
  ];
  return names.filter((name) => name !== false);
}
