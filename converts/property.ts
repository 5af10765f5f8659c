import { errorAt } from "./error.js";

/** ES2020 has no `Object.hasOwn`, which linters ask for where `Object.prototype` is spelled out. */
const OBJECT: object = Object.prototype;

/** A field's name as text, which `keyof` does not allow for one that is declared as a number. */
export type FieldName<T> = keyof T | `${keyof T & number}`;
export type FieldType<T, K> = T[(K extends keyof T ? K : K extends `${infer N extends number}` ? N : never) & keyof T];

/** Reads an optional field whose name, such as `constructor`, every object inherits. */
export function ownField<T, K extends keyof NonNullable<T>>(source: T, key: K): NonNullable<T>[K] | undefined {
  if (source === null || source === undefined) return undefined;
  return OBJECT.hasOwnProperty.call(source, key) ? source[key] : undefined;
}

export function isOwn(target: object, key: PropertyKey): boolean {
  return OBJECT.hasOwnProperty.call(target, key);
}

/** Assigns, with `__proto__` as an ordinary key. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key !== "__proto__" || declaresProto(target)) (target as Record<PropertyKey, unknown>)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A class may have a setter of that name, which hides the one at the root of all objects. */
function declaresProto(target: object): boolean {
  const parent: object | null = Object.getPrototypeOf(target);
  return parent !== null && (OBJECT.hasOwnProperty.call(target, "__proto__") || declaresProto(parent));
}

/** Assigns a `readonly` field or calls a setter. */
export function setField<T extends object, K extends FieldName<T>>(
  target: T,
  key: K,
  value: FieldType<T, K>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): void {
  try {
    setOwn(target, key, value);
  } catch (error) {
    throw errorAt(error, fromPlace, toPlace);
  }
}

/** As {@link setField}, but `undefined` leaves the field as it is. */
export function setPresent<T extends object, K extends FieldName<T>>(
  target: T,
  key: K,
  value: FieldType<T, K> | undefined,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): void {
  if (value !== undefined) setField(target, key, value, fromPlace, toPlace);
}

/** Starts a model whose type no object literal has: one with a brand, or with an optional field named `toString`. */
export function objectOf<T>(fields: object): T {
  return fields as T;
}
