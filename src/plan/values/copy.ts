import type { Collection } from "../../../converts/copy.js";
import type { Conversion } from "../../model/plan.js";
import { membersOf, primitiveOf, type Shape } from "../../model/shape.js";
import type { ValueConversion } from "../../model/value-type.js";
import { firstOf } from "../../support/collections.js";
import { inScope, narrowJob, withLanding, withSettings, withSides } from "../core/derive.js";
import { type Job, type Scope, seenAs } from "../core/job.js";
import { objectsIn, shapesIn } from "../core/type-walk.js";
import { passing } from "../hidden/passages.js";
import { noted } from "../messages/problems.js";
import { advise, bareTag } from "../messages/remedies.js";
import { conversionOfRow, rowFor } from "./built-in.js";

/**
 * Passes on a value that needs no converting: the value itself, or with `deep-copy` a copy of what its type declares.
 */
export function assignOrCopy(job: Job): Conversion {
  return passing(job, unconverted(job));
}

function unconverted(job: Job): Conversion {
  const { planner, from, scope } = job;
  const { shape } = from.slot;
  const { deepCopy, maxDepth, cycles } = scope.options;
  // The next update merges into this object, which must then not be the one that this patch holds.
  const isMergedLater: boolean = job.settings.update === "build" && shape.kind === "object";
  if (!(deepCopy || isMergedLater) || membersOf(shape).every(isNeverCopied)) return { kind: "assign" };
  const whole: Conversion = {
    kind: "copy",
    maxDepth,
    keepsReferences: cycles === "preserve",
    declared: collectionsIn(shape),
  };
  const row: ValueConversion | undefined = needsOwnCopy(shape) ? rowFor(planner.types, shape, shape) : undefined;
  if (row !== undefined) return conversionOfRow(withSides(job, { to: from }), row);
  if (!deepCopy || !(holdsFields(shape) || holdsOwnCopy(shape))) return whole;

  const copying: Job = narrowJob(inScope(job, copyingScope(scope)), from, {
    ...seenAs(from, shape),
    path: job.to.path,
    field: job.to.field,
  });
  const own: Job = withSettings(withLanding(copying, job.landing), {
    rebuilds: true,
    implied: true,
    update: undefined,
  });
  const byField: Conversion | undefined =
    shape.kind === "object" && shape.members().hasOptionalMethods ? undefined : planner.convertPresent(own);
  if (byField !== undefined && planner.isValid(byField)) return byField;
  return noted(whole, {
    code: "unmapped-source",
    severity: "warning",
    message: `${from.path} cannot be copied field by field, so its copy keeps any keys that ${shape.text()} does not declare`,
    place: from.place,
    help: advise`copy it with a function of your own, and name that with ${bareTag(from, { option: "func-to" })}`,
    about: { from },
    model: scope.from.label,
  });
}

/** A collection that holds itself has no last level. */
const MAX_LEVELS: number = 8;

/** Returns the kind of collection that the type declares at each level, as far down as that is one kind. */
function collectionsIn(root: Shape): Collection[] {
  const levels: Collection[] = [];
  for (let shapes: readonly Shape[] = [root]; levels.length < MAX_LEVELS;) {
    const held: Shape[] = [...new Set(shapes.flatMap(membersOf))].filter((shape) => primitiveOf(shape) === undefined);
    const [kind, another] = new Set(held.map((shape) => (shape.kind === "tuple" ? "array" : shape.kind)));
    if (another !== undefined || (kind !== "array" && kind !== "set" && kind !== "map" && kind !== "record")) break;
    levels.push(kind);
    shapes = held.flatMap((shape) => [...shapesIn(shape)]);
  }
  return levels.slice(0, levels.findLastIndex((kind) => kind !== "record") + 1);
}

/** Whether a value of the type can have keys that the type does not declare, at any depth. */
function holdsFields(shape: Shape): boolean {
  if (shape.kind === "object" && shape.members().open) return false;
  return firstOf(objectsIn(shape, true), (owner) => (owner.class === undefined ? owner : undefined)) !== undefined;
}

/** The built-in `deepCopy` knows the platform's classes, and would share an instance of a package's. */
function needsOwnCopy(shape: Shape): boolean {
  return shape.kind === "value" && shape.valueType?.isMutable === true && !shape.valueType.declared?.isGlobal;
}

/** A generic type can expand without end. */
const MAX_HELD_SHAPES: number = 100;

/** Whether a collection or a union holds such an instance. */
function holdsOwnCopy(root: Shape): boolean {
  const shapes: Set<Shape> = new Set([root]);
  for (const shape of shapes) {
    if (needsOwnCopy(shape)) return true;
    if (shape.kind !== "object" && shapes.size < MAX_HELD_SHAPES) for (const part of shapesIn(shape)) shapes.add(part);
  }
  return false;
}

function copyingScope(scope: Scope): Scope {
  if (scope.isCopy) return scope;
  return {
    ...scope,
    key: `${scope.key} copies`,
    isCopy: true,
    mapping: { ...scope.mapping, functions: [] },
    options: {
      ...scope.options,
      match: "exact",
      enumMap: [],
      enumFallback: [],
      unmappedSource: "ignore",
      onNull: scope.options.onNull === "keep" ? "keep" : "throw",
      keys: undefined,
      castBrands: true,
      construct: undefined,
      inverseConstruct: undefined,
    },
  };
}

function isNeverCopied(shape: Shape): boolean {
  if (shape.kind === "value") return !shape.valueType?.isMutable || shape.subtype?.class !== undefined;
  return shape.kind === "object"
    ? shape.class !== undefined
    : ["scalar", "literal", "opaque", "never"].includes(shape.kind);
}
