import type { Case } from "../case.js";

const NULLABLE = `export interface A { name: string | null }
    export interface B { name: string; }`;
const ACCEPT_NULL = [
  {
    offer: "give the target field a default=",
    edit: { "name: string;": `/** @map default="n/a" */ name: string` },
    gives: { name: "n/a" },
  },
  { offer: "let it be null", edit: { "name: string;": "name: string | null" }, gives: { name: null } },
  { offer: "or optional", edit: { "name: string;": "name?: string" }, gives: {} },
];

export const FIELDS: readonly Case[] = [
  {
    code: "unmapped-target",
    about: "a required field",
    models: `export interface A { id: number; login: string }
    export interface B { id: number; title: string }`,
    run: `convert({ id: 1, login: "ada" })`,
    remedies: [
      {
        offer: "name its source with /** @map key */",
        edit: { "title:": "/** @map login */ title:" },
        gives: { id: 1, title: "ada" },
      },
      {
        offer: "compute it with /** @map . func-from=name */",
        edit: { "title:": "/** @map . func-from=titleOf */ title:" },
        functions: "export const titleOf = (from: A): string => `${from.login}!`;",
        gives: { id: 1, title: "ada!" },
      },
      {
        offer: "give it a default=",
        edit: { "title:": `/** @map default="none" */ title:` },
        gives: { id: 1, title: "none" },
      },
      {
        offer: "mark it - for the caller to supply",
        edit: { "title:": "/** @map - */ title:" },
        run: `convert({ id: 1 }, { title: "Dr" })`,
        gives: { id: 1, title: "Dr" },
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a nested field with a similar name",
    models: `export interface A { home: { zip: number; adress: string } }
    export interface B { home: { zip: number; address: string } }`,
    run: `convert({ home: { zip: 1, adress: "x" } }).home`,
    remedies: [
      {
        offer: "Say so with /** @map adress */",
        edit: { "address:": "/** @map adress */ address:" },
        gives: { zip: 1, address: "x" },
      },
      {
        offer: "give it a default=",
        edit: { "address:": `/** @map default="" */ address:` },
        gives: { zip: 1, address: "" },
      },
      { offer: "make it optional", edit: { "address:": "address?:" }, leaves: "unmapped-target", gives: { zip: 1 } },
    ],
  },
  {
    code: "unmapped-target",
    about: "an optional field",
    models: `export interface A { id: number; login: string }
    export interface B { id: number; title?: string }`,
    run: `convert({ id: 1, login: "ada" })`,
    remedies: [
      {
        offer: "name its source with /** @map key */",
        edit: { "title?": "/** @map login */ title?" },
        gives: { id: 1, title: "ada" },
      },
      { offer: "mark it - if it needs none", edit: { "title?": "/** @map - */ title?" }, gives: { id: 1 } },
    ],
  },
  {
    code: "unmapped-target",
    about: "a wrong key",
    models: `export interface A { id: number; login: string }
    export interface B { id: number; /** @map username */ title: string }`,
    run: `convert({ id: 1, login: "ada" }, { title: "Dr" }).title`,
    remedies: [
      { offer: "correct its key username", edit: { username: "login" }, gives: "ada" },
      { offer: "give it a default=", edit: { username: `username default="none"` }, gives: "none" },
      { offer: "mark it - for the caller to supply", edit: { username: "-" }, gives: "Dr" },
    ],
  },
  {
    code: "unmapped-target",
    about: "a source that is hidden",
    models: `export interface A { id: number; login: string; /** @map - */ name: string }
    export interface B { id: number; readonly name: string }`,
    remedies: [
      {
        offer: "name another source for this field",
        edit: { readonly: "/** @map login */" },
        run: `convert({ id: 1, login: "ada", name: "secret" }).name`,
        gives: "ada",
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a source with another key",
    models: `export interface A { id: number; /** @map login */ name: string }
    export interface B { id: number; readonly name: string }`,
    remedies: [
      {
        offer: "take it with /** @map login */",
        edit: { readonly: "/** @map login */" },
        run: `convert({ id: 1, name: "ada" }).name`,
        gives: "ada",
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a field without a tag, where only tags match",
    models: `export interface A { /** @map id */ id: number; name: string; }
    export interface B { /** @map id */ id: number; readonly name: string }`,
    flags: "--match tags",
    remedies: [
      {
        offer: "tag both this field and A.name",
        edit: { readonly: "/** @map name */", "name: string;": "/** @map name */ name: string" },
        run: `convert({ id: 1, name: "ada" }).name`,
        gives: "ada",
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "an object that flat fields fill in part",
    models: `export interface A { id: number; homeCity: string }
    export interface B { id: number; home: { city: string; zip: string } }`,
    remedies: [
      {
        offer: "add one for",
        edit: { "homeCity: string": "homeCity: string; homeZip: string" },
        run: `convert({ id: 1, homeCity: "Oslo", homeZip: "1" }).home`,
        gives: { city: "Oslo", zip: "1" },
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a field of a flattened object",
    models: `export interface A { ship_city: string }
    export interface B { /** @map ... prefix=ship_ */ home: { city: string; zip: string } }`,
    run: `convert({ ship_city: "Oslo", ship_zip: "1" }, { zip: "2" }).home`,
    remedies: [
      {
        offer: "give A a field with the key ship_zip",
        edit: { "ship_city: string": "ship_city: string; ship_zip: string" },
        gives: { city: "Oslo", zip: "1" },
      },
      {
        offer: "give it a default=",
        edit: { "zip:": `/** @map default="0" */ zip:` },
        gives: { city: "Oslo", zip: "0" },
      },
      {
        offer: "mark it - for the caller to supply",
        edit: { "zip:": "/** @map - */ zip:" },
        gives: { city: "Oslo", zip: "2" },
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a hidden field that no caller can reach",
    models: `export class Line { sku = ""; /** @map - */ cost!: number }
    export interface A { lines: { sku: string }[] }
    export interface B { lines: Line[] }`,
    run: `convert({ lines: [{ sku: "x" }] }).lines`,
    remedies: [
      { offer: "give cost a default=", edit: { "@map -": "@map - default=1" }, gives: [{ sku: "x", cost: 1 }] },
      { offer: "or an initializer", edit: { "cost!: number": "cost = 2" }, gives: [{ sku: "x", cost: 2 }] },
      { offer: "make it optional", edit: { "cost!": "cost?" }, gives: [{ sku: "x" }] },
      {
        offer: "convert lines with a function of your own",
        functions: `export const toLines = (lines: A["lines"]): Line[] => lines.map(({ sku }) => ({ sku, cost: 3 }));`,
        gives: [{ sku: "x", cost: 3 }],
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "two hidden fields of one name",
    models: `export class Place { city = ""; /** @map - */ id!: number }
    export interface A { home_city: string; work_city: string }
    export interface B { /** @map ... prefix=home_ */ home: Place; /** @map ... prefix=work_ */ work: Place }`,
    run: `convert({ home_city: "Oslo", work_city: "Rome" }).work`,
    remedies: [
      { offer: "give id a default=", edit: { "@map -": "@map - default=1" }, gives: { city: "Rome", id: 1 } },
      { offer: "or an initializer", edit: { "id!: number": "id = 2" }, gives: { city: "Rome", id: 2 } },
      { offer: "make it optional", edit: { "id!": "id?" }, gives: { city: "Rome" } },
    ],
  },
  {
    code: "ambiguous-field",
    about: "two spellings",
    models: `export interface A { user_id: number; UserID: number }
    export interface B { userId: number }`,
    run: "convert({ user_id: 1, UserID: 2 })",
    gives: { userId: 1 },
    remedies: [
      { offer: "/** @map key */ on the target", edit: { "userId:": "/** @map user_id */ userId:" } },
      { offer: "mark the other -", edit: { "UserID:": "/** @map - */ UserID:" } },
    ],
  },
  {
    code: "nullable-source",
    about: "a field",
    models: NULLABLE,
    run: "convert({ name: null })",
    remedies: [
      ...ACCEPT_NULL,
      { offer: "set on-null to throw", flags: "--on-null throw", throws: "A.name" },
      { offer: "zero", flags: "--on-null zero", gives: { name: "" } },
    ],
  },
  {
    code: "nullable-source",
    about: "the items of a list",
    models: `export interface A { names: (string | null)[] }
    export interface B { names: string[] }`,
    run: `convert({ names: ["a", null] }).names`,
    remedies: [
      { offer: "let the target be null", edit: { "string[]": "(string | null)[]" }, gives: ["a", null] },
      { offer: "set on-null to throw", flags: "--on-null throw", throws: "A.names[1]" },
      { offer: "zero", flags: "--on-null zero", gives: ["a", ""] },
    ],
  },
  {
    code: "nullable-source",
    about: "a field of a patch",
    models: NULLABLE,
    flags: "--update",
    run: `convert({ name: "Ada" }, { name: null })`,
    remedies: [
      { offer: "let the target be null", edit: { "name: string;": "name: string | null" }, gives: { name: null } },
      { offer: "set on-null to throw", flags: "--on-null throw", throws: "A.name" },
      { offer: "zero", flags: "--on-null zero", gives: { name: "" } },
    ],
  },
  {
    code: "no-conversion",
    about: "a null that is refused",
    models: NULLABLE,
    flags: "--on-null refuse",
    run: "convert({ name: null })",
    remedies: [
      ...ACCEPT_NULL,
      { offer: "set on-null to throw", edit: { refuse: "throw" }, throws: "A.name" },
      { offer: "or zero", edit: { refuse: "zero" }, gives: { name: "" } },
    ],
  },
  {
    code: "no-conversion",
    about: "a null for a type without a zero value",
    models: `export interface A { at: Date | null }
    export interface B { at: Date; }`,
    flags: "--on-null zero",
    run: "convert({ at: null })",
    remedies: [
      { offer: "let the target field be null", edit: { "Date;": "Date | null" }, gives: { at: null } },
      { offer: "or optional", edit: { "at: Date;": "at?: Date" }, gives: {} },
      { offer: "set on-null to throw", edit: { zero: "throw" }, throws: "A.at" },
    ],
  },
  {
    code: "unmapped-target",
    about: "a field that the source keeps in a nested object",
    models: `export interface A { id: number; home: { city: string } }
    export interface B { id: number; readonly city: string }`,
    remedies: [
      {
        offer: "take it with /** @map home.city */",
        edit: { readonly: "/** @map home.city */" },
        run: `convert({ id: 1, home: { city: "Oslo" } })`,
        gives: { id: 1, city: "Oslo" },
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "an object whose fields lie flat in the source",
    models: `export interface A { id: number; city: string }
    export interface B { id: number; home: { city: string } }`,
    remedies: [
      {
        offer: "flatten it with /** @map ... */",
        edit: { "home:": "/** @map ... */ home:" },
        run: `convert({ id: 1, city: "Oslo" })`,
        gives: { id: 1, home: { city: "Oslo" } },
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "the value of a oneof's case",
    models: `export interface A { pay: { kind: "card"; pan: string; note: number } | { kind: "iban"; value: string } }
    export interface B { pay: { case: "card"; value: string } | { case: "iban"; value: string } | { case: undefined; value?: undefined } }`,
    remedies: [
      {
        offer: "tag the field that holds the case's value with /** @map value */",
        edit: { "pan:": "/** @map value */ pan:" },
        run: `convert({ pay: { kind: "card", pan: "4", note: 1 } }).pay`,
        gives: { case: "card", value: "4" },
      },
    ],
  },
  {
    code: "no-conversion",
    about: "a nullable model that is refused",
    models: `export interface A { n: number }
    export interface B { n: string }`,
    command: "--from *A --to B -d out.ts --on-null refuse",
    run: "[convert({ n: 1 }), convert(null)]",
    remedies: [
      { offer: "make the target nullable too (*B)", edit: { "--to B": "--to *B" }, gives: [{ n: "1" }, null] },
      { offer: "set on-null to throw", edit: { refuse: "throw" }, throws: "convert A -> B failed" },
    ],
  },
  {
    code: "no-conversion",
    about: "a null in a patch of a oneof",
    models: `export interface A { email?: string | null; phone?: string }
    export interface B { contact?: { $case: "email"; email: string } | { $case: "phone"; phone: string } }`,
    flags: "--update",
    gives: { contact: { $case: "email", email: "e" } },
    remedies: [
      {
        offer: "take null out of the type of",
        edit: { " | null": "" },
        run: `convert({ contact: { $case: "phone", phone: "1" } }, { email: "e" })`,
      },
      {
        offer: "give the patch one union field for the whole oneof",
        edit: { "email?: string | null; phone?: string": `contact?: B["contact"]` },
        run: `convert({ contact: { $case: "phone", phone: "1" } }, { contact: { $case: "email", email: "e" } })`,
      },
    ],
  },
];
