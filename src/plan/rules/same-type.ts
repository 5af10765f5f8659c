import type { Diagnostic } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import { membersOf, type Shape } from "../../model/shape.js";
import { type HiddenField, hiddenFieldsIn } from "../fields/hidden.js";
import type { Job } from "../job.js";
import { noted } from "../problems.js";

/** The same type is assigned, unless that would take along a field that is marked `-` and can be left out. */
export function sameType(job: Job): Conversion | undefined {
  const { from, to, scope } = job;
  const { shape } = from.slot;
  if (shape.id !== to.slot.shape.id || job.named !== undefined) return undefined;
  // A mapping between a model and itself is declared for the sake of its tags, and an update merges.
  if ((job.root && !isScalar(shape)) || (job.update === "merge" && shape.kind === "object" && isMergeable(shape)))
    return undefined;
  const hidden: readonly HiddenField[] = hiddenFieldsIn(scope, shape, ["from", "to"]);
  // A patch must not set such a field by bringing an object that the target lacks.
  const isPatched: boolean = job.update === "build" && shape.kind === "object";
  if (hidden.some(({ droppable }) => droppable || isPatched)) return undefined;
  return noted(assignOrCopy(job), hidden[0] && leakNotice(job, hidden[0]));
}

export function assignOrCopy({ from, update, scope: { options } }: Job): Conversion {
  // The next update merges into this object, which must then not be the one that this patch holds.
  const isMergedLater: boolean = update === "build" && from.slot.shape.kind === "object";
  const isShared: boolean = !(options.deepCopy || isMergedLater) || membersOf(from.slot.shape).every(isNeverCopied);
  return isShared
    ? { kind: "assign" }
    : { kind: "copy", maxDepth: options.maxDepth, keepsReferences: options.cycles === "preserve" };
}

/** An instance that keeps state of its own, or none that can be written, is replaced as a whole. */
function isMergeable(shape: Extract<Shape, { kind: "object" }>): boolean {
  return (
    shape.class === undefined || shape.members().fields.some(({ write }) => write === "property" || write === "setter")
  );
}

function isScalar(shape: Shape): boolean {
  return membersOf(shape).every(({ kind }) =>
    ["scalar", "literal", "value", "unknown", "json", "opaque"].includes(kind),
  );
}

function isNeverCopied(shape: Shape): boolean {
  if (shape.kind === "value") return !["date", "bytes", "buffer"].includes(shape.valueClass);
  return shape.kind === "object"
    ? shape.class !== undefined
    : ["scalar", "literal", "opaque", "never"].includes(shape.kind);
}

function leakNotice({ from, to, scope }: Job, { field, owner }: HiddenField): Diagnostic {
  return {
    code: "unmapped-source",
    severity: "warning",
    message: `${from.path} is assigned to ${to.path} as it is, with ${owner.text()}.${field.name}, which is marked - but required`,
    place: to.place,
    help: "to leave that field out, make it optional or give the target a type without it",
    model: scope.from.label,
  };
}
