import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { address, choose, download, enter, open, press, shows } from "./browser.ts";
import { check, show, WCD } from "./support.ts";

const byHand = (claim: string): string => address(claim, "&mode=derive");

/** Does something, and waits until the derivation has these rules. */
async function leadsTo(page: Page, action: Promise<void>, rules: string): Promise<void> {
  await action;
  await page.waitForFunction((wanted) => {
    const labels = [...document.querySelectorAll("#tree .rule")];
    return labels.map((label) => label.textContent).join(" ") === wanted;
  }, rules);
}

const click = (page: Page, formula: string): Promise<void> => press(page.locator(".goal"), formula);

test("clicks make a derivation that the checker accepts, with the same exports", async (t) => {
  const claim = "[]p, <>q |- r -> <>p";
  const page = await open(t, byHand(claim));
  await leadsTo(page, click(page, "◇q"), "◇L open");
  await leadsTo(page, click(page, "□p"), "◇L □L open");
  await leadsTo(page, click(page, "r ⊃ ◇p"), "◇L □L ⊃R open");
  await leadsTo(page, page.getByLabel("this block").first().click(), "◇L □L ⊃R inter open");
  await leadsTo(page, click(page, "◇p"), "◇L □L ⊃R inter ◇R open");
  await leadsTo(page, click(page, "p"), "◇L □L ⊃R inter ◇R id");
  await shows(page.locator("#result"), "PROVED");
  const file = await download(page, "Certificate");
  assert.match(check(file, `--claim=${claim}`, "--calculus=c"), /6 steps/);
  const document = (await download(page, "LaTeX")).toString();
  assert.equal(document, show(file, "--format=latex", "--standalone"));
});

test("it asks where there is a choice", async (t) => {
  const page = await open(t, byHand("[]p, r, s |- [q |-], [|- p], <|- t>"));
  const chooser = page.locator(".chooser");
  await click(page, "□p");
  await page.keyboard.press("Escape");
  assert.equal(await chooser.count(), 0);
  await click(page, "□p");
  await leadsTo(page, press(chooser, "□L into [⇒ p]"), "□L open");
  await shows(page.locator(".goal"), "[q ⇒], [p ⇒ p]");
  await page.getByLabel("this block").last().click();
  await chooser.getByLabel("r", { exact: true }).uncheck();
  await leadsTo(page, press(chooser, "trans into ⟨⇒ t⟩"), "□L trans open");
  await shows(page.locator(".goal"), "⟨□p, s ⇒ t⟩");
});

test("each open branch shows whether it can be closed, or its countermodel", async (t) => {
  const page = await open(t, byHand("(p -> p) & (p | ~p)"));
  await leadsTo(page, page.click(".goal button"), "∧R open open");
  const [first, second] = [page.locator(".prospect").first(), page.locator(".prospect").last()];
  await shows(first, "Can be closed");
  await shows(second, "Cannot be closed");
  assert.equal(await second.locator(".world").count(), 0);
  await second.locator("summary").click();
  await shows(second.locator(".world"), "w1");
  assert.equal(await second.getByText("Finish this branch").count(), 0);
  await leadsTo(page, press(first, "Finish this branch"), "∧R ⊃R id open");
  assert.equal(await page.textContent("#result"), "");
});

test("the prover finishes a branch, and every action can be undone", async (t) => {
  const page = await open(t, byHand(WCD));
  await leadsTo(page, page.click(".goal button"), "⊃R open");
  await press(page, "Finish this branch");
  check(await download(page, "Certificate"), `--claim=${WCD}`, "--calculus=c");
  await leadsTo(page, press(page, "Undo"), "⊃R open");
  await leadsTo(page, press(page, "Start again"), "open");
  await leadsTo(page, page.keyboard.press("Control+z"), "⊃R open");
  await leadsTo(page, page.locator("#examples button").last().click(), "open");
  await leadsTo(page, page.goBack().then(), "⊃R open");
});

test("redo, and cutting a branch back to any step", async (t) => {
  const page = await open(t, byHand("p & q -> q"));
  await leadsTo(page, press(page, "Finish this branch"), "⊃R ∧L id");
  await leadsTo(page, press(page, "Cut back to line 1"), "⊃R open");
  assert.equal(await page.locator(".goal :focus").count(), 1);
  await leadsTo(page, press(page, "Undo"), "⊃R ∧L id");
  await leadsTo(page, press(page, "Redo"), "⊃R open");
  await leadsTo(page, page.keyboard.press("Control+z"), "⊃R ∧L id");
  await leadsTo(page, page.keyboard.press("Control+Shift+z"), "⊃R open");
});

test("an unfinished derivation outlasts a reload, a link and a file", async (t) => {
  const page = await open(t, byHand(WCD));
  await leadsTo(page, page.click(".goal button"), "⊃R open");
  await leadsTo(page, page.reload().then(), "⊃R open");
  const [link, file] = [page.url(), await download(page, "Save")];
  await leadsTo(page, enter(page, "p"), "open");
  await page.reload();
  await leadsTo(page, enter(page, WCD), "⊃R open");

  const friend = await open(t, link);
  await leadsTo(friend, Promise.resolve(), "⊃R open");
  await friend.goto(link.replace(/claim=[^&]*/, "claim=p"));
  await shows(friend.locator("#trouble"), "are not for this claim");
  await leadsTo(friend, choose(friend, { "unfinished.json": file }, "#resume"), "⊃R open");
  await press(friend, "Finish this branch");
  check(await download(friend, "Certificate"), `--claim=${WCD}`);
});

test("a double click is one step, and a step leaves other branches folded", async (t) => {
  const page = await open(t, byHand("(p -> p) & (q -> q)"));
  await leadsTo(page, page.click(".goal button"), "∧R open open");
  await leadsTo(
    page,
    page.locator(".goal button").first().dblclick({ delay: 200 }),
    "∧R ⊃R open open",
  );
  const folded = page.locator("#tree details:not([open])");
  assert.equal(await folded.count(), 0);
  await page.locator("#tree details details > summary .number").click();
  await leadsTo(page, click(page, "q ⊃ q"), "∧R ⊃R open ⊃R open");
  await shows(folded, "p ⊃ p");
  assert.equal(await folded.count(), 1);
});

test("(trans) is offered only where it adds a formula", async (t) => {
  const page = await open(t, byHand("p, q |- <p |- r>"));
  await shows(page.locator(".goal"), "⟨p ⇒ r⟩");
  assert.deepEqual(await page.locator(".goal button").allTextContents(), ["q", "⟨"]);
  await leadsTo(page, page.getByLabel("this block").click(), "trans open");
  assert.equal(await page.locator(".goal button").count(), 0);
});
