/** The time that work has taken so far, and the button that stops it. */

import { button, make } from "./dom.ts";
import type { Engine } from "./engine.ts";

/** Quicker work would only make the line flash. */
const QUIET_MILLISECONDS = 150;
const TICK_MILLISECONDS = 100;

/** Shows the line at the start of `place` until the work is done. */
export async function whileBusy<T>(
  place: HTMLElement,
  engine: Engine,
  doing: string,
  work: Promise<T>,
): Promise<T> {
  const start = performance.now();
  const elapsed = make("span", { role: "timer" });
  const stop = button("Stop", () => {
    engine.stop();
  });
  const line = make("p", { class: "row busy" }, make("span", {}, `${doing}…`), elapsed, stop);
  const ticks = setInterval(() => {
    const milliseconds = performance.now() - start;
    elapsed.textContent = `${(milliseconds / 1000).toFixed(1)} s`;
    if (milliseconds > QUIET_MILLISECONDS && !line.isConnected) place.prepend(line);
  }, TICK_MILLISECONDS);
  const result = await work;
  clearInterval(ticks);
  if (line.contains(document.activeElement)) {
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
  }
  line.remove();
  return result;
}
