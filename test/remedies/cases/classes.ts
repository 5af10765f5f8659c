import type { Case } from "../case.js";

const NAMED = { run: `convert({ name: "Ada" }).name`, gives: "Ada" };
const OWN_FUNCTION = "for a mapping's own target name it with construct";

export const CLASSES: readonly Case[] = [
  {
    code: "cannot-construct",
    about: "a private constructor",
    ...NAMED,
    models: `export interface A { name: string }
    export class B { private constructor(readonly name: string) {} }`,
    remedies: [
      { offer: "add a static factory", edit: { "{} }": "{} static of(name: string): B { return new B(name) } }" } },
      {
        offer: OWN_FUNCTION,
        functions: "export const makeB = (name: string): B => Reflect.construct(B, [name]);",
        flags: "--construct makeB",
      },
    ],
  },
  {
    code: "cannot-construct",
    about: "an abstract class",
    ...NAMED,
    models: `export interface A { name: string }
    export abstract class B { constructor(readonly name: string) {} }
    export class Sub extends B {}`,
    remedies: [
      { offer: "map to a subclass", edit: { "--to B": "--to Sub" } },
      {
        offer: OWN_FUNCTION,
        functions: "export const makeB = (name: string): B => new Sub(name);",
        flags: "--construct makeB",
      },
    ],
  },
  {
    code: "cannot-construct",
    about: "a nested interface with a method",
    models: `export interface Greeter { name: string; greet(): string }
    export class Polite implements Greeter { constructor(readonly name: string) {} greet(): string { return "Hello " + this.name } }
    export interface A { host: { name: string } }
    export interface B { host: Greeter }`,
    run: `convert({ host: { name: "Ada" } }).host.greet()`,
    gives: "Hello Ada",
    remedies: [
      { offer: "map to a class that implements it", edit: { "host: Greeter": "host: Polite" } },
      {
        offer: "export a function that returns Greeter",
        functions: "export const toGreeter = (from: { name: string }): Greeter => new Polite(from.name);",
      },
    ],
  },
  {
    code: "cannot-construct",
    about: "a class that is not exported",
    models: `class Host { constructor(readonly name: string) {} }
    export const hostOf = (name: string): Host => new Host(name);
    export interface A { host: { name: string } }
    export interface B { host: Host }`,
    run: `convert({ host: { name: "Ada" } }).host.name`,
    gives: "Ada",
    remedies: [
      { offer: "export it", edit: { "class Host": "export class Host" } },
      {
        offer: "export a function that returns Host",
        functions: `import { hostOf } from "./models.js"; export const toHost = (from: A["host"]): B["host"] => hostOf(from.name);`,
      },
    ],
  },
  {
    code: "cannot-construct",
    about: "a branded object",
    ...NAMED,
    models: `declare const brand: unique symbol;
    export interface A { name: string }
    export type B = { name: string } & { readonly [brand]: true };`,
    remedies: [
      {
        offer: OWN_FUNCTION,
        functions: "export const makeB = (name: string): B => ({ name }) as B;",
        flags: "--construct makeB",
      },
      { offer: "set cast-brands", flags: "--cast-brands" },
    ],
  },
  {
    code: "cannot-construct",
    about: "a factory with a parameter that nothing matches",
    ...NAMED,
    models: `export interface A { name: string; }
    export class B { private constructor(readonly name: string) {} static of(name: string, title: string): B { return new B(title + name) } }`,
    remedies: [
      {
        offer: "give the source a field with that key",
        edit: { "name: string;": "name: string; title: string" },
        run: `convert({ name: "Ada", title: "Dr " }).name`,
        gives: "Dr Ada",
      },
    ],
  },
  {
    code: "cannot-construct",
    about: "two factories",
    ...NAMED,
    models: `export interface A { name: string }
    export class B { private constructor(readonly name: string) {} static of(name: string): B { return new B(name) } static make(name: string): B { return new B("?" + name) } }`,
    remedies: [{ offer: "name the one you mean with construct: of", flags: "--construct of" }],
  },
  {
    code: "cannot-construct",
    about: "a cycle through a parameter",
    models: `export interface A { name: string; next?: A }
    export class B { constructor(readonly name: string, public next?: B) {} }`,
    flags: "--cycles preserve",
    run: `convert({ name: "a", next: { name: "b" } })`,
    gives: { name: "a", next: { name: "b" } },
    remedies: [
      {
        offer: "make next a field that is assigned after construction",
        edit: { ", public next?: B) {}": ") {} next?: B" },
      },
      { offer: "leave out cycles: preserve", edit: { "--cycles preserve": "" } },
    ],
  },
  {
    code: "bad-config",
    about: "construct names nothing",
    ...NAMED,
    models: `export interface A { name: string }
    export class B { private constructor(readonly name: string) {} static restore(name: string): B { return new B(name) } }`,
    flags: "--construct restor",
    remedies: [
      { offer: "did you mean restore?", edit: { "--construct restor": "--construct restore" } },
      {
        offer: "a conversion function that returns B",
        edit: { "--construct restor": "--construct makeB" },
        functions: "export const makeB = (name: string): B => B.restore(name);",
      },
    ],
  },
  {
    code: "cannot-construct",
    about: "a nested factory with a parameter that nothing matches",
    models: `export class Host { private constructor(readonly name: string) {} static of(name: string, title: string): Host { return new Host(title + name) } }
    export interface A { host: { name: string } }
    export interface B { host: Host }`,
    remedies: [
      {
        offer: "export a function that returns Host from a --cf source",
        functions: `export const toHost = (from: A["host"]): Host => Host.of(from.name, "Dr ");`,
        run: `convert({ host: { name: "Ada" } }).host.name`,
        gives: "Dr Ada",
      },
    ],
  },
];
