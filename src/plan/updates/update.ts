import { refKey } from "../../model/identity.js";
import type { Conversion, ConverterCall, Merge, Renewal } from "../../model/plan.js";
import { flatten, stepsOf } from "../../model/walk.js";
import { withAbsence } from "../absence/absence.js";
import { withLanding, withSettings } from "../core/derive.js";
import type { Job } from "../core/job.js";

const INCOMPLETE: Conversion = { kind: "incomplete" };

/**
 * Merges into the target's nested object. Where the target lacks it at run time, it is built whole, or else that
 * throws. `renewal` can be the refusal of an instance that would have to be made again.
 */
export function mergeOf(
  job: Job,
  update: ConverterCall,
  build: (job: Job) => Conversion,
  renewal: Renewal | Conversion | undefined,
): Conversion {
  if (renewal !== undefined && "kind" in renewal) return renewal;
  const merge: Merge = { kind: "merge", update, missing: INCOMPLETE, renewal };
  const { planner, to } = job;
  const built: Conversion = build(withLanding(withSettings(job, { update: "build", implied: true }), { quiet: true }));
  if (!planner.isValid(built)) return merge;
  // A case that the types rule out must not make the update async or give it another parameter.
  const needs: string[] = to.slot.nullable || to.slot.undefinable ? [] : needsOf(job, built);
  const given: string[] = needs.length === 0 ? [] : needsOf(job, merge);
  return needs.every((need) => given.includes(need)) ? { ...merge, missing: built } : merge;
}

/** Inside an object that an update builds, a part that cannot be built is a failure only if the patch brings it. */
export function convertPart(job: Job): Conversion {
  const conversion: Conversion = job.planner.convert(job);
  const { nullable, undefinable } = job.from.slot;
  const isIncomplete: boolean =
    job.settings.update === "build" &&
    (nullable || undefinable) &&
    job.planner.firstError(conversion)?.code === "unmapped-target";
  return isIncomplete ? withAbsence(job, INCOMPLETE) : conversion;
}

/** What a conversion adds to the signature of the converter that holds it. */
function needsOf({ planner }: Job, conversion: Conversion): string[] {
  const converters = planner.reachedBy(conversion);
  const ofCalls = [...flatten(conversion), ...converters.flatMap(stepsOf)].flatMap((step): string[] =>
    step.kind === "function"
      ? [...(step.fn.async ? ["async"] : []), ...(step.context ? [refKey(step.context)] : [])]
      : [],
  );
  const ofBodies = converters.flatMap(({ body }): string[] => {
    if (body.kind !== "object") return [];
    const supplied: string[] = body.fields
      .filter(({ source }) => source.kind === "caller")
      .map(({ name }) => `field ${name}`);
    return body.construction.kind === "factory" && body.construction.fn.async ? ["async", ...supplied] : supplied;
  });
  return [...ofCalls, ...ofBodies];
}
