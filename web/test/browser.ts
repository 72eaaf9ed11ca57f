/** Chromium, with the built page opened from disk. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";

import type { BrowserContextOptions, Locator, Page } from "playwright-core";

import { launch, PAGE } from "../tools/chromium.ts";

const browser = await launch();
after(() => browser.close());

export function address(claim: string, rest = ""): string {
  return `${pathToFileURL(PAGE).href}#claim=${encodeURIComponent(claim)}${rest}`;
}

/** The test fails if the page throws, logs an error, opens a dialog, or makes a request. */
export async function open(
  test: TestContext,
  url = address(""),
  options: BrowserContextOptions = {},
): Promise<Page> {
  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
  page.on("request", (request) => {
    const isOwn = request.isNavigationRequest() || /^(blob|data):/.test(request.url());
    if (!isOwn) faults.push(`request: ${request.url()}`);
  });
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  return page;
}

/** Waits until an element has some words. */
export async function shows(place: Locator, words: string | RegExp): Promise<void> {
  try {
    await place.filter({ hasText: words }).first().waitFor();
  } catch {
    assert.fail(`wanted ${String(words)}, found ${JSON.stringify(await place.allTextContents())}`);
  }
}

export function verdictIs(page: Page, word: string): Promise<void> {
  return shows(page.locator("#verdict"), word);
}

export function press(place: Page | Locator, name: string): Promise<void> {
  return place.getByRole("button", { name, exact: true }).first().click();
}

export async function enter(page: Page, claim: string): Promise<void> {
  await page.fill("#claim", claim);
  await page.press("#claim", "Enter");
}

export async function download(
  page: Page,
  label: string,
  place: Page | Locator = page,
): Promise<Buffer> {
  const [saved] = await Promise.all([page.waitForEvent("download"), press(place, label)]);
  return readFileSync(await saved.path());
}

export async function choose(
  page: Page,
  files: Record<string, Buffer | string>,
  control = "#drop",
): Promise<void> {
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.click(control)]);
  await picker.setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    })),
  );
}
