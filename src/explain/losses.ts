import type { Loss } from "../model/explanation.js";
import { outcomeKey } from "../model/identity.js";
import type { Absence, Conversion, Converter, AbsentOutcome } from "../model/plan.js";
import { flatten } from "../model/walk.js";
import type { Row, Rows } from "./rows.js";

/** What the source has that `there` and then `back` do not restore. A user's function is taken to lose nothing. */
export function lossesOf(there: Rows, back: Rows): Loss[] {
  const unread = there.unused.map((field): Loss => ({ field, reason: "it is not copied" }));
  const unwritten = back.rows
    .filter(({ conversion }) => conversion === undefined)
    .map(({ target, rule }): Loss => ({ field: target, reason: `on the way back it is ${rule}` }));
  const changed = there.rows.flatMap(({ source, conversion }: Row): Loss[] => {
    const reasons: string[] = conversion === undefined || source === "" ? [] : flatten(conversion).flatMap(reasonsIn);
    return reasons.length === 0 ? [] : [{ field: source, reason: [...new Set(reasons)].join("; ") }];
  });
  const all: Loss[] = [...unread, ...unwritten, ...changed];
  return all.filter((loss, index) => all.findIndex(({ field }) => field === loss.field) === index);
}

function reasonsIn(step: Conversion): string[] {
  if (step.kind === "built-in") return [step.step?.loses ?? []].flat();
  if (step.kind === "list") return step.from === "array" && step.to === "set" ? ["equal items become one"] : [];
  if (step.kind === "pick")
    return step.steps.some(({ path }) => path === undefined) ? ["only a field of each item is copied"] : [];
  if (step.kind === "converter") return mergesMembers(step.converter) ? ["several members become one"] : [];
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
