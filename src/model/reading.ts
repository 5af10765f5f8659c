import type { ConfigEntry, Mapping, MappingOptions, SideName } from "./config.js";
import type { Place } from "./diagnostic.js";
import type { ConversionFunction, FunctionSource } from "./function.js";
import type { LiteralValue, Maker, ObjectShape, Primitive, Shape, Slot } from "./shape.js";
import type { Json, Tag } from "./tag.js";
import type { SymbolRef, TypeRef } from "./type-ref.js";
import type { ValueConversion, ValueType } from "./value-type.js";

/** A tag that the config gives. */
export interface FieldOverride {
  readonly name: string;
  readonly tag: Tag;
  readonly entry: ConfigEntry;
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

/** What a converter takes where that is more than one value. */
export interface ConverterSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly SignatureParameter[];
  /** It is declared to return a promise. */
  readonly async: boolean;
  /** The signature as a function, by which other mappings find out whether it fits their types. */
  readonly declared?: ConversionFunction | undefined;
}

export interface TypeParameter {
  readonly symbol: SymbolRef;
  /** What follows its name, such as ` extends object = {}`. */
  readonly bounds: TypeRef;
}

export interface SignatureParameter {
  readonly symbol: SymbolRef;
  readonly slot: Slot;
  /** Writes the whole type, absent values included. */
  readonly ref: TypeRef;
  readonly optional: boolean;
  /** It is a function that converts values, and no source. */
  readonly isCallback: boolean;
}

export interface ReadMapping {
  /** It is undefined for a converter of one value that has no type parameters. */
  readonly signature?: ConverterSignature | undefined;
  /** The fields that a mapper's functions compute, for each direction. */
  readonly computed: Readonly<Record<"direct" | "inverse", readonly FieldOverride[]>>;
  /** For a mapper: whether its own type refuses the entry of `fields` at this place. */
  readonly refusesEntryAt?: ((place: Place) => boolean) | undefined;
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
  /** The tsconfig of its destination has no `strictNullChecks`. */
  readonly isLoose: boolean;
  /** The functions that `unwrap` names. */
  readonly unwrappers: readonly ConversionFunction[];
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
  /** The result's own type. It differs from `result` where that is the target, and is written apart from it. */
  returned(): Shape;
  /** The result is exactly the target type, absent values aside. */
  readonly returnsTarget: boolean;
  /** Set if the argument does not tell them all. */
  readonly typeArguments: readonly Slot[] | undefined;
  /** What each of the function's callbacks has to convert. */
  readonly callbacks: readonly Readonly<Record<SideName, Slot>>[];
}

export interface Instantiation {
  readonly typeArguments: readonly Slot[];
  readonly callbacks: Application["callbacks"];
}

/** Answers what only the compiler knows. */
export interface TypeOracle {
  readonly unknown: Slot;
  readonly any: Slot;
  readonly date: Shape;
  /** Returns the type of all that JSON text can hold. */
  json(): Shape;
  arrayOf(item: Slot): Shape;
  /** Returns the type of a function from one slot to the other. */
  callbackOf(from: Slot, to: Slot): Shape;
  /** Returns the type of a constant that is written as this JSON data. */
  dataShape(value: Json): Shape;
  /** Returns what the function hands to the callback that follows these arguments. */
  callbackInput(fn: ConversionFunction, before: readonly Slot[]): Slot | undefined;
  scalar(base: Primitive): Shape;
  literal(value: LiteralValue): Shape;
  union(members: readonly Shape[]): Shape;
  accepts(to: Shape, from: Shape): boolean;
  /** The value type that all values of the shape have, if they have one. */
  valueTypeOf(shape: Shape): ValueType | undefined;
  /** Whether this object type is the view of a value type as a class with fields. */
  isValueType(shape: ObjectShape): boolean;
  /** The row of the table of built-in conversions for this pair, if there is one. */
  valueConversion(from: ValueType, to: ValueType): ValueConversion | undefined;
  /** The type of the function's last required parameter, if that can be a context. */
  contextOf(fn: ConversionFunction): Shape | undefined;
  /** Returns how the function takes `from`, or undefined if it does not. */
  apply(fn: ConversionFunction, from: Shape, to: Shape): Application | undefined;
  /** Does the same for a call with these arguments, of which it may leave out the last ones, or take a context after. */
  applyToAll(fn: ConversionFunction, args: readonly Slot[], to: Shape): Application | undefined;
  /** Returns what makes a generic converter, which is written for the pair `written`, convert the pair `wanted`. */
  instantiate(
    signature: ConverterSignature,
    written: Record<SideName, Shape>,
    wanted: Record<SideName, Shape>,
  ): Instantiation | undefined;
  /** The type that a function takes, unless it is generic. */
  parameterOf(fn: ConversionFunction): Shape | undefined;
  /** Whether the function is `(to, ...sources) => To | void`. */
  isHook(fn: ConversionFunction, to: Shape, sources: readonly Slot[]): boolean;
  builtIns(): readonly ConversionFunction[];
  /** The public methods of a value that can be called without arguments. */
  methodsOf(shape: Shape, unwrappers: readonly ConversionFunction[]): readonly ConversionFunction[];
  /** The public static methods of a type's class, each named `Class.method`. */
  staticsOf(shape: Shape, unwrappers: readonly ConversionFunction[]): readonly ConversionFunction[];
  /** The function as a way to build the target from its parameters. Undefined if it returns something else. */
  makerOf(fn: ConversionFunction, to: Shape): Maker | undefined;
  /** Whether the function's own body uses an export of that file, which need not exist yet. */
  callsInto(fn: ConversionFunction, file: string): boolean;
  /** Whether any file that was read, of the installed packages or of the project, may have a tag of this name. */
  mayHaveTag(where: "packages" | "project", name: string): boolean;
}

export interface Reading {
  readonly mappings: readonly ReadMapping[];
  readonly types: TypeOracle;
  /** The run has more mappings, which are not built again. */
  readonly isPart?: boolean;
}

/** Returns the parameters that are sources, if there are several. */
export function severalSources({
  signature,
}: Pick<ReadMapping, "signature">): readonly SignatureParameter[] | undefined {
  const sources: SignatureParameter[] = (signature?.parameters ?? []).filter(({ isCallback }) => !isCallback);
  return sources.length > 1 ? sources : undefined;
}

export function callbacksOf({ signature }: Pick<ReadMapping, "signature">): readonly SignatureParameter[] {
  return (signature?.parameters ?? []).filter(({ isCallback }) => isCallback);
}

/** Whether the mapping's converters take type parameters or callbacks. */
export function isGenericMapping(mapping: Pick<ReadMapping, "signature">): boolean {
  return (mapping.signature?.typeParameters.length ?? 0) + callbacksOf(mapping).length > 0;
}
