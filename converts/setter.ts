import { errorAt } from "./error.js";

type ArgumentOf<Method> = Method extends (value: infer Value) => unknown ? Value : never;

/** Calls a method such as `setName`. `undefined` leaves the target as it is. */
export function callSetter<T, S extends keyof T>(
  target: T,
  setter: S,
  value: ArgumentOf<T[S]> | undefined,
  fromPlace: string = "",
  toPlace: string = "",
): void {
  try {
    if (value !== undefined) (target[setter] as (value: unknown) => unknown)(value);
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** Shows a pair of methods such as `getName` and `setName` as one field, which an update can write and undo. */
export function accessorOf<T, S extends keyof T>(target: T, getter: keyof T, setter: S): { value: ArgumentOf<T[S]> } {
  return {
    get value(): ArgumentOf<T[S]> {
      return (target[getter] as () => ArgumentOf<T[S]>)();
    },
    set value(value: ArgumentOf<T[S]>) {
      (target[setter] as (value: unknown) => unknown)(value);
    },
  };
}
