/** The buttons that save or copy a certificate in each of its forms. */

import { copier } from "./copy.ts";
import { button, make } from "./dom.ts";
import { Engine } from "./engine.ts";
import { png } from "./png.ts";
import type { Bytes, Format, Question } from "./protocol.ts";
import { failureView } from "./remarks.ts";

export interface Saved {
  certificate: Bytes;
  /** The files' name, without an ending. */
  stem: string;
  isModel: boolean;
  question: Question;
}

type Form = [label: string, format: Format, ending: string, about: string];

const FORMS: Form[] = [
  ["LaTeX", "latex", ".tex", "A whole document"],
  ["JSON", "json", ".json", "Every sequent or world, written out"],
  ["Coq", "coq", ".v", "A theorem that needs only Coq's standard library"],
];
const PICTURES: Form[] = [
  ["TikZ", "tikz", ".tikz", "The picture, for \\input"],
  ["SVG", "svg", ".svg", "The picture, at any size"],
  ["PNG", "svg", ".png", "The picture, in pixels"],
];

/** A browser may still be reading a file's address some time after the click. */
const ADDRESS_MILLISECONDS = 60_000;

const engine = new Engine();

export function downloads({ certificate, stem, isModel, question }: Saved): HTMLElement {
  const trouble = make("div", { role: "alert" });
  const convert = async (format: Format): Promise<string | null> => {
    const outcome = await engine.ask({ ask: "download", question, format }, certificate);
    trouble.replaceChildren(...("failure" in outcome ? [failureView(outcome.failure)] : []));
    return "file" in outcome ? new TextDecoder().decode(outcome.file) : null;
  };
  const download = async (format: Format, ending: string): Promise<void> => {
    const text = await convert(format);
    if (text === null) return;
    const content = ending === ".png" ? await png(text).catch(() => null) : text;
    if (content === null) trouble.append(failureView({ message: "this browser made no PNG" }));
    else save(stem + ending, content);
  };
  const own = button("Certificate", () => {
    save(`${stem}.fikc`, certificate);
  });
  own.title = "For fik-check, or for Check files here";
  const others = [...FORMS, ...(isModel ? PICTURES : [])].map(([label, format, ending, about]) => {
    const each = button(label, () => void download(format, ending));
    each.title = about;
    return each;
  });
  const copy = copier("Copy LaTeX", () => convert("fragment"));
  const row = make("p", { class: "row" }, make("span", {}, "Download"), own, ...others, copy);
  return make("div", { class: "downloads" }, row, trouble);
}

export function save(name: string, content: BlobPart): void {
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href: address, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(address);
  }, ADDRESS_MILLISECONDS);
}
