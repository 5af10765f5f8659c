import type { Case } from "../case.js";

const merging = (patch: string, tag = "merge-by=id") => ({
  code: "bad-tag",
  models: `export interface A { lines: ${patch}[] }
    export interface B { /** @map ${tag} */ lines: { id: number; count: number }[] }`,
  flags: "--update",
  run: "convert({ lines: [{ id: 1, count: 1 }] }, { lines: [{ id: 1, count: 2 }] }).lines",
  gives: [{ id: 1, count: 2 }],
});

export const DOMAIN: readonly Case[] = [
  {
    code: "no-conversion",
    about: "a factory that returns the project's own result type",
    models: `export class Outcome<T> { constructor(readonly held: T, readonly ok: boolean) {} }
    export class Seat { private constructor(readonly value: number) {}
      static create(value: number): Outcome<Seat> { return new Outcome(new Seat(value), true); } }
    export interface A { seat: number }
    export interface B { seat: Seat }`,
    run: "convert({ seat: 4 }).seat.value",
    remedies: [
      {
        offer: "name a function that takes the value out of that with unwrap",
        functions: "export const take = <T>(outcome: Outcome<T>): T => outcome.held;",
        flags: "--unwrap take",
        gives: 4,
      },
    ],
  },
  {
    code: "lost-field",
    about: "a subclass with a mapping of its own",
    models: `export class A { wheels = 4; }
    export class Truck extends A { load = 9; }
    export interface B { wheels: string }
    export interface TruckDto extends B { load: string }`,
    mappings: ["{ from: A, to: B }", "{ from: Truck, to: TruckDto }"],
    run: "convert(new Truck())",
    remedies: [
      {
        offer: "set subclasses: true",
        edit: { "to: B }": "to: B, subclasses: true }" },
        gives: { wheels: "4", load: "9" },
      },
      { offer: "subclasses: false", edit: { "to: B }": "to: B, subclasses: false }" }, gives: { wheels: "4" } },
    ],
  },
  {
    code: "bad-tag",
    about: "JSON text on both sides",
    models: `export interface A { sizes: string }
    export interface B { /** @map format=json */ sizes: string}`,
    run: `convert({ sizes: "[1]" }).sizes`,
    remedies: [
      { offer: "give one side the type that the text holds", edit: { "string}": "number[] }" }, gives: [1] },
      { offer: "remove format=json", edit: { "/** @map format=json */": "" }, gives: "[1]" },
    ],
  },
  {
    ...merging("{ id: number; count: number }", "merge-by=idd"),
    about: "a misspelled key for merging",
    remedies: [
      { offer: "did you mean id?", edit: { "=idd": "=id" } },
      { offer: "remove merge-by=", edit: { "/** @map merge-by=idd */": "" } },
    ],
  },
  {
    ...merging("{ count: number }"),
    about: "a patch without the key for merging",
    remedies: [{ offer: "give the items of the patch a field id", edit: { "{ count": "{ id: number; count" } }],
  },
  {
    ...merging("({ id: number; count: number } | null)"),
    about: "absent items in a list that is merged",
    remedies: [{ offer: "drop those with ,compact", edit: { "@map merge": "@map ,compact merge" } }],
  },
];
