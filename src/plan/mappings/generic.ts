import type { SideName } from "../../model/config.js";
import { SIDES } from "../../model/config.js";
import type { Detail } from "../../model/diagnostic.js";
import type { Conversion, Converter } from "../../model/plan.js";
import type { Instantiation } from "../../model/reading.js";
import type { Shape, Slot } from "../../model/shape.js";
import { slotStructure } from "../../model/structure.js";
import { isDefined } from "../../support/collections.js";
import { withSides } from "../core/derive.js";
import type { Job } from "../core/job.js";
import { isRoot, seenAs, variantOf } from "../core/job.js";
import { isLeaf } from "../core/type-walk.js";
import { callbackConversions } from "../functions/functions.js";
import { searchArguments } from "../hidden/instances.js";
import { marked, notePassed } from "../hidden/passages.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { imposedTag } from "../tags/effective-tag.js";
import { mappingDetail, nearestOf, presentResult } from "./declared.js";
import { demandsOn } from "./private-copy.js";

/** Calls the generic converter of a mapper whose models fit this pair, with conversions for its callbacks. */
export function genericConverter(job: Job): Conversion | undefined {
  return genericConverterAmong(job, job.planner.generic);
}

export function genericConverterAmong(job: Job, converters: readonly Converter[]): Conversion | undefined {
  const { planner, scope, settings } = job;
  if (converters.length === 0 || isRoot(job) || scope.isCopy || variantOf(job).fixed !== undefined) return undefined;
  if (settings.named !== undefined || settings.maker !== undefined || settings.update === "merge") return undefined;
  const fitting: Map<Converter, Instantiation> = new Map();
  for (const converter of converters) {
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
  const details: Detail[] = [converter, ...rivals].map(mappingDetail);
  if (rivals.length > 0)
    return refuse(job, "ambiguous-function", functionRemedy(job), "several generic mappers fit this pair", details);

  const typeArguments = found.typeArguments.map((slot) => slotStructure(slot));
  const obstacle: string | undefined = !typeArguments.every(isDefined)
    ? "the generated code cannot name its type arguments"
    : ignoresCaller(job, converter)
      ? "it would copy a hidden field"
      : undefined;
  // The other rules do the same as a mapper that says nothing about its fields.
  const isReplaceable: boolean = !hasOwnEntries(converter);
  if (obstacle !== undefined) {
    if (isReplaceable) return undefined;
    return refuse(job, "no-conversion", functionRemedy(job), `a generic mapper fits, but ${obstacle}`, details);
  }
  const given: readonly Slot[] = found.typeArguments;
  if (isReplaceable && !given.every(({ shape }) => isLeaf(shape))) {
    planner.reachedBy({ kind: "converter", converter });
    if (searchArguments(job, converter, given).some(([, search]) => search.found.length > 0)) return undefined;
  }
  notePassed(job, ...given.map(({ shape }) => shape));
  const instance = {
    typeArguments: typeArguments.filter(isDefined),
    callbacks: callbackConversions(job, found.callbacks),
  };
  const call: Conversion = { kind: "converter", converter, instance };
  return presentResult(job, converter, marked(call, { kind: "instance", job, generic: converter, given }));
}

export function hasOwnEntries({ mapping: { from, to, config } }: Converter): boolean {
  return from.overrides.length + to.overrides.length + (config.declaration?.functions.length ?? 0) > 0;
}

function shapesOf({ from, to }: Record<SideName, { readonly slot: Slot }>): Record<SideName, Shape> {
  return { from: from.slot.shape, to: to.slot.shape };
}

/** Whether the caller hides or retags a field of the generic models, of which no private copy can be made. */
function ignoresCaller(job: Job, converter: Converter): boolean {
  const written: Record<SideName, Shape> = shapesOf(converter);
  const own: Job = withSides(job, { from: seenAs(job.from, written.from), to: seenAs(job.to, written.to) });
  const hasNestedEntry: boolean = [job.from, job.to].some(
    ({ slot: { shape } }) =>
      shape.kind === "object" &&
      shape.members().fields.some((field) => SIDES.some((side) => imposedTag(job.scope, side, shape, field)?.entry)),
  );
  return hasNestedEntry || demandsOn(own, converter).callers.length > 0;
}
