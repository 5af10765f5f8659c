import type { Collection } from "../../converts/copy.js";
import type { FormKind } from "../../converts/form-fields.js";
import type { SideName } from "./config.js";
import type { Finding, Place } from "./diagnostic.js";
import type { ConversionFunction } from "./function.js";
import type { ReadMapping } from "./reading.js";
import type { Site } from "./remedy.js";
import type { LiteralValue, Primitive, Slot } from "./shape.js";
import type { SymbolRef, TypeRef } from "./type-ref.js";
import type { BuiltInName, ValueStep } from "./value-type.js";

export type Constant =
  | { readonly kind: "literal"; readonly value: LiteralValue | null | undefined; readonly cast?: TypeRef | undefined }
  | { readonly kind: "symbol"; readonly symbol: SymbolRef }
  | { readonly kind: "list"; readonly items: readonly Constant[]; readonly isTuple?: true }
  | { readonly kind: "object"; readonly entries: readonly (readonly [string, Constant])[] }
  | { readonly kind: "new"; readonly symbol: SymbolRef; readonly args: readonly Constant[] };

/** What becomes of an absent value: a constant, no key, or an error. */
export type AbsentOutcome = Constant | { readonly kind: "omit" } | { readonly kind: "throw" };

/** A present value that counts as absent: it or its `property` equals `value`, or the built-in `test` says so. */
export type Empty =
  | { readonly value: Constant; readonly property?: string | undefined }
  | { readonly test: BuiltInName };

/** An unset outcome means that the value cannot occur, or that it goes on to the conversion. */
export interface Absence {
  readonly onNull?: AbsentOutcome | undefined;
  readonly onUndefined?: AbsentOutcome | undefined;
  readonly onEmpty?: AbsentOutcome | undefined;
  readonly empties: readonly Empty[];
  /** `null` and `undefined` must be told apart even if only one has an outcome. */
  readonly exact?: boolean | undefined;
  /** The types rule out an absent value, and the test is there in case they are wrong. */
  readonly isPrecaution?: boolean | undefined;
  /** For messages: the value whose declared `null` becomes a missing key here, in a project whose types are loose. */
  readonly dropsNullOf?: Site | undefined;
}

/** How one value becomes another, as an expression. */
export type Conversion =
  | { readonly kind: "assign" }
  | { readonly kind: "constant"; readonly value: Constant }
  /** Throws, because an update has too few fields to build an object that its target lacks. */
  | { readonly kind: "incomplete" }
  | {
      readonly kind: "cast";
      readonly to: TypeRef;
      readonly through: Primitive | "unknown" | undefined;
      /** It takes untyped data at the target's word. Any other cast is to a brand. */
      readonly isUnchecked?: boolean | undefined;
    }
  | { readonly kind: "absent"; readonly absence: Absence; readonly present: Conversion }
  /** Hands on `null` and `undefined`, whatever the types say. `cast` is set if the target's type would refuse them. */
  | {
      readonly kind: "kept";
      readonly present: Conversion;
      readonly cast?: TypeRef | undefined;
      /** A present value is an object, so `&&` tells it from an absent one. */
      readonly isObject?: boolean | undefined;
    }
  | { readonly kind: "sequence"; readonly first: Conversion; readonly second: Conversion }
  | { readonly kind: "construct"; readonly symbol: SymbolRef }
  | {
      readonly kind: "copy";
      readonly maxDepth: number;
      readonly keepsReferences: boolean;
      readonly declared: readonly Collection[];
    }
  | BuiltInCall
  | FunctionCall
  | ConverterCall
  | ListConversion
  | KeyedConversion
  | Merge
  | ListMerge
  | TypeTest
  /** Converts what a promise resolves to. That happens later, so it neither throws nor awaits in its converter. */
  | { readonly kind: "promise"; readonly value: Conversion }
  /** Reads a part of the value, and converts that. */
  | { readonly kind: "pick"; readonly steps: readonly Step[]; readonly inner: Conversion }
  /** Puts the value in an object, under this key. */
  | { readonly kind: "wrap"; readonly name: string }
  /** Stands where planning failed, or carries a warning about `inner`. */
  | { readonly kind: "problem"; readonly diagnostic: Finding; readonly inner?: Conversion | undefined };

export interface BuiltInCall {
  readonly kind: "built-in";
  readonly name: BuiltInName;
  /** The step of the table of value conversions that it comes from, which says what it loses. */
  readonly step?: ValueStep | undefined;
  readonly args?: readonly Constant[] | undefined;
  readonly typeArguments?: readonly TypeRef[] | undefined;
}

export type AbsentKinds = Pick<Slot, "nullable" | "undefinable">;

export interface FunctionCall {
  readonly kind: "function";
  readonly fn: ConversionFunction;
  /** The absent values that it takes, and those that it may return. */
  readonly takes?: AbsentKinds | undefined;
  readonly gives?: AbsentKinds | undefined;
  /** Without this, the function takes the value alone. A context follows these. */
  readonly args?: readonly CallArgument[] | undefined;
  readonly context?: TypeRef | undefined;
  /** The name of the plug-in whose rule asked for the call. */
  readonly plugin?: string | undefined;
  readonly typeArguments?: readonly TypeRef[] | undefined;
}

export type CallArgument =
  | { readonly kind: "value" }
  /** One of several sources, which the value holds under this name. */
  | { readonly kind: "source"; readonly name: string }
  /** A callback that the converter itself was given. */
  | { readonly kind: "local"; readonly symbol: SymbolRef }
  | { readonly kind: "constant"; readonly value: Constant }
  /** A function that converts what the value holds. */
  | { readonly kind: "callback"; readonly conversion: Conversion };

export interface ConverterCall {
  readonly kind: "converter";
  /** Changed when equal converters are merged. */
  converter: Converter;
  /** What another mapping gives a generic converter. Within its own mapping, each caller hands on what it was given. */
  readonly instance?:
    | { readonly typeArguments: readonly TypeRef[]; readonly callbacks: readonly Conversion[] }
    | undefined;
}

export interface ListConversion {
  readonly kind: "list";
  readonly from: "array" | "set";
  readonly to: "array" | "set";
  readonly item: Conversion;
}

export interface KeyedConversion {
  readonly kind: "keyed";
  /** Any other iterable of `pairs` than a Map may hold a key twice. */
  readonly from: "map" | "record" | "pairs";
  readonly to: "map" | "record";
  readonly key: Conversion;
  readonly value: Conversion;
}

/**
 * Converts an untyped value in one way if it has this primitive type or is absent in these ways, and else in another.
 */
export interface TypeTest {
  readonly kind: "when";
  readonly type: Primitive;
  readonly absent: { readonly null: boolean; readonly undefined: boolean };
  readonly matching: Conversion;
  readonly otherwise: Conversion;
}

/** Updates the target's nested object in place. */
export interface Merge {
  readonly kind: "merge";
  readonly update: ConverterCall;
  /** What happens if the target lacks the nested object at run time, whatever its type says. */
  readonly missing: Conversion;
  readonly renewal?: Renewal | undefined;
}

/** Replaces an instance instead, if the merge would change one of its `fixed` fields. */
export interface Renewal {
  readonly fixed: readonly string[];
  /** Builds an instance from the values of another. */
  readonly make: Conversion;
}

/** Merges each item of a list into the target's item that has the same key. */
export interface ListMerge {
  readonly kind: "merge-list";
  /** These give the key of an item of the patch and of the target, in a form that can be compared. */
  readonly keys: Readonly<Record<SideName, Conversion>>;
  readonly item: Conversion;
}

export interface Step {
  readonly name: string;
  /** `own` is a property that every object would otherwise inherit. `absent` is a field of another variant. */
  readonly read: "property" | "getter" | "method" | "index" | "own" | "absent";
  /** What it is read from can be absent. */
  readonly afterAbsent: boolean;
  /** In an update, a `null` here is the value of the whole path. */
  readonly passesNull?: boolean | undefined;
  /** A built-in that the value goes through before the next step. */
  readonly through?: string | undefined;
  /** Its place in the data, where that is not its name. */
  readonly path?: readonly string[] | undefined;
}

/** One of the flat fields that a nested target is built from. */
export interface GroupInput {
  readonly steps: readonly Step[];
  readonly empties: readonly Empty[];
}

export type FieldSource =
  /** With no steps, the whole source. */
  | { readonly kind: "path"; readonly steps: readonly Step[] }
  /** The whole source, of which a nested target takes `inputs`; the outcomes apply when all of them are absent. */
  | { readonly kind: "group"; readonly inputs: readonly GroupInput[]; readonly absence: Absence | undefined }
  /** The whole of a reader's data, with its keys as they came. */
  | { readonly kind: "data"; readonly type: TypeRef }
  | { readonly kind: "caller"; readonly type: TypeRef }
  /** The conversion is a constant. */
  | { readonly kind: "none"; readonly reason: "default" | "only value" | "zero" | "absent" | "optional" };

export interface FieldPlan {
  readonly name: string;
  /**
   * `fields` is the one object parameter of a constructor, and `rest` is a record whose entries are spread into the
   * target. Neither is a step of the target's path.
   */
  readonly write: "property" | "readonly" | "setter" | "index" | "argument" | "fields" | "rest";
  /** Set for a setter that is a method, such as `setName`. */
  readonly accessors?: Accessors | undefined;
  /** The type of a value that is written to the field. */
  readonly type: TypeRef;
  readonly source: FieldSource;
  readonly conversion: Conversion;
  readonly place: Place | undefined;
}

export interface Accessors {
  readonly get: string;
  /** Without a setter, the value can only go to a new instance. */
  readonly set?: string | undefined;
}

export type Construction =
  | { readonly kind: "literal"; readonly needsCast: boolean }
  | { readonly kind: "new"; readonly symbol: SymbolRef }
  | { readonly kind: "factory"; readonly fn: ConversionFunction }
  | { readonly kind: "update" };

/** How the keys of untyped data are found at run time. */
export interface KeyReader {
  readonly keys: readonly string[];
  readonly exact: boolean;
  /** Set if any other key throws. */
  readonly onlyIgnore: readonly string[] | undefined;
  readonly paths: readonly (readonly [string, readonly string[]])[];
  readonly nested: readonly (readonly [string, readonly string[]])[];
  /** In an update, the nested objects that become `null` if all their flat keys are. */
  readonly clearable?: readonly string[] | undefined;
  /** A nested target needs the whole data, which therefore travels with the fields that were found. */
  readonly keepsData?: boolean | undefined;
  /** Set if the data can be a form or a query: what each key's field takes, where that is not one text. */
  readonly form?: readonly (readonly [string, FormKind])[] | undefined;
  /** The separators of the lists among those fields. */
  readonly separators?: readonly (readonly [string, string])[] | undefined;
  /** The source is a record whose values can be lists. */
  readonly query?: boolean | undefined;
  /** The values are read as `unknown`, whatever the record's type says. */
  readonly untyped: boolean;
}

export interface ObjectBody {
  readonly kind: "object";
  readonly construction: Construction;
  readonly fields: readonly FieldPlan[];
  readonly reader?: KeyReader | undefined;
  /** Its source is untyped data, which it reads as `any`. */
  readonly isTrusted?: boolean | undefined;
  /** It builds a nested target from the fields of its caller's source. */
  readonly isGroup?: boolean | undefined;
  /** Target fields that get no value. */
  readonly unfilled: readonly string[];
  /** Source fields that nothing reads. */
  readonly unused: readonly string[];
  /** The source has an index signature, and the keys beside its fields are not copied. */
  readonly dropsOtherKeys?: boolean | undefined;
}

export type Test =
  | { readonly kind: "typeof"; readonly type: Primitive }
  | { readonly kind: "array" }
  | { readonly kind: "record" }
  /** `orKey` finds a plain object that has the fields of the class. `guard` is a static method that does the test. */
  | {
      readonly kind: "instance";
      readonly symbol: SymbolRef;
      readonly orKey?: string | undefined;
      /** The test must not narrow the value's type. */
      readonly keepsType?: boolean | undefined;
      readonly guard?: string | undefined;
    }
  /** `defined` is for a key that the other variants declare as `undefined`. The last two search untyped data. */
  | { readonly kind: "key"; readonly key: string; readonly by: "in" | "defined" | "untyped" | "exact" };

export interface Branch {
  readonly test: Test;
  readonly conversion: Conversion;
}

export interface Case {
  readonly labels: readonly Constant[];
  readonly conversion: Conversion;
}

/** Compares the value, or its `property`, with constants. */
export interface Switch {
  readonly property?: { readonly name: string; readonly target: string; readonly reader?: KeyReader | undefined };
  readonly cases: readonly Case[];
  /** Text is trimmed before it is compared. */
  readonly trims?: boolean | undefined;
}

/** Tries `values`, then `branches`, then `variants`, and ends with `otherwise`. */
export interface ChoiceBody {
  readonly kind: "choice";
  readonly values?: Switch | undefined;
  readonly branches: readonly Branch[];
  readonly variants?: Switch | undefined;
  /** If this is a text, the converter throws, and the text says what it expected. */
  readonly otherwise: Conversion | string;
}

export interface TuplePart {
  /** Counts from the end if negative; for a rest, where it starts. */
  readonly index: number;
  /** It is set for a rest element, and says how many items follow that. */
  readonly after?: number | undefined;
  /** The type of the converted item. */
  readonly result: TypeRef;
  /** The item's type, where indexing the source does not give it. */
  readonly type?: TypeRef | undefined;
  readonly conversion: Conversion;
}

export interface TupleBody {
  readonly kind: "tuple";
  readonly parts: readonly TuplePart[];
  /** Set if the items past this length are optional. */
  readonly minLength: number | undefined;
}

export type Body = ObjectBody | ChoiceBody | TupleBody | { readonly kind: "value"; readonly conversion: Conversion };

/** One side of a converter. */
export interface End {
  readonly slot: Slot;
  /** Writes the type without `null` and `undefined`. */
  readonly ref: TypeRef;
  /** One identifier, for the converter's name. */
  readonly name: string;
  /** Describes the type in messages. */
  readonly label: string;
  readonly alias: string | undefined;
  /** Where the model is declared, if it has a name. */
  readonly file: string | undefined;
}

/** One generated function. */
export interface Converter {
  /** `root` and `slice` are declared by a mapping, `nested` is exported by `recursive`, and a `helper` is private. */
  role: "root" | "slice" | "nested" | "helper";
  readonly mapping: ReadMapping;
  readonly inverse: boolean;
  readonly updates: boolean;
  readonly from: End;
  readonly to: End;
  /** For a slice: the converter of its items. */
  readonly item?: Converter | undefined;
  /** For a private variant of a declared converter, made for a caller that hides or retags fields: the declared one. */
  original?: Converter | undefined;
  /** It copies lists and objects that a converter for plain data of the same type would hand on. */
  readonly readsLive?: boolean | undefined;
  /** What it does with an absent argument, before its body. */
  absence?: Absence | undefined;
  body: Body;
  hook?: FunctionCall | undefined;
  readonly diagnostics: Finding[];
}

/** What a converter does and needs, its callees included. */
export interface Traits {
  readonly throws: boolean;
  readonly async: boolean;
  /** The parts of its context parameter. */
  readonly context: readonly TypeRef[];
  /** Converters that call each other in a circle have the same number here. */
  readonly cycle: number | undefined;
  /** It counts as a level of nesting, and checks the limit. */
  readonly countsDepth: boolean;
  /** It takes the references seen so far. */
  readonly tracksSeen: boolean;
  /** It takes the type parameters and the callbacks of its mapping. */
  readonly isGeneric: boolean;
  /** How many places call it. */
  readonly callers: number;
}

/** What a converter hides, as paths that start with a model's name. */
export interface Hiding {
  readonly fields: readonly string[];
  /** The user's functions that get a value with hidden fields in it. */
  readonly handedTo: readonly { readonly function: string; readonly fields: readonly string[] }[];
}

export interface Plan {
  /** Roots in the order of their mappings, each followed by what it needs. */
  readonly converters: readonly Converter[];
  readonly traits: ReadonlyMap<Converter, Traits>;
  hidingOf(converter: Converter): Hiding;
}
