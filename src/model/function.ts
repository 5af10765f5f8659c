import type { Place } from "./diagnostic.js";
import type { Shape } from "./shape.js";
import type { SymbolRef, TypeRef } from "./type-ref.js";

/** One signature of a function that generated code may call. */
export interface ConversionFunction {
  readonly name: string;
  /** The reader's own signature, for its oracle. */
  readonly handle: unknown;
  /** Unset for a method of the value itself. */
  readonly symbol: SymbolRef | undefined;
  /** How many arguments it needs. */
  readonly arity: number;
  /** How many it can take. */
  readonly parameterCount: number;
  /** It can be passed as a value: it is no method, has no overloads and is not generic. */
  readonly detachable: boolean;
  readonly async: boolean;
  /** How it returns a failure, beside throwing. */
  readonly failure: "none" | "error" | "tagged" | "neverthrow";
  /** Where it is picked without being named. */
  readonly picked: "anywhere" | "untyped" | "never";
  readonly place: Place | undefined;
  text(): string;
  /** The type of the parameter at this position, if it is a required object. */
  context(position: number): TypeRef | undefined;
  /** The type of its last required parameter, if that can be a context. */
  contextShape(): Shape | undefined;
}

/** The functions of one `--cf` source. */
export interface FunctionSource {
  readonly alias: string | undefined;
  readonly functions: readonly ConversionFunction[];
}
