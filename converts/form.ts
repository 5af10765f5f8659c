import { setOwn } from "./property.js";

type Data = Readonly<Record<string, unknown>>;

/** Both may repeat a key. Only a form leaves out unticked boxes and sends empty inputs. */
export type Origin = "form" | "query";

/** Registered, so that every copy of this module knows the marks of the others. */
const ORIGIN: unique symbol = /* @__PURE__ */ Symbol.for("datamapper.origin");

interface Form {
  forEach(visit: (value: unknown, key: string) => void): void;
}

/** Whether the value is a FormData or a URLSearchParams, of any realm or polyfill. */
export function isForm(value: unknown): value is Form {
  if (typeof value !== "object" || value === null) return false;
  const tag: unknown = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return (tag === "FormData" || tag === "URLSearchParams") && typeof (value as Form).forEach === "function";
}

/** The entries of a form as an object, in which a repeated key has a list. */
export function formToRecord(form: Form): Data {
  const lists: Map<string, unknown[]> = new Map();
  form.forEach((value: unknown, key: string): void => {
    const list: unknown[] | undefined = lists.get(key);
    if (list === undefined) lists.set(key, [value]);
    else list.push(value);
  });
  const data: Record<string, unknown> = {};
  for (const [key, list] of lists) setOwn(data, key, list.length === 1 ? list[0] : list);
  return markOrigin(data, "form");
}

/** Lets an object of our own making tell the next reader where its values came from. */
export function markOrigin(data: Data, origin: Origin): Data {
  return Object.defineProperty(data, ORIGIN, { value: origin });
}

export function originOf(data: Data): Origin | undefined {
  return (data as { [ORIGIN]?: Origin })[ORIGIN];
}

/** A marked copy of a plain object. Any other value stays as it is. */
export function withOrigin(value: unknown, origin: Origin): unknown {
  if (typeof value !== "object" || value === null || originOf(value as Data) !== undefined) return value;
  const parent: unknown = Object.getPrototypeOf(value);
  const isPlain: boolean = parent === null || Object.getPrototypeOf(parent) === null;
  return isPlain ? markOrigin({ ...value }, origin) : value;
}

/** Has the readers of a union's variants take a record as a query. */
export function readQuery(value: unknown): unknown {
  return withOrigin(value, "query");
}
