/** A button that copies text. */

import { button, make } from "./dom.ts";

const NOTICE_MILLISECONDS = 3000;

/** If the browser keeps its clipboard shut, the text is shown selected. `null` copies nothing. */
export function copier(label: string, text: () => Promise<string | null>): HTMLElement {
  const notice = make("span", { role: "status" });
  const copy = async (): Promise<void> => {
    const copied = await text();
    if (copied === null) return;
    try {
      await navigator.clipboard.writeText(copied);
      const word = make("span", {}, " Copied.");
      notice.replaceChildren(word);
      setTimeout(() => {
        word.remove();
      }, NOTICE_MILLISECONDS);
    } catch {
      const field = make("textarea", { "aria-label": "The text to copy", readonly: "" }, copied);
      notice.replaceChildren(" Copy it from here: ", field);
      field.select();
    }
  };
  return make(
    "span",
    { class: "copier" },
    button(label, () => void copy()),
    notice,
  );
}
