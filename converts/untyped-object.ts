import { describeValue } from "./describe.js";
import { isEqualData } from "./equal.js";
import { errorOf, type Failure, failureOf, failuresIn } from "./error.js";
import { formToRecord, isForm, markOrigin, type Origin, originOf } from "./form.js";
import { failOnRead, fitFields, fitValue, type FormKind, type FormOptions } from "./form-fields.js";
import { withNearestKeys } from "./nearest-keys.js";
import { endsOf, type Place, type Segment } from "./place.js";
import { setOwn } from "./property.js";
import { isNotError } from "./scalar.js";
import { loosen, respell } from "./spelling.js";
import { unknownKeyError, withUnknownKeys } from "./unknown-keys.js";

/** ES2020 has no `Object.hasOwn`, which linters ask for where `Object.prototype` is spelled out. */
const OBJECT: object = Object.prototype;

type Data = Readonly<Record<string, unknown>>;
type Path = readonly string[];
type FieldsOf<R> = Readonly<Record<string, (unknown extends R ? unknown : R[keyof R]) | undefined>>;

export interface ReadOptions extends FormOptions {
  /** The values of the data can be lists, as those of a query can. */
  readonly query?: boolean;
  /** Match equal keys only. */
  readonly exact?: boolean;
  /** Throw on a key that no field takes, unless it is one of these. */
  readonly onlyIgnore?: readonly string[];
  /** Put off a failure until its field is read, or for a key that no field takes, until `refuseUnknownKeys`. */
  readonly collects?: boolean;
  /** Keys that a tag gives as a path in the data. */
  readonly paths?: readonly (readonly [key: string, path: Path])[];
  /** Keys of nested objects, with the keys of their fields, so that `DB_HOST` can fill `db.host`. */
  readonly nested?: readonly (readonly [key: string, fields: readonly string[]])[];
  /** In an update, the nested objects that become `null` if all their flat keys are. */
  readonly clearable?: readonly string[];
}

/** Whether a value is a form, or an object with fields: no array, Date, Map or the like. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return hasFields(value) || isForm(value);
}

function hasFields(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  const isBuiltIn: boolean = Symbol.iterator in value || value instanceof Date || value instanceof Promise;
  return !isBuiltIn;
}

/** Reads an object with fields. With `list`, each value of a form or a query becomes a list of that kind. */
export function readRecord(value: unknown, list?: FormKind): Readonly<Record<string, unknown>> {
  const data: Data = recordIn(value);
  const origin: Origin | undefined = originOf(data);
  if (typeof list !== "string" || origin === undefined) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, one]): [string, unknown] => [key, fitValue(one, list, origin) ?? []]),
  );
}

function recordIn(value: unknown): Data {
  if (hasFields(value)) return value;
  if (isForm(value)) return formToRecord(value);
  if (value instanceof Map || value instanceof Set)
    throw new TypeError(`a ${value instanceof Map ? "Map" : "Set"} is not an object with fields`);
  throw isNotError(value, "an object");
}

/** Reads whatever is not a primitive. */
export function readObject(value: unknown): object {
  if ((typeof value === "object" && value !== null) || typeof value === "function") return value;
  throw isNotError(value, "an object");
}

/** Reads the entries of a Map or of an object. */
export function readEntries(value: unknown, list?: FormKind): ReadonlyMap<unknown, unknown> {
  return value instanceof Map ? value : new Map(Object.entries(readRecord(value, list)));
}

/** The own values of an object under the given keys, however the object spells them. */
export function readFields<R>(source: R, keys: readonly string[], options: ReadOptions = {}): FieldsOf<R> {
  const data: Data = recordIn(source);
  const origin: Origin | undefined = originOf(data) ?? (options.query ? "query" : undefined);
  if (origin !== undefined) return gatherFields(data, keys, options, origin) as FieldsOf<R>;
  if (options.onlyIgnore === undefined && hasAll(data, keys)) return data as FieldsOf<R>;
  return (respelledFields(data, keys, options) ?? gatherFields(data, keys, options)) as FieldsOf<R>;
}

/** The fields, where finding them takes no more than another spelling of each key. */
function respelledFields(data: Data, keys: readonly string[], options: ReadOptions): Data | undefined {
  if (options.exact || options.onlyIgnore !== undefined || options.paths !== undefined) return undefined;
  const fields: Data | undefined = respell(data, keys);
  return options.nested?.some(([key]): boolean => fields?.[key] === undefined) ? undefined : fields;
}

function hasAll(data: Data, keys: readonly string[]): boolean {
  let found: number = 0;
  // Data mostly lists its keys in the model's order, and inside `for in` the check for an own key costs nothing.
  for (const key in data) {
    if (key !== keys[found] || !OBJECT.hasOwnProperty.call(data, key)) break;
    if (++found === keys.length) return true;
  }
  for (; found < keys.length; found++) if (!hasOwn(data, keys[found] as string)) return false;
  return true;
}

function gatherFields(data: Data, keys: readonly string[], options: ReadOptions, origin?: Origin): Data {
  const missing: string[] = keys.filter((key: string): boolean => !hasOwn(data, key));
  const fields: Record<string, unknown> = Object.create(null);
  const taken: Set<string> = new Set(keys);
  const take = (path: Path | undefined): unknown => {
    if (path?.[0] !== undefined) taken.add(path[0]);
    return path && valueAlong(data, path);
  };
  for (const key of keys) if (hasOwn(data, key)) fields[key] = data[key];
  const index: Index = options.exact ? new Map() : indexOf(data, origin);
  const claims: Claims = {
    keys: keys.filter((key: string): boolean => pathOf(key, options) === undefined),
    data,
    options,
  };
  const unsettled: string[] = [];
  /** Fills one field. In a collecting converter, a key that stands for two fields fails only this one. */
  const fill = (key: string, find: () => unknown): void => {
    try {
      fields[key] = find();
    } catch (error) {
      if (!options.collects) throw error;
      failOnRead(fields, key, error);
      unsettled.push(key);
    }
  };

  for (const key of missing)
    fill(key, (): unknown => {
      const path: Path | undefined = pathOf(key, options);
      const found: Path | undefined =
        (path && existingPath(data, path)) ?? locate(data, index, loosen(path?.join("") ?? key));
      // A tag may name a key that another field reads too. Without one, a key fills one field.
      return take(path === undefined && found !== undefined && isClaimed(found, key, claims) ? undefined : found);
    });
  for (const [key, children] of options.nested ?? []) {
    if (unsettled.includes(key) || fields[key] !== undefined) continue;
    const nested: Record<string, unknown> = {};
    for (const child of children) {
      const path: Path | undefined = locate(data, index, loosen(key + child));
      if (path?.length === 1 && !taken.has(path[0] ?? "")) setOwn(nested, child, take(path));
    }
    const given: unknown[] = Object.values(nested).filter((value: unknown): boolean => value !== undefined);
    const isCleared: boolean =
      options.clearable?.includes(key) === true && given.every((value: unknown): boolean => value === null);
    if (given.length > 0) fields[key] = isCleared ? null : origin === undefined ? nested : markOrigin(nested, origin);
  }
  const unknown: string[] =
    options.onlyIgnore === undefined
      ? []
      : unknownKeys(data, withTwins(data, index, taken), [...options.onlyIgnore, ...unsettled]);
  if (unknown[0] !== undefined && !options.collects) throw unknownKeyError(unknown[0]);
  return withUnknownKeys(origin === undefined ? fields : fitFields(fields, keys, data, origin, options), unknown);
}

/** Adds the other spellings of the taken keys, where their values are equal. */
function withTwins(data: Data, index: Index, taken: Set<string>): Set<string> {
  for (const keys of index.values()) {
    const used: string | undefined = keys.find((key: string): boolean => taken.has(key));
    if (used !== undefined) for (const key of keys) if (isEqualData(data[used], data[key])) taken.add(key);
  }
  return taken;
}

function pathOf(key: string, { paths }: ReadOptions): Path | undefined {
  return paths?.find(([name]): boolean => name === key)?.[1];
}

/** The keys that fields read without a tag that names a path. */
interface Claims {
  readonly keys: readonly string[];
  readonly data: Data;
  readonly options: ReadOptions;
}

/** Whether the value at this path of the data belongs to a field other than `key`. */
function isClaimed([head = "", ...rest]: Path, key: string, { keys, data, options }: Claims): boolean {
  const rivals: string[] = keys.filter((other: string): boolean => other !== key && loosen(other) === loosen(head));
  if (rest.length === 0) {
    const open: string | undefined = rivals.find((other: string): boolean => !hasOwn(data, other));
    if (rivals.includes(head) || open === undefined) return rivals.includes(head);
    throw new TypeError(`the key ${describeValue(head)} could be ${describeValue(key)} or ${describeValue(open)}`);
  }
  return rivals.some((other: string): boolean => {
    const children: readonly string[] | undefined = options.nested?.find(([name]): boolean => name === other)?.[1];
    // A field that is no nested model takes the value whole.
    return children?.some((child: string): boolean => loosen(child) === loosen(rest.join(""))) ?? true;
  });
}

/** Rewrites the start of an error's path as the data spells it, and lists the keys nearest to a missing one. */
export function spelledAsIn(source: unknown, error: unknown, exact: boolean = false): unknown {
  if (failureOf(error) === undefined || !isRecord(source)) return error;
  const data: Data = recordIn(source);
  return errorOf(
    failuresIn(error).map((failure: Failure): Failure => {
      const from: Place | undefined = spelledPlace(data, failure, exact);
      if (from !== undefined) return { ...failure, from };
      return { ...failure, cause: withNearestKeys(failure.cause, endsOf(failure.from).join(""), data) };
    }),
  );
}

/** Returns undefined if the data has no key for the place. */
function spelledPlace(source: Data, failure: Failure, exact: boolean): Place | undefined {
  const first: Segment | undefined = endsOf(failure.from)[0];
  if (first === undefined) return failure.from;
  if (hasOwn(source, String(first))) {
    // A long path is put together only when it is read.
    if (failure.from.parts !== undefined) return failure.from;
    return { ...failure.from, path: withIndexesInPlace(source, failure.from.path) };
  }
  if (exact) return undefined;
  const { model, path } = failure.from;
  const index: Index = indexOf(source);
  for (let length: number = 1; length <= Math.min(path.length, MAX_JOINED); length++) {
    const joined: string = path.slice(0, length).join("");
    if (joined.length > MAX_JOINED_LENGTH) break;
    const [found]: Path[] = pathsTo(source, index, loosen(joined));
    if (found === undefined) continue;
    const spelled: Segment[] = [...found, ...path.slice(length)];
    return { model, path: spelled };
  }
  return undefined;
}

/** An object's keys by their loose form. */
type Index = Map<string, string[]>;

/** How many segments of a path one flat key is taken to stand for. */
const MAX_JOINED: number = 8;
/** A segment can be a key from the data, and the search is quadratic in its length. */
const MAX_JOINED_LENGTH: number = 1000;
/** How many nested paths to one field are compared. With more, the field is ambiguous. */
const MAX_PATHS: number = 8;

function hasOwn(data: Data, key: string): boolean {
  return OBJECT.hasOwnProperty.call(data, key);
}

function indexOf(data: Data, origin: Origin | undefined = originOf(data)): Index {
  const index: Index = new Map();
  const add = (loose: string, key: string): void => {
    const keys: string[] | undefined = index.get(loose);
    if (keys === undefined) index.set(loose, [key]);
    else keys.push(key);
  };
  for (const key of Object.keys(data)) {
    const loose: string = loosen(key);
    add(loose, key);
    // Inputs are also named `tags[]`, `db[host]` and `db.host`.
    if (origin !== undefined && /[.[]/.test(loose)) add(loose.replace(/[.[\]]/g, ""), key);
  }
  return index;
}

function existingPath(data: unknown, path: Path): Path | undefined {
  let value: unknown = data;
  for (const key of path) {
    if (Array.isArray(value)) break;
    if (isForm(value)) value = formToRecord(value);
    if (!hasFields(value) || !hasOwn(value, key)) return undefined;
    value = value[key];
  }
  return path;
}

/** A path through a list gives the list of that value of each item. */
function valueAlong(value: unknown, path: Path): unknown {
  const [key, ...rest]: Path = path;
  if (key === undefined) return value;
  if (Array.isArray(value)) return value.map((item: unknown): unknown => valueAlong(item, path));
  if (isForm(value)) return valueAlong(formToRecord(value), path);
  return hasFields(value) && hasOwn(value, key) ? valueAlong(value[key], rest) : undefined;
}

/** A failure in the result of `valueAlong` has its indexes after the path. This moves each to where its list is. */
function withIndexesInPlace(source: unknown, path: readonly Segment[]): readonly Segment[] {
  const moved: Segment[] = [...path];
  let value: unknown = source;
  for (let at: number = 0; at < moved.length && typeof value === "object" && value !== null; at++) {
    const index: number = Array.isArray(value)
      ? moved.findIndex((segment: Segment, other: number): boolean => other >= at && typeof segment === "number")
      : at;
    if (index > at) moved.splice(at, 0, ...moved.splice(index, 1));
    value = Object.getOwnPropertyDescriptor(value, moved[at] as Segment)?.value;
  }
  return moved;
}

function locate(data: Data, index: Index, loose: string): Path | undefined {
  const [first, ...others]: Path[] = pathsTo(data, index, loose);
  if (first === undefined || others.length === 0) return first;
  const value: unknown = valueAlong(data, first);
  const second: Path | undefined =
    others.find((path: Path): boolean => !isEqualData(value, valueAlong(data, path))) ??
    (first.length > 1 ? others[MAX_PATHS - 2] : undefined);
  if (second === undefined) return first;
  const [one, other]: string[] = [first, second].map((path: Path): string => describeValue(path.join(".")));
  throw new TypeError(`the keys ${one} and ${other} stand for the same field`);
}

/** For each object, the loose keys that it was searched for in vain. Shared references lead to it by many ways. */
type DeadEnds = Map<Data, Set<string>>;

/** The keys with this loose form; else the nested paths that add up to it, until there are enough. */
function pathsTo(data: Data, index: Index, loose: string, deadEnds?: DeadEnds): Path[] {
  const keys: string[] | undefined = index.get(loose);
  if (keys !== undefined) return keys.map((key: string): Path => [key]);
  const paths: Path[] = [];
  for (let length: number = 1; length < loose.length && paths.length < MAX_PATHS; length++) {
    for (const key of index.get(loose.slice(0, length)) ?? []) {
      const child: unknown = data[key];
      const rest: string = loose.slice(length);
      if (paths.length >= MAX_PATHS || !hasFields(child) || deadEnds?.get(child)?.has(rest)) continue;
      deadEnds ??= new Map();
      const below: Path[] = pathsTo(child, indexOf(child), rest, deadEnds);
      if (below.length === 0) deadEnds.set(child, (deadEnds.get(child) ?? new Set<string>()).add(rest));
      for (const path of below) paths.push([key, ...path]);
    }
  }
  return paths;
}

function unknownKeys(data: Data, taken: ReadonlySet<string>, ignored: readonly string[]): string[] {
  return Object.keys(data).filter(
    (key: string): boolean => !taken.has(key) && !ignored.some((name: string): boolean => loosen(name) === loosen(key)),
  );
}
