import type { Absence, AbsentOutcome, GroupInput, Step } from "../../model/plan.js";
import { dropsNull, emptiesOf, isDateTarget, isMissing, outcomeFor } from "../absence/absence.js";
import { keepsAbsent } from "../absence/keep.js";
import { NULL } from "../core/constants.js";
import { withSettings, withSides } from "../core/derive.js";
import type { Job, Side } from "../core/job.js";
import type { Match } from "./match.js";
import { entryPath, sideOfEntry, type SourceEntry } from "./sources.js";
import { stepsIn, type View } from "./view.js";

/** The flat fields that a nested target is built from, and what becomes of it without them. */
export interface GroupSource {
  readonly inputs: readonly GroupInput[];
  readonly absence: Absence | undefined;
  /** The inputs lie in one source field, whose absence never reaches them. */
  readonly parentTested: boolean;
  /** The path of the source's object that is tested before any field below it is read. */
  readonly anchor: string | undefined;
}

export function groupSource(
  job: Job,
  view: View,
  leaves: readonly Extract<Match, { kind: "entry" }>[],
  canBeAbsent: boolean,
  anchor: SourceEntry | undefined,
): GroupSource {
  const updating: boolean = job.settings.update === "merge";
  const parent = leaves[0]?.entry.hops[0];
  const isShared: boolean = leaves.every(({ entry: { hops } }) => hops.length > 1 && hops[0]?.field === parent?.field);
  // A patch that brings the object itself says whether it is null or left out.
  const tested: { entry: SourceEntry; omitEmpty: boolean | undefined; isDate?: boolean }[] =
    anchor !== undefined
      ? [{ entry: anchor, omitEmpty: false }]
      : updating && isShared && parent !== undefined && parent.field.slot().nullable
        ? [{ entry: { key: [], hops: [parent] }, omitEmpty: false }]
        : leaves.map(({ entry, target }) => ({
            entry,
            omitEmpty: target.tag?.omitEmpty || entry.hops.at(-1)?.tag?.omitEmpty,
            isDate: isDateTarget(job.planner.types, target.side, target.tag?.format),
          }));
  // Under `on-null: keep`, the source's own object for this target can be absent whatever its type says.
  const isLoose: boolean = anchor !== undefined && keepsAbsent(job);
  const sides: Side[] = tested
    .map(({ entry }) => sideOfEntry(job.from, entry, updating))
    .map((side) => (isLoose ? { ...side, slot: { ...side.slot, nullable: true, undefinable: true } } : side));
  const inputs = tested.map(({ entry, omitEmpty, isDate = false }, index): GroupInput => {
    const steps: Step[] = stepsIn(view, entry, updating, keepsAbsent(job));
    const side: Side | undefined = sides[index];
    return { steps, empties: side && omitEmpty ? emptiesOf(side.slot.shape, isDate) : [] };
  });
  const absence: Absence | undefined = canBeAbsent ? groupAbsence(job, sides, inputs, isLoose) : undefined;
  return {
    inputs,
    absence,
    parentTested: isShared && absence !== undefined,
    anchor: anchor && absence && entryPath(anchor),
  };
}

/** A nested target whose inputs are all absent is absent itself, if it can be. */
function groupAbsence(
  job: Job,
  sides: readonly Side[],
  inputs: readonly GroupInput[],
  isAnchored: boolean,
): Absence | undefined {
  const canBeAbsent = ({ slot }: Side, index: number): boolean =>
    slot.nullable || slot.undefinable || inputs[index]?.empties.length !== 0;
  if (sides.length === 0 || !sides.every(canBeAbsent)) return undefined;
  // Flat fields that are absent stay so inside their object, unless the target itself can do without that.
  const strict: Job = isAnchored ? job : withSettings(job, { isChecked: true });
  // Under `on-null: keep`, one kind of absence never stands in for the other.
  const keeps: boolean = keepsAbsent(job) && job.settings.update !== "merge";
  const swaps = (kind: "null" | "undefined", outcome: AbsentOutcome): boolean =>
    kind === "null" ? isMissing(outcome) : outcome === NULL && !job.scope.options.fillNull;
  const usable = (kind: "null" | "undefined"): AbsentOutcome | undefined =>
    [outcomeFor(strict, kind)].find((outcome) => outcome.kind !== "throw" && !(keeps && swaps(kind, outcome)));
  const nullable: Side | undefined = sides.find(({ slot }) => slot.nullable);
  const onNull: AbsentOutcome | undefined = nullable && usable("null");
  const onUndefined: AbsentOutcome | undefined =
    sides.every(({ slot }) => slot.undefinable) || nullable === undefined ? usable("undefined") : undefined;
  if (job.settings.update === "merge")
    return {
      onNull: sides.every(({ slot }) => slot.nullable) ? onNull : undefined,
      onUndefined,
      empties: [],
      exact: true,
    };
  if (onNull === undefined && onUndefined === undefined) return undefined;
  const isDropped: boolean = nullable !== undefined && dropsNull(withSides(job, { from: nullable }), onNull);
  return { onNull, onUndefined, empties: [], exact: keeps || undefined, dropsNullOf: isDropped ? nullable : undefined };
}
