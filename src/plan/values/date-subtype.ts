import type { Conversion } from "../../model/plan.js";
import { membersOf, type ObjectShape } from "../../model/shape.js";
import { classMethods } from "../classes/class-methods.js";
import { narrowJob, withSides } from "../core/derive.js";
import { type Handling, type Job, seenAs } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { functionRemedy, refuse } from "../messages/problems.js";

/** A type that extends `Date` gets the `Date` that the rules make, wrapped by its constructor if it is a class. */
export function dateSubtype(job: Job): Conversion | Handling | undefined {
  const { planner, from, to } = job;
  const { types } = planner;
  const target = to.slot.shape;
  const subtype: ObjectShape | undefined = target.kind === "value" ? target.subtype : undefined;
  if (subtype === undefined || job.settings.named !== undefined) return undefined;
  const sources = membersOf(from.slot.shape);
  if (
    sources.every((source) => source.kind === "value" && source.subtype !== undefined && types.accepts(target, source))
  )
    return undefined;

  const toDate = (): Conversion => planner.convertPresent(narrowJob(job, from, seenAs(to, types.date)));
  if (subtype.class === undefined && types.accepts(target, types.date)) return toDate();
  const asObject = { ...to, slot: { ...to.slot, shape: subtype } };
  const direct: Conversion | Handling | undefined = classMethods(withSides(job, { to: asObject }));
  // The constructor that the class inherits would parse text unchecked and in the local time zone.
  if (direct?.kind === "handling") return direct;
  const wrapped: Conversion | Handling | undefined = classMethods(narrowJob(job, seenAs(from, types.date), asObject));
  if (wrapped !== undefined) return sequence(toDate(), wrapped.kind === "handling" ? wrapped.conversion : wrapped);
  return (
    direct ??
    refuse(
      job,
      "no-conversion",
      functionRemedy(job),
      `${target.text()} has more than a Date has, and no constructor takes one`,
    )
  );
}
