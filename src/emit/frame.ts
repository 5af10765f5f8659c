import type { Conversion, Converter, Plan, Traits } from "../model/plan.js";
import { pathStep, quote } from "../model/type-ref.js";
import { arrow, call, withEmptyStrings } from "./layout.js";
import type { FileNames } from "./file-names.js";

/** The file that is being written. */
export interface Unit {
  readonly plan: Plan;
  readonly names: FileNames;
  traitsOf(converter: Converter): Traits;
  isHere(converter: Converter): boolean;
  /** The function to call: its worker if it has one here, else its export. A helper is written once it is asked for. */
  calleeName(converter: Converter): string;
}

/** The function that is being written. */
export interface Frame {
  readonly unit: Unit;
  readonly converter: Converter;
  express(conversion: Conversion, value: Value): string;
}

/** An expression to convert, and its places for an error. Inside a callback they are empty, as the caller adds them. */
export interface Value {
  readonly code: string;
  /** It may be repeated, and a test narrows its type. */
  readonly stable: boolean;
  readonly from: string;
  readonly to: string;
  readonly inCallback?: boolean | undefined;
  /** In an update: what the target now holds here. */
  readonly current?: string | undefined;
  /** In a reader, whose `code` holds only the keys that it looked for: the data as it came. */
  readonly data?: string | undefined;
}

export function parameterValue(name: string, current?: string): Value {
  return { code: name, stable: true, from: "", to: "", inCallback: true, current, data: undefined };
}

export function placeArguments({ from, to }: Pick<Value, "from" | "to">): string[] {
  return from === "" && to === "" ? [] : [quote(from), quote(to)];
}

export function below(
  value: Value,
  code: string,
  fromSteps: readonly (string | number)[],
  toSteps: readonly (string | number)[],
): Value {
  return {
    ...value,
    code,
    from: value.from + fromSteps.map(pathStep).join(""),
    to: value.to + toSteps.map(pathStep).join(""),
  };
}

/** In parentheses, unless it is a name, a property or a call. */
export function operand(code: string): string {
  let flat: string = withEmptyStrings(code);
  for (let before: string = ""; before !== flat;) [before, flat] = [flat, flat.replace(/\([^()]*\)|\[[^[\]]*\]/g, "")];
  return /[\s{]/.test(flat) ? `(${code})` : code;
}

/** Calls `callback` with the value, so that what it throws is reported at the value's places. */
export function viaField({ unit: { names } }: Frame, callback: string, value: Value, isAsync: boolean): string {
  const args: string[] = [callback, value.code, ...placeArguments(value)];
  return isAsync ? `await ${call(names.builtIn("fieldAsync"), ...args)}` : call(names.builtIn("field"), ...args);
}

/** Writes code that uses its value more than once. */
export function withStable(frame: Frame, value: Value, isAsync: boolean, write: (value: Value) => string): string {
  return value.stable
    ? write(value)
    : viaField(frame, arrow("value", write(parameterValue("value", value.current))), value, isAsync);
}
