// The ways in which a TypeScript type can hold a value of another.
import type { Program, Shape } from "./program.js";

export interface Layer {
  name: string;
  type(inner: string, program: Program): string;
  /** An expression of the layer's `type` that holds the expression `held`. */
  value(held: string, type: string): string;
  needs?: "object" | "mappable" | "no thenable";
  /** `open` is an object whose members are all public, and `closed` any other. The last two also stand for the inner value. */
  is?: "open" | "closed" | "thenable" | "union" | "view";
  /** What it adds to a path in `fields`. Without it, no path leads through the layer. */
  path?: string[];
  /** The expression has the layer's type without an annotation. */
  isInferred?: boolean;
  /** Another type that a target may have in its place. */
  or?: (inner: string) => string;
}

type Rest = Omit<Layer, "name" | "type" | "value">;

/** In a template, `$` stands for the inner type or value, and `%` for the layer's own type. */
const fill = (template: string, inner: string, own = "") =>
  template.replace(/\$(?!\{)|%/g, (sign) => (sign === "$" ? inner : own));

const layer = (name: string, type: string | Layer["type"], value: string, rest: Rest = {}): Layer => ({
  name,
  type: typeof type === "string" ? (inner) => fill(type, inner) : type,
  value: (held, own) => fill(value, held, own),
  ...rest,
});

/** A declaration of its own for each inner type. */
const named = (stem: string, declaration: string) => (inner: string, program: Program) =>
  program.named(stem, (name) => fill(declaration, inner, name));

/** One declaration with the type parameter `T`. */
const generic = (stem: string, declaration: string) => (inner: string, program: Program) =>
  `${program.named(stem, (name) => fill(declaration, "T", name))}<${inner}>`;

/** Both forms of a declaration. */
const declared = (name: string, keyword: string, body: string, value: string, rest: Rest = {}): Layer[] => [
  layer(name, named("Holder", `${keyword} % ${body}`), value, rest),
  layer(`generic ${name}`, generic("Box", `${keyword} %<T> ${body}`), value, rest),
];

const inClass = (name: string, body: string, rest: Rest = { is: "closed" }) =>
  declared(name, "class", `{ note = "7"; ${body} }`, "new %($)", rest);

const secluded =
  (form: typeof named, head: string): Layer["type"] =>
  (inner, program) => {
    const body = `note = "7"; #held: $; constructor(held: $) { this.#held = held; } ${program.peek("#held")}`;
    return form("Vault", `class ${head} { ${body} }`)(inner, program);
  };

const withSymbol: Layer["type"] = (inner, program) => {
  program.add(`export const SLOT: unique symbol = Symbol("slot");`);
  return `{ note: string; [SLOT]: ${inner} }`;
};

const list = (inner: string) => `(${inner})[]`;
const FIELD: Rest = { path: ["held"] };
const ITEMS: Rest = { path: [], isInferred: true };
const YIELDS = "(function* () { yield $; })()";
const YIELDS_LATER = "(async function* () { yield $; })()";
const NOTED = `{ note: "", held: $ }`;

/** What a converter can take apart and put together again. */
export const DATA: Layer[] = [
  layer("object", "{ note: string; held: $ }", NOTED, { ...FIELD, isInferred: true }),
  layer("optional field", "{ note: string; held?: $ }", NOTED, FIELD),
  ...declared("interface", "interface", "{ note: string; held: $ }", NOTED, FIELD),
  ...inClass("class", "constructor(public held: $) {}", FIELD),
  layer("array", list, "[$]", ITEMS),
  layer("readonly array", "ReadonlyArray<$>", "[$]", { ...ITEMS, or: list }),
  layer("Set", "Set<$>", "new Set([$])", { ...ITEMS, or: list }),
  layer("ReadonlySet", "ReadonlySet<$>", "new Set([$])", { path: [], or: list }),
  layer("Map", "Map<string, $>", `new Map([["a", $]])`, { ...ITEMS, or: (inner) => `Record<string, ${inner}>` }),
  layer("Map key", "Map<$, number>", "new Map([[$, 1]])", { isInferred: true }),
  layer("record", "Record<string, $>", "{ a: $ }", { path: [] }),
  layer("record of known keys", `Record<"a" | "b", $>`, "{ a: $, b: $ }"),
  layer("tuple", "[number, $]", "[1, $]"),
  layer("readonly tuple", "readonly [number, $]", "[1, $] as const", { isInferred: true }),
  layer("tuple with a rest", "[number, ...($)[]]", "[1, $]"),
  layer("nullable", "($) | null", "$", { is: "union", path: [] }),
  layer("union with a primitive", "($) | number", "$", { is: "union" }),
  layer("tagged union", `{ kind: "full"; held: $ } | { kind: "empty" }`, `{ kind: "full", held: $ }`, FIELD),
  layer("intersection", "{ held: $ } & { note: string }", NOTED, FIELD),
  layer("index signature", "{ [key: string]: $ }", "{ a: $ }"),
  layer("number index", "{ [key: number]: $ }", "{ 1: $ }"),
  ...declared("index beside a field", "interface", "{ note: string; [key: string]: ($) | string }", NOTED),
  layer("Readonly", "Readonly<$>", "$", { needs: "mappable", is: "view" }),
  layer("mapped type", generic("Copy", "type %<T> = { [K in keyof T]: T[K] };"), "$", {
    needs: "mappable",
    is: "view",
  }),
  layer("Partial", "Partial<{ note: string; held: $ }>", NOTED, FIELD),
  layer("Required", "Required<{ note?: string; held?: $ }>", NOTED),
  ...declared("getter", "interface", "{ get held(): $ }", "{ get held() { return $; } }"),
  layer("recursive", named("Chain", "interface % { next?: %; held?: $ }"), "{ next: { next: { held: $ } } }"),
  layer(
    "generic recursive",
    generic("Tree", "interface %<T> { children: %<T>[]; held?: T }"),
    "{ children: [{ children: [], held: $ }] }",
  ),
  layer("recursive alias", named("Nested", "type % = { held: $ } | %[];"), "[[{ held: $ }]]"),
  layer("bounded parameter", named("Bounded", "interface %<T extends $ = $> { held: T }"), "{ held: $ }", FIELD),
  layer("Promise", "Promise<$>", "Promise.resolve($)", {
    needs: "no thenable",
    is: "thenable",
    isInferred: true,
    or: (inner) => `PromiseLike<${inner}>`,
  }),
  layer("Iterable", "Iterable<$>", "{ *[Symbol.iterator]() { yield $; } }", { or: list }),
];

/** What holds a value behind behaviour, or out of sight. */
export const OPAQUE: Layer[] = [
  layer("PromiseLike", "PromiseLike<$>", "Promise.resolve($)", { needs: "no thenable", is: "thenable" }),
  ...declared("thenable", "interface", "{ then(done: (value: $) => void): void }", "{ then: (done) => done($) }", {
    needs: "no thenable",
    is: "thenable",
  }),
  layer("function", "() => $", "() => $", { is: "closed", isInferred: true }),
  layer("function field", "{ note: string; load: () => $ }", `{ note: "", load: () => $ }`, { isInferred: true }),
  layer("callable with a field", "{ (): void; held: $ }", "Object.assign(() => {}, { held: $ })", { is: "closed" }),
  ...declared("method", "interface", "{ note: string; load(): $ }", `{ note: "", load: () => $ }`),
  layer("callback", "(listener: (value: $) => void) => void", "(listener) => listener($)", { is: "closed" }),
  ...declared("subscription", "interface", "{ on(listener: (value: $) => void): void }", "{ on: (hear) => hear($) }"),
  layer("observer", "{ subscribe(observer: { next(value: $): void }): void }", "{ subscribe: (to) => to.next($) }"),
  layer("constrained callback", "{ each(visit: <V extends $>(item: V) => void): void }", "{ each: (see) => see($) }"),
  layer("Generator", "Generator<$, void, unknown>", YIELDS, { isInferred: true, or: list }),
  layer("generator's result", "Generator<number, $, unknown>", "(function* () { yield 1; return $; })()"),
  layer("IterableIterator", "IterableIterator<$>", "[$].values()", { or: list }),
  layer("Iterator", "Iterator<$>", "{ next: () => ({ done: false, value: $ }) }"),
  layer("AsyncIterable", "AsyncIterable<$>", YIELDS_LATER, { needs: "no thenable" }),
  layer("AsyncGenerator", "AsyncGenerator<$, void, unknown>", YIELDS_LATER, { needs: "no thenable", isInferred: true }),
  layer("WeakRef", "WeakRef<$>", "new WeakRef($)", { needs: "object", isInferred: true }),
  layer("symbol key", withSymbol, `{ note: "", [SLOT]: $ }`),
  layer("symbol index", "{ [key: symbol]: $ }", "{ [Symbol()]: $ }"),
  layer("pattern index", "{ note: string; [key: `x-${string}`]: $ }", `{ note: "", "x-a": $ }`),
  layer("array with a field", "number[] & { held: $ }", "Object.assign([1], { held: $ })"),
  layer("subclass of Map", named("Registry", "class % extends Map<string, $> {}"), `new %([["a", $]])`),
  layer(
    "subclass of Error",
    named("Fault", "class % extends Error { constructor(public held: $) { super(); } }"),
    "new %($)",
  ),
  ...inClass("private member", "constructor(private held: $) { void this.held; }"),
  ...inClass("protected member", "constructor(protected held: $) {}"),
  ...inClass("class getter", "constructor(private kept: $) {} get held(): $ { return this.kept; }"),
  ...inClass(
    "iterable class",
    "constructor(private kept: $) {} *[Symbol.iterator](): Iterator<$> { yield this.kept; }",
  ),
  layer("#private member", secluded(named, "%"), "new %($)", { is: "closed" }),
  layer("generic #private member", secluded(generic, "%<T>"), "new %($)", { is: "closed" }),
  layer(
    "ever-growing type",
    generic("Growing", "interface %<T> { held?: T; deeper?: () => %<T[]> }"),
    "{ deeper: () => ({ held: [$] }) }",
  ),
];

export function fits({ needs }: Layer, inner: Shape): boolean {
  if (needs === "no thenable") return !inner.isThenable;
  return needs === undefined || Boolean(needs === "object" ? inner.isObject : inner.isMappable);
}

export function around(inner: Shape, { type: typeOf, is = "open" }: Layer, program: Program): Shape {
  const type = typeOf(inner.type, program);
  if (is === "view") return { ...inner, type };
  if (is === "union") return { type, isThenable: inner.isThenable };
  return { type, isObject: true, isMappable: is === "open", isThenable: is === "thenable" };
}
