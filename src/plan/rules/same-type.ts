import { SIDES } from "../../model/config.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import { membersOf, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { listWords } from "../../model/words.js";
import { withSettings } from "../derive.js";
import { type HiddenField, hiddenFieldsIn, nestedEntryIn } from "../fields/hidden.js";
import { isRoot, type Job } from "../job.js";
import { isDisguised } from "../live.js";
import { noted } from "../problems.js";
import { isCollection } from "./collection.js";
import { assignOrCopy } from "./copy.js";
import { withPluginItems } from "./plugin.js";

/**
 * The same type is assigned, unless it holds a hidden field that can be left out, or `fields` has an entry inside it.
 */
export function sameType(job: Job): Conversion | undefined {
  const { planner, from, to } = job;
  const { shape } = from.slot;
  if (shape.id !== to.slot.shape.id || job.settings.named !== undefined || job.settings.rebuilds) return undefined;
  if (changesItems(job)) return undefined;
  // A mapping between a model and itself is declared for the sake of its tags, and an update merges.
  if (
    (isRoot(job) && !isScalar(shape)) ||
    (job.settings.update === "merge" && shape.kind === "object" && isMergeable(shape))
  )
    return undefined;
  const answered: Conversion | undefined = withPluginItems(job);
  if (answered !== undefined) return answered;
  const hidden: readonly HiddenField[] = hiddenFieldsIn(job, shape, SIDES);
  // A patch must not set such a field by bringing an object that the target lacks.
  const isPatched: boolean = job.settings.update === "build" && shape.kind === "object";
  if (hidden.some(({ droppable }) => droppable || isPatched)) return undefined;
  const leak: Diagnostic | undefined = hidden.length > 0 ? leakNotice(job, hidden) : undefined;

  const detached: Conversion | undefined = isDisguised(from)
    ? planner.convertPresent(withSettings(job, { rebuilds: true, implied: true }))
    : undefined;
  if (detached !== undefined && planner.isValid(detached)) return detached;

  const entry: Tag | undefined = nestedEntryIn(job, shape);
  if (entry === undefined) return noted(assignOrCopy(job), leak);
  const rebuilt: Conversion = planner.convertPresent(withSettings(job, { rebuilds: true }));
  const obstacle: Diagnostic | undefined = planner.firstError(rebuilt);
  // An entry that renames one side may be meant for another pair of this mapping.
  return obstacle?.code === "unmapped-target"
    ? noted(assignOrCopy(job), leak, skipNotice(job, entry, obstacle))
    : rebuilt;
}

/** Some tags change the items of a collection even where both sides have one type. */
function changesItems({ from, settings: { compact, format } }: Job): boolean {
  const hasItems: boolean = ["array", "set", "map", "record"].includes(from.slot.shape.kind);
  return hasItems && (compact === true || format === "date" || format === "iso");
}

/** A collection is replaced as a whole, and so is an instance that keeps its own state or none that can be written. */
function isMergeable(shape: Extract<Shape, { kind: "object" }>): boolean {
  if (isCollection(shape)) return false;
  return (
    shape.class === undefined || shape.members().fields.some(({ write }) => write === "property" || write === "setter")
  );
}

function isScalar(shape: Shape): boolean {
  return membersOf(shape).every(({ kind }) =>
    ["scalar", "literal", "value", "unknown", "json", "opaque"].includes(kind),
  );
}

function leakNotice({ from, to, scope }: Job, hidden: readonly HiddenField[]): Diagnostic {
  const isPrivate: boolean = hidden.some(({ field }) => field.read === "none" && field.write === "none");
  const names: string = listWords(
    hidden.map(({ owner, field }) => `${owner.text()}.${field.name}`),
    "and",
  );
  return {
    code: "unmapped-source",
    severity: "warning",
    message: `${from.path} is assigned to ${to.path} as it is, with ${names}, which ${hidden.length > 1 ? "are" : "is"} marked - but ${isPrivate ? "private" : "required"}`,
    place: to.place,
    help: `to leave that field out, ${isPrivate ? "" : "make it optional or "}give the target a type without it`,
    model: scope.from.label,
  };
}

function skipNotice({ from, to }: Job, { entry, place }: Tag, obstacle: Diagnostic): Diagnostic {
  return {
    code: "unused-setting",
    severity: "warning",
    message: `${from.path} is assigned to ${to.path} as it is, without the fields entry ${entry?.name}, as ${obstacle.message}`,
    place,
    help: "give the field the same key on both sides, or declare a mapping for the pair that the entry is meant for",
  };
}
