import type { Finding } from "../../model/diagnostic.js";
import type { Conversion, KeyReader } from "../../model/plan.js";
import {
  isUntyped,
  literalsOf,
  membersOf,
  type ObjectShape,
  present,
  primitiveOf,
  type Shape,
} from "../../model/shape.js";
import { withoutNotes } from "../../model/walk.js";
import { looseKey, spelled } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import { innerJob, withSettings, withSides } from "../core/derive.js";
import { type Job, partOf, seenAs, type Side } from "../core/job.js";
import { errorFor, functionRemedy } from "../messages/problems.js";
import { advise, hide, setTo } from "../messages/remedies.js";
import { leavesIn, type Match } from "../objects/match.js";
import { propertiesOf, type Target } from "../objects/targets.js";
import { keyOfField, plainName, tagOf } from "../tags/effective-tag.js";
import { fieldJob } from "../tags/field-job.js";
import { getterTargets } from "../updates/remake.js";
import { needsCoercion } from "./coercion.js";
import { formKinds, hasListValues, isQuery } from "./form-kinds.js";
import { readsExactly, untypedKey } from "./spelling.js";

/** How far one flat key, such as `DB_POOL_SIZE`, reaches into nested objects, and how many such keys one has. */
const MAX_FLAT_DEPTH: number = 3;
const MAX_FLAT_KEYS: number = 100;

/** The keys to look for in untyped data or a record, for these fields. */
export function readerFor(job: Job, from: Shape, matches: readonly Match[]): KeyReader {
  const leaves: readonly Match[] = leavesIn(matches);
  const { options } = job.scope;
  const exact: boolean = readsExactly(job.scope);
  const read = leaves.flatMap((match) =>
    match.kind === "entry" ? [{ key: match.entry.key, target: match.target }] : [],
  );
  // A key that a tag names is shared with the other fields that it fits, which a path tells the reader.
  const spellings = groupBy(new Set(read.map(({ key }) => key.join("."))), looseKey);
  const isShared = ({ key, target }: (typeof read)[number]): boolean =>
    !exact && target.tag?.key !== undefined && (spellings.get(looseKey(key.join(".")))?.length ?? 0) > 1;
  const paths = read
    .filter((one) => one.key.length > 1 || isShared(one))
    .map(({ key }) => [key.join("."), key] as const);
  const value: Shape | undefined = from.kind === "record" ? from.value().shape : undefined;
  const nested = read.flatMap(({ key, target: { side, tag } }) => {
    const { shape } = side.slot;
    if (
      exact ||
      tag?.asIs ||
      shape.kind !== "object" ||
      (tag?.funcFrom ?? tag?.format) !== undefined ||
      convertsWhole(job, value, side)
    )
      return [];
    return [[key.join("."), flatKeysOf(job, [shape])] as const];
  });
  const ignored = leaves
    .filter(({ kind }) => kind !== "entry")
    .map(({ target }) => untypedKey(job.scope, target.field, target.tag).join(""));
  const query: boolean = hasListValues(from);
  const untyped: boolean =
    value === undefined ||
    value.ref() === undefined ||
    paths.length + nested.length > 0 ||
    (!options.coerce && membersOf(value).every(isPlain)) ||
    needsTests(
      job,
      from,
      read.map(({ target }) => target),
    );
  const canBeForm: boolean = query || value === undefined || isUntyped(value);
  const takesWhole = ({ side }: Target): boolean => query && (!untyped || convertsWhole(job, value, side));
  return {
    keys: [...new Set(read.map(({ key }) => key.join(".")))],
    exact,
    onlyIgnore:
      options.unmappedSource === "error"
        ? [
            ...new Set([
              ...ignored,
              ...options.ignoreFields.map(({ name }) => (options.keys ? spelled(name, options.keys) : name)),
            ]),
          ]
        : undefined,
    paths,
    nested,
    clearable: read
      .filter(
        ({ key, target }) =>
          job.settings.update === "merge" &&
          target.side.slot.nullable &&
          nested.some(([name]) => name === key.join(".")),
      )
      .map(({ key }) => key.join(".")),
    form: canBeForm ? formKinds(job, matches, takesWhole) : undefined,
    separators: read.flatMap(({ key, target: { tag } }) =>
      canBeForm && untyped && tag?.separator !== undefined ? [[key.join("."), tag.separator] as const] : [],
    ),
    query,
    untyped,
  };
}

/** A query's `string | string[]` has to be tested for what it is, where a field takes only one of the two. */
function needsTests(job: Job, from: Shape, targets: readonly Target[]): boolean {
  if (from.kind !== "record") return false;
  const value: Shape = from.value().shape;
  const isMixed: boolean = value.kind === "union" && primitiveOf(value) === undefined && value.members.every(isPlain);
  if (!isMixed && !isQuery(from)) return false;
  return targets.some(({ side, tag }) => tag?.funcFrom === undefined && !convertsWhole(job, value, side));
}

/** The fields that no value of a typed record can fill, where the record is read as untyped and so hides that. */
export function unfillableFields(job: Job, value: Shape, leaves: readonly Match[]): Finding[] {
  if (!membersOf(value).every(isPlain)) return [];
  const check = ({ side, tag, field }: Target, within: readonly Shape[]): Finding[] => {
    const { shape } = side.slot;
    if (tag?.funcFrom !== undefined || (tag !== undefined && tag.role !== "field") || shape.kind === "never") return [];
    const from: Side = partOf(job.from, present(value), job.from.ref, field);
    const attempt = (source: Shape): Conversion =>
      job.planner.convertPresent(
        fieldJob(withSettings(job, { update: undefined }), seenAs(from, source), seenAs(side, shape), undefined, tag, {
          quiet: true,
        }),
      );
    const fills = (source: Shape): boolean => {
      const conversion: Conversion = attempt(source);
      const isBarred: boolean =
        !job.scope.options.coerce &&
        needsCoercion(source, shape) &&
        withoutNotes(conversion).kind !== "function" &&
        literalsOf(shape) === undefined;
      return !isBarred && job.planner.isValid(conversion);
    };
    // A list of one fills a field that takes one value.
    const sources: Shape[] = membersOf(value).flatMap((member) =>
      member.kind === "array" ? [member, member.item().shape] : [member],
    );
    if (sources.some(fills)) return [];
    if (withoutNotes(attempt(job.planner.types.unknown.shape)).kind === "function") return [];
    // Flat keys such as `DB_HOST` fill a nested object, if values can fill its fields.
    if (shape.kind === "object" && !readsExactly(job.scope)) {
      const isTooDeep: boolean = within.includes(shape) || within.length >= MAX_FLAT_DEPTH;
      return isTooDeep ? [] : propertiesOf(job.scope, side, shape).flatMap((inner) => check(inner, [...within, shape]));
    }
    const own: Job = withSides(job, { from, to: side });
    if (sources.some((source) => job.planner.isValid(attempt(source))))
      return [
        errorFor(own, "no-conversion", advise`${setTo("coerce", true)}, or ${functionRemedy(own)}`, "coerce is false"),
      ];
    return [errorFor(own, "no-conversion", advise`${functionRemedy(own)}; or ${hide(side, "the field")}`)];
  };
  return leaves.flatMap(({ kind, target }) => (kind === "entry" ? check(target, []) : []));
}

/** Whether the shape is a primitive or a list of them. */
export function isPlain(shape: Shape): boolean {
  return primitiveOf(shape.kind === "array" ? shape.item().shape : shape) !== undefined;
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
  const nested: Side = { ...seenAs(job.to, shape), path: "" };
  const getters: Target[] =
    job.settings.update === "merge" ? getterTargets({ types: job.planner.types, scope: job.scope }, nested, shape) : [];
  const fields = shape.members().fields.flatMap((field) => {
    const isSet: boolean = field.write !== "none" || getters.some((getter) => getter.field.name === plainName(field));
    const tag = tagOf(job.scope, "to", shape, field);
    return !isSet || tag?.role === "hidden"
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
