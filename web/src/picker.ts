/** Choosing a logic: from a list, or by typing a name with further conditions. */

import type { Mode } from "./address.ts";
import { diagrams } from "./atlas.ts";
import { find, make } from "./dom.ts";

const OTHER = "+";

/** What it means that no logic is chosen, where that is not FIK. */
const UNCHOSEN: Partial<Record<Mode, string>> = {
  compare: "All logics",
  referee: "Each file's own logic",
};

const list = find("#logic", HTMLSelectElement);
const unchosen = find("option[value='']", HTMLOptionElement, list);
const typed = find("#other-logic", HTMLInputElement);
let mode: Mode = "decide";

void diagrams.then((all) => {
  const chosen = pickedLogic();
  const listed = new Set<string>();
  const groups = all.map(({ title, logics }) => {
    // A logic may be in two diagrams.
    const own = logics.filter(({ name }) => !listed.has(name) && listed.add(name));
    const options = own.map((it) => new Option(`${it.name}: ${it.conditions}`, it.name));
    return make("optgroup", { label: title }, ...options);
  });
  if (groups.length > 0) find("option[value=FIK]", HTMLElement, list).replaceWith(...groups);
  pickLogic(chosen, mode);
});

export function pickedLogic(): string {
  const name = list.value === OTHER ? typed.value : list.value;
  return name === "FIK" && !UNCHOSEN[mode] ? "" : name;
}

export function pickLogic(logic: string, forMode: Mode): void {
  mode = forMode;
  unchosen.text = UNCHOSEN[mode] ?? "";
  unchosen.hidden = unchosen.disabled = !UNCHOSEN[mode];
  list.value = logic === "" && unchosen.hidden ? "FIK" : logic;
  if (list.selectedIndex < 0 || document.activeElement === typed) list.value = OTHER;
  typed.value = logic;
  typed.hidden = list.value !== OTHER;
}

export function onPick(picked: () => void): void {
  list.addEventListener("change", () => {
    if (list.value !== OTHER) {
      picked();
      return;
    }
    typed.hidden = false;
    typed.value ||= "FIK";
    typed.focus();
  });
}
