/** Setting markup of any size, without holding up the page. */

import { fromMarkup, shareArrowheads } from "./dom.ts";
import type { Markup } from "./protocol.ts";

/** So many characters are parsed in one go. */
const PORTION = 30_000;

export function pause(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}

/** Small markup is set at once. The result is false if `place` went, or got other content, first. */
export async function pour(place: HTMLElement, markup: Markup): Promise<boolean> {
  place.classList.toggle("large", markup.length > PORTION);
  if (markup.length <= PORTION) {
    place.replaceChildren(fromMarkup(markup));
    place.ariaBusy = null;
    return true;
  }
  // A parser goes on filling an element that has moved to another document.
  const parser: { write(text: string): void; close(): void; body: HTMLElement } =
    document.implementation.createHTMLDocument();
  parser.write("<!doctype html><div>");
  place.replaceChildren(...parser.body.children);
  const root = place.firstChild;
  place.ariaBusy = "true";
  for (let start = 0; start < markup.length; start += PORTION) {
    parser.write(markup.slice(start, start + PORTION));
    if (start === 0) shareArrowheads(place);
    await pause();
    if (!root?.isConnected) return false;
  }
  parser.close();
  place.ariaBusy = null;
  return true;
}
