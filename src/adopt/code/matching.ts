// Foresees which fields find their source without an entry. The generator and the comparison have the last word.
import { ts } from "../../compiler/compiler.js";
import { KEY_SPELLINGS, type KeySpelling } from "../../model/config.js";
import { looseKey, spelled } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import type { Rung } from "../candidate.js";
import { hasFlag, isAnything, isOpenData, isPrimitive, isPublicMember } from "../text/type-text.js";
import type { SimpleValue } from "./simple-value.js";

export interface MatchedSource {
  readonly name: string;
  readonly type: ts.Type;
}

/** A field of the target, and the path that it is read from. */
export interface SourcedField {
  readonly name: string;
  readonly source: MatchedSource;
  readonly keys: readonly string[];
}

/** What a tag says beside its path. A field that `isConditional` has no key without a value. */
export type TagParts = Pick<SimpleValue, "fallback" | "omitsEmpty" | "conversion"> & {
  readonly isConditional?: boolean;
};

/** A nested object is worth flattening from this many fields on. */
const LEAST_FLATTENED: number = 2;

export class SourceMatching {
  readonly isUntyped: boolean;
  readonly keys: KeySpelling | undefined;
  readonly envelope: string | undefined;
  readonly #checker: ts.TypeChecker;
  readonly #sources: readonly MatchedSource[];

  constructor(checker: ts.TypeChecker, sources: readonly MatchedSource[], pairs: readonly SourcedField[]) {
    this.#checker = checker;
    this.#sources = sources;
    this.isUntyped = sources.some(({ type }) => isOpenData(type));
    const countUnder = (spelling: KeySpelling | undefined): number =>
      pairs.filter(({ name, keys }) => keys.join(".") === (spelling ? spelled(name, spelling) : name)).length;
    const better = (best: KeySpelling | undefined, other: KeySpelling): KeySpelling | undefined =>
      countUnder(other) > countUnder(best) ? other : best;
    this.keys = this.isUntyped ? KEY_SPELLINGS.reduce(better, undefined) : undefined;
    const nested: SourcedField[] = pairs.filter(
      (pair) => pair.keys.length === 2 && isNamesake(pair.name, pair.keys.slice(1)) && this.#isPath(pair),
    );
    const [largest = []] = [...groupBy(nested, ({ keys }) => keys[0]).values()].toSorted((a, b) => b.length - a.length);
    const canFlatten: boolean = !this.isUntyped && sources.length === 1 && largest.length >= LEAST_FLATTENED;
    this.envelope = canFlatten ? largest[0]?.keys[0] : undefined;
  }

  /** Returns the tags that could stand for the value, the shortest first. */
  rungs(pair: SourcedField, value: TagParts, target: ts.Type | undefined): Rung[] {
    const { fallback, omitsEmpty, conversion } = value;
    const isSeveral: boolean = this.#sources.length > 1;
    if (!this.#isPath(pair) || (pair.keys.length === 0 && !isSeveral) || (this.isUntyped && conversion)) return [];
    const type: ts.Type = this.#typeAlong(pair.source.type, pair.keys) ?? this.#checker.getAnyType();
    const isAssigned: boolean = this.isUntyped || conversion !== undefined || needsNoRebuilding(type, target);
    const flags: string =
      (isAssigned ? "" : ",as-is") + (omitsEmpty ? ",omitempty" : "") + (value.isConditional ? ",optional" : "");
    const rung = {
      kind: "tag",
      path: isSeveral ? [pair.source.name, ...pair.keys] : pair.keys,
      suffix: flags + (fallback === undefined ? "" : ` default=${fallback}`),
      delegate: conversion?.delegate,
      crossesAbsent: pair.keys.slice(1).some((_, at) => this.#mayBeAbsent(pair, at + 1)),
    } as const;
    const explicit: Rung = { ...rung, isAutomatic: false };
    if (!this.#isAutomatic(pair)) return [explicit];
    return [{ ...rung, isAutomatic: true }, ...(conversion ? [] : [explicit])];
  }

  #isAutomatic({ name, source, keys }: SourcedField): boolean {
    if (this.isUntyped) return keys.length === 1 && keys[0] === (this.keys ? spelled(name, this.keys) : name);
    const [only] = this.#sources;
    const flattened = only && this.envelope !== undefined ? this.#typeAt(only.type, this.envelope) : undefined;
    const owners: ts.Type[] = [...this.#sources.map(({ type }) => type), ...(flattened ? [flattened] : [])];
    const rivals: string[] = [
      ...owners.flatMap((owner) =>
        isPrimitive(owner)
          ? []
          : owner
              .getNonNullableType()
              .getProperties()
              .filter(isPublicMember)
              .map((one) => one.name),
      ),
      ...(this.#sources.length > 1 ? this.#sources.map((one) => one.name) : []),
    ].filter((key) => isNamesake(name, [key]));
    const own: readonly string[] =
      keys.length === 0 ? [source.name] : keys[0] === this.envelope && keys.length > 1 ? keys.slice(1) : keys;
    if (keys.length === 1 && keys[0] === this.envelope) return false;
    return isNamesake(name, own) && rivals.length === (own.length === 1 ? 1 : 0);
  }

  #mayBeAbsent({ source, keys }: SourcedField, length: number): boolean {
    const type: ts.Type | undefined = this.#typeAlong(source.type, keys.slice(0, length));
    return type === undefined || hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined);
  }

  #typeAlong(root: ts.Type, keys: readonly string[]): ts.Type | undefined {
    return keys.reduce((owner: ts.Type | undefined, key) => owner && this.#typeAt(owner, key), root);
  }

  /** Whether a tag can spell the path, and each step is a field of a model. */
  #isPath({ source, keys }: SourcedField): boolean {
    if (!keys.every((key) => /^[\p{ID_Continue}$][\p{ID_Continue}$-]*$/u.test(key))) return false;
    return this.isUntyped || this.#typeAlong(source.type, keys) !== undefined;
  }

  #typeAt(given: ts.Type, key: string): ts.Type | undefined {
    const owner: ts.Type = given.getNonNullableType();
    if (isPrimitive(owner) || isAnything(given) || this.#checker.isArrayLikeType(owner)) return undefined;
    const property: ts.Symbol | undefined = owner.getProperty(key);
    return property ? this.#checker.getTypeOfSymbol(property) : owner.getStringIndexType();
  }
}

export function isNamesake(name: string, keys: readonly string[]): boolean {
  return looseKey(name) === looseKey(keys.join(""));
}

/** Whether the generator hands such a value on as it is. */
export function needsNoRebuilding(value: ts.Type, target: ts.Type | undefined): boolean {
  if (target === undefined || isAnything(target)) return true;
  if (isAnything(value)) return false;
  return value.getNonNullableType() === target.getNonNullableType() || (isPrimitive(value) && isPrimitive(target));
}

/** Whether a plain copy of such a value takes `on-null: keep`. */
export function needsKeeping(value: ts.Type, target: ts.Type | undefined): boolean {
  const takesNull: boolean = target !== undefined && hasFlag(target, ts.TypeFlags.Null);
  const isOptional: boolean = [value, target].some((type) => type && hasFlag(type, ts.TypeFlags.Undefined));
  return isOptional || isAnything(value) || (hasFlag(value, ts.TypeFlags.Null) && !takesNull);
}
