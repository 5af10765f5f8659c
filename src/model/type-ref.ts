import { escapeControls } from "./words.js";

export type SymbolOrigin =
  | { readonly kind: "global" }
  | { readonly kind: "built-in" }
  /** A parameter or a type parameter of the converter. */
  | { readonly kind: "local" }
  /** A type that its file does not export, and that the generated file therefore declares again. */
  | { readonly kind: "private"; readonly id: string; readonly declaration: TypeRef }
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "package"; readonly specifier: string; readonly within?: OwnImport };

/** How code inside the directory of a workspace's package imports what others import by its name. */
interface OwnImport {
  readonly directory: string;
  readonly path: string;
  readonly exported: string;
}

/** Stands for the name of an export where the value is a CommonJS module itself, and no default import gives it. */
export const WHOLE_MODULE: string = "export=";

/** A declaration that generated code can reach: an export or a global, and then members of it. */
export interface SymbolRef {
  readonly origin: SymbolOrigin;
  /** The export's name, which may be `default`. */
  readonly exported: string;
  /** What to call it where it is imported. */
  readonly name: string;
  readonly members: readonly string[];
}

/** A way to write a type, with the names that it needs left open. */
export interface TypeRef {
  readonly parts: readonly (string | SymbolRef)[];
  /** It needs parentheses before `[]` or `&`. */
  readonly compound: boolean;
}

/** What trusted data is read as. No other type of generated code is `any`. */
export const ANY: TypeRef = plainRef("any");
export const NEVER: TypeRef = plainRef("never");

export function globalSymbol(name: string): SymbolRef {
  return { origin: { kind: "global" }, exported: name, name, members: [] };
}

export function builtInSymbol(name: string): SymbolRef {
  return { origin: { kind: "built-in" }, exported: name, name, members: [] };
}

/** `fallback` is used if generated code has a variable of that name already. */
export function localSymbol(name: string, fallback: string = name): SymbolRef {
  return { origin: { kind: "local" }, exported: name, name: fallback, members: [] };
}

/** Whether the type mentions a type parameter of its converter. */
export function isGenericRef({ parts }: TypeRef): boolean {
  return parts.some((part) => typeof part !== "string" && part.origin.kind === "local");
}

export function memberOf(owner: SymbolRef, member: string): SymbolRef {
  return { ...owner, members: [...owner.members, member] };
}

export function plainRef(...parts: (string | SymbolRef)[]): TypeRef {
  return { parts, compound: false };
}

export function typeofRef(value: SymbolRef): TypeRef {
  return { parts: ["typeof ", value], compound: true };
}

export function keyofRef(owner: TypeRef): TypeRef {
  return { parts: ["keyof ", ...enclosed(owner).parts], compound: true };
}

/** `Name<A, B>`, where a string names a global. */
export function genericRef(name: string | SymbolRef, ...args: TypeRef[]): TypeRef {
  const head: SymbolRef = typeof name === "string" ? globalSymbol(name) : name;
  return args.length === 0 ? plainRef(head) : plainRef(head, "<", ...joinRefs(args, ", "), ">");
}

export function unionRef(members: readonly TypeRef[]): TypeRef {
  if (members.length <= 1) return members[0] ?? plainRef("never");
  return { parts: joinRefs(members, " | "), compound: true };
}

/** The type with the absent values of its slot. */
export function slotRef(
  present: TypeRef,
  slot: { readonly nullable: boolean; readonly undefinable: boolean },
): TypeRef {
  if (present === ANY || (present.parts[0] === "unknown" && present.parts.length === 1)) return present;
  return unionRef([
    present,
    ...(slot.nullable ? [plainRef("null")] : []),
    ...(slot.undefinable ? [plainRef("undefined")] : []),
  ]);
}

export function intersectionRef(members: readonly TypeRef[]): TypeRef {
  if (members.length <= 1) return members[0] ?? plainRef("unknown");
  return { parts: joinRefs(members.map(enclosed), " & "), compound: true };
}

export function arrayRef(item: TypeRef, isReadonly: boolean): TypeRef {
  return { parts: [isReadonly ? "readonly " : "", ...enclosed(item).parts, "[]"], compound: isReadonly };
}

/** `Owner["key"]` or `Owner[0]`; without a key, `Owner[number]`. */
export function indexRef(owner: TypeRef, key?: string | number): TypeRef {
  return plainRef(...enclosed(owner).parts, `[${key === undefined ? "number" : quote(key)}]`);
}

/** Writes `{ key: Type }`. */
export function propertyRef(key: string, type: TypeRef): TypeRef {
  return plainRef(`{ ${propertyName(key)}: `, ...type.parts, " }");
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z$_][\w$]*$/.test(text) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function propertyName(key: string): string {
  return isIdentifier(key) ? key : quote(key);
}

/** A literal that holds no line end or other control character. */
export function quote(value: string | number): string {
  if (typeof value === "string" && /^[\w .]*$/.test(value)) return `"${value}"`;
  return escapeControls(JSON.stringify(value));
}

/** `.key`, `["a key"]` or `[0]`: a step in code and in the place of an error alike. */
export function pathStep(key: string | number): string {
  return typeof key === "string" && isIdentifier(key) ? `.${key}` : `[${quote(key)}]`;
}

function enclosed(ref: TypeRef): TypeRef {
  return ref.compound ? plainRef("(", ...ref.parts, ")") : ref;
}

function joinRefs(refs: readonly TypeRef[], separator: string): (string | SymbolRef)[] {
  return refs.flatMap((ref: TypeRef, index: number) => (index === 0 ? ref.parts : [separator, ...ref.parts]));
}
