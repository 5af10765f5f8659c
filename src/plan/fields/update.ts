import type { Conversion, Merge } from "../../model/plan.js";
import type { Job } from "../job.js";

/** What an update does if the nested target is missing: it builds it whole, or else throws. */
export function missingTarget(job: Job, build: (job: Job) => Conversion): Merge["missing"] {
  const { nullable, undefinable } = job.to.slot;
  if (!nullable && !undefinable) return undefined;
  const conversion: Conversion = build({ ...job, update: "build", implied: true, landing: { quiet: true } });
  return job.planner.isValid(conversion) ? conversion : "throw";
}
