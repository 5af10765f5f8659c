import { SIDES } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import { membersOf, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { withSettings } from "../core/derive.js";
import { isRoot, type Job } from "../core/job.js";
import { withPluginItems } from "../functions/plugin.js";
import { type HiddenField, nestedEntryIn, searchHidden } from "../hidden/search.js";
import { noted } from "../messages/problems.js";
import { isDisguised } from "../orm/tracked-documents.js";
import { isMergeable } from "../updates/renewal.js";
import { assignOrCopy } from "./copy.js";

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
  const hidden: readonly HiddenField[] = searchHidden(job, shape, SIDES).found;
  // A patch must not set such a field by bringing an object that the target lacks.
  const isPatched: boolean = job.settings.update === "build" && shape.kind === "object";
  if (hidden.some(({ droppable, at }) => droppable || (isPatched && at.way === "open"))) return undefined;

  const detached: Conversion | undefined = isDisguised(from)
    ? planner.convertPresent(withSettings(job, { rebuilds: true, implied: true }))
    : undefined;
  if (detached !== undefined && planner.isValid(detached)) return detached;

  const entry: Tag | undefined = nestedEntryIn(job, shape);
  if (entry === undefined) return assignOrCopy(job);
  const rebuilt: Conversion = planner.convertPresent(withSettings(job, { rebuilds: true }));
  const obstacle: Finding | undefined = planner.firstError(rebuilt);
  // An entry that renames one side may be meant for another pair of this mapping.
  return obstacle?.code === "unmapped-target" ? noted(assignOrCopy(job), skipNotice(job, entry, obstacle)) : rebuilt;
}

/** Some tags change the items of a collection even where both sides have one type. */
function changesItems({ from, settings: { compact, format } }: Job): boolean {
  const hasItems: boolean = ["array", "set", "map", "record"].includes(from.slot.shape.kind);
  return hasItems && (compact === true || format === "date" || format === "iso");
}

function isScalar(shape: Shape): boolean {
  return membersOf(shape).every(({ kind }) =>
    ["scalar", "literal", "value", "unknown", "json", "opaque"].includes(kind),
  );
}

function skipNotice({ from, to }: Job, { entry, place }: Tag, obstacle: Finding): Finding {
  return {
    code: "unused-setting",
    severity: "warning",
    message: `${from.path} is assigned to ${to.path} as it is, without the fields entry ${entry?.name}, as ${obstacle.message}`,
    place,
    help: "give the field the same key on both sides, or declare a mapping for the pair that the entry is meant for",
    about: { from, to },
  };
}
