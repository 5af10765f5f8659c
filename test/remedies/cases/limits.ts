import type { Case } from "../case.js";
import { PLAIN } from "./projects.js";

const times = (count: number, text: (at: number) => string): string[] =>
  Array.from({ length: count }, (_, at) => text(at));
const fields = (count: number): string => times(count, (at) => `f${at}: number`).join("; ");

const WIDE = `{ ${fields(10_001)} }`;
const DEEP_LIST = "[".repeat(70) + "]".repeat(70);
/** Each list holds the one before it ten times. */
const ALIASES = times(7, (at) => `&a${at} [${times(10, () => (at === 0 ? "x" : `*a${at - 1}`)).join(", ")}]`).join(
  ", ",
);

export const LIMITS: readonly Case[] = [
  {
    code: "limit",
    about: "a generic type that grows",
    models: `export interface Deep<T> { value: T; next?: Deep<T[]> }
    export interface DeepDto<T> { value: T; readonly next?: DeepDto<T[]> }
    export type A = Deep<number>;
    export type B = DeepDto<string>;`,
    flags: "--recursive",
    run: "convert({ value: 1, next: { value: [2] } })",
    remedies: [
      {
        offer: "convert that field with a function of your own",
        functions:
          "export const toNext = (from: Deep<number[]>): DeepDto<string[]> => ({ value: from.value.map(String) });",
        gives: { value: "1", next: { value: ["2"] } },
      },
      { offer: "mark it -", edit: { readonly: "/** @map - */" }, gives: { value: "1" } },
    ],
  },

  {
    code: "limit",
    about: "too many fields",
    models: `export interface A { counts: Record<string, string> }
    export interface B { counts: ${WIDE} }`,
    run: `convert({ counts: { f7: "2" } }).counts.f7`,
    gives: 2,
    remedies: [
      { offer: "make it a Record", edit: { [WIDE]: "Record<string, number>" } },
      {
        offer: "convert it with a function of your own",
        functions: `export const toCounts = (from: A["counts"]): B["counts"] => ({ f7: Number(from.f7) }) as B["counts"];`,
      },
    ],
  },
  {
    code: "limit",
    about: "a flattened generic type that grows",
    models: `export interface Deep<T> { n: string; /** @map ... */ inner?: Deep<T[]> }
    export interface A { n: number }
    export type B = Deep<number>;`,
    remedies: [
      {
        offer: "mark that field - in place of ...",
        edit: { "@map ...": "@map -" },
        run: "convert({ n: 1 })",
        gives: { n: "1" },
      },
    ],
  },
  {
    code: "limit",
    about: "a union with too many members",
    models: `export type Code = ${times(10_001, String).join(" | ")};
    export interface A { code: Code }
    export interface B { code: "none" | "some" }`,
    remedies: [
      {
        offer: "export a function",
        functions: `export const toAmount = (from: Code): B["code"] => (from === 0 ? "none" : "some");`,
        run: "convert({ code: 7 }).code",
        gives: "some",
      },
    ],
  },
  {
    code: "limit",
    about: "a config that nests too deeply",
    ...PLAIN,
    mappings: [`{ from: A, to: B, ignore-fields: ${DEEP_LIST} }`],
    remedies: [{ offer: "remove the extra levels", edit: { [DEEP_LIST]: "[]" } }],
  },
  {
    code: "limit",
    about: "a config whose aliases multiply",
    ...PLAIN,
    mappings: [`{ from: A, to: B, ignore-fields: [${ALIASES}] }`],
    remedies: [{ offer: "use fewer aliases inside aliases", edit: { [ALIASES]: "" } }],
  },
  {
    code: "limit",
    about: "a config that is too large",
    ...PLAIN,
    mappings: ["{ from: A, to: B }", `{ from: B, to: A, destination: two.ts } # ${"x".repeat(9_000_000)}`],
    remedies: [
      {
        offer: "split it into several configs",
        files: { "config.yaml": "options: [{ from: A, to: B, destination: out.ts }]" },
      },
    ],
  },
];
