import type { Case } from "../case.js";

export const VALUES: readonly Case[] = [
  {
    code: "bad-config",
    about: "an enum-map entry for an enum whose values the target accepts",
    models: `export enum Wire { On = "on", Off = "off" }
    export interface A { state: Wire }
    export interface B { state: "on" | "off" }`,
    flags: "--enum-map Wire.Onn=off",
    run: "[Wire.On, Wire.Off].map((state) => convert({ state }).state)",
    remedies: [{ offer: "Enum.MEMBER", edit: { "Wire.Onn": "Wire.On" }, gives: ["off", "off"] }],
  },
  {
    code: "unmapped-member",
    about: "a member of an enum",
    models: `export enum Wire { Open = 1, Shut = 2 }
    export enum State { Open = 1, Closed = 2 }
    export interface A { state: Wire }
    export interface B { state: State }`,
    run: "[Wire.Open, Wire.Shut].map((state) => State[convert({ state }).state])",
    gives: ["Open", "Closed"],
    remedies: [
      { offer: "--enum-map Shut=Closed", flags: "--enum-map Shut=Closed" },
      { offer: "enum-fallback", flags: "--enum-fallback State.Closed" },
      { offer: "enum-match: value", flags: "--enum-match value" },
      { offer: "a tag on the member", edit: { "Shut =": "/** @map Closed */ Shut =" } },
    ],
  },
  {
    code: "unmapped-member",
    about: "a literal that starts with a dash",
    models: `export interface A { sort: "name" | "-name" }
    export interface B { sort: "name" | "reverse" }`,
    run: `["name", "-name"].map((sort) => convert({ sort }).sort)`,
    gives: ["name", "reverse"],
    remedies: [
      { offer: "--enum-map=-name=reverse", flags: "--enum-map=-name=reverse" },
      { offer: "enum-fallback", flags: "--enum-fallback reverse" },
    ],
  },
  {
    code: "unmapped-member",
    about: "a literal that matches two",
    models: `export interface A { unit: "mw" }
    export interface B { unit: "mW" | "MW" }`,
    remedies: [
      { offer: "--enum-map mw=MW", flags: "--enum-map mw=MW", run: `convert({ unit: "mw" }).unit`, gives: "MW" },
    ],
  },
  {
    code: "no-conversion",
    about: "a date and a number",
    models: `export interface A { at: Date }
    export interface B { at: number }`,
    run: "convert({ at: new Date(2000) }).at",
    remedies: [
      { offer: "set epoch to seconds", flags: "--epoch seconds", gives: 2 },
      { offer: "milliseconds on the mapping", flags: "--epoch milliseconds", gives: 2000 },
      { offer: "epoch=seconds", edit: { "at: Date": "/** @map epoch=seconds */ at: Date" }, gives: 2 },
      {
        offer: "epoch=milliseconds in the field's tag",
        edit: { "at: number": "/** @map epoch=milliseconds */ at: number" },
        gives: 2000,
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a branded type",
    models: `export type Id = string & { readonly brand: "Id" };
    export interface A { id: string }
    export interface B { id: Id }`,
    run: `convert({ id: "x" }).id`,
    remedies: [
      {
        offer: "export a function (from: string) => Id",
        functions: "export const toId = (from: string): Id => from.toUpperCase() as Id;",
        gives: "X",
      },
      {
        offer: "name one with func-to=",
        edit: { "id: string": "/** @map func-to=toId */ id: string" },
        functions: "export const toId = (from: string): Id => from.toUpperCase() as Id;",
        gives: "X",
      },
      { offer: "set cast-brands", flags: "--cast-brands", gives: "x" },
    ],
  },
  {
    code: "no-conversion",
    about: "nested models",
    models: `export interface Line { n: number }
    export interface LineDto { n: string }
    export interface A { line: Line }
    export interface B { line: LineDto }`,
    mappings: ["{ from: A, to: B }"],
    run: "convertAToB({ line: { n: 1 } })",
    gives: { line: { n: "1" } },
    remedies: [
      { offer: "recursive: true in a config", edit: { "to: B": "to: B, recursive: true" } },
      {
        offer: "declare a mapping from Line to LineDto",
        edit: { "to: B }": "to: B }\n  - { from: Line, to: LineDto }" },
      },
      {
        offer: "export a function (from: Line) => LineDto",
        functions: "export const toDto = (from: Line): LineDto => ({ n: String(from.n) });",
      },
    ],
  },
  {
    code: "no-conversion",
    about: "variants that cannot be told apart",
    models: `export interface A { pay: { amount: number[] } | { amount: Date[] } }
    export interface B { pay: { amount: string[] } }`,
    run: `convert({ pay: { kind: "card", amount: [1] } })`,
    gives: { pay: { amount: ["1"] } },
    remedies: [
      {
        offer: `give the variants a discriminant such as kind: "card"`,
        edit: { "amount: number": `kind: "card"; amount: number`, "amount: Date": `kind: "plan"; amount: Date` },
      },
      {
        offer: "export a function",
        functions: `export const toPay = (from: A["pay"]): B["pay"] => ({ amount: from.amount.map(String) });`,
      },
    ],
  },
  {
    code: "no-conversion",
    about: "variants in untyped data",
    models: `export interface B { pay: { amount: number; fee?: number } | { amount: number; tip?: number } }`,
    command: "--from unknown --to B -d out.ts --cf ./functions.ts",
    run: `convert({ pay: { kind: "cash", amount: 1, tip: 2 } }).pay.tip`,
    gives: 2,
    remedies: [
      { offer: "give them a discriminant", edit: { "fee?": `kind: "card"; fee?`, "tip?": `kind: "cash"; tip?` } },
      {
        offer: "export a function (from: unknown)",
        functions: `export const readPay = (from: unknown): B["pay"] => from as B["pay"];`,
      },
    ],
  },
  {
    code: "no-conversion",
    about: "tuples of different lengths",
    models: `export interface A { at: [number, number, number] }
    export interface B { at: [number, number] }`,
    remedies: [
      {
        offer: "export a function (from: [number, number, number]) => [number, number]",
        functions: "export const flat = (from: [number, number, number]): [number, number] => [from[0], from[1]];",
        run: "convert({ at: [1, 2, 3] }).at",
        gives: [1, 2],
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a promise",
    models: `export interface A { id: number; owner: Promise<string> }
    export interface B { id: number; owner?: string }`,
    run: `convert({ id: 1, owner: Promise.resolve("Ada") })`,
    gives: { id: 1 },
    remedies: [
      { offer: "mark the field -", edit: { "owner?": "/** @map - */ owner?" } },
      { offer: "list it in ignore-fields", flags: "--ignore-fields owner" },
      {
        offer: "export a function (from: Promise<string>) => string",
        functions: `export const pending = (from: Promise<string>): string => typeof from;`,
        gives: { id: 1, owner: "object" },
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a relation in a Prisma input",
    models: `export interface TagCreateNestedManyInput { create?: { name: string }[]; connect?: { id: number }[] }
    export interface A { id: number; tags: { id: number }[] }
    export interface B { id: number; tags?: TagCreateNestedManyInput }`,
    run: "convert({ id: 1, tags: [{ id: 2 }] })",
    remedies: [
      {
        offer: "export a function",
        functions: `export const connect = (from: { id: number }[]): TagCreateNestedManyInput => ({ connect: from });`,
        gives: { id: 1, tags: { connect: [{ id: 2 }] } },
      },
      { offer: "list the field in ignore-fields", flags: "--ignore-fields tags", gives: { id: 1 } },
    ],
  },
  {
    code: "no-conversion",
    about: "a field that no value of a record fills",
    models: `export type A = Record<string, string>;
    export interface B { name: string; point?: [number, number] }`,
    run: `convert({ name: "Ada", point: "1,2" })`,
    remedies: [
      {
        offer: "export a function (from: string) => [number, number]",
        functions: `export const toPoint = (from: string): [number, number] => [Number(from[0]), Number(from[2])];`,
        gives: { name: "Ada", point: [1, 2] },
      },
    ],
  },
  {
    code: "no-conversion",
    about: "an update from a union",
    models: `export interface Card { kind: "card"; n: number }
    export type A = Card | { kind: "cash"; n: number };
    export interface B { n: string }`,
    flags: "--update",
    gives: { n: "1" },
    remedies: [
      {
        offer: "map one variant at a time",
        edit: { "--from A": "--from Card" },
        run: `convert({ n: "" }, { kind: "card", n: 1 })`,
      },
      { offer: "leave out update", edit: { "--update": "" }, run: `convert({ kind: "cash", n: 1 })` },
    ],
  },
  {
    code: "no-conversion",
    about: "a timestamp whose seconds are a Long",
    models: `export interface Long { low: number; high: number }
    export interface Timestamp { seconds: Long; nanos: number }
    export interface A { at: Timestamp }
    export interface B { at: Date }`,
    gives: new Date(2000),
    remedies: [
      {
        offer: "generate int64 as number",
        edit: { "seconds: Long": "seconds: number" },
        run: "convert({ at: { seconds: 2, nanos: 0 } }).at",
      },
      {
        offer: ", string",
        edit: { "seconds: Long": "seconds: string" },
        run: `convert({ at: { seconds: "2", nanos: 0 } }).at`,
      },
      {
        offer: "or bigint",
        edit: { "seconds: Long": "seconds: bigint" },
        run: "convert({ at: { seconds: 2n, nanos: 0 } }).at",
      },
      {
        offer: "export a function (from: Timestamp) => Date",
        functions: "export const toDate = (from: Timestamp): Date => new Date(from.seconds.low * 1000);",
        run: "convert({ at: { seconds: { low: 2, high: 0 }, nanos: 0 } }).at",
      },
    ],
  },
];
