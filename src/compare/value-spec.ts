/** The values that a function's parameters can take, as plain data. */
export interface Inputs {
  /** A spec refers to another by its index here, so that types can be recursive. */
  readonly specs: readonly ValueSpec[];
  readonly parameters: readonly ParameterSpec[];
  /** The texts and numbers that the functions compare anything with. */
  readonly texts: readonly string[];
  readonly numbers: readonly number[];
  /** Where the old function throws an error of a class that is no standard one, the new one must throw that class. */
  readonly keepsErrorClass?: boolean | undefined;
  /** No item of a list is absent unless its type allows that. */
  readonly hasSoundLists?: boolean | undefined;
}

export interface ParameterSpec {
  readonly spec: number;
  readonly isOptional: boolean;
  /** Whether it is also tried as `null` and `undefined`, whatever its type says. */
  readonly mayBeAbsent: boolean;
}

export type PlainValue = string | number | bigint | boolean | null | undefined;

/** What a text looks like. */
export type Flavour = "word" | "instant" | "day" | "integer" | "fraction" | "json" | "email" | "url" | "uuid";

export type ValueSpec =
  | { readonly kind: "constant"; readonly value: PlainValue }
  | { readonly kind: "text"; readonly flavour: Flavour; readonly constants: readonly string[] }
  | { readonly kind: "template"; readonly texts: readonly string[]; readonly holes: readonly Flavour[] }
  | { readonly kind: "number"; readonly constants: readonly number[] }
  | { readonly kind: "bigint" }
  | { readonly kind: "date" }
  /** Of untyped data, the first member is the likely one. */
  | { readonly kind: "union"; readonly members: readonly number[]; readonly isUntyped: boolean }
  | { readonly kind: "list" | "set"; readonly item: number }
  | { readonly kind: "tuple"; readonly items: readonly number[]; readonly required: number }
  | { readonly kind: "map"; readonly key: number; readonly value: number }
  | { readonly kind: "json"; readonly value: number }
  | { readonly kind: "promise"; readonly value: number }
  | { readonly kind: "function"; readonly result: number }
  | ObjectSpec
  | MadeSpec;

export interface ObjectSpec {
  readonly kind: "object";
  readonly fields: readonly FieldSpec[];
  /** Keys that are read although the type lacks them. */
  readonly extras: readonly FieldSpec[];
  readonly index?: { readonly key: number; readonly value: number } | undefined;
  readonly instanceOf?: { readonly file: string; readonly name: string } | undefined;
}

export interface FieldSpec {
  readonly key: string;
  readonly spec: number;
  readonly isOptional: boolean;
  /** Whether one of the functions is seen to read it. */
  readonly isRead: boolean;
}

/** An instance that only its own class can make: one of the platform, or a value type of a package. */
export interface MadeSpec {
  readonly kind: "made";
  readonly name: string;
  readonly from?: { readonly specifier: string; readonly importer: string } | undefined;
}
