import type { Conversion, Converter } from "../../model/plan.js";
import { isUntyped, type Shape } from "../../model/shape.js";
import { keyOf } from "../../support/key.js";
import { sequence } from "../functions.js";
import type { Job, Scope } from "../job.js";
import { refuse } from "../problems.js";
import { demandingCallers, tailoredConverter } from "./tailored.js";

/** The converter that a mapping declares for this pair. */
export function declaredConverter(job: Job): Conversion | undefined {
  const { planner, from, to } = job;
  if (job.root || job.named !== undefined || job.fixed !== undefined) return undefined;
  if (job.maker !== undefined || job.scope.isCopy) return undefined;
  // An update merges nested objects where it can, whatever else converts them.
  if (job.update === "merge" && to.slot.shape.kind === "object" && from.slot.shape.kind === "object") return undefined;
  const source: Shape = isUntyped(from.slot.shape) ? planner.types.unknown.shape : from.slot.shape;
  const [converter, ...others] = nearestDeclared(job, planner.declared(source, to.slot.shape, false));
  if (converter === undefined) return undefined;
  const rivals = others.filter((other) => settingsOf(job, other) !== settingsOf(job, converter));
  if (rivals.length > 0) {
    const details = [converter, ...rivals].map(({ mapping }) => ({
      label: "fits",
      text: `${mapping.from.label} -> ${mapping.to.label}`,
      place: mapping.place,
    }));
    const help: string =
      "move the one you mean into this mapping's destination and the others out of it, or name a function with func-to=";
    return refuse(job, "ambiguous-function", help, "several mappings declare a converter for this pair", details);
  }
  const callers: Scope[] = demandingCallers(job, converter);
  const call: Conversion =
    callers.length > 0 ? tailoredConverter(job, converter, callers) : { kind: "converter", converter };
  const { nullable, undefinable } = converter.to.slot;
  const thrown = { kind: "throw" } as const;
  // Given a value it returns one, though its type does not say so.
  const present: Conversion =
    (nullable || undefinable) && to.slot.shape.kind !== "unknown"
      ? { kind: "absent", absence: { onNull: thrown, onUndefined: thrown, empties: [] }, present: { kind: "assign" } }
      : { kind: "assign" };
  return sequence(call, present);
}

/** This mapping's own; else those of its destination; else all. */
export function nearestDeclared(job: Job, converters: readonly Converter[]): readonly Converter[] {
  const scope: Scope = job.scope.base ?? job.scope;
  const own = converters.filter(({ mapping }) => mapping === scope.mapping);
  const near = converters.filter(({ mapping }) => mapping.destination === scope.mapping.destination);
  return own.length > 0 ? own.slice(0, 1) : near.length > 0 ? near : converters;
}

/** What decides how a converter converts, and not what it is called or where it is. */
function settingsOf({ planner }: Job, converter: Converter): string {
  const { options, from, to, mapping, inverse } = planner.jobOf(converter).scope;
  const {
    name: _name,
    inverseName: _inverseName,
    inverse: _inverse,
    withSlice: _slice,
    mapper: _mapper,
    guesses: _guesses,
    after,
    inverseAfter,
    ...rest
  } = options;
  const tags = [from, to].map(({ tagName, overrides }) => [
    tagName,
    overrides.map(({ name, tag }) => [name, { ...tag, place: undefined, entry: undefined }]),
  ]);
  return keyOf([rest, inverse ? inverseAfter : after, tags, mapping.config.functions.map(({ text }) => text)]);
}
