import assert from "node:assert/strict";
import { test } from "node:test";

import type { Locator, Page } from "playwright-core";

import { address, choose, download, enter, open, press, shows } from "./browser.ts";
import { certificate, check, sha256, show, WCD } from "./support.ts";

const REFEREE = address("", "&mode=referee");

function report(page: Page, name: string): Locator {
  return page.locator("article", { has: page.getByRole("heading", { name, exact: true }) });
}

/** The last step gets another operand, under a digest that is right. */
function forged(file: Buffer): Buffer {
  const body = Buffer.from(file.subarray(0, -32));
  body.writeUInt8(body.readUInt8(body.length - 1) ^ 1, body.length - 1);
  return Buffer.concat([body, Buffer.from(sha256(body), "hex")]);
}

test("several files of each kind get a verdict each", async (t) => {
  const page = await open(t, REFEREE);
  const proof = certificate(WCD);
  const worlds = { now: ["p"], later: [] };
  const countermodel = { root: "now", worlds, order: [["now", "later"]] };
  await choose(page, {
    "a.fikc": proof,
    "a.json": show(certificate("p | ~p"), "--format=json"),
    "a.dfik": "1. p -> p ; IPL\n2. [](p -> p) ; NEC 1",
    "b.fikc": forged(certificate("p & q |- p")),
    "b.json": JSON.stringify({ claim: "~p", countermodel }),
    "b.dfik": "1. p -> p ; IPL\n2. []p ; NEC 1",
    "c.fikc": proof.subarray(0, -1),
    "c.txt": "",
  });
  await shows(page.locator("#tally"), "8 files: 3 accepted, 5 rejected.");
  await shows(report(page, "a.fikc"), /ACCEPTED proved.*□\(p ∨ q\)/);
  await shows(report(page, "a.fikc"), sha256(proof));
  await shows(report(page, "a.json"), /ACCEPTED refuted.*p ∨ ¬p/);
  await shows(report(page, "a.dfik"), /ACCEPTED proved.*□\(p ⊃ p\)/);
  await shows(report(page, "b.fikc"), /REJECTED.*Step 1/);
  await shows(report(page, "b.json"), /REJECTED.*true at now, but not at later/);
  await shows(report(page, "b.dfik"), /REJECTED.*Line 2/);
  assert.equal(await report(page, "b.fikc").locator(".downloads").count(), 0);
  await press(report(page, "b.fikc"), "Show the evidence at fault");
  await shows(report(page, "b.fikc").locator(".proof .rule"), "open");
});

test("an expected claim and the frame are held against the files", async (t) => {
  const page = await open(t, REFEREE);
  await choose(page, { "m.json": show(certificate("[]p -> p"), "--format=json") });
  await enter(page, "p -> []p");
  await shows(report(page, "m.json"), /REJECTED.*for another claim: \[]p -> p/);
  await enter(page, "\\Box p \\to");
  await shows(page.locator("#reports"), "Nothing was checked");
  await enter(page, "\\Box p \\to p");
  await shows(report(page, "m.json"), "ACCEPTED");
  check(await download(page, "Certificate"), "--claim=[]p -> p", "--expect=refuted");
  await page.click("#options summary");
  await page.getByLabel("reflexive").check();
  await shows(report(page, "m.json"), /REJECTED.*not reflexive: world w0/);
});

test("a file that is dropped beside a decided claim is checked on its own", async (t) => {
  const page = await open(t, address("p"));
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "dropped"));
      return transfer;
    },
    [...certificate(WCD)],
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await shows(report(page, "dropped"), "ACCEPTED proved");
});

test("names and contents of files stay text", async (t) => {
  const page = await open(t, REFEREE);
  const tag = "<img src=x onerror=alert(1)>";
  const countermodel = { root: tag, worlds: { [tag]: ["p"] } };
  await choose(page, { [`${tag}.json`]: JSON.stringify({ claim: "p", countermodel }), x: tag });
  await shows(page.locator("#tally"), "2 rejected");
  await shows(report(page, `${tag}.json`).locator(".why"), tag);
  assert.equal(await page.locator("img").count(), 0);
});

test("each file's logic is named, and an expected one is held against it", async (t) => {
  const page = await open(t, REFEREE);
  const proof = certificate("[]p -> p", "--logic=IT");
  await choose(page, {
    "t.fikc": proof,
    "t.json": show(proof, "--format=json"),
    "a.fikc": certificate(WCD),
    "a.dfik": "1. p -> p ; IPL",
  });
  await shows(page.locator("#tally"), "4 accepted");
  await shows(report(page, "t.fikc"), "ACCEPTED proved: valid in IT");
  await shows(report(page, "t.json"), "ACCEPTED proved: valid in IT");
  await shows(report(page, "a.fikc"), "ACCEPTED proved: valid in FIK");
  await page.selectOption("#logic", "IT");
  await shows(page.locator("#tally"), "2 accepted, 2 rejected");
  await shows(report(page, "a.fikc"), /REJECTED.*FIK, but IT was expected/);
  await page.selectOption("#logic", "FIK");
  await shows(report(page, "t.fikc"), /REJECTED.*IT, but FIK was expected/);
});

test("neither Back nor another tab's options change what is expected of a file", async (t) => {
  const page = await open(t, address("p", "&frame=reflexive&logic=IK&calculus=c"));
  await press(page, "Check files");
  await page.goBack();
  await shows(page.locator("#verdict"), "REFUTED");
  await page.goForward();
  await shows(page.locator("#go"), "Check");
  await press(page, "Decide");
  await page.goBack();
  await shows(page.locator("#go"), "Check");
  await page.goBack();
  await shows(page.locator("#verdict"), "REFUTED");
  await press(page, "Check files");
  await choose(page, { "m.fikc": certificate("[]p -> p") });
  await shows(report(page, "m.fikc"), /ACCEPTED.*Expected: any claim, in the file's own logic\./);
  await enter(page, "q");
  await shows(report(page, "m.fikc"), /REJECTED.*Expected: the claim q/);
  await press(page, "Decide");
  assert.equal(await page.inputValue("#claim"), "p");
  await shows(page.locator(".card"), /not valid in IK.*Framereflexive/);
});
