import assert from "node:assert/strict";
import { test } from "node:test";

import { address, enter, open, press, shows, verdictIs } from "./browser.ts";
import { certificate, FISCHER_SERVI, pigeons, sha256, show, WCD } from "./support.ts";

test("a claim in the address is decided on opening, and drawn as fik show draws it", async (t) => {
  for (const [claim, word] of [
    [WCD, "PROVED"],
    [FISCHER_SERVI, "REFUTED"],
  ] as const) {
    const page = await open(t, address(claim));
    await verdictIs(page, word);
    assert.equal(await page.textContent("#verdict"), word);
    assert.equal(await page.textContent("#sha256"), sha256(certificate(claim)));
    await shows(page.locator("dl"), "CheckerACCEPTED");
    const drawn = await page.locator("#decide .evidence").textContent();
    await page.goto("about:blank");
    await page.setContent(show(certificate(claim), "--format", "html"));
    assert.equal(drawn, await page.locator(".evidence").textContent());
  }
});

test("what is typed is echoed as it is read, or with its error or note", async (t) => {
  const page = await open(t);
  const echo = page.locator("#echo");
  await page.locator("#claim").pressSequentially("$\\Box p \\to p$.");
  await shows(echo, /^Read as □p ⊃ p$/);
  await page.fill("#claim", "p -> q ! r");
  await shows(echo, "column 8");
  assert.equal(await echo.locator("mark").textContent(), "!");
  await page.fill("#claim", "(T) □p → p");
  await shows(echo, "is taken as a label");
  await page.fill("#claim", "fof(a, axiom, p).\nfof(c, conjecture, p | q).");
  await shows(echo, "p ⇒ p ∨ q");
  assert.equal(await page.textContent("#verdict"), "");
});

test("the signs' buttons type at the caret", async (t) => {
  const page = await open(t);
  await press(page, "□");
  await press(page, "( )");
  await page.keyboard.type("p");
  await press(page, "⊃");
  await page.keyboard.type("p");
  assert.equal(await page.inputValue("#claim"), "□(p ⊃ p)");
  await page.click("#go");
  await verdictIs(page, "PROVED");
});

test("each example gets the paper's verdict", async (t) => {
  const page = await open(t);
  const verdicts = [];
  for (const example of await page.locator("#examples button").all()) {
    await example.click();
    await verdictIs(page, "D");
    verdicts.push(await page.textContent("#verdict"));
  }
  assert.equal(verdicts.join(" "), "PROVED ".repeat(4) + "REFUTED ".repeat(4).trim());
});

test("each option has the effect of its flag", async (t) => {
  const page = await open(t, address(WCD));
  const digestIs = (file: Buffer): Promise<void> => shows(page.locator("#sha256"), sha256(file));
  await page.click("#options summary");
  await page.selectOption("#calculus", "cc");
  await digestIs(certificate(WCD, "--calculus=cc"));
  await page.check("#smallest");
  await page.getByLabel("reflexive").check();
  await page.fill("#macros", "\\def\\nec{\\Box}");
  await enter(page, "p \\to \\nec p");
  await digestIs(certificate("p -> []p", "--smallest", "--frame=reflexive"));
  await shows(page.locator("figcaption"), "The frame is reflexive.");
  await shows(page.locator(".card"), "No countermodel on these frames has fewer worlds");
  await shows(page.locator("#active"), "smallest, CC_FIK, reflexive, macros");
});

test("branches fold, and a subformula lights the worlds that force it", async (t) => {
  const page = await open(t, address("p | q -> q | p"));
  await press(page, "Outline");
  await press(page, "Fold all");
  assert.equal(await page.locator(".step:visible").count(), 1);
  await enter(page, "p | ~p");
  await press(page.locator(".choices"), "p");
  assert.deepEqual(await page.locator(".lit .name").allTextContents(), ["w1"]);
});

test("large evidence is drawn on request, and a link to a lemma keeps the address", async (t) => {
  const page = await open(t, address(pigeons(4)));
  await press(page, "Show the evidence");
  const before = page.url();
  await page.waitForSelector("[aria-busy]", { state: "detached" });
  await page.locator(".rule a").last().click();
  assert.equal(page.url(), before);
  await verdictIs(page, "PROVED");
});

test("a sign keeps the selection, and the field can undo it", async (t) => {
  const page = await open(t);
  await page.locator("#claim").pressSequentially("p & q");
  for (const [sign, text] of [
    ["□", "□(p & q)"],
    ["( )", "(p & q)"],
    ["⊃", "p & q ⊃ "],
  ] as const) {
    await page.keyboard.press("Control+a");
    await press(page, sign);
    assert.equal(await page.inputValue("#claim"), text);
    await page.keyboard.press("Control+z");
    assert.equal(await page.inputValue("#claim"), "p & q");
  }
});

test("an answer is out of date for just as long as the question differs", async (t) => {
  const page = await open(t, address("p -> p"));
  const isStale = (): Promise<boolean> => page.locator("#stale").isVisible();
  for (const tab of ["Decide", "Compare logics", "Derive by hand"]) {
    await press(page.locator("nav"), tab);
    assert.equal(await isStale(), false, tab);
    await page.fill("#claim", "p -> q");
    assert.equal(await isStale(), true, tab);
    await page.fill("#claim", "p -> p");
    assert.equal(await isStale(), false, tab);
  }
  await page.goto(address("p -> p", "&logic=CK+serial"));
  await shows(page.locator(".card"), "valid in CK+serialp ⊃ p");
  await page.fill("#other-logic", "CK");
  assert.equal(await isStale(), true);
  await page.press("#other-logic", "Enter");
  await shows(page.locator(".card"), "valid in CKp ⊃ p");
  assert.equal(await isStale(), false);
});

test("a small derivation is a tree, which starts in a laptop's view", async (t) => {
  const page = await open(t, address("[](p & q) -> []q"), {
    viewport: { width: 1366, height: 650 },
  });
  await verdictIs(page, "PROVED");
  const sequents = (selector: string): Promise<string[]> =>
    page.locator(selector).allTextContents();
  const [inTree, inOutline] = [
    await sequents(".conclusion"),
    await sequents(".step > :last-child"),
  ];
  assert.deepEqual(inTree.toSorted(), inOutline.toSorted());
  const top = await page.locator(".conclusion").first().boundingBox();
  const root = await page.locator(".conclusion").last().boundingBox();
  assert.ok(top && root && top.y + top.height < 650 && top.y < root.y);
  await press(page.locator(".proof"), "□R");
  await shows(page.locator("dialog figure"), "Γ ⇒ Δ, ⟨⇒ [⇒ A]⟩Γ ⇒ Δ, □A");
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(":focus").textContent(), "□R");
});

test("a tree that would be too wide hides what its steps do not touch", async (t) => {
  const page = await open(t, address(WCD));
  await shows(page.locator(".views"), "The outline has each sequent in full.");
  assert.equal(await page.locator(".conclusion").count(), await page.locator(".step").count());
});

test("large evidence arrives in portions, with the page free between them", async (t) => {
  const page = await open(t, address(pigeons(5)));
  await verdictIs(page, "PROVED");
  const portions = await page.evaluateHandle(() => {
    const counts = [0];
    new MutationObserver(() => counts.push(document.querySelectorAll(".step").length)).observe(
      document.body,
      { childList: true, subtree: true },
    );
    return counts;
  });
  await press(page, "Show the evidence");
  await page.waitForSelector(".large:not([aria-busy])");
  const counts = await portions.jsonValue();
  await shows(page.locator("dl"), `${counts.at(-1)} steps`);
  assert.ok((counts.at(-1) ?? 0) > 500);
  assert.ok(counts.every((count, index) => count - (counts[index - 1] ?? 0) < 200));
});
