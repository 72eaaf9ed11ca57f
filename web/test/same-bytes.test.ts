import assert from "node:assert/strict";
import { test } from "node:test";

import { answer } from "../tools/answer.ts";
import { open } from "./browser.ts";
import { certificate, pigeons, sha256 } from "./support.ts";

let seed = 1;

function below(bound: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % bound;
}

function formula(size: number): string {
  if (size <= 1) return ["p", "q", "r", "s", "false"][below(5)] ?? "";
  const sign = ["~", "[]", "<>", "&", "|", "->", "->"][below(7)] ?? "";
  if (["~", "[]", "<>"].includes(sign)) return sign + formula(size - 1);
  const left = below(size);
  return `(${formula(left)} ${sign} ${formula(size - 1 - left)})`;
}

/** Most random formulas fail in one world, so these shapes make some valid and some subtler. */
function claim(size: number): string {
  const [a, b, c] = [formula(size), formula(size), formula(size)];
  const shapes = [
    a,
    `~~${a} -> ${a} | ~${b}`,
    `(<>${a} -> []${b}) -> [](${a} -> ${b})`,
    `[](${a} | ${b}), <>${a} -> []${b} |- []${b} & (${c} -> ${c})`,
    `~~(${a} | ~${a}) & (<>(${b} | ${c}) -> <>${c} | <>${b})`,
    `${a} |- [${b} |- ${c}], <${c} |- ${a} & ${c}>`,
  ];
  return shapes[below(shapes.length)] ?? "";
}

const many = (count: number, size: number): string[] =>
  Array.from({ length: count }, (_, index) => claim(1 + (index % size)));

type Case = [field: string, flags: string[], claims: string[]];

const CASES: Case[] = [
  ["", [], [...many(300, 40), ...[3, 4, 5, 6].map(pigeons)]],
  ["&calculus=cc", ["--calculus=cc"], many(40, 20)],
  ["&frame=acyclic", ["--frame=acyclic"], many(40, 8)],
  ...["CK", "IK", "S4", "WK+serial"].map((logic): Case => [
    `&logic=${logic}`,
    [`--logic=${logic}`],
    many(12, 4),
  ]),
  ["&smallest=1", ["--smallest"], many(20, 2)],
];

test("the page's certificates are the command's", async (t) => {
  const page = await open(t);
  const verdicts: string[] = [];
  for (const [field, flags, claims] of CASES) {
    for (const each of new Set(claims)) {
      const own = await answer(page, `claim=${encodeURIComponent(each)}${field}`);
      assert.equal(own.sha256, sha256(certificate(each, ...flags)), each + field);
      verdicts.push(own.verdict);
    }
  }
  for (const word of ["PROVED", "REFUTED"]) {
    assert.ok(verdicts.filter((verdict) => verdict === word).length >= 120, word);
  }
});
