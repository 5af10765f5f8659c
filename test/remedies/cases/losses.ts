import type { Case } from "../case.js";

const EXCLUDED = `const Exclude = () => (..._: unknown[]) => {};
    export class A { name = "Ada"; @Exclude() hash: string = "h" }
    export interface B { name: string; hash?: string }`;

const PILOT = "export interface Pilot { callsign: string; /** @map - */ pin?: string }";

export const LOSSES: readonly Case[] = [
  {
    code: "leaked-field",
    about: "a function that returns a model with a hidden field",
    models: `${PILOT}
    export interface A { id: number; duty: () => Pilot }
    export interface B { id: number; readonly duty?: unknown }`,
    run: `convert({ id: 1, duty: () => ({ callsign: "Kite", pin: "1234" }) })`,
    remedies: [
      { offer: "mark the field -", edit: { readonly: "/** @map - */" }, gives: { id: 1 } },
      {
        offer: "and name it with func-to=",
        edit: { "duty: () => Pilot": "/** @map func-to=onDuty */ duty: () => Pilot" },
        functions: "export const onDuty = (from: () => Pilot): unknown => from().callsign;",
        gives: { id: 1, duty: "Kite" },
      },
    ],
  },
  {
    code: "advice",
    about: "a type that cannot be searched to its end",
    models: `${PILOT}
    export interface Echo<T> { sound: T; again?: Echo<T[]> }
    export interface A { id: number; echo: Echo<string> }
    export interface B { id: number; readonly echo?: unknown }`,
    run: `convert({ id: 1, echo: { sound: "ping" } })`,
    remedies: [{ offer: "mark the field -", edit: { readonly: "/** @map - */" }, gives: { id: 1 } }],
  },
  {
    code: "lost-field",
    about: "a factory that drops the id",
    models: `export interface A { id: string; name: string }
    export class B { private constructor(private id: string, readonly name: string) {} static create(name: string): B { return new B("new", name) } }`,
    run: `convert({ id: "7", name: "Ada" })`,
    remedies: [
      {
        offer: "add a static method that takes all of them",
        edit: {
          "static create": "static restore(id: string, name: string): B { return new B(id, name) } static create",
        },
        gives: { id: "7", name: "Ada" },
      },
      { offer: "say so with construct: create", flags: "--construct create", gives: { id: "new", name: "Ada" } },
    ],
  },
  {
    code: "lost-field",
    about: "a nested factory that drops the id",
    models: `export class User { private constructor(private id: string, readonly name: string) {} static create(name: string): User { return new User("new", name) } }
    export interface A { user: { id: string; name: string } }
    export interface B { user: User }`,
    run: `convert({ user: { id: "7", name: "Ada" } }).user`,
    remedies: [
      {
        offer: "add a static method that takes all of them",
        edit: {
          "static create": "static restore(id: string, name: string): User { return new User(id, name) } static create",
        },
        gives: { id: "7", name: "Ada" },
      },
      {
        offer: "func-from=User.create in the tag of the field that holds it",
        edit: { "user: User": "/** @map func-from=User.create */ user: User" },
        gives: { id: "new", name: "Ada" },
      },
    ],
  },
  {
    code: "lost-field",
    about: "a factory that is picked over a public constructor",
    models: `export interface A { id: string; name: string }
    export class B { constructor(private init: { id: string; state: { name: string } }) {} static create(name: string): B { return new B({ id: "new", state: { name } }) } }`,
    run: `convert({ id: "7", name: "Ada" })`,
    remedies: [
      {
        offer: "say so with construct: create",
        flags: "--construct create",
        gives: { init: { id: "new", state: { name: "Ada" } } },
      },
    ],
  },
  {
    code: "lost-field",
    about: "a patch with an initializer",
    models: `export class A { name?: string; role?: string = "user" }
    export interface B { name: string; role: string }`,
    flags: "--update",
    run: `convert({ name: "Ada", role: "admin" }, Object.assign(new A(), { name: "Bo" }))`,
    gives: { name: "Bo", role: "admin" },
    remedies: [
      { offer: "remove the initializer of role", edit: { ' = "user"': "" } },
      { offer: "mark the field -", edit: { "role?": "/** @map - */ role?" } },
    ],
  },
  {
    code: "exposed-field",
    about: "a field marked @Exclude",
    models: EXCLUDED,
    mappings: ["{ from: { name: A }, to: B }"],
    run: "convert(new A())",
    remedies: [
      {
        offer: "hide it with /** @map - */",
        edit: { "@Exclude()": "/** @map - */ @Exclude()" },
        leaves: "unmapped-target",
        gives: { name: "Ada" },
      },
      {
        offer: "confirm it with /** @map hash */",
        edit: { "@Exclude()": "/** @map hash */ @Exclude()" },
        gives: { name: "Ada", hash: "h" },
      },
      {
        offer: "an entry of fields",
        edit: { "name: A }": "name: A, fields: { hash: hash } }" },
        gives: { name: "Ada", hash: "h" },
      },
      {
        offer: "does the same for one mapping",
        edit: { "name: A }": 'name: A, fields: { hash: "-" } }' },
        leaves: "unmapped-target",
        gives: { name: "Ada" },
      },
    ],
  },
  {
    code: "unmapped-source",
    about: "a field of a patch",
    models: `export interface A { name?: string; nick?: string }
    export interface B { name: string; alias: string }`,
    flags: "--update",
    run: `convert({ name: "Ada", alias: "a" }, { nick: "n" })`,
    remedies: [
      {
        offer: "name its target with /** @map key */",
        edit: { "nick?": "/** @map alias */ nick?" },
        gives: { name: "Ada", alias: "n" },
      },
      { offer: "mark it -", edit: { "nick?": "/** @map - */ nick?" }, gives: { name: "Ada", alias: "a" } },
    ],
  },
  {
    code: "unmapped-source",
    about: "a source of which nothing is read",
    models: `export interface A { nick: string }
    export interface B { alias?: string }`,
    flags: "--unmapped-optional ignore",
    run: `convert({ nick: "n" })`,
    remedies: [
      {
        offer: "name a field's target with /** @map key */",
        edit: { "nick:": "/** @map alias */ nick:" },
        gives: { alias: "n" },
      },
      { offer: "set unmapped-source to ignore", flags: "--unmapped-source ignore", gives: {} },
    ],
  },
  {
    code: "unmapped-source",
    about: "the keys of an index signature",
    models: `export interface A { extra: { id: number; [key: string]: number } }
    export interface B { extra: { id: string; [key: string]: string } }`,
    run: "convert({ extra: { id: 1, more: 2 } }).extra",
    remedies: [
      {
        offer: "convert it with a function of your own",
        functions: `export const texts = (from: A["extra"]): B["extra"] => ({ id: String(from.id), more: String(from.more) });`,
        gives: { id: "1", more: "2" },
      },
      { offer: "set unmapped-source to ignore", flags: "--unmapped-source ignore", gives: { id: "1" } },
    ],
  },
  {
    code: "unmapped-source",
    about: "a case of a oneof",
    models: `export interface A { contact?: { $case: "email"; email: string } | { $case: "phone"; phone: string } }
    export interface B { email?: string }`,
    run: `convert({ contact: { $case: "phone", phone: "1" } })`,
    remedies: [
      {
        offer: "give B an optional field phone",
        edit: { "email?: string": "email?: string; phone?: string" },
        gives: { phone: "1" },
      },
      { offer: "set unmapped-source to ignore", flags: "--unmapped-source ignore", gives: {} },
    ],
  },
  {
    code: "unmapped-source",
    about: "a required hidden field in a value of the same type",
    models: `export interface User { name: string; /** @map - */ hash: string }
    export interface A { user: User }
    export interface B { readonly user: User }`,
    run: `convert({ user: { name: "Ada", hash: "h" } })`,
    gives: { user: { name: "Ada" } },
    remedies: [
      { offer: "make it optional", edit: { "hash:": "hash?:" } },
      { offer: "give the target a type without it", edit: { "readonly user: User": `user: Omit<User, "hash">` } },
    ],
  },
  {
    code: "unmapped-source",
    about: "a copy that keeps undeclared keys",
    models: `export interface Box { size: number; describe?(): string }
    export interface A { box: Box }
    export interface B { readonly box: Box }`,
    flags: "--deep-copy",
    remedies: [
      {
        offer: "name that with func-to=",
        edit: { "{ box: Box }": "{ /** @map func-to=copyBox */ box: Box }" },
        functions: "export const copyBox = ({ size }: Box): Box => ({ size });",
        run: "convert({ box: { size: 1, secret: 2 } })",
        gives: { box: { size: 1 } },
      },
    ],
  },
];
