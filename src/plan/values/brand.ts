import type { Conversion } from "../../model/plan.js";
import { membersOf, type Primitive, primitiveOf, type Shape } from "../../model/shape.js";
import { narrowJob } from "../core/derive.js";
import { type Job, seenAs } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { advise, bareOption } from "../messages/remedies.js";
import { toTemplate } from "./built-in.js";

/** A brand promises a check that only the user knows, so it is cast to only on request. */
export function brand(job: Job): Conversion | undefined {
  const { planner, from, to, scope } = job;
  const target: Shape = to.slot.shape;
  const base: Primitive | undefined = primitiveOf(target);
  if (base === undefined || !membersOf(target).every(isBranded)) return undefined;
  const template = target.kind === "scalar" ? target.template : undefined;
  const toBase: Conversion | undefined =
    template === undefined
      ? planner.convertPresent(narrowJob(job, from, seenAs(to, planner.types.scalar(base))))
      : toTemplate(job, template);
  if (toBase === undefined || !planner.isValid(toBase)) return undefined;
  if (!scope.options.castBrands)
    return refuse(
      job,
      "no-conversion",
      advise`${functionRemedy(job)}; or set ${bareOption("castBrands", true)} to cast with no check`,
      `${target.text()} is a branded type`,
    );
  return sequence(
    toBase,
    castTo(
      job,
      toBase.kind === "assign" &&
        membersOf(from.slot.shape).some((shape) => shape.kind === "literal" || isBranded(shape)),
    ),
  );
}

/** One brand has too little in common with another to be cast to it directly. */
export function castTo({ to }: Job, throughBase: boolean): Conversion {
  return { kind: "cast", to: to.ref, through: throughBase ? primitiveOf(to.slot.shape) : undefined };
}

export function isBranded(shape: Shape): boolean {
  return shape.kind === "scalar" && shape.branded;
}
