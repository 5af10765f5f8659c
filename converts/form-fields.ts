import { describeValue } from "./describe.js";
import { errorAt, originalError } from "./error.js";
import { markOrigin, type Origin, originOf, withOrigin } from "./form.js";
import { loosen } from "./spelling.js";

/** ES2020 has no `Object.hasOwn`, which linters ask for where `Object.prototype` is spelled out. */
const OBJECT: object = Object.prototype;

type Data = Readonly<Record<string, unknown>>;

/**
 * What a field takes from a form or a query.
 *
 * - `text` and `value` are one value. An empty input is text, but no value.
 * - `any` and `either` are the same two, for a field that takes one value or several as they come.
 * - `[]` makes a list, which is empty if its key is missing, and `[]?` a list that may be absent.
 * - `box` is a required boolean, and `object` a required nested object.
 */
export type FormKind = `${"text" | "value"}${"" | "[]" | "[]?"}` | `${"any" | "either"}${"" | "[]"}` | "box" | "object";

export interface FormOptions {
  /** The {@link FormKind} of each field, where that is not `text`. Under a key such as `constructor`, a literal widens. */
  readonly form?: Readonly<Record<string, string>>;
  /** The lists whose items are joined by a text, in each value of a repeated key. */
  readonly separators?: Readonly<Record<string, string>>;
}

/** Fits the values that were found in a form or a query to what their fields take. */
export function fitFields(
  found: Data,
  keys: readonly string[],
  data: Data,
  origin: Origin,
  options: FormOptions,
): Data {
  if (options.form === undefined) return found;
  const fields: Record<string, unknown> = Object.create(null);
  for (const key of keys) {
    const kind: FormKind = (ownValue(options.form, key) as FormKind | undefined) ?? "text";
    try {
      const given: unknown = splitEach(found[key], ownValue(options.separators ?? {}, key));
      fields[key] = given === null ? null : (fitValue(given, kind, origin) ?? missingValue(key, kind, data, origin));
    } catch (error) {
      failOnRead(fields, key, originalError(error));
    }
  }
  return fields;
}

/** Puts off a failure until the field is read, so that failures keep the order of the fields. */
export function failOnRead(fields: object, key: string, error: unknown): void {
  Object.defineProperty(fields, key, {
    get: (): never => {
      throw errorAt(error, "", "", key);
    },
  });
}

/** Returns undefined for a value that counts as absent. */
export function fitValue(given: unknown, kind: FormKind, origin: Origin): unknown {
  const keepsBlank: boolean = origin === "query" || kind.startsWith("text") || kind.startsWith("any");
  const present = (value: unknown): unknown => (!keepsBlank && isBlank(value) ? undefined : value);
  if (given === undefined || present(given) === undefined) return undefined;
  if (kind.startsWith("any") || kind.startsWith("either")) return given;
  const values: readonly unknown[] = Array.isArray(given) ? given : given instanceof Set ? [...given] : [given];
  if (kind.includes("[]")) return values.map((value: unknown): unknown => withOrigin(present(value), origin));
  if (values.length > 1) throw new TypeError(`it has ${values.length} values, but the field takes one`);
  return kind === "box" && origin === "form" && values[0] === "on" ? true : withOrigin(values[0], origin);
}

/** Whether an input was left empty, or all the inputs of a nested object were. */
function isBlank(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return value === "";
  if (originOf(value as Data) !== undefined) return Object.values(value).every(isBlank);
  // A browser sends a file input without a file as an empty file that has no name.
  const { name, size } = value as { name?: unknown; size?: unknown };
  return (name === "" || name === undefined) && size === 0;
}

function missingValue(key: string, kind: FormKind, data: Data, origin: Origin): unknown {
  if (kind === "box") return origin === "form" ? false : undefined;
  if (kind === "object") return markOrigin({}, origin);
  if (!kind.includes("[]")) return undefined;
  const indexed: string | undefined = Object.keys(data).find(
    (other: string): boolean => loosen(/^([^.[]*)[.[]\d/.exec(other)?.[1] ?? "") === loosen(key),
  );
  if (indexed !== undefined)
    throw new TypeError(`the key ${describeValue(indexed)} has an index, but a list is read from a repeated key`);
  return kind.endsWith("?") ? undefined : [];
}

function splitEach(given: unknown, separator: string | undefined): unknown {
  if (separator === undefined || !Array.isArray(given)) return given;
  return given.flatMap((value: unknown): unknown[] => {
    if (typeof value !== "string") return [value];
    return value.trim() === "" ? [] : value.split(separator).map((item: string): string => item.trim());
  });
}

function ownValue<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return OBJECT.hasOwnProperty.call(table, key) ? table[key] : undefined;
}
