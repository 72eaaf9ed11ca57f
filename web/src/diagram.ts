/** A diagram of inclusions, with a button for each logic. */

import { button, make } from "./dom.ts";
import type { Diagram } from "./protocol.ts";

const SVG = "http://www.w3.org/2000/svg";
const SIGNS: Record<string, string> = { proved: "✓", refuted: "✗", unknown: "?", waiting: "·" };

export interface Marker {
  name: string;
  control: HTMLElement;
  mark: (word: string) => void;
}

export function diagramView(
  { title, logics, edges }: Diagram,
  chosen: (logic: string) => void,
): { view: HTMLElement; markers: Marker[] } {
  const lines = document.createElementNS(SVG, "svg");
  lines.ariaHidden = "true";
  for (const ends of edges) {
    const line = lines.appendChild(document.createElementNS(SVG, "line"));
    for (const [end, logic] of ends.map((index) => logics[index]).entries()) {
      line.setAttribute(`x${end + 1}`, `${logic?.x}%`);
      line.setAttribute(`y${end + 1}`, `${logic?.y}%`);
    }
  }
  const markers = logics.map(({ name, conditions, x, y }) => {
    const control = button(name, () => {
      chosen(name);
    });
    Object.assign(control.style, { left: `${x}%`, top: `${y}%` });
    control.title = conditions;
    control.value = name;
    const mark = (word: string): void => {
      control.className = word;
      control.textContent = `${name} ${SIGNS[word]}`;
      control.ariaLabel = `${name}: ${word}`;
    };
    mark("waiting");
    return { name, control, mark };
  });
  const area = make("div", {}, lines, ...markers.map(({ control }) => control));
  return { view: make("figure", {}, make("figcaption", {}, title), area), markers };
}
