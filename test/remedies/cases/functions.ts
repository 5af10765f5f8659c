import type { Case } from "../case.js";

const MONEY = `export interface Money { cents: number }
    export interface A { price: Money }
    export interface B { price: string }`;
const FORMAT = "export const format = (from: Money): string => `${from.cents}c`;";
const PRICED = { models: MONEY, run: "convert({ price: { cents: 5 } }).price", gives: "5c" };
const naming = (name: string) => ({ "price: Money": `/** @map func-to=${name} */ price: Money` });

export const FUNCTIONS: readonly Case[] = [
  {
    code: "no-conversion",
    about: "types that no rule converts",
    ...PRICED,
    remedies: [
      { offer: "export a function (from: Money) => string from a --cf source", functions: FORMAT },
      { offer: "name one with func-to=", edit: naming("format"), functions: FORMAT },
    ],
  },
  {
    code: "no-conversion",
    about: "a function that needs a built-in after it",
    ...PRICED,
    functions: "export const cents = (from: Money): number => from.cents;",
    remedies: [
      { offer: "Otherwise export a function (from: Money) => string", functions: FORMAT },
      { offer: "set chain, to use cents together with a built-in", flags: "--chain", gives: "5" },
    ],
  },
  {
    code: "no-conversion",
    about: "a function that returns a narrower type",
    ...PRICED,
    functions: `export const band = (from: Money): "low" | "high" => (from.cents < 10 ? "low" : "high");`,
    remedies: [{ offer: "only where func-to=band names it", edit: naming("band"), gives: "low" }],
  },
  {
    code: "no-conversion",
    about: "a function that another tag names",
    models: `export interface Money { cents: number }
    export interface A { /** @map func-to=format */ tax: Money; price: Money }
    export interface B { tax: string; price: string }`,
    functions: FORMAT,
    remedies: [
      {
        offer: "add func-to=format here too",
        edit: naming("format"),
        run: "convert({ tax: { cents: 1 }, price: { cents: 5 } })",
        gives: { tax: "1c", price: "5c" },
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a method whose name does not say that it converts",
    models: `export class Money { constructor(private cents: number) {} format(): string { return this.cents + "c" } }
    export interface A { price: Money }
    export interface B { price: string }`,
    remedies: [
      {
        offer: "name it with func-to=format",
        edit: naming("format"),
        run: "convert({ price: new Money(5) }).price",
        gives: "5c",
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a function with too many parameters",
    ...PRICED,
    functions: "export const format = (from: Money, unit: string): string => from.cents + unit;",
    remedies: [
      {
        offer: "only a context object can follow the value",
        edit: { "unit: string": "{ unit }: { unit: string }" },
        run: `convert({ price: { cents: 5 } }, { unit: "c" }).price`,
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a named function that does not fit",
    ...PRICED,
    models: `export interface Money { cents: number }
    export interface A { /** @map func-to=cents */ price: Money }
    export interface B { price: string }`,
    functions: "export const cents = (from: Money): number[] => [from.cents];",
    remedies: [
      { offer: "make it (from: Money) => string", edit: { "number[] => [from.cents]": `string => from.cents + "c"` } },
      { offer: "name another function", edit: { "func-to=cents": "func-to=format" }, functions: FORMAT },
    ],
  },
  {
    code: "ambiguous-function",
    about: "two functions",
    ...PRICED,
    functions: `${FORMAT}\nexport const bare = (from: Money): string => String(from.cents);`,
    remedies: [
      { offer: "name the one you mean with func-to=", edit: naming("format") },
      { offer: "or func-from=", edit: { "price: string": "/** @map func-from=format */ price: string" } },
      {
        offer: "move it to a later --cf source",
        edit: { [FORMAT]: "" },
        files: { "later.ts": `import type { Money } from "./models.js";\n${FORMAT}` },
        flags: "--cf ./later.ts",
      },
    ],
  },
  {
    code: "ambiguous-function",
    about: "two methods",
    models: `export class Money { constructor(private n: number) {} toCents(): number { return this.n * 100 } toUnits(): number { return this.n } }
    export interface A { price: Money }
    export interface B { price: number }`,
    remedies: [
      {
        offer: "func-to=toCents in the tag of the source field",
        edit: naming("toCents"),
        run: "convert({ price: new Money(5) }).price",
        gives: 500,
      },
    ],
  },
  {
    code: "ambiguous-function",
    about: "two factories",
    models: `export class Money { private constructor(readonly text: string) {} static usd(n: number): Money { return new Money(n + " USD") } static eur(n: number): Money { return new Money(n + " EUR") } }
    export interface A { price: number }
    export interface B { price: Money }`,
    remedies: [
      {
        offer: "func-from=Money.usd in the tag of the field that holds it",
        edit: { "price: Money": "/** @map func-from=Money.usd */ price: Money" },
        run: "convert({ price: 5 }).price.text",
        gives: "5 USD",
      },
    ],
  },
  {
    code: "ambiguous-function",
    about: "two tags that name different functions",
    ...PRICED,
    models: `export interface Money { cents: number }
    export interface A { /** @map func-to=format */ price: Money }
    export interface B { /** @map func-from=bare */ price: string }`,
    functions: `${FORMAT}\nexport const bare = (from: Money): string => String(from.cents);`,
    remedies: [{ offer: "keep one of the two", edit: { "/** @map func-from=bare */": "" } }],
  },
  {
    code: "ambiguous-function",
    about: "two mappings of a nested pair",
    models: `export interface Line { at: Date }
    export interface LineDto { at: number }
    export interface A { line: Line }
    export interface B { line: LineDto }`,
    mappings: [
      "{ from: A, to: B }",
      "{ from: Line, to: LineDto, epoch: seconds, destination: one.ts }",
      "{ from: Line, to: LineDto, epoch: milliseconds, destination: two.ts }",
    ],
    run: "convertAToB({ line: { at: new Date(2000) } }).line.at",
    remedies: [
      { offer: "move the one you mean into this mapping's destination", edit: { "one.ts": "out.ts" }, gives: 2 },
      {
        offer: "name a function with func-to=",
        edit: { "line: Line }": "/** @map func-to=toDto */ line: Line }" },
        functions: "export const toDto = (from: Line): LineDto => ({ at: from.at.getUTCFullYear() });",
        gives: 1970,
      },
    ],
  },
  {
    code: "name-clash",
    about: "two contexts with one key",
    models: `export interface A { size: number; at: Date }
    export interface B { size: string; at: string }`,
    functions: `export const size = (n: number, c: { unit: string }): string => n + c.unit;
    export const at = (date: Date, { unit }: { unit: number }): string => String(date.getTime() / Number(unit));`,
    remedies: [
      {
        offer: "give unit one type",
        edit: { "unit: number": "unit: string" },
        run: `convert({ size: 1, at: new Date(20) }, { unit: "10" })`,
        gives: { size: "110", at: "2" },
      },
      {
        offer: "rename it in one",
        edit: { "{ unit }: { unit: number }": "{ step: unit }: { step: number }" },
        run: `convert({ size: 1, at: new Date(20) }, { unit: "m", step: 10 })`,
        gives: { size: "1m", at: "2" },
      },
    ],
  },
  {
    code: "ambiguous-function",
    about: "two chains",
    ...PRICED,
    flags: "--chain",
    functions: `export const cents = (from: Money): number => from.cents;
    export const isFree = (from: Money): boolean => from.cents === 0;`,
    remedies: [
      { offer: "name the one you mean with func-to=", edit: naming("cents"), gives: "5" },
      {
        offer: "or func-from=",
        edit: { "price: string": "/** @map func-from=isFree */ price: string" },
        gives: "false",
      },
      { offer: "export a function (from: Money) => string", functions: FORMAT },
    ],
  },
];
