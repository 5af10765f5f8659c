import type { Finding } from "../../model/diagnostic.js";
import type { Converter } from "../../model/plan.js";
import { isGenericMapping } from "../../model/reading.js";
import { listWords } from "../../model/words.js";
import { cached } from "../../support/collections.js";
import { isRoot, type Job } from "../core/job.js";
import { guessed } from "../messages/guesses.js";
import { advise, bareTag, setOption } from "../messages/remedies.js";

// What can be lost when an instance is converted by its public fields.

/** Returns the declared converters from a subclass of the source whose result the target takes. */
export function subclassConverters({ planner, scope, from, to, settings }: Job): Converter[] {
  const [source, target] = [from.slot.shape, to.slot.shape];
  if (source.kind !== "object" || source.class === undefined || scope.isCopy) return [];
  if (settings.isExactClass || settings.update === "merge") return [];
  cached(planner.subclassed, scope.mapping.destination, () => new Set()).add(source);
  return planner.ofClasses.filter(
    ({
      from: {
        slot: { shape },
      },
      to: result,
      mapping,
    }) =>
      shape.kind === "object" &&
      shape.class?.extends(source) === true &&
      shape.class.symbol() !== undefined &&
      !isGenericMapping(mapping) &&
      planner.types.accepts(source, shape) &&
      planner.types.accepts(target, result.slot.shape),
  );
}

/** Warns that instances of subclasses are converted as their base, although they have mappings of their own. */
export function subclassNotice(job: Job): Finding | undefined {
  const { scope, from, to, position } = job;
  // A union that lists the subclass has tested for it already.
  if (scope.options.subclasses !== undefined || position.kind === "variant") return undefined;
  const names: string[] = [...new Set(subclassConverters(job).map((converter) => converter.from.label))];
  if (names.length === 0) return undefined;
  return {
    code: "lost-field",
    severity: "warning",
    message: `${from.path} -> ${to.path} converts an instance of ${listWords(names, "or")} as ${from.slot.shape.text()}, without the fields of the subclass`,
    place: to.place ?? scope.mapping.place,
    help: advise`set ${setOption("subclasses", true)} to use the mapping of each subclass, or ${setOption("subclasses", false)} to convert all alike`,
    about: { from, to },
    model: scope.from.label,
  };
}

/** Only its package knows whether the public fields of a class with behaviour are all of its value. */
export function packageNotice(job: Job): Finding | undefined {
  const { shape } = job.from.slot;
  if (isRoot(job) || job.scope.isCopy || shape.kind !== "object" || !shape.class?.isInPackage) return undefined;
  if (shape.members().methods.length === 0 || shape.facts?.().isPlainData || shape.id === job.to.slot.shape.id)
    return undefined;
  // Reading the fields of a value type that a library describes is no guess.
  if (job.planner.types.isValueType(shape)) return undefined;
  const declaring: string =
    job.to.slot.shape.kind === "object"
      ? `confirm it by declaring a mapping from ${shape.text()} to ${job.to.slot.shape.text()}, or `
      : "";
  return guessed(
    job,
    `takes ${shape.class.name} apart by its fields, though a package declares it`,
    advise`${declaring}convert it with a function of your own, and name that with ${bareTag(job.from, { option: "func-to" })}`,
  );
}
