import type { Case } from "../case.js";

const CODE_PACKAGE = {
  "node_modules/codes/package.json": `{ "name": "codes", "types": "index.d.ts" }`,
  "node_modules/codes/index.d.ts": `export declare class Code { constructor(text: string); readonly text: string; toString(): string }`,
  "node_modules/codes/index.js": `exports.Code = class { constructor(text) { this.text = text } toString() { return "#" + this.text } };`,
};

export const GUESSES: readonly Case[] = [
  {
    code: "guessed",
    about: "a method",
    models: `export class Money { constructor(private units: number) {} toCents(): number { return this.units * 100 } whole(): number { return this.units } }
    export interface A { price: Money }
    export interface B { price: number }`,
    run: "convert({ price: new Money(2) })",
    remedies: [
      {
        offer: "func-to=toCents in the tag of the source field",
        edit: { "price: Money": "/** @map price func-to=toCents */ price: Money" },
        gives: { price: 200 },
      },
      {
        offer: "name another function there",
        edit: { "price: Money": "/** @map price func-to=whole */ price: Money" },
        gives: { price: 2 },
      },
    ],
  },
  {
    code: "guessed",
    about: "a method of a list's items",
    models: `export class Money { constructor(private units: number) {} toCents(): number { return this.units * 100 } }
    export interface A { prices: Money[] }
    export interface B { prices: number[] }`,
    run: "convert({ prices: [new Money(2)] })",
    remedies: [
      {
        offer: "func-to=toCents in the tag of the source field",
        edit: { "prices: Money": "/** @map func-to=toCents */ prices: Money" },
        gives: { prices: [200] },
      },
    ],
  },
  {
    code: "guessed",
    about: "a factory of one value",
    models: `export class Money { private constructor(readonly text: string) {} static usd(n: number): Money { return new Money(n + " USD") } }
    export interface A { price: number }
    export interface B { price: Money }`,
    run: "convert({ price: 2 }).price.text",
    remedies: [
      {
        offer: "func-from=Money.usd in the tag of the field that holds it",
        edit: { "price: Money": "/** @map func-from=Money.usd */ price: Money" },
        gives: "2 USD",
      },
      {
        offer: "name another function there",
        edit: { "price: Money": "/** @map func-from=fromCents */ price: Money" },
        functions: "export const fromCents = (n: number): Money => Money.usd(n / 100);",
        gives: "0.02 USD",
      },
    ],
  },
  {
    code: "guessed",
    about: "a factory of the mapping's target",
    models: `export interface A { name: string }
    export class B { private constructor(readonly name: string, private admin: boolean) {} static createAdmin(name: string): B { return new B(name, true) } }`,
    run: `convert({ name: "Ada" })`,
    remedies: [
      { offer: "construct: createAdmin", flags: "--construct createAdmin", gives: { name: "Ada", admin: true } },
      {
        offer: "name another there",
        edit: {
          "static createAdmin": "static guest(name: string): B { return new B(name, false) } static createAdmin",
        },
        flags: "--construct guest",
        gives: { name: "Ada", admin: false },
      },
    ],
  },
  {
    code: "guessed",
    about: "a factory of the inverse's target",
    models: `export class A { private constructor(readonly name: string) {} static signUp(name: string): A { return new A(name) } }
    export interface B { name: string }`,
    flags: "--inverse",
    remedies: [
      {
        offer: "inverse-construct: signUp",
        flags: "--inverse-construct signUp",
        run: `convertBToA({ name: "Ada" }).name`,
        gives: "Ada",
      },
    ],
  },
  {
    code: "guessed",
    about: "a method of a package's class",
    files: CODE_PACKAGE,
    models: `import { Code } from "codes"; export { Code };
    export interface A { code: Code }
    export interface B { code: string }`,
    run: `convert({ code: new Code("x") })`,
    remedies: [
      {
        offer: "func-to=toString in the tag of the source field",
        edit: { "code: Code": "/** @map func-to=toString */ code: Code" },
        gives: { code: "#x" },
      },
      {
        offer: "name another function there",
        edit: { "code: Code": "/** @map func-to=textOf */ code: Code" },
        functions: `export const textOf = (code: A["code"]): string => code.text;`,
        gives: { code: "x" },
      },
    ],
  },
  {
    code: "guessed",
    about: "a constructor of a package's class, for one value",
    files: CODE_PACKAGE,
    models: `import { Code } from "codes";
    export interface A { code: string }
    export interface B { code: Code }`,
    run: `String(convert({ code: "x" }).code)`,
    remedies: [
      {
        offer: "func-from=Code.new in the tag of the field that holds it",
        edit: { "code: Code": "/** @map func-from=Code.new */ code: Code" },
        gives: "#x",
      },
      {
        offer: "convert it with a function of your own",
        functions: `import { Code } from "codes"; export const parse = (text: string): Code => new Code(text.toUpperCase());`,
        gives: "#X",
      },
    ],
  },
  {
    code: "guessed",
    about: "a constructor of a package's class, for an object",
    files: CODE_PACKAGE,
    models: `import { Code } from "codes";
    export interface A { code: { text: string } }
    export interface B { code: Code }`,
    run: `String(convert({ code: { text: "x" } }).code)`,
    remedies: [
      {
        offer: "func-from=Code.new in the tag of the field that holds it",
        edit: { "code: Code": "/** @map func-from=Code.new */ code: Code" },
        gives: "#x",
      },
      {
        offer: "convert it with a function of your own",
        functions: `import { Code } from "codes"; export const parse = (from: A["code"]): Code => new Code(from.text.toUpperCase());`,
        gives: "#X",
      },
    ],
  },
  {
    code: "guessed",
    about: "a member that is like another",
    models: `export interface A { unit: "mW" | "MW" }
    export interface B { unit: "MW" | "milli" }`,
    run: `["mW", "MW"].map((unit) => convert({ unit }).unit)`,
    remedies: [
      { offer: "--enum-map mW=MW", flags: "--enum-map mW=MW", gives: ["MW", "MW"] },
      { offer: "name another member there", flags: "--enum-map mW=milli", gives: ["milli", "MW"] },
    ],
  },
  {
    code: "guessed",
    about: "the id of a related object",
    models: `export interface A { note?: string; customerId?: string }
    export interface B { note: string; customer: { id: string; name: string } }`,
    flags: "--update",
    run: `convert({ note: "", customer: { id: "1", name: "Ada" } }, { customerId: "2" }).customer`,
    remedies: [
      {
        offer: "/** @map customer.id */ on customerId",
        edit: { "customerId?": "/** @map customer.id */ customerId?" },
        gives: { id: "2", name: "Ada" },
      },
      {
        offer: "mark that field -",
        edit: { "customerId?": "/** @map - */ customerId?" },
        gives: { id: "1", name: "Ada" },
      },
    ],
  },
];
