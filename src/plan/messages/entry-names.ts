// Finds the entry of `fields` that names a remedy's field. A model is searched once, as it may have many diagnostics.
import { placeKey } from "../../model/diagnostic.js";
import type { FieldOverride, Model } from "../../model/reading.js";
import type { FieldRemedy } from "../../model/remedy.js";
import type { Field, Shape } from "../../model/shape.js";
import { cached } from "../../support/collections.js";
import { tupleKey } from "../../support/key.js";
import { fieldsOf, locateFields, objectsAt } from "../scope/locate.js";
import { plainName } from "../tags/effective-tag.js";

export interface NamedField {
  /** The shortest name by which an entry reaches the field. */
  readonly name: string;
  readonly field: Field;
}

/** The search through nested models gives up after this many objects. */
const MOST_VISITED: number = 200;

const reachedByEntry: WeakMap<FieldOverride, ReadonlySet<string>> = new WeakMap();
const reachedInModel: WeakMap<Model, Map<boolean, Map<string, NamedField>>> = new WeakMap();

export function isEntryFor(remedy: FieldRemedy, model: Model, override: FieldOverride): boolean {
  const keys: ReadonlySet<string> =
    reachedByEntry.get(override) ??
    new Set(locateFields(model.slot.shape, override.name).flatMap(({ field }) => keysOf(field)));
  reachedByEntry.set(override, keys);
  return keys.has(keyOf(remedy));
}

export function namedField(remedy: FieldRemedy, model: Model): NamedField | undefined {
  const known: Map<boolean, Map<string, NamedField>> = reachedInModel.get(model) ?? new Map();
  reachedInModel.set(model, known);
  const isDeep: boolean = remedy.field.model !== model.label || remedy.field.keys.length > 1;
  return cached(known, isDeep, () => fieldsBelow(model.slot.shape, isDeep)).get(keyOf(remedy));
}

function keyOf({ place, field }: FieldRemedy): string {
  return tupleKey(placeKey(place), field.keys.at(-1));
}

function keysOf(field: Field): string[] {
  return [field.name, plainName(field)].map((name) => tupleKey(placeKey(field.place()), name));
}

function fieldsBelow(root: Shape, isDeep: boolean): Map<string, NamedField> {
  const found: Map<string, NamedField> = new Map();
  const queue: [Shape, string][] = [[root, ""]];
  const seen: Set<Shape> = new Set();
  for (const [shape, prefix] of queue) {
    for (const owner of seen.size < MOST_VISITED ? objectsAt(shape) : []) {
      if (seen.has(owner)) continue;
      seen.add(owner);
      for (const field of fieldsOf(owner)) {
        for (const key of keysOf(field)) cached(found, key, () => ({ name: prefix + field.name, field }));
        if (isDeep && !field.name.includes(".")) queue.push([field.slot().shape, `${prefix}${field.name}.`]);
      }
    }
  }
  return found;
}
