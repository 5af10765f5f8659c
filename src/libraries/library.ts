import type { ts } from "../compiler/compiler.js";
import type { Checker } from "../compiler/internals.js";
import type { Holder, MemberAbsence, ObjectFacts, ObjectShape } from "../model/shape.js";
import type { SymbolRef } from "../model/type-ref.js";
import type { BuiltInName, ValueConversion, ValueStep, ValueType } from "../model/value-type.js";

/**
 * All that datamapper knows of one library, without depending on it. Most libraries need only `valueTypes` and
 * `conversions`. Each method answers a question of the reader, or returns undefined to leave it to the others.
 */
export interface Library {
  readonly valueTypes?: readonly ValueType[];
  readonly conversions?: readonly ValueConversion[];
  /** Its points in time. Each gets rows to and from `Date`, text, numbers and every other library's. */
  readonly instants?: readonly InstantType[];
  /** Its packages that declare values and export none. */
  readonly typeOnlyPackages?: readonly string[];
  /** Its global types that a mapping can name as a model. */
  readonly globalModels?: readonly string[];
  /** Says whether the type holds entries with text for keys, which may repeat, and is read like untyped data. */
  isForm?(type: ts.Type): true | undefined;
  /** The field in which its objects hold the name of their type. */
  readonly typeNameField?: string;
  /** Returns the fields and methods of the type that belong to the library and are no data. */
  internalFields?(type: ts.Type, program: ProgramView): readonly string[] | undefined;
  objectFacts?(shape: ObjectShape): ObjectFacts | undefined;
  /** Does the same where the facts depend on which package declares a member. */
  typeFacts?(program: ProgramView, type: ts.Type): ObjectFacts | undefined;
  holder?(program: ProgramView, type: ts.Type): LibraryHolder | undefined;
  /** Says whether this part of an intersection only marks a field, and means nothing for its value. */
  isMarker?(part: ts.Type): true | undefined;
  /** Returns the name of the marker in a field's type that keeps the field from a serializer. */
  excludingType?(type: ts.Type): string | undefined;
  /** Says whether the member of this enum stands for an absent value. */
  memberAbsence?(program: ProgramView, owner: ts.Symbol, member: string): MemberAbsence | undefined;
  /** Returns the constant that this JSON type takes in place of `null`. */
  jsonNull?(program: ProgramView, json: ts.UnionType): SymbolRef | undefined;
  /** Returns the declaration that has the tags of a generated field, if the generator put them elsewhere. */
  taggedTwin?(program: ProgramView, field: ts.Symbol): ts.Symbol | undefined;
  /** Does the same for the field of this name in a mapped type, given one of that type's arguments. */
  taggedTwinIn?(program: ProgramView, argument: ts.Type, name: string): ts.Symbol | undefined;
  /** Says whether these members of a return type are a result that holds a value or a failure. */
  result?(checker: Checker, members: readonly ts.Type[]): ResultReading | undefined;
  /** Returns the decorator that keeps a field from a serializer, given the decorators of the field and of its class. */
  exclusion?(onField: readonly string[], onClass: readonly string[]): string | undefined;
  /** Says whether a string that this decorator takes first means something other than the field's key. */
  takesNoKey?(decorator: string): boolean;
}

/** A point in time, and the steps that read and make one. */
export interface InstantType {
  readonly type: ValueType;
  readonly fromDate: ValueStep;
  /** Only a type that holds nanoseconds has it. The others take text by way of `Date`. */
  readonly fromText?: ValueStep;
  /** Both default to the built-ins that read any library's instant. */
  readonly toDate?: ValueStep;
  readonly toText?: ValueStep;
  /** It is shown in a time zone of its own, which no other type takes over. */
  readonly hasZone?: boolean;
}

/** What a library may ask about the user's program. */
export interface ProgramView {
  readonly checker: Checker;
  someFile(isWanted: (fileName: string, text: string) => boolean): boolean;
  /** Parses and returns the files of the program whose name and text are wanted. */
  filesWhere(isWanted: (fileName: string, text: string) => boolean): ts.SourceFile[];
  /** Returns how generated code reaches a declaration, or undefined if it cannot. */
  symbolRef(symbol: ts.Symbol, meaning: "type" | "value"): SymbolRef | undefined;
}

/** A holder whose content is still the compiler's type. */
export interface LibraryHolder extends Omit<Holder, "content"> {
  readonly content: ts.Type;
}

export interface ResultReading {
  /** The types of the value in each kind of success. */
  readonly values: readonly ts.Type[];
  /** The built-in that returns the value, or throws the failure. */
  readonly unwrapper: BuiltInName;
}
