import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";

import { BLANK, format, parse } from "../src/address.ts";
import { PAGE } from "../tools/chromium.ts";
import { address, download, enter, open, press, shows, verdictIs } from "./browser.ts";
import { certificate, FISCHER_SERVI, sha256, show, WCD } from "./support.ts";

test("the address holds the claim and the options, and Back and Forward work", async (t) => {
  const page = await open(t);
  await enter(page, WCD);
  await verdictIs(page, "PROVED");
  await enter(page, FISCHER_SERVI);
  await page.click("#options summary");
  await page.getByLabel("acyclic").check();
  await shows(page.locator("dl"), "Frameacyclic");

  const friend = await open(t, page.url());
  await shows(friend.locator("#sha256"), sha256(certificate(FISCHER_SERVI, "--frame=acyclic")));
  await page.goBack();
  await page.goBack();
  await verdictIs(page, "PROVED");
  assert.equal(await page.inputValue("#claim"), WCD);
  assert.equal(await page.getByLabel("acyclic").isChecked(), false);
  await page.goForward();
  await verdictIs(page, "REFUTED");
});

test("an address is never read as another claim", () => {
  for (const claim of ["p&q", "p&frame", "p&mode=>q", "p%", "p%E2%96"]) {
    assert.equal(parse(`#claim=${claim}&smallest=1`).claim, claim);
  }
  const state = { ...BLANK, claim: "p&mode=derive + %41 #", macros: "&claim=q", frame: ["a", "b"] };
  assert.deepEqual(parse(format(state)), state);
});

test("each download is what the command writes", async (t) => {
  const page = await open(t, address(FISCHER_SERVI, "&frame=acyclic"));
  const file = certificate(FISCHER_SERVI, "--frame=acyclic");
  assert.deepEqual(await download(page, "Certificate"), file);
  for (const [label, ...options] of [
    ["LaTeX", "--format=latex", "--standalone"],
    ["TikZ", "--format=tikz"],
    ["JSON", "--format=json"],
    ["Coq", "--format=coq", "--standalone"],
  ] as const) {
    const saved = (await download(page, label)).toString();
    assert.equal(saved, show(file, ...options, "--frame=acyclic"));
  }
});

test("it is one file of at most 3 MB, and asks its host for nothing more", async (t) => {
  assert.ok(statSync(PAGE).size <= 3_000_000);
  const asked: unknown[] = [];
  const host = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("content-type", "text/html").end(readFileSync(PAGE));
  });
  await new Promise<void>((listening) => host.listen(0, "127.0.0.1", listening));
  t.after(() => host.close());
  const page = await open(t, `http://127.0.0.1:${(host.address() as AddressInfo).port}/#claim=p`);
  await verdictIs(page, "REFUTED");
  // The browser logs the refusal as an error, which is expected here.
  page.removeAllListeners("console");
  await assert.rejects(page.evaluate(() => fetch("/forbidden")));
  assert.deepEqual(asked, ["/"]);
});

test("a link holds only the definitions that its claim uses", async (t) => {
  const page = await open(t, address(""), { permissions: ["clipboard-read", "clipboard-write"] });
  const copied = async (label: string): Promise<string> => {
    await press(page, label);
    await shows(page.locator(".copier", { hasText: label }), "Copied.");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const used = "\\def\\bx{\\Box}\n\\newcommand{\\nec}[1]{\\bx #1}";
  const paper = `\\def\\secret{42} ${used} % a secret\n\\def\\inner{p}\\def\\atom{\\csname inner\\endcsname}`;
  await page.click("#options summary");
  await page.fill("#macros", paper);
  await enter(page, "\\nec{p} \\to p");
  await shows(page.locator(".claim"), "□p ⊃ p");
  const link = await copied("Copy link");
  assert.equal(parse(new URL(link).hash).macros, used);
  assert.equal(await copied("Copy LaTeX"), show(certificate("[]p -> p"), "--format=latex"));
  await shows((await open(t, link)).locator("#sha256"), sha256(certificate("[]p -> p")));
  await page.reload();
  assert.equal(await page.inputValue("#macros"), paper);
  // Here a definition is used under a name that is only spelt out.
  await enter(page, "\\atom \\to q");
  await page.waitForURL((url) => url.hash === format({ ...BLANK, claim: "p -> q" }));
});

test("a picture is saved as SVG and as PNG", async (t) => {
  const page = await open(t, address("p | ~p"));
  const svg = (await download(page, "SVG")).toString();
  assert.match(svg, /^<svg xmlns=.*>w1<.*<\/svg>\n$/s);
  const png = await download(page, "PNG");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.equal(png.readUInt32BE(16), 3 * Number(/ width="(\d+)"/.exec(svg)?.[1]));
});

test("it carries the licence notices of what is compiled into it", async (t) => {
  const notices = (await (await open(t)).textContent("#notices")) ?? "";
  for (const words of [
    "Rust standard library",
    "Niklas Een",
    "encoding_rs",
    "WHATWG",
    "Apache License",
  ]) {
    assert.ok(notices.includes(words), words);
  }
});
