import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { isStandardFile } from "../../compiler/standard.js";
import { declaringPackage, typeArgumentsOf } from "../../compiler/types.js";
import { LIBRARIES } from "../../libraries/index.js";
import { cached } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { privateKeyOf } from "../slice/piece-text.js";
import type { FieldSpec, Flavour, MadeSpec, ObjectSpec, PlainValue, ValueSpec } from "../value-spec.js";
import type { Usage } from "./usage.js";

/** Where a type stands in the arguments. */
interface Standing {
  readonly usage: Usage | undefined;
  /** What the value is likely to become, which shapes it if it is untyped. */
  readonly target: ts.Type | undefined;
  readonly key: string;
  /** How many objects lie between it and the last place that is seen to be read. */
  readonly depth: number;
}

const FLAVOURS_BY_KEY: readonly (readonly [RegExp, Flavour])[] = [
  [/(?:[a-z]At|_at|[dD]ate|[tT]ime|[tT]imestamp|_on|[a-z]On)$/, "instant"],
  [/mail(?:_?address)?$/i, "email"],
  [/(?:url|uri|href|link)$/i, "url"],
  [/(?:^_?id|_id|[a-z]Id|[uUgG]uid)$/, "uuid"],
];

const FLAVOURS_BY_CLASS: ReadonlyMap<string | undefined, Flavour> = new Map([
  ["Date", "instant"],
  ["URL", "url"],
]);

const PLATFORM_CLASSES: ReadonlySet<string> = new Set(
  "URL URLSearchParams RegExp Error Buffer ArrayBuffer Uint8Array Int32Array Float32Array Float64Array".split(" "),
);

/** Only these classes of packages are constructed, since another might open a connection. */
const VALUE_CLASSES: ReadonlySet<string> = new Set(
  LIBRARIES.flatMap(({ valueTypes = [] }) => valueTypes.flatMap(({ declared }) => declared?.names ?? [])),
);

/** A type may expand for ever, so one that lies this deep and unread is cut off. */
const DEEPEST: number = 6;

const MOST_EXTRAS: number = 8;

const NOWHERE: Standing = { usage: undefined, target: undefined, key: "", depth: 0 };

/** Turns the compiler's types into specs. */
export class SpecTable {
  readonly specs: ValueSpec[] = [];
  readonly #checker: Checker;
  readonly #importer: string | undefined;
  /** For each type, its spec and the depth at which that was made, by usage or else by flavour. */
  readonly #known: Map<ts.Type, Map<Usage | string, { readonly index: number; readonly depth: number }>> = new Map();
  readonly #leaves: Map<string, number> = new Map();

  /** `importer` is the file from which packages are looked for. */
  constructor(checker: Checker, importer: string | undefined) {
    this.#checker = checker;
    this.#importer = importer;
  }

  of(type: ts.Type, at: Standing): number {
    if (at.depth > DEEPEST) return this.#constant(undefined);
    if (this.#isUntyped(type)) return this.#untyped(at);
    const made = cached(this.#known, type, () => new Map());
    const identity: Usage | string = at.usage ?? (type.flags & ts.TypeFlags.Object ? "" : this.#flavourOf(at));
    const known: { index: number; depth: number } | undefined = made.get(identity);
    if (known !== undefined && known.depth <= at.depth) return known.index;
    // One that was first met further down has been cut off too early for this place.
    const index: number = known?.index ?? this.#add({ kind: "constant", value: undefined });
    made.set(identity, { index, depth: at.depth });
    this.specs[index] = this.#specOf(type, at);
    return index;
  }

  /** Returns an untyped value that is never `null`, or undefined for a spec that has a type. */
  withoutNull(index: number): number | undefined {
    const spec: ValueSpec | undefined = this.specs[index];
    if (spec?.kind !== "union" || !spec.isUntyped) return undefined;
    return this.#add({ ...spec, members: spec.members.filter((member) => member !== this.#constant(null)) });
  }

  #add(spec: ValueSpec): number {
    return this.specs.push(spec) - 1;
  }

  #constant(value: PlainValue): number {
    return cached(this.#leaves, `${typeof value} ${value}`, () => this.#add({ kind: "constant", value }));
  }

  #isUntyped(type: ts.Type): boolean {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
    if (!(type.flags & ts.TypeFlags.Instantiable)) return false;
    const constraint: ts.Type | undefined = this.#checker.getBaseConstraintOfType(type);
    return constraint === undefined || (constraint.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
  }

  #specOf(type: ts.Type, at: Standing): ValueSpec {
    const { TypeFlags: Flags } = ts;
    const { flags } = type;
    if (type.isUnion())
      return { kind: "union", members: type.types.map((part) => this.of(part, at)), isUntyped: false };
    if (type.isStringLiteral() || type.isNumberLiteral()) return { kind: "constant", value: type.value };
    if (flags & Flags.BigIntLiteral) {
      const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
      return { kind: "constant", value: BigInt(base10Value) * (negative ? -1n : 1n) };
    }
    if (flags & Flags.BooleanLiteral) return { kind: "constant", value: this.#checker.typeToString(type) === "true" };
    if (flags & Flags.Null) return { kind: "constant", value: null };
    if (flags & (Flags.VoidLike | Flags.Never)) return { kind: "constant", value: undefined };
    if (flags & Flags.TemplateLiteral) {
      const { texts, types } = type as ts.TemplateLiteralType;
      return { kind: "template", texts, holes: types.map((hole) => (hole.flags & Flags.String ? "word" : "integer")) };
    }
    if (flags & (Flags.StringLike | Flags.ESSymbolLike)) return this.#text(at);
    if (flags & Flags.NumberLike) return numberSpec(at.usage);
    if (flags & Flags.BigInt) return { kind: "bigint" };
    if (flags & Flags.Instantiable) return this.#specOf(this.#checker.getBaseConstraintOfType(type) ?? type, at);
    const parts: readonly ts.Type[] = type.isIntersection() ? type.types : [type];
    const branded: ts.Type | undefined = parts.find(
      (part) => !(part.flags & (Flags.Object | Flags.NonPrimitive | Flags.Instantiable)),
    );
    if (branded !== undefined) return this.#specOf(branded, at);
    for (const part of parts) {
      const special: ValueSpec | undefined = this.#special(part, at);
      if (special !== undefined) return special;
    }
    return this.#object(type, parts, at);
  }

  #text(at: Standing): ValueSpec {
    const { usage, depth } = at;
    const text: ValueSpec = {
      kind: "text",
      flavour: this.#flavourOf(at),
      constants: [...(usage?.constants ?? [])].map(String),
    };
    if (usage?.parsed === undefined) return text;
    const value: number = this.#untyped({ ...NOWHERE, usage: usage.parsed, target: at.target, depth });
    return { kind: "union", members: [this.#add({ kind: "json", value }), this.#add(text)], isUntyped: true };
  }

  /** How a text is used says most about it, then what it is to become, and then its key. */
  #flavourOf({ usage, target, key }: Standing): Flavour {
    const likeness: Usage["likeness"] = usage?.likeness;
    if (likeness === "number") return "integer";
    if (likeness === "date") return "instant";
    if (likeness !== undefined && likeness !== "word" && likeness !== "boolean" && likeness !== "list") return likeness;
    const wanted: ts.Type | undefined = target && this.#checker.getNonNullableType(target);
    if (wanted !== undefined && wanted.flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt)) return "integer";
    const byClass: Flavour | undefined = FLAVOURS_BY_CLASS.get(wanted?.getSymbol()?.name);
    return byClass ?? FLAVOURS_BY_KEY.find(([pattern]) => pattern.test(key))?.[1] ?? "word";
  }

  /** The spec of an object that is more than its fields. */
  #special(type: ts.Type, at: Standing): ValueSpec | undefined {
    const checker: Checker = this.#checker;
    const inner = (part: ts.Type | undefined, usage?: Usage): number =>
      this.of(part ?? checker.getAnyType(), {
        ...at,
        usage,
        target: this.#itemOf(at.target),
        depth: at.depth + (usage ? 0 : 0.5),
      });
    const [first, second]: readonly ts.Type[] = typeArgumentsOf(checker, type);
    if (checker.isTupleType(type)) {
      const { minLength, elementFlags }: ts.TupleType = (type as ts.TupleTypeReference).target;
      const items: number[] = typeArgumentsOf(checker, type)
        .slice(0, elementFlags.length)
        .map((item) => inner(item, at.usage?.item));
      return { kind: "tuple", items, required: minLength };
    }
    const [call]: readonly ts.Signature[] = type.getCallSignatures();
    if (call !== undefined)
      return { kind: "function", result: this.of(call.getReturnType(), { ...NOWHERE, depth: at.depth + 2 }) };
    const name: string = type.getSymbol()?.name ?? "";
    const declaration: ts.Declaration | undefined = type.getSymbol()?.declarations?.[0];
    const file: string = declaration?.getSourceFile().fileName ?? "";
    if (isStandardFile(file) || file.includes("/@types/node/")) {
      if (name === "Date") return { kind: "date" };
      if (PLATFORM_CLASSES.has(name)) return { kind: "made", name };
      if (["String", "Number"].includes(name)) return name === "String" ? this.#text(at) : numberSpec(at.usage);
      if (["Set", "ReadonlySet"].includes(name)) return { kind: "set", item: inner(first, at.usage?.item) };
      if (["Map", "ReadonlyMap"].includes(name)) return { kind: "map", key: inner(first), value: inner(second) };
      if (["Promise", "PromiseLike"].includes(name)) return { kind: "promise", value: inner(first, at.usage) };
      if (["Iterable", "ArrayLike"].includes(name)) return { kind: "list", item: inner(first, at.usage?.item) };
    }
    if (checker.isArrayLikeType(type)) return { kind: "list", item: inner(type.getNumberIndexType(), at.usage?.item) };
    return declaration && VALUE_CLASSES.has(name) ? this.#valueClass(type, name, declaration) : undefined;
  }

  #valueClass(type: ts.Type, name: string, declaration: ts.Declaration): MadeSpec | undefined {
    const specifier: string | undefined = declaringPackage(declaration)?.replace(/^@types\//, "");
    if (specifier === undefined || !type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method))
      return undefined;
    return {
      kind: "made",
      name,
      from: { specifier, importer: this.#importer ?? declaration.getSourceFile().fileName },
    };
  }

  #object(type: ts.Type, parts: readonly ts.Type[], at: Standing): ObjectSpec {
    const checker: Checker = this.#checker;
    const instanceOf: ObjectSpec["instanceOf"] = parts.map(classOf).find((found) => found !== undefined);
    const properties: ts.Symbol[] = checker.getPropertiesOfType(type);
    const fields: FieldSpec[] = properties.flatMap((property): FieldSpec | [] => {
      const key: string | undefined = keyOfProperty(property, instanceOf !== undefined);
      if (key === undefined) return [];
      // A getter usually stands for the private field of its name, or for that key of `props`.
      const usage: Usage | undefined =
        at.usage?.keys.get(property.name) ?? (instanceOf && at.usage?.keys.get(property.name.replace(/^[_#]/, "")));
      const depth: number = usage ? 0 : at.depth + (instanceOf ? 0.5 : 1);
      const target: ts.Type | undefined =
        this.#fieldOf(at.target, key) ?? (at.key === "" && usage ? at.target : undefined);
      const spec: number = this.of(checker.getTypeOfSymbol(property), { usage, target: usage && target, key, depth });
      return { key, spec, isOptional: (property.flags & ts.SymbolFlags.Optional) !== 0, isRead: usage !== undefined };
    });
    const declared: ReadonlySet<string> = new Set(properties.map(({ name }) => name));
    const [info]: readonly ts.IndexInfo[] = checker.getIndexInfosOfType(type);
    const valueType: ts.Type = info?.type ?? checker.getAnyType();
    const isOpen: boolean = info !== undefined || properties.length === 0;
    const undeclared: string[] = this.#looseKeys(isOpen ? at : { ...at, target: undefined }).filter(
      (key) => !declared.has(key),
    );
    if (!isOpen) {
      // In a large union, most keys that one member lacks are read only from the others.
      const keys: string[] = undeclared.filter(
        (key) => undeclared.length <= MOST_EXTRAS || at.usage?.keys.get(key)?.isForced,
      );
      return { kind: "object", fields, extras: this.#looseFields(keys, at, valueType), instanceOf };
    }
    const others: FieldSpec[] = this.#looseFields(undeclared, at, valueType);
    const below: Standing = { ...NOWHERE, depth: at.depth + 1 };
    const index: ObjectSpec["index"] = info && { key: this.of(info.keyType, below), value: this.of(valueType, below) };
    return { kind: "object", fields: [...fields, ...others], extras: [], index, instanceOf };
  }

  /** The keys that are read from a value without declared ones, and those of its target. */
  #looseKeys({ usage, target, depth }: Standing): string[] {
    const own: string[] = target && depth < 2 ? this.#dataOf(target).map(({ name }) => name) : [];
    return [...new Set([...(usage?.keys.keys() ?? []), ...own])];
  }

  #looseFields(keys: readonly string[], { usage, target, depth }: Standing, type: ts.Type): FieldSpec[] {
    return keys.map((key: string): FieldSpec => {
      const read: Usage | undefined = usage?.keys.get(key);
      const spec: number = this.of(type, {
        usage: read,
        target: this.#fieldOf(target, key),
        key,
        depth: read ? 0 : depth + 1,
      });
      return { key, spec, isOptional: true, isRead: read !== undefined };
    });
  }

  #untyped(at: Standing): number {
    const text: number = cached(this.#leaves, "text", () => this.#add(this.#text(NOWHERE)));
    const leaf = (name: string, spec: () => ValueSpec): number => cached(this.#leaves, name, () => this.#add(spec()));
    const others: number[] = [
      text,
      leaf("number", () => numberSpec(undefined)),
      ...[true, false, null].map((value) => this.#constant(value)),
      leaf("list", () => ({ kind: "list", item: text })),
      leaf("object", () => ({ kind: "object", fields: [], extras: [], index: { key: text, value: text } })),
    ];
    const constants: number[] = [...(at.usage?.constants ?? [])].map((value) => this.#constant(value));
    return this.#add({ kind: "union", members: [this.#likely(at), ...constants, ...others], isUntyped: true });
  }

  /** What an untyped value most likely is. */
  #likely(at: Standing): number {
    const { usage, depth } = at;
    const target: ts.Type | undefined = at.target && this.#checker.getNonNullableType(at.target);
    const keys: string[] = [...(usage?.keys.keys() ?? [])];
    const targetItem: ts.Type | undefined = this.#itemOf(target);
    const isList: boolean = usage?.item !== undefined || usage?.likeness === "list";
    if (
      isList ||
      (usage?.likeness === undefined && keys.every((key) => key === "length") && targetItem !== undefined)
    ) {
      const item: number = this.#untyped({ ...at, usage: usage?.item, target: targetItem, depth: depth + 0.5 });
      return this.#add({ kind: "list", item });
    }
    if (keys.some((key) => key !== "length") || (!usage?.likeness && target && this.#dataOf(target).length > 0))
      return this.#add({
        kind: "object",
        fields: this.#looseFields(this.#looseKeys(at), at, this.#checker.getAnyType()),
        extras: [],
      });
    if (usage?.likeness === "number") return this.#add(numberSpec(usage));
    if (usage?.likeness === "date") return this.#add({ kind: "date" });
    if (usage?.likeness === "boolean") return this.of(this.#checker.getBooleanType(), NOWHERE);
    if (usage?.likeness !== undefined || target === undefined || this.#isUntyped(target))
      return this.#add(this.#text(at));
    return this.of(target, { ...at, target: undefined, depth: depth + 1 });
  }

  #itemOf(type: ts.Type | undefined): ts.Type | undefined {
    const present: ts.Type | undefined = type && this.#checker.getNonNullableType(type);
    return present && this.#checker.isArrayLikeType(present) ? present.getNumberIndexType() : undefined;
  }

  /** The fields of a model, and none of any other type. */
  #dataOf(type: ts.Type): ts.Symbol[] {
    const present: ts.Type = this.#checker.getNonNullableType(type);
    const parts: readonly ts.Type[] = present.isUnion() ? present.types : [present];
    return parts
      .filter((part) => part.flags & ts.TypeFlags.StructuredType && !this.#checker.isArrayLikeType(part))
      .flatMap((part) => part.getProperties())
      .filter(
        ({ flags, declarations }) =>
          flags & ts.SymbolFlags.Property && !isStandardFile(declarations?.[0]?.getSourceFile().fileName ?? ""),
      )
      .filter((property) => keyOfProperty(property, false) === property.name);
  }

  #fieldOf(type: ts.Type | undefined, key: string): ts.Type | undefined {
    const plain = (name: string): string => name.replace(/[_-]/g, "").toLowerCase();
    const field: ts.Symbol | undefined = type && this.#dataOf(type).find(({ name }) => plain(name) === plain(key));
    return field && this.#checker.getTypeOfSymbol(field);
  }
}

function numberSpec(usage: Usage | undefined): ValueSpec {
  return { kind: "number", constants: [...(usage?.constants ?? [])].map(Number).filter(Number.isFinite) };
}

/** The class of an instance, if the project declares it at the top of a file. */
function classOf(type: ts.Type): ObjectSpec["instanceOf"] {
  const declaration: ts.Declaration | undefined = type.getSymbol()?.valueDeclaration;
  if (declaration === undefined || !ts.isClassDeclaration(declaration)) return undefined;
  const { parent, name } = declaration;
  if (!ts.isSourceFile(parent) || parent.isDeclarationFile || isInPackage(parent.fileName)) return undefined;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return undefined;
  return { file: parent.fileName, name: name?.text ?? "default" };
}

/** The key under which a value holds the property. It is undefined for a symbol, and for what a prototype gives. */
function keyOfProperty(
  { name, flags, valueDeclaration, escapedName }: ts.Symbol,
  hasPrototype: boolean,
): string | undefined {
  if (String(escapedName).startsWith("__@")) return undefined;
  if (hasPrototype && flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) return undefined;
  if (valueDeclaration === undefined || !ts.isPropertyDeclaration(valueDeclaration)) return name;
  const { initializer, name: written } = valueDeclaration;
  if (hasPrototype && initializer !== undefined && ts.isFunctionLike(initializer)) return undefined;
  return ts.isPrivateIdentifier(written) ? privateKeyOf(written) : name;
}
