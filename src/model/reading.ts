import type { Mapping, MappingOptions } from "./config.js";
import type { Place } from "./diagnostic.js";
import type { ConversionFunction, FunctionSource } from "./function.js";
import type { LiteralValue, Maker, Primitive, Shape, Slot } from "./shape.js";
import type { Tag } from "./tag.js";
import type { TypeRef } from "./type-ref.js";
import type { ValueConversion, ValueType } from "./value-type.js";

/** A tag that the config gives. */
export interface FieldOverride {
  readonly name: string;
  readonly tag: Tag;
}

export interface Model {
  readonly slot: Slot;
  /** Writes the type without `null` and `undefined`. */
  readonly ref: TypeRef;
  /** One identifier: `PageUser`. */
  readonly name: string;
  /** For messages: `Page<User>`. */
  readonly label: string;
  readonly place: Place | undefined;
  readonly tagName: string;
  readonly overrides: readonly FieldOverride[];
  /** The alias of the model's source that holds this file, if it has one. */
  aliasFor(file: string | undefined): string | undefined;
}

export interface ReadMapping {
  readonly config: Mapping;
  readonly options: MappingOptions;
  /** Where the mapping is declared. */
  readonly place: Place | undefined;
  readonly from: Model;
  readonly to: Model;
  /** An absolute path, or `STDOUT`. */
  readonly destination: string;
  /** Where the code is, or would be if it were not printed. */
  readonly location: string;
  /** A function of a later source beats one of an earlier source. */
  readonly functions: readonly FunctionSource[];
}

/** How a function takes a value, and what it then returns. */
export interface Application {
  /** The parameter is the value's very type. */
  readonly exact: boolean;
  /** Equal for two functions whose parameters differ only in `null` and `undefined`. */
  readonly parameterKey: string;
  readonly takesNull: boolean;
  readonly takesUndefined: boolean;
  /** The parameter is `unknown` or `any`. */
  readonly takesAnything: boolean;
  /** The returned type, with any promise awaited and any result type unwrapped. */
  readonly result: Slot;
  /** The result is exactly the target type, absent values aside. */
  readonly returnsTarget: boolean;
  /** Set if the argument does not tell them all. */
  readonly typeArguments: readonly Slot[] | undefined;
}

/** Answers what only the compiler knows. */
export interface TypeOracle {
  readonly unknown: Slot;
  readonly date: Shape;
  scalar(base: Primitive): Shape;
  literal(value: LiteralValue): Shape;
  union(members: readonly Shape[]): Shape;
  accepts(to: Shape, from: Shape): boolean;
  /** The value type that all values of the shape have, if they have one. */
  valueTypeOf(shape: Shape): ValueType | undefined;
  /** The row of the table of built-in conversions for this pair, if there is one. */
  valueConversion(from: ValueType, to: ValueType): ValueConversion | undefined;
  /** The type of the function's last required parameter, if that can be a context. */
  contextOf(fn: ConversionFunction): Shape | undefined;
  /** Returns how the function takes `from`, or undefined if it does not. */
  apply(fn: ConversionFunction, from: Shape, to: Shape): Application | undefined;
  /** The type that a function takes, unless it is generic. */
  parameterOf(fn: ConversionFunction): Shape | undefined;
  /** Whether the function is `(to, from) => To | void`. */
  isHook(fn: ConversionFunction, to: Shape, from: Shape): boolean;
  builtIns(): readonly ConversionFunction[];
  /** The public methods of a value that can be called without arguments. */
  methodsOf(shape: Shape): readonly ConversionFunction[];
  /** The public static methods of a type's class, each named `Class.method`. */
  staticsOf(shape: Shape): readonly ConversionFunction[];
  /** The function as a way to build the target from its parameters. Undefined if it returns something else. */
  makerOf(fn: ConversionFunction, to: Shape): Maker | undefined;
  /** Whether the function's own body uses an export of that file, which need not exist yet. */
  callsInto(fn: ConversionFunction, file: string): boolean;
  /** Whether any installed package that was read has a comment tag of this name. */
  packagesHaveTag(name: string): boolean;
}

export interface Reading {
  readonly mappings: readonly ReadMapping[];
  readonly types: TypeOracle;
}
