import { afterAll, describe, expect, it } from "vitest";
import { Bench } from "./bench.js";

const WIDE = Array.from({ length: 220 }, (_, index) => `f${index}`);

const bench = new Bench({
  "main.ts": `
    import { randomUUID, randomBytes } from "node:crypto";
    interface Row { id: string; n: number; note?: string; tags: string[]; inner: { a: string; on: boolean } }
    class Dto { constructor(public id: string) {} }
    class Twin { constructor(public id: string) {} }
    class Sealed { #v: string; constructor(v: string) { this.#v = v; } }
    export const copy = (r: Row) => ({ id: r.id, n: r.n, note: r.note, tags: r.tags.map((tag) => tag), inner: { a: r.inner.a, on: r.inner.on } });
    export const made = (r: Row) => [new Dto(r.id), new Sealed(r.id + "!")];
    export const odd = (r: Row) => { const self: any = { nan: NaN, bad: new Date(""), gone: undefined, map: new Map([[r.id, new Set([r.n])]]), bytes: Uint8Array.of(1), error: new Error("x"), copy }; self.self = self; return self; };
    export const guarded = (r: Row) => { if (r.id === "") throw new Error("no id"); return { a: r.inner.a }; };
    export const changes = (r: Row) => ({ last: r.tags.pop() });
    export const random = (r: Row) => [r.id, Date.now(), new Date(), Math.random(), performance.now(), crypto.randomUUID(), randomUUID(), randomBytes(4), crypto.getRandomValues(new Uint8Array(3))];
    let count = 0;
    export const counts = (r: Row) => ({ count: count++, a: r.inner.a });
    export const later = async (r: Row) => ({ id: await Promise.resolve(r.id), slow: Promise.resolve(r.n) });
    export const picky = (r: Row) => { if (r.id.length !== 77) throw new Error("length"); return r.id; };
    const checked = (text: string, form: RegExp) => { if (!form.test(text)) throw new Error("form"); return text; };
    export const strict = (r: Row) => [checked(r.id, /^[0-9]+$/), checked(r.inner.a, /@/)];
    export const unstable = (r: Row) => [r.id, process.hrtime.bigint()];

    enum Level { Low, High = 5 }
    type Tree = { name: string; children: Tree[]; parent?: Tree };
    type Shape = { kind: "dot" } | { kind: "box"; side: number } | { kind: "line"; ends: [number, number?] };
    export const kinds = (level: Level, shape: Shape, big: bigint, at: Date, by: Map<string, number>, all: Record<string, Shape>) =>
      [level === Level.High, shape.kind === "line" ? shape.ends[1] ?? 7 : 0, big + 1n, at.getTime(), [...by.values()], Object.keys(all)];
    export const tree = (t: Tree): unknown => ({ name: t.name, children: t.children.map(tree) });
    export const page = <T, U>(items: T[], each: (item: T) => U) => items.map((item) => each(item));
    export const constant = (r: Row) => (r.id === "root" || r.n > 4096 ? "special" : r.id);
    class Email { private constructor(private props: { value: string }) {} get value() { return this.props.value; } }
    class Person { #age = 1; constructor(protected props: { email: Email; nick?: string }) {} get email() { return this.props.email; } age() { return this.#age; } }
    export const person = (p: Person) => ({ email: p.email.value.toLowerCase(), age: p.age(), is: p instanceof Person });
    const city = (place: any) => place.city.name.trim();
    export const untyped = (row: any): { id: number; city: string; skus: string[]; theme: string; spare?: string } => {
      const { id, place } = row;
      return { id, city: city(place), skus: row.lines.map((line: any) => line.sku ?? "none"), theme: JSON.parse(row.prefs).theme };
    };
    interface Wide { ${WIDE.map((key) => `${key}: string`).join("; ")} }
    export const wide = (w: Wide) => ({ ${WIDE.map((key) => `${key}: w.${key}`).join(", ")} });`,
});
afterAll(() => bench.close());

describe("the same", () => {
  it.each("copy made odd guarded changes random counts strict later kinds tree page person untyped".split(" "))(
    "is what %s is to itself",
    async (name) => expect(await bench.compare(name)).toEqual({ status: "same", paths: [] }),
  );

  it.each([
    ["a key that holds undefined", "odd", "gone: undefined, ", ""],
    ["the order of keys", "copy", "id: r.id, n: r.n,", "n: r.n, id: r.id,"],
    ["what is thrown", "guarded", 'new Error("no id")', "new RangeError()"],
    ["a value outside the types on which the old one throws", "guarded", "{ a: r.inner.a }", "{ a: r.inner?.a }"],
    ["the index that map hands to a callback", "page", "(item) => each(item)", "each"],
  ])("whatever becomes of %s", async (_, name, before, after) => {
    expect(await bench.edited(name, before, after)).toMatchObject({ status: "same" });
  });
});

it.each<[string, string, string, string, (string | number)[]]>([
  ["a null that goes missing", "copy", "note: r.note", "note: r.note ?? undefined", ["note"]],
  ["an extra key that is passed on", "copy", "{ a: r.inner.a, on: r.inner.on }", "r.inner", ["inner", "extraKey"]],
  ["a null item", "copy", "(tag) => tag", '(tag) => tag ?? ""', ["tags", 0]],
  ["false", "copy", "on: r.inner.on", "on: r.inner.on === false ? 0 : r.inner.on", ["inner", "on"]],
  ["another class", "made", "new Dto(", "new Twin(", [0]],
  ["a private field", "made", '+ "!"', '+ "?"', [1, "#v"]],
  ["a set in a map", "odd", "new Set([r.n])", "new Set()", ["map", "", 0]],
  ["bytes", "odd", "of(1)", "of(2)", ["bytes"]],
  ["an error", "odd", 'Error("x")', 'Error("y")', ["error", "message"]],
  ["a function", "odd", "copy }", "copy: made }", ["copy"]],
  ["a guard that is gone", "guarded", 'r.id === ""', "false", []],
  ["an argument that is no longer changed", "changes", "pop()", "at(-1)", []],
  ["a promise in a result", "later", "resolve(r.n)", "resolve(0)", ["slow"]],
  ["an optional element in one member of a union", "kinds", "?? 7", "|| 7", [1]],
  ["a callback's argument", "page", "each(item)", "each(items[0]!)", [1]],
  ["a text that the code names", "constant", 'r.id === "root"', "false", []],
  ["the edge of a range", "constant", "> 4096", ">= 4096", []],
  ["a value behind getters", "person", ".toLowerCase()", "", ["email"]],
  ["an untyped item", "untyped", 'line.sku ?? "none"', 'line.sku || "none"', ["skus", 0]],
  ["a key inside JSON", "untyped", ").theme", ").colour", ["theme"]],
  ["a key that only the target has", "untyped", "return { id,", "return { spare: row.spare, id,", ["spare"]],
  ["the last of 220 fields", "wide", "w.f219", 'w.f219 === "" ? "?" : w.f219', ["f219"]],
])("finds %s", async (_, name, before, after, path) => {
  expect(await bench.edited(name, before, after)).toMatchObject({ status: "differs", example: { path } });
});

it("shrinks the example, and lists every place that differs", async () => {
  expect(await bench.edited("copy", "id: r.id, n: r.n,", "id: r.id || null, n: r.n ?? 0,")).toEqual({
    status: "differs",
    reason: "the results differ at id",
    paths: expect.toSatisfy((paths: string[][]) => paths.toSorted().join() === "id,n"),
    example: {
      input: expect.stringMatching(/^\{ id: "", n: 0, tags: \[\], inner: \{ a: "", on: \w+ \} \}$/),
      old: expect.stringContaining('{ id: "", '),
      new: expect.stringContaining("{ id: null, "),
      path: ["id"],
    },
  });
});

it("takes the place of a throw from a ConversionError", async () => {
  const text = `import { errorAt } from "datamapper/converts";
    export function copy() { throw errorAt("bad", "Row.id", "Dto.inner.a"); }`;
  const { paths, reason } = await bench.compare("copy", "copy", new Map([[bench.path("main.ts"), text]]));
  expect([paths, reason]).toEqual([[["inner", "a"]], "the new function throws where the old one returns"]);
});

it("leaves a function that hardly returns, or that does not agree with itself", async () => {
  const [picky, unstable] = await Promise.all([bench.compare("picky"), bench.compare("unstable")]);
  expect(picky).toMatchObject({ status: "left", cause: "too-few", reason: expect.stringContaining("Error: length") });
  expect(unstable).toMatchObject({ status: "left", cause: "unstable" });
});
