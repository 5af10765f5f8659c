// A generic converter knows nothing of its type arguments, so what it assigns of them is audited where it is called.
import type { Converter } from "../../model/plan.js";
import type { Shape, Slot } from "../../model/shape.js";
import { stepsOf } from "../../model/walk.js";
import { reachableFrom } from "../finish/graph.js";
import { walkTypes } from "../type-walk.js";
import { marksOf } from "./passages.js";

/** Returns those of the type arguments whose values the converter hands on as they came. */
export function passedArguments(
  generic: Converter,
  given: readonly Slot[],
  within: readonly Converter[] = [],
): Shape[] {
  const passed: Shape[] = reachableFrom([generic])
    .flatMap(stepsOf)
    .flatMap(marksOf)
    .flatMap((mark): Shape[] => {
      if (mark.kind === "passes") return [mark.job.from.slot.shape];
      if (mark.kind === "handed") return [];
      // A converter that calls itself passes nothing there that it does not pass elsewhere.
      return within.includes(generic) ? [] : passedArguments(mark.generic, mark.given, [...within, generic]);
    });
  // What only a callback returns has been converted by the caller.
  const [inSource, inPassed] = [[generic.from.slot.shape], passed].map(openTypesIn);
  return (generic.mapping.signature?.typeParameters ?? []).flatMap(({ symbol: { exported } }, at) =>
    inSource?.has(exported) && inPassed?.has(exported) ? (given[at]?.shape ?? []) : [],
  );
}

function openTypesIn(shapes: readonly Shape[]): Set<string> {
  return new Set(
    shapes
      .flatMap((shape) => [...walkTypes(shape, { entersPackages: false, entersAll: true })])
      .flatMap(({ shape }) => (shape.kind === "opaque" ? [shape.text()] : [])),
  );
}
