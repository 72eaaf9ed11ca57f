import assert from "node:assert/strict";
import { test } from "node:test";

import { address, download, open, press, shows } from "./browser.ts";
import { check } from "./support.ts";

test("a typed formula lights the worlds that force it", async (t) => {
  const page = await open(t, address("p | ~p"));
  const [field, probe] = [page.getByLabel("Which worlds force"), page.locator(".probe")];
  for (const [formula, answer] of [
    ["~~p", "Forced at w0, w1."],
    ["other", "Forced at no world."],
    ["p & ", "column"],
    ["\\neg\\neg p \\to p", "Forced at w1."],
  ] as const) {
    await field.fill(formula);
    await shows(probe, answer);
  }
  assert.deepEqual(await page.locator(".lit .name").allTextContents(), ["w1"]);
});

test("the checker judges each edit, and what it accepts can be saved", async (t) => {
  const page = await open(t, address("p | ~p"));
  const edited = page.locator(".edited");
  await press(page, "Edit this model");
  await page.getByLabel("p at w0").check();
  await shows(edited, /REJECTED.*its root forces the claim/);
  await page.getByLabel("p at w1").uncheck();
  await shows(edited, "Heredity fails: p is true at w0, but not at w1");
  await press(page, "Discard the edits");
  await press(page, "Add a world");
  await page.getByLabel("w0 R w2").check();
  await shows(edited, /still fails the claim.*Forward confluence fails/);
  await page.getByLabel("w1 R w2").check();
  await shows(edited, /REFUTED not valid in FIK.*3 worlds/);
  const saved = await download(page, "Certificate", edited);
  assert.match(check(saved, "--claim=p | ~p", "--expect=refuted"), /3 worlds/);

  await page.reload();
  await press(page, "Edit this model");
  await shows(edited, "3 worlds");
  await press(page, "Remove w1");
  await shows(edited, "its root forces the claim");
  assert.equal(await page.getByLabel("w0 R w1").isChecked(), true);
});

test("a world may be made fallible where the logic allows it", async (t) => {
  const page = await open(t, address("~<>false", "&logic=CK"));
  await press(page, "Edit this model");
  await shows(page.locator(".edited"), "REFUTED not valid in CK");
  await page.locator("[aria-label$='is fallible']:checked").click();
  await shows(page.locator(".edited"), "its root forces the claim");
});
