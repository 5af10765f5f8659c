import type { Ties } from "../../model/dependencies.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Reading } from "../../model/reading.js";
import { isDefined } from "../../support/collections.js";
import { tupleKey } from "../../support/key.js";
import type { Registry } from "../core/planner.js";

/** Returns undefined if a diagnostic belongs to no one destination. `found` has each as often as it was met. */
export function tiesOf(
  { mappings }: Reading,
  { reserved, subclassed }: Registry,
  witnesses: ReadonlySet<string>,
  found: readonly Diagnostic[],
): Ties | undefined {
  const warned: (string | undefined)[] = found.map(({ destination }) => destination);
  if (!warned.every(isDefined)) return undefined;
  // A function that is written in a mapper is no other mapping's to pick.
  const inPlace: Set<string> = new Set(
    mappings.flatMap(({ config }) => config.declaration?.functions.map(({ name }) => name) ?? []),
  );
  const keyOf = ({ name, place }: ConversionFunction): string => tupleKey(name, place?.file);
  return {
    reserved: [...new Set([...reserved].filter(({ name }) => !inPlace.has(name)).map(keyOf))].sort(),
    witnesses,
    warned: new Set(warned),
    subclassed: new Map(
      [...subclassed].map(([path, classes]) => [path, [...classes].map((shape) => shape.place()?.file ?? "")]),
    ),
  };
}
