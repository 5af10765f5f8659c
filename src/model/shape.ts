import type { Place } from "./diagnostic.js";
import type { ConversionFunction } from "./function.js";
import type { TagLookup } from "./tag.js";
import type { SymbolRef, TypeRef } from "./type-ref.js";
import type { BuiltInName, Hindrance, ObjectValue, ValueType } from "./value-type.js";

// What is costly or may lead in a circle is a method, so that only what a mapping reaches is ever read.

/** A type without its `null` and `undefined`. */
export type Shape =
  | OtherShape
  | ScalarShape
  | LiteralShape
  | UnionShape
  | JsonShape
  | ListShape
  | TupleShape
  | KeyedShape
  | ValueShape
  | ObjectShape;

/** A shape, and which absent values go with it. */
export interface Slot {
  readonly shape: Shape;
  readonly nullable: boolean;
  readonly undefinable: boolean;
}

export interface ShapeBase {
  /** Two shapes of the same type have the same id. */
  readonly id: string;
  /** Holds the compiler's type. Only the reader looks inside. */
  readonly handle: unknown;
  /** It is a form, whose entries are read in place of its members. */
  readonly isForm?: boolean | undefined;
  /** It is a type parameter, or depends on one, so `null` and `undefined` may be among its own values. */
  readonly mayHoldAbsent?: boolean | undefined;
  /** Whether it is `{}` or a record without keys, which says nothing of a value. */
  isKeyless?(): boolean;
  /** Describes the type in messages. */
  text(): string;
  /** The declared name with its type arguments, as one identifier. Inline types have none. */
  name(): string | undefined;
  /** Returns how to write the type, or undefined if it can be written only as a part of a type that holds it. */
  ref(): TypeRef | undefined;
  place(): Place | undefined;
  /** For `Page<User>`, where `User` is declared: that is what tells it from another type of its name. */
  argumentFile?(): string | undefined;
  /** What a type that is never taken apart holds, such as the `User` of `Promise<User>`. */
  contents?(): readonly Shape[];
  /** All that a value of the compiler's type can hand out, through private members, functions and type arguments too. */
  innerTypes?(): readonly InnerType[];
  /** The names of its public members, but for the methods that it must have. */
  memberNames?(): readonly string[];
  /** Returns what it resolves to, if it is a promise. */
  awaited?(): Slot | undefined;
  /** The types that it is directly made from: its bases, the parts of an intersection, or what a mapped type is over. */
  origins?(): readonly Origin[];
}

export interface InnerType {
  /** How a path in a message goes on to it, such as `.author`, `[]` or `()`. */
  readonly step: string;
  readonly shape: Shape;
}

export interface Origin {
  readonly shape: Shape;
  /** A `readonly` or a `whole` heir has all the fields of this type. Any other mapped type is `partial`. */
  readonly heir: "readonly" | "whole" | "partial";
}

/** `unknown` covers `any` and `object`; `broken` did not resolve; `opaque` can only be assigned. */
export interface OtherShape extends ShapeBase {
  readonly kind: "unknown" | "never" | "broken" | "opaque";
}

export type Primitive = "string" | "number" | "bigint" | "boolean";
export const PRIMITIVES: readonly Primitive[] = ["string", "number", "bigint", "boolean"];
export type LiteralValue = string | number | bigint | boolean;

export interface Template {
  readonly texts: readonly string[];
  readonly holes: readonly Exclude<Primitive, "boolean">[];
}

export interface ScalarShape extends ShapeBase {
  readonly kind: "scalar";
  readonly base: Primitive;
  readonly branded: boolean;
  /** It is an enum member whose value the checker does not know. */
  readonly computed?: boolean | undefined;
  readonly template?: Template | undefined;
}

export interface LiteralShape extends ShapeBase {
  readonly kind: "literal";
  readonly base: Primitive;
  readonly value: LiteralValue;
  readonly member?: EnumMember | undefined;
}

export interface EnumMember {
  readonly name: string;
  readonly enumName: string;
  readonly tag: TagLookup;
  /** Returns undefined unless the member stands for an absent value. */
  absence(): MemberAbsence | undefined;
  /** Returns undefined if the enum cannot be imported as a value. */
  symbol(): SymbolRef | undefined;
}

export interface MemberAbsence {
  /** How the member's name ends. A target that has a member with this ending takes it as a member like any other. */
  readonly word: string;
  /** It is what an absent value becomes. Any other such member is only ever read. */
  readonly isWritten: boolean;
}

export interface UnionShape extends ShapeBase {
  readonly kind: "union";
  readonly members: readonly Shape[];
}

export interface JsonShape extends ShapeBase {
  readonly kind: "json";
  /** What its arrays and objects hold. */
  inner(): Slot;
  /** The constant that it takes in place of `null`, if it refuses `null` itself. */
  nullSymbol?(): SymbolRef | undefined;
}

export interface ListShape extends ShapeBase {
  readonly kind: "array" | "set";
  item(): Slot;
}

export interface TupleItem {
  readonly slot: Slot;
  readonly presence: "required" | "optional" | "rest";
}

export interface TupleShape extends ShapeBase {
  readonly kind: "tuple";
  items(): readonly TupleItem[];
}

export interface KeyedShape extends ShapeBase {
  readonly kind: "map" | "record";
  key(): Slot;
  value(): Slot;
}

/** An instance that is never taken apart. */
export interface ValueShape extends ShapeBase {
  readonly kind: "value";
  /** Undefined for a class of the platform that no built-in converts, such as `RegExp`. */
  readonly valueType: ValueType | undefined;
  classSymbol(): SymbolRef | undefined;
  /** Set for a type that extends the value class: that type, seen as an ordinary object. */
  readonly subtype?: ObjectShape | undefined;
  /** Set for a value type that is known by its package: the same type, with its fields and methods. */
  readonly asObject?: (() => ObjectShape) | undefined;
  /** Returns what `for of` gives, if the type is iterable, as `Headers` is. */
  iterated?(): Slot | undefined;
}

export interface ObjectShape extends ShapeBase {
  readonly kind: "object";
  /** Declared in a package and not generic, so it holds none of the project's own types. */
  readonly foreign: boolean;
  readonly class?: ClassInfo | undefined;
  /** The id of a union, if the planner made this type up to stand for all the variants of that. */
  readonly mergedFrom?: string | undefined;
  members(): Members;
  /** Returns what `for of` gives, if the type is iterable. */
  iterated?(): Slot | undefined;
  /** What a library makes of the type. An object type that the planner made up has none. */
  facts?(): ObjectFacts;
  /** Returns the error in its declaration, if there is one. The checker may then have dropped fields. */
  fault(): SourceFault | undefined;
}

/** What an object type means beyond its fields. */
export interface ObjectFacts {
  readonly value?: ObjectValue | undefined;
  readonly oneofCase?: OneofCase | undefined;
  /** Its public fields are all of its data, so taking it apart is no guess, even if it is the class of a package. */
  readonly isPlainData?: boolean | undefined;
  /** Set for the variant of a oneof that has no case: the field that is `undefined` in it. */
  readonly emptyCase?: string | undefined;
  /** Set if its fields are instructions and no data. Only a source that names one of them can fill it. */
  readonly operations?: Hindrance | undefined;
  readonly holder?: Holder | undefined;
  /** It tracks changes, and so do the lists and objects in it, whatever their types say. */
  readonly isLive?: boolean | undefined;
  /** For a key that nothing else fills: the field that stands in. A field of that key only repeats the stand-in. */
  readonly fallbacks?: ReadonlyMap<string, string> | undefined;
}

/** An object whose data is what it holds: one value, a list, or entries with text for keys. */
export interface Holder {
  readonly holds: "value" | "items" | "entries";
  readonly content: Slot;
  /** Set if it may not be loaded. Any other holder already is an array or a Map. */
  readonly lazy?: LazyHolder | undefined;
}

/** Both built-ins take `true` after a list of which only the keys are read. */
export interface LazyHolder {
  /** Returns the value or an array of the items, and throws if they are not loaded. */
  readonly open: BuiltInName;
  /** Returns the holder, or `undefined` if it is not loaded. */
  readonly ifLoaded: BuiltInName;
  /** The fields of the content that it has before it is loaded. */
  readonly keys: readonly string[];
  /** The method that returns the one value, loaded or not. */
  readonly peek?: string | undefined;
}

/** One variant of a oneof, which is a union that holds one of several named values. */
export interface OneofCase {
  readonly name: string;
  /** The field that holds the name. */
  readonly discriminant: string;
  readonly payload: Field;
  /** The built-in that makes the whole oneof from flat fields. Undefined if its type cannot be without a case. */
  makerOf(oneof: Slot): { readonly call: BuiltInName; readonly args: readonly string[] } | undefined;
}

export interface Members {
  readonly fields: readonly Field[];
  /** Names of required methods, which only a class can bring. */
  readonly methods: readonly string[];
  /** The other public methods that need no argument. Each is a source only where a tag asks for it. */
  callables?(): readonly Field[];
  /** Names of the members that belong to a library. They are no fields, and convert nothing. */
  readonly internal?: readonly string[] | undefined;
  /** It declares a method that a value may lack. */
  readonly hasOptionalMethods?: boolean | undefined;
  /** The private, protected and symbol-keyed fields. No converter can read them, but they travel with the value. */
  readonly privateFields?: readonly Field[] | undefined;
  /** It has a required symbol key. */
  readonly branded: boolean;
  /** It has an index signature beside its fields. */
  readonly open: boolean;
  /** Returns the type of the values under that signature, unless its keys are symbols. */
  indexed?(): Slot | undefined;
  /** It is a `Record` of these few keys. */
  readonly recordKey?: Shape | undefined;
}

export interface SourceFault {
  readonly message: string;
  readonly place: Place;
}

export interface Field {
  readonly name: string;
  readonly optional: boolean;
  /** `method` is `getName()` or `isName()`. `index` is a key of an index signature. `absent` is a field of another variant. */
  readonly read: "property" | "getter" | "method" | "index" | "absent" | "none";
  readonly write: "property" | "readonly" | "setter" | "index" | "none";
  /** It may be missing, but under `exactOptionalPropertyTypes` it may not hold `undefined`. */
  isExactOptional?(): boolean;
  /** A class gives it a value. */
  readonly initialized: boolean;
  readonly tag: TagLookup;
  /** For `getName()`: the method `setName(value)`, seen as the field that it writes. */
  readonly setter?: Field | undefined;
  /** Returns the compiler's declarations that can carry its tags. Only the reader and the plug-ins' view look inside. */
  holders?(): readonly unknown[];
  /** It is one of several sources. It matches by its own name, and so do its fields. */
  readonly isSource?: boolean | undefined;
  /** It holds the name of its own type, which is never taken from another type. */
  readonly isTypeName?: boolean | undefined;
  /** Returns the decorator or the type that asks a serializer to leave the field out, as it is written. */
  excludedBy?(): string | undefined;
  /**
   * For a parameter: whether the class's field `name` is filled from the object `holder`, the parameter or a field of
   * it.
   */
  fills?(name: string, holder: string): boolean;
  slot(): Slot;
  place(): Place | undefined;
  fault(): SourceFault | undefined;
}

/** A constructor, or a static method that returns an instance. */
export interface Maker {
  readonly factory?: ConversionFunction | undefined;
  readonly parameters: readonly Field[];
}

export interface ClassInfo {
  readonly name: string;
  readonly abstract: boolean;
  readonly isInPackage: boolean;
  /** Returns undefined if the class is not exported. */
  symbol(): SymbolRef | undefined;
  /** Returns the public constructors. */
  constructors(): readonly Maker[];
  /** The parameters of all its constructors, the private and protected ones included. */
  state(): readonly Field[];
  /** Whether a new instance works out this field's value from its arguments or its other fields. */
  computes(field: string): boolean;
  /** Returns the static methods that give an instance, directly or through one of the functions of `unwrap`. */
  factories(unwrappers: readonly ConversionFunction[]): readonly Maker[];
  /** Returns every maker that some mapping could use, so that `fields` can name its parameters. */
  possibleMakers(): readonly Maker[];
  /** Whether its constructor hands a value to `super` that becomes this field. */
  setsThroughSuper(field: string): boolean;
  extends(other: Shape): boolean;
}

export function present(shape: Shape): Slot {
  return { shape, nullable: false, undefinable: false };
}

export function membersOf(shape: Shape): readonly Shape[] {
  return shape.kind === "union" ? shape.members : [shape];
}

/** The members of an enum or a literal union, or the literal itself. */
export function literalsOf(shape: Shape): readonly LiteralShape[] | undefined {
  const members: readonly Shape[] = membersOf(shape);
  return members.every((member: Shape): member is LiteralShape => member.kind === "literal") ? members : undefined;
}

/** The one primitive type that all values of the shape have. */
export function primitiveOf(shape: Shape): Primitive | undefined {
  const bases = new Set(membersOf(shape).map((member) => ("base" in member ? member.base : undefined)));
  return bases.size === 1 ? [...bases][0] : undefined;
}

/** Returns the items of an array, a set or an iterable object. */
export function itemSlotOf(shape: Shape): Slot | undefined {
  if (shape.kind === "array" || shape.kind === "set") return shape.item();
  const held: Holder | undefined = holderOf(shape);
  if (held?.holds === "items") return held.content;
  return shape.kind === "object" ? shape.iterated?.() : undefined;
}

export function holderOf(shape: Shape): Holder | undefined {
  return shape.kind === "object" ? shape.facts?.().holder : undefined;
}

/** Returns all the types that a type is made from, the nearest first. With `onlyWhole`, those that it has all of. */
export function lineageOf(shape: Shape, onlyWhole: boolean = false): readonly Shape[] {
  const lineage: Set<Shape> = new Set([shape]);
  for (const one of lineage)
    for (const origin of one.origins?.() ?? []) if (!onlyWhole || origin.heir !== "partial") lineage.add(origin.shape);
  return [...lineage].slice(1);
}

/** Returns `User` for `Readonly<User>`, however often that is applied. */
export function readonlyViewOf(shape: Shape): Shape | undefined {
  const inner: Shape | undefined = shape.origins?.().find(({ heir }) => heir === "readonly")?.shape;
  return inner && (readonlyViewOf(inner) ?? inner);
}

export function isNumericMember(shape: Shape): boolean {
  return shape.kind === "literal" && shape.member !== undefined && shape.base === "number";
}

export function isUntyped(shape: Shape): boolean {
  return shape.kind === "unknown" || shape.kind === "json";
}

/** Whether it is untyped, or a list or a record of what is. */
export function holdsOnlyUntyped(shape: Shape): boolean {
  const held: Slot | undefined =
    shape.kind === "array" ? shape.item() : shape.kind === "record" ? shape.value() : undefined;
  return isUntyped(held?.shape ?? shape);
}

export function slotText({ shape, nullable, undefinable }: Slot): string {
  if (shape.kind === "unknown") return shape.text();
  const parts: string[] = shape.kind === "never" && (nullable || undefinable) ? [] : [shape.text()];
  return [...parts, ...(nullable ? ["null"] : []), ...(undefinable ? ["undefined"] : [])].join(" | ");
}

/** Equal for all the instances of one generic type, and empty for a type that the sources do not declare. */
export function declarationKey(shape: Shape): string {
  const place: Place | undefined = shape.place();
  return place === undefined ? "" : `${place.file}:${place.line}:${place.column}`;
}
