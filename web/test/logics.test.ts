import assert from "node:assert/strict";
import { test } from "node:test";

import { run } from "../tools/command.ts";
import { address, download, enter, open, press, shows, verdictIs } from "./browser.ts";
import { certificate, FISCHER_SERVI, pigeons, sha256, WCD } from "./support.ts";

test("the picker has each name with its conditions, and its choice is in the address", async (t) => {
  const page = await open(t, address(FISCHER_SERVI));
  await shows(page.locator(".heading"), "REFUTED not valid in FIK");
  await page.selectOption("#logic", {
    label: "IK: infallible, forward-confluent, backward-confluent",
  });
  await shows(page.locator(".heading"), "PROVED valid in IK");
  assert.equal(await page.textContent("#sha256"), sha256(certificate(FISCHER_SERVI, "--logic=IK")));
  assert.match(page.url(), /&logic=IK$/);
  await page.goBack();
  await verdictIs(page, "REFUTED");
  assert.equal(await page.inputValue("#logic"), "FIK");

  const offered = await page.locator("#logic optgroup option").allTextContents();
  const listed =
    run("debug", ["fik", "logics"])
      .toString()
      .match(/^[A-Z][A-Z\d]*(?=,| {2})/gm) ?? [];
  assert.deepEqual(offered.map((text) => text.split(":")[0]).sort(), [...listed].sort());
});

test("a name that is no logic is refused, and a problem's system is explained", async (t) => {
  const page = await open(t, address("p", "&logic=FIKK"));
  await shows(page.locator("#decide"), "No logic is called FIKK");
  assert.equal(await page.textContent("#verdict"), "");
  const system = "$modal == [$modalities == $modal_system_S4]";
  await page.goto(address(`tff(s, logic, ${system}).\ntff(c, conjecture, p => p).`));
  await shows(page.locator("#echo"), "The logic S4 decides it");
});

test("the comparison marks each logic, and a click opens its evidence", async (t) => {
  const page = await open(t, address(WCD, "&mode=compare"));
  await shows(page.locator("#progress"), "Of 37 logics: proved in 34, refuted in 3, unknown in 0.");
  const refuted = await page.locator("#diagrams .refuted").allTextContents();
  assert.deepEqual(refuted, ["CK ✗", "WK ✗", "CS4 ✗"]);
  const edges = await page
    .locator("#diagrams svg")
    .evaluateAll((all) => all.map((it) => it.childElementCount));
  assert.deepEqual(edges, [9, 26, 26]);
  await press(page, "WK: refuted");
  await shows(page.locator("#opened"), "REFUTED not valid in WK");
  assert.deepEqual(await download(page, "Certificate"), certificate(WCD, "--logic=WK"));
  assert.match(page.url(), /&mode=compare&logic=WK$/);
});

test("no line of a diagram passes behind a name that it does not join", async (t) => {
  const page = await open(t, address(WCD, "&mode=compare"));
  await shows(page.locator("#progress"), "Of 37 logics");
  const touched = await page.locator("#diagrams line").evaluateAll((lines: SVGLineElement[]) =>
    lines.map((line) => {
      const points = Array.from({ length: 101 }, (_, percent) =>
        line
          .getPointAtLength((line.getTotalLength() * percent) / 100)
          .matrixTransform(line.getScreenCTM() ?? undefined),
      );
      const names = [...document.querySelectorAll("#diagrams button")].filter((name) => {
        const { left, right, top, bottom } = name.getBoundingClientRect();
        return points.some(({ x, y }) => left < x && x < right && top < y && y < bottom);
      });
      return names.map((name) => name.textContent);
    }),
  );
  assert.equal(touched.length, 61);
  assert.deepEqual(
    touched.filter((names) => names.length !== 2),
    [],
  );
});

test("a search that does not end is marked unknown, and holds up no other", async (t) => {
  const page = await open(t, address(pigeons(20), "&mode=compare"));
  await page.getByRole("button", { name: "WK: unknown", exact: true }).waitFor();
  await enter(page, "p");
  await shows(page.locator("#progress"), "refuted in 37");
});

test("the reference is that of the chosen logic, and has each rule that is drawn", async (t) => {
  const page = await open(t, address("[]p -> <>p", "&logic=CK+serial"));
  const dialog = page.locator("dialog");
  await press(page, "Rules and semantics");
  await shows(dialog, /of CK\+serial.*each x has a successor.*w is fallible/s);
  assert.deepEqual(await dialog.locator("h3").allTextContents(), [
    "Models",
    "The labelled calculus",
  ]);
  await press(dialog, "Close");
  for (const [claim, rest] of [
    ["[]p -> <>p", "&logic=CK+serial"],
    [FISCHER_SERVI, "&logic=IK"],
    ["[]p -> [][]p | false", "&logic=S4"],
    ["p & q -> q | r", "&calculus=cc"],
  ] as const) {
    await page.goto(address(claim, rest));
    await shows(page.locator("#sha256"), sha256(certificate(claim, rest.replace("&", "--"))));
    await press(page, "Outline");
    for (const name of new Set(await page.locator(".step .rule").allTextContents())) {
      await page.locator(".step .rule").getByText(name, { exact: true }).first().click();
      await page.waitForSelector("dialog[open]");
      assert.deepEqual(await page.locator("dialog figcaption").allTextContents(), [name]);
      await page.keyboard.press("Escape");
    }
  }
});
