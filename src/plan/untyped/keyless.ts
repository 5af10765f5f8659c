import { membersOf, type Shape } from "../../model/shape.js";
import { withSides } from "../core/derive.js";
import { isRoot, type Job, type Side } from "../core/job.js";

/** A source such as `{}` says nothing of its value, so the rules see untyped data in it, under the same name. */
export function withKeylessSource(job: Job): Job {
  const { shape } = job.from.slot;
  if (!shape.isKeyless?.()) return job;
  const targets: readonly Shape[] = membersOf(job.to.slot.shape);
  const from: Side = asUntyped(job.from, shape);
  // A target that is just as open takes the value whole. It is no model to be filled.
  const open: Shape | undefined = targets.find(({ isKeyless }) => isKeyless?.());
  if (open !== undefined && !(isRoot(job) && job.settings.update !== undefined))
    return withSides(job, { from, to: asUntyped(job.to, open) });
  return targets.some(isEmptyModel) ? job : withSides(job, { from });
}

function asUntyped(side: Side, shape: Shape): Side {
  return { ...side, slot: { ...side.slot, shape: { ...shape, kind: "unknown" } } };
}

function isEmptyModel(shape: Shape): boolean {
  return shape.kind === "object" && shape.class === undefined && shape.members().fields.length === 0;
}
