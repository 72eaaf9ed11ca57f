import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { launch } from "../tools/chromium.ts";
import { address, enter, open, press, shows, verdictIs } from "./browser.ts";
import { FISCHER_SERVI, pigeons, WCD } from "./support.ts";

async function givesUpAndGoesOn(page: Page, reason: string): Promise<void> {
  await verdictIs(page, "UNKNOWN");
  await shows(page.locator("#decide"), reason);
  assert.equal(await page.textContent("#sha256"), "");
  await enter(page, WCD);
  await verdictIs(page, "PROVED");
}

test("a long search shows its time, leaves the page alive, and stops", async (t) => {
  const page = await open(t, address(pigeons(20)));
  await shows(page.getByRole("timer"), /\d\.\d s/);
  await page.fill("#claim", "<>p");
  await shows(page.locator("#echo"), "Read as ◇p");
  await press(page, "Stop");
  await shows(page.locator(".card"), "UNKNOWN in FIK(p0_0|p0_1");
  assert.equal(await page.locator("#decide:focus").count(), 1);
  await givesUpAndGoesOn(page, "Stopped");
});

test("a search keeps to its share of the device's memory", async (t) => {
  const page = await open(t);
  await page.evaluate(() => Object.defineProperty(navigator, "deviceMemory", { value: 0.25 }));
  await enter(page, pigeons(20));
  await givesUpAndGoesOn(page, "Memory limit reached");
});

test("a browser that refuses more memory ends in a message", async (t) => {
  const small = await launch("--js-flags=--wasm-max-mem-pages=320");
  t.after(() => small.close());
  const page = await small.newPage();
  await page.goto(address(pigeons(20)));
  await givesUpAndGoesOn(page, "ran out of memory");
});

test("a claim too deep for the browser's stack ends in a message", async (t) => {
  const page = await open(t);
  await enter(page, `${"[]".repeat(60_000)}(p -> p)`);
  await givesUpAndGoesOn(page, "ran out of stack");
});

test("text from the address stays text", async (t) => {
  const tag = "</textarea><img src=x onerror=alert(1)>";
  const hostile = encodeURIComponent(tag);
  const page = await open(t, address(tag, `&macros=${hostile}&calculus=${hostile}`));
  await shows(page.locator("#echo"), tag);
  await page.goto(address("p", `&frame=${hostile}`));
  await shows(page.locator("#decide"), "is not a condition on frames");
  assert.equal(await page.locator("img").count(), 0);
});

test("the keyboard alone decides a claim, derives it, and saves the result", async (t) => {
  const page = await open(t);
  const tabTo = async (name: string): Promise<void> => {
    const isThere = (wanted: string): boolean =>
      [document.activeElement?.id, document.activeElement?.textContent].includes(wanted);
    for (let tabs = 0; !(await page.evaluate(isThere, name)); tabs++) {
      assert.ok(tabs < 100, `${name} is never reached`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("claim");
  await page.keyboard.type("p & q -> q\n");
  await verdictIs(page, "PROVED");
  await tabTo("Derive by hand");
  await page.keyboard.press("Enter");
  await shows(page.locator(".goal"), "p ∧ q ⊃ q");
  await tabTo("p ∧ q ⊃ q");
  // After each step, the focus is in the next open sequent.
  for (const rule of ["⊃R", "∧L", "id"]) {
    await page.keyboard.press("Enter");
    await shows(page.locator("#tree .rule"), rule);
  }
  await tabTo("Certificate");
  const [saved] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  assert.match(saved.suggestedFilename(), /^proved_\w{8}\.fikc$/);
});

test("at a phone's width nothing runs over the edge, in light or dark", async (t) => {
  const states = [
    [address(WCD), ".step"],
    [address(WCD, "&mode=compare&logic=CK"), "#opened .world"],
    [address(FISCHER_SERVI), ".world"],
    [address(`${"long".repeat(40)} ! p`), ".failure"],
    [address(FISCHER_SERVI, "&mode=derive"), ".outlook.refuted"],
    [address("", "&mode=referee"), "#drop"],
  ] as const;
  const grounds = [];
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await open(t, address(""), { viewport: { width: 320, height: 640 }, colorScheme });
    await page.click("#options summary");
    for (const [url, sign] of states) {
      await page.goto(url);
      await page.waitForSelector(sign);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, url);
    }
    grounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  assert.deepEqual(grounds, ["rgb(255, 255, 255)", "rgb(22, 24, 28)"]);
});
