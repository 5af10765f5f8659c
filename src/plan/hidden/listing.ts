import { SIDES } from "../../model/config.js";
import type { Converter, Hiding } from "../../model/plan.js";
import { stepsOf } from "../../model/walk.js";
import { firstOf } from "../../support/collections.js";
import type { Job, Scope } from "../core/job.js";
import type { Registry } from "../core/planner.js";
import { calleesOf } from "../finish/graph.js";
import { marksOf } from "./passages.js";
import { hiddenPath, searchHidden } from "./search.js";

/** Lists for a reviewer what a converter hides, and which of the user's functions get to see it all the same. */
export function hidingOf(planner: Registry, converter: Converter): Hiding {
  // The wrapper that `with-pointers` makes has the scope of the converter that it calls.
  const scope: Scope | undefined = firstOf([converter, ...calleesOf(converter)], (one) => planner.scopes.get(one));
  if (scope === undefined) return { fields: [], handedTo: [] };
  const own: Pick<Job, "planner" | "scope"> = { planner, scope };
  const pathsIn = (
    job: typeof own,
    side: "from" | "to",
    { shape }: Converter["from"]["slot"],
    root: string,
  ): string[] => searchHidden(job, shape, [side], { findsAll: true }).found.map((hidden) => root + hiddenPath(hidden));
  const [read = [], written = []] = SIDES.map((side) =>
    pathsIn(own, side, converter[side].slot, converter[side].label),
  );

  const reached: Set<Converter> = new Set([converter]);
  for (const one of reached) for (const callee of calleesOf(one)) if (callee.role === "helper") reached.add(callee);
  const calls = [...reached]
    .flatMap(stepsOf)
    .flatMap(marksOf)
    .flatMap((mark) =>
      mark.kind === "handed"
        ? mark.values.flatMap(({ slot, path }) =>
            pathsIn(mark.job, "from", slot, path).map((field) => ({ name: mark.to, field })),
          )
        : [],
    );
  return {
    fields: [...new Set([...read, ...written])],
    handedTo: [...new Set(calls.map(({ name }) => name))].map((name) => ({
      function: name,
      fields: [...new Set(calls.filter((call) => call.name === name).map(({ field }) => field))],
    })),
  };
}
