/** The dialog with a logic's semantics and rules, or with the figure of one rule. */

import { BLANK } from "./address.ts";
import { find, make } from "./dom.ts";
import { Engine } from "./engine.ts";
import type { Figure, Reference, Rules } from "./protocol.ts";
import { question } from "./question.ts";
import { failureView } from "./remarks.ts";

const dialog = find("dialog", HTMLDialogElement);
const engine = new Engine();

// A derivation names its logic and its calculus in attributes.
document.addEventListener("click", (event) => {
  if (!(event.target instanceof Element) || !event.target.matches(".rule")) return;
  const name = event.target.textContent;
  const { logic = "", calculus } =
    event.target.closest<HTMLElement>("[data-calculus]")?.dataset ?? {};
  if (calculus === undefined || name === "open") return;
  event.preventDefault();
  void show(logic, ({ calculi }) => {
    const rules = calculi.find((each) => each.name === calculus);
    const figures = rules?.figures.filter((figure) => figure.name === name) ?? [];
    return [`${calculus}: (${name})`, rules ? rulesView({ ...rules, figures }) : []];
  });
});
dialog.addEventListener("click", ({ target }) => {
  if (target === dialog || target === find("#close", HTMLElement)) dialog.close();
});

export function showReference(logic: string): Promise<void> {
  return show(logic, ({ logic: name, models, conditions, forcing, calculi }) => [
    `The semantics and rules of ${name}`,
    [
      make("h3", {}, "Models"),
      make("p", {}, models),
      ...(conditions.length > 0 ? [table(["Each model is", "that is"], conditions)] : []),
      table(["w forces", "if"], forcing),
      ...calculi.flatMap((rules) => [make("h3", {}, rules.name), ...rulesView(rules)]),
    ],
  ]);
}

async function show(logic: string, view: (of: Reference) => [string, Node[]]): Promise<void> {
  const outcome = await engine.ask({ ask: "reference", question: question({ ...BLANK, logic }) });
  const [title, parts] =
    "reply" in outcome ? view(outcome.reply) : ["No such logic", [failureView(outcome.failure)]];
  find("h2", HTMLElement, dialog).textContent = title;
  find("#reference", HTMLElement).replaceChildren(...parts);
  if (!dialog.open) dialog.showModal();
}

function table(heads: string[], rows: string[][]): HTMLElement {
  const row = (tag: "th" | "td", cells: string[]): HTMLElement =>
    make("tr", {}, ...cells.map((cell) => make(tag, {}, cell)));
  return make("table", {}, row("th", heads), ...rows.map((cells) => row("td", cells)));
}

function rulesView({ about, figures }: Rules): Node[] {
  return [make("p", {}, about), make("div", { class: "figures" }, ...figures.map(figureView))];
}

function figureView({ name, premises, conclusion }: Figure): HTMLElement {
  const above = make("div", {}, ...premises.map((premise) => make("span", {}, premise)));
  return make("figure", {}, above, make("div", {}, conclusion), make("figcaption", {}, name));
}
