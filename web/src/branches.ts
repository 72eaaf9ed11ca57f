/** The branches of a derivation by hand: which are folded, and the buttons that cut them back. */

import { button } from "./dom.ts";
import { pause } from "./pour.ts";

const BUTTONS_AT_A_TIME = 100;

/** Each branch that can fold, by the turns that lead to it, which no step elsewhere changes. */
function* branches(parent: Element, path = ""): Generator<[string, HTMLDetailsElement]> {
  const own = parent.querySelectorAll(":scope > :is(details, .leaf), :scope > div > details");
  for (const [turn, branch] of [...own].entries()) {
    if (!(branch instanceof HTMLDetailsElement)) continue;
    yield [`${path}${turn}`, branch];
    yield* branches(branch, `${path}${turn}`);
  }
}

export function folded(tree: Element): Set<string> {
  return new Set([...branches(tree)].filter(([, branch]) => !branch.open).map(([path]) => path));
}

export function fold(tree: Element, paths: Set<string>): void {
  for (const [path, branch] of branches(tree)) if (paths.has(path)) branch.open = false;
}

/** A summary cannot hold a button, so that of its line follows it. */
export async function offerCuts(tree: Element, cut: (line: number) => void): Promise<void> {
  for (const [line, step] of [...tree.querySelectorAll(".step")].entries()) {
    if (line % BUTTONS_AT_A_TIME === BUTTONS_AT_A_TIME - 1) await pause();
    if (!step.isConnected) return;
    if (step.querySelector(".goal")) continue;
    const control = button(
      "✂",
      () => {
        cut(line);
      },
      "quiet cut",
    );
    control.title = control.ariaLabel = `Cut back to line ${line}`;
    (step.closest("summary") ?? step).after(control);
  }
}
