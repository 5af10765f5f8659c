// What the checks of every property share.
import { inspect } from "node:util";

export type Count = (what: string) => void;

export class Violation extends Error {
  constructor(
    readonly property: string,
    detail: string,
  ) {
    super(`${property}: ${detail}`);
  }
}

export async function holds<T>(property: string, input: unknown, check: () => T): Promise<Awaited<T>> {
  try {
    return await check();
  } catch (error) {
    throw new Violation(
      property,
      `${error instanceof Error ? error.message : error}\ninput: ${inspect(input, { depth: 8 })}`,
    );
  }
}

export const partsOf = (value: object): unknown[] =>
  value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);

/** Freezing does not guard a Map, a Set, a Date or bytes, so the input is also compared with a second draw. */
export function freeze<T>(value: T): T {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || value instanceof URL) return value;
  partsOf(value).forEach(freeze);
  return Object.freeze(value);
}
