import type { SideName } from "../../model/config.js";
import { SIDES } from "../../model/config.js";
import type { Detail } from "../../model/diagnostic.js";
import type { Conversion, Converter } from "../../model/plan.js";
import type { Instantiation } from "../../model/reading.js";
import type { Shape, Slot } from "../../model/shape.js";
import { slotStructure } from "../../model/structure.js";
import { isDefined } from "../../support/lazy.js";
import { withSides } from "../derive.js";
import { imposedTag } from "../fields/effective-tag.js";
import { hiddenFieldsIn } from "../fields/hidden.js";
import { callbackConversions } from "../functions.js";
import type { Job } from "../job.js";
import { isRoot, seenAs, variantOf } from "../job.js";
import { functionRemedy, refuse } from "../problems.js";
import { nearestOf, presentResult } from "./declared.js";
import { demandingCallers } from "./tailored.js";

/** Calls the generic converter of a mapper whose models fit this pair, with conversions for its callbacks. */
export function genericConverter(job: Job): Conversion | undefined {
  const { planner, scope, settings } = job;
  if (planner.generic.length === 0 || isRoot(job) || scope.isCopy || variantOf(job).fixed !== undefined)
    return undefined;
  if (settings.named !== undefined || settings.maker !== undefined || settings.update === "merge") return undefined;
  const fitting: Map<Converter, Instantiation> = new Map();
  for (const converter of planner.generic) {
    const { signature, config } = converter.mapping;
    // A mapper whose source is a union would hand each variant back to itself.
    const isOwnVariant: boolean =
      config === scope.mapping.config &&
      converter.from.slot.shape.kind === "union" &&
      job.from.slot.shape.kind !== "union";
    if (isOwnVariant) continue;
    const found = signature && planner.types.instantiate(signature, shapesOf(converter), shapesOf(job));
    if (found !== undefined) fitting.set(converter, found);
  }
  const [converter, ...rivals] = nearestOf(scope.base ?? scope, [...fitting.keys()]);
  const found: Instantiation | undefined = converter && fitting.get(converter);
  if (converter === undefined || found === undefined) return undefined;
  const detailOf = ({ mapping }: Converter): Detail => ({
    label: "fits",
    text: `${mapping.from.label} -> ${mapping.to.label}`,
    place: mapping.place,
  });
  const details: Detail[] = [converter, ...rivals].map(detailOf);
  if (rivals.length > 0)
    return refuse(job, "ambiguous-function", functionRemedy(job), "several generic mappers fit this pair", details);

  const typeArguments = found.typeArguments.map((slot) => slotStructure(slot));
  const obstacle: string | undefined = !typeArguments.every(isDefined)
    ? "the generated code cannot name its type arguments"
    : wouldLeak(job, converter, found)
      ? "it would copy a hidden field"
      : undefined;
  if (obstacle === undefined) {
    const instance = {
      typeArguments: typeArguments.filter(isDefined),
      callbacks: callbackConversions(job, found.callbacks),
    };
    return presentResult(job, converter, { kind: "converter", converter, instance });
  }
  // The other rules do the same as a mapper that says nothing about its fields.
  const { from, to, config } = converter.mapping;
  if (from.overrides.length + to.overrides.length + (config.declaration?.functions.length ?? 0) === 0) return undefined;
  return refuse(job, "no-conversion", functionRemedy(job), `a generic mapper fits, but ${obstacle}`, details);
}

function shapesOf({ from, to }: Record<SideName, { readonly slot: Slot }>): Record<SideName, Shape> {
  return { from: from.slot.shape, to: to.slot.shape };
}

/** A generic converter assigns each value that no callback converts, and knows nothing of what its caller hides. */
function wouldLeak(job: Job, converter: Converter, { typeArguments, callbacks }: Instantiation): boolean {
  const converted: Set<string> = new Set(callbacks.flatMap(({ from, to }) => [from.shape.id, to.shape.id]));
  const assigned: Slot[] = typeArguments.filter(({ shape }) => !converted.has(shape.id));
  const written: Record<SideName, Shape> = shapesOf(converter);
  const own: Job = withSides(job, { from: seenAs(job.from, written.from), to: seenAs(job.to, written.to) });
  const hasNestedEntry: boolean = [job.from, job.to].some(
    ({ slot: { shape } }) =>
      shape.kind === "object" &&
      shape.members().fields.some((field) => SIDES.some((side) => imposedTag(job.scope, side, shape, field)?.entry)),
  );
  return (
    hasNestedEntry ||
    demandingCallers(own, converter).length > 0 ||
    assigned.some(({ shape }) => hiddenFieldsIn(job, shape, SIDES).length > 0)
  );
}
