import type { Case } from "../case.js";

/** A case of a faulty tag on `B.name`. Each remedy is its offer, the tag that follows it, and what `name` then holds. */
function tagged(tag: string, ...remedies: [offer: string, tag: string, name: string | undefined][]): Case {
  return {
    code: "bad-tag",
    about: tag.replace("\n *", ""),
    models: `export interface A { id: number; name?: string; login: string; "a.": string }
      export interface B { id: number; /** ${tag} */ name?: string }`,
    functions: "export const loud = (text: string): string => `${text}!`;",
    run: `convert({ id: 1, name: "", login: "ada", "a.": "dot" })`,
    remedies: remedies.map(([offer, mended, name]) => ({ offer, edit: { [tag]: mended }, gives: { id: 1, name } })),
  };
}

const ACCENTED = `export interface A { id: number }
  export interface B { id: number; /** @map default="café" */ place: string }`;

export const TAGS: readonly Case[] = [
  ...['@map "-"', "@map --", "@map \u2013", "@map: -", '@map("-")'].map((tag) =>
    tagged(tag, ["as in @map -", "@map -", undefined]),
  ),
  tagged("@map name omitempty", ["write name,omitempty", "@map name,omitempty", undefined]),
  tagged(
    "@map login,required",
    ["the flags are omitempty, optional, compact and as-is", "@map login,omitempty", "ada"],
    ["prose after a space, with no comma", "@map login required", "ada"],
  ),
  tagged("@map login func-form=loud", ["did you mean func-from?", "@map login func-from=loud", "ada!"]),
  tagged("@map login func-from=luod", ["did you mean loud?", "@map login func-from=loud", "ada!"]),
  tagged("@map login func-from =loud", ["write func-from=VALUE with no spaces", "@map login func-from=loud", "ada!"]),
  tagged("@map login func-from= loud", ["write the value right after the =", "@map login func-from=loud", "ada!"]),
  tagged('@map nick default="x', ["close them on the same line", '@map nick default="x"', "x"]),
  tagged('@map nick default="x" default="y"', ["keep one", '@map nick default="y"', "y"]),
  tagged("@map nick default=[1]", ["with text in quotes", '@map nick default="[1]"', "[1]"]),
  tagged("@map a.", ['quote a literal key: "a."', '@map "a."', "dot"]),
  tagged("@map login\n * @map id", ["keep one", "@map login", "ada"]),
  tagged("@map login colour=loud", ["func-from", "@map login func-from=loud", "ada!"]),
  tagged('@map "a".', ["put it inside the quotes", '@map "a."', "dot"]),
  tagged('@map "login"(old)', ["or after a space", '@map "login" (old)', "ada"]),
  tagged('@map "login', ["close them on the same line", '@map "login"', "ada"]),
  tagged('@map {key:"login"}', ["write the key and then name=value", "@map login func-from=loud", "ada!"]),
  tagged("@map ...", ["give the field a key instead", "@map login", "ada"]),
  {
    code: "bad-tag",
    about: "a function that is not exported",
    models: `export interface A { /** @map func-to=shout */ name: string }
    export interface B { name: string }`,
    remedies: [
      {
        offer: "export it from a file that --cf",
        functions: "export const shout = (text: string): string => text.toUpperCase();",
        run: `convert({ name: "a" }).name`,
        gives: "A",
      },
    ],
  },
  {
    code: "bad-tag",
    about: "a prefix on a field that is not flattened",
    models: `export interface A { /** @map prefix=ship_ */ home: { city: string } }
    export interface B { ship_city?: string }`,
    flags: "--unmapped-optional ignore --unmapped-source ignore",
    remedies: [
      {
        offer: "write ... prefix=TEXT",
        edit: { "prefix=": "... prefix=" },
        run: `convert({ home: { city: "Oslo" } })`,
        gives: { ship_city: "Oslo" },
      },
    ],
  },
  {
    code: "bad-tag",
    about: "an unknown unit",
    models: `export interface A { /** @map epoch=s */ at: Date }
    export interface B { at: number }`,
    flags: "--epoch milliseconds",
    remedies: [
      {
        offer: "use seconds or milliseconds",
        edit: { "epoch=s": "epoch=seconds", "--epoch milliseconds": "" },
        run: "convert({ at: new Date(2000) }).at",
        gives: 2,
      },
    ],
  },
  {
    code: "bad-tag",
    about: "two units",
    models: `export interface A { /** @map epoch=seconds */ at: Date }
    export interface B { /** @map epoch=milliseconds */ at: number }`,
    remedies: [
      {
        offer: "keep one of the two",
        edit: { "/** @map epoch=milliseconds */": "" },
        run: "convert({ at: new Date(2000) }).at",
        gives: 2,
      },
    ],
  },
  {
    code: "bad-tag",
    about: "a default that is no member",
    models: `export interface A { id: number }
    export interface B { id: number; /** @map default=huge */ size: "s" | "m" }`,
    remedies: [{ offer: `use "m" or "s"`, edit: { huge: `"m"` }, run: "convert({ id: 1 }).size", gives: "m" }],
  },
  {
    code: "bad-tag",
    about: "a default for an instance",
    models: `export interface A { id: number }
    export interface B { id: number; /** @map default=0 */ at: Date }`,
    remedies: [
      {
        offer: "a function that func-from= names, with the key .",
        edit: { "default=0": ". func-from=start" },
        functions: "export const start = (_: A): Date => new Date(0);",
        run: "convert({ id: 1 }).at",
        gives: new Date(0),
      },
    ],
  },
  {
    code: "bad-tag",
    about: "a decorator's argument that is computed",
    models: `const map = (_: string) => (..._: unknown[]) => {};
    const KEY = "login";
    export class A { @map(KEY.trim()) name = "ada" }
    export interface B { login?: string }`,
    flags: "--unmapped-optional ignore --unmapped-source ignore",
    run: "convert(new A())",
    gives: { login: "ada" },
    remedies: [
      { offer: "write it as a literal", edit: { "KEY.trim()": `"login"` } },
      { offer: "use a const that holds one", edit: { ".trim()": "" } },
    ],
  },
  {
    code: "bad-tag",
    about: "a path with an empty step",
    models: `export interface A { home: { city: string } }
    export interface B { /** @map home..city */ city?: string }`,
    flags: "--unmapped-optional ignore --unmapped-source ignore",
    remedies: [
      {
        offer: "write a path as a.b",
        edit: { "home..city": "home.city" },
        run: `convert({ home: { city: "Oslo" } })`,
        gives: { city: "Oslo" },
      },
    ],
  },
  {
    code: "bad-tag",
    about: "a key that starts with @",
    models: `export interface A { id: number; "@odata.etag": string }
    export interface B { id: number; /** @map @odata.etag */ etag?: string }`,
    remedies: [
      {
        offer: `quote the key: "@odata.etag"`,
        edit: { "@map @odata.etag": `@map "@odata.etag"` },
        run: `convert({ id: 1, "@odata.etag": "e" })`,
        gives: { id: 1, etag: "e" },
      },
    ],
  },
  {
    code: "bad-tag",
    about: "a default in another encoding",
    models: ACCENTED,
    latin1: "models.ts",
    remedies: [
      {
        offer: "save the file as UTF-8",
        files: { "models.ts": ACCENTED },
        run: "convert({ id: 1 }).place",
        gives: "café",
      },
    ],
  },
  {
    code: "bad-tag",
    about: "a default of another type",
    models: `export interface A { id: number }
    export interface B { id: number; /** @map default=many */ count: number }`,
    remedies: [
      { offer: "write a JSON value of that type", edit: { many: "3" }, run: "convert({ id: 1 }).count", gives: 3 },
    ],
  },
];
