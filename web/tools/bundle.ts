/** Puts the page together: `bundle.ts MODULE.wasm` writes `dist/index.html`. */

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

import { notices } from "./notices.ts";

const SHEETS = ["../prover/src/render/html/evidence.css", "src/page.css", "src/workbench.css"];

function script(entry: string, constants: Record<string, string> = {}): string {
  const entries = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    target: "es2022",
    charset: "utf8",
    define: Object.fromEntries(entries) as Record<string, string>,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** Nothing may be fetched, and no script but the page's own may run. */
function policy(code: string): string {
  const digest = createHash("sha256").update(code).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${digest}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

const module = process.argv[2];
if (module === undefined) throw new Error("usage: bundle.ts MODULE.wasm");

const code = script("src/main.ts", {
  WORKER_SOURCE: script("src/worker.ts"),
  MODULE_BASE64: gzipSync(readFileSync(module), { level: 9 }).toString("base64"),
});
const style = SHEETS.map((path) => readFileSync(path, "utf8")).join("\n");
const page = readFileSync("src/index.html", "utf8")
  .replace("{{policy}}", () => policy(code))
  .replace("<!-- style -->", () => `<style>\n${style}</style>`)
  .replace("<!-- notices -->", () => notices().replaceAll("&", "&amp;").replaceAll("<", "&lt;"))
  .replace("<!-- script -->", () => `<script>${code}</script>`);

mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html.new", page);
renameSync("dist/index.html.new", "dist/index.html");
console.log(`web/dist/index.html: ${Math.round(Buffer.byteLength(page) / 1000)} kB`);
