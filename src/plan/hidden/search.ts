// Finds the hidden fields in a type. The rules ask in order to rebuild a value, and the audit in order to refuse one.
import { SIDES, type SideName } from "../../model/config.js";
import type { Field, ObjectShape, Shape } from "../../model/shape.js";
import { DEFAULT_TAG, type Tag } from "../../model/tag.js";
import { pathStep } from "../../model/type-ref.js";
import { cached, firstOf } from "../../support/collections.js";
import type { Job, Scope } from "../core/job.js";
import { isLeaf, objectsIn, pathTo, type Reached, walkTypes } from "../core/type-walk.js";
import { noteApplied } from "../scope/used-settings.js";
import { isIgnored, isNestedEntry, plainName, tagOf } from "../tags/effective-tag.js";

export interface HiddenField {
  readonly owner: ObjectShape;
  readonly field: Field;
  readonly at: Reached;
  /** A value of the searched type can be rebuilt without it, and still have that type. */
  readonly droppable: boolean;
}

export interface HiddenSearch {
  /** Those that a converter can get at come first. */
  readonly found: readonly HiddenField[];
  /** It has not seen all of a type that could hold one. */
  readonly gaveUp: boolean;
}

export interface SearchOptions {
  /** It goes on after the first field that calls for rebuilding the value. */
  readonly findsAll?: boolean | undefined;
  /** The ids of types that are known to be clean. */
  readonly skips?: readonly string[] | undefined;
}

const NOTHING: HiddenSearch = { found: [], gaveUp: false };
const searches: WeakMap<Scope, Map<string, HiddenSearch>> = new WeakMap();

/** Searches a type for the fields that the tags of these sides hide. */
export function searchHidden(
  job: Pick<Job, "planner" | "scope">,
  shape: Shape,
  sides: readonly SideName[],
  { findsAll = false, skips }: SearchOptions = {},
): HiddenSearch {
  const { scope } = job;
  if (isLeaf(shape)) return NOTHING;
  const known: Map<string, HiddenSearch> = searches.get(scope) ?? new Map();
  searches.set(scope, known);
  return cached(known, `${sides} ${findsAll} ${shape.id} ${skips ?? ""}`, (): HiddenSearch => {
    const found: HiddenField[] = [];
    let gaveUp: boolean = false;
    // The types of a package can be very many.
    const entersPackages: boolean = canHideIn(job, "packages");
    for (const at of walkTypes(shape, { entersPackages, entersAll: true, skips })) {
      gaveUp ||= at.isCut;
      const own: HiddenField[] = hiddenFieldsAt(scope, at, sides);
      found.push(...own);
      if (!findsAll && own.some(({ droppable }) => droppable || sides.length === 1)) break;
    }
    return { found, gaveUp: gaveUp && (entersPackages || canHideIn(job, "project")) };
  });
}

/** Whether the source has a hidden field where a converter can get at it, and so leave it out. */
export function hasOpenHiddenField(job: Job, shape: Shape): boolean {
  return searchHidden(job, shape, ["from"]).found.some(({ at }) => at.way !== "sealed");
}

/** Returns the mappings that read a model inside the type from untyped data. What they hide holds for such data anywhere. */
export function readersWithin({ planner }: Job, shape: Shape): Scope[] {
  return [...objectsIn(shape, false, true)]
    .flatMap((model) => planner.declared(planner.types.unknown.shape, model, false))
    .map((converter) => planner.jobOf(converter).scope);
}

/** Returns the way from the searched type to the field, such as `.author.hash`. */
export function hiddenPath({ at, field }: HiddenField): string {
  return pathTo(at) + (field.name.startsWith("#") ? `.${field.name}` : pathStep(field.name));
}

/** Returns a test for these fields, which also knows them in a subtype, a mapped type or a spread copy. */
export function amongFields(fields: readonly HiddenField[]): (field: Field) => boolean {
  const declarationsOf = (field: Field): readonly unknown[] => {
    const holders: readonly unknown[] = field.holders?.() ?? [];
    return holders.length > 0 ? holders : [field];
  };
  const declarations: Set<unknown> = new Set(fields.flatMap(({ field }) => declarationsOf(field)));
  return (field) => declarations.size > 0 && declarationsOf(field).some((one) => declarations.has(one));
}

/** An entry of `fields` that reaches into a type and does more than hide a field. */
export function nestedEntryIn({ scope }: Job, shape: Shape): Tag | undefined {
  if (
    [scope, ...scope.callers].every(({ from, to }) =>
      [...from.overrides, ...to.overrides].every(({ name }) => !name.includes(".")),
    )
  )
    return undefined;
  return firstOf(objectsIn(shape, true), (owner) =>
    firstOf(owner.members().fields, (field) =>
      SIDES.map((side) => tagOf(scope, side, owner, field)).find(
        (tag) => tag?.role !== "hidden" && isNestedEntry(tag, field),
      ),
    ),
  );
}

/** Whether a setting or a tag could hide a field there at all. */
function canHideIn({ planner, scope }: Pick<Job, "planner" | "scope">, where: "packages" | "project"): boolean {
  return [scope, ...scope.callers].some(
    ({ options, overrides, from, to }) =>
      options.ignoreFields.length + overrides.from.size + overrides.to.size > 0 ||
      [DEFAULT_TAG, from.tagName, to.tagName].some((name) => planner.types.mayHaveTag(where, name)),
  );
}

function hiddenFieldsAt(scope: Scope, at: Reached, sides: readonly SideName[]): HiddenField[] {
  const owner: Shape = at.shape;
  if (owner.kind !== "object") return [];
  const { fields, privateFields = [] } = owner.members();
  const hidingTags = (field: Field): Tag[] =>
    sides.map((side) => tagOf(scope, side, owner, field)).filter((tag): tag is Tag => tag?.role === "hidden");
  // A getter holds no data of its own, so in a value that keeps its type only the field behind it counts.
  const visible = fields.flatMap((field): HiddenField[] => {
    const tags: Tag[] = field.write === "none" && sides.length > 1 ? [] : hidingTags(field);
    for (const tag of tags) noteApplied(scope, tag, "field");
    if (tags.length === 0) return [];
    const isListed: boolean = [scope, ...scope.callers].some((one) =>
      sides.some((side) => isIgnored(one, side, owner, field)),
    );
    const needsLook: boolean = tags.some((tag) => tag.default !== undefined || tag.optional || tag.fault !== undefined);
    const canGo: boolean = field.optional || field.initialized || needsLook || isListed;
    return [{ owner, field, at, droppable: canGo && at.way === "open" }];
  });
  const concealed = privateFields.filter((field): boolean => {
    const readers: Field[] = fields.filter(
      (other) => other.read !== "property" && plainName(other) === field.name.replace(/^[#_]/, ""),
    );
    return [field, ...readers].some((one) => hidingTags(one).length > 0);
  });
  return [...visible, ...concealed.map((field): HiddenField => ({ owner, field, at, droppable: false }))];
}
