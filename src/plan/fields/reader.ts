import type { Diagnostic } from "../../model/diagnostic.js";
import type { Conversion, KeyReader } from "../../model/plan.js";
import { isUntyped, type ObjectShape, present, primitiveOf, type Shape } from "../../model/shape.js";
import { pathStep } from "../../model/type-ref.js";
import { innerJob, type Job, partOf, seenAs, type Side } from "../job.js";
import { keyOfTarget, type Match, NO_PREFIX } from "./match.js";
import { keyOfField, tagOf } from "./tags.js";
import type { Target } from "./targets.js";

/** How far one flat key, such as `DB_POOL_SIZE`, reaches into nested objects, and how many such keys one has. */
const MAX_FLAT_DEPTH: number = 3;
const MAX_FLAT_KEYS: number = 100;

const COLLECTIONS: readonly Shape["kind"][] = ["array", "set", "tuple", "map", "record"];

/** The keys to look for in untyped data or a record, for these fields. */
export function readerFor(job: Job, from: Shape, leaves: readonly Match[]): KeyReader {
  const { options } = job.scope;
  const read = leaves.flatMap((match) =>
    match.kind === "entry" ? [{ key: match.entry.key, target: match.target }] : [],
  );
  const paths = read.filter(({ key }) => key.length > 1).map(({ key }) => [key.join("."), key] as const);
  const value: Shape | undefined = from.kind === "record" ? from.value().shape : undefined;
  const nested = read.flatMap(({ key, target: { side, tag } }) => {
    const { shape } = side.slot;
    if (
      options.match !== "loose" ||
      shape.kind !== "object" ||
      tag?.funcFrom !== undefined ||
      convertsWhole(job, value, side)
    )
      return [];
    return [[key.join("."), flatKeysOf(job, [shape])] as const];
  });
  const ignored = leaves
    .filter(({ kind }) => kind !== "entry")
    .map(({ target }) => keyOfTarget(target, NO_PREFIX).join(""));
  return {
    keys: [...new Set(read.map(({ key }) => key.join(".")))],
    exact: options.match !== "loose",
    onlyIgnore:
      options.unmappedSource === "error"
        ? [...new Set([...ignored, ...options.ignoreFields.map(({ name }) => name)])]
        : undefined,
    paths,
    nested,
    untyped:
      value === undefined ||
      value.ref() === undefined ||
      paths.length + nested.length > 0 ||
      needsTests(
        job,
        value,
        read.map(({ target }) => target),
      ),
  };
}

/** A query's `string | string[]` has to be tested for what it is, where a field takes only one of the two. */
function needsTests(job: Job, value: Shape, targets: readonly Target[]): boolean {
  const isPlain = (shape: Shape): boolean =>
    primitiveOf(shape.kind === "array" ? shape.item().shape : shape) !== undefined;
  if (value.kind !== "union" || primitiveOf(value) !== undefined || !value.members.every(isPlain)) return false;
  return targets.some(({ side, tag }) => tag?.funcFrom === undefined && !convertsWhole(job, value, side));
}

/** The collections that no value of a typed record can fill, where its nested keys make it read as untyped. */
export function unfillableFields(job: Job, value: Shape, leaves: readonly Match[]): Diagnostic[] {
  if (primitiveOf(value) === undefined) return [];
  return leaves.flatMap(({ kind, target: { side, tag, field } }): Diagnostic[] => {
    if (kind !== "entry" || tag?.funcFrom !== undefined || !COLLECTIONS.includes(side.slot.shape.kind)) return [];
    const from: Side = partOf(job.from, present(value), job.from.ref, pathStep(field.name));
    const conversion: Conversion = job.planner.convertPresent(innerJob(job, from, seenAs(side, side.slot.shape)));
    const asUntyped: Conversion = job.planner.convertPresent(
      innerJob(job, seenAs(from, job.planner.types.unknown.shape), seenAs(side, side.slot.shape)),
    );
    const hasFunction: boolean = asUntyped.kind === "function";
    return conversion.kind === "problem" && conversion.inner === undefined && !hasFunction
      ? [conversion.diagnostic]
      : [];
  });
}

/** Whether one value of a typed record becomes the whole nested object, as text does by a function. */
function convertsWhole(job: Job, value: Shape | undefined, to: Side): boolean {
  if (value === undefined || isUntyped(value)) return false;
  return (
    value.kind === "object" ||
    job.planner.isValid(job.planner.convertPresent(innerJob(job, seenAs(job.from, value), seenAs(to, to.slot.shape))))
  );
}

/** The keys that can follow a nested object's own in a flat key: `host` and `pool_size` for `db`. */
function flatKeysOf(job: Job, chain: readonly [ObjectShape, ...ObjectShape[]]): string[] {
  const [shape] = chain;
  const fields = shape.members().fields.flatMap((field) => {
    const tag = tagOf(job.scope, "to", shape, field);
    return field.write === "none" || tag?.role === "hidden"
      ? []
      : [{ key: keyOfField(field, tag).join("_"), inner: field.slot().shape }];
  });
  const deeper = fields.flatMap(({ key, inner }): string[] =>
    inner.kind !== "object" || chain.includes(inner) || chain.length >= MAX_FLAT_DEPTH
      ? []
      : flatKeysOf(job, [inner, ...chain]).map((rest) => `${key}_${rest}`),
  );
  return [...fields.map(({ key }) => key), ...deeper.slice(0, MAX_FLAT_KEYS)];
}
