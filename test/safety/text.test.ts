import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { project } from "../cli/project.js";
import { cli, load, thrownBy } from "./support.js";

const TEXTS = [
  '"; throw 1; "',
  "'; throw 2; '",
  "`${boom()}`",
  "*/ boom() /*",
  "// from",
  "back\\",
  "new\nline\r",
  "\u2028\u2029\u0085",
  "\u001b[2J\u009b2J\u007f\0",
  "\u202eabc",
  "\ud800",
  'a.b[0]["c"]',
  "$& $1",
  "await",
  "éawait",
  "constructor",
  "__proto__",
  "12",
  `"${"long ".repeat(30)}`,
];
const UNSAFE = /(?!\n)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;

const quoted = (text: string) => JSON.stringify(text);
/** As it has to be written inside a comment. */
const inTag = (text: string) =>
  quoted(text).replace(/[/\u2028\u2029]/g, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
const each = (write: (text: string, index: number) => string, separator = "\n") => TEXTS.map(write).join(separator);
const named = (value: unknown) => Object.fromEntries(TEXTS.map((text) => [text, value]));
const numbered = (value: (text: string) => unknown) => Object.fromEntries(TEXTS.map((t, at) => [`f${at}`, value(t)]));

const MODELS = `
  export interface Texts { ${each((text) => `${quoted(text)}: string;`)} }
  export interface Numbers { ${each((text) => `${quoted(text)}: number;`)} }
  export interface Keyed {\n${each((text, at) => `/** @map ${inTag(text)} */\nf${at}: number;`)} }
  export interface Defaults {\n${each((text, at) => `/** @map default=${inTag(text)} */\nf${at}: string;`)} }
  export enum Named { ${each((text, at) => `${quoted(`_${text}`)} = ${quoted(text)}, // ${at}`)}\n}
  export interface Members { members: Named[]; words: string[] }
  export interface Literals { members: (${each(quoted, "|")})[]; words: Named[] }
  export type Before = ${each((text) => `{ "k'\\"": ${quoted(text)}; n: string }`, "|")};
  export type After = ${each((text) => `{ "k'\\"": ${quoted(text)}; n: number }`, "|")};
`;
const DIRECTORY = "it's `a` ${dir} é*";
const config = (options: object[]) => ({
  defaults: { destination: "out.ts", match: "exact" },
  options,
});

it("keeps odd names, keys, defaults, members, expressions and paths as text", async () => {
  const folder = project({
    [`${DIRECTORY}/models.ts`]: MODELS,
    "c.json": config([
      { from: "Texts", to: "Numbers", name: "fields" },
      { from: "unknown", to: "Numbers", name: "untyped" },
      { from: "Texts", to: "Keyed", name: "keys" },
      { from: "Texts", to: "Defaults", name: "defaults" },
      { from: "Members", to: "Literals", name: "members" },
      { from: "Before", to: "After", name: "variants", recursive: true },
      ...TEXTS.map((text, at) => ({
        from: `Pick<Texts, ${inTag(text).replaceAll("\\u002f", "/")}> /* boom() */`,
        to: `Pick<Numbers, ${inTag(text).replaceAll("\\u002f", "/")}>`,
        name: `picked${at}`,
      })),
    ]),
  });
  expect(await cli(folder, "-c", "c.json")).toMatchObject({ status: 0 });
  expect(fs.readFileSync(path.join(folder, "out.ts"), "utf8")).not.toMatch(UNSAFE);
  const out = await load(folder, "out.ts");
  const run = (name: string, from: unknown) => Object.entries(out[name]?.(from) as object);

  for (const name of ["fields", "untyped"]) expect(run(name, named("1"))).toEqual(Object.entries(named(1)));
  expect(run("keys", named("1"))).toEqual(Object.entries(numbered(() => 1)));
  expect(run("defaults", named("1"))).toEqual(Object.entries(numbered((text) => text)));
  const trimmed = TEXTS.filter((text) => text === text.trim());
  expect(out["members"]?.({ members: TEXTS, words: trimmed })).toEqual({ members: TEXTS, words: trimmed });
  for (const [at, text] of TEXTS.entries()) {
    expect(out["variants"]?.({ "k'\"": text, n: "1" })).toEqual({ "k'\"": text, n: 1 });
    expect(run(`picked${at}`, named("1"))).toEqual([[text, 1]]);
    for (const name of ["fields", "untyped", "keys", `picked${at}`]) {
      const error = thrownBy(() => run(name, { ...named("1"), [text]: `x${text}` }));
      expect(error).toMatchObject({ path: [text], message: expect.not.stringMatching(UNSAFE) });
    }
  }
});

it("puts no control character on the terminal", async () => {
  const folder = project({ "\u001b[2J\u009b.ts": `${MODELS} export interface Other { x: 1 }` });
  for (const mode of [
    ["--from", "Other"],
    ["--from", "Texts", "--explain", "-i"],
    ["--from", "Other", "--json"],
  ]) {
    const { output } = await cli(folder, "--to", "Numbers", ...mode);
    expect(output).toContain("\\u009b2J");
    expect(output).not.toMatch(UNSAFE);
  }
});

it("runs no model and no function source", async () => {
  const trap = 'Object.assign(globalThis, { wasRun: true }); throw new Error("run");';
  const folder = project({
    "models.ts": `${trap}
      const map = (_key: string) => (..._args: unknown[]) => {};
      /** @datamapper --to B --cf ./functions.ts -d ./out.ts */
      export class A { @map("y") x = 1; }
      export interface B { y: string }`,
    "functions.ts": `${trap} export const show = (value: number): string => "#" + value;`,
  });
  expect(await cli(folder, "scan")).toMatchObject({ status: 0 });
  expect(fs.readFileSync(path.join(folder, "out.ts"), "utf8")).toContain("show");
  expect(globalThis).not.toHaveProperty("wasRun");
});
