import { errorAt } from "./error.js";
import { failAbsent } from "./field.js";
import { finish, finishAsync } from "./hook.js";
import { type FieldName, type FieldType, isOwn, setOwn } from "./property.js";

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
  toPlace: string = fromPlace,
): void {
  if (value !== undefined) changes.push({ target, key, value, fromPlace, toPlace });
}

/** Notes the merge into a nested object, or a new one where the target has none. `undefined` leaves it as it is. */
export function stageMerge<T extends object, K extends FieldName<T>, V>(
  changes: Change[],
  target: T,
  key: K,
  value: V | null | undefined,
  onNull: "clear" | "skip" | "refuse" | "merge",
  make: (value: V) => FieldType<T, K> | undefined,
  update: (known: NonNullable<FieldType<T, K>>, value: V, changes: Change[]) => FieldType<T, K>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): void {
  if (value === undefined || (value === null && onNull === "skip")) return;
  if (value === null && onNull === "clear") {
    stage(changes, target, key, null as FieldType<T, K>);
    return;
  }
  try {
    if (value === null && onNull === "refuse") failAbsent(value);
    const known = target[key as keyof T] as FieldType<T, K>;
    stage(
      changes,
      target,
      key,
      known === null || known === undefined ? make(value as V) : update(known, value as V, changes),
    );
  } catch (error) {
    // A merge that cannot fail is given no places, and what goes wrong in it all the same is thrown as it is.
    throw fromPlace === "" && toPlace === "" ? error : errorAt(error, fromPlace, toPlace);
  }
}

/** Makes all the writes, or none if a setter throws. */
export function applyChanges(changes: readonly Change[], fromPlace: string, toPlace: string = fromPlace): void {
  write(changes, fromPlace, toPlace);
}

/** Makes all the writes and runs the `after` hook. If that fails, the writes are undone. */
export function applyAndFinish<T, F>(
  changes: readonly Change[],
  hook: Parameters<typeof finish<T, F>>[0],
  target: T,
  source: F,
  fromPlace: string,
  toPlace: string = fromPlace,
): T {
  const undo: readonly Undo[] = write(changes, fromPlace, toPlace);
  try {
    return finish<T, F>(hook, target, source, fromPlace, toPlace);
  } catch (error) {
    undoAll(undo);
    throw error;
  }
}

/** As {@link applyAndFinish}, for a hook that returns a promise. */
export async function applyAndFinishAsync<T, F>(
  changes: readonly Change[],
  hook: Parameters<typeof finishAsync<T, F>>[0],
  target: T,
  source: F,
  fromPlace: string,
  toPlace: string = fromPlace,
): Promise<T> {
  const undo: readonly Undo[] = write(changes, fromPlace, toPlace);
  try {
    return await finishAsync<T, F>(hook, target, source, fromPlace, toPlace);
  } catch (error) {
    undoAll(undo);
    throw error;
  }
}

type Undo = () => unknown;

/** Returns the steps that take the writes back, in the order of the writes. */
function write(changes: readonly Change[], fromPlace: string, toPlace: string): Undo[] {
  const undo: Undo[] = [];
  for (const change of changes) {
    const { target, key }: Change = change;
    try {
      const before: unknown = Reflect.get(target, key);
      if (Object.is(before, change.value)) continue;
      const wasOwn: boolean = isOwn(target, key);
      setOwn(target, key, change.value);
      undo.push(() =>
        !wasOwn && isOwn(target, key) ? Reflect.deleteProperty(target, key) : setOwn(target, key, before),
      );
    } catch (error) {
      undoAll(undo);
      throw errorAt(placed(error, change, changes), fromPlace, toPlace);
    }
  }
  return undo;
}

function undoAll(undo: readonly Undo[]): void {
  for (const step of [...undo].reverse()) {
    try {
      step();
    } catch {
      // A setter that refuses its old value must not stop the others, or hide why the update failed.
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
export function failIncomplete(fromPlace: string = "", toPlace: string = fromPlace): never {
  throw errorAt(
    new TypeError("the target is missing, and the update has too few fields to build it"),
    fromPlace,
    toPlace,
  );
}
