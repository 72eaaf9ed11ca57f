/** A small derivation, as a tree with inference lines or as an outline. */

import { button, find, fromMarkup, make } from "./dom.ts";
import type { Markup } from "./protocol.ts";

/** A tree is shrunk to fit, but not below this share of its size. */
const LEAST_SCALE = 0.72;

export function treeOrOutline(markup: Markup, outline: HTMLElement): HTMLElement[] {
  const attributes = { class: "proof", tabindex: "0", role: "group", "aria-label": "The tree" };
  const tree = make("div", attributes, fromMarkup(markup));
  const choose = (chosen: HTMLElement): void => {
    for (const { view, control } of views) {
      view.hidden = view !== chosen;
      control.ariaPressed = String(view === chosen);
    }
    if (chosen !== tree) return;
    requestAnimationFrame(() => {
      lay(tree);
    });
  };
  const views = Object.entries({ Tree: tree, Outline: outline }).map(([label, view]) => {
    const control = button(label, () => {
      choose(view);
    });
    return { view, control };
  });
  choose(matchMedia("(max-width: 36em)").matches ? outline : tree);
  const hint = make("span", {}, "A rule's name shows its figure.");
  if (tree.textContent.includes("…")) hint.append(" The outline has each sequent in full.");
  if (tree.textContent.includes("Γ")) hint.append(" Γ and Δ stand for the rest of a sequent.");
  return [make("p", { class: "row views" }, ...views.map((it) => it.control), hint), tree, outline];
}

/** Fits the tree to the page, and each line to the sequents just over and under it. */
function lay(tree: HTMLElement): void {
  if (!tree.offsetParent) return;
  tree.style.removeProperty("--scale");
  const scale = Math.max(LEAST_SCALE, (tree.clientWidth - 4) / tree.scrollWidth);
  if (tree.scrollWidth > tree.clientWidth) tree.style.setProperty("--scale", String(scale));
  const lines = [...tree.querySelectorAll<HTMLElement>(".inference")].map((inference) => {
    const near = inference.querySelectorAll(":scope > .conclusion, :scope > * > * > .conclusion");
    const boxes = [...near].map((sequent) => sequent.getBoundingClientRect());
    const { left, right, width } = inference.getBoundingClientRect();
    const from = (Math.min(...boxes.map((box) => box.left)) - left) / width;
    const to = (right - Math.max(...boxes.map((box) => box.right))) / width;
    return { inference, from, to };
  });
  for (const { inference, from, to } of lines) {
    inference.style.setProperty("--from", `${100 * from}%`);
    inference.style.setProperty("--to", `${100 * to}%`);
  }
  tree.scrollLeft = (find(".inference", HTMLElement, tree).offsetWidth - tree.clientWidth) / 2;
}
