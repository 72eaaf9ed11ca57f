import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";
import type { Page } from "playwright-core";

import { address, choose, open, press, shows } from "./browser.ts";
import { certificate, FISCHER_SERVI, WCD } from "./support.ts";

/** Each state: its address, how it is reached from there, and words that it then shows. */
const STATES: [string, (page: Page) => Promise<void>, string][] = [
  [address("p ! q"), (page) => page.click("#options summary"), "Nothing was decided"],
  [address(WCD), (page) => page.fill("#claim", "p"), "PROVED"],
  [
    address(FISCHER_SERVI, "&logic=IK"),
    (page) => press(page, "Rules and semantics"),
    "Each model is",
  ],
  [address(FISCHER_SERVI), (page) => press(page, "Edit this model"), "by the edited model"],
  [address(WCD, "&mode=compare"), (page) => press(page, "CK: refuted"), "Of 37 logics"],
  [address("p & q", "&mode=derive"), (page) => page.click(".goal button"), "2 open branches"],
  [address("", "&mode=referee"), (page) => choose(page, { a: certificate(WCD), b: "" }), "2 files"],
];

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no fault in any state, in ${colorScheme}`, async (t) => {
    const page = await open(t, address(""), { colorScheme });
    await page.evaluate(axe.source);
    for (const [url, reach, words] of STATES) {
      await page.goto(url);
      await reach(page);
      await shows(page.locator("body"), words);
      const faults = await page.evaluate(async () => {
        const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
          resultTypes: ["violations"],
          preload: false,
        });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      });
      assert.deepEqual(faults, [], url);
      await page.keyboard.press("Escape");
    }
  });
}
