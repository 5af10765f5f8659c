import { errorAt } from "./error.js";

type ArgumentOf<Method> = Method extends (value: infer Value) => unknown ? Value : never;
type ResultOf<Method> = Method extends () => infer Value ? Value : never;

const ACCESSED: unique symbol = Symbol("accessed");

export interface Accessed {
  readonly owner: unknown;
  readonly getter: PropertyKey;
}

interface Accessor<Value> {
  readonly [ACCESSED]: Accessed;
  value: Value;
}

/** Calls a method such as `setName`. `undefined` leaves the target as it is. */
export function callSetter<T, S extends keyof T>(
  target: T,
  setter: S,
  value: ArgumentOf<T[S]> | undefined,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): void {
  try {
    if (value !== undefined) (target[setter] as (value: unknown) => unknown)(value);
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** Shows a pair of methods such as `getName` and `setName` as one field, which an update can write and undo. */
export function accessorOf<T, S extends keyof T>(target: T, getter: keyof T, setter: S): { value: ArgumentOf<T[S]> } {
  const accessor: Accessor<ArgumentOf<T[S]>> = {
    [ACCESSED]: { owner: target, getter },
    get value(): ArgumentOf<T[S]> {
      return (target[getter] as () => ArgumentOf<T[S]>)();
    },
    set value(value: ArgumentOf<T[S]>) {
      (target[setter] as (value: unknown) => unknown)(value);
    },
  };
  return accessor;
}

/** Shows a method such as `getName` as a field, whose new value an update can only give to a new instance. */
export function getterOf<T, G extends keyof T>(target: T, getter: G): { readonly value: ResultOf<T[G]> } {
  const accessor: Readonly<Accessor<ResultOf<T[G]>>> = {
    [ACCESSED]: { owner: target, getter },
    get value(): ResultOf<T[G]> {
      return (target[getter] as () => ResultOf<T[G]>)();
    },
  };
  return accessor;
}

/** Returns what the object stands for, if {@link accessorOf} or {@link getterOf} made it. */
export function accessedBy(target: object): Accessed | undefined {
  return (target as Partial<Accessor<unknown>>)[ACCESSED];
}
