import type { Loss } from "../model/explanation.js";
import { outcomeKey } from "../model/identity.js";
import type { Absence, Conversion, Converter, AbsentOutcome } from "../model/plan.js";
import { callsIn, flatten, stepsOf } from "../model/walk.js";
import type { Row, Rows } from "./rows.js";
import type { Names } from "./rule.js";

/** What the source has that `there` and then `back` do not restore. It cannot see into the functions that they call. */
export function lossesOf(there: Rows, back: Rows | undefined, lossy: Names = new Map()): Loss[] {
  const unread = there.unused.map((field): Loss => ({ field, reason: "it is not copied" }));
  const unwritten = (back?.rows ?? [])
    .filter(({ conversion }) => conversion === undefined)
    .map(({ target, rule }): Loss => ({ field: target, reason: `on the way back it is ${rule}` }));
  const changed = there.rows.flatMap(({ source, conversion }: Row): Loss[] => {
    const reasons: string[] =
      conversion === undefined || source === "" ? [] : flatten(conversion).flatMap((step) => reasonsIn(step, lossy));
    return reasons.length === 0 ? [] : [{ field: source, reason: [...new Set(reasons)].join("; ") }];
  });
  const all: Loss[] = [...unread, ...unwritten, ...changed];
  return all.filter((loss, index) => all.findIndex(({ field }) => field === loss.field) === index);
}

/** Names the functions, hooks and factories that the converters call at any depth. Any of them may lose something. */
export function functionsCalledBy(converters: readonly Converter[]): string[] {
  const reached: Set<Converter> = new Set(converters);
  const names: Set<string> = new Set();
  for (const converter of reached) {
    const { body } = converter;
    const steps: readonly Conversion[] = stepsOf(converter);
    for (const step of steps) if (step.kind === "function") names.add(step.fn.name);
    if (body.kind === "object" && body.construction.kind === "factory") names.add(body.construction.fn.name);
    for (const call of callsIn(steps)) reached.add(call.converter);
  }
  return [...names];
}

/** `lossy` has the exported converters that lose something. Their own tables say what. */
function reasonsIn(step: Conversion, lossy: Names): string[] {
  if (step.kind === "built-in") return [step.step?.loses ?? []].flat();
  if (step.kind === "list") return step.from === "array" && step.to === "set" ? ["equal items become one"] : [];
  if (step.kind === "pick")
    return step.steps.some(({ path }) => path === undefined) ? ["only a field of each item is copied"] : [];
  if (step.kind === "converter") {
    if (mergesMembers(step.converter)) return ["several members become one"];
    return lossy.has(step.converter) ? [`a part is lost in ${lossy.get(step.converter)}`] : [];
  }
  return step.kind === "absent" && !step.absence.isPrecaution ? absenceLosses(step.absence) : [];
}

function mergesMembers({ body, from }: Converter): boolean {
  if (body.kind !== "choice" || body.values === undefined || from.slot.shape.kind === "unknown") return false;
  return typeof body.otherwise !== "string" || body.values.cases.some(({ labels }) => labels.length > 1);
}

function absenceLosses({ onNull, onUndefined, onEmpty }: Absence): string[] {
  const isValue = (outcome: AbsentOutcome | undefined): boolean =>
    outcome !== undefined &&
    outcome.kind !== "omit" &&
    outcome.kind !== "throw" &&
    !(outcome.kind === "literal" && (outcome.value ?? null) === null);
  const areMerged: boolean =
    onNull !== undefined &&
    onNull.kind !== "throw" &&
    onUndefined !== undefined &&
    outcomeKey(onNull) === outcomeKey(onUndefined);
  return [
    ...(isValue(onNull) || isValue(onUndefined)
      ? ["an absent value comes back as a present one"]
      : areMerged
        ? ["null and missing become one"]
        : []),
    ...(onEmpty === undefined ? [] : ["an empty value counts as absent"]),
  ];
}
