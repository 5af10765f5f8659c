// What each field of a reader takes, should its data be a form or a query.
import type { FormKind } from "../../../converts/form-fields.js";
import { isUntyped, membersOf, primitiveOf, type Shape } from "../../model/shape.js";
import { withSettings } from "../core/derive.js";
import { type Job, seenAs, type Side } from "../core/job.js";
import { functionsNamed } from "../functions/functions.js";
import type { Match } from "../objects/match.js";
import type { Target } from "../objects/targets.js";
import { fieldJob } from "../tags/field-job.js";

/** Whether the shape is a record whose values can be lists. */
export function hasListValues(shape: Shape): boolean {
  return shape.kind === "record" && membersOf(shape.value().shape).some(({ kind }) => kind === "array");
}

/** Whether the values of a record are primitives and lists of them, or such records again, as those of a query are. */
export function isQuery(shape: Shape): boolean {
  if (shape.kind !== "record" || !hasListValues(shape)) return false;
  const parts: Shape[] = membersOf(shape.value().shape).flatMap((member) =>
    member.kind === "array" ? membersOf(member.item().shape) : [member],
  );
  return (
    parts.some((part) => primitiveOf(part) !== undefined) &&
    parts.every((part) => primitiveOf(part) !== undefined || hasListValues(part))
  );
}

/** The kind of each key. `takesWhole` says whether a field converts the source's values as their type has them. */
export function formKinds(
  job: Job,
  matches: readonly Match[],
  takesWhole: (target: Target) => boolean,
): [string, FormKind][] {
  const kinds: Map<string, FormKind> = new Map();
  const visit = (match: Match, isNeeded: boolean): void => {
    const isRequired: boolean = isNeeded && needsValue(match.target);
    if (match.kind === "group" && "matches" in match.matched)
      for (const inner of match.matched.matches) visit(inner, isRequired);
    if (match.kind !== "entry") return;
    const key: string = match.entry.key.join(".");
    const kind: FormKind = kindOf(job, match.target, isRequired, takesWhole(match.target));
    // Two fields that share a key but not a kind get its values as they come.
    kinds.set(key, (kinds.get(key) ?? kind) === kind ? kind : "any");
  };
  for (const match of matches) visit(match, job.settings.update !== "merge");
  return [...kinds].filter(([, kind]) => kind !== "text");
}

/** The kind of a record's values, if they are lists. */
export function listKindOf(shape: Shape): FormKind | undefined {
  if (!isList(shape)) return undefined;
  return itemsOf(shape).some(holdsText) ? "text[]" : "value[]";
}

function needsValue({ field, side: { slot }, tag }: Target): boolean {
  const canBeAbsent: boolean = field.optional || field.initialized || slot.nullable || slot.undefinable;
  return !canBeAbsent && tag?.default === undefined && tag?.optional !== true;
}

function kindOf(job: Job, target: Target, isRequired: boolean, takesWhole: boolean): FormKind {
  const { shape } = target.side.slot;
  const open: "any" | "either" = holdsText(shape) ? "any" : "either";
  const isFilled: boolean = isRequired && (shape.kind === "array" || shape.kind === "set");
  if (target.tag?.funcFrom !== undefined) {
    const [fn, overload] = functionsNamed(job.scope, target.tag.funcFrom);
    const parameter: Shape | undefined = fn && !overload && !takesWhole ? job.planner.types.parameterOf(fn) : undefined;
    if (parameter !== undefined && isList(parameter)) return isFilled ? "text[]" : "text[]?";
    return parameter === undefined || primitiveOf(parameter) === undefined ? open : holdsText(shape) ? "text" : "value";
  }
  if (isUntyped(shape)) return open;
  if (takesWhole || (isList(shape) && takesOneText(job, target))) return isFilled ? `${open}[]` : open;
  if (isList(shape)) return `${itemsOf(shape).some(holdsText) ? "text" : "value"}${isFilled ? "[]" : "[]?"}`;
  if (membersOf(shape).some(isList)) return open;
  if (isRequired && primitiveOf(shape) === "boolean") return "box";
  if (shape.kind !== "object" || target.tag?.format !== undefined) return holdsText(shape) ? "text" : "value";
  const inner: Shape[] = shape.members().fields.map((field) => field.slot().shape);
  // A form has no trace of an object whose boxes are all unticked and whose lists are empty.
  if (
    isRequired &&
    inner.length > 0 &&
    shape.members().fields.every((field) => field.optional || leavesNoKey(field.slot().shape))
  )
    return "object";
  const isKept: boolean = inner.some((part) => holdsText(part) || part.kind === "object") && !takesOneText(job, target);
  return isKept || (isRequired && !takesOneText(job, target)) ? "text" : "value";
}

function leavesNoKey(shape: Shape, within: readonly Shape[] = []): boolean {
  if (shape.kind !== "object") return isList(shape) || primitiveOf(shape) === "boolean";
  return (
    !within.includes(shape) &&
    shape.members().fields.every((field) => field.optional || leavesNoKey(field.slot().shape, [...within, shape]))
  );
}

/** Whether a tag or a function makes the whole target of one text. */
function takesOneText(job: Job, { side, tag }: Target): boolean {
  const { planner } = job;
  const text: Side = seenAs(job.from, planner.types.scalar("string"));
  const owner: Job = withSettings(job, { update: undefined });
  const own: Job = fieldJob(owner, text, seenAs(side, side.slot.shape), undefined, tag, { quiet: true });
  return planner.isValid(planner.convertPresent(withSettings(own, { unchained: true })));
}

function isList({ kind }: Shape): boolean {
  return kind === "array" || kind === "set" || kind === "tuple";
}

function itemsOf(list: Shape): Shape[] {
  if (list.kind === "tuple") return list.items().map(({ slot }) => slot.shape);
  return list.kind === "array" || list.kind === "set" ? [list.item().shape] : [];
}

/** Whether `""` is one of the type's values. */
function holdsText(shape: Shape): boolean {
  return membersOf(shape).some((member) =>
    member.kind === "scalar"
      ? member.base === "string" && member.template === undefined
      : isUntyped(member) || (member.kind === "literal" && member.value === ""),
  );
}
