import type { Case } from "../case.js";

const mapper = (signature = "A, B") => ({
  command: "scan",
  files: {
    "a.mapper.ts": `import type { Mapper } from "datamapper";
    import type * as m from "./models.js";
    export const aToB = { destination: "out.ts" } satisfies Mapper<${signature.replace(/\b[A-C]\b/g, "m.$&")}>;`,
  },
});
const adding = (keys: string) => ({ '"out.ts" }': `"out.ts", ${keys} }` });

export const MAPPERS: readonly Case[] = [
  {
    code: "unmapped-target",
    about: "a required field in a mapper",
    models: `export interface A { id: number; login: string }
    export interface B { id: number; title: string }`,
    ...mapper(),
    run: `convert({ id: 1, login: "ada" }, { title: "given" }).title`,
    remedies: [
      {
        offer: 'name its source with fields: { title: "key" }',
        edit: adding('fields: { title: "login" }'),
        gives: "ada",
      },
      { offer: "add fields: { title: (a) => ... }", edit: adding("fields: { title: (a) => a.id + 1 }"), gives: "2" },
      { offer: 'fields: { title: "default=..." }', edit: adding(`fields: { title: 'default="x"' }`), gives: "x" },
      { offer: 'hide it with fields: { title: "-" }', edit: adding('fields: { title: "-" }'), gives: "given" },
    ],
  },
  {
    code: "no-conversion",
    about: "types that no rule converts, in a mapper",
    models: `export interface A { price: { cents: number } }
    export interface B { price: string }`,
    ...mapper(),
    run: "convert({ price: { cents: 5 } }).price",
    remedies: [
      {
        offer: "add fields: { price: (a) => ... }",
        edit: adding("fields: { price: (a) => a.price.cents }"),
        gives: "5",
      },
    ],
  },
  {
    code: "guessed",
    about: "a factory in a mapper",
    models: `export interface A { id: number }
    export class B { private constructor(readonly id: number) {} static load(id: number): B { return new B(id); } }`,
    ...mapper(),
    run: "convert({ id: 5 }).id",
    remedies: [{ offer: 'construct: "load"', edit: adding('construct: "load"'), gives: 5 }],
  },
  {
    code: "unmapped-member",
    about: "a member in a mapper",
    models: `export interface A { state: "open" | "gone" }
    export interface B { state: "open" | "closed" }`,
    ...mapper(),
    run: 'convert({ state: "gone" }).state',
    remedies: [{ offer: 'enumMap: { gone: "closed" }', edit: adding('enumMap: { gone: "closed" }'), gives: "closed" }],
  },
  {
    code: "ambiguous-field",
    about: "a key of two sources",
    models: `export interface A { id: number }
    export interface C { id: number }
    export interface B { id: number }`,
    ...mapper("(first: A, second: C) => B"),
    run: "convert({ id: 1 }, { id: 2 }).id",
    remedies: [{ offer: 'fields: { id: "first.id" }', edit: adding('fields: { id: "first.id" }'), gives: 1 }],
  },
  {
    code: "unmapped-target",
    about: "keys with spaces in a mapper",
    models: `export interface A { "first name": string }
    export interface B { "first names": string }`,
    ...mapper(),
    run: `convert({ "first name": "Ada" })["first names"]`,
    remedies: [
      {
        offer: String.raw`fields: { "first names": "\"first name\"" }`,
        edit: adding(String.raw`fields: { "first names": "\"first name\"" }`),
        gives: "Ada",
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a nested key with a dot in a mapper",
    models: `export interface A { größe: { id: number } }
    export interface B { größe: { id: number; "odata.type": string } }`,
    ...mapper(),
    run: `convert({ größe: { id: 1 } }).größe["odata.type"]`,
    remedies: [
      {
        offer: 'add fields: { "größe.odata.type": (a) => ... }',
        edit: adding('fields: { "größe.odata.type": (a) => `#${a.größe.id}` }'),
        gives: "#1",
      },
      {
        offer: 'fields: { "größe.odata.type": "default=..." }',
        edit: adding(`fields: { "größe.odata.type": 'default="box"' }`),
        gives: "box",
      },
    ],
  },
];
