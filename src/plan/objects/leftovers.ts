import type { Policy } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { Constant, FieldPlan, FieldSource } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { slotText } from "../../model/shape.js";
import { listWords } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import { onlyValue, UNDEFINED, zeroValue } from "../core/constants.js";
import { type Job, variantOf } from "../core/job.js";
import { contentOf } from "../core/synthetic.js";
import { byPolicy } from "../messages/problems.js";
import { advise, bareTag, computeRemedy, giveDefault, hide, optionName, setTo, someKey } from "../messages/remedies.js";
import { isInstance } from "../tags/defaults.js";
import { isFlatShape } from "../unions/oneof.js";
import type { Match, Miss } from "./match.js";
import { sourceRemedy } from "./source-remedy.js";
import { caseEntries, entriesOf, entryPath, sideOfEntry, type SourceEntry } from "./sources.js";
import { fieldPlanOf, type Target } from "./targets.js";
import type { View } from "./view.js";

/** What becomes of a target field without a source. */
export interface Leftover {
  readonly plan?: FieldPlan | undefined;
  readonly diagnostic?: Finding | undefined;
}

export function constantField(
  target: Target,
  value: Constant,
  reason: Extract<FieldSource, { kind: "none" }>["reason"],
): FieldPlan {
  return fieldPlanOf(target, { kind: "none", reason }, { kind: "constant", value });
}

export function leftoverTarget(
  job: Job,
  view: View,
  target: Target,
  isHidden: boolean,
  fallback: Constant | undefined,
  miss?: Miss,
): Leftover {
  const { options } = job.scope;
  const { field, side, write } = target;
  if (job.settings.update === "merge") return {};
  if (fallback !== undefined) return { plan: constantField(target, fallback, "default") };
  const only: Constant | undefined = field.optional ? undefined : onlyValue(side.slot, side.ref);
  if (only !== undefined && !field.initialized) return { plan: constantField(target, only, "only value") };
  if (!isHidden && target.isSetBySuper?.()) return {};

  if (field.optional || field.initialized) {
    const isSilent: boolean =
      isHidden ||
      target.tag?.isUnlisted === true ||
      target.isSet === true ||
      only !== undefined ||
      side.slot.shape.kind === "never" ||
      field.isTypeName === true ||
      job.settings.update !== undefined;
    const policy: Policy = isSilent
      ? "ignore"
      : options.unmappedOptional === "error" && !field.optional
        ? "warn"
        : options.unmappedOptional;
    const outcome: string = field.initialized ? "keeps its initial value" : "is left out";
    const help: Help = advise`${sourceRemedy(job, view, target, miss)}, ${computeRemedy(job.scope, side)}, or ${hide(side, "it")} if it needs none`;
    const diagnostic = byPolicy(policy, {
      code: "unmapped-target",
      message: `${side.path} has no source, and ${outcome}`,
      place: side.place,
      help,
      about: { to: side },
      model: job.scope.to.label,
    });
    return { plan: write === "argument" ? constantField(target, UNDEFINED, "optional") : undefined, diagnostic };
  }
  // An update has no caller to ask, so it cannot build this object.
  if (isHidden && job.settings.update === undefined) {
    return { plan: fieldPlanOf(target, { kind: "caller", type: contentOf(side).ref }, { kind: "assign" }) };
  }
  const zero: Constant | undefined = options.ignoreMissing ? zeroValue(side.slot, side.ref) : undefined;
  if (zero !== undefined) return { plan: constantField(target, zero, "zero") };
  const last: Help = options.ignoreMissing
    ? advise`; ${slotText(side.slot)} has no zero value for ${optionName("ignoreMissing")}`
    : "";
  const byDefault: Help = isInstance(side.slot.shape) && !side.slot.nullable ? "" : [", ", giveDefault(side, "it")];
  const without: Help =
    job.from.path === job.scope.from.label && job.scope.base === undefined && !isHidden
      ? advise`${hide(side, "it")} for the caller to supply`
      : "make it optional";
  return {
    diagnostic: {
      code: "unmapped-target",
      severity: "error",
      message: `${side.path} is required, and ${target.tag?.isUnlisted ? "only-fields leaves it out" : `no field of ${job.from.path} matches it`}`,
      place: side.place ?? job.to.place,
      details: [
        { label: "from", text: job.from.slot.shape.text(), place: job.from.slot.shape.place() },
        { label: "to", text: slotText(side.slot) },
      ],
      help: advise`${sourceRemedy(job, view, target, miss)}, ${computeRemedy(job.scope, side)}${byDefault}, or ${without}${last}`,
      about: { from: job.from, to: side },
    },
  };
}

/** The source fields that nothing reads; of a nested object that is read in part, the rest. */
export function unusedEntries(job: Job, entries: readonly SourceEntry[], used: readonly SourceEntry[]): SourceEntry[] {
  const whole: Set<string> = new Set(used.map(entryPath));
  const entered: Set<string> = new Set(
    used.flatMap(({ hops }) => hops.slice(1).map((_, at) => entryPath({ hops: hops.slice(0, at + 1) }))),
  );
  const visit = (entry: SourceEntry): SourceEntry[] => {
    const field = entry.hops.at(-1)?.field;
    if (field === undefined || whole.has(entryPath(entry)) || field.read === "method" || field.read === "absent")
      return [];
    if (field.name === variantOf(job).discriminant || field.name === variantOf(job).fixed?.source) return [];
    const { shape } = field.slot();
    // A constant holds nothing that could be lost.
    if (shape.kind === "never" || (shape.kind === "literal" && !field.optional && !field.slot().nullable)) return [];
    if (!entered.has(entryPath(entry))) return [entry];
    const cases: SourceEntry[] = caseEntries(job.scope, entry);
    if (cases.length > 0) return cases.flatMap(visit);
    if (shape.kind !== "object") return [entry];
    return entriesOf(job.scope, shape).flatMap(({ key, hops }) => visit({ key, hops: [...entry.hops, ...hops] }));
  };
  // One of several sources has an entry of its own beside those of its fields.
  const isCovered = ({ hops: [first, second] }: SourceEntry): boolean =>
    first?.field.isSource === true &&
    (second === undefined ? first.field.slot().shape.kind === "object" : whole.has(entryPath({ hops: [first] })));
  return entries.filter((entry) => !isCovered(entry)).flatMap(visit);
}

/** The caller supplies fields by name, so two flattened fields of one name would get one value. */
export function sharedSupply(job: Job, leaves: readonly Match[]): Finding[] {
  const supplied = leaves.flatMap(({ kind, target }) => {
    const { field, tag, side } = target;
    const isSettled: boolean = field.optional || field.initialized || tag?.default !== undefined;
    return kind !== "hidden" || isSettled || onlyValue(side.slot, side.ref) !== undefined ? [] : [target];
  });
  return [...groupBy(job.settings.update === undefined ? supplied : [], ({ field }) => field.name)]
    .filter(([, targets]) => targets.length > 1)
    .map(([name, targets]) => ({
      code: "unmapped-target",
      severity: "error",
      message: `${listWords(
        targets.map(({ side }) => side.path),
        "and",
      )} are marked - and required, but the caller can supply only one ${name}`,
      place: targets[0]?.side.place,
      help: advise`give ${name} a ${bareTag(targets[0]?.side ?? job.to, { option: "default" })} or an initializer, or make it optional`,
      about: { to: targets[0]?.side ?? job.to },
    }));
}

export function unusedSource({ scope, from, to, settings: { update } }: Job, entry: SourceEntry): Finding | undefined {
  if (update === "build") return undefined;
  const about = { from: sideOfEntry(from, entry), to };
  // The other cases are converted, so this one would look like no case at all.
  if (entry.hops.at(-2)?.isOneof || (entry.hops.length === 1 && isFlatShape(from.slot.shape))) {
    return byPolicy(scope.options.unmappedSource ?? "warn", {
      code: "unmapped-source",
      message: `the case ${from.path}${entryPath(entry)} goes to no field of ${to.path}`,
      place: entry.hops.at(-1)?.field.place(),
      help: advise`give ${to.path} an optional field ${entry.key.join(".")}, or ${setTo("unmappedSource", "ignore")}`,
      about,
      model: scope.from.label,
    });
  }
  return byPolicy(scope.options.unmappedSource ?? (update === "merge" ? "warn" : "ignore"), {
    code: "unmapped-source",
    message: `${from.path}${entryPath(entry)} goes to no field of ${to.path}`,
    place: entry.hops.at(-1)?.field.place(),
    help: advise`name its target with ${someKey(about.from)}, or ${hide(about.from, "it")} if it is not to be copied`,
    about,
    model: scope.from.label,
  });
}
