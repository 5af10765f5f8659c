import type { Place } from "./diagnostic.js";
import type { SymbolRef, TypeRef } from "./type-ref.js";

/** One signature of a function that generated code may call. */
export interface ConversionFunction {
  readonly name: string;
  /** Holds the compiler's signature. Only the reader looks inside. */
  readonly handle: unknown;
  /** It is undefined for a method that is called on the value itself. */
  readonly symbol: SymbolRef | undefined;
  /** How many arguments it needs. */
  readonly arity: number;
  /** How many it can take. */
  readonly parameterCount: number;
  /** It can be passed as a value: it is no method, has no overloads and is not generic. */
  readonly detachable: boolean;
  /** How many of the parameters after the first are functions that convert from one type parameter to another. */
  readonly callbackCount: number;
  readonly async: boolean;
  /** If it returns its failures: the functions that take the value out of its result or throw, in their order. */
  readonly unwrappers: readonly SymbolRef[];
  /** For which sources its types alone select it. With `never`, it is used only where it is named. */
  readonly picked: "anywhere" | "untyped" | "never";
  readonly place: Place | undefined;
  text(): string;
  /** Returns the fields that its body reads of this parameter, or undefined if it may read any. */
  fieldsRead(position: number): readonly string[] | undefined;
  /** The type of the parameter at this position, if it is a required object. */
  context(position: number): TypeRef | undefined;
}

/** The functions of one `--cf` source. */
export interface FunctionSource {
  readonly alias: string | undefined;
  readonly functions: readonly ConversionFunction[];
}

/** Returns the functions that `name` or `alias.name` stands for: the overloads in the last source that has any. */
export function namedIn(sources: readonly FunctionSource[], name: string): ConversionFunction[] {
  const found = sources.map(({ alias, functions }) =>
    functions.filter((fn) => fn.name === name || (alias !== undefined && `${alias}.${fn.name}` === name)),
  );
  return found.findLast((functions) => functions.length > 0) ?? [];
}
