import type { Conversion } from "../../model/plan.js";
import { isUntyped, membersOf, type Shape } from "../../model/shape.js";
import type { Job } from "../job.js";
import { functionRemedy, refuse } from "../problems.js";

/** A relation in a Prisma input holds operations. All are optional, so a related row would become an empty `{}`. */
export function nestedWrite(job: Job): Conversion | undefined {
  const to: Shape = job.to.slot.shape;
  if (to.kind !== "object" || !/(?:CreateNested.+|Nested)Input$/.test(to.name() ?? "")) return undefined;
  const operations: string[] = to.members().fields.map(({ name }) => name);
  const namesOne = (from: Shape): boolean =>
    isUntyped(from) || (from.kind === "object" && from.members().fields.some(({ name }) => operations.includes(name)));
  if (!operations.includes("connect") || membersOf(job.from.slot.shape).every(namesOne)) return undefined;
  return refuse(
    job,
    "no-conversion",
    `${functionRemedy(job)}; or list the field in ignore-fields and write the relation yourself`,
    "the types do not say whether to create or connect the related rows",
  );
}
