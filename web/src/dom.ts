/** Making and finding elements. A string is always set as text. */

import type { Markup } from "./protocol.ts";

type Child = Node | string | null | undefined | false;

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter((child) => child instanceof Node || typeof child === "string"));
  return element;
}

export function button(label: Child, act: () => void, className = ""): HTMLButtonElement {
  const element = make("button", { type: "button", class: className }, label);
  element.addEventListener("click", act);
  return element;
}

export function fromMarkup(markup: Markup): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = markup;
  shareArrowheads(template.content);
  return template.content;
}

/** Every picture defines the same arrowheads, and those of a hidden one would not be drawn. */
export function shareArrowheads(picture: ParentNode): void {
  const arrowheads = picture.querySelectorAll("marker");
  if (arrowheads.length > 0) find("#arrowheads", SVGElement).replaceChildren(...arrowheads);
}

export function math(markup: Markup): HTMLElement {
  return make("span", { class: "math" }, fromMarkup(markup));
}

/** An element that `index.html` or the module's markup is known to have. */
export function find<T>(selector: string, type: new () => T, root: ParentNode = document): T {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page has no ${selector}`);
  return element;
}
