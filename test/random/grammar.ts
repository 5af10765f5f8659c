// A pair is plain data that says how each part of a source model relates to a part of the target.
import fc from "fast-check";
import { AWKWARD_FIELDS, folded, FUNCTION_NAMES, MEMBER_NAMES, PLAIN_FIELDS, TYPE_NAMES } from "./names.js";
import type { Both } from "./link.js";
import { SCALARS } from "./scalars.js";

// The first of each list is the simplest, which shrinking tries.
export const CHOICES = {
  form: ["inline", "interface", "alias", "class"],
  member: ["field", "readonly", "parameter", "accessor"],
  match: ["same", "loose", "fromTag", "toTag", "fromPath", "toPath", "fromSpread", "toSpread", "fromNest", "toNest"],
  extra: ["none", "default", "initializer", "omitempty", "func"],
  leftover: ["none", "source", "hidden", "optional", "default", "constant"],
  list: ["array", "readonly", "Set", "ReadonlySet"],
  keyed: ["Record", "Map", "ReadonlyMap", "index"],
  keys: ["string", "number", "parsed", "printed"],
  style: ["literals", "upper", "numeric", "strings"],
  flavour: ["throws", "error", "result", "async", "context"],
  tail: ["none", "optional", "rest", "array"],
  by: ["discriminant", "renamed", "key"],
} as const;
export type Choice<K extends keyof typeof CHOICES> = (typeof CHOICES)[K][number];

export interface Absence {
  null: boolean;
  undefined: boolean;
  optional: boolean;
}
export interface Slot extends Both<Absence> {
  node: Node;
}
export interface Field extends Slot {
  name: string;
  match: Choice<"match">;
  extra: Choice<"extra">;
  members: Both<{ member: Choice<"member"> }>;
}
export interface ObjectNode extends Both<{ form: Choice<"form"> }> {
  kind: "object";
  fields: Field[];
  leftover: Choice<"leftover">;
}
export type Node =
  | ObjectNode
  | { kind: "scalar"; name: string }
  | ({ kind: "enum"; names: string[] } & Both<{ style: Choice<"style"> }>)
  | { kind: "function"; name: string; flavour: Choice<"flavour"> }
  | ({ kind: "list"; item: Slot } & Both<{ list: Choice<"list"> }>)
  | ({ kind: "keyed"; item: Slot; keys: Choice<"keys"> } & Both<{ keyed: Choice<"keyed"> }>)
  | { kind: "tuple"; items: Slot[]; tail: Choice<"tail"> }
  | { kind: "variants"; variants: ObjectNode[]; by: Choice<"by">; named: boolean }
  | { kind: "mixed"; scalar: string; object: ObjectNode; item: Slot }
  | { kind: "self"; outermost: boolean; many: boolean }
  | { kind: "shared"; node: Node }
  | { kind: "untyped"; node: Node }
  | { kind: "unrelated"; left: Node; right: Node };
export type NodeOf<K extends Node["kind"]> = Extract<Node, { kind: K }>;

export interface Pair {
  family: "convertible" | "unrelated" | "update";
  root: Node;
  typeNames: string[];
  options: Record<string, boolean | string>;
  /** Seeds the values. */
  seed: number;
}

const record = <T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }) => fc.record<T>(model, { noNullPrototype: true });
const kind = <K extends string>(name: K) => fc.constant(name);
const choice = <K extends keyof typeof CHOICES>(name: K) => fc.constantFrom<Choice<K>>(...CHOICES[name]);
const seldom = <K extends keyof typeof CHOICES>(name: K) =>
  fc.oneof(fc.constant<Choice<K>>(CHOICES[name][0]), choice(name));
const sides = <T>(side: fc.Arbitrary<T>) => ({ from: side, to: side });
const rare = fc.nat(4).map((roll) => roll === 0);
const weighted = <T>(...entries: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const absence = sides(record({ null: rare, undefined: rare, optional: rare }));
const slot = (node: fc.Arbitrary<Node>) => record<Slot>({ node, ...absence });

const leaf = weighted<Node>(
  [8, record({ kind: kind("scalar"), name: fc.constantFrom(...Object.keys(SCALARS)) })],
  [
    2,
    record({
      kind: kind("enum"),
      names: fc.shuffledSubarray(MEMBER_NAMES, { minLength: 1, maxLength: 4 }),
      ...sides(record({ style: choice("style") })),
    }),
  ],
  [1, record({ kind: kind("function"), name: fc.constantFrom(...FUNCTION_NAMES), flavour: choice("flavour") })],
  [1, record({ kind: kind("self"), outermost: fc.boolean(), many: fc.boolean() })],
);

function object(node: fc.Arbitrary<Node>, maxLength: number): fc.Arbitrary<ObjectNode> {
  const field = record<Field>({
    name: fc.oneof(fc.constantFrom(...PLAIN_FIELDS), fc.constantFrom(...AWKWARD_FIELDS)),
    node,
    ...absence,
    match: seldom("match"),
    extra: seldom("extra"),
    members: record(sides(record({ member: choice("member") }))),
  });
  return record<ObjectNode>({
    kind: kind("object"),
    fields: fc.uniqueArray(field, { minLength: 1, maxLength, selector: ({ name }) => folded(name) }),
    leftover: seldom("leftover"),
    ...sides(record({ form: choice("form") })),
  });
}

function variants(node: fc.Arbitrary<Node>): fc.Arbitrary<Node> {
  const list = fc.array(object(node, 2), { minLength: 2, maxLength: 3 });
  return record({ kind: kind("variants"), variants: list, by: choice("by"), named: fc.boolean() });
}

function nodeOf(depth: number): fc.Arbitrary<Node> {
  if (depth === 0) return leaf;
  const node = nodeOf(depth - 1);
  const item = slot(node);
  const items = fc.array(item, { minLength: 1, maxLength: 3 });
  const scalar = fc.constantFrom("string", "number", "boolean", "bigint", "Date");
  return weighted<Node>(
    [10, leaf],
    [4, object(node, 3)],
    [3, record({ kind: kind("list"), item, ...sides(record({ list: choice("list") })) })],
    [2, record({ kind: kind("keyed"), item, keys: seldom("keys"), ...sides(record({ keyed: choice("keyed") })) })],
    [2, record({ kind: kind("tuple"), items, tail: choice("tail") })],
    [1, variants(node)],
    [1, record({ kind: kind("mixed"), scalar, object: object(node, 2), item })],
    [1, record({ kind: kind("shared"), node })],
  );
}

const OPTIONS = { deepCopy: rare, withPointers: rare, withSlice: rare, collectErrors: fc.boolean() };
const MODES = { errors: fc.constantFrom("throw", "throw", "result"), cycles: fc.constantFrom("throw", "preserve") };

const pair = (
  family: Pair["family"],
  root: fc.Arbitrary<Node>,
  options: Record<string, fc.Arbitrary<boolean | string>>,
) =>
  record<Pair>({
    family: fc.constant(family),
    root,
    typeNames: fc.oneof(fc.constant<string[]>([]), fc.shuffledSubarray(TYPE_NAMES, { maxLength: 5 })),
    options: record(options),
    seed: fc.nat(),
  });

const convertible = pair(
  "convertible",
  weighted([1, object(nodeOf(3), 4)], [5, object(nodeOf(2), 2)], [5, object(nodeOf(1), 3)], [1, variants(leaf)]),
  { ...OPTIONS, ...MODES },
);

const mismatch = weighted<Node>(
  [3, record({ kind: kind("unrelated"), left: nodeOf(1), right: nodeOf(1) })],
  [1, record({ kind: kind("untyped"), node: nodeOf(2) })],
);

/** Fields meet by name, but their types are drawn apart, and so are the options that change what is accepted. */
const unrelated = pair("unrelated", object(mismatch, 1), {
  ...OPTIONS,
  ...MODES,
  inverse: rare,
  chain: rare,
  ignoreMissing: fc.boolean(),
  onNull: fc.constantFrom("throw", "throw", "zero", "refuse"),
});

/** Updates take the same models, and only have to fail cleanly. `updates/` predicts results, for plainer models. */
const update = pair("update", object(nodeOf(1), 3), { ...MODES, deepCopy: rare, update: fc.constant(true) });

export function drawPairs(seed: number, count: number): Pair[] {
  return fc.sample(weighted([7, convertible], [2, unrelated], [1, update]), { seed, numRuns: count, unbiased: true });
}
