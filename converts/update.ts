import { errorAt } from "./error.js";
import { type FieldName, type FieldType, setOwn } from "./property.js";

/** A write that waits until every field of an update has converted. */
export interface Change {
  readonly target: object;
  readonly key: PropertyKey;
  readonly value: unknown;
  readonly fromPlace: string;
  readonly toPlace: string;
}

/** Notes a write for {@link applyChanges}. `undefined` leaves the field as it is. */
export function stage<T extends object, K extends FieldName<T>>(
  changes: Change[],
  target: T,
  key: K,
  value: FieldType<T, K> | undefined,
  fromPlace: string = "",
  toPlace: string = "",
): void {
  if (value !== undefined) changes.push({ target, key, value, fromPlace, toPlace });
}

/** Makes all the writes, or none if a setter throws. */
export function applyChanges(changes: readonly Change[], fromPlace: string, toPlace: string): void {
  const undo: (() => void)[] = [];
  for (const change of changes) {
    const { target, key }: Change = change;
    try {
      const existed: boolean = key in target;
      const before: unknown = Reflect.get(target, key);
      if (existed && Object.is(before, change.value)) continue;
      setOwn(target, key, change.value);
      undo.push((): unknown => (existed ? setOwn(target, key, before) : Reflect.deleteProperty(target, key)));
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw errorAt(placed(error, change, changes), fromPlace, toPlace);
    }
  }
}

/** A merged object is noted after its own fields, so the changes that follow a failed one lead up to the root. */
function placed(error: unknown, failed: Change, changes: readonly Change[]): unknown {
  let result: unknown = errorAt(error, failed.fromPlace, failed.toPlace);
  let owner: object = failed.target;
  for (const { target, value, fromPlace, toPlace } of changes.slice(changes.indexOf(failed) + 1)) {
    if (value !== owner) continue;
    result = errorAt(result, fromPlace, toPlace);
    owner = target;
  }
  return result;
}

/** Fails for a nested target that is missing and that the update has too few fields to build. */
export function failIncomplete(fromPlace: string = "", toPlace: string = ""): never {
  throw errorAt(
    new TypeError("the target is missing, and the update has too few fields to build it"),
    fromPlace,
    toPlace,
  );
}
