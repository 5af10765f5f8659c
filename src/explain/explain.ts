import type { Explanation } from "../model/explanation.js";
import type { Converter, Plan } from "../model/plan.js";
import { functionsCalledBy, lossesOf } from "./losses.js";
import { rowsOf } from "./rows.js";
import type { Names } from "./rule.js";

/** A second printer of the plan: what each exported converter does, field by field. */
export function explain(plan: Plan, names: Names): Explanation[] {
  const explained = new Map(
    [...names.keys()]
      .filter(({ role }) => role !== "slice")
      .map((converter) => [converter, rowsOf(plan, names, converter)]),
  );
  const pairOf = ({ mapping, from, to }: Converter, reversed: boolean): string =>
    [mapping.destination, ...(reversed ? [to, from] : [from, to]).map(({ slot }) => slot.shape.id)].join(" ");
  const byPair = new Map([...explained].map(([converter, rows]) => [pairOf(converter, false), { converter, rows }]));
  const lossy: Map<Converter, string> = new Map();
  // A converter also loses what those lose that it calls, so this repeats until it finds no more.
  for (let known: number = -1; known < lossy.size;) {
    known = lossy.size;
    for (const [converter, rows] of explained) {
      if (!lossy.has(converter) && lossesOf(rows, byPair.get(pairOf(converter, true))?.rows, lossy).length > 0)
        lossy.set(converter, names.get(converter) ?? "");
    }
  }
  return [...explained].map(([converter, own]): Explanation => {
    const back =
      converter.mapping.options.inverse && !converter.updates ? byPair.get(pairOf(converter, true)) : undefined;
    const functions: string[] = back === undefined ? [] : functionsCalledBy([converter, back.converter]);
    const { fields, handedTo } = plan.hidingOf(converter);
    return {
      converter: names.get(converter) ?? "",
      from: converter.from.label,
      to: converter.to.label,
      fields: own.rows.map(({ target, source, rule, throws }) => ({ target, source, rule, throws })),
      unusedSourceFields: own.unused,
      hiddenFields: fields.length === 0 ? undefined : fields,
      handedHiddenFields: handedTo.length === 0 ? undefined : handedTo,
      roundTripLosses: back && lossesOf(own, back.rows, lossy),
      roundTripFunctions: functions.length === 0 ? undefined : functions,
    };
  });
}
