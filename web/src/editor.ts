/** The controls that change a model's worlds, atoms and pairs. They know no condition. */

import { button, make } from "./dom.ts";
import type { Board, Sketch, World } from "./protocol.ts";

/** Each pair of worlds has two boxes to tick. */
export const MOST_WORLDS = 16;

/** It changes `board.sketch` in place, and then calls `changed`. */
export function editor(board: Board, changed: () => void): HTMLElement {
  const { sketch } = board;
  const tables = make("div", { class: "tables" });
  const name = (index: number): string => `${board.stem}${index}`;
  const add = button("Add a world", () => {
    if (sketch.worlds.length >= MOST_WORLDS) return;
    sketch.worlds.push({ atoms: [], fallible: false, above: [], successors: [] });
    draw();
  });

  const tick = (label: string, isOn: boolean, set: (on: boolean) => void): HTMLInputElement => {
    const box = make("input", { type: "checkbox", "aria-label": label });
    box.checked = isOn;
    box.addEventListener("change", () => {
      set(box.checked);
      changed();
    });
    return box;
  };
  const member = <T>(label: string, list: T[], item: T): HTMLInputElement =>
    tick(label, list.includes(item), (on) => {
      if (on) list.push(item);
      else list.splice(list.indexOf(item), 1);
    });
  const table = (title: string, heads: string[], cells: (w: World, x: number) => Node[]): Node => {
    const head = make("tr", {}, make("td"), ...heads.map((it) => make("th", { scope: "col" }, it)));
    const rows = sketch.worlds.map((world, x) => {
      const data = cells(world, x).map((cell) => make("td", {}, cell));
      return make("tr", {}, make("th", { scope: "row" }, name(x)), ...data);
    });
    return make("table", {}, make("caption", {}, title), head, ...rows);
  };
  const pairs = (title: string, sign: string, key: "above" | "successors"): Node =>
    table(title, [...sketch.worlds.keys()].map(name), (world, x) =>
      sketch.worlds.map((_, y) => member(`${name(x)} ${sign} ${name(y)}`, world[key], y)),
    );
  const group = `root-${Math.random()}`;
  const worldCells = (world: World, x: number): Node[] => {
    const root = tick(`${name(x)} is the root`, sketch.root === x, () => (sketch.root = x));
    Object.assign(root, { type: "radio", name: group });
    const fallible = tick(`${name(x)} is fallible`, world.fallible, (on) => (world.fallible = on));
    const remove = button("×", () => {
      removeWorld(sketch, x);
      draw();
      add.focus();
    });
    remove.ariaLabel = `Remove ${name(x)}`;
    remove.disabled = sketch.worlds.length === 1;
    const atoms = board.atoms.map((atom) => member(`${atom} at ${name(x)}`, world.atoms, atom));
    return [root, ...atoms, ...(board.mayBeFallible ? [fallible] : []), remove];
  };
  const draw = (): void => {
    const heads = ["root", ...board.atoms, ...(board.mayBeFallible ? ["fallible"] : []), "remove"];
    tables.replaceChildren(
      table("Worlds and their atoms", heads, worldCells),
      pairs("Row ≤ column", "≤", "above"),
      pairs("Row R column", "R", "successors"),
    );
    add.ariaDisabled = String(sketch.worlds.length >= MOST_WORLDS);
    changed();
  };
  draw();
  const hint = make("span", {}, "≤ is the reflexive and transitive closure of what is ticked.");
  return make("div", { class: "editor" }, tables, make("p", { class: "row" }, add, hint));
}

/** The later worlds move down by one. */
function removeWorld(sketch: Sketch, gone: number): void {
  const moved = (list: number[]): number[] =>
    list.filter((index) => index !== gone).map((index) => (index > gone ? index - 1 : index));
  sketch.worlds.splice(gone, 1);
  sketch.root = moved([sketch.root])[0] ?? 0;
  for (const world of sketch.worlds) {
    [world.above, world.successors] = [moved(world.above), moved(world.successors)];
  }
}
