// A generic converter knows nothing of its type arguments, so what it assigns of them is audited where it is called.
import { SIDES } from "../../model/config.js";
import type { Converter } from "../../model/plan.js";
import type { Shape, Slot } from "../../model/shape.js";
import { stepsOf } from "../../model/walk.js";
import type { Job } from "../core/job.js";
import { walkTypes } from "../core/type-walk.js";
import { reachableFrom } from "../finish/graph.js";
import { marksOf } from "./passages.js";
import { type HiddenSearch, searchHidden } from "./search.js";

/** A type whose values are handed on as they came. */
interface Passed {
  readonly shape: Shape;
  readonly keepsType: boolean;
}

/** Searches each of the type arguments that the generic converter hands on as it came. */
export function searchArguments(job: Job, generic: Converter, given: readonly Slot[]): [Shape, HiddenSearch][] {
  return passedArguments(generic, given, []).map(({ shape, keepsType }) => [
    shape,
    searchHidden(job, shape, keepsType ? SIDES : ["from"]),
  ]);
}

function passedArguments(generic: Converter, given: readonly Slot[], within: readonly Converter[]): Passed[] {
  const passed: Passed[] = reachableFrom([generic])
    .flatMap(stepsOf)
    .flatMap(marksOf)
    .flatMap((mark): Passed[] => {
      const { from, to } = mark.job;
      if (mark.kind === "passes" || mark.kind === "as-is")
        return [
          { shape: from.slot.shape, keepsType: mark.kind === "passes" && from.slot.shape.id === to.slot.shape.id },
        ];
      // A converter that calls itself passes nothing there that it does not pass elsewhere.
      if (mark.kind === "handed" || within.includes(generic)) return [];
      return passedArguments(mark.generic, mark.given, [...within, generic]);
    });
  // What only a callback returns has been converted by the caller.
  const inSource: Set<string> = openTypesIn(generic.from.slot.shape);
  return passed.flatMap(({ shape, keepsType }) => {
    const held: Set<string> = openTypesIn(shape);
    return (generic.mapping.signature?.typeParameters ?? []).flatMap(({ symbol: { exported } }, at): Passed[] => {
      const argument: Slot | undefined = inSource.has(exported) && held.has(exported) ? given[at] : undefined;
      return argument === undefined ? [] : [{ shape: argument.shape, keepsType }];
    });
  });
}

function openTypesIn(root: Shape): Set<string> {
  const reached = [...walkTypes(root, { entersPackages: false, entersAll: true })];
  return new Set(reached.flatMap(({ shape }) => (shape.kind === "opaque" ? [shape.text()] : [])));
}
