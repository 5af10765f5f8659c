// What stands between the source's field and the target's: nothing, or code of the user's that passes the value on.
import type { Draw } from "../draw.js";
import type { Program } from "./program.js";
import type { End } from "./targets.js";

/** What a route is built from. */
export interface Ends {
  /** The type that the source holds. */
  from: string;
  /** The type that the target wants for it. */
  to: string;
  /** Puts an expression into the containers that the route's function adds. */
  wrap(held: string): string;
  /** It differs from that of every other case. */
  id: number;
  program: Program;
  draw: Draw;
}

/** How the mapping's two models and its settings come out. */
export interface Passage {
  /** The types of the field `item`, where they differ from the ends. */
  from?: string;
  to?: string;
  /** The source's `item`, made of the variable that holds the value. */
  value?: (held: string) => string;
  /** A comment on the source's `item`. */
  tag?: string;
  options?: object;
  /** The text of a function in a mapper's `fields`. */
  computed?: string;
  /** The start of the mapper's signature, if it is generic. */
  parameters?: string;
  plugin?: string;
}

export interface Route {
  name: string;
  /** Its function may add containers. */
  wraps?: boolean;
  /** A path in `fields` leads from the source's `item` straight to the value. */
  hasPath?: boolean;
  /** The only target that it can have. */
  end?: End;
  /** It also hands the value to a field of the source's own type. */
  keepsType?: boolean;
  /** The source's type says nothing, so only the target's can hide a field. */
  isUntyped?: boolean;
  build(ends: Ends): Passage;
}

const CF = { cf: ["./models.ts"] };

function inParcel({ from, program }: Ends): Passage {
  program.add("export interface Parcel<T> { content: T }");
  return { from: `Parcel<${from}>`, value: (held) => `{ content: ${held} }` };
}

function opened(ends: Ends, head: string): Passage {
  const parcel = inParcel(ends);
  ends.program.add(`export const open = ${head} => (${ends.wrap("parcel.content")});`);
  const isNamed = !ends.draw.oneIn(3);
  return { ...parcel, ...(isNamed && { tag: "@map item func-to=open" }), options: { ...CF, chain: !isNamed } };
}

/** A generic mapper serves its whole run, so its field has a name that no other case has. */
function viaGenericMapper(name: string, signature: string, target: (ends: Ends) => string): Route {
  return {
    name,
    build(ends) {
      const key = `load${ends.id}`;
      ends.program.add(`export interface Wire<T> { size: string; ${key}: T; last: T }`);
      ends.program.add(`export interface Page<T, L = T> { size: number; ${key}: T; last: L }`);
      ends.program.add(
        `export const pages = { name: "toPage", destination: "out.ts" } satisfies Mapper<${signature}>;`,
      );
      return {
        from: `Wire<${ends.from}>`,
        to: target(ends),
        value: (held) => `{ size: "1", ${key}: ${held}, last: ${held} }`,
      };
    },
  };
}

function byRule(ends: Ends, call: string): Passage {
  const plugin = `const rule = (from, to, c) =>
  from.name === "Parcel" && c.fromField?.tags.some(({ text }) => text === "${ends.id}") ? c.call(${call}) : undefined;
export default { name: "parcels${ends.id}", rules: [rule] };
`;
  return { ...inParcel(ends), tag: `@via ${ends.id}`, plugin };
}

const MAP_PARCEL =
  "export const mapParcel = <A, B>(from: Parcel<A>, convert: (value: A) => B): Parcel<B> => ({ content: convert(from.content) });";

const DIRECT: Route = { name: "no function", hasPath: true, build: () => ({}) };

const COMPUTED: Route = {
  name: "a mapper's function",
  wraps: true,
  hasPath: true,
  build: ({ wrap }) => ({ computed: `(from) => (${wrap("from.item")})` }),
};

/** The target is the user's own type, which marks the field that the data must not fill. */
function untyped(name: string, passage: Passage): Route {
  return { name, isUntyped: true, end: "same type", build: ({ from }) => ({ ...passage, from: "unknown", to: from }) };
}

const page = ({ to }: Ends) => `Page<${to}>`;
const WITH_CALLBACK = "<A, B>(wire: Wire<A>, convert: (item: A) => B)";

export const ROUTES: Route[] = [
  ...Array<Route>(7).fill(DIRECT),
  ...Array<Route>(3).fill(COMPUTED),
  ...Array<Route>(2).fill({ name: "as-is", hasPath: true, build: () => ({ tag: "@map ,as-is" }) }),
  {
    name: "a mapper's function as-is",
    wraps: true,
    hasPath: true,
    build: ({ wrap }) => ({ computed: `{ value: (from) => (${wrap("from.item")}), tag: ",as-is" }` }),
  },
  ...Array<Route>(2).fill(untyped("trusted data", { options: { trust: true } })),
  untyped("untyped data as-is", { tag: "@map ,as-is" }),
  { name: "a cf function", wraps: true, build: (ends) => opened(ends, `(parcel: Parcel<${ends.from}>)`) },
  { name: "a generic cf function", wraps: true, build: (ends) => opened(ends, "<T>(parcel: Parcel<T>)") },
  {
    name: "a cf function with a callback",
    build(ends) {
      const parcel = inParcel(ends);
      ends.program.add(MAP_PARCEL);
      return { ...parcel, to: `Parcel<${ends.to}>`, options: CF };
    },
  },
  viaGenericMapper("a generic mapper", "<T>(wire: Wire<T>) => Page<T>", page),
  viaGenericMapper("a generic mapper with a callback", `${WITH_CALLBACK} => Page<B>`, page),
  {
    ...viaGenericMapper(
      "a generic mapper that also keeps a value",
      `${WITH_CALLBACK} => Page<B, A>`,
      ({ from, to }) => `Page<${to}, ${from}>`,
    ),
    keepsType: true,
  },
  {
    ...viaGenericMapper(
      "a generic mapper that forgets its type",
      "<T>(wire: Wire<T>) => Page<unknown>",
      () => "Page<unknown>",
    ),
    end: "unknown",
  },
  {
    name: "a constrained type parameter",
    build({ from, program }) {
      program.add("export interface Given<T> { id: number; hash?: string; item: T }");
      return { parameters: `<T extends ${from}>(from: Given<T>)` };
    },
  },
  {
    name: "a plug-in's function",
    wraps: true,
    build(ends) {
      ends.program.add(`export const open = <T>(parcel: Parcel<T>) => (${ends.wrap("parcel.content")});`);
      return byRule(ends, `{ module: "./models.ts", name: "open" }`);
    },
  },
  {
    name: "a plug-in's callback",
    build(ends) {
      ends.program.add(MAP_PARCEL);
      const callback = "c.convert(from.typeArguments[0], to.typeArguments[0])";
      return { ...byRule(ends, `{ module: "./models.ts", name: "mapParcel" }, ${callback}`), to: `Parcel<${ends.to}>` };
    },
  },
];
