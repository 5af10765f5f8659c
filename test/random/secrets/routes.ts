// The way from a mapping's models down to the account, and what the target has at the end of it.
import type { Draw } from "../draw.js";
import { type Both, both, type Scope } from "../link.js";

interface Layer {
  type(inner: string): string;
  value(inner: unknown): unknown;
  /** The field that it adds to a path in `fields`. Such a layer also has a `note`. */
  key?: string;
  named?: boolean;
}

const noteOf = (key: string) => `the note beside ${key}`;

const object = (key: string, named: boolean, mark = ""): Layer => ({
  type: (inner) => `{ note: string; ${key}${mark}: ${inner} }`,
  value: (inner) => ({ note: noteOf(key), [key]: inner }),
  key,
  named,
});

const TUPLE: Layer = { type: (inner) => `[number, ${inner}]`, value: (inner) => [1, inner] };

const LAYERS: Layer[] = [
  object("owner", true),
  object("author", false),
  object("backup", true, "?"),
  {
    type: (inner) => `({ kind: "held"; note: string; held: ${inner} } | { kind: "empty" })`,
    value: (held) => ({ kind: "held", note: noteOf("held"), held }),
    key: "held",
  },
  { type: (inner) => `${inner}[]`, value: (inner) => [inner] },
  { type: (inner) => `Set<${inner}>`, value: (inner) => new Set([inner]) },
  { type: (inner) => `Map<string, ${inner}>`, value: (inner) => new Map([["a", inner]]) },
  { type: (inner) => `Record<string, ${inner}>`, value: (a) => ({ a }) },
  TUPLE,
  { type: (inner) => `(${inner} | null)`, value: (inner) => inner },
  { type: (inner) => `(${inner} | number)`, value: (inner) => inner },
];

export const JSON_TYPE = "type Json = string | number | boolean | null | Json[] | { [key: string]: Json };";

/** `dto` converts the account to its DTO, and `same` keeps its type. The others are the types of open targets. */
export type End = "dto" | "same" | "unknown" | "Json" | "Record<string, unknown>";

export interface Route extends Both<string> {
  end: End;
  /** The fields that lead to the account. */
  path: string[];
  /** A name in `fields` does not reach into a tuple. */
  hasTuple: boolean;
  /** The texts in the fields along the way. */
  notes: string[];
  value(account: object): unknown;
}

/** The mapping of the account itself, whose converter the others may call. */
export const DIRECT: Route = {
  from: "Account",
  to: "AccountDto",
  end: "dto",
  path: [],
  hasTuple: false,
  notes: [],
  value: (account) => account,
};

export function drawRoute(draw: Draw, scope: Scope): Route {
  const end = draw.pick<End>(["dto", "dto", "dto", "same", "same", "unknown", "Json", "Record<string, unknown>"]);
  const layers = [object("item", true), ...draw.some(0, 2, LAYERS)];
  // The target has layers of its own down to this depth. Only an object can become a record.
  const depth = end === "dto" || end.startsWith("Record") ? layers.length : 1 + draw.below(layers.length);
  const wrap = (inner: string, layer: Layer) => {
    if (!layer.named) return layer.type(inner);
    const name = scope.fresh("Model");
    scope.declare(`interface ${name} ${layer.type(inner)}`);
    return name;
  };
  const rest = layers.slice(depth).reduceRight(wrap, "Account");
  const inner = { from: rest, to: end === "dto" ? "AccountDto" : end === "same" ? rest : end };
  const path = layers.flatMap(({ key }) => key ?? []);
  return {
    ...both((side) => layers.slice(0, depth).reduceRight(wrap, inner[side])),
    end,
    path,
    hasTuple: layers.includes(TUPLE),
    notes: path.map(noteOf),
    value: (account) => layers.reduceRight<unknown>((value, layer) => layer.value(value), account),
  };
}
