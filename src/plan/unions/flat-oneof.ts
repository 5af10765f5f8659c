import type { SideName } from "../../model/config.js";
import type { Conversion } from "../../model/plan.js";
import type { ObjectShape, Shape } from "../../model/shape.js";
import { looseKey } from "../../model/words.js";
import { narrowJob } from "../core/derive.js";
import { seenAs, type Job, variantOf } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { fieldsToOneof, flatShape, flatSide, ONEOF_TO_FIELDS, oneofCase } from "./oneof.js";

/** Converts a oneof to and from an object whose fields are named after its cases. */
export function oneof(job: Job): Conversion | undefined {
  const { planner, from, to } = job;
  // A variant of a discriminated union is matched by its discriminant.
  if (variantOf(job).discriminant !== undefined || variantOf(job).fixed !== undefined) return undefined;
  const source: ObjectShape | undefined = flatShape(from.slot.shape);
  if (source !== undefined && namesACase(job, "to", source)) {
    const fields: Job = narrowJob(job, flatSide(from, source), seenAs(to, to.slot.shape));
    return sequence(ONEOF_TO_FIELDS, planner.convertPresent(fields));
  }
  const target: ObjectShape | undefined = flatShape(to.slot.shape);
  const make: Conversion | undefined = target && fieldsToOneof(to);
  if (target === undefined || make === undefined || !namesACase(job, "from", target)) return undefined;
  return sequence(planner.convertPresent(narrowJob(job, seenAs(from, from.slot.shape), flatSide(to, target))), make);
}

function namesACase(job: Job, side: SideName, flat: ObjectShape): boolean {
  const shape: Shape = job[side].slot.shape;
  if (shape.kind !== "object" || oneofCase(shape) !== undefined) return false;
  const keys: string[] = shape
    .members()
    .fields.map((field) => looseKey(keyOfField(field, tagOf(job.scope, side, shape, field)).join("")));
  return !keys.includes("case") && flat.members().fields.some(({ name }) => keys.includes(looseKey(name)));
}
