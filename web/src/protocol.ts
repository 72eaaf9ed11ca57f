/** What the module is asked, and what it replies. `prover/src/page/` has the same types. */

export type Calculus = "auto" | "c" | "cc";
export type Format = "latex" | "fragment" | "tikz" | "svg" | "json" | "coq";

/** HTML that the module made, in which users' text is escaped. Nothing else is set as HTML. */
export type Markup = string & { readonly madeByTheModule: unique symbol };

/** A rule with its operands. The page only hands it back. */
export type Step = object & { readonly madeByTheModule: unique symbol };

/** The steps of a derivation by hand, with `null` for each open branch. */
export type Draft = readonly (Step | null)[];

export interface Question {
  claim: string;
  /** It is blank if none is chosen. */
  logic: string;
  macros: string;
  calculus: Calculus;
  smallest: boolean;
  frame: string[];
  /** In MiB. */
  memory: number;
}

export type Action =
  | { act: "apply"; line: number; step: Step; omit: number[] }
  | { act: "finish" | "cut"; line: number };

export type Request =
  | { ask: "logics" }
  | ({ question: Question } & (
      | { ask: "read" | "link" | "reference" | "decide" | "draw" }
      | { ask: "force" | "judge"; sketch: Sketch }
      | { ask: "referee"; name: string }
      | { ask: "download"; format: Format }
      | { ask: "derive"; draft: Draft; action: Action | null }
    ));

export interface Replies {
  read: { markup: Markup; notes: string[] };
  decide: Verdict;
  referee: Verdict;
  logics: Diagram[];
  link: { claim: string; macros: string };
  reference: Reference;
  draw: Drawing;
  force: number[];
  judge: { verdict: Verdict; refutes: boolean; markup: Markup };
  download: null;
  derive: Progress;
}

export interface Verdict {
  word: "PROVED" | "REFUTED" | "UNKNOWN" | "REJECTED";
  reason: string | null;
  notes: string[];
  shown: Shown | null;
}

export interface Shown {
  claim: Markup;
  logic: string;
  conditions: string;
  summary: string;
  frame: string[];
  sha256: string;
  /** Only a decision comes with this, and only if it is small. All else is drawn on request. */
  evidence: Drawing | null;
}

export interface Drawing {
  markup: Markup;
  tree: Markup | null;
  calculus: string | null;
  board: Board | null;
}

export interface Board {
  sketch: Sketch;
  atoms: string[];
  stem: string;
  mayBeFallible: boolean;
}

export interface Sketch {
  root: number;
  worlds: World[];
}

export interface World {
  atoms: string[];
  fallible: boolean;
  above: number[];
  successors: number[];
}

export interface Diagram {
  title: string;
  logics: { name: string; conditions: string; x: number; y: number }[];
  edges: [lower: number, upper: number][];
}

export interface Reference {
  logic: string;
  models: string;
  conditions: string[][];
  forcing: string[][];
  calculi: Rules[];
}

export interface Rules {
  name: string;
  about: string;
  figures: Figure[];
}

export interface Figure {
  name: string;
  premises: string[];
  conclusion: string;
}

export interface Progress {
  claim: string;
  draft: Draft;
  markup: Markup;
  goals: Goal[];
  verdict: Verdict | null;
}

export interface Goal {
  line: number;
  sequent: string;
  members: Choice[][];
}

export interface Choice {
  step: Step;
  rule: string;
  blocks: [id: number, block: Markup][];
  copies: Markup[];
}

export interface Failure {
  message: string;
  excerpt?: [before: string, from: string] | null;
  help?: string | null;
  /** The work ran out of something, or was stopped. The module then needs a fresh start. */
  unfinished?: true;
}

export type Bytes = Uint8Array<ArrayBuffer>;

export type Outcome<T> = { reply: T; file: Bytes } | { failure: Failure };
