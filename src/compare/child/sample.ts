import type { MadeSpec, ObjectSpec, PlainValue } from "../value-spec.js";

/** A value as data that never changes, from which each function gets a copy of its own. */
export type Sample =
  | PlainValue
  | { readonly kind: "date"; readonly time: number }
  | { readonly kind: "list" | "set"; readonly items: readonly Sample[] }
  | { readonly kind: "map"; readonly keys: readonly Sample[]; readonly items: readonly Sample[] }
  | { readonly kind: "json" | "promise"; readonly value: Sample }
  | { readonly kind: "function"; readonly id: number; readonly results: readonly Sample[]; readonly isOpen: boolean }
  | { readonly kind: "made"; readonly spec: MadeSpec; readonly id: number }
  | ObjectSample;

export interface ObjectSample {
  readonly kind: "object";
  readonly spec: ObjectSpec;
  readonly keys: readonly string[];
  readonly items: readonly Sample[];
}

/** The arguments of one call. */
export interface Trial {
  readonly given: readonly Sample[];
  /** Whether it lies outside the types, where the new function is free if the old one throws. */
  readonly isOutside: boolean;
}

export function withKey(sample: ObjectSample, key: string, value: Sample): ObjectSample {
  const index: number = sample.keys.indexOf(key);
  if (index !== -1) return { ...sample, items: sample.items.with(index, value) };
  return { ...sample, keys: [...sample.keys, key], items: [...sample.items, value] };
}

export function withoutKey(sample: ObjectSample, key: string): ObjectSample {
  const index: number = sample.keys.indexOf(key);
  if (index === -1) return sample;
  return { ...sample, keys: sample.keys.toSpliced(index, 1), items: sample.items.toSpliced(index, 1) };
}

export function isNode<Kind extends Extract<Sample, object>["kind"]>(
  sample: Sample,
  ...kinds: Kind[]
): sample is Extract<Sample, object> & { readonly kind: Kind } {
  return typeof sample === "object" && sample !== null && kinds.includes(sample.kind as Kind);
}
