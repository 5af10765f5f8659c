// A passage is a place where a value reaches the target without being rebuilt. The planner marks each in the plan, with
// the types that only it knows, and the audit reads the marks.
import type { Conversion, Converter } from "../../model/plan.js";
import type { Shape, Slot } from "../../model/shape.js";
import { withoutNotes } from "../../model/walk.js";
import type { Job, Side } from "../core/job.js";
import { isLeaf } from "../core/type-walk.js";

export type Mark =
  /** The job's source passes whole. `skips` has the ids of the types in it that were converted on the way. */
  | { readonly kind: "passes"; readonly job: Job; readonly skips?: readonly string[] | undefined }
  /** The user has asked for the source to pass whole, so a hidden field in it is an error even in a value of one type. */
  | { readonly kind: "as-is"; readonly job: Job }
  /** A generic converter passes whatever it assigns of these type arguments. */
  | { readonly kind: "instance"; readonly job: Job; readonly generic: Converter; readonly given: readonly Slot[] }
  /** A function of the user's is handed these values. */
  | { readonly kind: "handed"; readonly job: Job; readonly to: string; readonly values: readonly Side[] };

type Marked = Conversion & { readonly marks?: readonly Mark[] };

export function marksOf(conversion: Marked): readonly Mark[] {
  return conversion.marks ?? [];
}

export function marked<Step extends Conversion>(conversion: Step, ...marks: readonly Mark[]): Step {
  return marks.length === 0 ? conversion : { ...conversion, marks: [...marksOf(conversion), ...marks] };
}

/** Marks the conversion as one that gives the job's source whole, or a copy with all of its keys. */
export function passing(job: Job, conversion: Conversion, skips?: readonly string[]): Conversion {
  const { scope, from, to } = job;
  // A copy is marked where it starts, and the scope that makes it knows no tags.
  if (isLeaf(from.slot.shape) || scope.isCopy) return conversion;
  notePassed(job, from.slot.shape, to.slot.shape);
  const mark = (step: Conversion): Conversion =>
    step.kind === "problem" && step.inner !== undefined
      ? { ...step, inner: mark(step.inner) }
      : marked(step, { kind: "passes", job, skips });
  return mark(conversion);
}

export function passingAsIs(job: Job, conversion: Conversion): Conversion {
  notePassed(job, job.from.slot.shape, job.to.slot.shape);
  return marked(conversion, { kind: "as-is", job });
}

/** Marks whatever a rule answers that hands the value on, so that no rule has to remember to. */
export function withPassage(job: Job, conversion: Conversion): Conversion {
  const step: Conversion = withoutNotes(conversion);
  const passes: boolean = step.kind === "assign" || step.kind === "cast" || step.kind === "copy";
  return passes && marksOf(step).length === 0 ? passing(job, conversion) : conversion;
}

/** What another mapping hides in these types concerns this one, should that call it. */
export function notePassed({ scope }: Job, ...shapes: readonly Shape[]): void {
  for (const shape of shapes) scope.contacts.passed.add(shape);
}
