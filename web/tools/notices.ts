/** The licence notices of all that is compiled into the module. */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface Package {
  name: string;
  version: string;
  license: string;
  authors: string[];
  /** It is null for a crate of this project. */
  source: string | null;
  manifest_path: string;
}

const TARGET = "wasm32-unknown-unknown";
const STANDARD_LIBRARY =
  "The Rust standard library, with dlmalloc and compiler-builtins (MIT OR Apache-2.0): " +
  "The Rust Project Developers, and Alex Crichton";

function cargo(command: string): string {
  const words = [...command.split(" "), "--locked", "--quiet"];
  return execFileSync("cargo", words, { encoding: "utf8", maxBuffer: 1 << 28 });
}

function compiledIn(): Package[] {
  const tree = cargo(`tree -p fik-web --target ${TARGET} -e normal,no-proc-macro --prefix none`);
  const used = new Set(tree.match(/^\S+ v\S+/gm));
  const metadata = cargo(`metadata --format-version 1 --filter-platform ${TARGET}`);
  const { packages } = JSON.parse(metadata) as { packages: Package[] };
  return packages.filter(({ name, version }) => used.has(`${name} v${version}`));
}

/** A crate without a licence file has its notices in the comments that open its sources. */
function noticesInSource(folder: string): string[] {
  const files = readdirSync(join(folder, "src")).filter((file) => file.endsWith(".rs"));
  const sources = files.sort().map((file) => readFileSync(join(folder, "src", file), "utf8"));
  const found = sources.flatMap((text) => /^\/\*.*\n(Copyright[^]*?)\n\*+\//.exec(text)?.[1] ?? []);
  if (found.length === 0) throw new Error(`no licence notice is found in ${folder}`);
  return [...new Set(found)];
}

/** Each crate with its licence and authors, and then each text once, after those that have it. */
export function notices(): string {
  const [list, texts] = [[STANDARD_LIBRARY], new Map<string, string[]>()];
  for (const { name, version, license, authors, source, manifest_path } of compiledIn()) {
    const names = authors.map((author) => author.replace(/ *<.*>/, "")).join(", ");
    list.push(`${name} ${version} (${license})${names && `: ${names}`}`);
    const folder = source === null ? ".." : dirname(manifest_path);
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copy|notice)/i.test(file));
    const own = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
    for (const text of own.length > 0 ? own : noticesInSource(folder)) {
      texts.set(text, [...(texts.get(text) ?? []), name]);
    }
  }
  const sections = [...texts].map(([text, names]) => `== ${names.join(", ")} ==\n\n${text}`);
  return [list.join("\n"), ...sections].join("\n\n");
}
