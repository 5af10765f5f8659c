import type { Conversion } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import { classMethods } from "../classes/class-methods.js";
import { withSides } from "../core/derive.js";
import type { BodyRequest, Handling, Job, Side } from "../core/job.js";
import { object } from "../objects/object.js";
import { builtIn, rowFor } from "./built-in.js";

/** Where no row converts a package's value type, it is a class like any other, with fields and methods. */
export function valueAsObject(job: Job): Conversion | BodyRequest | Handling | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (!(hasObjectView(from) || hasObjectView(to)) || rowFor(job.planner.types, from, to) !== undefined)
    return undefined;
  // A reader or a union tries every scalar, and must not find a method for each.
  if (job.settings.unchained && from.kind !== "object" && to.kind !== "object") return undefined;
  const found: Conversion | BodyRequest | Handling | undefined = classMethods(viewed(job)) ?? object(viewed(job));
  return found?.kind === "body" ? { ...found, build: (own) => found.build(viewed(own)) } : found;
}

/** Without `epoch`, a method such as `toMillis` can still settle the unit, which is reported as a guess. */
export function builtInOrMethod(job: Job): Conversion | Handling | undefined {
  const found: Conversion | undefined = builtIn(job);
  if (found?.kind !== "problem" || job.settings.epoch !== undefined || job.settings.unchained) return found;
  if (![job.from, job.to].some(({ slot }) => hasObjectView(slot.shape))) return found;
  const method: Conversion | Handling | undefined = classMethods(viewed(job));
  return method?.kind === "handling" ? method : found;
}

function hasObjectView(shape: Shape): boolean {
  return shape.kind === "value" && shape.asObject !== undefined;
}

function viewed(job: Job): Job {
  const view = (side: Side): Side => {
    const { shape } = side.slot;
    return shape.kind === "value" && shape.asObject
      ? { ...side, slot: { ...side.slot, shape: shape.asObject() } }
      : side;
  };
  return withSides(job, { from: view(job.from), to: view(job.to) });
}
