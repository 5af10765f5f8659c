import type { Encoding, Epoch, MappingOptions, SideName, TextFormat } from "../../model/config.js";
import type { Finding, Place } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Body, Constant, Conversion, Converter, ConverterCall } from "../../model/plan.js";
import type { FieldPair, OutsideRule } from "../../model/plugin.js";
import type { Model, ReadMapping, TypeOracle } from "../../model/reading.js";
import type { ModelPath, Site } from "../../model/remedy.js";
import { type Field, type LiteralShape, type ObjectShape, present, type Shape, type Slot } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { genericRef, pathStep, type TypeRef } from "../../model/type-ref.js";
import { capitalize, pascalCase } from "../../model/words.js";

/** One direction of one mapping. */
export interface Scope {
  readonly mapping: ReadMapping;
  readonly options: MappingOptions;
  readonly inverse: boolean;
  readonly from: Model;
  readonly to: Model;
  /** Scopes with one key plan every pair of types alike, and share their converters. */
  readonly key: string;
  /** The config's tags, by the id of a shape and the name of its field. */
  readonly overrides: Record<SideName, ReadonlyMap<string, Tag>>;
  /** The fields that an entry of `fields` exempts from `ignore-fields`, by the same keys. */
  readonly lifted: Record<SideName, ReadonlyMap<string, Tag>>;
  /** The entries of a mapper's `fields` that start at the mapping's whole source, by their path in the target. */
  readonly rooted: RootedFields;
  /** The settings that have had an effect. Scopes with one key share the set, as they share their converters. */
  readonly applied: Set<string>;
  readonly contacts: Contacts;
  /** For the result of a function: whether the function made this hidden field itself, so that it stays. */
  readonly spares?: ((field: Field) => boolean) | undefined;
  /** Where one mapping's settings are used on behalf of others, this is the scope that the settings come from. */
  readonly base?: Scope | undefined;
  /**
   * The mappings on whose behalf this scope is used. What they hide stays hidden, and their nested `fields` entries
   * apply.
   */
  readonly callers: readonly Scope[];
  /** It only copies values for `deep-copy`, so no tag, function or declared converter has a part in it. */
  readonly isCopy?: boolean | undefined;
}

/** What the plan of a scope has had to do with. Scopes with one key share it, and so do those made from them. */
export interface Contacts {
  /** The types whose tags it has asked for. */
  readonly owners: Record<SideName, Set<ObjectShape>>;
  /** The types that it hands on whole. */
  readonly passed: Set<Shape>;
  /** The names of the source fields that it reads. */
  readonly read: Set<string>;
}

/** The mappings on the way to a value that demand more of a declared converter than it does. */
export interface Demanded {
  readonly callers: readonly Scope[];
  /** It is equal for callers that demand the same. */
  readonly key: string;
}

export interface Demands {
  on(job: Job, callee: Scope): Demanded;
}

/** For each field of one object of the target: its own entry, and the entries for the fields inside it. */
export type RootedFields = ReadonlyMap<string, { readonly tag?: Tag | undefined; readonly below: RootedFields }>;

/** A type at a place in a model. */
export interface Side extends Site {
  readonly slot: Slot;
  /** Writes the type without `null` and `undefined`. */
  readonly ref: TypeRef;
  /** For the name of a converter: the type's own, or else one made of the path. */
  readonly name: string;
  /** It lies in an object that tracks its changes, so no result may hold it as it is. */
  readonly isLive?: boolean | undefined;
}

/** What the place that a value lands in says about absent values. */
export interface Landing {
  /** It can do without a key. */
  readonly canOmit?: boolean | undefined;
  readonly default?: Constant | undefined;
  readonly omitEmpty?: boolean | undefined;
  /** Without a value it keeps the one that its class gives it. */
  readonly isInitialized?: boolean | undefined;
  /** A value that throws for being absent is expected here, and needs no warning. */
  readonly quiet?: boolean | undefined;
  /** The source's type rules out an absent value, and the default is there in case that type is wrong. */
  readonly isPrecaution?: boolean | undefined;
  /** The value cannot be absent even under `on-null: keep`, as it is a key or the whole source. */
  readonly isPresent?: boolean | undefined;
}

export interface NamedFunction {
  readonly name: string;
  /** It is called with the converter's own arguments. */
  readonly takesSources: boolean;
  readonly place: Place | undefined;
}

/** A discriminant whose value was decided before its variant is converted. */
export interface FixedField {
  readonly source: string;
  readonly target: string;
  readonly value: LiteralShape;
  /** The loose keys of the fields of all the variants: a flat source has those of the others too. */
  readonly keys: ReadonlySet<string>;
}

export interface Pairing {
  readonly source: string;
  readonly target: string;
}

/** What the tags, the mapping and the rules above say about a value. Each has a part in the key of its converter. */
export interface Settings {
  readonly epoch: Epoch | undefined;
  /** The `epoch` of the field's tags alone. */
  readonly fieldEpoch?: Epoch | undefined;
  readonly encoding: Encoding;
  readonly format?: TextFormat | undefined;
  readonly separator?: string | undefined;
  readonly compact?: boolean | undefined;
  readonly mergeBy?: string | undefined;
  readonly asIs?: boolean | undefined;
  /** The field's tag asks for this conversion, so `trust` does not skip it. */
  readonly isAskedFor?: boolean | undefined;
  /** The value lies in data that a reader checks, which `on-null: keep` does not loosen. */
  readonly isChecked?: boolean | undefined;
  /** One of the two fields is marked `,optional`. */
  readonly optional?: boolean | undefined;
  /** The value has been tested for its subclasses, and is an instance of none. */
  readonly isExactClass?: boolean | undefined;
  /** The target is one member of a union, where a value object counts only after all the others. */
  readonly skipsValueObjects?: boolean | undefined;
  /** The two fields that the value lies in. They are kept only if a plug-in's rule could look at them. */
  readonly fields?: FieldPair | undefined;
  /** The rules of plug-ins that have answered on the way to this value, and that are not asked the same again. */
  readonly answered?: readonly Answered[] | undefined;
  /** The function that a tag names for this value. */
  readonly named?: NamedFunction | undefined;
  /** The constructor or factory that a tag names for this value. */
  readonly maker?: string | undefined;
  /** `merge` updates an existing object, and `build` makes an object that an update finds missing. */
  readonly update?: "merge" | "build" | undefined;
  /** Two named models are converted here even without `recursive`. */
  readonly implied?: boolean | undefined;
  /** The value is one step of a chain or a map's key, so it starts no chain of its own. */
  readonly unchained?: boolean | undefined;
  /** The value is taken apart although both sides have the same type. */
  readonly rebuilds?: boolean | undefined;
  /** The value is what a function gave for the target, so no other function is picked for it. */
  readonly isResult?: boolean | undefined;
  /** The value is text from a reader's data, though its type is known. */
  readonly isData?: boolean | undefined;
  /** The value is a key, which JSON holds as text, so `coerce: false` does not apply. */
  readonly isKey?: boolean | undefined;
}

export interface Answered {
  readonly rule: string;
  readonly pair: string;
  /** It answered for this very value, so it is not asked about it as another type either. */
  readonly isSameValue: boolean;
}

/** What is known of a value because it is one variant of a union, or is to become one. */
export interface Variant {
  /** The field that tells this variant from the others of the source's union. */
  readonly discriminant?: string | undefined;
  readonly fixed?: FixedField | undefined;
  /** Fields that only the other variants have, and that are absent in this one. */
  readonly siblings?: readonly Field[] | undefined;
  /** The source field and the target's discriminant whose members pair up. */
  readonly pairing?: Pairing | undefined;
}

/** Where a value stands: a `root` is the whole argument of a declared converter, and a `part` lies inside one. */
export type Position = { readonly kind: "root" } | { readonly kind: "part" } | ({ readonly kind: "variant" } & Variant);

/** The way that led to a value. It ends recursion and serves diagnostics, and has no part in the key of a converter. */
export interface Trail {
  /** How many types lie between the root and this one. */
  readonly depth: number;
  /** The pairs of collections that this one lies in, up to the nearest converter. */
  readonly within: readonly string[];
  /** The tags of the two fields that the value lies in. */
  readonly tags: readonly Tag[];
}

/** One value to find a conversion for. The functions of derive.ts make one job from another. */
export interface Job {
  readonly planner: Planner;
  readonly scope: Scope;
  readonly from: Side;
  readonly to: Side;
  readonly landing: Landing;
  readonly settings: Settings;
  readonly position: Position;
  readonly trail: Trail;
}

/** A conversion that takes statements, and so a function of its own. */
export interface BodyRequest {
  readonly kind: "body";
  /** `recursive` exports it, if both types have names. */
  readonly isModel: boolean;
  /** It converts field by field, and each field brings its own settings. */
  readonly isByField?: boolean | undefined;
  /** It updates an object that the target has. Any other body makes a value, which replaces the old one. */
  readonly merges?: boolean | undefined;
  build(job: Job): Body | Planned;
}

/** A body, with the diagnostics about fields that have no place in it. */
export interface Planned {
  readonly kind: "planned";
  readonly body: Body;
  readonly diagnostics: readonly Finding[];
}

/** A conversion that deals with some absent values itself. */
export interface Handling {
  readonly kind: "handling";
  readonly conversion: Conversion;
  readonly takesNull: boolean;
  readonly takesUndefined: boolean;
  /** It takes them only where they would otherwise throw. */
  readonly asLastResort: boolean;
}

/** Converts a value that is present, or leaves the job to the next rule. */
export type Rule = (job: Job) => Conversion | BodyRequest | Handling | undefined;

/** What a rule asks of the planner as a whole. */
export interface Planner {
  readonly types: TypeOracle;
  readonly outsideRules: readonly OutsideRule[];
  readonly demands: Demands;
  /** Plans a value that may be absent. */
  convert(job: Job): Conversion;
  /** Plans a value that is known to be present. */
  convertPresent(job: Job): Conversion;
  /** Whether nothing that it reaches has an error. */
  isValid(conversion: Conversion): boolean;
  firstError(conversion: Conversion): Finding | undefined;
  /** Every converter that the conversion reaches, with its body planned. */
  reachedBy(conversion: Conversion): Converter[];
  /** The body of a declared converter, or of one that stands in for it. */
  rootBody(job: Job): Body | Planned;
  /** The converter for this job, made if there is none yet. Its body is planned later. */
  converterFor(job: Job, request: BodyRequest): ConverterCall;
  /** A private converter that belongs to one place. */
  helperFor(job: Job, body: Body, diagnostics?: readonly Finding[]): ConverterCall;
  /** The converters that mappings declare for this pair. */
  declared(from: Shape, to: Shape, updates: boolean): readonly Converter[];
  /** The declared converters that take type parameters or callbacks. */
  readonly generic: readonly Converter[];
  /** The declared converters whose source is a class. */
  readonly ofClasses: readonly Converter[];
  /** For each destination, the classes for whose subclasses it has looked among those. */
  readonly subclassed: Map<string, Set<Shape>>;
  /** The job of a declared converter. */
  jobOf(converter: Converter): Job;
  /** Functions that a tag or a hook names, and that are picked nowhere else. */
  readonly reserved: Set<ConversionFunction>;
  /** Functions that were candidates without being named. */
  readonly considered: Set<ConversionFunction>;
  /** Notes that an entry of `enum-map` or `enum-fallback` fits, and which enum it was taken to mean. */
  noteEntry(scope: Scope, entry: string, enumName: string | undefined): void;
}

/** A field, or else the words for another part: `[]` for items, and none for the same value. */
export type TypePart = { readonly name: string; readonly isCall?: boolean } | string;

/** The side for a part of a type. `ref` writes the part, absent values included, if it has no name of its own. */
export function partOf(
  owner: Side,
  slot: Slot,
  ref: TypeRef,
  part: TypePart,
  place: Place | undefined = owner.place,
): Side {
  const step: string = typeof part === "string" ? part : pathStep(part.name) + (part.isCall ? "()" : "");
  const { shape } = slot;
  const isPlain: boolean =
    (shape.kind === "unknown" || (shape.kind === "scalar" && !shape.branded)) && /^[a-z]+$/.test(shape.text());
  return {
    slot,
    ref: shape.ref() ?? (slot.nullable || slot.undefinable ? genericRef("NonNullable", ref) : ref),
    path: owner.path + step,
    field: part === "" ? owner.field : pathInto(owner, part),
    name:
      shape.name() ??
      (isPlain ? capitalize(shape.text()) : owner.name.slice(0, 80) + (step === "[]" ? "Item" : pascalCase(step))),
    place,
    isLive: owner.isLive || isLiveShape(owner.slot.shape),
  };
}

export function pathInto({ path, field }: Site, part: TypePart): ModelPath {
  const { side, model, keys } = field;
  const through = field.through === "part" ? "inner part" : field.through;
  if (part === "[]") return { side, model, keys, through: field.through ?? "items" };
  if (typeof part === "string")
    return { side, model, keys, through: field.through === "inner part" ? through : "part" };
  return {
    side,
    model,
    keys: [...keys, part.name],
    through,
    madeBy: part.isCall ? path + pathStep(part.name) : undefined,
  };
}

/** The side for what a function makes of this value. */
export function resultSide(side: Side, fn: string): Side {
  return { ...side, path: `${fn}(${side.path})`, field: { ...side.field, madeBy: fn } };
}

export function isLiveShape(shape: Shape): boolean {
  return shape.kind === "object" && shape.facts?.().isLive === true;
}

/** The side without its absent values. */
export function presentSide(side: Side): Side {
  return { ...side, slot: present(side.slot.shape) };
}

/** The same place, seen as another type that is present. */
export function seenAs(side: Side, shape: Shape, ref: TypeRef = side.ref): Side {
  return partOf(side, { shape, nullable: false, undefinable: false }, ref, "");
}

export function isRoot({ position }: Job): boolean {
  return position.kind === "root";
}

/** Returns no facts for a value that is no variant. */
export function variantOf({ position }: Job): Variant {
  return position.kind === "variant" ? position : {};
}

export function pairKey(from: Shape, to: Shape): string {
  return `${from.id}>${to.id}`;
}
