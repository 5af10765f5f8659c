import type { Case } from "../case.js";

const PLAIN = {
  models: `export interface A { name: string; hash?: string }
    export interface B { name: string; hash?: string }`,
  run: `convert({ name: "Ada" })`,
  gives: { name: "Ada" },
};
const LINES = `export interface Line { at: Date }
    export interface LineDto { at: number }
    export interface A { line: Line }
    export interface B { line: LineDto }
    export interface C { line: LineDto }`;

/** A case of a flag that changes nothing between plain models. */
function idle(flag: string): Case {
  return {
    code: "unused-setting",
    about: flag,
    ...PLAIN,
    flags: flag,
    remedies: [{ offer: "remove it", edit: { [flag]: "" } }],
  };
}

export const SETTINGS: readonly Case[] = [
  ...["--epoch seconds", "--encoding hex", "--from-tag db", "--with-pointers", "--inverse-name back"].map(idle),
  {
    code: "unused-setting",
    about: "with-slice on an update",
    ...PLAIN,
    mappings: ["{ from: A, to: B, update: true, with-slice: true }", "{ from: B, to: A }"],
    remedies: [
      { offer: "remove it", edit: { ", with-slice: true": "" }, run: `updateBFromA({ name: "" }, { name: "Ada" })` },
      {
        offer: "move it to where it applies",
        edit: { ", with-slice: true": "", "to: A": "to: A, with-slice: true" },
        run: `convertBSliceToASlice([{ name: "Ada" }])[0]`,
      },
    ],
  },
  {
    code: "unused-setting",
    about: "an option of a fields entry on the wrong side",
    ...PLAIN,
    mappings: [`{ from: { name: A, fields: { hash: 'hash default="none"' } }, to: { name: B } }`],
    remedies: [
      { offer: "remove it", edit: { ' default="none"': "" } },
      {
        offer: "move it to where it applies",
        edit: { ' default="none"': "", "name: B": `name: B, fields: { hash: 'hash default="none"' }` },
        gives: { name: "Ada", hash: "none" },
      },
    ],
  },
  {
    code: "unused-setting",
    about: "epoch= on a field that a method converts",
    models: `export class Stamp { constructor(private ms: number) {} toNumber(): number { return this.ms } }
    export interface A { /** @map at epoch=seconds */ at: Stamp }
    export interface B { at: number }`,
    run: "convert({ at: new Stamp(2000) }).at",
    remedies: [
      {
        offer: "convert it with a function of your own and name that in the tag",
        edit: { "epoch=seconds": "func-to=seconds" },
        functions: "export const seconds = (from: Stamp): number => from.toNumber() / 1000;",
        gives: 2,
      },
      { offer: "remove epoch=", edit: { " epoch=seconds": "" }, gives: 2000 },
    ],
  },
  {
    code: "unused-setting",
    about: "a function on a flattened field",
    models: `export interface A { city: string }
    export interface B { /** @map ... func-from=toHome */ home: { city: string } }`,
    functions: `export const toHome = (from: A): B["home"] => ({ city: from.city.toUpperCase() });`,
    run: `convert({ city: "Oslo" }).home.city`,
    remedies: [
      { offer: "give the field the key .", edit: { "@map ...": "@map ." }, gives: "OSLO" },
      { offer: "remove func-from=", edit: { " func-from=toHome": "" }, gives: "Oslo" },
    ],
  },
  {
    code: "unused-setting",
    about: "a fields entry inside a value of the same type",
    models: `export interface Home { city: string }
    export interface Place { town: string }
    export interface A { home: Home; work: Home }
    export interface B { home: Home; work: Place }`,
    mappings: ["{ from: { name: A, fields: { work.city: town } }, to: { name: B }, recursive: true }"],
    run: `convertAToB({ home: { city: "Oslo" }, work: { city: "Rome" } })`,
    gives: { home: { city: "Oslo" }, work: { town: "Rome" } },
    remedies: [
      {
        offer: "give the field the same key on both sides",
        edit: { "name: B": "name: B, fields: { home.city: town }" },
      },
      {
        offer: "declare a mapping for the pair that the entry is meant for",
        edit: {
          ", fields: { work.city: town }": "",
          "recursive: true }": "recursive: true }\n  - { from: { name: Home, fields: { city: town } }, to: Place }",
        },
      },
    ],
  },
  {
    code: "bad-config",
    about: "a misspelled name in ignore-fields",
    ...PLAIN,
    flags: "--ignore-fields hasj",
    run: `convert({ name: "Ada", hash: "h" })`,
    remedies: [
      { offer: "did you mean hash?", edit: { hasj: "hash" } },
      { offer: "remove it", edit: { "--ignore-fields hasj": "" }, gives: { name: "Ada", hash: "h" } },
    ],
  },
  {
    code: "bad-config",
    about: "a fields entry on the wrong side",
    models: `export interface A { name: string }
    export interface B { name: string; /** @map default="" */ title: string }`,
    mappings: ["{ from: { name: A, fields: { title: name } }, to: { name: B } }"],
    run: `convert({ name: "Ada" }).title`,
    remedies: [
      { offer: "remove the entry", edit: { ", fields: { title: name }": "" }, gives: "" },
      {
        offer: "move it to the other side",
        edit: { ", fields: { title: name }": "", "name: B": "name: B, fields: { title: name }" },
        gives: "Ada",
      },
    ],
  },
  {
    code: "bad-config",
    about: "an enum-map entry that fits nothing",
    models: `export enum Wire { On = "1", Off = "0" }
    export interface A { state: Wire }
    export interface B { state: "on" | "off" }`,
    flags: "--enum-map Wire:On=off",
    run: "convert({ state: Wire.On }).state",
    gives: "off",
    remedies: [
      { offer: "Enum.MEMBER", edit: { "Wire:On": "Wire.On" } },
      { offer: ", MEMBER", edit: { "Wire:On": "On" } },
      { offer: "its literal value", edit: { "Wire:On": "1" } },
      { offer: "remove the entry", edit: { "--enum-map Wire:On=off": "" }, gives: "on" },
    ],
  },
  {
    code: "bad-config",
    about: "an enum-map entry that fits two enums",
    models: `export enum Door { On, Off }
    export enum Lamp { On, Off }
    export interface A { door: Door; lamp: Lamp }
    export interface B { door: "on" | "off"; lamp: "on" | "off" }`,
    flags: "--enum-map On=off",
    remedies: [
      {
        offer: "as in Door.On",
        edit: { "On=off": "Door.On=off" },
        run: "convert({ door: Door.On, lamp: Lamp.On })",
        gives: { door: "off", lamp: "on" },
      },
    ],
  },
  {
    code: "bad-config",
    about: "a hook that is missing",
    ...PLAIN,
    flags: "--after finish",
    remedies: [
      {
        offer: "export a function (to: B, from: A) => B | void",
        functions: "export const finish = (to: B, from: A): B | void => { to.hash = from.name };",
        gives: { name: "Ada", hash: "Ada" },
      },
    ],
  },
  {
    code: "bad-config",
    about: "a hook that does not fit",
    ...PLAIN,
    flags: "--after finish",
    functions: `export const finish = (to: number) => {};`,
    remedies: [
      {
        offer: "make it (to: B, from: A) => B | void",
        edit: { "(to: number) => {}": "(to: B, from: A): B | void => ({ ...to, hash: from.name })" },
        gives: { name: "Ada", hash: "Ada" },
      },
    ],
  },
  {
    code: "bad-config",
    about: "a preset that is missing",
    ...PLAIN,
    mappings: ["{ from: A, to: B, use: [safe] }"],
    run: `convert({ name: "Ada", hash: "h" })`,
    remedies: [
      {
        offer: "define it under presets",
        edit: { "options:": "presets: { safe: { ignore-fields: [hash] } }\noptions:" },
      },
      { offer: "remove it from use", edit: { "[safe]": "[]" }, gives: { name: "Ada", hash: "h" } },
    ],
  },
  {
    code: "bad-config",
    about: "a dash that YAML reads as a list",
    ...PLAIN,
    mappings: ["from: A\n    to:\n      name: B\n      fields:\n        hash: -"],
    remedies: [
      { offer: `quote the dash: "-"`, edit: { "hash: -": `hash: "-"` }, run: `convert({ name: "Ada", hash: "h" })` },
    ],
  },
  {
    code: "bad-config",
    about: "a circle through two destinations",
    models: `export interface A { n: number; c?: C }
    export interface B { n: string; c?: D }
    export interface C { a: A }
    export interface D { a: B }`,
    mappings: ["{ from: A, to: B }", "{ from: C, to: D, destination: two.ts }"],
    remedies: [
      {
        offer: "give these mappings one destination",
        edit: { "two.ts": "out.ts" },
        run: "convertCToD({ a: { n: 1 } })",
        gives: { a: { n: "1" } },
      },
    ],
  },
  {
    code: "name-clash",
    about: "two converters of one name",
    models: `export interface A { n: number; m: number }
    export interface B { n: string }`,
    mappings: [
      "{ from: { name: A, source: ./models.ts }, to: B }",
      "{ from: { name: A, source: ./models.ts }, to: { name: B, fields: { n: m } } }",
    ],
    gives: [{ n: "1" }, { n: "2" }],
    remedies: [
      {
        offer: "a name of its own with name",
        edit: { "n: m } }": "n: m } }, name: second" },
        run: "[convertAToB, second].map((convert) => convert({ n: 1, m: 2 }))",
      },
      {
        offer: "give its source an alias",
        edit: { " }, to: { name: B, fields": ", alias: v2 }, to: { name: B, fields" },
        run: "[convertAToB, convertV2AToB].map((convert) => convert({ n: 1, m: 2 }))",
      },
    ],
  },
  {
    code: "name-clash",
    about: "a template that leaves out a model",
    models: LINES,
    mappings: [
      `{ from: A, to: B, recursive: true, epoch: seconds, inverse: true, name: "map{To}", inverse-name: mapB }`,
    ],
    remedies: [
      {
        offer: "or inverse-name",
        edit: { "inverse-name: mapB": "inverse-name: back" },
        run: "back({ line: { at: 2 } }).line.at",
        gives: new Date(2000),
      },
      {
        offer: "put both {From} and {To} into a template",
        edit: { "map{To}": "map{From}To{To}" },
        run: "mapAToB({ line: { at: new Date(2000) } }).line.at",
        gives: 2,
      },
    ],
  },
  {
    code: "name-clash",
    about: "two converters of one nested pair",
    models: LINES,
    mappings: [
      "{ from: A, to: B, recursive: true, epoch: seconds }",
      "{ from: A, to: C, recursive: true, epoch: milliseconds }",
    ],
    run: "convertAToB({ line: { at: new Date(2000) } }).line.at",
    gives: 2,
    remedies: [
      {
        offer: "declare a mapping of its own from Line to LineDto",
        edit: {
          ", epoch: milliseconds": "",
          ", epoch: seconds }": " }\n  - { from: Line, to: LineDto, epoch: seconds }",
        },
      },
      { offer: "give them different destinations", edit: { "to: C": "to: C, destination: two.ts" } },
    ],
  },
];
