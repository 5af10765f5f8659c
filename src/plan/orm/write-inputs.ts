import type { Conversion } from "../../model/plan.js";
import { isUntyped, membersOf, type Shape } from "../../model/shape.js";
import type { Hindrance } from "../../model/value-type.js";
import type { Job } from "../core/job.js";
import { functionRemedy, refuse } from "../messages/problems.js";

/** Refuses to fill an object of instructions, such as a relation in the input of Prisma's `create`, from plain data. */
export function writeInput(job: Job): Conversion | undefined {
  const to: Shape = job.to.slot.shape;
  const hindrance: Hindrance | undefined = to.kind === "object" ? to.facts?.().operations : undefined;
  if (to.kind !== "object" || hindrance === undefined) return undefined;
  const names: string[] = to.members().fields.map(({ name }) => name);
  const namesOne = (from: Shape): boolean =>
    isUntyped(from) || (from.kind === "object" && from.members().fields.some(({ name }) => names.includes(name)));
  if (membersOf(job.from.slot.shape).every(namesOne)) return undefined;
  return refuse(
    job,
    "no-conversion",
    [functionRemedy(job), hindrance.remedy ? ["; or ", hindrance.remedy] : ""],
    hindrance.reason,
  );
}
